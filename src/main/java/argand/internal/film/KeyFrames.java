package argand.internal.film;

import argand.View;
import argand.engine.deep.References;
import argand.internal.color.CountSpread;
import argand.internal.color.Tinting;
import argand.internal.image.Raster;
import argand.internal.work.Lookahead;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a path that zooms in into pictures, rendering only one {@link KeyFrame} for each doubling. A frame is its key frame enlarged,
 * with the next key frame fading in over the middle. Both are coloured afresh for each frame, at one pace that drifts from key to key.
 */
public final class KeyFrames {
    public record Frame(View view, Raster pixels) {}

    private static final double DOUBLING = StrictMath.log10(2);
    /** The next key frame fades in over this share of a doubling. */
    private static final double FADE = 0.3;
    /** Key frames that are rendered ahead of need, so that a slow one does not stall a live film. */
    private static final int AHEAD = 2;

    private final References references = References.nearby();
    private final Iterator<View> path;
    private final BiFunction<List<View>, View, Tinting> render;
    /** The first place of the next run. */
    private @Nullable View waiting;

    private KeyFrames(Iterator<View> path, BiFunction<List<View>, View, Tinting> render) {
        this.path = path;
        this.render = render;
    }

    /** {@code render} draws a view that covers a run of the path. Closing the stream ends any work ahead. */
    public static Stream<Frame> along(Stream<View> path, BiFunction<List<View>, View, Tinting> render) {
        Lookahead<KeyFrame> keys = new Lookahead<>(new KeyFrames(path.iterator(), render)::nextKey, AHEAD);
        Camera camera = new Camera(keys);
        return Stream.generate(camera::next)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .onClose(keys::close);
    }

    /** The path's last place has a key frame to itself, so that a film ends sharp. */
    private Optional<KeyFrame> nextKey() {
        View first = waiting == null && path.hasNext() ? path.next() : waiting;
        if (first == null) {
            return Optional.empty();
        }
        List<View> run = new ArrayList<>(List.of(first));
        waiting = null;
        while (waiting == null && path.hasNext()) {
            View next = path.next();
            if (next.depth() < first.depth() + DOUBLING && path.hasNext()) {
                run.add(next);
            } else {
                waiting = next;
            }
        }

        return Optional.of(references.use(() -> new KeyFrame(run, view -> render.apply(run, view))));
    }

    private static final class Camera {
        private final Lookahead<KeyFrame> keys;
        private @Nullable KeyFrame key;
        private @Nullable KeyFrame finer;
        private int shown;

        Camera(Lookahead<KeyFrame> keys) {
            this.keys = keys;
        }

        /** If it is interrupted, it can be asked again. */
        Optional<Frame> next() {
            if (key == null || shown == key.frames.size()) {
                key = finer == null ? keys.next().orElse(null) : finer;
                finer = null;
                shown = 0;
            }
            KeyFrame outer = key;
            if (outer == null) {
                return Optional.empty();
            }
            // The first frame of a run needs nothing finer, so a film starts at once.
            if (shown > 0 && finer == null) {
                finer = keys.next().orElse(null);
            }
            KeyFrame inner = Objects.requireNonNullElse(finer, outer);
            View view = outer.frames.get(shown);
            double along = (double) shown / outer.frames.size();
            CountSpread pace = outer.spread.toward(inner.spread, along);
            Frame frame = new Frame(
                    view,
                    outer.seenIn(view, pace)
                            .under(inner.seenIn(view, pace), Math.min(1, along / FADE), view.columns(), view.rows()));
            shown++;
            return Optional.of(frame);
        }
    }
}
