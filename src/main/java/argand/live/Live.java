package argand.live;

import argand.Complex;
import argand.Figure;
import argand.Picture;
import argand.internal.check.Require;
import argand.internal.work.Workers;
import argand.plot.Diagram;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A picture that your lambda draws afresh whenever you move something. End a cell with one to show it.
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

    /**
     * A live picture with any controls that you like. A control appears because your function asks {@link Controls} for
     * its value.
     *
     * @param drawing your function {@code controls -> picture}
     */
    public static Live of(Function<Controls, ? extends Figure> drawing) {
        return new Live(drawing);
    }

    /**
     * A live picture that is drawn again for the point under the mouse pointer.
     *
     * @param start the point to use until the pointer arrives
     * @param drawing your function {@code point -> picture}
     */
    public static Live pointer(Complex start, Function<Complex, ? extends Figure> drawing) {
        Require.given("the start", start);
        return of(controls -> drawing.apply(controls.pointer(start)));
    }

    /**
     * A live picture that is drawn again whenever you click on it. It keeps up to 1,000 clicks.
     *
     * @param drawing your function from the list of clicked points, oldest first, to a picture; the list starts empty
     */
    public static Live clicks(Function<List<Complex>, ? extends Figure> drawing) {
        return of(controls -> drawing.apply(controls.clicks()));
    }

    /**
     * A live picture with a slider that chooses a whole number.
     *
     * @param name the words beside the slider
     * @param least the smallest number, where the slider starts
     * @param most the largest number
     * @param drawing your function {@code n -> picture}
     * @throws IllegalArgumentException if {@code most} is less than {@code least}
     */
    public static Live slider(String name, int least, int most, IntFunction<? extends Figure> drawing) {
        Require.between("the slider's most", most, least, Integer.MAX_VALUE);
        return of(controls -> drawing.apply(controls.slider(name, least, most, least)));
    }

    /**
     * A live picture that plays a film, at up to 30 frames a second. It starts with seed 1, and the "New journey"
     * button takes the next seed. "Start again" keeps the seed.
     *
     * @param journeyOfSeed your function from a seed to a stream of at least one frame
     */
    public static Live play(LongFunction<? extends Stream<? extends Figure>> journeyOfSeed) {
        return of(new Player(Require.given("the function", journeyOfSeed))::draw);
    }

    /**
     * A film that you can play, pause and step through. It goes round and round.
     *
     * @param frames the pictures, in order; each shows its own caption
     * @param framesPerSecond how fast it plays, from 0.1 to 30
     * @throws IllegalArgumentException if there are no frames, or the speed is outside its range
     */
    public static Live flipBook(List<? extends Figure> frames, double framesPerSecond) {
        return of(new FlipBook(frames, framesPerSecond)::draw);
    }

    /**
     * A question that you answer by clicking on the plane. The "Reveal" button then shows the truth beside your guess.
     *
     * @param question the diagram to click on
     * @param truth the point that a perfect guess would hit
     * @param answer the diagram to show once the truth is revealed, with the same view as the question
     */
    public static Live guess(Diagram question, Complex truth, Diagram answer) {
        return of(new Guess(question, truth, answer)::draw);
    }

    /**
     * A still picture of what this shows at the moment.
     *
     * @param density how many times as many pixels each way, from 1 to 16
     * @throws IllegalArgumentException if the density is not from 1 to 16, or the picture would be too large
     */
    @Override
    public Picture picture(int density) {
        return draw(present()).picture(density);
    }

    /** The controls as they stand, with no button pressed. */
    Controls present() {
        return new Controls(inputs.peek(), UnaryOperator.identity());
    }

    Figure draw(Controls controls) {
        return betweenFrames(() -> Require.given("your function's picture", drawing.apply(controls)));
    }

    <T> T betweenFrames(Supplier<T> work) {
        try {
            oneAtATime.lockInterruptibly();
        } catch (InterruptedException e) {
            throw Workers.interrupted();
        }
        try {
            return work.get();
        } finally {
            oneAtATime.unlock();
        }
    }

    @Override
    public String toString() {
        return "A live picture";
    }
}
