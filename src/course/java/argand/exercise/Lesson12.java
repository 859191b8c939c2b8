package argand.exercise;

import argand.Complex;
import argand.Fractal;
import argand.Picture;
import argand.View;
import argand.internal.progress.RuledOut;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The checks for the exercises in lesson 12, Making it fast. */
public final class Lesson12 {
    /** Your function that compares two times. */
    @FunctionalInterface
    public interface SpeedUp {
        /**
         * How many times as fast a job has become.
         *
         * @param before the nanoseconds that it used to take
         * @param after the nanoseconds that it takes now
         */
        double apply(long before, long after);
    }

    private Lesson12() {}

    /**
     * Checks the exercise "Speed-up".
     *
     * @param speedUp your function from the times {@code (before, after)} to how many times as fast the job has become
     */
    public static Verdict checkSpeedUp(SpeedUp speedUp) {
        return Problem.<SpeedUp>solvedBy((before, after) -> (double) before / after)
                .tryOn(
                        List.of(200L, 100L, 300L, 600L),
                        after -> "before = 300 and after = " + after,
                        (f, after) -> f.apply(300, after))
                .tryOn(
                        List.of(70L, 9_000_000_000L),
                        before -> "before = " + before + " and after = 20",
                        (f, before) -> f.apply(before, 20))
                .illustrated(f -> Figures.chart(
                                "cores", "speed-up", 1, 32, cores -> f.apply(1_000_000, 100_000 + 900_000 / cores))
                        .caption("Your function, for a job of which a tenth cannot be shared"))
                .check(speedUp);
    }

    /**
     * Checks the exercise "No square root".
     *
     * @param inBigBud your test of whether c is within ¼ of −1
     */
    public static Verdict checkInBigBud(Predicate<Complex> inBigBud) {
        List<Complex> nearRim = TrialPoints.of("-1.24", "-1.26", "-1.17-0.17i", "-0.82-0.18i");
        List<Complex> points = TrialPoints.scattered(
                400, "-1", "-1.2", "-1.3", "-1+0.24i", "-1-0.26i", "-0.8+0.2i", "-1.1", "-0.76", "-0.74");
        return Problem.<Predicate<Complex>>solvedBy(c -> c.plus(Complex.ONE).abs() < 0.25)
                .tryOn(points, c -> "c = " + c, Predicate::test)
                .tryOn(nearRim, c -> "c = " + c, Predicate::test)
                .ruleOutCode(
                        "The results are right, but your code still takes a square root. Compare the square of the modulus instead.",
                        Lesson12::takesRoot)
                .drawn(f -> Picture.ofSet(Figures.HOME, f).caption("Your set"))
                .check(inBigBud);
    }

    private static boolean takesRoot(RuledOut.Code code) {
        return code.uses("Complex.abs", "Complex.sqrt", "Math.sqrt", "Math.hypot")
                || code.callsOf("Math.pow").stream()
                        .flatMap(call -> call.operands().stream().reduce((base, exponent) -> exponent).stream())
                        .anyMatch(operand -> operand.text().matches("0?\\.50*"));
    }

    /**
     * Checks the exercise "Half the work".
     *
     * @param mirrorRow your function from {@code (y, rows)} to the row that mirrors row y, in a view centred on the
     *     real axis; y is 1 or more
     */
    public static Verdict checkMirrorRow(IntBinaryOperator mirrorRow) {
        View view = Figures.HOME;
        Picture whole = Fractal.mandelbrot().draw(view);
        return Problem.<IntBinaryOperator>solvedBy((y, rows) -> rows - y)
                .tryOn(List.of(7, 1, 9, 5), y -> "row " + y + " of 10", (f, y) -> f.applyAsInt(y, 10))
                .tryOn(List.of(100), y -> "row " + y + " of 301", (f, y) -> f.applyAsInt(y, 301))
                .drawn(f -> Picture.ofPixels(
                                view.columns(),
                                view.rows(),
                                (x, y) -> whole.rgb(x, y <= view.rows() / 2 ? y : f.applyAsInt(y, view.rows())))
                        .caption("The lower half is copied from the rows that your code chose."))
                .check(mirrorRow);
    }

    /**
     * Checks the exercise "The best of several".
     *
     * @param best your function from the times of one or more runs to the shortest of them
     */
    public static Verdict checkBest(ToDoubleFunction<double[]> best) {
        List<double[]> runs = List.of(
                new double[] {310, 251.5, 274},
                new double[] {240.5, 262, 255, 290},
                new double[] {400, 280, 265, 249.5},
                new double[] {7.25},
                new double[] {2.5e9, 2.2e9, 2.4e9, 2.3e9, 2.6e9},
                new double[] {90, 80, 70, 60, 50, 40.5, 45});
        return Problem.<ToDoubleFunction<double[]>>solvedBy(
                        times -> Arrays.stream(times).min().orElseThrow())
                .tryOn(runs, times -> "the times " + Arrays.toString(times), ToDoubleFunction::applyAsDouble)
                .startsAs(times -> times[0], "It believes the first run.")
                .illustrated(f -> Figures.chart(
                        "runs", "the best so far", 1, 7, n -> f.applyAsDouble(Arrays.copyOf(runs.get(5), n))))
                .check(best);
    }
}
