package argand.plot;

import argand.internal.collect.GrowingList;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * What a chart has beside its rows.
 *
 * @param fitted whether the first series has a straight line through it
 * @param names the names of the two axes, if they are not those of the columns
 */
record ChartOptions(
        boolean logX,
        boolean logY,
        GrowingList<Level> levels,
        GrowingList<Curve> curves,
        boolean fitted,
        Optional<Names> names) {
    static final ChartOptions PLAIN =
            new ChartOptions(false, false, GrowingList.empty(), GrowingList.empty(), false, Optional.empty());

    record Level(double value, String label) {}

    record Curve(DoubleUnaryOperator function, String label) {}

    record Names(String x, String y) {}

    /** The label of each dashed line, by its value. Of two at one value, the later counts. */
    Map<Double, String> levelLabels() {
        Map<Double, String> labels = new TreeMap<>();
        levels.toList().forEach(level -> labels.put(level.value, level.label));
        return labels;
    }

    Stream<String> texts() {
        return Stream.of(
                        levelLabels().values().stream(),
                        curves.toList().stream().map(Curve::label),
                        names.stream().flatMap(both -> Stream.of(both.x, both.y)))
                .flatMap(texts -> texts);
    }
}
