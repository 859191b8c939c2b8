package argand.exercise;

import argand.Complex;
import argand.Picture;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** The checks for the exercises in lesson 3, Sets as predicates. */
public final class Lesson03 {
    /** Your test of whether a point is near a line through 0. */
    @FunctionalInterface
    public interface NearLine {
        /**
         * Whether z is at most the tolerance to the left or right of the line y = kx.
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
         * Whether z is less than the radius away from the centre.
         *
         * @param z the point
         * @param center the middle of the disc
         * @param radius the disc's radius
         */
        boolean test(Complex z, Complex center, double radius);
    }

    private static final String CROSSED = "You compare a real part with an imaginary one. Compare like with like.";

    private Lesson03() {}

    /**
     * Checks the exercise "Below a line".
     *
     * @param below your test of whether a point is below the line y = ½x
     */
    public static Verdict checkBelow(Predicate<Complex> below) {
        return Kit.set(z -> z.im() < z.re() / 2, "z", Kit.SQUARE, "1", "i", "1+0.25i", "1+0.75i", "2+i")
                .mistake(z -> z.im() <= z.re() / 2, "A point on the line is not below it.")
                .mistake(z -> z.im() > z.re() / 2, "That is the side above the line.")
                .mistake(
                        z -> z.im() < 0,
                        "That is below the real axis, so x makes no difference. Either x is left out, or it is multiplied by 1 / 2, which is 0 in integer division.")
                .mistake(z -> z.im() < z.re(), "That is below y = x. The slope should be a half.")
                .mistake(z -> z.im() < 2 * z.re(), "That line has slope 2. It is x that is halved, and not y.")
                .mistake(z -> z.re() < z.im() / 2, "x and y are swapped. x is z.re(), and y is z.im().")
                .mistake(z -> z.im() < 0.5, "That is below the level line y = ½. Multiply the half by x.")
                .mistake(z -> z.im() < z.re() + 0.5, "You add a half to x. Multiply by it.")
                .mistake(z -> z.im() < z.re() - 0.5, "You subtract a half from x. Multiply by it.")
                .mistake(z -> z.im() == z.re() / 2, "That is the line itself. Below means that y is smaller.")
                .mistake(z -> z.im() < -z.re() / 2, "That line slopes down. y = ½x rises to the right.")
                .mistake(z -> z.im() < 1 / (2 * z.re()), "That is 1 ÷ (2x). Half of x is x ÷ 2.")
                .mistake(z -> z.im() < z.abs() / 2, "z.abs() is the distance from 0. x is z.re().")
                .check(below);
    }

    /**
     * Checks the exercise "A ring".
     *
     * @param ring your test of whether a point is more than 1, and less than 1.5, away from 0
     */
    public static Verdict checkRing(Predicate<Complex> ring) {
        return Kit.set(
                        z -> z.abs() > 1 && z.abs() < 1.5,
                        "z",
                        Kit.SQUARE,
                        "0",
                        "1.4",
                        "2",
                        "1.01",
                        "0.99i",
                        "-1.49",
                        "1.51i",
                        "1",
                        "1.5i")
                .mistake(z -> z.abs() >= 1 && z.abs() <= 1.5, "The two circles themselves are not in the ring.")
                .mistake(
                        z -> z.absSquared() > 1 && z.absSquared() < 1.5,
                        "You compare |z|² with the radius. Use |z|, or square the radius too.")
                .mistake(z -> true, "Every point passes. It must pass both tests, so join them with \"and\".")
                .mistake(
                        z -> false,
                        "No point passes. A point is more than 1 away, and less than 1.5: is each sign the right way round?")
                .mistake(
                        z -> z.abs() < 1.5,
                        "That is the whole disc. The test for the hole, more than 1 away, is missing.")
                .mistake(
                        z -> z.abs() > 1,
                        "That is everything outside the hole. The test for less than 1.5 away is missing.")
                .mistake(z -> z.abs() < 1, "That is the hole. The ring is more than 1 away.")
                .mistake(z -> z.abs() > 1.5, "That is what lies outside. The ring is less than 1.5 away.")
                .mistake(z -> z.re() > 1 && z.re() < 1.5, Kit.ONLY_RE)
                .mistake(z -> Math.abs(z.re()) > 1 && Math.abs(z.re()) < 1.5, Kit.ONLY_RE)
                .mistake(z -> z.re() > 1 && z.im() < 1.5, Kit.BOX)
                .mistake(z -> z.re() + z.im() > 1 && z.re() + z.im() < 1.5, Kit.NOT_SQUARED)
                .mistake(z -> z.abs() > 1 && z.abs() < 2.25, "You compare |z| with the square of the radius.")
                .mistake(z -> z.abs() > 1 && z.absSquared() < 3, "The square of 1.5 is 2.25, and not 3.")
                .mistake(z -> z.re() > 1 && z.re() < 1.5 && z.im() > 1 && z.im() < 1.5, Kit.BOX)
                .check(ring);
    }

