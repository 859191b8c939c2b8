package argand.exercise;

import argand.Complex;
import argand.Escapes;
import argand.Fractal;
import argand.Picture;
import argand.Pixel;
import argand.Rgb;
import argand.View;
import argand.internal.text.Digits;
import argand.plot.Diagram;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The checks for the exercises in lesson 8, Auto-zoom. */
public final class Lesson08 {
    /** Your test of whether a pixel is a contour. */
    @FunctionalInterface
    public interface Contour {
        /**
         * Whether a pixel's count differs from both of these neighbours' counts.
         *
         * @param here the pixel's own count
         * @param left the count of the pixel to its left
         * @param above the count of the pixel above it
         */
        boolean test(int here, int left, int above);
    }

    /** Your steering rule. */
    @FunctionalInterface
    public interface Steer {
        /**
         * The centre of the next frame.
         *
         * @param view this frame's view
         * @param right how hard the detail pulls to the right; negative for left
         * @param down how hard it pulls down the screen; negative for up
         * @param density the share of the pixels that are contours, from 0 to 1
         */
        Complex apply(View view, double right, double down, double density);
    }

    private record Pull(double right, double down, double density) {}

    private static final View FRAME = View.of(Complex.of(-1, 0.5), 4).pixels(200, 100);

    private static final String IN_PIXELS = "That is in pixels. Turn it into a point on the plane, with view.pointAt.";

    private static final String NO_PULL = "With no pull one way, do not move that way. Math.signum(0) is 0.";

    private Lesson08() {}

    /**
     * Checks the exercise "Density".
     *
     * @param density your function from {@code (contours, view)} to the share of the view's pixels that are contours,
     *     from 0 to 1
     */
    public static Verdict checkDensity(ToDoubleBiFunction<Integer, View> density) {
        return Problem.<ToDoubleBiFunction<Integer, View>>solvedBy(
                        (contours, view) -> (double) contours / (view.columns() * view.rows()))
                .tryOn(
                        List.of(50, 200, 0, 7),
                        n -> n + " contours in 20 × 10 pixels",
                        (f, n) -> f.applyAsDouble(n, Kit.HOME.pixels(20, 10)))
                .tryOn(
                        List.of(9),
                        n -> n + " contours in 3 × 6 pixels",
                        (f, n) -> f.applyAsDouble(n, Kit.HOME.pixels(3, 6)))
                .mistake((contours, view) -> contours == view.columns() * view.rows() ? 1 : 0, Kit.INTEGER_DIVISION)
                .mistake(
                        (contours, view) -> (double) contours / view.columns() * view.rows(),
                        "You divide by the columns, but then multiply by the rows. Add brackets.")
                .mistake(
                        (contours, view) -> contours / (view.width() * view.height()),
                        "width() and height() are on the plane. Pixels are counted by columns() and rows().")
                .mistake(
                        (contours, view) -> (double) contours / (view.columns() + view.rows()),
                        "You add the columns and the rows. The number of pixels is their product.")
                .mistake(
                        (contours, view) -> (double) contours / view.columns(),
                        "You divide by one row of pixels. Divide by all of them.")
                .mistake(
                        (contours, view) -> (double) contours / view.rows(),
                        "You divide by one column of pixels. Divide by all of them.")
                .mistake(
                        (contours, view) -> (double) contours / (view.columns() * view.columns()),
                        "The view need not be square. Multiply the columns by the rows.")
                .mistake(
                        (contours, view) -> 100.0 * contours / (view.columns() * view.rows()),
                        "That is a percentage. A share runs from 0 to 1.")
                .mistake(
                        (contours, view) -> Kit.whole(contours, view.columns()) * view.rows(),
                        "You divide by the columns, but then multiply by the rows. Add brackets. "
                                + Kit.INTEGER_DIVISION)
                .illustrated(f -> Kit.chart(
                        "contours",
                        "density in 20 × 10 pixels",
                        0,
                        200,
                        n -> f.applyAsDouble(n, Kit.HOME.pixels(20, 10))))
                .check(density);
    }

