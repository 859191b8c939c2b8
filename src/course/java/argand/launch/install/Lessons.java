package argand.launch.install;

import argand.internal.files.FileTrees;
import argand.internal.files.Resources;
import argand.internal.files.SafeFile;
import argand.internal.notebook.NotebookFiles;
import argand.internal.notebook.NotebookJson;
import argand.internal.progress.FolderInUse;
import argand.internal.progress.ShippedLessons;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A folder of lessons. A learner's follows a course, and remembers which. An author's holds the originals of one, and is left alone. */
public record Lessons(Path folder) {
    public static final String FIRST = "00-start-here.ipynb";

    private static final String ORIGINALS = "originals";
    private static final String COURSE = "course-folder";
    private static final String NO_SOLUTIONS = "no-solutions";

    /** A checkout's notebooks are originals, so there a learner works in a folder that git ignores. */
    public static Lessons of(Arguments arguments) throws IOException {
        Path named = arguments.folder();
        return new Lessons(isCheckout(named) && !arguments.has("--originals") ? named.resolve("my-lessons") : named);
    }

    /** A folder named course beside a jar, unless it is nbgrader's. */
    public static Optional<Path> courseBeside(Path jar) {
        return Optional.of(jar.resolveSibling("course"))
                .filter(course -> Files.isDirectory(course) && !Files.exists(course.resolve("nbgrader_config.py")));
    }

    /** Does what a start does to the notebooks. A fault in the course is thrown before anything is changed. */
    public void handOut(Arguments arguments, PrintStream out) throws IOException {
        if (arguments.has("--originals")) {
            giveOriginals();
        } else if (!holdsOriginals() || arguments.choosesCourse()) {
            CourseFiles course = course(arguments);
            if (course.folder().isPresent()
                    && Files.exists(folder)
                    && Files.isSameFile(folder, course.folder().get())) {
                throw new LaunchException(folder + " is the course itself. Name another folder to work in.");
            }
            Map<String, byte[]> files = course.namedFiles();
            remember(arguments, course);
            if (!FolderInUse.ifFree(folder, () -> follow(course, files, out))) {
                out.println(
                        "These lessons are open in a Jupyter that is still running, so they have been left as they are.");
            }
            // For the script that starts Binder's server, whose root is the checkout.
            if (!folder.equals(arguments.folder())) {
                SafeFile.write(own("page-config.json"), CourseOutline.pageConfigOf(folder, "notebooks/my-lessons"));
            }
        }
    }

    /** The one that the command names, or else the one that this folder remembers, or else the one beside the jar, or else ours. */
    public CourseFiles course(Arguments arguments) throws IOException {
        if (arguments.choosesCourse()) {
            return arguments.pathOption("--course").map(CourseFiles::in).orElseGet(CourseFiles::ours);
        } else if (Files.exists(own(ORIGINALS))) {
            return CourseFiles.in(folder);
        }
        List<String> remembered = Files.exists(own(COURSE)) ? Files.readAllLines(own(COURSE)) : List.of();
        Optional<Path> last =
                remembered.stream().findFirst().filter(line -> !line.isBlank()).map(Platform::path);
        if (remembered.contains("named")
                && last.filter(path -> !Files.exists(path)).isEmpty()) {
            return last.map(CourseFiles::in).orElseGet(CourseFiles::ours);
        }
        // The jar's drive may have another letter today.
        return courseBeside(Jdk.codeLocation())
                .or(() -> last)
                .map(CourseFiles::in)
                .orElseGet(CourseFiles::ours);
    }

    /** The notebook that a start opens: the one in which the learner stopped, or else the course's first. */
    String opening() {
        List<Path> course =
                NotebookFiles.in(Files.exists(own(ORIGINALS)) ? folder : folder.resolve(ShippedLessons.OF_A_FOLDER));
        TreeMap<String, Path> byTime = new TreeMap<>();
        for (Path file : NotebookFiles.in(folder)) {
            NotebookJson.readIfWhole(file).flatMap(Stamps::stoppedAt).ifPresent(time -> byTime.put(time, file));
        }
        return Stream.concat(byTime.descendingMap().values().stream(), course.stream())
                .map(file -> String.valueOf(file.getFileName()))
                .findFirst()
                .orElse(FIRST);
    }

