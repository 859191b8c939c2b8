package argand.engine;

/**
 * Four steps of perturbation for a whole cohort, rounded exactly as {@link Follower} rounds them.
 *
 * <p>Each loop is short and has no branch, so the JIT compiler puts it in vector lanes (SIMD) by itself. Unlike the Vector API, that
 * needs no warming up. A test adds |d| − d to a pixel's fault, which is 0 unless the margin d is negative.
 */
final class Leg {
    static final int STEPS = Skips.SHORTEST;

    /** Where each pixel was before the last leg. */
    final double[] startRe;

    final double[] startIm;
    /** The pixels for which the last leg does not hold, in rising order. */
    final int[] leavers;

    private final double[] fault;

    Leg(int capacity) {
        startRe = new double[capacity];
        startIm = new double[capacity];
        leavers = new int[capacity];
        fault = new double[capacity];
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
        // An escape is final, so one test covers the leg.
        testEscape(p.re, p.im, p.size, z[2 * end], z[2 * end + 1], escapeNorm);
        return listLeavers(p.size);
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

    private int listLeavers(int size) {
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (Double.doubleToRawLongBits(fault[i]) != 0) {
                leavers[count++] = i;
            }
        }
        return count;
    }
}
