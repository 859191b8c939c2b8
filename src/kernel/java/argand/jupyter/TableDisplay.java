package argand.jupyter;

import argand.internal.text.Digits;
import argand.internal.text.Html;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** A table as HTML and as text: with decimal points lined up, and only the two ends of a long one. A fold has all its rows. */
final class TableDisplay {
    private static final int MAX_ROWS = 20;
    private static final int MAX_ROWS_IN_FOLD = 500;
    private static final int ROWS_AT_EACH_END = 5;
    private static final int MAX_PLACES = 6;

    private TableDisplay() {}

    static Map<String, Object> bundle(Table table) {
        List<List<String>> rows = visibleRows(table, MAX_ROWS);
        // tablesaw calls the summary of a table with no name " summary".
        String name = Objects.requireNonNullElse(table.name(), "").replaceFirst("^ summary$", "");
        String length = table.rowCount() > MAX_ROWS ? Digits.grouped(table.rowCount()) + " rows" : "";
        String title = name.isEmpty() || length.isEmpty() ? name + length : name + " (" + length + ")";

        String html = html(table, rows) + "<div style=\"font-size:13px\">" + Html.text(title) + "</div>";
        if (table.rowCount() > MAX_ROWS && table.rowCount() <= MAX_ROWS_IN_FOLD) {
            html += "<details class=\"argand-whole\"><summary>All the rows</summary>"
                    + html(table, visibleRows(table, MAX_ROWS_IN_FOLD)) + "</details>";
        }
        String text = Stream.concat(Stream.of(table.columnNames()), rows.stream())
                .map(row -> String.join("\t", row))
                .collect(Collectors.joining("\n", "", title.isEmpty() ? "" : "\n" + title));
        return NoteDisplay.bundle(text, html);
    }

    private static String html(Table table, List<List<String>> rows) {
        return "<table style=\"margin-left:0;margin-bottom:4px;font-size:13px;font-variant-numeric:tabular-nums\"><thead>"
                + htmlRow(table, table.columnNames(), "th") + "</thead><tbody>"
                + rows.stream().map(row -> htmlRow(table, row, "td")).collect(Collectors.joining())
                + "</tbody></table>";
    }

    private static List<List<String>> visibleRows(Table table, int most) {
        int count = table.rowCount();
        int[] shown = IntStream.range(0, count)
                .filter(row -> count <= most || row < ROWS_AT_EACH_END || row >= count - ROWS_AT_EACH_END)
                .toArray();
        List<List<String>> columns =
                table.columns().stream().map(column -> cells(column, shown)).toList();
        List<List<String>> rows = IntStream.range(0, shown.length)
                .mapToObj(row -> columns.stream().map(column -> column.get(row)).toList())
                .collect(Collectors.toCollection(ArrayList::new));
        if (count > most) {
            rows.add(ROWS_AT_EACH_END, Collections.nCopies(table.columnCount(), "…"));
        }
        return rows;
    }

    private static List<String> cells(Column<?> column, int[] rows) {
        if (!(column instanceof DoubleColumn numbers)) {
            return Arrays.stream(rows).mapToObj(column::getString).toList();
        }
        List<Double> values = Arrays.stream(rows).mapToObj(numbers::getDouble).toList();
        if (!values.stream().allMatch(value -> value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9))) {
            return values.stream().map(value -> Digits.rounded(value, 5)).toList();
        }
        int needed = values.stream()
                .mapToInt(value -> Digits.shortest(value).scale())
                .max()
                .orElse(0);
        int places = Math.max(0, Math.min(MAX_PLACES, needed));
        return values.stream()
                .map(value -> Digits.shortest(value)
                        .setScale(places, RoundingMode.HALF_EVEN)
                        .toPlainString())
                .toList();
    }

    private static String htmlRow(Table table, List<String> cells, String tag) {
        return IntStream.range(0, cells.size())
                .mapToObj(i -> "<" + tag + " style=\"padding:3px 12px;text-align:"
                        + (table.column(i) instanceof NumericColumn ? "right" : "left") + "\">"
                        + Html.text(cells.get(i)) + "</" + tag + ">")
                .collect(Collectors.joining("", "<tr>", "</tr>"));
    }
}
