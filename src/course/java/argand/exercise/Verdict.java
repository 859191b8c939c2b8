package argand.exercise;

import argand.Figure;
import argand.internal.progress.Layout;
import argand.internal.progress.Outputs;
import java.util.Optional;

/**
 * What a check thought of your answer. In a notebook it shows as a coloured note.
 *
 * @param kind how it went
 * @param message what the check has to tell you. After its first paragraph may come a table of your loop, and what your code printed
 * @param figure what your code draws, if there is anything to show; a wrong picture comes with the target and where
 *     they differ
 */
public record Verdict(Kind kind, String message, Optional<Figure> figure) {
    /** The four ways that a check can turn out. */
    public enum Kind {
        /** Your code still runs {@link Exercise#todo}. */
        NOT_STARTED(Outputs.NOT_STARTED),
        /** Your code gave the right answer on every try. */
        RIGHT(Outputs.RIGHT),
        /** Your code makes a common mistake, and the message says which. */
        NEARLY(Outputs.NEARLY),
        /** Your code gave a wrong answer, threw an exception or did not finish. */
        WRONG(Outputs.WRONG);

        private final String heading;

        Kind(String heading) {
            this.heading = heading;
        }

        /** The words that start the note, such as "Right!" or "Nearly." */
        public String heading() {
            return heading;
        }
    }

    static final Verdict TO_DO = notStarted("Replace Exercise.todo() with your answer, and run the cell again.");

    static Verdict notStarted(String message) {
        return new Verdict(Kind.NOT_STARTED, message, Optional.empty());
    }

    static Verdict right(String message) {
        return new Verdict(Kind.RIGHT, message, Optional.empty());
    }

    static Verdict nearly(String message) {
        return new Verdict(Kind.NEARLY, message, Optional.empty());
    }

    static Verdict wrong(String message) {
        return new Verdict(Kind.WRONG, message, Optional.empty());
    }

    /** "Nearly" if the fault has been named, and otherwise "Not yet". */
    static Verdict diagnosed(Optional<String> fault, String example) {
        return fault.map(words -> nearly(words + " " + example)).orElseGet(() -> wrong(example));
    }

    Verdict saying(String words) {
        return new Verdict(kind, words, figure);
    }

    Verdict withNote(String paragraph) {
        return saying(Layout.paragraphs(message, paragraph));
    }

    Verdict showing(Figure shown) {
        return showing(Optional.of(shown));
    }

    Verdict showing(Optional<Figure> shown) {
        return new Verdict(kind, message, shown);
    }

    /**
     * Turns any verdict but "Right!" into an error. That is how a test cell tells nbgrader to give no marks.
     *
     * @throws IllegalStateException with this verdict's words, unless it is {@link Kind#RIGHT}
     */
    public void requireRight() {
        if (kind != Kind.RIGHT) {
            throw new IllegalStateException(toString());
        }
    }

    @Override
    public String toString() {
        return kind.heading + " " + message;
    }
}
