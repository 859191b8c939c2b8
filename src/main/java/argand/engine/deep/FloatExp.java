package argand.engine.deep;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * A complex number with an exponent of its own (a floatexp): (re + im·i) × 2<sup>exponent</sup>. It has a double's digits, but
 * neither underflows nor overflows. Scaling by a power of two is exact, so within a double's range it rounds as doubles do.
 */
public record FloatExp(double re, double im, int exponent) {
    /** Its exponent is below any other, so that a sum takes the other's. */
    static final FloatExp ZERO = new FloatExp(0, 0, Integer.MIN_VALUE / 4);

    static final FloatExp ONE = new FloatExp(1, 0, 0);

    private static final int SAFE_DECIMAL_EXPONENT = 305;
    private static final double BITS_PER_DIGIT = 3.321928094887362;

    /** Brings the larger part to between 1 and 2. */
    static FloatExp of(double re, double im, int exponent) {
        // A Julia set's offset can be squared for ever, and the exponent must not wrap round.
        if ((re == 0 && im == 0) || exponent < ZERO.exponent / 2) {
            return ZERO;
        }
        int shift = Math.max(Math.getExponent(re), Math.getExponent(im));
        return new FloatExp(scale(re, -shift), scale(im, -shift), exponent + shift);
    }

    public static FloatExp of(BigDecimal real) {
        int digits = real.precision() - real.scale();
        int exponent = Math.abs(digits) < SAFE_DECIMAL_EXPONENT ? 0 : (int) (digits * BITS_PER_DIGIT);
        return of((exponent == 0 ? real : timesTwoTo(real, -exponent)).doubleValue(), 0, exponent);
    }

    static FloatExp of(BigDecimal re, BigDecimal im) {
        return of(re).plus(of(im).times(new FloatExp(0, 1, 0)));
    }

    /** As {@code Math.scalb}, which is slow before Java 21. */
    static double scale(double x, int power) {
        if (Math.abs(power) < Double.MAX_EXPONENT) {
            return x * Double.longBitsToDouble((long) (power + Double.MAX_EXPONENT) << 52);
        }
        return power < -3 * Double.MAX_EXPONENT ? 0 : Math.scalb(x, power);
    }

    FloatExp plus(FloatExp other) {
        int larger = Math.max(exponent, other.exponent);
        return of(reIn(larger) + other.reIn(larger), imIn(larger) + other.imIn(larger), larger);
    }

    FloatExp minus(FloatExp other) {
        return plus(new FloatExp(-other.re, -other.im, other.exponent));
    }

    FloatExp times(FloatExp other) {
        return of(re * other.re - im * other.im, re * other.im + im * other.re, exponent + other.exponent);
    }

    public FloatExp times(double factor) {
        return of(re * factor, im * factor, exponent);
    }

    FloatExp over(FloatExp other) {
        double length = StrictMath.hypot(other.re, other.im);
        double unitRe = other.re / length;
        double unitIm = other.im / length;
        return of(
                (re * unitRe + im * unitIm) / length, (im * unitRe - re * unitIm) / length, exponent - other.exponent);
    }

    /** The natural logarithm of its length. */
    public double log() {
        return StrictMath.log(StrictMath.hypot(re, im)) + exponent * StrictMath.log(2);
    }

    boolean isZero() {
        return re == 0 && im == 0;
    }

    FloatExp abs() {
        return of(StrictMath.hypot(re, im), 0, exponent);
    }

    /** Compares |re| + |im|, which for a positive real number is the number itself. */
    boolean isSmallerThan(FloatExp other) {
        return scale(Math.abs(re) + Math.abs(im), Math.min(Double.MAX_EXPONENT - 2, exponent - other.exponent))
                < Math.abs(other.re) + Math.abs(other.im);
    }

    /** The real part in units of 2<sup>power</sup>. */
    double reIn(int power) {
        return scale(re, exponent - power);
    }

    double imIn(int power) {
        return scale(im, exponent - power);
    }

    public BigDecimal decimalRe(MathContext digits) {
        return decimal(re, digits);
    }

    BigDecimal decimalIm(MathContext digits) {
        return decimal(im, digits);
    }

    private BigDecimal decimal(double part, MathContext digits) {
        return part == 0
                ? BigDecimal.ZERO
                : timesTwoTo(new BigDecimal(part), exponent).round(digits);
    }

    /** It is exact, since 2⁻ⁿ = 5ⁿ × 10⁻ⁿ. */
    static BigDecimal timesTwoTo(BigDecimal value, int power) {
        return value.multiply(
                power >= 0
                        ? new BigDecimal(BigInteger.ONE.shiftLeft(power))
                        : new BigDecimal(BigInteger.valueOf(5).pow(-power), -power));
    }
}
