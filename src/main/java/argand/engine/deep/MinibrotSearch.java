package argand.engine.deep;

import argand.internal.work.Progress;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Looks for true minibrots about one point, by the ball method with an ever smaller ball. */
public final class MinibrotSearch {
    /** Trying more from one point seldom helps, since they are then buds of the same shape. */
    private static final int MAX_CANDIDATES = 8;

    private MinibrotSearch() {}

    /** Those that are found within the radius, by rising period. It stops at the first that is smaller than a pixel. */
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
                Minibrot.byNewton(re, im, orbit.steps, bits, true)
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
}
