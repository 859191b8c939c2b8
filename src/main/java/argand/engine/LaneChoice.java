package argand.engine;

import argand.internal.work.Progress;
import argand.internal.work.Workers;
import java.lang.reflect.Constructor;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * Chooses scalar or vector (SIMD) arithmetic. Until the JIT has compiled it, vector code is many times slower than scalar code, and on some
 * processors it stays so. So renders begin scalar while a background thread races the two, and switch if vectors win.
 * The property {@code argand.lanes}, set to {@code scalar} or {@code vector}, skips the race.
 */
public final class LaneChoice<L> {
    private static final long RACE_NANOS = TimeUnit.SECONDS.toNanos(30);
    private static final int WINS_IN_A_ROW = 5;
    private static final long NANOS_AFTER_WINNING = TimeUnit.MILLISECONDS.toNanos(500);

    private final L scalar;
    private final Class<L> type;
    private final String vectorClass;
    private final Consumer<L> trial;
    private final AtomicBoolean raceStarted = new AtomicBoolean();
    private volatile L best;

    /**
     * Each engine has a race of its own, so that the JIT compiles the deep one only for those who go there.
     *
     * @param vectorClass its name in the package of {@code type}; it is loaded by name, since the Vector API may be absent
     * @param trial a little typical work
     */
    public LaneChoice(L scalar, Class<L> type, String vectorClass, Consumer<L> trial) {
        this.scalar = scalar;
        this.type = type;
        this.vectorClass = type.getPackageName() + "." + vectorClass;
        this.trial = trial;
        String wanted = System.getProperty("argand.lanes", "");
        best = wanted.equals("vector") ? vector().orElse(scalar) : scalar;
        raceStarted.set(wanted.equals("vector") || wanted.equals("scalar"));
    }

    public L best() {
        return best;
    }

    public void startRace() {
        if (raceStarted.compareAndSet(false, true)) {
            Workers.daemon("argand-warm-up", () -> vector().ifPresent(this::race))
                    .start();
        }
    }

    public Optional<L> vector() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return Optional.empty();
        }
        try {
            Constructor<? extends L> maker =
                    Class.forName(vectorClass).asSubclass(type).getDeclaredConstructor();
            maker.setAccessible(true);
            return Optional.of(maker.newInstance());
        } catch (ReflectiveOperationException | LinkageError changedApi) {
            return Optional.empty();
        }
    }

    private void race(L vector) {
        long start = System.nanoTime();
        try {
            for (int wins = 0; System.nanoTime() - start < RACE_NANOS; ) {
                wins = time(vector) < time(scalar) ? wins + 1 : 0;
                if (wins == WINS_IN_A_ROW) {
                    best = vector;
                    // Warms up the rest of the engine, until a real render takes that over.
                    for (long won = System.nanoTime();
                            System.nanoTime() - won < NANOS_AFTER_WINNING
                                    && Progress.underWay().isEmpty(); ) {
                        trial.accept(vector);
                    }
                    return;
                }
                // Leaves the core to the JIT and to the learner.
                Thread.sleep(1 + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) * 5);
            }
        } catch (InterruptedException | LinkageError stopped) {
            best = scalar;
        }
    }

    private long time(L lanes) {
        long start = System.nanoTime();
        trial.accept(lanes);
        return System.nanoTime() - start;
    }
}
