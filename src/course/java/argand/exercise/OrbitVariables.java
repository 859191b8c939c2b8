package argand.exercise;

import argand.Complex;
import argand.internal.trace.Call;
import argand.internal.trace.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The variables in which a learner's loop keeps z, whatever they are called.
 *
 * @param columns one, for a {@code Complex}, or else the real part's and the imaginary part's
 * @param head how many steps have been taken before the loop starts. It is 1 for a loop that starts at c
 */
record OrbitVariables(List<String> columns, int head) {
    private static final Pattern REAL_NAME = Pattern.compile("(.*\\.)?(?i:(?!.*im).*re.*|[a-z]?[xr]\\d?|a)");
    private static final Pattern IMAGINARY_NAME = Pattern.compile("(.*\\.)?(?i:(?!limit).*im.*|[a-z]?[yi]\\d?|b)");

    /** It allows for a learner's {@code float}s. */
    private static final double TOLERANCE = 1e-4;

    private static final int ROWS_COMPARED = 8;

    /** The variables that follow the right orbit furthest. Where none does for long, their names and their order decide. */
    static Optional<OrbitVariables> in(Call call, RightOrbit right) {
        List<List<String>> candidates = new ArrayList<>();
        List<String> numbers = columnsOf(call, Double.class);
        columnsOf(call, Complex.class).forEach(column -> candidates.add(List.of(column)));
        for (String first : numbers) {
            numbers.stream()
                    .filter(second -> !second.equals(first))
                    .forEach(second -> candidates.add(List.of(first, second)));
        }
        return candidates.stream()
                .flatMap(columns -> Stream.of(new OrbitVariables(columns, 0), new OrbitVariables(columns, 1)))
                .filter(candidate -> candidate.isCredible(call, right))
                .max(Comparator.comparingDouble(candidate -> candidate.score(call, right)));
    }

    static boolean areNamesOfParts(String re, String im) {
        return REAL_NAME.matcher(re).matches() && IMAGINARY_NAME.matcher(im).matches();
    }

    static boolean near(double given, double expected) {
        return Math.abs(given - expected) <= TOLERANCE * Math.max(0.01, Math.abs(expected));
    }

    private static boolean near(Complex given, Complex expected) {
        return given.minus(expected).abs() <= TOLERANCE * Math.max(0.01, expected.abs());
    }

    private Optional<Complex> valueIn(Row row) {
        Object first = row.values().get(columns.get(0));
        if (columns.size() == 2
                && first instanceof Double re
                && row.values().get(columns.get(1)) instanceof Double im) {
            return Optional.of(Complex.of(re, im));
        }
        return first instanceof Complex z ? Optional.of(z) : Optional.empty();
    }

    /** The columns that do not have their part of z. A variable that is not there yet is not wrong. */
    List<String> wrongIn(Row row, Complex z) {
        Optional<Complex> given = valueIn(row).filter(value -> !near(value, z));
        return columns.stream()
                .filter(column -> given.isPresent()
                        && (columns.size() == 1 || !near(partOf(column, given.get()), partOf(column, z))))
                .toList();
    }

    /** What a column should hold, in words and as a value. */
    String rightValue(String column, Complex z) {
        return columns.size() == 1
                ? "the right orbit has " + Row.text(z)
                : "the right " + (column.equals(columns.get(0)) ? "real" : "imaginary") + " part is "
                        + Row.text(partOf(column, z));
    }

    private double partOf(String column, Complex z) {
        return column.equals(columns.get(0)) ? z.re() : z.im();
    }

    private boolean isCredible(Call call, RightOrbit right) {
        boolean startsRight = valueIn(call.rows().get(0))
                .filter(z -> near(z, right.after(head)))
                .isPresent();
        boolean areInputs = columns.stream().anyMatch(call::isInput);
        if (head == 1) {
            // The parameter c is also the first step from 0, but a loop that never changes it does not keep z there.
            return startsRight && (!areInputs || columns.stream().anyMatch(call::changes));
        }
        return startsRight || !areInputs;
    }

    private double score(Call call, RightOrbit right) {
        double score = -0.1 * head;
        for (String column : columns) {
            int agreeing = 0;
            while (agreeing < Math.min(ROWS_COMPARED, call.rows().size())
                    && !wrongIn(call.rows().get(agreeing), right.after(agreeing + head))
                            .contains(column)) {
                agreeing++;
            }
            // A variable that is declared inside the loop is usually a stepping stone, such as nextRe.
            score += (agreeing + (call.changes(column) ? 1.5 : 0) - (call.isCarried(column) ? 0 : 3 * ROWS_COMPARED))
                    / columns.size();
        }
        if (columns.size() == 1) {
            return score + 2;
        }
        boolean hasNames = areNamesOfParts(columns.get(0), columns.get(1));
        boolean areNeighbors =
                call.columns().indexOf(columns.get(0)) + 1 == call.columns().indexOf(columns.get(1));
        return score + (hasNames ? 1 : 0) + (areNeighbors ? 1 : 0);
    }

    private static List<String> columnsOf(Call call, Class<?> type) {
        return call.columns().stream()
                .filter(column -> call.rows().stream()
                        .anyMatch(row -> type.isInstance(row.values().get(column))))
                .toList();
    }
}
