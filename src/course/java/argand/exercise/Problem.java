package argand.exercise;

import argand.Complex;
import argand.Figure;
import argand.Picture;
import argand.internal.check.Require;
import argand.internal.progress.RuledOut;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * An exercise of your own: a solution, inputs to try it on, and the mistakes that learners often make. The lessons' exercises are made in
 * the same way, and yours get the same verdicts.
 *
 * <pre>{@code
 * var cubing = Problem.of(Problem.somePoints(), z -> z.pow(3))
 *     .mistake(z -> z.times(3), "That is z + z + z. A cube is z × z × z.");
 * cubing.check(z -> cube(z))
 * }</pre>
 *
 * <p>An answer is "nearly" when it behaves as one of the mistakes does, or is wrong in a general way: off by one, by a sign or by a factor,
 * with its parts swapped, and so on. Results are compared to any depth, through arrays, collections, maps and records. Text must have the same case, and numbers may differ
 * only by rounding, unless you ask for {@link #within} or {@link #exactly}. Each call gets its own copy of any array, collection or record in its input. A wrong answer also gets a {@link Trace} of its own values, compared with the solution's. Each setting changes this problem, and returns it.
 *
 * @param <F> the type of the solution, of each mistake and of the learner's answer
 */
public final class Problem<F> {
    record Trial<F>(String input, Input<?> value, Function<F, ?> call, boolean onBoundary) {
        /** What one of the problem's own functions gives or throws. */
        Object resultOf(F function) {
            try {
                return call.apply(function);
            } catch (CancellationException stopped) {
                throw stopped;
            } catch (RuntimeException e) {
                return e;
            }
        }
    }

    /** A function that a learner might write, and what to say to them. */
    record WrongAnswer<F>(F function, String message) {}

    final F solution;
    final Function<Map<String, Object>, F> solutionThatNotes;
    final List<Trial<F>> trials = new ArrayList<>();
    final List<WrongAnswer<F>> mistakes = new ArrayList<>();
    final List<WrongAnswer<F>> sharedMistakes = new ArrayList<>();
    final Map<String, F> terms = new LinkedHashMap<>();
    String boundaryMessage = "Your code is wrong only on the boundary itself. Look at < against <=, and > against >=.";

    Optional<WrongAnswer<F>> starter = Optional.empty();
    Optional<Function<F, ? extends Figure>> drawing = Optional.empty();
    Function<F, Optional<String>> ownDiagnosis = answer -> Optional.empty();
    Function<List<Object>, Tolerance> toleranceFor = Tolerance::ofRounding;
    boolean comparesPictures;

    private final List<RuledOut> ruledOut = new ArrayList<>();
    private boolean givesColors;

    private Problem(Function<Map<String, Object>, F> solutionThatNotes) {
        this.solutionThatNotes = solutionThatNotes;
        solution = solutionThatNotes.apply(new LinkedHashMap<>());
    }

    /**
     * A problem about a function of one input.
     *
     * @param inputs what to try an answer on; the first one that fails is shown, so put simple ones first
     * @param solution a function that gives the right result for each
     */
    public static <I, R> Problem<Function<I, R>> of(List<I> inputs, Function<I, R> solution) {
        return solvedBy(solution)
                .tryOn(inputs, input -> "the input " + Answers.show(Answers.comparable(input)), Function::apply);
    }

    /**
     * A problem about a function of any type, such as one with several parameters. Give it inputs with {@link #tryOn}.
     *
     * @param solution a function that gives the right results
     */
    public static <F> Problem<F> solvedBy(F solution) {
        Require.given("the solution", solution);
        return new Problem<>(working -> solution);
    }

    /** The solution puts the values that the exercise names into a map, so that a verdict can point at the first line that differs. */
    static <F> Problem<F> showingItsWorking(Function<Map<String, Object>, F> solution) {
        return new Problem<>(solution);
    }

    /** Inputs for a function of a complex number: 2, i and 1 + 2i, and then 200 others between −2 and 2, none of them round. */
    public static List<Complex> somePoints() {
        return TrialPoints.scattered(200, "2", "i", "1 + 2i");
    }

    /**
     * Adds inputs to try an answer on. The first one that fails is shown, so put simple ones first. None should depend on rounding.
     *
     * @param inputs the inputs
     * @param describe words for an input, such as {@code n -> "n = " + n}
     * @param call how to call a function with an input, such as {@code (f, n) -> f.applyAsInt(n, 100)}
     * @throws IllegalStateException if the solution does not pass on these inputs itself
     */
    public <I> Problem<F> tryOn(List<I> inputs, Function<I, String> describe, BiFunction<F, I, ?> call) {
        Require.given("the inputs", inputs);
        return tryOn(
                inputs, Require.given("the description", describe), Require.given("the call", call), input -> false);
    }

    <I> Problem<F> tryOn(
            List<I> inputs, Function<I, String> describe, BiFunction<F, I, ?> call, Predicate<I> isOnBoundary) {
        for (I input : inputs) {
            Input<I> kept = new Input<>(input);
            Function<F, ?> attempt = function -> comparable(call.apply(function, kept.fresh()));
            Trial<F> trial = new Trial<>(describe.apply(input), kept, attempt, isOnBoundary.test(input));
            requireSolutionToPass(trial);
            trials.add(trial);
        }
        return this;
    }

    private void requireSolutionToPass(Trial<F> trial) {
        Object first = rightResultOf(trial);
        Object second = rightResultOf(trial);
        requireInputUnchanged(List.of(trial));
        if (!Tolerance.ofRounding(List.of(first)).accepts(second, first)) {
            throw new IllegalStateException("the problem's own solution would not pass: for " + trial.input
                    + ", two calls give results that are not equal, " + Answers.brief(first) + " and "
                    + Answers.brief(second)
                    + ". If a result is of a class of your own, make that a record, or give it an equals method");
        }
    }

    Object rightResultOf(Trial<F> trial) {
        Object result = trial.resultOf(solution);
        if (result instanceof RuntimeException e) {
            throw new IllegalStateException("the problem's own solution throws for " + trial.input + ": " + e, e);
        }
        return result;
    }

    private void requireInputUnchanged(List<Trial<F>> tried) {
        changedInput(tried).ifPresent(input -> {
            throw new IllegalStateException(
                    "the problem's own solution, or one of its mistakes, changes " + input
                            + "; make that input afresh for each call, as in tryOn(List.of(1, 2), describe, (f, n) -> f.apply(new Thing(n)))");
        });
    }

    /**
     * Accepts numbers that differ from the solution's by more than rounding, as an estimate does.
     *
     * @param fraction how far each may be out, as a fraction of the right number: 0.01 is 1%
     */
    public Problem<F> within(double fraction) {
        if (!(fraction > 0 && fraction < 1)) {
            throw new IllegalArgumentException("the fraction must be above 0 and below 1, but was " + fraction);
        }
        toleranceFor = expected -> Tolerance.within(fraction);
        return this;
    }

    /**
     * Refuses an answer that calls one of these methods, itself or through a method of the learner's. Only Argand's own kernel can see that.
     *
     * @param message what to tell the learner
     * @param methods names such as {@code "pow"}, for any class, or {@code "Math.sqrt"}
     */
    public Problem<F> ruleOut(String message, String... methods) {
        Require.given("the message", message);
        Require.between("the number of methods", methods.length, 1, Integer.MAX_VALUE);
        for (String method : methods) {
            if (!SourceVersion.isName(method)) {
                throw new IllegalArgumentException(
                        "a method is named as in \"pow\" or \"Math.sqrt\", but this is \"" + method + "\"");
            }
        }
        return ruleOutCode(message, code -> code.uses(methods));
    }

    /** The same, for a rule that takes more than a method's name. */
    Problem<F> ruleOutCode(String message, Predicate<RuledOut.Code> isIn) {
        ruledOut.add(new RuledOut(isIn, message));
        return this;
    }

    /** Accepts only results that are equal to the solution's to the last digit. */
    public Problem<F> exactly() {
        toleranceFor = expected -> Tolerance.NONE;
        return this;
    }

    /** Treats each result as a colour 0xRRGGBB, whose channels may each be one level out, and are named in a verdict. */
    public Problem<F> asColors() {
        givesColors = true;
        return this;
    }

    /**
     * Names a mistake. An answer that gives the same results, or throws where it does, gets this message.
     *
     * @param function a function that makes the mistake
     * @param message what to tell the learner
     */
    public Problem<F> mistake(F function, String message) {
        mistakes.add(new WrongAnswer<>(Require.given("the mistake", function), Require.given("the message", message)));
        return this;
    }

    /** Another way to make the mistake that was named last. */
    Problem<F> or(F function) {
        return mistake(function, mistakes.get(mistakes.size() - 1).message);
    }

    /** A mistake from a list for many exercises. It yields to this one's own, and may make no difference here. */
    Problem<F> sharedMistake(F function, String message) {
        sharedMistakes.add(new WrongAnswer<>(function, message));
        return this;
    }

    /** One term of the solution's sum, so that a verdict can say that it is missing, negated or miscounted. */
    Problem<F> term(String name, F value) {
        terms.put(name, value);
        return this;
    }

    /**
     * For an exercise that hands out working code to change. Until the learner changes it, the verdict is "Not started".
     *
     * @param function what the code that you hand out does
     * @param message what is wrong with it
     */
    public Problem<F> startsAs(F function, String message) {
        starter = Optional.of(new WrongAnswer<>(function, message));
        return this;
    }

    /** What it means to be wrong only on the trials that are on the boundary, if it is not a matter of < and <=. */
    Problem<F> ifWrongOnBoundary(String message) {
        boundaryMessage = message;
        return this;
    }

    /** For an exercise whose faults can be measured, by calling a wrong answer again. */
    Problem<F> diagnosedBy(Function<F, Optional<String>> diagnosis) {
        ownDiagnosis = diagnosis;
        return this;
    }

    /**
     * Shows a figure as the reward for a right answer.
     *
     * @param figureOf from the learner's function to a picture, a diagram or a chart
     */
    public Problem<F> illustrated(Function<F, ? extends Figure> figureOf) {
        drawing = Optional.of(Require.given("the function", figureOf));
        return this;
    }

    /**
     * Shows a picture with every verdict. A wrong answer's comes beside the solution's, with a map of where they differ.
     *
     * @param pictureOf from a function to its picture, which must always be of one size
     */
    public Problem<F> drawn(Function<F, Picture> pictureOf) {
        comparesPictures = true;
        return illustrated(pictureOf);
    }

    /**
     * Tries a learner's answer. An exception or an endless loop in it becomes part of the verdict.
     *
     * @param answer a lambda that calls their method, such as {@code z -> cube(z)}
     * @throws IllegalStateException if the problem itself is faulty: it has fewer than two inputs, or one of its mistakes is right on every
     *     input, or changes one that cannot be copied
     */
    public Verdict check(F answer) {
        Require.given("your function", answer);
        return verdictOnChange("An earlier answer changed").orElseGet(() -> examine(answer));
    }

    private Verdict examine(F answer) {
        if (trials.size() < 2) {
            throw new IllegalStateException("a problem needs at least two inputs, but this one has " + trials.size());
        }
        Examination<F> examination = new Examination<>(this, answer);
        examination.requireMistakesToShow();
        requireInputUnchanged(trials);
        Verdict verdict = examination.verdict();
        RuledOut.BY_LAST_CHECK.set(List.copyOf(ruledOut));
        return verdictOnChange("Your code changed").orElse(verdict);
    }

    private Optional<Verdict> verdictOnChange(String who) {
        String advice =
                ". An answer must leave that as it is. Run the cell that makes the problem again, and then your fixed answer.";
        return changedInput(trials).map(input -> Verdict.wrong(who + " " + input + advice));
    }

    private Optional<String> changedInput(List<Trial<F>> tried) {
        return tried.stream()
                .flatMap(trial -> trial.value.changedClass().stream())
                .findFirst()
                .map(name -> "an input of the class " + name + ", which the problem cannot copy");
    }

    private Object comparable(@Nullable Object result) {
        return givesColors && result instanceof Integer rgb ? new Answers.Shade(rgb) : Answers.comparable(result);
    }
}
