package argand.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as text: the same on every JDK and in every locale, and readable by {@code NumberText}. */
public final class Digits {
    private Digits() {}

    /** The shortest decimal that rounds to this finite value. {@code Double.toString} changed in JDK 19. */
    public static BigDecimal shortest(double value) {
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 15; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (rounded.doubleValue() == value) {
                return rounded.stripTrailingZeros();
            }
        }
    }

    public static String of(double value) {
        return Double.isFinite(value) ? of(shortest(value)) : Double.toString(value);
    }

    /** Every digit; with an exponent only when the number is very large or very small. */
    public static String of(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        int exponent = exponent(stripped);
        if (exponent >= -5 && exponent < 15) {
            return stripped.toPlainString();
        }
        return stripped.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** At most this many significant digits, though the whole part of a number below 10¹⁵ is never cut. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        return rounded(new BigDecimal(value), digits);
    }

    public static String rounded(BigDecimal exact, int digits) {
        int whole = exponent(exact) + 1;
        return of(exact.round(new MathContext(whole <= 15 ? Math.max(digits, whole) : digits)));
    }

    /** With commas between thousands, for messages. */
    public static String grouped(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** The power of ten of the leading digit. */
    public static int exponent(BigDecimal value) {
        return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
    }

    /** Joins two parts as a mathematician would: "2 - 3i", "-1", "i". */
    public static String complex(String re, String im) {
        if (im.equals("0")) {
            return re;
        }
        boolean negative = im.startsWith("-");
        String size = negative ? im.substring(1) : im;
        String term = size.equals("1") ? "i" : Character.isLetter(size.charAt(0)) ? size + " i" : size + "i";
        return re.equals("0") ? (negative ? "-" : "") + term : re + (negative ? " - " : " + ") + term;
    }

    /** A literal that Java reads as this double. */
    public static String inJava(double value) {
        String digits = of(value);
        return Math.abs(value) > Integer.MAX_VALUE && digits.matches("-?\\d+") ? digits + ".0" : digits;
    }

    public static String complexInJava(double re, double im) {
        return "Complex.of(" + inJava(re) + ", " + inJava(im) + ")";
    }
}
