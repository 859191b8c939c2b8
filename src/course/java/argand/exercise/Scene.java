package argand.exercise;

import argand.Complex;
import argand.Picture;
import argand.Pixel;
import argand.Rgb;
import argand.internal.text.Digits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A picture that a learner's whole program is asked for. Honest mappings differ by up to a pixel, as one takes a pixel's corner and
 * another its middle, so every comparison here allows for that.
 */
record Scene(int columns, int rows, Complex center, double width, int limit) {

    /** A way to use the learner's mapping, which has passed its own check, and what is wrong with it. */
    enum Way {
        RIGHT(Scene::pointAt, ""),
        FLIPPED(
                (s, p) -> s.pointAt(new Pixel(p.x(), s.rows - p.y())),
                "The picture is upside down. On the screen y runs down, but the imaginary axis runs up."),
        SIZES_SWAPPED(
                (s, p) -> s.sized(s.rows, s.columns).pointAt(p),
                "The columns and the rows are swapped. A square picture would have hidden that."),
        ON_ITS_SIDE(
                (s, p) -> s.pointAt(new Pixel(p.y(), p.x())), "x and y are swapped, so the picture lies on its side.");

        @SuppressWarnings("ImmutableEnumChecker") // Each is a lambda with no state.
        final BiFunction<Scene, Pixel, Complex> points;

        final String fault;

        Way(BiFunction<Scene, Pixel, Complex> points, String fault) {
            this.points = points;
            this.fault = fault;
        }
    }

    private static final double SHARE_THAT_MUST_FIT = 0.97;

    /** What is wrong with the first way that a learner's results fit. It is empty if none does, or {@link Way#RIGHT} does. */
    static Optional<String> faultThat(Predicate<Way> fits) {
        return Stream.of(Way.values())
                .filter(fits)
                .findFirst()
                .filter(way -> way != Way.RIGHT)
                .map(way -> way.fault);
    }

    Complex pointAt(Pixel p) {
        return center.plus(Complex.of(p.x() - columns / 2.0, rows / 2.0 - p.y()).times(scale()));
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

    int countAt(Pixel p) {
        return Loops.mandelbrotCount(pointAt(p), limit);
    }

    /** Whether nearly every count lies among those that a way gives for its pixel and the pixels around it. */
    boolean countsFit(Way way, ToIntFunction<Pixel> counts) {
        Function<Pixel, IntSummaryStatistics> around = countsAround(way);
        Stream<Pixel> fitting = pixels().filter(p -> {
            IntSummaryStatistics near = around.apply(p);
            return near.getMin() <= counts.applyAsInt(p) && counts.applyAsInt(p) <= near.getMax();
        });
        return fitting.count() >= SHARE_THAT_MUST_FIT * columns * rows;
    }

    /** Whether the colour goes by a way's count alone, whatever the colours are. It looks only at counts below {@code tooHigh}. */
    boolean colorsFit(Way way, Picture picture, int tooHigh) {
        Function<Pixel, IntSummaryStatistics> around = countsAround(way);
        Map<Integer, List<Pixel>> byCount = new HashMap<>();
        pixels().forEach(p -> {
            IntSummaryStatistics near = around.apply(p);
            if (near.getMin() == near.getMax() && near.getMax() < tooHigh) {
                byCount.computeIfAbsent(near.getMax(), count -> new ArrayList<>())
                        .add(p);
            }
        });
        int usual = byCount.values().stream()
                .mapToInt(alike -> inCommonestColor(alike, picture))
                .sum();
        return usual >= 0.995 * byCount.values().stream().mapToInt(List::size).sum();
    }

    /** How many of these pixels have the colour that is commonest among them. */
    static int inCommonestColor(List<Pixel> pixels, Picture picture) {
        Map<Integer, Integer> tally = new HashMap<>();
        pixels.forEach(p -> tally.merge(picture.rgb(p.x(), p.y()), 1, Integer::sum));
        return Collections.max(tally.values());
    }

    Stream<Pixel> pixels() {
        return IntStream.range(0, columns * rows).mapToObj(i -> new Pixel(i % columns, i / columns));
    }

    Picture painted(ToIntFunction<Pixel> colors) {
        return Picture.ofPixels(columns, rows, (x, y) -> colors.applyAsInt(new Pixel(x, y)));
    }

    /** In greys that keep low counts apart. The set is black. */
    Picture grays(ToIntFunction<Pixel> counts) {
        IntUnaryOperator gray =
                n -> n == limit ? Rgb.BLACK : Rgb.gray(0.2 + 0.8 * Math.sqrt(Math.max(0, n) / (double) limit));
        return painted(p -> gray.applyAsInt(counts.applyAsInt(p)))
                .alt("Counts as shades of grey, with the limit in black");
    }

    @Override
    public String toString() {
        return columns + " × " + rows + " pixels"
                + (center.equals(Complex.ZERO) ? "" : ", centre " + center + ", width " + Digits.of(width));
    }

    /** The counts that a way gives for a pixel and its eight neighbours. */
    private Function<Pixel, IntSummaryStatistics> countsAround(Way way) {
        int[][] withBorder = new int[rows + 2][columns + 2];
        for (int y = -1; y <= rows; y++) {
            for (int x = -1; x <= columns; x++) {
                withBorder[y + 1][x + 1] = Loops.mandelbrotCount(way.points.apply(this, new Pixel(x, y)), limit);
            }
        }
        return p -> IntStream.range(0, 9)
                .map(i -> withBorder[p.y() + i / 3][p.x() + i % 3])
                .summaryStatistics();
    }
}
