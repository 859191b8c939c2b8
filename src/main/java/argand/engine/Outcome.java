package argand.engine;

/**
 * What happened to one point, packed into an {@code int} so that a poster fits a small heap.
 *
 * <p>It holds the exact count and the offset from there to the smooth count. Counts below 2<sup>19</sup> leave 12 bits
 * for the offset. Larger ones set the sign bit and leave 4.
 */
public final class Outcome {
    /** The point had not escaped at the limit. It is zero, so that a new array needs no filling. */
    public static final int STAYED = 0;

    private static final int SMALL_COUNTS = 1 << 19;
    private static final int FINE_BITS = 12;
    private static final int FINE_MASK = (1 << FINE_BITS) - 1;
    private static final int COARSE_BITS = 4;
    private static final int COARSE_MASK = (1 << COARSE_BITS) - 1;

    private Outcome() {}

    public static int escaped(int count, double smoothCount) {
        double offset = smoothCount - count;
        if (count < SMALL_COUNTS) {
            return count << FINE_BITS | Math.max(1, Math.min(FINE_MASK, (int) ((offset + 2) * 256)));
        }
        return Integer.MIN_VALUE | count << COARSE_BITS | Math.max(0, Math.min(COARSE_MASK, (int) ((offset + 1) * 4)));
    }

    /** Whether the smooth count would be kept to a 256th of a step. */
    public static boolean holdsFinely(int count, double smoothCount) {
        return count < SMALL_COUNTS && (smoothCount - count + 2) * 256 <= FINE_MASK;
    }

    public static int count(int outcome, int limit) {
        return outcome == STAYED ? limit : escapedCount(outcome);
    }

    /** The smooth count of a point that escaped. */
    public static double smoothCount(int outcome) {
        return outcome >= 0
                ? escapedCount(outcome) + (outcome & FINE_MASK) / 256.0 - 2
                : escapedCount(outcome) + (outcome & COARSE_MASK) / 4.0 - 1;
    }

    private static int escapedCount(int outcome) {
        return outcome >= 0 ? outcome >> FINE_BITS : (outcome & Integer.MAX_VALUE) >> COARSE_BITS;
    }
}
