package argand.exercise;

import argand.Complex;
import argand.View;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * How near each number in a result must be to the right one, at any depth. Results are as {@link Answers#comparable} makes them.
 *
 * @param relative a fraction of the right number's size
 * @param floor from a right number, and the path of the fields that lead to it, to a difference that is allowed as well
 */
record Tolerance(double relative, ToDoubleBiFunction<Object, String> floor) {

    static final Tolerance NONE = new Tolerance(0, (right, path) -> 0);

    /** About a thousand times the gap between neighbouring doubles. */
    private static final double ROUNDING = 2e-13;

    private static final double FLOAT_ROUNDING = 1e-6;

    /** Subtracting numbers that are nearly equal leaves an error that goes by their size, and not by the result's. */
    private static final double CANCELLATION = 1e-10;

    private static final double LARGEST_FLOOR = 1e-6;

    /** Where exactly 0 is expected, a sine or a square root may leave this much. */
    private static final double NEARLY_ZERO = 1e-9;

    /** A view's centre matters in proportion to its width, however many digits it has. */
    private static final BigDecimal OF_A_VIEWS_WIDTH = new BigDecimal("1e-6");

    static Tolerance within(double fraction) {
        return new Tolerance(fraction, (right, path) -> sizeOf(right) == 0 ? NEARLY_ZERO : 0);
    }

    /** For rounding alone. The largest number at each place in the right results stands for the size of the working. */
    static Tolerance ofRounding(List<Object> expected) {
        Map<String, Double> largest = new HashMap<>();
        expected.forEach(result -> measure(result, "", largest));
        return new Tolerance(ROUNDING, (right, path) -> {
            double floor = Math.min(LARGEST_FLOOR, CANCELLATION * largest.getOrDefault(path, 0.0));
            // A float's errors are larger in the same proportion, both near 0 and away from it.
            return right instanceof Float ? FLOAT_ROUNDING * Math.max(sizeOf(right), floor / CANCELLATION) : floor;
        });
    }

    private static void measure(Object result, String path, Map<String, Double> largest) {
        if (result instanceof Answers.Fields fields) {
            fields.values().forEach((name, value) -> measure(value, path + "." + name, largest));
        } else if (result instanceof Answers.Members set) {
            set.members().forEach(member -> measure(member, path, largest));
        } else if (result instanceof List<?> list) {
            list.forEach(member -> measure(member, path, largest));
        } else if (Double.isFinite(sizeOf(result))) {
            largest.merge(path, sizeOf(result), Math::max);
        }
    }

    private static double sizeOf(Object value) {
        return value instanceof Complex z ? z.abs() : value instanceof Number n ? Math.abs(n.doubleValue()) : 0;
    }

    boolean accepts(Object given, Object expected) {
        return accepts(given, expected, "");
    }

    /** How far a number may be from the right one. */
    double slack(Object expected, String path) {
        return Math.max(relative * sizeOf(expected), floor.applyAsDouble(expected, path));
    }

    private boolean accepts(Object given, Object expected, String path) {
        if (given.equals(expected)) {
            return true;
        } else if (given instanceof Answers.Fields a && expected instanceof Answers.Fields b) {
            return a.type().equals(b.type())
                    && a.values().keySet().equals(b.values().keySet())
                    && b.values().entrySet().stream()
                            .allMatch(field -> accepts(
                                    a.values().getOrDefault(field.getKey(), ""),
                                    field.getValue(),
                                    path + "." + field.getKey()));
        } else if (given instanceof Answers.Members a && expected instanceof Answers.Members b) {
            // Rounding can make two members of what is really one, so the sizes need not agree.
            return a.members().stream()
                            .allMatch(one -> b.members().contains(one)
                                    || b.members().stream().anyMatch(other -> accepts(one, other, path)))
                    && b.members().stream()
                            .allMatch(other -> a.members().contains(other)
                                    || a.members().stream().anyMatch(one -> accepts(one, other, path)));
        } else if (given instanceof List<?> a && expected instanceof List<?> b) {
            return a.size() == b.size()
                    && IntStream.range(0, a.size()).allMatch(i -> accepts(a.get(i), b.get(i), path));
        }
        return relative > 0 && isNear(given, expected, path);
    }

    private boolean isNear(Object given, Object expected, String path) {
        if (given instanceof Answers.Shade a && expected instanceof Answers.Shade b) {
            return Answers.Shade.match(a.rgb(), b.rgb());
        } else if (given instanceof BigDecimal a && expected instanceof BigDecimal b) {
            return a.compareTo(b) == 0;
        } else if (given instanceof View a && expected instanceof View b) {
            BigDecimal apart = a.centerRe()
                    .subtract(b.centerRe())
                    .abs()
                    .max(a.centerIm().subtract(b.centerIm()).abs());
            double ratio =
                    a.exactWidth().divide(b.exactWidth(), MathContext.DECIMAL64).doubleValue();
            return apart.compareTo(b.exactWidth().multiply(OF_A_VIEWS_WIDTH)) <= 0
                    && Math.abs(ratio - 1) <= Math.max(relative, CANCELLATION)
                    && a.exactWidth(b.exactWidth())
                            .center(b.centerRe(), b.centerIm())
                            .equals(b);
        }
        double miss = given instanceof Complex a && expected instanceof Complex b
                ? a.minus(b).abs()
                : given instanceof Number a && (expected instanceof Double || expected instanceof Float)
                        ? Math.abs(a.doubleValue() - ((Number) expected).doubleValue())
                        : Double.NaN;
        return Double.isFinite(sizeOf(expected)) && miss <= slack(expected, path);
    }
}
