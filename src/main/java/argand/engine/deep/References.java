package argand.engine.deep;

import argand.engine.Quadratic;
import argand.internal.check.Heap;
import java.lang.ref.SoftReference;
import java.math.BigDecimal;
import java.util.function.Supplier;

/**
 * Decides which {@link Reference} a deep render follows, and keeps the last. Usually it is the orbit of the view's own centre, so
 * that a view has the same counts whatever was drawn before it. {@link #use} chooses otherwise for some work on one thread.
 */
public final class References {
    /** Offsets from a reference this many view radii away lose three bits, of the thirteen that the tolerance leaves spare. */
    private static final int MAX_RADII_AWAY = 6;

    /** If the orbit of 0 escapes within 100 million steps, it never shrinks a change by 2 to this power. */
    static final int SETTLED_EXPONENT = -56;

    private static final int SPARE_BITS = 64;
    private static final References USUAL = new References(false, true);
    private static final ThreadLocal<References> CURRENT = ThreadLocal.withInitial(() -> USUAL);

    /** The orbits of a centre and of 0. For the Mandelbrot set they are one. */
    record Orbits(Quadratic rule, BigDecimal re, BigDecimal im, FixedPoint c, Reference ofCenter, Reference ofZero) {}

    private final boolean anyNearby;
    final boolean takesShortcuts;
    private volatile SoftReference<Orbits> last = new SoftReference<>(null);

    private References(boolean anyNearby, boolean takesShortcuts) {
        this.anyNearby = anyNearby;
        this.takesShortcuts = takesShortcuts;
    }

    /** For panning and zooming: one reference serves until the view has left it behind. */
    public static References nearby() {
        return new References(true, true);
    }

    /** For planning a journey, which one changed bit could send elsewhere: no orbit is cut short, and smooth counts stay packed. */
    public static References forJourneys() {
        return new References(false, false);
    }

    public <T> T use(Supplier<T> work) {
        References before = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(before);
        }
    }

    static References current() {
        return CURRENT.get();
    }

    Orbits orbitsFor(Quadratic rule, Grid view) {
        // In a Julia set no offset of c is added at each step, so an orbit that passes near 0 squares its offset, which
        // can underflow.
        int bits = FixedPoint.bitsFor(FloatExp.of(view.spacing(), 0, view.exponent())) * (rule.julia() ? 2 : 1);
        Orbits orbits = last.get();
        if (orbits == null || !orbits.rule.hasSameStepAs(rule) || !serves(orbits, view, bits)) {
            orbits = start(rule, view.re(), view.im(), anyNearby ? bits + SPARE_BITS : bits);
            last = Heap.cache(orbits);
        }
        return orbits;
    }

    private boolean serves(Orbits orbits, Grid view, int bits) {
        FloatExp away = FloatExp.of(view.re().subtract(orbits.re), view.im().subtract(orbits.im));
        FloatExp radius = FloatExp.of(view.radius(), 0, view.exponent());
        return anyNearby
                ? orbits.c.bits() >= bits && away.abs().isSmallerThan(radius.times(MAX_RADII_AWAY))
                : orbits.c.bits() == bits && away.isZero();
    }

    private Orbits start(Quadratic rule, BigDecimal re, BigDecimal im, int bits) {
        FixedPoint center = FixedPoint.of(re, im, bits);
        FixedPoint c =
                rule.julia() ? FixedPoint.of(new BigDecimal(rule.cRe()), new BigDecimal(rule.cIm()), bits) : center;
        int settled = takesShortcuts ? SETTLED_EXPONENT : Integer.MIN_VALUE;
        Reference ofZero = new Reference(c.zero(), c, rule.bailout(), settled);
        // Any other orbit can pass as near to 0 as its bits allow, which shrinks a change as much, and still escape.
        Reference ofCenter = rule.julia()
                ? new Reference(center, c, rule.bailout(), takesShortcuts ? settled - 2 * bits : settled)
                : ofZero;
        return new Orbits(rule, re, im, c, ofCenter, ofZero);
    }
}
