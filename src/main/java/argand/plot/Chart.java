package argand.plot;

import argand.Picture;
import argand.internal.Require;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.TreeMap;
import tech.tablesaw.api.Table;

/**
 * A chart of a table's columns.
 *
 * <pre>{@code
 * Chart.lines(Tables.orbit(orbit), "n", "|z|")
 * Chart.bars(Tables.histogram(escapes), "count", "pixels").logScale()
 * }</pre>
 */
public final class Chart implements Drawing {
    private final ChartData data;
    private final boolean logScale;
    private final Map<Double, String> levels;
    private final Sheet sheet;

    private Chart(ChartData data, boolean logScale, Map<Double, String> levels, Sheet sheet) {
        this.data = data;
        this.logScale = logScale;
        this.levels = levels;
        this.sheet = sheet;
    }

    /** One line for each column of numbers in {@code ys}, against the column {@code x}. */
    public static Chart lines(Table table, String x, String... ys) {
        return of(ChartData.of(ChartData.Style.LINES, table, x, ys));
    }

    /** One dot for each row. */
    public static Chart dots(Table table, String x, String... ys) {
        return of(ChartData.of(ChartData.Style.DOTS, table, x, ys));
    }

    /** One bar for each row: upright if {@code x} holds numbers, and across with its name if it holds text. */
    public static Chart bars(Table table, String x, String y) {
        return of(ChartData.of(ChartData.Style.BARS, table, x, y));
    }

    private static Chart of(ChartData data) {
        int rows = data.names().isEmpty()
                ? 300
                : Math.min(2000, 70 + 34 * data.names().size());
        String alt = "A chart of " + String.join(" and ", data.series().keySet()) + " against " + data.xName();
        return new Chart(data, false, Map.of(), new Sheet(600, rows, "", alt));
    }

    /** Makes equal steps along the value axis stand for equal factors. Values of 0 or less are left out. */
    public Chart logScale() {
        return new Chart(data, true, levels, sheet);
    }

    /** Adds a dashed line at a value, to compare with. */
    public Chart level(double value, String label) {
        Map<Double, String> more = new TreeMap<>(levels);
        more.put(Require.within("the level", value, -1e300, 1e300), Require.given("the label", label));
        return new Chart(data, logScale, more, sheet);
    }

    public Chart pixels(int columns, int rows) {
        return new Chart(data, logScale, levels, new Sheet(columns, rows, sheet.caption(), sheet.alt()));
    }

    public Chart caption(String text) {
        return new Chart(data, logScale, levels, sheet.withCaption(text));
    }

    /** The words for a reader who cannot see the chart. */
    public Chart alt(String text) {
        return new Chart(data, logScale, levels, sheet.withAlt(text));
    }

    @Override
    public String toSvg() {
        return sheet.svg(this::paint);
    }

    @Override
    public Picture picture(int density) {
        return sheet.picture(density, this::paint);
    }

    private void paint(Graphics2D g) {
        new ChartStyle(data, logScale, levels)
                .chart()
                .draw(g, new Rectangle2D.Double(0, 0, sheet.columns(), sheet.rows()));
    }

    @Override
    public String toString() {
        return sheet.toString();
    }
}
