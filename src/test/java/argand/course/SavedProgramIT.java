package argand.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import argand.Coloring;
import argand.Complex;
import argand.Fractal;
import argand.Picture;
import argand.Rgb;
import argand.View;
import com.google.gson.JsonObject;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The file that lesson 9's solutions make, run as the lesson says, with nothing of ours on the class path. */
@Timeout(240)
class SavedProgramIT {
    private static final View HOME = View.of(Complex.of(-0.6, 0), 3.6).pixels(750, 500);
    private static final Path XVFB = Path.of("/usr/bin/Xvfb");
    private static final String EARLIER = "// my own, from last week\n";
    private static Path myWork;

    @BeforeAll
    static void workTheLesson(@TempDir Path folder) throws IOException {
        myWork = Files.createDirectories(folder.resolve("my-work"));
        Files.writeString(myWork.resolve("Mandelbrot.java"), EARLIER);
        Files.writeString(folder.resolve("mandelbrot.png"), EARLIER);
        Notebook lesson = Notebook.read(Course.NOTEBOOKS.resolve("09-the-whole-program.ipynb"));
        try (Kernel kernel = Kernel.light(folder)) {
            for (JsonObject cell : lesson.codeCells()) {
                kernel.eval(Notebook.hasTag(cell, "exercise") ? lesson.solved(cell) : Notebook.source(cell));
            }
            kernel.eval("Lesson09.saveProgram()");
        }
    }

    /** The library's counts, in the solution's colours. */
    private static Picture expected(View view) {
        return Fractal.mandelbrot()
                .limit(200)
                .render(view)
                .color(Coloring.byCount(n -> n == 200 ? 0 : Rgb.of(9 * n, 5 * n, 50 + 2 * n)));
    }

    private static long differences(Picture first, Picture second) {
        return IntStream.range(0, 750 * 500)
                .filter(i -> first.rgb(i % 750, i / 750) != second.rgb(i % 750, i / 750))
                .count();
    }

    private static ProcessBuilder program() {
        ProcessBuilder java = new ProcessBuilder(Course.JAVA, "Mandelbrot.java").directory(myWork.toFile());
        java.environment().remove("CLASSPATH");
        java.environment().remove("DISPLAY");
        return java;
    }

    @Test
    void itIsTheLearnersTextAndNoEarlierFileIsLost() throws IOException {
        assertThat(myWork.resolve("Mandelbrot.java"))
                .content()
                .contains("        while (z.re * z.re + z.im * z.im <= 4 && n < limit) {")
                .doesNotContainIgnoringCase("argand")
                .doesNotContain("Fraction", "sketch", "Lesson09");
        assertThat(myWork.resolve("earlier/Mandelbrot-1.txt")).hasContent(EARLIER);
        assertThat(myWork.resolve("earlier/Mandelbrot-2.txt"))
                .content()
                .contains("main")
                .doesNotContain("openWindow");
        assertThat(myWork.resolve("earlier/Mandelbrot-3.txt")).doesNotExist();
    }

    @Test
    void theChecksLeaveTheNotebooksFolderAsItWas() {
        assertThat(myWork.resolveSibling("mandelbrot.png")).hasContent(EARLIER);
        assertThat(myWork.getParent()).isDirectoryNotContaining("glob:**kept-*");
    }

    @Test
    void withNoScreenItSavesTheLibrarysCounts() throws IOException {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "only Linux goes without a screen");
        Files.deleteIfExists(myWork.resolve("mandelbrot.png"));
        Run.of(program()).orFail();
        assertThat(differences(Picture.read(myWork.resolve("mandelbrot.png")), expected(HOME)))
                .isZero();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aClickInItsWindowZooms() throws IOException {
        assumeTrue(
                Files.exists(XVFB) || (Boolean.getBoolean("argand.requireBrowser") && Boolean.getBoolean("slow")),
                "this needs Xvfb");
        Process screen = new ProcessBuilder(XVFB.toString(), "-displayfd", "1", "-screen", "0", "1366x768x24")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        ProcessBuilder java = program();
        ProcessBuilder hand =
                new ProcessBuilder(Course.JAVA, "-cp", System.getProperty("java.class.path"), Hand.class.getName());
        String display = ":" + screen.inputReader(StandardCharsets.UTF_8).readLine();
        java.environment().put("DISPLAY", display);
        hand.environment().put("DISPLAY", display);
        Process window = java.start();
        try {
            assertThat(Run.of(hand).orFail()).contains("zoomed");
        } finally {
            window.destroyForcibly();
            screen.destroy();
        }
    }

    /** It runs on the virtual screen. With no window manager, a window has no border and sits in the corner. */
    public static final class Hand {
        private Hand() {}

        public static void main(String[] args) throws Exception {
            Robot robot = new Robot();
            await(robot, HOME);
            robot.mouseMove(440, 120);
            robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
            robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
            await(robot, HOME.center(HOME.pointAt(440, 120)).width(1.8));
            System.out.println("zoomed");
        }

        private static void await(Robot robot, View view) {
            Picture wanted = expected(view);
            long wrong = -1;
            for (int tries = 0; tries < 200; tries++) {
                wrong = differences(Picture.of(robot.createScreenCapture(new Rectangle(750, 500))), wanted);
                if (wrong == 0) {
                    return;
                }
                robot.delay(300);
            }
            throw new AssertionError("the screen differs from " + view + " in " + wrong + " pixels");
        }
    }
}
