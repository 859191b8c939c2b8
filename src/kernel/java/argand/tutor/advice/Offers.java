package argand.tutor.advice;

import argand.tutor.compiler.CompileError;
import argand.tutor.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** All that one hint offers, likeliest first. Edits that work beat words alone; of words alone, the first are said. */
public final class Offers {
    /** Each trial is a compilation, and the learner is waiting. */
    private static final int MAX_TRIALS = 48;

    private final List<Advice> all = new ArrayList<>();

    public static Offers from(Consumer<Offers> hint) {
        Offers offers = new Offers();
        hint.accept(offers);
        return offers;
    }

    public Diagnosis problem(Span mark, String problem) {
        return new Diagnosis(this, mark, problem);
    }

    Advice add(Advice advice) {
        all.add(advice);
        return advice;
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public Optional<Advice> first() {
        return all.stream().findFirst();
    }

    public Optional<Trial> best(CompileError error) {
        Optional<Trial> best = Optional.empty();
        int trials = 0;
        for (Advice advice : all) {
            boolean isTried = !advice.edits.isEmpty() && ++trials <= MAX_TRIALS;
            Trial trial = isTried ? Trial.of(advice, error) : Trial.inWords(advice, error);
            if (trial.result() == Trial.Result.MENDS) {
                return Optional.of(trial);
            } else if (trial.result().compareTo(best.map(Trial::result).orElse(Trial.Result.FAILS)) > 0) {
                best = Optional.of(trial);
            }
        }
        return best;
    }
}
