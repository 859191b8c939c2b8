package argand.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** What a chart has beside its rows, gathered when it is drawn. */
final class ChartOptions {
    record Curve(DoubleUnaryOperator function, String label) {}

    record Names(String x, String y) {}

    boolean logX;
    boolean logY;
    /** Whether the first series has a straight line through it. */
    boolean fitted;
    /** The names of the two axes, if they are not those of the columns. */
    Optional<Names> names = Optional.empty();

    /** The label of each dashed line, by its value. */
    final Map<Double, String> levels = new TreeMap<>();

    final List<Curve> curves = new ArrayList<>();

    Stream<String> texts() {
        return Stream.of(
                        levels.values().stream(),
                        curves.stream().map(Curve::label),
                        names.stream().flatMap(both -> Stream.of(both.x, both.y)))
                .flatMap(texts -> texts);
    }
}
