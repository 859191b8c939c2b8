package argand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
}
