package argand.exercise;

/** The gap in an exercise. */
public final class Exercise {
    /** Thrown by {@link #todo}, and turned into the verdict "not started". */
    static final class NotStarted extends UnsupportedOperationException {
        private static final long serialVersionUID = 1;

        NotStarted() {
            super("replace Exercise.todo() with your answer");
        }
    }

    private Exercise() {}

    /** Stands in for a value of any type, until the learner writes the real one. */
    @SuppressWarnings({"TypeParameterUnusedInFormals", "DoNotCallSuggester"}) // Fitting any gap is its purpose.
    public static <T> T todo() {
        throw new NotStarted();
    }
}
