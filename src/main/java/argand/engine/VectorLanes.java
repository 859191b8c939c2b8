package argand.engine;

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
    public void advance(Points points, int steps, double[] endRe, double[] endIm) {
        points.padTo(4 * WIDTH);
        for (int i = 0; i < points.size; i += 4 * WIDTH) {
            advanceFour(points, i, steps, endRe, endIm);
        }
    }

    private static void advanceFour(Points p, int i, int steps, double[] endRe, double[] endIm) {
        int j = i + WIDTH, k = j + WIDTH, l = k + WIDTH;
        DoubleVector re0 = load(p.re, i), re1 = load(p.re, j), re2 = load(p.re, k), re3 = load(p.re, l);
        DoubleVector im0 = load(p.im, i), im1 = load(p.im, j), im2 = load(p.im, k), im3 = load(p.im, l);
        DoubleVector a0 = load(p.cRe, i), a1 = load(p.cRe, j), a2 = load(p.cRe, k), a3 = load(p.cRe, l);
        DoubleVector b0 = load(p.cIm, i), b1 = load(p.cIm, j), b2 = load(p.cIm, k), b3 = load(p.cIm, l);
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
            DoubleVector next3 = re3.mul(re3).sub(im3.mul(im3)).add(a3);
            im3 = re3.add(re3).mul(im3).add(b3);
            re3 = next3;
        }
        re0.intoArray(endRe, i);
        re1.intoArray(endRe, j);
        re2.intoArray(endRe, k);
        re3.intoArray(endRe, l);
        im0.intoArray(endIm, i);
        im1.intoArray(endIm, j);
        im2.intoArray(endIm, k);
        im3.intoArray(endIm, l);
    }

    @Override
    public void finish(Points points, Bailout bailout, double[] escapeSteps, double[] farSteps, double[] farNorms) {
        points.padTo(WIDTH);
        for (int i = 0; i < points.size; i += WIDTH) {
            finishOne(points, i, bailout, escapeSteps, farSteps, farNorms);
        }
    }

    private static void finishOne(
            Points p, int i, Bailout bailout, double[] escapeSteps, double[] farSteps, double[] farNorms) {
        DoubleVector near = DoubleVector.broadcast(SPECIES, bailout.norm());
        DoubleVector far = DoubleVector.broadcast(SPECIES, bailout.farNorm());
        DoubleVector zero = DoubleVector.broadcast(SPECIES, 0.0), one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector re = load(p.re, i), im = load(p.im, i), a = load(p.cRe, i), b = load(p.cIm, i);
        DoubleVector norm = re.mul(re).add(im.mul(im));
        DoubleVector inside = zero, steps = zero, lastNorm = norm;
        while (true) {
            VectorMask<Double> going = norm.compare(VectorOperators.LE, far);
            if (!going.anyTrue()) {
                break;
            }
            inside = inside.add(zero.blend(one, norm.compare(VectorOperators.LE, near)));
            steps = steps.add(zero.blend(one, going));
            DoubleVector next = re.mul(re).sub(im.mul(im)).add(a);
            im = re.add(re).mul(im).add(b);
            re = next;
            norm = re.mul(re).add(im.mul(im));
            lastNorm = lastNorm.blend(norm, going);
        }
        inside.intoArray(escapeSteps, i);
        steps.intoArray(farSteps, i);
        lastNorm.intoArray(farNorms, i);
    }

    private static DoubleVector load(double[] values, int from) {
        return DoubleVector.fromArray(SPECIES, values, from);
    }
}
