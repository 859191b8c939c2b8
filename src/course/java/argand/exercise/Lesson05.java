package argand.exercise;

import argand.Complex;
import argand.Picture;
import argand.internal.check.Require;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The checks for the exercises in lesson 5, The Mandelbrot set. */
public final class Lesson05 {
    /** Your function that takes one step with plain doubles. */
    @FunctionalInterface
    public interface StepInParts {
        /**
         * The number z² + c.
         *
         * @param re the real part of z
         * @param im the imaginary part of z
         * @param cRe the real part of c
         * @param cIm the imaginary part of c
         */
        Complex apply(double re, double im, double cRe, double cIm);
    }

    /** Your function that counts the steps until an orbit escapes. */
    @FunctionalInterface
    public interface Count {
        /**
         * The number of steps that z takes to escape from 0, or the limit if it has not escaped by then.
         *
         * @param cRe the real part of c
         * @param cIm the imaginary part of c
         * @param limit the most steps to take
         */
        int apply(double cRe, double cIm, int limit);
    }

    /** Your function that counts for every pixel of a picture. */
    @FunctionalInterface
    public interface AllCounts {
        /**
         * The count of each pixel's point, with that of pixel (x, y) at index {@code y * columns + x}. The picture is 4 wide, about 0.
         *
         * @param columns the number of pixels across
         * @param rows the number of pixels down
         * @param limit the most steps to take
         */
        int[] apply(int columns, int rows, int limit);
    }

    private Lesson05() {}

    /**
     * Checks the exercise "Every pixel".
     *
     * @param counts your function from {@code (columns, rows, limit)} to the array of counts
     */
    public static Verdict checkAllCounts(AllCounts counts) {
        Require.given("your function", counts);
        return Fault.verdictOf(() -> Grids.checkFlat(counts));
    }

    /**
     * Checks the exercise "Two steps".
     *
     * @param lasts your test, which is true if c has not escaped after two steps from 0
     */
    public static Verdict checkTwoSteps(Predicate<Complex> lasts) {
        return Kit.set(c -> Loops.step(c, c).abs() <= 2, "c", Kit.SQUARE.width(5), "0", "1.2", "0.9", "1", "-2")
                .mistake(c -> Loops.step(c, c).abs() < 2, Kit.NOT_STRICT)
                .mistake(c -> c.abs() <= 2, "You are off by one: that is after one step. The first step takes 0 to c.")
                .mistake(c -> Loops.step(c, c).abs() <= 4, Kit.RADIUS_FOUR)
                .mistake(c -> Loops.step(c, c).absSquared() <= 2, Kit.NORM_TWO)
                .mistake(
                        c -> Loops.step(Loops.step(c, c), c).abs() <= 2,
                        "You are off by one: that is after three steps. The first step takes 0 to c.")
                .mistake(c -> c.squared().abs() <= 2, "The second step squares c, but you do not add c again.")
                .mistake(
                        c -> c.times(2).abs() <= 2,
                        "That is a plain disc, which comes from c + c, from c × (c + c), or from adding two lengths. Square c, then add c, and only then take the length.")
                .mistake(c -> c.times(3).abs() <= 2, "The second step squares c. You double it.")
                .mistake(c -> c.times(2).squared().abs() <= 2, "You add c before squaring. Square first, and then add.")
                .mistake(c -> Loops.step(c, c).re() <= 2, Kit.ONLY_RE)
                .check(lasts);
    }

    /**
     * Checks the exercise "The loop".
     *
     * @param count your function from {@code (cRe, cIm, limit)} to the Mandelbrot count of c
     */
    public static Verdict checkCount(Count count) {
        return counting(z -> z).check(count);
    }

