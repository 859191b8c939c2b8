package argand.internal.render;

import argand.Complex;
import argand.View;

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

    default Counts render(Samples samples, int limit) {
        EscapeLoop loop = EscapeLoop.of(formula(), limit);
        int[] outcomes = loop.render(samples, isPure());
        return new Counts(samples, limit, outcomes, null, loop.comebacks.sum() > outcomes.length / 100);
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
}
