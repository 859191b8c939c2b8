package argand.course;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import argand.Palette;
import argand.exercise.Logbook;
import argand.internal.files.Scripts;
import argand.internal.progress.ClassProgress;
import argand.internal.progress.LearnerFolders;
import argand.internal.progress.ProgressPage;
import argand.internal.progress.ProgressText;
import argand.internal.progress.ShippedLessons;
import com.google.gson.JsonObject;
import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Questions, and the page that is handed in, in JupyterLab. */
@Timeout(300)
@Slow
class QuestionsIT {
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

    private static Learner open(String file) {
        return Learner.at(browser, server.address() + "/lab/workspaces/" + UUID.randomUUID() + "/tree/" + file);
    }

    /** A notebook with no kernel. */
    private static Learner openText(List<String> texts) throws IOException {
        Notebook notebook = Notebook.ofCode(texts.toArray(String[]::new));
        for (JsonObject cell : notebook.cells()) {
            cell.addProperty("cell_type", "markdown");
            List.of("outputs", "execution_count").forEach(cell::remove);
        }
        String name = UUID.randomUUID() + ".ipynb";
        notebook.write(folder.resolve(name));
        Learner learner = open(name);
        new LabPage(learner.page()).awaitKernel();
        learner.page().evaluate("async () => { await window.jupyterapp.serviceManager.sessions.shutdownAll(); }");
        return learner;
    }

    @Test
    void numbersAreReadAsPeopleTypeThem() {
        Map<String, List<String>> spellings = Map.of(
                "0.5",
                        List.of(
                                "1/2",
                                " .5 ",
                                "0,5",
                                "(0,5)",
                                "½",
                                "50%",
                                "5e-1",
                                "5×10⁻¹",
                                "5 x 10^(-1)",
                                "1 / 2",
                                "x = 0.5",
                                "(0.5)",
                                "０．５"),
                "−7 + 11i",
                        List.of(
                                "−7 + 11i",
                                "-7+11j",
                                "11i - 7",
                                "–7+i11",
                                "-7 + 11*I",
                                "(-7, 11)",
                                "-7; 11",
                                "(-14+22i)/2",
                                "z = -7+11i."),
                "3 − 4i", List.of("3-4i", "3 + -4i", "3 + (-4)i"),
                "−0.75i", List.of("-3i/4", "-3/4i", "-(3/4)i", "0 - .75 i"),
                "−1.5", List.of("-1 1/2", "-1½", "-3/2", "-1,5"),
                "2000", List.of("2,000", "2 000", "2e3", "2000.", "+2000", "2000°"),
                "i", List.of("i", "+j", "1i"),
                "unread",
                        List.of(
                                "",
                                "ten",
                                "1/0",
                                "2+3",
                                "(2-3i)(-1+4i)",
                                "i*i",
                                "3 4",
                                "1e999",
                                "-",
                                "2^5",
                                "1..2",
                                "1/2/3",
                                "<b>1</b>",
                                "3i4",
                                "%",
                                "9".repeat(500)));
        try (Page page = browser.newPage(1)) {
            String reader = "typed => { " + Scripts.joined("questions/numbers.js")
                    + "; const [value] = readingsOf(typed, true); return value ? numberText(value) : 'unread'; }";
            spellings.forEach((read, all) -> all.forEach(
                    typed -> assertThat(page.evaluate(reader, typed)).as(typed).isEqualTo(read)));
            String same = "() => { " + Scripts.joined("questions/numbers.js")
                    + "; return [[0.333, 1/3], [0.0156, 1/64], [0.3, 1/3], [0.334, 1/3], [0.504, 0.5], [1230, 1234], [1e-20, 0]].map(([a, b]) => isSameNumber(a, b)); }";
            assertThat(page.evaluate(same)).isEqualTo(List.of(true, true, false, false, false, false, false));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.414|1,414|1.414 true",
                "3968|3,968|3968 true",
                "0.28|(0,28)|0.28 true",
                "0.28|(0, 28)|28i false",
                "3 + 4i|(3,4)|3 + 4i true",
                "2|1,414|1414 false"
            })
    void anAmbiguousCommaIsReadInTheLearnersFavour(String key, String typed, String judged) {
        try (Page page = browser.newPage(1)) {
            page.setContent("<details><ul><li><strong>" + key + "</strong> Right!</li></ul></details>");
            String judge = "typed => { " + Scripts.joined("questions/numbers.js", "questions/question.js")
                    + "; const { answer, right } = new Question(document.querySelector('details')).judge(typed);"
                    + " return `${answer} ${right}`; }";
            assertThat(page.evaluate(judge, typed)).isEqualTo(judged);
        }
    }

