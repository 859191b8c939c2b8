package argand;

import argand.internal.check.Heap;
import argand.internal.check.Require;
import argand.internal.files.SafeFile;
import argand.internal.files.TextFile;
import argand.internal.format.Place;
import argand.internal.format.PngLocation;
import argand.internal.image.Greys;
import argand.internal.image.ImageFile;
import argand.internal.image.Png;
import argand.internal.image.PngText;
import argand.internal.image.Raster;
import argand.internal.render.Samples;
import argand.internal.text.Digits;
import argand.internal.work.LearnerCode;
import argand.internal.work.Workers;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A grid of colours. In a notebook it shows itself, with its caption.
 *
 * <pre>{@code
 * Picture.ofSet(view, z -> z.abs() < 1).caption("The unit disc")
 * Picture.paint(view, z -> Rgb.gray(z.abs())).save(Path.of("glow.png"));
 * }</pre>
 */
public final class Picture implements Figure {
    /** A larger picture is shaded as it is read, so that a poster is not in memory twice. */
    private static final int MAX_STORED_PIXELS = 4_000_000;

    private static final int IN_SET = 0x14204A;
    private static final int NOT_IN_SET = 0xF4F1E8;

    private record Words(String caption, String alt, String description, String warning) {}

    private record Origin(View view, @Nullable Function<View, Picture> drawAgain) {}

    private final Raster raster;
    private final Words words;
    private final @Nullable Origin origin;
    /** What a PNG of the picture holds beside its pixels. */
    private final Png.Notes notes;

    private Picture(Raster raster, Words words, @Nullable Origin origin, Png.Notes notes) {
        this.notes = notes;
        this.raster = raster;
        this.words = words;
        this.origin = origin;
    }

    /**
     * A picture made from one array of colours, row by row: pixel (x, y) is at index {@code y * columns + x}.
     *
     * @param columns the number of pixels across
     * @param rows the number of pixels down
     * @param colors one colour for each pixel, as 0xRRGGBB; the array is copied
     * @throws IllegalArgumentException if the array's length is not columns × rows, either of those is less than 1, or
     *     the picture is too large for memory or has more than 100 million pixels
     */
    public static Picture of(int columns, int rows, int[] colors) {
        int pixels = Require.pixels(columns, rows);
        if (Require.given("the array", colors).length != pixels) {
            throw new IllegalArgumentException("a picture of " + columns + " × " + rows + " pixels needs "
                    + Digits.grouped(pixels) + " colours, but the array has " + Digits.grouped(colors.length));
        }
        return plain(Raster.of(columns, rows, Heap.allocate(4L * pixels, "this picture", colors::clone)));
    }

    /**
     * A picture in which your function chooses the colour of each pixel.
     *
     * @param columns the number of pixels across
     * @param rows the number of pixels down
     * @param colorOfPixel your function {@code (x, y) -> colour}, with the colour as 0xRRGGBB
     * @throws IllegalArgumentException if columns or rows is less than 1, or the picture is too large for memory or has
     *     more than 100 million pixels
     * @throws IllegalStateException if your function throws an exception
     */
    public static Picture ofPixels(int columns, int rows, IntBinaryOperator colorOfPixel) {
        Require.given("the function", colorOfPixel);
        int[] colors = new LearnerCode(
                        i -> colorOfPixel.applyAsInt(i % columns, i / columns),
                        i -> "pixel " + new Pixel(i % columns, i / columns))
                .fill(Heap.ints(Require.pixels(columns, rows), "a picture of " + columns + " × " + rows + " pixels"));
        return plain(Raster.of(columns, rows, colors));
    }

    /**
     * A picture of the plane in which your function chooses the colour of each point.
     *
     * @param view the part of the plane, and its pixels
     * @param colorOfPoint your function {@code point -> colour}, with the colour as 0xRRGGBB
     * @throws IllegalArgumentException if there is not enough memory for the picture
     * @throws IllegalStateException if your function throws an exception
     */
    public static Picture paint(View view, ToIntFunction<Complex> colorOfPoint) {
        Require.given("the function", colorOfPoint);
        Samples samples = samplesOf(view);
        int[] colors = samples.ask(sample -> colorOfPoint.applyAsInt(samples.point(sample)));
        String description = "A picture of the plane, " + view.summary();
        return shaded(samples, i -> colors[i], description, v -> paint(v, colorOfPoint))
                .warning(samples.repeatWarning());
    }

