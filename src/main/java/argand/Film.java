package argand;

import argand.internal.check.Require;
import argand.internal.files.SafeFile;
import argand.internal.film.KeyFrames;
import argand.internal.image.Gif;
import argand.internal.image.Mp4;
import argand.internal.image.Raster;
import argand.internal.pilot.Dive;
import argand.internal.pilot.LimitSearch;
import argand.internal.work.Progress;
import argand.internal.work.Workers;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Saves a long run of frames as they are made, without holding them all as an {@link Animation} does.
 *
 * <pre>{@code
 * Film.saveZoom(Location.of(Fractal.mandelbrot(), view), Path.of("dive.mp4"));
 * Film.saveGif(Autopilot.seeded(7).frames(view).limit(500), 25, Path.of("dive.gif"));
 * }</pre>
 */
public final class Film {
    static final int MAX_FRAMES = 100_000;

    private static final int VIDEO_SPEED = 30;
    private static final double SECONDS_PER_DOUBLING = 0.6;
    private static final double SHORTEST_ZOOM = 4;
    private static final double LONGEST_ZOOM = 600;

    private Film() {}

    /**
     * Saves a video that zooms from the whole fractal to a place, in the standard colours, and returns its path. It has the pixels
     * of the place's view, and takes 0.6 seconds for each doubling, but from 4 seconds to 10 minutes in all. If the save fails, a file
     * that was there is left as it was.
     *
     * @param place where the zoom ends
     * @param file where to save, with a name that ends in .mp4
     * @throws IllegalArgumentException if the name ends in anything else, or a side of the view is not from 16 to 4,096 pixels
     * @throws java.io.UncheckedIOException if the file cannot be written, or the encoder that comes with the lessons is not found
     */
    public static Path saveZoom(Location place, Path file) {
        return saveZoom(place, Coloring.smooth(Palette.SUNRISE), file);
    }

    /**
     * Saves the same video in the colours of your choice, and returns its path.
     *
     * @param place where the zoom ends
     * @param coloring the rule to use, such as {@code explorer.coloring()}
     * @param file where to save, with a name that ends in .mp4
     * @throws IllegalArgumentException if the name ends in anything else, or a side of the view is not from 16 to 4,096 pixels
     * @throws java.io.UncheckedIOException if the file cannot be written, or the encoder that comes with the lessons is not found
     */
    public static Path saveZoom(Location place, Coloring coloring, Path file) {
        double seconds = SECONDS_PER_DOUBLING * diveTo(place).doublings();
        return saveZoom(place, coloring, Math.max(SHORTEST_ZOOM, Math.min(LONGEST_ZOOM, seconds)), file);
    }

    /**
     * Saves a video that zooms from the whole fractal to a place, with the colours and the length of your choice, and returns its path.
     *
     * @param place where the zoom ends
     * @param coloring the rule to use, such as {@code Coloring.smooth(Palette.FIRE).relief()}
     * @param seconds how long the video lasts, from 0.1 to 3,000
     * @param file where to save, with a name that ends in .mp4
     * @throws IllegalArgumentException if the length or the name is not as described, or a side of the view is not from 16 to 4,096 pixels
     * @throws java.io.UncheckedIOException if the file cannot be written, or the encoder that comes with the lessons is not found
     */
    public static Path saveZoom(Location place, Coloring coloring, double seconds, Path file) {
        Dive dive = diveTo(place);
        Mp4.requireSize(place.view().columns(), place.view().rows());
        int count = (int) Math.round(Require.within("seconds", seconds, 0.1, 3000) * VIDEO_SPEED);
        Fractal fractal = place.fractal();
        AtomicInteger limit = new AtomicInteger();
        // The way down seldom needs the place's own limit. It never falls, or black would spread and shrink by turns.
        Function<List<View>, Fractal> limited = run -> {
            if (run.get(0).equals(place.view())) {
                return fractal;
            }
            int needed = LimitSearch.of(fractal.rule()).find(run.get(run.size() - 1), limit.get());
            return fractal.limit(limit.accumulateAndGet(Math.min(fractal.limit(), needed), Math::max));
        };
        try (Stream<Picture> frames =
                picturesAlong(dive.frames(count), limited, Require.given("the colouring", coloring))) {
            return saveVideo(frames, count, VIDEO_SPEED, file);
        }
    }

    /**
     * Saves any frames as a video, which browsers and phones can play, and returns its path. It is far smaller than a GIF. If the save
     * fails, a file that was there is left as it was.
     *
     * @param frames from 1 to 100,000 frames, all of one size, with each side from 16 to 4,096 pixels; an odd side loses its last pixel
     * @param framesPerSecond the speed, from 0.1 to 60
     * @param file where to save, with a name that ends in .mp4
     * @throws IllegalArgumentException if the frames, the speed or the name are not as described
     * @throws java.io.UncheckedIOException if the file cannot be written, or the encoder that comes with the lessons is not found
     */
    public static Path saveVideo(Stream<? extends Figure> frames, double framesPerSecond, Path file) {
        return saveVideo(frames, 0, Require.within("frames per second", framesPerSecond, 0.1, 60), file);
    }

