package argand.launch.install;

import argand.internal.notebook.NotebookJson;
import argand.internal.progress.Attempt;
import argand.internal.progress.Outputs;
import argand.internal.progress.Renumbering;
import argand.internal.progress.ShippedLessons;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The lessons and exercises of a folder's course, as the logbook has them, for the course panel. course.d.ts has the form. */
final class CourseOutline {
    private CourseOutline() {}

    /** As a file for JupyterLab's page_config.d. {@code served} is the folder's path from the server's root. */
    static String pageConfigOf(Path folder, String served) {
        List<?> lessons = Lists.transform(ShippedLessons.followedBy(folder), CourseOutline::lessonOf);
        // JupyterLab would turn an object into the list of its keys.
        String outline = NotebookJson.GSON.toJson(Map.of("folder", served, "lessons", lessons));
        return NotebookJson.GSON.toJson(Map.of("argandCourse", outline));
    }

    private static Map<String, Object> lessonOf(NotebookJson lesson) {
        return Map.of(
                "file", lesson.name(),
                "title", lesson.title(),
                "further", lesson.hasTag("further"),
                "exercises", Lists.transform(Attempt.in(lesson), CourseOutline::exerciseOf));
    }

    private static Map<String, Object> exerciseOf(Attempt given) {
        String code = given.cell().source();
        return Map.of(
                "title", given.title(),
                "id", given.cell().id(),
                "checks", List.of(given.check(), Renumbering.undone(given.check())),
                "starts", List.of(Outputs.hashOf(code), Outputs.hashOf(Renumbering.undone(code))));
    }
}
