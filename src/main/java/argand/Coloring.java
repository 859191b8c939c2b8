package argand;

import argand.internal.check.Require;
import argand.internal.color.Basins;
import argand.internal.color.CountSpread;
import argand.internal.color.Shading;
import argand.internal.color.Tinting;
import argand.internal.render.Counts;
import argand.internal.render.Samples;
import argand.internal.text.Digits;
import argand.internal.work.LearnerCode;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A rule that turns counts into colours.
 *
 * <pre>{@code
 * escapes.color(Coloring.smooth(Palette.FIRE).cycles(2))
 * escapes.color(Coloring.smooth(Palette.OCEAN).distanceShading().relief())
 * escapes.color(Coloring.byCount(n -> Rgb.of(n, 0, 255 - n)).inside(Rgb.BLACK))
 * }</pre>
 */
public final class Coloring {
    private enum Kind {
        BLACK_AND_WHITE,
        GRAY,
        OFFSET_CHANNELS,
        SPLIT_BYTES,
        CONTOURS,
        BANDS,
        SMOOTH,
        EQUALIZED,
        BY_COUNT,
        BY_SMOOTH_COUNT,
        BY_END,
        BY_ORBIT,
        BASINS
    }

    private record Style(
            Kind kind, @Nullable Palette palette, @Nullable Object function) {}

    /** The colour of the pixels that have not escaped: one for all, unless there is a function. */
    private record Inside(int rgb, @Nullable ToIntFunction<Complex> colorOfPoint) {
        @Override
        public String toString() {
            return colorOfPoint == null ? Rgb.hex(rgb) : "by point";
        }
    }

    private final Style style;
    private final double cycles;
    private final double shift;
    private final @Nullable Inside inside;

    private final Shading shading;

    private Coloring(Style style, double cycles, double shift, @Nullable Inside inside, Shading shading) {
        this.shading = shading;
        this.style = style;
        this.cycles = cycles;
        this.shift = shift;
        this.inside = inside;
    }

    private static Coloring of(Kind kind, @Nullable Palette palette, @Nullable Object function) {
        return new Coloring(new Style(kind, palette, function), 1, 0, null, Shading.NONE);
    }

    private static Coloring of(Kind kind, Palette palette) {
        return of(kind, Require.given("the palette", palette), null).inside(Rgb.BLACK);
    }

    /** A colouring that is white where a pixel escaped, and black where it has not. */
    public static Coloring blackAndWhite() {
        return of(Kind.BLACK_AND_WHITE, null, null).inside(Rgb.BLACK);
    }

    /** A colouring in greys, from black at count 0 to white at the limit. Pixels that have not escaped are white. */
    public static Coloring gray() {
        return of(Kind.GRAY, null, null);
    }

    /** A colouring that gives count n the red n, the green n + 128 and the blue n + 64, each wrapping round at 256. */
    public static Coloring offsetChannels() {
        return of(Kind.OFFSET_CHANNELS, null, null);
    }

    /** A colouring that works out count / limit × 0xFFFFFF, and reads the result as a colour 0xRRGGBB. */
    public static Coloring splitBytes() {
        return of(Kind.SPLIT_BYTES, null, null);
    }

    /**
     * A colouring like a contour map: black where a count differs from the one to its left or the one above, and white
     * elsewhere.
     */
    public static Coloring contours() {
        return of(Kind.CONTOURS, null, null);
    }

    /**
     * A colouring like {@link #smooth}, but from whole counts, so that each count is a band of one colour.
     *
     * @param palette the colours to use
     */
    public static Coloring bands(Palette palette) {
        return of(Kind.BANDS, palette);
    }

    /**
     * A colouring that glides along a palette with no bands, and is black where a pixel has not escaped. It starts at
     * the picture's lowest counts and is paced by their spread, so it suits any zoom. Past its end the palette repeats;
     * backwards, unless it ends as it began.
     *
     * @param palette the colours to use
     */
    public static Coloring smooth(Palette palette) {
        return of(Kind.SMOOTH, palette);
    }

