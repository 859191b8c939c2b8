package argand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import argand.course.Course;
import argand.course.LabPage;
import argand.course.Run;
import argand.course.Slow;
import argand.course.WebBrowser;
import argand.internal.files.Ffmpeg;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Videos, made with the encoder that set-up has installed. */
class VideoIT {
    private static final Location PLACE = Location.of(
            Fractal.mandelbrot(),
            View.of("-0.77568376800905379747", "0.13646736829469012473", "1e-14")
                    .pixels(241, 136));

    @Test
    void aZoomPlaysInChromiumFromTheWholeSetToThePlace(@TempDir Path folder) throws IOException {
        Path file = Film.saveZoom(PLACE, Coloring.smooth(Palette.FIRE), 4, folder.resolve("-my dive 100%.mp4"));
        try (WebBrowser chromium = WebBrowser.chromium()) {
            Page page = chromium.newPage(1);
            page.setContent(
                    "<video muted></video><canvas width=240 height=136></canvas><canvas width=240 height=136></canvas>");
            Object facts = page.evaluate("""
                    async data => {
                      const video = document.querySelector("video"), [first, last] = document.querySelectorAll("canvas");
                      const event = name => new Promise((resolve, reject) => { video["on" + name] = resolve; video.onerror = reject; });
                      video.src = "data:video/mp4;base64," + data;
                      await new Promise(resolve => video.requestVideoFrameCallback(resolve));
                      first.getContext("2d").drawImage(video, 0, 0);
                      video.play();
                      await event("ended");
                      last.getContext("2d").drawImage(video, 0, 0);
                      return [video.videoWidth, video.videoHeight, Math.round(10 * video.duration)];
                    }""", Base64.getEncoder().encodeToString(Files.readAllBytes(file)));
            assertThat(facts).isEqualTo(List.of(240, 136, 40));
            assertThat(Run.of(Ffmpeg.find().toString(), "-i", "file:" + file).output())
                    .contains("bt709/bt709/iec61966-2-1");
            Picture first = LabPage.pictureOf(page.locator("canvas").first());
            assertThat(Rgb.red(first.rgb(145, 68))).as("the cardioid").isLessThan(10);
            Picture expected = PLACE.fractal().render(PLACE.view()).color(Coloring.smooth(Palette.FIRE));
            assertThat(FilmTest.difference(
                            LabPage.pictureOf(page.locator("canvas").last()), expected))
                    .isLessThan(8);
        }
    }

    @Test
    void anAnimationSavesAsTheVideoOfItsFrames(@TempDir Path folder) throws IOException {
        Animation walk = Animation.of(4, n -> Picture.ofPixels(32, 32, (x, y) -> x > 8 * n ? Rgb.WHITE : 0))
                .framesPerSecond(5);
        assertThat(walk.save(folder.resolve("walk.MP4")))
                .hasSameBinaryContentAs(
                        Film.saveVideo(IntStream.range(0, 4).mapToObj(walk::frame), 5, folder.resolve("same.mp4")));
    }

    @Test
    @Slow
    void aJarOutsideTheActiveEnvironmentFindsItsEncoder(@TempDir Path folder) throws IOException {
        Path jar = Files.copy(Course.JAR, folder.resolve("argand-all.jar"));
        Files.writeString(folder.resolve("Walk.java"), """
                import argand.*;
                class Walk {
                    public static void main(String[] words) throws Exception {
                        Animation.of(2, n -> Picture.ofPixels(32, 32, (x, y) -> x)).save(java.nio.file.Path.of(words[0]));
                    }
                }""");
        for (String variable : List.of("UNRELATED", "CONDA_PREFIX", "VIRTUAL_ENV")) {
            Path film = folder.resolve(variable + ".mp4");
            ProcessBuilder walk = new ProcessBuilder(Course.JAVA, "-cp", jar.toString(), "Walk.java", film.toString())
                    .directory(folder.toFile());
            walk.environment().keySet().removeIf(name -> name.matches("(?i)PATH|ARGAND_.*|CONDA_PREFIX|VIRTUAL_ENV"));
            walk.environment().put("ARGAND_HOME", folder.toString());
            walk.environment().put(variable, Course.ENVIRONMENT.toString());
            Run run = Run.of(walk);
            if (variable.equals("UNRELATED")) {
                assertThat(run.output()).contains("FFmpeg, was not found");
            } else {
                run.orFail();
                assertThat(film).isNotEmptyFile();
            }
        }
    }

    @Test
    @Slow
    void aFailedOrStoppedSaveLeavesTheOldFileAndNoLitter(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.mp4"), "precious");
        Stream<Picture> failing = Stream.of(2, 1, 0).map(n -> Picture.ofPixels(16, 16, (x, y) -> 1 / n));
        assertThatThrownBy(() -> Film.saveVideo(failing, 10, file)).hasMessageContaining("by zero");
        Stream<Picture> stopped = IntStream.range(0, 99).mapToObj(n -> {
            Picture picture = Picture.ofPixels(16, 16, (x, y) -> n);
            if (n == 50) {
                Thread.currentThread().interrupt();
            }
            return picture;
        });
        assertThatThrownBy(() -> Film.saveVideo(stopped, 10, file)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThatThrownBy(() -> Film.saveZoom(PLACE, Coloring.byEnd(z -> 0), 1, file))
                .hasMessageContaining("too deep");
        assertThatThrownBy(() -> Film.saveZoom(Places.resized(PLACE, 9, 90), file))
                .hasMessageContaining("between 16 and 4,096");
        assertThatThrownBy(() -> Film.saveZoom(PLACE, folder.resolve("a.gif")))
                .hasMessageContaining("must end in .mp4");
        assertThat(file).hasContent("precious");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void anyPlaceHasAFilm(@TempDir Path folder) {
        for (View view : List.of(
                View.of("0", "0", "3.75"),
                View.of("900", "-5", "1"),
                View.of("0", "0", "1e15"),
                View.of("0", "1", "1e-320"))) {
            Location place = Location.of(Fractal.julia(Complex.I), view.pixels(16, 40));
            assertThat(Film.saveZoom(place, Coloring.gray().relief(), 0.2, folder.resolve("a.mp4")))
                    .isNotEmptyFile();
        }
    }
}
