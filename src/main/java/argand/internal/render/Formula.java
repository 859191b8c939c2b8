package argand.internal.render;

import argand.Complex;
import argand.engine.Bailout;
import argand.internal.check.Require;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * What an escape loop does with a point: where it starts, how it steps, and when it has finished.
 *
 * @param juliaC the fixed c of a Julia set; if it is empty, the point is c
 * @param start from the point to the first z; if it is empty, that is 0, or the point itself in a Julia set
 * @param until the test for "finished"; if it is empty, that is the escape radius
 * @param pure whether the learner has said that its functions may be called on any thread, in any order
 */
public record Formula(
        BinaryOperator<Complex> step,
        Optional<Complex> juliaC,
        Optional<UnaryOperator<Complex>> start,
        Optional<BiPredicate<Complex, Complex>> until,
        boolean pure) {
    public static Formula of(BinaryOperator<Complex> step, Optional<Complex> juliaC) {
        return new Formula(step, juliaC, Optional.empty(), Optional.empty(), false);
    }

    public Formula startingAt(UnaryOperator<Complex> first) {
        return new Formula(step, juliaC, Optional.of(first), until, pure);
    }

    public Formula endingAt(BiPredicate<Complex, Complex> test) {
        return new Formula(step, juliaC, start, Optional.of(test), pure);
    }

    public Formula asPure() {
        return new Formula(step, juliaC, start, until, true);
    }

    Formula asJuliaSet(Complex c) {
        return new Formula(step, Optional.of(c), Optional.empty(), until, pure);
    }

    public Complex cFor(Complex point) {
        return juliaC.orElse(point);
    }

    public Complex firstZ(Complex point) {
        if (start.isPresent()) {
            return Require.given("the start's result", start.get().apply(point));
        }
        return juliaC.isPresent() ? point : Complex.ZERO;
    }

    public Complex next(Complex z, Complex c) {
        return Require.given("the step's result", step.apply(z, c));
    }

    Bailout bailout() {
        return juliaC.map(c -> Bailout.forJulia(c.re(), c.im())).orElse(Bailout.TWO);
    }

    /** An orbit that has overflowed has finished too, whatever the test says. */
    public boolean isFinished(Complex z, Complex c) {
        return until.isPresent()
                ? !z.isFinite() || until.get().test(z, c)
                : !(z.absSquared() <= bailout().norm());
    }
}