    /**
     * A colouring that gives each part of a palette about the same number of pixels. A pixel's position in the palette
     * is the share of escaped pixels with lower counts. This is called histogram equalisation.
     *
     * @param palette the colours to use
     */
    public static Coloring equalized(Palette palette) {
        return of(Kind.EQUALIZED, palette);
    }

    /**
     * A colouring in which your function chooses the colour for each count. A pixel that has not escaped has the limit
     * as its count.
     *
     * @param colorOfCount your function {@code count -> colour}, with the colour as 0xRRGGBB
     */
    public static Coloring byCount(IntUnaryOperator colorOfCount) {
        return of(Kind.BY_COUNT, null, Require.given("the function", colorOfCount));
    }

    /**
     * A colouring in which your function chooses the colour for each smooth count, which is a count with a fraction. A
     * pixel that has not escaped has the limit as its count.
     *
     * @param colorOfCount your function {@code smooth count -> colour}, with the colour as 0xRRGGBB
     */
    public static Coloring bySmoothCount(DoubleToIntFunction colorOfCount) {
        return of(Kind.BY_SMOOTH_COUNT, null, Require.given("the function", colorOfCount));
    }

    /**
     * A colouring in which your function chooses the colour from where each orbit ended: its first z that had escaped, or its z at the limit.
     * The orbits are followed again, so this takes about as long as a render.
     *
     * @param colorOfEnd your function {@code last z -> colour}, with the colour as 0xRRGGBB
     */
    public static Coloring byEnd(ToIntFunction<Complex> colorOfEnd) {
        return of(Kind.BY_END, null, Require.given("the function", colorOfEnd));
    }

    /**
     * A colouring in which your function chooses the colour from each pixel's whole orbit: how near it came to a point, say, or its period.
     * Every orbit is followed again, step by step, so keep the limit low.
     *
     * @param colorOfOrbit your function {@code orbit -> colour}, with the colour as 0xRRGGBB
     */
    public static Coloring byOrbit(ToIntFunction<Orbit> colorOfOrbit) {
        return of(Kind.BY_ORBIT, null, Require.given("the function", colorOfOrbit));
    }

    /**
     * A colouring for orbits that settle, as in Newton's method. Each root that they settle on has a hue of its own, which is darker the longer
     * that took. On the unit circle the hue goes by the root's angle, and a root at 0 is grey. A pixel that has not finished is black.
     */
    public static Coloring basins() {
        return of(Kind.BASINS, null, null).inside(Rgb.BLACK);
    }

    /**
     * The same colouring, with one colour for all the pixels that have not escaped.
     *
     * @param rgb the colour, as 0xRRGGBB
     */
    public Coloring inside(int rgb) {
        return new Coloring(style, cycles, shift, new Inside(rgb & Rgb.WHITE, null), shading);
    }

    /**
     * The same colouring, in which your function chooses the colour of each pixel that has not escaped.
     *
     * @param colorOfPoint your function {@code point -> colour}, with the colour as 0xRRGGBB
     */
    public Coloring inside(ToIntFunction<Complex> colorOfPoint) {
        Inside byPoint = new Inside(0, Require.given("the function", colorOfPoint));
        return new Coloring(style, cycles, shift, byPoint, shading);
    }

    /**
     * The same colouring, running through its palette faster or more slowly.
     *
     * @param times how many times as fast as usual, from 0.001 to 1,000
     * @throws IllegalArgumentException if {@code times} is outside that range
     * @throws IllegalStateException if this colouring has no palette; only {@link #smooth}, {@link #bands} and
     *     {@link #equalized} have one
     */
    public Coloring cycles(double times) {
        palette();
        return new Coloring(style, Require.within("cycles", times, 0.001, 1000), shift, inside, shading);
    }

