package argand.internal.pilot;

import argand.Pixel;
import argand.View;
import argand.engine.deep.FloatExp;
import argand.engine.deep.Minibrot;
import argand.internal.check.Require;
import argand.internal.render.Classic;
import argand.internal.render.Samples;
import argand.internal.text.Digits;
import argand.internal.work.Progress;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a minibrot in a view and frames it. It looks about the centre first, and then about the nearest branches in sight. */
public final class MinibrotFinder {
    private static final int MAX_BRANCHES = 32;
    /** Once one with a longer period than this is found, looking for a better one would be slow. */
    private static final int QUICK_PERIOD = 300;

    private static final int LEAST_LONGEST_PERIOD = 20_000;
    /** A minibrot's spike reaches twice its size from the nucleus, in any direction. */
    private static final double SIZES_ACROSS = 4.6;
    /** A minibrot takes a period for each of the whole set's steps, and that looks right from a limit of about this. */
    private static final int PERIODS_SHOWN = 200;

    private static final int PLACES_BELOW_WIDTH = 9;

    private static final int LATTICE = 8;

    private final FloatExp pixel;
    private final int longestPeriod;
    private final List<Minibrot> found = new ArrayList<>();
    private final Progress progress;

    private MinibrotFinder(FloatExp pixel, int longestPeriod, Progress progress) {
        this.pixel = pixel;
        this.longestPeriod = longestPeriod;
        this.progress = progress;
    }

    /** A minibrot in a view of its own, and a limit that shows it. */
    public record Framed(View view, int limit) {}

    public static Optional<Framed> find(View view, int limit) {
        BigDecimal side = view.exactWidth().divide(BigDecimal.valueOf(view.columns()), MathContext.DECIMAL64);
        FloatExp pixel = FloatExp.of(side);
        FloatExp reach = pixel.times(Math.hypot(view.columns(), view.rows()) / 2);
        try (Progress progress = Progress.begin("Trying minibrots", 0)) {
            MinibrotFinder finder = new MinibrotFinder(pixel, Math.max(LEAST_LONGEST_PERIOD, limit), progress);
            finder.tryEach(List.of(view), reach);
            finder.tryEach(finder.isWorthGoingOn() ? branchesOf(view) : List.of(), reach.times(1.0 / 16));
            // A large one on a thin branch can slip between the thumbnail's points.
            finder.tryEach(finder.found.isEmpty() ? List.of() : latticeOf(view), reach.times(1.0 / LATTICE));
            return finder.bestFor(view).flatMap(minibrot -> framed(minibrot, view));
        }
    }

    private Optional<Minibrot> bestFor(View view) {
        return found.stream()
                .filter(each -> each.size().log() >= pixel.log())
                .min(Comparator.comparingDouble(each ->
                        each.distanceTo(view.centerRe(), view.centerIm()).log()))
                .or(() -> found.stream()
                        .max(Comparator.comparingDouble(each -> each.size().log())));
    }

    private void tryEach(List<View> spots, FloatExp radius) {
        for (int i = 0; i < spots.size() && isWorthGoingOn(); i++) {
            int longest = found.stream()
                    .mapToInt(minibrot -> 2 * minibrot.period())
                    .min()
                    .orElse(longestPeriod);
            found.addAll(
                    Minibrot.about(spots.get(i).centerRe(), spots.get(i).centerIm(), radius, pixel, longest, progress));
        }
    }

    private static List<View> latticeOf(View view) {
        int side = 2 * LATTICE - 3;
        return IntStream.range(0, side * side)
                .mapToObj(i -> view.panPixels(
                        (i % side - (side - 1) / 2.0) * view.columns() / (2 * LATTICE),
                        (Math.floorDiv(i, side) - (side - 1) / 2.0) * view.rows() / (2 * LATTICE)))
                .toList();
    }

    private boolean isWorthGoingOn() {
        return found.stream().allMatch(minibrot -> minibrot.period() < QUICK_PERIOD);
    }

    /** Views about the thumbnail's peaks and shore: those nearest the middle, then those with low counts, where minibrots are large. */
    private static List<View> branchesOf(View place) {
        View view = place.blocks(1);
        // Odd sides keep its points off the centre and the real axis, where an orbit may never end.
        int columns = 97;
        View small = view.pixels(
                columns, (int) Math.max(3, Math.min(4L * columns, (long) columns * view.rows() / view.columns())) | 1);
        int limit = LimitSearch.of(Classic.MANDELBROT).find(small, 0);
        Survey survey = Survey.of(Classic.MANDELBROT.render(Samples.plain(small), limit), 0, 1);
        Comparator<Pixel> nearestFirst =
                Comparator.comparingDouble(p -> Math.hypot(p.x() - small.columns() / 2.0, p.y() - small.rows() / 2.0));
        return Stream.of(survey.peaks(), survey.shore())
                .flatMap(spots -> Stream.concat(
                        spots.stream().sorted(nearestFirst).limit(MAX_BRANCHES),
                        spots.stream().limit(MAX_BRANCHES)))
                .distinct()
                .map(survey::about)
                .toList();
    }

    /** Empty if no view or limit could show it. */
    private static Optional<Framed> framed(Minibrot minibrot, View view) {
        double shape = Math.max(1, (double) view.columns() / view.rows());
        BigDecimal width = minibrot.size()
                .decimalRe(MathContext.DECIMAL64)
                .multiply(BigDecimal.valueOf(SIZES_ACROSS * shape), new MathContext(2, RoundingMode.UP));
        if (width.compareTo(View.MIN_EXACT_WIDTH) < 0) {
            return Optional.empty();
        }
        int places = PLACES_BELOW_WIDTH - Digits.exponent(width);
        View there = view.center(
                        minibrot.re().setScale(places, RoundingMode.HALF_EVEN),
                        minibrot.im().setScale(places, RoundingMode.HALF_EVEN))
                .exactWidth(width);
        long limit = Math.max(LimitSearch.usual(there), (long) PERIODS_SHOWN * minibrot.period());
        return Optional.of(new Framed(there, (int) Math.min(Require.MAX_STEPS, limit)));
    }
}
