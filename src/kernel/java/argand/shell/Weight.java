package argand.shell;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Guesses how many bytes a value holds. It samples large collections, since it runs when there is little memory to spare. */
final class Weight {
    private static final String PLAIN_COLLECTIONS =
            "java\\.util\\.([\\w.]+|(Immutable|Arrays|concurrent|Collections\\$Synchronized).*)";
    private static final int SAMPLE = 8;
    private static final int MAX_VISITS = 10_000;
    private static final int OBJECT = 24;
    private static final int REFERENCE = 4;

    /** An object, and how many like it the sample stands for. */
    private record Visit(Object value, double copies) {}

    private final Deque<Visit> waiting = new ArrayDeque<>();
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    private Weight() {}

    static double of(@Nullable Object value) {
        Weight walk = new Weight();
        walk.add(value, 1);
        double bytes = 0;
        for (int visits = 0; !walk.waiting.isEmpty(); visits++) {
            if (visits == MAX_VISITS) {
                // A chain of linked objects, which may be of any length.
                return Math.max(bytes, Runtime.getRuntime().maxMemory() / 8.0);
            }
            Visit next = walk.waiting.remove();
            try {
                bytes += next.copies * (OBJECT + walk.bytesOf(next.value, next.copies));
            } catch (RuntimeException | LinkageError e) {
                // Such as a list that a live picture is changing. It counts for nothing.
            }
        }
        return bytes;
    }

    private double bytesOf(Object value, double copies) {
        Class<?> type = value.getClass();
        if (value instanceof Object[] items) {
            return sample(Arrays.asList(items), copies) * (double) REFERENCE;
        } else if (type.isArray()) {
            return Array.getLength(value)
                    * (value instanceof byte[] || value instanceof boolean[]
                            ? 1.0
                            : value instanceof double[] || value instanceof long[] ? 8 : 4);
        } else if (!type.getModule().isNamed()) {
            addFieldsOf(value, copies);
        } else if (value instanceof CharSequence text) {
            return text.length();
        } else if (!type.getName().matches(PLAIN_COLLECTIONS)) {
            // A view or a wrapper could call the learner's own code.
            return 0;
        } else if (value instanceof Collection<?> items) {
            return sample(items, copies) * (double) (items instanceof RandomAccess ? REFERENCE : OBJECT);
        } else if (value instanceof Map<?, ?> map) {
            sample(map.keySet(), copies);
            return sample(map.values(), copies) * 2.0 * OBJECT;
        }
        return 0;
    }

    private void addFieldsOf(Object value, double copies) {
        for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                try {
                    if (!Modifier.isStatic(field.getModifiers())
                            && !field.getType().isPrimitive()
                            && field.trySetAccessible()) {
                        add(field.get(value), copies);
                    }
                } catch (IllegalAccessException e) {
                    throw new LinkageError("the field was made accessible", e);
                }
            }
        }
    }

    private int sample(Collection<?> items, double copies) {
        int size = items.size();
        Iterator<?> each = items.iterator();
        for (int i = 0; i < SAMPLE && each.hasNext(); i++) {
            add(each.next(), copies * Math.max(1, (double) size / SAMPLE));
        }
        return size;
    }

    private void add(@Nullable Object value, double copies) {
        if (value != null && seen.add(value)) {
            waiting.add(new Visit(value, copies));
        }
    }
}
