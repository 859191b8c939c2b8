package argand.engine.deep;

import argand.internal.work.Workers;

/** The orbit of 0 in high precision, with the derivatives that say where a minibrot is, how large, and of what shape. */
final class CriticalOrbit {
    int steps;
    FloatExp z = FloatExp.ZERO;
    /** dz/dc. */
    FloatExp slope = FloatExp.ZERO;
    /** dz/dz₁, the product of 2z along the orbit. */
    FloatExp stretch = FloatExp.ONE;

    private final FixedPoint c;
    private FixedPoint exact;
    /** The derivatives by c of the slope and of the stretch. */
    private FloatExp slopeChange = FloatExp.ZERO;

    private FloatExp stretchChange = FloatExp.ZERO;

    CriticalOrbit(FixedPoint c) {
        this.c = c;
        this.exact = c.zero();
    }

    void step() {
        Workers.checkStop();
        if (steps++ > 0) {
            stretchChange = z.times(stretchChange).plus(slope.times(stretch)).times(2);
            stretch = stretch.times(z.times(2));
        }
        slopeChange = z.times(slopeChange).plus(slope.times(slope)).times(2);
        slope = z.times(slope).times(2).plus(FloatExp.ONE);
        exact = exact.squaredPlus(c);
        z = exact.floatExp();
    }

    boolean isBeyond(double radius) {
        return z.exponent() >= 0 && z.abs().reIn(0) > radius;
    }

    /** Whether the orbit has fallen into a cycle, and so has nothing more to show. */
    boolean hasSettled() {
        return stretch.exponent() < References.SETTLED_EXPONENT;
    }

    /** Newton's step: the estimated distance from c to a nucleus of this period. */
    FloatExp distance() {
        return z.abs().over(slope.abs());
    }

    /** The ball method for the period: a disc of c maps to a disc about z. Once that covers 0, it holds a nucleus. */
    boolean covers(FloatExp radius) {
        return !radius.times(slope.abs()).isSmallerThan(z.abs());
    }

    /** At a nucleus, Dolotin and Morozov's shape estimate is near 0 for a cardioid, and near 1 for a disc. */
    boolean isBud() {
        FloatExp shape = slopeChange
                .over(slope.times(2))
                .plus(stretchChange.over(stretch))
                .over(slope.times(stretch));
        return !shape.abs().isSmallerThan(FloatExp.ONE.times(0.4));
    }

    /** The secant method's next c, from where this orbit and an earlier one end. */
    FixedPoint secantFrom(CriticalOrbit earlier) {
        return c.minus(exact.timesRatio(c.minus(earlier.c), exact.minus(earlier.exact)));
    }
}
