package argand.launch.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import argand.Palette;
import argand.course.Course;
import argand.course.Run;
import argand.internal.files.SafeFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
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

/** Files that the release cf60861 wrote still open whole. */
class ReleasedFilesIT {
    private static final Path STORED = Path.of("src/test/resources/releases/cf60861");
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
        ProcessBuilder progress = new ProcessBuilder(
                Course.JAVA, "-jar", Course.JAR.toString(), "progress", "class", "--csv", "progress.csv");
        Run.of(progress.directory(folder.toFile())).orFail();
        assertThat(byHeading(table)).containsAllEntriesOf(then);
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
