package argand.internal.progress;

import argand.internal.notebook.NotebookJson;
import argand.internal.notebook.SavedCell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * An exercise's cell in a saved notebook. It is known by the check that it calls, which holds across editions and in a copy.
 *
 * @param check such as {@code Lesson01.checkMirror}, or a teacher's {@code cubing.check}; empty if the cell has lost its check
 * @param heading the nearest heading above the cell
 */
public record Attempt(String file, String check, String heading, SavedCell cell) {
    /** In rising order. */
    public enum State {
        NOT_STARTED("not started", "○", "128,128,128,0.12"),
        TRIED("tried", "◐", "230,159,0,0.3"),
        DONE("done", "✓", "0,158,115,0.3");

        public final String words;
        public final String sign;
        public final String rgba;

        State(String words, String sign, String rgba) {
            this.words = words;
            this.sign = sign;
            this.rgba = rgba;
        }
    }

    private static final Pattern HEADING = Pattern.compile("(?m)^#++ ++(.++)$");

    private static final Pattern PROBLEM = Pattern.compile("\\b(\\w++)\\s*+=\\s*+(?:argand\\.exercise\\.)?Problem\\b");

    public static List<Attempt> in(NotebookJson notebook) {
        List<Attempt> attempts = new ArrayList<>();
        Set<String> problems = new HashSet<>();
        String heading = "";
        for (SavedCell cell : notebook.cells()) {
            String code = codeOf(cell);
            // An assignment's test cell repeats the check of the cell above.
            if (code.contains(".requireRight(")) {
                continue;
            }
            int before = attempts.size();
            if (cell.isCode()) {
                boolean isExercise =
                        cell.hasTag("exercise") || !Outputs.verdicts(cell).isEmpty();
                problems.addAll(problemsIn(code));
                for (CheckLine check : CheckLine.in(code)) {
                    if (check.isOfALesson() || isExercise || problems.contains(check.owner())) {
                        attempts.add(new Attempt(notebook.name(), check.name(), heading, cell));
                    }
                }
            } else {
                heading = HEADING.matcher(cell.source())
                        .results()
                        .map(found -> found.group(1).strip())
                        .reduce(heading, (earlier, later) -> later);
            }
            if (attempts.size() == before && cell.hasTag("exercise")) {
                attempts.add(new Attempt(notebook.name(), "", heading, cell));
            }
        }
        return attempts;
    }

    /** The variables to which some code gives a teacher's {@code Problem}. */
    public static List<String> problemsIn(String code) {
        return PROBLEM.matcher(CheckLine.masked(code))
                .results()
                .map(made -> made.group(1))
                .toList();
    }

    /** Of a learner's attempts at this shipped exercise, the one that got furthest. */
    public Optional<Attempt> bestAmong(List<Attempt> saved) {
        return saved.stream()
                .filter(attempt -> attempt.check.equals(check)
                        || (attempt.check.isEmpty() && attempt.cell.id().equals(cell.id())))
                .max(Comparator.comparing((Attempt attempt) -> attempt.state(this))
                        .thenComparing(
                                attempt -> !Outputs.verdicts(attempt.cell).isEmpty())
                        .thenComparing(attempt -> attempt.file.equals(file)));
    }

    public State state(Attempt shipped) {
        State state = stateIfChanged();
        return state != State.DONE
                        && Outputs.bare(Renumbering.of(cell.source())).equals(Outputs.bare(shipped.cell.source()))
                ? State.NOT_STARTED
                : state;
    }

    /** For an exercise whose starting code is not known. With neither a verdict nor an error, nothing shows that it was touched. */
    State state() {
        List<String> verdicts = Outputs.verdicts(cell);
        boolean untouched = verdicts.isEmpty()
                ? cell.error().isEmpty()
                : !Outputs.isEditedSinceVerdict(cell) && verdicts.get(0).startsWith(Outputs.NOT_STARTED);
        return untouched ? State.NOT_STARTED : stateIfChanged();
    }

    private State stateIfChanged() {
        List<String> verdicts = Outputs.verdicts(cell);
        boolean isJudged = !Outputs.isEditedSinceVerdict(cell)
                && verdicts.stream().anyMatch(text -> !text.startsWith(Outputs.NOT_STARTED));
        if (isJudged) {
            return verdicts.stream().allMatch(text -> text.startsWith(Outputs.RIGHT)) ? State.DONE : State.TRIED;
        }
        return cell.error().isEmpty() && hasOnlyEmptyBodies() ? State.NOT_STARTED : State.TRIED;
    }

    /** It is untouched, even if the course's starting code is different now. */
    private boolean hasOnlyEmptyBodies() {
        String code = Outputs.bare(codeOf(cell));
        String rest = code.replace("{returnExercise.todo();}", "");
        return !rest.equals(code) && !rest.contains("{");
    }

    /** A cell's code, without its comments and quoted text. */
    private static String codeOf(SavedCell cell) {
        return cell.isCode() ? Renumbering.of(CheckLine.masked(cell.source())) : "";
    }

    /** Whether it has no verdict on its present code, and no error either. It may well be right. */
    public boolean needsChecking() {
        return Outputs.isEditedSinceVerdict(cell)
                || (Outputs.verdicts(cell).isEmpty() && cell.error().isEmpty());
    }

    /** Whether it has been judged right, or has the code of its solution's fold in its notebook. */
    public boolean holdsAnAnswer(NotebookJson notebook) {
        return stateIfChanged() == State.DONE
                || Solutions.after(notebook, cell)
                        .filter(solution -> Outputs.bare(cell.source()).contains(Outputs.bare(solution)))
                        .isPresent();
    }

    public String title() {
        return heading.isEmpty() ? check : PlainText.of(heading);
    }

    public boolean isTeachers() {
        return check.endsWith(".check");
    }
}
