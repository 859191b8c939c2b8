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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;

/** Runs the learner's {@code main} inside the notebook, and leaves their variables and their folder as they were. */
final class NotebookRun {
    private static final int TENTHS_FOR_OTHER_THREADS = 50;

    private NotebookRun() {}

    /** {@code written} names what the program is known to write into its folder. It is empty if {@code image} does not appear. */
    static Optional<Picture> pictureOf(OwnProgram program, List<String> written, String image, Duration time) {
        Callable<Optional<Picture>> main =
                () -> program.undoing(() -> run(program.main().orElseThrow(), Path.of(image)));
        try {
            return withFilesSetAside(written, () -> new Prints().catching(main), time);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "cannot try your program in the notebook's folder: " + SafeFile.reason(e), e);
        }
    }

    private static Optional<Picture> withFilesSetAside(
            List<String> written, Callable<Optional<Picture>> code, Duration time) throws IOException {
        Map<Path, Path> setAside = new HashMap<>();
        List<Path> files = written.stream().map(Path::of).toList();
        InputStream keyboard = System.in;
        boolean isClear = false;
        try {
            for (Path file : files) {
                if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                    // Beside its place, where it is still found if the kernel is killed meanwhile.
                    setAside.put(file, Files.move(file, Path.of("kept-" + UUID.randomUUID() + "-" + file)));
                }
            }
            isClear = true;
            System.setIn(InputStream.nullInputStream());
            return GuardedRun.of(code, time).result().flatMap(picture -> picture);
        } finally {
            System.setIn(keyboard);
            for (Path file : isClear ? files : List.<Path>of()) {
                FileTrees.deleteIfPossible(file);
            }
            for (Map.Entry<Path, Path> kept : setAside.entrySet()) {
                Files.move(kept.getValue(), kept.getKey());
            }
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
