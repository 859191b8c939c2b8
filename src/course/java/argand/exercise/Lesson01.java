package argand.exercise;

import argand.Complex;
import argand.Palette;
import argand.Picture;
import argand.View;
import argand.plot.Diagram;
import java.util.List;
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

    /** Your function from the two parts of a number to its square. */
    @FunctionalInterface
    public interface FromParts {
        /**
         * The square of the number with these parts.
         *
         * @param re the real part
         * @param im the imaginary part
         */
        Complex apply(double re, double im);
    }

    private static final List<Complex> FLAG = Kit.points(0, "0.6+0.3i", "0.6+1.3i", "1.1+1.05i", "0.6+0.8i");

    private Lesson01() {}

    /**
     * Checks the exercise "Mirror".
     *
     * @param mirror your function from z to its mirror image in the real axis
     */
    public static Verdict checkMirror(UnaryOperator<Complex> mirror) {
        return Problem.<UnaryOperator<Complex>>solvedBy(Complex::conjugate)
                .tryOn(Kit.points(20, "2+3i"), z -> "z = " + z, UnaryOperator::apply)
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
                        z -> Complex.of(z.re(), Math.abs(z.im())),
                        "That puts every point above the axis. One that starts above must go below.")
                .mistake(
                        z -> Complex.of(z.re(), -z.re()),
                        "Your imaginary part is made from z.re(). Make it from z.im().")
                .mistake(
                        z -> Complex.of(z.re(), z.re()),
                        "Your imaginary part is made from z.re(). Make it from z.im().")
                .mistake(
                        z -> Complex.of(z.re(), z.im() - 1),
                        "Subtracting 1 moves the point down. To change a sign, put a minus in front.")
                .mistake(
                        z -> Complex.of(z.re(), z.im() - 6),
                        "That works for 2 + 3i alone. Change the sign, whatever the number is.")
                .mistake(
                        z -> Complex.of(z.re(), 1 / z.im()),
                        "That divides 1 by the imaginary part. To change a sign, put a minus in front.")
                .illustrated(Lesson01::flags)
                .check(mirror);
    }

    /**
     * Checks the exercise "Square".
     *
     * @param square your function from {@code (re, im)} to the square of the number with those parts
     */
    public static Verdict checkSquare(FromParts square) {
        return Problem.<FromParts>solvedBy((re, im) -> Complex.of(re, im).squared())
                .tryOn(Kit.points(20, "3+2i", "i"), z -> "z = " + z, (f, z) -> f.apply(z.re(), z.im()))
                .mistake((re, im) -> Complex.of(re * re + im * im, 2 * re * im), Kit.I_SQUARED)
                .mistake((re, im) -> Complex.of(re * re - im * im, re * im), Kit.TWICE)
                .mistake((re, im) -> Complex.of(re * re, im * im), Kit.PART_BY_PART)
                .mistake((re, im) -> Complex.of(re * re - im * im, 2 * (re * re - im * im) * im), Kit.OVERWRITTEN)
                .mistake((re, im) -> Complex.of(re * re, -im * im), Kit.PART_BY_PART)
                .mistake(
                        (re, im) -> Complex.of(2 * re, 2 * im),
                        "That doubles the number. Squaring multiplies it by itself.")
                .mistake(
                        (re, im) -> Complex.of(re * re - im * im, 2 * (re + im)),
                        "The terms with one i multiply re by im. You add them.")
                .mistake(
                        (re, im) -> Complex.of(re * re - im * im, re + im),
                        "The terms with one i multiply re by im. You add them.")
                .mistake(
                        (re, im) -> Complex.of(re * re, 2 * re * im - im * im),
                        "im² has i² with it, which is −1. So it belongs to the real part.")
                .mistake(
                        (re, im) -> Complex.of(re * re, 2 * re * im + im * im),
                        "im² has i² with it, which is −1. So it belongs to the real part.")
                .mistake(
                        (re, im) -> Complex.of((re - im) * (re - im), 2 * re * im),
                        "(re − im)² is not re² − im². Square each, and then subtract.")
                .mistake(
                        (re, im) -> Complex.of(re * re - im * im + 2 * re * im, 0),
                        "2 × re × im still has an i with it, so it is the imaginary part.")
                .term("re²", (re, im) -> Complex.of(re * re, 0))
                .term("−im²", (re, im) -> Complex.of(-im * im, 0))
                .illustrated(f -> flags(z -> f.apply(z.re(), z.im())))
                .check(square);
    }

    /**
     * Checks the exercise "Divide".
     *
     * @param divide your function from {@code (a, b)} to a ÷ b
     */
    public static Verdict checkDivide(BinaryOperator<Complex> divide) {
        return Problem.<BinaryOperator<Complex>>solvedBy(Complex::dividedBy)
                .tryOn(
                        Kit.pairs(Kit.points(40, "4", "2i", "-7+11i", "3+5i")),
                        p -> "a = " + p.a() + " and b = " + p.b(),
                        (f, p) -> f.apply(p.a(), p.b()))
                .without(
                        Lesson01::usesOurDivision,
                        "That gives dividedBy a complex number, which leaves the work to the library. Divide only by a double.")
                .mistake(
                        (a, b) -> a.times(b.conjugate()).dividedBy(b.abs()),
                        "You divide by |b|, but b times its mirror image is |b|².")
                .mistake(
                        (a, b) -> a.times(b).dividedBy(b.absSquared()),
                        "That turns the wrong way. Multiply by the mirror image of b, not by b.")
                .mistake(
                        (a, b) -> a.times(b.conjugate()),
                        "The angle is right, but the length is not. You have yet to divide by |b|².")
                .mistake((a, b) -> a.times(b.conjugate()).times(b.absSquared()), "You multiply by |b|². Divide by it.")
                .mistake(
                        (a, b) -> a.times(b.conjugate()).dividedBy(b.squared().re()),
                        "The bottom is wrong. " + Kit.SQUARES_SUBTRACTED)
                .mistake(
                        (a, b) -> a.times(b.conjugate()).dividedBy(a.absSquared()),
                        "You divide by |a|². The bottom of the fraction is |b|².")
                .mistake(
                        (a, b) -> a.times(b.conjugate()).dividedBy(2 * b.abs()),
                        "You divide by twice |b|, and not by its square.")
                .mistake((a, b) -> a.times(b.conjugate()).dividedBy(b.re() + b.im()), Kit.NOT_SQUARED)
                .mistake((a, b) -> b.dividedBy(a), "That is b ÷ a. " + Kit.ARGUMENTS_SWAPPED)
                .mistake(
                        (a, b) -> a.conjugate().times(b).dividedBy(b.absSquared()),
                        "You mirror a. It is b whose mirror image you need.")
                .mistake(
                        (a, b) -> Complex.of(a.re() / b.re(), a.im() / b.im()),
                        "Dividing part by part fails, just as multiplying part by part did.")
                .mistake(
                        (a, b) -> a.dividedBy(b.abs()),
                        "That scales a, but does not turn it back. Multiply by the mirror image of b first.")
                .mistake(
                        (a, b) -> a.dividedBy(b.absSquared()),
                        "That scales a, but does not turn it back. Multiply by the mirror image of b first.")
                .mistake((a, b) -> a.dividedBy(b.re()), "You divide by the real part of b alone.")
                .mistake(
                        (a, b) -> a.times(b.conjugate()).dividedBy(25),
                        "The bottom is 25 only for 3 + 4i. Work it out from b.")
                .illustrated(f ->
                        flags(z -> f.apply(z, Complex.of(0, 2))).caption("The flag, divided by 2i with your code"))
                .check(divide);
    }

    /**
     * Checks the exercise "Taller".
     *
     * @param taller your lambda from z to the point that is twice as high, and no further right
     */
    public static Verdict checkTaller(UnaryOperator<Complex> taller) {
        return Problem.<UnaryOperator<Complex>>solvedBy(z -> Complex.of(z.re(), 2 * z.im()))
                .tryOn(Kit.points(20, "1+3i"), z -> "z = " + z, UnaryOperator::apply)
                .startsAs(z -> z, "Every point stays where it is.")
                .mistake(
                        z -> Complex.of(2 * z.re(), z.im()),
                        "That makes it twice as wide. Height is the imaginary part.")
                .mistake(z -> z.times(2), "That doubles the width too. Leave the real part alone.")
                .mistake(z -> Complex.of(z.re(), z.im() + 2), "Adding 2 lifts the flag. To stretch it, multiply.")
                .mistake(
                        z -> Complex.of(z.re() + 2, z.im()),
                        "Adding 2 to the real part slides the flag right. Height is the imaginary part, and stretching multiplies.")
                .mistake(z -> Complex.of(z.re(), z.im() * z.im()), "That squares the height. Double it.")
                .mistake(
                        z -> Complex.of(z.re(), 2 * z.re()),
                        "Your imaginary part is made from z.re(). Make it from z.im().")
                .illustrated(f -> {
                    List<Complex> flag = Kit.points(0, "1", "1+2i", "2+1.5i", "1+i", "1");
                    return Diagram.of(View.of(Complex.of(1, 2), 7).pixels(320, 240))
                            .moved(flag, f, "")
                            .path(flag, "")
                            .caption("The flag, and where your lambda sends it")
                            .alt("A flag, and one that is twice as tall");
                })
                .check(taller);
    }

    /**
     * Checks the exercise "The product".
     *
     * @param product your function from {@code (a, b, c, d)} to (a + bi)(c + di)
     */
    public static Verdict checkProduct(Product product) {
        return Problem.<Product>solvedBy((a, b, c, d) -> Complex.of(a, b).times(Complex.of(c, d)))
                .tryOn(
                        Kit.pairs(Kit.points(40, "1+2i", "3+5i", "i", "i")),
                        p -> "(" + p.a() + ")(" + p.b() + ")",
                        (f, p) -> f.apply(p.a().re(), p.a().im(), p.b().re(), p.b().im()))
                .mistake(
                        (a, b, c, d) -> Complex.of(a * c + b * d, a * d + b * c),
                        "Remember that i² is −1, so the term bd is subtracted.")
                .mistake(
                        (a, b, c, d) -> Complex.of(a * c + b * d, a * d - b * c),
                        "The minus is in the wrong part. It comes from i², so it goes with bd.")
                .mistake((a, b, c, d) -> Complex.of(a * c, b * d), Kit.PART_BY_PART)
                .mistake((a, b, c, d) -> Complex.of(a * c, -b * d), Kit.PART_BY_PART)
                .mistake(
                        (a, b, c, d) -> Complex.of(a * c, a * d + b * c + b * d),
                        "bd has i² with it, which is −1. So it belongs to the real part.")
                .mistake(
                        (a, b, c, d) -> Complex.of(a * c, a * d + b * c - b * d),
                        "bd has i² with it, which is −1. So it belongs to the real part.")
                .mistake(
                        (a, b, c, d) -> Complex.of(a * b - c * d, a * d + b * c),
                        "a and b are in the same bracket, so they are never multiplied together.")
                .mistake(
                        (a, b, c, d) -> Complex.of(a * c - b * d, a * b + c * d),
                        "a and b are in the same bracket, so they are never multiplied together.")
                .mistake(
                        (a, b, c, d) -> Complex.of(a * c - b * d, a * c + b * d),
                        "The imaginary part is the terms with exactly one i: a real part times an imaginary one.")
                .mistake(
                        (a, b, c, d) -> Complex.of(a * c - b * d, 2 * a * d),
                        "The two terms with one i are not equal: one is ad, and the other bc.")
                .mistake(
                        (a, b, c, d) -> Complex.of(a * c - b * d, a * d * b * c),
                        "The two terms with one i are added, and not multiplied.")
                .mistake((a, b, c, d) -> Complex.of(a + c, b + d), "That is the sum. Multiply each term by each term.")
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
     * Checks the exercise "Length".
     *
     * @param length your function from z to its distance from 0
     */
    public static Verdict checkLength(ToDoubleFunction<Complex> length) {
        return Problem.<ToDoubleFunction<Complex>>solvedBy(Complex::abs)
                .tryOn(Kit.points(20, "3+4i", "-2i"), z -> "z = " + z, ToDoubleFunction::applyAsDouble)
                .mistake(Complex::absSquared, "That is the square of the length. Take its root, with Math.sqrt.")
                .mistake(z -> z.re() + z.im(), Kit.NOT_SQUARED)
                .mistake(z -> Math.sqrt(z.re() + z.im()), Kit.NOT_SQUARED)
                .mistake(z -> Math.sqrt(z.squared().re()), "A length has no i in it, so the two squares are added.")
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
                .mistake(z -> Math.abs(z.re() * z.im()), "You multiply the two squares. Add them.")
                .mistake(z -> Math.sqrt(2) * Math.abs(z.re()), Kit.ONLY_RE)
                .mistake(z -> Math.abs(z.re()), Kit.ONLY_RE)
                .mistake(z -> Math.sqrt(2) * Math.abs(z.im()), Kit.ONLY_IM)
                .drawn(f -> Picture.paint(
                                Kit.SQUARE.width(7),
                                z -> Palette.SUNRISE.at(Math.floor(f.applyAsDouble(z) * 2) % 5 / 5))
                        .caption("Each point, coloured by the length that your code gives it"))
                .check(length);
    }

    private static Diagram flags(UnaryOperator<Complex> function) {
        return Diagram.of(Kit.SQUARE.width(5.4).pixels(320, 300))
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
