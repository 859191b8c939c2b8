package argand.launch;

import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Axe;
import argand.course.Course;
import argand.course.Notebook;
import argand.course.Run;
import argand.course.Slow;
import argand.course.WebBrowser;
import argand.internal.files.SafeFile;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.Media;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Slow
@Timeout(900)
class SiteIT {
    private static final String NO_FORMULA_IS_CUT_IN_SILENCE = """
            () => [...document.querySelectorAll("article mjx-container > :first-child")]
              .every(formula => formula.getBoundingClientRect().right <= innerWidth || formula.closest(".argand-scrolls"))""";

    @Test
    void theSiteHasEveryLessonWithPicturesFormulasAndWorkingLinks(@TempDir Path folder) throws IOException {
        Notebook.ofCode("6 * 7").write(folder.resolve("homework 1.ipynb"));
        Files.copy(Course.FOR_TEACHERS.resolve("projects.ipynb"), folder.resolve("index.ipynb"));
        ProcessBuilder builder =
                new ProcessBuilder(Course.JAVA, "-jar", Course.JAR.toString(), "site", folder.toString());
        builder.environment().put("ARGAND_HOME", String.valueOf(Course.ENVIRONMENT.getParent()));
        builder.environment().put("GITHUB_REPOSITORY", "a-school/argand");
        assertThat(Run.of(builder).orFail()).doesNotContain("WARNING").contains("Added your homework 1.ipynb.");

        Path site = folder.resolve("site");
        assertThat(site.resolve("index.html"))
                .content()
                .contains("homework 1", "Model answers", "api/index.html", "Your project")
                .doesNotContain("My title");
        assertThat(site.resolve("api/View.html")).content().contains("panPixels", "how many pixels to the right");
        for (Path lesson : Course.lessons()) {
            String name = lesson.getFileName().toString().replace(".ipynb", ".html");
            String html = Files.readString(site.resolve(name));
            assertThat(Files.readString(site.resolve("index.html"))).contains("href=\"" + name + "\"");
            assertThat(html)
                    .contains("<img src=\"data:image/")
                    .doesNotContain("Run the cell to bring")
                    .doesNotContainPattern("src=\"(https?:)?//");
            Pattern.compile("(?:href|src)=\"(?!data:|https?:|#)([^\"#?]+)")
                    .matcher(html)
                    .results()
                    .forEach(link -> assertThat(site.resolve(link.group(1)))
                            .as("a link in %s", name)
                            .exists());
        }
        try (WebBrowser chromium = WebBrowser.chromium()) {
            Page page = chromium.newPage(1);
            page.navigate(site.resolve("index.html").toUri().toString());
            page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screens/site.png")));
            assertThat(page.getByText("Try it on Binder").getAttribute("href"))
                    .startsWith("https://mybinder.org/v2/gh/a-school/argand/HEAD?");
            assertThat(page.locator(
                                    "a[href='https://github.com/a-school/argand/releases/latest/download/argand-all.jar']")
                            .boundingBox()
                            .y)
                    .isLessThan(500);
            page.navigate(site.resolve("04-julia-sets.html").toUri().toString());
            page.locator("mjx-container").first().waitFor();
            assertThat(page.evaluate("() => [...document.images].every(image => image.naturalWidth > 0 && image.alt)"))
                    .isEqualTo(true);
            assertThat(page.locator(".cell_input pre")
                            .evaluateAll("code => [...new Set(code.map(pre => getComputedStyle(pre).fontSize))]"))
                    .as("the sizes of code, folded or not")
                    .isEqualTo(List.of("13px"));
            page.locator(".argand-choices button[value=B]").first().click();
            assertThat(page.locator(".argand-reply").first().innerText().replaceAll("\\s+", " "))
                    .startsWith("Not quite. What happens to 1.5");
            page.locator("article a:has-text('The Mandelbrot set')").click();
            page.waitForURL("**/05-mandelbrot-set.html");
            List<String> violations = new ArrayList<>();
            try (Stream<Path> files = Files.walk(site)) {
                for (Path file :
                        files.filter(file -> file.toString().endsWith(".html")).toList()) {
                    page.navigate(file.toUri().toString());
                    page.evaluate("async () => { await window.MathJax?.startup?.promise; }");
                    page.evaluate("() => document.querySelectorAll('details').forEach(fold => fold.open = true)");
                    // A fold fades in, and its colours are pale until it has.
                    page.evaluate("() => document.getAnimations().forEach(animation => animation.finish())");
                    Axe.violationsOn(page).forEach(found -> violations.add(file.getFileName() + ": " + found));
                    if (file.getFileName().toString().matches("(0[056]|View|index).*")) {
                        page.setViewportSize(390, 800);
                        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
                        page.reload();
                        Axe.violationsOn(page)
                                .forEach(found -> violations.add(file.getFileName() + ", dark and narrow: " + found));
                        page.setViewportSize(1300, 1000);
                        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
                    }
                }
            }
            assertThat(violations).isEmpty();

            page.setViewportSize(390, 800);
            for (Path lesson : Course.lessons()) {
                page.navigate(site.resolve(lesson.getFileName().toString().replace(".ipynb", ".html"))
                        .toUri()
                        .toString());
                if (lesson.getFileName().toString().matches("0[1-8].*")) {
                    assertThat(page.locator("article img").first().boundingBox().y)
                            .as("the first picture of %s", lesson)
                            .isLessThan(700);
                }
                page.evaluate("async () => { await window.MathJax?.startup?.promise; }");
                page.waitForFunction(NO_FORMULA_IS_CUT_IN_SILENCE);
                page.evaluate("() => dispatchEvent(new Event('resize'))");
                assertThat(page.locator(".argand-scrolls:not(:has(table, pre)) figure")
                                .count())
                        .as("pictures that are said to go on, in %s", lesson)
                        .isZero();
                page.screenshot(new Page.ScreenshotOptions()
                        .setPath(Path.of("target/screens/phone-" + lesson.getFileName() + ".png")));
            }
        }
    }

