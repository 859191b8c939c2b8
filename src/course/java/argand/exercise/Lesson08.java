package argand.exercise;

import argand.Complex;
import argand.Escapes;
import argand.Fractal;
import argand.Gallery;
import argand.Pixel;
import argand.Rgb;
import argand.View;
import argand.internal.text.Digits;
import argand.plot.Diagram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The checks for the exercises in lesson 8, Auto-zoom. */
public final class Lesson08 {
    /** Your steering rule. */
    @FunctionalInterface
    public interface NextCenter {
        /**
         * The centre of the next frame.
         *
         * @param view this frame's view
         * @param target the point to steer by
         * @param density the share of the pixels that are contour pixels, from 0 to 1
         */
        Complex apply(View view, Complex target, double density);
    }

    private static final Comparator<Pixel> IN_READING_ORDER =
            Comparator.comparingInt(Pixel::y).thenComparingInt(Pixel::x);

    private Lesson08() {}

    /**
     * Checks the exercise "Find the detail".
     *
     * @param contours your function from a frame to the pixels whose count differs from both their left and their upper neighbour's, in
     *     any order
     */
    public static Verdict checkContours(Function<Escapes, List<Pixel>> contours) {
        View seen = Figures.HOME.pixels(360, 240);
        return Problem.solvedBy(marking((left, above) -> left && above))
                .tryOn(
                        List.of("112 135 433", "1234 2341 3412", "12 31 24 45", "555 555"),
                        rows -> "a frame whose rows of counts are " + Arrays.deepToString(digitsOf(rows)),
                        (f, rows) -> f.apply(frameOf(digitsOf(rows))).stream()
                                .sorted(IN_READING_ORDER)
                                .toList())
                .mistake(
                        marking((left, above) -> left || above),
                        "One different neighbour is enough for your test. Both must differ.")
                .drawn(f -> Figures.dots(seen, Set.copyOf(f.apply(look(seen, 80))), Rgb.BLACK)
                        .caption("What your pilot sees")
                        .alt("Dots that crowd along the edge of the set, and dotted curves further out"))
                .check(contours);
    }

    /**
     * Checks the exercise "Steer".
     *
     * @param steer your function from {@code (view, target, density)} to the next centre: 1% of the view each way, towards the target
     *     while the density is under a half, and otherwise away
     */
    public static Verdict checkNextCenter(NextCenter steer) {
        Problem<NextCenter> problem =
                Problem.showingItsWorking(working -> (view, target, density) -> steer(view, target, density, working));
        for (View view : List.of(View.of(Complex.of(-1, 0.5), 4).pixels(200, 100), Figures.HOME.width(0.5))) {
            for (double density : List.of(0.1, 0.7, 0.49)) {
                problem.tryOn(
                        TrialPoints.of("-0.25+0.75i", "-2.5-0.25i", "-1+0.25i", "-0.75+0.5i"),
                        target -> "the target " + target + " and density " + density + ", in a view with centre "
                                + view.center() + ", width " + Digits.of(view.width()) + " and height "
                                + Digits.of(view.height()),
                        (f, target) -> f.apply(view, target, density));
            }
        }
        return problem.illustrated(f -> {
                    View view = Figures.SQUARE.pixels(320, 200);
                    return Diagram.of(view.width(0.2))
                            .arrow(f.apply(view, Complex.of(1, -1), 0.1), "density 0.1")
                            .arrow(f.apply(view, Complex.of(1, -1), 0.7), "density 0.7")
                            .caption("Your moves, for a target to the right and down")
                            .alt("An arrow to the lower right for the low density, and an opposite one for the high");
                })
                .check(steer);
    }

    /**
     * Checks the exercise "The pilot".
     *
     * @param next your function from a frame to the next: steered, 0.98 as wide, and with a limit that is 1 more if the density is under 0.2
     */
    public static Verdict checkNextFrame(UnaryOperator<Escapes> next) {
        View spirals = View.of(Complex.of(-0.2325, -0.8264), 0.007).pixels(80, 45);
        Escapes first = look(spirals.center(Complex.of(-0.3, 0.4)).width(3), 80);
        return Problem.<UnaryOperator<Escapes>>showingItsWorking(working -> frame -> nextFrame(frame, working))
                .tryOn(
                        List.of(first, look(spirals.width(0.15), 100), look(spirals.pixels(40, 30), 400)),
                        frame -> "a frame with " + described(frame),
                        (f, frame) -> described(f.apply(frame)))
                .illustrated(f -> flight(first, f))
                .check(next);
    }

    private static Gallery flight(Escapes frame, UnaryOperator<Escapes> next) {
        Gallery stops = Gallery.empty();
        for (int n = 0; n <= 120; n++, frame = next.apply(frame)) {
            if (n % 60 == 0) {
                stops = stops.with(frame.picture(3)
                        .caption("Width " + Digits.rounded(frame.view().width(), 2)));
            }
        }
        return stops.caption("Your pilot's first flight");
    }

