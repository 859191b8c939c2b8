package argand.launch;

import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Axe;
import argand.course.Course;
import argand.course.Notebook;
import argand.course.Run;
import argand.course.Slow;
import argand.course.WebBrowser;
import com.google.gson.JsonObject;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command {@code progress}, on notebooks that a real kernel has run. */
@Slow
class ProgressIT {
    private static final String IMPORTS = "import argand.*; import argand.exercise.*;";
    private static final String RIGHT = """
            int green(int n) { return n >> 8 & 255; }
            Lesson02.checkGreen(n -> green(n))""";

    private static Run progress(Path folder, String... words) throws IOException {
        Stream<String> start =
                Stream.of(Course.JAVA, "-Xmx64m", "-Dfile.encoding=UTF-8", "-jar", Course.JAR.toString(), "progress");
        return Run.of(new ProcessBuilder(Stream.concat(start, Stream.of(words)).toList()).directory(folder.toFile()));
    }

    private static Path place(Path folder, String name) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return folder.resolve(name);
    }

    private static Notebook only(Notebook ran, int... cells) {
        Notebook some = Notebook.ofCode();
        for (int cell : cells) {
            some.json().getAsJsonArray("cells").add(ran.cells().get(cell).deepCopy());
        }
        return some;
    }

    @Test
    void itCopesWithFilesAsTheyComeAndKeepsTextAsText(@TempDir Path folder) throws IOException {
        Notebook ran = Notebook.ofCode(
                        IMPORTS,
                        RIGHT,
                        RIGHT.replace(" & 255", ""),
                        RIGHT.replace(
                                "return",
                                "if (n >= 0) throw new IllegalStateException(\"<img src=x> \\\"é\\\"\"); return"),
                        RIGHT.replace("n >>", "m >>"),
                        "var twice = Problem.of(List.of(1, 2, 3), n -> 2 * n).mistake(n -> n, \"That is only once.\");",
                        "int doubled(int n) { return n + n; }\ntwice.check(n -> doubled(n))",
                        "int doubled(int n) { return n; }\ntwice.check(n -> doubled(n))")
                .execute(folder.resolve("run"), Course.installLightKernel(folder.resolve("kernel")));
        Path pupils = folder.resolve("class");
        only(ran, 6, 1).write(place(pupils, "ada/deep/er/06-colouring (1).ipynb"));
        only(ran, 2).write(place(pupils, "ada/06-colouring.ipynb"));
        only(ran, 2, 7).write(place(pupils, "=1+1/renamed.ipynb"));
        only(ran, 1).write(place(pupils, "=1+1/.ipynb_checkpoints/renamed-checkpoint.ipynb"));
        only(ran, 2).write(place(pupils, "bo & co/a.ipynb"));
        only(ran, 3).write(place(pupils, "cy/a.ipynb"));
        only(ran, 4).write(place(pupils, "di/a.ipynb"));
        Notebook edited = only(ran, 1);
        JsonObject cell = edited.cells().get(0);
        cell.addProperty("source", RIGHT.replace("255", "15"));
        cell.addProperty("padding", "x".repeat(70_000_000));
        edited.write(place(pupils, "ed/a.ipynb"));
        Files.copy(Path.of("src/test/resources/releases/cd6b103.ipynb"), place(pupils, "flo/old.ipynb"));
        Files.createFile(place(pupils, "gus/empty.ipynb"));
        Files.writeString(place(pupils, "gus/cut.ipynb"), ran.json().toString().substring(0, 900));
        Files.writeString(place(pupils, "gus/list.ipynb"), "[1]");
        try (RandomAccessFile huge =
                new RandomAccessFile(place(pupils, "gus/huge.ipynb").toFile(), "rw")) {
            huge.setLength(200_000_000);
        }

        assertThat(progress(folder, "class", "--csv", "marks.csv").orFail())
                .contains(
                        "8 learners.",
                        "5 stuck at " + Course.exercise(2, "Unpack (stretch)")
                                + ", 2 of them with: The red byte is still there, to the left of the green one.\n",
                        "No notebook from gus.",
                        "gus/empty.ipynb: it is empty.",
                        "gus/cut.ipynb: it is cut off.",
                        "gus/list.ipynb: it is not a notebook.",
                        "gus/huge.ipynb: it is too large.");
        List<String> rows = Files.readAllLines(folder.resolve("marks.csv"));
        assertThat(rows.get(0)).endsWith(",\"twice.check\"");
        assertThat(rows.get(1)).startsWith("\"'=1+1\",1,0,2,").contains("tried: That is only once.");
        assertThat(rows.get(2)).startsWith("\"ada\",2,2,0,");
        assertThat(rows.get(4)).contains("<img src=x> \"\"é\"\"");
        assertThat(rows.get(6)).contains("tried: Edited since it was last checked.");
        try (WebBrowser chromium = WebBrowser.chromium()) {
            Page page = chromium.newPage(1);
            page.navigate(folder.resolve("progress.html").toUri().toString());
            assertThat(page.innerText("main")).contains("bo & co", "<img src=x> \"é\"", "gus (no notebook)");
            assertThat(page.locator("img, script, link").count()).isZero();
            assertThat(Axe.violationsOn(page)).isEmpty();
        }

        Path markBook = Files.writeString(folder.resolve("book.csv"), "precious");
        assertThat(progress(folder, "class", "--csv", "book.csv").output()).contains("is not an earlier report");
        assertThat(markBook).hasContent("precious");
        assertThat(progress(folder, "class", "--csv", "marks.csv").status()).isZero();
        assertThat(progress(folder, "class/gus").output()).contains("has no sub-folders");
        assertThat(progress(folder, "nowhere").output()).contains("There is no folder");
    }
}
