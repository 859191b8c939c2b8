package argand.jupyter;

import argand.internal.Digits;
import argand.internal.Html;
import java.util.ArrayList;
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

/** A table as HTML and as text: numbers to seven digits, and only the two ends of a long one. */
final class TableDisplay {
    private static final int MOST_ROWS = 20;
    private static final int ROWS_AT_EACH_END = 5;

    private TableDisplay() {}

    static Map<String, Object> bundle(Table table) {
        List<List<String>> rows = visibleRows(table);
        String name = Objects.requireNonNullElse(table.name(), "");
        String length = table.rowCount() > MOST_ROWS ? Digits.grouped(table.rowCount()) + " rows" : "";
        String title = name.isEmpty() || length.isEmpty() ? name + length : name + " (" + length + ")";

        StringBuilder html =
                new StringBuilder("<table style=\"margin-left:0;margin-bottom:4px;font-size:13px\"><thead>");
        html.append(htmlRow(table, table.columnNames(), "th")).append("</thead><tbody>");
        rows.forEach(row -> html.append(htmlRow(table, row, "td")));
        html.append("</tbody></table><div style=\"font-size:13px\">")
                .append(Html.text(title))
                .append("</div>");

        String text = Stream.concat(Stream.of(table.columnNames()), rows.stream())
                .map(row -> String.join("\t", row))
                .collect(Collectors.joining("\n", "", title.isEmpty() ? "" : "\n" + title));
        return Map.of("text/html", html.toString(), "text/plain", text);
    }

    private static List<List<String>> visibleRows(Table table) {
        List<List<String>> rows = new ArrayList<>();
        int count = table.rowCount();
        for (int row = 0; row < count; row++) {
            if (count > MOST_ROWS && row == ROWS_AT_EACH_END) {
                rows.add(Collections.nCopies(table.columnCount(), "…"));
                row = count - ROWS_AT_EACH_END;
            }
            int shown = row;
            rows.add(table.columns().stream().map(column -> cell(column, shown)).toList());
        }
        return rows;
    }

    private static String cell(Column<?> column, int row) {
        return column instanceof DoubleColumn || column instanceof tech.tablesaw.api.FloatColumn
                ? Digits.rounded(((NumericColumn<?>) column).getDouble(row), 7)
                : column.getString(row);
    }

    private static String htmlRow(Table table, List<String> cells, String tag) {
        return IntStream.range(0, cells.size())
                .mapToObj(i -> "<" + tag + " style=\"padding:3px 12px;text-align:"
                        + (table.column(i) instanceof NumericColumn ? "right" : "left") + "\">"
                        + Html.text(cells.get(i)) + "</" + tag + ">")
                .collect(Collectors.joining("", "<tr>", "</tr>"));
    }
}
