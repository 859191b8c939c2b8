package argand.exercise;

import argand.Complex;
import argand.Fractal;
import argand.Gallery;
import argand.Pixel;
import argand.View;
import argand.internal.text.Digits;
import argand.plot.Diagram;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The checks for the exercises in lesson 7, Pan and zoom. */
public final class Lesson07 {
    /** Your function that finds the centre after a zoom about a point. */
    @FunctionalInterface
    public interface ZoomAbout {
        /**
         * The view's new centre, after a zoom in which p keeps its place on the screen.
         *
         * @param center the centre before the zoom
         * @param p the point that keeps still
         * @param factor how many times as large things become
         */
        Complex apply(Complex center, Complex p, double factor);
    }

    /** Your function that finds the centre after a drag. */
    @FunctionalInterface
    public interface Drag {
        /**
         * The view's new centre, after the mouse has dragged the picture.
         *
         * @param view the view before the drag
         * @param right how many pixels the picture is dragged to the right
         * @param down how many pixels it is dragged down
         */
        Complex apply(View view, int right, int down);
    }

    /** Your function that finds the width that fits a box. */
    @FunctionalInterface
    public interface Fit {
        /**
         * The smallest width on the plane that shows all of a box.
         *
         * @param a one corner of the box
         * @param b the opposite corner
         * @param columns the picture's width in pixels
         * @param rows the picture's height in pixels
         */
        double apply(Complex a, Complex b, int columns, int rows);
    }

    private static final String OVERFLOW =
            "That works for a while, but the power of 2 overflows: it gets too large for a whole number. Keep it in a double.";

    private static final String NO_ABS =
            "The corners can come in either order, so a difference can be negative. Use Math.abs on both.";

    private Lesson07() {}

    /**
     * Checks the exercise "Click, click, click".
     *
     * @param widthAfter your function from a number of clicks to the width, if it starts at 4 and each click doubles
     *     the zoom
     */
    public static Verdict checkWidthAfter(IntToDoubleFunction widthAfter) {
        View valley = Kit.HOME.center(Complex.of(-0.7453, 0.1127));
        return Problem.<IntToDoubleFunction>solvedBy(clicks -> 4 / Math.pow(2, clicks))
                .tryOn(List.of(1, 3, 0, 10, 20, 31, 40, 100), n -> "clicks = " + n, IntToDoubleFunction::applyAsDouble)
                .mistake(
                        clicks -> 4 / (2.0 * clicks),
                        "Each click halves the width again, so you need a power of 2, and not a multiple.")
                .mistake(clicks -> 4.0 / (2 ^ clicks), "In Java, ^ is not a power. Use Math.pow.")
                .mistake(
                        clicks -> Math.floor(4.0 / (2 ^ clicks)),
                        "In Java, ^ is not a power. Use Math.pow, which gives a double.")
                .mistake(clicks -> Math.floor(4 / Math.pow(2, clicks)), Kit.INTEGER_DIVISION)
                .mistake(clicks -> 4 >> clicks, Kit.INTEGER_DIVISION)
                .mistake(clicks -> Kit.whole(4, 1 << clicks), Kit.INTEGER_DIVISION)
                .mistake(clicks -> 4.0 / (1 << clicks), OVERFLOW)
                .mistake(clicks -> 4.0 / (1L << clicks), OVERFLOW)
                .mistake(clicks -> 4.0 / (int) Math.pow(2, clicks), OVERFLOW)
                .mistake(clicks -> 4.0 / (long) Math.pow(2, clicks), OVERFLOW)
                .mistake(clicks -> 4.0 / (clicks < 32 ? 1 << clicks : 0), OVERFLOW)
                .mistake(clicks -> 4.0 / (clicks < 64 ? 1L << clicks : 0), OVERFLOW)
                .mistake(clicks -> 4 * Math.pow(2, clicks), "You double the width. Doubling the zoom halves it.")
                .mistake(
                        clicks -> 4 / Math.pow(clicks, 2),
                        "That is clicks², and you need 2 to the power of clicks. " + Kit.ARGUMENTS_SWAPPED)
                .mistake(
                        clicks -> 4.0 / clicks,
                        "Each click halves the width again, so divide by a power of 2, and not by the clicks.")
                .mistake(
                        clicks -> 4.0 / 2 * clicks,
                        "Each click halves the width again, so you need a power of 2, and not a multiple.")
                .mistake(clicks -> 4 - 2 * clicks, "Each click halves the width. It does not take a fixed amount off.")
                .mistake(clicks -> Math.pow(2, clicks), "That is the zoom. The width is 4 divided by it.")
                .mistake(clicks -> 8 / Math.pow(2, clicks), "You are off by one: one halving too few.")
                .mistake(clicks -> 2 / Math.pow(2, clicks), "You are off by one: one halving too many.")
                .mistake(clicks -> 1 / Math.pow(2, clicks), "That starts from a width of 1, and not 4.")
                .illustrated(f -> Gallery.of(IntStream.of(0, 4, 8)
                        .mapToObj(n -> Fractal.mandelbrot()
                                .draw(valley.width(f.applyAsDouble(n)))
                                .caption(n + " clicks"))
                        .toList()))
                .check(widthAfter);
    }

