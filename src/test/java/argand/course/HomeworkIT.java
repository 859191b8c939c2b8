package argand.course;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import argand.Palette;
import com.google.gson.JsonObject;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A homework that a model wrote from the manual alone, with a teacher's answers in it: printed, shown, handed in and answered. */
@Slow
@Timeout(300)
class HomeworkIT {
    private static final Path HOMEWORK = Path.of("src/test/resources/homework");
    private static final String PICTURE = "images/pascal wall.png";
    private static final String IMAGES_SHOW =
            "() => [...document.querySelectorAll('main img, article img')].map(image => image.naturalWidth > 0)";

    private static Path root;
    private static Path lab;
    private static Notebook worked;
    private static Server server;
    private static WebBrowser browser;

    @BeforeAll
    static void start(@TempDir Path temporary) throws Exception {
        root = temporary;
        browser = WebBrowser.chromium();
        worked = Notebook.read(HOMEWORK.resolve("homework.ipynb"))
                .execute(root.resolve("run"), Course.installLightKernel(root.resolve("kernel")));
        lab = withHomework(root.resolve("class/ada/Argand"));
        server = Server.lab(lab);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
            server.close();
        }
    }

    private static Path withHomework(Path folder) throws IOException {
        Files.createDirectories(folder.resolve("images"));
        Files.copy(HOMEWORK.resolve(PICTURE), folder.resolve(PICTURE));
        worked.write(folder.resolve("homework.ipynb"));
        return folder;
    }

    private static String argand(String... words) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of(Course.JAVA, "-jar", Course.JAR.toString()), Stream.of(words))
                                .toList())
                .directory(root.toFile());
        builder.environment().put("ARGAND_HOME", String.valueOf(Course.ENVIRONMENT.getParent()));
        return Run.of(builder).orFail();
    }

    private static Page opened(String file) {
        Page page = browser.newPage(1);
        page.navigate(root.resolve(file).toUri().toString());
        page.evaluate("async () => { await window.MathJax?.startup?.promise; }");
        page.screenshot(new Page.ScreenshotOptions()
                .setFullPage(true)
                .setPath(Path.of("target/screens", file.replace('/', '-') + ".png")));
        return page;
    }

    @Test
    void theSheetHasAllThatIsAskedButNoAnswer() throws IOException {
        Path mine = withHomework(root.resolve("paper"));
        argand("lessons", "paper");
        Path first = mine.resolve("01-complex-arithmetic.ipynb");
        Notebook lesson = Notebook.read(first);
        JsonObject added = worked.cells().stream()
                .filter(cell -> Notebook.source(cell).contains("Question 5"))
                .findFirst()
                .orElseThrow();
        lesson.json().getAsJsonArray("cells").add(added);
        lesson.write(first);
        assertThat(argand("paper", "paper")).doesNotContain("WARNING", "missing");
        try (Page sheet = opened("paper/paper/homework.html")) {
            assertThat(sheet.locator(".task")).hasCount(9);
            assertThat(sheet.evaluate(IMAGES_SHOW)).isEqualTo(List.of(true, true, true));
            assertThat(sheet.innerText("main"))
                    .contains(
                            "counts how often each remainder",
                            "Leave out remainders",
                            "tuck shop",
                            "How many different bars",
                            "Copy and complete",
                            "Figure 2: rows",
                            "Y12 Homework 7",
                            "Part C",
                            "How did you find it?")
                    .doesNotContain(
                            "next[0]",
                            "getOrDefault",
                            "bitCount",
                            "Do the two ends",
                            "You may use a calculator",
                            "\\",
                            "Run every cell");
        }
        assertThat(mine.resolve("paper/homework-key.html")).content().contains("getOrDefault");
        assertThat(mine.resolve("paper/01-complex-arithmetic.html")).content().contains("How many different bars");
    }

    @Test
    void theSiteHasItsPicturesAndPrintsItsExplanations() throws IOException {
        withHomework(root.resolve("web"));
        argand("site", "web");
        try (Page page = opened("web/site/homework.html")) {
            assertThat(page.evaluate(IMAGES_SHOW)).isEqualTo(List.of(true, true, true));
            assertThat(page.innerText("article")).contains("Click your choice.").doesNotContain("press its letter");
        }
        try (Page page = opened("web/site/04-julia-sets.html")) {
            page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
            page.evaluate(
                    "() => addEventListener('beforeprint', () => window.printed = [...document.querySelectorAll('article details[open] > summary')].map(title => title.textContent))");
            page.pdf(new Page.PdfOptions().setPath(Path.of("target/screens/site.pdf")));
            assertThat((List<?>) page.evaluate("printed"))
                    .isNotEmpty()
                    .noneMatch(title -> title.toString().matches(".*(Hint|Solution|Answer).*"));
            assertThat(page.innerText("body")).doesNotContain("Skip to content", "Click your choice", "Solution");
        }
    }

    @Test
    void aSlideAsksBeforeItAnswers() throws IOException {
        worked.write(lab.resolve("slides.ipynb"));
        try (Learner teacher = Learner.in(browser, server, "slides.ipynb")) {
            Page page = teacher.page();
            assertThat(page.locator(".argand-form")).hasCount(5);
            new LabPage(page).command("argand:slides");
            List<String> slides = new ArrayList<>();
            int pictures = 0;
            while (true) {
                page.locator(".argand-slides[data-step]:not([data-busy])").waitFor();
                String step = page.getAttribute(".argand-slides", "data-step");
                slides.add(page.innerText(".argand-slides"));
                assertThat(
                                page.evaluate(
                                        "() => [...document.querySelectorAll('.argand-slides .argand-text')].every(text => text.getBoundingClientRect().bottom <= innerHeight)"))
                        .as("slide %s fits", step)
                        .isEqualTo(true);
                pictures = Math.max(
                        pictures,
                        page.locator(".argand-slides img[src^='data:'][alt='image.png']")
                                .count());
                page.screenshot(new Page.ScreenshotOptions()
                        .setPath(Path.of("target/screens/homework-slide-%02d.png".formatted(slides.size()))));
                if (page.getAttribute(".argand-slides", "data-last").equals("true")) {
                    break;
                }
                page.keyboard().press("ArrowRight");
                page.locator(".argand-slides:not([data-step='" + step + "'])").waitFor();
            }
            assertThat(pictures).isEqualTo(1);
            assertThat(slides)
                    .filteredOn(slide -> slide.contains("turns one row into the next"))
                    .isNotEmpty()
                    .noneMatch(slide -> slide.contains("next[0]"));
            assertThat(slides)
                    .anyMatch(slide -> slide.contains("next[0]"))
                    .noneMatch(slide -> slide.contains("bitCount"));
            assertThat(slides)
                    .filteredOn(slide -> slide.contains("How many different bars"))
                    .anyMatch(slide -> !slide.contains("63"))
                    .anyMatch(slide -> slide.contains("Answer: 63"));
        }
    }

    @Test
    void aWorkedLessonShowsItsStartingCodeFirst() {
        try (Learner teacher = Learner.in(browser, server, "01-complex-arithmetic.ipynb")) {
            int exercise = teacher.cellWith("Lesson01.checkProduct");
            teacher.write(
                    exercise,
                    teacher.sourceOf(exercise).replace("Exercise.todo()", "Complex.of(a * c - b * d, a * d + b * c)"));
            Page page = teacher.page();
            new LabPage(page).command("argand:slides");
            page.locator(".argand-slides[data-running=false]:not([data-busy])").waitFor();
            String before = "";
            while (!page.innerText(".argand-slides").contains("a * c - b * d")) {
                before = page.innerText(".argand-slides");
                String step = page.getAttribute(".argand-slides", "data-step");
                page.keyboard().press("ArrowRight");
                page.locator(".argand-slides:not([data-step='" + step + "'], [data-busy])")
                        .waitFor();
            }
            assertThat(before).contains("Exercise.todo()").doesNotContain("Right!");
        }
    }

    @Test
    void workGoesInAndAWordComesBack() throws IOException {
        Palette.FIRE.picture().save(lab.resolve("my-work/fire.png"));
        try (Learner ben = Learner.in(
                browser,
                server,
                Files.copy(lab.resolve("homework.ipynb"), lab.resolve("bens.ipynb"))
                        .getFileName()
                        .toString())) {
            int shade = ben.cellWith("String shade(");
            ben.write(shade, "String shade(int[] row) { return \"<img src=x>\"; }\nshading.check(row -> shade(row))");
            ben.write(ben.cellWith("Here are rows"), "My own words.");
            int figure = ben.cellWith("Picture.ofPixels");
            ben.write(figure, "argand.live.Live.slider(\"n\", 1, 9, n -> Palette.FIRE.picture().alt(\"at \" + n))");
            ben.clickMarginOf(0);
            ben.runThrough(figure);
            ben.settle(figure, () -> ben.picture(figure).locator("input").fill("7"));
            assertThat(ben.picture(figure).locator("canvas")).hasAttribute("aria-label", "at 7");
            ben.cell(ben.cellWith("Question 4")).locator("button[value=A]").click();
            Download handedIn = ben.handIn("Ben O'Neil", "Notebook");
            assertThat(handedIn.suggestedFilename()).isEqualTo("Ben O'Neil - bens.ipynb");
            handedIn.saveAs(root.resolve("class/renamed by the school's system.ipynb"));
        }
        Files.delete(lab.resolve("bens.ipynb"));
        Path otherAda = withHomework(root.resolve("other class/ada"));
        Path downloads = Files.createDirectory(root.resolve("downloads"));
        byte[] answers = Files.readAllBytes(lab.resolve("homework.ipynb"));
        String comment = "Good. Why is a<b * c * d, in $List<int>$?\n\nTry é.";
        assertThat(argand("progress", "class")).contains("2 learners");
        try (Page page = opened("progress.html")) {
            assertThat(page.innerText("main"))
                    .contains("Exercise 2: shading (mod 2)", "A: d = 3/2")
                    .doesNotContain("\\", "$");
            page.locator("tr:has-text('Ben') td a:text('◐')").click();
            assertThat(page.locator(":target")).containsText("your code gave \"<img src=x>\"");
            page.getByText("renamed by the school").click();
            assertThat(page.innerText("main")).contains("My own words.").doesNotContain("fire.png");
            assertThat(page.locator("img[alt='at 7']")).hasCount(1);
            page.goBack();
            page.locator("th a:text('ada')").click();
            assertThat(page.evaluate(IMAGES_SHOW)).isEqualTo(List.of(true, true));
            page.locator("[id='bricks.check'] textarea").fill(comment);
            Download saved = page.waitForDownload(() -> page.click("button"));
            saved.saveAs(downloads.resolve(saved.suggestedFilename()));
            page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screens/learner-page.png")));
            assertThat(Axe.violationsOn(page)).isEmpty();
        }
        assertThat(argand("progress", "other class", "--comments", "downloads", "--page", "other.html"))
                .contains("Did not deliver");
        assertThat(otherAda).isDirectoryNotContaining("glob:**comments*");
        assertThat(argand("progress", "class", "--comments", "downloads")).containsOnlyOnce("Delivered");
        assertThat(argand("progress", "class", "--comments", "downloads")).doesNotContain("Delivered");
        assertThat(lab.resolve("homework.ipynb")).hasBinaryContent(answers);
        try (Learner ada = Learner.in(browser, server, "homework.ipynb")) {
            int exercise = ada.cellWith("int[] nextRow(");
            ada.clickMarginOf(exercise);
            assertThat(ada.cell(exercise).locator(".argand-comment").innerText())
                    .isEqualTo("From your teacher: " + comment);
            assertThat(ada.page().locator(".argand-comment")).hasCount(1);
            ada.photograph("comment");
        }
    }

    @Test
    void theCoursePanelShowsWhereACommentIs() throws IOException {
        Path file = Files.writeString(
                lab.resolve("comments-by-hand.txt"), "== 1.2 (Lesson01.checkProduct) ==\r\nMind the sign.\r\n");
        try (Learner ada = Learner.in(browser, server, "00-start-here.ipynb")) {
            ada.page().locator(".argand-commented").click();
            assertThat(ada.page().locator(".argand-comment")).hasText("From your teacher: Mind the sign.");
            ada.photograph("comment-in-panel");
        }
        Files.delete(file);
    }

    @Test
    void anOldResultIsMarkedOnAnotherDay() throws IOException {
        Notebook.ofCode(
                        "int twice(int n) { return 2 * n; }",
                        "int more(int n) { return twice(n) + 1; }",
                        "more(20)",
                        "6 * 7",
                        "8 * 9",
                        "")
                .write(lab.resolve("old.ipynb"));
        try (Learner learner = Learner.in(browser, server, "old.ipynb")) {
            learner.clickMarginOf(0);
            learner.runThrough(4);
            learner.write(0, "int twice(int n) { return 3 * n; }");
            learner.runThrough(0);
            learner.write(3, "6 * 8");
            learner.write(4, "8 * 10");
            learner.runThrough(4);
            learner.save();
        }
        try (Learner learner = Learner.in(browser, server, "old.ipynb")) {
            learner.handIn("Ada", "Web page", "Edited since it last ran: “6 * 8”.", "code that it uses: “more(20)”.")
                    .saveAs(root.resolve("old.html"));
        }
        try (Page page = opened("old.html")) {
            assertThat(page.innerText("main").replaceAll("\\s+", " "))
                    .contains(
                            "more(20) This cell last ran before a change to the code that it uses. 41",
                            "6 * 8 This code was edited after it last ran. 42",
                            "8 * 10 80");
        }
    }
}
