package argand;

import argand.internal.check.Heap;
import argand.internal.check.Require;
import argand.internal.files.SafeFile;
import argand.internal.image.Gif;
import argand.internal.image.Indexed;
import argand.internal.text.Digits;
import argand.internal.work.Progress;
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

    /**
     * An animation in which your function draws each frame.
     *
     * @param count the number of frames, from 1 to 100,000
     * @param frame your function {@code n -> frame}, called for n from 0 to {@code count - 1}
     * @throws IllegalArgumentException if the count is outside its range, or the frames differ in size
     */
    public static Animation of(int count, IntFunction<? extends Figure> frame) {
        Require.between("the number of frames", count, 1, Film.MAX_FRAMES);
        return of(IntStream.range(0, count).mapToObj(frame), count);
    }

    /**
     * An animation of the figures in a list.
     *
     * @param frames the frames, in order
     * @throws IllegalArgumentException if there are no frames or more than 100,000, or they differ in size
     */
    public static Animation of(List<? extends Figure> frames) {
        return of(frames.stream(), frames.size());
    }

    /**
     * An animation of the figures in a stream. The stream must end: use {@code limit} on one that does not.
     *
     * @param figures the frames, in order
     * @throws IllegalArgumentException if there are no frames or more than 100,000, or they differ in size
     */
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

    /**
     * The same frames at another speed. A GIF counts in hundredths of a second, so the speed is rounded.
     *
     * @param speed frames a second, from 0.1 to 50; it is 12.5 unless you set it
     * @throws IllegalArgumentException if the speed is outside that range
     */
    public Animation framesPerSecond(double speed) {
        return new Animation(frames, Film.checkedSpeed(speed), still);
    }

    /**
     * A lighter animation that lasts as long, with only one frame in every few.
     *
     * @param stride 2 keeps every second frame, 3 every third, and so on
     * @throws IllegalArgumentException if the stride is less than 1
     */
    public Animation every(int stride) {
        Require.between("the stride", stride, 1, Integer.MAX_VALUE);
        List<Indexed> kept = IntStream.range(0, size())
                .filter(n -> n % stride == 0)
                .mapToObj(frames::get)
                .toList();
        return new Animation(kept, Math.max(0.1, framesPerSecond / stride), still);
    }

    /** An animation that plays these frames to the end, and then backwards to the start. */
    public Animation andBack() {
        List<Indexed> both = new ArrayList<>(frames);
        for (int i = frames.size() - 2; i > 0; i--) {
            both.add(frames.get(i));
        }
        return new Animation(both, framesPerSecond, still);
    }

    /**
     * The same animation, with these words beneath it.
     *
     * @param text the caption
     */
    public Animation caption(String text) {
        return new Animation(frames, framesPerSecond, still.caption(text));
    }

    /**
     * The same animation, with these words for a reader who cannot see it.
     *
     * @param text a description of what can be seen
     */
    public Animation alt(String text) {
        return new Animation(frames, framesPerSecond, still.alt(text));
    }

    /** The number of frames. */
    public int size() {
        return frames.size();
    }

    /**
     * One frame of the animation, as a picture.
     *
     * @param n the frame's number, from 0 to {@code size() - 1}
     * @throws IllegalArgumentException if there is no such frame
     */
    public Picture frame(int n) {
        return Picture.plain(frames.get(Require.between("the frame's number", n, 0, frames.size() - 1)));
    }

    /**
     * A still picture to stand for the animation: the middle one of the frames that it was made from.
     *
     * @param density from 1 to 16; it makes no difference, as frames are not drawn again
     * @throws IllegalArgumentException if the density is not from 1 to 16
     */
    @Override
    public Picture picture(int density) {
        return still.picture(density);
    }

    /**
     * Saves a GIF or an MP4 video, as the name says, and returns its path. If the save fails, a file that was there is left as it was.
     *
     * @param file where to save, with a name that ends in .gif or .mp4
     * @throws IllegalArgumentException if the name ends in anything else, or a side of the frames is over 65,535 pixels; for a video, if it is not from 16 to 4,096
     * @throws UncheckedIOException if the file cannot be written, or the video encoder that comes with the lessons is not found
     */
    public Path save(Path file) {
        if (SafeFile.extension(file, ".gif", ".mp4").equals(".mp4")) {
            return Film.saveVideo(frames.stream().map(Picture::plain), framesPerSecond, file);
        }
        return SafeFile.write(file, out -> Gif.write(frames.iterator(), framesPerSecond, out));
    }

    /**
     * This animation as the bytes of a GIF file.
     *
     * @throws IllegalArgumentException if a side of the frames is over 65,535 pixels, or there is not enough memory
     */
    public byte[] toGif() {
        // A growing array, and the copy of it, take about three times the GIF's size.
        long bytes = 3L * size() * gifOf(List.of(frames.get(size() / 2))).length;
        return Heap.allocate(bytes, "this GIF", () -> gifOf(frames));
    }

    private byte[] gifOf(List<Indexed> some) {
        return SafeFile.inMemory(out -> Gif.write(some.iterator(), framesPerSecond, out));
    }

    /**
     * Whether the other animation has the same frames and speed, whatever its caption says.
     *
     * @param other the object to compare with
     */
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