    /**
     * Checks the exercise "How long is the film".
     *
     * @param framesUntil your function from a width to the number of the first frame that is narrower, if frame 0 has
     *     width 3 and each frame has 0.98 of the width before
     */
    public static Verdict checkFramesUntil(DoubleToIntFunction framesUntil) {
        return Problem.<DoubleToIntFunction>solvedBy(Lesson08::framesUntil)
                .tryOn(
                        List.of(2.9, 2.95, 1.0, 0.25, 1e-3, 1e-15),
                        width -> "width " + Digits.of(width),
                        DoubleToIntFunction::applyAsInt)
                .mistake(width -> 0, "No frame is ever counted. The loop must go on while the frame is still too wide.")
                .mistake(
                        width -> 1,
                        "You always stop after one frame. Is it this frame's width that you shrink, and not the one to reach?")
                .mistake(width -> framesUntil(width * 3), "You start from a width of 1, and not 3.")
                .mistake(width -> framesUntil(width * 3 / 4), "You start from a width of 4, and not 3.")
                .mistake(
                        width -> (int) Math.ceil((3 - width) / 0.98),
                        "You subtract 0.98. Each frame multiplies the width by it.")
                .mistake(
                        width -> (int) Math.ceil((3 - width) / 0.02),
                        "You subtract 0.02 each time. Each frame multiplies the width by 0.98.")
                .mistake(
                        width -> (int) Math.ceil((3 - width) / 0.06),
                        "You take the same amount off each time. Each frame multiplies the width by 0.98.")
                .mistake(
                        width -> framesUntil(width, 0.02),
                        "You keep 0.02 of the width. That is what is lost: 0.98 is kept.")
                .mistake(width -> framesUntil(width, 0.5), "You halve the width. Each frame keeps 0.98 of it.")
                .mistake(width -> framesUntil(width, 0.9), "You keep 0.9 of the width, and not 0.98.")
                .mistake(
                        width -> framesUntil(width, 0.98 * 0.98),
                        "The width shrinks twice for each frame that you count.")
                .mistake(width -> framesUntil(width, 1 / 1.02), "Dividing by 1.02 is not quite multiplying by 0.98.")
                .mistake(
                        Lesson08::framesWithPowers,
                        "now has shrunk in the earlier frames already. One more frame multiplies it by 0.98 just once.")
                .ifEndless("The width must get smaller with each frame: is it growing, or staying the same?")
                .illustrated(
                        f -> Kit.chart("n", "frames until a width of 10⁻ⁿ", 0, 15, n -> f.applyAsInt(Math.pow(10, -n))))
                .check(framesUntil);
    }

