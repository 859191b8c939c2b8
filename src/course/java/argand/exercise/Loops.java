package argand.exercise;

import argand.Complex;
import argand.exercise.Problem.WrongAnswer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;

/** The step z² + c and the escape loop, with the ways in which they go wrong. Several exercises ask for one or the other. */
final class Loops {
    private static final String I_SQUARED = "Remember that i² is −1, so im² is subtracted.";
    private static final String OVERWRITTEN =
            "re is overwritten before im has used it. Keep the new value in another variable until both are worked out.";

    /** Steps that a learner writes in place of z² + c. */
    static final List<WrongAnswer<BinaryOperator<Complex>>> WRONG_STEPS = List.of(
            wrong((z, c) -> z.squared(), "You square z, but c is never added."),
            wrong((z, c) -> z, "z never changes. times and plus return a new number, so store it: z = …"),
            wrong((z, c) -> z.plus(c).squared(), "You add c before squaring. Square first, and then add."),
            wrong((z, c) -> z.times(z.plus(c)), "That is z × (z + c). Close the bracket of times before you add c."),
            wrong((z, c) -> z.times(2).plus(c), "That doubles z. Squaring multiplies z by itself."),
            wrong((z, c) -> z.plus(c), "You add c, but z is never squared."),
            wrong(
                    (z, c) -> c.squared().plus(z),
                    "z and c have swapped jobs: it is z that is squared, and c that is added."),
            wrong(Loops::overwriting, OVERWRITTEN),
            wrong(
                    (z, c) -> Complex.of(
                            step(Complex.of(z.re(), step(z, c).im()), c).re(),
                            step(z, c).im()),
                    "im is overwritten before re has used it. Each new part needs both old ones, so you need one more variable."),
            wrong((z, c) -> Complex.of(z.absSquared(), z.squared().im()).plus(c), I_SQUARED),
            wrong(
                    (z, c) -> Complex.of(z.squared().re(), z.re() * z.im()).plus(c),
                    "The term re × im appears twice when you multiply out."),
            wrong((z, c) -> Complex.of(z.re() * z.re(), z.im() * z.im()).plus(c), Wording.PART_BY_PART));

    private Loops() {}

    static Complex step(Complex z, Complex c) {
        return z.squared().plus(c);
    }

    /** The step of a learner who works out the new re, and then uses it for im. */
    static Complex overwriting(Complex z, Complex c) {
        double re = step(z, c).re();
        return Complex.of(re, 2 * re * z.im() + c.im());
    }

    static Complex after(BinaryOperator<Complex> step, Complex z, Complex c, int iterations) {
        for (int n = 0; n < iterations; n++) {
            z = step.apply(z, c);
        }
        return z;
    }

    static int mandelbrotCount(Complex c, int limit) {
        return loop(Loops::step).apply(Complex.ZERO, c, limit);
    }

    static boolean hasEscaped(Complex z, Complex c) {
        return !(z.absSquared() <= 4);
    }

    static Lesson04.Count loop(BinaryOperator<Complex> step) {
        return loop(step, Loops::hasEscaped);
    }

    static Lesson04.Count loop(BinaryOperator<Complex> step, BiPredicate<Complex, Complex> escaped) {
        return (z, c, limit) -> {
            int n = 0;
            for (; !escaped.test(z, c) && n < limit; n++) {
                z = step.apply(z, c);
            }
            return n;
        };
    }

    /** An exercise that asks for the step. {@code ending} follows the words for each input. */
    static Problem<BinaryOperator<Complex>> stepping(String ending) {
        Problem<BinaryOperator<Complex>> problem = Problem.solvedBy(Loops::step);
        WRONG_STEPS.forEach(wrong -> problem.sharedMistake(wrong.function(), wrong.message()));
        return problem.term("c", (z, c) -> c)
                .tryOn(
                        TrialPoints.pairs(20, "3+2i and 1+5i"),
                        p -> "z = " + p.a() + " and c = " + p.b() + ending,
                        (f, p) -> f.apply(p.a(), p.b()));
    }

