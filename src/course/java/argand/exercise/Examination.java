package argand.exercise;

import argand.Figure;
import argand.Picture;
import argand.exercise.Problem.Trial;
import argand.exercise.Problem.WrongAnswer;
import argand.internal.work.NotStarted;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tries one answer to a {@link Problem}, and finds the words for it. docs/lessons.md gives the order of the diagnoses. */
final class Examination<F> {
    private final Problem<F> problem;
    private final F answer;
    private final List<Trial<F>> trials;
    private final List<Object> expected;
    private final Tolerance tolerance;
    /** They stop short if the answer throws, or does not finish. */
    private final List<Object> results = new ArrayList<>();

    private final List<Prints> prints;

    Examination(Problem<F> problem, F answer) {
        this.problem = problem;
        this.answer = answer;
        trials = problem.trials;
        expected = trials.stream().map(problem::rightResultOf).toList();
        tolerance = problem.toleranceFor.apply(expected);
        prints = Stream.generate(Prints::new).limit(trials.size()).toList();
    }

    void requireMistakesToShow() {
        for (WrongAnswer<F> mistake : problem.mistakes) {
            if (behavesAs(mistake, expected, i -> true)) {
                throw new IllegalStateException("the mistake \"" + mistake.message()
                        + "\" is right on every input; add one that shows it up"
                        + (resultsOf(mistake.function()).equals(expected) ? "" : ", or compare with exactly()"));
            }
            assert canBeReached(mistake) : "the trials cannot tell this from an earlier mistake: " + mistake.message();
        }
    }

    private boolean canBeReached(WrongAnswer<F> mistake) {
        List<Object> own = resultsOf(mistake.function());
        return starterLike(own).or(() -> mistakeLike(own, i -> true)).equals(Optional.of(mistake.message()));
    }

    Verdict verdict() {
        GuardedRun<?> run = GuardedRun.of(() -> {
            for (Trial<F> trial : trials) {
                results.add(
                        prints.get(results.size()).catching(() -> trial.call().apply(answer)));
            }
            return results;
        });
        if (!run.finished()) {
            return run.threw(NotStarted.class) ? Verdict.TO_DO : onUnfinished(run);
        }
        int[] failed = numbers(i -> !agree(results.get(i), expected.get(i))).toArray();
        if (failed.length > 0) {
            return onWrong(failed)
                    .withNote(prints.get(failed[0]).forThatInput())
                    .showing(comparison());
        }
        String advice = "Take out any println before you go on, since a picture calls your code for every pixel.";
        return Verdict.right("It passed all " + trials.size() + " tries.")
                .withNote(prints.get(0)
                        .shownAfter(advice + " For " + trials.get(0).input() + ", it printed:"))
                .showing(figureOf(answer));
    }

    private Verdict onUnfinished(GuardedRun<?> run) {
        int failed = Math.min(results.size(), trials.size() - 1);
        String example = "For " + trials.get(failed).input() + ", " + run.complaint()
                + (run.isEndless() && orbitOf(failed).isPresent()
                        ? " It must end once the orbit has escaped, and also once it has reached the limit."
                        : "");
        Optional<String> named = run.thrown()
                .filter(RuntimeException.class::isInstance)
                .map(thrown ->
                        Stream.concat(results.stream(), Stream.of(thrown)).toList())
                .flatMap(soFar -> mistakeLike(soFar, i -> i <= failed));
        return Verdict.diagnosed(named, example)
                .withNote(inspect(failed, Optional.empty()).text())
                .withNote(prints.get(failed).forThatInput());
    }

    private Verdict onWrong(int[] failed) {
        Object given = results.get(failed[0]);
        Object right = expected.get(failed[0]);
        String example = Answers.example(trials.get(failed[0]).input(), given, right);
        Optional<String> unchanged = starterLike(results);
        if (unchanged.isPresent()) {
            return Verdict.notStarted(NotStarted.UNCHANGED + " " + unchanged.get() + " " + example);
        } else if (IntStream.of(failed).allMatch(this::isVeryClose)) {
            String slip = Answers.differOnlyInCase(given, right)
                    ? "Only the capital and small letters are wrong."
                    : "It is very close, but this exercise wants more digits: " + given + " is not " + right + ".";
            return Verdict.nearly(mistakeLike(results, i -> true).orElse(slip) + " " + example);
        }
        Inspection inside = inspect(failed[0], Optional.of(given));
        Optional<String> diagnosis = problem.ownDiagnosis
                .apply(answer)
                .or(this::fewCounts)
                .or(() -> mistakeLike(results, i -> true))
                // A pattern in the counts is a guess, where a trace has seen the cause.
                .or(() -> inside.foundCause() ? Optional.empty() : patternIn(failed));
        String clue = diagnosis.isPresent() ? "" : Patterns.clue(results, expected);
        return Verdict.diagnosed(diagnosis, clue + example).withNote(inside.text());
    }

