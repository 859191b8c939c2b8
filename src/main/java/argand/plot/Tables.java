package argand.plot;

import argand.Complex;
import argand.Escapes;
import argand.Orbit;
import argand.View;
import argand.internal.check.Require;
import argand.internal.work.Workers;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Turns results into tables of the Tablesaw library, ready to show, chart, group and save.
 *
 * <pre>{@code
 * Tables.histogram(escapes).sortDescendingOn("pixels").first(5)
 * }</pre>
 */
public final class Tables {
    private Tables() {}

    /**
     * A table of an orbit, with a row for each point and the columns n, re, im and |z|.
     *
     * @param orbit the orbit to list
     */
    public static Table orbit(Orbit orbit) {
        return orbit(orbit.points()).setName("This orbit " + orbit);
    }

    /**
     * A table of your own points, with a row for each and the columns n, re, im and |z|.
     *
     * @param points the points in order; the first has n = 0
     */
    public static Table orbit(List<Complex> points) {
        return Table.create(
                "",
                IntColumn.indexColumn("n", points.size(), 0),
                doubles("re", points, Complex::re),
                doubles("im", points, Complex::im),
                doubles("|z|", points, Complex::abs));
    }

    /**
     * A table of how many pixels escaped at each count, with the columns count and pixels. Pixels that have not escaped
     * are left out, and so are counts that no pixel has.
     *
     * @param escapes the counts to tally
     */
    public static Table histogram(Escapes escapes) {
        Map<Integer, Integer> pixels = new TreeMap<>();
        for (int y = 0; y < escapes.view().rows(); y++) {
            Workers.checkStop();
            for (int x = 0; x < escapes.view().columns(); x++) {
                if (escapes.escaped(x, y)) {
                    pixels.merge(escapes.count(x, y), 1, Integer::sum);
                }
            }
        }
        return Table.create(
                "",
                IntColumn.create("count", pixels.keySet().stream().mapToInt(n -> n)),
                IntColumn.create("pixels", pixels.values().stream().mapToInt(n -> n)));
    }

    /**
     * A table of a zoom, with a row for each frame in a list. {@link #journey(Stream)} explains the columns.
     *
     * @param frames the frames, in order
     * @throws IllegalArgumentException if there are no frames
     */
    public static Table journey(List<Escapes> frames) {
        return journey(frames.stream());
    }

    /**
     * A table of a zoom, with a row for each frame and the columns frame, re, im, width, depth, limit and density.
     * Depth is the number of times that the width has fallen tenfold from 4; a width under 1e-300 is left missing. Density is the share of pixels (or blocks)
     * whose count differs from both the one to the left and the one above.
     *
     * @param frames the frames, in order; use {@code limit} on a long stream
     * @throws IllegalArgumentException if there are no frames
     */
    public static Table journey(Stream<Escapes> frames) {
        record Step(int frame, double re, double im, double width, double depth, int limit, double density) {}
        List<Step> steps = new ArrayList<>();
        frames.forEachOrdered(frame -> {
            View view = frame.view();
            double width = view.exactWidth().doubleValue() < View.MIN_WIDTH ? Double.NaN : view.width();
            Complex center = view.center();
            steps.add(new Step(
                    steps.size(), center.re(), center.im(), width, view.depth(), frame.limit(), density(frame)));
        });
        return of(steps);
    }

    /**
     * A table with one row for each of your records, and one column for each of their components.
     *
     * @param rows the records, in order
     * @throws IllegalArgumentException if the list is empty, or the records are not all of one kind
     */
    public static Table of(List<? extends Record> rows) {
        Require.between("the number of rows", rows.size(), 1, Integer.MAX_VALUE);
        Table table = Table.create("");
        for (RecordComponent component : rows.get(0).getClass().getRecordComponents()) {
            table.addColumns(column(
                    component, rows.stream().map(row -> valueOf(component, row)).toList()));
        }
        return table;
    }

    private static Column<?> column(RecordComponent component, List<Object> values) {
        String name = component.getName();
        Class<?> type = component.getType();
        if (type == int.class) {
            return IntColumn.create(name, values.stream().mapToInt(Integer.class::cast));
        } else if (type == long.class) {
            return LongColumn.create(name, values.stream().mapToLong(Long.class::cast));
        } else if (type == double.class || type == float.class) {
            return doubles(name, values, value -> ((Number) value).doubleValue());
        }
        return StringColumn.create(name, values.stream().map(String::valueOf));
    }

    private static Object valueOf(RecordComponent component, Record row) {
        try {
            component.getAccessor().setAccessible(true);
            return Objects.requireNonNullElse(component.getAccessor().invoke(row), "");
        } catch (ReflectiveOperationException | IllegalArgumentException e) {
            throw new IllegalArgumentException("every row must be a record of one kind, but one was " + row, e);
        }
    }

    private static <T> DoubleColumn doubles(String name, List<T> rows, ToDoubleFunction<T> value) {
        return DoubleColumn.create(name, rows.stream().mapToDouble(value));
    }

    private static double density(Escapes frame) {
        int step = frame.view().blockSize();
        int contours = 0;

        for (int y = step; y < frame.view().rows(); y += step) {
            for (int x = step; x < frame.view().columns(); x += step) {
                int count = frame.count(x, y);
                contours += count != frame.count(x - step, y) && count != frame.count(x, y - step) ? 1 : 0;
            }
        }
        int blocks =
                ((frame.view().columns() + step - 1) / step) * ((frame.view().rows() + step - 1) / step);
        return (double) contours / blocks;
    }
}
