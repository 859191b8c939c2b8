package argand;

import argand.engine.Outcome;
import argand.internal.check.Require;
import argand.internal.color.CountSpread;
import argand.internal.color.Shading;
import argand.internal.format.Place;
import argand.internal.format.PngLocation;
import argand.internal.render.Classic;
import argand.internal.render.Counts;
import argand.internal.render.EscapeLoop;
import argand.internal.render.Formula;
import argand.internal.render.RenderWarnings;
import argand.internal.render.Rule;
import argand.internal.render.Samples;
import argand.internal.work.Workers;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The count of every pixel in a view: how many iterations it took to escape. Working these out is the slow part, so keep
 * them and colour them as often as you like.
 *
 * <pre>{@code
 * Escapes escapes = Fractal.mandelbrot().render(view);
 * escapes.count(10, 20);
 * escapes.color(Coloring.smooth(Palette.FIRE));
 * }</pre>
 */
public final class Escapes implements Figure {
    final Counts found;

    /** Null for a learner's own loop, of which only the counts are known. */
    private final @Nullable Rule rule;

    private final Function<View, Escapes> renderAgain;
    private final String warning;

    Escapes(Counts found, @Nullable Rule rule, Function<View, Escapes> renderAgain) {
        this.found = found;
        this.rule = rule;
        this.renderAgain = renderAgain;
        this.warning = RenderWarnings.about(found, rule);
    }

    /**
     * The counts that your own loop gives for every pixel. A count equal to the limit means "has not escaped".
     *
     * @param view the part of the plane, and its pixels
     * @param limit the most iterations that your loop takes, from 1 to 100 million
     * @param countOfPoint your function from a point to its count, from 0 to the limit
     * @throws IllegalArgumentException if the limit is outside its range, or there is not enough memory
     * @throws IllegalStateException if your function throws an exception, or gives a count outside its range
     */
    public static Escapes of(View view, int limit, ToIntFunction<Complex> countOfPoint) {
        Require.limit(limit);
        Require.given("the function", countOfPoint);
        Samples samples = Picture.samplesOf(view);
        int[] outcomes = samples.ask(index -> {
            int count = Require.between("a count", countOfPoint.applyAsInt(samples.point(index)), 0, limit);
            return count == limit ? Outcome.STAYED : Outcome.escaped(count, count);
        });
        Counts found = new Counts(samples, limit, outcomes, null, false);
        return new Escapes(found, null, other -> of(other, limit, countOfPoint));
    }

    /** The view that these counts were worked out for. */
    public View view() {
        return found.samples().view;
    }

    /** The most iterations that any pixel was given to escape. */
    public int limit() {
        return found.limit();
    }

    /**
     * The iterations that a pixel took to escape, or the limit if it has not.
     *
     * @param x the column, from 0 at the left
     * @param y the row, from 0 at the top
     * @throws IllegalArgumentException if the pixel is outside the picture
     */
    public int count(int x, int y) {
        return found.count(sampleAt(x, y));
    }

    /**
     * Whether a pixel escaped within the limit.
     *
     * @param x the column, from 0 at the left
     * @param y the row, from 0 at the top
     * @throws IllegalArgumentException if the pixel is outside the picture
     */
    public boolean escaped(int x, int y) {
        return found.escaped(sampleAt(x, y));
    }

    /**
     * A pixel's count, with a fraction that tells how narrowly it escaped, or the limit if it has not. Counts from your
     * own loop have no fraction.
     *
     * @param x the column, from 0 at the left
     * @param y the row, from 0 at the top
     * @throws IllegalArgumentException if the pixel is outside the picture
     */
    public double smoothCount(int x, int y) {
        return found.smoothCount(sampleAt(x, y));
    }

    /**
     * About how far a pixel's point is from the set, in the plane's units, or 0 if it has not escaped. It is the estimate that distance shading
     * uses, from how steeply the smooth count falls away. For z² + c it is usually within a factor of 3 of the truth, down to about a pixel. Where
     * the counts are level, it is infinite.
     *
     * @param x the column, from 0 at the left
     * @param y the row, from 0 at the top
     * @throws IllegalArgumentException if the pixel is outside the picture
     * @throws IllegalStateException if the view is narrower than 1e-300, where a {@code double} cannot hold the answer
     */
    public double distance(int x, int y) {
        double spacing = view().spacing();
        return escaped(x, y) ? spacing * Shading.pixelsToSet(found, sampleAt(x, y)) : 0;
    }

