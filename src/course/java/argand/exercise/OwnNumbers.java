package argand.exercise;

import argand.Complex;
import argand.internal.progress.OwnProgram;
import argand.internal.trace.InstanceFields;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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

    /**
     * The check line makes a new centre for every pixel, so it cannot show that the mapping changes it. This hands a number of theirs
     * to each method that the line calls, with any values for the rest, and looks at it afterwards.
     */
    static void requireUnchangedBy(Object number) {
        Complex before = read(number);
        Class<?> type = number.getClass();
        for (Method method :
                OwnProgram.inKernel().map(OwnProgram::calledByCheck).orElse(List.of())) {
            List<Class<?>> parameters = List.of(method.getParameterTypes());
            if (!parameters.contains(int.class)
                    || !List.of(int.class, double.class, type).containsAll(parameters)) {
                continue;
            }
            Object[] values = IntStream.range(0, parameters.size())
                    .mapToObj(index -> parameters.get(index) == type ? number : (Object) (7 + 4 * index))
                    .toArray();
            if (GuardedRun.of(() -> method.invoke(number, values)).finished()
                    && !read(number).equals(before)) {
                throw EarlyVerdict.nearly(
                        "Your " + method.getName() + " changes the centre that it is given: it was "
                                + Answers.show(before) + ", and after one call it is " + Answers.show(read(number))
                                + ". The next pixel would start from the wrong place. Leave the centre as it is, and return a new number.");
            }
        }
    }
}
