package argand.launch.install;

import argand.internal.files.Earlier;
import argand.internal.notebook.NotebookFiles;
import argand.internal.notebook.NotebookJson;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Makes a learner's folder follow a course. Each step leaves whole files, so one that is cut off is finished by the next start. A notebook
 * that is damaged, renamed, duplicated or the learner's own is not touched.
 */
public final class Renewal {
    /** A notebook that was handed out here, and the course's name for its lesson unless that has been dropped. */
    private record Copy(String name, NotebookJson notebook, boolean holdsWork, Optional<String> lesson) {
        boolean isAtHome() {
            return lesson.equals(Optional.of(name));
        }
    }

    private final Path folder;
    private final CourseFiles course;
    private final PrintStream out;
    private final List<String> added = new ArrayList<>();
    private int renewedUnseen;

    /** The course's notebooks are {@link CleanCopy}s. */
    Renewal(Path folder, CourseFiles course, PrintStream out) {
        this.folder = folder;
        this.course = course;
        this.out = out;
    }

    /** Whether a file was handed out under this name, as against copied, renamed or made by the learner. */
    public static boolean wasHandedOut(String name, NotebookJson notebook) {
        return Stamps.lessonOf(notebook)
                .map(name::equals)
                .orElseGet(() -> !Collections.disjoint(Stamps.idsOf(notebook), ReleasedCells.idsOf(name)));
    }

    public static boolean isBegun(NotebookJson notebook) {
        return notebook.hasBeenRun() || Merge.holdsWork(notebook);
    }

    void run() throws IOException {
        Map<String, Copy> byLesson = new HashMap<>();
        for (Copy copy : copies()) {
            boolean isChosen = copy.lesson.isPresent() && byLesson.putIfAbsent(copy.lesson.get(), copy) == null;
            if (!isChosen && !copy.holdsWork) {
                String kept = copy.notebook.hasBeenRun() ? keep(copy.name) : "";
                Files.delete(folder.resolve(copy.name));
                out.println("Took out " + copy.name + ", in which you had written nothing. The course does not use it."
                        + kept);
            } else if (!isChosen && course.notebooks().containsKey(copy.name) && !copy.isAtHome()) {
                Path file = folder.resolve(copy.name);
                out.println("Your " + copy.name + " is now "
                        + Files.move(file, WrittenFiles.placeAside(file)).getFileName()
                        + ", since another lesson has that name.");
            }
        }
        Map<String, String> places = new HashMap<>();
        byLesson.forEach((lesson, copy) -> places.put(lesson, copy.name));
        for (Map.Entry<String, NotebookJson> lesson : course.notebooks().entrySet()) {
            try {
                if (clearWayFor(lesson.getKey(), places)) {
                    renew(
                            lesson.getKey(),
                            lesson.getValue(),
                            Optional.ofNullable(byLesson.get(lesson.getKey())),
                            places);
                }
            } catch (IOException | UncheckedIOException e) {
                if (!byLesson.containsKey(lesson.getKey())) {
                    throw e;
                }
                out.println("Left your " + places.get(lesson.getKey()) + " as it is: " + e.getMessage());
            }
        }
        if (!added.isEmpty() && !byLesson.isEmpty()) {
            out.println("Added " + String.join(", ", added) + ".");
        }
        if (renewedUnseen > 0) {
            out.println("Brought " + (renewedUnseen == 1 ? "1 lesson" : renewedUnseen + " lessons")
                    + " that you had not begun up to date.");
        }
    }

    /** Of two copies of one lesson, the one that comes first is followed, and the other is left as it is. */
    private List<Copy> copies() {
        List<Copy> copies = new ArrayList<>();
        for (Path file : NotebookFiles.in(folder)) {
            String name = String.valueOf(file.getFileName());
            try {
                NotebookJson notebook = NotebookJson.read(file);
                Optional<String> lesson = lessonOf(name, notebook);
                if (wasHandedOut(name, notebook) || lesson.equals(Optional.of(name))) {
                    copies.add(new Copy(name, notebook, Merge.holdsWork(notebook), lesson));
                }
            } catch (IOException damaged) {
                // It is named if it is in a lesson's way.
            }
        }
        copies.sort(Comparator.comparing((Copy copy) -> !copy.holdsWork).thenComparing(copy -> !copy.isAtHome()));
        return copies;
    }

    private Optional<String> lessonOf(String name, NotebookJson notebook) {
        Set<String> ids = new HashSet<>(Stamps.idsOf(notebook));
        boolean wasHandedOut = wasHandedOut(name, notebook);
        if (wasHandedOut && Stamps.lessonOf(notebook).isEmpty()) {
            // Cells with no stamps may have other ids than the course's.
            ids.addAll(ReleasedCells.idsOf(name));
        }
        return course.lessonWith(ids, name)
                .or(() -> Optional.of(name)
                        .filter(same -> wasHandedOut && course.notebooks().containsKey(same)));
    }

    /** Says whether the name is now free, or has the lesson's own copy. {@code places} says where each lesson's copy is. */
    private boolean clearWayFor(String lesson, Map<String, String> places) throws IOException {
        Path file = folder.resolve(lesson);
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return true;
        }
        for (Map.Entry<String, String> place : places.entrySet()) {
            Path copy = folder.resolve(place.getValue());
            // Many drives ignore letter case.
            if (Files.exists(copy) && Files.exists(file) && Files.isSameFile(copy, file)) {
                if (!place.getKey().equals(lesson)) {
                    place.setValue(String.valueOf(
                            Files.move(file, WrittenFiles.placeAside(file)).getFileName()));
                }
                return true;
            }
        }
        out.println(
                "Left your " + lesson
                        + " as it is, since it is damaged, or is not that lesson. To get the lesson, rename yours and start again.");
        return false;
    }

    private void renew(String lesson, NotebookJson given, Optional<Copy> own, Map<String, String> places)
            throws IOException {
        Path file = folder.resolve(lesson);
        if (own.isEmpty()) {
            given.write(file);
            added.add(lesson);
            return;
        }
        Copy copy = own.get();
        Merge merge = new Merge(copy.notebook, given);
        if (copy.isAtHome() && merge.notebook().equals(copy.notebook)) {
            return;
        }
        String place = places.getOrDefault(lesson, copy.name);
        boolean isBegun = isBegun(copy.notebook);
        String kept = isBegun ? keep(place) : "";
        // It moves first, so that there are never two.
        Files.move(folder.resolve(place), file);
        places.put(lesson, lesson);
        merge.notebook().write(file);
        if (isBegun) {
            out.println("Brought your " + copy.name + " up to date" + (copy.isAtHome() ? "" : ", as " + lesson)
                    + ". What you wrote is still in it"
                    + (merge.keptAsText() == 0 ? "." : ", some of it at the end as text.") + kept);
        } else {
            renewedUnseen++;
        }
    }

    private String keep(String name) throws IOException {
        return " The old one is " + folder.relativize(Earlier.keep(folder.resolve(name), ".ipynb")) + ".";
    }
}
