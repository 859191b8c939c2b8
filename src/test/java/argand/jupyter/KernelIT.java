package argand.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Kernel;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What a learner meets in the real kernel, on a small heap. */
@Timeout(180)
class KernelIT {
    private static Kernel kernel;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        kernel = Kernel.start(folder, "--heap", "200m");
        kernel.eval("import argand.*; View view = View.of(Complex.ZERO, 4).pixels(200, 200); int kept = 42;");
    }

    @AfterAll
    static void stop() {
        kernel.close();
    }

    private static String stopped(String code) throws InterruptedException {
        String request = kernel.submit("{ System.out.println(\"started\"); System.out.flush(); " + code + " }");
        while (!kernel.next(60_000).orElseThrow().type().equals("stream")) {
            Thread.onSpinWait();
        }
        Thread.sleep(300);
        kernel.interrupt();
        return kernel.await(request).error();
    }

    @Test
    void aValueShowsItself() {
        Kernel.Result result = kernel.run("Fractal.mandelbrot().render(view)");
        assertThat(result.data("text/html")).contains("alt=\"Mandelbrot set, centre 0, width 4\"");
        assertThat(result.data("image/png")).startsWith("iVBOR");
        assertThat(kernel.run("Fractal.mandelbrot().orbit(Complex.ONE)").data("text/html"))
                .contains("<table", "escapes after 3 steps");
        assertThat(kernel.run("display(Palette.FIRE);").data("image/png")).startsWith("iVBOR");
    }

    @Test
    void errorsAreShortAndNameThePlace() {
        assertThat(kernel.run("Fractal.mandelbrot().limit(0)").error())
                .isEqualTo("IllegalArgumentException: limit must be between 1 and 100,000,000, but was 0");
        assertThat(kernel.run("int bad(Complex z) {\n return 1 / (int) z.re();\n}\nPicture.paint(view, z -> bad(z))")
                        .error())
                .contains("pixel (51, 0), the point -0.98 + 2i", "/ by zero", "in your method bad, line 2");
        assertThat(kernel.run("Picture.paint(view, z -> undeclared(z))").error())
                .contains("cannot find symbol")
                .doesNotContain("\033");
    }

    @Test
    void aCompileErrorHasNoFalseCompanion() {
        assertThat(kernel.run("Complex.I * Complex.I").error())
                .contains("bad operand types")
                .doesNotContain("incubating");
    }

    @Test
    void aPictureBeyondTheHeapIsRefused() {
        assertThat(kernel.run("Fractal.mandelbrot().render(view.pixels(10_000, 10_000))")
                        .error())
                .containsPattern("needs 382 MB of memory, but only \\d+ MB are free");
    }

    @Test
    void stopEndsARenderAndKeepsVariables() throws InterruptedException {
        assertThat(stopped("Fractal.mandelbrot().limit(100_000_000).render(View.of(Complex.of(-0.75, 0), 1e-7));"))
                .isEqualTo("Stopped. Your variables are still here.");
        assertThat(kernel.eval("kept")).isEqualTo("42");
    }

    @Test
    void stopSaysWhenALoopOfTheLearnersGoesOn() throws InterruptedException {
        kernel.eval("var spin = new java.util.concurrent.atomic.AtomicBoolean(true);");
        assertThat(stopped("while (spin.get()) {}")).contains("still running", "Restart Kernel");
        kernel.eval("spin.set(false);");
    }

    @Test
    void oldResultsDoNotFillTheHeap() {
        for (int run = 0; run < 25; run++) {
            assertThat(kernel.eval("new byte[12_000_000]")).endsWith("12000000 in all]");
        }
    }
}
