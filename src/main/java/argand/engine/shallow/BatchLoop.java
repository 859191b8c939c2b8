package argand.engine.shallow;

import argand.engine.Bailout;
import argand.engine.Outcome;
import argand.engine.Quadratic;
import argand.internal.work.Workers;
import java.util.function.Supplier;

/**
 * Renders a chunk of points in passes, and gives exactly the counts of the plain loop.
 *
 * <p>A pass is a few blocks of steps, with an escape test only after each. A point that fails the test stays at the
 * start of that block, and a group of points is skipped once they all have. After the pass, those points are sifted out, and replay
 * their last block with the test to find their count. The rest are packed together, so that every vector lane has work.
 */
final class BatchLoop implements Workers.Task {
    private static final int BLOCK = 16;
    /** Escaped points are removed between passes. A longer pass does that less often, but wastes more steps on them. */
    private static final int PASS = 4 * BLOCK;

    private static final int LONGEST_FIRST_BLOCK = 2048;
    /** Keeps rounding from placing a point in the cardioid or disc that is really just outside. */
    private static final double MARGIN = 1e-12;

    private final Quadratic rule;
    private final Bailout bailout;
    private final double[] columnRe;
    private final double[] rowIm;
    private final int[] outcomes;
    private final Supplier<Lanes> lanes;

    private final Points running;
    private final Points leaving;
    private final double[] escapeSteps;
    /** The steps to the larger radius that smooth counts use; farNorms holds |z|² there. */
    private final double[] farSteps;

    private final int[] movingGroups;
    private final double[] farNorms;
    /** Periodicity checking (Brent): an earlier z of each running point. Meeting it again, to the last bit, proves a cycle. */
    private final double[] seenRe;

    private final double[] seenIm;

    /** The lowest count in this thread's last chunk. Chunks are near each other, so the next one's first block can be about as long. */
    private int lowestCount;

    BatchLoop(Quadratic rule, double[] columnRe, double[] rowIm, int[] outcomes, int capacity, Supplier<Lanes> lanes) {
        this.rule = rule;
        this.bailout = rule.bailout();
        this.columnRe = columnRe;
        this.rowIm = rowIm;
        this.outcomes = outcomes;
        this.lanes = lanes;
        running = new Points(capacity);
        leaving = new Points(capacity);
        movingGroups = new int[capacity];
        escapeSteps = new double[capacity + Points.PADDING];
        farSteps = new double[capacity + Points.PADDING];
        farNorms = new double[capacity + Points.PADDING];
        seenRe = new double[capacity];
        seenIm = new double[capacity];
    }

    @Override
    public void run(int from, int to, Runnable checkStop) {
        running.size = 0;
        for (int start = from; start < to; ) {
            int y = start / columnRe.length;
            int end = Math.min(to, (y + 1) * columnRe.length);
            admitRow(y, start, end, checkStop);
            start = end;
        }
        int firstBlock = Math.max(BLOCK / 2, Math.min(LONGEST_FIRST_BLOCK, lowestCount - lowestCount / 16));
        lowestCount = Integer.MAX_VALUE;
        for (int done = 0, rememberAt = 0; done < rule.limit() && running.size > 0; ) {
            checkStop.run();
            if (done >= rememberAt) {
                System.arraycopy(running.re, 0, seenRe, 0, running.size);
                System.arraycopy(running.im, 0, seenIm, 0, running.size);
                rememberAt = 2 * done;
            }
            int block = done == 0 ? firstBlock : BLOCK;
            // Far from the set most points leave at once, so the first passes are short.
            int steps =
                    Math.min(block + Math.min(PASS - BLOCK, (done + block - 1) / BLOCK * BLOCK), rule.limit() - done);
            advance(lanes.get(), block, steps);
            done += steps;
            sift(done);
            settleLeavers();
        }
        lowestCount = lowestCount == Integer.MAX_VALUE ? 0 : lowestCount;
    }

    private void admitRow(int y, int from, int to, Runnable checkStop) {
        double im = rowIm[y];
        int rowStart = y * columnRe.length;
        boolean julia = rule.julia();
        for (int sample = from; sample < to; sample++) {
            double re = columnRe[sample - rowStart];
            if (julia ? mayReturn(rule.cRe(), rule.cIm()) : mayReturn(re, im)) {
                checkStop.run();
                outcomes[sample] = rule.outcomeAt(re, im, checkStop);
            } else if (julia) {
                running.add(re, im, rule.cRe(), rule.cIm(), 0, sample);
            } else if (!inCardioidOrDisc(re, im)) {
                running.add(0, 0, re, im, 0, sample);
            }
        }
    }

    /** With |c| very near 2, rounding can bring an escaped orbit back, so it needs the test at every step. */
    private static boolean mayReturn(double cRe, double cIm) {
        return Math.abs(cRe * cRe + cIm * cIm - 4) < 0.001;
    }

    private static boolean inCardioidOrDisc(double re, double im) {
        double x = re - 0.25;
        double q = x * x + im * im;
        return q * (q + x) < 0.25 * im * im - MARGIN || (re + 1) * (re + 1) + im * im < 0.0625 - MARGIN;
    }

    private void advance(Lanes chosen, int firstBlock, int steps) {
        running.padTo(chosen.groupSize());
        int groups = 0;
        for (int first = 0; first < running.size; first += chosen.groupSize()) {
            movingGroups[groups++] = first;
        }
        for (int left = steps, block = firstBlock; left > 0 && groups > 0; left -= block, block = BLOCK) {
            takeBlock(chosen, groups, Math.min(block, left));
            groups = keepInside(chosen, groups, Math.min(block, left));
        }
    }

    private void takeBlock(Lanes chosen, int groups, int steps) {
        for (int group = 0; group < groups; group++) {
            chosen.advance(running, movingGroups[group], steps);
        }
    }

    /** Returns how many groups are still moving. */
    private int keepInside(Lanes chosen, int groups, int steps) {
        int moving = 0;
        for (int group = 0; group < groups; group++) {
            int first = movingGroups[group];
            movingGroups[moving] = first;
            moving += chosen.keepInside(running, first, steps, bailout.norm()) ? 1 : 0;
        }
        return moving;
    }

    private void sift(int done) {
        Points p = running;
        int size = p.size;
        p.size = 0;
        leaving.size = 0;
        for (int i = 0; i < size; i++) {
            if (p.count[i] < done) {
                leaving.add(p.re[i], p.im[i], p.cRe[i], p.cIm[i], p.count[i], p.index[i]);
            } else if (p.re[i] != seenRe[i] || p.im[i] != seenIm[i]) {
                seenRe[p.size] = seenRe[i];
                seenIm[p.size] = seenIm[i];
                p.add(p.re[i], p.im[i], p.cRe[i], p.cIm[i], done, p.index[i]);
            }
        }
    }

    private void settleLeavers() {
        lanes.get().finish(leaving, bailout, escapeSteps, farSteps, farNorms);
        for (int i = 0; i < leaving.size; i++) {
            double before = leaving.count[i];
            int count = (int) (before + escapeSteps[i]);
            lowestCount = Math.min(lowestCount, count);
            outcomes[leaving.index[i]] = Outcome.escaped(count, bailout.smoothCount(before + farSteps[i], farNorms[i]));
        }
    }
}
