package argand.live;

import argand.Complex;
import argand.Figure;
import argand.Fractal;
import argand.Gallery;
import argand.Orbit;
import argand.Picture;
import argand.View;
import argand.internal.Require;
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

    /** Starts with the whole fractal. It has menus for the limit and the palette. */
    public static Explorer of(Fractal fractal) {
        return of(fractal, Require.given("the fractal", fractal).home().pixels(720, 480));
    }

    public static Explorer of(Fractal fractal, View start) {
        return new Explorer(start, new FractalScene(Require.given("the fractal", fractal), start)::draw);
    }

    /** Explores any picture that your lambda draws for a view. */
    public static Explorer of(View start, Function<View, ? extends Figure> drawing) {
        Require.given("the function", drawing);
        return new Explorer(start, controls -> drawing.apply(controls.view(start)));
    }

    /** The Mandelbrot set with the orbit of the point under the pointer, and beside it that point's Julia set. */
    public static Explorer linked() {
        View start = View.of(Complex.of(-0.7, 0), 3).pixels(370, 340);
        View juliaView = View.of(Complex.ZERO, 3.4).pixels(370, 340);
        FractalScene map = new FractalScene(Fractal.mandelbrot(), start);
        return new Explorer(start, controls -> {
            Picture set = map.draw(controls);
            Complex c = controls.pointer(Complex.of(-0.12, 0.72));
            Orbit orbit = Fractal.mandelbrot().limit(100).orbit(c);
            return Gallery.of(
                    Diagram.over(set).orbit(orbit).point(c, "c").caption("The orbit of 0 " + orbit),
                    Fractal.julia(c)
                            .render(juliaView)
                            .color(map.coloring(controls))
                            .caption("The Julia set for c = " + c.rounded(5)));
        });
    }

    /** Where the reader is now, with every digit. */
    public View view() {
        return inputs.peek().view().orElse(start);
    }

    @Override
    public String toString() {
        return "An explorer at " + view();
    }
}
