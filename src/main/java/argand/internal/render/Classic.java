package argand.internal.render;

import argand.Complex;
import argand.View;
import argand.engine.Quadratic;
import argand.engine.deep.Perturbation;
import argand.engine.shallow.ShallowEngine;
import argand.internal.format.Place;
import argand.internal.text.Digits;
import argand.internal.work.Workers;
import java.util.Optional;

/** The step z² + c: the Mandelbrot set, or the Julia set for one c. It has the tuned engines, and goes to any depth. */
public record Classic(Optional<Complex> juliaC) implements Rule {
    public static final Classic MANDELBROT = new Classic(Optional.empty());

    private static Complex step(Complex z, Complex c) {
        return z.squared().plus(c);
    }

    @Override
    public Formula formula() {
        return Formula.of(Classic::step, juliaC);
    }

    @Override
    public String name() {
        return juliaC.map(c -> "Julia set for c = " + c).orElse("Mandelbrot set");
    }

    @Override
    public String toJava() {
        return juliaC.map(c -> "Fractal.julia(" + Digits.complexInJava(c.re(), c.im()) + ")")
                .orElse("Fractal.mandelbrot()");
    }

    @Override
    public View home() {
        return View.of(juliaC.isPresent() ? Complex.ZERO : Complex.of(-0.7, 0), 3.75);
    }

    @Override
    public Counts render(Samples samples, int limit) {
        int[] outcomes = samples.newArray();
        if (!samples.fitsDoubles() || samples.view.spacing() < Perturbation.NEEDED_BELOW) {
            Perturbation deep = new Perturbation(engine(limit), samples.grid(), outcomes, Perturbation.TOLERANCE);
            return new Counts(samples, limit, outcomes, deep.render(), false);
        }
        ShallowEngine.render(engine(limit), samples.realParts(), samples.imaginaryParts(), outcomes);
        return new Counts(samples, limit, outcomes, null, false);
    }

    @Override
    public int outcomeAt(Complex point, int limit) {
        return engine(limit).outcomeAt(point.re(), point.im(), Workers::checkStop);
    }

    @Override
    public Rule juliaSet(Complex c) {
        return new Classic(Optional.of(c));
    }

    /** What a location file holds. No other rule can be written down. */
    public Place placeOf(Samples samples, int limit) {
        View view = samples.view;
        return new Place(
                view.centerRe(),
                view.centerIm(),
                view.exactWidth(),
                view.columns(),
                view.rows(),
                view.blockSize(),
                samples.perSide,
                limit,
                juliaC.map(Complex::toString),
                "");
    }

    private Quadratic engine(int limit) {
        Complex c = juliaC.orElse(Complex.ZERO);
        return new Quadratic(juliaC.isPresent(), c.re(), c.im(), limit);
    }
}
