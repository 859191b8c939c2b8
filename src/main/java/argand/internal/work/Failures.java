package argand.internal.work;

/** Puts what a learner's function threw into words, for a verdict or a live picture. The kernel supplies what only it knows. */
public final class Failures {
    /** Each method gives empty text if it cannot tell. */
    public interface Witness {
        /** For an exception of which {@link #isUnknownName} is true. */
        String unknownNames(Throwable thrown);

        /** What was thrown, where, and what to do, in one line. */
        default String inBrief(Throwable thrown) {
            return "";
        }

        /** The marked line, the advice and the message, in several lines. */
        default String inFull(Throwable thrown) {
            return "";
        }
    }

    private static volatile Witness witness = thrown -> "";

    private Failures() {}

    public static void learnFrom(Witness kernel) {
        witness = kernel;
    }

    /** JShell lets a method use a name that is not declared yet, and throws this if the method is called too soon. */
    public static boolean isUnknownName(Throwable thrown) {
        return thrown.getClass().getName().equals("jdk.jshell.spi.SPIResolutionException");
    }

    /** JShell puts every class that it makes into this package. */
    public static boolean isLearners(StackTraceElement frame) {
        return frame.getClassName().startsWith("REPL.");
    }

    /** In one line. */
    public static String describe(Throwable thrown) {
        if (isUnknownName(thrown)) {
            String names = witness.unknownNames(thrown);
            return "your code uses a name that Java does not know" + (names.isEmpty() ? "" : ": " + names)
                    + ". Check its spelling, and that the cells above have been run.";
        }
        String brief = witness.inBrief(thrown);
        return brief.isEmpty()
                ? thrown.getClass().getSimpleName() + (thrown.getMessage() == null ? "" : ": " + thrown.getMessage())
                : brief;
    }

    /** As a cell's error would be, if the kernel can. */
    public static String explain(Throwable thrown) {
        String full = isUnknownName(thrown) ? "" : witness.inFull(thrown);
        return full.isEmpty() ? describe(thrown) : full;
    }
}
