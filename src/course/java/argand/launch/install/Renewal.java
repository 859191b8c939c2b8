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
    private record Copy(NotebookJson notebook, boolean holdsWork, Optional<String> lesson) {
        String name() {
            return notebook.name();
        }

        boolean isAtHome() {
            return lesson.equals(Optional.of(name()));
        }
    }

    private final Path folder;
    private final CourseFiles course;
    private final PrintStream out;
    private final List<String> added = new ArrayList<>();
    /** The name that each lesson's copy has just now. */
    private final Map<String, String> places = new HashMap<>();

    /** The course's notebooks are {@link CleanCopy}s. */
    Renewal(Path folder, CourseFiles course, PrintStream out) {
        this.folder = folder;
        this.course = course;
        this.out = out;
    }

    /** Whether a file was handed out under its name, as against copied, renamed or made by the learner. */
    public static boolean wasHandedOut(NotebookJson notebook) {
        return Stamps.lessonOf(notebook)
                .map(notebook.name()::equals)
                .orElseGet(() -> !Collections.disjoint(Stamps.idsOf(notebook), ReleasedCells.idsOf(notebook.name())));
    }

    public static boolean isBegun(NotebookJson notebook) {
        return notebook.hasBeenRun() || Merge.holdsWork(notebook);
    }

    void run() throws IOException {
        Map<String, Copy> byLesson = new HashMap<>();
        for (Copy copy : copies()) {
            boolean isChosen = copy.lesson.isPresent() && byLesson.putIfAbsent(copy.lesson.get(), copy) == null;
            if (!isChosen && !copy.holdsWork) {
                String kept = copy.notebook.hasBeenRun() ? keep(copy.name()) : "";
                Files.delete(folder.resolve(copy.name()));
                out.println("Took out " + copy.name()
                        + ", in which you had written nothing. The course does not use it." + kept);
            } else if (!isChosen && course.named(copy.name()).isPresent() && !copy.isAtHome()) {
                out.println("Your " + copy.name() + " is now " + setAside(copy.name())
                        + ", since another lesson has that name.");
            }
        }
        byLesson.forEach((lesson, copy) -> places.put(lesson, copy.name()));
        for (NotebookJson lesson : course.notebooks()) {
            Copy copy = byLesson.get(lesson.name());
            if (copy != null) {
                renewIfPossible(copy, lesson);
            } else if (clearWayFor(lesson.name())) {
                lesson.write(folder.resolve(lesson.name()));
                added.add(lesson.name());
            }
        }
        if (!added.isEmpty() && !byLesson.isEmpty()) {
            out.println("Added " + String.join(", ", added) + ".");
        }
    }

    /** Of two copies of one lesson, the one that comes first is followed, and the other is left as it is. */
    private List<Copy> copies() {
        List<Copy> copies = new ArrayList<>();
        for (Path file : NotebookFiles.in(folder)) {
            // A damaged one is named if it is in a lesson's way.
            NotebookJson.readIfWhole(file)
                    .map(notebook -> new Copy(notebook, Merge.holdsWork(notebook), lessonOf(notebook)))
                    .filter(copy -> copy.isAtHome() || wasHandedOut(copy.notebook))
                    .ifPresent(copies::add);
        }
        copies.sort(Comparator.comparing((Copy copy) -> !copy.holdsWork).thenComparing(copy -> !copy.isAtHome()));
        return copies;
    }

    private Optional<String> lessonOf(NotebookJson notebook) {
        Set<String> ids = new HashSet<>(Stamps.idsOf(notebook));
        if (wasHandedOut(notebook) && Stamps.lessonOf(notebook).isEmpty()) {
            // Cells with no stamps may have other ids than the course's.
            ids.addAll(ReleasedCells.idsOf(notebook.name()));
        }
        return course.lessonWith(ids, notebook.name())
                .or(() -> course.named(notebook.name()).filter(same -> wasHandedOut(notebook)))
                .map(NotebookJson::name);
    }

    /** Says whether the name is now free, or has the lesson's own copy.  */
    private boolean clearWayFor(String lesson) throws IOException {
        Path file = folder.resolve(lesson);
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return true;
        }
        for (Map.Entry<String, String> place : places.entrySet()) {
            Path copy = folder.resolve(place.getValue());
            // Many drives ignore letter case.
            if (Files.exists(copy) && Files.exists(file) && Files.isSameFile(copy, file)) {
                if (!place.getKey().equals(lesson)) {
                    place.setValue(setAside(lesson));
                }
                return true;
            }
        }
        out.println(
                "Left your " + lesson
                        + " as it is, since it is damaged, or is not that lesson. To get the lesson, rename yours and start again.");
        return false;
    }

    private void renewIfPossible(Copy copy, NotebookJson given) {
        try {
            if (clearWayFor(given.name())) {
                renew(copy, given);
            }
        } catch (IOException | UncheckedIOException e) {
            out.println("Left your " + places.get(given.name()) + " as it is: " + e.getMessage());
        }
    }

    private void renew(Copy copy, NotebookJson given) throws IOException {
        String lesson = given.name();
        Path file = folder.resolve(lesson);
        Merge merge = new Merge(copy.notebook, given);
        if (copy.isAtHome() && merge.notebook().equals(copy.notebook)) {
            return;
        }
        String place = places.getOrDefault(lesson, copy.name());
        boolean isBegun = isBegun(copy.notebook);
        String kept = isBegun ? keep(place) : "";
        // It moves first, so that there are never two.
        Files.move(folder.resolve(place), file);
        places.put(lesson, lesson);
        merge.notebook().write(file);
        if (isBegun) {
            out.println("Brought your " + copy.name() + " up to date" + (copy.isAtHome() ? "" : ", as " + lesson)
                    + ". What you wrote is still in it"
                    + (merge.keptAsText() == 0 ? "." : ", some of it at the end as text.") + kept);
        }
    }

    private String setAside(String name) throws IOException {
        Path file = folder.resolve(name);
        return String.valueOf(Files.move(file, WrittenFiles.placeAside(file)).getFileName());
    }

    private String keep(String name) throws IOException {
        return " The old one is " + folder.relativize(Earlier.keep(folder.resolve(name), ".ipynb")) + ".";
    }
}
