package argand.internal.render;

import static argand.internal.render.RawParts.imOf;
import static argand.internal.render.RawParts.reOf;

import argand.Complex;
import argand.engine.Bailout;
import argand.engine.Outcome;
import argand.internal.check.Require;
import argand.internal.work.Workers;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Every call of a formula's step and test that a render makes. {@link EscapeLoop} loads this class again for each lambda, so it may
 * have no lambdas or nested classes. Between steps z is two doubles, since an object that is kept between iterations must be allocated.
 */
final class InlinedLoop extends EscapeLoop {
    private static final int MAX_EXTRA_STEPS = 12;
    private static final int BISECTIONS = 7;

    private final Formula formula;
    private final BinaryOperator<Complex> step;
    private final @Nullable BiPredicate<Complex, Complex> until;
    private final int limit;
    private final Bailout bailout;
    private final double escapeNorm;

    InlinedLoop(Formula formula, int limit) {
        this.formula = formula;
        this.step = formula.step();
        this.until = formula.until().orElse(null);
        this.limit = limit;
        this.bailout = formula.bailout();
        this.escapeNorm = bailout.norm();
    }

    @Override
    EscapeLoop withFormula(Formula other, int otherLimit) {
        return new InlinedLoop(other, otherLimit);
    }

    @Override
    int outcomeAt(Complex point, boolean smooth) {
        Complex first = formula.firstZ(point);
        Complex c = formula.cFor(point);
        double cRe = reOf(c), cIm = imOf(c);
        double re = reOf(first), im = imOf(first);
        double beforeRe = re, beforeIm = im;
        int count = 0;
        for (; !isFinished(re, im, cRe, cIm); count++) {
            if (count == limit) {
                return Outcome.STAYED;
            }
            Workers.checkStop();
            Complex z = next(re, im, cRe, cIm);
            beforeRe = re;
            beforeIm = im;
            re = reOf(z);
            im = imOf(z);
        }
        return smooth ? escapedOutcome(count, beforeRe, beforeIm, re, im, cRe, cIm) : Outcome.escaped(count, count);
    }

    @Override
    public Complex endOf(Complex point, int steps) {
        Complex first = formula.firstZ(point);
        Complex c = formula.cFor(point);
        double re = reOf(first), im = imOf(first);
        for (int n = 0; n < steps; n++) {
            Workers.checkStop();
            Complex z = next(re, im, reOf(c), imOf(c));
            re = reOf(z);
            im = imOf(z);
        }
        return Complex.of(re, im);
    }

    @Override
    void outcomesOf(Orbits orbits, int from, int to, int[] outcomes, Runnable checkStop) {
        orbits.size = 0;
        for (int sample = from; sample < to; sample++) {
            startOrbit(orbits, sample, outcomes);
        }
        for (int done = 0, rememberAt = 0; done < limit && orbits.size > 0; done++) {
            if (done == rememberAt) {
                orbits.remember();
                rememberAt += 8 + done / 4;
            }
            if (done % 16 == 0) {
                checkStop.run();
            }
            orbits.beginStep();
            stepAll(orbits);
            for (int ended = findEnded(orbits); ended > 0; ended--) {
                recordAndRemove(orbits, orbits.ended[ended - 1], done + 1, outcomes);
            }
        }
    }

    private void startOrbit(Orbits orbits, int sample, int[] outcomes) {
        Complex point = orbits.samples.point(sample);
        Complex z = formula.firstZ(point);
        Complex c = formula.cFor(point);
        if (isFinished(reOf(z), imOf(z), reOf(c), imOf(c))) {
            outcomes[sample] = escapedOutcome(0, reOf(z), imOf(z), reOf(z), imOf(z), reOf(c), imOf(c));
        } else {
            orbits.add(sample, reOf(z), imOf(z), reOf(c), imOf(c));
        }
    }

    /** No step here waits for another, and the loop has no test, so the JIT compiler can often step several orbits with one instruction. */
    private void stepAll(Orbits orbits) {
        double[] beforeRe = orbits.beforeRe, beforeIm = orbits.beforeIm, re = orbits.re, im = orbits.im;
        double[] cRe = orbits.cRe, cIm = orbits.cIm;
        BinaryOperator<Complex> sameStep = step;
        for (int k = 0, size = orbits.size; k < size; k++) {
            Complex z = sameStep.apply(Complex.of(beforeRe[k], beforeIm[k]), Complex.of(cRe[k], cIm[k]));
            re[k] = reOf(z);
            im[k] = imOf(z);
        }
    }

