package argand.exercise;

import argand.Coloring;
import argand.Complex;
import argand.Figure;
import argand.Fractal;
import argand.Gallery;
import argand.Palette;
import argand.Picture;
import argand.Rgb;
import argand.View;
import argand.internal.check.Require;
import argand.internal.text.Digits;
import argand.internal.work.NotStarted;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The checks for the exercises in lesson 6, Colouring. */
public final class Lesson06 {
    /** Your function that gives a count its fraction. */
    @FunctionalInterface
    public interface Smooth {
        /**
         * The smooth count of an orbit that has escaped.
         *
         * @param n how many iterations it took
         * @param modulus |z| after those
         */
        double apply(int n, double modulus);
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

    private static final double LEAST_RISE = 50;
    private static final int[] RED_TO_GREEN = {0xC83C28, 0x3CC828};
    private static final int NAVY = 0x14204A;
    private static final int GOLD = 0xFFBE3B;

    private Lesson06() {}

    /**
     * Checks the exercise "Mix two colours".
     *
     * @param mix your function from {@code (from, to, t)} to the colour that is the fraction t of the way between them,
     *     with red, green and blue each sliding evenly
     */
    public static Verdict checkMix(Mix mix) {
        return Problem.<Mix>solvedBy(Lesson06::mix)
                .tryOn(
                        List.of(0.0, 0.5, 1.0, 0.25, 0.9),
                        t -> "#14204a to #ffbe3b at t = " + t,
                        (f, t) -> f.apply(NAVY, GOLD, t))
                .tryOn(List.of(0.3, 0.8), t -> "#ff8000 to #0010ff at t = " + t, (f, t) -> f.apply(0xFF8000, 0x10FF, t))
                .asColors()
                .mistake(
                        (from, to, t) -> (int) (from + (to - from) * t),
                        "Mixing the packed numbers lets each channel spill into the next. Mix the three one at a time.")
                .drawn(f -> colored(n -> f.apply(NAVY, GOLD, n / 30.0)))
                .check(mix);
    }

    /**
     * Checks the exercise "The smooth count".
     *
     * @param smooth your function from {@code (n, modulus)} to n + 1 − log₂ log₂ modulus
     */
    public static Verdict checkSmooth(Smooth smooth) {
        return Problem.<Smooth>solvedBy((n, modulus) -> n + 1 - log2(log2(modulus)))
                .tryOn(
                        List.of(256.0, 65_536.0, 40.0, 700.5),
                        modulus -> "n = 10 and modulus " + Digits.of(modulus),
                        (f, modulus) -> f.apply(10, modulus))
                .tryOn(List.of(4, 57), n -> "n = " + n + " and modulus 100", (f, n) -> f.apply(n, 100))
                .mistake(
                        (n, modulus) -> n + 1 - log2(modulus),
                        "You take the logarithm once. Take it again, of the result.")
                .mistake(
                        (n, modulus) -> n + 1 - Math.log(Math.log(modulus)),
                        "Math.log and Math.log10 have other bases. Use the logarithm to base 2, both times.")
                .or((n, modulus) -> n + 1 - Math.log10(Math.log10(modulus)))
                .or((n, modulus) -> n + 1 - log2(Math.log(modulus)))
                .term("n", (n, modulus) -> n)
                .term("−log₂ log₂ |z|", (n, modulus) -> -log2(log2(modulus)))
                .drawn(Lesson06::smoothed)
                .check(smooth);
    }

    /**
     * Checks the exercise "A gradient".
     *
     * @param gradient your function from {@code (stops, t)} to the colour that is the fraction t of the way along the stops
     */
    public static Verdict checkGradient(ToIntBiFunction<int[], Double> gradient) {
        int[] five = {NAVY, 0x0F8B8D, 0xF7F3E3, GOLD, 0xC62D1E};
        Problem<ToIntBiFunction<int[], Double>> problem = Problem.solvedBy(Lesson06::gradient);
        for (int[] stops : List.of(five, new int[] {Rgb.BLACK, GOLD}, new int[] {GOLD, NAVY, Rgb.WHITE})) {
            problem.tryOn(
                    List.of(0.6, 0.1, 0.0, 0.5, 0.95, 1.0),
                    t -> stops.length + " stops and t = " + Digits.of(t),
                    (f, t) -> f.applyAsInt(stops.clone(), t));
        }
        return problem.asColors()
                .mistake(
                        (stops, t) ->
                                t >= 1 ? gradient(stops, t) : mixAfter(stops, t * stops.length, t * stops.length % 1),
                        "You multiply by the number of stops. There is one gap fewer than that.")
                .mistake(
                        (stops, t) -> t >= 1 ? gradient(stops, t) : mixAfter(stops, t * (stops.length - 1), t),
                        "You give mix the whole t. It needs what is left over, such as the 0.4 of 2.4.")
                .drawn(f -> colored(n -> f.applyAsInt(five.clone(), n / 30.0)))
                .check(gradient);
    }

