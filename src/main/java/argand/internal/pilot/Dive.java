package argand.internal.pilot;

import argand.Complex;
import argand.View;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A camera's straight way from a view of the whole fractal to one place. It sets off and comes to rest gently. */
public final class Dive {
    /** The share of the time that is spent in speeding up, and again in slowing down. */
    private static final double EASING = 0.05;
    /** The place drifts to the middle of the screen over this many powers of ten. */
    private static final double CENTERING_DEPTH = 1.5;

    private static final MathContext DIGITS = new MathContext(12);

    private final View start;
    private final View end;

    /** It starts wider than {@code home} if it must, to have all of that and the place in sight. */
    public Dive(View home, View end) {
        this.end = end;
        Complex away = end.center().minus(home.center());
        double tall = (double) end.columns() / end.rows();
        double width = Math.max(
                home.width() * Math.max(1, tall * home.rows() / home.columns()),
                2 * Math.max(Math.abs(away.re()), tall * Math.abs(away.im())));
        start = end.center(home.center())
                .exactWidth(end.exactWidth().max(BigDecimal.valueOf(Math.min(View.MAX_WIDTH / 2, width))));
    }

    public double doublings() {
        return (end.depth() - start.depth()) / StrictMath.log10(2);
    }

    /** The first is the start, and the last is exactly the place. */
    public Stream<View> frames(int count) {
        return IntStream.range(0, count).mapToObj(n -> n == count - 1 ? end : at(eased((double) n / (count - 1))));
    }

    private View at(double share) {
        double depth = end.depth() - start.depth();
        int power = (int) (share * depth);
        BigDecimal shrink = new BigDecimal(StrictMath.pow(10, power - share * depth), DIGITS).scaleByPowerOfTen(-power);
        double left = 1 - Math.min(1, share * Math.max(1, depth / CENTERING_DEPTH));
        BigDecimal offset = shrink.multiply(new BigDecimal(left * left * (3 - 2 * left), DIGITS));
        BigDecimal right = start.centerRe().subtract(end.centerRe()).multiply(offset, DIGITS);
        BigDecimal up = start.centerIm().subtract(end.centerIm()).multiply(offset, DIGITS);
        return end.exactWidth(start.exactWidth().multiply(shrink, DIGITS).max(end.exactWidth()))
                .center(end.centerRe().add(right), end.centerIm().add(up));
    }

    /** From a share of the time to a share of the way. */
    private static double eased(double time) {
        double fromEnd = Math.min(time, 1 - time);
        double way = (fromEnd < EASING ? fromEnd * fromEnd / (2 * EASING) : fromEnd - EASING / 2) / (1 - EASING);
        return time < 0.5 ? way : 1 - way;
    }
}
