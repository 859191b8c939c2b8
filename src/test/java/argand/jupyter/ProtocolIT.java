package argand.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Course;
import argand.course.Kernel;
import argand.course.Run;
import argand.course.Slow;
import argand.course.Tools;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The kernel against Jupyter's messaging specification. */
@Timeout(180)
class ProtocolIT {
    private static final String ENDLESS = "while (true) Thread.onSpinWait();";

    private static Path folder;
    private static Path jupyterData;
    private static Kernel kernel;
    private static final List<String> sentWhileStarting = new ArrayList<>();
    private static final List<String> answeredAtTheStart = new ArrayList<>();

    @BeforeAll
    static void start(@TempDir Path temporary) throws IOException {
        folder = temporary;
        jupyterData = Course.installLightKernel(folder);
        kernel = new Kernel(Kernel.commandOf(jupyterData), folder, starting -> {
            sentWhileStarting.addAll(List.of(starting.submit(ENDLESS), starting.submit(ENDLESS)));
            starting.interrupt();
        });
        sentWhileStarting.forEach(request -> answeredAtTheStart.add(statusOf(request)));
    }

    @AfterAll
    static void stop() {
        kernel.close();
    }

    private static String statusOf(String request) {
        return kernel.replyTo(request).get("status").getAsString();
    }

    private static int countOf(Map<String, ?> request) {
        return kernel.ask("execute_request", request).get("execution_count").getAsInt();
    }

    @Test
    void aStopWhileTheKernelStartsIsNotLost() {
        assertThat(answeredAtTheStart).containsExactly("error", "aborted");
    }

    @Test
    void anErrorDropsEveryCellThatIsWaitingAndNoLaterOne() {
        kernel.eval("int ran = 0;");
        String failing = kernel.submit("1 +");
        List<String> waiting =
                IntStream.range(0, 80).mapToObj(i -> kernel.submit("ran++;")).toList();
        JsonObject error = kernel.replyTo(failing);
        assertThat(error.get("traceback").toString())
                .contains("Something must follow")
                .doesNotContain("argand.shell");
        assertThat(waiting.stream().map(ProtocolIT::statusOf)).containsOnly("aborted");
        assertThat(kernel.eval("ran")).isEqualTo("0");
    }

    @Test
    void aCellThatMayFailDropsNothing() {
        kernel.send("execute_request", Map.of("code", "1 +", "stop_on_error", false));
        kernel.send("execute_request", Map.of("code", "1 +", "silent", true));
        assertThat(statusOf(kernel.submit("6 * 7"))).isEqualTo("ok");
    }

    @Test
    void theStopButtonDropsTheWaitingCellsAndWithNoneItStopsNoLaterOne() {
        String announced = "{ System.out.println(\"begun\"); " + ENDLESS + " }";
        List<String> cells = List.of(kernel.submit(announced), kernel.submit(ENDLESS), kernel.submit("1"));
        // Requests are read in order, so its answer shows that all three have arrived.
        kernel.ask("kernel_info_request", Map.of());
        while (!kernel.next(60_000).orElseThrow().content().toString().contains("\"text\":\"begun")) {
            Thread.onSpinWait();
        }
        kernel.interrupt();
        assertThat(cells.stream().map(ProtocolIT::statusOf)).containsExactly("error", "aborted", "aborted");
        kernel.await(cells.get(2));
        kernel.interrupt();
        while (!"\"idle\""
                .equals(String.valueOf(
                        kernel.next(60_000).orElseThrow().content().get("execution_state")))) {
            Thread.onSpinWait();
        }
        assertThat(kernel.eval("6 * 7")).isEqualTo("42");
    }

    @Test
    void aSilentCellRunsButShowsNothingAndIsNotCounted() {
        int before = countOf(Map.of("code", "1"));
        String code = "int quiet = 5; System.out.println(quiet); display(quiet); quiet";
        assertThat(kernel.await(kernel.send("execute_request", Map.of("code", code, "silent", true)))
                        .messages())
                .extracting(Kernel.Message::type)
                .containsOnly("status");
        assertThat(countOf(Map.of("code", "quiet++", "store_history", false))).isEqualTo(before);
        assertThat(countOf(Map.of("code", "quiet++"))).isEqualTo(before + 1);
        assertThat(kernel.eval("quiet")).isEqualTo("7");
    }

    @Test
    void expressionsAreAnsweredBesideACell() {
        JsonObject values = kernel.ask(
                        "execute_request",
                        Map.of("code", "int six = 6;", "user_expressions", Map.of("good", "six * 7", "bad", "seven")))
                .getAsJsonObject("user_expressions");
        assertThat(values.get("good").toString()).contains("\"ok\"", "\"text/plain\":\"42\"");
        assertThat(values.get("bad").toString()).contains("\"error\"", "seven");
    }

    @Test
    void everyReplyHasAStatusAndHistoryHasTheCode() {
        int line = countOf(Map.of("code", "\"remember (me)\""));
        for (String type : List.of("kernel_info_request", "comm_info_request")) {
            assertThat(statusOf(kernel.send(type, Map.of()))).isEqualTo("ok");
        }
        for (Map<String, ?> request : List.<Map<String, ?>>of(
                Map.of("hist_access_type", "tail", "n", 1),
                Map.of("hist_access_type", "range", "session", 0, "start", line),
                Map.of("hist_access_type", "search", "pattern", "*(m?)*"))) {
            assertThat(kernel.ask("history_request", request).get("history"))
                    .hasToString("[[1," + line + ",\"\\\"remember (me)\\\"\"]]");
        }
    }

    @Test
    void aTransportThatIsNotServedEndsWithAMessage() throws IOException {
        Path connection = Files.writeString(
                folder.resolve("ipc.json"), "{\"transport\": \"ipc\", \"ip\": \"kernel-ipc\", \"key\": \"\"}");
        List<String> command = Kernel.commandOf(jupyterData);
        command.set(command.size() - 1, connection.toString());
        Run run = Run.of(new ProcessBuilder(command).directory(folder.toFile()));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.output()).contains("cannot use the transport \"ipc\"").doesNotContain("Exception");
    }

    @Test
    @Slow
    void jupytersOwnConformanceTestsPass() throws IOException {
        Path tests = Path.of("src/test/resources/conformance.py").toAbsolutePath();
        ProcessBuilder python = Tools.command("python", tests.toString(), "-v").directory(folder.toFile());
        python.environment().put("JUPYTER_PATH", jupyterData.toString());
        assertThat(Run.of(python).orFail()).contains("test_history", "\nOK");
    }

    @Test
    void theCursorIsCountedInCodePointsAndAnImportIsCompleted() {
        String call = "/* 🌀 */ argand.Complex.I.times";
        assertThat(kernel.ask("inspect_request", Map.of("code", call + "(2)", "cursor_pos", call.length() - 1))
                        .toString())
                .contains("text/html", "times");
        assertThat(kernel.ask("complete_request", Map.of("code", "import java.util.Ran", "cursor_pos", 20))
                        .get("matches"))
                .hasToString("[\"Random\",\"RandomAccess\"]");
    }

    @Test
    void aFalseAssertStopsTheCellAndAnUnknownMagicIsNamed() {
        assertThat(kernel.run("assert 1 == 2 : \"sums are off\";").error()).contains("AssertionError: sums are off");
        assertThat(kernel.run("%nothing").error()).contains("Undefined line magic 'nothing'");
    }
}