    /**
     * Checks the exercise "A chessboard".
     *
     * @param chessboard your test of whether a point is on a dark square, where the squares are 1 × 1 and the one from
     *     0 to 1 + i is dark
     */
    public static Verdict checkChessboard(Predicate<Complex> chessboard) {
        return Kit.set(
                        z -> squareSum(z) % 2 == 0,
                        "z",
                        Kit.SQUARE.width(8),
                        "0.5+0.5i",
                        "1.5+0.5i",
                        "-0.5+0.5i",
                        "-2.5+3.5i")
                .mistake(
                        z -> ((int) z.re() + (int) z.im()) % 2 == 0,
                        "(int) rounds towards 0, so the squares beside the axes are twice as wide. Use Math.floor.")
                .mistake(
                        z -> Math.floor(z.re()) % 2 == Math.floor(z.im()) % 2,
                        "In Java, −3 % 2 is −1, and not 1. Add the two before you take the remainder.")
                .mistake(z -> squareSum(z) % 2 != 0, "Dark and light are the wrong way round.")
                .mistake(
                        z -> Math.floor(z.re() + z.im()) % 2 == 0,
                        "Adding before you round gives slanting stripes. Round each part first.")
                .mistake(
                        z -> (int) (z.re() + z.im()) % 2 == 0,
                        "Adding before you round gives slanting stripes. Round each part first.")
                .mistake(z -> false, "No point passes. Round each part down before you take a remainder.")
                .mistake(
                        z -> (Math.round(z.re()) + Math.round(z.im())) % 2 == 0,
                        "Rounding to the nearest moves the board by half a square. Round down.")
                .mistake(
                        z -> Math.floor(z.re()) % 2 == 0 && Math.floor(z.im()) % 2 == 0,
                        "That is only half of the dark squares. One is also dark when its column and row are both odd.")
                .mistake(
                        z -> Math.floor(z.re()) * Math.floor(z.im()) % 2 == 0,
                        "That is dark when either the column or the row is even. They must be both even, or both odd.")
                .mistake(
                        z -> squareSum(z) % 2 == 1,
                        "Dark and light are the wrong way round. And in Java, −3 % 2 is −1, so compare with 0.")
                .mistake(z -> squareSum(z) % 2 != 1, "In Java, −3 % 2 is −1, and not 1. Compare the remainder with 0.")
                .mistake(
                        z -> Math.floor(z.re()) + Math.floor(z.im()) % 2 == 0,
                        "% is done before +. Put brackets round the sum.")
                .mistake(
                        z -> Math.floor(z.re()) % 2 + Math.floor(z.im()) % 2 == 0,
                        "Two remainders can add up to 2. Add first, and then take one remainder.")
                .mistake(
                        z -> squareSum(z) == 0,
                        "That is one diagonal of squares. The sum must be even, and not just 0.")
                .mistake(
                        z -> Math.floor(z.re()) == 0 && Math.floor(z.im()) == 0,
                        "That is one square. The board covers the whole plane.")
                .check(chessboard);
    }

