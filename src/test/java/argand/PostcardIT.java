package argand;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import argand.course.Axe;
import argand.course.LabPage;
import argand.course.Slow;
import argand.course.WebBrowser;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PostcardIT {
    private static final View VALLEY =
            View.of(Complex.of(-0.7453, 0.1127), 0.05).pixels(640, 100);

    private Optional<WebBrowser> chromium = Optional.empty();

    @BeforeAll
    void start() {
        chromium = Optional.of(WebBrowser.chromium());
    }

    @AfterAll
    void stop() {
        chromium.ifPresent(WebBrowser::close);
    }

    private Page open(Postcard postcard) {
        Page page = chromium.orElseThrow().newPage(1);
        page.context().setOffline(true);
        page.setViewportSize(640, 400);
        page.navigate(postcard.toDataUrl());
        assertThat(page.locator("#note")).containsText("Drag to pan");
        return page;
    }

    private static Picture shown(Page page) {
        page.evaluate("() => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
        return LabPage.pictureOf(page.locator("canvas"));
    }

    /** The share of pixels with no channel more than 16 levels out. Floats differ from doubles right at the edge. */
    private static double agreement(Picture gpu, Fractal fractal, View view, Palette palette) {
        Picture java = fractal.render(view.pixels(gpu.columns(), gpu.rows())).color(Coloring.smooth(palette));
        int columns = gpu.columns();
        return IntStream.range(0, columns * gpu.rows())
                .map(i -> IntStream.of(0, 8, 16)
                                .allMatch(shift -> Math.abs((gpu.rgb(i % columns, i / columns) >> shift & 0xFF)
                                                - (java.rgb(i % columns, i / columns) >> shift & 0xFF))
                                        <= 16)
                        ? 1
                        : 0)
                .average()
                .orElseThrow();
    }

    @Test
    void itsPictureIsJavasBeforeAndAfterAMove() throws IOException {
        Fractal fractal = Fractal.mandelbrot().limit(300);
        try (Page page = open(Postcard.of(fractal, VALLEY).palette(Palette.FIRE))) {
            assertThat(agreement(shown(page), fractal, VALLEY, Palette.FIRE)).isGreaterThan(0.95);
            page.mouse().move(300, 100);
            page.mouse().down();
            page.mouse().move(364, 164);
            page.mouse().up();
            View moved = VALLEY.panPixels(-64, -64);
            assertThat(agreement(shown(page), fractal, VALLEY, Palette.FIRE)).isLessThan(0.8);
            assertThat(agreement(shown(page), fractal, moved, Palette.FIRE)).isGreaterThan(0.95);
            page.keyboard().press("-");
            assertThat(agreement(shown(page), fractal, moved.zoom(0.5), Palette.FIRE))
                    .isGreaterThan(0.95);

            page.locator("#size").fill("900");
            Picture saved = Picture.of(ImageIO.read(
                    page.waitForDownload(() -> page.locator("#save").click())
                            .path()
                            .toFile()));
            assertThat(saved.columns()).isEqualTo(900);
            assertThat(agreement(saved, fractal, moved.zoom(0.5), Palette.FIRE)).isGreaterThan(0.95);
        }
    }

    @Test
    void aJuliaSetKeepsItsTitleAsText() {
        String title = "</title><script>document.body.remove()</script> {{script}} $1 ' \" é";
        Fractal julia = Fractal.julia(Complex.of(-0.12, 0.75)).limit(100);
        Postcard postcard =
                Postcard.of(julia, VALLEY.center(Complex.ZERO).width(4)).title(title);
        try (Page page = open(postcard)) {
            assertThat(page.locator("h1")).hasText(title);
            assertThat(page).hasTitle(title);
            assertThat(agreement(shown(page), julia, View.of(Complex.ZERO, 4), Palette.SUNRISE))
                    .isGreaterThan(0.95);
        }
        assertThat(postcard.toHtml().length()).isLessThan(10_000);
    }

    @Test
    @Slow
    void itFliesUntilItsNumbersRunOutAndSaysSo() {
        try (Page page = open(Postcard.of(
                Fractal.mandelbrot().limit(80), View.of(Complex.I, 5e-4).pixels(640, 100)))) {
            page.locator("#fly").click();
            page.getByText("32-bit numbers have run out").waitFor();
            assertThat(page.locator("#fly")).hasText("Auto-zoom");
        }
        assertThatThrownBy(() -> Postcard.of(VALLEY.width(1e-9)))
                .hasMessageEndingWith("the width must be at least 0.000038, but was 1e-9");
    }

    @Test
    void axeFindsNothing(@TempDir Path folder) throws IOException {
        try (WebBrowser browser = WebBrowser.chromium()) {
            Page page = browser.newPage(1);
            page.navigate(Postcard.of(View.of(Complex.ZERO, 4))
                    .save(folder.resolve("card.html"))
                    .toUri()
                    .toString());
            assertThat(Axe.violationsOn(page)).isEmpty();
        }
    }
}
