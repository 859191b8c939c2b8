package argand.exercise;

import argand.internal.text.Digits;
import java.util.Optional;

/** Judges the values that a learner has worked out on paper for lesson 4's first {@code while}. It never gives one away. */
final class HandTrace {
    private static final double START = 2;
    private static final double BOUND = 100;
    private static final int GIVEN = 2;

    private HandTrace() {}

    static Verdict check(double[] values) {
        if (values.length == 0 || values[0] != START) {
            return wrong("The list begins with the value that x has before the loop, which is 2.");
        }
        for (int i = 1; i < values.length; i++) {
            double x = values[i - 1];
            String before = Digits.of(x);
            if (x > BOUND) {
                return nearly(
                        "You have a turn too many. " + before + " fails the test x <= 100, so the loop ends there.");
            } else if (values[i] == x * x) {
                return nearly("After " + before + ", you square but do not take 1 away.");
            } else if (values[i] != x * x - 1) {
                return wrong("After " + before + " comes " + before + " × " + before + " − 1, and that is not "
                        + Digits.of(values[i]) + ".");
            }
        }
        double last = values[values.length - 1];
        if (values.length <= GIVEN) {
            return new Verdict(
                    Verdict.Kind.NOT_STARTED,
                    "Add the other values of x to the list, with commas between them.",
                    Optional.empty());
        } else if (last <= BOUND) {
            return nearly("Right so far. But " + Digits.of(last)
                    + " passes the test x <= 100, so the loop takes another turn."
                    + " The test does not look ahead to what that turn will do.");
        }
        return new Verdict(
                Verdict.Kind.RIGHT,
                "The loop takes " + (values.length - 1) + " turns. It ends at the first value that fails its test.",
                Optional.of(Kit.chart("turns", "x", 0, values.length - 1, turn -> values[turn])
                        .caption("Your values")));
    }

    private static Verdict nearly(String message) {
        return new Verdict(Verdict.Kind.NEARLY, message, Optional.empty());
    }

    private static Verdict wrong(String message) {
        return new Verdict(Verdict.Kind.WRONG, message, Optional.empty());
    }
}
