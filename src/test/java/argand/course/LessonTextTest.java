package argand.course;

import static org.assertj.core.api.Assertions.assertThat;

import argand.internal.files.SafeFile;
import argand.internal.notebook.NotebookJson;
import argand.internal.notebook.SavedCell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A notebook's diff is nearly all pictures, so git shows that of its text instead. {@code mvn -Prefresh} writes these files. */
class LessonTextTest {
    private static final Path FOLDER = Path.of("src/lesson-text");

    private static Path textFileOf(Path notebook) {
        return FOLDER.resolve(notebook.getFileName().toString().replace(".ipynb", ".txt"));
    }

    static void write(Path notebook) throws IOException {
        SafeFile.write(textFileOf(notebook), textOf(notebook));
    }

    private static String textOf(Path notebook) throws IOException {
        StringBuilder text =
                new StringBuilder("Written from " + notebook.getFileName() + " by mvn -Prefresh. Edit the notebook.\n");
        for (SavedCell cell : NotebookJson.read(notebook).cells()) {
            text.append("\n==== " + cell.type() + " " + cell.id()
                    + (cell.metadata().isEmpty() ? "" : " " + cell.metadata()) + "\n" + cell.source() + "\n");
            // Timings differ at every run.
            if (!cell.hasTag("varies")) {
                cell.allText().lines().forEach(line -> text.append("    > " + line + "\n"));
                cell.html().stream()
                        .filter(html -> html.contains("<img"))
                        .forEach(html -> text.append("    > [picture " + Integer.toHexString(html.hashCode()) + "]\n"));
            }
        }
        return text.toString();
    }

    @Test
    void eachNotebookHasItsPresentText() throws IOException {
        List<Path> notebooks = Course.notebooks();
        for (Path notebook : notebooks) {
            assertThat(textFileOf(notebook)).as("run mvn -Prefresh").hasContent(textOf(notebook));
        }
        try (Stream<Path> files = Files.list(FOLDER)) {
            assertThat(files)
                    .containsExactlyInAnyOrderElementsOf(
                            notebooks.stream().map(LessonTextTest::textFileOf).toList());
        }
    }
}
