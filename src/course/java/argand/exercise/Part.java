package argand.exercise;

import argand.internal.text.Digits;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One number in an answer, such as its real part, on every trial: what was given, what is right, and how the two are related. */
@SuppressWarnings("ArrayRecordComponent") // Parts are never compared.
record Part(String name, double[] given, double[] right, double[] slack, boolean isWhole, Map<String, double[]> terms) {
    static final String WRONG_SIGN = "has the wrong sign.";

    /** A factor that is fitted to fewer trials than this could be chance. */
    private static final int MIN_WITNESSES = 3;

    boolean isRight() {
        return follows(i -> right[i]);
    }

    boolean isSwappedWith(Part other) {
        return follows(i -> other.right[i]) && other.follows(i -> right[i]);
    }

    /** Words to follow the part's name. */
    Optional<String> fault() {
        return plainFault()
                .or(this::offset)
                .or(this::termFault)
                .or(this::factor)
                .or(this::roughFault);
    }

    private Optional<String> plainFault() {
        if (follows(i -> given[0]) && varies(right)) {
            return Optional.of("is always " + number(given[0]) + ", whatever the input.");
        } else if (follows(i -> -right[i])) {
            return Optional.of(WRONG_SIGN);
        } else if (follows(i -> Math.abs(right[i]))) {
            return Optional.of("has lost its sign: it is never negative.");
        } else if (isTelling() && trials().allMatch(i -> right[i] == 0 || Math.abs(given[i] * right[i] - 1) < 1e-6)) {
            return Optional.of("is upside down: it is 1 divided by what it should be.");
        } else if (isTelling() && follows(i -> right[i] * right[i])) {
            return Optional.of("is the square of what it should be.");
        } else if (isTelling() && follows(i -> Math.sqrt(right[i]))) {
            return Optional.of("is the square root of what it should be.");
        }
        return Optional.empty();
    }

    /** Right values that are all 0 or 1 would fit any of several formulas. */
    private boolean isTelling() {
        return Arrays.stream(right)
                        .filter(value -> value != 0 && Math.abs(value) != 1)
                        .distinct()
                        .count()
                >= 2;
    }

    private Optional<String> offset() {
        double offset = given[0] - right[0];
        if (follows(i -> right[i] + offset)) {
            return Optional.of(
                    isWhole && Math.abs(offset) == 1
                            ? "is off by one: it is always one too " + (offset > 0 ? "many." : "few.")
                            : "is always " + number(Math.abs(offset)) + " too " + (offset > 0 ? "large." : "small."));
        }
        return Optional.of("runs the wrong way: it moves down when it should move up, and up when it should move down.")
                .filter(words -> follows(i -> given[0] + right[0] - right[i]));
    }

    private Optional<String> termFault() {
        for (Map.Entry<String, double[]> term : terms.entrySet()) {
            OptionalDouble extra = multipleOf(term.getValue());
            if (extra.isPresent()) {
                String times = number(extra.getAsDouble() + 1);
                return Optional.of(
                        Math.abs(extra.getAsDouble() + 1) < 1e-4
                                ? "lacks the term " + term.getKey() + "."
                                : times.equals("-1")
                                        ? "has the wrong sign on the term " + term.getKey() + "."
                                        : "has the wrong number in front of one term. It should be " + term.getKey()
                                                + ", and yours is " + times + " times that.");
            }
        }
        return Optional.empty();
    }

    private Optional<String> factor() {
        return multipleOf(right).stream()
                .map(extra -> extra + 1)
                .mapToObj(factor -> "is off by a constant factor: it is always "
                        + (Math.abs(factor) < 1
                                ? "the right value divided by " + number(1 / factor) + "."
                                : number(factor) + " times the right value."))
                .findFirst();
    }

    /** What holds for the results as a whole, when no formula gives each. */
    private Optional<String> roughFault() {
        if (trials().anyMatch(i -> !Double.isFinite(given[i]))) {
            return Optional.of(
                    "can be infinite, or NaN (not a number). Look for a division by 0, or the root or logarithm of a negative number.");
        } else if (!isWhole
                && areWhole(given)
                && !areWhole(right)
                && trials().allMatch(i -> Math.abs(given[i] - right[i]) < 2)) {
            return Optional.of(
                    "has been cut to a whole number. Look for an int that should be a double, or for integer division.");
        } else if (isWhole && slack[0] == 0) {
            double[] misses = trials().mapToDouble(i -> given[i] - right[i])
                    .filter(miss -> miss != 0)
                    .distinct()
                    .toArray();
            if (misses.length == 1 && Math.abs(misses[0]) == 1) {
                return Optional.of("is off by one for some inputs: one too " + (misses[0] > 0 ? "many" : "few")
                        + ". Look at how you round, and at where you start and stop.");
            }
        }
        return Optional.empty();
    }

    /** The k for which what was given is always the right value plus k times this one. */
    private OptionalDouble multipleOf(double[] values) {
        IntToDoubleFunction clarity = i -> Math.abs(values[i]) / (slack[i] + Double.MIN_NORMAL * 1e100);
        if (trials().filter(i -> clarity.applyAsDouble(i) > 20).count() < MIN_WITNESSES) {
            return OptionalDouble.empty();
        }
        int clearest = trials().boxed()
                .max(Comparator.comparingDouble(clarity::applyAsDouble))
                .orElseThrow();
        double k = (given[clearest] - right[clearest]) / values[clearest];
        return follows(i -> right[i] + k * values[i]) ? OptionalDouble.of(k) : OptionalDouble.empty();
    }

    private boolean follows(IntToDoubleFunction formula) {
        return trials().allMatch(
                        i -> Math.abs(given[i] - formula.applyAsDouble(i)) <= slack[i] + 1e-9 * Math.abs(given[i])
                                && Double.isFinite(given[i]));
    }

    private IntStream trials() {
        return IntStream.range(0, given.length);
    }

    private static boolean varies(double[] values) {
        return Arrays.stream(values).anyMatch(value -> value != values[0]);
    }

    private static boolean areWhole(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    }

    private static String number(double value) {
        return Digits.rounded(value, 4);
    }
}
