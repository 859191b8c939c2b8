package argand.engine.deep;

import org.jspecify.annotations.Nullable;

/**
 * The plain loop of perturbation, for one pixel at a time. {@link #follow} defines every deep count; {@link #advance} and {@link VectorTask}
 * are quicker ways through the stretches in which little happens. One object serves pixel after pixel.
 */
final class PixelLoop {
    enum Result {
        FINISHED,
        PAUSED,
        /** Paused, and now on the orbit of 0 from an earlier step. */
        REBASED
    }

    private static final int PASSES_BETWEEN_CHECKS = 1 << 12;
    private static final int NOT_YET = -1;
    /** A pixel that escapes by a hair is followed until it is this share beyond the escape circle, to get its smooth count. */
    private static final double CLEAR = 0x1p-10;

    /** The pixel is (re, im) away from step m of the reference, and would reach the limit at step {@code lastM}. */
    int m;

    int lastM;
    double re;
    double im;
    /** The offset of its c. */
    double addRe;

    double addIm;

    private final Perturbation job;
    private final double escapeNorm;
    final Runnable checkStop;
    private OrbitTables tables;
    private BlaTable skips;
    /** Its place in the picture. */
    int pixel;

    InteriorTest interior = new InteriorTest();
    /** The offset, while it is too small to be squared in doubles. Then re and im only come as near to it as they can. */
    private @Nullable FloatExp tiny;

    private int passes;

    PixelLoop(Perturbation job, Runnable checkStop) {
        this.job = job;
        this.checkStop = checkStop;
        escapeNorm = job.bailout.norm();
        tables = job.ofCenter;
        skips = tables.skips();
    }

    /** Starts the pixel that is (x, y) from the centre, at the step and with the offset that the series gives. */
    void start(int newPixel, double x, double y) {
        interior.clear();
        resume(newPixel, interior, job.ofCenter, job.series.steps, job.limit, 0, 0, x, y);
        job.series.evaluate(x, y, this);
        if (job.tinyBelow > 0) {
            FloatExp add = job.addFor(pixel);
            addRe = add.reIn(0);
            addIm = add.imIn(0);
            moveTo(FloatExp.of(re, im, job.series.exponent));
        }
    }

    void resume(
            int newPixel,
            InteriorTest own,
            OrbitTables on,
            int step,
            int last,
            double zRe,
            double zIm,
            double cRe,
            double cIm) {
        pixel = newPixel;
        interior = own;
        tables = on;
        skips = on.skips();
        m = step;
        lastM = last;
        re = zRe;
        im = zIm;
        addRe = cRe;
        addIm = cIm;
        tiny = null;
    }

    /**
     * A quicker {@link #follow}, where nearly all the time goes. It deals only with what is common, and hands the rest over. It may pause
     * before step {@code until}, and does so after a calm block, which another pixel's can overlap.
     */
    Result advance(int until) {
        BlaTable known = skips;
        if (tiny != null || known.known.grazes()) {
            return follow(m + 1);
        }
        double[] z = known.z;
        int step = m;
        int stop = Math.min(lastM, known.steps);
        double x = re, y = im;
        while (true) {
            double size = Math.abs(x) + Math.abs(y);
            if ((step & (BlaTable.SHORTEST - 1)) == 1) {
                if (step >= until) {
                    return pause(Result.PAUSED, step, x, y);
                }
                if (size < known.calm[step >> 1] && step + BlaTable.SHORTEST <= stop) {
                    if (size < known.calm[(step >> 1) + 1]) {
                        pause(Result.PAUSED, step, x, y);
                        return skipOrFollow(size);
                    }
                    for (int k = 0; k < 2 * BlaTable.SHORTEST; k += 2) {
                        double sumRe = 2 * z[2 * step + k] + x, sumIm = 2 * z[2 * step + k + 1] + y;
                        double nextRe = sumRe * x - sumIm * y + addRe;
                        y = sumRe * y + sumIm * x + addIm;
                        x = nextRe;
                    }
                    return pause(Result.PAUSED, step + BlaTable.SHORTEST, x, y);
                }
            }
            double baseRe = z[2 * step], baseIm = z[2 * step + 1], fullRe = baseRe + x, fullIm = baseIm + y;
            if (fullRe * fullRe + fullIm * fullIm > escapeNorm) {
                int n = job.limit - (lastM - step);
                job.escaped(pixel, n, n, fullRe, fullIm);
                return Result.FINISHED;
            } else if (step == stop || Math.abs(fullRe) + Math.abs(fullIm) < size) {
                if (job.tinyBelow > 0 || (step == stop && (step == lastM || !known.escapes))) {
                    pause(Result.PAUSED, step, x, y);
                    return follow(step + 1);
                } else if (job.takesShortcuts && interior.closesAt(fullRe, fullIm, 0, job.limit - (lastM - step))) {
                    return Result.FINISHED;
                }
                // A rebase, and then the step from Z = 0.
                lastM -= step;
                return pause(
                        Result.REBASED,
                        1,
                        fullRe * fullRe - fullIm * fullIm + addRe,
                        fullRe * fullIm + fullIm * fullRe + addIm);
            }
            double sumRe = 2 * baseRe + x, sumIm = 2 * baseIm + y;
            double nextRe = sumRe * x - sumIm * y + addRe;
            y = sumRe * y + sumIm * x + addIm;
            x = nextRe;
            step++;
        }
    }

