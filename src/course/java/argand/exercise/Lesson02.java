package argand.exercise;

import argand.Complex;
import argand.Palette;
import argand.Picture;
import argand.Pixel;
import argand.Rgb;
import argand.View;
import argand.internal.check.Require;
import argand.plot.Diagram;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The checks for the exercises in lesson 2, Pixels to points. */
public final class Lesson02 {
    /** Your function from a pixel to its place in the array. */
    @FunctionalInterface
    public interface Index {
        /**
         * Where a pixel is in a picture's array.
         *
         * @param x the column, from 0 at the left
         * @param y the row, from 0 at the top
         * @param columns the picture's width in pixels
         */
        int apply(int x, int y, int columns);
    }

    /** Your function from a pixel to a point. */
    @FunctionalInterface
    public interface Mapping {
        /**
         * The point that a pixel stands for.
         *
         * @param x the column, from 0 at the left
         * @param y the row, from 0 at the top
         * @param columns the number of pixels across
         * @param rows the number of pixels down
         * @param center the point in the middle of the picture
         * @param width how many units the picture covers, from left to right
         */
        Complex apply(int x, int y, int columns, int rows, Complex center, double width);
    }

    /** Your function that colours every pixel. */
    @FunctionalInterface
    public interface Painter {
        /**
         * The colour of each pixel's point, in reading order: red is its real part, green its imaginary part, and blue its modulus.
         *
         * @param columns the number of pixels across
         * @param rows the number of pixels down
         * @param center the point in the middle of the picture
         * @param width how many units the picture covers, from left to right
         */
        int[] apply(int columns, int rows, Complex center, double width);
    }

    private Lesson02() {}

    /**
     * Checks the exercise "Unpack".
     *
     * @param green your function from a colour 0xRRGGBB to its amount of green, from 0 to 255
     */
    public static Verdict checkGreen(IntUnaryOperator green) {
        return Problem.<IntUnaryOperator>solvedBy(Rgb::green)
                .tryOn(
                        List.of(0x102030, 0xFFBE3B, 0x00FF00, 0xFF00FF, 0x1A4FA0, 0xC0FFEE, 0x7B81D5),
                        rgb -> "0x%06X ".formatted(rgb) + new Answers.Shade(rgb).channels(),
                        IntUnaryOperator::applyAsInt)
                .mistake(rgb -> rgb >> 8, "The red byte is still there, to the left of the green one.")
                .mistake(rgb -> rgb & 0xFF00, "That is the right byte, but it has not been shifted down.")
                .drawn(f -> Picture.paint(Figures.SQUARE, z -> Rgb.of(0, f.applyAsInt(PaintedPlane.shade(z)), 0))
                        .caption("The green in the painted plane"))
                .check(green);
    }

    /**
     * Checks the exercise "Grey for the web".
     *
     * @param grayHex your function from a level of 0 to 255 to that grey as a web page writes it, so that 128 gives
     *     {@code "#808080"}
     */
    public static Verdict checkGrayHex(IntFunction<String> grayHex) {
        return Problem.<IntFunction<String>>solvedBy(level -> Rgb.hex(Rgb.of(level, level, level)))
                .tryOn(List.of(128, 255, 10, 0, 9, 15, 16, 17, 200), level -> "level " + level, IntFunction::apply)
                .mistake(
                        level -> "#" + Integer.toHexString(level).repeat(3),
                        "Levels under 16 need a leading 0. Without it a browser reads #aaa as #aaaaaa, which is far too bright.")
                .drawn(f -> {
                    int[] ramp = IntStream.range(0, 256)
                            .map(level ->
                                    Palette.parse(f.apply(level) + " #000").at(0))
                            .toArray();
                    return Picture.ofPixels(256, 48, (x, y) -> ramp[x]).caption("Your greys, as a browser reads them");
                })
                .check(grayHex);
    }

