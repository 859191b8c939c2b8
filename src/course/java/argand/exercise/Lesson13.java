package argand.exercise;

import argand.Complex;
import argand.Picture;
import argand.internal.text.Digits;
import java.util.List;
import java.util.function.ToIntBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The checks for the exercises in lesson 13, Deep zoom. */
public final class Lesson13 {
    /** Your function that follows a pixel's difference from the reference orbit. */
    @FunctionalInterface
    public interface Difference {
        /**
         * How far the pixel's orbit is from the reference orbit after one more step.
         *
         * @param reference where the reference orbit is now
         * @param z how far the pixel's orbit is from it now
         * @param c how far the pixel is from the centre
         */
        Complex apply(Complex reference, Complex z, Complex c);
    }

    private Lesson13() {}

    /**
     * Checks the exercise "How many places".
     *
     * @param placesNeeded your function from {@code (width, columns)} to the smallest n for which 10⁻ⁿ is no larger
     *     than one pixel
     */
    public static Verdict checkPlacesNeeded(ToIntBiFunction<Double, Integer> placesNeeded) {
        return Problem.<ToIntBiFunction<Double, Integer>>solvedBy(
                        (width, columns) -> (int) Math.ceil(-Math.log10(width / columns)))
                .tryOn(
                        List.of(4.0, 0.02, 1e-12, 3e-100),
                        width -> "width " + Digits.of(width) + " and 800 columns",
                        (f, width) -> f.applyAsInt(width, 800))
                .tryOn(
                        List.of(30),
                        columns -> "width 1 and " + columns + " columns",
                        (f, columns) -> f.applyAsInt(1.0, columns))
                .mistake(
                        (width, columns) -> (int) Math.ceil(-Math.log(width / columns)),
                        "Math.log has the base 2.718…. Decimal places need Math.log10.")
                .illustrated(f -> Figures.chart(
                                "n", "places at a width of 10⁻ⁿ", 0, 30, n -> f.applyAsInt(Math.pow(10, -n), 800))
                        .level(16, "a double"))
                .check(placesNeeded);
    }

    /**
     * Checks the exercise "The difference".
     *
     * @param next your function from {@code (big, z, c)} to the next difference from the reference orbit, for the rule
     *     z ← z² + c; it must work when z is as small as 1e-30
     */
    public static Verdict checkNextDifference(Difference next) {
        return perturbing((big, z, c) -> big.times(2).plus(z).times(z).plus(c), Complex::squared, Complex.I)
                .term("2Zz", (big, z, c) -> big.times(z).times(2))
                .term("z²", (big, z, c) -> z.squared())
                .check(next);
    }

    /**
     * Checks the exercise "Deep in another fractal".
     *
     * @param next your function from {@code (big, z, c)} to the next difference from the reference orbit, for the rule
     *     z ← z³ + c; it must work when z is as small as 1e-30
     */
    public static Verdict checkNextCubic(Difference next) {
        // For z³ + c, this c lands on a repelling fixed point after two steps, so there is detail at any depth.
        Complex edge = Complex.polar(Math.pow(3, 0.25), Math.toRadians(75));
        return perturbing(
                        (big, z, c) -> big.times(big.plus(z))
                                .times(3)
                                .plus(z.squared())
                                .times(z)
                                .plus(c),
                        Lesson13::cube,
                        edge)
                .term("3Z²z", (big, z, c) -> big.squared().times(z).times(3))
                .term("3Zz²", (big, z, c) -> big.times(z.squared()).times(3))
                .term("z³", (big, z, c) -> cube(z))
                .check(next);
    }

    private static Problem<Difference> perturbing(Difference solution, UnaryOperator<Complex> power, Complex center) {
        List<List<Complex>> trials = List.of(
                TrialPoints.of("3", "0.5", "0.25"),
                TrialPoints.of("-0.8+0.3i", "0.4-0.7i", "-0.1+0.3i"),
                TrialPoints.of("0.2-1.1i", "-0.6-0.2i", "0.3-0.4i"),
                TrialPoints.of("1.3+0.6i", "0.3+0.9i", "-0.5-0.2i"),
                TrialPoints.of("1+i", "0.1i", "0.2"),
                TrialPoints.of("0.7-0.3i", "1e-30", "2e-30i"));
        return Problem.solvedBy(solution)
                .tryOn(
                        trials,
                        t -> "Z = " + t.get(0) + ", z = " + t.get(1) + " and c = " + t.get(2),
                        (f, t) -> f.apply(t.get(0), t.get(1), t.get(2)),
                        t -> t.get(1).abs() < 1e-20)
                .ifWrongOnBoundary(
                        "That is right on paper, but Z + z rounds a tiny z away. Multiply out first, so that the big parts cancel exactly.")
                .term("c", (big, z, c) -> c)
                // The tiny differences are the point, so they must not pass for rounding.
                .within(1e-6)
                .drawn(f -> dive(f, power, center));
    }

    /** The reference is in a cycle by its third step. Repeating that cycle keeps it exact, with no big numbers. */
    private static Picture dive(Difference next, UnaryOperator<Complex> power, Complex center) {
        List<Complex> orbit = Stream.iterate(Complex.ZERO, z -> power.apply(z).plus(center))
                .limit(4)
                .toList();
        return Figures.counts(Figures.HOME.center(Complex.ZERO).width(1e-30), 200, c -> {
                    Complex z = Complex.ZERO;
                    int n = 0;
                    for (; n < 200 && orbit.get(n < 2 ? n : 2 + n % 2).plus(z).absSquared() <= 4; n++) {
                        z = next.apply(orbit.get(n < 2 ? n : 2 + n % 2), z, c);
                    }
                    return n;
                })
                .caption("A width of 1e-30, by your rule");
    }

    private static Complex cube(Complex z) {
        return z.squared().times(z);
    }
}
