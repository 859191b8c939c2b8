package argand.exercise;

import argand.internal.work.Allowance;
import argand.internal.work.Failures;
import argand.internal.work.Halt;
import argand.internal.work.Workers;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** Runs a learner's code on a thread of its own, so that neither a throw nor an endless loop takes the cell with it. */
final class Guard {
    static final String ENDLESS = "your code did not finish. Does every loop move towards its end?";

    private static final Duration MAX_CPU_TIME = Duration.ofSeconds(3);

    /** What went wrong, in words for the learner. */
    static final class Trouble extends Exception {
        private static final long serialVersionUID = 1;

        Trouble(String message, @Nullable Throwable cause) {
            super(message, cause);
        }

        boolean isEndless() {
            return getCause() == null || getCause() instanceof StackOverflowError;
        }
    }

    private Guard() {}

    static <T> T call(Callable<T> code) throws Trouble {
        return call(code, MAX_CPU_TIME);
    }

    static <T> T call(Callable<T> code, Duration cpuTime) throws Trouble {
        Runnable restore = Prints.divert();
        try {
            return onItsOwnThread(code, cpuTime);
        } finally {
            restore.run();
        }
    }

    /** The same, but what it prints is not shown. */
    static <T> T quietly(Callable<T> code) throws Trouble {
        return call(() -> new Prints().catching(code));
    }

    private static <T> T onItsOwnThread(Callable<T> code, Duration cpuTime) throws Trouble {
        FutureTask<T> task = new FutureTask<>(code);
        Thread thread = Workers.daemon("argand-exercise", task);
        thread.start();
        Allowance allowance = new Allowance(thread, cpuTime);
        try {
            while (!task.isDone() && !allowance.isSpent()) {
                thread.join(50);
            }
            if (task.isDone()) {
                return task.get();
            }
            boolean ended = Halt.end(thread, Halt.STREAM_HELPERS);
            throw new Trouble(
                    ENDLESS + (ended ? "" : " It is still running; Kernel > Restart Kernel will free that core."),
                    null);
        } catch (ExecutionException e) {
            throw new Trouble(explain(Objects.requireNonNullElse(e.getCause(), e)), e.getCause());
        } catch (InterruptedException e) {
            Halt.end(thread, Halt.STREAM_HELPERS);
            Thread.currentThread().interrupt();
            throw new CancellationException("stopped");
        }
    }

    private static String explain(Throwable thrown) {
        if (thrown instanceof StackOverflowError) {
            return "your method called itself without end. Does it always reach its base case?";
        } else if (thrown instanceof OutOfMemoryError) {
            return "your code ran out of memory. Does every loop move towards its end?";
        }
        return (Failures.isUnknownName(thrown) ? "" : "your code threw ") + Failures.describe(thrown);
    }
}
