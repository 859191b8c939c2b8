package argand;

import argand.engine.Progress;
import argand.internal.Digits;
import argand.internal.Gif;
import argand.internal.Indexed;
import argand.internal.Require;
import argand.internal.SafeFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Frames that play in a loop: inline in a notebook, or saved as a GIF.
 *
 * <pre>{@code
 * Animation.of(20, n -> Fractal.mandelbrot().limit(n + 1).draw(view)).framesPerSecond(5)
 * }</pre>
 *
 * <p>A GIF frame has at most 256 colours, so a frame with more is kept as its nearest 256. For a long run of
 * frames, see {@link Film}.
 */
public final class Animation implements Figure {
    private static final double USUAL_SPEED = 12.5;

    private final List<Indexed> frames;
    private final double framesPerSecond;
    /** The middle frame, which stands in where nothing can move, and holds the caption and alt text. */
    private final Picture still;

    private Animation(List<Indexed> frames, double framesPerSecond, Picture still) {
        this.frames = frames;
        this.framesPerSecond = framesPerSecond;
        this.still = still;
    }

    /** From your rule {@code n -> frame}, for n from 0 up to but not including {@code count}. */
    public static Animation of(int count, IntFunction<? extends Figure> frame) {
        Require.between("the number of frames", count, 1, Film.MOST_FRAMES);
        return of(IntStream.range(0, count).mapToObj(frame), count);
    }

    public static Animation of(List<? extends Figure> frames) {
        return of(frames.stream(), frames.size());
    }

    /** From a stream, which must end: use {@code limit} on one that does not. */
    public static Animation of(Stream<? extends Figure> figures) {
        return of(figures, 0);
    }

    private static Animation of(Stream<? extends Figure> figures, int expected) {
        List<Indexed> frames;
        try (Progress progress = Progress.begin("Making frames", expected)) {
            frames = Film.pictures(figures, progress)
                    .map(picture -> Indexed.approximately(picture.raster()))
                    .toList();
        }
        Picture still = Picture.plain(frames.get(frames.size() / 2));
        return new Animation(frames, USUAL_SPEED, still.alt("An animation of " + frames.size() + " frames"));
    }

    /** The same frames at another speed. A GIF counts in hundredths of a second, so the speed is rounded. */
    public Animation framesPerSecond(double speed) {
        return new Animation(frames, Film.checkedSpeed(speed), still);
    }

    /** Plays to the end and then backwards to the start. */
    public Animation andBack() {
        List<Indexed> both = new ArrayList<>(frames);
        for (int i = frames.size() - 2; i > 0; i--) {
            both.add(frames.get(i));
        }
        return new Animation(both, framesPerSecond, still);
    }

    public Animation caption(String text) {
        return new Animation(frames, framesPerSecond, still.caption(text));
    }

    public Animation alt(String text) {
        return new Animation(frames, framesPerSecond, still.alt(text));
    }

    /** The number of frames. */
    public int size() {
        return frames.size();
    }

    public Picture frame(int n) {
        return Picture.plain(frames.get(Require.between("the frame's number", n, 0, frames.size() - 1)));
    }

    /** The middle frame. */
    @Override
    public Picture picture(int density) {
        return still.picture(density);
    }

    /** Saves a GIF file, and returns its path. If the save fails, a file that was there is left as it was. */
    public Path save(Path file) {
        SafeFile.extension(file, ".gif");
        return SafeFile.write(file, out -> Gif.write(frames.iterator(), framesPerSecond, out));
    }

    /** The bytes of a GIF file. */
    public byte[] toGif() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            Gif.write(frames.iterator(), framesPerSecond, bytes);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    /** Equal when the frames and the speed are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Animation that
                && framesPerSecond == that.framesPerSecond
                && size() == that.size()
                && IntStream.range(0, size()).allMatch(n -> frame(n).equals(that.frame(n)));
    }

    @Override
    public int hashCode() {
        return Objects.hash(size(), framesPerSecond);
    }

    @Override
    public String toString() {
        return still + ", " + size() + " frames at " + Digits.of(framesPerSecond) + " a second";
    }
}
