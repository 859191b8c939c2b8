package argand.internal.work;

import java.lang.management.ManagementFactory;
import java.time.Duration;

/** How long a learner's code may run before it counts as endless. It is processor time, so that a crowded server is fair. */
public final class Allowance {
    /** Code that sleeps uses no processor time, so elapsed time has a limit too, this many times as long. */
    private static final int CLOCK_FACTOR = 10;

    private final Thread thread;
    private final long limit;
    private final long cpuStart;
    private final long clockStart = System.nanoTime();

    public Allowance(Thread thread, Duration cpuTime) {
        this.thread = thread;
        this.limit = cpuTime.toNanos();
        this.cpuStart = Math.max(0, cpuTime());
    }

    public boolean isSpent() {
        return cpuTime() - cpuStart > limit || System.nanoTime() - clockStart > CLOCK_FACTOR * limit;
    }

    @SuppressWarnings("deprecation") // Its replacement, threadId, came after Java 17.
    private long cpuTime() {
        return ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
    }
}
