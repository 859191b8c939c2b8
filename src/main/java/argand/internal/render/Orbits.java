package argand.internal.render;

/** A chunk of samples whose orbits are stepped together, with one array for each coordinate. */
final class Orbits {
    static final int CAPACITY = 1024;

    final Samples samples;
    final int[] sample = new int[CAPACITY];
    final double[] cRe = new double[CAPACITY];
    final double[] cIm = new double[CAPACITY];
    /** An earlier z of each orbit. Meeting it again, to the last bit, proves a cycle. */
    final double[] seenRe = new double[CAPACITY];

    final double[] seenIm = new double[CAPACITY];
    /** The orbits that the last step finished, or brought round a cycle, in rising order. */
    final int[] ended = new int[CAPACITY];

    double[] re = new double[CAPACITY];
    double[] im = new double[CAPACITY];
    double[] beforeRe = new double[CAPACITY];
    double[] beforeIm = new double[CAPACITY];

    int size;

    Orbits(Samples samples) {
        this.samples = samples;
    }

    void add(int index, double zRe, double zIm, double addRe, double addIm) {
        sample[size] = index;
        re[size] = zRe;
        im[size] = zIm;
        cRe[size] = addRe;
        cIm[size++] = addIm;
    }

    /** Swaps the current and the previous z, so that a step can write the new ones. */
    void beginStep() {
        double[] spareRe = beforeRe;
        double[] spareIm = beforeIm;
        beforeRe = re;
        beforeIm = im;
        re = spareRe;
        im = spareIm;
    }

    void remember() {
        System.arraycopy(re, 0, seenRe, 0, size);
        System.arraycopy(im, 0, seenIm, 0, size);
    }

    /** Moves the last orbit into its slot. */
    void remove(int orbit) {
        size--;
        sample[orbit] = sample[size];
        re[orbit] = re[size];
        im[orbit] = im[size];
        cRe[orbit] = cRe[size];
        cIm[orbit] = cIm[size];
        seenRe[orbit] = seenRe[size];
        seenIm[orbit] = seenIm[size];
    }
}
