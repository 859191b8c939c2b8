package argand.live;

import argand.Complex;
import argand.View;
import argand.internal.check.Require;
import argand.internal.format.NumberText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Everything that the reader has set. The kernel's thread changes it, and the drawing thread takes snapshots. */
final class Inputs {
    static final String PINNED = Control.key(Control.Kind.PIN, "");

    private static final String POINTER = Control.key(Control.Kind.POINTER, "");
    private static final int MAX_CLICKS = 1000;

    /** The values for one frame. */
    record Snapshot(
            Map<String, Complex> points,
            Map<String, Double> numbers,
            Set<String> pressed,
            List<Complex> clicks,
            Optional<View> view,
            boolean playing,
            BackgroundSearch search) {
        Snapshot withoutPresses() {
            return new Snapshot(points, numbers, Set.of(), clicks, view, playing, search);
        }
    }

    /** The ways in which a reader can have travelled. */
    record Trail(List<View> views, List<Complex> clicks) {}

    final BackgroundSearch search = new BackgroundSearch(this::searchEnded);

    /** Has the picture drawn again, for a change that did not come from the page. */
    volatile Runnable redraw = () -> {};

    private final Map<String, Complex> points = new HashMap<>();
    private final Map<String, Double> numbers = new HashMap<>();
    private final List<String> pressed = new ArrayList<>();
    private final List<Complex> clicks = new ArrayList<>();
    private final Navigation navigation = new Navigation();
    private boolean playing;
    /** The clicks from before the cell was run again, until Back restores them or a new click is made. */
    private List<Complex> earlierClicks = List.of();

    /** The controls and the first picture's view in the last frame, which is what the page's events refer to. */
    private final Map<String, Control> controls = new LinkedHashMap<>();

    private @Nullable View shown;
    private double hoverX = 0.5;
    private double hoverY = 0.5;

    synchronized Snapshot peek() {
        return snapshot(Set.of(), false);
    }

    /** Uses up one press of each button. */
    synchronized Snapshot take() {
        Snapshot now = snapshot(Set.copyOf(pressed), playing);
        now.pressed.forEach(pressed::remove);
        return now;
    }

    private Snapshot snapshot(Set<String> presses, boolean plays) {
        return new Snapshot(
                Map.copyOf(points),
                Map.copyOf(numbers),
                presses,
                List.copyOf(clicks),
                navigation.moved(),
                plays,
                search);
    }

    synchronized Trail trail() {
        return new Trail(navigation.trail(), clicks.isEmpty() ? earlierClicks : List.copyOf(clicks));
    }

    synchronized void follow(Trail earlier) {
        navigation.follow(earlier.views);
        earlierClicks = clicks.isEmpty() ? earlier.clicks : List.of();
    }

    private void searchEnded(Optional<View> minibrot) {
        synchronized (this) {
            minibrot.ifPresent(navigation::goTo);
        }
        redraw.run();
    }

    synchronized boolean hasPresses() {
        return !pressed.isEmpty();
    }

    /** A frame that failed half way keeps the controls that it did not reach, so that the reader can undo the cause. */
    synchronized void drawn(Controls frame, Optional<View> view, boolean failed) {
        if (!failed) {
            controls.clear();
        }
        controls.putAll(frame.declared);
        if (failed) {
            playing = false;
            Control stopped = Control.plain(Control.Kind.PLAY, "");
            controls.replace(stopped.key(), stopped);
        }
        Optional.ofNullable(frame.home).ifPresent(navigation::startAt);
        shown = view.orElse(shown);
    }

    /** The last frame's controls, and the readout, as JSON for the page. */
    synchronized Map<String, Object> describe() {
        List<?> offered =
                controls.values().stream().map(each -> each.describe(shown)).toList();
        return Map.of("controls", offered, "readout", readout());
    }

    synchronized boolean navigates() {
        return controls.containsKey(Control.key(Control.Kind.VIEW, ""));
    }

    synchronized void pause() {
        playing = false;
    }

    /** The point under the pointer and the magnification, for a picture that can be panned. */
    synchronized String readout() {
        return navigates() ? navigation.readout(hoverX, hoverY) : "";
    }

    /** Applies one event from the page, and says whether the picture must be drawn again. */
    synchronized boolean apply(Request event) {
        String type = event.text("type");
        switch (type) {
            case "point" -> {
                hoverX = event.number("x", 0, 1);
                hoverY = event.number("y", 0, 1);
                if (!controls.containsKey(POINTER) || points.containsKey(PINNED)) {
                    return false;
                }
                points.put(POINTER, pointOf(event));
            }
            case "pin" -> points.put(PINNED, pointOf(event));
            case "unpin" -> unpin();
            case "drag" -> points.put(control(event, Control.Kind.HANDLE).key(), pointOf(event));
            case "click" -> {
                Require.between("the number of clicks", clicks.size() + 1L, 1, MAX_CLICKS);
                clicks.add(pointOf(event));
                earlierClicks = List.of();
            }
            case "set" -> {
                Control control = control(event, Control.Kind.SLIDER, Control.Kind.CHOICE);
                Control.Range range = control.range();
                numbers.put(control.key(), event.number("value", range.least(), range.most()));
                if (control.name().equals(FractalScene.LIMIT_MENU)) {
                    search.limitChosenSinceFound = true;
                }
            }
            case "press" -> {
                Require.between("the number of presses that are waiting", pressed.size() + 1L, 1, MAX_CLICKS);
                Control button = control(event, Control.Kind.BUTTON, Control.Kind.CUE);
                if (button.kind() == Control.Kind.CUE) {
                    // A clicker can go forward and back between two frames. Only its last cue counts.
                    controls.values().stream()
                            .filter(other -> other.kind() == Control.Kind.CUE)
                            .forEach(other -> pressed.remove(other.name()));
                }
                pressed.add(button.name());
            }
            case "play" -> playing = event.flag("on");
            case "move" ->
                navigation.move(
                        event.number("scale", 1e-6, 1e6),
                        event.number("x", -1e7, 1e7),
                        event.number("y", -1e7, 1e7),
                        event.flag("begins"));
            case "back" -> {
                navigation.back();
                clicks.subList(Math.max(0, clicks.size() - 1), clicks.size()).clear();
                clicks.addAll(earlierClicks);
                earlierClicks = List.of();
            }
            case "reset" -> {
                navigation.reset();
                unpin();
                clicks.clear();
            }
            default -> throw new IllegalArgumentException("there is no event " + NumberText.quoted(type));
        }
        return true;
    }

    /** The picture stays as it is until the pointer moves. */
    private void unpin() {
        Optional.ofNullable(points.remove(PINNED)).ifPresent(c -> points.put(POINTER, c));
    }

    private Control control(Request event, Control.Kind... kinds) {
        String key = event.text("key");
        Control control = controls.get(key);
        if (control == null || !List.of(kinds).contains(control.kind())) {
            throw new IllegalArgumentException("there is no control " + NumberText.quoted(key));
        }
        return control;
    }

    private Complex pointOf(Request event) {
        if (shown == null) {
            throw new IllegalArgumentException(
                    "the pointer needs a picture that was made from a view; use picture.showing(view) to give it one");
        }
        return shown.pointAt(event.number("x", 0, 1) * shown.columns(), event.number("y", 0, 1) * shown.rows());
    }
}
