package argand.course;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import argand.Complex;
import argand.Postcard;
import argand.View;
import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Going down a lesson with Shift+Enter, on a small and slow laptop. */
@Timeout(300)
@Slow
class ReadingIT {
    /** The least WCAG contrast of any bold text in an element, with every background behind it blended in. */
    private static final String LEAST_CONTRAST = """
            root => {
              const rgba = css => { const [r, g, b, a = 1] = css.match(/[\\d.]+/g).map(Number); return [r, g, b, a]; };
              const behind = node => {
                const [r, g, b, a] = rgba(getComputedStyle(node).backgroundColor);
                const under = a < 1 && node.parentElement ? behind(node.parentElement) : [255, 255, 255];
                return [r, g, b].map((part, i) => a * part + (1 - a) * under[i]);
              };
              const light = color => color.slice(0, 3).map(part => part / 255)
                .map(part => part <= 0.03928 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4)
                .reduce((sum, part, i) => sum + part * [0.2126, 0.7152, 0.0722][i], 0.05);
              const ratios = [...root.querySelectorAll("pre, pre *")].map(node => light(rgba(getComputedStyle(node).color)) / light(behind(node)));
              return Math.min(...ratios.map(ratio => Math.max(ratio, 1 / ratio))) + 1e-9;
            }""";

    private static Path folder;
    private static Server server;
    private static WebBrowser browser;