    private Result skipOrFollow(double size) {
        int level = skips.longestAt(m, size, lastM - m);
        if (size < job.tinyBelow || skips.mayHaveLonger(level)) {
            return follow(m + 1);
        }
        apply(skips.levels[level], BlaTable.indexOf(m, level));
        m += BlaTable.SHORTEST << level;
        return Result.PAUSED;
    }

    boolean isReadyForLanes() {
        return m % BlaTable.SHORTEST == 1 && tiny == null && !skips.known.grazes();
    }

    private Result pause(Result result, int step, double offsetRe, double offsetIm) {
        m = step;
        re = offsetRe;
        im = offsetIm;
        return result;
    }

    /** Goes on until the pixel is finished, or lanes could take it over at step {@code until} or later, or after a rebase. */
    Result follow(int until) {
        Result pause = Result.PAUSED;
        int count = NOT_YET;
        while (true) {
            if (m == skips.steps && !skips.complete) {
                skips = tables.longerThan(skips, checkStop);
            }
            double size = Math.abs(re) + Math.abs(im);
            if (tiny == null && size < job.tinyBelow) {
                tiny = FloatExp.of(re, im, 0);
            }
            boolean grazes = skips.known.grazes();
            if (m >= until && m % BlaTable.SHORTEST == 1 && tiny == null && !grazes && count == NOT_YET) {
                return pause;
            }
            int n = job.limit - (lastM - m);
            double fullRe = skips.z[2 * m] + re;
            double fullIm = skips.z[2 * m + 1] + im;
            double norm = fullRe * fullRe + fullIm * fullIm;
            if (count == NOT_YET && (grazes ? isOutside() : norm > escapeNorm)) {
                count = n;
            }
            if (count != NOT_YET && (!grazes || norm > (1 + CLEAR) * escapeNorm || m == lastM)) {
                job.escaped(pixel, count, n, fullRe, fullIm);
                return Result.FINISHED;
            } else if (m == lastM) {
                return Result.FINISHED;
            } else if (++passes % PASSES_BETWEEN_CHECKS == 0) {
                checkStop.run();
            }
            if (m == skips.steps
                    || (tiny == null ? Math.abs(fullRe) + Math.abs(fullIm) < size : isNearerToZero(tiny))) {
                if (count == NOT_YET && settlesWithReference()) {
                    return Result.FINISHED;
                }
                FloatExp full = tiny == null ? null : base().plus(tiny);
                if (count == NOT_YET
                        && job.takesShortcuts
                        && (full == null
                                ? interior.closesAt(fullRe, fullIm, 0, n)
                                : interior.closesAt(full.re(), full.im(), full.exponent(), n))) {
                    return Result.FINISHED;
                }
                tables = job.ofZero;
                skips = tables.skips();
                lastM -= m;
                m = 0;
                re = fullRe;
                im = fullIm;
                if (job.tinyBelow > 0) {
                    moveTo(full == null ? FloatExp.of(re, im, 0) : full);
                }
                pause = Result.REBASED;
                until = 0;
            }
            if (m % BlaTable.SHORTEST != 1 || !skip(size, grazes && count == NOT_YET)) {
                step();
            }
        }
    }

