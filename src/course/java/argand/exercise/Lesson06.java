package argand.exercise;

import argand.Coloring;
import argand.Complex;
import argand.Fractal;
import argand.Palette;
import argand.Picture;
import argand.Rgb;
import argand.View;
import argand.internal.text.Digits;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** The checks for the exercises in lesson 6, Colouring. */
public final class Lesson06 {
    /** Your function that gives a count its fraction. */
    @FunctionalInterface
    public interface Smooth {
        /**
         * The smooth count of an orbit that has escaped.
         *
         * @param n how many steps it took
         * @param length |z| after those steps
         */
        double apply(int n, double length);
    }

    /** Your function that mixes two colours. */
    @FunctionalInterface
    public interface Mix {
        /**
         * The colour that is part of the way from one colour to another, as 0xRRGGBB.
         *
         * @param from the colour at t = 0
         * @param to the colour at t = 1
         * @param t how far to go, from 0 to 1
         */
        int apply(int from, int to, double t);
    }

    private static final int NAVY = 0x14204A;
    private static final int GOLD = 0xFFBE3B;

    private Lesson06() {}

    /**
     * Checks the exercise "Zebra".
     *
     * @param zebra your function from a count to a colour: black for even counts, and white for odd ones
     */
    public static Verdict checkZebra(IntUnaryOperator zebra) {
        return Problem.<IntUnaryOperator>solvedBy(n -> n % 2 == 0 ? Rgb.BLACK : Rgb.WHITE)
                .tryOn(Kit.range(0, 30), n -> "n = " + n, (f, n) -> new Answers.Shade(f.applyAsInt(n)))
                .mistake(n -> n % 2 == 0 ? Rgb.WHITE : Rgb.BLACK, "Black and white are the wrong way round.")
                .mistake(n -> n % 2, "1 is very nearly black. A colour is a packed number: white is Rgb.WHITE.")
                .mistake(n -> n % 2 * 255, "255 is one full channel, which is blue. White needs all three: Rgb.WHITE.")
                .mistake(
                        n -> n / 2 == 0 ? Rgb.BLACK : Rgb.WHITE,
                        "/ divides. For even or odd you need the remainder, %.")
                .mistake(
                        n -> n == 0 ? Rgb.BLACK : Rgb.WHITE,
                        "Only 0 is black. Every even count must be: look at the remainder by 2.")
                .mistake(
                        n -> n == 2 ? Rgb.BLACK : Rgb.WHITE,
                        "Only 2 is black. Every even count must be: look at the remainder by 2.")
                .mistake(
                        n -> n % 3 == 0 ? Rgb.BLACK : Rgb.WHITE,
                        "Every third count is black. For every second, take the remainder by 2.")
                .mistake(
                        n -> Rgb.WHITE, "Every count is white. A remainder by 2 is 0 or 1: can your test ever be true?")
                .drawn(Lesson06::colored)
                .check(zebra);
    }

    /**
     * Checks the exercise "Heat".
     *
     * @param heat your function from {@code (n, limit)} to a colour that slides evenly from pure blue at count 0 to
     *     pure red at the limit
     */
    public static Verdict checkHeat(IntBinaryOperator heat) {
        return Problem.<IntBinaryOperator>solvedBy((n, limit) -> heat((double) n / limit))
                .tryOn(
                        List.of(50, 0, 100, 25, 99),
                        n -> "n = " + n + " and limit 100",
                        (f, n) -> new Answers.Shade(f.applyAsInt(n, 100)))
                .tryOn(
                        List.of(300),
                        n -> "n = " + n + " and limit 1000",
                        (f, n) -> new Answers.Shade(f.applyAsInt(n, 1000)))
                .mistake((n, limit) -> heat(n == limit ? 1 : 0), Kit.INTEGER_DIVISION)
                .mistake((n, limit) -> heat(1 - (double) n / limit), "Red and blue are the wrong way round.")
                .mistake(
                        (n, limit) -> Rgb.of(n, 0, limit - n),
                        "A channel runs to 255, and not to the limit. Turn the count into a fraction first.")
                .mistake(
                        (n, limit) -> Rgb.of(n, 0, 255 - n),
                        "You use the count as it is, so the limit makes no difference. Turn it into a fraction first.")
                .mistake(
                        (n, limit) -> heat(n / 100.0),
                        "That is right for a limit of 100 alone. Use the parameter limit.")
                .mistake(
                        (n, limit) -> heat((double) limit / n),
                        "Your fraction is upside down. It is the count divided by the limit.")
                .mistake(
                        (n, limit) -> Rgb.ofFractions(n, 0, limit - n),
                        "Rgb.ofFractions wants channels from 0 to 1. Yours are larger, and are clamped.")
                .mistake(
                        (n, limit) -> Rgb.ofFractions(n, 0, 1 - n),
                        "Rgb.ofFractions wants channels from 0 to 1. Yours are larger, and are clamped.")
                .mistake((n, limit) -> Rgb.of(255 / limit * n, 0, 255 - 255 / limit * n), Kit.INTEGER_DIVISION)
                .mistake(
                        (n, limit) -> n == limit ? Rgb.BLACK : heat((double) n / limit),
                        "You make the limit black. In this colouring it is pure red.")
                .mistake(
                        (n, limit) -> Rgb.ofFractions((double) n / limit, 0, 0),
                        "There is no blue. It must start full, and fade as red grows.")
                .drawn(f -> colored(n -> f.applyAsInt(n, 30)))
                .check(heat);
    }

