package argand.exercise;

import argand.Complex;
import argand.Gallery;
import argand.Picture;
import argand.internal.check.Require;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;

/** The checks for the exercises in lesson 3, Sets as predicates. */
public final class Lesson03 {
    /** Your test of whether a point is near a line through 0. */
    @FunctionalInterface
    public interface NearLine {
        /**
         * Whether z is at most the tolerance to the left or right of the line im = k × re.
         *
         * @param z the point
         * @param k the line's slope
         * @param tolerance how far off the point may be
         */
        boolean test(Complex z, double k, double tolerance);
    }

    /** Your test of whether a point is in a disc. */
    @FunctionalInterface
    public interface Disc {
        /**
         * Whether z is at most the radius away from the centre.
         *
         * @param z the point
         * @param center the middle of the disc
         * @param radius the disc's radius
         */
        boolean test(Complex z, Complex center, double radius);
    }

    /** Your test of whether a start is still in the disc of radius 2. */
    @FunctionalInterface
    public interface StillIn {
        /**
         * Whether z is at most 2 away from 0 after this many iterations of z ← z² + c.
         *
         * @param z the number to start from
         * @param c the number that is added at every iteration
         * @param iterations how many iterations, which may be 0
         */
        boolean test(Complex z, Complex c, int iterations);
    }

    private Lesson03() {}

    /**
     * Checks the exercise "The same point".
     *
     * @param same your test of whether two numbers are equal by value
     */
    public static Verdict checkSame(BiPredicate<Complex, Complex> same) {
        List<TrialPoints.Pair> pairs = TrialPoints.pairs(
                0,
                "2+3i and 2+3i",
                "2+3i and 2-3i",
                "2+3i and -2+3i",
                "2+3i and 3+2i",
                "1+i and 1+i",
                "1+i and 5+5i",
                "5+5i and 1+i",
                "0.5+0.25i and 0.75+0.5i",
                "-1.5+4i and -1.5+4i",
                "2+2i and 2+5i",
                "2+5i and 2+2i",
                "1+2i and 1.001+2i");
        return Problem.<BiPredicate<Complex, Complex>>solvedBy(Complex::equals)
                .tryOn(pairs, p -> "two objects, " + p.a() + " and " + p.b(), (f, p) -> f.test(p.a(), p.b()))
                .startsAs((a, b) -> false, "It never finds two numbers equal.")
                .drawn(f -> Picture.ofSet(Figures.SQUARE.width(10).pixels(10, 10), z -> f.test(z, Complex.of(2, 3)))
                        .enlarge(16)
                        .caption("The pixels that your code calls 2 + 3i")
                        .alt("One dark square, at the upper right"))
                .check(same);
    }

    /**
     * Checks the exercise "Near enough".
     *
     * @param near your test of whether z is at most the tolerance to the left or right of the line im = k × re
     */
    public static Verdict checkNearLine(NearLine near) {
        NearLine solution = (z, k, tolerance) -> Math.abs(offLine(z, k)) <= tolerance;
        return Problem.solvedBy(solution)
                .tryOn(
                        TrialPoints.scattered(200, "1+4i", "1.25+4i", "0.75+4i", "1.5+4i", "0.5+4i"),
                        z -> "z = " + z + ", k = 4 and tolerance 0.5",
                        (f, z) -> f.test(z, 4, 0.5),
                        z -> Math.abs(offLine(z, 4)) == 0.5)
                .tryOn(
                        TrialPoints.scattered(200),
                        z -> "z = " + z + ", k = 2 and tolerance 1.25",
                        (f, z) -> f.test(z, 2, 1.25))
                .startsAs((z, k, tolerance) -> offLine(z, k) == 0, "Only the points exactly on the line pass.")
                .mistake(
                        (z, k, tolerance) -> offLine(z, k) <= tolerance,
                        "Everything on one side of the line passes. Math.abs makes a distance count on both sides.")
                .or((z, k, tolerance) -> -offLine(z, k) <= tolerance)
                .drawn(f -> Picture.ofSet(Figures.SQUARE.width(50).pixels(50, 50), z -> f.test(z, 6, 0.5))
                        .enlarge(4)
                        .caption("The line with slope 6, by your test")
                        .alt("A steep, unbroken line"))
                .check(near);
    }

    /**
     * Checks the exercise "A disc".
     *
     * @param disc your test of whether z is at most the radius away from the centre
     */
    public static Verdict checkInDisc(Disc disc) {
        Complex center = Complex.of(1, 0.5);
        return Problem.<Disc>solvedBy((z, c, r) -> z.minus(c).abs() <= r)
                .tryOn(
                        TrialPoints.scattered(300, "1+0.5i", "0", "1.5+i", "1.75+0.5i"),
                        z -> "z = " + z + ", centre " + center + " and radius 0.75",
                        (f, z) -> f.test(z, center, 0.75),
                        z -> z.minus(center).abs() == 0.75)
                .tryOn(
                        TrialPoints.scattered(200),
                        z -> "z = " + z + ", centre -0.5 - i and radius 1.5",
                        (f, z) -> f.test(z, Complex.of(-0.5, -1), 1.5))
                .mistake((z, c, r) -> z.abs() <= r, "That disc is around 0. Measure the distance from the centre.")
                .mistake(
                        (z, c, r) -> z.plus(c).abs() <= r,
                        "You add the centre, which puts the disc on the other side of 0. A distance is a difference.")
                .mistake(
                        (z, c, r) -> z.minus(c).absSquared() <= r,
                        "You compare the square of the distance with the radius.")
                .mistake((z, c, r) -> Math.abs(z.re() - c.re()) <= r && Math.abs(z.im() - c.im()) <= r, Wording.BOX)
                .drawn(f -> Picture.ofSet(Figures.SQUARE, z -> f.test(z, center, 0.75))
                        .caption("Your disc, around " + center)
                        .alt("A disc, to the right of the middle and a little up"))
                .check(disc);
    }