    private void step() {
        if (tiny == null) {
            double sumRe = 2 * skips.z[2 * m] + re;
            double sumIm = 2 * skips.z[2 * m + 1] + im;
            double nextRe = sumRe * re - sumIm * im + addRe;
            im = sumRe * im + sumIm * re + addIm;
            re = nextRe;
        } else {
            moveTo(base().times(2).plus(tiny).times(tiny).plus(job.addFor(pixel)));
        }
        m++;
    }

    /** Takes the longest run that is valid, if one is. An escape is final, so a run that ends inside the circle never left it. */
    private boolean skip(double size, boolean mustEndInside) {
        int level = skips.longestAt(m, size, lastM - m);
        while (level >= 0 && skips.mayHaveLonger(level)) {
            skips = tables.longerThan(skips, checkStop);
            level = skips.longestAt(m, size, lastM - m);
        }
        for (; level >= 0; level--) {
            double oldRe = re;
            double oldIm = im;
            FloatExp oldTiny = tiny;
            apply(skips.levels[level], BlaTable.indexOf(m, level));
            m += BlaTable.SHORTEST << level;
            if (!mustEndInside || !isOutside()) {
                return true;
            }
            m -= BlaTable.SHORTEST << level;
            re = oldRe;
            im = oldIm;
            tiny = oldTiny;
        }
        return false;
    }

    private void apply(double[] maps, int i) {
        if (tiny == null) {
            double nextRe = maps[i] * re - maps[i + 1] * im + (maps[i + 2] * addRe - maps[i + 3] * addIm);
            im = maps[i] * im + maps[i + 1] * re + (maps[i + 2] * addIm + maps[i + 3] * addRe);
            re = nextRe;
        } else {
            moveTo(FloatExp.of(maps[i], maps[i + 1], 0)
                    .times(tiny)
                    .plus(FloatExp.of(maps[i + 2], maps[i + 3], 0).times(job.addFor(pixel))));
        }
    }

    /** Beside the circle, |Z + z|² would round to the circle's own norm. So it is taken as |Z|² + 2 Z·z + |z|². */
    private boolean isOutside() {
        double baseRe = skips.z[2 * m];
        double baseIm = skips.z[2 * m + 1];
        double norm = (baseRe + re) * (baseRe + re) + (baseIm + im) * (baseIm + im);
        FloatExp beyond = Math.abs(norm - escapeNorm) < Reference.GRAZE ? tables.reference.normBeyondCircle(m) : null;
        if (beyond == null) {
            return norm > escapeNorm;
        }
        FloatExp z = offset();
        FloatExp cross = FloatExp.of(2 * (baseRe * z.re() + baseIm * z.im()), 0, z.exponent());
        FloatExp square = FloatExp.of(z.re() * z.re() + z.im() * z.im(), 0, 2 * z.exponent());
        return beyond.plus(cross).plus(square).re() > 0;
    }

    private boolean isNearerToZero(FloatExp offset) {
        return Math.abs(skips.z[2 * m]) + Math.abs(skips.z[2 * m + 1]) < 2 * job.tinyBelow
                && base().plus(offset).isSmallerThan(offset);
    }

    /** If the reference converged to its cycle quickly, that cycle attracts strongly, so a pixel further from it is still inside the set. */
    private boolean settlesWithReference() {
        int laps = skips.known.laps();
        return m == skips.steps && laps > 0 && offset().times(4.0 * laps).isSmallerThan(base());
    }

    private void moveTo(FloatExp offset) {
        re = offset.reIn(0);
        im = offset.imIn(0);
        tiny = Math.abs(re) + Math.abs(im) < job.tinyBelow ? offset : null;
    }

    private FloatExp base() {
        return tables.reference.at(skips.z, m);
    }

    private FloatExp offset() {
        return tiny == null ? FloatExp.of(re, im, 0) : tiny;
    }
}
