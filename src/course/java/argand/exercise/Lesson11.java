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
        return Problem.<ToDoubleFunction<Table>>solvedBy(table -> table.intColumn("count")
                                .multiply(table.intColumn("pixels"))
                                .sum()
                        / table.intColumn("pixels").sum())
                .tryOn(
                        histograms,
                        h -> "counts " + Arrays.toString(h[0]) + " with pixels " + Arrays.toString(h[1]),
                        (f, h) -> f.applyAsDouble(
                                Table.create(IntColumn.create("count", h[0]), IntColumn.create("pixels", h[1]))))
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
        return Problem.<BinaryOperator<Complex>>solvedBy(
                        (z, c) -> foldRe(z.squared()).plus(c))
                .tryOn(
                        TrialPoints.pairs(30, "i and 0", "1-2i and -4"),
                        p -> "z = " + p.a() + " and c = " + p.b(),
                        (f, p) -> f.apply(p.a(), p.b()))
                .mistake(Loops::step, "That is the Mandelbrot step. Fold the real part with Math.abs.")
                .term("c", (z, c) -> c)
                .drawn(f ->
                        Fractal.of(f).limit(60).draw(Figures.HOME.width(4.8)).caption("Your fractal"))
                .check(step);
    }

    private static Table diveAtI(int depth) {
        return Tables.histogram(Fractal.mandelbrot()
                .render(View.of(Complex.I, Math.pow(10, -depth)).pixels(40, 40)));
    }

    private static Complex foldRe(Complex z) {
        return Complex.of(Math.abs(z.re()), z.im());
    }
}
