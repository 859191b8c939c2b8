package argand.internal.color;

import argand.internal.render.Counts;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A colouring applied to one render, in parts, so that a film can colour the same counts again for each frame.
 *
 * @param paletteCounts each sample's count, if its colour is a place on a palette that depends only on that and the spread of all counts
 * @param tints each sample's colour before shading, for a spread
 * @param shading puts light and shade on those colours
 */
public record Tinting(
        Counts counts,
        @Nullable IntToDoubleFunction paletteCounts,
        Function<CountSpread, IntUnaryOperator> tints,
        UnaryOperator<IntUnaryOperator> shading) {
    /** The colour of each sample. It is safe on any thread, since a learner's rule has been run already. */
    public IntUnaryOperator shader(CountSpread spread) {
        return shading.apply(tints.apply(spread));
    }
}