    /**
     * Checks the exercise "Drag".
     *
     * @param drag your function from {@code (view, right, down)} to the new centre, after the picture is dragged by
     *     that many pixels
     */
    public static Verdict checkDrag(Drag drag) {
        View view = View.of(Complex.of(-1, 0.5), 4).pixels(400, 200);
        List<Pixel> moves = List.of(new Pixel(100, 0), new Pixel(0, 100), new Pixel(-30, 70), new Pixel(0, 0));
        return Problem.<Drag>solvedBy(
                        (v, right, down) -> v.panPixels(-right, -down).center())
                .tryOn(
                        moves,
                        m -> "right = " + m.x() + " and down = " + m.y() + " in the view with " + view,
                        (f, m) -> f.apply(view, m.x(), m.y()))
                .tryOn(
                        List.of(Kit.HOME),
                        v -> "right = 50 and down = 20 in the view with " + v,
                        (f, v) -> f.apply(v, 50, 20))
                .mistake((v, right, down) -> v.panPixels(-right, down).center(), Kit.NOT_FLIPPED)
                .mistake(
                        (v, right, down) -> v.panPixels(right, down).center(),
                        "That moves the window with the mouse. To move the picture with it, the window goes the other way.")
                .mistake(
                        (v, right, down) -> v.panPixels(right, -down).center(),
                        "Up and down are right, but left and right are not. When the picture moves right, the window moves left.")
                .mistake(
                        (v, right, down) -> v.center().plus(Complex.of(-right, down)),
                        "That moves by pixels as if they were units. One pixel is view.spacing() units.")
                .mistake(
                        (v, right, down) -> v.center().plus(Complex.of(right, down)),
                        "That moves by pixels as if they were units. One pixel is view.spacing() units.")
                .mistake(
                        (v, right, down) -> v.center().minus(Complex.of(right, down)),
                        "That moves by pixels as if they were units. One pixel is view.spacing() units.")
                .mistake(
                        (v, right, down) ->
                                v.center().plus(Complex.of(-right, down).dividedBy(v.spacing())),
                        "You divide by the size of a pixel. Multiply by it.")
                .mistake(
                        (v, right, down) ->
                                v.center().plus(Complex.of(-right, down).times(v.width())),
                        "view.width() is the whole picture. One pixel is view.spacing().")
                .mistake(
                        (v, right, down) ->
                                v.center().plus(Complex.of(-right, down)).times(v.spacing()),
                        "You scale the centre too. Turn only the drag into units, and then add it.")
                .mistake(
                        (v, right, down) -> Complex.of(-right, down).times(v.spacing()),
                        "That is only the move. Add it to the old centre.")
                .mistake((v, right, down) -> v.panPixels(-down, -right).center(), "right and down are swapped.")
                .mistake((v, right, down) -> v.panPixels(down, right).center(), "right and down are swapped.")
                .mistake(
                        (v, right, down) -> v.center(),
                        "The centre has not moved. plus returns a new number: is that what you return?")
                .term("for the drag to the right", (v, right, down) -> Complex.of(-right * v.spacing(), 0))
                .term("for the drag down", (v, right, down) -> Complex.of(0, down * v.spacing()))
                .drawn(f -> Fractal.mandelbrot()
                        .draw(Kit.HOME.center(f.apply(Kit.HOME, 50, 40)))
                        .caption("Dragged right and down by your code"))
                .check(drag);
    }

