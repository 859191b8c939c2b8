package argand.live;

import argand.Figure;
import argand.internal.check.Require;
import java.util.List;

/** Frames that are already made, to play in a loop or to step through. */
final class FlipBook {
    private final List<Figure> frames;
    private final long nanosPerFrame;
    private int shown;
    private boolean wasPlaying;
    private long nextTurn;

    FlipBook(List<? extends Figure> frames, double framesPerSecond) {
        Require.between(
                "the number of frames", Require.given("the frames", frames).size(), 1, Integer.MAX_VALUE);
        frames.forEach(frame -> Require.given("each frame", frame));
        this.frames = List.copyOf(frames);
        this.nanosPerFrame = (long) (1e9 / Require.within("the frames per second", framesPerSecond, 0.1, 30));
    }

    Figure draw(Controls controls) {
        boolean playing = controls.playing(true);
        int step = (controls.button("Previous") ? -1 : 0) + (controls.button("Next") ? 1 : 0);
        long now = System.nanoTime();
        if (playing && !wasPlaying) {
            nextTurn = now + nanosPerFrame;
        } else if (playing && now - nextTurn >= 0) {
            step++;
            nextTurn = Math.max(nextTurn + nanosPerFrame, now);
        }
        wasPlaying = playing;
        shown = Math.floorMod(shown + step, frames.size());
        controls.note = "frame " + (shown + 1) + " of " + frames.size();
        return frames.get(shown);
    }
}