    /**
     * Checks the exercise "Mix any two colours".
     *
     * @param mix your function from {@code (from, to, t)} to the colour that is the fraction t of the way between them,
     *     with red, green and blue each sliding evenly
     */
    public static Verdict checkMix(Mix mix) {
        return Problem.<Mix>solvedBy(Lesson06::mix)
                .tryOn(
                        List.of(0.0, 0.5, 1.0, 0.25, 0.9),
                        t -> "#14204a to #ffbe3b at t = " + t,
                        (f, t) -> new Answers.Shade(f.apply(NAVY, GOLD, t)))
                .tryOn(
                        List.of(0.3, 0.8),
                        t -> "#ff8000 to #0010ff at t = " + t,
                        (f, t) -> new Answers.Shade(f.apply(0xFF8000, 0x10FF, t)))
                .mistake(
                        (from, to, t) -> (int) (from + (to - from) * t),
                        "Mixing the packed numbers lets each channel spill into the next. Mix the three one at a time.")
                .mistake(
                        (from, to, t) -> mix(from, to, 1 - t), "It runs backwards: t = 0 should give the first colour.")
                .mistake((from, to, t) -> mix(from, to, 0.5), "That is always the colour half way. Use t.")
                .mistake(
                        (from, to, t) -> mix(from, to, (int) t),
                        "t has been cut to a whole number. (int) takes only what comes straight after it, so put brackets round the whole sum.")
                .mistake(
                        (from, to, t) -> channels(from, to, (a, b) -> a + b * t),
                        "You add a share of the second colour. Add a share of the difference between the two.")
                .mistake(
                        (from, to, t) -> channels(from, to, (a, b) -> (b - a) * t),
                        "That is only the change. Add it to where the channel starts.")
                .mistake(
                        (from, to, t) -> channels(from, to, (a, b) -> (a + b) * t),
                        "That is a share of the sum, so t = 0 gives black. Start at the first colour.")
                .mistake(
                        (from, to, t) -> channels(from, to, (a, b) -> a + (a - b) * t),
                        "That moves away from the second colour. The difference is to minus from.")
                .mistake(
                        (from, to, t) -> channels(from, to, (a, b) -> a + Math.abs(a - b) * t),
                        "A channel must be able to fall too, so the difference keeps its sign.")
                .mistake(
                        (from, to, t) -> channels(from, to, (a, b) -> a + b - a * t),
                        "Only the last number is multiplied by t. Put brackets round the difference.")
                .mistake(
                        (from, to, t) -> channels(from, to, (a, b) -> 255 * (a + (b - a) * t)),
                        "Rgb.ofFractions wants channels from 0 to 1. For 0 to 255, use Rgb.of.")
                .mistake(
                        (from, to, t) -> Palette.of(from, to).at(t),
                        "A Palette blends as the eye sees. Here each channel must slide evenly by itself.")
                .mistake(
                        (from, to, t) -> channels(from, to, (a, b) -> Math.abs(b - a) * t),
                        "That is only the change. Add it to where the channel starts.")
                .drawn(f -> colored(n -> f.apply(NAVY, GOLD, n / 30.0)))
                .check(mix);
    }

    /**
     * Checks the exercise "A negative".
     *
     * @param negative your function from {@code (n, limit)} to a grey that slides evenly from white at count 0 to black
     *     at the limit
     */
    public static Verdict checkNegative(IntBinaryOperator negative) {
        return Problem.<IntBinaryOperator>solvedBy((n, limit) -> Rgb.gray(1 - (double) n / limit))
                .tryOn(
                        List.of(25, 0, 100, 50, 90),
                        n -> "n = " + n + " and limit 100",
                        (f, n) -> new Answers.Shade(f.applyAsInt(n, 100)))
                .tryOn(
                        List.of(300),
                        n -> "n = " + n + " and limit 1000",
                        (f, n) -> new Answers.Shade(f.applyAsInt(n, 1000)))
                .startsAs((n, limit) -> Rgb.gray((double) n / limit), "It runs from black to white.")
                .mistake(
                        (n, limit) -> Rgb.BLACK,
                        "Everything is black, since a fraction below 0 is clamped. It must run from 1 down to 0.")
                .mistake(
                        (n, limit) -> Rgb.WHITE,
                        "Everything is white, since a fraction above 1 is clamped. It must run from 1 down to 0. Is it upside down, or are brackets missing?")
                .mistake(
                        (n, limit) -> n == limit ? Rgb.BLACK : Rgb.WHITE,
                        "There are no greys. Either two ints are divided, or the fraction is above 1 and is clamped.")
                .mistake(
                        (n, limit) -> n == 0 ? Rgb.WHITE : Rgb.BLACK,
                        "There are no greys. Either two ints are divided, or the fraction is below 0 and is clamped.")
                .mistake(
                        (n, limit) -> Rgb.gray(1 - n / 100.0),
                        "That is right for a limit of 100 alone. Use the parameter limit.")
                .mistake(
                        (n, limit) -> Rgb.gray((1.0 - n) / limit),
                        "You subtract the count from 1. Subtract the whole fraction.")
                .mistake(
                        (n, limit) -> 255 - Rgb.gray((double) n / limit),
                        "You subtract a packed colour. Change the fraction that goes into Rgb.gray.")
                .mistake(
                        (n, limit) -> 1 - Rgb.gray((double) n / limit),
                        "You subtract a packed colour. Change the fraction that goes into Rgb.gray.")
                .drawn(f -> colored(n -> f.applyAsInt(n, 30)))
                .check(negative);
    }

