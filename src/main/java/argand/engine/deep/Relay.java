package argand.engine.deep;

import argand.internal.work.Workers;

/**
 * Renders a chunk of deep pixels with no vector lanes. A few pixels take turns, because every step must wait for the one before, and
 * the processor can meanwhile begin on the next pixel's. There is little here to compile, so it is quick even in a first frame.
 */
final class Relay implements Workers.Task {
    private static final int RUNNERS = 4;
    private static final int LEGS_BETWEEN_CHECKS = 1024;

    private final Perturbation job;
    private final Starts starts;
    private final Follower[] runners = new Follower[RUNNERS];
    private int running;

    Relay(Perturbation job) {
        this.job = job;
        starts = new Starts(job.grid);
    }

    @Override
    public void run(int from, int to, Runnable checkStop) {
        starts.cover(from, to);
        for (running = 0; running < RUNNERS; running++) {
            runners[running] = new Follower(job, checkStop);
            if (!starts.startNext(runners[running])) {
                break;
            }
        }

        for (int i = 0, legs = 0; running > 0; i = i + 1 < running ? i + 1 : 0) {
            if (runners[i].advance(Integer.MAX_VALUE) == Follower.Result.FINISHED && !starts.startNext(runners[i])) {
                runners[i] = runners[--running];
            }
            if ((++legs & (LEGS_BETWEEN_CHECKS - 1)) == 0) {
                checkStop.run();
            }
        }
    }
}
