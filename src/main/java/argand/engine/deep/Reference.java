package argand.engine.deep;

import argand.engine.Bailout;
import argand.internal.check.Heap;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The reference orbit of perturbation, worked out in high precision and kept as doubles. It grows only as far as pixels follow it,
 * and ends where it escapes, or where it has settled into a cycle.
 */
final class Reference {
    /** An orbit grazes the escape circle where its norm is within this share of the circle's. */
    static final double GRAZE = 0x1p-30;

    /** A Z smaller than this is also kept as a {@link FloatExp}. */
    private static final double TINY = 0x1p-900;

    static final int STEPS_BETWEEN_REPORTS = 64;

    /**
     * The orbit as far as it is known.
     *
     * @param z Z₀ to Z at {@code steps}, as re, im, re, im and so on
     * @param grazes whether it has come too near the escape circle for doubles to say on which side it is
     * @param laps 0 unless it has settled; then at least the number of times that it has been round its cycle
     */
    @SuppressWarnings("ArrayRecordComponent") // The inner loops read it, and it is never compared.
    record Known(double[] z, int steps, boolean ended, boolean grazes, int laps) {}

    private final FixedPoint c;
    private final Bailout bailout;
    private final int settledExponent;
    private final Map<Integer, FloatExp> tinyPoints = new ConcurrentHashMap<>();
    private final Map<Integer, FloatExp> normsBeyondCircle = new ConcurrentHashMap<>();

    // All guarded by this.
    private FixedPoint point;
    private FixedPoint previous;
    /** Whether the orbit has reached an exact cycle of period 1 or 2, as at i and at −2, so that further steps need no arithmetic. */
    private boolean repeats;

    private double[] z = new double[1024];
    private int steps = -1;
    private boolean ended;
    /** The product of 2Z along the orbit: the factor by which it scales a small change. */
    private FloatExp stretch = FloatExp.ONE;

    private FloatExp leastStretch = FloatExp.ONE;
    private int recordLows;
    private @Nullable FloatExp nearestInCycle;
    private boolean settled;

    /** It has settled once it shrinks a change by 2 to the power {@code settledExponent}. */
    Reference(FixedPoint start, FixedPoint c, Bailout bailout, int settledExponent) {
        this.point = start;
        this.previous = start;
        this.c = c;
        this.bailout = bailout;
        this.settledExponent = settledExponent;
        store(start, 1);
    }

    /** Goes on to this many steps, or to its end. {@code report} is told the steps so far, and may throw to stop the work. */
    Known upTo(int wanted, int limit, IntConsumer report) {
        while (true) {
            // The lock is let go now and then, since a cell and a live picture may share one reference.
            Known known = extend(wanted, limit);
            report.accept(known.steps);
            if (known.ended || known.steps == wanted) {
                return known;
            }
        }
    }

    /** Z at step m, however small it is. */
    FloatExp at(double[] known, int m) {
        double re = known[2 * m];
        double im = known[2 * m + 1];
        return Math.abs(re) + Math.abs(im) < TINY ? tinyPoints.getOrDefault(m, FloatExp.ZERO) : FloatExp.of(re, im, 0);
    }

    /** |Z|² less the escape norm, if the orbit grazes the circle at step m. */
    @Nullable
    FloatExp normBeyondCircle(int m) {
        return normsBeyondCircle.get(m);
    }

    private synchronized Known extend(int wanted, int limit) {
        for (int i = 0; i < STEPS_BETWEEN_REPORTS && steps < wanted && !ended; i++) {
            store(repeats ? previous : point.squaredPlus(c), limit);
        }
        boolean atEnd = ended && steps <= wanted;
        return new Known(
                z, Math.min(steps, wanted), atEnd, !normsBeyondCircle.isEmpty(), atEnd && settled ? recordLows : 0);
    }

    private void store(FixedPoint next, int limit) {
        int m = steps + 1;
        if (2 * m == z.length) {
            int length = 2 * Math.min(2 * m + 2, limit + 1);
            z = Heap.allocate(8L * length, "the reference orbit for this limit", () -> Arrays.copyOf(z, length));
        }
        double re = next.nearestRe();
        double im = next.nearestIm();
        double norm = re * re + im * im;
        z[2 * m] = re;
        z[2 * m + 1] = im;
        if (Math.abs(re) + Math.abs(im) < TINY) {
            tinyPoints.put(m, next.floatExp());
        } else if (Math.abs(norm - bailout.norm()) < GRAZE * bailout.norm()) {
            normsBeyondCircle.put(m, repeats ? normsBeyondCircle.get(m - 2) : next.normBeyond(bailout.norm()));
        }
        // A record's own equals takes 30 ms to link, at its first call.
        repeats = repeats
                || (m >= 2 && next.re().equals(previous.re()) && next.im().equals(previous.im()));
        previous = point;
        point = next;
        steps = m;
        settled = m > 0 && settlesAt(m);
        // A pixel that was rebased on the circle would lose the digits that say on which side it is.
        ended = settled || norm > (normsBeyondCircle.isEmpty() ? bailout.norm() : bailout.farNorm());
    }

    /** Once it is in a cycle, it ends where that next passes nearest to 0. Elsewhere, rebasing would lose a pixel's digits. */
    private boolean settlesAt(int m) {
        FloatExp newest = at(z, m);
        FloatExp nearest = nearestInCycle;
        if (nearest == null) {
            stretch = stretch.times(newest.isZero() ? new FloatExp(1, 0, -c.bits()) : newest.times(2));
            if (stretch.isSmallerThan(leastStretch)) {
                leastStretch = stretch;
                recordLows++;
            }
            if (stretch.exponent() >= settledExponent) {
                return false;
            }
            nearest = newest;
            for (int step = (m + 1) / 2; step < m; step++) {
                FloatExp other = at(z, step);
                nearest = nearest.isSmallerThan(other) ? nearest : other;
            }
            nearestInCycle = nearest;
        }
        return newest.isZero() || newest.isSmallerThan(nearest.times(2));
    }
}
