package argand.plot;

import argand.Picture;
import argand.internal.check.Require;
import argand.internal.collect.GrowingList;
import argand.internal.image.Lettering;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import tech.tablesaw.api.Table;

/**
 * A chart of a table's columns.
 *
 * <pre>{@code
 * Chart.lines(Tables.orbit(orbit), "n", "|z|")
 * Chart.bars(Tables.histogram(escapes), "count", "pixels").logScale()
 * Chart.dots(table, "size", "boxes").logX().logScale().fitLine()
 * }</pre>
 */
public final class Chart implements Drawing {
    private final ChartData data;
    private final GrowingList<Consumer<ChartOptions>> steps;
    private final Sheet sheet;

    private Chart(ChartData data, GrowingList<Consumer<ChartOptions>> steps, Sheet sheet) {
        this.data = data;
        this.steps = steps;
        this.sheet = sheet;
    }

    /**
     * A line chart, with one line for each column named in {@code ys}.
     *
     * @param table the table that holds the numbers
     * @param x the name of the column that goes across
     * @param ys the names of the columns that go up
     * @throws IllegalArgumentException if the table has no rows or more than 200,000, a column is missing or does not
     *     hold numbers, or there are not 1 to 6 names in {@code ys}
     */
    public static Chart lines(Table table, String x, String... ys) {
        return of(new ChartData(ChartData.Style.LINES, table, x, ys));
    }

    /**
     * A chart of dots, with one for each row of each column named in {@code ys}.
     *
     * @param table the table that holds the numbers
     * @param x the name of the column that goes across
     * @param ys the names of the columns that go up
     * @throws IllegalArgumentException if the table has no rows or more than 200,000, a column is missing or does not
     *     hold numbers, or there are not 1 to 6 names in {@code ys}
     */
    public static Chart dots(Table table, String x, String... ys) {
        return of(new ChartData(ChartData.Style.DOTS, table, x, ys));
    }

    /**
     * A bar chart, with one bar for each row. The bars stand upright if column {@code x} holds numbers, and lie across,
     * with their names, if it holds text.
     *
     * @param table the table to chart
     * @param x the name of the column that places or names each bar
     * @param y the name of the column that gives each bar's length
     * @throws IllegalArgumentException if the table has no rows or more than 200,000, a column is missing, or column
     *     {@code y} does not hold numbers
     */
    public static Chart bars(Table table, String x, String y) {
        return of(new ChartData(ChartData.Style.BARS, table, x, y));
    }

    private static Chart of(ChartData data) {
        int rows = data.names.isEmpty() ? 300 : Math.min(2000, 70 + 34 * data.names.size());
        String alt = "A chart of " + String.join(" and ", data.series.keySet()) + " against " + data.xName;
        return new Chart(data, GrowingList.empty(), new Sheet(600, rows, "", alt));
    }

    /**
     * The same chart, with equal distances along the value axis standing for equal factors, such as 1, 10, 100. Values of 0
     * or less are left out.
     */
    public Chart logScale() {
        return with(options -> options.logY = true);
    }

    /**
     * The same chart, with equal distances across standing for equal factors. With {@link #logScale} it is a log-log chart, on which y = xⁿ is a
     * straight line of slope n. Rows with 0 or less across are left out.
     *
     * @throws IllegalStateException if this is a bar chart
     */
    public Chart logX() {
        if (data.style == ChartData.Style.BARS) {
            throw new IllegalStateException(
                    "logX needs Chart.dots or Chart.lines, since bars would have unequal widths");
        }
        return with(options -> options.logX = true);
    }

    /**
     * The same chart, with the graph of a function drawn as a line, from the first row across to the last. It has a gap wherever the function
     * gives NaN, and is cut off where it strays far from the rows.
     *
     * @param function your function {@code x -> y}, in the table's own units even on log axes
     * @param label its name in the key
     * @throws IllegalStateException if this is a chart of named bars
     */
    public Chart curve(DoubleUnaryOperator function, String label) {
        requireNumbersAcross("a curve");
        Require.given("the function", function);
        Require.given("the label", label);
        return with(options -> options.curves.add(new ChartOptions.Curve(function, label)));
    }

    /**
     * The same chart, with the straight line that fits its first column best, by least squares. The key gives its {@link #slope}.
     *
     * @throws IllegalStateException unless there are rows at two or more different numbers across
     */
    public Chart fitLine() {
        // Rows that have no slope are refused now, and not when the chart is drawn.
        slope();
        return with(options -> options.fitted = true);
    }

    /**
     * The slope of the line that {@link #fitLine} draws. On a log axis it is measured in powers of ten, so on a log-log chart of y = xⁿ it is n.
     *
     * @throws IllegalStateException unless there are rows at two or more different numbers across
     */
    public double slope() {
        requireNumbersAcross("a fitted line");
        return data.fit(options()).getSlope();
    }

    /**
     * The same chart, with other names on its axes than those of the columns.
     *
     * @param x the name of the axis that goes across, or of the bars if they have names
     * @param y the name of the axis of values
     */
    public Chart axes(String x, String y) {
        List<String> names = List.of(Require.given("the name", x), Require.given("the name", y));
        return with(options -> options.axes = names);
    }

    /**
     * The same chart, with a dashed line at one value to compare with.
     *
     * @param value where the line goes, from -1e300 to 1e300
     * @param label the words beside the line
     * @throws IllegalArgumentException if the value is outside that range
     */
    public Chart level(double value, String label) {
        Require.within("the level", value, -1e300, 1e300);
        Require.given("the label", label);
        return with(options -> options.levels.put(value, label));
    }

    /**
     * The same chart at another size.
     *
     * @param columns the number of pixels across
     * @param rows the number of pixels down
     * @throws IllegalArgumentException if either is not from 1 to 10,000
     */
    public Chart pixels(int columns, int rows) {
        return new Chart(data, steps, new Sheet(columns, rows, sheet.caption(), sheet.alt()));
    }

    /**
     * The same chart, with these words beneath it.
     *
     * @param text the caption
     */
    public Chart caption(String text) {
        return new Chart(data, steps, sheet.withCaption(text));
    }

    /**
     * The same chart, with these words for a reader who cannot see it.
     *
     * @param text a description of what can be seen
     */
    public Chart alt(String text) {
        return new Chart(data, steps, sheet.withAlt(text));
    }

    /** This chart as the text of an SVG file, a kind of picture that stays sharp at any size. */
    @Override
    public String toSvg() {
        return sheet.svg(data.shapes(), this::paint);
    }

    /**
     * This chart as a picture made of pixels.
     *
     * @param density how many times as many pixels each way, from 1 to 16
     * @throws IllegalArgumentException if the density is not from 1 to 16, or the picture would be too large
     */
    @Override
    public Picture picture(int density) {
        String lettering = Lettering.warning(options().texts(data));
        return sheet.picture(density, this::paint).warning((data.warning + " " + lettering).strip());
    }

    private Chart with(Consumer<ChartOptions> step) {
        return new Chart(data, steps.plus(step), sheet);
    }

    private ChartOptions options() {
        ChartOptions options = new ChartOptions();
        steps.toList().forEach(step -> step.accept(options));
        return options;
    }

    private void requireNumbersAcross(String what) {
        if (!data.names.isEmpty()) {
            throw new IllegalStateException(
                    what + " needs numbers across, but the column \"" + data.xName + "\" holds text");
        }
    }

    private void paint(Graphics2D g) {
        new ChartStyle(data, options()).chart().draw(g, new Rectangle2D.Double(0, 0, sheet.columns(), sheet.rows()));
    }

    @Override
    public String toString() {
        return sheet.toString();
    }
}
