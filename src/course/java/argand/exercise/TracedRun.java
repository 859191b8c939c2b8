package argand.exercise;

import argand.internal.trace.Call;
import argand.internal.trace.Recorder;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;

/**
 * One run of a learner's code, with its loop recorded.
 *
 * @param call the outermost call that has a loop, if one ran
 * @param formulas the outermost calls that have none
 */
record TracedRun(GuardedRun<?> outcome, Optional<Call> call, List<Call> formulas) {
    static final int MAX_TURNS = 100_000;

    /** Whether this kernel can see inside a loop. */
    static boolean isPossible() {
        return Recorder.probing().isPresent();
    }

    static TracedRun of(Callable<?> code) {
        Optional<Recorder.Probing> probes = Recorder.probing();
        probes.ifPresent(Recorder.Probing::insert);
        Recorder recorder = new Recorder(MAX_TURNS);
        try {
            return new TracedRun(GuardedRun.of(() -> recorder.follow(code)), recorder.call(), recorder.formulas());
        } finally {
            probes.ifPresent(Recorder.Probing::remove);
        }
    }

    /** The same, but what it prints is not shown. */
    static TracedRun quiet(Callable<?> code) {
        return of(() -> new Prints().catching(code));
    }

    boolean wasCutOff() {
        return outcome.threw(Recorder.TooManyTurns.class);
    }
}
