package argand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import argand.course.Course;
import argand.course.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MyWorkTest {
    @Test
    void aNameThatIsTakenGetsANumber(@TempDir Path parent) throws IOException {
        Path folder = parent.resolve("my-work");
        for (String name : List.of("a.b.png", "a.b.png", "a.b.png", "notes", "notes")) {
            Files.createFile(MyWork.newFile(folder, name));
        }
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("a.b.png", "a.b-2.png", "a.b-3.png", "notes", "notes-2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "..", "../poster.png", "my-work/poster.png", "a\\b.png", "C:b.png"})
    void aNameWithAFolderIsRefused(String name, @TempDir Path folder) {
        assertThatThrownBy(() -> MyWork.newFile(folder, name)).hasMessageContaining("no folder");
    }

    @Test
    void twoCallsBeforeAnySaveGiveTwoPaths(@TempDir Path folder) {
        assertThat(List.of(MyWork.newFile(folder, "q.png"), MyWork.newFile(folder, "q.png")))
                .containsExactly(folder.resolve("q.png"), folder.resolve("q-2.png"));
    }

    @Test
    void aPathThatIsNeverUsedLeavesNoFile(@TempDir Path folder) {
        MyWork.newFile(folder, "q.png");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anotherProgramGetsAnotherPath(@TempDir Path folder) throws IOException {
        MyWork.newFile(folder.resolve("my-work"), "q.png");
        assertThat(pathGivenToAProgramIn(folder)).endsWith("q-2.png");
    }

    @Test
    void anUnusedPathIsFreeOnceItsProgramHasEnded(@TempDir Path folder) throws IOException {
        assertThat(List.of(pathGivenToAProgramIn(folder), pathGivenToAProgramIn(folder)))
                .allSatisfy(path -> assertThat(path).endsWith("q.png"));
    }

    private static String pathGivenToAProgramIn(Path folder) throws IOException {
        ProcessBuilder java = new ProcessBuilder(
                Course.JAVA, "-cp", System.getProperty("java.class.path"), OtherProgram.class.getName());
        return Run.of(java.directory(folder.toFile())).orFail().strip();
    }

    static final class OtherProgram {
        public static void main(String[] args) {
            System.out.println(MyWork.newFile("q.png"));
        }
    }
}
