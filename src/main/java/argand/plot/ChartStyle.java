package argand.plot;

import argand.internal.image.Lettering;
import argand.internal.text.Digits;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYBarDataset;

/** Sets JFreeChart up in the plain style of the diagrams. */
record ChartStyle(ChartData data, ChartOptions options) {
    private static final int CURVE_POINTS = 400;
    private static final BasicStroke THIN = new BasicStroke(1);

    /** Rows may share a name, but JFreeChart's keys must differ. */
    private record Category(int row, String name) implements Comparable<Category> {
        @Override
        public int compareTo(Category other) {
            return Integer.compare(row, other.row);
        }

        @Override
        public String toString() {
            return Sheet.literal(name);
        }
    }

    JFreeChart chart() {
        Plot plot = data.names.isEmpty() ? numberPlot() : namedBars();
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlineVisible(false);
        boolean hasKey = data.series.size() > 1 || options.fitted || !options.curves.isEmpty();
        JFreeChart chart = new JFreeChart(null, font(), plot, hasKey);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(8, 0, 0, 12));
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        chart.setTextAntiAlias(true);
        if (chart.getLegend() != null) {
            chart.getLegend().setItemFont(font());
        }
        return chart;
    }

    private Plot numberPlot() {
        DefaultXYDataset dataset = new DefaultXYDataset();
        int[] rows = IntStream.range(0, data.xs.length)
                .filter(row -> Double.isFinite(data.xs[row]) && (!options.logX || data.xs[row] > 1e-305))
                .toArray();
        double[] xs = Arrays.stream(rows).mapToDouble(row -> data.xs[row]).toArray();
        data.series.forEach((name, values) -> dataset.addSeries(Sheet.literal(name), new double[][] {
            xs, Arrays.stream(rows).mapToDouble(row -> plottable(values[row])).toArray()
        }));
        String xName = Sheet.literal(options.axes.isEmpty() ? data.xName : options.axes.get(0));
        ValueAxis across = options.logX ? logAxis(xName) : linearAxis(xName, Arrays.stream(xs), false);
        across.setLowerMargin(0.02);
        across.setUpperMargin(0.02);
        XYPlot plot = new XYPlot(
                data.style == ChartData.Style.BARS ? new XYBarDataset(dataset, smallestGap(xs)) : dataset,
                across,
                valueAxis(),
                renderer());
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(Sheet.GRID);
        plot.setRangeGridlineStroke(THIN);
        addCurves(plot, xs);
        markers().forEach(plot::addRangeMarker);
        ValueAxis up = plot.getRangeAxis();
        for (double level : options.levels.keySet()) {
            if (Double.isFinite(plottable(level)) && !up.getRange().contains(level)) {
                up.setRangeWithMargins(Range.expandToInclude(up.getRange(), level));
            }
        }
        return plot;
    }

    private void addCurves(XYPlot plot, double[] xs) {
        List<ChartOptions.Curve> curves = new ArrayList<>(options.curves);
        if (options.fitted) {
            SimpleRegression line = data.fit(options);
            DoubleUnaryOperator straight = x -> line.predict(options.logX ? StrictMath.log10(x) : x);
            String label = "best line, slope " + format(4).format(line.getSlope());
            curves.add(new ChartOptions.Curve(
                    options.logY ? straight.andThen(y -> StrictMath.pow(10, y)) : straight, label));
        }
        if (curves.isEmpty() || xs.length == 0) {
            return;
        }
        double least = Arrays.stream(xs).min().orElseThrow();
        double most = Arrays.stream(xs).max().orElseThrow();
        double[] along = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(n -> (double) n / CURVE_POINTS)
                .map(t -> options.logX
                        ? StrictMath.pow(least, 1 - t) * StrictMath.pow(most, t)
                        : least * (1 - t) + most * t)
                .toArray();
        // A curve may widen the axis by the rows' own span each way, but one with a pole must not flatten them.
        Range rows = plot.getRangeAxis().getRange();
        double factor = rows.getUpperBound() / rows.getLowerBound();
        Range widest = options.logY
                ? new Range(
                        Math.max(Double.MIN_NORMAL, rows.getLowerBound() / factor),
                        Math.min(1e300, rows.getUpperBound() * factor))
                : Range.expand(rows, 1, 1);
        for (int i = 0; i < curves.size(); i++) {
            DefaultXYDataset line = new DefaultXYDataset();
            double[] ys = Arrays.stream(along)
                    .map(curves.get(i).function())
                    .map(this::plottable)
                    .toArray();
            line.addSeries(Sheet.literal(curves.get(i).label()), new double[][] {along, ys});
            XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
            renderer.setDrawSeriesLineAsPath(true);
            renderer.setSeriesPaint(0, Sheet.SERIES.get((data.series.size() + i) % Sheet.SERIES.size()));
            renderer.setSeriesStroke(0, new BasicStroke(1.5f));
            plot.setDataset(i + 1, line);
            plot.setRenderer(i + 1, renderer);
        }
        Range all = plot.getRangeAxis().getRange();
        plot.getRangeAxis().setRange(widest.constrain(all.getLowerBound()), widest.constrain(all.getUpperBound()));
        if (data.style == ChartData.Style.BARS) {
            plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        }
    }

    private static double smallestGap(double[] xs) {
        double[] sorted = Arrays.stream(xs).distinct().sorted().toArray();
        return IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .min()
                .orElse(1);
    }

    private Font font() {
        return Lettering.font(options.texts(data).collect(Collectors.joining()), Sheet.textSize(12));
    }

    private XYItemRenderer renderer() {
        if (data.style == ChartData.Style.BARS) {
            XYBarRenderer bars = new XYBarRenderer(data.xs.length > 100 ? 0 : 0.15);
            bars.setBarPainter(new StandardXYBarPainter());
            bars.setShadowVisible(false);
            bars.setSeriesPaint(0, Sheet.SERIES.get(0));
            bars.setBase(barBase());
            return bars;
        }
        boolean lines = data.style == ChartData.Style.LINES;
        int rows = data.xs.length;
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(lines, !lines || rows <= 50);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDrawOutlines(rows <= 1000);
        double radius = rows > 1000 ? 0.7 : 3;
        for (int i = 0; i < data.series.size(); i++) {
            renderer.setSeriesPaint(i, Sheet.SERIES.get(i));
            renderer.setSeriesStroke(i, new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            renderer.setSeriesShape(i, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
        }
        return renderer;
    }

    private Plot namedBars() {
        DefaultCategoryDataset dataset = new DefaultCategoryDataset();
        data.series.forEach((name, values) -> {
            for (int row = 0; row < values.length; row++) {
                Double value = Double.isNaN(plottable(values[row])) ? null : values[row];
                dataset.addValue(value, Sheet.literal(name), new Category(row, data.names.get(row)));
            }
        });
        BarRenderer bars = new BarRenderer();
        bars.setBarPainter(new StandardBarPainter());
        bars.setShadowVisible(false);
        bars.setSeriesPaint(0, Sheet.SERIES.get(0));
        bars.setBase(barBase());
        bars.setDefaultItemLabelGenerator(new StandardCategoryItemLabelGenerator("{2}", format(3)));
        bars.setDefaultItemLabelFont(font());
        bars.setDefaultItemLabelsVisible(true);
        bars.setDefaultPositiveItemLabelPosition(
                new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
        CategoryAxis names =
                styled(new CategoryAxis(options.axes.isEmpty() ? null : Sheet.literal(options.axes.get(0))));
        names.setMaximumCategoryLabelWidthRatio(0.45f);
        ValueAxis values = valueAxis();
        values.setUpperMargin(0.14);
        CategoryPlot plot = new CategoryPlot(dataset, names, values, bars);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        plot.setRangeGridlinePaint(Sheet.GRID);
        plot.setRangeGridlineStroke(THIN);
        markers().forEach(plot::addRangeMarker);
        return plot;
    }

    private ValueAxis valueAxis() {
        String usual = data.series.size() == 1 ? data.series.keySet().iterator().next() : "";
        String name = Sheet.literal(options.axes.isEmpty() ? usual : options.axes.get(1));
        return options.logY ? logAxis(name) : linearAxis(name, values(), data.style == ChartData.Style.BARS);
    }

    private LogAxis logAxis(String name) {
        LogAxis axis = styled(new RoundLogAxis(name));
        axis.setSmallestValue(Double.MIN_NORMAL);
        axis.setAutoRangeMinimumSize(Double.MIN_NORMAL);
        axis.setNumberFormatOverride(format(2));
        axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
        axis.setMinorTickMarksVisible(false);
        return axis;
    }

    private NumberAxis linearAxis(String name, DoubleStream values, boolean fromZero) {
        NumberAxis axis = styled(new NumberAxis(name));
        axis.setAutoRangeIncludesZero(fromZero);
        axis.setAutoRangeStickyZero(false);
        axis.setNumberFormatOverride(format(9));
        boolean whole = values.allMatch(value -> value == Math.rint(value) && Math.abs(value) < 1e9);
        axis.setStandardTickUnits(new NumberTickUnitSource(whole));
        return axis;
    }

    private <T extends Axis> T styled(T axis) {
        axis.setLabelFont(font());
        axis.setTickLabelFont(font());
        axis.setLabelPaint(Sheet.INK);
        axis.setTickLabelPaint(Sheet.INK);
        axis.setTickLabelInsets(new RectangleInsets(6, 8, 6, 8));
        return axis;
    }

    private List<ValueMarker> markers() {
        List<ValueMarker> markers = new ArrayList<>();
        options.levels.forEach((value, label) -> {
            ValueMarker marker = new ValueMarker(value, Sheet.INK, Sheet.DASHED);
            marker.setLabel(Sheet.literal(label));
            marker.setLabelFont(font());
            marker.setLabelBackgroundColor(new Color(255, 255, 255, 200));
            marker.setLabelAnchor(RectangleAnchor.TOP_RIGHT);
            marker.setLabelTextAnchor(TextAnchor.BOTTOM_RIGHT);
            markers.add(marker);
        });
        return markers;
    }

    private DoubleStream values() {
        return data.series.values().stream()
                .flatMapToDouble(Arrays::stream)
                .filter(value -> !Double.isNaN(plottable(value)));
    }

    private double barBase() {
        return options.logY ? values().min().orElse(1.0) / 2 : 0;
    }

    /** JFreeChart leaves a gap for NaN. */
    private double plottable(double value) {
        return Math.abs(value) < 1e300 && (!options.logY || value > 1e-305) ? value : Double.NaN;
    }

    static NumberFormat format(int digits) {
        return new NumberFormat() {
            private static final long serialVersionUID = 1;

            @Override
            public StringBuffer format(double value, StringBuffer text, FieldPosition position) {
                return text.append(Digits.rounded(value, digits).replace('-', '−'));
            }

            @Override
            public StringBuffer format(long value, StringBuffer text, FieldPosition position) {
                return format((double) value, text, position);
            }

            @Override
            public Number parse(String text, ParsePosition position) {
                throw new UnsupportedOperationException("a chart only writes numbers");
            }
        };
    }
}
