package argand.jupyter;

import argand.Figure;
import argand.Gallery;
import argand.Orbit;
import argand.Postcard;
import argand.engine.LaneChoice;
import argand.exercise.Verdict;
import argand.live.Live;
import argand.plot.Tables;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tech.tablesaw.api.Table;

/** What a value at the end of a cell shows, as a Jupyter bundle from MIME type to content. It suits any kernel. */
final class Displays {
    private static final List<Class<?>> TYPES = List.of(
            Figure.class,
            Verdict.class,
            Orbit.class,
            Table.class,
            List.class,
            int[].class,
            double[].class,
            byte[].class);

    private static final int MOST_ELEMENTS = 200;

    private static volatile boolean attached;

    private Displays() {}

    static boolean isAttached() {
        return attached;
    }

    static void attachTo(Host host) {
        attached = true;
        LaneChoice.warmUp();
        new ProgressBars(host).start();
        Widgets widgets = new Widgets(host);
        TYPES.forEach(type ->
                host.register(type, value -> value instanceof Live live ? widgets.show(live) : bundle(value)));
    }

    static Map<String, Object> bundle(Object value) {
        if (value instanceof Verdict verdict) {
            return NoteDisplay.bundle(verdict);
        } else if (value instanceof Postcard postcard) {
            return NoteDisplay.bundle(postcard);
        } else if (value instanceof Figure figure) {
            return FigureDisplay.bundle(figure);
        } else if (value instanceof Orbit orbit) {
            return TableDisplay.bundle(Tables.orbit(orbit));
        } else if (value instanceof Table table) {
            return TableDisplay.bundle(table);
        } else if (value instanceof List<?> list
                && !list.isEmpty()
                && list.stream().allMatch(Figure.class::isInstance)) {
            return FigureDisplay.bundle(
                    Gallery.of(list.stream().map(Figure.class::cast).toList()));
        }
        return Map.of("text/plain", value.getClass().isArray() ? elementsOf(value) : value.toString());
    }

    private static String elementsOf(Object array) {
        int length = Array.getLength(array);
        return IntStream.range(0, Math.min(length, MOST_ELEMENTS))
                .mapToObj(i -> String.valueOf(Array.get(array, i)))
                .collect(Collectors.joining(", ", "[", length > MOST_ELEMENTS ? ", … " + length + " in all]" : "]"));
    }
}
