package argand.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import argand.Picture;
import argand.Places;
import argand.Rgb;
import argand.course.Kernel;
import argand.course.Slow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(240)
class LargeWorkIT {
    @Test
    @Slow
    void aPosterAndALongFilmFitASmallHeap(@TempDir Path folder) throws IOException {
        try (Kernel kernel = Kernel.start(folder, "--heap", "400m")) {
            kernel.eval("import argand.*; import java.nio.file.Path; View home = Fractal.mandelbrot().home();");
            Kernel.Result poster = kernel.run(
                    "Fractal.mandelbrot().render(home.pixels(8000, 6000)).color(Coloring.smooth(Palette.FIRE)).save(Path.of(\"poster.png\"))");
            assertThat(poster.error()).isEmpty();
            Picture saved = Picture.of(ImageIO.read(folder.resolve("poster.png").toFile()));
            assertThat(List.of(saved.columns(), saved.rows(), saved.rgb(5000, 3000)))
                    .containsExactly(8000, 6000, Rgb.BLACK);
            // 480 MB of frames, were they all held.
            kernel.eval(
                    "Film.saveFrames(java.util.stream.Stream.generate(() -> Picture.of(2000, 2000, new int[4_000_000])).limit(30), Path.of(\"film\"))");
            assertThat(folder.resolve("film/frame-00029.png")).exists();
        }
    }

    @Test
    void deepWorkShowsABarAndStops(@TempDir Path folder) throws IOException {
        try (Kernel kernel = Kernel.start(folder)) {
            kernel.eval("import argand.*;");
            String request = kernel.submit(Places.KF_1E50.fractal().toJava() + ".render("
                    + Places.KF_1E50.view().pixels(3000, 2000).toJava() + ")");
            while (!kernel.next(60_000)
                    .orElseThrow()
                    .content()
                    .toString()
                    .matches(".*<progress value.*Rendering: \\d+%.*")) {
                Thread.onSpinWait();
            }
            kernel.interrupt();
            assertThat(kernel.await(request).error()).isEqualTo("Stopped. Your variables are still here.");
        }
    }
}
