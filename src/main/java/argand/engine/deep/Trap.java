package argand.engine.deep;

/**
 * Interior detection for one pixel, from where it is each time that it is rebased. Inside a minibrot those places home in on a cycle:
 * each change is the last one times a multiplier λ, with |λ| &lt; 1. The pixel is trapped once λ is too steady ever to reach 1.
 */
final class Trap {
    /** λ still has about Δλ / (1 − |λ|) to go. This is the safety factor on that. */
    private static final double MARGIN = 8;

    /** A pixel has returned to a place if it is nearer than this share of the way from there to 0. */
    private static final double NEAR = 0.25;

    // The parts of a Wide. As an object of its own, it would cost a second cache miss at every rebase.
    private double placeRe;
    private double placeIm;
    private int placeExponent = Wide.ZERO.exponent();
    private int step;
    /** Brent's cycle detection: the remembered z is replaced after ever longer runs of rebases that have not come near it. */
    private int patience = 1;

    private int misses;
    private int period;
    private int returns;
    private Wide change = Wide.ZERO;
    private Wide multiplier = Wide.ZERO;

    /** Whether a pixel that has come to z after n steps will never escape. */
    boolean closesAt(Wide z, int n) {
        double away = Math.abs(z.reIn(placeExponent) - placeRe) + Math.abs(z.imIn(placeExponent) - placeIm);
        if (step > 0 && away == 0) {
            return true;
        } else if (!(away < NEAR * (Math.abs(placeRe) + Math.abs(placeIm)))) {
            if (++misses >= patience) {
                patience *= 2;
                period = 0;
                moveTo(z, n);
            }
            return false;
        }
        Wide newChange = z.minus(new Wide(placeRe, placeIm, placeExponent));
        returns = n - step == period ? returns + 1 : 1;
        period = n - step;
        moveTo(z, n);
        Wide lastMultiplier = multiplier;
        multiplier = returns > 1 ? newChange.over(change) : Wide.ZERO;
        change = newChange;
        if (returns < 3) {
            return false;
        }
        double room = 1 - multiplier.abs().reIn(0);
        return room > 0 && MARGIN * multiplier.minus(lastMultiplier).abs().reIn(0) < room * room;
    }

    private void moveTo(Wide z, int n) {
        placeRe = z.re();
        placeIm = z.im();
        placeExponent = z.exponent();
        step = n;
        misses = 0;
    }
}
