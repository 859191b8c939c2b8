package argand.internal.color;

import argand.Complex;
import argand.internal.check.Heap;
import argand.internal.render.Counts;
import argand.internal.render.Samples;
import argand.internal.text.Digits;
import argand.internal.work.Workers;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/**
 * Light and shade from the slope of the smooth count. The count climbs by 1 each time that the distance to the set halves, so a slope s
 * puts the set about 1 / (s ln 2) away, even where it is far too thin for any pixel to hit.
 *
 * @param threads how many pixels from the set the shade reaches, or 0 for no distance shading
 * @param light the direction from which relief is lit, if it is
 */
public record Shading(double threads, Optional<Complex> light) {
    public static final Shading NONE = new Shading(0, Optional.empty());

    /** A smooth count is kept to a 256th, so a rise smaller than this is measured again over a longer run. */
    private static final double MIN_RISE = 0.12;

    private static final int MAX_RUN = 16;
    /** A hill with this slope, in counts a pixel, is shown with half of the greatest tilt. */
    private static final double GENTLE_SLOPE = 0.12;

    private static final double MAX_TILT = 1.2;
    private static final double LIGHT_HEIGHT = 0.68;
    private static final double LIGHT_ACROSS = Math.sqrt(1 - LIGHT_HEIGHT * LIGHT_HEIGHT);
    private static final double AMBIENT = 0.36;
    private static final double SHEEN = 0.1;
    private static final double GLOSS = 0.3;
    /** The brightness of a thread's middle. */
    private static final double INK = 0.3;
    /** About the slope a pixel away from a thread. */
    private static final double THREAD_SLOPE = 2.4;

    /** The shade that leaves a colour as it is. */
    private static final int UNLIT = 128;

    /** The rise to the right, and upwards, on each side of a sample. Times {@code perPixel}, each is in counts a pixel. */
    private record Slopes(double left, double right, double up, double down, double perPixel) {
        /** Only slopes to lower counts are used. A neighbour with a higher count may lie on a filament, which would then look three pixels thick. */
        double fall() {
            return Math.sqrt(square(Math.max(0, Math.max(left, -right))) + square(Math.max(0, Math.max(down, -up))));
        }
    }

    /** Puts light and shade on the colours of a render's samples. */
    public UnaryOperator<IntUnaryOperator> of(Counts counts) {
        if (equals(NONE)) {
            return UnaryOperator.identity();
        }
        Samples samples = counts.samples();
        int columns = samples.columns;
        // For each sample, a factor for its colour in the low byte, and white to add in the high one.
        char[] shades = Heap.allocate(2L * samples.size(), "this shading", () -> new char[samples.size()]);
        Complex towards = light.filter(to -> to.abs() > 0)
                .map(to -> to.dividedBy(to.abs()))
                .orElse(Complex.ZERO);
        Workers.share("Shading", samples.rows, Math.max(1, 16_384 / columns), () -> (from, to, checkStop) -> {
            for (int y = from; y < to; y++) {
                for (int x = 0; x < columns; x++) {
                    shades[y * columns + x] =
                            counts.escaped(y * columns + x) ? shadeAt(slopesAt(counts, x, y), towards) : UNLIT;
                }
            }
        });
        return tints -> over(tints, shades);
    }

    private static IntUnaryOperator over(IntUnaryOperator colorOfSample, char[] shades) {
        return sample -> {
            int rgb = colorOfSample.applyAsInt(sample);
            int factor = shades[sample] & 0xFF;
            int white = shades[sample] >> 8;
            return shade(rgb >> 16, factor, white) << 16
                    | shade(rgb >> 8, factor, white) << 8
                    | shade(rgb, factor, white);
        };
    }

    private static int shade(int channel, int factor, int white) {
        int level = Math.min(255, (channel & 0xFF) * factor / UNLIT);
        return level + (((255 - level) * white) >> 8);
    }

    /** The distance estimate of a sample that has escaped. */
    public static double pixelsToSet(Counts counts, int sample) {
        int columns = counts.samples().columns;
        Slopes slopes = slopesAt(counts, sample % columns, sample / columns);
        return 1 / (slopes.fall() * slopes.perPixel * StrictMath.log(2));
    }

    private static Slopes slopesAt(Counts counts, int x, int y) {
        for (int run = 1; ; run *= 2) {
            double left = -rise(counts, x, y, -run, 0);
            double right = rise(counts, x, y, run, 0);
            double up = rise(counts, x, y, 0, -run);
            double down = -rise(counts, x, y, 0, run);
            if (run == MAX_RUN || Math.abs(left) + Math.abs(right) + Math.abs(up) + Math.abs(down) > 2 * MIN_RISE) {
                return new Slopes(left, right, up, down, counts.samples().perPixel() / run);
            }
        }
    }

    private char shadeAt(Slopes slopes, Complex towards) {
        double factor = 1;
        double white = 0;
        if (light.isPresent()) {
            double slopeRe = (slopes.left + slopes.right) / 2;
            double slopeIm = (slopes.up + slopes.down) / 2;
            // Steep ground is all tilted alike. On a ridge or in noise the two sides disagree, which leaves it flatter.
            double steepness = Math.sqrt(
                    (square(slopes.left) + square(slopes.right) + square(slopes.up) + square(slopes.down)) / 2);
            double tilt = MAX_TILT / (steepness + GENTLE_SLOPE / slopes.perPixel);
            double facing = -(slopeRe * towards.re() + slopeIm * towards.im()) * tilt;
            // Lambert's law: brightness is the cosine of the angle between the light and the surface's normal.
            double cosine = (facing * LIGHT_ACROSS + LIGHT_HEIGHT)
                    / Math.sqrt(1 + square(tilt) * (square(slopeRe) + square(slopeIm)));
            double glint = Math.max(0, cosine - LIGHT_HEIGHT) / (1 - LIGHT_HEIGHT);
            factor = AMBIENT + (1 - AMBIENT) * Math.min(1, Math.max(0, cosine) / LIGHT_HEIGHT) + SHEEN * glint;
            white = GLOSS * square(square(glint));
        }
        if (threads > 0) {
            double clear = 1 / Math.sqrt(1 + square(slopes.fall() * slopes.perPixel * threads / THREAD_SLOPE));
            factor *= INK + (1 - INK) * clear;
            white *= clear;
        }
        return (char) ((int) (255 * white) << 8 | Math.min(255, (int) (UNLIT * factor + 0.5)));
    }

    private static double square(double x) {
        return x * x;
    }

    /** From a sample to one nearby. Past the picture's edge, the slope is taken to go on as on the other side. */
    private static double rise(Counts counts, int x, int y, int right, int down) {
        Samples samples = counts.samples();
        int here = y * samples.columns + x;
        int sign = samples.has(x + right, y + down) ? 1 : samples.has(x - right, y - down) ? -1 : 0;
        int there = here + sign * (down * samples.columns + right);
        return sign * (counts.smoothCount(there) - counts.smoothCount(here));
    }

    @Override
    public String toString() {
        return (threads > 0 ? ", distance shading " + Digits.of(threads) : "")
                + light.map(to -> ", relief lit from " + to).orElse("");
    }
}
