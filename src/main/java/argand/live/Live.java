package argand.live;

import argand.Complex;
import argand.Figure;
import argand.Picture;
import argand.internal.Require;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A picture that your lambda draws afresh whenever the reader moves something. End a cell with one to show it.
 *
 * <pre>{@code
 * Live.pointer(Complex.I, c -> Fractal.julia(c).draw(view))
 * Live.slider("limit", 1, 50, n -> Fractal.mandelbrot().limit(n).draw(view))
 * Live.of(controls -> escapes.color(Coloring.smooth(controls.choice("palette", Palette.named()))))
 * }</pre>
 *
 * <p>The lambda runs on a background thread, one call at a time. Points come from the view of the picture that it
 * returns; in a {@link argand.Gallery}, from the first picture's.
 */
public sealed class Live implements Figure permits Explorer {
    private final Function<Controls, ? extends Figure> drawing;
    private final Lock oneAtATime = new ReentrantLock();
    final Inputs inputs = new Inputs();

    Live(Function<Controls, ? extends Figure> drawing) {
        this.drawing = Require.given("the function", drawing);
    }

    /** The general form. A control appears because your lambda asks {@link Controls} for its value. */
    public static Live of(Function<Controls, ? extends Figure> drawing) {
        return new Live(drawing);
    }

    /** A picture of the point under the pointer, which is {@code start} until the pointer arrives. */
    public static Live pointer(Complex start, Function<Complex, ? extends Figure> drawing) {
        Require.given("the start", start);
        return of(controls -> drawing.apply(controls.pointer(start)));
    }

    /** A picture of all the points that have been clicked, oldest first. */
    public static Live clicks(Function<List<Complex>, ? extends Figure> drawing) {
        return of(controls -> drawing.apply(controls.clicks()));
    }

    /** A picture of one whole number, on a slider that starts at its least value. */
    public static Live slider(String name, int least, int most, IntFunction<? extends Figure> drawing) {
        Require.between("the slider's most", most, least, Integer.MAX_VALUE);
        return of(controls -> drawing.apply(controls.slider(name, least, most, least)));
    }

    /** Plays the frames for seed 1, at up to 30 a second. "New journey" takes the next seed. */
    public static Live play(LongFunction<? extends Stream<? extends Figure>> journeyOfSeed) {
        return of(new Player(Require.given("the function", journeyOfSeed))::draw);
    }

    /** What it shows at the moment. */
    @Override
    public Picture picture(int density) {
        return draw(new Controls(inputs.peek(), UnaryOperator.identity())).picture(density);
    }

    Figure draw(Controls controls) {
        try {
            oneAtATime.lockInterruptibly();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("stopped");
        }
        try {
            return Require.given("your function's picture", drawing.apply(controls));
        } finally {
            oneAtATime.unlock();
        }
    }

    @Override
    public String toString() {
        return "A live picture";
    }
}
