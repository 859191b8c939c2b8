package argand.internal.color;

import argand.Complex;
import argand.internal.image.Oklab;
import argand.internal.render.Counts;
import argand.internal.render.Formula;
import argand.internal.render.Samples;
import argand.internal.work.LearnerCode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Hues for the places where orbits end. A hue is the end's angle, turned further the further that is from the unit circle. That alone could give two
 * roots one hue, so the picture's roots are found from a few of its samples, and those off the circle are moved apart.
 */
public final class Basins {
    /** The turn that makes the cube roots of 1 gold, teal and violet. */
    private static final Complex GOLD = Complex.polar(1, 1.25);

    private static final double RADIANS_PER_LOG_OF_SIZE = 2;
    private static final double CLEAR_GAP = Math.toRadians(70);
    /** The eye cannot tell more hues apart. It is also how ends that vary from pixel to pixel are recognised. */
    private static final int MAX_ROOTS = 16;

    private static final int PROBES_PER_SIDE = 48;
    /** A loose test for "finished" leaves an orbit short of its root, so it is followed further. */
    private static final int SETTLING_STEPS = 60;

    private static final double SAME_ROOT = 1e-4;
    private static final double NEAR_ZERO = 1e-3;

    private static final class Root {
        final Complex place;
        /** How far from it the probes' orbits ended. */
        double reach;

        double hue;

        Root(Complex place) {
            this.place = place;
        }

        boolean isOnUnitCircle() {
            return Math.abs(place.abs() - 1) < SAME_ROOT;
        }

        boolean isZero() {
            return place.abs() < SAME_ROOT;
        }
    }

    private final List<Root> roots = new ArrayList<>();

    /** {@code ends} gives the last z of a sample's orbit. */
    public Basins(Counts counts, Formula formula, IntFunction<Complex> ends) {
        Samples samples = counts.samples();
        int[] probes = new int[PROBES_PER_SIDE * PROBES_PER_SIDE];
        for (int i = 0; i < probes.length; i++) {
            long row = (long) (i / PROBES_PER_SIDE) * samples.rows / PROBES_PER_SIDE;
            probes[i] =
                    (int) (row * samples.columns + (long) (i % PROBES_PER_SIDE) * samples.columns / PROBES_PER_SIDE);
        }
        new LearnerCode(
                        i -> {
                            if (counts.escaped(probes[i]) && roots.size() <= MAX_ROOTS) {
                                settle(ends.apply(probes[i]), formula, formula.cFor(samples.point(probes[i])));
                            }
                            return 0;
                        },
                        i -> "the point " + samples.point(probes[i]))
                .fill(new int[probes.length]);
        if (roots.size() > MAX_ROOTS) {
            roots.clear();
        }
        chooseHues();
    }

    /** {@code light} runs from 0 for black to 1 for white. */
    public int rgb(Complex end, double light) {
        Complex hue = hueOf(end).times(0.135 * Math.min(1, 1.5 * light));
        return new Oklab(light, hue.re(), hue.im()).rgb();
    }

    /** A direction, or 0 for grey. */
    private Complex hueOf(Complex end) {
        Root nearest = null;
        for (Root root : roots) {
            if (nearest == null
                    || end.minus(root.place).absSquared()
                            < end.minus(nearest.place).absSquared()) {
                nearest = root;
            }
        }
        if (nearest != null && end.minus(nearest.place).abs() <= 4 * nearest.reach + SAME_ROOT) {
            return nearest.isZero() ? Complex.ZERO : GOLD.times(Complex.polar(1, nearest.hue));
        }
        return end.abs() > NEAR_ZERO && Double.isFinite(end.abs())
                ? GOLD.times(Complex.polar(1, usualHue(end)))
                : Complex.ZERO;
    }

    private static double usualHue(Complex z) {
        return z.arg() + RADIANS_PER_LOG_OF_SIZE * z.log().re();
    }

    private void settle(Complex end, Formula formula, Complex c) {
        Complex z = end;
        for (int n = 0; n < SETTLING_STEPS && z.isFinite(); n++) {
            Complex next = formula.next(z, c);
            // Exactly on a double root, Newton's step is 0 / 0.
            if (next.minus(z).abs() <= SAME_ROOT / 100 * Math.max(1, z.abs())
                    || (Double.isNaN(next.re()) && z.abs() < 1e6)) {
                Root root = rootAt(z);
                root.reach = Math.max(root.reach, end.minus(root.place).abs());
                return;
            }
            z = next;
        }
    }

    private Root rootAt(Complex z) {
        for (Root root : roots) {
            if (root.place.minus(z).abs() < SAME_ROOT * Math.max(1, z.abs())) {
                return root;
            }
        }
        roots.add(new Root(z));
        return roots.get(roots.size() - 1);
    }

    /** The order does not depend on where the view is, so that panning changes no hue while the same roots are in sight. */
    private void chooseHues() {
        List<Root> colored = roots.stream()
                .filter(root -> !root.isZero())
                .sorted(Comparator.comparing((Root root) -> !root.isOnUnitCircle())
                        .thenComparingLong(root -> Math.round(root.place.re() / SAME_ROOT / 10))
                        .thenComparingDouble(root -> root.place.im()))
                .toList();
        double gap = Math.min(CLEAR_GAP, 2 * Math.PI / Math.max(1, colored.size()));
        List<Double> taken = new ArrayList<>();
        for (Root root : colored) {
            root.hue = root.isOnUnitCircle() ? root.place.arg() : freeHueNear(usualHue(root.place), taken, gap);
            taken.add(root.hue);
        }
    }

    /** The nearest hue that is a gap away from all that are taken, or else the one that is furthest from them. */
    private static double freeHueNear(double wanted, List<Double> taken, double gap) {
        double best = wanted;
        double bestRoom = -1;
        for (int n = 0; n <= 360 && bestRoom < gap; n++) {
            int degrees = n % 2 == 0 ? -n / 2 : n / 2 + 1;
            double hue = wanted + Math.toRadians(degrees);
            double room = Math.PI;
            for (double other : taken) {
                room = Math.min(room, Math.abs(Math.IEEEremainder(hue - other, 2 * Math.PI)));
            }
            if (room > bestRoom) {
                best = hue;
                bestRoom = room;
            }
        }
        return best;
    }
}