    /**
     * Checks the exercise "The Tricorn".
     *
     * @param count your function from {@code (cRe, cIm, limit)} to the count of c, when z is mirrored in the real axis
     *     before each squaring
     */
    public static Verdict checkTricorn(Count count) {
        return counting(Complex::conjugate)
                .mistake(loop(Loops::step), "That is still the Mandelbrot set. Mirror z, once, before you square it.")
                .mistake(
                        loop((z, c) ->
                                Complex.of(z.absSquared(), 2 * z.re() * z.im()).plus(c)),
                        "(−y)² is still y², so the real part does not change. It is the imaginary part that does.")
                .mistake(
                        loop((z, c) -> Loops.step(Complex.of(z.re(), Math.abs(z.im())), c)),
                        "Math.abs folds z upwards. A mirror changes the sign every time.")
                .mistake(loop((z, c) -> overwriting(z, c, -2)), Kit.OVERWRITTEN)
                .check(count);
    }

    /**
     * Checks the exercise "Mend the step".
     *
     * @param step your function from {@code (re, im, cRe, cIm)} to z² + c
     */
    public static Verdict checkStepInParts(StepInParts step) {
        Problem<StepInParts> problem = Problem.solvedBy(inParts(Loops::step));
        Loops.WRONG_STEPS.forEach(wrong -> problem.sharedMistake(inParts(wrong.function()), wrong.message()));
        return problem.tryOn(
                        Kit.pairs(Kit.points(40, "3+2i", "1+5i")),
                        p -> "z = " + p.a() + " and c = " + p.b(),
                        (f, p) -> f.apply(p.a().re(), p.a().im(), p.b().re(), p.b().im()))
                .startsAs(inParts((z, c) -> overwriting(z, c, 2)), Kit.OVERWRITTEN)
                .drawn(f -> {
                    Count count = loop((z, c) -> f.apply(z.re(), z.im(), c.re(), c.im()));
                    return Picture.ofSet(Kit.HOME, c -> count.apply(c.re(), c.im(), 50) == 50)
                            .caption("The set that your step makes");
                })
                .check(step);
    }

    /**
     * Checks the exercise "No root needed".
     *
     * @param outside your test of whether the number with the parts {@code (re, im)} has escaped
     */
    public static Verdict checkOutside(BiPredicate<Double, Double> outside) {
        return Lesson04.<BiPredicate<Double, Double>>escaping(
                        set -> (re, im) -> set.test(Complex.of(re, im)), f -> z -> f.test(z.re(), z.im()))
                .check(outside);
    }

    /** The limit is low, so that no way of rounding can change a count. */
    static Problem<Count> counting(UnaryOperator<Complex> fold) {
        return Loops.counting(fold, c -> 2, false, Lesson05::fromZero)
                .tryOn(
                        // The first few have short orbits in which each part is easy to tell from the other.
                        Kit.points(296, "-1+0.5i", "-0.5+i", "0.6+0.4i", "0.2-0.9i", "1", "0", "-2", "1+i", "0.5i"),
                        c -> "c = " + c + " and limit 20",
                        (f, c) -> f.apply(c.re(), c.im(), 20))
                .tryOn(List.of(7, 300), limit -> "c = 0 and limit " + limit, (f, limit) -> f.apply(0, 0, limit))
                .drawn(f -> Kit.counts(Kit.HOME.width(4.6), 40, c -> f.apply(c.re(), c.im(), 40)));
    }

    private static Count fromZero(Lesson04.Count count) {
        return (re, im, limit) -> count.apply(Complex.ZERO, Complex.of(re, im), limit);
    }

    private static Count loop(BinaryOperator<Complex> step) {
        return fromZero(Loops.loop(step, (z, c) -> z.abs() > 2));
    }

    private static StepInParts inParts(BinaryOperator<Complex> step) {
        return (re, im, cRe, cIm) -> step.apply(Complex.of(re, im), Complex.of(cRe, cIm));
    }

    static Complex overwriting(Complex z, Complex c, int factor) {
        double re = Loops.step(z, c).re();
        return Complex.of(re, factor * re * z.im() + c.im());
    }
}
