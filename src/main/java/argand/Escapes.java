package argand;

import argand.engine.Outcome;
import argand.engine.Workers;
import argand.internal.Require;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The count of every pixel in a view. Rendering is the slow part, so keep this and colour it as often as you like.
 *
 * <pre>{@code
 * Escapes escapes = Fractal.mandelbrot().render(view);
 * escapes.count(10, 20);
 * escapes.color(Coloring.smooth(Palette.FIRE));
 * }</pre>
 */
public final class Escapes implements Figure {
    final Samples samples;
    final int[] outcomes;
    private final int limit;
    private final @Nullable Fractal fractal;
    private final Function<View, Escapes> renderAgain;

    Escapes(
            Samples samples,
            int limit,
            int[] outcomes,
            @Nullable Fractal fractal,
            Function<View, Escapes> renderAgain) {
        this.samples = samples;
        this.limit = limit;
        this.outcomes = outcomes;
        this.fractal = fractal;
        this.renderAgain = renderAgain;
    }

    /** Counts from your own loop, each from 0 to the limit. A count equal to the limit means "has not escaped". */
    public static Escapes of(View view, int limit, ToIntFunction<Complex> countOfPoint) {
        Require.limit(limit);
        Require.given("the function", countOfPoint);
        Samples samples = new Samples(view);
        int[] outcomes = samples.ask(index -> {
            int count = Require.between("a count", countOfPoint.applyAsInt(samples.point(index)), 0, limit);
            return count == limit ? Outcome.STAYED : Outcome.escaped(count, count);
        });
        return new Escapes(samples, limit, outcomes, null, other -> of(other, limit, countOfPoint));
    }

    public View view() {
        return samples.view;
    }

    public int limit() {
        return limit;
    }

    /** The steps that a pixel took to escape, or the limit if it has not. */
    public int count(int x, int y) {
        return Outcome.count(outcomeAt(x, y), limit);
    }

    public boolean escaped(int x, int y) {
        return outcomeAt(x, y) != Outcome.STAYED;
    }

    /** The count with a fraction that tells how narrowly the pixel escaped, or the limit if it has not. */
    public double smoothCount(int x, int y) {
        int outcome = outcomeAt(x, y);
        return outcome == Outcome.STAYED ? limit : Outcome.smoothCount(outcome);
    }

    /** Every pixel's count, in reading order. */
    public IntStream counts() {
        int columns = view().columns();
        return IntStream.range(0, columns * view().rows()).map(i -> count(i % columns, i / columns));
    }

    /** The number of pixels that have not escaped. */
    public int unescaped() {
        return countPixels((x, y) -> !escaped(x, y));
    }

    /** The number of pixels whose count is not the same in another render of this size. */
    public int differences(Escapes other) {
        if (other.view().columns() != view().columns() || other.view().rows() != view().rows()) {
            throw new IllegalArgumentException(
                    "only renders of one size can be compared, but these are " + size() + " and " + other.size());
        }
        return countPixels((x, y) -> count(x, y) != other.count(x, y));
    }

    public Picture color(Coloring coloring) {
        IntUnaryOperator shader = Require.given("the colouring", coloring).shaderFor(this);
        // The picture keeps the way to render again, but not these counts.
        Function<View, Escapes> render = renderAgain;
        Picture picture = Picture.shaded(
                samples,
                shader,
                description(),
                warning(),
                finer -> render.apply(finer).color(coloring));
        return fractal == null || fractal.hasOwnStep() ? picture : picture.at(Location.of(fractal, view()));
    }

    /** Coloured in the standard way. */
    @Override
    public Picture picture(int density) {
        Escapes escapes = Picture.density(density) == 1 ? this : renderAgain.apply(view().denser(density));
        return escapes.color(Coloring.smooth(Palette.SUNRISE));
    }

    private String warning() {
        return fractal == null || fractal.hasOwnStep() ? samples.repeatWarning() : "";
    }

    private String description() {
        return (fractal == null ? "Counts from your own loop" : fractal.name()) + ", " + view().summary();
    }

    private String size() {
        return view().columns() + " × " + view().rows();
    }

    private int outcomeAt(int x, int y) {
        Require.pixel(x, y, view().columns(), view().rows());
        return outcomes[samples.indexOf(x, y)];
    }

    private interface PixelTest {
        boolean test(int x, int y);
    }

    private int countPixels(PixelTest test) {
        int found = 0;
        for (int y = 0; y < view().rows(); y++) {
            Workers.checkStop();
            for (int x = 0; x < view().columns(); x++) {
                found += test.test(x, y) ? 1 : 0;
            }
        }
        return found;
    }

    /** Equal when the view, the limit and every pixel's count and escape are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Escapes that
                && view().equals(that.view())
                && limit == that.limit
                && countPixels((x, y) -> count(x, y) != that.count(x, y) || escaped(x, y) != that.escaped(x, y)) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(view(), limit);
    }

    @Override
    public String toString() {
        return description() + ", " + size() + " pixels, limit " + limit;
    }
}
