package argand.exercise;

import argand.internal.check.Require;
import argand.internal.files.Resources;
import argand.internal.notebook.NotebookFiles;
import argand.internal.notebook.NotebookJson;
import argand.internal.progress.Attempt;
import argand.internal.progress.Attempt.State;
import argand.internal.progress.Question;
import argand.internal.progress.ShippedLessons;
import argand.internal.text.Html;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Where you are in the course: each exercise as done, tried or not started, how the questions went, and a link to the next thing to do. It reads the
 * notebooks as they were last saved, and runs none of their code.
 *
 * <pre>{@code
 * Logbook.read()
 * }</pre>
 */
public final class Logbook {
    /** {@code place} is the learner's best attempt. It is empty if their copy of the lesson lacks the exercise. */
    private record Entry(String title, State state, Optional<Attempt> place) {
        boolean isStretch() {
            return title.endsWith("(stretch)");
        }

        String number() {
            return title.split(" ", 2)[0];
        }
    }

    private record Lesson(String file, String title, List<Entry> entries, List<Question> questions) {}

    private final List<Lesson> lessons = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    Logbook(Path folder, List<NotebookJson> course) {
        List<Attempt> saved = new ArrayList<>();
        List<Question> answered = new ArrayList<>();
        for (Path file : NotebookFiles.in(folder)) {
            String name = file.getFileName().toString();
            NotebookFiles.skim(file)
                    .ifPresentOrElse(
                            notebook -> {
                                saved.addAll(Attempt.in(notebook));
                                answered.addAll(Question.in(notebook));
                            },
                            () -> notes.add(name + " could not be read, so it is passed over."));
        }
        course.forEach(lesson -> {
            String file = lesson.name();
            List<Entry> entries = Attempt.in(lesson).stream()
                    .map(shipped -> entry(shipped, saved))
                    .toList();
            List<Question> questions = Question.in(lesson).stream()
                    .map(shipped -> shipped.answeredAmong(answered))
                    .toList();
            if (!entries.isEmpty() || !questions.isEmpty()) {
                lessons.add(new Lesson(file, lesson.title(), entries, questions));
            }
            if (entries.stream().anyMatch(entry -> entry.place.isEmpty())) {
                Path own = folder.resolve(file);
                notes.add(
                        Files.exists(own) && NotebookFiles.skim(own).isEmpty()
                                ? "For a new " + file + ", rename yours, close Argand and start it again."
                                : "Your " + file
                                        + " lacks some of these exercises. Close Argand and start it again, and they will come back.");
            }
        });
        List<String> unchecked = entries().stream()
                .filter(entry -> entry.state == State.TRIED
                        && entry.place.filter(Attempt::needsChecking).isPresent())
                .map(Entry::number)
                .toList();
        if (!unchecked.isEmpty()) {
            notes.add("No verdict is saved for your present code in " + String.join(", ", unchecked)
                    + ", so even a right answer there counts only as tried. Clearing outputs or editing the cell does"
                    + " that. Your code is still there: run the lesson down to it, and save.");
        }
    }

    /** Your progress, from the notebooks in the same folder as this one. Save a lesson before you look. */
    public static Logbook read() {
        return read(Path.of(""));
    }

    /**
     * The progress that is saved in the notebooks of a folder. Its links work from a notebook in that folder.
     *
     * @param folder the folder that holds the lessons
     * @throws IllegalArgumentException if there is no such folder
     * @throws IllegalStateException if it is run from argand.jar, which does not have the lessons
     */
    public static Logbook read(Path folder) {
        if (!Files.isDirectory(Require.given("the folder", folder).toAbsolutePath())) {
            throw new IllegalArgumentException("there is no folder " + folder);
        }
        if (Resources.filesIn("notebooks").isEmpty()) {
            throw new IllegalStateException("the logbook needs argand-all.jar, which has the lessons in it");
        }
        return new Logbook(folder.toAbsolutePath(), ShippedLessons.followedBy(folder));
    }

