package argand.engine.shallow;

import argand.engine.Bailout;

/** Plain doubles. Four orbits are interleaved, because each step must wait for the one before. */
final class ScalarLanes implements Lanes {
    @Override
    public int groupSize() {
        return 4;
    }

    @Override
    public void advance(Points p, int i, int steps) {
        double re0 = p.re[i], re1 = p.re[i + 1], re2 = p.re[i + 2], re3 = p.re[i + 3];
        double im0 = p.im[i], im1 = p.im[i + 1], im2 = p.im[i + 2], im3 = p.im[i + 3];
        double a0 = p.cRe[i], a1 = p.cRe[i + 1], a2 = p.cRe[i + 2], a3 = p.cRe[i + 3];
        double b0 = p.cIm[i], b1 = p.cIm[i + 1], b2 = p.cIm[i + 2], b3 = p.cIm[i + 3];
        for (int n = 0; n < steps; n++) {
            double next0 = re0 * re0 - im0 * im0 + a0;
            im0 = 2 * re0 * im0 + b0;
            re0 = next0;
            double next1 = re1 * re1 - im1 * im1 + a1;
            im1 = 2 * re1 * im1 + b1;
            re1 = next1;
            double next2 = re2 * re2 - im2 * im2 + a2;
            im2 = 2 * re2 * im2 + b2;
            re2 = next2;
            double next3 = re3 * re3 - im3 * im3 + a3;
            im3 = 2 * re3 * im3 + b3;
            re3 = next3;
        }
        p.endRe[i] = re0;
        p.endIm[i] = im0;
        p.endRe[i + 1] = re1;
        p.endIm[i + 1] = im1;
        p.endRe[i + 2] = re2;
        p.endIm[i + 2] = im2;
        p.endRe[i + 3] = re3;
        p.endIm[i + 3] = im3;
    }

    @Override
    public boolean keepInside(Points p, int first, int steps, double escapeNorm) {
        boolean any = false;
        for (int i = first; i < first + 4; i++) {
            if (p.endRe[i] * p.endRe[i] + p.endIm[i] * p.endIm[i] <= escapeNorm) {
                p.re[i] = p.endRe[i];
                p.im[i] = p.endIm[i];
                p.count[i] += steps;
                any = true;
            }
        }
        return any;
    }

    @Override
    public void finish(Points p, Bailout bailout, double[] escapeSteps, double[] farSteps, double[] farNorms) {
        double near = bailout.norm();
        double far = bailout.farNorm();
        for (int i = 0; i < p.size; i++) {
            double re = p.re[i];
            double im = p.im[i];
            double norm = re * re + im * im;
            int inside = 0;
            int steps = 0;
            for (; norm <= far; steps++) {
                inside += norm <= near ? 1 : 0;
                double nextRe = re * re - im * im + p.cRe[i];
                im = 2 * re * im + p.cIm[i];
                re = nextRe;
                norm = re * re + im * im;
            }
            escapeSteps[i] = inside;
            farSteps[i] = steps;
            farNorms[i] = norm;
        }
    }
}
