package argand;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** The plain loop in whole numbers, with 100 bits to spare: the oracle for deep views. */
public final class ExactLoop {
    private ExactLoop() {}

    public static int count(Location place, int x, int y) {
        View view = place.view();
        // Twice the digits, since what decides an escape at the tip, or after a Julia orbit has passed 0, is a square.
        int bits = 100
                + (int) (3.33
                        * (view.depth() + 3)
                        * (view.depth() < 450 || place.fractal().juliaC().isPresent() ? 2 : 1));
        BigDecimal spacing = view.exactWidth().divide(BigDecimal.valueOf(view.columns()), new MathContext(40));
        BigInteger re =
                fixed(view.centerRe().add(spacing.multiply(BigDecimal.valueOf(x - view.columns() / 2.0))), bits);
        BigInteger im =
                fixed(view.centerIm().subtract(spacing.multiply(BigDecimal.valueOf(y - view.rows() / 2.0))), bits);
        int limit = place.fractal().limit();
        return place.fractal()
                .juliaC()
                .map(c -> count(
                        re, im, fixed(new BigDecimal(c.re()), bits), fixed(new BigDecimal(c.im()), bits), limit, bits))
                .orElseGet(() -> count(BigInteger.ZERO, BigInteger.ZERO, re, im, limit, bits));
    }

    private static BigInteger fixed(BigDecimal value, int bits) {
        return value.multiply(new BigDecimal(BigInteger.ONE.shiftLeft(bits))).toBigInteger();
    }

    private static int count(BigInteger re, BigInteger im, BigInteger cRe, BigInteger cIm, int limit, int bits) {
        BigInteger four = BigInteger.ONE.shiftLeft(2 * bits + 2);
        for (int n = 0; n < limit; n++) {
            BigInteger reSquared = re.multiply(re);
            BigInteger imSquared = im.multiply(im);
            if (reSquared.add(imSquared).compareTo(four) > 0) {
                return n;
            }
            im = re.multiply(im).shiftRight(bits - 1).add(cIm);
            re = reSquared.subtract(imSquared).shiftRight(bits).add(cRe);
        }
        return limit;
    }
}
