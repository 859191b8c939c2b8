package argand.internal.render;

import argand.Complex;
import argand.internal.text.Digits;

/** A fractal with a learner's own formula. */
public record OwnRule(Formula formula) implements Rule {
    @Override
    public Rule juliaSet(Complex c) {
        return new OwnRule(formula.asJuliaSet(c));
    }

    @Override
    public boolean isPure() {
        return formula.pure();
    }

    @Override
    public String name() {
        return formula.juliaC()
                .map(c -> "Julia set of your own step for c = " + c)
                .orElse("Fractal of your own step");
    }

    @Override
    public String toJava() {
        return formula.juliaC()
                        .map(c -> "Fractal.julia(" + Digits.complexInJava(c.re(), c.im()) + ", step)")
                        .orElse("Fractal.of(step)")
                + (formula.start().isPresent() ? ".start(start)" : "")
                + (formula.until().isPresent() ? ".until(until)" : "")
                + (formula.pure() ? ".parallel()" : "");
    }
}
