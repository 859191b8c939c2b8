package argand.bench;

import argand.course.Course;
import argand.course.Kernel;
import argand.course.Notebook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** How long a learner waits for the kernel and for each lesson. */
final class KernelTimes {
    private KernelTimes() {}

    static void start(Path folder) throws Exception {

        List<String> bare = Kernel.plainIJava();
        List<String> argand = Kernel.commandOf(Course.installKernel(folder));
        List<String> toFirstFractal = cellsOf(Course.lessons().get(0)).subList(0, 2);
        List<Double> bareTimes = new ArrayList<>();
        List<Double> ourTimes = new ArrayList<>();
        for (int run = 0; run < 5; run++) {
            bareTimes.add(millisToRun(bare, List.of("1+1"), folder));
            ourTimes.add(millisToRun(argand, toFirstFractal, folder));
        }
        double bareTime = Benchmarks.median(bareTimes);
        double ourTime = Benchmarks.median(ourTimes);
        Benchmarks.print(
                "bare IJava to 1+1: %.0f ms; Argand to lesson 0's fractal: %.0f ms; ratio %.2f (target 2 or less)",
                bareTime, ourTime, ourTime / bareTime);
    }

    /** What the checkpoints that make a loop stoppable cost it. The two kernels take turns. */
    static void loop(Path folder) throws Exception {
        String declare = """
    int count(double cRe, double cIm, int limit) {
        double re = 0, im = 0;
        int n = 0;
        while (re * re + im * im <= 4 && n < limit) {
            double nextRe = re * re - im * im + cRe;
            im = 2 * re * im + cIm;
            re = nextRe;
            n++;
        }
        return n;
    }
    long steps;
    double millis(double re, double im, double width) {
        long start = System.nanoTime();
        for (int y = 0; y < 600; y++)
            for (int x = 0; x < 800; x++)
                steps += count(re + (x - 400) * width / 800, im - (y - 300) * width / 800, 2000);
        return (System.nanoTime() - start) / 1e6;
    }""";
        try (Kernel bare = new Kernel(Kernel.plainIJava(), folder);
                Kernel argand = Kernel.start(folder)) {
            bare.eval(declare);
            argand.eval(declare);
            for (String view : List.of("-0.743643887037151, 0.13182590420533, 2e-4", "-0.75, 0, 3.5")) {
                List<Double> bareTimes = new ArrayList<>();
                List<Double> ourTimes = new ArrayList<>();
                for (int run = 0; run < 15; run++) {
                    bareTimes.add(Double.parseDouble(bare.eval("millis(" + view + ")")));
                    ourTimes.add(Double.parseDouble(argand.eval("millis(" + view + ")")));
                }
                Benchmarks.print(
                        "%s: bare IJava %.0f ms; Argand %.0f ms; ratio %.3f (target 1.1 or less)",
                        view,
                        Benchmarks.median(bareTimes),
                        Benchmarks.median(ourTimes),
                        Benchmarks.median(ourTimes) / Benchmarks.median(bareTimes));
            }
        }
    }

    /** A long evening: lesson 9's class is edited again and again, under five stages that use it. */
    static void edits(Path folder) throws IOException {
        Notebook lesson = Notebook.read(Course.NOTEBOOKS.resolve("09-the-whole-program.ipynb"));
        List<String> stages = lesson.codeCells().stream()
                .filter(cell -> Notebook.hasTag(cell, "exercise"))
                .limit(6)
                .map(lesson::solved)
                .toList();
        try (Kernel kernel = Kernel.start(folder, "--heap", "200m")) {
            kernel.eval(Notebook.source(lesson.codeCells().get(0)));
            stages.forEach(stage -> kernel.runCell("stage " + stages.indexOf(stage), stage));
            List<Double> heaps = new ArrayList<>();
            for (int edit = 1; edit <= 1000; edit++) {
                String edited = stages.get(0).replace("double re, im;", "double re, im; int tag" + edit + ";");
                String verdict = kernel.runCell("stage 0", edited).text();
                if (!verdict.startsWith("Right!")) {
                    throw new IllegalStateException("edit " + edit + " got: " + verdict);
                } else if (edit == 100 || edit == 1000) {
                    heaps.add(
                            Double.parseDouble(
                                    kernel.eval(
                                            "System.gc(); (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1048576.0")));
                }
            }
            Benchmarks.print(
                    "heap after 100 edits: %.0f MB; after 1,000: %.0f MB; %.0f MB more (target 25 or less)",
                    heaps.get(0), heaps.get(1), heaps.get(1) - heaps.get(0));
        }
    }

    static void lessons(Path folder) throws IOException {
        List<String> command = Kernel.commandOf(Course.installKernel(folder, "--heap", "400m"));
        if (Files.isExecutable(Path.of("/usr/bin/taskset"))) {
            command.addAll(0, List.of("/usr/bin/taskset", "-c", "0"));
        } else {
            Benchmarks.print("No taskset: the JVM is told of one core, but its threads may use more.");
            command.add(1, "-XX:ActiveProcessorCount=1");
        }
        for (Path lesson : Course.lessons()) {
            Benchmarks.print(
                    "%-30s %5.1f s on one core with a 400 MB heap (target under 30)",
                    lesson.getFileName(), millisToRun(command, cellsOf(lesson), folder) / 1000);
        }
    }

    static List<String> cellsOf(Path lesson) throws IOException {
        return Notebook.read(lesson).codeCells().stream().map(Notebook::source).toList();
    }

    private static double millisToRun(List<String> command, List<String> cells, Path folder) throws IOException {
        long start = System.nanoTime();
        try (Kernel kernel = new Kernel(command, folder)) {
            cells.forEach(kernel::eval);
            return Benchmarks.millisSince(start);
        }
    }
}