    /**
     * Checks the exercise "The smooth count".
     *
     * @param smooth your function from {@code (n, length)} to n + 1 − log₂ log₂ length
     */
    public static Verdict checkSmooth(Smooth smooth) {
        String base = "Math.log and Math.log10 have other bases. Use the logarithm to base 2, both times.";
        return Problem.<Smooth>solvedBy((n, length) -> n + 1 - log2(log2(length)))
                .tryOn(
                        List.of(256.0, 65_536.0, 40.0, 700.5),
                        length -> "n = 10 and length " + Digits.of(length),
                        (f, length) -> f.apply(10, length))
                .tryOn(List.of(4, 57), n -> "n = " + n + " and length 100", (f, n) -> f.apply(n, 100))
                .mistake(
                        (n, length) -> n + 1 - log2(length),
                        "You take the logarithm once. Take it again, of the result.")
                .mistake(
                        (n, length) -> n + 1 - log2(length) * log2(length),
                        "You multiply two logarithms. One goes inside the other.")
                .mistake(
                        (n, length) -> n + 1 - 2 * log2(length),
                        "You double the logarithm. Take the logarithm of it instead.")
                .mistake((n, length) -> n + 1 - Math.log(Math.log(length)), base)
                .mistake((n, length) -> n + 1 - Math.log10(Math.log10(length)), base)
                .mistake((n, length) -> n + 1 - log2(Math.log(length)), base)
                .mistake((n, length) -> n + 1 - log2(log2(n)), "You take the logarithms of n. Take them of the length.")
                .mistake(
                        (n, length) -> n + 1 - log2(log2(length * length)),
                        "You are off by one: the 1 is missing, or the length has been squared.")
                .term("n", (n, length) -> n)
                .term("−log₂ log₂ |z|", (n, length) -> -log2(log2(length)))
                .mistake(
                        (n, length) -> n + 1 - Math.log(2) * Math.log(2) * length,
                        "log₂ is not a number to multiply by. It is done to the length, and then to the result.")
                .mistake((n, length) -> log2(log2(length)), "That is only the correction. Take it away from n + 1.")
                .drawn(Lesson06::smoothed)
                .check(smooth);
    }

    private static int heat(double t) {
        return Rgb.ofFractions(t, 0, 1 - t);
    }

    private static int mix(int from, int to, double t) {
        return channels(from, to, (a, b) -> a + (b - a) * t);
    }

    private static int channels(int from, int to, DoubleBinaryOperator blend) {
        IntUnaryOperator channel =
                shift -> (int) Math.round(blend.applyAsDouble(from >> shift & 0xFF, to >> shift & 0xFF));
        return Rgb.of(channel.applyAsInt(16), channel.applyAsInt(8), channel.applyAsInt(0));
    }

    private static double log2(double x) {
        return Math.log(x) / Math.log(2);
    }

    /** The orbits run on to 32, so that the bands vanish. */
    private static Picture smoothed(Smooth smooth) {
        Palette waves = Palette.cosine(0.5, 0.6, 0.7);
        return Picture.paint(View.of(Complex.of(-0.16, 0.9), 0.9).pixels(240, 180), c -> {
                    Complex z = Complex.ZERO;
                    int n = 0;
                    for (; z.abs() <= 32 && n < 100; n++) {
                        z = Loops.step(z, c);
                    }
                    double turns = n == 100 ? Double.NaN : smooth.apply(n, z.abs()) / 20;
                    return Double.isFinite(turns) ? waves.at(turns - Math.floor(turns)) : Rgb.BLACK;
                })
                .caption("Your smooth counts");
    }

    private static Picture colored(IntUnaryOperator rule) {
        return Fractal.mandelbrot()
                .limit(30)
                .render(Kit.HOME)
                .color(Coloring.byCount(rule))
                .caption("Your colouring");
    }
}
