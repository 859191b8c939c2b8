package argand.exercise;

import argand.Coloring;
import argand.Complex;
import argand.Fractal;
import argand.Gallery;
import argand.Pixel;
import argand.Rgb;
import argand.View;
import argand.internal.text.Digits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The checks for the exercises in lesson 4, Julia sets. */
public final class Lesson04 {
    /** Your function that counts the iterations until z escapes. */
    @FunctionalInterface
    public interface Count {
        /**
         * The number of iterations that z takes to escape, or the limit if it has not escaped by then.
         *
         * @param z the number to start from
         * @param c the number that is added at every iteration
         * @param limit the most iterations to take
         */
        int apply(Complex z, Complex c, int limit);
    }

    private Lesson04() {}

    /**
     * Checks the exercise "Backwards".
     *
     * @param backwards your function from {@code (points, c)} to the list of all that z² + c takes to those points
     */
    public static Verdict checkBackwards(BiFunction<List<Complex>, Complex, List<Complex>> backwards) {
        var problem = Problem.solvedBy(each((w, c) -> bothSigns(w.minus(c).sqrt())));
        for (Complex c : List.of(Complex.of(-1, 0), Figures.RABBIT)) {
            problem.tryOn(
                    List.of(TrialPoints.of("3"), TrialPoints.of("8", "-1+2i"), TrialPoints.scattered(4)),
                    points -> "the points " + points + " and c = " + c,
                    (f, points) -> inOrder(f.apply(points, c)));
        }
        return problem.illustrated(Lesson04::circleBackwards).check(backwards);
    }

    private static BiFunction<List<Complex>, Complex, List<Complex>> each(
            BiFunction<Complex, Complex, List<Complex>> before) {
        return (points, c) ->
                points.stream().flatMap(w -> before.apply(w, c).stream()).toList();
    }

    private static List<Complex> bothSigns(Complex root) {
        return List.of(root, root.times(-1));
    }

    private static List<Complex> inOrder(List<Complex> points) {
        // Along a slant, so that rounding cannot swap two points that have one real part.
        return points.stream()
                .sorted(Comparator.comparingDouble(z -> z.re() + z.im() / Math.PI))
                .toList();
    }

    private static Gallery circleBackwards(BiFunction<List<Complex>, Complex, List<Complex>> backwards) {
        View view = Figures.SQUARE.width(4.2).pixels(180, 180);
        List<Complex> points = IntStream.range(0, 50)
                .mapToObj(n -> Complex.polar(2, n * Math.PI / 25))
                .toList();
        Gallery stages = Gallery.empty();
        for (int n = 0; n <= 10; n++) {
            if (n <= 1 || n == 3 || n == 10) {
                Set<Pixel> inked = new HashSet<>();
                for (Complex point : points) {
                    Pixel p = view.pixelOf(point);
                    inked.addAll(List.of(p, new Pixel(p.x() + 1, p.y()), new Pixel(p.x(), p.y() + 1)));
                }
                stages = stages.with(Figures.dots(view, inked, 0x14204A)
                        .caption((n == 0 ? "A circle" : "Back " + n) + ": " + Digits.grouped(points.size()) + " points")
                        .alt(n == 10 ? "The outline of the rabbit" : n == 3 ? "A bumpy loop" : "A ring of dots"));
            }
            points = n < 10 ? backwards.apply(new ArrayList<>(points), Figures.RABBIT) : points;
        }
        return stages.caption(
                "Your method, used again and again with c = " + Figures.RABBIT + ". It ends on the rabbit's edge.");
    }

    /**
     * Checks the exercise "Any c at all".
     *
     * @param count your function from {@code (z, c, limit)} to the number of iterations that z takes to escape, where the
     *     radius is 2 or |c|, whichever is larger
     */
    public static Verdict checkCountAnyC(Count count) {
        List<TrialPoints.Pair> trials = TrialPoints.pairs(
                100,
                "1 and 1",
                "3 and -6",
                "2.5 and -6",
                "2 and -2",
                "3 and 0",
                "2+i and -3-3i",
                "2.2 and -2.5",
                "2.7i and 3.5i",
                "2.5 and 0.5-3i",
                "3.2 and -3.4",
                "2.4 and -3",
                "2.5i and 3",
                "2.5i and 3.5+2i");
        return Loops.counting(c -> Math.max(2, c.abs()), trials, 12)
                .mistake(withRadius(c -> 2), "The radius 2 holds only while |c| is at most 2.")
                .mistake(withRadius(Complex::abs), "For a small c the radius must still be 2.")
                .drawn(f -> Figures.counts(Figures.SQUARE.width(7), 12, z -> f.apply(z, Complex.of(-3, 0.5), 12)))
                .check(count);
    }

    /**
     * Checks the exercise "The count".
     *
     * @param count your function from {@code (z, c, limit)} to the number of iterations that z takes to leave the circle of
     *     radius 2, or the limit if it has not left by then
     */
    public static Verdict checkCount(Count count) {
        List<Complex> cs = TrialPoints.of("0.28+0.01i", "-0.5+0.6i", "-1");
        List<Complex> zs = TrialPoints.scattered(240, "0.8+0.3i");
        List<TrialPoints.Pair> trials = new ArrayList<>();
        for (int i = 0; i < zs.size(); i++) {
            trials.add(new TrialPoints.Pair(zs.get(i).times(i == 0 ? 1 : 0.8).rounded(4), cs.get(i % 3)));
        }
        trials.addAll(TrialPoints.pairs(0, "3 and 0", "2 and -2", "1 and 1"));
        return Loops.byOwnLoop(Loops.counting(c -> 2, trials, 12))
                .drawn(f -> Figures.counts(Figures.HOME.center(Complex.ZERO), 64, z -> f.apply(z, Figures.RABBIT, 64)))
                .check(count);
    }

    /**
     * Checks the exercise "Shades of grey".
     *
     * @param brightness your function from {@code (count, limit)} to the share of the limit that was used, from 0 to 1
     */
    public static Verdict checkBrightness(ToDoubleBiFunction<Integer, Integer> brightness) {
        return Problem.<ToDoubleBiFunction<Integer, Integer>>solvedBy((count, limit) -> (double) count / limit)
                .tryOn(
                        List.of(16, 0, 64, 32, 63),
                        n -> "count " + n + " and limit 64",
                        (f, n) -> f.applyAsDouble(n, 64))
                .tryOn(List.of(30, 7), n -> "count " + n + " and limit 200", (f, n) -> f.applyAsDouble(n, 200))
                .startsAs(
                        (count, limit) -> Math.floorDiv(count, limit),
                        "Every pixel is black or white, and none is grey.")
                .drawn(f -> Fractal.julia(Complex.of(0.28, 0.01))
                        .limit(64)
                        .render(Figures.SQUARE.width(2.6).pixels(240, 240))
                        .color(Coloring.byCount(n -> Rgb.gray(f.applyAsDouble(n, 64))))
                        .caption("c = 0.28 + 0.01i, in your greys")
                        .alt("Two white whorls, which fade through grey to black"))
                .check(brightness);
    }

    private static Count withRadius(ToDoubleFunction<Complex> radius) {
        return Loops.loop(Loops::step, (z, c) -> z.abs() > radius.applyAsDouble(c));
    }
}
