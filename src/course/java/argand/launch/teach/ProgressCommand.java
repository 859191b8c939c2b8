package argand.launch.teach;

import static java.nio.charset.StandardCharsets.UTF_8;

import argand.internal.files.SafeFile;
import argand.internal.notebook.NotebookFiles;
import argand.internal.notebook.SavedCell;
import argand.internal.progress.Attempt;
import argand.internal.progress.ClassProgress;
import argand.internal.progress.Comments;
import argand.internal.progress.LearnerPage;
import argand.internal.progress.ProgressPage;
import argand.internal.progress.ProgressText;
import argand.internal.progress.ShippedLessons;
import argand.launch.install.Arguments;
import argand.launch.install.CourseFiles;
import argand.launch.install.Jdk;
import argand.launch.install.LaunchException;
import argand.launch.install.Lessons;
import argand.launch.install.Scratch;
import argand.launch.install.WrittenFiles;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The command {@code progress}. In the learners' folders it only adds the comments that it is given. */
public final class ProgressCommand {
    private ProgressCommand() {}

    public static void run(Arguments arguments, PrintStream out) throws IOException {
        if (!Files.isDirectory(arguments.folder())) {
            throw new LaunchException("There is no folder " + arguments.folder() + ".");
        }
        Path page =
                arguments.pathOption("--page").orElse(Path.of("progress.html").toAbsolutePath());
        Optional<Path> csv = arguments.pathOption("--csv");
        if (csv.isPresent()) {
            requireDifferent(page, csv.get());
        }
        Map<String, List<SavedCell>> handedOut = new LinkedHashMap<>(courseOf(arguments));
        Optional<Path> homework = arguments.pathOption("--homework");
        if (homework.isPresent()) {
            Map<String, List<SavedCell>> notebooks = notebooksAt(homework.get());
            notebooks.forEach(ProgressCommand::requireUnworked);
            handedOut.putAll(notebooks);
        }
        Optional<Path> comments = arguments.pathOption("--comments");
        if (comments.isPresent()) {
            Comments.deliver(comments.get(), arguments.folder(), out);
        }
        ClassProgress progress = writePages(arguments.folder(), handedOut, page, out);
        if (csv.isPresent()) {
            // Two names that differ only in case can turn out to be one file, now that it exists.
            requireDifferent(page, csv.get());
            write(csv.get(), ProgressText.csv(progress), ProgressText::looksLikeCsv, out);
            out.println("The table is ready: " + csv.get());
        }
    }

    private static ClassProgress writePages(
            Path classFolder, Map<String, List<SavedCell>> course, Path page, PrintStream out) throws IOException {
        String learners = String.valueOf(page.getFileName()).replaceFirst("\\.\\w+$", "") + LearnerPage.FOLDER_ENDING;
        try (Scratch drafts = Scratch.make()) {
            ClassProgress progress = ClassProgress.read(
                    classFolder,
                    course,
                    (name, html) -> SafeFile.write(drafts.folder().resolve(name), html));
            if (progress.learners().isEmpty()) {
                throw new LaunchException(
                        classFolder
                                + " has no sub-folders, and no notebook from Hand In. Put each learner's notebooks in a folder of their own.");
            }
            out.println(ProgressText.summary(progress));
            write(page, ProgressPage.of(progress, learners), text -> text.startsWith(ProgressPage.START), out);
            Path folder = page.resolveSibling(learners);
            if (!Files.exists(folder)) {
                keepPrivate(Files.createDirectory(folder));
            }
            new Published(folder, out).renewFrom(drafts.folder());
            out.println("The page is ready: " + page);
            out.println("It links to " + learners
                    + ", which has everybody's code. Keep that where learners cannot read it.");
            return progress;
        }
    }

    /** On a hub, a new folder is often open to every account. Windows and some drives ignore this. */
    private static void keepPrivate(Path folder) {
        var unused =
                folder.toFile().setExecutable(false, false) && folder.toFile().setExecutable(true, true);
    }

    /** The one that is named or is beside the jar, or else the newest that a learner's folder follows, or else ours. */
    private static Map<String, List<SavedCell>> courseOf(Arguments arguments) throws IOException {
        Optional<Path> named = arguments.pathOption("--course").or(() -> Lessons.courseBeside(Jdk.codeLocation()));
        if (named.isPresent()) {
            Map<String, List<SavedCell>> course = new LinkedHashMap<>();
            CourseFiles.in(named.get()).notebooks().forEach((name, notebook) -> course.put(name, notebook.cells()));
            return course;
        }
        return ClassProgress.newestCourseIn(arguments.folder()).orElseGet(ShippedLessons::byFile);
    }

    /** An answer would be taken for the starting code, and every learner who had not begun would seem to have tried. */
    private static void requireUnworked(String file, List<SavedCell> cells) {
        Attempt.in(file, cells).stream()
                .filter(attempt -> attempt.holdsAnAnswer(cells))
                .findFirst()
                .ifPresent(worked -> {
                    throw new LaunchException(file + " has an answer in " + worked.title()
                            + ". Give --homework the notebook as you handed it out.");
                });
    }

    /** One notebook, or those in a folder. */
    private static Map<String, List<SavedCell>> notebooksAt(Path place) {
        Map<String, List<SavedCell>> notebooks = new LinkedHashMap<>();
        for (Path file : Files.isDirectory(place) ? NotebookFiles.in(place) : List.of(place)) {
            notebooks.put(
                    file.toString(),
                    NotebookFiles.read(file)
                            .orElseThrow(() -> new LaunchException(file + " cannot be read as a notebook.")));
        }
        if (notebooks.isEmpty()) {
            throw new LaunchException(place + " has no notebook in it.");
        }
        return notebooks;
    }

    private static void requireDifferent(Path page, Path csv) throws IOException {
        if (page.equals(csv) || (Files.exists(page) && Files.exists(csv) && Files.isSameFile(page, csv))) {
            throw new LaunchException("The page and the table cannot both be " + page + ". Give --csv another file.");
        }
    }

    /** A report that is in no record may still have been edited, so it is set aside. */
    private static void write(Path file, String report, Predicate<String> looksLikeOurs, PrintStream out)
            throws IOException {
        String name = String.valueOf(file.getFileName());
        byte[] content = report.getBytes(UTF_8);
        if (Files.isRegularFile(file) && Files.size(file) == 0) {
            SafeFile.write(file, report);
        }
        try (WrittenFiles written = WrittenFiles.in(file.resolveSibling(""))) {
            if (written.isInTheWay(name, content)) {
                if (written.names().contains(name)
                        || !Files.isRegularFile(file)
                        || !looksLikeOurs.test(new String(Files.readAllBytes(file), UTF_8))) {
                    throw new LaunchException(file + " is not an earlier report of Argand's, or has been changed since,"
                            + " so it has been left alone. Move it, or name another file.");
                }
                out.println("The earlier " + name + " is now " + Files.move(file, WrittenFiles.placeAside(file)));
            }
            written.write(name, content);
        }
    }
}