    /**
     * A picture of a set: dark blue where a point passes your test, and cream where it does not.
     *
     * @param view the part of the plane, and its pixels
     * @param contains your test, which is true for the points in the set
     * @throws IllegalArgumentException if there is not enough memory for the picture
     * @throws IllegalStateException if your test throws an exception
     */
    public static Picture ofSet(View view, Predicate<Complex> contains) {
        Require.given("the predicate", contains);
        return paint(view, z -> contains.test(z) ? IN_SET : NOT_IN_SET);
    }

    /**
     * A picture copied from an image in Java's own graphics. Transparency is ignored.
     *
     * @param image the image to copy
     * @throws IllegalArgumentException if the image is too large for memory or has more than 100 million pixels
     */
    public static Picture of(BufferedImage image) {
        int columns = image.getWidth();
        int rows = image.getHeight();
        int[] colors = Heap.ints(Require.pixels(columns, rows), "this picture");
        if (image.getType() == BufferedImage.TYPE_INT_RGB) {
            image.getRaster().getDataElements(0, 0, columns, rows, colors);
        } else {
            Greys.asShown(image).getRGB(0, 0, columns, rows, colors, 0, columns);
        }
        return plain(Raster.of(columns, rows, colors));
    }

    /**
     * Reads a picture from a PNG, JPEG, GIF or BMP file. The content decides which, not the name. Transparent parts become white, and a
     * camera's JPEG is turned upright. A PNG's {@link Location} and size on paper are kept when the picture is saved again.
     *
     * @param file the file to read
     * @throws IllegalArgumentException if the file is not such a picture, or is damaged or cut short, or the picture is too large for
     *     memory or has more than 100 million pixels
     * @throws java.io.UncheckedIOException if the file cannot be read
     */
    public static Picture read(Path file) {
        return TextFile.reading(file, () -> {
            Picture picture = of(ImageFile.read(file)).alt("The picture in " + file.getFileName());
            Png.Notes notes = Png.Notes.NONE;
            Place place = null;
            try {
                notes = PngText.isPng(file) ? PngText.notesIn(file) : notes;
                place = notes.location() == null ? null : PngLocation.parse(notes.location());
            } catch (IllegalArgumentException unreadable) {
                // The pixels are whole, and worth having.
                notes = new Png.Notes(null, notes.pixelsPerMetre());
            }
            // A poster, or a picture that was cropped, is no longer just its location's view.
            Origin origin = place != null && place.columns() == picture.columns() && place.rows() == picture.rows()
                    ? new Origin(Location.from(place).view(), null)
                    : null;
            return new Picture(picture.raster, picture.words, origin, notes);
        });
    }

    static Samples samplesOf(View view) {
        return new Samples(Require.given("the view", view), view.samplesPerSide(), view.isParallel());
    }

    static Picture plain(Raster raster) {
        return new Picture(raster, new Words("", "", "A picture", ""), null, Png.Notes.NONE);
    }

    /** {@code again} draws the same picture for another view. */
    static Picture shaded(Samples samples, IntUnaryOperator shader, String description, Function<View, Picture> again) {
        Raster pixels = samples.pixels(shader);
        Raster kept = pixels.columns() * pixels.rows() > MAX_STORED_PIXELS ? pixels : stored(pixels);
        return new Picture(kept, new Words("", "", description, ""), new Origin(samples.view, again), Png.Notes.NONE);
    }

    /** The same picture, with the text of a location for any PNG of it. */
    Picture carrying(@Nullable String location) {
        return new Picture(raster, words, origin, new Png.Notes(location, notes.pixelsPerMetre()));
    }

    boolean carriesLocation() {
        return notes.location() != null;
    }

