package argand.exercise;

import argand.Coloring;
import argand.Complex;
import argand.Fractal;
import argand.Palette;
import argand.Picture;
import argand.Rgb;
import argand.View;
import argand.internal.check.Require;
import argand.internal.text.Digits;
import argand.plot.Diagram;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The checks for the exercises in lesson 4, Julia sets. */
public final class Lesson04 {
    /** Your function that finds where z is after some steps. */
    @FunctionalInterface
    public interface After {
        /**
         * Where z is after this many steps of z ← z² + c, escaped or not.
         *
         * @param z the number to start from
         * @param c the number that is added at every step
         * @param steps how many steps to take, which may be 0
         */
        Complex apply(Complex z, Complex c, int steps);
    }

    /** Your function that counts the steps until z escapes. */
    @FunctionalInterface
    public interface Count {
        /**
         * The number of steps that z takes to escape, or the limit if it has not escaped by then.
         *
         * @param z the number to start from
         * @param c the number that is added at every step
         * @param limit the most steps to take
         */
        int apply(Complex z, Complex c, int limit);
    }

    /** Your function that counts the steps until an ordinary number escapes. */
    @FunctionalInterface
    public interface RealCount {
        /**
         * The number of steps of x ← x² + c that x takes to get more than 2 from 0, or the limit if it has not by then.
         *
         * @param x the number to start from
         * @param c the number that is added at every step
         * @param limit the most steps to take
         */
        int apply(double x, double c, int limit);
    }

    private Lesson04() {}

    /**
     * Checks the exercise "Be the computer", in which x starts at 2, and becomes x² − 1 while it is at most 100.
     *
     * @param values every value that x has, in order
     */
    public static Verdict checkByHand(double... values) {
        return HandTrace.check(Require.given("the values", values));
    }

    /**
     * Checks the exercise "A loop with a limit".
     *
     * @param count your function from {@code (x, c, limit)} to the number of steps that x takes to get more than 2 from 0, or the limit
     */
    public static Verdict checkRealCount(RealCount count) {
        Function<Count, RealCount> onTheLine =
                any -> (x, c, limit) -> any.apply(Complex.of(x, 0), Complex.of(c, 0), limit);
        Function<Predicate<Complex>, RealCount> until =
                escaped -> onTheLine.apply(Loops.loop(Loops::step, (z, c) -> escaped.test(z)));
        return Loops.counting(z -> z, c -> 2, true, onTheLine)
                .tryOn(
                        Kit.pairs(Kit.points(
                                200, "0.6", "0.5", "1.5", "-0.5", "0", "-1", "-3", "0.25", "1", "1", "0.5", "-2.5")),
                        p -> "x = " + Digits.of(p.a().re()) + ", c = " + Digits.of(p.b().re()) + " and limit 12",
                        (f, p) -> f.apply(p.a().re(), p.b().re(), 12))
                .tryOn(List.of(5, 300), limit -> "x = 0, c = 0 and limit " + limit, (f, limit) -> f.apply(0, 0, limit))
                .mistake(
                        until.apply(z -> z.re() > 2),
                        "A number below −2 has escaped too. Math.abs(x) is its distance from 0.")
                .mistake(
                        until.apply(z -> z.abs() >= 2),
                        "A number that is exactly 2 from 0 has not escaped. Look at < against <=.")
                .illustrated(f -> Picture.ofPixels(420, 200, (x, y) -> {
                            int steps = f.apply((x - 210) / 100.0, 1 - y / 66.0, 12);
                            return steps == 12 ? Rgb.BLACK : Palette.SUNRISE.at(steps / 16.0);
                        })
                        .caption("Your counts, with x across and c upwards. Black has lasted to the limit.")
                        .alt("A black shape that widens downwards, under curved bands of colour"))
                .check(count);
    }

    /**
     * Checks the exercise "Escaped".
     *
     * @param escaped your test of whether z has escaped from the circle of radius 2
     */
    public static Verdict checkEscaped(Predicate<Complex> escaped) {
        return escaping(set -> set, set -> set).check(escaped);
    }

