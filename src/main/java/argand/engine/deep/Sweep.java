package argand.engine.deep;

import argand.internal.work.Workers;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Renders a chunk of deep pixels in vector lanes, and gives exactly the counts of {@link Follower}.
 *
 * <p>Lanes are quick only if they share one step of the reference. So pixels wait in a {@link Cohort} for each step, and the earliest
 * cohort goes on, a {@link Leg} at a time, picking up the others as it reaches them. A pixel that skips waits further on. One
 * that is rebased waits for the next sweep along the reference. Anything else that happens in a leg is left to the follower.
 */
final class Sweep implements Workers.Task {
    private static final int CALLS_BETWEEN_CHECKS = 1024;

    private final Perturbation job;
    private final int minCohort;
    private final LegLanes lanes;
    /** A cohort knows each pixel by its slot in these two arrays. */
    private final Trap[] traps;

    private final int[] pixels;
    private final Leg leg;
    private final Deque<Cohort> spare = new ArrayDeque<>();

    private final Starts starts;
    private Timetable waiting = new Timetable(this::emptyCohort);
    private Timetable nextSweep = new Timetable(this::emptyCohort);

    private Track track;

    /** A cohort of fewer than {@code minCohort} pixels is left to the follower. */
    Sweep(Perturbation job, int capacity, int minCohort, LegLanes lanes) {
        this.lanes = lanes;
        this.minCohort = minCohort;
        this.job = job;
        traps = new Trap[capacity];
        Arrays.setAll(traps, slot -> new Trap());
        pixels = new int[capacity];
        starts = new Starts(job.grid);
        leg = new Leg(capacity);
        track = job.ofCenter;
    }

    @Override
    public void run(int from, int to, Runnable checkStop) {
        Follower follower = new Follower(job, checkStop);

        track = job.ofCenter;
        starts.cover(from, to);
        for (int slot = 0; slot < to - from; slot++) {
            follower.trap = traps[slot];
            if (starts.startNext(follower)) {
                pixels[slot] = follower.pixel;
                follow(follower, slot, 0);
            }
        }
        while (!waiting.isEmpty() || !nextSweep.isEmpty()) {
            if (waiting.isEmpty()) {
                Timetable empty = waiting;
                waiting = nextSweep;
                nextSweep = empty;
                track = job.ofZero;
            }
            int m = waiting.earliestStep();
            lead(waiting.removeEarliest(), m, follower, checkStop);
        }
    }

    /** Iterates a group of pixels together from step m, until each has escaped, skipped ahead or been rebased. */
    private void lead(Cohort cohort, int m, Follower follower, Runnable checkStop) {
        Skips skips = track.skips();
        while (cohort.size >= minCohort && m + Leg.STEPS <= skips.steps && !skips.known.grazes()) {
            checkStop.run();
            cohort = skipWithFirst(cohort, m, skips);
            takeLeg(cohort, m, skips, follower);
            m += Leg.STEPS;
            if (waiting.earliestStep() == m) {
                join(cohort, waiting.removeEarliest());
            }
        }
        int until = cohort.size >= minCohort ? m + Leg.STEPS : waiting.earliestStep();
        for (int i = 0; i < cohort.size; i++) {
            handOver(cohort, i, cohort.re[i], cohort.im[i], m, until, follower);
        }
        cohort.size = 0;
        spare.push(cohort);
    }

    /** Neighbours tend to skip alike. So all who skip as far as the first pixel do so where they stand. Returns those who do not skip. */
    private Cohort skipWithFirst(Cohort cohort, int m, Skips skips) {
        int level = levelFor(cohort, 0, cohort.re[0], cohort.im[0], m, skips);
        if (level < 0) {
            return cohort;
        }
        Cohort rest = emptyCohort();
        int landing = m + (Leg.STEPS << level);
        double least = Math.max(job.tinyBelow, skips.radiusAt(m, level + 1));
        double most = skips.radiusAt(m, level);
        for (int i = cohort.size - 1; i >= 0; i--) {
            double size = Math.abs(cohort.re[i]) + Math.abs(cohort.im[i]);
            if (size < least || size >= most || cohort.lastM[i] < landing) {
                if (!skip(cohort, i, cohort.re[i], cohort.im[i], m, skips)) {
                    rest.add(cohort, i, cohort.re[i], cohort.im[i]);
                }
                cohort.remove(i);
            }
        }
        cohort.apply(skips.levels[level], Skips.indexOf(m, level), 0);
        join(waiting.at(landing), cohort);
        return rest;
    }

    private void takeLeg(Cohort cohort, int m, Skips skips, Follower follower) {
        double minSize = Math.max(skips.radiusAt(m, 0), job.tinyBelow);
        double calmBelow = Leg.calmBelow(skips.z, m, job.bailout.norm(), skips.largestC);
        int count = lanes.take(leg, cohort, skips.z, m, minSize, calmBelow, job.bailout.norm());
        while (count > 0) {
            int i = leg.leavers[--count];
            if (!skip(cohort, i, leg.startRe[i], leg.startIm[i], m, skips)) {
                handOver(cohort, i, leg.startRe[i], leg.startIm[i], m, m + Leg.STEPS, follower);
            }
            cohort.remove(i);
        }
    }

    /** If a BLA skip is valid for this pixel, applies it, and moves the pixel to the group that waits at the later step. */
    private boolean skip(Cohort from, int i, double re, double im, int m, Skips skips) {
        int level = levelFor(from, i, re, im, m, skips);
        if (level >= 0) {
            Cohort landing = waiting.at(m + (Leg.STEPS << level));
            landing.add(from, i, re, im);
            landing.apply(skips.levels[level], Skips.indexOf(m, level), landing.size - 1);
        }
        return level >= 0;
    }

    /** An offset that is small enough to skip can neither escape nor be rebased at this step, so there is nothing else to test. */
    private int levelFor(Cohort from, int i, double re, double im, int m, Skips skips) {
        double size = Math.abs(re) + Math.abs(im);
        int level = skips.longestAt(m, size, (int) from.lastM[i] - m);
        return size < job.tinyBelow || skips.mayHaveLonger(level) ? -1 : level;
    }

    private void join(Cohort stays, Cohort goes) {
        stays.takeAll(goes);
        spare.push(goes);
    }

    private Cohort emptyCohort() {
        return spare.isEmpty() ? new Cohort() : spare.pop();
    }

    private void handOver(Cohort from, int i, double re, double im, int m, int until, Follower follower) {
        int slot = from.sample[i];
        follower.resume(pixels[slot], traps[slot], track, m, (int) from.lastM[i], re, im, from.addRe[i], from.addIm[i]);
        follow(follower, slot, until);
    }

    private void follow(Follower pixel, int slot, int until) {
        Follower.Result result = Follower.Result.PAUSED;
        for (int calls = 1;
                result == Follower.Result.PAUSED && (pixel.m < until || !pixel.isReadyForLanes());
                calls++) {
            result = pixel.advance(until);
            if (calls % CALLS_BETWEEN_CHECKS == 0) {
                pixel.checkStop.run();
            }
        }
        if (result != Follower.Result.FINISHED) {
            (result == Follower.Result.REBASED ? nextSweep : waiting)
                    .at(pixel.m)
                    .add(slot, pixel.re, pixel.im, pixel.addRe, pixel.addIm, pixel.lastM);
        }
    }
}
