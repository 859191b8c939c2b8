package argand.exercise;

import argand.Complex;
import argand.Picture;
import argand.internal.check.Require;
import java.util.List;
import java.util.function.Consumer;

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

    /** Your function that counts the iterations until an orbit escapes. */
    @FunctionalInterface
    public interface Count {
        /**
         * The number of iterations that z takes to escape from 0, or the limit if it has not escaped by then.
         *
         * @param cRe the real part of c
         * @param cIm the imaginary part of c
         * @param limit the most iterations to take
         */
        int apply(double cRe, double cIm, int limit);
    }

    /** A Mandelbrot count: your own, or one that your tests are tried on. */
    @FunctionalInterface
    public interface Counter {
        /**
         * The number of iterations that the orbit of 0 takes to escape, or the limit if it has not escaped by then.
         *
         * @param c the number that is added at every iteration
         * @param limit the most iterations to take
         */
        int of(Complex c, int limit);
    }

    private Lesson05() {}

    /**
     * Checks the exercise "Your loop again", just as {@link Lesson04#checkCount} does.
     *
     * @param count your function from {@code (z, c, limit)} to the count of z
     */
    public static Verdict checkJuliaCount(Lesson04.Count count) {
        return Lesson04.checkCount(count);
    }

    /**
     * Checks the exercise "Two lines".
     *
     * @param count your function from {@code (c, limit)} to the Mandelbrot count of c
     */
    public static Verdict checkMandelbrotCount(Counter count) {
        Require.given("your function", count);
        return checkCount((re, im, limit) -> count.of(Complex.of(re, im), limit));
    }

    /**
     * Checks the exercise "Catch the bugs". Your tests must pass a right count, and fail each of five wrong ones.
     *
     * @param tests your function that is given a count, and throws if an assertion about it fails
     */
    public static Verdict checkTests(Consumer<Counter> tests) {
        return WrongCounts.triedWith(Require.given("your function", tests));
    }

    /**
     * Checks the exercise "The loop in parts".
     *
     * @param count your function from {@code (cRe, cIm, limit)} to the Mandelbrot count of c
     */
    public static Verdict checkCount(Count count) {
        return Loops.byOwnLoop(counting()).check(ignoringStart(count));
    }

    /**
     * Checks the exercise "Fix the step".
     *
     * @param step your function from {@code (re, im, cRe, cIm)} to z² + c
     */
    public static Verdict checkStepInParts(StepInParts step) {
        Require.given("your function", step);
        return Loops.stepping("")
                .startsAs(Loops::overwriting, "The set that it draws has the wrong shape.")
                .drawn(f -> Picture.ofSet(Figures.HOME, c -> Loops.loop(f).apply(Complex.ZERO, c, 50) == 50)
                        .caption("The set that your step makes")
                        .alt("A dark shape on cream"))
                .check((z, c) -> step.apply(z.re(), z.im(), c.re(), c.im()));
    }

    static Problem<Lesson04.Count> counting() {
        // The first few have short orbits in which each part is easy to tell from the other.
        List<Complex> cs =
                TrialPoints.scattered(296, "-1+0.5i", "-0.5+i", "0.6+0.4i", "0.2-0.9i", "1", "0", "-2", "1+i", "0.5i");
        List<TrialPoints.Pair> starts =
                cs.stream().map(c -> new TrialPoints.Pair(Complex.ZERO, c)).toList();
        return Loops.counting(c -> 2, starts, 20)
                .drawn(f -> Figures.counts(Figures.HOME.width(4.6), 40, c -> f.apply(Complex.ZERO, c, 40)));
    }

    /** Every trial of {@link #counting} starts from 0. */
    static Lesson04.Count ignoringStart(Count count) {
        Require.given("your function", count);
        return (z, c, limit) -> count.apply(c.re(), c.im(), limit);
    }
}
