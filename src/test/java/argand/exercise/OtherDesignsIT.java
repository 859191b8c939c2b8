package argand.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Kernel;
import argand.course.Slow;
import argand.internal.progress.OwnProgram;
import argand.jupyter.LocalKernel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The saved program is the one that the notebook ran, for designs unlike the lesson's. They are in programs.txt. */
@Timeout(180)
class OtherDesignsIT {
    private static final String IMPORTS =
            "import argand.exercise.*; import java.awt.Color; import java.awt.image.*; import javax.imageio.*;";

    /** The first is what the others share. */
    private static List<String> designs() throws IOException {
        return List.of(
                Files.readString(Path.of("src/test/resources/programs.txt")).split("(?m)^=== ", -1));
    }

    static Stream<Named<String>> all() throws IOException {
        return designs().stream()
                .skip(1)
                .map(design -> Named.of(design.lines().findFirst().orElseThrow(), design));
    }

    /** Runs a design's cells, and returns the last one's result. A line "--- a" begins the cell a, and "--- -a" deletes it. */
    private static Kernel.Result work(LocalKernel kernel, String design) throws IOException {
        kernel.eval(IMPORTS);
        kernel.eval(designs().get(0));
        Kernel.Result result = new Kernel.Result(List.of());
        for (String cell : Stream.of(design.split("(?m)^---", -1)).skip(1).toList()) {
            String id = cell.lines().findFirst().orElseThrow().strip();
            if (id.startsWith("-")) {
                kernel.evaluator().deleted(List.of(id.substring(1)));
            } else {
                result = kernel.runCell(id, cell.substring(cell.indexOf('\n') + 1));
                assertThat(result.error()).as(cell).isEmpty();
            }
        }
        return result;
    }

    /** A design's lines that begin with "says", "has" and "lacks" are about the verdict and the file. */
    @Slow
    @ParameterizedTest
    @MethodSource("all")
    void theVerdictAndTheFileAreTrue(String design, @TempDir Path folder) throws Exception {
        try (LocalKernel kernel = new LocalKernel(folder)) {
            assertThat(work(kernel, design).text()).contains(linesOf(design, "says "));
            if (!design.contains("only an old")) {
                String file = OwnProgram.inKernel().orElseThrow().source().orElseThrow();
                linesOf(design, "has ").forEach(line -> assertThat(file).contains(line));
                linesOf(design, "lacks ").forEach(line -> assertThat(file).doesNotContain(line));
            }
        }
    }

    @Test
    void aPaletteThatALoopFillsIsSaved(@TempDir Path folder) throws Exception {
        theVerdictAndTheFileAreTrue(designs().get(1), folder);
    }

    @Slow
    @Test
    void aCellThatFailedIsNotSaved(@TempDir Path folder) throws Exception {
        try (LocalKernel kernel = new LocalKernel(folder)) {
            work(kernel, designs().get(1));
            kernel.runCell("fill", "for (int j = 0; j <= 16; j++) reds[j] = j;");
            assertThat(kernel.eval("Lesson09.saveProgram()")).contains("stopped at an error", "for (int j = 0;");
        }
    }

    private static List<String> linesOf(String design, String start) {
        return design.lines()
                .filter(line -> line.startsWith(start))
                .map(line -> line.substring(start.length()))
                .toList();
    }
}
