package argand.bench;

import argand.course.Course;
import argand.course.Kernel;
import argand.course.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The tuned engine beside the lessons' plain loop and beside fractalnow, at 800 × 600 and limit 2000. */
final class RenderTimes {
    private static final String VECTORS = "--add-modules=jdk.incubator.vector";

    private record Cost(double millis, double bytes) {}

    private RenderTimes() {}

    static void run(Path folder) throws Exception {
        Cost seahorse = compare("seahorse", 10);
        compare("home", 40);
        peer(folder, seahorse);
        Cost large = measure("tuned", "seahorse×10", VECTORS);
        Benchmarks.print(
                "10 × the pixels: %.1f × the time, %.1f × the memory allocated",
                large.millis / seahorse.millis, large.bytes / seahorse.bytes);
        double png = measure("png", "seahorse", VECTORS).millis;
        Benchmarks.print(
                "seahorse: colouring %.1f ms; PNG %.1f ms, %.1f × as fast as ImageIO",
                measure("color", "seahorse", VECTORS).millis,
                png,
                measure("pngByImageIo", "seahorse", VECTORS).millis / png);
    }

    private static Cost compare(String place, int target) throws RunnerException {
        double baseline = measure("baseline", place).millis;
        Cost tuned = measure("tuned", place, VECTORS);
        Benchmarks.print(
                "%s: baseline %.0f ms; tuned %.1f ms, %.1f × (target %d); AVX2 %.1f ×; scalar %.1f ×",
                place,
                baseline,
                tuned.millis,
                baseline / tuned.millis,
                target,
                baseline / measure("tuned", place, VECTORS, "-XX:+IgnoreUnrecognizedVMOptions", "-XX:UseAVX=2").millis,
                baseline / measure("tuned", place).millis);
        return tuned;
    }

    private static void peer(Path folder, Cost tuned) throws IOException {
        Path config = Files.writeString(
                folder.resolve("seahorse.config"),
                "c075 mandelbrot -0.743643887037151 0.13182590420533 2e-4 1.5e-4 2 2000 1 0x0 iterationcount smooth identity 0.01 0 0 0x0 1 0xffffff\n");
        List<Double> times = new ArrayList<>();
        for (int run = 0; run < 5; run++) {
            long start = System.nanoTime();
            try {
                Run.of(
                                "fractalnow",
                                "-j",
                                "2",
                                "-i",
                                "1",
                                "-l",
                                "double",
                                "-x",
                                "800",
                                "-y",
                                "600",
                                "-c",
                                config.toString(),
                                "-o",
                                folder.resolve("out.ppm").toString())
                        .orFail();
            } catch (IOException notInstalled) {
                Benchmarks.print("fractalnow is not installed, so there is no peer to compare with");
                return;
            }
            times.add(Benchmarks.millisSince(start));
        }
        Benchmarks.print(
                "seahorse: fractalnow's whole run %.0f ms; tuned is %.1f × that (target 8)",
                Benchmarks.median(times), Benchmarks.median(times) / tuned.millis);
    }

    private static Cost measure(String method, String place, String... jvmOptions) throws RunnerException {
        RunResult result = new Runner(new OptionsBuilder()
                        .include("RenderJmh\\." + method + "$")
                        .param("place", place)
                        .jvmArgs(Stream.concat(
                                        Stream.of("-XX:+UseSerialGC", "-Dfile.encoding=UTF-8"), Stream.of(jvmOptions))
                                .toArray(String[]::new))
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .forks(1)
                        .warmupIterations(3)
                        .warmupTime(TimeValue.milliseconds(600))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.milliseconds(400))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
        return new Cost(
                result.getPrimaryResult().getScore(),
                Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore());
    }

    /** The very first render of each kind, each in a kernel of its own that has just started. */
    static void firstRender(Path folder) throws IOException {
        List<String> command = Kernel.commandOf(Course.installKernel(folder));
        String plain =
                "int[] counts = new int[480_000]; for (int i = 0; i < counts.length; i++) { Complex c = view.pointAt(i % 800, i / 800);"
                        + " double re = 0, im = 0; int n = 0; for (; re * re + im * im <= 4 && n < 2000; n++) {"
                        + " double next = re * re - im * im + c.re(); im = 2 * re * im + c.im(); re = next; } counts[i] = n; }";
        for (String place : List.of("seahorse", "home")) {
            List<Double> ours = new ArrayList<>();
            List<Double> theirs = new ArrayList<>();
            for (int run = 0; run < 3; run++) {
                ours.add(timeFirst(command, folder, place, "Fractal.mandelbrot().limit(2000).render(view);"));
                theirs.add(timeFirst(command, folder, place, plain));
            }
            Benchmarks.print(
                    "%s: first render %.0f ms, first plain loop %.0f ms; %.1f × (target 1)",
                    place,
                    Benchmarks.median(ours),
                    Benchmarks.median(theirs),
                    Benchmarks.median(theirs) / Benchmarks.median(ours));
        }
    }

    private static double timeFirst(List<String> command, Path folder, String place, String code) throws IOException {
        try (Kernel kernel = new Kernel(command, folder)) {
            return Double.parseDouble(kernel.eval("import argand.*; double time() { View view = "
                    + RenderJmh.view(place).toJava() + "; long start = System.nanoTime(); "
                    + code + " return (System.nanoTime() - start) / 1e6; } time()"));
        }
    }
}
