package argand.jupyter;

import argand.Figure;
import argand.Gallery;
import argand.Orbit;
import argand.Postcard;
import argand.engine.shallow.ShallowEngine;
import argand.live.Live;
import argand.plot.Tables;
import argand.shell.CoursePlugin;
import argand.shell.Panels;
import java.awt.Component;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** What a value at the end of a cell shows, as a Jupyter bundle from MIME type to content. It suits any kernel. */
final class Displays {
    private static final List<Class<?>> TYPES = List.of(
            Figure.class,
            Component.class,
            Orbit.class,
            Table.class,
            Collection.class,
            Map.class,
            boolean[].class,
            byte[].class,
            char[].class,
            short[].class,
            int[].class,
            long[].class,
            float[].class,
            double[].class);

    private static final int MAX_ELEMENTS = 200;
    private static final int MAX_DEPTH = 3;
    private static final int MAX_FIGURES = 1000;
    /** A collection with no more than this in it, at all depths, shows as Java prints it. */
    private static final int MAX_ELEMENTS_PRINTED_WHOLE = 2000;

    private static volatile boolean attached;

    private Displays() {}

    static boolean isAttached() {
        return attached;
    }

    static Widgets attachTo(Host host) {
        attached = true;
        ShallowEngine.warmUp();
        IdleWarmUp.start();
        new ProgressBars(host).start();
        Widgets widgets = new Widgets(host);
        Stream.concat(TYPES.stream(), CoursePlugin.INSTALLED.shownTypes().stream())
                .forEach(type ->
                        host.register(type, value -> value instanceof Live live ? widgets.show(live) : bundle(value)));
        return widgets;
    }

    static Map<String, Object> bundle(Object value) {
        Optional<CoursePlugin.Shown> ofCourse = CoursePlugin.INSTALLED.show(value);
        if (ofCourse.isPresent()) {
            return NoteDisplay.bundle(ofCourse.get());
        } else if (value instanceof Postcard postcard) {
            return NoteDisplay.bundle(postcard);
        } else if (value instanceof Figure figure) {
            return FigureDisplay.bundle(figure);
        } else if (value instanceof Component panel) {
            return FigureDisplay.bundle(Panels.pictureOf(panel));
        } else if (value instanceof Orbit orbit) {
            return TableDisplay.bundle(Tables.orbit(orbit));
        } else if (value instanceof Table table) {
            return TableDisplay.bundle(table);
        } else if (value instanceof List<?> list
                && !list.isEmpty()
                && list.stream().allMatch(Figure.class::isInstance)) {
            return FigureDisplay.bundle(Gallery.of(list.stream()
                            .limit(MAX_FIGURES)
                            .map(Figure.class::cast)
                            .toList())
                    .caption(list.size() > MAX_FIGURES ? "The first " + MAX_FIGURES + " of " + list.size() + "." : ""));
        }
        return Map.of("text/plain", textOf(value, 1));
    }

    /** Whether Java would show only a class and an address, as it does for an array or a learner's class with no toString. */
    static boolean isWordless(Object value) {
        Class<?> type = value.getClass();
        return type.isArray()
                || (type.getName().startsWith("REPL.")
                        && !(value instanceof Figure)
                        && value.toString().startsWith(type.getName() + "@"));
    }

    private static String textOf(@Nullable Object value, int depth) {
        if (!elementsIn(value).isEmpty()
                && sizeOf(value, depth) > MAX_ELEMENTS_PRINTED_WHOLE / (depth * depth * depth)) {
            Collection<?> elements = elementsIn(value);
            String text = shortened(elements.stream(), elements.size(), depth);
            return value instanceof Map ? "{" + text + "}" : "[" + text + "]";
        } else if (value instanceof Map.Entry<?, ?> entry && depth > 1) {
            return textOf(entry.getKey(), depth) + "=" + textOf(entry.getValue(), depth);
        } else if (value == null || !isWordless(value)) {
            return String.valueOf(value);
        } else if (value.getClass().isArray()) {
            int length = Array.getLength(value);
            Stream<?> elements = IntStream.range(0, length).mapToObj(i -> Array.get(value, i));
            return "[" + (depth > MAX_DEPTH ? "…" : shortened(elements, length, depth)) + "]";
        }
        return value.getClass().isSynthetic()
                ? "a lambda"
                : "an object of the class " + value.getClass().getSimpleName()
                        + (depth == 1 ? " (give the class a toString method to see more)" : "");
    }

    private static String shortened(Stream<?> elements, int length, int depth) {
        int most = MAX_ELEMENTS / (depth * depth * depth);
        return elements.limit(most)
                .map(element -> textOf(element, depth + 1))
                .collect(Collectors.joining(", ", "", length > most ? ", … " + length + " in all" : ""));
    }

    private static long sizeOf(@Nullable Object value, int depth) {
        Collection<?> elements = elementsIn(value instanceof Map.Entry<?, ?> entry ? entry.getValue() : value);
        return elements.size() > MAX_ELEMENTS_PRINTED_WHOLE || depth > MAX_DEPTH
                ? elements.size()
                : elements.stream()
                        .mapToLong(element -> 1 + sizeOf(element, depth + 1))
                        .sum();
    }

    private static Collection<?> elementsIn(@Nullable Object value) {
        return value instanceof Collection<?> collection
                ? collection
                : value instanceof Map<?, ?> map ? map.entrySet() : List.of();
    }
}
