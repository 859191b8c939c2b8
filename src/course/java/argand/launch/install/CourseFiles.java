package argand.launch.install;

import argand.internal.files.Resources;
import argand.internal.files.SafeFile;
import argand.internal.notebook.NotebookFiles;
import argand.internal.notebook.NotebookJson;
import argand.internal.notebook.SavedCell;
import argand.internal.progress.ShippedLessons;
import com.google.common.collect.Sets;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A course: ours from the jar, or a teacher's folder.
 *
 * @param notebooks in the course's order
 * @param folder empty for ours
 */
public record CourseFiles(List<NotebookJson> notebooks, Optional<Path> folder) {
    private static final int DEEPEST_FILE = 4;

    public static CourseFiles ours() {
        List<NotebookJson> notebooks = new ArrayList<>();
        for (String name : ShippedLessons.names()) {
            try {
                notebooks.add(NotebookJson.parse(name, Resources.bytes("notebooks/" + name)));
            } catch (IOException e) {
                throw new LaunchException("The jar's " + name + " is not a whole notebook. Has it a merge conflict?");
            }
        }
        if (notebooks.isEmpty()) {
            throw new LaunchException("Run this command from argand-all.jar, which holds the lessons.");
        }
        return new CourseFiles(notebooks, Optional.empty());
    }

    /** A course with one faulty notebook is refused whole, or that lesson would seem to have been dropped. */
    public static CourseFiles in(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new LaunchException("The course's folder " + folder + " cannot be found. Is its drive connected?");
        }
        List<NotebookJson> notebooks = new ArrayList<>();
        for (Path file : NotebookFiles.in(folder)) {
            try {
                notebooks.add(NotebookJson.read(file));
            } catch (IOException e) {
                throw new LaunchException("The course's " + file + " cannot be read: " + SafeFile.reason(e) + ".");
            }
        }
        if (notebooks.isEmpty()) {
            throw new LaunchException("The course's folder " + folder + " has no notebook in it, or cannot be read.");
        }
        return new CourseFiles(notebooks, Optional.of(folder));
    }

    public boolean hasSolutions() {
        return folder.map(path -> new Lessons(path).hasSolutions()).orElse(true);
    }

    /** The notebook that has most of these cells, which is how a lesson is known under a new name. Its own name wins, and a duplicate's longer name loses. */
    public Optional<NotebookJson> lessonWith(Set<String> ids, String name) {
        return notebooks.stream()
                .filter(each -> !Collections.disjoint(ids, Stamps.idsOf(each)))
                .max(Comparator.comparing((NotebookJson each) -> each.name().equals(name))
                        .thenComparing(each ->
                                Sets.intersection(ids, Stamps.idsOf(each)).size())
                        .thenComparing(each -> -each.name().length()));
    }

    public Optional<NotebookJson> named(String name) {
        return notebooks.stream().filter(each -> each.name().equals(name)).findFirst();
    }

    public List<SavedCell> cells() {
        return notebooks.stream().flatMap(each -> each.cells().stream()).toList();
    }

    /** The pictures and data that a teacher's notebooks name. Nothing else in the folder is any pupil's business. */
    public Map<String, byte[]> namedFiles() throws IOException {
        Map<String, byte[]> named = new TreeMap<>();
        if (folder.isEmpty()) {
            return named;
        }
        String text = text();
        // Our lessons name what a learner saves, such as their program.
        String inOurs = ours().text();
        Path root = folder.get().toRealPath();
        try (Stream<Path> files = Files.walk(root, DEEPEST_FILE)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = root.relativize(file).toString().replace(File.separatorChar, '/');
                Pattern mention = Pattern.compile("[(\"'<](\\./)?"
                        + Stream.of(name.split(" ", -1)).map(Pattern::quote).collect(Collectors.joining("(?: |%20)"))
                        + "[)\"'> #]");
                if (!name.matches("(?s)(.*/)?\\..*|.*\\.ipynb")
                        && mention.matcher(text).find()
                        && !inOurs.contains(name)) {
                    named.put(name, Files.readAllBytes(file));
                }
            }
        } catch (UncheckedIOException e) {
            throw new LaunchException("The course's folder " + root + " cannot all be read: " + e.getMessage());
        }
        return named;
    }

    private String text() {
        return cells().stream().map(SavedCell::source).collect(Collectors.joining("\n"));
    }
}
