package argand.internal.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A cell that Continue runs only for its variables must not add a second poster to the learner's work. */
public final class Rehearsal {
    private static volatile boolean isOn;

    private Rehearsal() {}

    public static void set(boolean on) {
        isOn = on;
    }

    /** A place that goes when the kernel ends. It is empty unless this is a rehearsal. */
    public static Optional<Path> fileNamed(String name) {
        if (!isOn) {
            return Optional.empty();
        }
        try {
            Path folder = Files.createTempDirectory("argand-rehearsal");
            folder.toFile().deleteOnExit();
            folder.resolve(name).toFile().deleteOnExit();
            return Optional.of(folder.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make a temporary folder: " + SafeFile.reason(e), e);
        }
    }
}
