package argand.launch.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import argand.Complex;
import argand.Fractal;
import argand.Location;
import argand.Palette;
import argand.Picture;
import argand.View;
import argand.course.Course;
import argand.course.Notebook;
import argand.course.Run;
import argand.course.Slow;
import argand.internal.files.SafeFile;
import argand.internal.notebook.NotebookFiles;
import argand.internal.notebook.SavedCell;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that releases wrote still open whole. */
class ReleasedFilesIT {
    private static final Path STORED = Path.of("src/test/resources/releases/cf60861");
    private static final Path STORED_BY_D3C0D60 = STORED.resolveSibling("d3c0d60");
    private static final String EDITED = "01-complex-arithmetic.ipynb";
    private static final String HOMEWORK = "for-teachers/own-exercises.ipynb";
    private static final String UNTOUCHED = "03-sets-as-predicates.ipynb";

    private static Path copy(String stored, Path to) throws IOException {
        Path from = STORED.resolve(stored);
        try (Stream<Path> files = Files.walk(from)) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> SafeFile.write(to.resolve(from.relativize(file)), copy -> Files.copy(file, copy)));
        }
        return to;
    }

    private static String start(Path lessons) throws IOException {
        return Run.of(Course.JAVA, "-jar", Course.JAR.toString(), "lessons", lessons.toString())
                .orFail();
    }

    @Test
    void myLessonsKeepsItsChoiceOfSolutionsAndItsOtherFiles(@TempDir Path folder) throws IOException {
        start(copy("my-lessons", folder));
        assertThat(folder.resolve("earlier/01-complex-arithmetic-1.ipynb"))
                .hasSameBinaryContentAs(STORED.resolve("my-lessons/" + EDITED));
        assertThat(folder.resolve(HOMEWORK)).hasSameBinaryContentAs(STORED.resolve("my-lessons/" + HOMEWORK));
        assertThat(folder.resolve(UNTOUCHED))
                .content(UTF_8)
                .contains("**Question")
                .doesNotContain("<summary>Solution");
    }

    /** Two lessons, solved and run with that release, less the bytes of their pictures. Each has a changed cell, a cell of the learner's own, and a note. */
    private static Path worked(String release, Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(STORED.resolveSibling(release + "-worked.zip"));
                Stream<Path> files = Files.list(zip.getPath("/"))) {
            files.forEach(file ->
                    SafeFile.write(folder.resolve(String.valueOf(file.getFileName())), copy -> Files.copy(file, copy)));
        }
        return folder;
    }

    @ParameterizedTest
    @Slow
    @CsvSource({"cd6b103, 12-making-it-fast", "cf60861, 12-making-it-fast", "d3c0d60, 09-the-whole-program"})
    void aWorkedFolderBecomesThePresentEditionWithAllItsWork(String release, String renumbered, @TempDir Path folder)
            throws IOException {
        Path ada = worked(release, folder.resolve("class/ada"));
        runProgressIn(folder);
        Map<String, String> before = new TreeMap<>(byHeading(folder.resolve("progress.csv")));
        assertThat(Integer.parseInt(before.getOrDefault("done", "0"))).isGreaterThanOrEqualTo(6);

        assertThat(start(ada)).contains("as " + renumbered + ".ipynb");
        assertThat(NotebookFiles.in(ada)).hasSize(Course.lessons().size() + 1);
        for (String name : List.of("04-julia-sets.ipynb", renumbered + ".ipynb")) {
            List<JsonObject> cells = Notebook.read(ada.resolve(name)).cells();
            assertThat(cells.stream().map(cell -> cell.get("id")))
                    .containsSubsequence(Notebook.read(Course.NOTEBOOKS.resolve(name)).cells().stream()
                            .map(cell -> cell.get("id"))
                            .toList());
            assertThat(ada.resolve(name))
                    .content(UTF_8)
                    .contains("// I changed this", "int mine = 6 * 7;", "My note on this lesson");
        }
        runProgressIn(folder);
        before.remove("notebooks");
        // The answer to a retired exercise is kept as text, which has no verdict.
        List<String> retired = before.keySet().stream()
                .filter(name -> name.startsWith("\"Old "))
                .toList();
        for (String exercise : retired) {
            String state = String.valueOf(before.remove(exercise)).replaceAll("^\"|[:\"].*", "");
            before.compute(state, (name, count) -> String.valueOf(Integer.parseInt(count) - 1));
        }
        assertThat(byHeading(folder.resolve("progress.csv"))).containsAllEntriesOf(before);
        assertThat(start(ada).lines()).hasSize(1);
    }

    @Slow
    @ParameterizedTest
    @CsvSource({"cd6b103, 04-julia-sets, 1", "cf60861, 04-julia-sets, 3", "d3c0d60, 09-the-whole-program, 3"})
    void runAllWorksInAMigratedLesson(String release, String lesson, int stillSet, @TempDir Path folder)
            throws IOException {
        start(worked(release, folder));
        Notebook run = Notebook.read(folder.resolve(lesson + ".ipynb"))
                .execute(folder, Course.installKernel(folder.resolve("kernel")));
        assertThat(run.codeCells().stream().flatMap(cell -> Notebook.outputs(cell).stream()))
                .noneMatch(output -> output.has("ename"))
                .filteredOn(output -> output.toString().contains("<b>Right!"))
                .hasSizeGreaterThanOrEqualTo(stillSet);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mine.gpl", "mine.map", "mine.hex"})
    void aSavedPaletteHasItsColors(String file) {
        assertThat(Palette.read(STORED.resolve(file))).isEqualTo(Palette.of(0x102030, 0xFF8000, 0x00A0C8));
    }

    @Test
    void savedVerdictsGiveTheSameProgressTableAndItIsRenewed(@TempDir Path folder) throws IOException {
        copy("my-lessons/" + EDITED, folder.resolve("class/ada/" + EDITED));
        Path table = copy("progress.csv", folder.resolve("progress.csv"));
        Map<String, String> then = marksIn(table);
        Files.writeString(table, Files.readString(table).replace("ada", "somebody"));
        runProgressIn(folder);
        assertThat(marksIn(table)).isEqualTo(then);
    }

    private static void runProgressIn(Path folder) throws IOException {
        ProcessBuilder progress = new ProcessBuilder(
                Course.JAVA, "-jar", Course.JAR.toString(), "progress", "class", "--csv", "progress.csv");
        Run.of(progress.directory(folder.toFile())).orFail();
    }

    /** A file from the zip that a learner took from Binder. {@code TabletIT} restores that zip. */
    private static Path downloaded(String name, Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(STORED_BY_D3C0D60.resolve("argand-work.zip"))) {
            return SafeFile.write(folder.resolve(name), copy -> Files.copy(zip.getPath(name), copy));
        }
    }

    @Test
    void aWorkedNotebookKeepsItsAnswers(@TempDir Path folder) throws IOException {
        List<SavedCell> cells =
                NotebookFiles.skim(downloaded(EDITED, folder)).orElseThrow().cells();
        assertThat(cells.stream().flatMap(cell -> cell.answers().stream()))
                .containsExactly(
                        new SavedCell.Answer("B", true),
                        new SavedCell.Answer("B", true),
                        new SavedCell.Answer("−14 + 11i", false),
                        new SavedCell.Answer("10 + 11i", true));
    }

    @Test
    void aWorkedNotebookGivesTheTableThatItGaveThen(@TempDir Path folder) throws IOException {
        downloaded(EDITED, folder.resolve("class/ada"));
        Files.createDirectory(folder.resolve("class/bo"));
        Path table = Files.copy(STORED_BY_D3C0D60.resolve("progress.csv"), folder.resolve("progress.csv"));
        Map<String, String> then = marksIn(table);
        runProgressIn(folder);
        assertThat(Files.readAllLines(table)).hasSize(3);
        assertThat(marksIn(table)).isEqualTo(then);
    }

    @Test
    void aPosterKeepsItsLocation(@TempDir Path folder) throws IOException {
        assertThat(Location.read(downloaded("my-work/poster.png", folder)))
                .isEqualTo(Location.of(
                        Fractal.julia(Complex.of(-0.12, 0.75)).limit(30),
                        View.of(Complex.of(0.25, -0.125), 3.4).pixels(30, 20)));
    }

    @Test
    void aPosterKeepsItsPixels(@TempDir Path folder) throws IOException {
        Picture poster = Picture.read(downloaded("my-work/poster.png", folder));
        assertThat(List.of(poster.columns(), poster.rows())).containsExactly(120, 87);
        assertThat(Arrays.hashCode(poster.toImage().getRGB(0, 0, 120, 87, null, 0, 120)))
                .isEqualTo(824516244);
    }

    @Test
    void aPosterThatIsSavedAgainKeepsItsPrintedSize(@TempDir Path folder) throws IOException {
        byte[] again = Picture.read(downloaded("my-work/poster.png", folder)).toPng();
        int pixelsPerMetre = 12_000;
        assertThat(again)
                .containsSequence(ByteBuffer.allocate(13)
                        .put("pHYs".getBytes(UTF_8))
                        .putInt(pixelsPerMetre)
                        .putInt(pixelsPerMetre)
                        .put((byte) 1)
                        .array());
    }

    /** Editions differ in the exercises that are not started, and lesson 1's "Length" is now "The modulus". */
    private static Map<String, String> marksIn(Path table) throws IOException {
        return byHeading(table).entrySet().stream()
                .filter(column -> !column.getValue().equals("\"not started\""))
                .collect(Collectors.toMap(
                        column -> column.getKey().replace("Old ", "").replace("Length", "The modulus"),
                        Map.Entry::getValue));
    }

    /** An exercise keeps its name, but may move within its lesson, or to its stretches. Four lessons have new numbers. */
    private static Map<String, String> byHeading(Path table) throws IOException {
        List<List<String>> rows = Files.readAllLines(table).stream()
                .map(line -> List.of(line.split(",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)")))
                .toList();
        return IntStream.range(0, rows.get(0).size())
                .boxed()
                .collect(Collectors.toMap(
                        i -> rows.get(0)
                                .get(i)
                                .replaceAll("\\.\\d+(?= )| \\(stretch\\)", "")
                                .replaceAll("\\b(9|12)\\b", "9/12")
                                .replaceAll("\\b(10|13)\\b", "10/13"),
                        rows.get(1)::get));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theUsersHomeIsFoundAndServesWithNoNetwork(@TempDir Path user) throws IOException {
        Path root = copy("home", user.resolve(".local/share/argand"));
        Path setting = SafeFile.write(root.resolve("config/lab/theme.json"), "dark");
        // The packages themselves are too large to store, so the tests' own stand in for them.
        Path python = SafeFile.write(
                root.resolve("python/bin/python"),
                "#!/bin/sh\nexec \"$REAL\" \"$@\"\n".replace("$REAL", Course.PYTHON));
        assertThat(python.toFile().setExecutable(true)).isTrue();
        Platform platform = new Platform(
                Platform.Kind.of("Linux"),
                Map.of("PIP_NO_INDEX", "1"),
                user,
                Platform.current().javaHome());
        JupyterHome home = JupyterHome.of(platform);
        assertThat(home.root()).isEqualTo(root);
        assertThat(home.lab().works()).isTrue();
        home.lab().requireOwn();
        for (String state : List.of("config", "data", "ipython")) {
            assertThat(home.state(state)).isEqualTo(root.resolve(state));
        }
        assertThat(setting).hasContent("dark");
    }
}