    /** Every pixel's count, row by row from the top left. */
    public IntStream counts() {
        int columns = view().columns();
        return IntStream.range(0, columns * view().rows()).map(i -> count(i % columns, i / columns));
    }

    /** The number of pixels that have not escaped. */
    public int unescaped() {
        return countPixels((x, y) -> !escaped(x, y));
    }

    /**
     * The number of pixels whose count here differs from their count in another render.
     *
     * @param other the counts to compare with
     * @throws IllegalArgumentException if the two do not have the same columns and rows
     */
    public int differences(Escapes other) {
        if (!other.size().equals(size())) {
            throw new IllegalArgumentException(
                    "only renders of one size can be compared, but these are " + size() + " and " + other.size());
        }
        return countPixels((x, y) -> count(x, y) != other.count(x, y));
    }

    /**
     * A picture made by turning each count into a colour.
     *
     * @param coloring the rule to use, such as {@code Coloring.smooth(Palette.FIRE)}
     * @throws IllegalArgumentException if there is not enough memory for the picture
     * @throws IllegalStateException if a colouring function of your own throws an exception
     */
    public Picture color(Coloring coloring) {
        IntUnaryOperator shader =
                Require.given("the colouring", coloring).appliedTo(this).shader(CountSpread.of(found));
        // The picture keeps the way to render again, but not these counts.
        Function<View, Escapes> render = renderAgain;
        Function<View, Picture> again = finer -> render.apply(finer).color(coloring);
        Picture picture = Picture.shaded(found.samples(), shader, description(), again);
        Place place = rule instanceof Classic classic ? classic.placeOf(found.samples(), limit()) : null;
        return picture.warning(warning).carrying(place == null ? null : PngLocation.text(place));
    }

    /**
     * A picture of these counts in the standard colours. A density above 1 works the counts out again.
     *
     * @param density how many times as many pixels each way, from 1 to 16
     * @throws IllegalArgumentException if the density is not from 1 to 16, or the picture would be too large
     */
    @Override
    public Picture picture(int density) {
        Escapes escapes = Require.density(density) == 1 ? this : renderAgain.apply(view().denser(density));
        return escapes.color(Coloring.smooth(Palette.SUNRISE));
    }

    /** From a sample to where its orbit ended. The orbit is followed again, since keeping the ends would take five times the memory. */
    IntFunction<Complex> ends() {
        EscapeLoop loop = EscapeLoop.of(formula(), limit());
        return sample -> loop.endOf(found.samples().point(sample), found.count(sample));
    }

    IntFunction<Orbit> orbits() {
        Formula formula = formula();
        int longest = found.all().max().orElseThrow();
        Require.between("the number of iterations in an orbit", longest, 0, Fractal.LONGEST_ORBIT);
        return sample -> Fractal.orbit(formula, found.samples().point(sample), limit());
    }

    /** For following orbits again. */
    Formula formula() {
        if (rule == null) {
            throw new IllegalStateException(
                    "counts from your own loop do not say where their orbits went; use Fractal.of(step)");
        } else if (!found.samples().repeatWarning().isEmpty()) {
            throw new IllegalStateException(
                    "this view is too deep to say where its orbits went, since doubles cannot tell its pixels apart");
        }
        return rule.formula();
    }

    /** Whether {@link #ends} may be used on any thread. */
    boolean isPure() {
        return view().isParallel() || (rule != null && rule.isPure());
    }

    private String description() {
        return (rule == null ? "Counts from your own loop" : rule.name()) + ", " + view().summary();
    }

    private String size() {
        return view().columns() + " × " + view().rows();
    }

    private int sampleAt(int x, int y) {
        Require.pixel(x, y, view().columns(), view().rows());
        return found.samples().indexOf(x, y);
    }

    private interface PixelTest {
        boolean test(int x, int y);
    }

    private int countPixels(PixelTest test) {
        int passed = 0;
        for (int y = 0; y < view().rows(); y++) {
            Workers.checkStop();
            for (int x = 0; x < view().columns(); x++) {
                passed += test.test(x, y) ? 1 : 0;
            }
        }
        return passed;
    }

    /**
     * Whether the other has the same view and limit, and the same result at every pixel.
     *
     * @param other the object to compare with
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Escapes that
                && view().equals(that.view())
                && limit() == that.limit()
                && countPixels((x, y) -> count(x, y) != that.count(x, y) || escaped(x, y) != that.escaped(x, y)) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(view(), limit());
    }

    @Override
    public String toString() {
        return description() + ", " + size() + " pixels, limit " + limit();
    }
}