    public boolean hasSolutions() {
        return !Files.exists(own(NO_SOLUTIONS));
    }

    public void setHasSolutions(boolean hasSolutions) throws IOException {
        if (hasSolutions) {
            Files.deleteIfExists(own(NO_SOLUTIONS));
        } else {
            SafeFile.write(own(NO_SOLUTIONS), "While this file is here, lessons are handed out without solutions.\n");
        }
    }

    public boolean holdsOriginals() throws IOException {
        return isCheckout(folder) || Files.exists(own(ORIGINALS));
    }

    /** Whether a start has been made here. */
    public boolean isStarted() {
        return Files.isDirectory(own(""));
    }

    public void markAsOriginals() throws IOException {
        if (!holdsOriginals()) {
            SafeFile.write(
                    own(ORIGINALS),
                    "While this file is here, Argand adds no lesson to this folder, and changes none.\n");
        }
    }

    /** A folder that has notebooks gets only the teachers' ones, so a lesson that was dropped stays so. */
    private void giveOriginals() throws IOException {
        boolean isNew = NotebookFiles.in(folder).isEmpty();
        boolean wasMarked = holdsOriginals();
        for (String path : Resources.filesIn("notebooks")) {
            Path file = folder.resolve(path.substring("notebooks/".length()));
            if ((isNew || (!wasMarked && path.contains("/for-teachers/"))) && !Files.exists(file)) {
                SafeFile.write(file, out -> out.write(Resources.bytes(path)));
            }
        }
        markAsOriginals();
    }

    private void remember(Arguments arguments, CourseFiles course) throws IOException {
        if (arguments.wantsSolutions().isPresent()) {
            setHasSolutions(arguments.wantsSolutions().get());
        }
        String path = course.folder().map(Path::toString).orElse("");
        if (arguments.choosesCourse()) {
            Files.deleteIfExists(own(ORIGINALS));
            SafeFile.write(own(COURSE), path + "\nnamed\n");
        } else if (!path.isEmpty()
                && !(Files.exists(own(COURSE))
                        && Files.readAllLines(own(COURSE)).contains(path))) {
            SafeFile.write(own(COURSE), path + "\nbeside the jar\n");
        }
    }

    void follow(CourseFiles course, Map<String, byte[]> files, PrintStream out) throws IOException {
        List<NotebookJson> clean = course.notebooks().stream()
                .map(notebook -> CleanCopy.of(notebook, hasSolutions()))
                .toList();
        new Renewal(folder, new CourseFiles(clean, course.folder()), out).run();
        try (WrittenFiles written = new WrittenFiles(folder, own("course-files.sha256"))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                boolean isNewEdition = written.isNewEdition(file.getKey(), file.getValue());
                if (!written.write(file.getKey(), file.getValue()) && isNewEdition) {
                    out.println(
                            "Kept your " + file.getKey() + ". For the course's new one, rename yours and start again.");
                }
            }
        }
        // The logbook reads this copy, which is there when the course's drive is not.
        Path copy = folder.resolve(ShippedLessons.OF_A_FOLDER);
        if (course.folder().isEmpty()) {
            FileTrees.delete(copy);
            return;
        }
        try (WrittenFiles written = WrittenFiles.in(copy)) {
            written.deleteAllBut(Lists.transform(clean, NotebookJson::name));
            for (NotebookJson notebook : clean) {
                written.write(notebook.name(), notebook.bytes());
            }
        }
    }

    private Path own(String name) {
        return folder.resolve(".argand").resolve(name);
    }

    private static boolean isCheckout(Path folder) throws IOException {
        Path real = Files.exists(folder) ? folder.toRealPath() : folder;
        return real.endsWith("notebooks") && Files.isDirectory(real.resolveSibling("src/main/java/argand"));
    }
}