    /**
     * Checks the exercise "The mapping".
     *
     * @param pointAt your function from {@code (x, y, columns, rows, center, width)} to the point that the pixel stands for
     */
    public static Verdict checkMapping(Mapping pointAt) {
        Problem<Mapping> problem = Problem.showingItsWorking(working -> (x, y, columns, rows, center, width) -> {
            Complex point = View.of(center, width).pixels(columns, rows).pointAt(x, y);
            working.put("pixelSize", width / columns);
            return point;
        });
        for (Scene scene : List.of(
                new Scene(200, 200, Complex.ZERO, 4, 0),
                new Scene(400, 200, Complex.of(1, 0.5), 2, 0),
                new Scene(15, 25, Complex.of(-0.75, -2), 3, 0))) {
            problem.tryOn(
                    List.of(new Pixel(0, 0), new Pixel(13, 0), new Pixel(4, 21)),
                    p -> "pixel " + p + " of " + scene,
                    (f, p) -> f.apply(p.x(), p.y(), scene.columns(), scene.rows(), scene.center(), scene.width()));
        }
        return problem.diagnosedBy(f -> MappingFaults.in(f, 0))
                .drawn(Lesson02::corners)
                .check(pointAt);
    }

    /** So few pixels that half of one shows. */
    private static Picture corners(Mapping mapping) {
        View small = View.of(Complex.of(0.5, 0.25), 2.5).pixels(5, 3);
        List<Complex> points = IntStream.range(0, 15)
                .mapToObj(i -> mapping.apply(i % 5, i / 5, 5, 3, small.center(), small.width()))
                .toList();
        return Diagram.of(small.width(4).pixels(240, 190))
                .frame(small, "5 × 3 pixels")
                .path(points, "(0, 0)")
                .caption("The point of each pixel, in reading order")
                .alt("A frame, with a zigzag of dots that starts at its top left corner when the mapping is right")
                .picture();
    }

    /**
     * Checks the exercise "Every pixel".
     *
     * @param paint your function from {@code (columns, rows, center, width)} to the array of colours
     */
    public static Verdict checkPaint(Painter paint) {
        Require.given("your function", paint);
        return EarlyVerdict.caughtFrom(() -> PaintedPlane.check(paint));
    }

    /**
     * Checks the exercise "Find the pixel".
     *
     * @param index your function from {@code (x, y, columns)} to the pixel's place in the array
     */
    public static Verdict checkIndex(Index index) {
        List<Pixel> pixels =
                List.of(new Pixel(7, 2), new Pixel(0, 0), new Pixel(4, 0), new Pixel(0, 1), new Pixel(9, 5));
        return Problem.<Index>solvedBy((x, y, columns) -> y * columns + x)
                .tryOn(pixels, p -> "pixel " + p + " with 10 columns", (f, p) -> f.apply(p.x(), p.y(), 10))
                .tryOn(pixels, p -> "pixel " + p + " with 16 columns", (f, p) -> f.apply(p.x(), p.y(), 16))
                .startsAs(
                        (x, y, columns) -> x + y,
                        "In this code, going down one row moves only one place along the array.")
                .mistake((x, y, columns) -> x * columns + y, "x and y are swapped. It is y that counts the whole rows.")
                .term("x", (x, y, columns) -> x)
                .term("y × columns", (x, y, columns) -> y * columns)
                .drawn(f -> Picture.ofPixels(10, 10, (x, y) -> Palette.SUNRISE.at(f.apply(x, y, 10) / 130.0))
                        .enlarge(18)
                        .caption("Each pixel, coloured by the index that your code gives it")
                        .alt("Ten rows, each a little different in colour from the row above"))
                .check(index);
    }

    /**
     * Checks the exercise "A first try".
     *
     * @param upright your function from a pixel {@code (x, y)} of a 200 × 200 picture to its point, from −2 to 2 both
     *     ways
     */
    public static Verdict checkUpright(BiFunction<Integer, Integer, Complex> upright) {
        List<Pixel> pixels =
                List.of(new Pixel(0, 0), new Pixel(100, 100), new Pixel(13, 0), new Pixel(46, 166), new Pixel(199, 75));
        return Problem.<BiFunction<Integer, Integer, Complex>>solvedBy(Figures.SQUARE::pointAt)
                .tryOn(pixels, p -> "pixel " + p, (f, p) -> f.apply(p.x(), p.y()))
                .startsAs(
                        (x, y) -> Figures.SQUARE.pointAt(x, y).conjugate(),
                        "The disc is in the lower half of the picture.")
                .drawn(f -> Picture.ofPixels(
                                200,
                                200,
                                (x, y) -> f.apply(x, y).minus(Complex.I).abs() < 0.6 ? 0xFFBE3B : 0x14204A)
                        .caption("A disc around i, through your mapping")
                        .alt("A gold disc on navy"))
                .check(upright);
    }
}
