package argand.exercise;

import argand.Complex;
import argand.internal.trace.Call;
import argand.internal.trace.Line;
import argand.internal.trace.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds where a learner's counting loop first leaves the right one: in its start, a step, its end, or what it returns. Each is
 * judged from the recorded values alone, so a second mistake does not hide the first.
 */
final class OrbitComparison {

    private final Call call;
    private final RightOrbit right;
    private final OrbitVariables z;
    private final LoopTable table;
    /** The rows in which z has taken a step, after the row of the start. */
    private final List<Row> rows = new ArrayList<>();
    /** Whether the last step was worked out and tested, but never stored in z. */
    private boolean looksAhead;

    private OrbitComparison(Call call, RightOrbit right, OrbitVariables z, LoopTable table) {
        this.call = call;
        this.right = right;
        this.z = z;
        this.table = table;
        for (Row row : call.rows()) {
            if (!row.isEnd() || rows.isEmpty() || isStep(row)) {
                rows.add(row);
            } else if (holds(row, right.after(steps() + 1))) {
                looksAhead = true;
                rows.add(row);
            }
        }
        table.addColumn(RightOrbit.HEADING, rows.size(), row -> right.textAfter(row + z.head()));
        table.show(z.columns());
    }

    /** Also puts the right orbit and the mark into the table. {@code result} is empty if the code did not finish. */
    static LoopClue of(Call call, RightOrbit right, Optional<Object> result, LoopTable table) {
        table.addColumn(RightOrbit.HEADING, call.rows().size(), right::textAfter);
        Optional<OrbitComparison> comparison = OrbitVariables.in(call, right)
                .filter(z -> !call.hasSeveralLoops())
                .map(z -> new OrbitComparison(call, right, z, table));
        if (call.rows().get(0).isEnd()) {
            return new LoopClue("Your method returned before it reached its loop.").at(call.returnLine());
        } else if (OrbitVariables.in(call, right).isEmpty()) {
            return new LoopClue(
                    "No variable of your method follows the right orbit. If yours are declared outside it, each call starts from what the last one left there.");
        }
        return comparison
                .flatMap(found -> found.wrongStep()
                        .or(() -> result.isPresent() ? found.earlyEnd() : Optional.empty())
                        .or(() -> found.lateEnd(result.isPresent()))
                        .or(() -> result.map(found::wrongResult)))
                .orElse(LoopClue.NONE);
    }

    private int steps() {
        return rows.size() - 1 + z.head();
    }

    /** The index of the last row that the right orbit has too. */
    private int lastShared() {
        return Math.max(0, Math.min(rows.size() - 1, right.count() - z.head()));
    }

    private Optional<LoopClue> wrongStep() {
        for (int i = 0; i <= lastShared() && !(looksAhead && i == rows.size() - 1); i++) {
            Row row = rows.get(i);
            Complex expected = right.after(i + z.head());
            List<String> wrong = z.wrongIn(row, expected);
            if (!wrong.isEmpty()) {
                table.mark(i, wrong);
                String values = wrong.stream()
                        .map(column -> "your " + column + " is " + textOf(row, column) + ", but "
                                + z.rightValue(column, expected))
                        .collect(Collectors.joining("; and "));
                String words = (i == 0 ? "At the start" : "After " + iterations(i)) + ", " + values + ".";
                return Optional.of(
                        i == 0 ? new LoopClue(words).at(linesThatSet(row, wrong)) : explainStep(row, wrong, words));
            }
        }
        return Optional.empty();
    }

    private LoopClue explainStep(Row row, List<String> wrong, String values) {
        List<String> stuck =
                wrong.stream().filter(column -> !isSet(column, row)).toList();
        if (call.shape() == Call.Shape.RECURSION) {
            return new LoopClue(values).at(call.returnLine());
        } else if (z.columns().stream().noneMatch(call::isCarried)) {
            return new LoopClue(values + " A variable that is declared inside a loop starts afresh each time.")
                    .at(linesThatSet(row, wrong));
        }
        String why = " That iteration gave " + String.join(" and ", stuck) + " no new value. Look inside this loop:";
        return stuck.isEmpty()
                ? new LoopClue(values).at(linesThatSet(row, wrong))
                : new LoopClue(values + why).at(row.loop());
    }

