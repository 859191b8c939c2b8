package argand.shell;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reaches members that are private, or that differ from a published API. IJava's cannot move, since IJava 1.3.0 is inside our jar. */
public final class Private {
    private Private() {}

    public static Object get(Object owner, String name) {
        try {
            return field(classOf(owner), name).get(owner);
        } catch (IllegalAccessException e) {
            throw new LinkageError("cannot read " + name, e);
        }
    }

    public static void set(Object owner, String name, Object value) {
        try {
            Field field = field(classOf(owner), name);
            if (Modifier.isFinal(field.getModifiers())) {
                throw new IllegalAccessException("JDK 26 warns that it will block the setting of final fields");
            }
            field.set(owner, value);
        } catch (IllegalAccessException e) {
            throw new LinkageError("cannot set " + name, e);
        }
    }

    /** Calls the method of this name that takes these arguments. What it throws unchecked is thrown again. */
    public static Object call(Object owner, String name, @Nullable Object... arguments) {
        Method method = Stream.of(
                        owner.getClass().getMethods(), owner.getClass().getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(candidate -> candidate.getName().equals(name) && takes(candidate, arguments))
                .findFirst()
                .orElseThrow(() -> new LinkageError("there is no method " + name));
        try {
            method.setAccessible(true);
            return method.invoke(owner, arguments);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof RuntimeException refusal) {
                throw refusal;
            }
            throw new LinkageError("cannot call " + name, e);
        }
    }

    private static boolean takes(Method method, @Nullable Object[] arguments) {
        Class<?>[] types = method.getParameterTypes();
        return types.length == arguments.length
                && IntStream.range(0, types.length)
                        .allMatch(i ->
                                arguments[i] == null || types[i].isPrimitive() || types[i].isInstance(arguments[i]));
    }

    /** For a static field, the owner is its class. */
    private static Class<?> classOf(Object owner) {
        return owner instanceof Class<?> type ? type : owner.getClass();
    }

    private static Field field(@Nullable Class<?> type, String name) {
        if (type == null) {
            throw new LinkageError("there is no field " + name);
        }
        try {
            Field field = type.getDeclaredField(name);
            field.setAccessible(true);
            return field;
        } catch (NoSuchFieldException e) {
            return field(type.getSuperclass(), name);
        }
    }
}