    /**
     * Checks the exercise "Zoom to a box".
     *
     * @param fit your function from {@code (a, b, columns, rows)} to the smallest width that shows all of the box with
     *     opposite corners a and b
     */
    public static Verdict checkFit(Fit fit) {
        Complex a = Complex.of(-0.35, 0.6);
        Complex b = Complex.of(0.1, 1.15);
        return Problem.<Fit>solvedBy((p, q, columns, rows) -> fit(p, q, (double) columns / rows))
                .tryOn(
                        Kit.pairs(Kit.points(30, "0", "3+i", "0", "1+2i", "1+2i", "0")),
                        p -> "corners " + p.a() + " and " + p.b() + " in 300 × 200",
                        (f, p) -> f.apply(p.a(), p.b(), 300, 200))
                .tryOn(
                        List.of(Complex.of(1, 4)),
                        z -> "corners 0 and " + z + " in 200 × 400",
                        (f, z) -> f.apply(Complex.ZERO, z, 200, 400))
                .mistake(
                        (p, q, columns, rows) -> fit(p, q, (double) rows / columns),
                        "Columns and rows are swapped. A square picture would have hidden that.")
                .mistake((p, q, columns, rows) -> fit(p, q, Math.floor((double) columns / rows)), Kit.INTEGER_DIVISION)
                .mistake(
                        (p, q, columns, rows) -> fit(p, q, 0),
                        "That is wide enough, but a tall box is cut off. The height must fit too.")
                .mistake((p, q, columns, rows) -> Math.max(p.re() - q.re(), (p.im() - q.im()) * columns / rows), NO_ABS)
                .mistake((p, q, columns, rows) -> Math.max(q.re() - p.re(), (q.im() - p.im()) * columns / rows), NO_ABS)
                .mistake((p, q, columns, rows) -> Math.max(q.re() - p.re(), (p.im() - q.im()) * columns / rows), NO_ABS)
                .mistake((p, q, columns, rows) -> Math.max(across(p, q), (q.im() - p.im()) * columns / rows), NO_ABS)
                .mistake((p, q, columns, rows) -> Math.max(across(p, q), (p.im() - q.im()) * columns / rows), NO_ABS)
                .mistake((p, q, columns, rows) -> Math.max(q.re() - p.re(), up(p, q) * columns / rows), NO_ABS)
                .mistake((p, q, columns, rows) -> Math.max(p.re() - q.re(), up(p, q) * columns / rows), NO_ABS)
                .mistake(
                        (p, q, columns, rows) -> fit(p, q, 1),
                        "That would do for a square picture. Turn the box's height into the width that it needs.")
                .mistake(
                        (p, q, columns, rows) -> Math.min(across(p, q), up(p, q) * columns / rows),
                        "You take the smaller of the two widths. Both must fit, so take the larger.")
                .mistake(
                        (p, q, columns, rows) -> up(p, q) * columns / rows,
                        "That is tall enough, but a wide box is cut off. The width must fit too.")
                .mistake(
                        (p, q, columns, rows) -> fit(p, q, 1) * columns / rows,
                        "You scale the width too. Only the height needs turning into a width.")
                .mistake(
                        (p, q, columns, rows) -> p.minus(q).abs(),
                        "That is the box's diagonal. Look at its width and its height separately.")
                .mistake(
                        (p, q, columns, rows) -> across(p, q) > up(p, q) ? across(p, q) : up(p, q) * columns / rows,
                        "You compare the box's sides too early. First turn its height into the width that it needs.")
                .drawn(f -> Fractal.mandelbrot()
                        .draw(Kit.HOME.center(a.plus(b).dividedBy(2)).width(f.apply(a, b, 240, 180)))
                        .caption("The top bud, framed by your code"))
                .check(fit);
    }

    /**
     * Checks the exercise "Zoom in".
     *
     * @param zoomedWidth your function from {@code (width, factor)} to the width at which things look that many times
     *     as large
     */
    public static Verdict checkZoomedWidth(DoubleBinaryOperator zoomedWidth) {
        return Problem.<DoubleBinaryOperator>solvedBy((width, factor) -> width / factor)
                .tryOn(
                        List.of(5.0, 2.0, 1.0, 0.5, 100.0),
                        factor -> "width 4 and factor " + Digits.of(factor),
                        (f, factor) -> f.applyAsDouble(4, factor))
                .tryOn(
                        List.of(0.3),
                        width -> "width " + width + " and factor 3",
                        (f, width) -> f.applyAsDouble(width, 3))
                .startsAs((width, factor) -> width * factor, "A wider window makes things smaller.")
                .mistake(
                        (width, factor) -> width - factor,
                        "You subtract the factor. Twice as large means half the width.")
                .mistake((width, factor) -> width + factor, "You add the factor. Twice as large means half the width.")
                .mistake((width, factor) -> width / 2, "That always zooms by 2. Use the parameter factor.")
                .mistake(
                        (width, factor) -> 4 / factor, "That always starts from a width of 4. Use the parameter width.")
                .mistake(
                        (width, factor) -> width / factor / factor,
                        "You divide by the factor twice. The height follows the width by itself.")
                .mistake(
                        (width, factor) -> width / Math.pow(2, factor),
                        "The factor is not a number of doublings. It says how many times as large things become.")
                .mistake((width, factor) -> width % factor, "% gives a remainder, and not a quotient.")
                .mistake(
                        (width, factor) -> width * factor / 2,
                        "You still multiply by the factor. A larger factor must give a narrower window.")
                .drawn(f -> Fractal.mandelbrot()
                        .draw(Kit.HOME.width(f.applyAsDouble(4, 2)))
                        .caption("Zoomed by 2 with your code"))
                .check(zoomedWidth);
    }

