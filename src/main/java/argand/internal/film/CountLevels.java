package argand.internal.film;

import argand.engine.Outcome;
import argand.internal.check.Heap;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * Sorts a render's samples into levels of nearly equal count. A film colours a key frame afresh for every frame, and so needs to
 * work out only one colour for each level.
 */
public final class CountLevels {
    /** A level is a float's leading bits, so levels widen as counts rise, where the palette changes more slowly too. There are 4,096 to a doubling. */
    private static final int DROPPED_BITS = 11;
    /** The lowest count is shifted to this, where a level is a 256th of a step, as fine as a smooth count is kept. */
    private static final float LOWEST = 16;

    private static final int INSIDE = 0;

    private final int[] levelOfSample;
    /** One sample of each level. */
    private final int[] examples;

    public CountLevels(int[] outcomes, IntToDoubleFunction countOfSample) {
        double least = Double.MAX_VALUE;
        for (int sample = 0; sample < outcomes.length; sample++) {
            if (outcomes[sample] != Outcome.STAYED) {
                least = Math.min(least, countOfSample.applyAsDouble(sample));
            }
        }
        levelOfSample = Heap.ints(outcomes.length, "a film's key frame");
        int[] levelOfKey = new int[keyOf(Integer.MAX_VALUE) + 1];
        Arrays.fill(levelOfKey, -1);
        int[] found = new int[levelOfKey.length];
        int levels = 0;
        for (int sample = 0; sample < outcomes.length; sample++) {
            int key = outcomes[sample] == Outcome.STAYED ? INSIDE : keyOf(countOfSample.applyAsDouble(sample) - least);
            if (levelOfKey[key] < 0) {
                found[levels] = sample;
                levelOfKey[key] = levels++;
            }
            levelOfSample[sample] = levelOfKey[key];
        }
        examples = Arrays.copyOf(found, levels);
    }

    /** Nearly the same colours, but much quicker, for a rule that goes by the count alone. */
    public IntUnaryOperator tabulate(IntUnaryOperator colorOfSample) {
        int[] colors = new int[examples.length];
        Arrays.setAll(colors, level -> colorOfSample.applyAsInt(examples[level]));
        return sample -> colors[levelOfSample[sample]];
    }

    private static int keyOf(double aboveLeast) {
        int bits = Float.floatToRawIntBits((float) aboveLeast + LOWEST) - Float.floatToRawIntBits(LOWEST);
        return INSIDE + 1 + (bits >> DROPPED_BITS);
    }
}
