package argand.engine.deep;

import java.util.Arrays;

/** Deep pixels that are at the same step of the reference, one array per coordinate, so that vector lanes can load them directly. */
final class PixelBatch {
    /** Lanes work in whole groups of up to this many pixels, so every array has this much slack. */
    static final int PADDING = 16;

    double[] re = new double[3 * PADDING];
    double[] im = re.clone();
    double[] addRe = re.clone();
    double[] addIm = re.clone();
    /** The step of the reference at which each reaches the limit. It is a double so that it fits the same lanes. */
    double[] lastM = re.clone();

    int[] sample = new int[re.length];
    int size;

    void add(int newSample, double zRe, double zIm, double cRe, double cIm, double last) {
        if (size + PADDING == re.length) {
            // Not doubled: arrays whose lengths are powers of two evict each other from the cache.
            grow(re.length + re.length / 2);
        }
        int i = size++;
        re[i] = zRe;
        im[i] = zIm;
        addRe[i] = cRe;
        addIm[i] = cIm;
        lastM[i] = last;
        sample[i] = newSample;
    }

    /** Copies a pixel of another batch, with this offset. */
    void add(PixelBatch other, int i, double zRe, double zIm) {
        add(other.sample[i], zRe, zIm, other.addRe[i], other.addIm[i], other.lastM[i]);
    }

    /** Takes the pixels from {@code first} on through the {@link BlaTable} map at this index. */
    void apply(double[] maps, int at, int first) {
        double aRe = maps[at], aIm = maps[at + 1], bRe = maps[at + 2], bIm = maps[at + 3];
        for (int i = first; i < size; i++) {
            double nextRe = aRe * re[i] - aIm * im[i] + (bRe * addRe[i] - bIm * addIm[i]);
            im[i] = aRe * im[i] + aIm * re[i] + (bRe * addIm[i] + bIm * addRe[i]);
            re[i] = nextRe;
        }
    }

    /** Pads the arrays to a whole number of vector groups, with copies of the last pixel. */
    void padTo(int group) {
        for (int i = size; i > 0 && i % group != 0; i++) {
            re[i] = re[i - 1];
            im[i] = im[i - 1];
            lastM[i] = lastM[i - 1];
        }
    }

    /** Removes a pixel, by moving the last one into its place. */
    void remove(int i) {
        int last = --size;
        re[i] = re[last];
        im[i] = im[last];
        addRe[i] = addRe[last];
        addIm[i] = addIm[last];
        lastM[i] = lastM[last];
        sample[i] = sample[last];
    }

    private void grow(int length) {
        re = Arrays.copyOf(re, length);
        im = Arrays.copyOf(im, length);
        addRe = Arrays.copyOf(addRe, length);
        addIm = Arrays.copyOf(addIm, length);
        lastM = Arrays.copyOf(lastM, length);
        sample = Arrays.copyOf(sample, length);
    }
}
