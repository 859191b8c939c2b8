package argand.bench;

import argand.Autopilot;
import argand.Coloring;
import argand.Complex;
import argand.Film;
import argand.Fractal;
import argand.JourneyCheck;
import argand.Location;
import argand.Palette;
import argand.Places;
import argand.View;
import argand.internal.pilot.Dive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Places past 1e-300, the film, and the autopilot's promises in full. */
final class DeepTimes {
    private DeepTimes() {}

    static void deepest() {
        double yardstick = Benchmarks.median(Stream.generate(() -> freshRender(Places.named("deep-1.2e148")))
                .limit(7)
                .toList());
        for (String name : List.of("deep-6.1e500", "4e533", "deep-4.6e1105")) {
            double ours = Benchmarks.median(Stream.generate(() -> freshRender(Places.named(name)))
                    .limit(3)
                    .toList());
            Benchmarks.print("%s: %.0f ms, %.2f × the time at deep-1.2e148", name, ours, ours / yardstick);
        }
        View home = Fractal.mandelbrot().home().pixels(800, 600);
        double[] times = new double[2];
        for (int run = -300; run < 300; run++) {
            Fractal fractal =
                    run % 2 == 0 ? Fractal.mandelbrot() : Fractal.mandelbrot().limit(500);
            double time = millis(() -> fractal.render(home));
            times[run & 1] += run < 0 ? 0 : time;
        }
        Benchmarks.print(
                "the whole set with the automatic limit: %.2f × the time with that limit given", times[0] / times[1]);
    }

    private static double freshRender(Location place) {
        Places.KF_1E14.picture();
        return millis(() -> place.fractal().render(place.view()));
    }

    /** Rendering each frame would take most of an hour, so one in 45 is timed, with its automatic limit known and no encoding. */
    static void film(Path folder) throws IOException {
        View end = Places.named("seahorse-1e24").view().width(1e-30).pixels(1280, 720);
        Location place = Location.of(Fractal.mandelbrot(), end);
        Path file = folder.resolve("dive.mp4");
        double film = millis(() -> Film.saveZoom(place, Coloring.smooth(Palette.SUNRISE), 60, file));
        List<View> frames =
                new Dive(Fractal.mandelbrot().home(), end).frames(1800).toList();
        double each = 45
                * IntStream.range(0, 40)
                        .mapToObj(i -> Location.of(Fractal.mandelbrot(), frames.get(45 * i + 22)))
                        .mapToDouble(frame -> millis(frame::picture))
                        .sum();
        Benchmarks.print(
                "a minute at 1280 × 720 to 1e-30: %.0f MB (target under 100), in %.0f s; %.1f × as fast as rendering each frame (target 10)",
                Files.size(file) / 1e6, film / 1000, each / film);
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
