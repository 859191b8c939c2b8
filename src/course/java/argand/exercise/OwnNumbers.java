package argand.exercise;

import argand.Complex;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a complex number of the learner's own design: a class or a record with two numbers in it, or an array of two. */
final class OwnNumbers {
    private OwnNumbers() {}

    /** The fields' names say which part is which. If they do not, the first is the real part. */
    static Complex read(@Nullable Object number) throws Fault {
        if (number instanceof Complex) {
            throw Fault.named(
                    "That is the library's Complex. This program must run without the library, so it needs a class of your own.");
        } else if (number instanceof double[] parts && parts.length == 2) {
            return Complex.of(parts[0], parts[1]);
        } else if (number == null) {
            throw Fault.named("Your code gave null, where there should be a number.");
        }
        List<Field> fields = Arrays.stream(number.getClass().getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers())
                        && (field.getType() == double.class || field.getType() == Double.class))
                .filter(Field::trySetAccessible)
                .toList();
        if (fields.size() < 2) {
            throw Fault.named(
                    "Each " + number.getClass().getSimpleName()
                            + " needs two fields of its own, of type double, for its two parts. A static field does not count, since all the numbers would share it.");
        }
        boolean isBackwards = OrbitVariables.IMAGINARY_NAME
                        .matcher(fields.get(0).getName())
                        .matches()
                && OrbitVariables.REAL_NAME.matcher(fields.get(1).getName()).matches();
        try {
            return Complex.of(
                    Objects.requireNonNullElse(
                            (Double) fields.get(isBackwards ? 1 : 0).get(number), Double.NaN),
                    Objects.requireNonNullElse(
                            (Double) fields.get(isBackwards ? 0 : 1).get(number), Double.NaN));
        } catch (IllegalAccessException e) {
            throw new LinkageError("cannot read " + number.getClass(), e);
        }
    }

    /** For a type that {@link #read} has accepted already. */
    static Complex readAgain(@Nullable Object number) {
        try {
            return read(number);
        } catch (Fault fault) {
            throw new IllegalArgumentException(fault.getMessage(), fault);
        }
    }
}