    /**
     * Checks the exercise "A palette of your own". Any three or more colours pass, if each is lighter than the last and they rise by 50 in
     * all, both as they are and with deuteranopia.
     *
     * @param stops your function that gives the colours
     */
    public static Verdict checkStops(Supplier<int[]> stops) {
        Require.given("your function", stops);
        return EarlyVerdict.caughtFrom(() -> {
            int[] own = EarlyVerdict.resultOf("your stops", stops::get);
            if (own.length < 2) {
                throw EarlyVerdict.nearly("A gradient needs stops to slide between. Give it at least three.");
            }
            int[] seen = IntStream.of(own).map(Rgb::deuteranopia).toArray();
            Figure both = Gallery.of(
                    colored(n -> gradient(own, n / 30.0))
                            .caption("Your palette")
                            .alt(lightnesses(own)),
                    colored(n -> Rgb.deuteranopia(gradient(own, n / 30.0)))
                            .caption("With deuteranopia")
                            .alt(lightnesses(seen)));
            Optional<String> fault = faultIn(own)
                    .or(() ->
                            faultIn(seen).map(words -> "It is fine for most eyes, but not with deuteranopia. " + words))
                    .or(() -> Optional.of("That is a good start. Now add a third stop.")
                            .filter(words -> own.length < 3));
            if (Arrays.equals(own, RED_TO_GREEN)) {
                return Verdict.notStarted(NotStarted.UNCHANGED + " " + fault.orElseThrow())
                        .showing(both);
            }
            return fault.map(Verdict::nearly)
                    .orElse(Verdict.right(lightnesses(own)))
                    .showing(both);
        });
    }

    private static Optional<String> faultIn(int[] stops) {
        double rise = Rgb.lightness(stops[stops.length - 1]) - Rgb.lightness(stops[0]);
        return IntStream.range(1, stops.length)
                .filter(i -> Rgb.lightness(stops[i]) <= Rgb.lightness(stops[i - 1]))
                .mapToObj(i -> "Stop number " + (i + 1) + " is not lighter than the one before it. ")
                .findFirst()
                .or(() -> Optional.of("The lightness rises by only " + (int) rise + ". ")
                        .filter(words -> rise < LEAST_RISE))
                .map(words -> words + lightnesses(stops));
    }

    private static String lightnesses(int[] stops) {
        return IntStream.of(stops)
                .mapToObj(rgb -> String.valueOf(Math.round(Rgb.lightness(rgb))))
                .collect(Collectors.joining(", ", "The lightness of the stops is ", "."));
    }

    private static int gradient(int[] stops, double t) {
        double along = t * (stops.length - 1);
        return t >= 1 ? stops[stops.length - 1] : mixAfter(stops, along, along % 1);
    }

    /** From the last stop before a place, towards the next. */
    private static int mixAfter(int[] stops, double place, double t) {
        return mix(stops[(int) place], stops[(int) place + 1], t);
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
                    double cycles = n == 100 ? Double.NaN : smooth.apply(n, z.abs()) / 20;
                    return Double.isFinite(cycles) ? waves.at(cycles - Math.floor(cycles)) : Rgb.BLACK;
                })
                .caption("Your smooth counts")
                .alt("The top bulb, in waves of colour with no bands");
    }

    private static Picture colored(IntUnaryOperator rule) {
        return Fractal.mandelbrot()
                .limit(30)
                .render(Figures.HOME)
                .color(Coloring.byCount(rule))
                .caption("Your colouring")
                .alt("The Mandelbrot set, in bands that slide from one colour to the next");
    }
}
