package argand.engine.deep;

import java.math.BigDecimal;
import java.util.Arrays;

/**
 * The points of a deep view, row by row: centre + (x[column] + y[row]·i) × 2<sup>exponent</sup>.
 *
 * @param re the centre's real part
 * @param im the centre's imaginary part
 * @param x the offset of each column
 * @param y the offset of each row
 * @param spacing the distance between pixels, in the units of the offsets
 * @param exponent 0 for as long as doubles can hold the offsets themselves
 */
@SuppressWarnings("ArrayRecordComponent") // It only carries arguments.
public record Grid(BigDecimal re, BigDecimal im, double[] x, double[] y, double spacing, int exponent) {
    /** The same points, as offsets from another centre. */
    Grid about(BigDecimal newRe, BigDecimal newIm) {
        FloatExp shift = FloatExp.of(re.subtract(newRe), im.subtract(newIm));
        return shift.isZero()
                ? this
                : new Grid(
                        newRe, newIm, plus(x, shift.reIn(exponent)), plus(y, shift.imIn(exponent)), spacing, exponent);
    }

    double radius() {
        return Math.max(spacing, StrictMath.hypot(largest(x), largest(y)));
    }

    /** The largest |re| + |im| of any offset. */
    double largestSize() {
        return largest(x) + largest(y);
    }

    private static double largest(double[] offsets) {
        return Math.max(Math.abs(offsets[0]), Math.abs(offsets[offsets.length - 1]));
    }

    private static double[] plus(double[] offsets, double shift) {
        return Arrays.stream(offsets).map(offset -> offset + shift).toArray();
    }
}
