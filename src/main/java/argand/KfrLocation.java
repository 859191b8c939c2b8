package argand;

import argand.internal.Digits;
import argand.internal.Fields;
import argand.internal.NumberText;
import argand.internal.Require;
import java.math.BigDecimal;
import java.math.MathContext;

/** Kalles Fraktaler's location files. Their Zoom is 4 over the view's height. */
final class KfrLocation {
    private static final int LEAST_DIGITS = 20;
    /** Zoom is written with this many more digits than the width has, so that dividing back restores the width. */
    private static final int GUARD_DIGITS = 10;

    private KfrLocation() {}

    static String text(Location place) {
        if (place.fractal().juliaC().isPresent()) {
            throw new IllegalArgumentException("a .kfr file cannot hold a Julia set; save a .png, which can");
        }
        View view = place.view();
        int digits = Math.max(LEAST_DIGITS, view.exactWidth().precision()) + GUARD_DIGITS;
        BigDecimal zoom = flip(view.exactWidth(), view.columns(), view.rows(), digits);
        int exponent = Digits.exponent(zoom);
        return String.join(
                "\r\n",
                "Re: " + view.centerRe().toPlainString(),
                "Im: " + view.centerIm().toPlainString(),
                "Zoom: "
                        + zoom.scaleByPowerOfTen(-exponent).setScale(digits - 1).toPlainString() + "E" + exponent,
                "Iterations: " + place.fractal().limit(),
                "Power: 2",
                "FractalType: 0",
                "ImagPointsUp: 1",
                "ImageWidth: " + view.columns(),
                "ImageHeight: " + view.rows(),
                "");
    }

    static Location parse(String text) {
        Fields fields = Fields.parse(text);
        requireSetting(fields, "Power", 2);
        requireSetting(fields, "FractalType", 0);
        View usual = Fractal.mandelbrot().home();
        boolean sized = fields.text("ImageWidth").isPresent()
                && fields.text("ImageHeight").isPresent();
        int columns = sized ? fields.whole("ImageWidth", 1, Require.MOST_PIXELS) : usual.columns();
        int rows = sized ? fields.whole("ImageHeight", 1, Require.MOST_PIXELS) : usual.rows();
        BigDecimal re = fields.number("Re");
        BigDecimal im = fields.number("Im");
        BigDecimal zoom = fields.number("Zoom");
        if (zoom.signum() <= 0) {
            throw new IllegalArgumentException(
                    "Zoom must be more than 0, but was " + Digits.of(zoom.round(MathContext.DECIMAL32)));
        }
        BigDecimal width = flip(zoom, columns, rows, Math.max(LEAST_DIGITS, zoom.precision() - GUARD_DIGITS));
        if (width.doubleValue() < View.MIN_WIDTH) {
            throw new IllegalArgumentException(
                    "it is deeper than Argand goes: the width must be 1e-300 or more, but was "
                            + Digits.of(width.round(MathContext.DECIMAL32)));
        }
        Fractal fractal = Fractal.mandelbrot().limit(fields.whole("Iterations", 1, Require.MOST_STEPS));
        return Location.of(fractal, View.of(re, im, width).pixels(columns, rows));
    }

    /** From a width to its Zoom, or back: their product is 4 × columns / rows. */
    private static BigDecimal flip(BigDecimal value, int columns, int rows, int digits) {
        return BigDecimal.valueOf(4L * columns)
                .divide(value.multiply(BigDecimal.valueOf(rows)), new MathContext(digits));
    }

    private static void requireSetting(Fields fields, String key, int expected) {
        if (fields.text(key).isPresent() && fields.number(key).compareTo(BigDecimal.valueOf(expected)) != 0) {
            throw new IllegalArgumentException("it is another fractal: the Mandelbrot set has " + key + " " + expected
                    + ", but this has " + NumberText.quoted(fields.text(key).orElseThrow()));
        }
    }
}
