package argand.course;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import argand.internal.notebook.NotebookFiles;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** In JupyterLab, no stray key or second tab destroys a lesson's cells or a learner's work, and a cell can be reset. */
@Slow
@Timeout(400)
class LessonCellsIT {
    @TempDir
    static Path folder;

    private static Server server;
    private static WebBrowser browser;

    @BeforeAll
    static void start() throws Exception {
        browser = WebBrowser.chromium();
        server = Server.lab(folder);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
            server.close();
        }
    }

    @Test
    void noStrayKeyTakesALessonsCell() {
        try (Learner learner = Learner.in(browser, server, "01-complex-arithmetic.ipynb")) {
            Object before = learner.cells();
            for (int cell : List.of(0, learner.cellWith("Lesson01.check"))) {
                learner.clickMarginOf(cell);
                learner.keys("d", "d", "x", "m", "r", "y", "1", "Shift+M", "Shift+ArrowDown", "x", "Shift+M");
                learner.clickMarginOf(cell);
                learner.keys("Enter", "Control+Shift+Minus", "Escape");
            }
            learner.page().getByLabel("Cell type").selectOption("raw");
            assertThat(learner.page().getByLabel("Cell type")).hasValue("code");
            assertThat(learner.page()
                            .getByText("This cell is part of the lesson")
                            .last())
                    .isVisible();
            learner.photograph("protected");
            assertThat(learner.cells()).isEqualTo(before);

            learner.keys("Escape");
            learner.clickMarginOf(1);
            learner.keys("c", "v", "m", "y", "Shift+M");
            assertThat(learner.cellCount()).isEqualTo(((List<?>) before).size() + 1);
            learner.keys("d", "d");
            assertThat(learner.cells()).isEqualTo(before);

            new LabPage(learner.page()).command("argand:unlock");
            learner.keys("d", "d");
            assertThat(learner.cellCount()).isEqualTo(((List<?>) before).size() - 1);
        }
    }

    @Test
    void aResetCanBeUndoneAfterAReload() {
        try (Learner learner = Learner.in(browser, server, "04-julia-sets.ipynb")) {
            int exercise = learner.cellWith("Lesson04.check");
            String start = learner.sourceOf(exercise);
            Locator button = learner.cell(exercise).locator(".argand-reset");
            assertThat(learner.page().locator(".argand-reset")).hasCount(0);
            learner.write(exercise, "// größer als 2");
            assertThat(button).hasText("Reset this cell");
            learner.photograph("reset");
            button.click();
            assertThat(learner.sourceOf(exercise)).isEqualTo(start);
            learner.save();
            learner.page().reload();
            button.waitFor();
            assertThat(button).hasText("Undo the reset");
            button.press("Enter");
            assertThat(learner.sourceOf(exercise)).isEqualTo("// größer als 2");
        }
    }

    @Test
    void aNameFromASpoiltCellLeadsToItsReset() {
        try (Learner learner = Learner.in(browser, server, "00-start-here.ipynb")) {
            int spoilt = learner.cellWith("Picture picture");
            learner.clickMarginOf(1);
            learner.runThrough(1);
            learner.page()
                    .evaluate(
                            "cell => window.jupyterapp.shell.currentWidget.content.widgets[cell].model.sharedModel.setSource('// oops')",
                            spoilt);
            learner.save();
            int user = learner.cellWith("picture.save");
            learner.clickMarginOf(user);
            learner.runThrough(user);
            assertThat(learner.cell(user)).containsText("press Reset this cell");
            learner.photograph("spoilt");
        }
    }

    @Test
    void whatIsTypedAtAQuestionOrOnProseIsNoCommand() {
        try (Learner learner = Learner.in(browser, server, "02-pixels-to-points.ipynb")) {
            learner.clickMarginOf(0);
            learner.keys("b");
            learner.write(1, "int mine = 1;");
            List<?> before = learner.cells();
            Locator asked =
                    learner.page().locator(".jp-Cell:has(.argand-form input)").first();
            for (String typed : List.of("x = 2.5", "z = 7")) {
                asked.click(new Locator.ClickOptions().setPosition(40, 12));
                learner.page().keyboard().type(typed);
                assertThat(asked.locator("input")).hasValue(typed);
                asked.locator("input").clear();
                learner.clickMarginOf(0);
            }
            asked.locator("p").first().dblclick(new Locator.DblclickOptions().setPosition(20, 8));
            assertThat(asked.locator("input")).isVisible();
            learner.cell(0).locator("p").first().dblclick(new Locator.DblclickOptions().setPosition(20, 8));
            learner.page().keyboard().type("xzzz");
            assertThat(learner.cells()).isEqualTo(before);
        }
    }

    @Test
    void theProjectsTemplateCanBeDeletedOrEditedByADoubleClick() {
        try (Learner learner = Learner.in(browser, server, "your-project.ipynb")) {
            learner.clickMarginOf(learner.cellWith("# My title"));
            learner.keys("d", "d");
            assertThat(learner.cellWith("# My title")).isNegative();
            int text = learner.cellWith("Double-click this one");
            learner.cell(text).locator("p").last().dblclick(new Locator.DblclickOptions().setPosition(20, 8));
            assertThat(learner.cell(text).locator(".cm-content")).isFocused();
            learner.page().keyboard().type("Texxt");
            assertThat(learner.sourceOf(text)).contains("Texxt");
        }
    }

    @Test
    void aSecondTabIsWarnedAndWhatItOverwritesIsKept() throws IOException {
        String lesson = "03-sets-as-predicates.ipynb";
        try (Learner first = Learner.in(browser, server, lesson)) {
            Learner second = new Learner(first.page()
                    .waitForPopup(() -> first.page()
                            .evaluate(
                                    "url => { open(url, '', 'noopener'); }",
                                    server.address() + "/lab/workspaces/second/tree/" + lesson)));
            second.page().getByText("open in another tab").waitFor();
            second.photograph("second-tab");
            first.write(first.cellWith("Lesson03.check"), "// the first tab's answer");
            first.save();
            second.write(1, "// the second tab's");
            second.keys("ControlOrMeta+s");
            second.page().locator(".jp-Dialog button:has-text('Overwrite')").click();
            second.page().getByText("The other version of this lesson is kept").waitFor();
            assertThat(NotebookFiles.in(folder.resolve("earlier")).get(0))
                    .content(UTF_8)
                    .contains("the first tab's answer");
            second.page().close();
        }
    }

    @Test
    void anUntouchedLessonClosesQuietlyAndItsKernelEnds() {
        try (Learner learner = Learner.in(browser, server, "06-colouring.ipynb")) {
            List<String> errors = new ArrayList<>();
            learner.page().onPageError(errors::add);
            learner.page()
                    .onConsoleMessage(message -> errors.add(message.type().equals("error") ? message.text() : ""));
            assertThat(new LabPage(learner.page()).eval("1")).isEqualTo("1");
            learner.page()
                    .locator("#jp-main-dock-panel .lm-mod-current .lm-TabBar-tabCloseIcon")
                    .click();
            learner.page().waitForCondition(() -> learner.kernels().isEmpty());
            assertThat(String.join("", errors)).isEmpty();
        }
    }

    @Test
    void aMonkeyDestroysNothing(@TempDir Path own) throws Exception {
        int seed = Integer.getInteger("argand.seed", 1);
        String lesson = "01-complex-arithmetic.ipynb";
        Run.of(Course.JAVA, "-jar", Course.JAR.toString(), "lessons", own.toString())
                .orFail();
        Notebook worked = Notebook.read(own.resolve(lesson));
        worked.codeCells().stream()
                .filter(cell -> Notebook.hasTag(cell, "exercise"))
                .forEach(cell -> cell.addProperty("source", worked.solved(cell)));
        worked.write(own.resolve(lesson));
        List<String> typedIn = new ArrayList<>();
        List<?> before;
        try (Server today = Server.lab(own);
                Learner monkey = Learner.in(browser, today, lesson)) {
            before = monkey.cells();
            Random random = new Random(seed);
            for (int step = 0; step < 400; step++) {
                int roll = random.nextInt(100);
                if (roll < 20) {
                    monkey.keys("Shift+Enter");
                } else if (roll < 28) {
                    monkey.page()
                            .mouse()
                            .click(
                                    330 + random.nextInt(800),
                                    110 + random.nextInt(600),
                                    new Mouse.ClickOptions().setClickCount(1 + random.nextInt(2)));
                } else {
                    Object editing = monkey.page()
                            .evaluate(
                                    "document.activeElement.closest('.jp-Editor') ? window.jupyterapp.shell.currentWidget.content.activeCell.model.id : ''");
                    if (!editing.equals("") && random.nextBoolean()) {
                        monkey.keys("Escape");
                    } else {
                        typedIn.add(editing.toString());
                        monkey.keys(
                                random.nextInt(8) == 0
                                        ? "Shift+" + (char) ('A' + random.nextInt(26))
                                        : "" + (char) ('a' + random.nextInt(26)));
                    }
                }
            }
            monkey.photograph("monkey-" + seed);
            monkey.save();
        }
        // Before any start, which would bring a missing cell back.
        List<String> after = Notebook.read(own.resolve(lesson)).cells().stream()
                .map(cell -> cell.get("id").getAsString() + " "
                        + cell.get("cell_type").getAsString() + " " + Notebook.source(cell))
                .toList();
        List<String> untouched = before.stream()
                .map(String::valueOf)
                .filter(cell -> !typedIn.contains(cell.split(" ", 2)[0]))
                .toList();
        assertThat(untouched).hasSizeGreaterThan(before.size() / 2);
        assertThat(after).containsAll(untouched);
        assertThat(after.stream().map(cell -> cell.split(" ", 2)[0]))
                .containsAll(before.stream()
                        .map(cell -> String.valueOf(cell).split(" ", 2)[0])
                        .toList());
        try (Server tomorrow = Server.lab(own);
                Learner learner = Learner.in(browser, tomorrow, lesson)) {
            assertThat(learner.cells().stream().map(String::valueOf)).containsAll(untouched);
        }
    }

    @Test
    void shiftEnterLandsOnEachQuestionWithItsChoicesInSight() {
        for (String lesson : List.of("05-mandelbrot-set.ipynb", "10-why-that-shape.ipynb")) {
            try (Learner learner = Learner.in(browser, server, lesson)) {
                learner.clickMarginOf(0);
                int seen = 0;
                for (int last = learner.cellCount() - 1; learner.selected() < last; ) {
                    learner.runThrough(learner.selected());
                    Locator choices = learner.cell(learner.selected()).locator(".argand-choices, .argand-form input");
                    if (choices.count() > 0) {
                        learner.awaitStill();
                        assertThat(learner.sees(choices.first()))
                                .as(lesson + " " + learner.selected())
                                .isTrue();
                        seen++;
                    }
                }
                assertThat(seen).isPositive();
            }
        }
    }
}
