package argand.launch.teach;

import argand.internal.notebook.NotebookJson;
import argand.internal.notebook.SavedCell;
import argand.internal.progress.Outputs;
import argand.internal.progress.Question;
import argand.internal.progress.Solutions;
import argand.launch.install.CourseFiles;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Our lessons' cells, as a teacher's notebooks may hold them: reworded, moved, unrun or without their solutions. */
final class OurCells {
    private static final Pattern DECLARED = Pattern.compile("(\\w++)\\s*+(?:=(?!=)|\\([^()]*+\\)\\s*+\\{)");

    private static final Pattern METHOD_OR_TYPE = Pattern.compile(
            "\\b(?:class|record)\\s++(\\w++)|\\b(?!if\\b|for\\b|while\\b|switch\\b|catch\\b)(\\w++)\\s*+\\(([^()]*+)\\)\\s*+\\{");
    private static final Pattern FOLD =
            Pattern.compile("(?is)<details[^>]*+>\\s*+<summary>(?!\\W*+Hint)(.*?)</summary>");

    private final Map<String, SavedCell> byId = new LinkedHashMap<>();
    /** By the id of their exercise. */
    private final Map<String, String> solutions = new HashMap<>();

    OurCells(CourseFiles ours) {
        for (NotebookJson lesson : ours.notebooks()) {
            for (SavedCell cell : lesson.cells()) {
                byId.putIfAbsent(cell.id(), cell);
                if (cell.hasTag("exercise")) {
                    Solutions.after(lesson, cell).ifPresent(code -> solutions.put(cell.id(), code));
                }
            }
        }
    }

    /** A solution of ours is found under any title, and in a cell that it has been pasted into. */
    void dropSolutions(NotebookJson notebook, PrintStream out) {
        List<String> answers = solutions.values().stream().map(Outputs::bare).toList();
        Solutions.dropFrom(notebook);
        List<String> asked = notebook.cells().stream()
                .filter(OurCells::isExercise)
                .flatMap(OurCells::declaredIn)
                .toList();
        List<SavedCell> kept = new ArrayList<>();
        for (SavedCell cell : notebook.cells()) {
            String text = Outputs.bare(cell.source());
            // A later lesson may give what an earlier one asked for.
            String given =
                    originalOf(cell).map(ours -> Outputs.bare(ours.source())).orElse("");
            Matcher fold = FOLD.matcher(cell.source());
            boolean isAdded = !has(cell) && !isExercise(cell) && !cell.hasTag("starter");
            if (originalOf(cell).filter(Solutions::isIn).isPresent()) {
                continue;
            }
            if (answers.stream().anyMatch(solution -> text.contains(solution) && !given.contains(solution))
                    || (isAdded
                            && (cell.isCode() || fold.lookingAt())
                            && declaredIn(cell).anyMatch(asked::contains))) {
                out.println("Left a cell out of " + notebook.name() + ", since it answers an exercise. It begins: "
                        + cell.source().strip().lines().findFirst().orElse(""));
            } else {
                kept.add(cell);
                if (isAdded && fold.find(0) && Question.partsOf(cell.source()).isEmpty()) {
                    out.println(
                            "Pupils can open your fold \"" + fold.group(1).strip() + "\" in " + notebook.name() + ".");
                }
            }
        }
        notebook.setCells(kept);
    }

    private static boolean isExercise(SavedCell cell) {
        return cell.isCode() && (cell.hasTag("exercise") || cell.source().contains("Exercise.todo()"));
    }

    /** Each type's name, and each method's with its number of parameters. */
    private static Stream<String> declaredIn(SavedCell cell) {
        return METHOD_OR_TYPE
                .matcher(cell.source())
                .results()
                .map(found -> found.group(1) != null
                        ? found.group(1)
                        : found.group(2) + found.group(3).replaceAll("[^,]", ""));
    }

    /** Gives each unrun cell of ours the output that we stored for it, unless it uses a name from a cell that has been changed. */
    void lendOutputs(NotebookJson notebook) {
        Set<String> changed = new HashSet<>();
        for (SavedCell cell : notebook.codeCells()) {
            Optional<SavedCell> same = originalOf(cell)
                    .filter(ours -> ours.source().equals(cell.source())
                            && changed.stream().noneMatch(List.of(cell.source().split("\\W+"))::contains));
            if (same.isEmpty()) {
                DECLARED.matcher(cell.source()).results().forEach(found -> changed.add(found.group(1)));
            } else if (!cell.hasBeenRun()) {
                List.of("outputs", "execution_count")
                        .forEach(key ->
                                cell.json().add(key, same.get().json().get(key).deepCopy()));
            }
        }
    }

    /** For a key: the solution that follows an exercise, or else ours, which a course may have left out. */
    Optional<String> solutionOf(NotebookJson notebook, SavedCell exercise) {
        return Solutions.after(notebook, exercise).or(() -> Optional.ofNullable(solutions.get(exercise.id())));
    }

    Optional<SavedCell> originalOf(SavedCell cell) {
        return Optional.ofNullable(byId.get(cell.id())).filter(ours -> ours.isCode() == cell.isCode());
    }

    boolean has(SavedCell cell) {
        return originalOf(cell).isPresent();
    }

    List<SavedCell> cells() {
        return List.copyOf(byId.values());
    }
}