    /** The logbook as a piece of a web page, which is what a notebook shows. */
    public String toHtml() {
        String rows = lessons.stream()
                .map(lesson -> "<tr><td style=\"text-align:left;white-space:nowrap\">"
                        + link(lesson.file, "", Html.text(lesson.title))
                        + "</td><td style=\"text-align:left\">"
                        + lesson.entries.stream().map(Logbook::chip).collect(Collectors.joining(" "))
                        + "</td><td style=\"text-align:left;white-space:nowrap\">" + tally(lesson.questions)
                        + "</td></tr>")
                .collect(Collectors.joining());
        String next = next().map(
                        entry -> "Next: " + link(entry.place.orElseThrow(), "<b>" + Html.text(entry.title) + "</b>"))
                .orElse(count(State.DONE) == entries().size() ? "Nothing is left to do here." : "");
        return "<p>" + summary() + " " + next + "</p><table style=\"margin-left:0;table-layout:auto\">" + rows
                + "</table><p>✓ done &nbsp; ◐ tried &nbsp; ○ not started &nbsp; ★ a stretch, which you can leave out</p>"
                + notes.stream().map(note -> "<p>" + Html.text(note) + "</p>").collect(Collectors.joining());
    }

    @Override
    public String toString() {
        List<String> lines = new ArrayList<>(
                List.of(summary() + next().map(entry -> " Next: " + entry.title).orElse("")));
        lessons.forEach(lesson -> lesson.entries.forEach(entry -> lines.add(entry.title + ": " + entry.state.words)));
        lessons.stream()
                .filter(lesson -> lesson.questions.stream().anyMatch(Question::isAnswered))
                .forEach(lesson -> lines.add(lesson.title + ": " + tally(lesson.questions)));
        lines.addAll(notes);
        return String.join("\n", lines);
    }

    private static Entry entry(Attempt shipped, List<Attempt> saved) {
        Optional<Attempt> best = shipped.bestAmong(saved);
        return new Entry(
                shipped.title(), best.map(attempt -> attempt.state(shipped)).orElse(State.NOT_STARTED), best);
    }

    /** The first exercise that is not done, leaving the stretches until last. */
    private Optional<Entry> next() {
        return entries().stream()
                .filter(entry -> entry.state != State.DONE && entry.place.isPresent())
                .min(Comparator.comparing(Entry::isStretch));
    }

    private List<Entry> entries() {
        return lessons.stream().flatMap(lesson -> lesson.entries.stream()).toList();
    }

    private String summary() {
        return count(State.DONE) + " of " + entries().size() + " exercises done, and " + count(State.TRIED)
                + " more tried.";
    }

    private long count(State state) {
        return entries().stream().filter(entry -> entry.state == state).count();
    }

    private static String tally(List<Question> questions) {
        String all = questions.size() + (questions.size() == 1 ? " question" : " questions");
        if (questions.stream().noneMatch(Question::isAnswered)) {
            return questions.isEmpty() ? "" : all + " to answer";
        }
        return questions.stream().filter(Question::isRightNow).count() + " of " + all + " right, "
                + questions.stream().filter(Question::isRightAtFirst).count() + " at the first try";
    }

    private static String chip(Entry entry) {
        String chip = "<span title=\"" + Html.attribute(entry.title + ": " + entry.state.words)
                + "\" style=\"display:inline-block;white-space:nowrap;margin:1px 0;padding:1px 7px;border-radius:9px;background-color:rgba("
                + entry.state.rgba + ")\">"
                + entry.state.sign + " "
                + Html.text(entry.number()) + (entry.isStretch() ? " ★" : "") + "</span>";
        return entry.place.map(place -> link(place, chip)).orElse(chip);
    }

    private static String link(Attempt place, String html) {
        return link(place.file(), place.cell().id(), html);
    }

    private static String link(String file, String cell, String html) {
        String fragment = cell.isEmpty() ? "" : "#cell-id=" + Html.address(cell);
        return "<a href=\"" + Html.address(file) + fragment + "\">" + html + "</a>";
    }
}