    /**
     * Checks the exercise "Fast forward".
     *
     * @param after your function from {@code (z, c, steps)} to where z is after exactly that many steps of z ← z² + c
     */
    public static Verdict checkAfter(After after) {
        Complex z = Complex.of(0.5, 0.5);
        Complex c = Complex.of(-0.25, 0.125);
        Problem<After> problem = Problem.<After>solvedBy((start, add, n) -> after(Loops::step, start, add, n))
                .tryOn(
                        List.of(1, 2, 0, 3, 8),
                        n -> "z = " + z + ", c = " + c + " and steps = " + n,
                        (f, n) -> f.apply(z, c, n))
                .tryOn(
                        List.of(3, 5),
                        n -> "z = 1, c = i and steps = " + n,
                        (f, n) -> f.apply(Complex.ONE, Complex.I, n));
        Loops.WRONG_STEPS.forEach(wrong ->
                problem.sharedMistake((start, add, n) -> after(wrong.function(), start, add, n), wrong.message()));
        return problem.mistake(
                        (start, add, n) -> after(Loops::step, start, add, n + 1),
                        "You are off by one: one too many steps.")
                .mistake(
                        (start, add, n) -> after(Loops::step, start, add, n - 1),
                        "You are off by one: one too few steps.")
                .mistake(
                        (start, add, n) -> start,
                        "z never moves. Hand on the z that comes after one step, and not the old one.")
                .mistake(
                        (start, add, n) -> after(Loops::step, start, add, Math.min(n, 1)),
                        "You take only one step. Its result must go through the steps that are left.")
                .mistake(
                        (start, add, n) -> Loops.step(start, add),
                        "You always take exactly one step, whatever steps is.")
                .mistake(
                        (start, add, n) -> after(Loops::step, start, add, Math.max(n, 1)),
                        "After 0 steps, z has not moved.")
                .mistake(
                        (start, add, n) -> after(Loops::step, Complex.ZERO, add, n),
                        "Your orbit starts at 0. It should start at z.")
                .mistake(
                        (start, add, n) ->
                                n == 0 ? start : Loops.step(start, add).times(n),
                        "Taking a step n times is not multiplying it by n. Each step starts from the last one's result.")
                .mistake(
                        (start, add, n) -> after((w, k) -> w.abs() > 2 ? w : Loops.step(w, k), start, add, n),
                        "You stop when z escapes. Here it takes every step, escaped or not.")
                .mistake(Lesson04::afterSwapping, "You hand on z and c in the wrong order.")
                .mistake(
                        Lesson04::addingLate,
                        "You add c after the call has come back. The whole step goes inside the call.")
                .ifEndless("Each call must hand on one step fewer than it was given.")
                .drawn(f -> Picture.ofSet(
                                Kit.SQUARE,
                                start -> f.apply(start, Complex.of(-0.12, 0.75), 7)
                                                .abs()
                                        <= 2)
                        .caption("The points that your code keeps within 2 for seven steps"))
                .check(after);
    }

    /**
     * Checks the exercise "Any c at all".
     *
     * @param count your function from {@code (z, c, limit)} to the number of steps that z takes to escape, where the
     *     radius is 2 or |c|, whichever is larger
     */
    public static Verdict checkCountAnyC(Count count) {
        List<Kit.Pair> trials = Kit.pairs(Kit.points(
                200, "1", "1", "3", "-6", "2.5", "-6", "2", "-2", "3", "0", "2+i", "-3-3i", "2.2", "-2.5", "2.7i",
                "3.5i", "2.5", "0.5-3i", "3.2", "-3.4", "2.4", "-3", "2.5i", "3", "2.5i", "3.5+2i"));
        return counting(c -> Math.max(2, c.abs()), trials)
                .mistake(withRadius(c -> 2), "The radius 2 holds only while |c| is at most 2.")
                .mistake(withRadius(Complex::abs), "For a small c the radius must still be 2.")
                .mistake(
                        withRadius(c -> Math.min(2, c.abs())),
                        "You take the smaller of 2 and |c|. The radius is the larger.")
                .mistake(withRadius(c -> 2 + c.abs()), "You add 2 and |c|. The radius is whichever is larger.")
                .mistake(
                        withRadius(c -> Math.max(2, c.re())),
                        "You use the real part of c. The radius needs its length.")
                .mistake(
                        withRadius(c -> Math.max(2, Math.abs(c.re()))),
                        "You use the real part of c. The radius needs its length.")
                .mistake(withRadius(c -> Math.max(2, c.absSquared())), "You use |c|². The radius needs |c|.")
                .mistake(
                        withRadius(c -> Math.max(2, (int) c.abs())),
                        "The radius has been cut to a whole number. Keep it in a double.")
                .mistake(
                        withRadius(c -> Math.sqrt(Math.max(2, c.abs()))),
                        "You compare |z|² with the radius. Use |z|, or square the radius too.")
                .mistake(
                        (z, c, limit) -> withRadius(any -> Math.max(2, z.abs())).apply(z, c, limit),
                        "You take the radius from z. It comes from c.")
                .drawn(f -> Kit.counts(Kit.SQUARE.width(7), 12, z -> f.apply(z, Complex.of(-3, 0.5), 12)))
                .check(count);
    }