    /**
     * Checks the exercise "The balance point".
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
                        (f, pixels) -> f.apply(pixels, Kit.SQUARE))
                .tryOn(
                        groups.subList(1, 2),
                        pixels -> "the pixels " + pixels + " in the view with " + Kit.HOME,
                        (f, pixels) -> f.apply(pixels, Kit.HOME))
                .mistake(
                        (pixels, view) -> view.pointAt((int) mean(pixels, Pixel::x), (int) mean(pixels, Pixel::y)),
                        Kit.INTEGER_DIVISION)
                .mistake(
                        (pixels, view) -> view.pointAt(mean(pixels, Pixel::x), view.rows() - mean(pixels, Pixel::y)),
                        Kit.NOT_FLIPPED)
                .mistake((pixels, view) -> Complex.of(mean(pixels, Pixel::x), mean(pixels, Pixel::y)), IN_PIXELS)
                .mistake(
                        (pixels, view) -> Complex.of((int) mean(pixels, Pixel::x), (int) mean(pixels, Pixel::y)),
                        IN_PIXELS)
                .mistake((pixels, view) -> Complex.of(mean(pixels, Pixel::x), -mean(pixels, Pixel::y)), IN_PIXELS)
                .mistake(
                        (pixels, view) -> Complex.of(
                                mean(pixels, Pixel::x) - view.columns() / 2.0,
                                mean(pixels, Pixel::y) - view.rows() / 2.0),
                        IN_PIXELS)
                .mistake(
                        (pixels, view) -> view.pointAt(
                                mean(pixels, Pixel::x) * pixels.size(), mean(pixels, Pixel::y) * pixels.size()),
                        "That is the sum. Divide it by the number of pixels.")
                .mistake(
                        (pixels, view) -> view.pointAt(mean(pixels, Pixel::x), mean(pixels, Pixel::y))
                                .times(pixels.size()),
                        "That is the sum. Divide it by the number of pixels.")
                .mistake(
                        (pixels, view) -> view.pointAt(
                                mean(pixels, Pixel::x) * pixels.size() / 2, mean(pixels, Pixel::y) * pixels.size() / 2),
                        "You divide by 2. Divide by the number of pixels.")
                .mistake(
                        (pixels, view) -> view.pointAt(mean(pixels, Pixel::y), mean(pixels, Pixel::x)),
                        "x and y are swapped.")
                .mistake(
                        (pixels, view) -> view.pointAt(mean(pixels, Pixel::x), mean(pixels, Pixel::x)),
                        "You use x for both directions.")
                .mistake(
                        (pixels, view) ->
                                view.pointAt(pixels.get(0).x(), pixels.get(0).y()),
                        "You use only the first pixel. Is the return inside the loop?")
                .mistake(
                        (pixels, view) -> {
                            Pixel last = pixels.get(pixels.size() - 1);
                            return view.pointAt((double) last.x() / pixels.size(), (double) last.y() / pixels.size());
                        },
                        "Each pixel replaces the one before. Add them up, with +=.")
                .mistake(
                        (pixels, view) -> view.pointAt(
                                mean(pixels, Pixel::x) - view.columns() / 2.0,
                                mean(pixels, Pixel::y) - view.rows() / 2.0),
                        "view.pointAt wants a pixel, counted from the top left. You give it an offset from the middle.")
                .illustrated(f -> Diagram.of(Kit.SQUARE.pixels(300, 300))
                        .points(groups.get(2).stream()
                                .map(p -> Kit.SQUARE.pointAt(p.x(), p.y()))
                                .toList())
                        .point(f.apply(groups.get(2), Kit.SQUARE), "centre")
                        .caption("Three pixels, and where your code balances them"))
                .check(centerOfGravity);
    }

    /**
     * Checks the exercise "A stricter test".
     *
     * @param contour your test of whether the count {@code here} differs from both {@code left} and {@code above}
     */
    public static Verdict checkContour(Contour contour) {
        List<List<Integer>> counts = IntStream.range(0, 27)
                .mapToObj(i -> List.of(1 + i / 9, 1 + i / 3 % 3, 1 + i % 3))
                .toList();
        return Problem.<Contour>solvedBy((here, left, above) -> here != left && here != above)
                .tryOn(
                        counts,
                        n -> "here = " + n.get(0) + ", left = " + n.get(1) + " and above = " + n.get(2),
                        (f, n) -> f.test(n.get(0), n.get(1), n.get(2)))
                .startsAs(
                        (here, left, above) -> here != left || here != above,
                        "One different neighbour is enough for it.")
                .mistake(
                        (here, left, above) -> here == left && here == above,
                        "That finds flat places. A contour differs from its neighbours.")
                .mistake((here, left, above) -> here != left, "You look at the left neighbour alone.")
                .mistake((here, left, above) -> here != above, "You look at the upper neighbour alone.")
                .mistake(
                        (here, left, above) -> left != above,
                        "You compare the neighbours with each other. Compare each with here.")
                .mistake(
                        (here, left, above) -> here != left && left != above,
                        "You compare the neighbours with each other. Compare each with here.")
                .mistake(
                        (here, left, above) -> here != left && here != above && left != above,
                        "The two neighbours may be equal to each other.")
                .mistake((here, left, above) -> here > left && here > above, "A lower count differs too. Use !=.")
                .mistake((here, left, above) -> here < left && here < above, "A higher count differs too. Use !=.")
                .mistake(
                        (here, left, above) -> here != left && here == above,
                        "One of your tests asks for the same count. Both must differ.")
                .mistake(
                        (here, left, above) -> here == left && here != above,
                        "One of your tests asks for the same count. Both must differ.")
                .mistake(
                        (here, left, above) -> here != left + above,
                        "You compare with the sum of the neighbours. Compare with each by itself.")
                .drawn(f -> {
                    Escapes frame = Fractal.mandelbrot().limit(80).render(Kit.HOME);
                    return Picture.ofPixels(
                                    240,
                                    180,
                                    (x, y) -> x > 0
                                                    && y > 0
                                                    && f.test(
                                                            frame.count(x, y),
                                                            frame.count(x - 1, y),
                                                            frame.count(x, y - 1))
                                            ? Rgb.BLACK
                                            : Rgb.WHITE)
                            .caption("What your test sees");
                })
                .check(contour);
    }

