package argand.exercise;

import argand.Figure;
import argand.internal.progress.Layout;
import argand.internal.work.NotStarted;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.function.Function;

/** Ends a check with a verdict other than "Right!". It is for checks that have no one right answer, and so cannot be a {@link Problem}. */
final class EarlyVerdict extends Exception {
    /** The steps of such a check. */
    interface Check {
        Verdict run() throws EarlyVerdict;
    }

    private static final long serialVersionUID = 1;

    /** A whole picture, of a size and limit that the learner chose, may take a slow laptop longer than a trial. */
    private static final Duration TIME_FOR_A_PICTURE = Duration.ofSeconds(10);

    final transient Verdict verdict;

    EarlyVerdict(Verdict verdict) {
        super(verdict.message(), null, false, false);
        this.verdict = verdict;
    }

    static EarlyVerdict nearly(String message) {
        return new EarlyVerdict(Verdict.nearly(message));
    }

    static EarlyVerdict nearly(String message, Figure figure) {
        return new EarlyVerdict(Verdict.nearly(message).showing(figure));
    }

    static Verdict caughtFrom(Check check) {
        try {
            return check.run();
        } catch (EarlyVerdict early) {
            return early.verdict;
        }
    }

    /** Runs the learner's code for one input, and gives its result, which is not null. */
    static <T> T resultOf(String input, Callable<T> code) throws EarlyVerdict {
        Prints prints = new Prints();
        GuardedRun<T> run = GuardedRun.of(() -> prints.catching(code), TIME_FOR_A_PICTURE);
        if (run.threw(NotStarted.class)) {
            throw new EarlyVerdict(Verdict.TO_DO);
        } else if (!run.finished()) {
            throw new EarlyVerdict(Verdict.wrong(Layout.paragraphs(
                    "For " + input + ", " + run.complaint(), Inspection.of(code).text(), prints.forThatInput())));
        }
        return run.result()
                .orElseThrow(() -> new EarlyVerdict(Verdict.wrong("For " + input + ", your code gave null.")));
    }

    /** The same for a picture. An index that is out of bounds only when the picture is not square shows a swap. */
    static <T> T resultFor(Scene scene, Function<Scene, T> code) throws EarlyVerdict {
        try {
            return resultOf(scene.toString(), () -> code.apply(scene));
        } catch (EarlyVerdict early) {
            String words = early.verdict.message();
            Scene square = scene.sized(scene.rows(), scene.rows());
            if (words.contains(GuardedRun.ENDLESS)) {
                throw new EarlyVerdict(
                        Verdict.wrong(
                                words.replace(
                                        GuardedRun.ENDLESS,
                                        "your code took too long. Is a loop endless? Or is the whole grid worked out again for each pixel, inside your loops?")));
            } else if (words.contains("OutOfBounds")
                    && GuardedRun.quiet(() -> code.apply(square)).finished()) {
                String swapped =
                        "An index is out of range for this picture. On a square one, the same mistake would stay in range and go unnoticed. Are x and y, or columns and rows, swapped somewhere? ";
                throw nearly(PixelLoops.of(square, code).fault().orElse(swapped + words));
            }
            throw early;
        }
    }
}
