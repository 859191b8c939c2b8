package argand.internal.render;

import argand.Complex;
import argand.View;
import argand.engine.Outcome;
import argand.internal.format.Place;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One kind of fractal. A new kind is a new record that gives a formula, a name and the Java expression that makes it; it is then drawn as a learner's own
 * step is. {@link Classic} alone brings engines of its own.
 */
public sealed interface Rule permits Classic, OwnRule {
    Formula formula();

    /** For captions and alt text. */
    String name();

    String toJava();

    default View home() {
        return View.of(Complex.ZERO, 5.4);
    }

    /**
     * What a render found.
     *
     * @param outcomes the {@link Outcome} of every sample
     * @param fractions where it is not 0, a finer fraction for the smooth count than the outcome holds
     * @param hint why the counts cannot be trusted, or empty
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Counts(int[] outcomes, float @Nullable [] fractions, String hint) {
        /** For a sample that escaped. */
        public double smoothCount(int sample) {
            return fractions == null || fractions[sample] == 0
                    ? Outcome.smoothCount(outcomes[sample])
                    : Outcome.count(outcomes[sample], 0) + (double) fractions[sample];
        }
    }

    default Counts render(Samples samples, int limit) {
        EscapeLoop loop = EscapeLoop.of(formula(), limit);
        int[] outcomes = loop.render(samples, isPure());
        return new Counts(outcomes, null, loop.comebacks() > outcomes.length / 100 ? RenderWarnings.ORBITS_RETURN : "");
    }

    default int outcomeAt(Complex point, int limit) {
        return EscapeLoop.of(formula(), limit).outcomeAt(point, false);
    }

    /** The Julia set of the same step. */
    Rule juliaSet(Complex c);

    /** Whether its formula changes nothing, so that it may run on any thread and skip cycles. Only a learner's might. */
    default boolean isPure() {
        return true;
    }

    /** Whether it has only the digits of a double, so that pixels repeat in a deep view. */
    default boolean hasOnlyDoubles() {
        return true;
    }

    /** What a location file would hold, if one can hold this kind. */
    default Optional<Place> placeOf(Samples samples, int limit) {
        return Optional.empty();
    }
}
