package argand;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The plain loop in BigDecimal, with 30 digits to spare: the oracle for deep views. */
public final class ExactLoop {
    private ExactLoop() {}

    public static int count(Location place, int x, int y) {
        View view = place.view();
        MathContext digits =
                new MathContext(30 - (place.fractal().juliaC().isPresent() ? 2 : 1) * (int) Math.log10(view.spacing()));
        BigDecimal spacing = view.exactWidth().divide(BigDecimal.valueOf(view.columns()), digits);
        BigDecimal re = view.centerRe().add(spacing.multiply(BigDecimal.valueOf(x - view.columns() / 2.0)));
        BigDecimal im = view.centerIm().subtract(spacing.multiply(BigDecimal.valueOf(y - view.rows() / 2.0)));
        return place.fractal()
                .juliaC()
                .map(c -> count(re, im, new BigDecimal(c.re()), new BigDecimal(c.im()), place, digits))
                .orElseGet(() -> count(BigDecimal.ZERO, BigDecimal.ZERO, re, im, place, digits));
    }

    private static int count(
            BigDecimal re, BigDecimal im, BigDecimal cRe, BigDecimal cIm, Location place, MathContext digits) {
        BigDecimal four = BigDecimal.valueOf(4);
        for (int n = 0; n < place.fractal().limit(); n++) {
            BigDecimal reSquared = re.multiply(re);
            BigDecimal imSquared = im.multiply(im);
            if (reSquared.add(imSquared).compareTo(four) > 0) {
                return n;
            }
            im = re.add(re).multiply(im).add(cIm).setScale(digits.getPrecision(), RoundingMode.DOWN);
            re = reSquared.subtract(imSquared).add(cRe).setScale(digits.getPrecision(), RoundingMode.DOWN);
        }
        return place.fractal().limit();
    }
}
