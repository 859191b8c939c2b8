package argand.exercise;

import argand.Complex;
import argand.Palette;
import argand.Picture;
import argand.internal.progress.RuledOut;
import argand.plot.Diagram;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The checks for the exercises in lesson 1, Complex arithmetic. */
public final class Lesson01 {
    /** Your function from the parts of two numbers to their product. */
    @FunctionalInterface
    public interface Product {
        /**
         * The product (a + bi)(c + di).
         *
         * @param a the first number's real part
         * @param b the first number's imaginary part
         * @param c the second number's real part
         * @param d the second number's imaginary part
         */
        Complex apply(double a, double b, double c, double d);
    }

    private static final List<Complex> FLAG = TrialPoints.of("0.6+0.3i", "0.6+1.3i", "1.1+1.05i", "0.6+0.8i");

    private Lesson01() {}

    /**
     * Checks the exercise "Mirror".
     *
     * @param mirror your function from z to its mirror image in the real axis
     */
    public static Verdict checkMirror(UnaryOperator<Complex> mirror) {
        return Problem.<UnaryOperator<Complex>>solvedBy(Complex::conjugate)
                .tryOn(TrialPoints.scattered(20, "2+3i"), z -> "z = " + z, UnaryOperator::apply)
                .mistake(z -> Complex.of(-z.re(), z.im()), "That mirrors in the imaginary axis, from left to right.")
                .mistake(z -> z.times(-1), "Changing both signs is a half turn, and not a mirror.")
                .mistake(z -> z, "That is z itself. One part must change its sign.")
                .mistake(
                        z -> Complex.of(z.im(), z.re()),
                        "Swapping the two parts mirrors in the diagonal, and not in the real axis.")
                .mistake(
                        z -> Complex.of(z.re(), -Math.abs(z.im())),
                        "That puts every point below the axis. One that starts below must go above.")
                .mistake(
                        z -> Complex.of(z.re(), -z.re()),
                        "Your imaginary part is made from z.re(). Make it from z.im().")
                .mistake(
                        z -> Complex.of(z.re(), z.im() - 6),
                        "That works for 2 + 3i alone. Change the sign, whatever the number is.")
                .illustrated(Lesson01::flags)
                .check(mirror);
    }

    /**
     * Checks the exercise "Square, again and again".
     *
     * @param again your function from {@code (z, iterations)} to what z has become after that many squarings
     */
    public static Verdict checkSquareAgain(BiFunction<Complex, Integer, Complex> again) {
        Problem<BiFunction<Complex, Integer, Complex>> problem = Problem.solvedBy((z, n) -> z.pow(1 << n));
        for (Complex z : TrialPoints.scattered(3, "3", "1+i")) {
            problem.tryOn(List.of(2, 3, 1, 0), n -> "z = " + z + " and iterations = " + n, (f, n) -> f.apply(z, n));
        }
        return problem.mistake(
                        (z, n) -> z.pow(n),
                        "You multiply by the first z each time, as power does. Multiply the newest number by itself.")
                .or((z, n) -> z.pow(n + 1))
                .mistake((z, n) -> Complex.ONE, "Your result is always 1. Does your sequence start at z?")
                .mistake(
                        (z, n) -> z,
                        "z comes back as it went in. multiply gives a new number: do you store it, and return it?")
                .mistake(
                        (z, n) -> z.squared(),
                        "The result is always one squaring. Does each iteration start from the result of the last?")
                .mistake(
                        (z, n) -> n == 0 ? z : z.squared(),
                        "You never get past one squaring. Does each iteration start from the result of the last?")
                .mistake((z, n) -> z.pow(2 << n), "You are off by one: there is one squaring too many.")
                .mistake((z, n) -> z.pow(1 << Math.max(0, n - 1)), "You are off by one: there is one squaring too few.")
                .illustrated(f -> Picture.paint(
                                Figures.SQUARE.width(3),
                                z -> Palette.BEACON.at(Math.min(1, f.apply(z, 4).abs() / 2)))
                        .caption("Each start, coloured by its modulus after four of your squarings: dark for near 0")
                        .alt("A dark disc of radius 1, on a light background"))
                .check(again);
    }

