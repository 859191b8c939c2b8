package argand.launch.teach;

import static argand.launch.install.NotebookJson.hasTag;
import static argand.launch.install.NotebookJson.id;
import static argand.launch.install.NotebookJson.isCode;
import static argand.launch.install.NotebookJson.source;

import argand.internal.progress.Attempt;
import argand.internal.progress.CheckLine;
import argand.internal.progress.Outputs;
import argand.launch.install.LaunchException;
import argand.launch.install.NotebookJson;
import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Puts the starting code back into the exercises that a teacher has tried.
 *
 * @param known cells whose text is starting code, the likeliest first: those handed out last time, and ours
 */
record Starters(List<JsonObject> known, PrintStream out) {
    private static final String TODO = "Exercise.todo()";

    void restore(NotebookJson notebook, String name) {
        List<JsonObject> cells = notebook.cells();
        String allCode = cells.stream()
                .filter(NotebookJson::isCode)
                .map(NotebookJson::source)
                .collect(Collectors.joining("\n"));
        List<String> problems = Attempt.problemsIn(allCode);
        for (int index = 0; index < cells.size(); index++) {
            JsonObject cell = cells.get(index);
            Optional<CheckLine> check =
                    checkOf(cell).filter(line -> line.isOfALesson() || problems.contains(line.owner()));
            if (!isCode(cell) || hasTag(cell, "starter") || (check.isEmpty() && !hasTag(cell, "exercise"))) {
                continue;
            }
            Optional<String> start = known.stream()
                    .filter(old -> check.isEmpty()
                            ? hasTag(old, "exercise") && id(old).equals(id(cell))
                            : checkOf(old).map(CheckLine::name).equals(check.map(CheckLine::name)))
                    .map(NotebookJson::source)
                    .findFirst();
            boolean startsWorking = check.filter(
                            line -> allCode.matches("(?s).*\\b" + line.owner() + "\\s*=[^;]*\\.startsAs\\(.*"))
                    .isPresent();
            if ((check.isPresent() || start.isPresent())
                    && isTried(cell, start, startsWorking, NotebookJson.solutionAfter(cells, index))) {
                String what = check.map(CheckLine::name).orElse("cell " + (index + 1)) + " in " + name;
                cell.addProperty("source", start.orElseGet(() -> emptied(source(cell), check.orElseThrow(), what)));
                cell.add("outputs", new JsonArray());
                cell.add("execution_count", JsonNull.INSTANCE);
                out.println("Left your answer out of " + what
                        + ". If that code is what pupils should start from, tag its cell \"starter\".");
            }
        }
    }

    private boolean isTried(JsonObject cell, Optional<String> start, boolean startsWorking, Optional<String> solution) {
        String code = Outputs.bare(source(cell));
        if (known.stream().anyMatch(old -> source(old).equals(source(cell)))) {
            return false;
        } else if (solution.filter(text -> code.contains(Outputs.bare(text))).isPresent()) {
            return true;
        }
        boolean isJudgedAsItIs = cell.get("outputs")
                .toString()
                .contains(Outputs.markFor(source(cell)).replace("\"", "\\\""));
        Optional<String> verdict = NotebookJson.plainOutputs(cell).stream()
                .filter(Outputs::isVerdict)
                .findFirst();
        if (isJudgedAsItIs && verdict.isPresent()) {
            return !verdict.get().startsWith(Outputs.NOT_STARTED);
        }
        return !CheckLine.masked(source(cell)).contains(TODO)
                && start.map(text -> !Outputs.bare(text).equals(code)).orElse(!startsWorking);
    }

    private static Optional<CheckLine> checkOf(JsonObject cell) {
        return CheckLine.in(CheckLine.masked(isCode(cell) ? source(cell) : "")).stream()
                .findFirst();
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
