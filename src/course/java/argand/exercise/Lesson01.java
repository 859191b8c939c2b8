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
                .ruleOutCode(
                        "The results are right, but the library has done the multiplying. Work out the two parts yourself.",
                        Lesson01::multiplies)
                .term("ac", (a, b, c, d) -> Complex.of(a * c, 0))
                .term("−bd", (a, b, c, d) -> Complex.of(-b * d, 0))
                .term("ad", (a, b, c, d) -> Complex.of(0, a * d))
                .term("bc", (a, b, c, d) -> Complex.of(0, b * c))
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