    /**
     * The same colouring, starting further along its palette.
     *
     * @param distance how far along, from -1,000 to 1,000, where 1 is the palette's whole length
     * @throws IllegalArgumentException if the distance is outside that range
     * @throws IllegalStateException if this colouring has no palette; only {@link #smooth}, {@link #bands} and
     *     {@link #equalized} have one
     */
    public Coloring shift(double distance) {
        palette();
        return new Coloring(style, cycles, Require.within("shift", distance, -1000, 1000) + 0.0, inside, shading);
    }

    /** The same colouring, darkened within about a pixel of the set. That draws every thread, however thin it is. */
    public Coloring distanceShading() {
        return distanceShading(1);
    }

    /**
     * The same colouring, darkened near the set. The distance is judged from how steeply the smooth count rises.
     *
     * @param pixels about how thick to draw the threads, from 0 (not at all) to 100
     * @throws IllegalArgumentException if the thickness is outside that range
     */
    public Coloring distanceShading(double pixels) {
        Shading shaded = new Shading(Require.within("the threads' thickness", pixels, 0, 100) + 0.0, shading.light());
        return new Coloring(style, cycles, shift, inside, shaded);
    }

    /** The same colouring, with the smooth count raised into hills, and lit from the top left. */
    public Coloring relief() {
        return relief(Complex.of(-1, 1));
    }

    /**
     * The same colouring, with the smooth count raised into hills, and lit from one side.
     *
     * @param light the direction that the light comes from: 1 is the right, and i is the top. Its length makes no difference, but 0 is overhead
     * @throws IllegalArgumentException if a part of the direction is not between -1e15 and 1e15
     */
    public Coloring relief(Complex light) {
        Shading lit = new Shading(shading.threads(), Optional.of(View.requireFinite("the light", light)));
        return new Coloring(style, cycles, shift, inside, lit);
    }

    Tinting appliedTo(Escapes escapes) {
        Counts counts = escapes.found;
        return new Tinting(
                counts,
                style.palette == null ? null : paletteCounts(counts),
                spread -> tintsOf(escapes, spread),
                withInsideByPoint(counts, shading.of(counts)));
    }

    private IntToDoubleFunction paletteCounts(Counts counts) {
        return style.kind == Kind.BANDS ? counts::count : counts::smoothCount;
    }

    private IntUnaryOperator tintsOf(Escapes escapes, CountSpread spread) {
        Counts counts = escapes.found;
        IntUnaryOperator outside = outsideShader(escapes, spread);
        IntUnaryOperator shader =
                inside == null ? outside : sample -> counts.escaped(sample) ? outside.applyAsInt(sample) : inside.rgb;
        if (style.function == null && style.kind != Kind.BASINS) {
            return shader;
        }
        LearnerCode code = counts.samples().asking(shader);
        int[] empty = counts.samples().newArray();
        int[] colors = style.function == null && escapes.isPure() ? code.fillInParallel(empty) : code.fill(empty);
        return sample -> colors[sample];
    }

    /** The inside is painted over the rest, so that a film, which tints the same counts for each frame, asks the learner's function only once. */
    private UnaryOperator<IntUnaryOperator> withInsideByPoint(Counts counts, UnaryOperator<IntUnaryOperator> shade) {
        ToIntFunction<Complex> colorOfPoint = inside == null ? null : inside.colorOfPoint;
        if (colorOfPoint == null) {
            return shade;
        }
        Samples samples = counts.samples();
        int[] colors =
                samples.ask(sample -> counts.escaped(sample) ? 0 : colorOfPoint.applyAsInt(samples.point(sample)));
        return tints -> {
            IntUnaryOperator outside = shade.apply(tints);
            return sample -> counts.escaped(sample) ? outside.applyAsInt(sample) : colors[sample];
        };
    }

