package argand;

import argand.engine.Bailout;
import argand.engine.Outcome;
import argand.engine.Quadratic;
import argand.engine.Workers;
import argand.internal.Require;
import java.util.function.BinaryOperator;

/** The escape loop for a learner's own step. */
final class OwnStep {
    private static final int MOST_EXTRA_STEPS = 12;

    private final BinaryOperator<Complex> step;
    private final Quadratic rule;
    private final Bailout bailout;

    OwnStep(BinaryOperator<Complex> step, Quadratic rule) {
        this.step = step;
        this.rule = rule;
        this.bailout = rule.bailout();
    }

    int outcomeAt(Complex point) {
        Complex c = rule.julia() ? Complex.of(rule.cRe(), rule.cIm()) : point;
        Complex z = rule.julia() ? point : Complex.ZERO;
        int count = 0;
        for (; z.absSquared() <= bailout.norm(); count++) {
            if (count == rule.limit()) {
                return Outcome.STAYED;
            }
            Workers.checkStop();
            z = next(z, c);
        }
        return Outcome.escaped(count, smoothCount(count, z, c));
    }

    /** The step's power is unknown, so it is measured: far out, each step multiplies log |z| by it. */
    private double smoothCount(int count, Complex z, Complex c) {
        int extra = 0;
        for (; z.absSquared() <= bailout.farNorm() && extra < MOST_EXTRA_STEPS; extra++) {
            z = next(z, c);
        }
        double logNorm = StrictMath.log(z.absSquared());
        double power = StrictMath.log(next(z, c).absSquared()) / logNorm;
        double overshoot = StrictMath.log(logNorm / StrictMath.log(bailout.norm())) / StrictMath.log(power);
        return power > 1.2 && Double.isFinite(power) && Double.isFinite(overshoot)
                ? count + extra + 1 - overshoot
                : count + 0.5;
    }

    private Complex next(Complex z, Complex c) {
        return Require.given("the step's result", step.apply(z, c));
    }
}
