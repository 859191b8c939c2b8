package argand.engine.shallow;

import argand.engine.Bailout;
import argand.engine.LaneChoice;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The Vector API. {@link LaneChoice} loads this class by name, since the module may be absent.
 *
 * <p>The steps are written out, because a vector that crosses a call which the JIT does not inline becomes an object.
 * Doubling is exact, so {@code re.add(re)} rounds as {@code 2 * re} does.
 */
final class VectorLanes implements Lanes {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int WIDTH = SPECIES.length();

    @Override
    public int groupSize() {
        return 3 * WIDTH;
    }

    /** Three vectors hide each other's latency, and still fit AVX2's sixteen registers. */
    @Override
    public void advance(Points p, int i, int steps) {
        int j = i + WIDTH, k = j + WIDTH;
        DoubleVector re0 = load(p.re, i), re1 = load(p.re, j), re2 = load(p.re, k);
        DoubleVector im0 = load(p.im, i), im1 = load(p.im, j), im2 = load(p.im, k);
        DoubleVector a0 = load(p.cRe, i), a1 = load(p.cRe, j), a2 = load(p.cRe, k);
        DoubleVector b0 = load(p.cIm, i), b1 = load(p.cIm, j), b2 = load(p.cIm, k);
        for (int n = 0; n < steps; n++) {
            DoubleVector next0 = re0.mul(re0).sub(im0.mul(im0)).add(a0);
            im0 = re0.add(re0).mul(im0).add(b0);
            re0 = next0;
            DoubleVector next1 = re1.mul(re1).sub(im1.mul(im1)).add(a1);
            im1 = re1.add(re1).mul(im1).add(b1);
            re1 = next1;
            DoubleVector next2 = re2.mul(re2).sub(im2.mul(im2)).add(a2);
            im2 = re2.add(re2).mul(im2).add(b2);
            re2 = next2;
        }
        re0.intoArray(p.endRe, i);
        im0.intoArray(p.endIm, i);
        re1.intoArray(p.endRe, j);
        im1.intoArray(p.endIm, j);
        re2.intoArray(p.endRe, k);
        im2.intoArray(p.endIm, k);
    }

    @Override
    public boolean keepInside(Points p, int first, int steps, double escapeNorm) {
        DoubleVector none = DoubleVector.broadcast(SPECIES, 0.0), all = DoubleVector.broadcast(SPECIES, (double) steps);
        DoubleVector near = DoubleVector.broadcast(SPECIES, escapeNorm);
        boolean any = false;
        for (int i = first; i < first + 3 * WIDTH; i += WIDTH) {
            DoubleVector re = load(p.endRe, i), im = load(p.endIm, i);
            VectorMask<Double> inside = re.mul(re).add(im.mul(im)).compare(VectorOperators.LE, near);
            load(p.re, i).blend(re, inside).intoArray(p.re, i);
            load(p.im, i).blend(im, inside).intoArray(p.im, i);
            load(p.count, i).add(none.blend(all, inside)).intoArray(p.count, i);
            any |= inside.anyTrue();
        }
        return any;
    }

    @Override
    public void finish(Points points, Bailout bailout, double[] escapeSteps, double[] farSteps, double[] farNorms) {
        points.padTo(2 * WIDTH);
        for (int i = 0; i < points.size; i += 2 * WIDTH) {
            finishTwo(points, i, bailout, escapeSteps, farSteps, farNorms);
        }
    }

    /** Two vectors, since each step waits for the one before. A lane past the far norm never comes back, so it counts no more. */
    private static void finishTwo(
            Points p, int i, Bailout bailout, double[] escapeSteps, double[] farSteps, double[] farNorms) {
        int j = i + WIDTH;
        DoubleVector near = DoubleVector.broadcast(SPECIES, bailout.norm());
        DoubleVector far = DoubleVector.broadcast(SPECIES, bailout.farNorm());
        DoubleVector zero = DoubleVector.broadcast(SPECIES, 0.0), one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector re0 = load(p.re, i), im0 = load(p.im, i), a0 = load(p.cRe, i), b0 = load(p.cIm, i);
        DoubleVector inside0 = zero, steps0 = zero, lastNorm0 = zero;
        DoubleVector re1 = load(p.re, j), im1 = load(p.im, j), a1 = load(p.cRe, j), b1 = load(p.cIm, j);
        DoubleVector inside1 = zero, steps1 = zero, lastNorm1 = zero;
        while (true) {
            DoubleVector norm0 = re0.mul(re0).add(im0.mul(im0));
            lastNorm0 = lastNorm0.blend(norm0, lastNorm0.compare(VectorOperators.LE, far));
            VectorMask<Double> going0 = norm0.compare(VectorOperators.LE, far);
            DoubleVector norm1 = re1.mul(re1).add(im1.mul(im1));
            lastNorm1 = lastNorm1.blend(norm1, lastNorm1.compare(VectorOperators.LE, far));
            VectorMask<Double> going1 = norm1.compare(VectorOperators.LE, far);
            if (!going0.or(going1).anyTrue()) {
                break;
            }
            inside0 = inside0.add(zero.blend(one, norm0.compare(VectorOperators.LE, near)));
            steps0 = steps0.add(zero.blend(one, going0));
            DoubleVector next0 = re0.mul(re0).sub(im0.mul(im0)).add(a0);
            im0 = re0.add(re0).mul(im0).add(b0);
            re0 = next0;
            inside1 = inside1.add(zero.blend(one, norm1.compare(VectorOperators.LE, near)));
            steps1 = steps1.add(zero.blend(one, going1));
            DoubleVector next1 = re1.mul(re1).sub(im1.mul(im1)).add(a1);
            im1 = re1.add(re1).mul(im1).add(b1);
            re1 = next1;
        }
        inside0.intoArray(escapeSteps, i);
        steps0.intoArray(farSteps, i);
        lastNorm0.intoArray(farNorms, i);
        inside1.intoArray(escapeSteps, j);
        steps1.intoArray(farSteps, j);
        lastNorm1.intoArray(farNorms, j);
    }

    private static DoubleVector load(double[] values, int from) {
        return DoubleVector.fromArray(SPECIES, values, from);
    }
}
