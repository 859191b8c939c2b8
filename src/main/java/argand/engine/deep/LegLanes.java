package argand.engine.deep;

import argand.internal.work.Workers;

/** The inner loop of {@link Sweep}. It is an interface since {@code VectorLeg} must be loaded by name. */
interface LegLanes extends DeepLanes.Maker {
    /** For fewer pixels than this, lanes are slower than the plain loop. */
    int MIN_COHORT = 16;

    /**
     * Takes a cohort through one leg from step m of the orbit z, and returns the number of leavers: pixels that start smaller than
     * {@code minSize}, or that would be rebased, escape or pass the limit. A pixel smaller than {@code calmBelow} needs no tests.
     */
    int take(Leg leg, Cohort cohort, double[] z, int m, double minSize, double calmBelow, double escapeNorm);

    @Override
    default Workers.Task taskFor(Perturbation job, int capacity) {
        return new Sweep(job, capacity, MIN_COHORT, this);
    }
}
