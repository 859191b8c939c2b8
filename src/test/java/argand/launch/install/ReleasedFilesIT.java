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
import argand.course.Run;
import argand.internal.files.SafeFile;
import argand.internal.notebook.NotebookFiles;
import argand.internal.notebook.SavedCell;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that releases wrote still open whole. */
class ReleasedFilesIT {
    private static final Path STORED = Path.of("src/test/resources/releases/cf60861");
    private static final Path STORED_BY_D3C0D60 = STORED.resolveSibling("d3c0d60");
    private static final String EDITED = "01-complex-arithmetic.ipynb";
    private static final String HOMEWORK = "for-teachers/own-exercises.ipynb";
    private static final String UNTOUCHED = "03-sets-as-predicates.ipynb";

    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final PrintStream out = new PrintStream(printed, true, UTF_8);

    private static Path copy(String stored, Path to) throws IOException {
        Path from = STORED.resolve(stored);
        try (Stream<Path> files = Files.walk(from)) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> SafeFile.write(to.resolve(from.relativize(file)), copy -> Files.copy(file, copy)));
        }
        return to;
    }

    private Path lessonsIn(Path checkout) throws IOException {
        Files.createDirectories(checkout.resolve("src/main/java/argand"));
        return copy("my-lessons", checkout.resolve("notebooks/my-lessons"));
    }

    private void start(Path checkout) throws IOException {
        Lessons.handOut(checkout.resolve("notebooks"), Lessons.in(Course.JAR), out);
    }

    @Test
    void myLessonsKeepsItsEditsAndItsChoiceOfSolutionsAndRenewsTheRest(@TempDir Path checkout) throws IOException {
        Path mine = lessonsIn(checkout);
        byte[] nextEdition = Files.readString(Course.NOTEBOOKS.resolve(UNTOUCHED))
                .replace("The same point", "The very same point")
                .getBytes(UTF_8);
        start(checkout);
        Lessons.handOut(mine, Map.of(UNTOUCHED, nextEdition), out);
        assertThat(mine.resolve(EDITED)).hasSameBinaryContentAs(STORED.resolve("my-lessons/" + EDITED));
        assertThat(mine.resolve(UNTOUCHED))
                .content()
                .contains("The very same point")
                .doesNotContain("<summary>Solution");
    }

    @Test
    void anUnchangedCopyOfTheTeachersNotebooksIsTakenBackOnce(@TempDir Path checkout) throws IOException {
        Path teachers = lessonsIn(checkout).resolve("for-teachers");
        copy("my-lessons/" + HOMEWORK, teachers.resolve(".ipynb_checkpoints/own-exercises-checkpoint.ipynb"));
        start(checkout);
        assertThat(teachers).doesNotExist();
        assertThat(printed.toString(UTF_8)).contains("Took " + HOMEWORK).doesNotContain("projects");

        Path onPurpose = copy("my-lessons/" + HOMEWORK, teachers.resolveSibling(HOMEWORK));
        start(checkout);
        assertThat(onPurpose).exists();
    }

    @Test
    void aChangedCopyStays(@TempDir Path checkout) throws IOException {
        Path mine = lessonsIn(checkout);
        Path changed = SafeFile.write(mine.resolve("for-teachers/projects.ipynb"), "my notes");
        start(checkout);
        assertThat(changed).hasContent("my notes");
        assertThat(mine.resolve(HOMEWORK)).doesNotExist();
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
        Map<String, String> then = byHeading(table);
        Files.writeString(table, Files.readString(table).replace("ada", "somebody"));
        runProgressIn(folder);
        assertThat(byHeading(table)).containsAllEntriesOf(then);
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
        List<SavedCell> cells = NotebookFiles.read(downloaded(EDITED, folder)).orElseThrow();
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
        Map<String, String> then = byHeading(table);
        runProgressIn(folder);
        assertThat(Files.readAllLines(table)).hasSize(3);
        assertThat(byHeading(table)).containsAllEntriesOf(then);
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

    /** An exercise keeps its lesson and its name, but may move within the lesson, or to its stretches. */
    private static Map<String, String> byHeading(Path table) throws IOException {
        List<List<String>> rows = Files.readAllLines(table).stream()
                .map(line -> List.of(line.split(",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)")))
                .toList();
        return IntStream.range(0, rows.get(0).size())
                .boxed()
                .collect(Collectors.toMap(
                        i -> rows.get(0).get(i).replaceAll("\\.\\d+(?= )| \\(stretch\\)", ""), rows.get(1)::get));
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
        Home home = Home.of(platform, user.resolve("lessons"));
        assertThat(home.root()).isEqualTo(root);
        assertThat(home.lab().works()).isTrue();
        home.lab().requireOwn();
        for (String state : List.of("config", "data", "ipython")) {
            assertThat(home.state(state)).isEqualTo(root.resolve(state));
        }
        assertThat(setting).hasContent("dark");
    }
}
