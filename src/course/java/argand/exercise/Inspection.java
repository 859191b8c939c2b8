package argand.exercise;

import argand.Complex;
import argand.internal.progress.Layout;
import argand.internal.trace.Call;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/**
 * A second look at the one input that a verdict names, with the learner's loop or formula recorded.
 *
 * @param name a known mistake that the trace proves, or empty
 * @param text what was seen, and the table
 * @param foundCause whether it shows where a counting loop left the right orbit
 */
record Inspection(String name, String text, boolean foundCause) {
    private static final int MOST_ROWS = 9;

    private Inspection(String... paragraphs) {
        this("", Layout.paragraphs(paragraphs), false);
    }

    /** For code that did not finish, and has no solution to be compared with. */
    static Inspection of(Callable<?> answer) {
        return of(answer, Optional.empty(), () -> "", Optional.empty(), Map.of());
    }

    /** {@code result} is what the answer gave the first time, if it gave anything. {@code working} has the values that the solution works out on its way, by name. */
    static Inspection of(
            Callable<?> answer,
            Optional<Object> result,
            Callable<?> solution,
            Optional<RightOrbit> right,
            Map<String, Object> working) {
        // Another kernel could not end an endless loop, and has nothing to see.
        if (!TracedRun.isPossible()) {
            return new Inspection(right.map(RightOrbit::table).orElse(""));
        }
        TracedRun run = TracedRun.quiet(answer);
        Optional<?> again = run.outcome().result();
        if (result.isPresent() && again.isPresent() && differ(result.get(), again.get())) {
            String words = "Given that input again, it gave " + Answers.brief(again.get())
                    + ". Does it use a variable from outside the method, which keeps its value from one call to the next?";
            return new Inspection("", words, true);
        } else if (right.isEmpty() && !run.formulas().isEmpty() && (run.call().isEmpty() || !working.isEmpty())) {
            TracedRun solved = TracedRun.quiet(solution);
            Map<String, Object> named = working.isEmpty() ? new FormulaLines(solved.formulas()).byName() : working;
            return new Inspection(new FormulaLines(run.formulas())
                    .comparedWith(named, result, solved.outcome().result()));
        } else if (run.call().isEmpty()) {
            return right.isEmpty()
                    ? new Inspection()
                    : new Inspection(
                            "No loop of yours ran for that input.", right.get().table());
        }
        Call call = run.call().get();
        LoopTable table = new LoopTable(call);
        LoopClue clue = right.isPresent()
                ? OrbitComparison.of(call, right.get(), result, table)
                : TracedRun.quiet(solution)
                        .call()
                        .map(solutions -> SolutionComparison.of(call, solutions, result.isPresent(), table))
                        .orElse(LoopClue.NONE);
        if (call.shape() == Call.Shape.ONE_TURN) {
            clue = LoopClue.of(
                    "Your loop can never reach a second iteration: every way through its body ends in a return or a break.",
                    Stream.of(call.rows().get(0).loop(), call.returnLine()));
        }
        String heading = "Your loop, for that input" + (run.wasCutOff() ? ", as far as it was followed:" : ":");
        String text = Layout.paragraphs(clue.words().isEmpty() ? heading : clue.text(), table.text(MOST_ROWS));
        return new Inspection(
                clue.name(), text, right.isPresent() && !clue.lines().isEmpty());
    }

    /** An object of a class with no {@code equals} differs from every other, which shows nothing. */
    private static boolean differ(Object first, Object second) {
        return (first instanceof Number || first instanceof Complex || first instanceof Boolean)
                && !Answers.same(first, second);
    }
}
