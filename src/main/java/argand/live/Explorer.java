package argand.live;

import argand.Coloring;
import argand.Complex;
import argand.Figure;
import argand.Fractal;
import argand.Location;
import argand.View;
import argand.internal.check.Require;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A picture to travel in. Drag to pan; click to recentre and double; wheel or pinch to zoom.
 *
 * <pre>{@code
 * Explorer explorer = Explorer.of(Fractal.mandelbrot());
 * explorer          // shows it
 * explorer.view()   // in a later cell: where you went
 * explorer.location().fractal().render(explorer.view()).color(explorer.coloring())   // what you saw there
 * }</pre>
 */
public final class Explorer extends Live {
    private final View start;
    /** Null if the picture comes from the learner's own function. */
    private final @Nullable FractalScene scene;

    private Explorer(View start, @Nullable FractalScene scene, Function<Controls, ? extends Figure> drawing) {
        super(drawing);
        this.start = Require.given("the view", start);
        this.scene = scene;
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
        FractalScene scene = new FractalScene(Require.given("the fractal", fractal), start);
        return new Explorer(start, scene, scene::draw);
    }

    /**
     * An explorer for any picture that your function can draw.
     *
     * @param start the view to begin with
     * @param drawing your function {@code view -> picture}
     */
    public static Explorer of(View start, Function<View, ? extends Figure> drawing) {
        Require.given("the function", drawing);
        return new Explorer(start, null, controls -> drawing.apply(controls.view(start)));
    }

    /**
     * An explorer of the Mandelbrot set that shows the orbit of the point under the pointer, and beside it that point's
     * Julia set. A click pins the point, and a double click dives.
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
        return new Explorer(start, map, new LinkedScene(map, fractal, start, juliaView)::draw);
    }

    /** The view that you have travelled to, with every digit. */
    public View view() {
        return inputs.peek().view().orElse(start);
    }

    /**
     * Where you have travelled to: the view, and the fractal with the limit that the explorer uses there. In a linked pair it is
     * the place on the left.
     *
     * @throws IllegalStateException if the fractal has a step of your own, or your own function draws the picture
     */
    public Location location() {
        FractalScene drawn = sceneFor("location");
        return betweenFrames(() -> drawn.location(present()));
    }

    /**
     * The colouring that you have chosen in the menus, with its palette and shading.
     *
     * @throws IllegalStateException if your own function draws the picture, so that there are no menus
     */
    public Coloring coloring() {
        return sceneFor("colouring").colors(present()).coloring();
    }

    private FractalScene sceneFor(String wanted) {
        if (scene == null) {
            throw new IllegalStateException("your own function draws this explorer's picture, so it does not know the "
                    + wanted + "; it knows only its view()");
        }
        return scene;
    }

    @Override
    public String toString() {
        return "An explorer at " + view();
    }
}