    private static Path saveVideo(Stream<? extends Figure> frames, int expected, double framesPerSecond, Path file) {
        SafeFile.extension(file, ".mp4");
        try (Progress progress = Progress.begin("Making the film", expected)) {
            Iterator<Raster> rasters =
                    pictures(frames, progress).map(Picture::raster).iterator();
            return SafeFile.writeVia(file, draft -> Mp4.write(rasters, framesPerSecond, draft.path()));
        }
    }

    /** {@code fractalFor} chooses the limit for a run of frames. Closing the stream ends any work ahead. */
    static Stream<Picture> picturesAlong(
            Stream<View> path, Function<List<View>, Fractal> fractalFor, Coloring coloring) {
        KeyFrames keys = new KeyFrames(
                path, (run, view) -> coloring.appliedTo(fractalFor.apply(run).render(view)));
        return keys.frames(
                (view, pixels) -> Picture.plain(pixels).showing(view).alt("A frame of a zoom, " + view.summary()));
    }

    private static Dive diveTo(Location place) {
        return new Dive(Require.given("the place", place).fractal().home(), place.view());
    }

    /**
     * Saves a looping GIF, and returns its path. If the save fails, a file that was there is left as it was.
     *
     * @param frames from 1 to 100,000 frames, all of one size, and at most 65,535 pixels each way
     * @param framesPerSecond the speed, from 0.1 to 50
     * @param file where to save, with a name that ends in .gif
     * @throws IllegalArgumentException if the frames, the speed or the name are not as described
     * @throws java.io.UncheckedIOException if the file cannot be written
     */
    public static Path saveGif(Stream<? extends Figure> frames, double framesPerSecond, Path file) {
        SafeFile.extension(file, ".gif");
        checkedSpeed(framesPerSecond);
        try (Progress progress = Progress.begin("Saving frames", 0)) {
            Iterator<Raster> rasters =
                    pictures(frames, progress).map(Picture::raster).iterator();
            return SafeFile.write(file, out -> Gif.write(rasters, framesPerSecond, out));
        }
    }

    /**
     * Saves frame-00000.png, frame-00001.png and so on, and returns the folder. A folder that already has frames is
     * refused, so that two films are never mixed.
     *
     * @param frames from 1 to 100,000 frames, all of one size
     * @param folder where to save; it is made if it does not exist
     * @throws IllegalArgumentException if the folder already has frames, or the new frames are not as described
     * @throws java.io.UncheckedIOException if a file cannot be written
     */
    public static Path saveFrames(Stream<? extends Figure> frames, Path folder) {
        String[] names =
                Require.given("the folder", folder).toFile().list((parent, name) -> name.matches("frame-\\d+\\.png"));
        if (names != null && names.length > 0) {
            throw new IllegalArgumentException(
                    folder + " already has frames in it; delete them, or choose another folder");
        }
        try (Progress progress = Progress.begin("Saving frames", 0)) {
            pictures(frames, progress)
                    .forEach(picture -> picture.warning("")
                            .save(folder.resolve(String.format(Locale.ROOT, "frame-%05d.png", progress.done() - 1))));
        }
        return folder;
    }

    static double checkedSpeed(double speed) {
        // Browsers slow down any GIF that asks for more than 50.
        return Require.within("frames per second", speed, 0.1, 50);
    }

    /** The frames as pictures: at least one, not endlessly many, and all of one size. */
    static Stream<Picture> pictures(Stream<? extends Figure> figures, Progress progress) {
        Iterator<? extends Figure> source =
                Require.given("the frames", figures).sequential().iterator();
        Require.between("the number of frames", source.hasNext() ? 1 : 0, 1, MAX_FRAMES);
        AtomicReference<String> firstSize = new AtomicReference<>();
        return Stream.generate(source::hasNext).takeWhile(more -> more).map(more -> {
            Workers.checkStop();
            long number = progress.done();
            Require.between("the number of frames", number + 1, 1, MAX_FRAMES);
            Picture picture = Require.given("frame " + number, source.next()).picture();
            String size = picture.columns() + " × " + picture.rows();
            if (!firstSize.compareAndSet(null, size) && !size.equals(firstSize.get())) {
                throw new IllegalArgumentException("every frame must be " + firstSize.get()
                        + " like the first, but frame " + number + " was " + size);
            }
            progress.advance(1);
            return picture;
        });
    }
}
