package argand.internal.format;

import argand.internal.text.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;

/**
 * What a location file holds, as plain numbers, so that a format needs to know no other class.
 *
 * @param juliaC the text of a Julia set's c, or empty for the Mandelbrot set
 * @param warning what the file asks for that we do not do, or empty
 */
public record Place(
        BigDecimal re,
        BigDecimal im,
        BigDecimal width,
        int columns,
        int rows,
        int blocks,
        int antialias,
        int limit,
        Optional<String> juliaC,
        String warning) {
    private static final int MIN_DIGITS = 20;
    /** A zoom is written with this many more digits than the width has, so that dividing back restores the width. */
    private static final int GUARD_DIGITS = 10;

    /** A place in the Mandelbrot set from another program, which may also do these things to the view. */
    static Place foreign(
            BigDecimal re, BigDecimal im, BigDecimal zoom, int columns, int rows, int limit, List<String> transforms) {
        if (zoom.signum() <= 0) {
            throw new IllegalArgumentException(
                    "Zoom must be more than 0, but was " + Digits.of(zoom.round(MathContext.DECIMAL32)));
        }
        BigDecimal width = flip(zoom, columns, rows, Math.max(MIN_DIGITS, zoom.precision() - GUARD_DIGITS));
        String warning = transforms.isEmpty()
                ? ""
                : "this file also " + String.join(" and ", transforms)
                        + " the view, which Argand leaves out. The place is the same.";
        return new Place(re, im, width, columns, rows, 1, 1, limit, Optional.empty(), warning);
    }

    /** The zoom of Kalles Fraktaler and Fraktaler 3, which is 4 over the view's height. */
    String zoom() {
        int digits = Math.max(MIN_DIGITS, width.precision()) + GUARD_DIGITS;
        BigDecimal zoom = flip(width, columns, rows, digits);
        int exponent = Digits.exponent(zoom);
        return zoom.scaleByPowerOfTen(-exponent).setScale(digits - 1).toPlainString() + "E" + exponent;
    }

    /** From a width to its zoom, or back: their product is 4 × columns / rows. */
    private static BigDecimal flip(BigDecimal value, int columns, int rows, int digits) {
        return BigDecimal.valueOf(4L * columns)
                .divide(value.multiply(BigDecimal.valueOf(rows)), new MathContext(digits));
    }
}
