package argand.launch.install;

import argand.internal.notebook.NotebookFiles;
import argand.internal.notebook.NotebookJson;
import argand.internal.notebook.SavedCell;
import argand.internal.progress.Attempt;
import argand.internal.progress.Outputs;
import argand.internal.progress.Renumbering;
import argand.internal.progress.ShippedLessons;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The lessons and exercises of a folder's course, as the logbook has them, for the course panel. course.d.ts has the form. */
final class CourseOutline {
    private CourseOutline() {}

    /** As a file for JupyterLab's page_config.d. {@code served} is the folder's path from the server's root. */
    static String pageConfigOf(Path folder, String served) {
        List<Map<String, Object>> lessons =
                ShippedLessons.followedBy(folder).orElseGet(ShippedLessons::byFile).entrySet().stream()
                        .map(lesson -> lessonOf(lesson.getKey(), lesson.getValue()))
                        .toList();
        // JupyterLab would turn an object into the list of its keys.
        String outline = NotebookJson.GSON.toJson(Map.of("folder", served, "lessons", lessons));
        return NotebookJson.GSON.toJson(Map.of("argandCourse", outline));
    }

    private static Map<String, Object> lessonOf(String file, List<SavedCell> cells) {
        return Map.of(
                "file", file,
                "title", NotebookFiles.titleOf(file, cells),
                "further", cells.stream().anyMatch(cell -> cell.hasTag("further")),
                "exercises",
                        Attempt.in(file, cells).stream()
                                .map(CourseOutline::exerciseOf)
                                .toList());
    }

    private static Map<String, Object> exerciseOf(Attempt given) {
        String code = given.cell().source();
        return Map.of(
                "title", given.title(),
                "id", given.cell().id(),
                "checks",
                        Stream.of(given.check(), Renumbering.undone(given.check()))
                                .distinct()
                                .toList(),
                "starts",
                        Stream.of(code, Renumbering.undone(code))
                                .map(Outputs::hashOf)
                                .distinct()
                                .toList());
    }
}
