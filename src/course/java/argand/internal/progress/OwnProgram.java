package argand.internal.progress;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** What lesson 9's checks ask of the kernel, which knows the learner's cells. */
public interface OwnProgram {
    String CLASS = "Mandelbrot";

    AtomicReference<OwnProgram> OFFERED = new AtomicReference<>();

    /** It is empty on any kernel but ours. */
    static Optional<OwnProgram> inKernel() {
        return Optional.ofNullable(OFFERED.get());
    }

    /** Why the cells do not make a program just now, in words for the learner. */
    final class OutOfDate extends Exception {
        private static final long serialVersionUID = 1;

        public OutOfDate(String message) {
            super(message);
        }
    }

    /** The text of a Java file. It is empty until there is a {@code main}. */
    Optional<String> source() throws OutOfDate;

    /** The same {@code main}, as the notebook has it. */
    Optional<Method> main();

    /** The learner's methods that the running check line calls. */
    List<Method> calledByCheck();

    /** Runs code, and then gives back to the learner's variables the values that they had. */
    <T> T undoing(Supplier<T> code);
}
