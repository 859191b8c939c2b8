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
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a path that zooms in into pictures, rendering only one {@link KeyFrame} for each doubling. A frame is its key frame enlarged,
 * with the next key frame fading in over the middle. Both are coloured afresh for each frame, at one pace that drifts from key to key.
 */
public final class KeyFrames {
    private static final double DOUBLING = StrictMath.log10(2);
    /** The next key frame fades in over this share of a doubling. */
    private static final double FADE = 0.3;
    /** Key frames that are rendered ahead of need, so that a slow one does not stall a live film. */
    private static final int AHEAD = 2;

    private final References references = References.nearby();
    private final Lookahead<KeyFrame> keys = new Lookahead<>(this::nextKey, AHEAD);
    private final Iterator<View> path;
    private final BiFunction<List<View>, View, Tinting> render;
    /** The first place of the next run. Only the thread that looks ahead uses it. */
    private @Nullable View waiting;
    /** How many frames of the first key frame have been shown. */
    private int shown;

    /** {@code render} draws a view that covers a run of the path. */
    public KeyFrames(Stream<View> path, BiFunction<List<View>, View, Tinting> render) {
        this.path = path.iterator();
        this.render = render;
    }

    /** Closing the stream ends any work ahead. If it is interrupted, it can be asked again. */
    public <T> Stream<T> frames(BiFunction<View, Raster, T> frameOf) {
        return Stream.generate(() -> keys.peek(0).map(outer -> nextFrame(outer, frameOf)))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .onClose(keys::close);
    }

    private <T> T nextFrame(KeyFrame outer, BiFunction<View, Raster, T> frameOf) {
        // The first frame of a run needs nothing finer, so a film starts at once.
        KeyFrame inner = shown == 0 ? outer : keys.peek(1).orElse(outer);
        View view = outer.frames.get(shown);
        double along = (double) shown / outer.frames.size();
        CountSpread pace = outer.spread.toward(inner.spread, along);
        Raster pixels = outer.seenIn(view, pace)
                .under(inner.seenIn(view, pace), Math.min(1, along / FADE), view.columns(), view.rows());
        if (++shown == outer.frames.size()) {
            keys.dropFirst();
            shown = 0;
        }
        return frameOf.apply(view, pixels);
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
}
