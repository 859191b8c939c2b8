package argand.exercise;

import argand.internal.text.Digits;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One number in an answer, such as its real part, on every trial: what was given, what is right, and how the two are related. */
@SuppressWarnings("ArrayRecordComponent") // Parts are never compared.
record Part(String name, double[] given, double[] right, double[] slack, boolean isWhole, Map<String, double[]> terms) {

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
        return Stream.of(plainFault(), offset(), termFault(), factor(), roughFault())
                .filter(words -> !words.isEmpty())
                .findFirst();
    }

    private String plainFault() {
        // Right values that are all 0 or 1 would fit any of several formulas.
        boolean isTelling = Arrays.stream(right)
                        .filter(x -> x != 0 && Math.abs(x) != 1)
                        .distinct()
                        .count()
                >= 2;
        if (follows(i -> given[0]) && trials().anyMatch(i -> right[i] != right[0])) {
            return "is always " + number(given[0]) + ", whatever the input.";
        } else if (follows(i -> -right[i])) {
            return "has the wrong sign.";
        } else if (follows(i -> Math.abs(right[i]))) {
            return "has lost its sign: it is never negative.";
        } else if (isTelling && trials().allMatch(i -> right[i] == 0 || Math.abs(given[i] * right[i] - 1) < 1e-6)) {
            return "is upside down: it is 1 divided by what it should be.";
        } else if (isTelling && follows(i -> right[i] * right[i])) {
            return "is the square of what it should be.";
        }
        return isTelling && follows(i -> Math.sqrt(right[i])) ? "is the square root of what it should be." : "";
    }

    private String offset() {
        double offset = given[0] - right[0];
        if (follows(i -> right[i] + offset)) {
            return isWhole && Math.abs(offset) == 1
                    ? "is off by one: it is always one too " + (offset > 0 ? "many." : "few.")
                    : "is always " + number(Math.abs(offset)) + " too " + (offset > 0 ? "large." : "small.");
        }
        return follows(i -> given[0] + right[0] - right[i])
                ? "runs the wrong way: it moves down when it should move up, and up when it should move down."
                : "";
    }

    private String termFault() {
        for (Map.Entry<String, double[]> term : terms.entrySet()) {
            double times = timesTaken(term.getValue());
            if (Math.abs(times) < 1e-4) {
                return "lacks the term " + term.getKey() + ".";
            } else if (!Double.isNaN(times)) {
                String wrong = "It should be " + term.getKey() + ", and yours is " + number(times) + " times that.";
                return number(times).equals("-1")
                        ? "has the wrong sign on the term " + term.getKey() + "."
                        : "has the wrong number in front of one term. " + wrong;
            }
        }
        return "";
    }

    private String factor() {
        double factor = timesTaken(right);
        String always = Math.abs(factor) < 1
                ? "the right value divided by " + number(1 / factor)
                : number(factor) + " times the right value";
        return Double.isNaN(factor) ? "" : "is off by a constant factor: it is always " + always + ".";
    }

    /** What holds for the results as a whole, when no formula gives each. */
    private String roughFault() {
        double[] misses = trials().mapToDouble(i -> given[i] - right[i])
                .filter(miss -> miss != 0)
                .distinct()
                .toArray();
        boolean isNear = Arrays.stream(misses).allMatch(miss -> Math.abs(miss) < 2);
        if (!Arrays.stream(given).allMatch(Double::isFinite)) {
            return "can be infinite, or NaN (not a number). Look for a division by 0, or the root or logarithm of a negative number.";
        } else if (!isWhole && areWhole(given) && !areWhole(right) && isNear) {
            return "has been cut to a whole number. Look for an int that should be a double, or for integer division.";
        } else if (isWhole && slack[0] == 0 && misses.length == 1 && Math.abs(misses[0]) == 1) {
            return "is off by one for some inputs: one too " + (misses[0] > 0 ? "many" : "few")
                    + ". Look at how you round, and at where you start and stop.";
        }
        return "";
    }

    /** How many times this term is in what was given, where the right value has it once. It is NaN if no number fits. */
    private double timesTaken(double[] values) {
        IntToDoubleFunction clarity = i -> Math.abs(values[i]) / (slack[i] + Double.MIN_NORMAL * 1e100);
        if (trials().filter(i -> clarity.applyAsDouble(i) > 20).count() < MIN_WITNESSES) {
            return Double.NaN;
        }
        int clearest = trials().boxed()
                .max(Comparator.comparingDouble(clarity::applyAsDouble))
                .orElseThrow();
        double k = (given[clearest] - right[clearest]) / values[clearest];
        return follows(i -> right[i] + k * values[i]) ? k + 1 : Double.NaN;
    }

    private boolean follows(IntToDoubleFunction formula) {
        return trials().allMatch(
                        i -> Math.abs(given[i] - formula.applyAsDouble(i)) <= slack[i] + 1e-9 * Math.abs(given[i])
                                && Double.isFinite(given[i]));
    }

    private IntStream trials() {
        return IntStream.range(0, given.length);
    }

    private static boolean areWhole(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    }

    private static String number(double value) {
        return Digits.rounded(value, 4);
    }
}
