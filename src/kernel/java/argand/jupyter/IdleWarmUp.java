package argand.jupyter;

import argand.engine.deep.DeepLanes;
import argand.internal.work.Workers;
import java.time.Duration;

/** Has the deep engine compiled while the learner reads, so that their first dive is as quick as their tenth. */
final class IdleWarmUp {
    private static final Duration LOOK_EVERY = Duration.ofMillis(400);

    private IdleWarmUp() {}

    /** A kernel with one thread is usually one of many on a server, where the time would be taken from other learners. */
    static void start() {
        if (Workers.THREADS > 1) {
            Workers.daemon("argand-idle", IdleWarmUp::awaitIdle).start();
        }
    }

    private static void awaitIdle() {
        try {
            Duration before;
            do {
                before = processorTime();
                Thread.sleep(LOOK_EVERY.toMillis());
            } while (processorTime().minus(before).compareTo(LOOK_EVERY.dividedBy(4)) > 0);
            DeepLanes.warmUp();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
