package argand.plot;

import argand.Complex;
import argand.Figure;
import argand.Orbit;
import argand.Picture;
import argand.Rgb;
import argand.View;
import argand.internal.check.Require;
import argand.internal.collect.GrowingList;
import argand.internal.text.Digits;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Points, arrows and orbits on labelled axes.
 *
 * <pre>{@code
 * Diagram.of(view).unitCircle().arrow(a, "a").point(a.times(a), "a²")
 * Diagram.over(picture).orbit(fractal.orbit(c))
 *
 * Diagram spiral = Diagram.of(view).startAt(z, "start");
 * for (int n = 0; n < 20; n++) { z = z.times(a); spiral = spiral.lineTo(z); }
 * }</pre>
 *
 * <p>Dashed lines and circles are faint, and every other mark takes the next of a few distinct colours, unless
 * {@link #color} says otherwise.
 */
public final class Diagram implements Drawing {
    /** Lighter colours, for marks over a picture. */
    private static final List<Color> BRIGHT =
            Stream.of(0x7CFFB0, 0xFF8AD8, 0xFFE45C, 0x6FE0FF).map(Color::new).toList();

    private final View view;
    private final @Nullable Picture background;
    private final GrowingList<Consumer<Marks>> steps;
    private final Sheet sheet;

    private Diagram(View view, @Nullable Picture background, GrowingList<Consumer<Marks>> steps, Sheet sheet) {
        if (view.exactWidth().doubleValue() < View.MIN_WIDTH) {
            throw new IllegalArgumentException(
                    "a diagram marks points that are pairs of doubles, so its width must be 1e-300 or more, but was "
                            + Digits.rounded(view.exactWidth(), 4));
        }
        this.view = view;
        this.background = background;
        this.steps = steps;
        this.sheet = sheet;
    }

    /**
     * An empty diagram, with axes for this part of the plane.
     *
     * @param view the part of the plane, and the diagram's size in pixels
     * @throws IllegalArgumentException if the view has more than 10,000 columns or rows
     */
    public static Diagram of(View view) {
        Require.given("the view", view);
        return new Diagram(
                view, null, GrowingList.empty(), new Sheet(view.columns(), view.rows(), "", "The complex plane"));
    }

    /**
     * A diagram with a picture behind its axes.
     *
     * @param figure a picture that was made from a view, or given one by {@link Picture#showing}
     * @throws IllegalArgumentException if the picture has no view, or more than 10,000 columns or rows
     */
    public static Diagram over(Figure figure) {
        Picture picture = Require.given("the picture", figure).picture();
        View view = picture.view()
                .orElseThrow(() -> new IllegalArgumentException(
                        "axes need a picture that was made from a view; use picture.showing(view) to give it one"));
        Sheet sheet = new Sheet(view.columns(), view.rows(), picture.caption(), picture.alt() + ", with axes");
        return new Diagram(view, picture, GrowingList.empty(), sheet);
    }

    /**
     * The same diagram, with a dot added.
     *
     * @param z where the dot goes
     */
    public Diagram point(Complex z) {
        return point(z, "");
    }

    /**
     * The same diagram, with a labelled dot added.
     *
     * @param z where the dot goes
     * @param label the words beside the dot
     */
    public Diagram point(Complex z, String label) {
        given(label, z);
        return withMark(label, 1, (pen, color) -> pen.dot(z, 5, color).label(z, label, color));
    }

    /**
     * The same diagram, with a small dot added for each point, all in one colour.
     *
     * @param points where the dots go
     */
    public Diagram points(Collection<Complex> points) {
        List<Complex> copy = List.copyOf(points);
        return withMark("", copy.size(), (pen, color) -> pen.dots(copy, 4, color));
    }

    /**
     * The same diagram, with an arrow added from 0 to a point.
     *
     * @param z where the arrow ends
     * @param label the words at its tip, or {@code ""} for none
     */
    public Diagram arrow(Complex z, String label) {
        return arrow(Complex.ZERO, z, label);
    }

    /**
     * The same diagram, with an arrow added from one point to another.
     *
     * @param from where the arrow starts
     * @param to where it ends
     * @param label the words at its tip, or {@code ""} for none
     */
    public Diagram arrow(Complex from, Complex to, String label) {
        given(label, from, to);
        return withMark(label, 1, (pen, color) -> pen.arrow(from, to, color).label(to, label, color));
    }

    /**
     * The same diagram, with a dashed line added between two points.
     *
     * @param from where the line starts
     * @param to where it ends
     */
    public Diagram line(Complex from, Complex to) {
        given("", from, to);
        return with(marks -> marks.addGuide((pen, color) -> pen.dashed(from, to, color)));
    }

    /**
     * The same diagram, with a dashed circle added.
     *
     * @param center the middle of the circle
     * @param radius its radius on the plane, from 0 to 1e15
     * @throws IllegalArgumentException if the radius is outside that range
     */
    public Diagram circle(Complex center, double radius) {
        given("", center);
        Require.within("the radius", radius, 0, View.MAX_WIDTH);
        return with(marks -> marks.addGuide((pen, color) -> pen.circle(center, radius, color)));
    }

    /** The same diagram, with a dashed circle of radius 1 added about 0. */
    public Diagram unitCircle() {
        return circle(Complex.ZERO, 1);
    }

    /**
     * The same diagram, with the outline of another view added.
     *
     * @param inner the view to outline
     * @param label the words at its top right corner, or {@code ""} for none
     */
    public Diagram frame(View inner, String label) {
        Require.given("the view", inner);
        given(label);
        return withMark(label, 1, (pen, color) -> pen.frame(inner, label, color));
    }

    /**
     * The same diagram, with some points added and joined by lines.
     *
     * @param points the points, in the order to join them
     * @param label the words beside the first point, or {@code ""} for none
     * @throws IllegalArgumentException if there are no points, or more than 1,000,001
     */
    public Diagram path(List<Complex> points, String label) {
        List<Complex> copy = List.copyOf(points);
        Require.between("the number of points", copy.size(), 1, 1_000_001);
        given(label);
        return with(marks -> marks.addPath(copy, label));
    }

    /**
     * The same diagram, with a moved copy of some points added and joined by lines.
     *
     * @param points the points, in the order to join them
     * @param rule your function {@code z -> where z goes}, which is used on each point
     * @param label the words beside the first point of the copy, or {@code ""} for none
     * @throws IllegalArgumentException if there are no points, or more than 1,000,001, or the rule gives null
     */
    public Diagram moved(List<Complex> points, UnaryOperator<Complex> rule, String label) {
        Require.given("the rule", rule);
        List<Complex> copy = points.stream()
                .map(z -> Require.given("your rule's result", rule.apply(z)))
                .toList();
        return path(copy, label);
    }

    /**
     * The same diagram, with a new path begun. A loop can then lengthen it by {@link #lineTo}.
     *
     * @param z the path's first point
     * @param label the words beside it, or {@code ""} for none
     */
    public Diagram startAt(Complex z, String label) {
        given(label, z);
        return with(marks -> marks.startAt(z, label));
    }

    /**
     * The same diagram, with the latest path led on to one more point. Keep the result:
     * {@code diagram = diagram.lineTo(z)}. If {@link #startAt} has begun no path, this point begins one.
     *
     * @param z the path's next point
     */
    public Diagram lineTo(Complex z) {
        given("", z);
        return with(marks -> marks.lineTo(z));
    }

    /**
     * The same diagram, with the points of an orbit added and joined in order.
     *
     * @param orbit the orbit to draw
     * @throws IllegalArgumentException if the orbit has more than a million iterations
     */
    public Diagram orbit(Orbit orbit) {
        return path(orbit.points(), "");
    }

    /**
     * The same diagram, with the mark that was added last in this colour.
     *
     * @param rgb the colour, as 0xRRGGBB
     * @throws IllegalStateException if no mark has been added yet
     */
    public Diagram color(int rgb) {
        if (steps.size() == 0) {
            throw new IllegalStateException("color applies to the mark before it, but there is none yet");
        }
        return with(marks -> marks.colorLast(new Color(rgb & Rgb.WHITE)));
    }

    /**
     * The same diagram, with these words beneath it.
     *
     * @param text the caption
     */
    public Diagram caption(String text) {
        return new Diagram(view, background, steps, sheet.withCaption(text));
    }

    /**
     * The same diagram, with these words for a reader who cannot see it.
     *
     * @param text a description of what can be seen
     */
    public Diagram alt(String text) {
        return new Diagram(view, background, steps, sheet.withAlt(text));
    }

    /** This diagram as the text of an SVG file, a kind of picture that stays sharp at any size. */
    @Override
    public String toSvg() {
        return sheet.svg(marks().points(), g -> paint(g, 1));
    }

    /**
     * This diagram as a picture made of pixels.
     *
     * @param density how many times as many pixels each way, from 1 to 16
     * @throws IllegalArgumentException if the density is not from 1 to 16, or the picture would be too large
     */
    @Override
    public Picture picture(int density) {
        Picture picture = sheet.picture(density, g -> paint(g, density)).showing(view.blocks(1));
        String behind = background == null ? "" : background.warning().orElse("");
        picture = picture.warning((behind + " " + marks().warning()).strip());
        return background == null ? picture : picture.withLocationOf(background);
    }

    private void paint(Graphics2D g, int density) {
        if (background == null) {
            g.setColor(Color.WHITE);
            g.fillRect(0, 0, view.columns(), view.rows());
        } else {
            g.drawImage(background.picture(density).toImage(), 0, 0, view.columns(), view.rows(), null);
        }
        boolean dark = background != null && isDark(background);
        Pen pen = new Pen(g, view, dark);
        Axes.draw(pen, view, background == null);
        marks().draw(pen, dark ? BRIGHT : Sheet.SERIES);
    }

    private static boolean isDark(Picture picture) {
        return IntStream.range(0, 100)
                        .map(i -> picture.rgb(i % 10 * picture.columns() / 10, i / 10 * picture.rows() / 10))
                        .map(Rgb::green)
                        .sum()
                < 100 * 150;
    }

    private Diagram withMark(String label, int points, BiConsumer<Pen, Color> shape) {
        return with(marks -> marks.add(label, points, shape));
    }

    private Diagram with(Consumer<Marks> step) {
        return new Diagram(view, background, steps.plus(step), sheet);
    }

    private Marks marks() {
        Marks marks = new Marks();
        steps.toList().forEach(step -> step.accept(marks));
        return marks;
    }

    private static void given(String label, Complex... points) {
        Require.given("the label", label);
        Arrays.stream(points).forEach(z -> Require.given("the point", z));
    }

    @Override
    public String toString() {
        return sheet.toString();
    }
}
