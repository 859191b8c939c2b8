package argand.engine.deep;

/**
 * Interior detection for one pixel, from where it is each time that it is rebased. Inside a minibrot those places home in on a cycle:
 * each change is the last one times a multiplier λ, with |λ| &lt; 1. The pixel is inside once λ is too steady ever to reach 1.
 */
final class InteriorTest {
    /** λ still has about Δλ / (1 − |λ|) to go. This is the safety factor on that. */
    private static final double MARGIN = 8;

    /** A pixel has returned to a place if it is nearer than this share of the way from there to 0. */
    private static final double NEAR = 0.25;

    /** Most pixels escape within this many rebases, and need not be watched at all. */
    private static final int UNWATCHED = 12;

    // The parts of a FloatExp. As an object of its own, it would cost a second cache miss at every rebase.
    private double placeRe;
    private double placeIm;
    private int placeExponent;
    private int step;
    /** Brent's cycle detection: the remembered z is replaced after ever longer runs of rebases that have not come near it. */
    private int patience = 1;

    private int rebases;
    private int misses;
    private int period;
    private int returns;
    private FloatExp change = FloatExp.ZERO;
    private FloatExp multiplier = FloatExp.ZERO;

    /** Makes it ready for another pixel. */
    void clear() {
        rebases = 0;
        moveTo(0, 0, 0, 0);
        patience = 1;
        period = 0;
    }

    /** Whether a pixel that has come to z = (re + im·i) × 2<sup>exponent</sup> after n steps will never escape. */
    boolean closesAt(double re, double im, int exponent, int n) {
        return ++rebases > UNWATCHED && watch(re, im, exponent, n);
    }

    private boolean watch(double re, double im, int exponent, int n) {
        double away = exponent == placeExponent
                ? Math.abs(re - placeRe) + Math.abs(im - placeIm)
                : Math.abs(FloatExp.scale(re, exponent - placeExponent) - placeRe)
                        + Math.abs(FloatExp.scale(im, exponent - placeExponent) - placeIm);
        if (step > 0 && away == 0) {
            return true;
        } else if (!(away < NEAR * (Math.abs(placeRe) + Math.abs(placeIm)))) {
            if (++misses >= patience) {
                patience *= 2;
                period = 0;
                moveTo(re, im, exponent, n);
            }
            return false;
        }
        return returnsTo(FloatExp.of(re, im, exponent), n);
    }

    private boolean returnsTo(FloatExp z, int n) {
        FloatExp newChange = z.minus(FloatExp.of(placeRe, placeIm, placeExponent));
        returns = n - step == period ? returns + 1 : 1;
        period = n - step;
        moveTo(z.re(), z.im(), z.exponent(), n);
        FloatExp lastMultiplier = multiplier;
        multiplier = returns > 1 ? newChange.over(change) : FloatExp.ZERO;
        change = newChange;
        if (returns < 3) {
            return false;
        }
        double room = 1 - multiplier.abs().reIn(0);
        return room > 0 && MARGIN * multiplier.minus(lastMultiplier).abs().reIn(0) < room * room;
    }

    private void moveTo(double re, double im, int exponent, int n) {
        placeRe = re;
        placeIm = im;
        placeExponent = exponent;
        step = n;
        misses = 0;
    }
}
