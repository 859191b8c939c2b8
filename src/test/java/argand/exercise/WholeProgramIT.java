package argand.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Course;
import argand.course.Kernel;
import argand.course.Notebook;
import argand.course.Slow;
import argand.jupyter.LocalKernel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lesson 9's stages: their faults are named, and other designs pass. SavedProgramIT runs the file. */
@Timeout(120)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WholeProgramIT {
    private static final String IMPORTS =
            "import argand.exercise.*; import java.awt.Color; import java.awt.image.*; import javax.imageio.*;"
                    + "import static org.junit.jupiter.api.Assertions.*;";
    private static final Map<String, Printed> STAGES = new LinkedHashMap<>();
    /** The checks talk to the newest kernel, so a test that starts another must come last. */
    private static final int AFTER_THE_REST = Order.DEFAULT + 1;

    private static LocalKernel kernel;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        STAGES.putAll(Printed.inLessons());
        STAGES.keySet().removeIf(check -> !check.startsWith("Lesson09") || check.endsWith("Window"));
        kernel = new LocalKernel(folder);
        kernel.eval(IMPORTS);
        STAGES.values()
                .forEach(stage ->
                        assertThat(answer(stage, stage.solution()).text()).startsWith("Right!"));
    }

    @AfterAll
    static void stop() {
        kernel.close();
    }

    private static Kernel.Result answer(Printed stage, String code) {
        return kernel.runCell(stage.check(), stage.answeredWith(code));
    }

    @Slow
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Number | re * other.re - im | re * other.re + im | i² | true",
                "Number | re * other.im + im * other.re | 2 * re * other.im | two different numbers | false",
                "Count | new Complex(0, 0) | Complex.of(0, 0) | Complex has no method called of | false",
                "Grid | int x = 0; | int x = 1; | [[0, 2, 2], [0, 12, 40]] | true",
                "Grid | (c, limit); | (c, 100); | never uses its parameter limit | true",
                "Grid | counts[y][x] = | counts[y][0] = | Does each pixel get a place of its own | true",
                "Image | setRGB(x, y, | setRGB(x, 0, | almost every pixel the same colour | true",
                "Grid | counts[y][x] = | counts[y] = counts[0]; counts[y][x] = | one and the same array | false",
                "Image | image.setRGB | if (counts[y][x] == limit) break; image.setRGB | does not follow the counts | true",
                "Number | this.re = re | re = re | this.re = re | false",
                "Count | z = z.times(z).plus(c); | z.re = z.re * z.re - z.im * z.im + c.re; z.im = 2 * z.re * z.im + c.im; | One of your own tests fails | false",
                "Count | n < limit | n < 20 | but the answer is | true",
                "Count | assertEquals(3, | assertEquals(4, | expected: <4> but was: <3> | false",
                "Count | assertEquals( | // assertEquals( | your tests never call it | true",
                "Mapping | center.im - | center.im + | the wrong way round | true",
                "Mapping | return new Complex(re, im); | center.re = re; center.im = im; return center; | changes the centre that it is given | false",
                "Mapping | return new Complex(re, im); | center.re += pixelSize; return new Complex(re, im); | changes the centre that it is given | false",
                "Image | colorOf(counts[y][x], limit) | colorOf(limit, counts[y][x]) | the count comes first, and then the limit | true",
                "Image | colorOf(counts[y][x], limit) | colorOf(counts[y][x], 1000) | not the colours of your last stage | true",
                "Image | colorOf(counts[y][x], limit).getRGB() | 999 * counts[y][x] | not the colours of your last stage | true",
                "Mapping | width / columns | width / rows | width / columns serves both ways | true",
                "Mapping | (x - columns / 2.0) | x | you measure x from 0. The middle is at | true",
                "Grid | x, y, columns, rows | x, y, rows, columns | swapped | true",
                "Grid | pointAt(x, y, | pointAt(x, rows - y, | upside down | true",
                "Grid | new int[rows][columns] | new int[columns][rows] | swapped | false",
                "Color | Math.min(255, 9 * count) | 9 * count | For count 29 | false",
                "Image | setRGB(x, y, | setRGB(x, rows - 1 - y, | upside down | true",
                "Image | setRGB(x, y, | setRGB(y, x, | swapped | false",
                "Program | mandelbrot.png | picture.png | It wrote picture.png | false",
                "Program | 3.6 | argand.Complex.ONE.re() | does not compile by itself | false",
                "Zoom | width = width / 2 | width = width * 2 | must get smaller | true",
                "Zoom | center = pointAt | Complex center2 = pointAt | The centre does not change | true"
            })
    void aFaultIsNamed(String check, String right, String wrong, String words, boolean isDrawn) {
        Printed stage = Objects.requireNonNull(STAGES.get("Lesson09.check" + check));
        assertThat(stage.solution()).contains(right);
        Kernel.Result result = answer(stage, stage.solution().replace(right, wrong));
        assertThat(answer(stage, stage.solution()).text()).startsWith("Right!");
        assertThat(result.text()).contains(words).doesNotContain("Right!");
        assertThat(result.data("text/html").contains("<img")).isEqualTo(isDrawn);
    }

    @Test
    void aCounterThatIsNeverResetAndAnEarlyReturnShowInTheGrid() {
        Printed grid = Objects.requireNonNull(STAGES.get("Lesson09.checkGrid"));
        String neverReset =
                grid.solution().replace("for (int x = 0;", "for (;").replace("for (int y", "int x = 0; for (int y");
        assertThat(answer(grid, neverReset).text()).contains("Some places still hold 0", "[[1, 2, 2], [0, 0, 0]]");
        assertThat(answer(grid, grid.solution().replace("        }\n", "        }\nreturn counts;\n"))
                        .text())
                .contains("Some places still hold 0", "[[1, 2, 2], [0, 0, 0]]");
        String doWhile = grid.solution()
                .replace("for (int x = 0; x < columns; x++) {", "int x = 0; do {")
                .replace("        }\n", "} while (++x < columns);\n")
                .replace("pointAt(x, y,", "pointAt(x, 2 * y,");
        assertThat(answer(grid, doWhile).text()).doesNotContain("still hold 0", "Right!");
        assertThat(answer(grid, grid.solution()).text()).startsWith("Right!");
    }

    @Test
    void theZoomChecksClicksAreUndone() {
        Printed zoom = Objects.requireNonNull(STAGES.get("Lesson09.checkZoom"));
        assertThat(answer(zoom, zoom.solution()).text()).startsWith("Right!");
        assertThat(kernel.eval("center.re + \" \" + width")).isEqualTo("-0.6 3.6");
    }

    @Test
    void theMainThatWasRunLastIsTheProgram() {
        Printed main = Objects.requireNonNull(STAGES.get("Lesson09.checkProgram"));
        String inAClass = "public class Main {\n" + main.solution().replace("750", "90") + "}";
        assertThat(answer(main, inAClass).data("text/html")).contains("90 × 500");
        assertThat(answer(main, main.solution()).data("text/html")).contains("750 × 500");
    }

    @Test
    @Order(AFTER_THE_REST)
    void aStageThatIsRunTooSoonIsNotToldToImportOurClass(@TempDir Path folder) throws IOException {
        Files.copy(Course.NOTEBOOKS.resolve("09-the-whole-program.ipynb"), folder.resolve("12.ipynb"));
        try (LocalKernel fresh = new LocalKernel(folder)) {
            fresh.eval(Notebook.source(
                    Notebook.read(folder.resolve("12.ipynb")).codeCells().get(0)));
            Printed count = Objects.requireNonNull(STAGES.get("Lesson09.checkCount"));
            Kernel.Result result = fresh.run(count.answeredWith(count.solution()));
            assertThat(result.text() + result.error())
                    .contains("Run the cell with class Complex")
                    .doesNotContain("import argand");
        }
    }

    @Test
    @Order(AFTER_THE_REST)
    void aRecordWithOtherNamesColumnsFirstAndPackedColoursPasses(@TempDir Path folder) {
        try (LocalKernel other = new LocalKernel(folder)) {
            other.eval(IMPORTS);
            for (String cell : """
                    record P(double x, double y) { P next(P c) { return new P(x * x - y * y + c.x, 2 * x * y + c.y); } }
                    Lesson09.checkNumber((a, b) -> new P(a, b), (z, c) -> z.next(c))
                    --
                    static int steps(P c, int most) {
                        P z = new P(0, 0);
                        for (int i = 0; i < most; i++) {
                            if (Math.hypot(z.x(), z.y()) > 2) return i;
                            z = z.next(c);
                        }
                        return most;
                    }
                    Lesson09.checkCount((a, b, limit) -> steps(new P(a, b), limit))
                    --
                    P at(int i, int j, int w, int h, P mid, double s) {
                        return new P(mid.x() - s / 2 + (i + 0.5) * s / w, mid.y() + s * h / w / 2 - (j + 0.5) * s / w);
                    }
                    Lesson09.checkMapping((x, y, w, h, a, b, s) -> at(x, y, w, h, new P(a, b), s))
                    --
                    int[][] grid(int w, int h, P mid, double s, int most) {
                        int[][] g = new int[w][h];
                        for (int i = 0; i < w; i++) for (int j = 0; j < h; j++) g[i][j] = steps(at(i, j, w, h, mid, s), most);
                        return g;
                    }
                    Lesson09.checkGrid((w, h, a, b, s, limit) -> grid(w, h, new P(a, b), s, limit))
                    --
                    int shade(int n, int most) { return n == most ? 0xFFFFFF : Color.HSBtoRGB(n / 30f, 1, 1); }
                    Lesson09.checkColor((n, limit) -> shade(n, limit))
                    --
                    BufferedImage paint(int w, int h, P mid, double s, int most) {
                        int[][] g = grid(w, h, mid, s, most);
                        var out = new BufferedImage(w, h, BufferedImage.TYPE_INT_RGB);
                        for (int k = 0; k < w * h; k++) out.setRGB(k % w, k / w, shade(g[k % w][k / w], most));
                        return out;
                    }
                    Lesson09.checkImage((w, h, a, b, s, limit) -> paint(w, h, new P(a, b), s, limit))
                    --
                    var home = new P(-0.5, 0);
                    void main(String[] args) throws Exception {
                        ImageIO.write(paint(90, 60, home, 3, 50), "png", new File("mandelbrot.png"));
                    }
                    Lesson09.checkProgram()""".split("\n--\n", -1)) {
                assertThat(other.eval(cell)).as(cell).startsWith("Right!");
            }
        }
    }
}
