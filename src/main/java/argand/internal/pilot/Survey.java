package argand.internal.pilot;

import argand.Escapes;
import argand.Fractal;
import argand.Pixel;
import argand.View;
import argand.engine.deep.References;
import argand.internal.check.Require;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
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
        View view = place.blocks(1).pixels(COLUMNS, ROWS);
        References references = References.forJourneys();
        int limit = leastLimit;
        for (int raises = 0; ; raises++) {
            Fractal fractal = Fractal.mandelbrot().limit(limit);
            Escapes escapes = references.use(() -> fractal.render(view));
            int[] counts = escapes.counts().sorted().toArray();
            int escaped = counts.length - escapes.unescaped();
            // The limit is enough if 98.5% of the escaping pixels escape by half way from the lowest count to the
            // limit.
            long needed =
                    escaped < counts.length / 20 ? 2L * limit : 2L * counts[escaped * 985 / 1000] - counts[0] + 100;
            if (needed <= limit || raises == MAX_RAISES || limit == Require.MAX_STEPS) {
                return of(escapes, counts[0], anywhere ? 1 : ROWS / 4);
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
    static Survey of(Escapes escapes, int lowestCount, int margin) {
        int columns = escapes.view().columns();
        int rows = escapes.view().rows();
        int side = margin == 1 ? 1 : margin + (columns - rows) / 3;
        List<Pixel> escaped = IntStream.range(0, columns * rows)
                .mapToObj(i -> new Pixel(i % columns, i / columns))
                .filter(p -> p.x() >= side && p.x() < columns - side && p.y() >= margin && p.y() < rows - margin)
                .filter(p -> escapes.escaped(p.x(), p.y()))
                .sorted(Comparator.comparingDouble(p -> escapes.smoothCount(p.x(), p.y())))
                .toList();
        List<Pixel> peaks = escaped.stream().filter(p -> isPeak(escapes, p)).toList();
        List<Pixel> shore = escaped.stream()
                .filter(p -> neighbours(p).anyMatch(q -> !escapes.escaped(q.x(), q.y())))
                .toList();
        Pixel highest = escaped.isEmpty() ? new Pixel(columns / 2, rows / 2) : escaped.get(escaped.size() - 1);
        return new Survey(escapes.view(), escapes.limit(), lowestCount, peaks, shore, highest);
    }

    /** A neighbour that has not escaped counts as higher, so no peak is on the shore. */
    private static boolean isPeak(Escapes escapes, Pixel pixel) {
        double height = escapes.smoothCount(pixel.x(), pixel.y());
        return neighbours(pixel).allMatch(other -> escapes.smoothCount(other.x(), other.y()) < height);
    }

    private static Stream<Pixel> neighbours(Pixel pixel) {
        return IntStream.range(0, 9)
                .filter(i -> i != 4)
                .mapToObj(i -> new Pixel(pixel.x() + i % 3 - 1, pixel.y() + i / 3 - 1));
    }
}
