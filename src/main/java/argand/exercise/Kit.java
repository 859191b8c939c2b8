package argand.exercise;

import argand.Coloring;
import argand.Complex;
import argand.Escapes;
import argand.Palette;
import argand.Picture;
import argand.View;
import argand.plot.Chart;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/** Inputs, pictures and words that several exercises share. */
final class Kit {
    static final View SQUARE = View.of(Complex.ZERO, 4).pixels(200, 200);
    static final View HOME = View.of(Complex.of(-0.6, 0), 3.6).pixels(240, 180);

    static final String NOT_FLIPPED =
            "The y direction is not flipped: on the screen y runs down, but the imaginary axis runs up.";
    static final String SWAPPED = "Width and height are swapped. A square picture would have hidden that.";
    static final String OVERWRITTEN =
            "re is overwritten before im has used it. Keep the new value aside until both are worked out.";
    static final String INTEGER_DIVISION =
            "That is integer division: dividing two whole numbers drops the fraction. Make one of them a double.";
    static final String RADIUS_FOUR = "You compare |z| with 4. It is |z|² that goes with 4, and |z| with 2.";
    static final String NORM_TWO = "You compare |z|² with 2. It is |z| that goes with 2, and |z|² with 4.";
    static final String NOT_STRICT =
            "A number exactly on the circle has not escaped. The test is \"more than\", not \"at least\".";
    static final String ONE_TOO_MANY = "You are off by one: one too many.";
    static final String ONE_TOO_FEW = "You are off by one: one too few.";

    /** Two numbers to call a function with. */
    record Pair(Complex a, Complex b) {}

    private Kit() {}

    /** Simple numbers, given as text, and then a scatter over the square from −2 to 2 that avoids any boundary. */
    static List<Complex> points(int scattered, String... simple) {
        Random random = new Random(1);
        Stream<Complex> scatter = Stream.generate(() -> Complex.of(coordinate(random), coordinate(random)));
        return Stream.concat(Stream.of(simple).map(Complex::parse), scatter.limit(scattered))
                .toList();
    }

    /** Three decimals, the last of them odd, so that neither a part nor a sum of squares is a round number. */
    private static double coordinate(Random random) {
        return ((random.nextInt(400) - 200) * 10 + 3) / 1000.0;
    }

    /** Each point with the next. */
    static List<Pair> pairs(List<Complex> points) {
        return IntStream.range(0, points.size() / 2)
                .mapToObj(i -> new Pair(points.get(2 * i), points.get(2 * i + 1)))
                .toList();
    }

    static List<Integer> range(int from, int to) {
        return IntStream.rangeClosed(from, to).boxed().toList();
    }

    /** A yes-or-no question about points, drawn as a set. */
    static Problem<Predicate<Complex>> set(Predicate<Complex> solution, String name, View view, String... simple) {
        return Problem.solvedBy(solution)
                .tryOn(points(400, simple), z -> name + " = " + z, Predicate::test)
                .drawn(set -> Picture.ofSet(view, set).caption("Your set"));
    }

    static Picture counts(View view, int limit, ToIntFunction<Complex> count) {
        return Escapes.of(view, limit, z -> Math.max(0, Math.min(limit, count.applyAsInt(z))))
                .color(Coloring.bands(Palette.SUNRISE))
                .caption("Your counts");
    }

    /** A line chart of a learner's function. */
    static Chart chart(String x, String y, int from, int to, IntToDoubleFunction value) {
        Table table = Table.create(
                IntColumn.create(x, IntStream.rangeClosed(from, to)),
                DoubleColumn.create(y, IntStream.rangeClosed(from, to).mapToDouble(value)));
        return Chart.lines(table, x, y).pixels(420, 220).caption("Your function");
    }

    /** The escape loop, with its step and its test left open, so that a mistake can change either. */
    static int count(Complex z, Complex c, int limit, BinaryOperator<Complex> step, Predicate<Complex> escaped) {
        int n = 0;
        for (; !escaped.test(z) && n < limit; n++) {
            z = step.apply(z, c);
        }
        return n;
    }

    static Complex step(Complex z, Complex c) {
        return z.squared().plus(c);
    }

    static boolean escaped(Complex z) {
        return z.absSquared() > 4;
    }
}
