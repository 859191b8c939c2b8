package argand.exercise;

import argand.Complex;
import argand.internal.trace.InstanceFields;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a complex number of the learner's own design: a class or a record with two numbers in it, or an array of two. */
final class OwnNumbers {
    private OwnNumbers() {}

    /** The fields' names say which part is which. If they do not, the first is the real part. */
    static Complex read(@Nullable Object number) {
        if (number instanceof Complex) {
            throw EarlyVerdict.nearly(
                    "That is the library's Complex. This program must run without the library, so it needs a class of your own.");
        } else if (number instanceof double[] parts && parts.length == 2) {
            return Complex.of(parts[0], parts[1]);
        } else if (number == null) {
            throw EarlyVerdict.nearly("Your code gave null, where there should be a number.");
        }
        Map<Field, @Nullable Object> values = InstanceFields.of(number);
        List<Field> fields = values.keySet().stream()
                .filter(field -> field.getType() == double.class || field.getType() == Double.class)
                .toList();
        if (fields.size() < 2) {
            throw EarlyVerdict.nearly(
                    "Each " + number.getClass().getSimpleName()
                            + " needs two fields of its own, of type double, for its two parts. A static field does not count, since all the numbers would share it.");
        }
        double first = values.get(fields.get(0)) instanceof Double part ? part : Double.NaN;
        double second = values.get(fields.get(1)) instanceof Double part ? part : Double.NaN;
        boolean isBackwards = OrbitVariables.areNamesOfParts(
                fields.get(1).getName(), fields.get(0).getName());
        return isBackwards ? Complex.of(second, first) : Complex.of(first, second);
    }
}
