package argand.exercise;

import argand.internal.progress.Layout;
import argand.internal.text.Digits;
import argand.internal.trace.Call;
import argand.internal.trace.Row;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * A {@link Call} as a table in plain text, so that it reads anywhere. The kernel shows the same text as HTML; {@link Layout} has the signs that
 * both go by.
 */
final class LoopTable {
    private final Call call;
    private final Set<String> alwaysShown = new HashSet<>();
    private final Map<String, IntFunction<String>> beside = new LinkedHashMap<>();
    private final Set<String> markedColumns = new HashSet<>();
    private int markedRow = -1;

    LoopTable(Call call) {
        this.call = call;
    }

    /** Adds a column, which has a text for each of the first so many rows. */
    void addColumn(String heading, int rows, IntFunction<String> textOf) {
        beside.put(heading, row -> row < rows ? textOf.apply(row) : "");
    }

    /** An input that never changes has no column, unless this is called. */
    void show(Collection<String> columns) {
        alwaysShown.addAll(columns);
    }

    void mark(int row, Collection<String> columns) {
        markedRow = row;
        markedColumns.addAll(columns);
    }

    /** A table of more than {@code mostRows} keeps its first rows, its last, and those around the mark. */
    String text(int mostRows) {
        List<String> columns = call.columns().stream()
                .filter(column -> !call.isInput(column) || call.changes(column) || alwaysShown.contains(column))
                .toList();
        boolean severalLoops = call.hasSeveralLoops();
        List<List<String>> lines = new ArrayList<>();
        List<String> headings = new ArrayList<>(List.of(call.shape() == Call.Shape.RECURSION ? "call" : "iteration"));
        headings.addAll(columns);
        headings.addAll(beside.keySet());
        lines.add(headings);
        List<String> gap = Collections.nCopies(headings.size(), "…");
        for (int i = 0; i < call.rows().size(); i++) {
            boolean isShown = isShown(i, mostRows);
            if ((!isShown || call.followsGap(i)) && !lines.get(lines.size() - 1).equals(gap)) {
                lines.add(gap);
            }
            if (isShown) {
                lines.add(cellsOf(i, columns, severalLoops));
            }
        }
        return Layout.table(lines);
    }

    private boolean isShown(int row, int mostRows) {
        int count = call.rows().size();
        if (count <= mostRows) {
            return true;
        }
        return markedRow < 0
                ? row < mostRows - 3 || row >= count - 2
                : row < 3 || Math.abs(row - markedRow) <= 1 || (markedRow < 3 && row < 5);
    }

    private List<String> cellsOf(int index, List<String> columns, boolean severalLoops) {
        Row row = call.rows().get(index);
        List<String> cells = new ArrayList<>(List.of(labelOf(row, severalLoops)));
        for (String column : columns) {
            Object value = row.values().get(column);
            cells.add(cellOf(index, column, value == null ? "" : Row.text(value)));
        }
        beside.forEach((heading, textOf) -> cells.add(cellOf(index, heading, textOf.apply(index))));
        return cells;
    }

    private String cellOf(int row, String column, String text) {
        return (row == markedRow && markedColumns.contains(column) ? Layout.MARK : "") + Layout.plain(text);
    }

    private String labelOf(Row row, boolean severalLoops) {
        if (row.isEnd()) {
            return "end";
        } else if (call.shape() == Call.Shape.RECURSION) {
            return String.valueOf(row.turn() + 1);
        }
        return (severalLoops ? "line " + row.loop().number() + ": " : "")
                + (row.turn() == 0 ? "start" : "after " + Digits.grouped(row.turn()));
    }
}
