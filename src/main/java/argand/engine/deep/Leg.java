package argand.engine.deep;

/**
 * Four steps of perturbation for a whole cohort, rounded exactly as {@link Follower} rounds them. {@code VectorLeg} has a quicker way.
 *
 * <p>Here each loop is short and has no branch, so that the JIT compiler can often vectorise it by itself. A test adds |d| − d to a pixel's
 * fault, which is 0 unless the margin d is negative.
 */
final class Leg {
    static final int STEPS = Skips.SHORTEST;
    /** Lanes work in whole groups of up to this many pixels, so every array has this much slack. */
    static final int PADDING = 16;

    /** Each pixel's offset before the last four steps, from which it starts again if they turn out to be invalid. */
    final double[] startRe;

    final double[] startIm;
    /** The pixels that escaped, reached the limit or needed rebasing during the last four steps, in rising order. */
    final int[] leavers;

    final double[] fault;
    /** Scratch space for lists of groups of pixels. */
    final int[] calmGroups;

    final int[] otherGroups;

    Leg(int capacity) {
        startRe = new double[capacity + PADDING];
        startIm = startRe.clone();
        fault = startRe.clone();
        leavers = new int[capacity + PADDING];
        calmGroups = leavers.clone();
        otherGroups = leavers.clone();
    }

    /** A pixel that starts the leg smaller than this can neither be rebased nor escape in it, whatever its c. */
    static double calmBelow(double[] z, int m, double escapeNorm, double largestC) {
        int end = 2 * (m + STEPS);
        double bound = 0.99 * (Math.sqrt(escapeNorm) - Math.sqrt(z[end] * z[end] + z[end + 1] * z[end + 1]));
        for (int k = end - 2; k >= 2 * m; k -= 2) {
            // An offset of under half this size is not rebased, and then grows at most 2.5 × this size in a step.
            double size = Math.abs(z[k]) + Math.abs(z[k + 1]);
            double before = (bound - largestC) / (2.5 * size);
            bound = before < 0.49 * size ? before : 0.49 * size;
        }
        return bound;
    }

    /** Lists the pixels that must leave the cohort from these groups, each of {@code width} pixels, and returns their number. */
    int listLeavers(int[] groups, int groupCount, int width, int size) {
        int count = 0;
        for (int group = 0; group < groupCount; group++) {
            for (int i = groups[group], end = Math.min(size, i + width); i < end; i++) {
                leavers[count] = i;
                count += Double.doubleToRawLongBits(fault[i]) == 0 ? 0 : 1;
            }
        }
        return count;
    }

    /**
     * Goes on from step m of the orbit z, and returns the number of leavers: pixels that start smaller than {@code minSize}, or that
     * would be rebased, escape or pass the limit.
     */
    int take(Cohort p, double[] z, int m, double minSize, double escapeNorm) {
        int end = m + STEPS;
        System.arraycopy(p.re, 0, startRe, 0, p.size);
        System.arraycopy(p.im, 0, startIm, 0, p.size);
        testStart(p.re, p.im, p.lastM, p.size, minSize, end);
        for (int k = m; k < end; k++) {
            testRebase(p.re, p.im, p.size, z[2 * k], z[2 * k + 1]);
            step(p, 2 * z[2 * k], 2 * z[2 * k + 1]);
        }
        // An orbit that has escaped never returns, so one test after the four steps is enough.
        testEscape(p.re, p.im, p.size, z[2 * end], z[2 * end + 1], escapeNorm);
        otherGroups[0] = 0;
        return listLeavers(otherGroups, 1, p.size, p.size);
    }

    private void testStart(double[] re, double[] im, double[] lastM, int size, double minSize, double end) {
        double[] faults = fault;
        for (int i = 0; i < size; i++) {
            double large = Math.abs(re[i]) + Math.abs(im[i]) - minSize;
            double left = lastM[i] - end;
            faults[i] = (Math.abs(large) - large) + (Math.abs(left) - left);
        }
    }

    private void testRebase(double[] re, double[] im, int size, double baseRe, double baseIm) {
        double[] faults = fault;
        for (int i = 0; i < size; i++) {
            double margin = (Math.abs(baseRe + re[i]) + Math.abs(baseIm + im[i])) - (Math.abs(re[i]) + Math.abs(im[i]));
            faults[i] += Math.abs(margin) - margin;
        }
    }

    private static void step(Cohort p, double twiceRe, double twiceIm) {
        double[] re = p.re, im = p.im, addRe = p.addRe, addIm = p.addIm;
        for (int i = 0, size = p.size; i < size; i++) {
            double x = re[i], y = im[i], sumRe = twiceRe + x, sumIm = twiceIm + y;
            double nextRe = sumRe * x - sumIm * y + addRe[i];
            double nextIm = sumRe * y + sumIm * x + addIm[i];
            re[i] = nextRe;
            im[i] = nextIm;
        }
    }

    private void testEscape(double[] re, double[] im, int size, double baseRe, double baseIm, double escapeNorm) {
        double[] faults = fault;
        for (int i = 0; i < size; i++) {
            double x = baseRe + re[i], y = baseIm + im[i];
            double margin = escapeNorm - (x * x + y * y);
            faults[i] += Math.abs(margin) - margin;
        }
    }
}