    @Test
    void theKeysAnswerAndWhatIsSavedIsCounted(@TempDir Path pupils) throws IOException {
        String lesson = "01-complex-arithmetic.ipynb";
        try (Learner learner = open(lesson)) {
            Keyboard keys = learner.page().keyboard();
            int cells = learner.cellCount();
            int choice = learner.cellWith("**Question, from");
            learner.clickMarginOf(choice - 1);
            learner.shiftEnter();
            assertThat(learner.cell(choice).locator("summary")).isHidden();
            keys.press("a");
            assertThat(learner.cell(choice).locator(".argand-reply"))
                    .containsText("Not quite. The two parts are not added");
            assertThat(learner.cell(choice).locator("summary")).isVisible();
            learner.cell(choice).locator("button[value=B]").dblclick();
            assertThat(learner.cell(choice).locator(".argand-reply")).containsText("Right!");
            learner.shiftEnter();

            int number = learner.cellWith("(2 - 3i)(-1 + 4i)");
            Locator reply = learner.cell(number).locator(".argand-reply");
            learner.clickMarginOf(number - 1);
            learner.shiftEnter();
            keys.type("1x1");
            keys.press("Enter");
            assertThat(reply).containsText("has not counted");
            keys.press("ControlOrMeta+a");
            keys.type("11j-14");
            keys.press("Shift+Enter");
            assertThat(reply).containsText("Not −14 + 11i. Look at the term");
            assertThat(learner.sees(reply)).isTrue();
            assertThat(learner.selected()).isEqualTo(number);
            learner.shiftEnter();
            assertThat(learner.cellCount()).isEqualTo(cells);
            new LabPage(learner.page()).command("docmanager:save");
        }
        Path home = Files.createDirectory(pupils.resolve("one"));
        Files.copy(folder.resolve(lesson), home.resolve(lesson));
        assertThat(Logbook.read(home).toString())
                .contains("1 · Complex arithmetic: 1 of 4 questions right, 0 at the first try");
        ClassProgress progress =
                ClassProgress.read(new LearnerFolders(pupils), ShippedLessons.ours(), (name, page) -> {});
        assertThat(ProgressText.csv(progress))
                .contains("\"right in the end: first A, last B\",\"not right: first −14 + 11i, last −14 + 11i\"");
        assertThat(ProgressPage.of(progress, "pages"))
                .contains("<b>1</b> A: To the right", "Work out (2 − 3i)(−1 + 4i) by hand.");
        try (Learner learner = open(lesson)) {
            assertThat(learner.page().locator(".argand-form input")).hasValue("−14 + 11i");
            LabPage lab = new LabPage(learner.page());
            lab.command("argand:forget-answers");
            assertThat(learner.page().locator(".argand-reply:not(:empty)")).hasCount(0);
            lab.command("docmanager:save");
        }
        assertThat(Files.readString(folder.resolve(lesson))).doesNotContain("argand_answers");
    }

    @Test
    void everyAnswerThatALessonNamesGetsItsOwnReplyWithNoKernel() throws IOException {
        List<String> questions = new ArrayList<>();
        for (Path lesson : Course.lessons()) {
            Notebook.read(lesson).cells().stream()
                    .map(Notebook::source)
                    .filter(text -> text.startsWith("**Question"))
                    .forEach(questions::add);
        }
        try (Learner learner = openText(questions)) {
            assertThat(learner.page().locator(".argand-form")).hasCount(questions.size());
            for (int i = 0; i < questions.size(); i++) {
                String fold = questions.get(i).substring(questions.get(i).indexOf("<details>"));
                for (MatchResult reply : Pattern.compile("(?m)^- \\*\\*(.+?)\\*\\* ([\\w ,!]*)")
                        .matcher(fold)
                        .results()
                        .toList()) {
                    for (String key : reply.group(1).replace("Other", "-98765").split(" or ", -1)) {
                        give(learner.cell(i), key.replaceFirst(".* to ", ""));
                        assertThat(learner.cell(i).locator(".argand-reply")).containsText(reply.group(2));
                        assertThat(learner.cell(i).locator(".argand-reply"))
                                .hasAttribute("data-verdict", reply.group(2).startsWith("Right!") ? "right" : "wrong");
                    }
                }
            }
        }
    }

    private static void give(Locator cell, String answer) {
        if (answer.matches("[A-H]")) {
            cell.locator("button[value=" + answer + "]").click();
        } else {
            cell.locator("input").fill(answer);
            cell.locator("input").press("Enter");
        }
    }

