package argand.tutor;

import static org.assertj.core.api.Assertions.assertThat;

import argand.internal.javadoc.Help;
import argand.jupyter.LocalKernel;
import argand.tutor.cursor.Cursor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tab and Shift+Tab, through the kernel's evaluator. A § marks the cursor. */
@Timeout(180)
class CursorIT {
    private static LocalKernel kernel;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        kernel = new LocalKernel(folder);
        kernel.eval(
                "import argand.*; import argand.plot.*; import argand.exercise.*; Complex z = Complex.I; int Count = 0;");
    }

    @AfterAll
    static void stop() {
        kernel.close();
    }

    private static Cursor cursorIn(String code) {
        return kernel.evaluator().cursor(code.replace("§", ""), code.indexOf('§'));
    }

    private static List<String> matches(String code) {
        return cursorIn(code).completions().options();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            View.of(§ | width: the distance on the plane
            View v = View.of(§); | Throws IllegalArgumentException if the width
            View.of(Complex.of(1, 2), § | View.of(Complex center, double width)
            z.times§ | The product of this number and another.
            /* 🌀 */ z.§times(z) | The product of this number and another.
            z.abs()§ | distance from 0
            Complex f(Complex w) { if (w.abs§ | distance from 0
            var f = Fractal.mandelbrot(); f.limit(§ | steps:
            Picture.paint(View.of(z, 1), w -> w.arg§ | angle
            Diag§ram.of(null) | class argand.plot.Diagram
            Gallery.of(§ | Figure... figures
            new Pixel(1, 2).x§() | The column
            Palette.FIRE§ | Palette Palette.FIRE
            Lesson05.checkCount(§ | The loop
            z§ | A complex number
            Math.floor(§ | double Math.floor(double
            """)
    void shiftTabShowsTheJavadoc(String code, String expected) {
        Help help = cursorIn(code).help().orElseThrow();
        assertThat(help.text()).contains(expected).doesNotContain("{@", "@param");
        assertThat(help.html()).contains("<code>").doesNotContain("`");
    }

    @Test
    void tabPutsOurNamesFirstAndLeavesOutTheThreadMethods() {
        assertThat(matches("z.§"))
                .startsWith("abs()", "absSquared()")
                .contains("times(")
                .endsWith("toString()")
                .noneMatch(name -> name.matches("(wait|notify).*"));
        assertThat(matches("Co§")).containsExactly("Count", "Coloring", "Complex");
        assertThat(matches("Colle§")).contains("Collections");
        assertThat(matches("int f(View v) {\n for (int x = 0; x < v.col§")).containsExactly("columns()");
        assertThat(matches("Palette.fi§")).containsExactly("FIRE");
        assertThat(matches("\"z.§\"")).isEmpty();
    }
}
