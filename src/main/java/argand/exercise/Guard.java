package argand.exercise;

import argand.engine.Workers;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** Runs a learner's code on a thread of its own, so that neither a throw nor an endless loop takes the cell with it. */
final class Guard {
    /** Processor time, so that a crowded server does not fail a right answer. */
    private static final Duration MOST_WORK = Duration.ofSeconds(3);

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    /** What went wrong, in words for the learner. */
    static final class Trouble extends Exception {
        private static final long serialVersionUID = 1;

        Trouble(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }

    private Guard() {}

    static <T> T call(Callable<T> code) throws Trouble {
        FutureTask<T> task = new FutureTask<>(code);
        Thread thread = Workers.daemon("argand-exercise", task);
        long start = System.nanoTime();
        thread.start();
        try {
            while (!task.isDone() && !isOverdue(thread, start)) {
                thread.join(50);
            }
            if (task.isDone()) {
                return task.get();
            }
            thread.interrupt();
            thread.join(200);
            throw new Trouble(
                    "your code did not finish. Does every loop move towards its end?"
                            + (thread.isAlive()
                                    ? " It is still running; Kernel > Restart Kernel will free that core."
                                    : ""),
                    null);
        } catch (ExecutionException e) {
            throw new Trouble(explain(Objects.requireNonNullElse(e.getCause(), e)), e.getCause());
        } catch (InterruptedException e) {
            thread.interrupt();
            Thread.currentThread().interrupt();
            throw new CancellationException("stopped");
        }
    }

    @SuppressWarnings("deprecation") // Its replacement, threadId, came after Java 17.
    private static boolean isOverdue(Thread thread, long start) {
        return ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()) > MOST_WORK.toNanos()
                || System.nanoTime() - start > LONGEST_WAIT.toNanos();
    }

    private static String explain(Throwable thrown) {
        if (thrown instanceof StackOverflowError) {
            return "your method called itself without end. Does it always reach its base case?";
        } else if (thrown instanceof OutOfMemoryError) {
            return "your code ran out of memory. Does every loop move towards its end?";
        } else if (thrown.getClass().getName().equals("jdk.jshell.spi.SPIResolutionException")) {
            return "your code uses a name that Java does not know. Check its spelling, and that the cells above have been run.";
        }
        return "your code threw " + thrown.getClass().getSimpleName()
                + (thrown.getMessage() == null ? "." : ": " + thrown.getMessage());
    }
}
