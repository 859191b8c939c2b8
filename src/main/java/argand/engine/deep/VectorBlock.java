package argand.engine.deep;

import argand.internal.work.Workers;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * A {@link StepBlock} with the Vector API. Pixels go in groups of two vectors, since each step waits for the one before. A calm group, whose
 * offsets are all too small for anything to happen, takes its steps with no tests.
 */
final class VectorBlock implements DeepLanes.Maker {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int WIDTH = SPECIES.length();
    private static final int GROUP = 2 * WIDTH;

    /** For fewer pixels than this, lanes are slower than the plain loop. */
    private static final int MIN_BATCH = 16;

    @Override
    public Workers.Task taskFor(Perturbation job, int capacity) {
        return new VectorTask(job, capacity, MIN_BATCH);
    }

    /**
     * Takes a batch through one block from step m of the orbit z, and returns the number of leavers: pixels that start smaller than
     * {@code minSize}, or that would be rebased, escape or pass the limit. A pixel smaller than {@code calmBelow} needs no tests.
     */
    static int take(
            StepBlock block, PixelBatch p, double[] z, int m, double minSize, double calmBelow, double escapeNorm) {
        int end = m + StepBlock.STEPS;
        p.padTo(GROUP);
        int others = sortGroups(block, p, minSize, calmBelow, end);
        stepCalm(p, block.calmGroups, (p.size + GROUP - 1) / GROUP - others, z, m);
        stepTested(block, p, others, z, m);
        int faulty = markFaults(block, p, others, minSize, end, z[2 * end], z[2 * end + 1], escapeNorm);
        return block.listLeavers(block.otherGroups, faulty, GROUP, p.size);
    }

    /** Sorts the groups into those that need no tests in these four steps and the rest, and returns the number of the rest. */
    private static int sortGroups(StepBlock block, PixelBatch p, double minSize, double calmBelow, double end) {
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
            block.calmGroups[calm] = i;
            block.otherGroups[others] = i;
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
            for (int k = 0; k < StepBlock.STEPS; k++) {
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
    private static void stepTested(StepBlock block, PixelBatch p, int count, double[] z, int m) {
        DoubleVector lost = all(Double.NaN);
        for (int vector = 0; vector < 2 * count; vector++) {
            int i = block.otherGroups[vector / 2] + vector % 2 * WIDTH;
            DoubleVector re = load(p.re, i), im = load(p.im, i), a = load(p.addRe, i), b = load(p.addIm, i);
            re.intoArray(block.startRe, i);
            im.intoArray(block.startIm, i);
            for (int k = 0; k < StepBlock.STEPS; k++) {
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
    private static int markFaults(
            StepBlock block,
            PixelBatch p,
            int count,
            double minSize,
            double end,
            double endRe,
            double endIm,
            double escapeNorm) {
        DoubleVector none = all(0), some = all(1), least = all(minSize), last = all(end), near = all(escapeNorm);
        DoubleVector baseRe = all(endRe), baseIm = all(endIm);
        int faulty = 0;
        for (int group = 0; group < count; group++) {
            int first = block.otherGroups[group];
            boolean any = false;
            for (int i = first; i < first + GROUP; i += WIDTH) {
                DoubleVector re = load(p.re, i).add(baseRe), im = load(p.im, i).add(baseIm);
                DoubleVector size =
                        load(block.startRe, i).abs().add(load(block.startIm, i).abs());
                DoubleVector fault = some.blend(none, re.mul(re).add(im.mul(im)).compare(VectorOperators.LE, near))
                        .blend(some, size.compare(VectorOperators.LT, least))
                        .blend(some, load(p.lastM, i).compare(VectorOperators.LT, last));
                fault.intoArray(block.fault, i);
                any |= fault.compare(VectorOperators.GT, none).anyTrue();
            }
            block.otherGroups[faulty] = first;
            faulty += any ? 1 : 0;
        }
        return faulty;
    }

    private static DoubleVector all(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }

    private static DoubleVector load(double[] values, int from) {
        return DoubleVector.fromArray(SPECIES, values, from);
    }
}
