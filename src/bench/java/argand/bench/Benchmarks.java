package argand.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** {@code mvn -Pbench} runs them all; {@code -Dbench=NAME} runs one. They print figures and assert no times. */
public final class Benchmarks {
    private interface Benchmark {
        void run(Path folder) throws Exception;
    }

    private Benchmarks() {}

    public static void main(String[] names) throws Exception {
        Map<String, Benchmark> all = new LinkedHashMap<>();
        all.put("render", RenderTimes::run);
        all.put("first", RenderTimes::firstRender);
        all.put("own", OwnStepTimes::run);
        all.put("warm", OwnStepTimes::firstFrames);
        all.put("shown", ColdFrames::shown);
        all.put("deep", ColdFrames::deep);
        all.put("deepest", folder -> DeepTimes.deepest());
        all.put("dive", LiveTimes::firstDive);
        all.put("film", DeepTimes::film);
        all.put("start", KernelTimes::start);
        all.put("loop", KernelTimes::loop);
        all.put("edits", KernelTimes::edits);
        all.put("evening", EveningTimes::run);
        all.put("lessons", KernelTimes::lessons);
        all.put("live", LiveTimes::run);
        all.put("class", Classroom::run);
        all.put("progress", ProgressTimes::run);
        all.put("autopilot", folder -> DeepTimes.autopilot());
        for (String name : names.length == 0 ? List.copyOf(all.keySet()) : List.of(names)) {
            Benchmark benchmark = all.get(name);
            if (benchmark == null) {
                throw new IllegalArgumentException("there is no benchmark " + name + "; there are " + all.keySet());
            }
            System.out.println("\n== " + name);
            benchmark.run(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "bench-"));
        }
    }

    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    static double millisSince(long start) {
        return (System.nanoTime() - start) / 1e6;
    }
}
