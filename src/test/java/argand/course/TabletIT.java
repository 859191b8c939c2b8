package argand.course;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The route for tablets and Chromebooks: fingers, and a server that keeps nothing. */
@Slow
@Timeout(300)
class TabletIT {
    private static final String LESSON = "01-complex-arithmetic.ipynb";

    /** A finger goes down at the first place, through the others, and up. Each place is x and y. */
    private static void touch(Page page, double... places) {
        CDPSession screen = page.context().newCDPSession(page);
        for (int i = 0; i <= places.length; i += 2) {
            Object fingers = i == places.length
                    ? List.of()
                    : List.of(Map.of("x", places[i], "y", places[i + 1], "radiusX", 12, "radiusY", 12));
            String type = i == 0 ? "touchStart" : i == places.length ? "touchEnd" : "touchMove";
            screen.send(
                    "Input.dispatchTouchEvent",
                    new Gson()
                            .toJsonTree(Map.of("type", type, "touchPoints", fingers))
                            .getAsJsonObject());
        }
    }

    @Test
    void guessesRingsAndTheExplorerWorkByTouch(@TempDir Path folder) throws Exception {
        try (WebBrowser browser = WebBrowser.chromium();
                Server server = Server.lab(folder)) {
            Page page = browser.newPage(2);
            page.setViewportSize(820, 1180);
            LabPage lab = LabPage.open(page, server.address(), folder);
            lab.eval("View square = View.of(Complex.ZERO, 4).pixels(400, 400);");

            lab.show("Live.guess(Diagram.of(square), Complex.of(1, 1), Diagram.of(square))");
            BoundingBox box = lab.find(".argand-stage").boundingBox();
            lab.settle(() -> touch(page, box.x + 100, box.y + 100));
            Locator reveal = lab.find(".argand-toolbar button:text-is('Reveal')");
            lab.settle(reveal::tap);
            assertThat(lab.find(".argand-caption")).containsText("You guessed -1 + i, and it is 1 + i");

            lab.show(
                    "Live.of(controls -> { Complex z = controls.handle(\"z\", Complex.ZERO); return Diagram.of(square).caption(\"z = \" + z.rounded(1)); })");
            BoundingBox rings = lab.find(".argand-stage").boundingBox();
            // A finger lands beside the middle of a ring, and drags it straight up, which would otherwise scroll.
            touch(page, rings.x + 217, rings.y + 200, rings.x + 210, rings.y + 150, rings.x + 200, rings.y + 100);
            assertThat(lab.find(".argand-live figcaption")).hasText("z = i");

            lab.show("Explorer.of(Fractal.mandelbrot().limit(50), square)");
            BoundingBox map = lab.find(".argand-stage").boundingBox();
            // A fingertip rolls a few pixels even in a tap.
            lab.settle(() -> touch(page, map.x + 100, map.y + 200, map.x + 106, map.y + 203));
            assertThat(lab.find(".argand-readout")).containsText("zoom × 2 ");
            Object before = lab.canvas(0);
            lab.settle(() -> touch(page, map.x + 200, map.y + 100, map.x + 200, map.y + 180, map.x + 200, map.y + 260));
            assertThat(lab.find(".argand-readout")).containsText("zoom × 2 ");
            assertThat(lab.canvas(0)).isNotEqualTo(before);
            assertThat(page.locator(".argand-keep")).hasCount(0);
        }
    }

    /** A new server each time, through the script that repo2docker starts it with. */
    private static Server binder(Path root, Path kernel) throws IOException, InterruptedException {
        Files.createDirectories(root.resolve("src/main/java/argand"));
        Run.of(
                        Course.JAVA,
                        "-jar",
                        Course.JAR.toString(),
                        "lessons",
                        Files.createDirectories(root.resolve("notebooks")).toString())
                .orFail();
        int port = Course.freePort();
        ProcessBuilder builder = Course.python(
                root,
                "jupyterlab",
                "--allow-root",
                "--no-browser",
                "--ip=127.0.0.1",
                "--port=" + port,
                "--IdentityProvider.token=" + Server.TOKEN,
                "--expose-app-in-browser");
        builder.command().add(0, Path.of("start").toAbsolutePath().toString());
        builder.environment().putAll(Map.of("JUPYTER_PATH", kernel.toString(), "BINDER_LAUNCH_HOST", "set"));
        return Server.start(builder, port, root.resolve("log"), "is running at");
    }

