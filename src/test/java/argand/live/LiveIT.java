package argand.live;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import argand.Complex;
import argand.Fractal;
import argand.Picture;
import argand.View;
import argand.course.Course;
import argand.course.LabPage;
import argand.course.Run;
import argand.course.Server;
import argand.course.Slow;
import argand.course.WebBrowser;
import com.google.gson.Gson;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Live pictures in real JupyterLab, on the real kernel. */
@Timeout(240)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LiveIT {
    private static final View SQUARE = View.of(Complex.ZERO, 4).pixels(400, 400);
    private static final String DECLARE = "View square = " + SQUARE.toJava() + ";";
    private static final String JULIA =
            "Live.pointer(Complex.I, p -> Fractal.julia(p.rounded(1)).draw(square).caption(\"c = \" + p.rounded(1)))";
    private static final String EXPLORER =
            "var explorer = Explorer.of(Fractal.mandelbrot().limit(100), square); explorer";

    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private Path folder;
    private WebBrowser chromium;
    private Server server;
    private LabPage lab;
    private Page page;

    @BeforeAll
    void start(@TempDir Path notebooks) throws Exception {
        PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
        folder = notebooks;
        chromium = WebBrowser.chromium();
        opened.push(chromium);
        server = Server.lab(folder);
        opened.push(server);
        page = chromium.newPage(1);
        lab = LabPage.open(page, server.address(), folder);
        lab.eval(DECLARE);
    }

    @AfterAll
    void stop() throws Exception {
        for (AutoCloseable resource : opened) {
            resource.close();
        }
    }

    private static Picture julia(double re, double im) {
        return Fractal.julia(Complex.of(re, im)).draw(SQUARE);
    }

    private void assertExplorerAt(double re, double im, double width) {
        assertThat(Complex.parse(lab.eval("explorer.view().center()"))
                        .minus(Complex.of(re, im))
                        .abs())
                .isLessThan(width / 300);
        assertThat(Double.parseDouble(lab.eval("explorer.view().width()"))).isCloseTo(width, within(width / 300));
    }

    @Test
    void aJuliaSetFollowsThePointerAndTheKeys() {
        lab.show(JULIA);
        assertThat(lab.canvas(0)).isEqualTo(julia(0, 1));
        assertThat(lab.find(".argand-still")).isHidden();
        assertThat(lab.find(".argand-hint")).containsText("arrow keys");
        lab.settle(() -> lab.moveTo(120, 180));
        assertThat(lab.find(".argand-live figcaption")).hasText("c = -0.8 + 0.2i");
        assertThat(lab.canvas(0)).isEqualTo(julia(-0.8, 0.2));
        lab.clickAt(120, 180);
        IntStream.range(0, 5).forEach(i -> page.keyboard().press("ArrowRight"));
        assertThat(lab.find(".argand-live figcaption")).hasText("c = -0.6 + 0.2i");
    }

    @Test
    void theWidgetHidesItsOwnStillWithNoHelpFromJupyterLabsClasses() {
        lab.show(JULIA);
        lab.find(".argand-still").evaluate("""
                still => {
                  still.querySelector("style").remove();
                  const other = still.cloneNode(true);
                  other.dataset.still = "of-a-dead-widget";
                  still.after(other);
                }""");
        assertThat(page.locator(".argand-still").first()).isHidden();
        assertThat(page.locator(".argand-still").last()).isVisible();
        lab.find(".argand-live").evaluate("picture => picture.remove()");
        assertThat(page.locator(".argand-still").first()).isVisible();
    }

    @Test
    void slidersChoicesAndButtonsReachTheLambda() {
        lab.show("""
                Live.of(c -> {
                    int rgb = Rgb.of(c.slider("red", 0, 255, 10), c.choice("<i>green</i>", List.of(20, 200)), c.button("blue") ? 99 : 0);
                    return Picture.paint(square, z -> rgb).caption("<b>" + Rgb.hex(rgb));
                })""");
        assertThat(lab.canvas(0).rgb(5, 5)).isEqualTo(0x0A1400);
        lab.settle(() -> lab.find(".argand-live input").fill("255"));
        lab.settle(() -> page.getByLabel("<i>green</i>").selectOption("200"));
        lab.settle(() -> lab.press("blue"));
        assertThat(lab.canvas(0).rgb(5, 5)).isEqualTo(0xFFC863);
        assertThat(lab.find(".argand-live figcaption")).hasText("<b>#ffc863");
    }

    @Test
    void clicksAndHandlesBecomePoints() {
        lab.show(
                "Live.clicks(all -> Diagram.of(square).points(all).caption(all.stream().map(z -> z.rounded(1)).toList().toString()))");
        lab.clickAt(300, 100);
        lab.clickAt(100, 200);
        assertThat(lab.find(".argand-live figcaption")).hasText("[1 + i, -1]");
        lab.press("Back");
        assertThat(lab.find(".argand-live figcaption")).hasText("[1 + i]");

        lab.show("Live.of(c -> Diagram.of(square).caption(\"a = \" + c.handle(\"a\", Complex.ONE).rounded(1)))");
        lab.moveTo(300, 200);
        page.mouse().down();
        lab.moveTo(150, 350);
        page.mouse().up();
        assertThat(lab.find(".argand-live figcaption")).hasText("a = -0.5 - 1.5i");
    }

    @Test
    void aGuessIsPlacedByMouseOrKeysAndThenRevealed() {
        lab.show("Live.guess(Diagram.of(square), Complex.of(1, 1), Diagram.of(square))");
        assertThat(lab.find(".argand-hint")).containsText("arrow keys");
        lab.clickAt(100, 100);
        assertThat(lab.find(".argand-caption")).containsText("Your guess is -1 + i.");
        IntStream.range(0, 25).forEach(i -> page.keyboard().press("ArrowRight"));
        page.keyboard().press("Enter");
        assertThat(lab.find(".argand-caption")).containsText("Your guess is i.");
        lab.press("Reveal");
        assertThat(lab.find(".argand-caption")).containsText("1 away. You guessed i, and it is 1 + i.");
    }

    @Test
    @Slow
    void theLogbookLinksToTheNextExerciseInAnUnrunLesson() throws IOException {
        try (Page own = chromium.newPage(1)) {
            LabPage logbook = LabPage.open(own, server.address(), folder);
            logbook.run("argand.exercise.Logbook.read()");
            own.locator("a:has-text('1.1 The product')").click();
            assertThat(own.locator("h1:has-text('Complex arithmetic')")).isVisible();
            assertThat(own.locator(".jp-NotebookPanel:visible .jp-OutputArea img"))
                    .hasCount(1);
            assertThat(own.locator(".jp-NotebookPanel:visible .jp-InputPrompt")
                            .filter(new Locator.FilterOptions().setHasText(Pattern.compile("\\d"))))
                    .hasCount(0);
            // JupyterLab follows a link to a heading only in a notebook that is already open.
            own.locator(".lm-DockPanel-tabBar .lm-TabBar-tab").first().click();
            own.locator(".jp-OutputArea a:has-text('1.1 The product')").click();
            assertThat(own.locator("h3:has-text('1.1 The product')")).isInViewport();
        }
    }

    @Test
    void theExplorerPansZoomsAndGoesBack() {
        lab.show(EXPLORER);
        lab.moveTo(300, 100);
        assertThat(lab.find(".argand-readout"))
                .hasText(Pattern.compile("^pointer (1|0\\.99).* \\+ .*i · zoom × 1 · limit 100$"));
        lab.settle(() -> lab.clickAt(100, 200));
        assertExplorerAt(-1, 0, 2);
        assertThat(lab.find(".argand-readout")).containsText("zoom × 2");
        lab.settle(() -> {
            page.mouse().down();
            lab.moveTo(200, 300);
            page.mouse().up();
        });
        assertExplorerAt(-1.5, 0.5, 2);
        lab.settle(() -> {
            lab.moveTo(300, 300);
            page.mouse().wheel(0, -120);
        });
        assertExplorerAt(-1 - 0.5 / Math.sqrt(2), 0.5 / Math.sqrt(2), Math.sqrt(2));
        lab.settle(() -> lab.press("Back"));
        assertExplorerAt(-1.5, 0.5, 2);
        lab.find(".argand-stage").focus();
        lab.settle(() -> page.keyboard().press("+"));
        lab.settle(() -> page.keyboard().press("ArrowDown"));
        assertExplorerAt(-1.5, 0.4, 1);
        lab.settle(() -> lab.press("Reset"));
        assertExplorerAt(0, 0, 4);
        assertThat(lab.canvas(0)).isEqualTo(Fractal.mandelbrot().limit(100).draw(SQUARE.antialias(2)));
    }

    @Test
    void twoFingersPinch() {
        lab.show(EXPLORER);
        lab.find(".argand-stage").focus();
        BoundingBox box = lab.find(".argand-stage").boundingBox();
        CDPSession touch = page.context().newCDPSession(page);
        lab.settle(() -> {
            for (int reach : new int[] {50, 75, 100, 0}) {
                List<Map<String, Object>> fingers = Stream.of(-1, 1)
                        .filter(side -> reach > 0)
                        .map(side -> Map.<String, Object>of(
                                "x", box.x + 200 + side * reach, "y", box.y + 200, "id", side + 1))
                        .toList();
                String type = reach == 50 ? "touchStart" : reach == 0 ? "touchEnd" : "touchMove";
                touch.send(
                        "Input.dispatchTouchEvent",
                        new Gson()
                                .toJsonTree(Map.of("type", type, "touchPoints", fingers))
                                .getAsJsonObject());
            }
        });
        assertThat(lab.find(".argand-readout")).containsText("zoom × 2 ");
        assertExplorerAt(0, 0, 2);
    }

    @Test
    void jupytersRunKeyStillWorksOnAPictureButItsLetterKeysDoNot() {
        lab.show(EXPLORER);
        lab.settle(() -> lab.clickAt(100, 200));
        page.keyboard().press("b");
        page.keyboard().press("Control+Enter");
        assertThat(lab.find(".argand-readout")).containsText("zoom × 1 ");
        assertThat(page.locator(".jp-Cell")).hasCount(1);
    }

    @Test
    void theWheelLeavesAPassingReaderAlone() {
        lab.show(EXPLORER);
        page.evaluate(
                "() => addEventListener('wheel', event => { window.trapped = event.defaultPrevented; }, { once: true })");
        lab.moveTo(200, 200);
        page.mouse().wheel(0, -120);
        page.waitForFunction("() => window.trapped === false");
        assertExplorerAt(0, 0, 4);
    }

    @Test
    void theOldFrameMovesAtOnce() {
        lab.eval("var gate = new Semaphore(1000);");
        lab.show("""
                Explorer.of(square, view -> {
                    try { gate.acquire(); } catch (InterruptedException e) { Thread.currentThread().interrupt(); }
                    return Picture.paint(view, z -> z.re() < 0 ? 0xFF0000 : 0x0000FF);
                })""");
        lab.eval("gate.drainPermits();");
        lab.moveTo(100, 200);
        page.mouse().down();
        lab.moveTo(200, 200);
        page.mouse().up();
        assertThat(lab.canvas(0).rgb(250, 200))
                .as("before Java has drawn anything")
                .isEqualTo(0xFF0000);
        lab.settle(() -> lab.eval("gate.release(1000);"));
    }

    @Test
    void theCopiedLineAndTheSavedFileAreThePicture() throws IOException {
        lab.show(EXPLORER);
        lab.settle(() -> lab.clickAt(130, 170));
        lab.settle(() -> lab.find("select[aria-label=palette]").selectOption("OCEAN"));
        lab.settle(() -> lab.find("select[aria-label=limit]").selectOption("50"));
        lab.press("Copy as Java");
        String line = (String) page.evaluate("() => navigator.clipboard.readText()");
        assertThat(line).contains("limit(50)", "Palette.OCEAN");
        Download download = page.waitForDownload(() -> lab.press("Save PNG"));
        assertThat(lab.eval(line + ".hashCode()"))
                .isEqualTo(String.valueOf(
                        Picture.of(ImageIO.read(download.path().toFile())).hashCode()));
    }

    @Test
    void theLineCopiedForAnOwnStepRunsAndDrawsTheSame() {
        lab.eval("Fractal cubic = Fractal.of((z, c) -> z.pow(3).plus(c)).parallel();");
        for (String fractal : List.of(
                "cubic", "Fractal.of((z, c) -> z.exp().plus(c)) // mine\n  .until((z, c) -> z.re() > 50).limit(20)")) {
            lab.show("Explorer.of(" + fractal + ", square.pixels(60, 60))");
            lab.settle(() -> lab.clickAt(20, 20));
            lab.press("Copy as Java");
            String line = lab.find(".argand-code").textContent();
            assertThat(lab.eval(line.replace("60))", "60).antialias(2))") + ".hashCode()"))
                    .isEqualTo(String.valueOf(lab.canvas(0).hashCode()));
        }
        lab.show("Explorer made() { Fractal local = cubic; return Explorer.of(local, square); } made()");
        lab.press("Copy as Java");
        assertThat(lab.find(".argand-code")).hasText(SQUARE.toJava());
    }

    @Test
    void theLinkedPairShowsTheOrbitAndTheJuliaSet() {
        lab.show("Explorer.linked()");
        Picture before = lab.canvas(1);
        lab.settle(() -> lab.moveTo(365, 10));
        assertThat(lab.find(".argand-live figcaption")).hasText("The orbit of 0 escapes after 2 iterations");
        assertThat(lab.canvas(1)).isNotEqualTo(before);
    }

    @Test
    void aClickPinsCOnTheWayToTheButtonsAndADoubleClickDives() {
        lab.show("Explorer pair = Explorer.linked(); pair");
        lab.settle(() -> lab.clickAt(240, 80));
        assertThat(lab.find("button:text-is('Unpin c')")).isEnabled();
        lab.awaitSharp();
        Picture pinned = lab.canvas(1);
        lab.moveTo(20, 330);
        lab.press("Copy as Java");
        String code = lab.find(".argand-code").textContent();
        assertThat(lab.eval(code + ".figures().get(1).hashCode()")).isEqualTo(String.valueOf(pinned.hashCode()));
        assertThat(lab.canvas(1)).isEqualTo(pinned);
        lab.settle(() -> lab.press("Unpin c"));
        lab.settle(() -> lab.moveTo(20, 330));
        assertThat(lab.canvas(1)).isNotEqualTo(pinned);
        lab.find(".argand-stage").dblclick();
        page.waitForCondition(() -> lab.eval("pair.view().width()").equals("1.5"));
    }

    @Test
    void anExceptionShowsAsTextAndThePictureRecovers() {
        lab.show(
                "Live.slider(\"n\", 1, 3, n -> { if (n == 2) throw new IllegalStateException(\"<b>two\"); return Picture.paint(square, z -> n); })");
        lab.find(".argand-live input").fill("2");
        assertThat(lab.find(".argand-failure")).hasText("IllegalStateException: <b>two");
        lab.settle(() -> lab.find(".argand-live input").fill("3"));
        assertThat(lab.find(".argand-failure")).isHidden();
        assertThat(lab.canvas(0).rgb(0, 0)).isEqualTo(3);
    }

    @Test
    void aFilmPlaysBesideOtherCellsAndStopsWhenCleared() {
        lab.eval("var drawn = new java.util.concurrent.atomic.AtomicInteger();");
        lab.show(
                "Live.play(seed -> Stream.generate(() -> Picture.ofPixels(50, 50, (x, y) -> (int) seed).caption(\"#\" + drawn.incrementAndGet())))");
        lab.press("Play");
        page.waitForFunction("() => document.querySelector('.argand-live').dataset.frame > 45");
        assertThat(lab.eval("6 * 7")).isEqualTo("42");
        lab.settle(() -> lab.press("Pause"));
        lab.settle(() -> lab.press("New journey"));
        assertThat(lab.find(".argand-readout")).hasText("seed 2 · frame 0");
        assertThat(lab.canvas(0).rgb(0, 0)).isEqualTo(2);
        lab.press("Play");
        assertThat(lab.find(".argand-readout")).not().hasText("seed 2 · frame 0");
        lab.command("notebook:clear-cell-output");
        page.waitForCondition(() -> lab.eval(
                        "Thread.getAllStackTraces().keySet().stream().noneMatch(t -> t.getName().equals(\"argand-live\"))")
                .equals("true"));
    }

    @Test
    void itCallsTodaysBodyOfAMethod() {
        lab.eval("String word() { return \"old\"; }");
        lab.show("Live.pointer(Complex.I, p -> Picture.paint(square, z -> 0).caption(word()))");
        lab.eval("String word() { return Stream.of(\"new\").map(each -> each).findFirst().get(); }");
        lab.settle(() -> lab.moveTo(100, 200));
        assertThat(lab.find(".argand-live figcaption")).hasText("new");
    }

    @Slow
    @Test
    void aLambdaThatNeverReturnsIsEnded() {
        lab.eval(
                "var spins = new java.util.concurrent.atomic.AtomicInteger(); var began = new java.util.concurrent.atomic.AtomicLong();");
        lab.show(
                "Live.pointer(Complex.I, p -> { if (p.re() < -1) { began.set(System.nanoTime()); spins.incrementAndGet(); try { while (true) {} } finally { spins.decrementAndGet(); } }"
                        + " return Picture.paint(square, z -> 0).caption(\"c = \" + p.rounded(1)); })");
        Runnable spin = () -> {
            lab.moveTo(20, 200);
            while (!lab.eval("spins").equals("1")) {
                Thread.onSpinWait();
            }
        };
        Runnable recover = () -> {
            lab.settle(() -> lab.moveTo(300, 200));
            assertThat(lab.find(".argand-live figcaption")).hasText("c = 1");
            assertThat(lab.eval("spins")).isEqualTo("0");
        };
        spin.run();
        recover.run();

        spin.run();
        // The button spares a frame for its first half second.
        page.waitForCondition(
                () -> lab.eval("System.nanoTime() - began.get() > 6e8").equals("true"));
        lab.command("notebook:interrupt-kernel");
        assertThat(lab.find(".argand-failure")).containsText("did not finish");
        recover.run();

        spin.run();
        assertThat(lab.find(".argand-failure")).containsText("did not finish");
        assertThat(lab.eval("spins")).isEqualTo("0");
        recover.run();
    }

    @Test
    @Slow
    void itSurvivesAReloadWhileACellRuns() throws IOException {
        Page busy = chromium.newPage(1);
        LabPage other = LabPage.open(busy, server.address(), folder);
        other.eval(DECLARE);
        other.show(JULIA);
        other.command("docmanager:save");
        busy.evaluate(
                "() => { window.jupyterapp.shell.currentWidget.sessionContext.session.kernel.requestExecute({ code: 'Thread.sleep(Long.MAX_VALUE);' }); }");
        other.settle(() -> other.moveTo(300, 200));
        busy.reload();
        other.awaitKernel();
        other.awaitSharp();
        other.settle(() -> other.moveTo(100, 200));
        assertThat(other.find(".argand-live figcaption")).hasText("c = -1");
        busy.waitForFunction(
                "() => window.jupyterapp.shell.currentWidget.sessionContext.session.kernel.status === 'busy'");
        other.command("notebook:interrupt-kernel");
        assertThat(other.eval("1 + 1")).isEqualTo("2");
        busy.close();
    }

    @Test
    @Slow
    void itIsSharpOnADenseScreenSurvivesAReloadAndBecomesAStillAfterARestart() throws Exception {
        Page dense = chromium.newPage(2);
        LabPage other = LabPage.open(dense, server.address(), folder);
        other.eval(DECLARE);
        other.show(JULIA);
        assertThat(other.canvas(0)).isEqualTo(julia(0, 1).picture(2));

        other.command("docmanager:save");
        dense.reload();
        other.awaitKernel();
        other.awaitSharp();
        other.settle(() -> other.moveTo(100, 200));
        assertThat(other.find(".argand-live figcaption")).hasText("c = -1");

        other.restartKernel();
        assertThat(other.find(".argand-still img")).isVisible();
        assertThat(other.find(".argand-live")).isHidden();
        other.command("docmanager:save");
        dense.reload();
        assertThat(dense.getByText("Error displaying widget")).isAttached();
        assertThat(dense.getByText("Error displaying widget")).isHidden();
        assertThat(other.find(".argand-still img")).isVisible();

        String name = dense.url().replaceAll(".*/|\\?.*", "");
        Run.of(Course.python(folder, "nbconvert", "--to=html", "--output=export", name))
                .orFail();
        dense.route("http*://**", route -> route.abort());
        dense.navigate(folder.resolve("export.html").toUri().toString());
        assertThat(other.find(".argand-still img")).isVisible();
        assertThat(dense.getByText("Error")).hasCount(0);
        dense.close();
    }
}
