package argand.exercise;

import argand.internal.trace.Recorder;
import argand.internal.work.Allowance;
import argand.internal.work.Failures;
import argand.internal.work.Halt;
import argand.internal.work.Workers;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * One run of a learner's code, on a thread of its own, so that neither a throw nor an endless loop takes the cell with it.
 *
 * @param result empty if the code gave null, or did not finish
 * @param complaint why it did not finish, in words for the learner, or empty
 * @param prints what it printed, which is not shown
 * @param trace what its methods did, if it was {@link #traced}
 */
record GuardedRun<T>(Optional<T> result, Optional<Throwable> thrown, String complaint, Prints prints, Recorder trace) {
    static final String ENDLESS = "your code did not finish. Does every loop move towards its end?";
    static final int MAX_TURNS = 100_000;

    private static final Duration MAX_CPU_TIME = Duration.ofSeconds(3);

    static <T> GuardedRun<T> of(Callable<T> code) {
        return of(code, MAX_CPU_TIME);
    }

    /** Whether this kernel can see inside a loop. */
    static boolean canTrace() {
        return Recorder.probing().isPresent();
    }

    static <T> GuardedRun<T> traced(Callable<T> code) {
        Recorder.probing().ifPresent(Recorder.Probing::insert);
        try {
            return of(code);
        } finally {
            Recorder.probing().ifPresent(Recorder.Probing::remove);
        }
    }

    static <T> GuardedRun<T> of(Callable<T> code, Duration cpuTime) {
        Prints prints = new Prints();
        Recorder trace = new Recorder(MAX_TURNS);
        FutureTask<T> task = new FutureTask<>(() -> prints.catching(() -> trace.follow(code)));
        Thread thread = Workers.daemon("argand-exercise", task);
        Runnable restore = Prints.divert();
        try {
            thread.start();
            Allowance allowance = new Allowance(thread, cpuTime);
            while (!task.isDone() && !allowance.isSpent()) {
                thread.join(50);
            }
            if (task.isDone()) {
                return new GuardedRun<>(Optional.ofNullable(task.get()), Optional.empty(), "", prints, trace);
            }
            String ifStuck = Halt.end(thread, Halt.STREAM_HELPERS)
                    ? ""
                    : " It is still running; Kernel > Restart Kernel will free that core.";
            return new GuardedRun<>(Optional.empty(), Optional.empty(), ENDLESS + ifStuck, prints, trace);
        } catch (ExecutionException e) {
            Throwable thrown = Objects.requireNonNullElse(e.getCause(), e);
            return new GuardedRun<>(Optional.empty(), Optional.of(thrown), explain(thrown), prints, trace);
        } catch (InterruptedException e) {
            Halt.end(thread, Halt.STREAM_HELPERS);
            Thread.currentThread().interrupt();
            throw new CancellationException("stopped");
        } finally {
            restore.run();
        }
    }

    boolean finished() {
        return complaint.isEmpty();
    }

    boolean threw(Class<? extends Throwable> type) {
        return thrown.filter(type::isInstance).isPresent();
    }

    boolean wasCutOff() {
        return threw(Recorder.TooManyTurns.class);
    }

    boolean isEndless() {
        return complaint.startsWith(ENDLESS) || threw(StackOverflowError.class);
    }

    private static String explain(Throwable thrown) {
        if (thrown instanceof StackOverflowError) {
            return "your method called itself without end. Does it always reach its base case?";
        } else if (thrown instanceof OutOfMemoryError) {
            return "your code ran out of memory. Does every loop move towards its end?";
        } else if (thrown instanceof EarlyVerdict early) {
            return "your code gave no number that can be read. " + early.getMessage();
        }
        return (Failures.isUnknownName(thrown) ? "" : "your code threw ") + Failures.describe(thrown);
    }
}
