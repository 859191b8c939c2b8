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
                .mistake(
                        (before, after) -> (double) Math.floorDiv(before, 1_000_000) / Math.floorDiv(after, 1_000_000),
                        "Turning the times into whole milliseconds throws away their fractions. A ratio needs no change of unit.")
                .mistake((before, after) -> before - after, "That is the time saved. \"How many times\" is a division.")
                .mistake(
                        (before, after) -> (double) (before - after) / before,
                        "That is the share of the time that was saved. Divide the old time by the new.")
                .mistake(
                        (before, after) -> Math.floor((double) after / before),
                        "That is upside down. " + Wording.INTEGER_DIVISION)
                .mistake(
                        (before, after) -> (double) (int) before / after,
                        "A time in nanoseconds can be too large for an int. Use a double.")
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
                .mistake(
                        c -> c.plus(Complex.ONE).absSquared() < 0.25,
                        "You compare |c + 1|² with the radius. Square the radius too.")
                .mistake(
                        c -> c.minus(Complex.ONE).abs() < 0.25,
                        "That disc is about +1. The distance from −1 is |c + 1|.")
                .mistake(c -> false, "No point passes, as happens with 1 / 16. " + Wording.INTEGER_DIVISION)
                .mistake(c -> c.absSquared() < 1.0 / 16, "That disc is about 0. The distance from −1 is |c + 1|.")
                .mistake(
                        c -> c.plus(Complex.ONE).absSquared() < 0.5,
                        "The square of ¼ is a sixteenth. You have its root, or its double.")
                .mistake(
                        c -> c.plus(Complex.ONE).absSquared() < 0.125,
                        "The square of ¼ is a sixteenth, and not an eighth.")
                .mistake(c -> c.plus(Complex.ONE).abs() < 1.0 / 16, "You square the radius, but not the distance.")
                .mistake(c -> c.plus(Complex.ONE).squared().re() < 1.0 / 16, Wording.SQUARES_SUBTRACTED)
                .mistake(
                        c -> c.plus(Complex.of(1, 1)).absSquared() < 1.0 / 16,
                        "You add 1 to both parts. −1 is on the real axis, so only the real part moves.")
                .mistake(c -> c.re() + 1 + c.im() < 1.0 / 16, Wording.NOT_SQUARED)
                .mistake(
                        c -> 2 * c.re() + 1 + c.im() * c.im() < 1.0 / 16,
                        "× is done before +. Put brackets round c.re() + 1 before you square it.")
                .mistake(c -> Math.abs(c.re() + 1) < 0.25 && Math.abs(c.im()) < 0.25, Wording.BOX)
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
                .mistake(
                        (y, rows) -> rows - 1 - y,
                        "You are off by one. A pixel stands for its top edge, so the real axis is at row rows / 2 exactly.")
                .mistake(
                        (y, rows) -> -y, "That mirrors in the top edge. The real axis is in the middle of the picture.")
                .mistake(
                        (y, rows) -> rows / 2 - y,
                        "That is how far row y is above the middle. Its mirror image is as far again below.")
                .mistake(
                        (y, rows) -> y + rows / 2,
                        "That slides the row down by half the picture. A mirror turns the order round.")
                .mistake(
                        (y, rows) -> y - rows / 2,
                        "That slides the row up by half the picture. A mirror turns the order round.")
                .mistake(
                        (y, rows) -> rows / 2 * 2 - y,
                        "With an odd number of rows, rows / 2 is half a pixel out. " + Wording.INTEGER_DIVISION)
                .mistake((y, rows) -> rows + y, "That is below the picture. Count y rows back up from the bottom.")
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
        return Problem.<ToDoubleFunction<double[]>>solvedBy(times -> shortest(times, 0, times.length))
                .tryOn(runs, times -> "the times " + Arrays.toString(times), ToDoubleFunction::applyAsDouble)
                .startsAs(times -> times[0], "It believes the first run.")
                .mistake(
                        times -> Arrays.stream(times).max().orElseThrow(),
                        "That is the longest time. The best is the shortest.")
                .mistake(
                        times -> Arrays.stream(times).average().orElseThrow(),
                        "That is the average, which noise pulls up. Take the shortest.")
                .mistake(
                        times -> times[times.length - 1],
                        "That is always the last run. Keep a time only if it beats the best so far.")
                .mistake(times -> 0, "Your best starts at 0, which no run can beat. Start with the first run's time.")
                .mistake(
                        times -> shortest(times, 0, Math.max(1, times.length - 1)),
                        "You are off by one: the last run is never looked at.")
                .mistake(
                        times -> shortest(times, 0, Math.min(2, times.length)),
                        "You stop looking too early. Is the return inside the loop?")
                .mistake(
                        times -> shortest(times, Math.max(0, times.length - 2), times.length),
                        "You compare each run with its neighbour. Compare it with the best so far.")
                .mistake(
                        times -> Math.min(times[0], times[times.length - 1]),
                        "You compare each run with the first. Compare it with the best so far.")
                .mistake(
                        times -> shortest(times, 0, Math.min(5, times.length)),
                        "You look at five runs at most. Use times.length.")
                .illustrated(f -> Figures.chart(
                        "runs", "the best so far", 1, 7, n -> f.applyAsDouble(Arrays.copyOf(runs.get(5), n))))
                .check(best);
    }

    private static double shortest(double[] times, int from, int to) {
        return Arrays.stream(times, from, to).min().orElseThrow();
    }
}
