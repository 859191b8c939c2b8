package argand.launch.teach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import argand.course.Course;
import argand.launch.install.Arguments;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which files a second report replaces. */
class ProgressCommandTest {
    private Path folder;

    @BeforeEach
    void writeTheFirstReport(@TempDir Path temporary) throws IOException {
        folder = temporary;
        reportWith("ada");
    }

    private void reportWith(String newLearner) throws IOException {
        Files.createDirectories(folder.resolve("class").resolve(newLearner));
        List<String> words = List.of(
                "progress",
                folder.resolve("class").toString(),
                "--homework",
                Course.FOR_TEACHERS.resolve("own-exercises.ipynb").toString(),
                "--page",
                folder.resolve("page.html").toString(),
                "--csv",
                folder.resolve("marks.csv").toString());
        ProgressCommand.run(Arguments.parse(words), new PrintStream(OutputStream.nullOutputStream()));
    }

    private void forgetWhatWasWritten() throws IOException {
        Files.delete(folder.resolve(".argand-written.sha256"));
    }

    @Test
    void anUntouchedReportIsReplaced() throws IOException {
        reportWith("zebedee");
        assertThat(Files.readString(folder.resolve("marks.csv"))).contains("zebedee");
        assertThat(Files.readString(folder.resolve("page.html"))).contains("zebedee");
        assertThat(folder).isDirectoryNotContaining("glob:**-earlier*");
    }

    @ParameterizedTest
    @ValueSource(strings = {"marks.csv", "page.html"})
    void anEditedReportIsLeftAlone(String name) throws IOException {
        Path file = folder.resolve(name);
        String edited = Files.readString(file).replace("ada", "Ada Lovelace");
        Files.writeString(file, edited);
        assertThatThrownBy(() -> reportWith("zebedee")).hasMessageContaining(file + " ", "left alone");
        assertThat(Files.readString(file)).isEqualTo(edited);
    }

    @ParameterizedTest
    @ValueSource(strings = {",A", ",\"A\"", ",7"})
    void gradesInAnUnrecordedTableAreLeftAlone(String grade) throws IOException {
        forgetWhatWasWritten();
        Path table = folder.resolve("marks.csv");
        String graded = Files.readString(table).replace("\r\n", grade + "\r\n");
        Files.writeString(table, graded);
        assertThatThrownBy(() -> reportWith("zebedee")).hasMessageContaining("left alone");
        assertThat(Files.readString(table)).isEqualTo(graded);
    }

    @Test
    void anUnrecordedReportIsSetAside() throws IOException {
        forgetWhatWasWritten();
        byte[] earlier = Files.readAllBytes(folder.resolve("marks.csv"));
        reportWith("zebedee");
        assertThat(Files.readString(folder.resolve("marks.csv"))).contains("zebedee");
        assertThat(folder.resolve("marks-earlier.csv")).hasBinaryContent(earlier);
    }
}