    /**
     * Checks the exercise "Carve more".
     *
     * @param nextLimit your function from {@code (limit, density)} to the next frame's limit, which is one more if
     *     the density is under 20%
     */
    public static Verdict checkNextLimit(BiFunction<Integer, Double, Integer> nextLimit) {
        return Problem.<BiFunction<Integer, Double, Integer>>solvedBy(
                        (limit, density) -> density < 0.2 ? limit + 1 : limit)
                .tryOn(
                        List.of(0.1, 0.3, 0.0, 0.19, 0.21, 0.6, 1.0, 0.2),
                        density -> "limit 80 and density " + Digits.of(density),
                        (f, density) -> f.apply(80, density),
                        density -> density == 0.2)
                .tryOn(
                        List.of(0.05, 0.4),
                        density -> "limit 200 and density " + density,
                        (f, density) -> f.apply(200, density))
                .mistake(
                        (limit, density) -> limit + 1,
                        "The limit always rises. A density runs from 0 to 1, so 20% is 0.2.")
                .mistake(
                        (limit, density) -> limit,
                        "The limit never rises. Note that limit++ gives the old value, and that 20 / 100 is 0.")
                .mistake(
                        (limit, density) -> density > 0.2 ? limit + 1 : limit,
                        "The test is the wrong way round. It is too little detail that needs a higher limit.")
                .mistake(
                        (limit, density) -> density < 0.5 ? limit + 1 : limit,
                        "A half is where the pilot turns away. The limit rises under 20%.")
                .mistake((limit, density) -> density < 0.02 ? limit + 1 : limit, "0.02 is 2%. For 20%, write 0.2.")
                .mistake(
                        (limit, density) -> density < 0.2 ? limit + 1 : limit - 1,
                        "With enough detail, the limit stays as it is. It never falls.")
                .mistake(
                        (limit, density) -> density < 0.2 ? limit - 1 : limit,
                        "You lower the limit. More detail needs a higher one.")
                .mistake((limit, density) -> density < 0.2 ? limit * 2 : limit, "You double the limit. Add just 1.")
                .mistake(
                        (limit, density) -> density < 0.2 ? 1 : 0,
                        "That is only the change. Return the whole new limit.")
                .mistake(
                        (limit, density) -> density < 0.2 ? limit + 1 : 0,
                        "With enough detail, return the limit as it is.")
                .mistake(
                        (limit, density) -> density < 0.2 ? 81 : 80,
                        "That always starts from 80. Use the parameter limit.")
                .ifEndless("This is one decision for one frame, so it needs an if, and no loop.")
                .illustrated(f -> Kit.chart("density in %", "the limit after 80", 0, 49, n -> f.apply(80, n / 100.0)))
                .check(nextLimit);
    }

