package argand.internal.pilot;

import argand.Pixel;
import argand.View;
import argand.engine.deep.References;
import argand.internal.check.Require;
import argand.internal.render.Classic;
import argand.internal.render.Counts;
import argand.internal.render.Samples;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a thumbnail shows of one place on the autopilot's route.
 *
 * @param view the thumbnail's view
 * @param limit a limit that is high enough there
 * @param lowestCount the count of the first pixel to escape
 * @param peaks local maxima of the smooth count, which lie on the set's branches, from the lowest count to the highest
 * @param shore pixels that escape, next to one that does not
 * @param highest the escaping pixel that is nearest to the set
 */
record Survey(View view, int limit, int lowestCount, List<Pixel> peaks, List<Pixel> shore, Pixel highest) {
    private static final int COLUMNS = 64;
    private static final int ROWS = 40;
    private static final int MAX_RAISES = 8;

    /** Spots are taken from the middle, so that the camera need not swerve, unless {@code anywhere} is set. */
    static Survey of(View place, int leastLimit, boolean anywhere) {
        Samples samples = Samples.plain(place.blocks(1).pixels(COLUMNS, ROWS));
        References references = References.forJourneys();
        int limit = leastLimit;
        for (int raises = 0; ; raises++) {
            int tried = limit;
            Counts found = references.use(() -> Classic.MANDELBROT.render(samples, tried));
            int[] counts = found.all().sorted().toArray();
            int escaped = (int)
                    IntStream.range(0, counts.length).filter(found::escaped).count();
            // The limit is enough if 98.5% of the escaping pixels escape by half way from the lowest count to the
            // limit.
            long needed =
                    escaped < counts.length / 20 ? 2L * limit : 2L * counts[escaped * 985 / 1000] - counts[0] + 100;
            if (needed <= limit || raises == MAX_RAISES || limit == Require.MAX_STEPS) {
                return of(found, counts[0], anywhere ? 1 : ROWS / 4);
            }
            limit = (int) Math.min(Require.MAX_STEPS, needed + (needed - counts[0]) / 4);
        }
    }

    boolean seesTheEdge() {
        return !peaks.isEmpty() || !shore.isEmpty();
    }

    /** A view about a peak whose count is near this quantile of all the peaks. */
    View onABranch(double quantile, Random random) {
        double share = Math.max(0, Math.min(0.999, quantile + 0.3 * (random.nextDouble() - 0.5)));
        return about(peaks.isEmpty() ? highest : peaks.get((int) (share * peaks.size())));
    }

    View onTheShore(Random random) {
        return shore.isEmpty() ? onABranch(0.9, random) : about(shore.get(random.nextInt(shore.size())));
    }

    View about(Pixel spot) {
        return view.panPixels(spot.x() - view.columns() / 2.0, spot.y() - view.rows() / 2.0);
    }

    /** Away from the set the smooth count has no peaks. So a peak means that the set is within a pixel or two. */
    static Survey of(Counts counts, int lowestCount, int margin) {
        View view = counts.samples().view;
        int columns = view.columns();
        int rows = view.rows();
        int side = margin == 1 ? 1 : margin + (columns - rows) / 3;
        Predicate<Pixel> hasEscaped = p -> counts.escaped(p.y() * columns + p.x());
        ToDoubleFunction<Pixel> height = p -> counts.smoothCount(p.y() * columns + p.x());
        List<Pixel> escaped = IntStream.range(0, columns * rows)
                .mapToObj(i -> new Pixel(i % columns, i / columns))
                .filter(p -> p.x() >= side && p.x() < columns - side && p.y() >= margin && p.y() < rows - margin)
                .filter(hasEscaped)
                .sorted(Comparator.comparingDouble(height))
                .toList();
        // A neighbour that has not escaped counts as higher, so no peak is on the shore.
        List<Pixel> peaks = escaped.stream()
                .filter(p -> neighbours(p).allMatch(q -> height.applyAsDouble(q) < height.applyAsDouble(p)))
                .toList();
        List<Pixel> shore = escaped.stream()
                .filter(p -> !neighbours(p).allMatch(hasEscaped))
                .toList();
        Pixel highest = escaped.isEmpty() ? new Pixel(columns / 2, rows / 2) : escaped.get(escaped.size() - 1);
        return new Survey(view, counts.limit(), lowestCount, peaks, shore, highest);
    }

    private static Stream<Pixel> neighbours(Pixel pixel) {
        return IntStream.range(0, 9)
                .filter(i -> i != 4)
                .mapToObj(i -> new Pixel(pixel.x() + i % 3 - 1, pixel.y() + i / 3 - 1));
    }
}
