package argand.engine.deep;

import argand.engine.Bailout;
import argand.engine.Outcome;
import argand.engine.Quadratic;
import argand.internal.check.Heap;
import argand.internal.work.Progress;
import argand.internal.work.Workers;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One render of a view too narrow for doubles. Only one orbit Z, the {@link Reference}, is followed in high precision. Each pixel follows its
 * offset from that, z ← (2Z + z)z + c, which doubles hold well however small it is, until they underflow.
 *
 * <p>When the pixel comes nearer to 0 than to Z, or Z ends, the offset would lose its digits. So the pixel is rebased:
 * it goes on as an offset from the orbit of 0. A {@link Series} takes all pixels through the first steps, and a {@link
 * BlaTable} shortens the rest. {@link PixelLoop} has the loop.
 */
public final class Perturbation {
    /** Doubles suffice from this pixel spacing up. */
    public static final double NEEDED_BELOW = 1e-13;

    /** The customary 2⁻²⁴ changes up to a tenth of the counts in a chaotic view. */
    public static final double TOLERANCE = 0x1p-40;

    /** An offset at least this large can be squared and then shrunk by a skip, and still be a double. */
    static final double SAFE_OFFSET = 0x1p-400;

    private static final int MIN_CHUNK = 64;
    private static final int MAX_CHUNK = 4096;

    final int limit;
    final Bailout bailout;
    final boolean takesShortcuts;
    /** An offset smaller than this is followed as a {@link FloatExp}. It is 0 where c keeps every offset in range. */
    final double tinyBelow;

    final Series series;
    final OrbitTables ofCenter;
    final OrbitTables ofZero;

    private final boolean julia;
    final Grid grid;
    private final double cRe;
    private final double cIm;
    private final int[] outcomes;
    private float @Nullable [] fractions;

    /** Prepares to fill an array with the {@link Outcome} at every point of a grid. A tolerance of 0 turns all skipping off. */
    public Perturbation(Quadratic rule, Grid view, int[] outcomes, double tolerance) {
        References references = References.current();
        References.Orbits orbits = references.orbitsFor(rule, view);
        this.outcomes = outcomes;
        limit = rule.limit();
        bailout = rule.bailout();
        julia = rule.julia();
        takesShortcuts = references.takesShortcuts;
        grid = view.about(orbits.re(), orbits.im());
        cRe = orbits.c().nearestRe();
        cIm = orbits.c().nearestIm();
        boolean wide = julia || grid.exponent() != 0;
        tinyBelow = wide ? SAFE_OFFSET : 0;
        double largestC = julia ? 0 : Math.max(Double.MIN_NORMAL, FloatExp.scale(grid.largestSize(), grid.exponent()));

        try (Progress progress = Progress.begin("Following the reference orbit", limit)) {
            series = new Series(orbits.ofCenter(), rule, grid, wide, tolerance, progress);
            Function<Reference.Known, BlaTable> skipsFor =
                    known -> new BlaTable(known, rule, tolerance, largestC, wide);
            ofCenter = new OrbitTables(orbits.ofCenter(), series.steps, limit, skipsFor);
            ofZero = julia ? new OrbitTables(orbits.ofZero(), 0, limit, skipsFor) : ofCenter;
        }
    }

    /** Returns what to add to each count for its smooth count, where an outcome cannot hold that finely; elsewhere it is 0 or null. */
    public float @Nullable [] render() {
        long start = System.nanoTime();
        float[] finer = render(DeepLanes::taskFor);
        DeepLanes.rendered(System.nanoTime() - start);
        return finer;
    }

    float @Nullable [] render(DeepLanes.Maker maker) {
        // Large chunks keep the lanes full; many chunks keep the cores level.
        int chunk = Math.max(MIN_CHUNK, Math.min(MAX_CHUNK, outcomes.length / (8 * Workers.THREADS)));
        Workers.share("Rendering", outcomes.length, chunk, () -> maker.taskFor(this, chunk));
        return fractions;
    }

    /** The offset of a pixel's c. */
    FloatExp addFor(int pixel) {
        return julia
                ? FloatExp.ZERO
                : FloatExp.of(grid.x()[pixel % grid.x().length], grid.y()[pixel / grid.x().length], grid.exponent());
    }

    /** Records a pixel that escaped after {@code count} steps, and is at (re, im) after n. */
    void escaped(int index, int count, int n, double re, double im) {
        double smoothCount = bailout.smoothCount(n, re, im, cRe, cIm);

        outcomes[index] = Outcome.escaped(count, smoothCount);
        if (takesShortcuts && !Outcome.holdsFinely(count, smoothCount)) {
            fractions()[index] = (float) (smoothCount - count);
        }
    }

    private synchronized float[] fractions() {
        if (fractions == null) {
            fractions = Heap.allocate(4L * outcomes.length, "this picture", () -> new float[outcomes.length]);
        }
        return fractions;
    }
}