    @Test
    void workThatIsDownloadedFromOneBinderIsRestoredInTheNext(@TempDir Path folder) throws Exception {
        Path kernel = Course.installKernel(folder.resolve("kernel"));
        Path zip = folder.resolve("work.zip");
        byte[] picture = {0, -1, 13, 10, -128};
        String address = "/lab/tree/notebooks/my-lessons/" + LESSON;
        try (WebBrowser browser = WebBrowser.chromium()) {
            try (Server today = binder(folder.resolve("today"), kernel);
                    Learner learner = Learner.at(browser, today.address() + address)) {
                Files.write(
                        Files.createDirectories(folder.resolve("today/notebooks/my-lessons/my-work/deep"))
                                .resolve("Żółw.png"),
                        picture);
                assertThat(learner.page().locator(".argand-keep")).containsText("Binder forgets");
                assertThat(learner.page().locator(".argand-current .argand-lesson"))
                        .containsText("Complex arithmetic");
                learner.page()
                        .locator(".argand-choices button[value=B]")
                        .first()
                        .tap();
                learner.page()
                        .waitForDownload(() ->
                                learner.page().getByText("Download my work").tap())
                        .saveAs(zip);
            }
            try (ZipFile work = new ZipFile(zip.toFile())) {
                assertThat(new String(
                                work.getInputStream(work.getEntry(LESSON)).readAllBytes(), StandardCharsets.UTF_8))
                        .contains("argand_answers");
            }
            Path lessons = folder.resolve("tomorrow/notebooks/my-lessons");
            try (Server tomorrow = binder(folder.resolve("tomorrow"), kernel);
                    Learner learner = Learner.at(browser, tomorrow.address() + address)) {
                Locator bar = learner.page().locator(".argand-keep");
                learner.page()
                        .locator(".argand-choices button[value=C]")
                        .first()
                        .tap();
                bar.locator("input")
                        .setInputFiles(
                                Files.write(folder.resolve("cut.zip"), Arrays.copyOf(Files.readAllBytes(zip), 5000)));
                assertThat(bar).containsText("it is not a whole zip file");
                bar.locator("input").setInputFiles(zip);
                bar.getByText("Those that were in their way").waitFor();
                assertThat(learner.page().locator(".argand-reply").first()).containsText("Right!");
                learner.photograph("binder");
            }
            assertThat(lessons.resolve("my-work/deep/Żółw.png")).hasBinaryContent(picture);
            try (Stream<Path> setAside = Files.find(
                    lessons,
                    2,
                    (path, facts) -> path.endsWith(LESSON) && path.toString().contains("before-restoring"))) {
                assertThat(setAside.findFirst().orElseThrow()).content().contains("\"answer\": \"C\"");
            }
        }
    }

    @Test
    void workThatAReleaseDownloadedIsRestored(@TempDir Path folder) throws Exception {
        Path zip = Path.of("src/test/resources/releases/d3c0d60/argand-work.zip");
        try (WebBrowser browser = WebBrowser.chromium();
                Server server = binder(folder.resolve("binder"), Course.installKernel(folder.resolve("kernel")));
                Learner learner = Learner.at(browser, server.address() + "/lab/tree/notebooks/my-lessons/" + LESSON);
                ZipFile work = new ZipFile(zip.toFile())) {
            Locator bar = learner.page().locator(".argand-keep");
            bar.locator("input").setInputFiles(zip);
            bar.getByText("Restored 2 files.").waitFor();
            assertThat(learner.page().locator(".argand-form input")).hasValue("10 + 11i");
            assertThat(folder.resolve("binder/notebooks/my-lessons/my-work/poster.png"))
                    .hasBinaryContent(work.getInputStream(work.getEntry("my-work/poster.png"))
                            .readAllBytes());
        }
    }

    @Test
    void aZipThatWasPackedAgainRestoresEvenALargeFilm(@TempDir Path folder) throws Exception {
        byte[] film = new byte[50_000_000];
        new Random(1).nextBytes(film);
        Path zip = folder.resolve("argand-work.zip");
        try (ZipOutputStream packed = new ZipOutputStream(Files.newOutputStream(zip));
                ZipFile work = new ZipFile("src/test/resources/releases/d3c0d60/argand-work.zip")) {
            for (String name : List.of(
                    "argand-work/",
                    "__MACOSX/argand-work/._" + LESSON,
                    "argand-work/.DS_Store",
                    "argand-work/my-work/film.mp4")) {
                packed.putNextEntry(new ZipEntry(name));
                packed.write(name.endsWith(".mp4") ? film : new byte[0]);
            }
            packed.putNextEntry(new ZipEntry("argand-work/" + LESSON));
            work.getInputStream(work.getEntry(LESSON)).transferTo(packed);
        }
        try (WebBrowser browser = WebBrowser.chromium();
                Server server = binder(folder.resolve("binder"), Course.installKernel(folder.resolve("kernel")));
                Learner learner = Learner.at(browser, server.address() + "/lab/tree/notebooks/my-lessons/" + LESSON)) {
            List<Long> uploads = new ArrayList<>();
            learner.page()
                    .onRequestFinished(request -> uploads.add(
                            Long.parseLong(Objects.requireNonNullElse(request.headerValue("content-length"), "0"))));
            learner.page().locator(".argand-keep input").setInputFiles(zip);
            learner.page().getByText("Restored 2 files.").waitFor();
            assertThat(learner.page().locator(".argand-form input")).hasValue("10 + 11i");
            assertThat(folder.resolve("binder/notebooks/my-lessons/my-work/film.mp4"))
                    .hasBinaryContent(film);
            assertThat(Collections.max(uploads)).as("what mybinder.org takes").isBetween(1_000_000L, 64_000_000L);
        }
    }
}
