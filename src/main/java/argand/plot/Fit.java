package argand.plot;

import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The least-squares line through a chart's first series, as its axes show it: on a log axis, through the logarithms. */
record Fit(SimpleRegression line, ChartOptions axes) {
    static Fit of(ChartData data, ChartOptions axes) {
        SimpleRegression line = new SimpleRegression();
        for (int row = 0; row < data.allXs.length; row++) {
            double x = scaled(data.allXs[row], axes.logX);
            double y = scaled(data.allFirstYs[row], axes.logY);
            if (Double.isFinite(x) && Double.isFinite(y)) {
                line.addData(x, y);
            }
        }
        if (!(line.getXSumSquares() > 0)) {
            throw new IllegalStateException("a fitted line needs rows at two or more different numbers across"
                    + (axes.logX || axes.logY ? "; on a log axis, only those above 0 count" : ""));
        }
        return new Fit(line, axes);
    }

    double at(double x) {
        double y = line.predict(scaled(x, axes.logX));
        return axes.logY ? StrictMath.pow(10, y) : y;
    }

    private static double scaled(double value, boolean log) {
        return log ? StrictMath.log10(value) : value;
    }
}
