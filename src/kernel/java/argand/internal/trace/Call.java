package argand.internal.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one call of a learner's method did. A method that calls itself, and has no loop, counts each call as a turn. */
public final class Call {
    /** How a method repeats itself. */
    public enum Shape {
        LOOP,
        RECURSION,
        /** It has a {@code while} or {@code for} that always ends in its first turn, so the compiler left out the jump back. */
        ONE_TURN,
        /** It does not repeat. */
        FORMULA
    }

    /** A variable that a formula set, or what a call or a division inside it gave. */
    public record Value(Line line, String name, Object value) {}

    /** Beyond these, only the last few rows are kept. */
    private static final int FIRST_ROWS = 400;

    private static final int LAST_ROWS = 3;
    private static final int MOST_VALUES = 30;

    final String method;
    final int depth;
    int callsOfItself;

    private final Shape shape;
    private final Map<String, @Nullable Object> variables = new LinkedHashMap<>();
    private final Map<String, List<Line>> setOn = new HashMap<>();
    private final Map<String, Line> lastSetOn = new HashMap<>();
    private final Set<String> inputs = new HashSet<>();
    private final Set<String> carried = new HashSet<>();
    private final Map<Line, Integer> turnsOfLoops = new LinkedHashMap<>();
    private final Set<Line> tests = new LinkedHashSet<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Value> workedOut = new ArrayList<>();
    private int rowCount;
    private Line lastTest = Line.NONE;
    private Line returnLine = Line.NONE;
    private String returned = "";

    Call(String method, Shape shape, int depth) {
        this.method = method;
        this.shape = shape;
        this.depth = depth;
    }

    public Shape shape() {
        return shape;
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** For a {@link Shape#FORMULA}, in the order that they were worked out. */
    public List<Value> workedOut() {
        return Collections.unmodifiableList(workedOut);
    }

    /** How many rows there would be if all were kept. */
    public int rowCount() {
        return rowCount;
    }

    /** Whether rows have been dropped just before this one. */
    public boolean followsGap(int index) {
        return index == FIRST_ROWS && rowCount > rows.size();
    }

    public boolean hasSeveralLoops() {
        return rows.stream()
                        .filter(row -> !row.isEnd())
                        .map(Row::loop)
                        .distinct()
                        .count()
                > 1;
    }

    public List<String> columns() {
        return rows.stream()
                .flatMap(row -> row.values().keySet().stream())
                .distinct()
                .toList();
    }

    /** Whether a column is of a parameter, or of a variable from outside the method. */
    public boolean isInput(String column) {
        return inputs.contains(Row.variableOf(column));
    }

    /** Whether it lasts from one turn to the next, unlike a variable that is declared inside the loop. */
    public boolean isCarried(String column) {
        return carried.contains(Row.variableOf(column));
    }

    public boolean changes(String column) {
        return rows.stream()
                        .map(row -> row.values().get(column))
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1;
    }

    /** The lines inside the loop on which a condition was tested. */
    public List<Line> tests() {
        return List.copyOf(tests);
    }

    public Line lastTest() {
        return lastTest;
    }

    public Line returnLine() {
        return returnLine;
    }

    /** The variable that was returned as it stood, or empty. */
    public String returned() {
        return returned;
    }

    void set(String name, @Nullable Object value, Line line, String copyOf) {
        variables.put(name, value);
        if (line.equals(Line.NONE)) {
            inputs.add(name);
            return;
        }
        if (shape == Shape.FORMULA && depth == 0 && workedOut.size() < MOST_VALUES) {
            Map<String, Object> parts = new LinkedHashMap<>();
            Snapshot.add(name, value, parts);
            parts.forEach((part, frozen) -> workedOut.add(new Value(line, part, frozen)));
        }
        List<Line> lines = setOn.computeIfAbsent(name, absent -> new ArrayList<>());
        // In "re = nextRe", the sum that matters is on the line that set nextRe.
        Stream.of(lastSetOn.getOrDefault(copyOf, line), line).forEach(source -> {
            if (!lines.contains(source)) {
                lines.add(source);
            }
        });
        lastSetOn.put(name, line);
    }

    void test(Line line) {
        tests.add(line);
        lastTest = line;
    }

    void turn(Line loop, List<String> inScope) {
        // An inner loop counts afresh in each turn of the loop around it.
        turnsOfLoops.keySet().removeIf(other -> other.number() > loop.number());
        int turn = turnsOfLoops.merge(loop, 0, (before, first) -> before + 1);
        addRow(turn, loop);
        carried.addAll(inScope);
        variables.keySet().retainAll(inScope);
    }

    void leave(Line line, String variable) {
        returnLine = line;
        returned = variable;
        if (shape == Shape.FORMULA) {
            return;
        }
        Map<String, Object> now = values();
        boolean hasNews =
                rows.isEmpty() || !rows.get(rows.size() - 1).values().entrySet().containsAll(now.entrySet());
        if (shape != Shape.RECURSION && (hasNews || !setOn.isEmpty())) {
            addRow(Row.END, line);
        }
    }

    private void addRow(int turn, Line loop) {
        if (rows.size() == FIRST_ROWS + LAST_ROWS) {
            rows.remove(FIRST_ROWS);
        }
        rows.add(new Row(turn, loop, values(), Map.copyOf(setOn)));
        rowCount++;
        setOn.clear();
    }

    private Map<String, Object> values() {
        Map<String, Object> values = new LinkedHashMap<>();
        variables.forEach((name, value) -> Snapshot.add(name, value, values));
        return values;
    }
}