    /** An exercise that asks for a count, with this radius of escape for each c. The limit must be so low that no way of rounding can change a count. */
    static Problem<Lesson04.Count> counting(
            ToDoubleFunction<Complex> radius, List<TrialPoints.Pair> starts, int limit) {
        BiPredicate<Complex, Complex> escaped = (z, c) -> z.abs() > radius.applyAsDouble(c);
        List<RightOrbit> orbits = new ArrayList<>();
        starts.forEach(p -> orbits.add(new RightOrbit(p.a(), p.b(), limit, escaped)));
        List.of(5, 300).forEach(other -> orbits.add(new RightOrbit(Complex.ZERO, Complex.ZERO, other, escaped)));
        boolean namesZ = starts.stream().anyMatch(p -> !p.a().equals(Complex.ZERO));
        Lesson04.Count right = loop(Loops::step, escaped);
        Problem<Lesson04.Count> problem = Problem.solvedBy(right)
                .tryOn(
                        orbits,
                        o -> (namesZ ? "z = " + o.start() + ", " : "") + "c = " + o.c() + " and limit " + o.limit(),
                        (f, o) -> f.apply(o.start(), o.c(), o.limit()),
                        o -> escaped.test(o.start(), o.c()))
                .ifWrongOnBoundary(
                        "You are wrong only for starts that are already outside the circle. Their count is 0.");
        wrongCounts(right).forEach(wrong -> problem.sharedMistake(wrong.function(), wrong.message()));
        for (int fixed : List.of(50, 64, 100, 255)) {
            problem.sharedMistake(
                    (z, c, ignored) -> right.apply(z, c, fixed),
                    "Your loop stops at a fixed number of iterations. Use the parameter limit.");
        }
        wrongTests(radius)
                .forEach(wrong -> problem.sharedMistake(loop(Loops::step, wrong.function()), wrong.message()));
        WRONG_STEPS.forEach(wrong -> problem.sharedMistake(loop(wrong.function(), escaped), wrong.message()));
        return problem;
    }

    /** For an exercise whose point is that the learner writes the loop. */
    static <F> Problem<F> byOwnLoop(Problem<F> problem) {
        String task = " This exercise is to write the loop yourself, with while or for.";
        return problem.ruleOutCode(
                        "The results are right, but ready-made code has done the counting." + task,
                        code -> code.uses("countByRecursion", "Fractal.mandelbrot", "Fractal.julia", "Fractal.of"))
                .ruleOutCode("The results are right, but your code has no loop." + task, code -> !code.hasLoop());
    }

    private static List<WrongAnswer<Lesson04.Count>> wrongCounts(Lesson04.Count right) {
        return List.of(
                wrong(
                        (z, c, limit) -> right.apply(z, c, limit + 1),
                        "You are off by one: the loop goes one iteration past the limit."),
                wrong(
                        (z, c, limit) -> right.apply(z, c, limit - 1),
                        "You are off by one: the loop gives up one iteration before the limit."),
                wrong(
                        (z, c, limit) -> Math.min(limit, right.apply(z, c, limit) + 1),
                        "You are off by one: one too many."),
                wrong(
                        (z, c, limit) -> right.apply(step(z, c), c, limit),
                        "You are off by one: one too few. Count every iteration, including the one that escapes."),
                wrong(
                        (z, c, limit) -> 1 + right.apply(step(z, c), c, limit - 1),
                        "You take a step before the first test. A start that is already outside has a count of 0."),
                wrong((z, c, limit) -> right.apply(c, z, limit), "z and c are swapped."));
    }

    private static List<WrongAnswer<BiPredicate<Complex, Complex>>> wrongTests(ToDoubleFunction<Complex> radius) {
        return List.of(
                wrong((z, c) -> z.abs() >= radius.applyAsDouble(c), Wording.NOT_STRICT),
                wrong(
                        (z, c) -> z.abs() > radius.applyAsDouble(c) * radius.applyAsDouble(c),
                        "You compare |z| with 4. It is |z|² that goes with 4, and |z| with 2."),
                wrong(
                        (z, c) -> z.absSquared() > radius.applyAsDouble(c),
                        "You compare |z|² with 2. It is |z| that goes with 2, and |z|² with 4."),
                wrong(
                        (z, c) -> Math.abs(z.re()) > radius.applyAsDouble(c),
                        "You look at the real part alone. The distance from 0 needs both parts."),
                wrong((z, c) -> Math.max(Math.abs(z.re()), Math.abs(z.im())) > 2, Wording.BOX),
                wrong((z, c) -> z.re() + z.im() > 2, Wording.NOT_SQUARED),
                wrong((z, c) -> z.re() + z.im() > 4, Wording.NOT_SQUARED));
    }

    private static <F> WrongAnswer<F> wrong(F function, String message) {
        return new WrongAnswer<>(function, message);
    }
}
