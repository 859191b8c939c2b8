package argand.engine.shallow;

/** Orbits in progress, one array per coordinate, so that vector lanes can load them directly. */
final class Points {
    /** Lanes work in whole groups of up to this many points, so every array has this much slack. */
    static final int PADDING = 64;

    final double[] re;
    final double[] im;
    final double[] cRe;
    final double[] cIm;
    /** Each orbit's z after the last block of steps. */
    final double[] endRe;

    final double[] endIm;
    /** The steps taken so far. It is a double so that it fits the same lanes. */
    final double[] count;
    /** Where each point's outcome belongs. */
    final int[] index;

    int size;

    Points(int capacity) {
        re = new double[capacity + PADDING];
        im = new double[capacity + PADDING];
        cRe = new double[capacity + PADDING];
        cIm = new double[capacity + PADDING];
        count = new double[capacity + PADDING];
        endRe = new double[capacity + PADDING];
        endIm = new double[capacity + PADDING];
        index = new int[capacity + PADDING];
    }

    void add(double zRe, double zIm, double addRe, double addIm, double steps, int sample) {
        int i = size++;
        count[i] = steps;
        re[i] = zRe;
        im[i] = zIm;
        cRe[i] = addRe;
        cIm[i] = addIm;
        index[i] = sample;
    }

    /** Fills the last group with points that have long escaped, so that they never hold a loop up. */
    void padTo(int group) {
        for (int i = size; i % group != 0; i++) {
            re[i] = Double.NaN;
        }
    }
}
