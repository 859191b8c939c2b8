package argand.course;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A learner stops, and comes back on another day. */
@Slow
@Timeout(400)
class ContinueIT {
    private static final String ARITHMETIC = "01-complex-arithmetic.ipynb";

    @TempDir
    Path folder;

    /** The address that the start prints. */
    private static Learner arriving(WebBrowser browser, Server server) throws Exception {
        while (!Files.readString(server.log()).contains("?token=")) {
            Thread.sleep(100);
        }
        return Learner.at(browser, Files.readString(server.log()).replaceFirst("(?s).*(http:\\S+)\\?token=.*", "$1"));
    }

    @Test
    void oneClickGoesOnPastABrokenCellWithGuessesAndVerdictsInPlace() throws Exception {
        try (WebBrowser browser = WebBrowser.chromium()) {
            int place;
            int modulus;
            int guess;
            String revealed;
            try (Server today = Server.lab(folder);
                    Learner learner = Learner.in(browser, today, "00-start-here.ipynb")) {
                learner.openFromPanel("Complex arithmetic");
                modulus = learner.cellWith("checkLength");
                guess = learner.cellWith("Live.guess");
                learner.write(
                        modulus, learner.sourceOf(modulus).replace("Exercise.todo()", "Math.hypot(z.re(), z.im())"));
                learner.clickMarginOf(0);
                learner.runThrough(guess);
                learner.clickIn(guess, 0.7, 0.3);
                learner.press(guess, "Reveal");
                revealed = learner.picture(guess).innerText();
                learner.clickMarginOf(modulus);
                learner.runThrough(modulus);
                learner.write(learner.cellWith("checkProduct"), "Lesson01.checkProduct((a, b, c, d) -> oops");
                place = learner.cellWith("checkDivide");
                learner.clickMarginOf(place);
                learner.save();
            }
            try (Server tomorrow = Server.lab(folder);
                    Learner learner = arriving(browser, tomorrow)) {
                learner.page().getByText("Java starts afresh").waitFor();
                assertThat(learner.selected()).isEqualTo(place);
                assertThat(learner.cell(modulus)).containsClass("argand-earlier");
                learner.awaitStill();
                learner.photograph("second-day");
                learner.pressContinue();
                assertThat(learner.cell(modulus)).not().containsClass("argand-earlier");
                assertThat(learner.cell(modulus)).containsText("Right!");
                learner.page()
                        .waitForCondition(
                                () -> learner.picture(guess).innerText().equals(revealed));
                assertThat(learner.page().getByText("needs fixing")).isVisible();
                assertThat(learner.selected()).isEqualTo(place);
                assertThat(learner.sees(learner.cell(place))).isTrue();
                learner.photograph("continued");
                assertThat(new LabPage(learner.page()).eval("distanceFromZero(flag.get(0))"))
                        .isEqualTo("1.0");
                learner.shiftEnter();
                learner.awaitIdle();

                learner.menu("Run", "Run All Above Selected Cell");
                learner.page().waitForCondition(() -> learner.selected() < modulus);
                learner.awaitIdle();
                assertThat(learner.cell(modulus)).containsText("Right!");
            }
        }
    }

    @Test
    void itSavesNoSecondPosterOrFilmAndOnlyTheLessonInFrontGetsAKernel() throws Exception {
        String lesson = "07-pan-and-zoom.ipynb";
        try (WebBrowser browser = WebBrowser.chromium()) {
            try (Server today = Server.lab(folder);
                    Learner learner = Learner.at(browser, today.address() + "/lab/tree/" + ARITHMETIC)) {
                learner.openFromPanel("Julia sets");
                learner.openFromPanel("Pan and zoom");
                learner.clickMarginOf(0);
                learner.runThrough(learner.cellCount() - 2);
                learner.save();
            }
            List<String> saved =
                    List.of(folder.resolve("my-work").toFile().list((parent, name) -> !name.startsWith(".")));
            assertThat(saved).hasSizeGreaterThan(1);
            try (Server tomorrow = Server.lab(folder);
                    Learner learner = arriving(browser, tomorrow)) {
                learner.pressContinue();
                assertThat(learner.page().locator(".lm-TabBar-tab:has-text('04-julia')"))
                        .isVisible();
                assertThat(learner.kernels()).isEqualTo(List.of(lesson));
                assertThat(learner.page().getByText("needs fixing")).isHidden();
                assertThat(folder.resolve("my-work").toFile().list((parent, name) -> !name.startsWith(".")))
                        .containsExactlyInAnyOrderElementsOf(saved);
                learner.page().locator(".lm-TabBar-tab:has-text('04-julia')").click();
                learner.page().waitForCondition(() -> learner.kernels().size() == 2);

                learner.page()
                        .locator(".lm-TabBar-tab:has-text('07-pan') .lm-TabBar-tabCloseIcon")
                        .click();
                learner.page().waitForCondition(() -> learner.kernels().size() == 1);
                learner.pressContinue();
                assertThat(learner.kernels()).hasSize(2);

                assertThat(learner.page().evaluate("""
                        async () => {
                          const panel = window.jupyterapp.shell.currentWidget;
                          const [first, queued] = [panel.context.save(), panel.context.save()];
                          await first;
                          panel.close();
                          return queued.then(() => "saved", String);
                        }""")).isEqualTo("saved");
                learner.page().waitForCondition(() -> learner.kernels().size() == 1);
                assertThat(learner.page().locator(".jp-Dialog")).hasCount(0);
            }
        }
    }
}
