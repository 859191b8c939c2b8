package argand.internal.render;

import argand.Complex;
import argand.internal.files.Resources;
import argand.internal.work.Workers;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;

/**
 * The escape loop for any formula. Each lambda gets its own copy of the class {@link InlinedLoop}. The JIT compiler inlines a
 * call only if it has never reached more than two lambdas, and only then does a step make no {@link Complex} objects.
 */
public abstract class EscapeLoop {
    /** The copies made so far, by the class of the step and then by that of the test. */
    private static final ClassValue<Map<Class<?>, EscapeLoop>> COPIES = new ClassValue<>() {
        @Override
        protected Map<Class<?>, EscapeLoop> computeValue(Class<?> step) {
            return new ConcurrentHashMap<>();
        }
    };

    /** How many orbits have come back inside the escape radius, which shows that the radius does not suit the step. */
    final LongAdder comebacks = new LongAdder();

    public static EscapeLoop of(Formula formula, int limit) {
        Class<?> test = formula.until().isPresent() ? formula.until().get().getClass() : Void.class;
        return COPIES.get(formula.step().getClass())
                .computeIfAbsent(test, absent -> newCopy())
                .withFormula(formula, limit);
    }

    private static EscapeLoop newCopy() {
        try {
            return MethodHandles.lookup()
                    .defineHiddenClass(Resources.bytes("internal/render/InlinedLoop.class"), true)
                    .lookupClass()
                    .asSubclass(EscapeLoop.class)
                    .getDeclaredConstructor(Formula.class, int.class)
                    .newInstance(Formula.of((z, c) -> z, Optional.empty()), 1);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the escape loop could not be copied", e);
        }
    }

    /** Another loop of this same class. */
    abstract EscapeLoop withFormula(Formula formula, int limit);

    /** The {@link argand.engine.Outcome} of one point. Only a smooth outcome takes any step after the orbit has finished. */
    abstract int outcomeAt(Complex point, boolean smooth);

    /** Where a point's orbit is after some steps. */
    public abstract Complex endOf(Complex point, int steps);

    /** Gives the same outcomes as {@link #outcomeAt}, for a pure formula, by stepping many orbits together and skipping cycles. */
    abstract void outcomesOf(Orbits orbits, int from, int to, int[] outcomes, Runnable checkStop);

    final int[] render(Samples samples, boolean pure) {
        if (!pure && !samples.isParallel) {
            return samples.ask(index -> outcomeAt(samples.point(index), true));
        }
        int[] outcomes = samples.newArray();
        int chunk = Math.max(16, Math.min(Orbits.CAPACITY, outcomes.length / (8 * Workers.THREADS)));
        return samples.asking(index -> outcomeAt(samples.point(index), true)).fillInParallel(outcomes, chunk, () -> {
            Orbits orbits = new Orbits(samples);
            return (from, to, checkStop) -> outcomesOf(orbits, from, to, outcomes, checkStop);
        });
    }
}
