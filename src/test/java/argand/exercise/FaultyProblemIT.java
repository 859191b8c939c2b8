package argand.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Kernel;
import argand.course.Notebook;
import argand.jupyter.LocalKernel;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A teacher's problem that cannot be made. */
class FaultyProblemIT {
    /** JupyterLab sends each cell's id, and nbgrader does not. */
    @ParameterizedTest
    @CsvSource({"true, 6 / n", "false, 6 / n", "true, 6 / m", "false, 6 / m"})
    void everyLaterCellIsToldThatItsCellFailed(boolean sendsIds, String solution, @TempDir Path folder)
            throws IOException {
        String imports = "import argand.exercise.*;";
        String making = "var sharing = Problem.of(List.of(1, 0), n -> " + solution + ");";
        String checking = "sharing.check(n -> n)";
        Notebook.ofCode(imports, making, checking).write(folder.resolve("homework.ipynb"));
        try (LocalKernel kernel = new LocalKernel(folder)) {
            kernel.run(imports);
            assertThat(kernel.runCell(sendsIds ? "c1" : "", making).error()).isNotEmpty();
            for (int n = 2; n < 25; n++) {
                Kernel.Result result = kernel.runCell(sendsIds ? "c" + n : "", checking);
                assertThat(result.text() + result.error())
                        .contains("stopped at an error")
                        .doesNotContain("has not been run");
            }
        }
    }
}
