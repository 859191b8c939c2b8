package argand.exercise;

import argand.Complex;
import argand.Fractal;
import argand.View;
import argand.plot.Tables;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/** The checks for the exercises in lesson 11, Experiments. */
public final class Lesson11 {
    private Lesson11() {}

    /**
     * Checks the exercise "Area".
     *
     * @param area your function from {@code (pixels, view)} to the area, on the plane, of that many of the view's
     *     pixels
     */
    public static Verdict checkArea(ToDoubleBiFunction<Integer, View> area) {
        IntUnaryOperator unescaped =
                limit -> Fractal.mandelbrot().limit(limit).render(Figures.HOME).unescaped();
        return Problem.<ToDoubleBiFunction<Integer, View>>solvedBy(
                        (pixels, view) -> pixels * view.spacing() * view.spacing())
                .tryOn(
                        List.of(Figures.SQUARE.pixels(8, 8), Figures.SQUARE.pixels(40, 10), Figures.HOME),
                        view -> "12 pixels in the view with " + view,
                        (f, view) -> f.applyAsDouble(12, view))
                .tryOn(
                        List.of(5),
                        n -> n + " pixels in the view with " + Figures.SQUARE,
                        (f, n) -> f.applyAsDouble(n, Figures.SQUARE))
                .mistake(
                        (pixels, view) -> pixels * view.spacing(),
                        "That is a length. A pixel's area is its side squared.")
                .mistake(
                        (pixels, view) -> pixels * view.spacing() * view.width() / view.rows(),
                        "Pixels are square: the view's height is not its width.")
                .mistake(
                        (pixels, view) -> Math.pow(pixels * view.spacing(), 2),
                        "You square the number of pixels too. Square only the side of one.")
                .mistake(
                        (pixels, view) -> view.spacing() * view.spacing(),
                        "That is one pixel. Multiply by how many there are.")
                .mistake(
                        (pixels, view) -> pixels * view.spacing() * 2,
                        "You double the side. A pixel's area is its side times itself.")
                .mistake(
                        (pixels, view) -> pixels * view.width() * view.height(),
                        "That is the area of the whole view. One pixel's side is view.spacing().")
                .mistake(
                        (pixels, view) -> pixels * view.width() * view.width(),
                        "view.width() is the whole picture. One pixel's side is view.spacing().")
                .mistake(
                        (pixels, view) -> pixels / (view.spacing() * view.spacing()),
                        "You divide by a pixel's area. Multiply by it.")
                .mistake(
                        (pixels, view) -> (double) pixels / (view.columns() * view.rows()),
                        "That is their share of the picture, and not an area on the plane.")
                .illustrated(f -> Figures.chart(
                        "limit", "area", 5, 40, limit -> f.applyAsDouble(unescaped.applyAsInt(limit), Figures.HOME)))
                .check(area);
    }

    /**
     * Checks the exercise "The mean from a histogram".
     *
     * @param meanCount your function from a table with the columns count and pixels to the mean count of all those
     *     pixels
     */
    public static Verdict checkMeanCount(ToDoubleFunction<Table> meanCount) {
        List<int[][]> histograms =
                List.of(new int[][] {{1, 5}, {3, 1}}, new int[][] {{2, 3, 10}, {4, 2, 1}}, new int[][] {
                    {4, 6, 7, 20}, {9, 5, 2, 1}
                });
        return Problem.<ToDoubleFunction<Table>>solvedBy(
                        table -> total(table) / pixels(table).sum())
                .tryOn(
                        histograms,
                        h -> "counts " + Arrays.toString(h[0]) + " with pixels " + Arrays.toString(h[1]),
                        (f, h) -> f.applyAsDouble(
                                Table.create(IntColumn.create("count", h[0]), IntColumn.create("pixels", h[1]))))
                .mistake(
                        table -> counts(table).mean(),
                        "That gives every row the same say. A count should weigh as much as its pixels.")
                .mistake(
                        table -> pixels(table).mean(),
                        "That is the mean of the pixels column. You need the mean count.")
                .mistake(Lesson11::total, "That is the total of all the counts. Divide it by the number of pixels.")
                .mistake(
                        table -> total(table) / table.rowCount(),
                        "You divide by the number of rows. Divide by the number of pixels.")
                .mistake(
                        table -> total(table) / counts(table).sum(),
                        "You divide by the sum of the counts. Divide by the number of pixels.")
                .mistake(
                        table -> counts(table).sum() / pixels(table).sum(),
                        "You add each count once. It occurs as many times as it has pixels, so multiply first.")
                .mistake(
                        table -> counts(table).getInt(table.rowCount() - 1),
                        "Only the last row counts. Add each row to the totals, with +=.")
                .mistake(table -> counts(table).getInt(0), "Only the first row counts. Is the return inside the loop?")
                .illustrated(f -> Figures.chart(
                                "n", "mean count at a width of 10⁻ⁿ", 0, 12, n -> f.applyAsDouble(diveAtI(n)))
                        .caption("Your mean, on a dive at i"))
                .check(meanCount);
    }

