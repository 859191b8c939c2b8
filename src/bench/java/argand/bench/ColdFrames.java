package argand.bench;

import argand.Autopilot;
import argand.Fractal;
import argand.Location;
import argand.Places;
import argand.View;
import argand.course.Course;
import argand.course.Kernel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Frames as a learner meets them, in a new program and a new kernel, beside both releases. */
final class ColdFrames {
    /** Each frame moves by a millionth of a pixel, so that none can use the last one's reference orbit. It gives microseconds, and then a hash of counts. */
    private static final String FRAMES = """
            static String frames(String... place) {
                java.math.BigDecimal re = new java.math.BigDecimal(place[0]);
                java.math.BigDecimal nudge = new java.math.BigDecimal(place[2]).movePointLeft(9);
                StringBuilder times = new StringBuilder();
                long spent = 0;
                int hash = 0;
                for (int frame = 0; frame < 25 && (frame < 6 || spent < 4e9); frame++, re = re.add(nudge)) {
                    argand.View view = argand.View.of(re.toString(), place[1], place[2]).pixels(600, 400);
                    long start = System.nanoTime();
                    argand.Escapes escapes = argand.Fractal.mandelbrot().limit(Integer.parseInt(place[3])).render(view);
                    long time = System.nanoTime() - start;
                    spent += time;
                    times.append(time / 1000).append(' ');
                    for (int i = 0; frame == 5 && i < 600 * 400; i++) hash = 31 * hash + escapes.count(i % 600, i / 600);
                }
                return times.append(hash).toString();
            }""";

    private static final String SHOW = """
            String shown(double re, double im, double width) {
                long[] times = new long[41];
                int bytes = 0;
                for (int i = 0; i < times.length; i++) {
                    long start = System.nanoTime();
                    Picture picture = Fractal.mandelbrot().limit(2000).draw(View.of(Complex.of(re, im), width).pixels(800, 600));
                    display(picture);
                    times[i] = System.nanoTime() - start;
                    bytes = i == 0 ? picture.toPng().length : bytes;
                }
                Arrays.sort(times);
                return "=" + times[times.length / 2] + " " + bytes;
            }""";

    private static final List<String> PUBLIC_PLACES = List.of(
            "seahorse-1e12",
            "deep-1e30",
            "m43-spar-1e27.7",
            "vger-dive-2p06e28",
            "vger-dive-1p47e77",
            "vger-dive-3p11e114",
            "seahorse-1e24",
            "deep-3.7e141",
            "deep-1.2e148");
    /** A place is heavy if cd6b103 takes this long over it when warm. */
    private static final double HEAVY_MILLIS = 500;

    /** Milliseconds for the first, the fifth and a warm frame. */
    private record Times(List<Double> millis, String hash) {
        static Times parse(String line) {
            List<String> words = List.of(line.strip().split(" ", -1));
            List<Double> all = words.subList(0, words.size() - 1).stream()
                    .map(word -> Long.parseLong(word) / 1000.0)
                    .toList();
            return new Times(
                    List.of(all.get(0), all.get(4), Benchmarks.median(all.subList(all.size() - 3, all.size()))),
                    words.get(words.size() - 1));
        }

        List<Double> speedAgainst(Times other) {
            return IntStream.range(0, 3)
                    .mapToObj(i -> other.millis.get(i) / millis.get(i))
                    .toList();
        }
    }

    private interface Host {
        String frames(Build build, List<String> place) throws Exception;
    }

    private ColdFrames() {}

    static void deep(Path folder) throws Exception {
        List<Build> builds =
                List.of(Build.release("cd6b103", folder), Build.release("cf60861", folder), Build.today(folder));
        Path source = Files.writeString(
                folder.resolve("Frames.java"),
                "public class Frames { " + FRAMES
                        + " public static void main(String[] place) { System.out.println(frames(place)); } }");
        if (ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", Course.JAR.toString(), source.toString())
                != 0) {
            throw new IllegalStateException("the benchmark's program did not compile");
        }
        Map<String, List<String>> places = places();
        compare("a new program", places, builds, (build, place) -> build.run(folder, "Frames", place));
        compare("a new kernel", places, builds, (build, place) -> {
            try (Kernel kernel = build.kernelInALesson()) {
                kernel.eval(FRAMES.replace("static ", ""));
                return kernel.eval(place.stream().collect(Collectors.joining("\", \"", "frames(\"", "\")")));
            }
        });
    }

