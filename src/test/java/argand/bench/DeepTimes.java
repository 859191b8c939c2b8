package argand.bench;

import argand.Autopilot;
import argand.Complex;
import argand.ExactLoop;
import argand.JourneyCheck;
import argand.Location;
import argand.Places;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The deep engine beside its slower selves, and the autopilot's promises in full. */
final class DeepTimes {
    private DeepTimes() {}

    static void speed() {
        Places.KF_5E113.picture();
        Places.withoutSkipping(Places.KF_5E113);
        compare("1e50", Places.KF_1E50);
        compare("5e113", Places.KF_5E113);
    }

    /** All three use every core. Both perturbations include their reference orbit. */
    private static void compare(String name, Location small) {
        Location place = Location.of(small.fractal(), small.view().pixels(240, 160));
        double pixels = 240 * 160;
        double tuned = millis(() -> place.fractal().render(place.view())) / pixels;
        Places.KF_1E14.picture();
        double plain = millis(() -> Places.withoutSkipping(place)) / pixels;
        double exact =
                millis(() -> IntStream.range(0, 20).parallel().forEach(i -> ExactLoop.count(place, 12 * i, 8 * i + 3)))
                        / 20;
        Benchmarks.print(
                "%s at 240 × 160: %.1f µs a pixel; %.1f × plain perturbation (target 10), %.0f × BigDecimal (target 1000)",
                name, 1000 * tuned, plain / tuned, exact / tuned);
    }

    static void autopilot() {
        List<Complex> ends = new ArrayList<>();
        for (int seed = 1; seed <= 20; seed++) {
            long start = System.nanoTime();
            List<Location> places = Autopilot.seeded(seed)
                    .rate(0.8)
                    .locations(JourneyCheck.START)
                    .takeWhile(place -> place.view().width() > 0.8e-100)
                    .toList();
            List<JourneyCheck> checks = places.stream()
                    .skip(20)
                    .map(place -> JourneyCheck.of(place.fractal().render(place.view())))
                    .toList();
            ends.add(places.get(places.size() - 1).view().center());
            Benchmarks.print(
                    "seed %2d: %d frames in %.0f s; least detail %.0f%% (target 5), most unescaped %.0f%% (target 90)",
                    seed,
                    places.size(),
                    Benchmarks.millisSince(start) / 1000,
                    100
                            * checks.stream()
                                    .mapToDouble(JourneyCheck::detail)
                                    .min()
                                    .orElseThrow(),
                    100
                            * checks.stream()
                                    .mapToDouble(JourneyCheck::unescaped)
                                    .max()
                                    .orElseThrow());
        }
        Benchmarks.print("%d journeys end more than 0.01 from all the others (target 15)", JourneyCheck.lonely(ends));
    }

    private static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return Benchmarks.millisSince(start);
    }
}
