package argand.exercise;

import argand.Complex;
import argand.internal.progress.Layout;
import argand.internal.trace.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** What a loop that counts steps should do with one input. */
record RightOrbit(Complex start, Complex c, int limit, BiPredicate<Complex, Complex> escaped) {
    static final String HEADING = "right orbit";

    private static final int MOST_ROWS = 9;

    Complex after(int steps) {
        return Loops.after(Loops::step, start, c, steps);
    }

    int count() {
        return Loops.loop(Loops::step, escaped).apply(start, c, limit);
    }

    boolean escapes() {
        return escaped.test(after(count()), c);
    }

    /** A table's cell, which also says why the orbit ends, if it does here. */
    String textAfter(int steps) {
        String why = steps < count() ? "" : escapes() ? " (escaped)" : " (limit)";
        return steps > count() ? "" : Row.text(after(steps)) + why;
    }

    /** For when the learner's own variables cannot be seen. */
    String table() {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("iteration", HEADING, "modulus")));
        int count = count();
        for (int n = 0; n <= count; n++) {
            if (count < MOST_ROWS || n < MOST_ROWS - 3 || n == count) {
                rows.add(List.of(String.valueOf(n), textAfter(n), Row.text(after(n).abs())));
            } else if (n == count - 1) {
                rows.add(List.of("…", "…", "…"));
            }
        }
        return Layout.table(rows);
    }
}
