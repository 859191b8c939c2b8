package argand.launch.teach;

import argand.internal.files.Resources;
import argand.internal.files.SafeFile;
import argand.internal.notebook.NotebookJson;
import argand.internal.notebook.SavedCell;
import argand.internal.progress.Attempt;
import argand.internal.progress.CheckLine;
import argand.internal.progress.Renumbering;
import argand.internal.progress.Solutions;
import argand.launch.install.LaunchException;
import argand.launch.install.Stamps;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Rewrites a notebook as an nbgrader source assignment. Each exercise becomes an answer cell that keeps its starting code, and a locked
 * test cell worth one point. A teacher's own {@code Problem} holds its solution, so it moves into a hidden test.
 */
public final class Assignment {
    private static final Pattern DECLARATION = Pattern.compile("(?m)^(?!import )\\w[^=(;{\\n]*?\\s(\\w+)\\s*[=({]");
    private static final Pattern QUOTED_CODE = Pattern.compile("(?s)```.*?```|`[^`\\n]+`");

    private final NotebookJson notebook;
    private final List<SavedCell> cells;
    private final List<SavedCell> rewritten = new ArrayList<>();
    private final List<SavedCell> hidden = new ArrayList<>();
    private final Set<String> ids = new HashSet<>();
    private final List<String> notes = new ArrayList<>();

    private Assignment(NotebookJson notebook) {
        this.notebook = notebook;
        this.cells = notebook.cells();
    }

    public static void make(Path file, Path course, PrintStream out) throws IOException {
        NotebookJson notebook = NotebookJson.readIfWhole(file)
                .orElseThrow(() -> new LaunchException(file + " is missing, or is not a whole notebook."));
        notebook.cells().forEach(Renumbering::apply);
        Stamps.removeFrom(notebook);
        // nbgrader reads names as patterns, and refuses some characters.
        String name = notebook.stem().replaceAll("[^\\p{L}\\p{N}_]+", "-").replaceAll("^-|-$", "");
        Path target = course.resolve("source").resolve(name).resolve(name + ".ipynb");
        if (Files.exists(target)) {
            throw new LaunchException(target + " is there already. Delete it to make it afresh.");
        } else if (notebook.cells().stream().anyMatch(cell -> cell.metadata().has("nbgrader"))) {
            throw new LaunchException(file + " is an assignment already.");
        }
        Assignment assignment = new Assignment(notebook);
        notebook.setCells(assignment.rewrite());
        assignment.notes.forEach(out::println);
        if (assignment.ids.isEmpty()) {
            throw new LaunchException(
                    file
                            + " has no exercise. One is a code cell whose last line is a check, such as cubing.check(z -> cube(z)).");
        }
        Solutions.dropFrom(notebook);
        notebook.dropAnswers();
        notebook.write(target);
        if (!Files.exists(course.resolve("nbgrader_config.py"))) {
            SafeFile.write(course.resolve("nbgrader_config.py"), Resources.text("launch/nbgrader_config.txt"));
        }
        out.println("Wrote " + target + ". Its points, one for each exercise: " + assignment.ids.size() + ".");
        out.println("Next, in " + course + ", run: nbgrader generate_assignment " + name);
    }

    private List<SavedCell> rewrite() {
        for (int i = 0; i < cells.size(); i++) {
            SavedCell cell = cells.get(i);
            rewritten.add(cell);
            if (cell.isCode()) {
                cell.clearRun();
                rewriteIfExercise(i);
            }
        }
        return rewritten.stream().filter(cell -> !hidden.contains(cell)).toList();
    }

    private void rewriteIfExercise(int index) {
        SavedCell cell = cells.get(index);
        String code = cell.source();
        // An exercise's check starts a line.
        List<CheckLine> checks = CheckLine.in(code).stream()
                .filter(call -> code.substring(code.lastIndexOf('\n', call.start()) + 1, call.start())
                        .isBlank())
                .toList();

        if (checks.isEmpty()) {
            if (cell.hasTag("exercise") || !CheckLine.in(code).isEmpty()) {
                notes.add("Cell " + (index + 1) + " has no point, since no check starts a line of it.");
            }
            return;
        }
        CheckLine first = checks.get(0);
        String starter = code.substring(0, first.start());
        Optional<String> solution = Solutions.after(notebook, cell);
        // Lesson 9 has only empty lines above its checks.
        if (!starter.matches("(?s).*[{;].*|\\n+")) {
            notes.add("Cell " + (index + 1) + " has no point, since there is no answer above its " + first.name()
                    + ". If it is an exercise, put its method in that cell.");
            return;
        }
        List<String> ours = new ArrayList<>();
        for (int n = 0; n < checks.size(); n++) {
            int end = n + 1 < checks.size() ? checks.get(n + 1).start() : code.length();
            String call = withoutEnding(code.substring(checks.get(n).start(), end));
            if (checks.get(n).isOfALesson()) {
                ours.add(call);
            }
            String id = newId(checks.get(n));
            if (n == 0) {
                cell.metadata().add("nbgrader", marks(id, false));
            }
            if (solution.isEmpty()) {
                notes.add("No solution cell follows " + id + ", so \"nbgrader validate\" will fail it.");
            }
            addTest(index, checks.get(n), call, id);
        }
        cell.setSource(starter + "// BEGIN SOLUTION\n" + solution.orElse("") + "// END SOLUTION"
                + (ours.isEmpty() ? "" : "\n" + String.join(";\n", ours)));
    }

