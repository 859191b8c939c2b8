package argand.plot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** What a chart has beside its rows, gathered when it is drawn. */
final class ChartOptions {
    record Curve(DoubleUnaryOperator function, String label) {}

    boolean logX;
    boolean logY;
    /** Whether the first series has a straight line through it. */
    boolean fitted;
    /** The names of the axis across and the axis of values, or none if they are those of the columns. */
    List<String> axes = List.of();

    /** The label of each dashed line, by its value. */
    final Map<Double, String> levels = new TreeMap<>();

    final List<Curve> curves = new ArrayList<>();

    /** All the words on a chart of these rows. */
    Stream<String> texts(ChartData data) {
        List<String> labels = curves.stream().map(Curve::label).toList();
        return Stream.of(List.of(data.xName), data.names, data.series.keySet(), levels.values(), labels, axes)
                .flatMap(Collection::stream);
    }
}
