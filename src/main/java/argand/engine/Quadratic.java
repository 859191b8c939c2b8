package argand.engine;

/**
 * The iteration z ← z² + c, where the point is either c (Mandelbrot) or the first z (Julia).
 *
 * @param julia whether c is fixed
 * @param cRe the real part of a fixed c
 * @param cIm the imaginary part of a fixed c
 * @param limit the most steps to take
 */
public record Quadratic(boolean julia, double cRe, double cIm, int limit) {
    private static final int STEPS_BETWEEN_CHECKS = (1 << 16) - 1;

    /** Whatever their limits. */
    public boolean hasSameStepAs(Quadratic other) {
        return julia == other.julia && cRe == other.cRe && cIm == other.cIm;
    }

    public Bailout bailout() {
        return julia ? Bailout.forJulia(cRe, cIm) : Bailout.TWO;
    }

    /** The {@link Outcome} of one point, by the plain loop. */
    public int outcomeAt(double pointRe, double pointIm, Runnable checkStop) {
        Bailout bailout = bailout();
        double re = julia ? pointRe : 0;
        double im = julia ? pointIm : 0;
        double addRe = julia ? cRe : pointRe;
        double addIm = julia ? cIm : pointIm;
        int count = 0;
        for (; re * re + im * im <= bailout.norm(); count++) {
            if (count == limit) {
                return Outcome.STAYED;
            }
            if ((count & STEPS_BETWEEN_CHECKS) == STEPS_BETWEEN_CHECKS) {
                checkStop.run();
            }
            double nextRe = re * re - im * im + addRe;
            im = 2 * re * im + addIm;
            re = nextRe;
        }
        return Outcome.escaped(count, bailout.smoothCount(count, re, im, addRe, addIm));
    }
}