    private boolean isVeryClose(int trial) {
        return Answers.same(results.get(trial), expected.get(trial))
                || Answers.differOnlyInCase(results.get(trial), expected.get(trial));
    }

    private Inspection inspect(int trial, Optional<Object> result) {
        Function<F, ?> call = trials.get(trial).call();
        Map<String, Object> working = new LinkedHashMap<>();
        var unused = call.apply(problem.solutionThatNotes.apply(working));
        return Inspection.of(
                () -> call.apply(answer), result, () -> call.apply(problem.solution), orbitOf(trial), working);
    }

    /** The inputs of a loop that counts steps are the orbits that it should follow. */
    private Optional<RightOrbit> orbitOf(int trial) {
        return trials.get(trial).value().fresh() instanceof RightOrbit orbit ? Optional.of(orbit) : Optional.empty();
    }

    /**
     * Many different faults leave a counting loop with next to no range of results. So this says what was seen, and names none of them.
     * Nearly all trials have the first one's limit, so they show nothing about any other.
     */
    private Optional<String> fewCounts() {
        return orbitOf(0).map(RightOrbit::limit).flatMap(limit -> {
            List<Object> counts = only(i -> orbitOf(i).orElseThrow().limit() == limit, results);
            Map<Object, String> names = Map.of(limit, "the limit", limit + 1, "the limit + 1");
            List<String> seen = counts.stream()
                    .map(count -> names.getOrDefault(count, Answers.show(count)))
                    .distinct()
                    .sorted()
                    .toList();
            return Optional.of("In the " + counts.size() + " tries with limit " + limit + ", your code only ever gave "
                            + String.join(" or ", seen) + ".")
                    .filter(words -> seen.size() <= 3);
        });
    }

    private Optional<String> patternIn(int[] failed) {
        // A learner who has made a mistake may well have chosen the other side for the boundary too.
        IntPredicate inside = i -> !trials.get(i).onBoundary();
        if (IntStream.of(failed).noneMatch(inside)) {
            return Optional.of(problem.boundaryMessage);
        }
        String aside = "A few special cases aside, this is what the tries show. ";
        return mistakeLike(results, inside)
                .or(() -> patternAmong(inside)
                        .map(words -> patternAmong(i -> true).equals(Optional.of(words)) ? words : aside + words));
    }

    private Optional<String> patternAmong(IntPredicate counted) {
        Map<String, List<Object>> terms = new LinkedHashMap<>();
        problem.terms.forEach((name, term) -> terms.put(name, only(counted, resultsOf(term))));
        return Patterns.in(only(counted, results), only(counted, expected), terms);
    }

    private Optional<String> starterLike(List<Object> given) {
        return problem.starter
                .filter(starter -> behavesAs(starter, given, i -> true))
                .map(WrongAnswer::message);
    }

    private Optional<String> mistakeLike(List<Object> given, IntPredicate counted) {
        return Stream.concat(problem.mistakes.stream(), problem.sharedMistakes.stream())
                .filter(mistake -> behavesAs(mistake, given, counted))
                .map(WrongAnswer::message)
                .findFirst();
    }

    private boolean behavesAs(WrongAnswer<F> known, List<Object> given, IntPredicate counted) {
        return numbers(counted).allMatch(i -> agree(given.get(i), trials.get(i).resultOf(known.function())));
    }

    private boolean agree(Object result, Object other) {
        return result instanceof RuntimeException
                ? result.getClass() == other.getClass()
                : tolerance.accepts(result, other);
    }

    private List<Object> resultsOf(F function) {
        return trials.stream().map(trial -> trial.resultOf(function)).toList();
    }

    private IntStream numbers(IntPredicate counted) {
        return IntStream.range(0, trials.size()).filter(counted);
    }

    private List<Object> only(IntPredicate counted, List<Object> values) {
        return numbers(counted).mapToObj(values::get).toList();
    }

    /** Code that is wrong enough may not draw at all; the words are then the whole verdict. */
    private Optional<Figure> figureOf(F function) {
        return problem.drawing
                .flatMap(draw ->
                        GuardedRun.<Figure>of(() -> draw.apply(function)).result())
                // A picture's own warning would blame its view or its limit.
                .map(figure -> figure instanceof Picture picture ? picture.warning("") : figure);
    }

    private Optional<Figure> comparison() {
        if (!problem.comparesPictures) {
            return Optional.empty();
        }
        Picture target = figureOf(problem.solution)
                .orElseThrow(() -> new IllegalStateException("the problem's own solution could not be drawn"))
                .picture();
        return figureOf(answer)
                .map(Figure::picture)
                .filter(theirs -> theirs.columns() == target.columns() && theirs.rows() == target.rows())
                .map(theirs -> Figures.beside(theirs, target));
    }
}
