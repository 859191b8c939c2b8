package argand.exercise;

import argand.Figure;
import java.util.Optional;

/**
 * What a check found. In a notebook it shows as a coloured note.
 *
 * @param kind the outcome
 * @param message what to tell the learner
 * @param figure what their code draws; beside the target and the difference, if it is not right
 */
public record Verdict(Kind kind, String message, Optional<Figure> figure) {
    /** The four outcomes. */
    public enum Kind {
        NOT_STARTED("Not started."),
        RIGHT("Right!"),
        NEARLY("Nearly."),
        WRONG("Not yet.");

        private final String heading;

        Kind(String heading) {
            this.heading = heading;
        }

        public String heading() {
            return heading;
        }
    }

    @Override
    public String toString() {
        return kind.heading + " " + message;
    }
}
