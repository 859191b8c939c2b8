package argand.exercise;

import argand.Complex;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Complex numbers to try an answer on. */
final class TrialPoints {
    /** Two numbers to call a function with. */
    record Pair(Complex a, Complex b) {}

    private TrialPoints() {}

    static List<Complex> of(String... numbers) {
        return Stream.of(numbers).map(Complex::parse).toList();
    }

    /** Simple numbers, and then a scatter over the square from −2 to 2 that avoids any boundary. */
    static List<Complex> scattered(int count, String... simple) {
        Random random = new Random(1);
        Stream<Complex> scatter = Stream.generate(() -> Complex.of(coordinate(random), coordinate(random)));
        return Stream.concat(of(simple).stream(), scatter.limit(count)).toList();
    }

    /** Simple pairs, each written as in {@code "3 and 1+2i"}, and then this many from the scatter. */
    static List<Pair> pairs(int count, String... simple) {
        String[] numbers = Stream.of(simple)
                .flatMap(pair -> Stream.of(pair.split(" and ", 2)))
                .toArray(String[]::new);
        List<Complex> points = scattered(2 * count, numbers);
        return IntStream.range(0, points.size() / 2)
                .mapToObj(i -> new Pair(points.get(2 * i), points.get(2 * i + 1)))
                .toList();
    }

    /** Three decimals, the last of them odd, so that neither a part nor a sum of squares is a round number. */
    private static double coordinate(Random random) {
        return ((random.nextInt(400) - 200) * 10 + 3) / 1000.0;
    }
}