    /**
     * Checks the exercise "One step".
     *
     * @param step your function from {@code (z, c)} to z² + c
     */
    public static Verdict checkStep(BinaryOperator<Complex> step) {
        Problem<BinaryOperator<Complex>> problem = Problem.solvedBy(Loops::step);
        Loops.WRONG_STEPS.forEach(wrong -> problem.sharedMistake(wrong.function(), wrong.message()));
        return problem.tryOn(
                        Kit.pairs(Kit.points(40, "3", "1+i")),
                        p -> "z = " + p.a() + " and c = " + p.b(),
                        (f, p) -> f.apply(p.a(), p.b()))
                .startsAs((z, c) -> z.squared(), "It squares z, but c is never added.")
                .mistake(
                        (z, c) -> Loops.step(z, Complex.of(0.28, 0.01)),
                        "You add one fixed number. Use the parameter c.")
                .illustrated(f -> Diagram.of(
                                View.of(Complex.of(-0.15, 0.35), 1.3).pixels(300, 260))
                        .path(
                                Stream.iterate(Complex.of(0.2, 0.1), z -> f.apply(z, Complex.of(-0.2, 0.6)))
                                        .limit(40)
                                        .toList(),
                                "start")
                        .caption("Your step, taken again and again with c = −0.2 + 0.6i"))
                .check(step);
    }

    /**
     * Checks the exercise "The count".
     *
     * @param count your function from {@code (z, c, limit)} to the number of steps that z takes to leave the circle of
     *     radius 2, or the limit if it has not left by then
     */
    public static Verdict checkCount(Count count) {
        List<Complex> cs = Kit.points(0, "0.28+0.01i", "-0.5+0.6i", "-1");
        List<Complex> zs = Kit.points(240, "0.8+0.3i");
        List<Kit.Pair> trials = Stream.concat(
                        IntStream.range(0, zs.size())
                                .mapToObj(i -> new Kit.Pair(
                                        zs.get(i).times(i == 0 ? 1 : 0.8).rounded(4), cs.get(i % 3))),
                        Kit.pairs(Kit.points(0, "3", "0", "2", "-2", "1", "1")).stream())
                .toList();
        return counting(c -> 2, trials)
                .mistake(
                        (z, c, limit) -> withRadius(any -> 2).apply(z, cs.get(0), limit),
                        "You add one fixed number. Use the parameter c.")
                .drawn(f -> Kit.counts(Kit.HOME.center(Complex.ZERO), 64, z -> f.apply(z, cs.get(0), 64)))
                .check(count);
    }

    /**
     * Checks the exercise "Shades of grey".
     *
     * @param brightness your function from {@code (count, limit)} to the share of the limit that was used, from 0 to 1
     */
    public static Verdict checkBrightness(ToDoubleBiFunction<Integer, Integer> brightness) {
        return Problem.<ToDoubleBiFunction<Integer, Integer>>solvedBy((count, limit) -> (double) count / limit)
                .tryOn(
                        List.of(16, 0, 64, 32, 63),
                        n -> "count " + n + " and limit 64",
                        (f, n) -> f.applyAsDouble(n, 64))
                .tryOn(List.of(30, 7), n -> "count " + n + " and limit 200", (f, n) -> f.applyAsDouble(n, 200))
                .startsAs(
                        (count, limit) -> Kit.whole(count, limit),
                        "Two ints are divided, which drops the fraction. One must be a double before the division.")
                .mistake(
                        (count, limit) -> count / 64.0,
                        "That is right for a limit of 64 alone. Use the parameter limit.")
                .mistake(
                        (count, limit) -> 1 - (double) count / limit,
                        "That runs backwards. A count of 0 is black, which is 0.")
                .mistake(
                        (count, limit) -> count % limit,
                        "% gives a remainder. You need a division that keeps its fraction.")
                .mistake((count, limit) -> count * limit, "You multiply by the limit. Divide by it.")
                .mistake(
                        (count, limit) -> count / (limit + 1.0),
                        "Adding 1.0 makes a double, but changes the limit too.")
                .mistake((count, limit) -> Kit.whole(100 * count, limit) / 100.0, Kit.INTEGER_DIVISION)
                .mistake(
                        (count, limit) -> Kit.whole(255 * count, limit),
                        "That runs from 0 to 255. This brightness runs from 0 to 1, so it needs a fraction.")
                .drawn(f -> Fractal.julia(Complex.of(0.28, 0.01))
                        .limit(64)
                        .render(Kit.SQUARE.width(2.6).pixels(240, 240))
                        .color(Coloring.byCount(n -> Rgb.gray(f.applyAsDouble(n, 64))))
                        .caption("c = 0.28 + 0.01i, in your greys"))
                .check(brightness);
    }

