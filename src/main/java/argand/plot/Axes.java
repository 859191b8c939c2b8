package argand.plot;

import argand.Complex;
import argand.View;
import argand.internal.image.Lettering;
import argand.internal.text.Digits;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;

/** The two axes with round numbers along them. An axis that is out of view is drawn along the nearest edge. */
final class Axes {
    private static final int MIN_TICK_GAP = 36;

    private Axes() {}

    static void draw(Pen pen, View view, boolean grid) {
        BigDecimal step = step(view);
        Point2D origin = pen.place(Complex.ZERO);
        double axisX = Math.max(0, Math.min(view.columns(), origin.getX()));
        double axisY = Math.max(0, Math.min(view.rows(), origin.getY()));
        List<BigDecimal> reTicks = ticks(view.centerRe(), view.width(), step);
        List<BigDecimal> imTicks = ticks(view.centerIm(), view.height(), step);
        if (grid) {
            reTicks.forEach(
                    re -> pen.stroke(new Line2D.Double(x(view, re), 0, x(view, re), view.rows()), 1, Sheet.GRID));
            imTicks.forEach(
                    im -> pen.stroke(new Line2D.Double(0, y(view, im), view.columns(), y(view, im)), 1, Sheet.GRID));
        }
        Color line = pen.ink(grid ? 200 : 120);
        pen.stroke(new Line2D.Double(0, axisY, view.columns(), axisY), 1, line);
        pen.stroke(new Line2D.Double(axisX, 0, axisX, view.rows()), 1, line);

        for (BigDecimal re : reTicks) {
            double x = x(view, re);
            String text = minus(Digits.of(re));
            double width = Lettering.width(text, textSize());
            double left = re.signum() == 0 ? x - width - 5 : x - width / 2;
            pen.stroke(new Line2D.Double(x, axisY - 3, x, axisY + 3), 1, line);
            if (left > 1 && left + width < view.columns() - 1) {
                boolean hasRoomBelow = axisY + textSize() + 9 <= view.rows();
                pen.tick(text, textSize(), left, hasRoomBelow ? axisY + textSize() + 5 : axisY - 7);
            }
        }
        for (BigDecimal im : imTicks) {
            double y = y(view, im);
            String text = minus(Digits.complex("0", Digits.of(im)));
            double width = Lettering.width(text, textSize());
            pen.stroke(new Line2D.Double(axisX - 3, y, axisX + 3, y), 1, line);
            if (y > Sheet.textSize(8)
                    && y < view.rows() - Sheet.textSize(8)
                    && Math.abs(y - axisY) > Sheet.textSize(24)) {
                pen.tick(text, textSize(), axisX < width + 9 ? axisX + 7 : axisX - width - 7, y + Sheet.textSize(4));
            }
        }
    }

    /** 1, 2 or 5 times a power of ten: the smallest whose labels do not touch. */
    private static BigDecimal step(View view) {
        for (int power = Digits.exponent(view.exactWidth()) - 4; ; power++) {
            for (int digit : new int[] {1, 2, 5}) {
                BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
                BigDecimal leftmost =
                        view.centerRe().abs().add(view.exactWidth().divide(BigDecimal.valueOf(2)));
                String longest = "−"
                        + leftmost.setScale(Math.max(0, -power), RoundingMode.UP)
                                .toPlainString();
                double gap = step.doubleValue() / view.spacing();
                if (gap >= Math.max(MIN_TICK_GAP, Lettering.width(longest, textSize()) + 12)) {
                    return step;
                }
            }
        }
    }

    private static List<BigDecimal> ticks(BigDecimal center, double span, BigDecimal step) {
        BigDecimal half = new BigDecimal(span / 2);
        return multiples(step, center.subtract(half), center.add(half));
    }

    static List<BigDecimal> multiples(BigDecimal step, BigDecimal least, BigDecimal most) {
        BigDecimal first = least.divide(step, 0, RoundingMode.CEILING).multiply(step);
        return Stream.iterate(first, tick -> tick.compareTo(most) <= 0, tick -> tick.add(step))
                .toList();
    }

    private static double x(View view, BigDecimal re) {
        return view.columns() / 2.0 + re.subtract(view.centerRe()).doubleValue() / view.spacing();
    }

    private static double y(View view, BigDecimal im) {
        return view.rows() / 2.0 - im.subtract(view.centerIm()).doubleValue() / view.spacing();
    }

    private static double textSize() {
        return Sheet.textSize(11);
    }

    private static String minus(String number) {
        return number.replace('-', '−');
    }
}