    /** Returns how many orbits have ended. */
    private int findEnded(Orbits orbits) {
        double[] re = orbits.re, im = orbits.im, seenRe = orbits.seenRe;
        int[] ended = orbits.ended;
        int found = 0;
        for (int k = 0, size = orbits.size; k < size; k++) {
            k = until == null ? skipOrdinary(re, im, seenRe, k, size, escapeNorm) : k;
            if (k < size
                    && (isFinished(re[k], im[k], orbits.cRe[k], orbits.cIm[k])
                            || (re[k] == seenRe[k] && im[k] == orbits.seenIm[k]))) {
                ended[found++] = k;
            }
        }
        return found;
    }

    /** The first orbit from here on that may have ended. Most have not, and a loop this bare passes them quickest. */
    private static int skipOrdinary(double[] re, double[] im, double[] seenRe, int from, int size, double escapeNorm) {
        for (int k = from; k < size; k++) {
            if (!(re[k] * re[k] + im[k] * im[k] <= escapeNorm)
                    || Double.doubleToRawLongBits(re[k]) == Double.doubleToRawLongBits(seenRe[k])) {
                return k;
            }
        }
        return size;
    }

    private void recordAndRemove(Orbits orbits, int k, int count, int[] outcomes) {
        double re = orbits.re[k], im = orbits.im[k];
        if (re != orbits.seenRe[k] || im != orbits.seenIm[k]) {
            outcomes[orbits.sample[k]] =
                    escapedOutcome(count, orbits.beforeRe[k], orbits.beforeIm[k], re, im, orbits.cRe[k], orbits.cIm[k]);
        }
        orbits.remove(k);
    }

    private Complex next(double re, double im, double cRe, double cIm) {
        return Require.given("the step's result", step.apply(Complex.of(re, im), Complex.of(cRe, cIm)));
    }

    /** As {@link Formula#isFinished}. */
    private boolean isFinished(double re, double im, double cRe, double cIm) {
        if (until == null) {
            return !(re * re + im * im <= escapeNorm);
        }
        return !Double.isFinite(re) || !Double.isFinite(im) || until.test(Complex.of(re, im), Complex.of(cRe, cIm));
    }

    private int escapedOutcome(
            int count, double beforeRe, double beforeIm, double re, double im, double cRe, double cIm) {
        double fraction;
        try {
            fraction = until == null
                    ? fractionByGrowth(re, im, cRe, cIm)
                    : fractionByBisection(beforeRe, beforeIm, re, im, cRe, cIm);
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            // A learner's step need not work on an orbit that has finished. This pixel then keeps its whole count.
            Workers.checkStop();
            fraction = Double.NaN;
        }
        return Outcome.escaped(count, count + (Double.isFinite(fraction) ? fraction : 0.5));
    }

    /** The step's power is unknown, so it is measured: far out, each step multiplies log |z| by it. */
    private double fractionByGrowth(double re, double im, double cRe, double cIm) {
        double norm = re * re + im * im;
        boolean cameBack = false;
        int extra = 0;
        for (; norm <= bailout.farNorm() && extra < MAX_EXTRA_STEPS; extra++) {
            Complex z = next(re, im, cRe, cIm);
            re = reOf(z);
            im = imOf(z);
            norm = z.absSquared();
            cameBack |= norm <= escapeNorm;
        }
        if (cameBack) {
            comebacks.increment();
        }
        return extra + bailout.fractionForAnyPower(norm, next(re, im, cRe, cIm).absSquared());
    }

    /**
     * How far through the last step the learner's test became true. An orbit shrinks towards its end, or grows away from 0, by
     * some factor each step, so this bisects between the last two z on a log scale.
     */
    private double fractionByBisection(double beforeRe, double beforeIm, double re, double im, double cRe, double cIm) {
        if (!Double.isFinite(re + im)) {
            return Double.NaN;
        }
        Complex after = next(re, im, cRe, cIm);
        double stepRe = re - beforeRe, stepIm = im - beforeIm;
        double lastStep = Math.sqrt(stepRe * stepRe + stepIm * stepIm);
        double nextStep = after.minus(Complex.of(re, im)).abs();
        double factor = nextStep < lastStep
                ? nextStep / lastStep
                : Math.sqrt((re * re + im * im) / (beforeRe * beforeRe + beforeIm * beforeIm));
        if (!(factor > 0 && factor != 1 && Double.isFinite(factor))) {
            return Double.NaN;
        }
        double fraction = 0;
        double reached = 1;
        double root = factor;
        for (int i = 1; i <= BISECTIONS; i++) {
            root = Math.sqrt(root);
            double along = (reached * root - 1) / (factor - 1);
            if (!isFinished(beforeRe + along * stepRe, beforeIm + along * stepIm, cRe, cIm)) {
                reached *= root;
                fraction += 1.0 / (1 << i);
            }
        }
        return fraction;
    }
}
