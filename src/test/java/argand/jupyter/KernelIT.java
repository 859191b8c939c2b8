package argand.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Course;
import argand.course.Kernel;
import argand.course.Run;
import com.google.gson.Gson;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a learner meets in the real kernel, on a small heap. */
@Timeout(180)
class KernelIT {
    private static Kernel kernel;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        kernel = Kernel.start(folder, "--heap", "200m");
        kernel.eval("import argand.*; View view = View.of(Complex.ZERO, 4).pixels(200, 200); int kept = 42;");
        kernel.eval("""
                void sayWhenUnderWay() {
                    Thread cell = Thread.currentThread();
                    var clock = java.lang.management.ManagementFactory.getThreadMXBean();
                    long busy = clock.getThreadCpuTime(cell.getId()) + 200_000_000;
                    new Thread(() -> {
                        while (!cell.getState().name().endsWith("WAITING") && clock.getThreadCpuTime(cell.getId()) < busy) Thread.yield();
                        System.out.println("under way");
                    }).start();
                }""");
    }

    @AfterAll
    static void stop() {
        kernel.close();
    }

    /** Presses the stop button once the code is blocked, or has done some work. */
    private static String stopped(String code) {
        String request = kernel.submit("{ sayWhenUnderWay(); " + code + " }");
        while (!kernel.next(60_000).orElseThrow().type().equals("stream")) {
            Thread.onSpinWait();
        }
        kernel.interrupt();
        return kernel.await(request).error();
    }

    @Test
    void aValueShowsItself() {
        Kernel.Result result = kernel.run("Fractal.mandelbrot().render(view)");
        assertThat(result.data("text/html")).contains("alt=\"Mandelbrot set, centre 0, width 4\"");
        assertThat(result.data("image/png")).startsWith("iVBOR");
        assertThat(kernel.run("Fractal.mandelbrot().orbit(Complex.ONE)").data("text/html"))
                .contains("<table", "escapes after 3 iterations");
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
    void stopEndsARenderAndKeepsVariables() {
        assertThat(stopped("Fractal.mandelbrot().limit(100_000_000).render(View.of(Complex.of(-0.75, 0), 1e-7));"))
                .isEqualTo("Stopped. Your variables are still here.");
        assertThat(kernel.eval("kept")).isEqualTo("42");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while (true) {}",
                "long sum = 0; for (int i = 0; i < 1e5; i++) for (int j = 0; j < 100000; j++) for (int k = 0; k < 100000; k++) sum += j ^ k;",
                "while (true) { try { Thread.sleep(1000); } catch (Throwable e) {} }",
                "class Slow { long fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); } } new Slow().fib(99);",
                "java.util.stream.IntStream.iterate(0, n -> n + 1).sum();",
                "java.util.stream.IntStream.range(0, 8).parallel().forEach(n -> { while (true) {} });",
                "Thread own = new Thread(() -> { while (true) {} }); own.start(); own.join();",
                "Picture.paint(view, z -> { while (true) {} });",
                "Fractal.of((z, c) -> { while (true) {} }).parallel().render(view);",
                "argand.exercise.Lesson02.checkGreen(n -> { while (true) {} });"
            })
    void stopEndsTheLearnersOwnCode(String code) {
        assertThat(stopped(code)).isEqualTo("Stopped. Your variables are still here.");
        assertThat(kernel.runsLearnersCode()).isFalse();
        assertThat(kernel.eval("java.util.stream.IntStream.range(0, 99).parallel().map(n -> kept).max().getAsInt()"))
                .isEqualTo("42");
    }

    @Test
    void stopSaysWhenCodeThatItCannotReachGoesOn() {
        kernel.eval("var gate = new Semaphore(0);");
        assertThat(stopped("gate.acquireUninterruptibly();")).contains("still running", "Restart Kernel");
        kernel.eval("gate.release();");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "all | var all = new ArrayList<Complex>(); while (true) all.add(Complex.of(1, all.size()));",
                "chain | var chain = new LinkedList<Integer>(); while (true) chain.add(1);",
                "map | var map = new HashMap<Integer, String>(); for (int i = 0; ; i++) map.put(i, \"x\" + i);",
                "rows | var rows = new ArrayList<int[]>(); void fill() { while (true) rows.add(new int[9999]); } fill();",
                "head | record Link(Link next, long[] pad) {} Link head = null; while (true) head = new Link(head, new long[9]);"
            })
    void aFullHeapCanBeFreedByTheLearner(String name, String code) {
        kernel.eval("int[] large = new int[6_000_000];");
        assertThat(kernel.run(code).error()).contains("Out of memory.", "set it to null");
        assertThat(kernel.eval("kept + large.length + \" \" + (" + name + " != null)"))
                .isEqualTo("6000042 true");
        kernel.eval(name + " = null;");
        assertThat(kernel.eval("large = null; new int[10_000_000].length")).isEqualTo("10000000");
    }

    @Test
    void nothingIsTakenOutOfAListThatFilledTheHeap() {
        kernel.eval("List<double[]> mine = new ArrayList<>(List.of(new double[] {1}, new double[] {2}));");
        assertThat(kernel.run("new double[mine.size() * 1_000_000_000]").error())
                .contains("Out of memory.", "Your variables are still here")
                .doesNotContain("still in use");
        for (int run = 0; run < 4; run++) {
            assertThat(kernel.run("while (true) mine.add(0, new double[100_000]);")
                            .error())
                    .contains("Out of memory.", "So is anything that it added");
        }
        assertThat(kernel.eval("mine.removeIf(junk -> junk.length > 1); Arrays.deepToString(mine.toArray())"))
                .isEqualTo("[[1.0], [2.0]]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "java.util.function.IntConsumer quit = System::exit; quit.accept(0);",
                "Runtime.getRuntime().exit(0);",
                "Runtime.getRuntime().halt(1);",
                "List.of(0).forEach(Runtime.getRuntime()::exit);",
                "java.util.function.ObjIntConsumer<Runtime> end = Runtime::halt; end.accept(Runtime.getRuntime(), 0);"
            })
    void everyWayToExitEndsOnlyTheCell(String code) {
        assertThat(kernel.run(code + " kept = 0;").notes()).contains("exit has ended this cell");
        assertThat(kernel.eval("kept")).isEqualTo("42");
    }

    @Test
    void runningOutOfMemoryInAMethodCostsNoVariable() {
        assertThat(kernel.run(
                                "void hoard() { var own = new ArrayList<long[]>(); while (true) own.add(new long[99]); } hoard();")
                        .error())
                .contains("Out of memory.", "Your variables are still here");
        assertThat(kernel.run("new int[2_000_000_000]").error()).contains("Out of memory.");
        assertThat(kernel.eval("for (int i = 0; i < 9; i++) {} kept")).isEqualTo("42");
    }

    @Test
    void anExceptionInHotCodeKeepsItsLine() {
        kernel.eval(
                "int third(int[] a) { return a[2]; } for (int i = 0; i < 300_000; i++) try { third(new int[i % 4]); } catch (RuntimeException e) {}");
        assertThat(kernel.run("for (int i = 300_000; i > 0; i--) third(new int[i > 1 ? 3 : 2]);")
                        .error())
                .contains("There is no index 2", "in your method third");
    }

    @Test
    void aKernelWhosePortIsTakenEnds(@TempDir Path folder) throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Path file = Files.writeString(
                    folder.resolve("connection.json"),
                    new Gson()
                            .toJson(Map.of(
                                    "ip",
                                    "127.0.0.1",
                                    "transport",
                                    "tcp",
                                    "key",
                                    "k",
                                    "signature_scheme",
                                    "hmac-sha256",
                                    "hb_port",
                                    Course.freePort(),
                                    "shell_port",
                                    Course.freePort(),
                                    "control_port",
                                    Course.freePort(),
                                    "stdin_port",
                                    Course.freePort(),
                                    "iopub_port",
                                    taken.getLocalPort())));
            List<String> command = Kernel.commandOf(Course.installKernel(folder));
            command.set(command.size() - 1, file.toString());
            Run run = Run.of(new ProcessBuilder(command));
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.output()).contains("could not open its ports");
        }
    }

    @Test
    void systemExitEndsOnlyTheCell() {
        assertThat(kernel.run("System.exit(0); kept = 0;").notes()).contains("System.exit has ended this cell");
        assertThat(kernel.eval("kept")).isEqualTo("42");
    }

    @Test
    void oldResultsDoNotFillTheHeap() {
        for (int run = 0; run < 25; run++) {
            assertThat(kernel.eval("new byte[12_000_000]")).endsWith("12000000 in all]");
        }
    }
}