    /** Other pixels for the same figure, whose caption they already show. */
    Picture printed(Raster pixels, int pixelsPerMetre) {
        String alt = alt() + (caption().isEmpty() ? "" : ". " + caption());
        return new Picture(pixels, new Words("", alt, "", ""), null, new Png.Notes(notes.location(), pixelsPerMetre));
    }

    /**
     * The same picture, whose PNG will carry the {@link Location} of another, if that has one. Use it for a picture that you have made from a fractal's.
     *
     * @param other a picture of the Mandelbrot set or a Julia set
     */
    public Picture withLocationOf(Picture other) {
        return carrying(Require.given("the other picture", other).notes.location());
    }

    private static Raster stored(Raster computed) {
        int columns = computed.columns();
        int[] colors = Heap.ints(columns * computed.rows(), "this picture");
        Workers.share("Colouring", computed.rows(), Math.max(1, 16_384 / columns), () -> (from, to, checkStop) -> {
            for (int y = from; y < to; y++) {
                for (int x = 0; x < columns; x++) {
                    colors[y * columns + x] = computed.rgb(x, y);
                }
            }
        });
        return Raster.of(columns, computed.rows(), colors);
    }

    /** The number of pixels across. */
    public int columns() {
        return raster.columns();
    }

    /** The number of pixels down. */
    public int rows() {
        return raster.rows();
    }

    /**
     * A pixel's colour, as 0xRRGGBB.
     *
     * @param x the column, from 0 at the left
     * @param y the row, from 0 at the top
     * @throws IllegalArgumentException if the pixel is outside the picture
     */
    public int rgb(int x, int y) {
        Require.pixel(x, y, columns(), rows());
        return raster.rgb(x, y);
    }

    /**
     * The same picture, with these words beneath it.
     *
     * @param text the caption
     */
    public Picture caption(String text) {
        Require.given("the caption", text);
        return new Picture(raster, new Words(text, words.alt, words.description, words.warning), origin, notes);
    }

    /** The words beneath the picture, or an empty string if there are none. */
    public String caption() {
        return words.caption;
    }

    /**
     * The same picture, with these words for a reader who cannot see it.
     *
     * @param text a description of what can be seen
     */
    public Picture alt(String text) {
        Require.given("the alt text", text);
        return new Picture(raster, new Words(words.caption, text, words.description, words.warning), origin, notes);
    }

    /**
     * The words for a reader who cannot see the picture: the ones that you set, or else a description of what was
     * drawn.
     */
    public String alt() {
        return words.alt.isEmpty() ? words.description : words.alt;
    }

    /**
     * The same picture, with a warning that a notebook shows beside its caption.
     *
     * @param text the warning, or {@code ""} for none
     */
    public Picture warning(String text) {
        Require.given("the warning", text);
        return new Picture(raster, new Words(words.caption, words.alt, words.description, text), origin, notes);
    }

    /**
     * A warning if the picture may not show what you meant, such as one in which no point escaped, and otherwise an empty
     * {@code Optional}. A notebook shows it with the picture.
     */
    public Optional<String> warning() {
        return Optional.of(words.warning).filter(text -> !text.isEmpty());
    }

    /** The part of the plane that the picture shows, if it was made from a view. */
    public Optional<View> view() {
        return Optional.ofNullable(origin).map(Origin::view);
    }

    /**
     * The same pixels, marked as showing this part of the plane, so that they can have axes or follow a pointer.
     *
     * @param view the centre and width to use; the picture keeps its own columns and rows
     * @throws IllegalArgumentException if the view's anti-aliasing would make more than 100 million points
     */
    public Picture showing(View view) {
        return new Picture(raster, words, new Origin(view.pixels(columns(), rows()), null), Png.Notes.NONE);
    }

