package argand.exercise;

import argand.Figure;
import argand.internal.work.NotStarted;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.function.Supplier;

/** Ends a check with a verdict other than "Right!". It is for checks that have no one right answer, and so cannot be a {@link Problem}. */
final class EarlyVerdict extends RuntimeException {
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

    static Verdict caughtFrom(Supplier<Verdict> check) {
        try {
            return check.get();
        } catch (EarlyVerdict early) {
            return early.verdict;
        }
    }

    /** Runs the learner's code for one input, and gives its result, which is not null. */
    static <T> T resultOf(String input, Callable<T> code) {
        GuardedRun<T> run = GuardedRun.of(code, TIME_FOR_A_PICTURE);
        if (run.threw(NotStarted.class)) {
            throw new EarlyVerdict(Verdict.TO_DO);
        } else if (!run.finished()) {
            throw new EarlyVerdict(Verdict.wrong("For " + input + ", " + run.complaint())
                    .withNote(Inspection.of(code).text())
                    .withNote(run.prints().forThatInput()));
        }
        return run.result()
                .orElseThrow(() -> new EarlyVerdict(Verdict.wrong("For " + input + ", your code gave null.")));
    }
}
