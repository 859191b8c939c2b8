package argand.engine.deep;

import argand.internal.work.Workers;

/**
 * Renders a chunk of deep pixels with no vector lanes. A few pixels take turns, because every step must wait for the one before, and
 * the processor can meanwhile begin on the next pixel's. There is little here to compile, so it is quick even in a first frame.
 */
final class InterleavedTask implements Workers.Task {
    private static final int INTERLEAVED = 4;
    private static final int BLOCKS_BETWEEN_CHECKS = 1024;

    private final Perturbation job;
    private final TileOrder order;
    private final PixelLoop[] loops = new PixelLoop[INTERLEAVED];
    private int running;

    InterleavedTask(Perturbation job) {
        this.job = job;
        order = new TileOrder(job.grid);
    }

    @Override
    public void run(int from, int to, Runnable checkStop) {
        order.cover(from, to);
        for (running = 0; running < INTERLEAVED; running++) {
            loops[running] = new PixelLoop(job, checkStop);
            if (!order.startNext(loops[running])) {
                break;
            }
        }

        for (int i = 0, blocks = 0; running > 0; i = i + 1 < running ? i + 1 : 0) {
            if (loops[i].advance(Integer.MAX_VALUE) == PixelLoop.Result.FINISHED && !order.startNext(loops[i])) {
                loops[i] = loops[--running];
            }
            if ((++blocks & (BLOCKS_BETWEEN_CHECKS - 1)) == 0) {
                checkStop.run();
            }
        }
    }
}
