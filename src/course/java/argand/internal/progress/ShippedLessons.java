package argand.internal.progress;

import argand.internal.files.Resources;
import argand.internal.notebook.NotebookFiles;
import argand.internal.notebook.NotebookJson;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The lessons that are inside argand-all.jar, or those of the teacher's course that a folder follows. They are skimmed, and in order. */
public final class ShippedLessons {
    /** Where a learner's folder keeps its copy of a teacher's course. */
    public static final String OF_A_FOLDER = ".argand/course";

    private static final List<NotebookJson> OURS = new ArrayList<>();

    private ShippedLessons() {}

    /** For the slides, whose pictures need an exercise's answer even in a folder with no solutions. It is empty for a check that is not ours. */
    public static String solutionOf(String check) {
        for (NotebookJson lesson : ours()) {
            for (Attempt exercise : Attempt.in(lesson)) {
                if (exercise.check().equals(check)) {
                    return Solutions.after(lesson, exercise.cell()).orElse("");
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

    public static List<NotebookJson> followedBy(Path folder) {
        List<NotebookJson> teachers = NotebookFiles.in(folder.resolve(OF_A_FOLDER)).stream()
                .flatMap(file -> NotebookFiles.skim(file).stream())
                .toList();
        return teachers.isEmpty() ? ours() : teachers;
    }

    public static synchronized List<NotebookJson> ours() {
        if (OURS.isEmpty()) {
            for (String name : names()) {
                try {
                    OURS.add(NotebookJson.skim(
                            name, new ByteArrayInputStream(Resources.bytes("notebooks/" + name)), source -> false));
                } catch (IOException mergeConflict) {
                    // Set-up has said so, and the other lessons still work.
                }
            }
        }
        return List.copyOf(OURS);
    }
}
