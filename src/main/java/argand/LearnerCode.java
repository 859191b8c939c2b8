package argand;

import argand.engine.Workers;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** Calls a learner's function: on this thread, in order, stopping when asked, and saying where it failed. */
final class LearnerCode {
    private LearnerCode() {}

    static int[] fill(int[] results, IntUnaryOperator function, IntFunction<String> placeOf) {
        int index = 0;
        try {
            for (; index < results.length; index++) {
                Workers.checkStop();
                results[index] = function.applyAsInt(index);
            }
            return results;
        } catch (RuntimeException | StackOverflowError | AssertionError e) {
            throw failure(placeOf.apply(index), e);
        }
    }

    private static RuntimeException failure(String place, Throwable cause) {
        // JShell throws this for a name that is not declared yet, and explains it better than we could.
        boolean undeclared = cause.getClass().getName().equals("jdk.jshell.spi.SPIResolutionException");
        if (undeclared || cause instanceof CancellationException) {
            return (RuntimeException) cause;
        }
        RuntimeException failure = new IllegalStateException("your function failed at " + place + ": " + cause, cause);
        // The kernel shows no causes, and the learner's own lines are in the cause's trace.
        failure.setStackTrace(cause.getStackTrace());
        return failure;
    }
}
