package argand.course;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** In JupyterLab, a lesson's cells outlive a stray key, and can be reset. */
@Timeout(240)
class LessonCellsIT {
    private static Server server;
    private static WebBrowser browser;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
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

    private static Learner open(String file) {
        Learner learner =
                Learner.at(browser, server.address() + "/lab/workspaces/" + UUID.randomUUID() + "/tree/" + file);
        new LabPage(learner.page()).awaitKernel();
        return learner;
    }

    private static Object cellsOf(Learner learner) {
        return learner.page()
                .evaluate(
                        "[...window.jupyterapp.shell.currentWidget.content.model.cells].map(cell => cell.id + cell.type + cell.sharedModel.getSource())");
    }

    private static void press(Learner learner, String... keys) {
        List.of(keys).forEach(learner.page().keyboard()::press);
    }

    @Test
    void noStrayKeyTakesALessonsCell() {
        try (Learner learner = open("01-complex-arithmetic.ipynb")) {
            Object before = cellsOf(learner);
            for (int cell : List.of(0, learner.cellWith("Lesson01.check"))) {
                learner.clickMarginOf(cell);
                press(learner, "d", "d", "x", "m", "r", "y", "1", "Shift+M", "Shift+ArrowDown", "x", "Shift+M");
                learner.clickMarginOf(cell);
                press(learner, "Enter", "Control+Shift+Minus", "Escape");
            }
            learner.page().getByLabel("Cell type").selectOption("raw");
            assertThat(learner.page().getByLabel("Cell type")).hasValue("code");
            assertThat(learner.page()
                            .getByText("This cell is part of the lesson")
                            .last())
                    .isVisible();
            learner.photograph("protected");
            assertThat(cellsOf(learner)).isEqualTo(before);

            press(learner, "Escape");
            learner.clickMarginOf(1);
            press(learner, "c", "v", "m", "y", "Shift+M");
            assertThat(learner.cellCount()).isEqualTo(((List<?>) before).size() + 1);
            press(learner, "d", "d");
            assertThat(cellsOf(learner)).isEqualTo(before);

            new LabPage(learner.page()).command("argand:unlock");
            press(learner, "d", "d");
            assertThat(learner.cellCount()).isEqualTo(((List<?>) before).size() - 1);
        }
    }

    @Test
    void theProjectsTemplateCanBeDeleted() {
        try (Learner learner = open("your-project.ipynb")) {
            learner.clickMarginOf(learner.cellWith("# My title"));
            press(learner, "d", "d");
            assertThat(learner.cellWith("# My title")).isNegative();
        }
    }

    @Test
    void aResetCanBeUndoneAfterAReload() {
        try (Learner learner = open("04-julia-sets.ipynb")) {
            int exercise = learner.cellWith("Lesson04.check");
            String start = learner.sourceOf(exercise);
            Locator button = learner.cell(exercise).locator(".argand-reset");
            assertThat(learner.page().locator(".argand-reset")).hasCount(0);
            learner.clickMarginOf(exercise);
            press(learner, "Enter", "ControlOrMeta+a");
            learner.page().keyboard().insertText("// größer als 2");
            assertThat(button).hasText("Reset this cell");
            learner.photograph("reset");
            button.click();
            assertThat(learner.sourceOf(exercise)).isEqualTo(start);
            new LabPage(learner.page()).command("docmanager:save");
            learner.page().waitForFunction("!window.jupyterapp.shell.currentWidget.context.model.dirty");
            learner.page().reload();
            button.waitFor();
            assertThat(button).hasText("Undo the reset");
            button.press("Enter");
            assertThat(learner.sourceOf(exercise)).isEqualTo("// größer als 2");
        }
    }

    @Test
    void aNameFromASpoiltCellLeadsToItsReset() {
        try (Learner learner = open("00-start-here.ipynb")) {
            int spoilt = learner.cellWith("Fractal byHand");
            learner.clickMarginOf(1);
            learner.runThrough(1);
            learner.page()
                    .evaluate(
                            "cell => window.jupyterapp.shell.currentWidget.content.widgets[cell].model.sharedModel.setSource('// oops')",
                            spoilt);
            new LabPage(learner.page()).command("docmanager:save");
            learner.page().waitForFunction("!window.jupyterapp.shell.currentWidget.context.model.dirty");
            learner.clickMarginOf(spoilt + 1);
            learner.runThrough(spoilt + 1);
            assertThat(learner.cell(spoilt + 1)).containsText("press Reset this cell");
            learner.photograph("spoilt");
        }
    }
}
