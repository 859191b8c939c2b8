package argand.course;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The command {@code progress}, on a homework as docs/homework.md shows it, typed, run and saved in JupyterLab. */
@Slow
@Timeout(300)
class ClassReportIT {
    private static final String STARTER = "int half(int n) { return n; }";
    private static final String CHECK = "\nhalving.check(n -> half(n))";

    private static Run progress(Path folder, String... options) throws IOException {
        List<String> words = new ArrayList<>(
                List.of(Course.JAVA, "-Dfile.encoding=UTF-8", "-jar", Course.JAR.toString(), "progress", "class"));
        words.addAll(List.of(options));
        return Run.of(new ProcessBuilder(words).directory(folder.toFile()));
    }

    @Test
    void theSameSlipIsOneRowAndUntouchedWorkIsNotStuck(@TempDir Path folder) throws Exception {
        List<String> answers = List.of(
                STARTER,
                "int half(int n) { return n / 2 }",
                "int half(int number) { int result = number / 2 return result; }",
                "int half(int n) { return m / 2; }",
                "int half(int count) { return cuont / 2; }",
                "int half(int n) { return n * 0.5; }",
                "int half(int n) { int[] a = {1}; return (int) Math.floor(a[n]); }",
                "int half(int x) { int[] halves = new int[2]; return halves[x]; }",
                "int half(int n) { return n / 2; }");
        Notebook homework = Notebook.ofCode(
                "import argand.exercise.*;",
                "var halving = Problem.of(List.of(2, 6, 9), n -> n / 2);",
                STARTER + CHECK,
                "");
        homework.write(Files.createDirectories(folder.resolve("class/unopened")).resolve("homework.ipynb"));
        homework.write(folder.resolve("handed-out.ipynb"));
        try (WebBrowser browser = WebBrowser.chromium();
                Server server = Server.lab(Files.createDirectory(folder.resolve("lab")))) {
            Path working = homework.write(folder.resolve("lab/homework.ipynb"));
            try (Learner learner = Learner.at(
                    browser, server.address() + "/lab/workspaces/" + UUID.randomUUID() + "/tree/homework.ipynb")) {
                learner.clickMarginOf(0);
                learner.runThrough(1);
                for (int i = 0; i < answers.size(); i++) {
                    learner.cell(2).locator(".cm-content").click();
                    learner.page().keyboard().press("ControlOrMeta+a");
                    learner.page().keyboard().insertText(answers.get(i) + CHECK);
                    learner.runThrough(2);
                    new LabPage(learner.page()).command("docmanager:save");
                    Files.copy(
                            working,
                            Files.createDirectories(folder.resolve("class/p" + i))
                                    .resolve("homework.ipynb"));
                }
            }
            assertThat(progress(folder).orFail()).contains("7 stuck at halving.check");
            // With no unrun copy, nothing shows which code was handed out.
            Files.delete(folder.resolve("class/unopened/homework.ipynb"));
            assertThat(progress(folder).orFail()).contains("8 stuck at halving.check");
            assertThat(progress(folder, "--homework", "handed-out.ipynb").orFail())
                    .contains("7 stuck at halving.check");
            Page page = browser.newPage(1);
            page.navigate(folder.resolve("progress.html").toUri().toString());
            page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screens/progress.png")));
            assertThat(page.locator("li").allInnerTexts())
                    .satisfiesExactlyInAnyOrder(
                            row -> assertThat(row).isEqualTo("2 An error: A semicolon is missing.\np1, p2"),
                            row -> assertThat(row).isEqualTo("2 An error: Java does not know the name ….\np3, p4"),
                            row -> assertThat(row)
                                    .startsWith("1 An error: This is a double, but half must return an int"),
                            row -> assertThat(row)
                                    .startsWith("2 Your code threw ArrayIndexOutOfBoundsException")
                                    .doesNotContain("halves", "floor"));
        }
        Run both = progress(folder, "--page", "x.html", "--csv", "./x.html");
        assertThat(both.output()).contains("cannot both be");
        assertThat(folder.resolve("x.html")).doesNotExist();
    }
}