    /**
     * Checks the exercise "Celtic".
     *
     * @param step your function from {@code (z, c)} to the next z of the Celtic fractal, as the exercise describes it
     */
    public static Verdict checkCeltic(BinaryOperator<Complex> step) {
        return Problem.solvedBy(adding((z, square) -> foldRe(square)))
                .tryOn(
                        TrialPoints.pairs(30, "i and 0", "1-2i and -4"),
                        p -> "z = " + p.a() + " and c = " + p.b(),
                        (f, p) -> f.apply(p.a(), p.b()))
                .mistake((z, c) -> foldRe(z).squared().plus(c), "You fold before squaring. This one squares first.")
                .mistake(
                        (z, c) -> foldRe(z.squared().plus(c)),
                        "You fold after adding c. Fold the square alone, and then add.")
                .mistake(Loops::step, "That is still the Mandelbrot step. Make the real part of the square positive.")
                .mistake((z, c) -> foldRe(z).plus(c), "z is never squared.")
                .mistake(
                        adding((z, square) -> Complex.of(Math.abs(square.re()), Math.abs(square.im()))),
                        "You fold both parts. Leave the imaginary one as it is.")
                .mistake(
                        adding((z, square) -> Complex.of(square.re(), Math.abs(square.im()))),
                        "You fold the imaginary part. It is the real one that is made positive.")
                .mistake(
                        adding((z, square) -> Complex.of(-square.re(), square.im())),
                        "A minus changes the sign every time. Math.abs changes it only if it is negative.")
                .mistake(
                        adding((z, square) -> Complex.of(square.abs(), square.im())),
                        "That is the modulus of the square. You need Math.abs of its real part.")
                .mistake(
                        adding((z, square) -> Complex.of(Math.abs(square.re()), z.im())),
                        "Your imaginary part comes from z. Take it from the square.")
                .mistake(
                        adding((z, square) -> Complex.of(Math.abs(z.re()), square.im())),
                        "Your real part comes from z. Take it from the square.")
                .mistake(
                        (z, c) -> foldRe(z.squared()).plus(c.conjugate()),
                        "You mirror c. That was only to turn the ship the right way up.")
                .term("c", (z, c) -> c)
                .drawn(f ->
                        Fractal.of(f).limit(60).draw(Figures.HOME.width(4.8)).caption("Your fractal"))
                .check(step);
    }

    private static Table diveAtI(int depth) {
        return Tables.histogram(Fractal.mandelbrot()
                .render(View.of(Complex.I, Math.pow(10, -depth)).pixels(40, 40)));
    }

    private static double total(Table histogram) {
        return counts(histogram).multiply(pixels(histogram)).sum();
    }

    private static IntColumn counts(Table histogram) {
        return histogram.intColumn("count");
    }

    private static IntColumn pixels(Table histogram) {
        return histogram.intColumn("pixels");
    }

    /** The step that adds c to something made from z and its square. */
    private static BinaryOperator<Complex> adding(BinaryOperator<Complex> folded) {
        return (z, c) -> folded.apply(z, z.squared()).plus(c);
    }

    private static Complex foldRe(Complex z) {
        return Complex.of(Math.abs(z.re()), z.im());
    }
}
