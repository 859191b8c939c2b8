package argand.internal.work;

import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/** Calls a learner's function for each place in an array, stopping when asked, and saying where it failed. */
public record LearnerCode(IntUnaryOperator function, IntFunction<String> placeOf) {
    private static final String WHAT = "Running your function";
    private static final int REPORT_EVERY = 64;

    /** On this thread, in order. */
    public int[] fill(int[] results) {
        try (Progress progress = Progress.begin(WHAT, results.length)) {
            for (int from = 0; from < results.length; from += REPORT_EVERY) {
                fill(results, from, Math.min(results.length, from + REPORT_EVERY), Workers::checkStop);
                progress.advance(REPORT_EVERY);
            }
            return results;
        }
    }

    /** On every core, in any order. */
    public int[] fillInParallel(int[] results) {
        Workers.Task task = (from, to, checkStop) -> fill(results, from, to, checkStop);
        Workers.share(WHAT, results.length, REPORT_EVERY * 4, () -> task);
        return results;
    }

    /** The same, by a quicker way that does a chunk at once. A chunk that fails is done again one by one, to find the place. */
    public int[] fillInParallel(int[] results, int chunkSize, Supplier<Workers.Task> quickerWay) {
        Workers.share(WHAT, results.length, chunkSize, () -> {
            Workers.Task quick = quickerWay.get();
            return (from, to, checkStop) -> {
                try {
                    quick.run(from, to, checkStop);
                } catch (RuntimeException | StackOverflowError | AssertionError e) {
                    fill(results, from, to, checkStop);
                }
            };
        });
        return results;
    }

    private void fill(int[] results, int from, int to, Runnable checkStop) {
        int index = from;
        try {
            for (; index < to; index++) {
                checkStop.run();
                results[index] = function.applyAsInt(index);
            }
        } catch (RuntimeException | StackOverflowError | AssertionError e) {
            throw failure(placeOf.apply(index), e);
        }
    }

    private static RuntimeException failure(String place, Throwable cause) {
        // JShell throws this for a name that is not declared yet, and explains it better than we could.
        if (Failures.isUnknownName(cause) || cause instanceof CancellationException || cause instanceof NotStarted) {
            return (RuntimeException) cause;
        }
        RuntimeException failure = new IllegalStateException("your function failed at " + place + ": " + cause, cause);
        // The kernel shows no causes, and the learner's own lines are in the cause's trace.
        failure.setStackTrace(cause.getStackTrace());
        return failure;
    }
}
