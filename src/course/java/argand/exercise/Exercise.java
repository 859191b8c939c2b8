package argand.exercise;

import argand.internal.check.Require;
import argand.internal.work.NotStarted;
import java.util.function.Supplier;

/** The gap in an exercise, where your answer goes. */
public final class Exercise {
    private Exercise() {}

    /**
     * Stands in for your answer, so that the cell compiles. Replace it with your own code.
     *
     * @return nothing, as it always throws
     * @throws UnsupportedOperationException whenever it runs; a check reports this as "Not started"
     */
    @SuppressWarnings({"TypeParameterUnusedInFormals", "DoNotCallSuggester"}) // Fitting any gap is its purpose.
    public static <T> T todo() {
        throw new NotStarted();
    }

    /**
     * Shows something that uses your answer to an exercise. Until you have written that, it shows a note, and no error.
     *
     * @param code a lambda {@code () -> what to show}
     * @return what the lambda gives, or a {@link Verdict} that says "Not started"
     */
    public static Object whenDone(Supplier<?> code) {
        try {
            return Require.given("the lambda", code).get();
        } catch (NotStarted e) {
            return Verdict.notStarted(NotStarted.WAITING);
        }
    }
}
