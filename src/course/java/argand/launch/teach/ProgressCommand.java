package argand.launch.teach;

import static java.nio.charset.StandardCharsets.UTF_8;

import argand.internal.files.SafeFile;
import argand.internal.files.Scratch;
import argand.internal.notebook.NotebookFiles;
import argand.internal.notebook.NotebookJson;
import argand.internal.progress.Attempt;
import argand.internal.progress.ClassProgress;
import argand.internal.progress.Comments;
import argand.internal.progress.LearnerFolders;
import argand.internal.progress.LearnerPage;
import argand.internal.progress.ProgressPage;
import argand.internal.progress.ProgressText;
import argand.launch.install.Arguments;
import argand.launch.install.CourseFiles;
import argand.launch.install.Jdk;
import argand.launch.install.LaunchException;
import argand.launch.install.Lessons;
import argand.launch.install.WrittenFiles;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
        LearnerFolders folders = new LearnerFolders(arguments.folder());
        if (folders.isEmpty()) {
            throw new LaunchException(
                    arguments.folder()
                            + " has no sub-folders, and no notebook from Hand In. Put each learner's notebooks in a folder of their own.");
        }
        List<NotebookJson> handedOut = new ArrayList<>(arguments
                .pathOption("--course")
                .or(() -> Lessons.courseBeside(Jdk.codeLocation()))
                .map(course -> CourseFiles.in(course).notebooks())
                .orElseGet(folders::newestCourse));
        arguments.pathOption("--homework").ifPresent(place -> handedOut.addAll(homeworkAt(place)));
        Optional<Path> comments = arguments.pathOption("--comments");
        if (comments.isPresent()) {
            Comments.deliver(comments.get(), folders, out);
        }
        ClassProgress progress = writePages(folders, handedOut, page, out);
        if (csv.isPresent()) {
            // Two names that differ only in case can turn out to be one file, now that it exists.
            requireDifferent(page, csv.get());
            write(csv.get(), ProgressText.csv(progress), ProgressText::looksLikeCsv, out);
            out.println("The table is ready: " + csv.get());
        }
    }

    private static ClassProgress writePages(
            LearnerFolders folders, List<NotebookJson> course, Path page, PrintStream out) throws IOException {
        String learners = String.valueOf(page.getFileName()).replaceFirst("\\.\\w+$", "") + LearnerPage.FOLDER_ENDING;
        try (Scratch drafts = Scratch.make()) {
            ClassProgress progress = ClassProgress.read(
                    folders,
                    course,
                    (name, html) -> SafeFile.write(drafts.folder().resolve(name), html));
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

    /** One notebook, or those in a folder. An answer in one would be taken for the starting code, and every learner who had not begun would seem to have tried. */
    private static List<NotebookJson> homeworkAt(Path place) {
        List<NotebookJson> notebooks = new ArrayList<>();
        for (Path file : Files.isDirectory(place) ? NotebookFiles.in(place) : List.of(place)) {
            NotebookJson notebook = NotebookFiles.skim(file)
                    .orElseThrow(() -> new LaunchException(file + " cannot be read as a notebook."));
            for (Attempt attempt : Attempt.in(notebook)) {
                if (attempt.holdsAnAnswer(notebook)) {
                    throw new LaunchException(file + " has an answer in " + attempt.title()
                            + ". Give --homework the notebook as you handed it out.");
                }
            }
            notebooks.add(notebook);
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
