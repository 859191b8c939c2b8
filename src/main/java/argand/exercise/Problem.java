package argand.exercise;

import argand.Figure;
import argand.Gallery;
import argand.Picture;
import argand.internal.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One exercise: a solution, inputs to try, and the mistakes that learners often make, each as a function of the same
 * type F as the learner's. An answer is "nearly" when it behaves exactly as one of the mistakes does.
 */
final class Problem<F> {
    private record Trial<F>(String input, Function<F, ?> call) {}

    private record Mistake<F>(F function, String message) {}

    private final F solution;
    private final List<Trial<F>> trials = new ArrayList<>();
    private final List<Mistake<F>> mistakes = new ArrayList<>();
    private @Nullable Function<F, ? extends Figure> drawing;
    private boolean comparesPictures;

    private Problem(F solution) {
        this.solution = solution;
    }

    static <F> Problem<F> solvedBy(F solution) {
        return new Problem<>(solution);
    }

    /** The first input that fails is the one reported, so simple ones come first. None may depend on rounding. */
    <I> Problem<F> tryOn(List<I> inputs, Function<I, String> describe, BiFunction<F, I, ?> call) {
        inputs.forEach(
                input -> trials.add(new Trial<>(describe.apply(input), function -> call.apply(function, input))));
        return this;
    }

    Problem<F> mistake(F function, String message) {
        mistakes.add(new Mistake<>(function, message));
        return this;
    }

    /** The reward for a right answer. */
    Problem<F> illustrated(Function<F, ? extends Figure> figureOf) {
        drawing = figureOf;
        return this;
    }

    /** The reward for a right answer, and for any other, something to compare with the target. */
    Problem<F> drawn(Function<F, Picture> pictureOf) {
        comparesPictures = true;
        return illustrated(pictureOf);
    }

    Verdict check(F answer) {
        Require.given("your function", answer);
        List<Object> results = new ArrayList<>();
        try {
            Guard.call(() -> trials.stream().allMatch(trial -> results.add(Answers.orNull(trial.call.apply(answer)))));
        } catch (Guard.Trouble trouble) {
            return trouble.getCause() instanceof Exercise.NotStarted
                    ? new Verdict(
                            Verdict.Kind.NOT_STARTED,
                            "Replace Exercise.todo() with your answer, and run the cell again.",
                            Optional.empty())
                    : new Verdict(
                            Verdict.Kind.WRONG,
                            "For " + trials.get(Math.min(results.size(), trials.size() - 1)).input + ", "
                                    + trouble.getMessage(),
                            Optional.empty());
        }
        int failed = firstDifference(results, solution);
        if (failed < 0) {
            return new Verdict(Verdict.Kind.RIGHT, "It passed all " + trials.size() + " tries.", figureOf(answer));
        }
        Trial<F> trial = trials.get(failed);
        String example = "For " + trial.input + ", your code gave " + Answers.show(results.get(failed))
                + ", but the answer is " + Answers.show(trial.call.apply(solution)) + ".";
        return mistakes.stream()
                .filter(mistake -> firstDifference(results, mistake.function) < 0)
                .findFirst()
                .map(mistake -> new Verdict(Verdict.Kind.NEARLY, mistake.message + " " + example, comparison(answer)))
                .orElseGet(() -> new Verdict(Verdict.Kind.WRONG, example, comparison(answer)));
    }

    private int firstDifference(List<Object> results, F function) {
        return IntStream.range(0, trials.size())
                .filter(i -> !Answers.same(results.get(i), trials.get(i).call.apply(function)))
                .findFirst()
                .orElse(-1);
    }

    /** Code that is wrong enough may not draw at all; the words are then the whole verdict. */
    private Optional<Figure> figureOf(F function) {
        Function<F, ? extends Figure> draw = Objects.requireNonNull(drawing);
        try {
            return Optional.of(Guard.call(() -> draw.apply(function)));
        } catch (Guard.Trouble trouble) {
            return Optional.empty();
        }
    }

    private Optional<Figure> comparison(F answer) {
        if (!comparesPictures) {
            return Optional.empty();
        }
        Picture target = figureOf(solution).orElseThrow().picture();
        return figureOf(answer)
                .map(Figure::picture)
                .map(theirs -> Gallery.of(
                        theirs.caption("Yours"),
                        target.caption("The target"),
                        Picture.ofPixels(
                                        target.columns(),
                                        target.rows(),
                                        (x, y) -> Answers.same(
                                                        new Answers.Shade(theirs.rgb(x, y)),
                                                        new Answers.Shade(target.rgb(x, y)))
                                                ? 0xF4F1E8
                                                : 0xD55E00)
                                .caption("Where they differ")
                                .alt("Orange wherever your picture differs from the target")));
    }
}
