package argand.bench;

import argand.course.Course;
import argand.course.Learner;
import argand.course.Notebook;
import argand.course.Run;
import argand.course.Server;
import argand.course.WebBrowser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** An evening in JupyterLab: six lessons are worked and closed in turn, and lesson 5 is then continued. */
final class EveningTimes {
    private static final List<String> TITLES = List.of(
            "Complex arithmetic",
            "Pixels to points",
            "Sets as predicates",
            "Julia sets",
            "The Mandelbrot set",
            "Colouring");

    private EveningTimes() {}

    static void run(Path folder) throws Exception {
        // Server.lab then gives the kernel that a learner has.
        System.setProperty("slow", "true");
        Run.of(Course.JAVA, "-jar", Course.JAR.toString(), "lessons", folder.toString())
                .orFail();
        for (Path lesson : Course.lessons().subList(1, 7)) {
            Path file = folder.resolve(lesson.getFileName());
            Notebook worked = Notebook.read(file);
            worked.codeCells().stream()
                    .filter(cell -> Notebook.hasTag(cell, "exercise"))
                    .forEach(cell -> cell.addProperty("source", worked.solved(cell)));
            worked.write(file);
        }
        try (WebBrowser browser = WebBrowser.chromium();
                Server server = Server.lab(folder);
                Learner learner = Learner.in(browser, server, "00-start-here.ipynb")) {
            learner.closeLesson();
            double most = 0;
            for (String title : TITLES) {
                learner.openFromPanel(title);
                learner.clickMarginOf(0);
                learner.runThrough(learner.cellCount() - 2);
                most = Math.max(most, megabytesOf(server));
                learner.closeLesson();
                learner.page().waitForCondition(() -> learner.kernels().isEmpty());
            }
            Benchmarks.print(
                    "Starter, server and kernels: at most %.0f MB at a lesson's end, and %.0f MB after six (target 700)",
                    most, megabytesOf(server));
            timeContinue(learner);
        }
    }

    private static void timeContinue(Learner learner) {
        long start = System.nanoTime();
        learner.openFromPanel("The Mandelbrot set");
        learner.clickMarginOf(0);
        learner.runThrough(learner.cellWith("The opening picture"));
        double firstPicture = Benchmarks.millisSince(start);
        int middle = learner.cellWith("void testCount");
        learner.clickMarginOf(middle);
        // Each is asked of the kernel alone, so that this has none of the page's work in it.
        double cells = ((Number) learner.page().evaluate("""
                async middle => {
                  const { content, sessionContext } = window.jupyterapp.shell.currentWidget;
                  const start = performance.now();
                  for (const { model } of content.widgets.slice(0, middle).filter(({ model }) => model.type === "code").slice(2)) {
                    await sessionContext.session.kernel.requestExecute({ code: model.sharedModel.getSource() }).done;
                  }
                  return performance.now() - start;
                }""", middle)).doubleValue();
        learner.closeLesson();
        learner.page().waitForCondition(() -> learner.kernels().isEmpty());
        start = System.nanoTime();
        learner.pressContinue();
        double continued = Benchmarks.millisSince(start);
        Benchmarks.print(
                "Lesson 5: opening to its first picture %.0f ms, the other cells above 5.4 %.0f ms, Continue %.0f ms; ratio %.2f (target 2 or less)",
                firstPicture, cells, continued, continued / (firstPicture + cells));
    }

    /** Resident memory, as Linux gives it. */
    private static double megabytesOf(Server server) throws IOException {
        long kilobytes = 0;
        for (ProcessHandle process : Stream.concat(
                        Stream.of(server.process().toHandle()), server.process().descendants())
                .toList()) {
            kilobytes += Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmRSS:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        }
        return kilobytes / 1024.0;
    }
}
