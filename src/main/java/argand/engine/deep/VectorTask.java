package argand.engine.deep;

import argand.internal.work.Workers;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Renders a chunk of deep pixels in vector lanes, and gives exactly the counts of {@link PixelLoop}.
 *
 * <p>Lanes are quick only if they share one step of the reference. So pixels wait in a {@link PixelBatch} for each step, and the earliest
 * batch goes on, a {@link VectorBlock} at a time, picking up the others as it reaches them. A pixel that skips waits further on. One
 * that is rebased waits for the next pass along the reference. Anything else that happens in a block is left to the plain loop.
 */
final class VectorTask implements Workers.Task {
    /** {@link DeepLanes} loads this by name. */
    static final class Maker implements DeepLanes.Maker {
        @Override
        public Workers.Task taskFor(Perturbation job, int capacity) {
            return new VectorTask(job, capacity, MIN_BATCH);
        }
    }

    /** For fewer pixels than this, lanes are slower than the plain loop. */
    private static final int MIN_BATCH = 16;

    private static final int CALLS_BETWEEN_CHECKS = 1024;

    private final Perturbation job;
    private final int minBatch;

    /** A batch knows each pixel by its slot in these two arrays. */
    private final InteriorTest[] interiors;

    private final int[] pixels;
    private final VectorBlock block;
    private final Deque<PixelBatch> spare = new ArrayDeque<>();

    private final TileOrder order;
    private BatchQueue waiting = new BatchQueue(this::emptyBatch);
    private BatchQueue nextPass = new BatchQueue(this::emptyBatch);

    private OrbitTables tables;

    /** A batch of fewer than {@code minBatch} pixels is left to the plain loop. */
    VectorTask(Perturbation job, int capacity, int minBatch) {
        this.minBatch = minBatch;
        this.job = job;
        interiors = new InteriorTest[capacity];
        Arrays.setAll(interiors, slot -> new InteriorTest());
        pixels = new int[capacity];
        order = new TileOrder(job.grid);
        block = new VectorBlock(capacity);
        tables = job.ofCenter;
    }

    @Override
    public void run(int from, int to, Runnable checkStop) {
        PixelLoop loop = new PixelLoop(job, checkStop);

        tables = job.ofCenter;
        order.cover(from, to);
        for (int slot = 0; slot < to - from; slot++) {
            loop.interior = interiors[slot];
            if (order.startNext(loop)) {
                pixels[slot] = loop.pixel;
                follow(loop, slot, 0);
            }
        }
        while (!waiting.isEmpty() || !nextPass.isEmpty()) {
            if (waiting.isEmpty()) {
                BatchQueue empty = waiting;
                waiting = nextPass;
                nextPass = empty;
                tables = job.ofZero;
            }
            int m = waiting.earliestStep();
            lead(waiting.removeEarliest(), m, loop, checkStop);
        }
    }

    /** Iterates a group of pixels together from step m, until each has escaped, skipped ahead or been rebased. */
    private void lead(PixelBatch batch, int m, PixelLoop loop, Runnable checkStop) {
        BlaTable skips = tables.skips();
        while (batch.size >= minBatch && m + BlaTable.SHORTEST <= skips.steps && !skips.known.grazes()) {
            checkStop.run();
            batch = skipWithFirst(batch, m, skips);
            takeBlock(batch, m, skips, loop);
            m += BlaTable.SHORTEST;
            if (waiting.earliestStep() == m) {
                batch = joined(batch, waiting.removeEarliest());
            }
        }
        int until = batch.size >= minBatch ? m + BlaTable.SHORTEST : waiting.earliestStep();
        for (int i = 0; i < batch.size; i++) {
            handOver(batch, i, batch.re[i], batch.im[i], m, until, loop);
        }
        batch.size = 0;
        spare.push(batch);
    }

