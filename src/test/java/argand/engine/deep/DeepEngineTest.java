package argand.engine.deep;

import static org.assertj.core.api.Assertions.assertThat;

import argand.Complex;
import argand.Fractal;
import argand.Location;
import argand.Places;
import argand.View;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The deep engine's short cuts against its plain loop. */
class DeepEngineTest {
    @Test
    void theSeriesAndTheSkipsEachLeaveOutMostOfTheStepsThatTheyCan() {
        // At i, an offset grows 2.4 times a step, so one of 1e-100 takes 265 steps to matter.
        Perturbation job =
                Places.engineFor(Places.mandelbrot("0", "1", "1e-100", 1000), new int[1536], Perturbation.TOLERANCE);
        BlaTable skips = job.ofCenter.skips();
        assertThat(job.series.steps).isBetween(250, 270);
        assertThat(BlaTable.SHORTEST << skips.longestAt(1, 1e-100, 1000)).isEqualTo(128);
        assertThat(skips.longestAt(1, 1e-3, 1000)).isEqualTo(-1);
    }

    @Test
    void lanesGiveExactlyWhatThePlainLoopGivesAlone() {
        Location julia = Location.of(
                Fractal.julia(Complex.I).limit(3000),
                View.of("0", "0", "1e-200").pixels(48, 32));
        for (Location small : List.of(
                Places.KF_1E14,
                Places.KF_5E113,
                Places.minibrot("0", "1", "1e-200", 9001),
                julia,
                Places.named("seahorse-1e24"),
                Places.mandelbrot("-2", "0", "1e-30", 500),
                Places.minibrot("0", "1", "1e-20", 9001),
                Places.mandelbrot("0", "1", "1e-400", 3000))) {
            Location place = Places.resized(small, 90, 70);
            int[] alone = new int[90 * 70];
            Places.engineFor(place, alone, Perturbation.TOLERANCE).render((job, capacity) -> (from, to, checkStop) -> {
                TileOrder order = new TileOrder(job.grid);
                PixelLoop loop = new PixelLoop(job, checkStop);
                for (order.cover(from, to); order.startNext(loop); ) {
                    while (loop.follow(Integer.MAX_VALUE) != PixelLoop.Result.FINISHED) {
                        checkStop.run();
                    }
                }
            });
            DeepLanes.Maker vector = DeepLanes.CHOICE.vector().orElseThrow();
            for (DeepLanes.Maker maker :
                    List.of(DeepLanes.INTERLEAVED, vector, (job, capacity) -> new VectorTask(job, capacity, 1))) {
                int[] inLanes = new int[90 * 70];
                Places.engineFor(place, inLanes, Perturbation.TOLERANCE).render(maker);
                assertThat(inLanes).isEqualTo(alone);
            }
        }
    }
}
