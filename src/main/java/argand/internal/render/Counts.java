package argand.internal.render;

import argand.engine.Outcome;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a render found at each sample.
 *
 * @param outcomes the {@link Outcome} of every sample
 * @param fractions where it is not 0, a finer fraction for the smooth count than the outcome holds
 * @param orbitsReturn whether many orbits came back inside the escape radius, so that the counts cannot be trusted
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Counts(Samples samples, int limit, int[] outcomes, float @Nullable [] fractions, boolean orbitsReturn) {
    public boolean escaped(int sample) {
        return outcomes[sample] != Outcome.STAYED;
    }

    public int count(int sample) {
        return Outcome.count(outcomes[sample], limit);
    }

    /** It is the limit if the sample has not escaped. */
    public double smoothCount(int sample) {
        if (!escaped(sample)) {
            return limit;
        }
        return fractions == null || fractions[sample] == 0
                ? Outcome.smoothCount(outcomes[sample])
                : count(sample) + (double) fractions[sample];
    }

    public IntStream all() {
        return IntStream.range(0, outcomes.length).map(this::count);
    }
}
