package argand.launch.teach;

import static argand.launch.install.NotebookJson.id;
import static argand.launch.install.NotebookJson.isCode;
import static argand.launch.install.NotebookJson.source;

import argand.internal.progress.Outputs;
import argand.internal.progress.Question;
import argand.launch.install.CourseFiles;
import argand.launch.install.NotebookJson;
import com.google.gson.JsonObject;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Our lessons' cells, as a teacher's notebooks may hold them: reworded, moved, unrun or without their solutions. */
record OurCells(List<JsonObject> cells) {
    private static final Pattern DECLARED = Pattern.compile("(\\w++)\\s*+(?:=(?!=)|\\([^()]*+\\)\\s*+\\{)");

    private static final Pattern METHOD_OR_TYPE = Pattern.compile(
            "\\b(?:class|record)\\s++(\\w++)|\\b(?!if\\b|for\\b|while\\b|switch\\b|catch\\b)(\\w++)\\s*+\\(([^()]*+)\\)\\s*+\\{");
    private static final Pattern FOLD =
            Pattern.compile("(?is)<details[^>]*+>\\s*+<summary>(?!\\W*+Hint)(.*?)</summary>");

    static OurCells inJar() {
        return new OurCells(CourseFiles.ours().notebooks().values().stream()
                .flatMap(notebook -> notebook.cells().stream())
                .toList());
    }

    /** A solution of ours is found under any title, and in a cell that it has been pasted into. */
    void dropSolutions(NotebookJson notebook, String name, PrintStream out) {
        List<String> solutions = IntStream.range(0, cells.size())
                .filter(index -> NotebookJson.hasTag(cells.get(index), "exercise"))
                .mapToObj(index -> NotebookJson.solutionAfter(cells, index))
                .flatMap(Optional::stream)
                .map(Outputs::bare)
                .toList();
        notebook.dropSolutions();
        List<String> asked = notebook.cells().stream()
                .filter(OurCells::isExercise)
                .flatMap(OurCells::declaredIn)
                .toList();
        List<JsonObject> kept = new ArrayList<>();
        for (JsonObject cell : notebook.cells()) {
            String text = Outputs.bare(source(cell));
            // A later lesson may give what an earlier one asked for.
            String given =
                    originalOf(cell).map(ours -> Outputs.bare(source(ours))).orElse("");
            Matcher fold = FOLD.matcher(source(cell));
            boolean isAdded = originalOf(cell).isEmpty() && !isExercise(cell) && !NotebookJson.hasTag(cell, "starter");
            if (originalOf(cell).filter(NotebookJson::isSolution).isPresent()) {
                continue;
            }
            if (solutions.stream().anyMatch(solution -> text.contains(solution) && !given.contains(solution))
                    || (isAdded
                            && (isCode(cell) || fold.lookingAt())
                            && declaredIn(cell).anyMatch(asked::contains))) {
                out.println("Left a cell out of " + name + ", since it answers an exercise. It begins: "
                        + source(cell).strip().lines().findFirst().orElse(""));
            } else {
                kept.add(cell);
                if (isAdded && fold.find(0) && Question.partsOf(source(cell)).isEmpty()) {
                    out.println("Pupils can open your fold \"" + fold.group(1).strip() + "\" in " + name + ".");
                }
            }
        }
        notebook.setCells(kept);
    }

    private static boolean isExercise(JsonObject cell) {
        return isCode(cell)
                && (NotebookJson.hasTag(cell, "exercise") || source(cell).contains("Exercise.todo()"));
    }

    /** Each type's name, and each method's with its number of parameters. */
    private static Stream<String> declaredIn(JsonObject cell) {
        return METHOD_OR_TYPE
                .matcher(source(cell))
                .results()
                .map(found -> found.group(1) != null
                        ? found.group(1)
                        : found.group(2) + found.group(3).replaceAll("[^,]", ""));
    }

    /** Gives each unrun cell of ours the output that we stored for it, unless it uses a name from a cell that has been changed. */
    void lendOutputs(NotebookJson notebook) {
        Set<String> changed = new HashSet<>();
        for (JsonObject cell :
                notebook.cells().stream().filter(NotebookJson::isCode).toList()) {
            Optional<JsonObject> same = originalOf(cell)
                    .filter(ours -> source(ours).equals(source(cell))
                            && changed.stream().noneMatch(List.of(source(cell).split("\\W+"))::contains));
            if (same.isEmpty()) {
                DECLARED.matcher(source(cell)).results().forEach(found -> changed.add(found.group(1)));
            } else if (!NotebookJson.hasBeenRun(cell)) {
                List.of("outputs", "execution_count")
                        .forEach(key -> cell.add(key, same.get().get(key).deepCopy()));
            }
        }
    }

    /** For a key, each of our exercises gets back the solution that a course has left out. */
    void lendSolutions(NotebookJson notebook) {
        List<JsonObject> own = notebook.cells();
        List<JsonObject> all = new ArrayList<>();
        for (int index = 0; index < own.size(); index++) {
            all.add(own.get(index));
            Optional<JsonObject> exercise =
                    originalOf(own.get(index)).filter(ours -> NotebookJson.hasTag(ours, "exercise"));
            if (exercise.isPresent() && NotebookJson.solutionAfter(own, index).isEmpty()) {
                cells.stream()
                        .skip(cells.indexOf(exercise.get()))
                        .filter(NotebookJson::isSolution)
                        .findFirst()
                        .ifPresent(all::add);
            }
        }
        notebook.setCells(all);
    }

    Optional<JsonObject> originalOf(JsonObject cell) {
        return cells.stream()
                .filter(ours -> id(ours).equals(id(cell)) && isCode(ours) == isCode(cell))
                .findFirst();
    }
}
