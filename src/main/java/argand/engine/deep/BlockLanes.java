package argand.engine.deep;

import argand.internal.work.Workers;

/** The inner loop of {@link VectorTask}. It is an interface since {@code VectorBlock} must be loaded by name. */
interface BlockLanes extends DeepLanes.Maker {
    /** For fewer pixels than this, lanes are slower than the plain loop. */
    int MIN_BATCH = 16;

    /**
     * Takes a batch through one block from step m of the orbit z, and returns the number of leavers: pixels that start smaller than
     * {@code minSize}, or that would be rebased, escape or pass the limit. A pixel smaller than {@code calmBelow} needs no tests.
     */
    int take(StepBlock block, PixelBatch batch, double[] z, int m, double minSize, double calmBelow, double escapeNorm);

    @Override
    default Workers.Task taskFor(Perturbation job, int capacity) {
        return new VectorTask(job, capacity, MIN_BATCH, this);
    }
}