    /**
     * Checks the exercise "Divide".
     *
     * @param divide your function from {@code (a, b)} to a ÷ b
     */
    public static Verdict checkDivide(BinaryOperator<Complex> divide) {
        Verdict verdict = Problem.<BinaryOperator<Complex>>solvedBy(Complex::dividedBy)
                .tryOn(
                        TrialPoints.pairs(20, "4 and 2i", "-7+11i and 3+5i"),
                        p -> "a = " + p.a() + " and b = " + p.b(),
                        (f, p) -> f.apply(p.a(), p.b()))
                .mistake(
                        (a, b) -> a.times(b.conjugate()).dividedBy(b.abs()),
                        "You divide by |b|, but b times its mirror image is |b|².")
                .mistake(
                        (a, b) -> a.times(b).dividedBy(b.absSquared()),
                        "That turns the wrong way. Multiply by the mirror image of b, not by b.")
                .mistake(
                        (a, b) -> a.times(b.conjugate()),
                        "The argument is right, but the modulus is not. You have yet to divide by |b|².")
                .mistake((a, b) -> a.times(b.conjugate()).times(b.absSquared()), "You multiply by |b|². Divide by it.")
                .mistake(
                        (a, b) -> a.times(b.conjugate()).dividedBy(b.squared().re()),
                        "The bottom is wrong. " + Wording.SQUARES_SUBTRACTED)
                .mistake(
                        (a, b) -> a.times(b.conjugate()).dividedBy(a.absSquared()),
                        "You divide by |a|². The bottom of the fraction is |b|².")
                .mistake((a, b) -> b.dividedBy(a), "That is b ÷ a. The two numbers have swapped places.")
                .mistake(
                        (a, b) -> Complex.of(a.re() / b.re(), a.im() / b.im()),
                        "Dividing part by part fails, just as multiplying part by part did.")
                .mistake(
                        (a, b) -> a.dividedBy(b.abs()),
                        "That scales a, but does not turn it back. Multiply by the mirror image of b first.")
                .or((a, b) -> a.dividedBy(b.absSquared()))
                .mistake(
                        (a, b) -> a.times(b.conjugate()).dividedBy(25),
                        "The bottom is 25 only for 3 + 4i. Work it out from b.")
                .illustrated(f ->
                        flags(z -> f.apply(z, Complex.of(0, 2))).caption("The flag, divided by 2i with your code"))
                .within(1e-6)
                .check(divide);
        return verdict.kind() == Verdict.Kind.RIGHT
                        && GuardedRun.of(() -> usesOurDivision(divide)).result().orElse(false)
                ? Verdict.nearly(
                        "That gives dividedBy a complex number, which leaves the work to the library. Divide only by a double.")
                : verdict;
    }

    /**
     * Checks the exercise "The product".
     *
     * @param product your function from {@code (a, b, c, d)} to (a + bi)(c + di)
     */
    public static Verdict checkProduct(Product product) {
        return Problem.<Product>solvedBy((a, b, c, d) -> Complex.of(a, b).times(Complex.of(c, d)))
                .tryOn(
                        TrialPoints.pairs(20, "1+2i and 3+5i", "i and i"),
                        p -> "(" + p.a() + ")(" + p.b() + ")",
                        (f, p) -> f.apply(p.a().re(), p.a().im(), p.b().re(), p.b().im()))
                .mistake(
                        (a, b, c, d) -> Complex.of(a * c + b * d, a * d + b * c),
                        "Remember that i² is −1, so the term bd is subtracted.")
                .mistake((a, b, c, d) -> Complex.of(a * c, b * d), Wording.PART_BY_PART)
                .mistake(
                        (a, b, c, d) -> Complex.of(a * c, a * d + b * c + b * d),
                        "bd has i² with it, which is −1. So it belongs to the real part.")
                .or((a, b, c, d) -> Complex.of(a * c, a * d + b * c - b * d))
                .mistake(
                        (a, b, c, d) -> Complex.of(a * b - c * d, a * d + b * c),
                        "a and b are in the same bracket, so they are never multiplied together.")
                .or((a, b, c, d) -> Complex.of(a * c - b * d, a * b + c * d))
                .mistake(
                        (a, b, c, d) -> Complex.of(a * c - b * d, a * c + b * d),
                        "The imaginary part is the terms with exactly one i: a real part times an imaginary one.")
                .mistake(
                        (a, b, c, d) -> Complex.of(a * c - b * d, 2 * a * d),
                        "The two terms with one i are not equal: one is ad, and the other bc.")
                .mistake((a, b, c, d) -> Complex.of(a + c, b + d), "That is the sum. Multiply each term by each term.")
                .ruleOutCode(
                        "The results are right, but the library has done the multiplying. Work out the two parts yourself.",
                        Lesson01::multiplies)
                .term("ac", (a, b, c, d) -> Complex.of(a * c, 0))
                .term("−bd", (a, b, c, d) -> Complex.of(-b * d, 0))
                .term("ad", (a, b, c, d) -> Complex.of(0, a * d))
                .term("bc", (a, b, c, d) -> Complex.of(0, b * c))
                .mistake(
                        (a, b, c, d) -> Complex.of(a * c + b * d - 1, a * d + b * c),
                        "i² is −1, but bd is multiplied by it. You subtract 1.")
                .illustrated(f ->
                        flags(z -> f.apply(z.re(), z.im(), -1.5, 0)).caption("The flag, times −1.5 with your code"))
                .check(product);
    }

