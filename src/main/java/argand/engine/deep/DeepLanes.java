package argand.engine.deep;

import argand.engine.LaneChoice;
import argand.engine.Quadratic;
import argand.internal.work.Workers;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * Chooses between {@link InterleavedTask} and {@link VectorTask}. The second is about twice as fast, but the JIT compiler needs a core for a second or two to
 * compile it, which would spoil a learner's first few frames. So its race starts only in idle time, or once there is enough work to repay it.
 */
public final class DeepLanes {
    /** Makes one thread's task. */
    interface Maker {
        Workers.Task taskFor(Perturbation job, int capacity);
    }

    static final Maker INTERLEAVED = (job, capacity) -> new InterleavedTask(job);
    static final LaneChoice<Maker> CHOICE =
            new LaneChoice<>(INTERLEAVED, Maker.class, "VectorTask$Maker", DeepLanes::runTrial);

    private static final Duration HEAVY_FRAME = Duration.ofMillis(600);
    private static final Duration VERY_HEAVY_FRAME = Duration.ofSeconds(3);
    private static final int FEW_FRAMES = 4;
    private static final AtomicLong FRAMES = new AtomicLong();
    private static final AtomicLong NANOS_SPENT = new AtomicLong();

    private DeepLanes() {}

    /** Starts the race, once, and returns at once. */
    public static void warmUp() {
        CHOICE.startRace();
    }

    /** It changes to the winner of the race between two chunks. */
    static Workers.Task taskFor(Perturbation job, int capacity) {
        long start = System.nanoTime();
        return new Workers.Task() {
            private Maker maker = CHOICE.best();
            private Workers.Task task = maker.taskFor(job, capacity);

            @Override
            public void run(int from, int to, Runnable checkStop) {
                if (!maker.equals(CHOICE.best())) {
                    maker = CHOICE.best();
                    task = maker.taskFor(job, capacity);
                }
                task.run(from, to, checkStop);
                if (System.nanoTime() - start > VERY_HEAVY_FRAME.toNanos()) {
                    warmUp();
                }
            }
        };
    }

    static void rendered(long nanos) {
        boolean isWorthIt = NANOS_SPENT.addAndGet(nanos) > HEAVY_FRAME.toNanos();
        if ((FRAMES.incrementAndGet() > FEW_FRAMES && isWorthIt) || nanos > HEAVY_FRAME.toNanos()) {
            warmUp();
        }
    }

    private static void runTrial(Maker maker) {
        for (Perturbation job : Trials.JOBS) {
            maker.taskFor(job, Trials.PIXELS).run(0, Trials.PIXELS, () -> {});
        }
    }

    /** Between them, these small views take every common branch. The compiler leaves out any that it has not seen taken. */
    private static final class Trials {
        static final int SIDE = 24;
        static final int PIXELS = SIDE * SIDE;
        static final Perturbation[] JOBS = {
            job("-1.5751265912250681658748865424785", "-0.0087403812424196643681411634337", 1e-25, 2791),
            job("-1.1618700686883477992", "0.19662688456616217726", 9e-15, 1000)
        };

        private static Perturbation job(String re, String im, double width, int limit) {
            double[] offsets = IntStream.range(0, SIDE)
                    .mapToDouble(i -> (i - SIDE / 2.0) * width / SIDE)
                    .toArray();
            Grid grid = new Grid(new BigDecimal(re), new BigDecimal(im), offsets, offsets, width / SIDE, 0);
            return References.nearby()
                    .use(() -> new Perturbation(
                            new Quadratic(false, 0, 0, limit), grid, new int[PIXELS], Perturbation.TOLERANCE));
        }
    }
}
