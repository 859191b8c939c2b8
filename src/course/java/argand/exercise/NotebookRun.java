package argand.exercise;

import argand.Picture;
import argand.internal.files.FileTrees;
import argand.internal.files.SafeFile;
import argand.internal.progress.OwnProgram;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Runs the learner's {@code main} inside the notebook, and leaves their variables and their folder as they were. */
final class NotebookRun {
    private static final int TENTHS_FOR_OTHER_THREADS = 50;

    private NotebookRun() {}

    /** {@code written} names what the program is known to write into its folder. It is empty if {@code image} does not appear. */
    static Optional<Picture> pictureOf(OwnProgram program, List<String> written, String image, Duration time) {
        // Each file is set aside next to its place, where it is still found if the kernel is killed meanwhile.
        String kept = "kept-" + UUID.randomUUID() + "-";
        List<String> cleared = new ArrayList<>();
        InputStream keyboard = System.in;
        try {
            for (String file : written) {
                moveIfThere(file, kept + file);
                cleared.add(file);
            }
            System.setIn(InputStream.nullInputStream());
            Supplier<Optional<Picture>> main = () -> run(program.main().orElseThrow(), Path.of(image));
            return GuardedRun.of(() -> program.undoing(main), time).result().flatMap(picture -> picture);
        } finally {
            System.setIn(keyboard);
            for (String file : cleared) {
                FileTrees.deleteIfPossible(Path.of(file));
                moveIfThere(kept + file, file);
            }
        }
    }

    private static void moveIfThere(String from, String to) {
        try {
            if (Files.exists(Path.of(from), LinkOption.NOFOLLOW_LINKS)) {
                Files.move(Path.of(from), Path.of(to));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "cannot try your program in the notebook's folder: " + SafeFile.reason(e), e);
        }
    }

    private static Optional<Picture> run(Method main, Path image) {
        int tries = TENTHS_FOR_OTHER_THREADS;
        try {
            main.invoke(null, main.getParameterCount() == 0 ? new Object[0] : new Object[] {new String[0]});
        } catch (ReflectiveOperationException e) {
            // It may have called System.exit when it had saved.
            tries = 1;
        }
        for (; tries > 0; tries--) {
            try {
                return Optional.of(Picture.read(image));
            } catch (UncheckedIOException | IllegalArgumentException notYet) {
                LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
            }
        }
        return Optional.empty();
    }
}
