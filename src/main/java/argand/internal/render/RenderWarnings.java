package argand.internal.render;

import argand.Complex;
import argand.engine.Outcome;
import org.jspecify.annotations.Nullable;

/** What to tell a learner whose picture shows nothing, or is misleading. */
public final class RenderWarnings {
    /** In a tiny picture, equal counts are normal. */
    private static final int FEWEST_SAMPLES = 16;

    private RenderWarnings() {}

    /** The most pressing warning about a render, or empty. A learner's own loop has no rule. */
    public static String about(Counts counts, @Nullable Rule rule) {
        String repeats = rule instanceof Classic ? "" : counts.samples().repeatWarning();
        if (!repeats.isEmpty()) {
            return repeats;
        } else if (counts.orbitsReturn()) {
            return "Some orbits come back after they have passed |z| = 2, so this picture is cut off too soon."
                    + " Give your own test for \"finished\", such as .until((z, c) -> z.abs() > 100).";
        } else if (!isBlank(counts.outcomes())) {
            return "";
        } else if (counts.escaped(0)) {
            return "Every point has the count " + counts.count(0)
                    + ". Try another view, or check the test that ends the loop.";
        }
        return "No point escaped in " + counts.limit() + (counts.limit() == 1 ? " iteration. " : " iterations. ")
                + cureWhenAllStay(rule, counts.samples().point(counts.samples().size() - 1));
    }

    private static boolean isBlank(int[] outcomes) {
        int first = Outcome.count(outcomes[0], -1);
        for (int outcome : outcomes) {
            if (Outcome.count(outcome, -1) != first) {
                return false;
            }
        }
        return outcomes.length >= FEWEST_SAMPLES;
    }

    /** It is judged from one point. */
    private static String cureWhenAllStay(@Nullable Rule rule, Complex point) {
        if (rule != null) {
            Formula formula = rule.formula();
            Complex z = formula.firstZ(point);
            if (formula.juliaC().isEmpty() && formula.next(z, point).equals(z)) {
                return "Your step leaves the first z, " + z.rounded(6)
                        + ", where it is. Start somewhere else, such as .start(c -> Complex.of(0.5, 0)).";
            } else if (formula.until().isPresent()) {
                return "Check the test that you gave to until, or try a higher limit.";
            }
        }
        return "Try a higher limit, or another view.";
    }
}