    /**
     * Checks the exercise "Zoom about a point".
     *
     * @param zoomAbout your function from {@code (center, p, factor)} to the new centre, if p is to keep its place on
     *     the screen
     */
    public static Verdict checkZoomAbout(ZoomAbout zoomAbout) {
        List<Kit.Pair> pairs = Kit.pairs(Kit.points(12, "5", "1", "0", "2i"));
        Complex bud = Complex.of(-0.12, 0.75);
        return Problem.<ZoomAbout>solvedBy(
                        (center, p, factor) -> p.plus(center.minus(p).dividedBy(factor)))
                .tryOn(
                        pairs,
                        t -> "centre " + t.a() + ", p = " + t.b() + " and factor 4",
                        (f, t) -> f.apply(t.a(), t.b(), 4))
                .tryOn(
                        pairs,
                        t -> "centre " + t.a() + ", p = " + t.b() + " and factor 2",
                        (f, t) -> f.apply(t.a(), t.b(), 2))
                .mistake(
                        (center, p, factor) -> p, "That puts p in the middle. It must stay where it was on the screen.")
                .mistake((center, p, factor) -> center, "That leaves the centre where it was, so p rushes outwards.")
                .mistake(
                        (center, p, factor) -> center.minus(p).dividedBy(factor),
                        "That is only the shrunken arrow. Add it to p.")
                .mistake(
                        (center, p, factor) -> p.plus(center.minus(p).times(factor)),
                        "You stretch the arrow from p. Zooming in shrinks it.")
                .mistake(
                        (center, p, factor) -> p.minus(center.minus(p).dividedBy(factor)),
                        "Your arrow points the wrong way. From p to the centre is center minus p.")
                .mistake(
                        (center, p, factor) -> center.plus(p.minus(center).dividedBy(factor)),
                        "p and the centre have swapped jobs. The arrow starts at p, which keeps still.")
                .mistake(
                        (center, p, factor) -> center.plus(center.minus(p).dividedBy(factor)),
                        "You add the arrow to the old centre. It starts at p.")
                .mistake(
                        (center, p, factor) -> center.dividedBy(factor),
                        "You divide the whole centre, which zooms about 0. Divide only the arrow from p: check your brackets.")
                .mistake(
                        (center, p, factor) -> p.plus(center.dividedBy(factor)),
                        "You shrink the centre itself. Shrink the arrow from p to the centre.")
                .mistake(
                        (center, p, factor) -> p.plus(center).minus(p.dividedBy(factor)),
                        "Only p is divided. Divide the whole arrow: check your brackets.")
                .mistake(
                        (center, p, factor) -> p.plus(center.plus(p).dividedBy(factor)),
                        "The arrow from p to the centre is a difference. You add the two.")
                .mistake(
                        (center, p, factor) -> p.plus(center).dividedBy(factor),
                        "You divide the sum of the two points. Divide the arrow between them, and add that to p.")
                .mistake(
                        (center, p, factor) -> p.plus(center).dividedBy(2),
                        "Half way is right only for a factor of 2. Use the parameter factor.")
                .drawn(f -> Diagram.over(Fractal.mandelbrot()
                                .draw(Kit.HOME
                                        .center(f.apply(Kit.HOME.center(), bud, 4))
                                        .width(0.9)))
                        .point(bud, "p")
                        .picture()
                        .caption("Zoomed by 4 about p with your code"))
                .check(zoomAbout);
    }

    private static double across(Complex a, Complex b) {
        return Math.abs(a.re() - b.re());
    }

    private static double up(Complex a, Complex b) {
        return Math.abs(a.im() - b.im());
    }

    private static double fit(Complex a, Complex b, double aspect) {
        return Math.max(across(a, b), up(a, b) * aspect);
    }
}
