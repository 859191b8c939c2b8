package argand.launch.teach;

import static java.nio.charset.StandardCharsets.UTF_8;

import argand.internal.files.SafeFile;
import argand.internal.progress.ClassProgress;
import argand.internal.progress.ProgressPage;
import argand.internal.progress.ProgressText;
import argand.internal.progress.ShippedLessons;
import argand.launch.install.Arguments;
import argand.launch.install.LaunchException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** The command {@code progress}. It changes nothing in the learners' folders. */
public final class ProgressCommand {
    private ProgressCommand() {}

    public static void run(Arguments arguments, PrintStream out) throws IOException {
        if (!Files.isDirectory(arguments.folder())) {
            throw new LaunchException("There is no folder " + arguments.folder() + ".");
        }
        Path page =
                arguments.pathOption("--page").orElse(Path.of("progress.html").toAbsolutePath());
        Optional<Path> csv = arguments.pathOption("--csv");
        requireOurs(page, ProgressPage.START);
        if (csv.isPresent()) {
            requireOurs(csv.get(), ProgressText.CSV_START);
        }
        ClassProgress progress = ClassProgress.read(arguments.folder(), ShippedLessons.byFile());
        if (progress.learners().isEmpty()) {
            throw new LaunchException(
                    arguments.folder() + " has no sub-folders. Put each learner's notebooks in one of their own.");
        }
        out.println(ProgressText.summary(progress));
        out.println("The page is ready: " + SafeFile.write(page, ProgressPage.of(progress)));
        csv.ifPresent(file -> out.println("The table is ready: " + SafeFile.write(file, ProgressText.csv(progress))));
    }

    /** An earlier report is replaced, but a teacher's own mark book is not. */
    private static void requireOurs(Path file, String start) throws IOException {
        if (Files.isRegularFile(file) && Files.size(file) > 0) {
            byte[] ours = start.getBytes(UTF_8);
            try (InputStream in = Files.newInputStream(file)) {
                if (!Arrays.equals(in.readNBytes(ours.length), ours)) {
                    throw new LaunchException(
                            file + " is not an earlier report of Argand's. Move it, or name another file.");
                }
            }
        }
    }
}
