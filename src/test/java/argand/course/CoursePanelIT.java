package argand.course;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import argand.exercise.Logbook;
import argand.internal.files.SafeFile;
import com.microsoft.playwright.Locator;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The course panel in JupyterLab, on a folder that was worked under the last release. */
@Timeout(240)
@Slow
class CoursePanelIT {
    private static void assertAgrees(Learner learner, Path folder) throws Exception {
        learner.save();
        List<String> inLogbook = Logbook.read(folder)
                .toString()
                .lines()
                .map(line -> line.strip().replaceFirst("(: (done|tried|not started)).*", "$1"))
                .filter(line -> line.matches("\\d+\\.\\d+ .*: (done|tried|not started)"))
                .toList();
        Locator marks = learner.page().locator(".argand-exercise");
        assertThat(marks).hasCount(inLogbook.size());
        for (int i = 0; i < inLogbook.size(); i++) {
            assertThat(marks.nth(i)).hasAttribute("aria-label", inLogbook.get(i));
        }
        Path csv = folder.resolveSibling("progress.csv");
        Files.deleteIfExists(csv);
        Run.of(new ProcessBuilder(Course.JAVA, "-jar", Course.JAR.toString(), "progress", ".", "--csv", "progress.csv")
                        .directory(folder.resolve("..").toFile()))
                .orFail();
        assertThat(Stream.of(Files.readAllLines(csv).get(1).split(",", -1))
                        .skip(2)
                        .limit(2))
                .containsExactly(countOf(learner, "done"), countOf(learner, "tried"));
    }

    private static String countOf(Learner learner, String state) {
        return String.valueOf(learner.page()
                .locator(".argand-exercise[data-state='" + state + "']")
                .count());
    }

    @Test
    void itFollowsEachVerdictAndAgreesWithTheLogbookAndProgress(@TempDir Path school) throws Exception {
        Path folder = school.resolve("ada");
        try (FileSystem zip = FileSystems.newFileSystem(Path.of("src/test/resources/releases/d3c0d60-worked.zip"));
                Stream<Path> files = Files.list(zip.getPath("/"))) {
            files.forEach(file ->
                    SafeFile.write(folder.resolve(String.valueOf(file.getFileName())), copy -> Files.copy(file, copy)));
        }
        try (WebBrowser browser = WebBrowser.chromium();
                Server server = Server.lab(folder);
                Learner learner = Learner.in(browser, server, "01-complex-arithmetic.ipynb")) {
            learner.runThrough(1);
            Locator mirror = learner.page().locator(".argand-exercise[title*=' Mirror']");
            mirror.click();
            int cell = learner.cellWith("checkMirror");
            learner.page().waitForCondition(() -> learner.selected() == cell);
            learner.write(cell, "Lesson01.checkMirror(z -> z)");
            learner.runThrough(cell);
            assertThat(mirror).hasAttribute("data-state", "tried");
            learner.write(cell, "Lesson01.checkMirror(z -> Complex.of(z.re(), -z.im()))");
            learner.runThrough(cell);
            assertThat(mirror).hasAttribute("data-state", "done");

            int product = learner.cellWith("checkProduct");
            learner.write(product, learner.sourceOf(product).replace("Exercise.todo()", "Complex.of(a"));
            int square = learner.cellWith("checkSquareAgain");
            learner.write(square, "// later\n" + learner.sourceOf(square));
            learner.write(learner.cellWith("checkDivide"), "");
            learner.write(1, "Fractal.mandelbrot().draw(View.of(Complex.ZERO, 4)).save(MyWork.newFile(\"mine.png\"))");
            learner.runThrough(1);
            assertThat(learner.page().locator(".argand-pictures img")).hasAttribute("alt", "mine.png");
            assertAgrees(learner, folder);

            learner.page().locator(".argand-go").focus();
            learner.keys("ArrowDown", "ArrowDown", "ArrowDown", "ArrowDown", "ArrowDown", "ArrowDown", "Enter");
            learner.page().waitForCondition(() -> learner.selected() == cell);
            for (String theme : List.of("Light", "Dark")) {
                learner.page()
                        .evaluate(
                                "async theme => { await window.jupyterapp.commands.execute('apputils:change-theme', { theme }); }",
                                "JupyterLab " + theme);
                learner.page()
                        .waitForFunction(
                                "theme => document.body.dataset.jpThemeName.endsWith(theme) && !document.querySelector('#jupyterlab-splash')",
                                theme);
                learner.photograph("panel-" + theme);
                assertThat(Axe.violationsIn(learner.page(), ".argand-course")).isEmpty();
            }
            learner.page().getByText("My pictures").click();
            assertThat(learner.page().locator(".jp-DirListing-item:has-text('mine.png')"))
                    .isVisible();
        }
    }
}
