package argand.exercise;

import argand.Complex;
import argand.Picture;
import argand.Pixel;
import argand.Rgb;
import argand.internal.text.Digits;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A picture that a learner's whole program is asked for. Honest mappings differ by up to a pixel, as one takes a pixel's corner and
 * another its middle, so every comparison here allows for that.
 */
record Scene(int columns, int rows, Complex center, double width, int limit) {
    /** The point of each pixel of a scene. */
    interface Points {
        Complex at(Scene scene, int x, int y);
    }

    /** A way to use the learner's mapping, which has passed its own check, and what is wrong with it. */
    enum Way {
        RIGHT(Scene::pointAt, ""),
        FLIPPED(
                (s, x, y) -> s.pointAt(x, s.rows - y),
                "The picture is upside down. On the screen y runs down, but the imaginary axis runs up."),
        SIZES_SWAPPED((s, x, y) -> s.sized(s.rows, s.columns).pointAt(x, y), Wording.SWAPPED),
        ON_ITS_SIDE(
                (s, x, y) -> s.pointAt(/* x= */ y, /* y= */ x),
                "x and y are swapped, so the picture lies on its side."),
        MIRRORED((s, x, y) -> s.pointAt(s.columns - x, y), "The picture is mirrored from left to right."),
        NO_CENTER(
                (s, x, y) -> s.pointAt(x, y).minus(s.center),
                "0 is in the middle of the picture, wherever the centre should be.");

        @SuppressWarnings("ImmutableEnumChecker") // Each is a lambda with no state.
        final Points points;

        final String fault;

        Way(Points points, String fault) {
            this.points = points;
            this.fault = fault;
        }
    }

    private static final double SHARE_THAT_MUST_FIT = 0.97;

    /** The first way that a learner's results fit. It is {@link Way#RIGHT} if that does. */
    static Optional<Way> wayThat(Predicate<Way> fits) {
        return Stream.of(Way.values()).filter(fits).findFirst();
    }

    Complex pointAt(int x, int y) {
        return Complex.of(center.re() + (x - columns / 2.0) * scale(), center.im() - (y - rows / 2.0) * scale());
    }

    double scale() {
        return width / columns;
    }

    Scene sized(int across, int down) {
        return new Scene(across, down, center, width, limit);
    }

    boolean isNear(Complex given, Complex expected) {
        return Math.abs(given.re() - expected.re()) <= 1.01 * scale()
                && Math.abs(given.im() - expected.im()) <= 1.01 * scale();
    }

    int countAt(int x, int y) {
        return countOf(pointAt(x, y));
    }

    /** Whether nearly every count lies among those that a way gives for its pixel and the pixels around it. */
    boolean countsFit(Way way, IntBinaryOperator counts) {
        int[][] own = countsWithBorder(way);
        return pixels().filter(p -> {
                            IntSummaryStatistics around = around(own, p);
                            int count = counts.applyAsInt(p.x(), p.y());
                            return around.getMin() <= count && count <= around.getMax();
                        })
                        .count()
                >= SHARE_THAT_MUST_FIT * columns * rows;
    }

    /** Whether the colour goes by a way's count alone, whatever the colours are. It looks only at counts below {@code tooHigh}. */
    boolean colorsFit(Way way, IntBinaryOperator colors, int tooHigh) {
        int[][] own = countsWithBorder(way);
        List<Pixel> plain = pixels().filter(p -> {
                    IntSummaryStatistics around = around(own, p);
                    return around.getMin() == around.getMax() && around.getMax() < tooHigh;
                })
                .toList();
        Map<Integer, Map<Integer, Long>> tally = plain.stream()
                .collect(Collectors.groupingBy(
                        p -> own[p.y() + 1][p.x() + 1],
                        Collectors.groupingBy(p -> colors.applyAsInt(p.x(), p.y()), Collectors.counting())));
        long usual = tally.values().stream()
                .mapToLong(byColor -> Collections.max(byColor.values()))
                .sum();
        return usual >= 0.995 * plain.size();
    }

    Stream<Pixel> pixels() {
        return IntStream.range(0, columns * rows).mapToObj(i -> new Pixel(i % columns, i / columns));
    }

    /** In greys that keep low counts apart. The set is black. */
    Picture grays(IntBinaryOperator counts) {
        return Picture.ofPixels(columns, rows, (x, y) -> {
                    int count = counts.applyAsInt(x, y);
                    return count == limit
                            ? Rgb.BLACK
                            : Rgb.gray(0.2 + 0.8 * Math.sqrt(Math.max(0, count) / (double) limit));
                })
                .alt("Counts as shades of grey, with the limit in black");
    }

    @Override
    public String toString() {
        return columns + " × " + rows + " pixels"
                + (center.equals(Complex.ZERO) ? "" : ", centre " + center + ", width " + Digits.of(width));
    }

    private int[][] countsWithBorder(Way way) {
        return IntStream.rangeClosed(-1, rows)
                .mapToObj(y -> IntStream.rangeClosed(-1, columns)
                        .map(x -> countOf(way.points.at(this, x, y)))
                        .toArray())
                .toArray(int[][]::new);
    }

    private static IntSummaryStatistics around(int[][] withBorder, Pixel pixel) {
        IntSummaryStatistics counts = new IntSummaryStatistics();
        for (int i = 0; i < 9; i++) {
            counts.accept(withBorder[pixel.y() + i / 3][pixel.x() + i % 3]);
        }
        return counts;
    }

    private int countOf(Complex c) {
        return Loops.loop(Loops::step).apply(Complex.ZERO, c, limit);
    }
}
