package argand.bench;

import argand.course.Course;
import argand.course.Kernel;
import argand.course.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A learner's own step, and the library's first frames, beside the plain loop: in a program, and typed into the kernel. */
final class OwnStepTimes {
    private static final String IMPORTS = "import argand.*; import java.util.*; import java.util.function.*;\n";
    private static final String RACE = """
            class Race {
                static final View SEAHORSE = %s;
                static final View WHOLE = %s;

                static int[] plain(View view) {
                    int[] counts = new int[480_000];
                    for (int i = 0; i < counts.length; i++) {
                        Complex c = view.pointAt(i %% 800, i / 800);
                        double cRe = c.re(), cIm = c.im(), re = 0, im = 0;
                        int n = 0;
                        for (; re * re + im * im <= 4 && n < 2000; n++) {
                            double next = re * re - im * im + cRe;
                            im = 2 * re * im + cIm;
                            re = next;
                        }
                        counts[i] = n;
                    }
                    return counts;
                }

                static double time(Runnable work) {
                    long start = System.nanoTime();
                    work.run();
                    return (System.nanoTime() - start) / 1e6;
                }

                static double median(int runs, IntConsumer work) {
                    double[] times = new double[runs];
                    Arrays.setAll(times, run -> time(() -> work.accept(run)));
                    Arrays.sort(times);
                    return times[runs / 2];
                }

                static void compare(String what, Fractal fractal, View view, double target) {
                    if (!Arrays.equals(fractal.render(view).counts().toArray(), plain(view))) {
                        throw new IllegalStateException("the counts are not the plain loop's");
                    }
                    System.out.printf("  %%s: %%.2f x (target %%s)%%n", what, median(7, run -> plain(view)) / median(9, run -> fractal.render(view)), target);
                }

                static void own() {
                    for (Fractal other : List.of(
                            Fractal.of((z, c) -> z.pow(3).plus(c)),
                            Fractal.of((z, c) -> z.conjugate().squared().plus(c)),
                            Fractal.of((z, c) -> Complex.of(Math.abs(z.re()), Math.abs(z.im())).squared().plus(c)),
                            Fractal.of((z, c) -> z.squared().squared().plus(c)),
                            Fractal.of((z, c) -> z.exp().plus(c)).until((z, c) -> z.re() > 50))) {
                        other.limit(40).render(WHOLE);
                        other.limit(40).parallel().render(WHOLE);
                    }
                    Fractal own = Fractal.of((z, c) -> z.times(z).plus(c)).limit(2000);
                    compare("one thread, seahorse", own, SEAHORSE, 0.5);
                    compare("parallel, seahorse", own.parallel(), SEAHORSE, 2);
                    compare("parallel, whole set", own.parallel(), WHOLE, 10);
                }

                static void firstFrames() {
                    // A learner reads for a moment before the first render. The kernel warms up meanwhile, and a program does not.
                    java.util.concurrent.locks.LockSupport.parkNanos(4_000_000_000L);
                    Fractal library = Fractal.mandelbrot().limit(2000);
                    double first = median(12, frame -> library.render(SEAHORSE.panPixels(frame, 0)));
                    double later = median(60, frame -> library.render(SEAHORSE.panPixels(frame %% 12, 0)));
                    double plain = median(7, run -> plain(SEAHORSE));
                    System.out.printf("  the first dozen frames: %%.1f x; the next sixty: %%.1f x%%n", plain / first, plain / later);
                }

                public static void main(String[] part) {
                    if (part[0].equals("own")) own(); else firstFrames();
                }
            }
            """.formatted(
                    RenderJmh.view("seahorse").toJava(), RenderJmh.view("home").toJava());

    private OwnStepTimes() {}

    static void run(Path folder) throws IOException {
        race(folder, "own", "-XX:+UseSerialGC");
    }

    static void firstFrames(Path folder) throws IOException {
        for (String lanes : List.of("-XX:+UseSerialGC", "-XX:UseAVX=2")) {
            race(folder, "first", lanes);
        }
    }

    private static void race(Path folder, String part, String option) throws IOException {
        Path source = Files.writeString(folder.resolve("Race.java"), IMPORTS + RACE);
        String program = Run.of(
                        Course.JAVA,
                        "-XX:+IgnoreUnrecognizedVMOptions",
                        option,
                        "--add-modules=jdk.incubator.vector",
                        "-cp",
                        Course.JAR.toString(),
                        source.toString(),
                        part)
                .orFail();
        Benchmarks.print(
                "in a program, with %s:%n%s",
                option, program.replaceAll("(?m)^(?! ).*\\R", "").stripTrailing());
        List<String> command = Kernel.commandOf(Course.installKernel(folder));
        command.addAll(1, List.of("-XX:+IgnoreUnrecognizedVMOptions", option));
        try (Kernel kernel = new Kernel(command, folder)) {
            kernel.eval(IMPORTS + RACE);
            Benchmarks.print(
                    "in the kernel:%n%s",
                    kernel.eval("Race.main(new String[] {\"" + part + "\"});").stripTrailing());
        }
    }
}
