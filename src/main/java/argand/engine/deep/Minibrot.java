package argand.engine.deep;

import argand.internal.work.Progress;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A small copy of the Mandelbrot set.
 *
 * @param re the real part of its nucleus, the c whose orbit returns exactly to 0
 * @param im the imaginary part of its nucleus
 * @param period the steps that the orbit takes to return
 * @param size its scale, where the whole set's is 1
 * @param isBud whether it is really a disc on the side of a larger shape, and no copy
 */
public record Minibrot(BigDecimal re, BigDecimal im, int period, FloatExp size, boolean isBud) {
    private static final int MAX_NEWTON_STEPS = 30;
    /** A nucleus is placed to this share of its minibrot's size. */
    private static final double PRECISION = 1e-6;
    /** Trying more from one point seldom helps, since they are then buds of the same shape. */
    private static final int MAX_CANDIDATES = 8;

    /** The minibrot or bud of lowest period within a radius of a point, if Newton's method finds it. Journeys rely on every digit of this. */
    public static Optional<Minibrot> near(BigDecimal re, BigDecimal im, FloatExp radius, int longestPeriod) {
        // A minibrot is about as much smaller than its neighbourhood as that is smaller than the set.
        int bits = 2 * FixedPoint.bitsFor(radius);
        CriticalOrbit orbit = new CriticalOrbit(FixedPoint.of(re, im, bits));
        do {
            orbit.step();
            if (orbit.steps > longestPeriod || orbit.isBeyond(2)) {
                return Optional.empty();
            }
        } while (!orbit.covers(radius));
        return byNewton(re, im, orbit.steps, bits, false)
                .filter(found -> found.distanceTo(re, im).isSmallerThan(radius.times(2)));
    }

    /**
     * True minibrots within the radius, by rising period, from the ball method with an ever smaller ball. It stops at the first that is
     * smaller than a pixel.
     */
    public static List<Minibrot> about(
            BigDecimal re, BigDecimal im, FloatExp radius, FloatExp pixel, int longestPeriod, Progress progress) {
        int bits = 2 * FixedPoint.bitsFor(pixel);
        List<Minibrot> found = new ArrayList<>();
        CriticalOrbit orbit = new CriticalOrbit(FixedPoint.of(re, im, bits));
        orbit.step();
        FloatExp ball = radius;
        for (int candidates = 0; candidates < MAX_CANDIDATES && orbit.steps < longestPeriod && !orbit.hasSettled(); ) {
            orbit.step();
            if (orbit.isBeyond(2)) {
                break;
            } else if (orbit.covers(ball)) {
                candidates++;
                progress.advance(1);
                ball = orbit.distance().times(0.5);
                byNewton(re, im, orbit.steps, bits, true)
                        .filter(minibrot ->
                                !minibrot.isBud() && minibrot.distanceTo(re, im).isSmallerThan(radius))
                        .ifPresent(found::add);
                if (found.stream().anyMatch(minibrot -> minibrot.size().isSmallerThan(pixel))) {
                    break;
                }
            }
        }
        return found;
    }

    /**
     * The slope has only a double's digits, so a step of Newton's gains at most 16. With {@code bySecant}, once the steps shrink that
     * quickly, the slope comes from the last two orbits instead, with all of their digits.
     */
    private static Optional<Minibrot> byNewton(BigDecimal re, BigDecimal im, int period, int bits, boolean bySecant) {
        CriticalOrbit last = null;
        for (int attempt = 0; attempt < MAX_NEWTON_STEPS; attempt++) {
            CriticalOrbit orbit = new CriticalOrbit(FixedPoint.of(re, im, bits));
            while (orbit.steps < period && !orbit.isBeyond(4)) {
                orbit.step();
            }
            if (orbit.steps < period || orbit.slope.isZero() || orbit.stretch.isZero()) {
                break;
            }
            FloatExp size = FloatExp.ONE.over(orbit.slope.abs()).over(orbit.stretch.abs());
            if (!size.isSmallerThan(FloatExp.ONE)) {
                break;
            } else if (orbit.distance().isSmallerThan(size.times(PRECISION))) {
                return Optional.of(new Minibrot(re, im, period, size, orbit.isBud()));
            } else if (bySecant
                    && last != null
                    && orbit.distance().isSmallerThan(last.distance().times(1e-12))) {
                FixedPoint c = orbit.secantFrom(last);
                re = c.decimalRe();
                im = c.decimalIm();
            } else {
                FloatExp step = orbit.z.over(orbit.slope);
                re = re.subtract(step.decimalRe(MathContext.DECIMAL64));
                im = im.subtract(step.decimalIm(MathContext.DECIMAL64));
            }
            last = orbit;
        }
        return Optional.empty();
    }

    public FloatExp distanceTo(BigDecimal otherRe, BigDecimal otherIm) {
        return FloatExp.of(re.subtract(otherRe), im.subtract(otherIm)).abs();
    }
}
