package argand.internal.color;

import argand.internal.render.Counts;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** How the smooth counts of a render are spread, judged from an even scatter of the points that escaped. */
public final class CountSpread {
    private static final int MAX_SAMPLES = 4096;
    private static final int BLEND_STEPS = 1000;
    private static final double GOLDEN = 0.6180339887498949;

    private final double[] sorted;

    private CountSpread(double[] sorted) {
        this.sorted = sorted;
    }

    public static CountSpread of(Counts render) {
        return of(render, render.outcomes().length, sample -> sample);
    }

    /** Of a part of a render, with this many samples; {@code indexOf} finds each in the whole. */
    public static CountSpread of(Counts render, int size, IntUnaryOperator indexOf) {
        int samples = Math.min(MAX_SAMPLES, size);
        double[] counts = new double[samples];
        int found = 0;
        for (int i = 0; i < samples; i++) {
            // Stratified sampling with a golden-ratio jitter, since a fixed stride could follow one column.
            double jitter = i * GOLDEN - Math.floor(i * GOLDEN);
            int sample = indexOf.applyAsInt((int) ((i + jitter) * size / samples));
            if (render.escaped(sample)) {
                counts[found++] = render.smoothCount(sample);
            }
        }
        Arrays.sort(counts, 0, found);
        return new CountSpread(Arrays.copyOf(counts, Math.max(1, found)));
    }

    /** A spread part of the way to another, so that a film's colours drift and never jump. */
    public CountSpread toward(CountSpread other, double fraction) {
        CountSpread from = sorted.length > 1 ? this : other;
        CountSpread to = other.sorted.length > 1 ? other : this;
        return new CountSpread(IntStream.rangeClosed(0, BLEND_STEPS)
                .mapToDouble(i -> (double) i / BLEND_STEPS)
                .map(share -> from.quantile(share) + (to.quantile(share) - from.quantile(share)) * fraction)
                .toArray());
    }

    /** Maps a count to a palette position below {@code reach}. It rises ever more slowly, since high counts crowd together near the set. */
    public DoubleUnaryOperator pace(double reach) {
        // The palette starts at the low count, and its first colours pass over this many more.
        double low = quantile(0.002);
        double scale = 8 + Math.max(0.6 * (quantile(0.6) - low), 0.2 * (quantile(0.95) - low));
        double perCount = 1 / scale;
        return count -> {
            double above = count - low;
            return above > 0 ? reach - reach / Math.sqrt(Math.sqrt(1 + above * perCount)) : 0;
        };
    }

    /** From a count to the share of escaped points that have a lower one. */
    public DoubleUnaryOperator rank() {
        int steps = 256;
        double[] marks = IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> quantile((double) i / steps))
                .toArray();
        return count -> {
            int below = 0;
            for (int jump = steps / 2; jump > 0; jump /= 2) {
                below += marks[below + jump] < count ? jump : 0;
            }
            double between = (count - marks[below]) / Math.max(1e-9, marks[below + 1] - marks[below]);
            return (below + Math.max(0, Math.min(0.999, between))) / steps;
        };
    }

    private double quantile(double share) {
        return sorted[(int) (share * (sorted.length - 1))];
    }
}
