package argand.engine.deep;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Takes a batch through a block of four steps with the Vector API. Pixels go in groups of two vectors, since each step waits for the one before. A calm group, whose
 * offsets are all too small for anything to happen, takes its steps with no tests.
 */
final class VectorBlock {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int WIDTH = SPECIES.length();
    private static final int GROUP = 2 * WIDTH;

    /** Each pixel's offset before the last four steps, from which it starts again if they turn out to be invalid. */
    final double[] startRe;

    final double[] startIm;
    /** The pixels that escaped, reached the limit or needed rebasing during the last four steps, in rising order. */
    final int[] leavers;

    private final double[] faults;
    private final int[] calmGroups;
    private final int[] otherGroups;

    VectorBlock(int capacity) {
        startRe = new double[capacity + PixelBatch.PADDING];
        startIm = startRe.clone();
        faults = startRe.clone();
        leavers = new int[startRe.length];
        calmGroups = leavers.clone();
        otherGroups = leavers.clone();
    }

    /**
     * Takes a batch through one block from step m of the orbit z, and returns the number of leavers: pixels that start smaller than
     * {@code minSize}, or that would be rebased, escape or pass the limit. A pixel smaller than {@code calmBelow} needs no tests.
     */
    int take(PixelBatch p, double[] z, int m, double minSize, double calmBelow, double escapeNorm) {
        int end = m + BlaTable.SHORTEST;
        p.padTo(GROUP);
        int others = sortGroups(p, minSize, calmBelow, end);
        stepCalm(p, calmGroups, (p.size + GROUP - 1) / GROUP - others, z, m);
        stepTested(p, others, z, m);
        int faulty = markFaults(p, others, minSize, z, end, escapeNorm);
        return listLeavers(faulty, p.size);
    }

    /** Sorts the groups into those that need no tests in these four steps and the rest, and returns the number of the rest. */
    private int sortGroups(PixelBatch p, double minSize, double calmBelow, double end) {
        DoubleVector least = all(minSize), most = all(calmBelow), last = all(end);
        int others = 0;
        for (int i = 0, calm = 0; i < p.size; i += GROUP) {
            int j = i + WIDTH;
            DoubleVector size0 = load(p.re, i).abs().add(load(p.im, i).abs());
            DoubleVector size1 = load(p.re, j).abs().add(load(p.im, j).abs());
            boolean needsTests = size0.compare(VectorOperators.LT, least)
                    .or(size1.compare(VectorOperators.LT, least))
                    .or(size0.compare(VectorOperators.GE, most))
                    .or(size1.compare(VectorOperators.GE, most))
                    .or(load(p.lastM, i).compare(VectorOperators.LT, last))
                    .or(load(p.lastM, j).compare(VectorOperators.LT, last))
                    .anyTrue();
            calmGroups[calm] = i;
            otherGroups[others] = i;
            others += needsTests ? 1 : 0;
            calm += needsTests ? 0 : 1;
        }
        return others;
    }

    private static void stepCalm(PixelBatch p, int[] groups, int count, double[] z, int m) {
        for (int group = 0; group < count; group++) {
            int i = groups[group], j = i + WIDTH;
            DoubleVector re0 = load(p.re, i), im0 = load(p.im, i), a0 = load(p.addRe, i), b0 = load(p.addIm, i);
            DoubleVector re1 = load(p.re, j), im1 = load(p.im, j), a1 = load(p.addRe, j), b1 = load(p.addIm, j);
            for (int k = 0; k < BlaTable.SHORTEST; k++) {
                DoubleVector twiceRe = all(2 * z[2 * (m + k)]), twiceIm = all(2 * z[2 * (m + k) + 1]);
                DoubleVector sumRe0 = twiceRe.add(re0), sumIm0 = twiceIm.add(im0);
                DoubleVector sumRe1 = twiceRe.add(re1), sumIm1 = twiceIm.add(im1);
                DoubleVector next0 = sumRe0.mul(re0).sub(sumIm0.mul(im0)).add(a0);
                DoubleVector next1 = sumRe1.mul(re1).sub(sumIm1.mul(im1)).add(a1);
                im0 = sumRe0.mul(im0).add(sumIm0.mul(re0)).add(b0);
                im1 = sumRe1.mul(im1).add(sumIm1.mul(re1)).add(b1);
                re0 = next0;
                re1 = next1;
            }
            re0.intoArray(p.re, i);
            im0.intoArray(p.im, i);
            re1.intoArray(p.re, j);
            im1.intoArray(p.im, j);
        }
    }