    /**
     * Checks the exercise "Steer".
     *
     * @param steer your function from {@code (view, right, down, density)} to the next centre: 1% of the frame along
     *     the sign of each pull, towards it while the density is under a half, and otherwise away
     */
    public static Verdict checkSteer(Steer steer) {
        List<Pull> pulls = List.of(
                new Pull(500, 0, 0.1),
                new Pull(0, 300, 0.1),
                new Pull(-70, -20, 0.3),
                new Pull(40, -900, 0.49),
                new Pull(500, 300, 0.7),
                new Pull(-8, 60, 0.51),
                new Pull(0, 0, 0.3),
                new Pull(30, 30, 0.5));
        Steer solution = steering(Lesson08::step);
        Problem<Steer> problem = Problem.solvedBy(solution);
        for (View view : List.of(FRAME, Kit.HOME.width(0.5))) {
            problem.tryOn(
                    pulls,
                    p -> "right = " + Digits.of(p.right) + ", down = " + Digits.of(p.down) + " and density " + p.density
                            + ", in the view with " + view,
                    (f, p) -> f.apply(view, p.right, p.down, p.density),
                    p -> p.density == 0.5);
        }
        return problem.mistake((v, right, down, density) -> solution.apply(v, right, -down, density), Kit.NOT_FLIPPED)
                .mistake(
                        (v, right, down, density) -> solution.apply(v, -right, down, density),
                        "Up and down are right, but left and right are not. A pull to the right raises the real part.")
                .mistake(
                        (v, right, down, density) -> solution.apply(v, down, right, density),
                        "right and down are swapped.")
                .mistake(steering(density -> -step(density)), "Towards and away are the wrong way round.")
                .mistake(
                        steering(density -> 0.01),
                        "You always move towards the detail. From a density of 0.5, move away.")
                .mistake(
                        steering(density -> -0.01),
                        "You always move away. Under a density of 0.5, move towards the detail. (1 / 2 is 0.)")
                .mistake(
                        steering(density -> density < 0.5 ? 0.01 : 0),
                        "With too much detail you stand still. Move away.")
                .mistake(
                        steering(density -> density < 0.2 ? 0.01 : -0.01),
                        "You turn away at 20%. That was for the limit; steering turns at a half.")
                .mistake(steering(density -> 10 * step(density)), "0.1 is 10%. For 1%, write 0.01.")
                .mistake(steering(density -> 100 * step(density)), "You move by a whole frame. Move by 1% of it.")
                .mistake(steering(density -> 0), "The centre has not moved. Is the move added to it? (1 / 100 is 0.)")
                .mistake(
                        (v, right, down, density) -> moved(v, step(density) * right, step(density) * down),
                        "You use the whole size of the pull. Use only its sign: Math.signum.")
                .mistake(
                        (v, right, down, density) ->
                                moved(v, step(density) * (right > 0 ? 1 : -1), step(density) * (down > 0 ? 1 : -1)),
                        NO_PULL)
                .mistake(
                        (v, right, down, density) ->
                                moved(v, step(density) * (right < 0 ? -1 : 1), step(density) * (down < 0 ? -1 : 1)),
                        NO_PULL)
                .mistake(
                        (v, right, down, density) -> solution.apply(v.pixels(1, 1), right, down, density),
                        "The move up or down is 1% of the frame's height, and not of its width.")
                .mistake(
                        (v, right, down, density) ->
                                solution.apply(v.pixels(1, 1).width(1), right, down, density),
                        "You move by 0.01 units. The step is 1% of the frame, so it must shrink with the view.")
                .mistake(
                        (v, right, down, density) -> solution.apply(v.width(v.columns()), right, down, density),
                        "columns() and rows() count pixels. On the plane, the frame is width() by height().")
                .mistake(
                        (v, right, down, density) -> solution.apply(v.center(Complex.ZERO), right, down, density),
                        "That is only the move. Add it to the view's centre.")
                .mistake(
                        (v, right, down, density) -> solution.apply(v.center(Complex.ZERO), right, -down, density),
                        "That is only the move: add it to the view's centre. " + Kit.NOT_FLIPPED)
                .illustrated(f -> {
                    View view = Kit.SQUARE.pixels(320, 200);
                    return Diagram.of(view.width(0.2))
                            .arrow(f.apply(view, 500, 300, 0.1), "density 0.1")
                            .arrow(f.apply(view, 500, 300, 0.7), "density 0.7")
                            .caption("Your moves, for detail to the right and down");
                })
                .check(steer);
    }

    private static int framesUntil(double width) {
        return framesUntil(width, 0.98);
    }

    private static int framesUntil(double width, double rate) {
        return (int) Math.max(0, Math.ceil(Math.log(width / 3) / Math.log(rate)));
    }

    private static int framesWithPowers(double width) {
        int frame = 0;
        for (double now = 3; now >= width; frame++) {
            now *= Math.pow(0.98, frame);
        }
        return frame;
    }

    /** A move by these shares of the frame, to the right and down the screen. */
    private static Complex moved(View view, double right, double down) {
        return view.center().plus(Complex.of(right * view.width(), -down * view.height()));
    }

    /** The steering rule, with its step left open. The step is negative for "away". */
    private static Steer steering(DoubleUnaryOperator stepForDensity) {
        return (view, right, down, density) -> {
            double step = stepForDensity.applyAsDouble(density);
            return moved(view, step * Math.signum(right), step * Math.signum(down));
        };
    }

    private static double step(double density) {
        return density < 0.5 ? 0.01 : -0.01;
    }

    private static double mean(List<Pixel> pixels, ToIntFunction<Pixel> part) {
        return pixels.stream().mapToInt(part).average().orElseThrow();
    }
}
