package argand.launch.teach;

import static argand.launch.teach.PaperCells.forPaper;
import static argand.launch.teach.PaperCells.isQuestion;
import static argand.launch.teach.PaperCells.java;
import static argand.launch.teach.PaperCells.rowsOf;
import static argand.launch.teach.PaperCells.table;

import argand.internal.notebook.NotebookJson;
import argand.internal.notebook.SavedCell;
import argand.internal.progress.Attempt;
import argand.internal.progress.CheckLine;
import argand.internal.progress.Question;
import argand.internal.text.Html;
import argand.launch.install.LaunchException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One thing to do on paper, made from a notebook's cells as docs/homework.md describes. The texts are Markdown. One with no marks is the words after the last task. */
record PaperTask(String asked, String answer, int marks, boolean isInTest) {
    private static final int MOST_ROWS = 7;
    private static final String ROOM = "\n\n<div class=\"room\" style=\"height:%dem\"></div>";

    /** In a notebook with no tags for paper, the teacher's own exercises are all wanted. */
    static void tagExercisesIfNoneIs(NotebookJson notebook) {
        if (!notebook.hasTag("paper")) {
            Attempt.in(notebook).stream()
                    .filter(Attempt::isTeachers)
                    .forEach(own -> own.cell().addTag("paper"));
        }
    }

    /** All of a teacher's own words go on the sheet, and of a lesson's only those that are tagged, or stand just above an exercise. */
    static List<PaperTask> in(NotebookJson notebook, OurCells ours) {
        List<SavedCell> cells = notebook.cells();
        List<PaperTask> tasks = new ArrayList<>();
        String given = "";
        String instruction = "";
        String own = "";
        for (int i = 0; i < cells.size(); i++) {
            SavedCell cell = cells.get(i);
            boolean followsQuestion = i > 0 && isQuestion(cells.get(i - 1));
            List<PaperTask> found = tasksAt(notebook, i, ours);
            for (PaperTask bare : found) {
                String lead = given + (CheckLine.in(cell.source()).isEmpty() ? "" : instruction) + own;
                // A question that is added to a lesson may be about the picture above it.
                boolean isAdded = isQuestion(cell) && !ours.has(cell) && i > 0 && ours.has(cells.get(i - 1));
                lead += isAdded && given.isEmpty() && cells.get(i - 1).isCode()
                        ? PaperCells.ownPartOf(cells.get(i - 1))
                        : "";
                tasks.add(new PaperTask(lead + bare.asked, bare.answer, bare.marks, cell.hasTag("test")));
                given = "";
                own = "";
            }
            boolean isGiven = found.isEmpty() && cell.hasTag("paper-given");
            if (!found.isEmpty() || ours.has(cell)) {
                instruction = cell.isCode() || isGiven || !found.isEmpty() ? "" : forPaper(cell.source()) + "\n\n";
                given += isGiven && !followsQuestion ? PaperCells.shown(cell, true) : "";
            } else if (isGiven) {
                own += followsQuestion ? "" : PaperCells.shown(cell, true);
            } else if (!cell.isCode() || !followsQuestion) {
                // What code shows just after a question may be its answer.
                own += PaperCells.ownPartOf(cell);
            }
        }
        if (!own.isBlank() && !tasks.isEmpty()) {
            // It may be a question to answer in words.
            tasks.add(new PaperTask(own + ROOM.formatted(6), "", 0, false));
        }
        return tasks;
    }

    private static List<PaperTask> tasksAt(NotebookJson notebook, int index, OurCells ours) {
        List<SavedCell> cells = notebook.cells();
        SavedCell cell = cells.get(index);
        if (!cell.isCode()) {
            // A question may be about the code that follows it, and about what that will draw.
            boolean needsNext = index + 1 < cells.size() && cells.get(index + 1).hasTag("paper-given");
            return Question.allIn(cell.source()).stream()
                    .map(parts -> question(parts, needsNext ? PaperCells.shown(cells.get(index + 1), false) : ""))
                    .toList();
        } else if (!cell.hasTag("paper")) {
            return List.of();
        }
        return List.of(
                CheckLine.in(cell.source()).isEmpty()
                        ? trace(cell, notebook.name() + ": cell " + (index + 1))
                        : exercise(
                                cell.source(), ours.solutionOf(notebook, cell).map(String::strip)));
    }

    private static PaperTask question(Question.Parts parts, String code) {
        String asked = (PaperCells.withHeadings(parts.preface()) + forPaper(parts.asked())).strip();
        String[] wordsAndChoices = asked.split("(?=\\n[-*+] +\\*\\*A[.:]?\\*\\*)", 2);
        List<String> replies = Stream.of(forPaper(parts.replies()).split("(?m)^[-*+] +"))
                .map(String::strip)
                .filter(reply -> !reply.isEmpty())
                .toList();
        String right = replies.stream()
                .filter(reply -> reply.contains("Right!"))
                .map(reply -> reply.replaceFirst("\\s*Right!", "."))
                .collect(Collectors.joining("\n\n"));
        String wrong = replies.stream()
                .filter(reply -> !reply.contains("Right!"))
                .map(reply -> "- " + reply)
                .collect(Collectors.joining("\n"));
        return new PaperTask(
                wordsAndChoices[0] + "\n\n" + code
                        + (wordsAndChoices.length > 1
                                ? wordsAndChoices[1] + "\n\nRing one letter."
                                : ROOM.formatted(2) + "\n\nAnswer: ……………………"),
                asked + "\n\n" + "Answer: " + right
                        + (wrong.isEmpty()
                                ? ""
                                : "\n\n<div class=\"slips\">\n\nIf they say:\n\n" + wrong + "\n\n</div>"),
                1,
                false);
    }

    private static PaperTask exercise(String code, Optional<String> solution) {
        CheckLine check = CheckLine.in(code).get(0);
        String starter = code.substring(0, check.start()).strip();

        int lines = (int) solution.orElse("").lines().count();
        String gaps = starter.replaceAll(
                        "(?m)^ *+return Exercise\\.todo\\(\\);$",
                        starter.lines().count() == 3 ? "\n".repeat(Math.max(2, lines)) : "$0")
                .replace("Exercise.todo()", "_".repeat(24));
        return new PaperTask(
                (starter.isEmpty() ? "" : java(gaps))
                        + (starter.contains("Exercise.todo()") ? "" : ROOM.formatted(2 * Math.max(2, lines))),
                solution.map(text -> java(text) + "Other code that gives the same results is as good.")
                        .orElse("The notebook has no solution to this."),
                lines > 5 ? 4 : 2,
                false);
    }

    /** Code to follow by hand. Its stored output is the key: a table, or else what it prints. */
    private static PaperTask trace(SavedCell cell, String place) {
        String output = cell.allText().strip();
        if (output.isEmpty()) {
            throw new LaunchException(place + " is tagged paper, but has no output for the key. Run it, and save.");
        }
        String code = java(cell.source());
        List<List<String>> rows = rowsOf(output, 1 + MOST_ROWS);
        if (rows.size() < 3) {
            return new PaperTask(
                    "Follow this by hand, and write down what it prints or shows.\n\n" + code
                            + ROOM.formatted((int) (2 * output.lines().count())),
                    "<pre>" + Html.attribute(output).replace("\n", "&#10;") + "</pre>",
                    2,
                    false);
        }
        return new PaperTask(
                "Follow this loop by hand, and fill in its variables after each iteration."
                        + (output.matches("(?s).*\\d\\.\\d{3}.*") ? " Three digits are enough." : "") + "\n\n" + code
                        + table(rows, 2),
                table(rows, rows.size()),
                3,
                false);
    }
}
