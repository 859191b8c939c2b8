package argand.bench;

import argand.Autopilot;
import argand.Fractal;
import argand.Location;
import argand.View;
import argand.course.Course;
import argand.course.LabPage;
import argand.course.Notebook;
import argand.course.Server;
import argand.course.WebBrowser;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Live pictures as the page sees them: from an input event to the frame that answers it being on the canvas. */
final class LiveTimes {
    /** Events come from inside the page, since driving the mouse from Java would itself take a core. */
    private static final String SWEEP = """
            async () => {
              const root = document.querySelector(".argand-live"), stage = root.querySelector(".argand-stage");
              const box = stage.getBoundingClientRect(), movedAt = new Map(), delays = [];
              const observer = new MutationObserver(() => {
                const moved = movedAt.get(root.querySelector("figcaption").textContent);
                if (moved) delays.push(performance.now() - moved);
              });
              observer.observe(root, { attributeFilter: ["data-frame"] });
              const start = performance.now();
              for (let step = 0; step < 300; step++) {
                const angle = step / 48, x = Math.round(250 + 122 * Math.cos(angle)), y = Math.round(250 - 122 * Math.sin(angle));
                movedAt.set(`(${x}, ${y})`, performance.now());
                stage.dispatchEvent(new PointerEvent("pointermove", { clientX: box.left + x + 0.5, clientY: box.top + y + 0.5 }));
                await new Promise(resolve => setTimeout(resolve, 16));
              }
              observer.disconnect();
              return [1000 * delays.length / (performance.now() - start), delays.sort((a, b) => a - b)[delays.length >> 1]];
            }""";

    private static final String ZOOM = """
            () => new Promise(resolve => {
              const root = document.querySelector(".argand-live"), stage = root.querySelector(".argand-stage");
              const start = performance.now(), times = [];
              const observer = new MutationObserver(() => {
                times.push(performance.now() - start);
                if (root.dataset.quality === "sharp") { observer.disconnect(); resolve([times[0], times.at(-2)]); }
              });
              observer.observe(root, { attributeFilter: ["data-frame"] });
              stage.dispatchEvent(new KeyboardEvent("keydown", { key: "+" }));
            })""";

    private static final String WATCH = """
            async () => {
              let frames = 0;
              const observer = new MutationObserver(() => frames++), start = performance.now();
              observer.observe(document.querySelector(".argand-live"), { attributeFilter: ["data-frame"] });
              await new Promise(resolve => setTimeout(resolve, 15000));
              return [1000 * frames / (performance.now() - start)];
            }""";

    private LiveTimes() {}

    static void run(Path folder) throws Exception {
        try (WebBrowser chromium = WebBrowser.chromium();
                Server server = Server.lab(folder);
                LabPage lab = LabPage.open(chromium.newPage(1), server.address(), folder)) {
            Page page = lab.page();
            lab.show(
                    "View stage = View.of(Complex.ZERO, 3.2).pixels(500, 500);"
                            + "Live.pointer(Complex.I, c -> Fractal.julia(c).draw(stage).caption(stage.pixelOf(c).toString()))");
            List<Double> sweep = numbers(page, SWEEP);
            Benchmarks.print(
                    "Julia 500 × 500: %.1f frames a second (target 15), median %.0f ms from move to frame (target 100)",
                    sweep.get(0), sweep.get(1));

            zoom(lab, "Mandelbrot set", "Fractal.mandelbrot()", "-0.743643887037151, 0.13182590420533");
            String ship = "Fractal.of((z, c) -> Complex.of(Math.abs(z.re()), Math.abs(z.im())).squared().plus(c))";
            zoom(lab, "Burning Ship", ship, "-1.7625, -0.0285");
            zoom(lab, "Burning Ship in parallel", ship + ".parallel()", "-1.7625, -0.0285");

            Notebook lesson = Notebook.read(Course.lessons().get(8));
            lesson.codeCells().stream()
                    .map(cell -> Notebook.hasTag(cell, "exercise") ? lesson.solved(cell) : Notebook.source(cell))
                    .takeWhile(cell -> !cell.contains("20 journeys"))
                    .forEach(lab::eval);
            play(
                    lab,
                    "lesson 8's pilot",
                    "Stream.iterate(firstFrame(seed), f -> nextFrame(f)).map(f -> enlarged(f, 8))");
            dive(lab);
        }
    }

