package argand.course;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import argand.internal.notebook.NotebookJson;
import argand.launch.install.CleanCopy;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The lessons as slides, in Chromium at 1280 × 720. With -Dargand.slides=FOLDER, every slide is saved there, to be looked at. */
@Timeout(400)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Slow
class SlidesIT {
    private static final List<String> KEYS = List.of("ArrowRight", "Space", "PageDown", "ArrowDown");

    private static final String FAULTS = """
            () => {
              const root = document.querySelector(".argand-slides"), faults = [];
              const within = (box, outer) =>
                box.left >= outer.left - 1 && box.top >= outer.top - 1 && box.right <= outer.right + 1 && box.bottom <= outer.bottom + 1;
              const frameOf = node => (node.closest(".argand-words, .argand-picture") ?? root).getBoundingClientRect();
              const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
              for (let text; (text = texts.nextNode()); ) {
                const parent = text.parentElement, range = document.createRange();
                range.selectNode(text);
                const box = range.getBoundingClientRect();
                if (!text.data.trim() || !box.width) continue;
                const size = parseFloat(getComputedStyle(parent).fontSize);
                if (size < (parent.closest("pre, code") ? 18 : 24) - 0.01) faults.push(`${size} px: ${text.data}`);
                if (!within(box, root.getBoundingClientRect()) || box.right > frameOf(parent).right + 1) faults.push(`cut off: ${text.data}`);
                if (/\\$.+\\$/.test(text.data) && !parent.closest("pre")) faults.push(`not typeset: ${text.data}`);
              }
              for (const box of root.querySelectorAll(".argand-words, .argand-picture")) {
                if (box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth) faults.push(`${box.className} overflows`);
              }
              for (const picture of root.querySelectorAll("img, canvas")) {
                if (!within(picture.getBoundingClientRect(), frameOf(picture))) faults.push("a picture is cut off");
              }
              const area = nodes => [...nodes].map(node => node.getBoundingClientRect()).reduce((sum, box) => sum + box.width * box.height, 0);
              const pictures = area(root.querySelectorAll("img, canvas"));
              if (root.querySelector("img, canvas") && pictures < Math.max(90_000, area(root.querySelectorAll(".argand-words > *")))) {
                faults.push(`the picture is small: ${pictures}`);
              }
              for (const code of root.querySelectorAll(".argand-words pre")) {
                const used = [...code.parentElement.children].reduce((sum, node) => sum + node.offsetHeight, 0);
                const isAlone = !root.querySelector("img, canvas") && used < code.parentElement.clientHeight / 2;
                if (isAlone && parseFloat(getComputedStyle(code).fontSize) < 22) faults.push("small code on a half-empty slide");
              }
              if (root.querySelector("h1").textContent.endsWith("solution") && root.innerText.includes("Where they differ")) faults.push("a solution with a wrong picture");
              if (/Not started|Run this folded cell|import argand/.test(root.innerText)) faults.push("scaffolding shows");
              return faults;
            }""";

    /** What is on the slide: its words, and which pictures. */
    private static final String CONTENT = """
            () => [...document.querySelectorAll(".argand-words > *:not(pre, ul, ol, table), .argand-words :is(pre > *, li, tr), .argand-slides :is(img, canvas)")]
              .map(node => node.src?.slice(-200) ?? node.ariaLabel ?? node.innerHTML)
              .concat([...document.querySelectorAll(".argand-slides .argand-caption")].map(node => node.textContent).filter(text => text.startsWith("It is ")))""";

    private Path folder;
    private WebBrowser chromium;
    private Server server;

    @BeforeAll
    void start(@TempDir Path notebooks) throws Exception {
        folder = notebooks;
        chromium = WebBrowser.chromium();
        server = Server.lab(folder);
    }

    @AfterAll
    void stop() {
        server.close();
        chromium.close();
    }

    /** Without the slow tests, one lesson stands for all. */
    static List<String> lessons() throws IOException {
        String wanted = System.getProperty("argand.lessons", Boolean.getBoolean("slow") ? "\\d\\d" : "05");
        return Course.lessons().stream()
                .map(lesson -> lesson.getFileName().toString())
                .filter(name -> name.substring(0, 2).matches(wanted))
                .toList();
    }

    private LabPage present(String notebook) {
        Page page = chromium.newPage(1);
        page.setViewportSize(1280, 720);
        page.setDefaultTimeout(200_000);
        page.navigate(server.address() + "/lab/workspaces/" + UUID.randomUUID() + "/tree/" + notebook + "?token="
                + Server.TOKEN);
        LabPage lab = new LabPage(page);
        lab.awaitKernel();
        lab.find("[data-command='argand:slides']").click();
        lab.find(".argand-slides[data-running=false]").waitFor();
        return lab;
    }

