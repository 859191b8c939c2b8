package argand.exercise;

import argand.Complex;
import argand.Fractal;
import argand.Gallery;
import argand.Location;
import argand.Picture;
import argand.Pixel;
import argand.View;
import argand.internal.text.Digits;
import argand.plot.Diagram;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    private static final View START = View.of(Complex.ZERO, 4).pixels(240, 180);

    private Lesson07() {}

    /**
     * Checks the exercise "One click".
     *
     * @param click your function from {@code (view, point)} to a view of half the width, with that point as its centre
     */
    public static Verdict checkClick(BiFunction<View, Complex, View> click) {
        Problem<BiFunction<View, Complex, View>> problem = Problem.solvedBy(Lesson07::click);
        for (View view : List.of(View.of(Complex.of(-1, 0.5), 3).pixels(300, 200), START)) {
            problem.tryOn(
                    TrialPoints.scattered(2, "0.25+i"),
                    point -> "a click on " + point + " in a view with " + described(view),
                    (f, point) -> described(f.apply(view, point)));
        }
        String kept = " center and width each give a new view, so use what they give.";
        return problem.mistake((view, point) -> view, "The view comes back unchanged." + kept)
                .mistake(View::center, "The centre moves, but the width is unchanged." + kept)
                .mistake((view, point) -> view.zoom(2), "The width is halved, but the centre is unchanged." + kept)
                .mistake(
                        (view, point) -> View.of(point, view.width() / 2),
                        "View.of makes a view with a new number of pixels. Start from the view that you were given.")
                .illustrated(f -> Gallery.of(Stream.iterate(
                                        Figures.HOME, view -> f.apply(view, Complex.of(-0.16, 1.03)))
                                .limit(3)
                                .map(view ->
                                        Fractal.mandelbrot().draw(view).caption("Width " + Digits.of(view.width())))
                                .toList())
                        .caption("Two of your clicks, on the branches at the top"))
                .check(click);
    }

    /**
     * Checks the exercise "An explorer".
     *
     * @param explore your function from {@code (start, clicks)} to a location. The first click chooses a Julia set, and each later one
     *     recentres and halves the width
     */
    public static Verdict checkExplore(BiFunction<View, List<Complex>, Location> explore) {
        List<Complex> four = TrialPoints.of("-0.12+0.75i", "0.5-0.25i", "0.25+0.5i", "-0.25+0.5i");
        return Problem.solvedBy(exploring(1))
                .tryOn(
                        Stream.of(0, 1, 3, 2, 4).map(n -> four.subList(0, n)).toList(),
                        clicks -> (clicks.isEmpty() ? "no clicks" : "the clicks " + clicks)
                                + ", from width 4 and centre 0",
                        (f, clicks) -> described(f.apply(START, clicks)))
                .mistake(
                        exploring(0),
                        "Your first click moves the view too. It only chooses c, so the moves begin at index 1.")
                .illustrated(f -> Gallery.of(IntStream.of(0, 1, 4)
                        .mapToObj(n ->
                                f.apply(START, four.subList(0, n)).picture().caption("Clicks: " + n))
                        .toList()))
                .check(explore);
    }

    private static BiFunction<View, List<Complex>, Location> exploring(int firstMove) {
        return (start, clicks) -> {
            View view = start;
            for (int i = firstMove; i < clicks.size(); i++) {
                view = click(view, clicks.get(i));
            }
            return Location.of(clicks.isEmpty() ? Fractal.mandelbrot() : Fractal.julia(clicks.get(0)), view);
        };
    }

    private static View click(View view, Complex point) {
        return view.center(point).zoom(2);
    }

    private static Answers.Words described(Location place) {
        String fractal =
                place.fractal().juliaC().map(c -> "the Julia set for " + c).orElse("the Mandelbrot set");
        return new Answers.Words(fractal + ", with " + described(place.view()));
    }

    private static Answers.Words described(View view) {
        return new Answers.Words("centre " + view.center().rounded(9) + ", width " + Digits.rounded(view.width(), 9)
                + " and " + view.columns() + " × " + view.rows() + " pixels");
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
                        List.of(Figures.HOME),
                        v -> "right = 50 and down = 20 in the view with " + v,
                        (f, v) -> f.apply(v, 50, 20))
                .mistake((v, right, down) -> moved(v, -right, -down, v.spacing()), Wording.NOT_FLIPPED)
                .mistake(
                        (v, right, down) -> moved(v, -right, down, 1),
                        "That moves by pixels as if they were units. One pixel is view.spacing() units.")
                .or((v, right, down) -> moved(v, right, down, 1))
                .term("for the drag to the right", (v, right, down) -> Complex.of(-right * v.spacing(), 0))
                .term("for the drag down", (v, right, down) -> Complex.of(0, down * v.spacing()))
                .drawn(f -> Fractal.mandelbrot()
                        .draw(Figures.HOME.center(f.apply(Figures.HOME, 50, 40)))
                        .caption("Dragged right and down by your code"))
                .check(drag);
    }

    private static Complex moved(View view, int re, int im, double unit) {
        return view.center().plus(Complex.of(re, im).times(unit));
    }

    /**
     * Checks the exercise "Zoom towards a point".
     *
     * @param zoomAbout your function from {@code (center, p, factor)} to the new centre, if p is to keep its place on
     *     the screen
     */
    public static Verdict checkZoomAbout(ZoomAbout zoomAbout) {
        List<TrialPoints.Pair> pairs = TrialPoints.pairs(6, "5 and 1", "0 and 2i");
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
                .drawn(f -> closeUp(f.apply(Figures.HOME.center(), Figures.RABBIT, 4)))
                .within(1e-6)
                .check(zoomAbout);
    }

    private static Picture closeUp(Complex center) {
        return Diagram.over(
                        Fractal.mandelbrot().draw(Figures.HOME.center(center).width(0.9)))
                .point(Figures.RABBIT, "p")
                .picture()
                .caption("Zoomed by 4 about p with your code")
                .alt("A close-up of the top bulb, with p inside it");
    }
}
