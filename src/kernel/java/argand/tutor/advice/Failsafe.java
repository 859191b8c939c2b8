package argand.tutor.advice;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The compiler can fail on broken code, and so can a hint. Less help is then better than a dead cell. */
public final class Failsafe {
    private Failsafe() {}

    public static <T> Optional<T> guarded(Supplier<Optional<T>> work) {
        try {
            return work.get();
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            Logger.getLogger(Failsafe.class.getName()).log(Level.WARNING, "the tutor failed", e);
            return Optional.empty();
        }
    }
}