    /**
     * Checks the exercise "Still in". Each is your test of whether z is at most 2 away from 0 after some iterations of z ← z² + c.
     *
     * @param afterOne your function of {@code (z, c)}, for one iteration
     * @param afterTwo the same, for two
     * @param afterThree the same, for three
     */
    public static Verdict checkShapes(
            BiPredicate<Complex, Complex> afterOne,
            BiPredicate<Complex, Complex> afterTwo,
            BiPredicate<Complex, Complex> afterThree) {
        List<BiPredicate<Complex, Complex>> answers = Arrays.asList(afterOne, afterTwo, afterThree);
        Gallery shapes = Gallery.of(shape(Lesson03::stillIn, 0));
        for (int n = 1; n <= answers.size(); n++) {
            BiPredicate<Complex, Complex> answer = Require.given("your function", answers.get(n - 1));
            Verdict verdict = staying(List.of(n), n).check((z, c, iterations) -> answer.test(z, c));
            String name = "inAfter" + n;
            if (verdict.kind() == Verdict.Kind.NOT_STARTED) {
                return n == 1
                        ? verdict
                        : Verdict.nearly("Right so far. Now write " + name + ".")
                                .showing(shapes);
            } else if (verdict.kind() != Verdict.Kind.RIGHT) {
                return verdict.saying("Look at " + name + ". " + verdict.message());
            }
            shapes = shapes.with(verdict.figure().orElseThrow());
        }
        return Verdict.right("Here are your three shapes, for c = " + Figures.RABBIT + ".")
                .showing(shapes);
    }

    /**
     * Checks the exercise "Any number of iterations".
     *
     * @param stillIn your test of {@code (z, c, iterations)}: whether z is at most 2 away from 0 after that many iterations
     */
    public static Verdict checkStillIn(StillIn stillIn) {
        return staying(List.of(2, 3, 1, 0, 6), 6).check(stillIn);
    }

    private static Problem<StillIn> staying(List<Integer> iterations, int drawn) {
        Problem<StillIn> problem = Problem.solvedBy(Lesson03::stillIn);
        for (int n : iterations) {
            String after = iterations.size() == 1 ? "" : ", after " + n + (n == 1 ? " iteration" : " iterations");
            for (Complex c : List.of(Complex.of(-1, 0), Figures.RABBIT)) {
                problem.tryOn(
                        TrialPoints.scattered(150, "1.5i", "1.7", "0.5"),
                        z -> "z = " + z + " and c = " + c + after,
                        (f, z) -> f.test(z, c, n));
            }
            problem.tryOn(
                    TrialPoints.of("2"),
                    z -> "z = 2 and c = -2" + after,
                    (f, z) -> f.test(z, z.times(-1), n),
                    z -> true);
        }
        problem.sharedMistake(
                        (z, c, n) -> stillIn(z, c, 0),
                        "You test the start itself. step gives a new number, and that is the one to test.")
                .sharedMistake(
                        (z, c, n) -> stillIn(z, c, n + 1), "You are off by one: there is one iteration too many.")
                .sharedMistake((z, c, n) -> stillIn(z, c, n - 1), "You are off by one: there is one iteration too few.")
                .sharedMistake(
                        (z, c, n) -> stillIn(z, c, Math.min(n, 1)),
                        "You never get past one iteration. Each must start from the result of the last, and the test comes after them all.")
                .sharedMistake(
                        (z, c, n) -> Loops.after(Loops::step, z, c, n).minus(c).abs() <= 2,
                        "Your disc is around c. Its centre is 0, which is Complex.ZERO.");
        Loops.WRONG_STEPS.forEach(wrong -> problem.sharedMistake(
                (z, c, n) -> Loops.after(wrong.function(), z, c, n).abs() <= 2, wrong.message()));
        return problem.ifWrongOnBoundary(Wording.NOT_STRICT).drawn(f -> shape(f, drawn));
    }

    private static Picture shape(StillIn stillIn, int iterations) {
        return Picture.ofSet(
                        Figures.SQUARE.width(4.2).pixels(170, 170), z -> stillIn.test(z, Figures.RABBIT, iterations))
                .caption(iterations == 0 ? "The disc" : "Still in after " + iterations)
                .alt(iterations == 0 ? "A disc" : iterations == 1 ? "An oval" : "A bumpier shape, inside the last");
    }

    private static boolean stillIn(Complex z, Complex c, int iterations) {
        return Loops.after(Loops::step, z, c, iterations).abs() <= 2;
    }

    private static double offLine(Complex z, double k) {
        return z.re() - z.im() / k;
    }
}
