package argand.live;

import argand.Complex;
import argand.Figure;
import argand.Fractal;
import argand.Gallery;
import argand.Orbit;
import argand.Picture;
import argand.View;
import argand.internal.check.Require;
import argand.plot.Diagram;
import java.util.function.Function;

/**
 * A picture to travel in. Drag to pan; click to recentre and double; wheel or pinch to zoom.
 *
 * <pre>{@code
 * Explorer explorer = Explorer.of(Fractal.mandelbrot());
 * explorer          // shows it
 * explorer.view()   // in a later cell: where you went
 * }</pre>
 */
public final class Explorer extends Live {
    private final View start;

    private Explorer(View start, Function<Controls, ? extends Figure> drawing) {
        super(drawing);
        this.start = Require.given("the view", start);
    }

    /**
     * An explorer that starts with the whole fractal in view. It has menus for the limit, the palette and the shading.
     *
     * @param fractal the fractal to explore
     */
    public static Explorer of(Fractal fractal) {
        return of(fractal, Require.given("the fractal", fractal).home().pixels(720, 480));
    }

    /**
     * An explorer that starts at a view of your choice. It has menus for the limit, the palette and the shading.
     *
     * @param fractal the fractal to explore
     * @param start the view to begin with
     */
    public static Explorer of(Fractal fractal, View start) {
        return new Explorer(start, new FractalScene(Require.given("the fractal", fractal), start)::draw);
    }

    /**
     * An explorer for any picture that your function can draw.
     *
     * @param start the view to begin with
     * @param drawing your function {@code view -> picture}
     */
    public static Explorer of(View start, Function<View, ? extends Figure> drawing) {
        Require.given("the function", drawing);
        return new Explorer(start, controls -> drawing.apply(controls.view(start)));
    }

    /**
     * An explorer of the Mandelbrot set that shows the orbit of the point under the pointer, and beside it that point's
     * Julia set.
     */
    public static Explorer linked() {
        return linked(
                Fractal.mandelbrot(),
                View.of(Complex.of(-0.7, 0), 3).pixels(370, 340),
                View.of(Complex.ZERO, 3.4).pixels(370, 340));
    }

    /**
     * An explorer of any fractal that shows the orbit of the point under the pointer, and beside it that point's Julia set.
     *
     * @param fractal a fractal in which the point being tested is c
     * @throws IllegalArgumentException if it is a Julia set
     */
    public static Explorer linked(Fractal fractal) {
        View whole = View.of(Complex.ZERO, 4.4).pixels(370, 340);
        return linked(fractal, whole, whole);
    }

    /**
     * The same linked pair, with views of your choice.
     *
     * @param fractal a fractal in which the point being tested is c
     * @param start the view of the fractal to begin with
     * @param juliaView the view of each Julia set
     * @throws IllegalArgumentException if the fractal is a Julia set
     */
    public static Explorer linked(Fractal fractal, View start, View juliaView) {
        if (Require.given("the fractal", fractal).juliaC().isPresent()) {
            throw new IllegalArgumentException(
                    "a Julia set has one fixed c, so it has no Julia sets to show; give the fractal that it came from");
        }
        Require.given("the Julia sets' view", juliaView);
        FractalScene map = new FractalScene(fractal, start);
        return new Explorer(start, controls -> {
            Picture set = map.draw(controls);
            Complex c = controls.pointer(
                    fractal.equals(Fractal.mandelbrot()) ? Complex.of(-0.12, 0.72) : map.nearTheEdge());
            Orbit orbit = fractal.limit(100).orbit(c);
            return Gallery.of(
                    controls.readersView(start).exactWidth().doubleValue() < View.MIN_WIDTH
                            ? set
                            : Diagram.over(set)
                                    .orbit(orbit)
                                    .point(c, "c")
                                    .caption("The orbit of "
                                            + orbit.points().get(0).rounded(5) + " " + orbit),
                    fractal.juliaSet(c)
                            .render(juliaView)
                            .color(map.coloring(controls))
                            .caption("The Julia set for c = " + c.rounded(5)));
        });
    }

    /** The view that you have travelled to, with every digit. */
    public View view() {
        return inputs.peek().view().orElse(start);
    }

    @Override
    public String toString() {
        return "An explorer at " + view();
    }
}
