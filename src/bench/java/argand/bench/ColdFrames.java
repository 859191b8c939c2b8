package argand.bench;

import argand.Autopilot;
import argand.ExactLoop;
import argand.Fractal;
import argand.Location;
import argand.Places;
import argand.View;
import argand.course.Course;
import argand.course.Kernel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Frames as a learner meets them, in a new kernel, beside the plain loop. */
final class ColdFrames {
    /** Each frame moves by a millionth of a pixel, so that none can use the last one's reference orbit. It gives milliseconds. */
    private static final String FRAMES = """
            String frames(String centerRe, String im, String width, int limit) {
                var re = new java.math.BigDecimal(centerRe);
                String times = "";
                for (int frame = 0; frame < 5; frame++, re = re.add(new java.math.BigDecimal(width).movePointLeft(9))) {
                    View view = View.of(re.toString(), im, width).pixels(600, 400);
                    long start = System.nanoTime();
                    Fractal.mandelbrot().limit(limit).render(view);
                    times += (System.nanoTime() - start) / 1e6 + " ";
                }
                return times;
            }""";

    private static final String SHOW = """
            double medianMillis(Runnable work) {
                long[] times = new long[21];
                for (int i = 0; i < times.length; i++) {
                    long start = System.nanoTime();
                    work.run();
                    times[i] = System.nanoTime() - start;
                }
                Arrays.sort(times);
                return times[times.length / 2] / 1e6;
            }
            int[] counts = new int[800 * 600];
            void plainLoop(View view) {
                for (int i = 0; i < counts.length; i++) {
                    Complex c = view.pointAt(i % 800, i / 800);
                    double re = 0, im = 0;
                    for (counts[i] = 0; counts[i] < 2000 && re * re + im * im <= 4; counts[i]++) {
                        double next = re * re - im * im + c.re();
                        im = 2 * re * im + c.im();
                        re = next;
                    }
                }
            }""";

    private static final List<String> PUBLIC_PLACES =
            List.of("seahorse-1e12", "deep-1e30", "m43-spar-1e27.7", "vger-dive-1p47e77", "deep-1.2e148");
    private static final int SAMPLED_PIXELS = 100;

    private ColdFrames() {}

    /** A double cannot go this deep, so the plain loop has big numbers, and is timed on a sample of the pixels. */
    static void deep(Path folder) throws Exception {
        Path data = Course.installKernel(folder);
        List<Double> firsts = new ArrayList<>();
        List<Double> fifths = new ArrayList<>();
        for (Map.Entry<String, Location> place : places().entrySet()) {
            View view = place.getValue().view().pixels(600, 400);
            Location location = Location.of(place.getValue().fractal(), view);
            Random random = new Random(1);
            long start = System.nanoTime();
            for (int i = 0; i < SAMPLED_PIXELS; i++) {
                ExactLoop.count(location, random.nextInt(600), random.nextInt(400));
            }
            double plain = Benchmarks.millisSince(start) * 600 * 400 / SAMPLED_PIXELS;
            try (Kernel kernel = kernelInALesson(data, folder)) {
                kernel.eval(FRAMES);
                List<Double> millis = Stream.of(kernel.eval("frames(\"%s\", \"%s\", \"%s\", %d)"
                                        .formatted(
                                                view.centerRe(),
                                                view.centerIm(),
                                                view.exactWidth(),
                                                location.fractal().limit()))
                                .strip()
                                .split(" "))
                        .map(Double::valueOf)
                        .toList();
                firsts.add(plain / millis.get(0));
                fifths.add(plain / millis.get(4));
                Benchmarks.print(
                        "%-20s first %5.0f ms, fifth %5.0f ms; the plain loop %6.0f s",
                        place.getKey(), millis.get(0), millis.get(4), plain / 1000);
            }
        }
        Benchmarks.print(
                "Against the plain loop, the median place: first frame %.0f ×, fifth %.0f ×",
                Benchmarks.median(firsts), Benchmarks.median(fifths));
    }

    /** From {@code draw} until the kernel has sent the picture. */
    static void shown(Path folder) throws Exception {
        try (Kernel kernel = kernelInALesson(Course.installKernel(folder), folder)) {
            kernel.eval(SHOW);
            for (String place :
                    List.of("Complex.of(-0.743643887037151, 0.13182590420533), 2e-4", "Complex.of(-0.75, 0), 3.5")) {
                kernel.eval("View view = View.of(" + place + ").pixels(800, 600);");
                kernel.eval("double shown = medianMillis(() -> display(Fractal.mandelbrot().limit(2000).draw(view)));");
                double shown = Double.parseDouble(kernel.eval("shown"));
                double plain = Double.parseDouble(kernel.eval("medianMillis(() -> plainLoop(view))"));
                Benchmarks.print(
                        "%s: shown in %.0f ms, which is %.1f × as fast as the plain loop's counts alone",
                        place, shown, plain / shown);
            }
        }
    }

    /** It has run a lesson's imports, and then waited five seconds while the learner reads. It is held to four lanes, as most laptops have. */
    private static Kernel kernelInALesson(Path data, Path folder) throws IOException, InterruptedException {
        List<String> command = Kernel.commandOf(data);
        command.addAll(1, List.of("-XX:+IgnoreUnrecognizedVMOptions", "-XX:UseAVX=2"));
        Kernel kernel = new Kernel(command, folder);
        kernel.eval("import argand.*;");
        Thread.sleep(5000);
        return kernel;
    }

    private static Map<String, Location> places() {
        Map<String, Location> places = new LinkedHashMap<>();
        Iterator<Location> journey = Autopilot.seeded(1)
                .rate(0.8)
                .locations(Fractal.mandelbrot().home().pixels(600, 400))
                .iterator();
        for (int depth : List.of(14, 25, 60)) {
            places.put(
                    "seed 1, 1e-" + depth,
                    Stream.generate(journey::next)
                            .filter(place -> place.view().width() < Math.pow(10, -depth))
                            .findFirst()
                            .orElseThrow());
        }
        places.put("kf-1e14", Places.KF_1E14);
        PUBLIC_PLACES.forEach(name -> places.put(name, Places.named(name)));
        return places;
    }
}
