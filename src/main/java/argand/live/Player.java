package argand.live;

import argand.Escapes;
import argand.Figure;
import argand.Picture;
import argand.View;
import argand.internal.check.Require;
import argand.internal.work.Workers;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Steps through a stream of frames, one for each drawing. */
final class Player {
    private final LongFunction<? extends Stream<? extends Figure>> journeyOfSeed;
    private long seed = 1;
    private @Nullable Iterator<? extends Figure> rest;
    private @Nullable Figure frame;
    private int number;

    Player(LongFunction<? extends Stream<? extends Figure>> journeyOfSeed) {
        this.journeyOfSeed = journeyOfSeed;
    }

    Figure draw(Controls controls) {
        boolean playing = controls.playing(true);
        if (controls.button("Start again")) {
            rest = null;
        }
        if (controls.button("New journey")) {
            seed++;
            rest = null;
        }
        try {
            return nextFrame(controls, playing);
        } catch (RuntimeException | Error e) {
            // A frame that newer input has cancelled is no failure.
            Workers.checkStop();
            // A stream that has thrown cannot go on.
            rest = null;
            controls.note = "seed " + seed + " · stopped at frame " + number + " · Play starts this journey again";
            throw e;
        }
    }

    private Figure nextFrame(Controls controls, boolean playing) {
        Iterator<? extends Figure> frames = rest;
        boolean ended = false;
        if (frames == null || frame == null) {
            number = 0;
            frames = Require.given("the journey", journeyOfSeed.apply(seed))
                    .sequential()
                    .iterator();
            Require.between("the number of frames", frames.hasNext() ? 1 : 0, 1, Integer.MAX_VALUE);
            frame = Require.given("a frame", frames.next());
            rest = frames;
        } else if (playing && frames.hasNext()) {
            frame = Require.given("a frame", frames.next());
            number++;
        } else if (playing) {
            ended = true;
            controls.playing(false);
        }

        controls.note = "seed " + seed + " · frame " + number + depthOf(frame) + (ended ? " · the end" : "");
        return frame;
    }

    private static String depthOf(Figure frame) {
        if (frame instanceof Escapes escapes) {
            return " · " + Navigation.magnification(escapes.view()) + " · limit " + escapes.limit();
        }
        Optional<View> view = frame instanceof Picture picture ? picture.view() : Optional.empty();
        return view.map(shown -> " · " + Navigation.magnification(shown)).orElse("");
    }
}
