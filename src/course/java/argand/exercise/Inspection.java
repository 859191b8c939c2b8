package argand.exercise;

import argand.Complex;
import argand.internal.progress.Layout;
import argand.internal.trace.Call;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;

/**
 * A second look at the one input that a verdict names, with the learner's loop or formula recorded.
 *
 * @param text what was seen, and the table
 * @param foundCause whether it shows where a counting loop left the right orbit
 */
record Inspection(String text, boolean foundCause) {
    private static final int MOST_ROWS = 9;

    private Inspection(String... paragraphs) {
        this(Layout.paragraphs(paragraphs), false);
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
        if (!GuardedRun.canTrace()) {
            return new Inspection(right.map(RightOrbit::table).orElse(""));
        }
        GuardedRun<?> run = GuardedRun.traced(answer);
        Optional<?> again = run.result();
        if (result.isPresent() && again.isPresent() && differ(result.get(), again.get())) {
            String words = "Given that input again, it gave " + Answers.brief(again.get())
                    + ". Does it use a variable from outside the method, which keeps its value from one call to the next?";
            return new Inspection(words, true);
        }
        Optional<Call> loop = run.trace().call();
        List<Call> formulas = run.trace().formulas();
        if (right.isEmpty() && !formulas.isEmpty() && (loop.isEmpty() || !working.isEmpty())) {
            var named = working.isEmpty()
                    ? new FormulaLines(GuardedRun.traced(solution).trace().formulas()).byName()
                    : working;
            return new Inspection(new FormulaLines(formulas).comparedWith(named));
        } else if (loop.isEmpty()) {
            return right.map(orbit -> new Inspection("No loop of yours ran for that input.", orbit.table()))
                    .orElse(new Inspection());
        }
        Call call = loop.get();
        LoopTable table = new LoopTable(call);
        LoopClue clue = right.isPresent()
                ? OrbitComparison.of(call, right.get(), result, table)
                : GuardedRun.traced(solution)
                        .trace()
                        .call()
                        .map(solved -> SolutionComparison.of(call, solved, table))
                        .orElse(LoopClue.NONE);
        if (call.shape() == Call.Shape.ONE_TURN) {
            String words =
                    "Your loop can never reach a second iteration: every way through its body ends in a return or a break.";
            clue = new LoopClue(words).at(call.rows().get(0).loop(), call.returnLine());
        }
        String heading = "Your loop, for that input" + (run.wasCutOff() ? ", as far as it was followed:" : ":");
        String text = Layout.paragraphs(clue.words().isEmpty() ? heading : clue.text(), table.text(MOST_ROWS));
        return new Inspection(text, right.isPresent() && !clue.lines().isEmpty());
    }

    /** An object of a class with no {@code equals} differs from every other, which shows nothing. */
    private static boolean differ(Object first, Object second) {
        return (first instanceof Number || first instanceof Complex || first instanceof Boolean)
                && !Answers.same(first, second);
    }
}
