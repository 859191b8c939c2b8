package argand.internal.progress;

import java.util.Optional;
import java.util.function.Supplier;

/** Hands the learner's program from the kernel, which knows the text of their cells, to lesson 12's checks. */
public final class OwnProgram {
    public static final String CLASS = "Mandelbrot";

    private static volatile Optional<Supplier<Optional<String>>> kernel = Optional.empty();

    private OwnProgram() {}

    /** The source is empty until there is a {@code main}. */
    public static void comesFrom(Supplier<Optional<String>> source) {
        kernel = Optional.of(source);
    }

    /** It is empty on any kernel but ours. */
    public static Optional<Supplier<Optional<String>>> source() {
        return kernel;
    }
}