    private static String withoutEnding(String call) {
        return call.replaceAll("[;\\s]*(//[^\\n\"]*\\s*)*$", "");
    }

    private String newId(CheckLine check) {
        String id = check.isOfALesson() ? check.name().replace(".", "-") : check.owner();
        for (int copy = 2; !ids.add(id); copy++) {
            id = id.replaceFirst("(-\\d+)?$", "-" + copy);
        }
        return id;
    }

    private void addTest(int index, CheckLine check, String call, String id) {
        // The full name, so that a learner's own class of the same name does not stand in.
        String test = check.isOfALesson()
                ? "argand.exercise." + call.replace("argand.exercise.", "") + ".requireRight();"
                : "// BEGIN HIDDEN TESTS\n" + hide(check.owner(), index) + "\n" + call
                        + ".requireRight();\n// END HIDDEN TESTS";
        SavedCell testCell = SavedCell.code("// This cell marks the answer above.\n" + test);
        testCell.metadata().add("nbgrader", marks(id + "-test", true));
        if (!cells.get(index).id().isEmpty()) {
            testCell.withId("test-" + ids.size());
        }
        rewritten.add(testCell);
    }

    /** Takes the cell that makes a problem out of the learners' sight, and returns its code. */
    private String hide(String problem, int before) {
        Predicate<SavedCell> makesIt =
                cell -> cell.isCode() && Attempt.problemsIn(cell.source()).contains(problem);
        List<SavedCell> makers =
                cells.subList(0, before).stream().filter(makesIt).toList();
        if (makers.isEmpty() || makesIt.test(cells.get(before))) {
            throw new LaunchException(
                    "The problem " + problem + " must be made in a cell of its own, above its exercise.");
        }
        makers.forEach(this::requireNoHelperIn);
        hidden.addAll(makers);
        return makers.stream().map(SavedCell::source).collect(Collectors.joining("\n"));
    }

    /** Learners would be left with code, or words, that use something that they do not have. */
    private void requireNoHelperIn(SavedCell maker) {
        String seen = cells.stream()
                .filter(cell -> Attempt.problemsIn(cell.source()).isEmpty())
                .flatMap(cell -> cell.isCode()
                        ? Stream.of(CheckLine.masked(cell.source()))
                        : QUOTED_CODE.matcher(cell.source()).results().map(MatchResult::group))
                .collect(Collectors.joining("\n"));
        for (MatchResult declared :
                DECLARATION.matcher(CheckLine.masked(maker.source())).results().toList()) {
            String name = declared.group(1);
            Pattern use = Pattern.compile("(?<![\\w.])" + name + "\\b");
            Pattern ownDeclaration = Pattern.compile("(?<!return|new)(?<=[\\w\\]]|\\w>) " + name + "\\s*[=(){,;]");
            if (!Attempt.problemsIn(maker.source()).contains(name)
                    && use.matcher(seen).find()
                    && !ownDeclaration.matcher(seen).find()) {
                throw new LaunchException(
                        "Learners need " + name
                                + ", but it is in a problem's cell, which they will not get. Move it to a cell of its own, above that one.");
            }
        }
    }

    private static JsonObject marks(String id, boolean isTest) {
        JsonObject marks = new JsonObject();
        marks.addProperty("grade", isTest);
        marks.addProperty("grade_id", id);
        marks.addProperty("locked", isTest);
        marks.addProperty("schema_version", 3);
        marks.addProperty("solution", !isTest);
        marks.addProperty("task", false);
        if (isTest) {
            marks.addProperty("points", 1);
        }
        return marks;
    }
}
