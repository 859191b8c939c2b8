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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds where a learner's counting loop first leaves the right one: in its start, a step, its counter, its end, or what it returns. Each is
 * judged from the recorded values alone, so a second mistake does not hide the first.
 */
final class OrbitComparison {
    private static final String LOOK_INSIDE = " Look inside this loop:";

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
        }
        String leftOver = "Your method changes " + String.join(" and ", call.leftOver())
                + ", declared outside it. So each call starts from what the last one left there.";
        return comparison
                .flatMap(found -> found.wrongStep()
                        .or(found::wrongCounter)
                        .or(() -> result.isPresent() ? found.earlyEnd() : Optional.empty())
                        .or(() -> found.lateEnd(result.isPresent()))
                        .or(() -> result.map(found::wrongResult)))
                .orElse(call.leftOver().isEmpty() ? LoopClue.NONE : new LoopClue(leftOver));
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
                        i == 0 ? new LoopClue(words).at(linesThatSet(row, wrong)) : explainStep(i, wrong, words));
            }
        }
        return Optional.empty();
    }

    private LoopClue explainStep(int index, List<String> wrong, String values) {
        Row row = rows.get(index);
        List<String> stuck =
                wrong.stream().filter(column -> !isSet(column, row)).toList();
        String names = String.join(" or ", stuck);
        if (call.shape() == Call.Shape.RECURSION) {
            return new LoopClue(knownStep(), values, List.of()).at(call.returnLine());
        } else if (index > 1 && z.columns().stream().noneMatch(call::isCarried)) {
            String why =
                    " Nothing carries the orbit from one iteration to the next: a variable that is declared inside a loop starts afresh each time.";
            return new LoopClue(values + why + LOOK_INSIDE).at(row.loop());
        } else if (stuck.isEmpty()) {
            return new LoopClue(knownStep(), values, List.of()).at(linesThatSet(row, wrong));
        } else if (stuck.stream().allMatch(call::changes)) {
            return new LoopClue(values + " That iteration left out the step that changes " + names + ".")
                    .at(call.tests());
        }
        Complex expected = right.after(index + z.head());
        List<String> holders = row.values().keySet().stream()
                .filter(column ->
                        !row.linesThatSet(column).isEmpty() && !z.columns().contains(column))
                .filter(column -> row.values().get(column) instanceof Complex other
                        ? OrbitVariables.near(other, expected)
                        : stuck.stream().anyMatch(part -> holds(row, column, z.partOf(part, expected))))
                .toList();
        if (holders.isEmpty()) {
            String why = " Nothing inside the loop gives " + names + " a new value, for this input.";
            return new LoopClue(values + why + LOOK_INSIDE).at(row.loop());
        }
        String why = " The right value goes into " + String.join(" and ", holders) + ", but never into " + names + ".";
        return new LoopClue(values + why).at(linesThatSet(row, holders));
    }

    /** The one known wrong step that gives all the recorded values. Round numbers fit too many, so there must be an odd one, or many. */
    private String knownStep() {
        List<Complex> orbit = rows.stream()
                .limit(looksAhead ? rows.size() - 1 : rows.size())
                .flatMap(row -> z.valueIn(row).stream())
                .takeWhile(value -> value.abs() < 1e6)
                .toList();
        List<String> fitting = Loops.WRONG_STEPS.stream()
                .filter(wrong -> IntStream.range(1, orbit.size())
                        .allMatch(i -> OrbitVariables.near(
                                orbit.get(i), wrong.function().apply(orbit.get(i - 1), right.c()))))
                .map(Problem.WrongAnswer::message)
                .distinct()
                .toList();
        boolean isTelling = isOdd(right.c())
                && orbit.stream()
                        .limit(Math.max(0, orbit.size() - 1))
                        .anyMatch(from -> !from.equals(right.c())
                                && (isOdd(from) || (orbit.size() > 4 && from.re() * from.im() != 0)));
        return isTelling && fitting.size() == 1 ? fitting.get(0) : "";
    }

    private Optional<LoopClue> wrongCounter() {
        List<String> whole = call.columns().stream()
                .filter(column ->
                        rows.get(0).values().get(column) instanceof Number number && number.doubleValue() % 1 == 0)
                .filter(column -> !z.columns().contains(column) && (!call.isInput(column) || call.changes(column)))
                .toList();
        int last = lastShared() - (rows.get(lastShared()).isEnd() ? 1 : 0);
        int counted = whole.stream()
                .mapToInt(column -> turnsCountedBy(column, last))
                .max()
                .orElse(0);
        if (counted >= last || call.shape() == Call.Shape.RECURSION) {
            return Optional.empty();
        }
        List<String> counters = whole.stream()
                .filter(column -> !(rows.get(0).values().get(column) instanceof Double))
                .toList();
        Row row = rows.get(counted + 1);
        table.mark(counted + 1, counters);
        List<Line> lines = linesThatSet(row, counters);
        String seen = counters.stream()
                .map(column -> column
                        + (call.changes(column)
                                ? " is " + textOf(row, column) + " after " + iterations(counted + 1)
                                : " stays at " + textOf(row, column)))
                .collect(Collectors.joining(", and "));
        String words = "Your orbit is right, but no variable goes up by 1 at each iteration, to count them"
                + (seen.isEmpty() ? "." : ": " + seen + ".");
        return Optional.of(
                lines.isEmpty() ? new LoopClue(words + LOOK_INSIDE).at(row.loop()) : new LoopClue(words).at(lines));
    }

    private int turnsCountedBy(String column, int most) {
        int turns = 0;
        while (turns < most
                && rows.get(turns).values().get(column) instanceof Number before
                && rows.get(turns + 1).values().get(column) instanceof Number after
                && Math.abs(after.doubleValue() - before.doubleValue()) == 1) {
            turns++;
        }
        return turns;
    }

    private Optional<LoopClue> earlyEnd() {
        if (steps() >= right.count()) {
            return Optional.empty();
        }
        table.mark(rows.size() - 1, List.of(RightOrbit.HEADING));
        Line exit = call.lastTest();
        boolean isNextToTest = Math.abs(call.returnLine().number() - exit.number()) == 1;
        String words =
                "Your loop ends " + (steps() == 0 ? "before its first iteration" : "after " + iterations(steps()))
                        + ". It should go on: the modulus is only "
                        + Row.text(right.after(steps()).abs()) + ", and the limit is not reached.";
        if (steps() == 0 && exit.text().contains("while")) {
            words += " The test of a while says when to go on, not when to stop.";
        }
        return Optional.of(new LoopClue(words)
                .at(exit, isNextToTest ? call.returnLine() : exit)
                .at(startOfCounters(steps() + 1 >= right.limit())));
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
        if (!looksAtChange(!right.escapes())) {
            words += " No test of yours looks at the "
                    + (right.escapes() ? "newest z." : "number of iterations so far.");
        }
        return Optional.of(new LoopClue(words)
                .at(call.tests())
                .at(rows.get(0).loop())
                .at(startOfCounters(!right.escapes() && finished))
                .at(startOfOrbit()));
    }

    /** Whether a test in the loop names a variable that changes: one that could be a counter, or else one that could follow the orbit. */
    private boolean looksAtChange(boolean isCounter) {
        return call.columns().stream()
                .filter(call::changes)
                .filter(column -> isCounter
                        ? !z.columns().contains(column)
                        : !(rows.get(0).values().get(column) instanceof Integer))
                .anyMatch(column -> call.tests().stream()
                        .anyMatch(line -> List.of(line.text().split("\\W+")).contains(Row.variableOf(column))));
    }

    private LoopClue wrongResult(Object result) {
        String name = call.returned();
        String words = "Your orbit is right, and it ends after " + iterations(right.count()) + ", as it should"
                + (z.head() == 0 ? "" : " (the first of them comes before your loop)") + ". But your method returns ";
        List<Line> lines = new ArrayList<>(startOfOrbit());
        if (call.columns().contains(name) && call.shape() != Call.Shape.RECURSION) {
            table.show(List.of(name));
            table.mark(call.rows().size() - 1, List.of(name));
            call.rows().forEach(row -> lines.addAll(row.linesThatSet(name)));
            words += name + ", which is " + Answers.show(result) + ".";
            if (!call.isInput(name) && rows.get(0).values().containsKey(name)) {
                words += " It starts at " + textOf(rows.get(0), name)
                        + (call.changes(name) ? "." : ", and never changes.");
            }
        } else {
            words += Answers.show(result) + ".";
        }
        if (z.head() > 0) {
            words += " Start the orbit at " + right.start() + ", so that your loop counts every iteration.";
        }
        return new LoopClue(words).at(call.returnLine()).at(lines);
    }

    /** A loop that meets its limit at the wrong time may have started its counter at the wrong number. */
    private List<Line> startOfCounters(boolean matters) {
        return call.columns().stream()
                .filter(column -> matters && rows.get(0).values().get(column) instanceof Integer n && n != z.head())
                .flatMap(column -> rows.get(0).linesThatSet(column).stream())
                .toList();
    }

    private List<Line> startOfOrbit() {
        return linesThatSet(rows.get(0), z.head() == 0 ? List.of() : z.columns());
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
                        .anyMatch(column -> !row.linesThatSet(column).isEmpty() && holds(row, column, part)));
    }

    private static boolean holds(Row row, String column, double part) {
        return row.values().get(column) instanceof Complex z
                ? OrbitVariables.near(z.re(), part) || OrbitVariables.near(z.im(), part)
                : row.values().get(column) instanceof Double number && OrbitVariables.near(number, part);
    }

    private static List<Line> linesThatSet(Row row, List<String> columns) {
        return columns.stream()
                .flatMap(column -> row.linesThatSet(column).stream())
                .toList();
    }

    private static String textOf(Row row, String column) {
        return Row.text(row.values().getOrDefault(column, ""));
    }

    private static boolean isOdd(Complex number) {
        return number.re() != 0 && number.im() != 0 && Math.abs(number.re()) != Math.abs(number.im());
    }

    private static String iterations(int number) {
        return number + (number == 1 ? " iteration" : " iterations");
    }
}