    /**
     * Checks the exercise "The modulus".
     *
     * @param length your function from z to its distance from 0
     */
    public static Verdict checkLength(ToDoubleFunction<Complex> length) {
        return Problem.<ToDoubleFunction<Complex>>solvedBy(Complex::abs)
                .tryOn(TrialPoints.scattered(20, "3+4i", "-2i"), z -> "z = " + z, ToDoubleFunction::applyAsDouble)
                .mistake(z -> z.re() + z.im(), Wording.NOT_SQUARED)
                .or(z -> Math.sqrt(z.re() + z.im()))
                .mistake(z -> Math.sqrt(z.squared().re()), "A modulus has no i in it, so the two squares are added.")
                .mistake(
                        z -> Math.abs(z.re()) + Math.abs(z.im()),
                        "That goes along and then up. For the straight line, take one root of the whole sum of squares.")
                .mistake(z -> Math.abs(z.re() + z.im()), "You square the sum. Square each part, and then add.")
                .mistake(
                        z -> Math.sqrt(2 * z.re() + 2 * z.im()),
                        "You double the parts. To square one, multiply it by itself.")
                .mistake(
                        z -> Math.abs(z.re()) + z.im() * z.im(),
                        "The root is of the first square alone. Put the whole sum inside its brackets.")
                .mistake(z -> Math.sqrt(2) * Math.abs(z.re()), Wording.ONLY_RE)
                .or(z -> Math.abs(z.re()))
                .mistake(
                        z -> Math.sqrt(2) * Math.abs(z.im()),
                        "You look at the imaginary part alone. The distance from 0 needs both parts.")
                .drawn(f -> Picture.paint(
                                Figures.SQUARE.width(7),
                                z -> Palette.SUNRISE.at(Math.floor(f.applyAsDouble(z) * 2) % 5 / 5))
                        .caption("Each point, coloured by the modulus that your code gives it")
                        .alt("Rings about 0"))
                .ruleOut(
                        "The results are right, but abs() is the library's answer. Work it out from the two parts.",
                        "Complex.abs")
                .within(1e-6)
                .check(length);
    }

    /** Scaling by a real number, or by i alone, is how a + bi is put together by hand. */
    private static boolean multiplies(RuledOut.Code code) {
        String onAnAxis = "(Complex\\.)?(I|ONE)|Complex\\.of\\((0(\\.0)?,[^,]*|[^,]*,0(\\.0)?)\\)";
        return code.uses("argand.Complex.squared", "argand.Complex.pow", "argand.Complex.exp")
                || code.callsOf("argand.Complex.times", "argand.Complex.dividedBy").stream()
                        .anyMatch(call -> call.operands().stream()
                                .allMatch(factor ->
                                        factor.isComplex() && !factor.text().matches(onAnAxis)));
    }

    private static Diagram flags(UnaryOperator<Complex> function) {
        return Diagram.of(Figures.SQUARE.width(5.4).pixels(320, 300))
                .path(FLAG, "before")
                .moved(FLAG, function, "after")
                .caption("What your code does to the corners of a flag")
                .alt("A flag, and its image under your function");
    }

    /**
     * Only the library's division survives numbers whose squares overflow, and also rounds exactly as it does. Each of the known ways
     * of calling it is tried.
     */
    private static boolean usesOurDivision(BinaryOperator<Complex> divide) {
        List<Complex> huge = IntStream.rangeClosed(1, 20)
                .mapToObj(n -> Complex.polar(n * 1e170, n))
                .toList();
        Complex top = Complex.of(Math.PI, Math.E);
        return Stream.<BinaryOperator<Complex>>of(
                        Complex::dividedBy, (a, b) -> a.times(Complex.ONE.dividedBy(b)), (a, b) -> a.times(b.pow(-1)))
                .anyMatch(ours -> huge.stream().allMatch(b -> ours.apply(top, b).equals(divide.apply(top, b))));
    }
}