    private static String run(Path folder, String... words) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Stream.of(
                        Stream.of(Course.JAVA, "-jar", Course.JAR.toString()),
                        Stream.of(words),
                        Stream.of(folder.toString()))
                .flatMap(part -> part)
                .toList());
        builder.environment().put("ARGAND_HOME", String.valueOf(Course.ENVIRONMENT.getParent()));
        return Run.of(builder).orFail();
    }

    @Test
    void itPublishesOnlyWhatWasMeant(@TempDir Path folder) throws IOException {
        run(folder, "lessons", "--no-solutions");
        Path secret = Notebook.ofCode("\"marks of 7b\"").write(folder.resolve("class7b.ipynb"));
        Files.copy(Course.FOR_TEACHERS.resolve("own-exercises.ipynb"), folder.resolve("homework.ipynb"));
        Notebook worked = Notebook.read(Course.lessons().get(5));
        worked.codeCells().stream()
                .filter(cell -> Notebook.hasTag(cell, "exercise"))
                .forEach(cell -> cell.addProperty("source", "// worked\n" + worked.solved(cell)));
        worked.write(folder.resolve(Course.lessons().get(5).getFileName()));
        run(folder, "site");
        Path site = folder.resolve("site");
        assertThat(site.resolve("class7b.html")).exists();
        assertThat(site.resolve("homework.html"))
                .content()
                .contains("cubing", "blocksAcross")
                .doesNotContain("startsAs", "somePoints", "Solution");
        assertThat(site.resolve("05-mandelbrot-set.html"))
                .content()
                .contains("myCount")
                .doesNotContain("// worked");

        Files.delete(secret);
        Path own = Files.writeString(site.resolve("contact.html"), "the teacher's own page");
        Path logo = SafeFile.write(site.resolve("_images/logo.png"), "the teacher's own picture");
        assertThat(run(folder, "site")).doesNotContain("Kept");
        assertThat(logo).exists();
        assertThat(site.resolve("class7b.html")).doesNotExist();
        assertThat(site.resolve("searchindex.js")).content().doesNotContain("class7b");
        assertThat(own).exists();
    }

    @Test
    void everyLessonHasASheetAndAKeyThatFitThePaper(@TempDir Path folder) throws IOException {
        assertThat(run(folder, "paper")).doesNotContain("WARNING");
        Path paper = folder.resolve("paper");
        try (WebBrowser chromium = WebBrowser.chromium()) {
            Page page = chromium.newPage(1);
            // Inside its margins, A4 is 672 pixels wide, and Letter is 935 high.
            page.setViewportSize(672, 935);
            page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
            for (String name : Stream.concat(
                            Course.lessons().stream()
                                    .map(file -> file.getFileName().toString().replace(".ipynb", "")),
                            Stream.of("test"))
                    .toList()) {
                List<Integer> tasks = new ArrayList<>();
                for (String ending : List.of("-key.html", ".html")) {
                    page.navigate(paper.resolve(name + ending).toUri().toString());
                    page.evaluate("async () => { await window.MathJax?.startup?.promise; }");
                    tasks.add(page.locator(".task").count());
                    assertThat(page.innerText("main"))
                            .as(name + ending)
                            .doesNotContain(
                                    "\\(", "$", "Right!", "Exercise.todo", "**", "next cell", "the cell", "arrow keys");
                    assertThat(
                                    page.evaluate(
                                            "() => document.documentElement.scrollWidth <= 672 && [...document.querySelectorAll('.task')].every(task => task.offsetHeight < 935)"))
                            .as(name + ending)
                            .isEqualTo(true);
                }
                assertThat(page.innerText("main")).doesNotContain("If they say", "931.5", "10 + 11i");
                assertThat(tasks.get(0)).isPositive().isEqualTo(tasks.get(1));
            }
        }
        assertThat(paper.resolve("04-julia-sets-key.html")).content().contains("931.5");
    }
}
