package argand.internal.trace;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads an object without calling any of its methods. */
public final class InstanceFields {
    private InstanceFields() {}

    /** Its own fields in their order, and then those that it inherits. The fields of Java's own classes are closed to us, and left out. */
    public static Map<Field, @Nullable Object> of(Object owner) {
        Map<Field, @Nullable Object> values = new LinkedHashMap<>();
        for (Class<?> type = owner.getClass();
                type != null && !type.getModule().isNamed();
                type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                try {
                    if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic() && field.trySetAccessible()) {
                        values.put(field, field.get(owner));
                    }
                } catch (IllegalAccessException e) {
                    throw new LinkageError("cannot read " + field, e);
                }
            }
        }
        return values;
    }
}
