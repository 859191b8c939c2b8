package argand.exercise;

import argand.Complex;
import argand.Palette;
import argand.Picture;
import argand.Pixel;
import argand.Rgb;
import argand.View;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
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
    public interface ToPoint {
        /**
         * The point that a pixel stands for, in a view with centre 0 and width 4.
         *
         * @param x the column, from 0 at the left
         * @param y the row, from 0 at the top
         * @param columns the picture's width in pixels
         * @param rows the picture's height in pixels
         */
        Complex apply(int x, int y, int columns, int rows);
    }

    /** Your function from a point to a pixel. */
    @FunctionalInterface
    public interface ToPixel {
        /**
         * The pixel that covers a point, in a view with centre 0 and width 4.
         *
         * @param z the point
         * @param columns the picture's width in pixels
         * @param rows the picture's height in pixels
         */
        Pixel apply(Complex z, int columns, int rows);
    }

    private static final View WIDE = Kit.SQUARE.pixels(240, 120);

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
                        rgb -> String.format(
                                Locale.ROOT,
                                "0x%06X (red %d, green %d, blue %d)",
                                rgb,
                                Rgb.red(rgb),
                                Rgb.green(rgb),
                                Rgb.blue(rgb)),
                        IntUnaryOperator::applyAsInt)
                .mistake(rgb -> rgb >> 8, "The red byte is still there, to the left of the green one.")
                .mistake(rgb -> rgb & 0xFF00, "That is the right byte, but it has not been shifted down.")
                .mistake(Rgb::red, "That is the red byte. Green is the middle one, 8 bits from the right.")
                .mistake(Rgb::blue, "That is the blue byte. Shift the green one down before you keep the last byte.")
                .mistake(rgb -> rgb << 8, "<< moves the bytes to the left. Use >> to move green down.")
                .mistake(
                        rgb -> 0, "Nothing is left. Shift to the right, by one byte, and only then keep the last byte.")
                .mistake(rgb -> rgb >> 1 & 0xFF, "A shift counts bits, and one byte is 8 of them.")
                .mistake(rgb -> rgb >> 2 & 0xFF, "A shift counts bits, and two hexadecimal digits are 8 of them.")
                .mistake(rgb -> rgb >> 4 & 0xFF, "A shift of 4 is one hexadecimal digit. A byte is two of them.")
                .mistake(rgb -> rgb >> 8 & 0xF, "& 0xF keeps one hexadecimal digit. A byte is two of them.")
                .mistake(rgb -> rgb >> 8 & 0xFF00, "After the shift, green is the last byte, so keep that one.")
                .mistake(rgb -> rgb >> 8 | 0xFF, "| joins bytes together. It is & that keeps one.")
                .mistake(
                        rgb -> (rgb >> 8) % 255,
                        "A byte has 256 values, from 0 to 255, so the remainder must be by 256.")
                .mistake(
                        rgb -> rgb / 255 % 255,
                        "A byte has 256 values, from 0 to 255, so the remainder must be by 256.")
                .mistake(rgb -> rgb / 255 % 256, "A byte has 256 values, from 0 to 255, so divide by 256.")
                .mistake(
                        rgb -> rgb >> 8 << 8,
                        "Shifting back left does not push red off, since an int has four bytes. Keep the last byte with &.")
                .drawn(f -> Picture.paint(Kit.SQUARE, z -> Rgb.of(0, f.applyAsInt(painted(z)), 0))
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
                .mistake(
                        level -> "#" + twoDigits(level),
                        "That is one channel. A grey has the same two digits three times: red, green and blue.")
                .mistake(
                        level -> "#" + Integer.toHexString(level),
                        "That is one channel. A grey has the same two digits three times: red, green and blue.")
                .mistake(
                        level -> "#" + twoDigits(level).repeat(2),
                        "That is two channels. There are three: red, green and blue.")
                .mistake(level -> twoDigits(level).repeat(3), "The # at the front is missing.")
                .mistake(
                        level -> Integer.toHexString(level).repeat(3),
                        "The # at the front is missing, and levels under 16 need a leading 0.")
                .mistake(
                        level -> "0x" + twoDigits(level).repeat(3),
                        "0x is how Java starts such a number. A web page starts it with #.")
                .mistake(level -> ("#" + twoDigits(level)).repeat(3), "There is only one #, at the front.")
                .mistake(
                        level -> "#" + String.valueOf(level).repeat(3),
                        "Those are decimal digits. Integer.toHexString gives hexadecimal ones.")
                .mistake(
                        level -> "#" + (Integer.toHexString(level) + (level < 16 ? "0" : "")).repeat(3),
                        "The 0 goes in front of a single digit. After it, 0a would become a0.")
                .mistake(
                        level -> padded(level, level < 10),
                        "A level has one hexadecimal digit up to 15, and not only up to 9.")
                .mistake(
                        level -> padded(level, level < 15),
                        "You are off by one: 15 is f, which still needs a leading 0.")
                .mistake(
                        level -> padded(level, level <= 16),
                        "You are off by one: 16 is 10, which has two digits already.")
                .mistake(level -> padded(level, true), "You put a 0 before every level. Only a single digit needs one.")
                .mistake(
                        level -> "#" + Integer.toHexString(level * 0x010101),
                        "Levels under 16 need a leading 0, so that there are always six digits.")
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
     * @param pointAt your function from {@code (x, y, columns, rows)} to the point that the pixel stands for, in a view
     *     with centre 0 and width 4
     */
    public static Verdict checkPointAt(ToPoint pointAt) {
        List<Pixel> pixels = List.of(
                new Pixel(0, 0), new Pixel(200, 100), new Pixel(250, 30), new Pixel(399, 199), new Pixel(13, 166));
        return withOneTakenOff(Problem.solvedBy(Lesson02::pointAt))
                .tryOn(pixels, p -> "pixel " + p + " of 400 × 200", (f, p) -> f.apply(p.x(), p.y(), 400, 200))
                .tryOn(
                        pixels.subList(0, 1),
                        p -> "pixel " + p + " of 100 × 300",
                        (f, p) -> f.apply(p.x(), p.y(), 100, 300))
                .tryOn(pixels.subList(0, 1), p -> "pixel " + p + " of 5 × 3", (f, p) -> f.apply(p.x(), p.y(), 5, 3))
                .mistake((x, y, w, h) -> pointAt(x, y, w, h).plus(halfPixels(w % 2, h % 2, w)), halved("columns"))
                .mistake((x, y, w, h) -> pointAt(x, y, w, h).plus(halfPixels(w % 2, 0, w)), halved("columns"))
                .mistake((x, y, w, h) -> pointAt(x, y, w, h).plus(halfPixels(0, h % 2, w)), halved("rows"))
                .mistake((x, y, w, h) -> pointAt(x, y, w, h).conjugate(), Kit.NOT_FLIPPED)
                .mistake((x, y, w, h) -> pointAt(x, y, h, w), Kit.SWAPPED)
                .mistake((x, y, w, h) -> Complex.of((x - h / 2.0) * 4 / w, -(y - w / 2.0) * 4 / w), Kit.SWAPPED)
                .mistake(
                        (x, y, w, h) -> Complex.of((x - w / 2.0) * 4 / w, -(y - h / 2.0) * 4 / h),
                        "The picture is stretched. Use one scale, 4 / columns, in both directions.")
                .mistake(
                        (x, y, w, h) -> Complex.of(
                                Kit.whole((x - Kit.whole(w, 2)) * 4, w), Kit.whole(-(y - Kit.whole(h, 2)) * 4, w)),
                        Kit.INTEGER_DIVISION)
                .mistake(
                        (x, y, w, h) -> Complex.ZERO,
                        "Everything comes out as 0, as it does with 4 / columns. " + Kit.INTEGER_DIVISION)
                .mistake(
                        (x, y, w, h) -> Complex.of(x, -y).times(4.0 / w),
                        "You measure from the top left corner. Measure from the middle of the picture.")
                .mistake(
                        (x, y, w, h) -> Complex.of(x, y).times(4.0 / w),
                        "You measure from the top left corner. Measure from the middle of the picture, and flip y.")
                .mistake(
                        (x, y, w, h) -> Complex.of(x - w / 2.0, h / 2.0 - y),
                        "That is still in pixels. Multiply by the size of one pixel.")
                .mistake(
                        (x, y, w, h) -> pointAt(x, y, w, h).times((double) w / h),
                        "One pixel is the width divided by the columns, and not by the rows.")
                .mistake(
                        (x, y, w, h) -> Complex.of(x - w / 2.0, h / 2.0 - y).times(w / 4.0),
                        "Your scale is upside down. One pixel is 4.0 / columns.")
                .mistake(
                        (x, y, w, h) -> Complex.of(x - w / 2.0, h / 2.0 - y).times(4),
                        "You multiply by the width, but do not divide by the columns.")
                .mistake(
                        (x, y, w, h) -> Complex.of(x - 100, 100 - y).times(4.0 / 200),
                        "That is for 200 × 200 pixels alone. Use columns and rows.")
                .mistake(
                        (x, y, w, h) -> Complex.of(x - 100, 100 - y).times(4.0 / w),
                        "The middle is at 100 only in a picture of 200. Use half the columns and half the rows.")
                .mistake(
                        (x, y, w, h) -> Complex.of(x - w / 2.0, h / 2.0 - y).times(4.0 / 200),
                        "A pixel is 4 / 200 wide only in a picture of 200. Use the columns.")
                .mistake(
                        (x, y, w, h) -> Complex.of(x - w / 2.0, w / 2.0 - y).times(4.0 / w),
                        "The top edge is at 2i only in a square picture. The middle row is half the rows down.")
                .mistake(
                        (x, y, w, h) -> Complex.of(x - w, h - y).times(4.0 / w),
                        "You measure from the far corner. The middle is half the columns and half the rows in.")
                .mistake(
                        (x, y, w, h) -> Complex.of(x - w / 2.0, -y - h / 2.0).times(4.0 / w),
                        "The minus is on y alone. It must flip the whole distance from the middle row.")
                .mistake(
                        (x, y, w, h) -> Complex.of(x - 2, -(y - h * 2.0 / w)),
                        "Only the middle is being scaled. Put brackets round each subtraction.")
                .mistake(
                        (x, y, w, h) -> pointAt(x, y, w, h).plus(halfPixels(1, 1, w)),
                        "That is the middle of the pixel. Here a pixel stands for its top left corner, so it needs no + 0.5 and no columns - 1.")
                .mistake(
                        (x, y, w, h) -> Complex.of(x - 180, 100 - y).times(4.0 / w),
                        "The middle is at (180, 100) only in one picture. Use half the columns and half the rows.")
                .drawn(f -> Picture.ofPixels(240, 120, (x, y) -> painted(f.apply(x, y, 240, 120)))
                        .caption("The plane, painted through your mapping"))
                .check(pointAt);
    }

    /** A learner may take 1 off either size, in the middle or in the scale, and any of these together. */
    private static Problem<ToPoint> withOneTakenOff(Problem<ToPoint> problem) {
        for (int inScale : List.of(0, 1)) {
            for (int inMiddle : List.of(0, 1)) {
                boolean offColumns = inScale + inMiddle > 0;
                problem.sharedMistake(
                        (x, y, w, h) -> Complex.of(
                                (x - (w - inMiddle) / 2.0) * 4 / (w - inScale), (0.5 - y / (h - 1.0)) * 4 * h / w),
                        oneTakenOff(offColumns, true));
                // Flipping with rows - 1 - y moves the middle as far as taking 2 off would.
                for (int offRows : offColumns ? List.of(0, 1, 2) : List.of(1, 2)) {
                    problem.sharedMistake(
                            (x, y, w, h) -> Complex.of(x - (w - inMiddle) / 2.0, (h - offRows) / 2.0 - y)
                                    .times(4.0 / (w - inScale)),
                            oneTakenOff(offColumns, offRows > 0));
                }
            }
        }
        return problem;
    }

    private static String oneTakenOff(boolean offColumns, boolean offRows) {
        return "Those are the results of using "
                + (offColumns && offRows ? "columns - 1 and rows - 1" : offColumns ? "columns - 1" : "rows - 1")
                + ". The picture reaches to the far edge of its last pixel, so take nothing off its size.";
    }

    private static Complex halfPixels(int right, int down, int columns) {
        return Complex.of(right, -down).times(2.0 / columns);
    }

    private static String halved(String size) {
        return "With an odd size, " + size + " / 2 is half a pixel out. " + Kit.INTEGER_DIVISION;
    }

    /**
     * Checks the exercise "And back".
     *
     * @param pixelOf your function from {@code (z, columns, rows)} to the pixel that covers z, in a view with centre 0
     *     and width 4
     */
    public static Verdict checkPixelOf(ToPixel pixelOf) {
        List<Complex> points = Kit.points(
                0,
                "1.0025+0.4975i",
                "0.0025-0.0025i",
                "-0.4975-0.7525i",
                "1.9075+0.8925i",
                "-1.2325+0.1175i",
                "0.3375-0.6825i");
        return Problem.<ToPixel>solvedBy(Lesson02::pixelOf)
                .tryOn(points, z -> "z = " + z + " in 400 × 200", (f, z) -> f.apply(z, 400, 200))
                .tryOn(Kit.points(0, "0.01+0.99i"), z -> "z = " + z + " in 100 × 300", (f, z) -> f.apply(z, 100, 300))
                .mistake(
                        (z, w, h) -> pixelOf(z.plus(Complex.of(2.0 / w, -2.0 / w)), w, h),
                        "That finds the nearest corner. A pixel covers the square to the right of and below its own, so round down.")
                .mistake((z, w, h) -> pixelOf(z.conjugate(), w, h), Kit.NOT_FLIPPED)
                .mistake(
                        (z, w, h) -> new Pixel((int) (z.re() * w / 4 + h / 2.0), (int) (w / 2.0 - z.im() * w / 4)),
                        Kit.SWAPPED)
                .mistake(
                        (z, w, h) -> new Pixel((int) (w / 2.0 + z.re() * w / 4), (int) (h / 2.0 - z.im() * h / 4)),
                        "You use two scales. One pixel is 4.0 / columns, both across and down.")
                .mistake(
                        (z, w, h) -> new Pixel((int) Math.floor(z.re() * w / 4), (int) Math.floor(-z.im() * w / 4)),
                        "That measures from the middle. Add half the columns and half the rows.")
                .mistake(
                        (z, w, h) -> new Pixel((int) (z.re() * w / 4), (int) (-z.im() * w / 4)),
                        "That measures from the middle. Add half the columns and half the rows.")
                .mistake(
                        (z, w, h) -> new Pixel((int) (z.re() * w / 4) + w / 2, h / 2 - (int) (z.im() * w / 4)),
                        "You drop the fraction too early. Add the middle first, and round down last of all.")
                .mistake(
                        (z, w, h) -> pixelOf(z.times(16.0 / w / w), w, h),
                        "You multiply by the size of a pixel. To go back, divide by it.")
                .mistake(
                        (z, w, h) -> pixelOf(z.times(4.0 / w), w, h),
                        "You never turn units into pixels. Divide by the size of one pixel.")
                .mistake(
                        (z, w, h) -> pixelOf(Complex.of((int) z.re(), (int) z.im()), w, h),
                        "(int) cuts only the number straight after it. Put brackets round the whole sum.")
                .mistake(
                        (z, w, h) -> new Pixel((int) (w / 2.0 + z.re() * w / 4), (int) (w / 2.0 - z.im() * w / 4)),
                        "The middle row is half the rows down, and not half the columns.")
                .mistake(
                        (z, w, h) -> new Pixel(
                                (int) ((z.re() + w / 2.0) / (4.0 / w)), (int) ((h / 2.0 - z.im()) / (4.0 / w))),
                        "You add the middle, which is in pixels, to a number in units. Divide by the pixel's size first.")
                .mistake(
                        (z, w, h) -> new Pixel(
                                pixelOf(z, w, h).x(),
                                -pixelOf(z.conjugate(), w, h).y()),
                        "You flip the middle too. Flip only the imaginary part, and then add the middle.")
                .mistake(
                        (z, w, h) -> new Pixel(
                                (int) Math.floor(z.re() * w / 4 + h / 2.0), (int) Math.floor(w / 2.0 - z.im() * w / 4)),
                        Kit.SWAPPED)
                .drawn(f -> {
                    Set<Pixel> lit = IntStream.range(0, 3000)
                            .mapToObj(n -> f.apply(Complex.polar(n / 3200.0, n / 120.0), WIDE.columns(), WIDE.rows()))
                            .collect(Collectors.toSet());
                    return Picture.ofPixels(
                                    WIDE.columns(),
                                    WIDE.rows(),
                                    (x, y) -> lit.contains(new Pixel(x, y)) ? 0xFFBE3B : 0x14204A)
                            .caption("A spiral, plotted by your code");
                })
                .check(pixelOf);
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
                .startsAs((x, y, columns) -> x + y, "Going down one row moves only one place along the array.")
                .mistake((x, y, columns) -> x * columns + y, "x and y are swapped. It is y that counts the whole rows.")
                .mistake((x, y, columns) -> y * 10 + x, "A row is 10 long only in this picture. Use columns.")
                .mistake(
                        (x, y, columns) -> x * y,
                        "x × y is the area of a rectangle. Each row above you is a whole row of columns pixels.")
                .mistake(
                        (x, y, columns) -> x * y + columns,
                        "It is the columns that are multiplied by y, and x that is added.")
                .mistake(
                        (x, y, columns) -> (x + y) * columns,
                        "x is multiplied too. Only the whole rows are columns long.")
                .mistake((x, y, columns) -> x + y + columns, "You add one row. There are y of them, so multiply.")
                .mistake((x, y, columns) -> x * y * columns, "You multiply by x. The x more pixels are added.")
                .mistake(
                        (x, y, columns) -> (y - 1) * columns + x,
                        "You are off by one row. Rows count from 0, so there are exactly y above row y.")
                .mistake(
                        (x, y, columns) -> (y + 1) * columns + x,
                        "You are off by one row. Rows count from 0, so there are exactly y above row y.")
                .mistake(
                        (x, y, columns) -> y * (columns - 1) + x,
                        "You are off by one: a row has exactly columns pixels.")
                .term("x", (x, y, columns) -> x)
                .term("y × columns", (x, y, columns) -> y * columns)
                .drawn(f -> Picture.ofPixels(10, 10, (x, y) -> Palette.SUNRISE.at(f.apply(x, y, 10) / 130.0))
                        .enlarge(18)
                        .caption("Each pixel, coloured by the index that your code gives it"))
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
        return Problem.<BiFunction<Integer, Integer, Complex>>solvedBy(Kit.SQUARE::pointAt)
                .tryOn(pixels, p -> "pixel " + p, (f, p) -> f.apply(p.x(), p.y()))
                .startsAs((x, y) -> Kit.SQUARE.pointAt(x, y).conjugate(), Kit.NOT_FLIPPED)
                .mistake(
                        (x, y) -> Complex.of(100 - x, y - 100).times(0.02),
                        "You have flipped left and right. It is up and down that are wrong.")
                .mistake(
                        (x, y) -> Complex.of(100 - x, 100 - y).times(0.02),
                        "You have flipped both ways. Left and right were fine.")
                .mistake(
                        (x, y) -> Complex.of(x - 100, -y - 100).times(0.02),
                        "The minus is on y alone. It must flip the whole distance from the middle row.")
                .mistake(
                        (x, y) -> Complex.of(x - 100, y + 100).times(0.02),
                        "That moves the picture, but does not flip it. As y grows, the imaginary part must fall.")
                .mistake(
                        (x, y) -> Complex.of(y - 100, x - 100).times(0.02),
                        "Swapping x and y turns the picture over on its diagonal. Flip only up and down.")
                .mistake(
                        (x, y) -> Complex.of(x - 100, Math.abs(y - 100)).times(0.02),
                        "Math.abs puts every point above the axis. The lower half must be negative.")
                .drawn(f -> Picture.ofPixels(
                                200,
                                200,
                                (x, y) -> f.apply(x, y).minus(Complex.I).abs() < 0.6 ? 0xFFBE3B : 0x14204A)
                        .caption("A disc about i, through your mapping"))
                .check(upright);
    }

    private static String twoDigits(int level) {
        return Rgb.hex(level).substring(5);
    }

    private static String padded(int level, boolean withZero) {
        return "#" + ((withZero ? "0" : "") + Integer.toHexString(level)).repeat(3);
    }

    private static Complex pointAt(int x, int y, int columns, int rows) {
        return WIDE.pixels(columns, rows).pointAt(x, y);
    }

    private static Pixel pixelOf(Complex z, int columns, int rows) {
        return WIDE.pixels(columns, rows).pixelOf(z);
    }

    private static int painted(Complex z) {
        return Rgb.ofFractions(z.re(), z.im(), z.abs());
    }
}
