package argand.engine;

import argand.internal.work.Progress;
import argand.internal.work.Workers;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Chooses scalar or vector (SIMD) arithmetic. Until the JIT has compiled it, vector code is many times slower than scalar code, and on some
 * processors it stays so. So renders begin scalar while a background thread races the two, and switch if vectors win.
 * The property {@code argand.lanes}, set to {@code scalar} or {@code vector}, skips the race.
 */
public final class LaneChoice {
    private static final long RACE_NANOS = TimeUnit.SECONDS.toNanos(30);
    private static final int WINS_IN_A_ROW = 5;
    private static final int LAPS_AFTER_WINNING = 1500;
    private static final int LAP_PIXELS_PER_SIDE = 23;
    private static final int LAP_COHORT = 301;
    private static final Lanes SCALAR = new ScalarLanes();

    /** Each engine has a race of its own, so that the JIT compiles the deep one only for those who go there. */
    static final LaneChoice SHALLOW = new LaneChoice(LaneChoice::renderSeahorses);

    static final LaneChoice DEEP = new LaneChoice(LaneChoice::takeLegs);

    private final Consumer<Lanes> lap;
    private final AtomicBoolean raceStarted = new AtomicBoolean();
    private volatile Lanes best = SCALAR;

    private LaneChoice(Consumer<Lanes> lap) {
        this.lap = lap;
        String wanted = System.getProperty("argand.lanes", "");
        if (wanted.equals("vector")) {
            best = vector().orElse(SCALAR);
        }
        raceStarted.set(wanted.equals("vector") || wanted.equals("scalar"));
    }

    public static boolean usesVectors() {
        return !(SHALLOW.best instanceof ScalarLanes);
    }

    /** Starts the race for shallow views, once, and returns at once. */
    public static void warmUp() {
        SHALLOW.startRace();
    }

    Lanes best() {
        return best;
    }

    void startRace() {
        if (raceStarted.compareAndSet(false, true)) {
            Workers.daemon("argand-warm-up", () -> vector().ifPresent(this::race))
                    .start();
        }
    }

    static Optional<Lanes> vector() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(Class.forName("argand.engine.VectorLanes")
                    .asSubclass(Lanes.class)
                    .getDeclaredConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException | LinkageError changedApi) {
            return Optional.empty();
        }
    }

    private void race(Lanes vector) {
        long start = System.nanoTime();
        try {
            for (int wins = 0; System.nanoTime() - start < RACE_NANOS; ) {
                wins = time(vector) < time(SCALAR) ? wins + 1 : 0;
                if (wins == WINS_IN_A_ROW) {
                    best = vector;
                    // Warms up the rest of the engine, until a real render takes that over.
                    IntStream.range(0, LAPS_AFTER_WINNING)
                            .takeWhile(again -> Progress.underWay().isEmpty())
                            .forEach(again -> lap.accept(vector));
                    return;
                }
                // Leaves the core to the JIT and to the learner.
                Thread.sleep(1 + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) * 5);
            }
        } catch (InterruptedException | LinkageError stopped) {
            best = SCALAR;
        }
    }

    private long time(Lanes lanes) {
        long start = System.nanoTime();
        lap.accept(lanes);
        return System.nanoTime() - start;
    }

    /** Some of these pixels stay and some leave, so that the JIT sees every branch taken. */
    private static void takeLegs(Lanes lanes) {
        Leg leg = new Leg(LAP_COHORT);
        double[] orbit = new double[2 * (Leg.STEPS + 1)];
        Arrays.fill(orbit, 0.35);
        Cohort cohort = new Cohort();
        for (int i = 0; i < LAP_COHORT; i++) {
            cohort.add(i, i % 97 == 0 ? -0.4 : 1e-9 * i, i == 40 ? 2 : 0, 0, 0, i == 7 ? 0 : 100);
        }
        for (int again = 0; again < 50; again++) {
            lanes.perturb(leg, cohort, orbit, 0, 2e-9, 1e-3, 4);
        }
    }

    /** A small render of the seahorse valley, which warms up the rest of the engine too. */
    private static void renderSeahorses(Lanes lanes) {
        double[] re = IntStream.range(0, LAP_PIXELS_PER_SIDE)
                .mapToDouble(x -> -0.75 + x * 1e-3)
                .toArray();
        double[] im = IntStream.range(0, LAP_PIXELS_PER_SIDE)
                .mapToDouble(y -> 0.1 + y * 1e-2)
                .toArray();
        Sieve sieve = new Sieve(
                new Quadratic(false, 0, 0, 300),
                re,
                im,
                new int[LAP_PIXELS_PER_SIDE * LAP_PIXELS_PER_SIDE],
                LAP_PIXELS_PER_SIDE * LAP_PIXELS_PER_SIDE,
                () -> lanes);
        for (int from = 0; from < LAP_PIXELS_PER_SIDE * LAP_PIXELS_PER_SIDE; from += 8 * LAP_PIXELS_PER_SIDE) {
            sieve.run(
                    from,
                    Math.min(LAP_PIXELS_PER_SIDE * LAP_PIXELS_PER_SIDE, from + 8 * LAP_PIXELS_PER_SIDE),
                    () -> {});
        }
    }
}
