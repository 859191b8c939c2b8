package argand.plot;

import argand.internal.check.Require;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** The columns of a chart, copied, since a table can change. Either {@code names} or {@code xs} is empty. */
final class ChartData {
    enum Style {
        LINES,
        DOTS,
        BARS
    }

    /** Longer lines, and more bars, are thinned to this: several rows to each pixel across. */
    private static final int MAX_JOINED_ROWS = 4_000;

    private static final int MAX_NAMED_BARS = 200;

    final Style style;
    final String xName;
    final List<String> names;
    final double[] xs;
    final Map<String, double[]> series = new LinkedHashMap<>();
    final String warning;
    /** Every row, for a fitted line, since {@code xs} and {@code series} may be thinned. */
    private final double[] allXs;

    private final double[] allFirstYs;

    ChartData(Style style, Table table, String x, String... ys) {
        int rows = Require.between(
                "the number of rows", Require.given("the table", table).rowCount(), 1, 200_000);
        Require.between("the number of columns to chart", ys.length, 1, Sheet.SERIES.size());
        this.style = style;
        xName = x;
        for (String y : ys) {
            series.put(y, numbers(column(table, y)));
        }
        allFirstYs = series.values().iterator().next();
        Column<?> across = column(table, x);
        if (style == Style.BARS && !(across instanceof NumericColumn)) {
            names = IntStream.range(0, Math.min(rows, MAX_NAMED_BARS))
                    .mapToObj(across::getString)
                    .toList();
            xs = new double[0];
            allXs = xs;
            series.replaceAll((name, values) -> Arrays.copyOf(values, names.size()));
            warning = rows > names.size() ? "Only the first " + names.size() + " of " + rows + " rows are shown." : "";
            return;
        }
        names = List.of();
        double[] all = numbers(across);
        allXs = all;
        boolean thinned = style != Style.DOTS && rows > MAX_JOINED_ROWS;
        boolean sorted = IntStream.range(1, rows).allMatch(i -> all[i - 1] <= all[i])
                || IntStream.range(1, rows).allMatch(i -> all[i - 1] >= all[i]);
        xs = thinned ? sampled(all) : all;
        if (thinned) {
            series.replaceAll((name, values) -> sorted ? extremes(values) : sampled(values));
        }
        warning = thinned && !sorted
                ? "Only " + MAX_JOINED_ROWS + " of the " + rows + " rows are shown. Chart.dots shows them all."
                : "";
    }

    long shapes() {
        return style == Style.DOTS ? (long) xs.length * series.size() : 0;
    }

    /** The least-squares line through the first series, as the axes show it: on a log axis, through the logarithms. */
    SimpleRegression fit(ChartOptions axes) {
        SimpleRegression line = new SimpleRegression();
        for (int row = 0; row < allXs.length; row++) {
            double x = axes.logX ? StrictMath.log10(allXs[row]) : allXs[row];
            double y = axes.logY ? StrictMath.log10(allFirstYs[row]) : allFirstYs[row];
            if (Double.isFinite(x) && Double.isFinite(y)) {
                line.addData(x, y);
            }
        }
        if (!(line.getXSumSquares() > 0)) {
            throw new IllegalStateException("a fitted line needs rows at two or more different numbers across"
                    + (axes.logX || axes.logY ? "; on a log axis, only those above 0 count" : ""));
        }
        return line;
    }

    private static double[] sampled(double[] values) {
        return IntStream.range(0, MAX_JOINED_ROWS)
                .mapToDouble(i -> values[(int) (i * (values.length - 1L) / (MAX_JOINED_ROWS - 1))])
                .toArray();
    }

    /** The least and the greatest of each stretch of rows, so that no spike is lost. */
    private static double[] extremes(double[] values) {
        double[] kept = new double[MAX_JOINED_ROWS];
        for (int i = 0; i < kept.length; i += 2) {
            DoubleSummaryStatistics stretch = Arrays.stream(
                            values, (int) ((long) i * values.length / kept.length), (int)
                                    ((i + 2L) * values.length / kept.length))
                    .filter(Double::isFinite)
                    .summaryStatistics();
            kept[i] = stretch.getMin();
            kept[i + 1] = stretch.getMax();
        }
        return kept;
    }

    private static Column<?> column(Table table, String name) {
        if (!table.containsColumn(Require.given("the column's name", name))) {
            throw new IllegalArgumentException(
                    "the table has no column \"" + name + "\"; it has " + table.columnNames());
        }
        return table.column(name);
    }

    private static double[] numbers(Column<?> column) {
        if (column instanceof NumericColumn<?> numbers) {
            return numbers.asDoubleArray();
        }
        throw new IllegalArgumentException("the column \"" + column.name() + "\" must hold numbers, but holds text");
    }
}