    /**
     * Checks the exercise "The same point".
     *
     * @param same your test of whether two numbers are equal by value
     */
    public static Verdict checkSame(BiPredicate<Complex, Complex> same) {
        List<Kit.Pair> pairs = Kit.pairs(Kit.points(
                0,
                "2+3i",
                "2+3i",
                "2+3i",
                "2-3i",
                "2+3i",
                "-2+3i",
                "2+3i",
                "3+2i",
                "1+i",
                "1+i",
                "1+i",
                "5+5i",
                "5+5i",
                "1+i",
                "0.5+0.25i",
                "0.75+0.5i",
                "-1.5+4i",
                "-1.5+4i",
                "2+2i",
                "2+5i",
                "2+5i",
                "2+2i",
                "1+2i",
                "1.001+2i"));
        return Problem.<BiPredicate<Complex, Complex>>solvedBy(Complex::equals)
                .tryOn(pairs, p -> "two objects, " + p.a() + " and " + p.b(), (f, p) -> f.test(p.a(), p.b()))
                .startsAs(
                        (a, b) -> false,
                        "It never finds two objects equal. On objects, == asks whether they are one and the same.")
                .mistake((a, b) -> true, "Every pair passes. Do you compare a with b, and not with itself?")
                .mistake(
                        (a, b) -> a.re() == b.re(),
                        "You compare the real parts alone. The imaginary parts must match too.")
                .mistake(
                        (a, b) -> a.im() == b.im(),
                        "You compare the imaginary parts alone. The real parts must match too.")
                .mistake(
                        (a, b) -> a.re() == b.re() || a.im() == b.im(),
                        "One matching part is not enough. Join the two tests with &&.")
                .mistake(
                        (a, b) -> a.abs() == b.abs(),
                        "You compare lengths. All the points of a circle have the same one.")
                .mistake(
                        (a, b) -> a.re() + a.im() == b.re() + b.im(),
                        "Different parts can have the same sum. Compare them one by one.")
                .mistake((a, b) -> a.re() == b.im() && a.im() == b.re(), CROSSED)
                .mistake(
                        (a, b) -> a.re() == a.im() && b.re() == b.im(),
                        "You compare each number with itself. Compare a part of a with that of b.")
                .mistake((a, b) -> a.re() == b.re() && a.im() == b.re(), CROSSED)
                .mistake((a, b) -> a.re() == b.re() && a.re() == b.im(), CROSSED)
                .drawn(f -> Picture.ofSet(Kit.SQUARE.width(10).pixels(10, 10), z -> f.test(z, Complex.of(2, 3)))
                        .enlarge(16)
                        .caption("The pixels that your code calls 2 + 3i"))
                .check(same);
    }

    /**
     * Checks the exercise "Near enough".
     *
     * @param near your test of whether z is at most the tolerance to the left or right of the line y = kx
     */
    public static Verdict checkNearLine(NearLine near) {
        NearLine solution = (z, k, tolerance) -> Math.abs(offLine(z, k)) <= tolerance;
        Problem<NearLine> problem = Problem.solvedBy(solution)
                .tryOn(
                        Kit.points(200, "1+4i", "1.25+4i", "0.75+4i", "1.5+4i", "0.5+4i"),
                        z -> "z = " + z + ", k = 4 and tolerance 0.5",
                        (f, z) -> f.test(z, 4, 0.5),
                        z -> Math.abs(offLine(z, 4)) == 0.5)
                .tryOn(Kit.points(200), z -> "z = " + z + ", k = 2 and tolerance 1.25", (f, z) -> f.test(z, 2, 1.25));
        String oneSide = "Everything on one side of the line passes. Math.abs makes a distance count on both sides.";
        return problem.startsAs((z, k, tolerance) -> offLine(z, k) == 0, "Only the points exactly on the line pass.")
                .mistake((z, k, tolerance) -> offLine(z, k) <= tolerance, oneSide)
                .mistake((z, k, tolerance) -> -offLine(z, k) <= tolerance, oneSide)
                .mistake(
                        (z, k, tolerance) -> Math.abs(offLine(z, k)) == tolerance,
                        "== lets through only the points at exactly that distance. Any closer is fine too.")
                .mistake(
                        (z, k, tolerance) -> offLine(z, k) == tolerance,
                        "== still asks for one exact place. Ask whether the distance is small enough.")
                .mistake(
                        (z, k, tolerance) -> Math.abs(offLine(z, k) * k) <= tolerance,
                        "That measures up and down, so a steep line still has gaps. Compare x with y / k.")
                .mistake(
                        (z, k, tolerance) -> Math.abs(offLine(z, k)) <= tolerance / 2,
                        "The tolerance is half a pixel already. Do not halve it again.")
                .mistake(
                        (z, k, tolerance) -> Math.abs(offLine(z, k)) <= 0.5,
                        "You use a fixed 0.5. Use the parameter tolerance.")
                .mistake(
                        (z, k, tolerance) -> Math.abs(offLine(z, -k)) <= tolerance,
                        "A distance is a difference. You add the two places.")
                .mistake(
                        (z, k, tolerance) -> Math.abs(offLine(z, 1 / k)) <= tolerance,
                        "The line is at x = y / k. You multiply by k.")
                .mistake(
                        (z, k, tolerance) -> Math.abs(z.im() - z.re() / k) <= tolerance,
                        "x and y are swapped. x is z.re(), and y is z.im().")
                .mistake(
                        (z, k, tolerance) -> Math.abs(z.re() - z.im()) / k <= tolerance,
                        "You divide the whole difference by k. Only y is divided.")
                .mistake(
                        (z, k, tolerance) -> Math.abs(z.re()) - z.im() / k <= tolerance,
                        "Math.abs must go round the whole difference.")
                .mistake(
                        (z, k, tolerance) -> Math.abs(z.re()) - Math.abs(z.im() / k) <= tolerance,
                        "Math.abs must go round the whole difference.")
                .mistake((z, k, tolerance) -> true, "Every point passes. If you have two tests, join them with &&.")
                .drawn(f -> Picture.ofSet(Kit.SQUARE.width(50).pixels(50, 50), z -> f.test(z, 6, 0.5))
                        .enlarge(4)
                        .caption("y = 6x, by your test"))
                .check(near);
    }

