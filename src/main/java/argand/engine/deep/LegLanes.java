package argand.engine.deep;

import argand.engine.LaneChoice;
import java.util.Arrays;

/** The inner loop of {@link Sweep}, in scalar or vector arithmetic. */
interface LegLanes {
    LegLanes SCALAR =
            (leg, cohort, z, m, minSize, calmBelow, escapeNorm) -> leg.take(cohort, z, m, minSize, escapeNorm);

    LaneChoice<LegLanes> CHOICE = new LaneChoice<>(SCALAR, LegLanes.class, "VectorLeg", LegLanes::takeLap);

    /** Does what {@link Leg#take} does. It may leave out the tests for a pixel smaller than {@code calmBelow}. */
    int take(Leg leg, Cohort cohort, double[] z, int m, double minSize, double calmBelow, double escapeNorm);

    /** Some of these pixels stay and some leave, so that the JIT sees every branch taken. */
    private void takeLap() {
        int pixels = 301;
        Leg leg = new Leg(pixels);
        double[] orbit = new double[2 * (Leg.STEPS + 1)];
        Arrays.fill(orbit, 0.35);
        Cohort cohort = new Cohort();
        for (int i = 0; i < pixels; i++) {
            cohort.add(i, i % 97 == 0 ? -0.4 : 1e-9 * i, i == 40 ? 2 : 0, 0, 0, i == 7 ? 0 : 100);
        }
        for (int again = 0; again < 50; again++) {
            take(leg, cohort, orbit, 0, 2e-9, 1e-3, 4);
        }
    }
}
