package argand.internal.pilot;

import argand.View;
import argand.internal.check.Require;
import argand.internal.render.OwnRule;
import argand.internal.render.Rule;
import argand.internal.render.Samples;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The automatic limit. Thumbnails are rendered with ever higher limits until no more of them escapes. Only counts decide, so the
 * limit is the same on every machine, and for any number of pixels.
 *
 * @param countsOf renders a view with a limit
 */
public record LimitSearch(BiFunction<View, Integer, IntStream> countsOf, boolean hasOwnStep) {
    public static final int LOWEST = 500;

    private static final int SAMPLES = 1000;
    private static final int SPARSE_SAMPLES = 45;
    private static final int GROWTH = 4;
    /** The usual limit is kept unless it wrongly leaves more than this share black. Sampling can be out by as much again. */
    private static final double TOLERATED = 0.01;
    /** A limit that has to be raised leaves at most this share wrongly black. */
    private static final double NEGLIGIBLE = 0.003;

    /** How far a few black points are followed when nothing seems to be escaping: this many steps, and more for each power of ten. */
    private static final int PATIENCE = 2_000_000;

    private static final int PATIENCE_PER_DEPTH = 10_000;
    /** A learner's step may have no way to stop early inside the set. */
    private static final int OWN_PATIENCE_IN_LIMITS = 64;

    /** The counts of the points that escaped, from the lowest, and the number of points. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Thumbnail(int[] counts, int points) {
        double black() {
            return 1 - (double) counts.length / points;
        }

        /** The count after which this share of all points escapes. */
        int countBefore(double share) {
            return counts[counts.length - 1 - (int) (share * points)];
        }

        double laterThan(int step) {
            return (double) Arrays.stream(counts).filter(count -> count > step).count() / points;
        }
    }

    /** For a rule that is pure. */
    public static LimitSearch of(Rule rule) {
        return new LimitSearch(
                (view, limit) -> rule.render(Samples.plain(view), limit).all(), rule instanceof OwnRule);
    }

    /** A guess from the depth alone, and the least that the search gives. */
    public static int usual(View view) {
        double width = view.exactWidth().doubleValue();
        if (width < View.MIN_WIDTH) {
            // A step of the reference is slow down here, and a pixel that never escapes takes it all the way to the
            // limit.
            return 1000 * (int) (view.depth() / 100 + 10);
        }
        return LOWEST + 100 * (int) (3 * StrictMath.pow(Math.max(0, -StrictMath.log10(width)), 1.25));
    }

    /** {@code likely} is a limit that a view nearby needed, or 0. The search goes at least that far. */
    public int find(View view, int likely) {
        int usual = usual(view);
        long enough = hasOwnStep
                ? (long) OWN_PATIENCE_IN_LIMITS * usual
                : (long) (PATIENCE + PATIENCE_PER_DEPTH * Math.max(0, view.depth()));
        int patience = capped(Math.max(enough, (long) GROWTH * likely));
        int reach = usual;
        Thumbnail seen = thumbnail(view, SAMPLES, reach);
        if (seen.black() <= TOLERATED) {
            return usual;
        }
        while (seen.black() > NEGLIGIBLE && reach < (hasOwnStep ? patience : Require.MAX_STEPS)) {
            boolean stillEscaping =
                    reach == usual ? seen.counts.length > 0 : seen.laterThan(reach / GROWTH) > NEGLIGIBLE;
            int next = stillEscaping ? capped((long) GROWTH * reach) : acrossTheGap(view, reach, patience);
            if (next == reach) {
                break;
            }
            reach = next;
            seen = thumbnail(view, SAMPLES, reach);
        }
        // In a picture that is nearly all black, the few points that escape are all that there is to see.
        double weight = Math.min(1, (1 - seen.black()) / (4 * TOLERATED));
        if (seen.laterThan(usual) <= weight * TOLERATED) {
            return usual;
        }
        // Beside some bulbs the last few pixels would take a thousand times as long as the rest.
        int needed = Math.min(seen.countBefore(weight * NEGLIGIBLE), 2 * seen.countBefore(weight * TOLERATED));
        // A little more keeps the eyes of spirals from being black, since a thumbnail seldom hits one.
        return capped(BigDecimal.valueOf(needed + (needed - seen.counts[0]) / 4L)
                .round(new MathContext(2, RoundingMode.UP))
                .longValue());
    }

    /** A limit at which points escape again after a long wait, as they do beside a cusp; or {@code reach} if none does. */
    private int acrossTheGap(View view, int reach, int patience) {
        for (int limit = reach; limit < patience; ) {
            limit = Math.min(patience, GROWTH * limit);
            Thumbnail sparse = thumbnail(view, SPARSE_SAMPLES, limit);
            if (sparse.laterThan(reach) > 0) {
                return limit;
            } else if (sparse.black() == 0) {
                break;
            }
        }
        return reach;
    }

    /** Its sides are odd, which keeps its points off the real axis, where orbits neither escape nor settle. */
    private Thumbnail thumbnail(View view, int points, int limit) {
        int columns = (int) Math.min(points, Math.sqrt((double) points * view.columns() / view.rows())) | 1;
        int rows = (int) Math.min(points, (long) columns * view.rows() / view.columns()) | 1;
        IntStream counts = countsOf.apply(view.blocks(1).pixels(columns, rows), limit);
        return new Thumbnail(counts.filter(count -> count < limit).sorted().toArray(), columns * rows);
    }

    private static int capped(long limit) {
        return (int) Math.min(Require.MAX_STEPS, limit);
    }
}
