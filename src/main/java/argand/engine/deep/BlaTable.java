package argand.engine.deep;

import argand.engine.Quadratic;
import argand.internal.check.Heap;
import argand.internal.work.Workers;

/**
 * Bilinear approximation (BLA). While an offset z is tiny beside the reference Z, the z² in z ← 2Zz + z² + c is lost in
 * rounding, so a whole run of steps is one linear map z ← Az + Bc, valid while |z| &lt; R.
 *
 * <p>Level k holds the maps for runs of {@code SHORTEST << k} steps, counted from step 1. Lengths are taken as |re| +
 * |im|, since squares would underflow below 1e-154.
 */
final class BlaTable {
    static final int SHORTEST_SHIFT = 2;
    /** The steps in the shortest run. They are also a block, which pixels take with no pause. */
    static final int SHORTEST = 1 << SHORTEST_SHIFT;
    /** Each map is A (two doubles), B (two) and R. */
    static final int STRIDE = 5;

    /** A pixel that is only just calm soon stops being so, and changing between the two loops costs more than the tests do. */
    private static final int CALM_MARGIN = 16;

    static final int RADIUS = 4;

    /** Where offsets may be {@link FloatExp}, a map is used only if neither it nor its radius is near underflow. */
    private static final double MIN_FACTOR = 0x1p-200;

    private static final double MIN_RADIUS = 0x1p-1000;

    final Reference.Known known;
    final double[] z;
    final int steps;
    final double[][] levels;
    /** Whether no pixel can need more of the orbit than this. */
    final boolean complete;

    /** Whether the orbit ends here because it has escaped. */
    final boolean escapes;
    /** For each block, two sizes of offset. Below the first a pixel can neither escape nor be rebased, and below the second it may skip or underflow. */
    final double[] calm;

    private final double largestC;
    private final double escapeNorm;
    private final boolean wideOffsets;

    /**
     * @param tolerance how small z must be beside Z; 0 turns skipping off
     * @param largestC the largest offset of any pixel's c
     */
    BlaTable(Reference.Known known, Quadratic rule, double tolerance, double largestC, boolean wideOffsets) {
        this.known = known;
        this.largestC = largestC;
        this.wideOffsets = wideOffsets;
        z = known.z();
        steps = known.steps();
        complete = known.ended() || steps == rule.limit();
        escapeNorm = rule.bailout().norm();
        escapes = known.ended() && known.laps() == 0;
        int runs = tolerance == 0 ? 0 : Math.max(0, steps - 1) / SHORTEST;
        levels = new double[32 - Integer.numberOfLeadingZeros(runs)][];
        for (int level = 0; level < levels.length; level++) {
            int length = STRIDE * (runs >> level);
            double[] maps = Heap.allocate(8L * length, "the reference orbit for this limit", () -> new double[length]);
            for (int run = 0; run < runs >> level; run++) {
                if (level == 0) {
                    composeSteps(maps, run, tolerance);
                } else {
                    System.arraycopy(levels[level - 1], 2 * run * STRIDE, maps, run * STRIDE, STRIDE);
                    append(maps, run * STRIDE, levels[level - 1], (2 * run + 1) * STRIDE);
                }
            }
            Workers.checkStop();
            levels[level] = maps;
        }
        int blocks = steps / SHORTEST + 1;
        calm = Heap.allocate(16L * blocks, "the reference orbit for this limit", () -> new double[2 * blocks]);
        for (int m = 1; m + SHORTEST <= steps; m += SHORTEST) {
            calm[(m >> 1) + 1] = Math.max(radiusAt(m, 0), wideOffsets ? Perturbation.SAFE_OFFSET : 0);
            calm[m >> 1] = Math.max(calm[(m >> 1) + 1], calmBelow(m) / CALM_MARGIN);
        }
    }

    /** Where the map for this level's run from step m begins, in that level's array. */
    static int indexOf(int m, int level) {
        return (m >> (SHORTEST_SHIFT + level)) * STRIDE;
    }

    /** The radius of this level's run from step m, or 0 if none starts there. */
    double radiusAt(int m, int level) {
        int radius = indexOf(m, level) + RADIUS;
        boolean starts =
                level < levels.length && ((m - 1) & ((SHORTEST << level) - 1)) == 0 && radius < levels[level].length;
        return starts ? levels[level][radius] : 0;
    }

    /** Whether a run of this level spans all that is known of the orbit, so that a longer one might have served. */
    boolean mayHaveLonger(int level) {
        return !complete && level == levels.length - 1;
    }

    /** The highest level with a valid run that starts at step m, or −1. A longer run never has a larger radius. */
    int longestAt(int m, double size, int stepsLeft) {
        int level = 0;
        for (int run = m >> SHORTEST_SHIFT; level < levels.length; run >>= 1) {
            int radius = run * STRIDE + RADIUS;
            if (radius >= levels[level].length || size >= levels[level][radius] || SHORTEST << level > stepsLeft) {
                break;
            }
            level++;
            if (run % 2 == 1) {
                break;
            }
        }
        return level - 1;
    }

    /** A pixel that starts the block from step m smaller than this can neither be rebased nor escape in it, whatever its c. */
    double calmBelow(int m) {
        int end = 2 * (m + SHORTEST);
        double bound = 0.99 * (Math.sqrt(escapeNorm) - Math.sqrt(z[end] * z[end] + z[end + 1] * z[end + 1]));
        for (int k = end - 2; k >= 2 * m; k -= 2) {
            // An offset of under half this size is not rebased, and then grows at most 2.5 × this size in a step.
            double size = Math.abs(z[k]) + Math.abs(z[k + 1]);
            double before = (bound - largestC) / (2.5 * size);
            bound = before < 0.49 * size ? before : 0.49 * size;
        }
        return bound;
    }

    private void composeSteps(double[] maps, int run, double tolerance) {
        maps[run * STRIDE] = 1;
        maps[run * STRIDE + RADIUS] = Double.MAX_VALUE;
        for (int m = 1 + run * SHORTEST; m <= (run + 1) * SHORTEST; m++) {
            double re = z[2 * m];
            double im = z[2 * m + 1];
            double[] step = {2 * re, 2 * im, 1, 0, tolerance * (Math.abs(re) + Math.abs(im))};
            append(maps, run * STRIDE, step, 0);
        }
    }

    /** Makes x into "x, then y": A = AyAx, B = AyBx + By, R = min(Rx, (Ry − |Bx|·c) / |Ax|). */
    private void append(double[] x, int i, double[] y, int j) {
        double aRe = x[i], aIm = x[i + 1], bRe = x[i + 2], bIm = x[i + 3];
        double room = (y[j + RADIUS] - (Math.abs(bRe) + Math.abs(bIm)) * largestC) / (Math.abs(aRe) + Math.abs(aIm));
        x[i] = y[j] * aRe - y[j + 1] * aIm;
        x[i + 1] = y[j] * aIm + y[j + 1] * aRe;
        x[i + 2] = y[j] * bRe - y[j + 1] * bIm + y[j + 2];
        x[i + 3] = y[j] * bIm + y[j + 1] * bRe + y[j + 3];
        double radius = Math.min(x[i + RADIUS], room);
        boolean usable = room > 0
                && Double.isFinite(x[i] + x[i + 1] + x[i + 2] + x[i + 3])
                && (!wideOffsets || (radius > MIN_RADIUS && Math.abs(x[i]) + Math.abs(x[i + 1]) > MIN_FACTOR));
        x[i + RADIUS] = usable ? radius : 0;
    }
}
