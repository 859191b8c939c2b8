package argand.launch.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Course;
import argand.course.Notebook;
import argand.internal.files.SafeFile;
import argand.launch.Commands;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a learner is handed, and what becomes of their work. */
class LessonsTest {
    private static final String JULIA = "04-julia-sets.ipynb";
    private static final String COLOURING = "06-colouring.ipynb";

    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final PrintStream out = new PrintStream(printed, true, UTF_8);
    private final Map<String, byte[]> originals = new TreeMap<>();

    @BeforeEach
    void readOriginals() throws IOException {
        for (Path lesson : Course.lessons()) {
            originals.put(lesson.getFileName().toString(), Files.readAllBytes(lesson));
        }
    }

    private static byte[] firstRelease() throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/releases/cd6b103.ipynb"));
    }

    private Path checkoutIn(Path folder) throws IOException {
        Files.createDirectories(folder.resolve("src/main/java/argand"));
        Path notebooks = Files.createDirectory(folder.resolve("notebooks"));
        for (Map.Entry<String, byte[]> lesson : originals.entrySet()) {
            Files.write(notebooks.resolve(lesson.getKey()), lesson.getValue());
        }
        SafeFile.write(notebooks.resolve("for-teachers/projects.ipynb"), "model answers");
        return notebooks;
    }

    @Test
    void aFreshCheckoutHandsOutOnlyLessonsAndSaysNothing(@TempDir Path folder) throws IOException {
        Path mine = Lessons.handOut(checkoutIn(folder), originals, out);
        assertThat(mine.toFile().list((parent, name) -> !name.equals(".argand")))
                .containsExactlyInAnyOrderElementsOf(originals.keySet());
        assertThat(printed.size()).isZero();
    }

    @Test
    void aCopyIsUnrunButForItsOpeningPicture(@TempDir Path folder) throws IOException {
        assertThat(Lessons.handOut(folder, originals, out)).isEqualTo(folder);
        for (Path lesson : Course.lessons()) {
            Path file = folder.resolve(lesson.getFileName());
            Notebook copy = Notebook.read(file);
            assertThat(Files.readString(file))
                    .doesNotContainPattern("\"execution_count\": \\d")
                    .doesNotContain("execute_result");
            for (JsonObject cell : copy.codeCells()) {
                assertThat(cell.get("execution_count").isJsonNull()).isTrue();
                assertThat(Notebook.outputs(cell)).hasSize(Notebook.hasTag(cell, "opening") ? 1 : 0);
            }
            assertThat(copy.cells().stream().map(Notebook::source))
                    .containsExactlyElementsOf(Notebook.read(lesson).cells().stream()
                            .map(Notebook::source)
                            .toList());
        }
    }

    @Test
    void aFolderOfTheFirstReleaseKeepsWhatWasEditedAndRenewsTheRest(@TempDir Path folder) throws IOException {
        Lessons.of(folder).unpack(Map.of(JULIA, firstRelease(), COLOURING, firstRelease()), out);
        Files.writeString(folder.resolve(JULIA), "my work");
        Lessons.handOut(folder, originals, out);
        assertThat(folder.resolve(JULIA)).hasContent("my work");
        assertThat(folder.resolve(COLOURING))
                .hasBinaryContent(CleanCopy.of(Files.readAllBytes(Course.NOTEBOOKS.resolve(COLOURING)), true)
                        .orElseThrow());
        assertThat(printed.toString(UTF_8)).contains("Kept your " + JULIA);
    }

    @Test
    void aCheckoutsOriginalsAreNeverWritten(@TempDir Path folder) throws IOException {
        Path notebooks = checkoutIn(folder);
        // The first release left this record, by which the originals would count as ours to replace.
        Lessons.of(notebooks).unpack(originals, out);
        Path mine = Lessons.handOut(notebooks, originals, out);
        assertThat(mine).isEqualTo(notebooks.resolve("my-lessons"));
        assertThat(Files.readString(Path.of(".gitignore"))).contains("notebooks/my-lessons/");
        originals.forEach((name, content) -> assertThat(notebooks.resolve(name)).hasBinaryContent(content));
        assertThat(Files.size(mine.resolve(JULIA))).isLessThan(Files.size(notebooks.resolve(JULIA)));
        assertThat(printed.size()).isZero();
    }

    @Test
    void earlierWorkInACheckoutIsCopiedOnceAndNeverReplaced(@TempDir Path folder) throws IOException {
        Path notebooks = checkoutIn(folder);
        Files.write(notebooks.resolve(JULIA), firstRelease());
        SafeFile.write(notebooks.resolve("my-work/poster.png"), "a poster");
        SafeFile.write(notebooks.resolve("Untitled.ipynb"), "an experiment");
        SafeFile.write(notebooks.resolve(".argand/python/big"), "not work");
        Path mine = Lessons.handOut(notebooks, originals, out);
        assertThat(mine.resolve("my-work/poster.png")).hasContent("a poster");
        assertThat(mine.resolve("Untitled.ipynb")).hasContent("an experiment");
        assertThat(mine.resolve(".argand/python")).doesNotExist();

        Files.delete(mine.resolve("Untitled.ipynb"));
        Files.write(notebooks.resolve(JULIA), Files.readAllBytes(Course.NOTEBOOKS.resolve(JULIA)));
        Lessons.handOut(notebooks, originals, out);
        assertThat(mine.resolve(JULIA)).hasBinaryContent(firstRelease());
        assertThat(mine.resolve("Untitled.ipynb")).doesNotExist();
        assertThat(notebooks.resolve("Untitled.ipynb")).hasContent("an experiment");
        assertThat(printed.toString(UTF_8)).containsOnlyOnce("Copied your earlier work");
    }

    @Test
    void aBrokenOriginalIsNamedAndTheRestAreHandedOut(@TempDir Path folder) throws IOException {
        originals.put(JULIA, "<<<<<<< HEAD\n{".getBytes(UTF_8));
        Lessons.handOut(folder, originals, out);
        assertThat(printed.toString(UTF_8)).contains("Passed over " + JULIA);
        assertThat(folder.resolve(COLOURING)).exists();
    }

    @Test
    void anAuthorOpensTheOriginalsAndALearnerTheCopies(@TempDir Path folder) throws IOException {
        Path notebooks = checkoutIn(folder).toRealPath();
        assertThat(labIn("lab", notebooks.toString(), "--originals")).isEqualTo(notebooks);
        assertThat(labIn("lab", notebooks.toString())).isEqualTo(notebooks.resolve("my-lessons"));
        assertThat(Commands.run(List.of("lab", folder.toString(), "--originals"), Platform.current(), out, out))
                .isEqualTo(1);
        assertThat(printed.toString(UTF_8)).contains("needs the notebooks folder of a checkout");
    }

    private Path labIn(String... words) throws IOException {
        return new Lab(Platform.current(), Arguments.parse(List.of(words)), out)
                .jupyterLab()
                .directory()
                .toPath();
    }

    @Test
    void aFolderGoesWithoutSolutionsUntilTheyAreAskedFor(@TempDir Path folder) throws IOException {
        Map<String, byte[]> originals = Map.of(COLOURING, Files.readAllBytes(Course.NOTEBOOKS.resolve(COLOURING)));
        PrintStream quiet = new PrintStream(OutputStream.nullOutputStream());
        Lessons.handOut(folder, Optional.of(false), originals, quiet);
        Lessons.handOut(folder, originals, quiet);
        assertThat(folder.resolve(COLOURING))
                .content()
                .contains("<summary>Hint")
                .doesNotContain("<summary>Solution");
        Lessons.handOut(folder, Optional.of(true), originals, quiet);
        assertThat(folder.resolve(COLOURING)).content().contains("<summary>Solution");
    }
}