    @BeforeAll
    static void start(@TempDir Path temporary) throws Exception {
        folder = temporary;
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

    private static String addressOf(String file) {
        return server.address() + "/lab/workspaces/" + UUID.randomUUID() + "/tree/" + file;
    }

    private static Learner open(String lesson) throws IOException {
        Path original = Course.lessons().stream()
                .filter(file -> file.getFileName().toString().startsWith(lesson))
                .findFirst()
                .orElseThrow();
        return Learner.at(browser, addressOf(original.getFileName().toString()));
    }

    private static Learner openCode(String... cells) throws IOException {
        String name = UUID.randomUUID() + ".ipynb";
        Notebook.ofCode(cells).write(folder.resolve(name));
        return Learner.at(browser, addressOf(name));
    }

    @Test
    void theKernelForgetsCellsThatAreDeletedOrEmptied() throws IOException {
        try (Learner learner =
                openCode("int one() { return 1; }", "int two() { return 2; }", "", "one()", "two()", "")) {
            learner.clickMarginOf(0);
            learner.runThrough(4);
            learner.clickMarginOf(0);
            List.of("d", "d", "z").forEach(learner.page().keyboard()::press);
            learner.clickMarginOf(1);
            List.of("Enter", "ControlOrMeta+a", "Delete").forEach(learner.page().keyboard()::press);
            learner.runThrough(4);
            assertThat(learner.cell(3)
                            .locator(".jp-OutputArea-output")
                            .innerText()
                            .strip())
                    .isEqualTo("1");
            assertThat(learner.cell(4).innerText()).contains("two() has gone");
            learner.clickMarginOf(0);
            List.of("d", "d").forEach(learner.page().keyboard()::press);
            learner.runThrough(2);
            assertThat(learner.cell(2).innerText()).contains("one() has gone", "a cell that you deleted");
            learner.photograph("gone");
        }
    }

    @Test
    void lessonOnesGuessesStayInSightAndSurviveShiftEnter() throws IOException {
        guessesStayInSight("01");
    }

    @ParameterizedTest
    @ValueSource(strings = {"02", "03"})
    void guessesStayInSight(String lesson) throws IOException {
        try (Learner learner = open(lesson)) {
            learner.clickMarginOf(0);
            int guesses = 0;
            for (int cell = 0; cell < learner.cellCount(); cell++) {
                if (learner.sourceOf(cell).contains("Live.guess(")) {
                    guess(learner, cell, lesson + "-guess-" + ++guesses);
                }
            }
            assertThat(guesses).isPositive();
        }
    }

    private static void guess(Learner learner, int cell, String name) {
        learner.runThrough(cell);
        Locator picture = learner.picture(cell);
        Locator question = learner.cell(cell - 1).locator(".jp-RenderedMarkdown > :last-child");
        learner.awaitStill();
        learner.photograph(name);
        assertThat(List.of(question, picture.locator("canvas"), picture.locator(".argand-toolbar")))
                .allMatch(learner::sees);
        Object number = learner.runNumbers();
        learner.clickIn(cell, 0.3, 0.3);
        learner.press(cell, "Reveal");
        learner.photograph(name + "-revealed");
        assertThat(learner.sees(picture.locator("canvas"))).isTrue();
        learner.shiftEnter();
        assertThat(learner.selected()).isEqualTo(cell + 1);
        assertThat(learner.runNumbers()).isEqualTo(number);
        assertThat(picture).containsText("You guessed");
    }

    @Test
    void aFoldedCellShowsThatItHasRunAndAHintStaysAHint() throws IOException {
        try (Learner learner = open("03")) {
            Locator brackets = learner.cell(2).locator(".jp-InputPlaceholder .jp-Placeholder-prompt");
            String sign = "node => getComputedStyle(node, '::before').content";
            assertThat(brackets.evaluate(sign)).isEqualTo("\"[ ]:\"");
            learner.clickMarginOf(0);
            learner.runThrough(2);
            assertThat(brackets.evaluate(sign)).isEqualTo("\"[2]:\"");
            learner.photograph("folded");

            Locator hint = learner.cell(learner.cellWith("<summary>Hint"));
            hint.locator("summary").dblclick();
            hint.locator("summary").press("Enter");
            assertThat(hint.locator("details p").first()).isVisible();
            learner.clickMarginOf(0);
            learner.keys("Enter");
            learner.photograph("editing-text");
            assertThat(learner.cell(0).locator(".jp-InputArea-editor").evaluate(sign.replace("before", "after")))
                    .asString()
                    .contains("Shift+Enter");
        }
    }

    @Test
    void cellsThatAreRunBeforeTheKernelIsUpWaitForItUnlessTheyAreStopped() throws IOException {
        String name = UUID.randomUUID() + ".ipynb";
        Notebook.ofCode("while (true) {}", "int first = 6;", "first * 7", "").write(folder.resolve(name));
        Page page = browser.newPage(1);
        // The kernel does not start until the test lets it.
        List<Runnable> held = new ArrayList<>();
        page.route("**/api/sessions*", route -> {
            if (route.request().method().equals("POST")) {
                held.add(route::resume);
            } else {
                route.resume();
            }
        });
        page.navigate(addressOf(name) + "?token=" + Server.TOKEN);
        try (Learner learner = new Learner(page)) {
            learner.cell(0).locator(".cm-content").click();
            learner.shiftEnter();
            assertThat(learner.cell(0).locator(".jp-InputPrompt")).hasText("[*]:");
            page.locator("[data-command='notebook:interrupt-kernel']").click();
            learner.awaitIdle();
            learner.cell(1).locator(".cm-content").click();
            learner.shiftEnter();
            learner.shiftEnter();
            page.waitForCondition(() -> !held.isEmpty());
            held.forEach(Runnable::run);
            learner.awaitIdle();
            assertThat(learner.runNumbers()).isEqualTo(List.of(0, 1, 2, 0));
            assertThat(learner.cell(2).locator(".jp-OutputArea-output")).hasText("42");
        }
    }

    @Test
    void runAllStopsAtAnErrorThatCanBeReadInBothThemes() throws IOException {
        String[] cells = Stream.concat(
                        Stream.of("double half = 1 / 2;", "int width = 4;\nwidht * 2"),
                        Stream.generate(() -> "width++").limit(30))
                .toArray(String[]::new);
        try (Learner learner = openCode(cells)) {
            learner.menu("Run", "Run All Cells");
            Locator error = learner.cell(1).locator("[data-mime-type$=stderr]");
            error.waitFor();
            learner.awaitIdle();
            assertThat(learner.runNumbers().stream().filter(number -> !number.equals(0)))
                    .hasSize(2);
            learner.page().waitForCondition(() -> learner.selected() == 1 && learner.sees(error));
            assertThat(error.locator("pre")).hasCSS("word-break", "normal");
            try {
                for (String theme : List.of("Dark", "Light")) {
                    learner.page()
                            .evaluate(
                                    "theme => window.jupyterapp.commands.execute('apputils:change-theme', { theme })",
                                    "JupyterLab " + theme);
                    learner.page().waitForFunction("theme => document.body.dataset.jpThemeName.endsWith(theme)", theme);
                    learner.page().waitForFunction("() => !document.querySelector('#jupyterlab-splash')");
                    learner.photograph("error-" + theme);
                    for (Locator report : List.of(error, learner.cell(0).locator(".argand-note"))) {
                        assertThat((Double) report.evaluate(LEAST_CONTRAST))
                                .as(theme)
                                .isGreaterThanOrEqualTo(4.5);
                    }
                }
            } finally {
                Files.deleteIfExists(
                        folder.resolve(".settings/@jupyterlab/apputils-extension/themes.jupyterlab-settings"));
            }
        }
    }

    @Test
    void theLogbooksLinkSelectsTheExercise() throws IOException {
        try (Learner learner = openCode("argand.exercise.Logbook.read()", "")) {
            learner.clickMarginOf(0);
            learner.runThrough(0);
            learner.cell(0).locator("a:has(span[title*=' Drag '])").click();
            learner.page().locator("h1:has-text('Pan and zoom')").waitFor();
            learner.page()
                    .waitForCondition(() -> learner.sourceOf(learner.selected()).contains("checkDrag"));
            learner.awaitStill();
            learner.photograph("linked-exercise");
            assertThat(learner.sees(learner.cell(learner.selected()))).isTrue();
            assertThat(learner.sees(learner.cell(learner.selected() - 1))).isTrue();
            learner.shiftEnter();
        }
    }

    @Test
    void aPostcardInJupyterLabSaysHowToSeeIt() {
        Postcard.of(View.of(Complex.ZERO, 4)).save(folder.resolve("card.html"));
        try (Page page = browser.newPage(1)) {
            page.navigate(addressOf("card.html") + "?token=" + Server.TOKEN);
            FrameLocator card = page.frameLocator(".jp-HTMLViewer iframe");
            card.locator("#off").waitFor();
            assertThat(card.locator("#off").innerText()).contains("Trust HTML");
            new Learner(page).photograph("postcard");
            page.getByText("Trust HTML").click();
            assertThat(card.locator("#off")).hasCount(0);
            assertThat(card.locator("#note")).not().isEmpty();
            new Learner(page).photograph("postcard-trusted");
        }
    }

    /** anywidget's two seconds are cut to nothing, so that every picture misses them on any machine. */
    @Test
    void livePicturesComeToLifeOnASlowMachineAndOnSlides() throws IOException {
        String live = "Live.slider(\"n\", 1, 9, n -> Picture.paint(View.of(Complex.ZERO, 4).pixels(90, 60), z -> n))";
        try (Learner learner = openCode(LabPage.IMPORTS, live, live, live)) {
            List<String> complaints = new ArrayList<>();
            learner.page().onPageError(complaints::add);
            learner.page().evaluate("""
                    () => {
                      const timeout = AbortSignal.timeout;
                      AbortSignal.timeout = millis => timeout.call(AbortSignal, millis === 2000 ? 0 : millis);
                    }""");
            learner.slowDown(6);
            learner.menu("Run", "Run All Cells");
            learner.page().locator("[data-command='argand:slides']").click();
            Locator slide = learner.page().locator(".argand-slides[data-step]");
            learner.page().waitForCondition(() -> {
                // Code and its picture take turns. A press does nothing until there is a next step.
                if (slide.getAttribute("data-step").matches(".*[024]")) {
                    learner.page().keyboard().press("ArrowRight");
                }
                learner.awaitStill();
                return slide.locator(".argand-ready").first().isVisible();
            });
            learner.page().keyboard().press("Escape");
            for (int cell = 1; cell <= 3; cell++) {
                Locator picture = learner.picture(cell);
                picture.locator("input").fill("7");
                learner.page()
                        .waitForCondition(() ->
                                LabPage.pictureOf(picture.locator("canvas")).rgb(0, 0) == 7);
            }
            assertThat(complaints).anyMatch(text -> text.contains("Failed to initialize model"));
        }
    }
}
