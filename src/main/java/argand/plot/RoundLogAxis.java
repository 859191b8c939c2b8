package argand.plot;

import argand.internal.text.Digits;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** JFreeChart's log axis is numbered only at powers of ten, so a short one has one number or none. This one has round numbers between them. */
final class RoundLogAxis extends LogAxis {
    private static final long serialVersionUID = 1;

    RoundLogAxis(String name) {
        super(name);
    }

    @Override
    public List<?> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
        double factor = getUpperBound() / getLowerBound();
        if (!(factor < 2000 && factor > 1 + 1e-9)) {
            return super.refreshTicks(g, state, area, edge);
        }
        boolean across = RectangleEdge.isTopOrBottom(edge);
        double room = across ? 56 : 20;
        List<NumberTick> ticks = new ArrayList<>();
        double last = Double.NEGATIVE_INFINITY;
        for (BigDecimal round : factor < 8 ? evenSteps() : onesTwosAndFives()) {
            double value = round.doubleValue();
            double place = valueToJava2D(value, area, edge);
            if (getRange().contains(value) && Math.abs(place - last) >= room) {
                String label = ChartStyle.format(12).format(value);
                ticks.add(new NumberTick(
                        value, label, across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT, TextAnchor.CENTER, 0));
                last = place;
            }
        }
        return ticks;
    }

    private List<BigDecimal> onesTwosAndFives() {
        List<BigDecimal> values = new ArrayList<>();
        for (int power = powerOf(getLowerBound()); power <= powerOf(getUpperBound()); power++) {
            for (int digit : new int[] {1, 2, 5}) {
                values.add(BigDecimal.valueOf(digit).scaleByPowerOfTen(power));
            }
        }
        return values;
    }

    private List<BigDecimal> evenSteps() {
        BigDecimal step = BigDecimal.ONE.scaleByPowerOfTen(powerOf(getRange().getLength() / 2.5));
        return Axes.multiples(step, Digits.shortest(getLowerBound()), Digits.shortest(getUpperBound()));
    }

    private static int powerOf(double value) {
        return (int) Math.floor(Math.log10(value));
    }
}
