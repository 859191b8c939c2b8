package argand.engine.shallow;

import argand.engine.LaneChoice;
import argand.engine.Outcome;
import argand.engine.Quadratic;
import argand.internal.work.Workers;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Shares a render among the cores, each with a {@link BatchLoop} of its own. */
public final class ShallowEngine {
    static final LaneChoice<Lanes> LANES =
            new LaneChoice<>(new ScalarLanes(), Lanes.class, "VectorLanes", ShallowEngine::runTrial);

    private ShallowEngine() {}

    /** Fills a new array with the {@link Outcome} of every point (re[x], im[y]), row by row. */
    public static void render(Quadratic rule, double[] re, double[] im, int[] outcomes) {
        render(rule, re, im, outcomes, LANES::best);
        warmUp();
    }

    static void render(Quadratic rule, double[] re, double[] im, int[] outcomes, Supplier<Lanes> lanes) {
        // Large chunks keep the lanes full; many chunks keep the cores level.
        int chunk = Math.max(256, Math.min(4096, outcomes.length / (8 * Workers.THREADS)));
        Workers.share("Rendering", outcomes.length, chunk, () -> new BatchLoop(rule, re, im, outcomes, chunk, lanes));
    }

    /** Starts the race between scalar and vector lanes, once, and returns at once. */
    public static void warmUp() {
        LANES.startRace();
    }

    /** A small render of the seahorse valley, which warms up the rest of the engine too. */
    private static void runTrial(Lanes lanes) {
        int side = 23;
        int pixels = side * side;
        double[] re =
                IntStream.range(0, side).mapToDouble(x -> -0.75 + x * 1e-3).toArray();
        double[] im = IntStream.range(0, side).mapToDouble(y -> 0.1 + y * 1e-2).toArray();
        BatchLoop sieve = new BatchLoop(new Quadratic(false, 0, 0, 300), re, im, new int[pixels], pixels, () -> lanes);
        for (int from = 0; from < pixels; from += 8 * side) {
            sieve.run(from, Math.min(pixels, from + 8 * side), () -> {});
        }
    }
}
