package argand.engine.deep;

import argand.engine.Quadratic;
import argand.internal.work.Progress;
import argand.internal.work.Workers;

/**
 * Series approximation: the first steps of every pixel at once. While the orbits of a view stay close together, a pixel's offset is a
 * polynomial in its place u, with |u| ≤ 1. Squaring the polynomial drops its highest terms; a bound on that error is
 * carried along, and the series stops before the bound passes the tolerance.
 *
 * <p>A {@link BlaTable} is linear, so it holds only until an offset is about 1e-12. The series goes on to much larger offsets.
 */
final class Series {
    private static final int ORDER = 20;
    /** Beside a reference this much larger, the square of an offset is lost in rounding. */
    private static final double NEGLIGIBLE = 0x1p-56;

    /** Nearer to the escape circle than this share, doubles cannot say that a pixel is inside. */
    private static final double NEAR_THE_CIRCLE = 0x1p-48;

    private static final int STEPS_AT_ONCE = 256;

    /** The steps that the series covers. */
    final int steps;

    private final double radius;
    // Index k holds the coefficient of u to the power k.
    private double[] re = new double[ORDER + 1];
    private double[] im = new double[ORDER + 1];
    private double[] nextRe = new double[ORDER + 1];
    private double[] nextIm = new double[ORDER + 1];
    private final double[] sizes = new double[ORDER + 1];
    /** The terms beyond this are still zero. */
    private int terms = 1;
    /** The coefficients are in units of 2 to this power. */
    int exponent;

    /** Unless {@code wide} is set, the exponent stays 0. A tolerance of 0 gives a series of no steps. */
    Series(Reference reference, Quadratic rule, Grid grid, boolean wide, double tolerance, Progress progress) {
        radius = grid.radius();
        FloatExp spread = FloatExp.of(radius, 0, grid.exponent());
        FloatExp add = rule.julia() ? FloatExp.ZERO : spread;
        exponent = wide ? spread.exponent() : 0;
        re[1] = rule.julia() ? spread.reIn(exponent) : 0;
        double escapeRadius = Math.sqrt(rule.bailout().norm()) * (1 - NEAR_THE_CIRCLE);
        double size = re[1];
        double error = 0;
        int m = 0;
        for (Reference.Known known = reference.upTo(0, rule.limit(), done -> {}); m < rule.limit(); m++) {
            if (m == known.steps()) {
                progress.advance(m - progress.done());
                int wanted = Math.min(rule.limit(), m + STEPS_AT_ONCE);
                known = reference.upTo(wanted, rule.limit(), done -> Workers.checkStop());
            }
            FloatExp z = reference.at(known.z(), m);
            FloatExp base = z.abs();
            if (m == known.steps() || base.reIn(0) + FloatExp.scale(size, exponent) >= escapeRadius) {
                break;
            }
            int offset = FloatExp.of(size, 0, exponent).exponent();
            int next = wide ? Math.max(add.exponent(), offset + Math.max(offset, z.exponent())) : 0;
            // What multiplies the polynomial, and its square, once the result is in the next units.
            double linear = base.reIn(next - exponent);
            double square = FloatExp.scale(1, 2 * exponent - next);
            multiply(2 * z.reIn(next - exponent), 2 * z.imIn(next - exponent));
            error = (2 * linear + 2 * size * square + error * square) * error
                    + (size * square > NEGLIGIBLE * linear ? addSquare(square) : 0);
            nextRe[1] += add.reIn(next);
            size = 0;
            for (int k = 1; k <= terms; k++) {
                size += Math.abs(nextRe[k]) + Math.abs(nextIm[k]);
            }
            // Compared as a ratio, since the tolerance times a tiny size would underflow.
            if (!(error / size < tolerance)) {
                break;
            }
            swap();
            exponent = next;
        }
        steps = m;
    }

    /** Gives a pixel its offset after {@link #steps} steps, in units of 2 to the {@link #exponent}. */
    void evaluate(double x, double y, PixelLoop pixel) {
        double uRe = x / radius;
        double uIm = y / radius;
        double sumRe = 0;
        double sumIm = 0;
        for (int k = terms; k != 0; k--) {
            double a = sumRe + re[k];
            double b = sumIm + im[k];
            sumRe = a * uRe - b * uIm;
            sumIm = a * uIm + b * uRe;
        }
        pixel.re = sumRe;
        pixel.im = sumIm;
    }

    private void multiply(double byRe, double byIm) {
        for (int k = 1; k <= terms; k++) {
            nextRe[k] = byRe * re[k] - byIm * im[k];
            nextIm[k] = byRe * im[k] + byIm * re[k];
        }
    }

    /** Adds a multiple of the polynomial's square, and returns a bound on the terms that did not fit. */
    private double addSquare(double factor) {
        for (int k = 1; k <= terms; k++) {
            sizes[k] = Math.abs(re[k]) + Math.abs(im[k]);
        }
        double dropped = 0;
        for (int i = 1; i <= terms; i++) {
            for (int j = i; j <= terms; j++) {
                double times = i == j ? factor : 2 * factor;
                if (i + j > ORDER) {
                    dropped += times * sizes[i] * sizes[j];
                } else {
                    nextRe[i + j] += times * (re[i] * re[j] - im[i] * im[j]);
                    nextIm[i + j] += times * (re[i] * im[j] + im[i] * re[j]);
                }
            }
        }
        terms = Math.min(ORDER, 2 * terms);
        return dropped;
    }

    private void swap() {
        double[] oldRe = re;
        double[] oldIm = im;
        re = nextRe;
        im = nextIm;
        nextRe = oldRe;
        nextIm = oldIm;
    }
}