    /** Neighbours tend to skip alike. So all who skip as far as the first pixel do so where they stand. Returns those who do not skip. */
    private PixelBatch skipWithFirst(PixelBatch batch, int m, BlaTable skips) {
        int level = levelFor(batch, 0, batch.re[0], batch.im[0], m, skips);
        if (level < 0) {
            return batch;
        }
        PixelBatch rest = emptyBatch();
        int landing = m + (BlaTable.SHORTEST << level);
        double least = Math.max(job.tinyBelow, skips.radiusAt(m, level + 1));
        double most = skips.radiusAt(m, level);
        for (int i = batch.size - 1; i >= 0; i--) {
            double size = Math.abs(batch.re[i]) + Math.abs(batch.im[i]);
            if (size < least || size >= most || batch.lastM[i] < landing) {
                if (!skip(batch, i, batch.re[i], batch.im[i], m, skips)) {
                    rest.add(batch, i, batch.re[i], batch.im[i]);
                }
                batch.remove(i);
            }
        }
        batch.apply(skips.levels[level], BlaTable.indexOf(m, level), 0);
        waiting.put(landing, joined(waiting.at(landing), batch));
        return rest;
    }

    private void takeBlock(PixelBatch batch, int m, BlaTable skips, PixelLoop loop) {
        double minSize = Math.max(skips.radiusAt(m, 0), job.tinyBelow);
        int count = block.take(batch, skips.z, m, minSize, skips.calmBelow(m), job.bailout.norm());
        while (count > 0) {
            int i = block.leavers[--count];
            if (!skip(batch, i, block.startRe[i], block.startIm[i], m, skips)) {
                handOver(batch, i, block.startRe[i], block.startIm[i], m, m + BlaTable.SHORTEST, loop);
            }
            batch.remove(i);
        }
    }

    /** If a BLA skip is valid for this pixel, applies it, and moves the pixel to the group that waits at the later step. */
    private boolean skip(PixelBatch from, int i, double re, double im, int m, BlaTable skips) {
        int level = levelFor(from, i, re, im, m, skips);
        if (level >= 0) {
            PixelBatch landing = waiting.at(m + (BlaTable.SHORTEST << level));
            landing.add(from, i, re, im);
            landing.apply(skips.levels[level], BlaTable.indexOf(m, level), landing.size - 1);
        }
        return level >= 0;
    }

    /** An offset that is small enough to skip can neither escape nor be rebased at this step, so there is nothing else to test. */
    private int levelFor(PixelBatch from, int i, double re, double im, int m, BlaTable skips) {
        double size = Math.abs(re) + Math.abs(im);
        int level = skips.longestAt(m, size, (int) from.lastM[i] - m);
        return size < job.tinyBelow || skips.mayHaveLonger(level) ? -1 : level;
    }

    /** Only the smaller batch's pixels are copied, and it is then spare. */
    private PixelBatch joined(PixelBatch one, PixelBatch other) {
        PixelBatch stays = other.size > one.size ? other : one;
        PixelBatch goes = other.size > one.size ? one : other;
        for (int i = 0; i < goes.size; i++) {
            stays.add(goes, i, goes.re[i], goes.im[i]);
        }
        goes.size = 0;
        spare.push(goes);
        return stays;
    }

    private PixelBatch emptyBatch() {
        return spare.isEmpty() ? new PixelBatch() : spare.pop();
    }

    private void handOver(PixelBatch from, int i, double re, double im, int m, int until, PixelLoop loop) {
        int slot = from.sample[i];
        loop.resume(
                pixels[slot], interiors[slot], tables, m, (int) from.lastM[i], re, im, from.addRe[i], from.addIm[i]);
        follow(loop, slot, until);
    }

    private void follow(PixelLoop pixel, int slot, int until) {
        PixelLoop.Result result = PixelLoop.Result.PAUSED;
        for (int calls = 1;
                result == PixelLoop.Result.PAUSED && (pixel.m < until || !pixel.isReadyForLanes());
                calls++) {
            result = pixel.advance(until);
            if (calls % CALLS_BETWEEN_CHECKS == 0) {
                pixel.checkStop.run();
            }
        }
        if (result != PixelLoop.Result.FINISHED) {
            (result == PixelLoop.Result.REBASED ? nextPass : waiting)
                    .at(pixel.m)
                    .add(slot, pixel.re, pixel.im, pixel.addRe, pixel.addIm, pixel.lastM);
        }
    }
}