    private Optional<LoopClue> earlyEnd() {
        if (steps() >= right.count()) {
            return Optional.empty();
        }
        table.mark(rows.size() - 1, List.of(RightOrbit.HEADING));
        Line exit = call.lastTest();
        String words =
                "Your loop ends " + (steps() == 0 ? "before its first iteration" : "after " + iterations(steps()))
                        + ". It should go on: the modulus is only "
                        + Row.text(right.after(steps()).abs()) + ", and the limit is not reached.";
        if (steps() == 0 && exit.text().contains("while")) {
            words += " The test of a while says when to go on, not when to stop.";
        }
        return Optional.of(new LoopClue(words).at(exit));
    }

    private Optional<LoopClue> lateEnd(boolean finished) {
        int count = right.count();
        // A loop may run on to the limit, so long as it takes no more steps.
        boolean rests = finished && rows.stream().skip(lastShared() + 1L).noneMatch(this::isStep) && z.head() <= count;
        if (steps() <= count || (rests && !looksAhead)) {
            return Optional.empty();
        }
        table.mark(lastShared(), List.of(RightOrbit.HEADING));
        String reason = right.escapes()
                ? " the modulus is " + Row.text(right.after(count).abs()) + ", so the orbit has escaped"
                : " the limit is reached";
        String words = (count == 0 ? "At the start" : "After " + iterations(count)) + reason
                + ", but your code goes on to another iteration.";
        if (call.tests().stream().anyMatch(line -> line.text().matches("[^!]*\\b(while|for)\\s*\\([^!{]*\\|\\|.*"))) {
            words += " It may go on only while both tests hold: that is &&, and not ||.";
        }
        return Optional.of(new LoopClue(words).at(call.tests()).at(rows.get(0).loop()));
    }

    private LoopClue wrongResult(Object result) {
        String name = call.returned();
        String words = "Your orbit is right, and it ends after " + iterations(right.count()) + ", as it should"
                + (z.head() == 0 ? "" : " (the first of them comes before your loop)") + ". But your method returns ";
        List<Line> lines = new ArrayList<>(linesThatSet(rows.get(0), z.head() == 0 ? List.of() : z.columns()));
        if (call.columns().contains(name) && call.shape() != Call.Shape.RECURSION) {
            table.show(List.of(name));
            table.mark(call.rows().size() - 1, List.of(name));
            call.rows().forEach(row -> lines.addAll(row.linesThatSet(name)));
            words += name + ", which is " + Answers.show(result) + ".";
        } else {
            words += Answers.show(result) + ".";
        }
        if (z.head() > 0) {
            words += " Start the orbit at " + right.start() + ", so that your loop counts every iteration.";
        }
        return new LoopClue(words).at(call.returnLine()).at(lines);
    }

    private boolean isStep(Row row) {
        return z.columns().stream().allMatch(column -> isSet(column, row));
    }

    /** Whether a variable has been set since the row above. A field of an object shows that only by its new value. */
    private boolean isSet(String column, Row row) {
        Row before = call.rows().get(call.rows().lastIndexOf(row) - 1);
        return !row.linesThatSet(column).isEmpty()
                || !Objects.equals(row.values().get(column), before.values().get(column));
    }

    /** Whether the variables that were just set have both parts of a number between them. */
    private static boolean holds(Row row, Complex number) {
        return Stream.of(number.re(), number.im())
                .allMatch(part -> row.values().keySet().stream()
                        .anyMatch(column -> !row.linesThatSet(column).isEmpty()
                                && row.values().get(column) instanceof Double value
                                && OrbitVariables.near(value, part)));
    }

    private static List<Line> linesThatSet(Row row, List<String> columns) {
        return columns.stream()
                .flatMap(column -> row.linesThatSet(column).stream())
                .toList();
    }

    private static String textOf(Row row, String column) {
        return Row.text(row.values().getOrDefault(column, ""));
    }

    private static String iterations(int number) {
        return number + (number == 1 ? " iteration" : " iterations");
    }
}
