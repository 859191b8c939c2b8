package argand.engine;

/** The escape test of one fractal, and the smooth count that follows from it. Norms are |z|². */
public final class Bailout {
    /** Bounds the steps taken after an escape; only orbits that pass very near the fixed point z = 2 need so many. */
    private static final int MAX_EXTRA_STEPS = 16;

    private static final double MIN_LOG_POWER = 0.25;
    private static final int MANTISSA_BITS = 6;
    private static final int SHIFT = 52 - MANTISSA_BITS;
    private static final long FIRST_KEY = Double.doubleToRawLongBits(2) >>> SHIFT;
    /** log₂ log₂ x for x from 2 to 2³³, by the leading bits of x. Two real logarithms would cost more than the loop. */
    private static final float[] LOG_LOG = new float[32 << MANTISSA_BITS];

    static {
        for (int i = 0; i < LOG_LOG.length; i++) {
            LOG_LOG[i] = (float) exactLogLog(Double.longBitsToDouble((FIRST_KEY + i) << SHIFT | 1L << (SHIFT - 1)));
        }
    }

    /** Radius 2, as for the Mandelbrot set. */
    public static final Bailout TWO = new Bailout(4);

    private final double norm;
    private final double logLogNorm;

    private Bailout(double norm) {
        this.norm = norm;
        this.logLogNorm = exactLogLog(norm);
    }

    /** Radius max(2, |c|). */
    public static Bailout forJulia(double cRe, double cIm) {
        double norm = cRe * cRe + cIm * cIm;
        return norm > TWO.norm ? new Bailout(norm) : TWO;
    }

    /** A point has escaped once its norm exceeds this. */
    public double norm() {
        return norm;
    }

    /** Beyond this norm, adding c hardly matters, so the smooth count can be read off. */
    public double farNorm() {
        return 256 * norm;
    }

    /** The smooth count of an orbit that first passed {@link #farNorm} at {@code step}. */
    public double smoothCount(double step, double normThere) {
        long key = (Double.doubleToRawLongBits(normThere) >>> SHIFT) - FIRST_KEY;
        return step + 1 + logLogNorm - (key >= 0 && key < LOG_LOG.length ? LOG_LOG[(int) key] : exactLogLog(normThere));
    }

    /**
     * What to add to a count, for an orbit that has this norm there and the other a step later. It is NaN unless the orbit grows as a
     * power of z does.
     */
    public double fractionForAnyPower(double normThere, double normAfter) {
        double logLog = FastLog.log2(FastLog.log2(normThere));
        double logPower = FastLog.log2(FastLog.log2(normAfter)) - logLog;
        return logPower > MIN_LOG_POWER ? 1 - (logLog - logLogNorm) / logPower : Double.NaN;
    }

    /** The smooth count of an orbit that has escaped, and is at z after this many steps. */
    public double smoothCount(int steps, double re, double im, double cRe, double cIm) {
        int extra = 0;
        while (re * re + im * im <= farNorm() && extra < MAX_EXTRA_STEPS) {
            double nextRe = re * re - im * im + cRe;
            im = 2 * re * im + cIm;
            re = nextRe;
            extra++;
        }
        return smoothCount(steps + extra, re * re + im * im);
    }

    private static double exactLogLog(double x) {
        double ln2 = StrictMath.log(2);
        return StrictMath.log(StrictMath.log(x) / ln2) / ln2;
    }
}
