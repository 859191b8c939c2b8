package argand.live;

import argand.Complex;
import argand.View;
import argand.internal.Require;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What the reader has done to a {@link Live} picture. Asking for a control's value is what puts it on the page. */
public final class Controls {
    private static final int MOST_CHOICES = 500;
    private static final int SLIDER_STEPS = 100;

    private final Inputs.Snapshot now;
    private final UnaryOperator<View> quality;
    private final Map<String, Control> declared = new LinkedHashMap<>();
    private @Nullable View home;
    private String note = "";
    private String javaCode = "";

    /** {@code quality} makes the reader's view coarser or finer for this one frame. */
    Controls(Inputs.Snapshot now, UnaryOperator<View> quality) {
        this.now = now;
        this.quality = quality;
    }

    /** The point under the pointer, or where it last was. The arrow keys move it too. */
    public Complex pointer(Complex start) {
        return point(Control.Kind.POINTER, "", start);
    }

    /** A ring on the picture that the reader can drag. */
    public Complex handle(String name, Complex start) {
        return point(Control.Kind.HANDLE, name, start);
    }

    /** Every point that has been clicked, oldest first. */
    public List<Complex> clicks() {
        declare(Control.plain(Control.Kind.CLICKS, ""));
        return now.clicks();
    }

    public int slider(String name, int least, int most, int start) {
        Require.between("the start of the slider " + name, start, least, most);
        return (int) number(name, new Control.Range(least, most, 1), start, List.of());
    }

    public double slider(String name, double least, double most, double start) {
        Require.within("the least of the slider " + name, least, -1e300, 1e300);
        Require.within("the most of the slider " + name, most, Math.nextUp(least), 1e300);
        Require.within("the start of the slider " + name, start, least, most);
        double step = Math.pow(10, Math.floor(Math.log10((most - least) / SLIDER_STEPS)));
        return number(name, new Control.Range(least, most, step), start, List.of());
    }

    /** One of the options, from a menu that shows each one's {@code toString}. It starts at the first. */
    public <T> T choice(String name, List<T> options) {
        Require.between("the number of options for " + name, options.size(), 1, MOST_CHOICES);
        List<String> labels = options.stream().map(String::valueOf).toList();
        return options.get((int) number(name, new Control.Range(0, options.size() - 1, 1), 0, labels));
    }

    /** True for the one frame that follows a press. */
    public boolean button(String name) {
        declare(Control.plain(Control.Kind.BUTTON, name));
        return now.pressed().contains(name);
    }

    /**
     * A view that the reader can pan and zoom, starting from {@code start}. While the picture is moving it may come in
     * blocks, and at rest anti-aliased.
     */
    public View view(View start) {
        declare(Control.plain(Control.Kind.VIEW, ""));
        home = Require.given("the view", start);
        return quality.apply(readersView(start));
    }

    View readersView(View start) {
        return now.view().orElse(start);
    }

    /** A play button. While it is on, each frame is followed by another. */
    boolean playing(boolean hasMore) {
        boolean playing = now.playing() && hasMore;
        declare(new Control(Control.Kind.PLAY, "", Control.Range.NONE, playing ? 1 : 0, List.of(), null));
        return playing;
    }

    /** Adds words to the readout. */
    void note(String text) {
        note = text;
    }

    String note() {
        return note;
    }

    /** Sets what "Copy as Java" gives. */
    void javaCode(String code) {
        javaCode = code;
    }

    String javaCode() {
        return javaCode.isEmpty() && home != null ? readersView(home).toJava() : javaCode;
    }

    Optional<View> home() {
        return Optional.ofNullable(home);
    }

    List<Control> declared() {
        return List.copyOf(declared.values());
    }

    boolean wantsAnotherFrame() {
        return declared.values().stream()
                .anyMatch(control -> control.kind() == Control.Kind.PLAY && control.value() == 1);
    }

    private Complex point(Control.Kind kind, String name, Complex start) {
        Complex point = now.points().getOrDefault(Control.key(kind, name), Require.given("the start", start));
        declare(new Control(kind, name, Control.Range.NONE, 0, List.of(), point));
        return point;
    }

    private double number(String name, Control.Range range, double start, List<String> labels) {
        Control.Kind kind = labels.isEmpty() ? Control.Kind.SLIDER : Control.Kind.CHOICE;
        double value = range.clamp(now.numbers().getOrDefault(Control.key(kind, name), start));
        declare(new Control(kind, name, range, value, labels, null));
        return value;
    }

    private void declare(Control control) {
        Require.given("the control's name", control.name());
        declared.put(control.key(), control);
        Require.between("the number of controls", declared.size(), 0, 100);
    }
}
