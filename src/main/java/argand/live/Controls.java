package argand.live;

import argand.Complex;
import argand.Picture;
import argand.View;
import argand.internal.check.Require;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The sliders, menus and other controls of a {@link Live} picture. Asking for a control's value is what puts it on the
 * page.
 */
public final class Controls {
    private static final int MAX_CHOICES = 500;
    private static final int SLIDER_STEPS = 100;

    private final Inputs.Snapshot now;
    private final UnaryOperator<View> quality;
    final Map<String, Control> declared = new LinkedHashMap<>();

    /** The view that Reset returns to, if the picture can be panned. */
    @Nullable
    View home;
    /** "Save PNG" puts several pictures in one file, which can carry only one location: this picture's. */
    @Nullable
    Picture located;
    /** Words for the readout. */
    String note = "";
    /** What "Copy as Java" gives, if that is more than the view. */
    String javaCode = "";
    /** Whether a film is playing. */
    boolean wantsAnotherFrame;

    /** {@code quality} makes the reader's view coarser or finer for this one frame. */
    Controls(Inputs.Snapshot now, UnaryOperator<View> quality) {
        this.now = now;
        this.quality = quality;
    }

    /**
     * The point under the mouse pointer, or where it last was. The arrow keys move it too.
     *
     * @param start the point to use until the pointer arrives
     * @throws IllegalArgumentException if this would be the 101st control
     */
    public Complex pointer(Complex start) {
        return point(Control.Kind.POINTER, "", start);
    }

    /** The point under the pointer, until a click pins it. */
    Complex pinnedOrPointer(Complex start) {
        Complex pointer = pointer(start);
        Complex pinned = now.points().get(Inputs.PINNED);
        declare(new Control(Control.Kind.PIN, "", Control.Range.NONE, pinned == null ? 0 : 1, List.of(), null));
        return pinned == null ? pointer : pinned;
    }

    /**
     * Puts a ring on the picture for you to drag, and returns the point where it is now.
     *
     * @param name the ring's name; give each ring its own
     * @param start where the ring begins
     * @throws IllegalArgumentException if this would be the 101st control
     */
    public Complex handle(String name, Complex start) {
        return point(Control.Kind.HANDLE, name, start);
    }

    /**
     * Every point that has been clicked, oldest first, up to 1,000 of them.
     *
     * @throws IllegalArgumentException if this would be the 101st control
     */
    public List<Complex> clicks() {
        declare(Control.plain(Control.Kind.CLICKS, ""));
        return now.clicks();
    }

    /**
     * Shows a slider for a whole number, and returns its value now.
     *
     * @param name the words beside the slider; give each slider its own
     * @param least the smallest value
     * @param most the largest value
     * @param start the value that it begins at
     * @throws IllegalArgumentException if {@code start} is not from {@code least} to {@code most}, or this would be the
     *     101st control
     */
    public int slider(String name, int least, int most, int start) {
        Require.between("the start of the slider " + name, start, least, most);
        return (int) number(name, new Control.Range(least, most, 1), start, List.of());
    }

    /**
     * Shows a slider for a decimal number, and returns its value now.
     *
     * @param name the words beside the slider; give each slider its own
     * @param least the smallest value, at least -1e300
     * @param most the largest value, above {@code least} and at most 1e300
     * @param start the value that it begins at, from {@code least} to {@code most}
     * @throws IllegalArgumentException if a number is outside its range, or this would be the 101st control
     */
    public double slider(String name, double least, double most, double start) {
        Require.within("the least of the slider " + name, least, -1e300, 1e300);
        Require.within("the most of the slider " + name, most, Math.nextUp(least), 1e300);
        Require.within("the start of the slider " + name, start, least, most);
        double step = Math.pow(10, Math.floor(Math.log10((most - least) / SLIDER_STEPS)));
        return number(name, new Control.Range(least, most, step), start, List.of());
    }

    /**
     * Shows a menu, and returns the option that is chosen now. It starts at the first.
     *
     * @param name the words beside the menu; give each menu its own
     * @param options the things to choose from, each shown by its {@code toString}
     * @throws IllegalArgumentException if there are no options or more than 500, or this would be the 101st control
     */
    public <T> T choice(String name, List<T> options) {
        Require.between("the number of options for " + name, options.size(), 1, MAX_CHOICES);
        List<String> labels = options.stream().map(String::valueOf).toList();
        return options.get((int) number(name, new Control.Range(0, options.size() - 1, 1), 0, labels));
    }

    /** Has a menu show that the reader's choice is overruled in this frame. The extra option cannot be chosen. */
    void overrule(String menu, String option) {
        declared.computeIfPresent(Control.key(Control.Kind.CHOICE, menu), (key, real) -> {
            List<String> options = new ArrayList<>(real.options());
            options.add(option);
            return new Control(real.kind(), menu, real.range(), options.size() - 1, options, null);
        });
    }

    /**
     * Shows a button, and returns true for the one drawing that follows each press.
     *
     * @param name the words on the button; give each button its own
     * @throws IllegalArgumentException if this would be the 101st control
     */
    public boolean button(String name) {
        declare(Control.plain(Control.Kind.BUTTON, name));
        return wasPressed(name);
    }

    boolean cue(String name) {
        declare(Control.plain(Control.Kind.CUE, name));
        return wasPressed(name);
    }

    boolean wasPressed(String name) {
        return now.pressed().contains(name);
    }

    BackgroundSearch search() {
        return now.search();
    }

    /**
     * Lets you pan and zoom the picture, and returns the view to draw now. While the picture is moving the view may
     * have coarse blocks, and at rest it may be anti-aliased.
     *
     * @param start the view to begin with
     * @throws IllegalArgumentException if this would be the 101st control
     */
    public View view(View start) {
        declare(Control.plain(Control.Kind.VIEW, ""));
        home = Require.given("the view", start);
        return quality.apply(readersView(start));
    }

    View readersView(View start) {
        return now.view().orElse(start);
    }

    String codeToCopy() {
        return javaCode.isEmpty() && home != null ? readersView(home).toJava() : javaCode;
    }

    /** A play button. While it is on, each frame is followed by another. */
    boolean playing(boolean hasMore) {
        wantsAnotherFrame = now.playing() && hasMore;
        declare(new Control(Control.Kind.PLAY, "", Control.Range.NONE, wantsAnotherFrame ? 1 : 0, List.of(), null));
        return wantsAnotherFrame;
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