    /** From {@code draw} until the kernel has sent the picture. */
    static void shown(Path folder) throws Exception {
        try (Kernel before = Build.release("cf60861", folder).kernelInALesson();
                Kernel today = Build.today(folder).kernelInALesson()) {
            List.of(before, today).forEach(kernel -> kernel.eval(SHOW));
            for (String view : List.of("-0.743643887037151, 0.13182590420533, 2e-4", "-0.75, 0, 3.5")) {
                List<Double> speeds = new ArrayList<>();
                double size = 0;
                for (int run = 0; run < 5; run++) {
                    List<String[]> both = Stream.of(before, today)
                            .map(kernel -> kernel.eval("shown(" + view + ")")
                                    .replaceAll("(?s).*=", "")
                                    .split(" ", -1))
                            .toList();
                    speeds.add(Double.parseDouble(both.get(0)[0]) / Double.parseDouble(both.get(1)[0]));
                    size = Double.parseDouble(both.get(1)[1]) / Double.parseDouble(both.get(0)[1]);
                }
                Benchmarks.print(
                        "%s: %.2f × as fast as cf60861 (target 1.5), with a PNG %.3f × as large (at most 1.2)",
                        view, Benchmarks.median(speeds), size);
            }
        }
    }

    private static void compare(String title, Map<String, List<String>> places, List<Build> builds, Host host)
            throws Exception {
        Benchmarks.print(
                "In %s: the first, fifth and warm frame in ms, and then speeds against cd6b103 and cf60861", title);
        List<List<Double>> againstFirst = new ArrayList<>();
        List<List<Double>> againstSecond = new ArrayList<>();
        List<List<Double>> heavy = new ArrayList<>();
        for (Map.Entry<String, List<String>> place : places.entrySet()) {
            List<Times> times = new ArrayList<>();
            for (Build build : builds) {
                times.add(Times.parse(host.frames(build, place.getValue())));
            }
            if (times.stream().map(Times::hash).distinct().count() > 1) {
                throw new IllegalStateException("the builds' counts differ at " + place.getKey());
            }
            Times today = times.get(2);
            againstFirst.add(today.speedAgainst(times.get(0)));
            againstSecond.add(today.speedAgainst(times.get(1)));
            if (times.get(0).millis.get(2) > HEAVY_MILLIS) {
                heavy.add(today.speedAgainst(times.get(1)));
            }
            Benchmarks.print(
                    "%-20s %s |%s |%s",
                    place.getKey(),
                    row("%6.0f", today.millis),
                    row("%5.2f", today.speedAgainst(times.get(0))),
                    row("%5.2f", today.speedAgainst(times.get(1))));
        }
        summarize("against cd6b103 (targets: 1.2, 1.5, 2; at worst 0.9, 1, 1)", againstFirst);
        summarize("against cf60861", againstSecond);
        summarize("heavy places against cf60861 (target: at worst 0.9)", heavy);
    }

    private static void summarize(String title, List<List<Double>> speeds) {
        Benchmarks.print(
                "%s: geometric mean%s; at worst%s",
                title,
                row(
                        "%5.2f",
                        IntStream.range(0, 3)
                                .mapToObj(i -> Math.exp(speeds.stream()
                                        .mapToDouble(place -> Math.log(place.get(i)))
                                        .average()
                                        .orElse(Double.NaN)))
                                .toList()),
                row(
                        "%5.2f",
                        IntStream.range(0, 3)
                                .mapToObj(i -> speeds.stream()
                                        .mapToDouble(place -> place.get(i))
                                        .min()
                                        .orElse(Double.NaN))
                                .toList()));
    }

    private static String row(String format, List<Double> values) {
        return values.stream()
                .map(value -> " " + String.format(Locale.ROOT, format, value))
                .collect(Collectors.joining());
    }

    /** Each has its centre, its width and its limit. */
    private static Map<String, List<String>> places() {
        Map<String, Location> places = new LinkedHashMap<>();
        for (int seed = 1; seed <= 3; seed++) {
            Iterator<Location> journey = Autopilot.seeded(seed)
                    .rate(0.8)
                    .locations(Fractal.mandelbrot().home().pixels(600, 400))
                    .iterator();
            for (int depth : List.of(14, 25, 60)) {
                places.put(
                        "seed " + seed + ", 1e-" + depth,
                        Stream.generate(journey::next)
                                .filter(place -> place.view().width() < Math.pow(10, -depth))
                                .findFirst()
                                .orElseThrow());
            }
        }
        places.put("kf-1e14", Places.KF_1E14);
        places.put("kf-5e113", Places.KF_5E113);
        PUBLIC_PLACES.forEach(name -> places.put(name, Places.named(name)));
        Map<String, List<String>> words = new LinkedHashMap<>();
        places.forEach((name, place) -> {
            View view = place.view();
            words.put(
                    name,
                    Stream.of(
                                    view.centerRe(),
                                    view.centerIm(),
                                    view.exactWidth(),
                                    place.fractal().limit())
                            .map(String::valueOf)
                            .toList());
        });
        return words;
    }
}
