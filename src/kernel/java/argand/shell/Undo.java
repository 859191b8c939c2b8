package argand.shell;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Notes what some variables hold, so that a trial of the learner's code can be undone. It looks inside their own objects, arrays,
 * collections and maps, but not inside any other object of the JDK's.
 */
public final class Undo {
    private final List<Runnable> steps = new ArrayList<>();
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Object> waiting = new ArrayDeque<>();

    /** Reading a class's static fields runs its initialiser, if nothing has yet. */
    public Undo(List<Field> variables) {
        variables.forEach(variable -> note(variable, null));
        while (!waiting.isEmpty()) {
            noteContents(waiting.remove());
        }
    }

    public void restore() {
        steps.forEach(Runnable::run);
    }

    private void note(Field field, @Nullable Object owner) {
        try {
            VarHandle handle = MethodHandles.privateLookupIn(field.getDeclaringClass(), MethodHandles.lookup())
                    .unreflectVarHandle(field);
            Object value = owner == null ? handle.get() : handle.get(owner);
            if (!Modifier.isFinal(field.getModifiers())) {
                steps.add(owner == null ? () -> handle.set(value) : () -> handle.set(owner, value));
            }
            visit(value);
        } catch (IllegalAccessException e) {
            throw new LinkageError("cannot read " + field, e);
        }
    }

    @SuppressWarnings("unchecked") // Only what a collection held is put back into it.
    private void noteContents(Object value) {
        if (value.getClass().isArray()) {
            int length = Array.getLength(value);
            Object copy = Array.newInstance(value.getClass().getComponentType(), length);
            System.arraycopy(value, 0, copy, 0, length);
            steps.add(() -> System.arraycopy(copy, 0, value, 0, length));
            for (Object item : value instanceof Object[] items ? items : new Object[0]) {
                visit(item);
            }
        } else if (value instanceof Collection<?> items) {
            List<Object> before = new ArrayList<>(items);
            before.forEach(this::visit);
            steps.add(() -> {
                if (!before.equals(new ArrayList<>(items))) {
                    items.clear();
                    ((Collection<Object>) items).addAll(before);
                }
            });
        } else if (value instanceof Map<?, ?> map) {
            Map<Object, Object> before = new LinkedHashMap<>(map);
            before.values().forEach(this::visit);
            steps.add(() -> {
                if (!before.equals(map)) {
                    map.clear();
                    ((Map<Object, Object>) map).putAll(before);
                }
            });
        }
        for (Class<?> type = value.getClass(); Member.isLearners(type); type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                note(field, Modifier.isStatic(field.getModifiers()) ? null : value);
            }
        }
    }

    private void visit(@Nullable Object value) {
        if (value != null && seen.add(value)) {
            waiting.add(value);
        }
    }
}
