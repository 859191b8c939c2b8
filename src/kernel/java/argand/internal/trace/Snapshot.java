package argand.internal.trace;

import argand.Complex;
import argand.Pixel;
import argand.View;
import argand.internal.text.Digits;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Copies a variable's value as it is now, since an array or an object may change later. It calls none of the learner's methods. */
final class Snapshot {
    private static final int MAX_ELEMENTS = 6;
    private static final int MAX_FIELDS = 4;
    private static final int MAX_CHARACTERS = 24;

    private Snapshot() {}

    /** Adds numbers, truth values and {@code Complex} as they are, and anything else as text. */
    static void add(String name, @Nullable Object value, Map<String, Object> columns) {
        Map<String, @Nullable Object> fields = fieldsOf(value);
        if (fields.isEmpty() && !name.equals("this")) {
            columns.put(name, frozen(value, 0));
        }
        fields.forEach((field, part) -> columns.put(name + "." + field, frozen(part, 1)));
    }

    private static Object frozen(@Nullable Object value, int depth) {
        if (value == null) {
            return "null";
        } else if (value instanceof Float number) {
            return Double.valueOf(number.toString());
        } else if (value instanceof Double
                || value instanceof Integer
                || value instanceof Long
                || value instanceof Short
                || value instanceof Byte
                || value instanceof BigInteger
                || value instanceof BigDecimal
                || value instanceof Boolean
                || value instanceof Complex) {
            return value;
        } else if (value instanceof Character) {
            return "'" + value + "'";
        } else if (value instanceof Enum<?> constant) {
            return constant.name();
        } else if (isLearners(value)) {
            Map<String, @Nullable Object> fields = fieldsOf(depth < 2 ? value : null);
            return fields.isEmpty() ? kindOf(value) : listed("(", fields.values().stream(), fields.size(), ")", depth);
        } else if (value instanceof CharSequence text) {
            return '"'
                    + (text.length() > MAX_CHARACTERS ? text.subSequence(0, MAX_CHARACTERS) + "…" : text.toString())
                    + '"';
        } else if (value.getClass().isArray()) {
            int length = Array.getLength(value);
            return listed("[", IntStream.range(0, length).mapToObj(i -> Array.get(value, i)), length, "]", depth);
        } else if (value instanceof Collection<?> items) {
            return listed("[", items.stream(), items.size(), "]", depth);
        } else if (value instanceof View view) {
            return "centre " + Row.text(view.center()) + ", width " + Digits.rounded(view.exactWidth(), 4);
        }
        return value instanceof Pixel ? value.toString() : kindOf(value);
    }

    private static String listed(String open, Stream<?> items, int size, String close, int depth) {
        int most = depth == 0 ? MAX_ELEMENTS : depth == 1 ? MAX_ELEMENTS / 2 : 0;
        return Stream.concat(
                        items.limit(most).map(item -> Row.text(frozen(item, depth + 1))),
                        Stream.of("…").filter(more -> size > most))
                .collect(Collectors.joining(", ", open, close));
    }

    private static String kindOf(Object value) {
        return value.getClass().isSynthetic()
                ? "a lambda"
                : "(" + value.getClass().getSimpleName() + ")";
    }

    private static Map<String, @Nullable Object> fieldsOf(@Nullable Object value) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        if (value != null
                && isLearners(value)
                && !(value instanceof Enum)
                && !value.getClass().isSynthetic()) {
            InstanceFields.of(value).entrySet().stream()
                    .limit(MAX_FIELDS)
                    .forEach(field -> fields.put(field.getKey().getName(), field.getValue()));
        }
        return fields;
    }

    private static boolean isLearners(Object value) {
        return value.getClass().getName().startsWith("REPL.");
    }
}
