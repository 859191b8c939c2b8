package argand.exercise;

import argand.internal.trace.Call;
import argand.internal.trace.Line;
import argand.internal.trace.Row;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Puts the loop of a teacher's solution beside the learner's. The two may be written differently, so it claims only that values differ. */
final class SolutionComparison {
    private static final int MOST_COLUMNS = 3;

    /** A learner's column and the solution's that it stands for, with the number of rows in which they agree at first. */
    private record Pair(String theirs, String solutions, int agreeing) {}

    private SolutionComparison() {}

    /** Also puts the solution's variables and the mark into the table. */
    static LoopClue of(Call call, Call solution, LoopTable table) {
        List<String> compared = solution.columns().stream()
                .filter(column -> solution.isCarried(column) && solution.changes(column))
                .sorted(Comparator.comparing(column -> !column.equals(solution.returned())))
                .limit(MOST_COLUMNS)
                .toList();
        List<Pair> pairs = compared.stream()
                .flatMap(column -> partnerOf(column, call, solution).stream())
                .toList();
        // Loops that have nothing in common do the job in different ways.
        if (pairs.stream().allMatch(pair -> pair.agreeing == 0) && turnsOf(call) != turnsOf(solution)) {
            return LoopClue.NONE;
        }
        int shared = Math.min(call.rows().size(), solution.rows().size());
        for (String column : compared) {
            table.addColumn(headingOf(column), shared, row -> Row.text(valueOf(solution, row, column)));
        }
        Optional<Pair> first = pairs.stream()
                .filter(pair -> pair.agreeing < shared
                        && !call.rows().get(pair.agreeing).isEnd()
                        && !solution.rows().get(pair.agreeing).isEnd())
                .min(Comparator.comparingInt(Pair::agreeing));
        if (first.isPresent()) {
            Pair pair = first.get();
            Row row = call.rows().get(pair.agreeing);
            table.show(List.of(pair.theirs));
            table.mark(pair.agreeing, List.of(pair.theirs, headingOf(pair.solutions)));
            String words = "The marked row is the first in which your " + pair.theirs + " differs from the solution's ";
            // What a turn works out depends on where the loop began.
            return new LoopClue(words + pair.solutions + ".")
                    .at(row.linesThatSet(pair.theirs))
                    .at(pair.agreeing == 1 ? row.loop() : Line.NONE);
        }
        table.mark(
                shared - 1, compared.stream().map(SolutionComparison::headingOf).toList());
        String words = "The solution's loop ends after iteration " + turnsOf(solution) + ", and yours does not.";
        boolean shows = turnsOf(call) != turnsOf(solution) && !call.hasSeveralLoops() && !solution.hasSeveralLoops();
        return shows ? new LoopClue(words).at(call.tests()) : LoopClue.NONE;
    }

    /** Many variables start at 0, so agreeing only there is not enough, unless both have one name or both are the result. */
    private static Optional<Pair> partnerOf(String column, Call call, Call solution) {
        Predicate<Pair> isTheResult = pair -> column.equals(solution.returned()) && pair.theirs.equals(call.returned());
        return call.columns().stream()
                .filter(call::isCarried)
                .map(theirs -> new Pair(theirs, column, agreeing(call, theirs, solution, column)))
                .filter(pair -> isTheResult.test(pair) || pair.agreeing >= (pair.theirs.equals(column) ? 1 : 2))
                .max(Comparator.comparing(isTheResult::test).thenComparingInt(Pair::agreeing));
    }

    private static int agreeing(Call call, String theirs, Call solution, String solutions) {
        int rows = 0;
        while (rows < Math.min(call.rows().size(), solution.rows().size())
                && Answers.same(valueOf(call, rows, theirs), valueOf(solution, rows, solutions))) {
            rows++;
        }
        return rows;
    }

    /** An {@code int} and a {@code long} can hold the same number. */
    private static Object valueOf(Call call, int row, String column) {
        Object value = call.rows().get(row).values().getOrDefault(column, "");
        return value instanceof Integer whole ? (Object) whole.longValue() : value;
    }

    private static long turnsOf(Call call) {
        return call.rows().stream().mapToInt(Row::turn).max().orElse(0);
    }

    private static String headingOf(String column) {
        return "solution's " + column;
    }
}