    private static void press(LabPage lab, String key) {
        String before = lab.find(".argand-slides").getAttribute("data-step");
        lab.page().keyboard().press(key);
        lab.find(".argand-slides:not([data-step='" + before + "'], [data-busy])")
                .waitFor();
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void everySlideFitsIsLegibleAndShowsSomethingNew(String lesson) throws IOException {
        List<String> faults = new ArrayList<>();
        try (LabPage lab = present(lesson)) {
            List<?> before = List.of();
            for (int n = 0; ; n++) {
                String where = "slide " + lab.find(".argand-slides").getAttribute("data-step") + ": ";
                ((List<?>) lab.page().evaluate(FAULTS)).forEach(fault -> faults.add(where + fault));
                if (lab.page().locator(".argand-slides button[name=show]").count() > 0) {
                    // The kernel draws a guess's truth, so that comes a moment after the press.
                    lab.page()
                            .waitForFunction(
                                    "() => /^It is /.test(document.querySelector('.argand-slides .argand-caption').textContent) === (document.querySelector('.argand-slides').dataset.asks === 'false')");
                }
                List<?> content = (List<?>) lab.page().evaluate(CONTENT);
                if (before.containsAll(content)) {
                    faults.add(where + "nothing is new");
                }
                before = content;
                if (System.getProperty("argand.slides") != null) {
                    Path shot = Path.of(
                            System.getProperty("argand.slides"),
                            String.format(Locale.ROOT, "%.2s-%03d.jpg", lesson, n));
                    lab.page().screenshot(new Page.ScreenshotOptions().setPath(shot));
                }
                if (lab.find(".argand-slides").getAttribute("data-last").equals("true")) {
                    break;
                }
                press(lab, KEYS.get(n % KEYS.size()));
            }
            assertThat(faults).isEmpty();
            assertThat(lab.find(".argand-slides h1")).containsText(lastHeadingOf(lesson));
        }
    }

    private static String lastHeadingOf(String lesson) throws IOException {
        return Notebook.read(Course.NOTEBOOKS.resolve(lesson)).cells().stream()
                .filter(cell -> !cell.get("metadata").toString().contains("\"skip\""))
                .map(Notebook::source)
                .filter(source -> source.startsWith("##"))
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .replaceAll("^#+ |(?s)\n.*", "");
    }

    private static void pressUntil(LabPage lab, String text) {
        while (!lab.find(".argand-slides").innerText().contains(text)) {
            press(lab, "PageDown");
        }
    }

    @Test
    void aClickerShowsTheQuestionThenTheTruthThenWhyEvenWithNoSolutions() throws IOException {
        CleanCopy.of(
                        new NotebookJson(
                                "bare.ipynb",
                                NotebookJson.read(Course.lessons().get(1)).json()),
                        false)
                .write(folder.resolve("bare.ipynb"));
        try (LabPage lab = present("bare.ipynb")) {
            Locator slide = lab.find(".argand-slides");
            pressUntil(lab, "by hand");
            assertThat(slide).not().containsText("10 + 11i");
            press(lab, "PageDown");
            assertThat(slide).containsText("Answer: 10 + 11i");
            assertThat(slide).not().containsText("The four terms");
            press(lab, "PageDown");
            assertThat(slide).containsText("The four terms");

            pressUntil(lab, "Why multiplying turns");
            pressUntil(lab, "Click where you think");
            press(lab, "PageDown");
            assertThat(slide).containsText("It is 3.5 + 3i");
            assertThat(slide).not().containsText("Go twice along");
            press(lab, "PageDown");
            assertThat(slide).containsText("Go twice along");
            assertThat(lab.eval("System.getProperty(\"argand.projector\")")).contains("true");

            lab.page().keyboard().press("Escape");
            lab.page().keyboard().press("ControlOrMeta+Shift+c");
            lab.page().keyboard().type("Slides");
            lab.find(
                            ".lm-CommandPalette-itemLabel:text-is('Slides'), .lm-CommandPalette-item[data-command='argand:slides']")
                    .click();
            assertThat(slide).containsText("The formula hides a simple picture");
            assertThat(lab.page().locator(".argand-caption:has-text('It is 3.5')"))
                    .hasCount(0);
            // This picture calls the answer to an exercise that is not done.
            pressUntil(lab, "wz = 0.9 + 3.2i");
        }
    }

    @Test
    void anAnswerWaitsForItsPressAndALivePictureWorksAndGoesBack() throws IOException {
        Notebook lesson = Notebook.ofCode(
                LabPage.IMPORTS + "6 * 7",
                "Live.pointer(Complex.I, c -> Fractal.julia(c).draw(View.of(Complex.ZERO, 4).pixels(200, 200)).caption(\"c = \" + c.rounded(1)))");
        lesson.cells().get(0).add("metadata", JsonParser.parseString("{tags: [opening]}"));
        lesson.cells().get(1).add("metadata", JsonParser.parseString("{tags: [predict]}"));
        JsonObject saves = Notebook.ofCode("Palette.FIRE.picture().save(java.nio.file.Path.of(\"poster.png\"))")
                .cells()
                .get(0);
        saves.addProperty("id", "saves");
        saves.add("outputs", JsonParser.parseString("[{output_type: stream, name: stdout, text: poster.png}]"));
        lesson.json().getAsJsonArray("cells").add(saves);
        lesson.write(folder.resolve("small.ipynb"));
        Path poster = Files.writeString(folder.resolve("poster.png"), "the user's");
        try (LabPage lab = present("small.ipynb")) {
            assertThat(lab.find(".argand-words")).hasText("42");
            press(lab, "PageDown");
            assertThat(lab.find(".argand-words")).containsText("Live.pointer");
            assertThat(lab.page().locator(".argand-slides canvas")).hasCount(0);
            press(lab, "PageDown");
            Locator stage = lab.find(".argand-slides .argand-stage");
            assertThat(stage.boundingBox().height).isGreaterThan(500);
            stage.hover();
            assertThat(lab.find(".argand-slides figcaption")).hasText("c = 0");
            stage.click();
            press(lab, "PageUp");
            lab.page().keyboard().press("Escape");
            assertThat(lab.find(".jp-Cell.jp-mod-active .argand-live")).isVisible();
        }
        assertThat(poster).hasContent("the user's");
    }
}