    /** Lesson 5 asks for the same test, on the two parts. */
    static <F> Problem<F> escaping(Function<Predicate<Complex>, F> as, Function<F, Predicate<Complex>> asSet) {
        return Kit.shape(
                        z -> z.abs() > 2,
                        "z",
                        as,
                        asSet,
                        Kit.SQUARE.width(9),
                        "3",
                        "1.5",
                        "-2",
                        "5i",
                        "2i",
                        "2.01",
                        "-1.99i",
                        "-3",
                        "2.5-2.5i",
                        "3+3i",
                        "1+2.5i",
                        "-0.5-3.5i",
                        "1.75+1.5i",
                        "2.5+0.5i",
                        "2.5+1.75i")
                .mistake(as.apply(z -> z.abs() > 4), Kit.RADIUS_FOUR)
                .mistake(as.apply(z -> z.absSquared() > 2), Kit.NORM_TWO)
                .mistake(as.apply(z -> z.abs() >= 2), Kit.NOT_STRICT)
                .mistake(
                        as.apply(z -> z.abs() == 2),
                        "That is only the circle itself. Every point beyond it has escaped.")
                .mistake(
                        as.apply(z -> z.absSquared() > Math.sqrt(2)),
                        "You take the root of 2. To match a squared length, square it.")
                .mistake(as.apply(z -> z.abs() > 1), "Your circle has radius 1, and not 2.")
                .mistake(as.apply(z -> z.abs() > 3), "Your circle has radius 3, and not 2.")
                .mistake(as.apply(z -> z.re() > 2), Kit.ONLY_RE)
                .mistake(as.apply(z -> Math.abs(z.re()) > 2), Kit.ONLY_RE)
                .mistake(as.apply(z -> z.im() > 2), Kit.ONLY_IM)
                .mistake(as.apply(z -> Math.abs(z.re()) > 2 || Math.abs(z.im()) > 2), Kit.BOX)
                .mistake(as.apply(z -> z.re() > 2 || z.im() > 2), Kit.BOX)
                .mistake(as.apply(z -> z.squared().re() > 4), Kit.SQUARES_SUBTRACTED)
                .mistake(as.apply(z -> z.re() + z.im() > 2), Kit.NOT_SQUARED)
                .mistake(as.apply(z -> z.re() + z.im() > 4), Kit.NOT_SQUARED)
                .mistake(
                        as.apply(z -> Math.abs(z.re() + z.im()) > 2),
                        "You add the two parts first. For a distance, Pythagoras squares each part before adding.");
    }

    /** The limit is low, so that no way of rounding can change a count. */
    private static Problem<Count> counting(ToDoubleFunction<Complex> radius, List<Kit.Pair> trials) {
        return Loops.counting(z -> z, radius, false, count -> count)
                .tryOn(
                        trials,
                        p -> "z = " + p.a() + ", c = " + p.b() + " and limit 12",
                        (f, p) -> f.apply(p.a(), p.b(), 12),
                        p -> p.a().abs() > radius.applyAsDouble(p.b()))
                .ifWrongOnBoundary(
                        "You are wrong only for starts that are already outside the circle. Their count is 0.")
                .tryOn(
                        List.of(5, 300),
                        limit -> "z = 0, c = 0 and limit " + limit,
                        (f, limit) -> f.apply(Complex.ZERO, Complex.ZERO, limit));
    }

    private static Count withRadius(ToDoubleFunction<Complex> radius) {
        return Loops.loop(Loops::step, (z, c) -> z.abs() > radius.applyAsDouble(c));
    }

    private static Complex after(BinaryOperator<Complex> step, Complex z, Complex c, int steps) {
        return steps <= 0 ? z : after(step, step.apply(z, c), c, steps - 1);
    }

    private static Complex addingLate(Complex z, Complex c, int steps) {
        return steps == 0 ? z : addingLate(z.squared(), c, steps - 1).plus(c);
    }

    private static Complex afterSwapping(Complex first, Complex second, int steps) {
        return steps == 0 ? first : afterSwapping(second, Loops.step(first, second), steps - 1);
    }
}
