package argand.engine.deep;

/** Four steps of perturbation, which a batch takes with no pause, and the space in which {@code VectorBlock} works. */
final class StepBlock {
    static final int STEPS = BlaTable.SHORTEST;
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

    StepBlock(int capacity) {
        startRe = new double[capacity + PADDING];
        startIm = startRe.clone();
        fault = startRe.clone();
        leavers = new int[capacity + PADDING];
        calmGroups = leavers.clone();
        otherGroups = leavers.clone();
    }

    /** A pixel that starts the block smaller than this can neither be rebased nor escape in it, whatever its c. */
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

    /** Lists the pixels that must leave the batch from these groups, each of {@code width} pixels, and returns their number. */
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
}
