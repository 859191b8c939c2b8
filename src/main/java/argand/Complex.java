package argand;

import argand.internal.Digits;
import argand.internal.NumberText;
import argand.internal.Require;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A complex number: a point of the plane that can be added and multiplied.
 *
 * <pre>{@code
 * Complex.of(1, 2).times(Complex.of(3, 5))   // -7 + 11i
 * }</pre>
 *
 * <p>As with {@code double}, a result that is too large becomes infinite or NaN. Numbers are equal when their parts
 * are; −0.0 equals 0.0.
 */
public final class Complex {
    public static final Complex ZERO = of(0, 0);
    public static final Complex ONE = of(1, 0);
    public static final Complex I = of(0, 1);

    private final double re;
    private final double im;

    private Complex(double re, double im) {
        // Adding zero turns -0.0 into 0.0 and changes nothing else.
        this.re = re + 0.0;
        this.im = im + 0.0;
    }

    /** The number {@code re + im·i}. */
    public static Complex of(double re, double im) {
        return new Complex(re, im);
    }

    /** The number at this distance from 0, and at this angle in radians anticlockwise from the real axis. */
    public static Complex polar(double abs, double arg) {
        return of(abs * StrictMath.cos(arg), abs * StrictMath.sin(arg));
    }

    /**
     * Reads a number as people write it: {@code −0.75 + 0.1i}, {@code 1+2j}, {@code (0.28, 0.01)}, {@code 2×10^-5}.
     *
     * @throws NumberFormatException with the cause, if the text is not one clear, finite number
     */
    public static Complex parse(String text) {
        NumberText.Parts parts = NumberText.complex(text);
        Complex z = of(parts.re().doubleValue(), parts.im().doubleValue());
        if (!z.isFinite()) {
            throw new NumberFormatException(
                    "each part must be between -1.8e308 and 1.8e308, but the number was " + NumberText.quoted(text));
        }
        return z;
    }

    /** The real part: how far right of 0. */
    public double re() {
        return re;
    }

    /** The imaginary part: how far above 0. */
    public double im() {
        return im;
    }

    public Complex plus(Complex other) {
        return of(re + other.re, im + other.im);
    }

    public Complex minus(Complex other) {
        return of(re - other.re, im - other.im);
    }

    public Complex times(Complex other) {
        return of(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Complex times(double factor) {
        return of(re * factor, im * factor);
    }

    /** The quotient. Dividing by zero gives NaN in both parts. */
    public Complex dividedBy(Complex other) {
        // Scaling by a power of two is exact, and keeps the squares from overflowing.
        int scale = -Math.getExponent(Math.max(Math.abs(other.re), Math.abs(other.im)));
        double c = Math.scalb(other.re, scale);
        double d = Math.scalb(other.im, scale);
        double norm = c * c + d * d;
        return of(Math.scalb((re * c + im * d) / norm, scale), Math.scalb((im * c - re * d) / norm, scale));
    }

    public Complex dividedBy(double divisor) {
        return of(re / divisor, im / divisor);
    }

    public Complex squared() {
        return of(re * re - im * im, 2 * re * im);
    }

    /** The mirror image in the real axis. */
    public Complex conjugate() {
        return of(re, -im);
    }

    /** The distance from 0, written |z|. */
    public double abs() {
        double norm = absSquared();
        return norm > 1e-290 && norm < 1e290 ? Math.sqrt(norm) : StrictMath.hypot(re, im);
    }

    /** |z|², which needs no square root. */
    public double absSquared() {
        return re * re + im * im;
    }

    /** The angle in radians from the real axis, above −π and up to π. */
    public double arg() {
        return StrictMath.atan2(im, re);
    }

    /** Both parts rounded to this many decimal places. */
    public Complex rounded(int places) {
        Require.between("places", places, 0, 340);
        return isFinite() ? of(round(re, places), round(im, places)) : this;
    }

    /** Whether neither part is infinite or NaN. */
    public boolean isFinite() {
        return Double.isFinite(re) && Double.isFinite(im);
    }

    private static double round(double value, int places) {
        return Digits.shortest(value).setScale(places, RoundingMode.HALF_UP).doubleValue();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Complex z && Double.compare(re, z.re) == 0 && Double.compare(im, z.im) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(re) + Double.hashCode(im);
    }

    /** For example {@code 2 - 3i}, {@code -1} or {@code i}. {@link #parse} reads any finite number back exactly. */
    @Override
    public String toString() {
        return Digits.complex(Digits.of(re), Digits.of(im));
    }
}