    private static Escapes nextFrame(Escapes frame, Map<String, Object> working) {
        View view = frame.view();
        List<Pixel> pixels = contoursOf(frame);
        double density = (double) pixels.size() / (view.columns() * view.rows());
        working.put("density", density);
        Complex target = view.pointAt(mean(pixels, Pixel::x), mean(pixels, Pixel::y));
        return look(
                view.center(steer(view, target, density, new HashMap<>())).width(view.width() * 0.98),
                frame.limit() + (density < 0.2 ? 1 : 0));
    }

    private static Complex steer(View view, Complex target, double density, Map<String, Object> working) {
        Complex arrow = target.minus(view.center());
        double stride = density < 0.5 ? 0.01 : -0.01;
        double moveRe = stride * view.width() * Math.signum(arrow.re());
        double moveIm = stride * view.height() * Math.signum(arrow.im());
        working.putAll(Map.of("stride", stride, "moveRe", moveRe, "moveIm", moveIm));
        return view.center().plus(Complex.of(moveRe, moveIm));
    }

    private static List<Pixel> contoursOf(Escapes frame) {
        return marking((left, above) -> left && above).apply(frame);
    }

    /** The test is given whether each neighbour differs. */
    private static Function<Escapes, List<Pixel>> marking(BiPredicate<Boolean, Boolean> test) {
        return frame -> {
            List<Pixel> found = new ArrayList<>();
            for (int y = 1; y < frame.view().rows(); y++) {
                for (int x = 1; x < frame.view().columns(); x++) {
                    if (test.test(
                            frame.count(x, y) != frame.count(x - 1, y), frame.count(x, y) != frame.count(x, y - 1))) {
                        found.add(new Pixel(x, y));
                    }
                }
            }
            return found;
        };
    }

    private static String[][] digitsOf(String rows) {
        return Stream.of(rows.split(" ")).map(row -> row.split("")).toArray(String[][]::new);
    }

    private static Escapes frameOf(String[][] counts) {
        View view = View.of(Complex.ZERO, counts[0].length).pixels(counts[0].length, counts.length);
        ToIntFunction<Pixel> count = p -> Integer.parseInt(counts[p.y()][p.x()]);
        return Escapes.of(view, 9, z -> count.applyAsInt(view.pixelOf(z)));
    }

    private static Escapes look(View view, int limit) {
        return Fractal.mandelbrot().limit(limit).render(view);
    }

    private static Answers.Words described(Escapes frame) {
        View view = frame.view();
        return new Answers.Words("centre " + view.center().rounded(8) + ", width " + Digits.rounded(view.width(), 6)
                + ", " + view.columns() + " × " + view.rows() + " pixels and limit " + frame.limit());
    }

    /**
     * Checks the exercise "The centre of gravity".
     *
     * @param centerOfGravity your function from {@code (pixels, view)} to the average position of those pixels, as a
     *     point on the plane
     */
    public static Verdict checkCenterOfGravity(BiFunction<List<Pixel>, View, Complex> centerOfGravity) {
        List<List<Pixel>> groups = List.of(
                List.of(new Pixel(150, 50)),
                List.of(new Pixel(0, 0), new Pixel(100, 50)),
                List.of(new Pixel(10, 20), new Pixel(15, 181), new Pixel(120, 40)));
        return Problem.<BiFunction<List<Pixel>, View, Complex>>solvedBy(
                        (pixels, view) -> view.pointAt(mean(pixels, Pixel::x), mean(pixels, Pixel::y)))
                .tryOn(
                        groups,
                        pixels -> "the pixels " + pixels + " of 200 × 200 at width 4",
                        (f, pixels) -> f.apply(pixels, Figures.SQUARE))
                .tryOn(
                        groups.subList(1, 2),
                        pixels -> "the pixels " + pixels + " in the view with " + Figures.HOME,
                        (f, pixels) -> f.apply(pixels, Figures.HOME))
                .mistake(
                        (pixels, view) -> view.pointAt((int) mean(pixels, Pixel::x), (int) mean(pixels, Pixel::y)),
                        "That is integer division: dividing two whole numbers drops the fraction. Make one of them a double.")
                .mistake(
                        (pixels, view) -> Complex.of(mean(pixels, Pixel::x), mean(pixels, Pixel::y)),
                        "That is in pixels. Turn it into a point on the plane, with view.pointAt.")
                .or((pixels, view) -> Complex.of((int) mean(pixels, Pixel::x), (int) mean(pixels, Pixel::y)))
                .illustrated(f -> Diagram.of(Figures.SQUARE.pixels(300, 300))
                        .points(groups.get(2).stream()
                                .map(p -> Figures.SQUARE.pointAt(p.x(), p.y()))
                                .toList())
                        .point(f.apply(groups.get(2), Figures.SQUARE), "centre")
                        .caption("Three pixels, and where your code balances them")
                        .alt("Three dots, with a fourth among them"))
                .check(centerOfGravity);
    }

    private static double mean(List<Pixel> pixels, ToIntFunction<Pixel> part) {
        return pixels.stream().mapToInt(part).average().orElseThrow();
    }
}
