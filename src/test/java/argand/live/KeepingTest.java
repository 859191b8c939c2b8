package argand.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import argand.Coloring;
import argand.Complex;
import argand.Escapes;
import argand.Fractal;
import argand.Location;
import argand.Palette;
import argand.Picture;
import argand.View;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What a reader has chosen in a live picture is what they keep. */
@Timeout(60)
class KeepingTest {
    private static final View WHOLE = View.of(Complex.of(-0.5, 0), 4).pixels(40, 40);
    private static final Map<String, ?> DIVE = Map.of("type", "move", "scale", 4, "x", -1.2, "y", -1, "begins", true);
    private static final Map<String, ?> BACK = Map.of("type", "back");

    private static String limitInMenu(Map<String, Object> frame) {
        Map<?, ?> menu = FakePage.control(frame, "choice:limit");
        List<?> options = (List<?>) Objects.requireNonNull(menu.get("options"));
        return String.valueOf(options.get(((Number) Objects.requireNonNull(menu.get("value"))).intValue()));
    }

    @Test
    void theLocationAndColoringDrawWhatTheExplorerShows() throws InterruptedException {
        Explorer explorer = Explorer.of(Fractal.mandelbrot(), WHOLE);
        FakePage page = new FakePage(explorer);
        assertThat(page.after(DIVE).get("note"))
                .isEqualTo("limit " + explorer.location().fractal().limit());
        page.choose("palette", Palette.named().indexOf(Palette.OCEAN));
        page.choose("shading", 2);
        page.choose("limit", 2);
        Location place = explorer.location();
        Escapes counts = place.fractal().render(place.view());
        assertThat(place).isEqualTo(Location.of(Fractal.mandelbrot().limit(50), explorer.view()));
        assertThat(counts.color(explorer.coloring()))
                .isEqualTo(explorer.picture())
                .isEqualTo(counts.color(Coloring.smooth(Palette.OCEAN).relief()));
    }

    @Test
    void anExplorerSaysWhatItCannotKnow() {
        Explorer own = Explorer.of(WHOLE, view -> Picture.paint(view, z -> 0));
        assertThatThrownBy(own::location).hasMessageContaining("only its view()");
        assertThatThrownBy(own::coloring).hasMessageContaining("only its view()");
        assertThatThrownBy(Explorer.of(Fractal.of((z, c) -> z.plus(c)), WHOLE)::location)
                .hasMessageContaining("your own step");
    }

    @Test
    void theLimitMenuAlwaysShowsTheLimitOfThePicture() throws InterruptedException {
        Explorer explorer = Explorer.of(
                Fractal.mandelbrot().limit(100), View.of("0", "1", "1e-12").pixels(40, 40));
        FakePage page = new FakePage(explorer);
        page.press("Find a minibrot");
        Map<String, Object> found = page.awaitNote("found a minibrot");
        int needed = explorer.location().fractal().limit();
        assertThat(needed).isGreaterThan(100);
        assertThat(limitInMenu(found)).isEqualTo(needed + ", for this minibrot");

        View there = explorer.view();
        page.press("Find a minibrot");
        page.awaitNote("at the nearest minibrot already");
        assertThat(explorer.view()).isEqualTo(there);

        Map<String, Object> chosen = page.choose("limit", 0);
        assertThat(limitInMenu(chosen)).isEqualTo("100");
        assertThat(explorer.location().fractal().limit()).isEqualTo(100);
    }

    @Test
    void aPinnedJuliaSetIsWhatIsSavedAndCopied(@TempDir Path folder) throws InterruptedException, IOException {
        View juliaView = View.of(Complex.ZERO, 3).pixels(30, 30);
        FakePage page = new FakePage(Explorer.linked(Fractal.mandelbrot(), WHOLE, juliaView));
        page.after(Map.of("type", "pin", "x", 0.375, "y", 0.4375));
        page.tell(Map.of("type", "point", "x", 0.9, "y", 0.9));
        Location saved = Location.read(Files.write(folder.resolve("pair.png"), page.savePng()));
        assertThat(saved).isEqualTo(Location.of(Fractal.julia(Complex.of(-1, 0.25)), juliaView));
        assertThat(page.after(Map.of("type", "unpin")).get("java"))
                .asString()
                .contains("Fractal.mandelbrot()", "Fractal.julia(Complex.of(-1, 0.25))");
        assertThat(page.after(Map.of("type", "point", "x", 0.625, "y", 0.25)).get("java"))
                .asString()
                .contains("Fractal.julia(Complex.of(0, 1))");
    }

    @Test
    void backLeadsIntoThePictureThatThisOneReplaced() throws InterruptedException {
        Explorer first = Explorer.of(Fractal.mandelbrot(), WHOLE);
        FakePage earlier = new FakePage(first);
        earlier.after(DIVE);
        FakePage untouched = new FakePage(Explorer.of(Fractal.mandelbrot(), WHOLE));
        untouched.session.follow(earlier.session);
        Explorer last = Explorer.of(Fractal.mandelbrot(), WHOLE.pixels(60, 30));
        FakePage page = new FakePage(last);
        page.session.follow(untouched.session);
        assertThat(last.view()).isEqualTo(WHOLE.pixels(60, 30));
        page.after(BACK);
        assertThat(last.view()).isEqualTo(first.view().pixels(60, 30));
    }

    @Test
    void backAlsoRestoresClicks() throws InterruptedException {
        FakePage earlier = new FakePage(clickCounter());
        earlier.after(Map.of("type", "click", "x", 0, "y", 0));
        earlier.after(Map.of("type", "click", "x", 1, "y", 0));
        FakePage page = new FakePage(clickCounter());
        page.session.follow(earlier.session);
        assertThat(page.after(BACK).toString()).contains("2 clicks");
        assertThat(page.after(BACK).toString()).contains("1 clicks");
    }

    private static Live clickCounter() {
        return Live.clicks(clicks -> Picture.paint(WHOLE, z -> 0).caption(clicks.size() + " clicks"));
    }

    @Test
    void aJourneyWhoseRuleThrowsCanBeFlownAgain() throws InterruptedException {
        AtomicBoolean broken = new AtomicBoolean(true);
        FakePage page = new FakePage(Live.play(seed -> Stream.iterate(0, n -> {
                    if (n == 2 && broken.get()) {
                        throw new IllegalStateException("off course");
                    }
                    return n + 1;
                })
                .limit(5)
                .map(n -> Picture.paint(WHOLE, z -> n))));
        page.press("New journey");
        page.awaitNote("seed 2");
        page.tell(Map.of("type", "play", "on", true));
        Map<String, Object> failed = page.awaitNote("seed 2 · stopped at frame 2");
        assertThat(failed.get("error")).asString().contains("off course");
        assertThat(FakePage.control(failed, "play:").get("value")).isEqualTo(0.0);
        broken.set(false);
        page.tell(Map.of("type", "play", "on", true));
        page.awaitNote("seed 2 · frame 0");
        page.awaitNote("seed 2 · frame 4 · zoom × 1 · the end");
        page.press("Start again");
        page.awaitNote("seed 2 · frame 0");
        page.session.stop();
    }
}