    /** A learner's first dive, in a new kernel. Each click waits for the picture to settle, as they would look at it. */
    static void firstDive(Path folder) throws Exception {
        View end = Autopilot.seeded(1)
                .rate(0.8)
                .locations(Fractal.mandelbrot().home())
                .map(Location::view)
                .filter(view -> view.width() < 1e-30)
                .findFirst()
                .orElseThrow();
        try (WebBrowser chromium = WebBrowser.chromium();
                Server server = Server.lab(folder);
                LabPage lab = LabPage.open(chromium.newPage(1), server.address(), folder)) {
            lab.show("Explorer.of(Fractal.mandelbrot(), View.of(\"" + end.centerRe() + "\", \"" + end.centerIm()
                    + "\", \"3.75\").pixels(800, 600))");
            List<Double> times = Stream.generate(() -> numbers(lab.page(), ZOOM).get(0))
                    .limit(102)
                    .toList();
            Benchmarks.print(
                    "102 doublings to 1e-30, 800 × 600: a fresh frame after median %.0f ms; slowest %.0f ms (target 150), at doubling %d; %d over 150 ms",
                    Benchmarks.median(times),
                    Collections.max(times),
                    times.indexOf(Collections.max(times)) + 1,
                    times.stream().filter(time -> time > 150).count());
        }
    }

    private static void dive(LabPage lab) {
        lab.show("Live.play(seed -> Autopilot.seeded(seed).pictures(Fractal.mandelbrot().home().pixels(640, 360)))");
        lab.press("Play");
        List<Double> rates = new ArrayList<>();
        while (!lab.find(".argand-live").innerText().matches("(?s).*zoom × \\S+e[5-9]\\d.*")) {
            rates.add(numbers(lab.page(), WATCH).get(0));
        }
        Benchmarks.print(
                "Auto-zoom 640 × 360, Autopilot to 1e-50: %.1f frames a second in all, and %.1f in the slowest 15 s (target 25)",
                rates.stream().mapToDouble(rate -> rate).average().orElseThrow(), Collections.min(rates));
    }

    private static void zoom(LabPage lab, String name, String fractal, String center) {
        lab.show("Explorer.of(" + fractal + ", View.of(Complex.of(" + center + "), 3).pixels(800, 600))");
        List<List<Double>> zooms =
                Stream.generate(() -> numbers(lab.page(), ZOOM)).limit(20).toList();
        List<Double> first = zooms.stream().map(times -> times.get(0)).toList();
        Benchmarks.print(
                "%s, 800 × 600, 20 doublings: fresh frame after median %.0f ms, worst %.0f ms at doubling %d (target 150); in full after median %.0f ms",
                name,
                Benchmarks.median(first),
                Collections.max(first),
                first.indexOf(Collections.max(first)) + 1,
                Benchmarks.median(zooms.stream().map(times -> times.get(1)).toList()));
    }

    private static void play(LabPage lab, String name, String journey) {
        lab.show("Live.play(seed -> " + journey + ")");
        lab.press("Play");
        Benchmarks.print(
                "Auto-zoom 640 × 360, %s: %.1f frames a second over the first 15 s (target 25)",
                name, numbers(lab.page(), WATCH).get(0));
    }

    private static List<Double> numbers(Page page, String script) {
        return ((List<?>) page.evaluate(script))
                .stream().map(value -> ((Number) value).doubleValue()).toList();
    }
}
