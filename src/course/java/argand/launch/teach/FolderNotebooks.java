package argand.launch.teach;

import argand.internal.notebook.NotebookFiles;
import argand.internal.notebook.NotebookJson;
import argand.launch.install.Arguments;
import argand.launch.install.CleanCopy;
import argand.launch.install.CourseFiles;
import argand.launch.install.LaunchException;
import argand.launch.install.Lessons;
import argand.launch.install.Merge;
import argand.launch.install.Renewal;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/**
 * What a site or the printed sheets are made from: a folder's course, and then any other notebooks in it.
 *
 * @param saved the folder's notebooks, but for unbegun copies of the course's, and lessons that the course has dropped
 * @param folders where their pictures may be
 */
record FolderNotebooks(
        CourseFiles course,
        Map<String, NotebookJson> saved,
        List<Path> damaged,
        List<Path> folders,
        boolean hasSolutions) {
    static FolderNotebooks of(Arguments arguments) throws IOException {
        Lessons lessons = Lessons.of(arguments);
        CourseFiles course = lessons.course(arguments);
        Map<String, NotebookJson> saved = new LinkedHashMap<>();
        List<Path> damaged = new ArrayList<>();
        List<Path> folders = new ArrayList<>(new LinkedHashSet<>(List.of(lessons.folder(), arguments.folder())));
        for (Path file : folders.stream()
                .flatMap(folder -> NotebookFiles.in(folder).stream())
                .toList()) {
            try {
                NotebookJson notebook = NotebookJson.read(file);
                if (course.named(notebook.name()).isPresent()
                        ? Renewal.isBegun(notebook)
                        : !Renewal.wasHandedOut(notebook)) {
                    saved.putIfAbsent(notebook.name(), notebook);
                }
            } catch (IOException e) {
                damaged.add(file);
            }
        }
        course.folder().ifPresent(folders::add);
        return new FolderNotebooks(course, saved, damaged, folders, lessons.hasSolutions() && course.hasSolutions());
    }

    /** With the folder's own copy of each lesson that has been begun. */
    Collection<NotebookJson> asSaved() {
        if (!damaged.isEmpty()) {
            throw new LaunchException(damaged.get(0) + " is not a whole notebook. Fix it, or move it away.");
        }
        return combined((given, own) -> own);
    }

    /** With each lesson's code as the course has it, among any cells and words that the teacher has added. */
    Collection<NotebookJson> asGiven() {
        return combined((given, own) -> withCodeOf(given, Merge.of(own, CleanCopy.of(given, true))));
    }

    private Collection<NotebookJson> combined(BinaryOperator<NotebookJson> ofBoth) {
        Map<String, NotebookJson> all = new LinkedHashMap<>(Maps.uniqueIndex(course.notebooks(), NotebookJson::name));
        saved.forEach((name, own) -> all.merge(name, own, ofBoth));
        return all.values();
    }

    private static NotebookJson withCodeOf(NotebookJson given, NotebookJson merged) {
        merged.setCells(merged.cells().stream()
                .map(cell -> given.cells().stream()
                        .filter(ours -> ours.isCode() && ours.id().equals(cell.id()))
                        .findFirst()
                        .orElse(cell))
                .toList());
        return merged;
    }
}
