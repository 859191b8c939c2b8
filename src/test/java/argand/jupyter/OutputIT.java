package argand.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Kernel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a cell prints and shows arrives whole, in order, and with nothing added. */
@Timeout(180)
class OutputIT {
    private static Kernel kernel;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        kernel = Kernel.light(folder);
        kernel.eval("import argand.*;");
    }

    @AfterAll
    static void stop() {
        kernel.close();
    }

    @Test
    void charactersAreGathered() {
        Kernel.Result result = kernel.run(
                "for (int y = 0; y < 400; y++) { for (int x = 0; x < 600; x++) System.out.print('█'); System.out.println(); }");
        assertThat(result.text().lines()).hasSize(400).containsOnly("█".repeat(600));
        assertThat(result.messages()).hasSizeLessThan(400);
    }

    @Test
    void textKeepsItsPlaceAmongPictures() {
        Kernel.Result result = kernel.run(
                "System.out.print(1); display(Palette.FIRE); System.err.print(2); System.out.print(3); Palette.OCEAN");
        assertThat(result.messages().stream()
                        .filter(message -> !message.type().matches("status|execute_input"))
                        .map(message -> message.content().has("text")
                                ? message.content().get("text").getAsString()
                                : message.type()))
                .containsExactly("1", "display_data", "2", "3", "execute_result");
    }

    @Test
    void textAndAnswersArriveWhileTheCellRuns() {
        String request = kernel.submit("{ System.out.print(\"so far\"); Thread.sleep(Long.MAX_VALUE); }");
        while (!kernel.next(60_000).orElseThrow().type().equals("stream")) {
            Thread.onSpinWait();
        }
        assertThat(kernel.ask("comm_info_request", Map.of()).has("comms")).isTrue();
        kernel.interrupt();
        assertThat(kernel.await(request).error()).startsWith("Stopped.");
    }

    @Test
    void aFrameThatIsUsedAsAWindowIsToldHowToRunAsAFile() {
        assertThat(kernel.run("java.awt.Window window = new javax.swing.JFrame(); window.pack();")
                        .error())
                .contains("no windows here", "java Name.java")
                .doesNotContain("PaintedFrame");
    }

    @Test
    void endlessPrintingIsCutOffAndThenStopped() {
        Kernel.Result result = kernel.run("while (true) System.out.println(\"again\");");
        assertThat(result.notes()).contains("the rest is cut off");
        assertThat(result.text()).hasSizeBetween(500_000, 2_500_000);
        assertThat(result.error()).contains("Stopped.", "print for ever");
    }

    @Test
    void aCellThatPrintsTooMuchStillFinishes() {
        Kernel.Result result = kernel.run("for (int i = 0; i < 500_000; i++) System.out.println(i);\n\"the result\"");
        assertThat(result.text()).contains("cut off", "the result");
        assertThat(result.error()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            System.out.printf("%d steps", 3); | 3 steps
            System.out.format("a").append("b") | ab
            try (var out = new PrintWriter(System.out)) { out.print(1); } System.out.print(2); | 12
            display("shown", "text/plain"); | shown
            String block = \"""↵%d steps↵x = %s\"""; block.replace('\\n', ' ') | %d steps x = %s
            int left = 7↵%left0; /*↵%load nothing↵*/ left | 1
            new long[][] {{1}, {2, 3}} | [[1], [2, 3]]
            new Complex[] {Complex.I, null} | [i, null]
            class Plain {} new Plain() | an object of the class Plain (give the class a toString method to see more)
            """)
    void nothingIsRewrittenOrAdded(String cell, String expected) {
        assertThat(kernel.eval("int left0 = 3;\n" + cell.replace('↵', '\n'))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%s",
                "List.of(%s)",
                "new StringBuilder(%s)",
                "new StringBuffer(%s)",
                "java.nio.CharBuffer.wrap(%s)",
                "Optional.of(%s)",
                "display(%s);",
                "display(new StringBuilder(%s), \"text/markdown\");",
                "display(%s, \"application/javascript\");",
                "display(%s, \"application/json\");",
                "display(%s, \"text/html\");",
                "for (int i = 0; i < 9; i++) display(%s.substring(9_000_000));"
            })
    void aLongResultOrDisplayIsCutOff(String cell) {
        Kernel.Result result = kernel.run(cell.formatted("\"x\".repeat(10_000_000)"));
        assertThat(result.notes()).containsOnlyOnce("cut off");
        assertThat(result.messages().toString().length()).isLessThan(2_600_000);
    }
}
