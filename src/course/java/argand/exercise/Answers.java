package argand.exercise;

import argand.Complex;
import argand.Pixel;
import argand.Rgb;
import argand.internal.format.NumberText;
import argand.internal.text.Digits;
import argand.internal.trace.InstanceFields;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Results, in a form that can be compared and shown. */
final class Answers {
    /** For naming a fault, where a near miss is as telling as a hit. */
    private static final Tolerance ROUGHLY = Tolerance.within(1e-6);

    /** The text "null" must not pass for it. */
    private static final Words NULL = new Words("null");

    private static final int LONGEST_SHOWN = 300;
    private static final String ENTRY = "Map.Entry";
    private static final Set<Class<?>> IN_ONE_PIECE =
            Set.of(Pixel.class, Shade.class, Words.class, Fields.class, Members.class);

    /** A packed colour, whose channels may each be rounded up or down. */
    record Shade(int rgb) {
        static boolean match(int first, int second) {
            return apart(first, second) <= 1;
        }

        /** The largest difference in one channel. */
        static int apart(int first, int second) {
            int red = Math.abs(Rgb.red(first) - Rgb.red(second));
            int green = Math.abs(Rgb.green(first) - Rgb.green(second));
            return Math.max(Math.max(red, green), Math.abs(Rgb.blue(first) - Rgb.blue(second)));
        }

        String channels() {
            return "(red " + Rgb.red(rgb) + ", green " + Rgb.green(rgb) + ", blue " + Rgb.blue(rgb) + ")";
        }

        @Override
        public String toString() {
            return Rgb.hex(rgb) + " " + channels();
        }
    }

    /** A result that is compared by its description. Unlike a learner's text, it is shown with no quotes. */
    record Words(String text) {
        @Override
        public String toString() {
            return text;
        }
    }

    /** A record, an entry of a map or an optional, with its parts by name. */
    record Fields(String type, Map<String, Object> values) {
        @Override
        public String toString() {
            Stream<String> parts = values.entrySet().stream().map(String::valueOf);
            return type.equals(ENTRY)
                    ? values.get("key") + "=" + values.get("value")
                    : parts.collect(Collectors.joining(", ", type + "[", "]"));
        }
    }

    /** A set, or a map's entries. */
    record Members(Set<Object> members) {
        @Override
        public String toString() {
            boolean isMap =
                    members.stream().anyMatch(member -> member instanceof Fields fields && fields.type.equals(ENTRY));
            return members.stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining(", ", isMap ? "{" : "[", isMap ? "}" : "]"));
        }
    }

    private Answers() {}

    /** A copy to any depth, since an answer may hand back one list every time, and change it afterwards. */
    static Object comparable(@Nullable Object result) {
        if (result == null) {
            return NULL;
        } else if (result.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(result))
                    .mapToObj(i -> comparable(Array.get(result, i)))
                    .toList();
        } else if (result instanceof Set<?> set) {
            return new Members(
                    new LinkedHashSet<>(set.stream().map(Answers::comparable).toList()));
        } else if (result instanceof Collection<?> members) {
            return members.stream().map(Answers::comparable).toList();
        } else if (result instanceof Map<?, ?> map) {
            return comparable(map.entrySet());
        } else if (result instanceof Map.Entry<?, ?> entry) {
            return new Fields(ENTRY, Map.of("key", comparable(entry.getKey()), "value", comparable(entry.getValue())));
        } else if (result instanceof Optional<?> optional) {
            return new Fields(
                    "Optional",
                    optional.map(value -> Map.of("value", comparable(value))).orElse(Map.of()));
        } else if (result instanceof OptionalDouble optional) {
            return comparable(optional.stream().boxed().findAny());
        } else if (result instanceof CharSequence text) {
            return text.toString();
        } else if (result instanceof Double number) {
            return number + 0.0;
        } else if (!isComparedByFields(result.getClass())) {
            return result;
        }
        Map<String, Object> values = new LinkedHashMap<>();
        InstanceFields.of(result).forEach((field, value) -> values.put(field.getName(), comparable(value)));
        return new Fields(result.getClass().getSimpleName(), values);
    }

    private static boolean isComparedByFields(Class<?> type) {
        // The equals that Java writes for a record is final. Any other is the teacher's own rule.
        return type.isRecord()
                && !type.getModule().isNamed()
                && !IN_ONE_PIECE.contains(type)
                && Stream.of(type.getDeclaredMethods())
                        .anyMatch(
                                method -> method.getName().equals("equals") && Modifier.isFinal(method.getModifiers()));
    }

    static boolean differOnlyInCase(Object one, Object other) {
        return !show(one).equals(show(other)) && show(one).equalsIgnoreCase(show(other));
    }

    static boolean same(Object given, Object expected) {
        return ROUGHLY.accepts(comparable(given), comparable(expected));
    }

    /** How far each number in a result may be from the right one, when a fault is named. */
    static double slack(Object expected) {
        if (expected instanceof Double || expected instanceof Float || expected instanceof Complex) {
            return ROUGHLY.slack(expected, "");
        }
        return expected instanceof Shade ? 1 : 0;
    }

    static String example(String input, Object given, Object right) {
        return "For " + input + ", your code gave " + brief(given) + ", but the answer is " + brief(right) + ".";
    }

    /** The same as {@link #show}, but a long list is cut short. */
    static String brief(Object result) {
        String text = show(result);
        return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "…" : text;
    }

    static String show(Object result) {
        if (result instanceof Double number) {
            return Digits.rounded(number, 7);
        } else if (result instanceof Complex z) {
            // What a sine leaves of 0 would only puzzle.
            double noise = 1e-14 * z.abs();
            return Digits.complex(
                    Digits.rounded(Math.abs(z.re()) < noise && z.isFinite() ? 0 : z.re(), 7),
                    Digits.rounded(Math.abs(z.im()) < noise && z.isFinite() ? 0 : z.im(), 7));
        }
        return result instanceof String text ? NumberText.quoted(text) : result.toString();
    }
}
