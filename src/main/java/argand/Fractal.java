package argand;

import argand.engine.Outcome;
import argand.internal.check.Require;
import argand.internal.pilot.LimitSearch;
import argand.internal.render.Classic;
import argand.internal.render.Formula;
import argand.internal.render.OwnRule;
import argand.internal.render.Rule;
import argand.internal.render.Samples;
import argand.internal.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A rule that is applied to a number again and again, and a limit on how often.
 *
 * <pre>{@code
 * Fractal.mandelbrot().limit(2000).render(view)
 * Fractal.julia(Complex.of(0.28, 0.01)).draw(view)
 * Fractal.of((z, c) -> z.pow(3).plus(c)).parallel().draw(view)
 * Fractal.of((z, c) -> z.exp().plus(c)).until((z, c) -> z.re() > 50).draw(view)
 * }</pre>
 *
 * <p>A point's count is the number of iterations taken when |z| first exceeds 2; for a Julia set, the larger of 2 and |c|. A
 * point that has not escaped after the limit has the limit as its count. The plain loop that defines all this is in {@link #orbit}.
 */
public final class Fractal {
    private static final int AUTOMATIC = 0;
    static final int LONGEST_ORBIT = 1_000_000;

    private final Rule rule;
    private final int limit;

    private Fractal(Rule rule, int limit) {
        this.rule = rule;
        this.limit = limit;
    }

    /** The Mandelbrot set: start at z = 0 and repeat z ← z² + c, where c is the point being tested. */
    public static Fractal mandelbrot() {
        return new Fractal(Classic.MANDELBROT, AUTOMATIC);
    }

    /**
     * The Julia set for one fixed c: start with z at the point being tested, and repeat z ← z² + c.
     *
     * @param c the number that is added at every step
     * @throws IllegalArgumentException if a part of c is not between -1e15 and 1e15
     */
    public static Fractal julia(Complex c) {
        return mandelbrot().juliaSet(c);
    }

    /**
     * A fractal like the Mandelbrot set, but with your own step. It starts at z = 0, c is the point being tested, and a point has escaped
     * once |z| exceeds 2. {@link #start} and {@link #until} change that.
     *
     * @param step your function {@code (z, c) -> next z}
     */
    public static Fractal of(BinaryOperator<Complex> step) {
        return new Fractal(new OwnRule(Formula.of(Require.given("the step", step), Optional.empty())), AUTOMATIC);
    }

    /**
     * A Julia set with your own step. It starts with z at the point being tested, and c stays fixed.
     *
     * @param c the number that your step is given as c every time
     * @param step your function {@code (z, c) -> next z}
     * @throws IllegalArgumentException if a part of c is not between -1e15 and 1e15
     */
    public static Fractal julia(Complex c, BinaryOperator<Complex> step) {
        return of(step).juliaSet(c);
    }

    /**
     * The same fractal, with another first z.
     *
     * @param firstZ your function from the point being tested to the first z, such as {@code c -> Complex.of(0.5, 0)}
     */
    public Fractal start(UnaryOperator<Complex> firstZ) {
        return with(rule.formula().startingAt(Require.given("the start", firstZ)));
    }

    /**
     * The same fractal, with your own test for "finished" in place of |z| &gt; 2. A point that passes it counts as escaped, and so
     * does one whose z grows too large for a {@code double}.
     *
     * @param finished your test, such as {@code (z, c) -> z.re() > 50}
     */
    public Fractal until(BiPredicate<Complex, Complex> finished) {
        return with(rule.formula().endingAt(Require.given("the test", finished)));
    }

    /**
     * The same fractal, drawn several times as fast. Your functions are then called on every core, in any order, and not at all once an
     * orbit repeats. So they must only work out their answer from z and c, and change no variable outside themselves. Call it after {@link #start} and {@link #until}.
     */
    public Fractal parallel() {
        return hasOwnStep() ? with(rule.formula().asPure()) : this;
    }

    /**
     * The Julia set of this fractal's step: z starts at the point being tested, and c stays fixed. The limit, {@link #until} and
     * {@link #parallel} carry over.
     *
     * @param c the number that the step is given as c every time
     * @throws IllegalArgumentException if a part of c is not between -1e15 and 1e15
     */
    public Fractal juliaSet(Complex c) {
        return new Fractal(rule.juliaSet(View.requireFinite("c", c)), limit);
    }

    /**
     * The same fractal, giving up on a point after this many iterations.
     *
     * @param steps the limit, from 1 to 100 million
     * @throws IllegalArgumentException if the limit is outside that range
     */
    public Fractal limit(int steps) {
        return new Fractal(rule, Require.limit(steps));
    }

    /**
     * The most iterations that {@link #count}, {@link #escapes} and {@link #orbit} take: the limit that you set, or else
     * 500. Pictures use {@link #limitFor}.
     */
    public int limit() {
        return limit == AUTOMATIC ? LimitSearch.LOWEST : limit;
    }

    /**
     * The limit used to draw a view: the one that you set, or else one that leaves hardly a pixel wrongly black. That is found by
     * trying thumbnails of the view. Your own step is tried on them only if it is {@link #parallel}; otherwise its limit just grows from 500 as the view narrows.
     *
     * @param view the view to be drawn
     */
    public int limitFor(View view) {
        if (limit != AUTOMATIC) {
            return limit;
        }
        return rule.isPure() ? LimitSearch.of(rule).find(Require.given("the view", view), 0) : LimitSearch.usual(view);
    }

    /** Whether you have set a limit with {@link #limit(int)}. If not, one is chosen to suit each view. */
    public boolean hasFixedLimit() {
        return limit != AUTOMATIC;
    }

    /** The fixed c if this is a Julia set, and otherwise an empty {@code Optional}. */
    public Optional<Complex> juliaC() {
        return rule.formula().juliaC();
    }

    /** Whether this fractal uses a step, a start or a test that you wrote. */
    public boolean hasOwnStep() {
        return rule instanceof OwnRule;
    }

    /** A view that shows the whole fractal. */
    public View home() {
        return rule.home();
    }

    /**
     * Works out the count of every pixel in a view, ready to be coloured. The step z² + c works at any zoom; any other has only the digits of a {@code double}.
     *
     * @param view the part of the plane, and its pixels
     * @throws IllegalArgumentException if there is not enough memory for this view and limit
     * @throws IllegalStateException if your own step throws an exception
     */
    public Escapes render(View view) {
        Samples samples = Picture.samplesOf(view);
        Fractal limited = limit(limitFor(view));
        return new Escapes(rule.render(samples, limited.limit), rule, limited::render);
    }

    /**
     * A picture of this fractal in the standard colours. To choose the colours, use {@link #render}.
     *
     * @param view the part of the plane, and its pixels
     * @throws IllegalArgumentException if there is not enough memory for this view and limit
     * @throws IllegalStateException if your own step throws an exception
     */
    public Picture draw(View view) {
        return render(view).picture();
    }

    /**
     * The number of iterations that a point takes to escape, or the limit if it has not escaped by then.
     *
     * @param point the point to test
     * @throws IllegalArgumentException if a part of the point is not between -1e15 and 1e15
     */
    public int count(Complex point) {
        return Outcome.count(outcomeAt(point), limit());
    }

    /**
     * Whether a point escapes within the limit.
     *
     * @param point the point to test
     * @throws IllegalArgumentException if a part of the point is not between -1e15 and 1e15
     */
    public boolean escapes(Complex point) {
        return outcomeAt(point) != Outcome.STAYED;
    }

    /**
     * Every z that a point visits, until it escapes or reaches the limit.
     *
     * @param point the point to follow
     * @throws IllegalArgumentException if a part of the point is not between -1e15 and 1e15, or the orbit takes more
     *     than a million iterations
     */
    public Orbit orbit(Complex point) {
        // Counting first refuses an orbit that is too long to keep, before it fills the heap.
        Require.between(
                "the number of iterations in an orbit", limit() > LONGEST_ORBIT ? count(point) : 0, 0, LONGEST_ORBIT);
        return orbit(rule.formula(), View.requireFinite("the point", point), limit());
    }

    static Orbit orbit(Formula formula, Complex point, int limit) {
        Complex c = formula.cFor(point);
        Complex z = formula.firstZ(point);
        List<Complex> visited = new ArrayList<>(List.of(z));
        // The plain loop. Every engine is only a quicker way to count its iterations.
        for (int n = 0; n < limit && !formula.isFinished(z, c); n++) {
            Workers.checkStop();
            z = formula.next(z, c);
            visited.add(z);
        }
        return new Orbit(visited, formula.isFinished(z, c));
    }

    /** The Java expression that makes this fractal. Functions of your own appear as the names {@code step}, {@code start} and {@code until}. */
    public String toJava() {
        return rule.toJava() + (hasFixedLimit() ? ".limit(" + limit + ")" : "");
    }

    private int outcomeAt(Complex point) {
        return rule.outcomeAt(View.requireFinite("the point", point), limit());
    }

    private Fractal with(Formula own) {
        return new Fractal(new OwnRule(own), limit);
    }

    Rule rule() {
        return rule;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fractal fractal && rule.equals(fractal.rule) && limit == fractal.limit;
    }

    @Override
    public int hashCode() {
        return Objects.hash(rule, limit);
    }

    @Override
    public String toString() {
        return rule.name() + (hasFixedLimit() ? ", limit " + limit : ", automatic limit");
    }
}