    /** A lane that would be rebased becomes NaN. */
    private void stepTested(PixelBatch p, int count, double[] z, int m) {
        DoubleVector lost = all(Double.NaN);
        for (int vector = 0; vector < 2 * count; vector++) {
            int i = otherGroups[vector / 2] + vector % 2 * WIDTH;
            DoubleVector re = load(p.re, i), im = load(p.im, i), a = load(p.addRe, i), b = load(p.addIm, i);
            re.intoArray(startRe, i);
            im.intoArray(startIm, i);
            for (int k = 0; k < BlaTable.SHORTEST; k++) {
                DoubleVector baseRe = all(z[2 * (m + k)]), baseIm = all(z[2 * (m + k) + 1]);
                DoubleVector full = baseRe.add(re).abs().add(baseIm.add(im).abs());
                a = a.blend(lost, full.compare(VectorOperators.LT, re.abs().add(im.abs())));
                DoubleVector sumRe = baseRe.add(baseRe).add(re),
                        sumIm = baseIm.add(baseIm).add(im);
                DoubleVector next = sumRe.mul(re).sub(sumIm.mul(im)).add(a);
                im = sumRe.mul(im).add(sumIm.mul(re)).add(b);
                re = next;
            }
            re.intoArray(p.re, i);
            im.intoArray(p.im, i);
        }
    }

    /** Keeps in the list only the groups with a pixel that must leave the batch, and returns their number. */
    private int markFaults(PixelBatch p, int count, double minSize, double[] z, int end, double escapeNorm) {
        DoubleVector none = all(0), some = all(1), least = all(minSize), last = all(end), near = all(escapeNorm);
        DoubleVector baseRe = all(z[2 * end]), baseIm = all(z[2 * end + 1]);
        int faulty = 0;
        for (int group = 0; group < count; group++) {
            int first = otherGroups[group];
            boolean any = false;
            for (int i = first; i < first + GROUP; i += WIDTH) {
                DoubleVector re = load(p.re, i).add(baseRe), im = load(p.im, i).add(baseIm);
                DoubleVector size = load(startRe, i).abs().add(load(startIm, i).abs());
                DoubleVector fault = some.blend(none, re.mul(re).add(im.mul(im)).compare(VectorOperators.LE, near))
                        .blend(some, size.compare(VectorOperators.LT, least))
                        .blend(some, load(p.lastM, i).compare(VectorOperators.LT, last));
                fault.intoArray(faults, i);
                any |= fault.compare(VectorOperators.GT, none).anyTrue();
            }
            otherGroups[faulty] = first;
            faulty += any ? 1 : 0;
        }
        return faulty;
    }

    /** Lists the pixels that must leave the batch from this many of the groups, and returns their number. */
    private int listLeavers(int groups, int size) {
        int count = 0;
        for (int group = 0; group < groups; group++) {
            for (int i = otherGroups[group], end = Math.min(size, i + GROUP); i < end; i++) {
                leavers[count] = i;
                count += Double.doubleToRawLongBits(faults[i]) == 0 ? 0 : 1;
            }
        }
        return count;
    }

    private static DoubleVector all(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }

    private static DoubleVector load(double[] values, int from) {
        return DoubleVector.fromArray(SPECIES, values, from);
    }
}
