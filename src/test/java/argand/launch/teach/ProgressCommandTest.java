package argand.launch.teach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import argand.course.Course;
import argand.internal.files.SafeFile;
import argand.launch.install.Arguments;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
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
        reportWith(newLearner, Course.FOR_TEACHERS.resolve("own-exercises.ipynb"));
    }

    private void reportWith(String newLearner, Path homework) throws IOException {
        Files.createDirectories(folder.resolve("class").resolve(newLearner));
        List<String> words = List.of(
                "progress",
                folder.resolve("class").toString(),
                "--homework",
                homework.toString(),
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
    void aWorkedCopyIsNotTakenForTheHomework() throws IOException {
        String handedOut = Files.readString(Course.FOR_TEACHERS.resolve("own-exercises.ipynb"));
        Path worked = Files.writeString(
                folder.resolve("worked.ipynb"),
                handedOut.replace("return pixels / size;", "return (pixels + size - 1) / size;"));
        assertThatThrownBy(() -> reportWith("ada", worked)).hasMessageContaining("has an answer in H.2 Enough blocks");
    }

    private static String question(int right, int given) {
        return """
                {"cell_type": "markdown", "metadata": {"argand_answers": {"first": ANSWER, "last": ANSWER}},
                 "source": "**Question.** What does it print?\\n<details><summary>Answer</summary>\\n\\n- **RIGHT** Right!\\n</details>"}""".replace("RIGHT", "" + right)
                .replace("ANSWER", "{\"answer\": \"" + given + "\", \"right\": " + (given == right) + "}");
    }

    @Test
    void questionsWithTheSameWordsStayApart() throws IOException {
        Files.writeString(
                folder.resolve("class/ada/a.ipynb"),
                "{\"nbformat\": 4, \"cells\": [" + question(4, 4) + "," + question(4, 5) + "]}");
        Files.writeString(
                folder.resolve("class/ada/b.ipynb"), "{\"nbformat\": 4, \"cells\": [" + question(6, 7) + "]}");
        reportWith("ada");
        assertThat(Files.readString(folder.resolve("page.html")))
                .contains("What does it print? (2)")
                .containsOnlyOnce("1 right in the end")
                .containsPattern("(?s)0 right in the end.*0 right in the end");
    }

    private void handIn(String file, String author, String code, long time) throws IOException {
        Path path = SafeFile.write(folder.resolve("class").resolve(file), """
                {"metadata": {"argand_author": "%s"}, "cells": [{"cell_type": "code", "source": "%s\\ncubing.check(z -> cube(z))",
                 "outputs": [{"data": {"text/plain": "Right!"}}]}]}""".formatted(author, code));
        Files.setLastModifiedTime(path, FileTime.fromMillis(time));
    }

    @Test
    void eachAuthorsNewestWorkIsTheirs() throws IOException {
        handIn("Cy - hw.ipynb", "Cy", "int first;", 1000);
        handIn("late/Cy - hw (2).ipynb", "Cy", "int second;", 9000);
        handIn("late/Di - hw.ipynb", "Di", "int hers;", 5000);
        reportWith("ada");
        assertThat(Files.readString(folder.resolve("marks.csv")))
                .contains("\"Cy\",2,1,", "\"Di\",1,1,")
                .doesNotContain("\"late\"");
        try (DirectoryStream<Path> pages = Files.newDirectoryStream(folder.resolve("page-learners"), "Cy-*")) {
            assertThat(pages.iterator().next())
                    .content()
                    .contains("int second;")
                    .doesNotContain("int first;", "int hers;");
        }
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
