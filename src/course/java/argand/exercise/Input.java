package argand.exercise;

import argand.internal.trace.InstanceFields;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * One of a problem's inputs, kept safe from the code that is tried on it. Arrays, Java's collections, string builders, tables and records are copied
 * for each call, to any depth. An object of any other class cannot be, so its fields are remembered, and a change is noticed.
 */
final class Input<I> {
    private final I kept;
    /** Whether there is nothing in it to copy. */
    private final boolean isShared;

    private final List<Object> uncopied;
    private final List<String> state;

    Input(I value) {
        Copier copier = new Copier();
        kept = copier.copyOf(value);
        isShared = copier.copies.isEmpty();
        uncopied = copier.uncopied;
        state = stateOf(uncopied);
    }

    I fresh() {
        return isShared ? kept : new Copier().copyOf(kept);
    }

    /** The class of a part that could not be copied, if any such part has been changed. */
    Optional<String> changedClass() {
        return uncopied.isEmpty() || stateOf(uncopied).equals(state)
                ? Optional.empty()
                : Optional.of(uncopied.get(0).getClass().getSimpleName());
    }

    private static boolean neverChanges(Object value) {
        Class<?> type = value.getClass();
        return value instanceof Enum<?>
                || type.isSynthetic()
                || (Set.of("java.lang", "java.math", "argand").contains(type.getPackageName())
                        && !(value instanceof Appendable)
                        && !type.isArray());
    }

    private static List<String> stateOf(List<Object> objects) {
        List<String> words = new ArrayList<>();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        // A queue, since a linked list of the teacher's own may be too long for recursion.
        List<@Nullable Object> waiting = new ArrayList<>(objects);
        for (int i = 0; i < waiting.size(); i++) {
            Object value = waiting.get(i);
            if (value == null || neverChanges(value)) {
                words.add(String.valueOf(value));
            } else if (!seen.add(value)) {
                words.add("again " + System.identityHashCode(value));
            } else {
                List<@Nullable Object> parts = partsOf(value);
                words.add(value.getClass().getName() + " of " + parts.size());
                waiting.addAll(parts);
            }
        }
        return words;
    }

    private static List<@Nullable Object> partsOf(Object value) {
        List<@Nullable Object> parts = new ArrayList<>();
        if (value.getClass().isArray()) {
            for (int i = 0; i < Array.getLength(value); i++) {
                parts.add(Array.get(value, i));
            }
        } else if (value instanceof Collection<?> elements) {
            parts.addAll(elements);
        } else if (value instanceof Map<?, ?> map) {
            parts.addAll(map.keySet());
            parts.addAll(map.values());
        } else if (value.getClass().getModule().isNamed()) {
            // The fields of Java's own classes are closed to us.
            parts.add(value.toString());
        }
        parts.addAll(InstanceFields.of(value).values());
        return parts;
    }

    /** Two references to one array stay two references to one copy. */
    private static final class Copier {
        final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();
        final List<Object> uncopied = new ArrayList<>();

        @SuppressWarnings("unchecked") // A copy is of the same class, or of one with the same public interface.
        <T> T copyOf(T value) {
            if (value == null || neverChanges(value)) {
                return value;
            }
            try {
                return (T) (copies.containsKey(value) ? copies.get(value) : copy(value));
            } catch (ReflectiveOperationException closed) {
                uncopied.add(value);
                return value;
            }
        }

        @SuppressWarnings({"unchecked", "UnnecessaryStringBuilder"}) // Each copy is of the same kind as its original.
        private Object copy(Object value) throws ReflectiveOperationException {
            boolean isJavas = value.getClass().getModule().isNamed();
            if (value.getClass().isArray()) {
                Object array =
                        noted(value, Array.newInstance(value.getClass().getComponentType(), Array.getLength(value)));
                for (int i = 0; i < Array.getLength(value); i++) {
                    Array.set(array, i, copyOf(Array.get(value, i)));
                }
                return array;
            } else if (isJavas && value instanceof Collection<?> elements) {
                Collection<Object> copy = (Collection<Object>) noted(value, likeIt(value));
                copy.clear();
                elements.forEach(element -> copy.add(copyOf(element)));
                return copy;
            } else if (isJavas && value instanceof Map<?, ?> map) {
                Map<Object, Object> copy = (Map<Object, Object>) noted(value, likeIt(value));
                copy.clear();
                map.forEach((key, element) -> copy.put(copyOf(key), copyOf(element)));
                return copy;
            } else if (value instanceof StringBuilder text) {
                return noted(value, new StringBuilder(text));
            } else if (value instanceof BitSet bits) {
                return noted(value, bits.clone());
            } else if (value instanceof Table table) {
                return noted(value, table.copy());
            } else if (value instanceof Record) {
                return copyRecord(value);
            }
            uncopied.add(value);
            return value;
        }

        private Object copyRecord(Object value) throws ReflectiveOperationException {
            Map<Field, @Nullable Object> fields = InstanceFields.of(value);
            Object[] parts = fields.values().stream().map(this::copyOf).toArray();
            if (fields.values().stream().noneMatch(copies::containsKey)) {
                return value;
            }
            Class<?>[] types = fields.keySet().stream().map(Field::getType).toArray(Class<?>[]::new);
            Constructor<?> maker = value.getClass().getDeclaredConstructor(types);
            maker.trySetAccessible();
            return noted(value, maker.newInstance(parts));
        }

        /** A collection of the same kind and order. One from {@code List.of} becomes one that can be changed. */
        private static Object likeIt(Object value) throws ReflectiveOperationException {
            if (value instanceof PriorityQueue<?> queue) {
                return new PriorityQueue<>(queue.comparator());
            } else if (Modifier.isPublic(value.getClass().getModifiers())
                    || value instanceof SortedSet
                    || value instanceof SortedMap
                    || value instanceof Queue) {
                return value.getClass().getMethod("clone").invoke(value);
            }
            return value instanceof Map
                    ? new LinkedHashMap<>()
                    : value instanceof Set ? new LinkedHashSet<>() : new ArrayList<>();
        }

        private Object noted(Object value, Object copy) {
            copies.put(value, copy);
            return copy;
        }
    }
}