    private IntUnaryOperator outsideShader(Escapes escapes, CountSpread spread) {
        Counts counts = escapes.found;
        int limit = counts.limit();
        IntUnaryOperator count = counts::count;
        return switch (style.kind) {
            case BLACK_AND_WHITE -> sample -> Rgb.WHITE;
            case GRAY -> count.andThen(n -> Rgb.gray((double) n / limit));
            case OFFSET_CHANNELS -> count.andThen(n -> Rgb.of(n % 256, (n + 128) % 256, (n + 64) % 256));
            case SPLIT_BYTES -> count.andThen(n -> (int) ((double) n / limit * 0xFFFFFF));
            case CONTOURS -> contourShader(count, counts.samples().columns);
            case BANDS, SMOOTH -> alongPalette(spread.pace(palette().reach()), paletteCounts(counts));
            case EQUALIZED -> alongPalette(spread.rank(), paletteCounts(counts));
            case BY_ORBIT -> shaderBy(escapes.orbits(), function());
            case BY_END -> shaderBy(escapes.ends(), function());
            case BASINS -> basinShader(escapes, spread);
            case BY_COUNT -> count.andThen(function());
            case BY_SMOOTH_COUNT ->
                sample -> this.<DoubleToIntFunction>function().applyAsInt(counts.smoothCount(sample));
        };
    }

    private static <T> IntUnaryOperator shaderBy(IntFunction<T> ofSample, ToIntFunction<T> color) {
        return sample -> color.applyAsInt(ofSample.apply(sample));
    }

    private static IntUnaryOperator basinShader(Escapes escapes, CountSpread spread) {
        IntFunction<Complex> ends = escapes.ends();
        Basins basins = new Basins(escapes.found, escapes.formula(), ends);
        DoubleUnaryOperator depth = spread.pace(2.3);
        return sample -> basins.rgb(
                ends.apply(sample), Math.max(0.12, 0.88 - depth.applyAsDouble(escapes.found.smoothCount(sample))));
    }

    private static IntUnaryOperator contourShader(IntUnaryOperator count, int columns) {
        return sample -> {
            int n = count.applyAsInt(sample);
            boolean edge = (sample % columns > 0 && n != count.applyAsInt(sample - 1))
                    || (sample >= columns && n != count.applyAsInt(sample - columns));
            return edge ? Rgb.BLACK : Rgb.WHITE;
        };
    }

    private IntUnaryOperator alongPalette(DoubleUnaryOperator position, IntToDoubleFunction countOfSample) {
        int[] loop = palette().loop();
        double entries = palette().isCyclic() ? loop.length : loop.length / 2.0;
        double scale = cycles * entries;
        double start = (shift - 2 * Math.floor(shift / 2)) * entries;
        return sample -> {
            long entry = (long) (start + scale * position.applyAsDouble(countOfSample.applyAsDouble(sample)));
            return loop[(int) entry & (Palette.LOOP_SIZE - 1)];
        };
    }

    private Palette palette() {
        if (style.palette == null) {
            throw new IllegalStateException("cycles and shift need a colouring with a palette, but this is " + this);
        }
        return style.palette;
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Each kind has one factory, which fixes the type.
    private <T> T function() {
        return (T) Objects.requireNonNull(style.function);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Coloring that
                && style.equals(that.style)
                && cycles == that.cycles
                && shift == that.shift
                && Objects.equals(inside, that.inside)
                && shading.equals(that.shading);
    }

    @Override
    public int hashCode() {
        return Objects.hash(style, cycles, shift, inside, shading);
    }

    @Override
    public String toString() {
        return style.kind.name().toLowerCase(Locale.ROOT).replace('_', ' ')
                + (style.palette == null ? "" : ", palette " + style.palette)
                + (cycles == 1 ? "" : ", cycles " + Digits.of(cycles))
                + (shift == 0 ? "" : ", shift " + Digits.of(shift))
                + (inside == null ? "" : ", inside " + inside)
                + shading;
    }
}
