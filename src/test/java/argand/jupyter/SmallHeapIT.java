package argand.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Kernel;
import argand.course.LabPage;
import argand.course.Slow;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Big things show, shortened if need be, on the least heap that a kernel can have. */
@Timeout(180)
@Slow
class SmallHeapIT {
    private static Kernel kernel;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        kernel = Kernel.start(folder, "--heap", "128m", "--threads", "2");
        kernel.eval(LabPage.IMPORTS + """
                import tech.tablesaw.api.*;
                View view = View.of(Complex.of(-0.75, 0.1), 0.5);
                Random random = new Random(1);
                Picture noise() { return Picture.ofPixels(600, 400, (x, y) -> random.nextInt(256) * 0x010101); }
                Table rows() { return Table.create(DoubleColumn.create("x", IntStream.range(0, 200_000).asDoubleStream()), DoubleColumn.create("y", random.doubles(200_000))); }
                """);
    }

    @AfterAll
    static void stop() {
        kernel.close();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Animation.of(150, n -> noise())|shows one frame in",
                "Chart.dots(rows(), \"x\", \"y\")|A chart of y",
                "Chart.lines(rows(), \"x\", \"y\")|A chart of y",
                "Chart.bars(rows(), \"x\", \"y\")|A chart of y",
                "Diagram.of(view.width(5)).orbit(Fractal.mandelbrot().limit(100_000).orbit(Complex.of(-1.9, 0)))|first 2,000 steps",
                "IntStream.range(0, 60).mapToObj(n -> Fractal.mandelbrot().draw(view).caption(\"#\" + n)).toList()|#59",
                "Fractal.mandelbrot().render(view.pixels(1500, 1000)).counts().boxed().toList()|1500000 in all",
                "IntStream.range(0, 9999).boxed().collect(Collectors.groupingBy(n -> n % 2))|5000 in all"
            })
    void itShows(String code, String words) {
        Kernel.Result result = kernel.run(code);
        assertThat(result.error()).isEmpty();
        assertThat((result.data("text/html") + result.text()).replaceAll("data:[^\"]*+", ""))
                .contains(words)
                .hasSizeLessThan(100_000);
    }

    @Test
    void aGallerysMembersAreDrawnOnce() {
        kernel.eval("int drawn; Figure counted = density -> { drawn++; return Palette.FIRE.picture(); };");
        kernel.eval("Gallery.of(counted, Gallery.of(counted))");
        assertThat(kernel.eval("drawn")).isEqualTo("2");
        kernel.eval("Live.of(controls -> counted)");
        assertThat(kernel.eval("drawn")).isEqualTo("3");
    }

    @Test
    void finishedRendersAreFreedWhileThePoolIsBusy() {
        assertThat(kernel.eval("""
                var busy = new Semaphore(0);
                var gate = new Semaphore(0);
                new Thread(() -> Picture.paint(view.parallel(), z -> { busy.release(); gate.acquireUninterruptibly(); gate.release(); return 0; })).start();
                busy.acquire(2);
                try { for (int n = 0; n < 250; n++) Fractal.mandelbrot().limit(2).render(view); } finally { gate.release(); }
                "done\"""")).isEqualTo("done");
    }

    /** Each is too small to be let go at once, but together they leave no room for the render. */
    @Test
    void earlierUnnamedResultsDoNotCountAsUsed() {
        for (int n = 0; n < 3; n++) {
            kernel.eval("Optional.of(new byte[11 << 20])");
        }
        assertThat(kernel.eval("Fractal.mandelbrot().limit(2).render(view.pixels(4000, 3600)).limit()"))
                .isEqualTo("2");
    }

    @Test
    void aCacheDoesNotCountAsUsed() {
        assertThat(kernel.eval("""
                var cache = new java.lang.ref.SoftReference<>(new byte[45 << 20]);
                Fractal.mandelbrot().limit(2).render(view.pixels(4000, 3000)).limit()""")).isEqualTo("2");
    }
}
