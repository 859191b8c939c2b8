package argand.engine.deep;

import argand.internal.text.Digits;
import argand.internal.work.Progress;
import argand.internal.work.Workers;
import java.util.function.Function;

/**
 * One render's way along a reference: the orbit and its {@link BlaTable}, doubled in length when a pixel comes to their end. Lengths are
 * 2ᵏ + 1, where every run ends but those from step 1, so a pixel takes the same skips however much is known.
 */
final class OrbitTables {
    private static final int SHORTEST = 1 << 10;
    private static final int STEPS_BETWEEN_NOTES = 1 << 10;

    final Reference reference;

    private final Thread caller = Thread.currentThread();
    private final int limit;
    private final Function<Reference.Known, BlaTable> skipsFor;
    private volatile BlaTable skips;

    /** The reference orbit is worked out to some way past step {@code from}, and further only on demand. */
    OrbitTables(Reference reference, int from, int limit, Function<Reference.Known, BlaTable> skipsFor) {
        this.reference = reference;
        this.limit = limit;
        this.skipsFor = skipsFor;
        this.skips = past(from, Workers::checkStop);
    }

    BlaTable skips() {
        return skips;
    }

    synchronized BlaTable longerThan(BlaTable tooShort, Runnable checkStop) {
        if (skips.steps == tooShort.steps) {
            skips = past(tooShort.steps, checkStop);
        }
        return skips;
    }

    private BlaTable past(int step, Runnable checkStop) {
        int wanted = Math.min(limit, Math.max(SHORTEST, 2 * Integer.highestOneBit(step)) + 1);
        try {
            return skipsFor.apply(reference.upTo(wanted, limit, steps -> {
                checkStop.run();
                if (steps % STEPS_BETWEEN_NOTES < Reference.STEPS_BETWEEN_REPORTS) {
                    Progress.note(caller, "step " + Digits.grouped(steps) + " of the reference orbit");
                }
            }));
        } finally {
            Progress.note(caller, "");
        }
    }
}