    @Test
    void aFaultyQuestionTellsItsAuthorAndOtherFoldsAreLeftAlone() throws IOException {
        String fold = "\n\n<details><summary>Answer</summary>\n\n%s\n\n</details>";
        try (Learner learner = openText(List.of(
                "**Question.** Two?" + fold.formatted("- **2** Yes."),
                "**Question.** Two?" + fold.formatted("- **two** Right!"),
                "**Question.** Which?\n\n- **A** this" + fold.formatted("- **B** Right!"),
                "**Question.** Why?" + fold.formatted("Because."),
                "**Question:** Loose?\n\n- **A.** this\n\n- **B.** that"
                        + fold.formatted("- **B.** Right!\n\n- **Otherwise:** No.")))) {
            assertThat(learner.cell(0)).containsText("None of its replies starts with “Right!”");
            assertThat(learner.cell(1)).containsText("“two” cannot be read as a number");
            assertThat(learner.cell(2)).containsText("“B” is not one of its choices");
            assertThat(learner.cell(3).locator("summary")).isVisible();
            give(learner.cell(4), "A");
            assertThat(learner.cell(4).locator(".argand-reply")).containsText(Pattern.compile("Not quite.\\s+No."));
        }
    }

    @Test
    void theReportIsHandedInAsOnePageThatNeedsNoNetwork() throws IOException {
        Notebook project = Notebook.read(folder.resolve("your-project.ipynb"));
        for (JsonObject cell : project.cells()) {
            String source = Notebook.source(cell);
            if (source.startsWith("## Results")) {
                cell.addProperty(
                        "source",
                        "The rule is $z^2 + c$. ![mine](mine.png) ![gone](gone.png) <img src=x onerror='document.title = 1'>"
                                + " <video src='film.mp4' controls></video> [the data](mine.png), [a lesson](00-start-here.ipynb), <http://localhost:1/lab?token=secret>");
            } else if (source.startsWith("record Result")) {
                cell.addProperty(
                        "source",
                        source.replace("n <= 50", "n <= 54")
                                .replace("Chart.dots", "display(Tables.of(results));\nChart.dots"));
            } else if (source.startsWith("countAt(1")) {
                cell.addProperty(
                        "source",
                        "System.out.println(\"<b>``` $a$\");\nLive.slider(\"n\", 1, 9, n -> Palette.FIRE.picture().caption(\"n is \" + n))");
            }
        }
        project.write(folder.resolve("mine.ipynb"));
        Palette.FIRE.picture().save(folder.resolve("mine.png"));
        Files.writeString(folder.resolve("film.mp4"), "frames");
        Path report = folder.resolve("handed-in.html");
        try (Learner learner = open("mine.ipynb")) {
            learner.clickMarginOf(0);
            learner.runThrough(learner.cellWith("## How far to trust it"));
            int live = learner.cellWith("Live.slider");
            learner.picture(live).locator("input[type=range]").fill("7");
            assertThat(learner.picture(live)).containsText("n is 7");
            learner.handIn(
                            "Ada",
                            "Web page",
                            "“gone.png” could not be fetched",
                            "template's slanted words",
                            "template's own title or example: “My title” and 1 more")
                    .saveAs(report);
        }
        assertThat(report)
                .content()
                .contains("src=\"data:video/mp4;", "download=\"mine.png\"")
                .doesNotContain("127.0.0.1", "localhost", "xsrf", "secret");
        try (Page page = browser.newPage(1)) {
            List<String> requests = new ArrayList<>();
            page.onRequest(request -> requests.add(request.url()));
            page.navigate(report.toUri().toString());
            assertThat(page).hasTitle("My title");
            assertThat(page.locator("math msup")).isVisible();
            assertThat(page.locator("body").innerText())
                    .contains("<b>``` $a$", "n is 7", "n: 7", "0.40", "Figure 1.", "Sources")
                    .doesNotContain(
                            "$z",
                            "Three briefs",
                            "Writing in a notebook",
                            "This is a still",
                            "Answer your question",
                            "…");
            page.screenshot(
                    new Page.ScreenshotOptions().setFullPage(true).setPath(Path.of("target/screens/report.png")));
            assertThat(page.evaluate("() => [...document.images].map(image => image.naturalWidth > 0)"))
                    .isEqualTo(List.of(true, true, true));
            assertThat(requests)
                    .allMatch(url ->
                            url.startsWith("data:") || url.equals(report.toUri().toString()));
        }
    }
}
