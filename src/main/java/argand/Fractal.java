package argand;

import argand.engine.Outcome;
import argand.engine.Perturbation;
import argand.engine.Quadratic;
import argand.engine.Workers;
import argand.internal.Heap;
import argand.internal.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A rule that is applied to a number again and again, and a limit on how often.
 *
 * <pre>{@code
 * Fractal.mandelbrot().limit(2000).render(view)
 * Fractal.julia(Complex.of(0.28, 0.01)).draw(view)
 * Fractal.of((z, c) -> z.times(z).times(z).plus(c)).draw(view)
 * }</pre>
 *
 * <p>A point's count is the number of steps taken when |z| first exceeds 2; for a Julia set, the larger of 2 and |c|. A
 * point that has not escaped after the limit has the limit as its count.
 */
public final class Fractal {
    private static final int AUTOMATIC = 0;
    private static final int HOME_LIMIT = 500;

    private final @Nullable Complex juliaC;
    private final @Nullable BinaryOperator<Complex> ownStep;
    private final int limit;

    private Fractal(@Nullable Complex juliaC, @Nullable BinaryOperator<Complex> ownStep, int limit) {
        this.juliaC = juliaC;
        this.ownStep = ownStep;
        this.limit = limit;
    }

    /** z ← z² + c, from z = 0, with the point as c. */
    public static Fractal mandelbrot() {
        return new Fractal(null, null, AUTOMATIC);
    }

    /** z ← z² + c for a fixed c, with the point as the first z. */
    public static Fractal julia(Complex c) {
        return new Fractal(View.requireFinite("c", c), null, AUTOMATIC);
    }

    /** Your own step {@code (z, c) -> next z}, from z = 0, with the point as c. */
    public static Fractal of(BinaryOperator<Complex> step) {
        return new Fractal(null, Require.given("the step", step), AUTOMATIC);
    }

    /** Your own step for a fixed c, with the point as the first z. */
    public static Fractal julia(Complex c, BinaryOperator<Complex> step) {
        return new Fractal(View.requireFinite("c", c), Require.given("the step", step), AUTOMATIC);
    }

    /** The same rule, giving up after this many steps. */
    public Fractal limit(int steps) {
        return new Fractal(juliaC, ownStep, Require.limit(steps));
    }

    /** The limit that was set, or else 500. See {@link #limitFor}. */
    public int limit() {
        return limit == AUTOMATIC ? HOME_LIMIT : limit;
    }

    /** The limit that a render uses: the one that was set, or else one that grows from 500 as the view narrows. */
    public int limitFor(View view) {
        if (limit != AUTOMATIC) {
            return limit;
        }
        double depth = Math.max(0, -StrictMath.log10(view.width()));
        return HOME_LIMIT + 100 * (int) (3 * StrictMath.pow(depth, 1.25));
    }

    /** Whether {@link #limit(int)} has been called. */
    public boolean hasFixedLimit() {
        return limit != AUTOMATIC;
    }

    /** The fixed c, if this is a Julia set. */
    public Optional<Complex> juliaC() {
        return Optional.ofNullable(juliaC);
    }

    /** Whether the step is a lambda, and not the library's z² + c. */
    public boolean hasOwnStep() {
        return ownStep != null;
    }

    /** A view that shows the whole fractal. */
    public View home() {
        if (ownStep != null) {
            return View.of(Complex.ZERO, 5.4);
        }
        return juliaC == null ? View.of(Complex.of(-0.7, 0), 3.75) : View.of(Complex.ZERO, 3.75);
    }

    /** Counts the steps for every pixel. The library's own rules work at any depth; a lambda has only doubles. */
    public Escapes render(View view) {
        Samples samples = new Samples(view);
        Quadratic rule = rule(limitFor(view));
        if (ownStep != null) {
            OwnStep own = new OwnStep(ownStep, rule);
            int[] outcomes = samples.ask(index -> own.outcomeAt(samples.point(index)));
            return new Escapes(samples, rule.limit(), outcomes, this, limit(rule.limit())::render);
        }
        int[] outcomes = samples.newArray();
        if (view.spacing() >= Perturbation.NEEDED_BELOW) {
            rule.render(
                    samples.columnsFrom(view.center().re()),
                    samples.rowsFrom(view.center().im()),
                    outcomes);
        } else {
            new Perturbation(rule, view.centerRe(), view.centerIm(), view.spacing(), Fractal::orbitArray)
                    .render(samples.columnsFrom(0), samples.rowsFrom(0), outcomes, Perturbation.TOLERANCE);
        }
        return new Escapes(samples, rule.limit(), outcomes, this, limit(rule.limit())::render);
    }

    /** Renders, and colours in the standard way. */
    public Picture draw(View view) {
        return render(view).picture();
    }

    /** One point's count. */
    public int count(Complex point) {
        return Outcome.count(outcomeAt(point), limit());
    }

    /** Whether a point escapes within the limit. */
    public boolean escapes(Complex point) {
        return outcomeAt(point) != Outcome.STAYED;
    }

    /** Every z that a point visits, until it escapes or reaches the limit. */
    public Orbit orbit(Complex point) {
        int outcome = outcomeAt(point);
        int steps = Require.between("the number of steps in an orbit", Outcome.count(outcome, limit()), 0, 1_000_000);
        Complex c = juliaC == null ? point : juliaC;
        List<Complex> points = new ArrayList<>(List.of(juliaC == null ? Complex.ZERO : point));
        for (int n = 0; n < steps; n++) {
            Complex z = points.get(n);
            points.add(ownStep == null ? z.squared().plus(c) : ownStep.apply(z, c));
        }
        return new Orbit(points, outcome != Outcome.STAYED);
    }

    /** The Java expression that makes this fractal. A step of your own appears as the name {@code step}. */
    public String toJava() {
        String rule = juliaC != null
                ? "julia(" + View.javaFor(juliaC) + (ownStep == null ? ")" : ", step)")
                : ownStep == null ? "mandelbrot()" : "of(step)";
        return "Fractal." + rule + (hasFixedLimit() ? ".limit(" + limit + ")" : "");
    }

    private int outcomeAt(Complex point) {
        View.requireFinite("the point", point);
        return ownStep == null
                ? rule(limit()).outcomeAt(point.re(), point.im(), Workers::checkStop)
                : new OwnStep(ownStep, rule(limit())).outcomeAt(point);
    }

    private static double[] orbitArray(int length) {
        return Heap.allocate(8L * length, "the reference orbit for this limit", () -> new double[length]);
    }

    private Quadratic rule(int steps) {
        Complex c = juliaC == null ? Complex.ZERO : juliaC;
        return new Quadratic(juliaC != null, c.re(), c.im(), steps);
    }

    String name() {
        if (juliaC != null) {
            return (ownStep == null ? "Julia set" : "Julia set of your own step") + " for c = " + juliaC;
        }
        return ownStep == null ? "Mandelbrot set" : "Fractal of your own step";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fractal fractal
                && Objects.equals(juliaC, fractal.juliaC)
                && Objects.equals(ownStep, fractal.ownStep)
                && limit == fractal.limit;
    }

    @Override
    public int hashCode() {
        return Objects.hash(juliaC, ownStep, limit);
    }

    @Override
    public String toString() {
        return name() + (hasFixedLimit() ? ", limit " + limit : ", automatic limit");
    }
}