    /**
     * Checks the exercise "A disc".
     *
     * @param disc your test of whether z is less than the radius away from the centre
     */
    public static Verdict checkDisc(Disc disc) {
        Complex center = Complex.of(1, 0.5);
        return Problem.<Disc>solvedBy((z, c, r) -> z.minus(c).abs() < r)
                .tryOn(
                        Kit.points(300, "1+0.5i", "0", "1.5+i", "1.75+0.5i"),
                        z -> "z = " + z + ", centre " + center + " and radius 0.75",
                        (f, z) -> f.test(z, center, 0.75),
                        z -> z.minus(center).abs() == 0.75)
                .tryOn(
                        Kit.points(200),
                        z -> "z = " + z + ", centre -0.5 - i and radius 1.5",
                        (f, z) -> f.test(z, Complex.of(-0.5, -1), 1.5))
                .mistake(
                        (z, c, r) -> z.minus(c).abs() <= r,
                        "A point on the rim is not less than the radius away, so it is not in.")
                .mistake((z, c, r) -> z.abs() < r, "That disc is about 0. Measure the distance from the centre.")
                .mistake(
                        (z, c, r) -> z.plus(c).abs() < r,
                        "You add the centre, which puts the disc on the other side of 0. A distance is a difference.")
                .mistake(
                        (z, c, r) -> z.abs() - c.abs() < r,
                        "You subtract two lengths. Subtract the points, and then take one length.")
                .mistake(
                        (z, c, r) -> Math.abs(z.abs() - c.abs()) < r,
                        "You subtract two lengths. Subtract the points, and then take one length.")
                .mistake(
                        (z, c, r) -> z.minus(c).absSquared() < r,
                        "You compare the square of the distance with the radius.")
                .mistake(
                        (z, c, r) -> z.minus(c).abs() < r * r,
                        "You compare the distance with the square of the radius.")
                .mistake(
                        (z, c, r) -> z.minus(c).abs() == r,
                        "That is only the rim. Every point that is closer is in the disc.")
                .mistake(
                        (z, c, r) -> z.minus(c).abs() < r / 2,
                        "Your disc is half the size. The radius goes from the centre to the rim.")
                .mistake(
                        (z, c, r) -> z.minus(c).abs() < r * 2,
                        "Your disc is twice the size. The radius goes from the centre to the rim.")
                .mistake((z, c, r) -> z.minus(c).abs() < 1, "Your radius is always 1. Use the parameter.")
                .mistake((z, c, r) -> Math.abs(z.re() - c.re()) < r && Math.abs(z.im() - c.im()) < r, Kit.BOX)
                .mistake((z, c, r) -> z.re() - c.re() < r && z.im() - c.im() < r, Kit.BOX)
                .mistake(
                        (z, c, r) -> Math.abs(z.re() - c.re()) < r,
                        "You look at the real parts alone. The distance needs both.")
                .mistake((z, c, r) -> z.re() - c.re() < r, "You look at the real parts alone. The distance needs both.")
                .drawn(f ->
                        Picture.ofSet(Kit.SQUARE, z -> f.test(z, center, 0.75)).caption("Your disc, about " + center))
                .check(disc);
    }

    private static double offLine(Complex z, double k) {
        return z.re() - z.im() / k;
    }

    private static int squareSum(Complex z) {
        return (int) (Math.floor(z.re()) + Math.floor(z.im()));
    }
}
