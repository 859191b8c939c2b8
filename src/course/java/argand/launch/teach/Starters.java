package argand.launch.teach;

import static org.apache.commons.lang3.StringUtils.countMatches;

import argand.internal.notebook.NotebookJson;
import argand.internal.notebook.SavedCell;
import argand.internal.progress.Attempt;
import argand.internal.progress.CheckLine;
import argand.internal.progress.Outputs;
import argand.internal.progress.Solutions;
import argand.launch.install.LaunchException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts the starting code back into the exercises that a teacher has tried.
 *
 * @param known cells whose text is starting code, the likeliest first: those handed out last time, and ours
 */
record Starters(List<SavedCell> known, PrintStream out) {
    private static final String TODO = "Exercise.todo()";
    private static final Pattern CODE_IN_A_COMMENT =
            Pattern.compile("(?m)//.*;\\h*$|/\\*(?:(?!\\*/)[\\s\\S])*?;\\s*\\*/");

    /** For a key: a right answer of the teacher's becomes the solution of an exercise that has none. */
    void restoreKeepingSolutions(NotebookJson notebook) {
        List<SavedCell> cells = new ArrayList<>();
        for (SavedCell cell : notebook.cells()) {
            cells.add(cell);
            if (verdictOnItsCode(cell).startsWith(Outputs.RIGHT)
                    && Solutions.after(notebook, cell).isEmpty()) {
                checkOf(cell)
                        .ifPresent(check ->
                                cells.add(Solutions.foldOf(cell.source().substring(0, check.start()))));
            }
        }
        notebook.setCells(cells);
        restore(notebook);
    }

    void restore(NotebookJson notebook) {
        List<String> problems = Attempt.problemsIn(notebook.code());
        for (SavedCell cell : notebook.codeCells()) {
            Optional<CheckLine> check =
                    checkOf(cell).filter(line -> line.isOfALesson() || problems.contains(line.owner()));
            if ((check.isEmpty() && !cell.hasTag("exercise"))
                    || known.stream().anyMatch(old -> old.source().equals(cell.source()))) {
                continue;
            }
            Optional<String> start = known.stream()
                    .filter(old -> check.isEmpty()
                            ? old.hasTag("exercise") && old.id().equals(cell.id())
                            : checkOf(old).map(CheckLine::name).equals(check.map(CheckLine::name)))
                    .map(SavedCell::source)
                    .findFirst();
            Optional<String> startsAs = check.flatMap(line -> Pattern.compile(
                                    "\\b" + line.owner() + "\\s*=[^;]*\\.startsAs\\([^\"]*?(?:->|::)([^\"]*?),\\s*\"")
                            .matcher(notebook.code())
                            .results()
                            .findFirst())
                    .map(found -> Outputs.bare(found.group(1)));
            String what = check.map(CheckLine::name)
                            .orElse("cell " + (notebook.cells().indexOf(cell) + 1)) + " in " + notebook.name();
            if ((check.isPresent() || start.isPresent())
                    && isTried(cell, start, startsAs, Solutions.after(notebook, cell))) {
                cell.setSource(start.orElseGet(() -> emptied(cell.source(), check.orElseThrow(), what)));
                cell.clearRun();
                out.println("Left your answer out of " + what
                        + ". If that code is what pupils should start from, tag its cell \"starter\".");
            } else if (start.map(text -> !Outputs.bare(text).equals(Outputs.bare(cell.source())))
                    .orElse(!cell.source().contains(TODO))) {
                out.println("Pupils will start " + what + " from new code. Make sure that it is not your answer.");
            }
        }
    }

    private static boolean isTried(
            SavedCell cell, Optional<String> start, Optional<String> startsAs, Optional<String> solution) {
        String code = Outputs.bare(cell.source());
        String verdict = verdictOnItsCode(cell);
        if (solution.filter(text -> code.contains(Outputs.bare(text))).isPresent()
                || verdict.startsWith(Outputs.RIGHT)) {
            return true;
        } else if (cell.hasTag("starter")) {
            return false;
        } else if (!verdict.isEmpty() && !verdict.startsWith(Outputs.NOT_STARTED)) {
            return true;
        } else if (CheckLine.masked(cell.source()).contains(TODO)) {
            return start.isPresent() && isHalfAnswered(cell.source(), start.get());
        }
        return verdict.isEmpty()
                && start.map(text -> !Outputs.bare(text).equals(code))
                        .orElse(startsAs.filter(code::contains).isEmpty());
    }

    /** It is empty if the cell has been edited since. */
    private static String verdictOnItsCode(SavedCell cell) {
        boolean isCurrent = cell.html().stream().anyMatch(html -> html.contains(Outputs.markFor(cell.source())));
        return isCurrent ? Outputs.verdicts(cell).stream().findFirst().orElse("") : "";
    }

    /** A gap is left, but another has been filled, or an answer stands above it or in a comment. */
    private static boolean isHalfAnswered(String code, String start) {
        String now = CheckLine.masked(code);
        String before = CheckLine.masked(start);
        return CODE_IN_A_COMMENT.matcher(code).results().anyMatch(comment -> !start.contains(comment.group()))
                || countMatches(now, TODO) < countMatches(before, TODO)
                || countMatches(now, "return ") > countMatches(before, "return ");
    }

    private static Optional<CheckLine> checkOf(SavedCell cell) {
        return CheckLine.in(cell.isCode() ? cell.source() : "").stream().findFirst();
    }

    /** Only the heading of the method that the check calls is left. */
    private static String emptied(String code, CheckLine check, String what) {
        String masked = CheckLine.masked(code);
        Matcher heading = Pattern.compile("(?m)^[ \\t]*+\\S[^;{}()=]*?(\\w++)\\s*+\\([^)]*+\\)[^;{]*+\\{")
                .matcher(masked.substring(0, check.start()));
        while (heading.find()) {
            if (masked.substring(check.start()).matches("(?s).*\\b" + heading.group(1) + "\\s*\\(.*")) {
                return heading.group().strip() + "\n    "
                        + (heading.group().matches("(?s).*\\bvoid\\b.*") ? "" : "return ") + TODO + ";\n}\n"
                        + code.substring(check.start());
            }
        }
        throw new LaunchException(what
                + " seems to hold your answer. Put its starting code back, or tag its cell \"starter\" if this is it.");
    }
}
