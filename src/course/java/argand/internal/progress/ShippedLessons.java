package argand.internal.progress;

import argand.internal.files.Resources;
import argand.internal.notebook.NotebookFiles;
import argand.internal.notebook.NotebookJson;
import argand.internal.notebook.SavedCell;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The lessons that are inside argand-all.jar, or those of the teacher's course that a folder follows. */
public final class ShippedLessons {
    /** Where a learner's folder keeps its copy of a teacher's course. */
    public static final String OF_A_FOLDER = ".argand/course";

    private static @Nullable Map<String, List<SavedCell>> lessons;

    private ShippedLessons() {}

    /** For the slides, whose pictures need an exercise's answer even in a folder with no solutions. It is empty for a check that is not ours. */
    public static String solutionOf(String check) {
        for (List<SavedCell> cells : byFile().values()) {
            for (int i = 0; i + 2 < cells.size(); i++) {
                if (cells.get(i).isCode()
                        && CheckLine.in(cells.get(i).source()).stream()
                                .anyMatch(line -> line.name().equals(check))) {
                    return cells.get(i + 2).source();
                }
            }
        }
        return "";
    }

    public static List<String> names() {
        return Resources.filesIn("notebooks").stream()
                .map(path -> path.substring(path.indexOf('/') + 1))
                .filter(name -> !name.contains("/"))
                .toList();
    }

    /** In the course's order. It is empty if the folder follows our course. */
    public static Optional<Map<String, List<SavedCell>>> followedBy(Path folder) {
        Map<String, List<SavedCell>> course = new LinkedHashMap<>();
        for (Path file : NotebookFiles.in(folder.resolve(OF_A_FOLDER))) {
            NotebookFiles.read(file).ifPresent(cells -> course.put(String.valueOf(file.getFileName()), cells));
        }
        return Optional.of(course).filter(found -> !found.isEmpty());
    }

    public static synchronized Map<String, List<SavedCell>> byFile() {
        if (lessons == null) {
            Map<String, List<SavedCell>> byName = new TreeMap<>();
            for (String name : names()) {
                try {
                    byName.put(
                            name,
                            NotebookJson.skim(
                                            new ByteArrayInputStream(Resources.bytes("notebooks/" + name)),
                                            source -> false)
                                    .cells());
                } catch (IOException mergeConflict) {
                    // Set-up has said so, and the other lessons still work.
                }
            }
            lessons = Collections.unmodifiableMap(byName);
        }
        return lessons;
    }
}