    /**
     * A larger copy of this picture, in which each pixel has become a square.
     *
     * @param factor the side of each square, in pixels
     * @throws IllegalArgumentException if the factor is less than 1, or the copy would have more than 100 million
     *     pixels
     */
    public Picture enlarge(int factor) {
        Require.between("the factor", factor, 1, (int) Math.sqrt((double) Require.MAX_PIXELS / columns() / rows()));
        Raster larger =
                Raster.computed(columns() * factor, rows() * factor, (x, y) -> raster.rgb(x / factor, y / factor));
        Picture enlarged = new Picture(larger, words, null, Png.Notes.NONE);
        return (origin == null ? enlarged : enlarged.showing(origin.view.blocks(1))).withLocationOf(this);
    }

    /**
     * A smaller copy of this picture, in which each square of pixels has become one pixel of their average colour. Rows and
     * columns that are left over are dropped.
     *
     * @param factor the side of each square, in pixels
     * @throws IllegalArgumentException if the factor is less than 1, or more than the picture's shorter side or 1,000
     */
    public Picture shrink(int factor) {
        Require.between("the factor", factor, 1, Math.min(1000, Math.min(columns(), rows())));
        int area = factor * factor;
        Raster smaller = Raster.computed(columns() / factor, rows() / factor, (x, y) -> {
            int red = 0;
            int green = 0;
            int blue = 0;
            for (int i = 0; i < area; i++) {
                int rgb = raster.rgb(x * factor + i % factor, y * factor + i / factor);
                red += Rgb.red(rgb);
                green += Rgb.green(rgb);
                blue += Rgb.blue(rgb);
            }
            return Rgb.of(red / area, green / area, blue / area);
        });
        return new Picture(stored(smaller), words, null, Png.Notes.NONE).withLocationOf(this);
    }

    /**
     * This picture drawn again with more pixels, for a sharper screen. One that cannot be drawn again, such as a
     * picture made from an array, comes back as it is.
     *
     * @param density how many times as many pixels each way, from 1 to 16
     * @throws IllegalArgumentException if the density is not from 1 to 16, or the picture would be too large
     */
    @Override
    public Picture picture(int density) {
        if (Require.density(density) == 1 || origin == null || origin.drawAgain == null) {
            return this;
        }
        Picture sharper = origin.drawAgain.apply(origin.view.denser(density));
        return new Picture(sharper.raster, words, sharper.origin, sharper.carriesLocation() ? sharper.notes : notes);
    }

    /**
     * Saves a PNG file, and returns its path. A Mandelbrot or Julia picture carries its {@link Location}. If the save
     * fails, a file that was there is left as it was. A file cannot show the {@link #warning()}, so that is printed. It has just the
     * picture's own pixels; for the caption too, save its {@link #poster}.
     *
     * @param file where to save, with a name that ends in .png
     * @throws IllegalArgumentException if the name ends in anything else
     * @throws java.io.UncheckedIOException if the file cannot be written
     */
    public Path save(Path file) {
        SafeFile.extension(file, ".png");
        warning().ifPresent(text -> System.err.println(file.getFileName() + ": " + text));
        return SafeFile.write(file, out -> Png.write(raster, notes, out));
    }

    /** This picture as the bytes of a PNG file. */
    public byte[] toPng() {
        return Png.encode(raster, notes);
    }

    /**
     * A copy of this picture as an image for Java's own graphics.
     *
     * @throws IllegalArgumentException if there is not enough memory for the copy
     */
    public BufferedImage toImage() {
        return raster.toImage();
    }

    Raster raster() {
        return raster;
    }

    /**
     * Whether the other picture has the same size and the same pixels, whatever the captions say.
     *
     * @param other the object to compare with
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Picture that
                && columns() == that.columns()
                && rows() == that.rows()
                && IntStream.range(0, columns() * rows()).allMatch(i -> colorAt(i) == that.colorAt(i));
    }

    @Override
    public int hashCode() {
        return IntStream.range(0, columns() * rows()).reduce(columns(), (hash, i) -> 31 * hash + colorAt(i));
    }

    private int colorAt(int index) {
        return raster.rgb(index % columns(), index / columns());
    }

    @Override
    public String toString() {
        return (words.caption.isEmpty() ? alt() : words.caption) + " (" + columns() + " × " + rows() + " pixels)"
                + warning().map(text -> " " + text).orElse("");
    }
}
