package argand.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExerciseNumbersTest {
    private static List<String> renewed(Path folder, String... cells) throws IOException {
        Notebook lesson = Notebook.ofCode(cells);
        lesson.cells().stream()
                .filter(cell -> Notebook.source(cell).equals("check"))
                .forEach(cell -> cell.add("metadata", JsonParser.parseString("{\"tags\": [\"exercise\"]}")));
        Path file = lesson.write(folder.resolve("04-any.ipynb"));
        return ExerciseNumbers.renewed(List.of(file)).getOrDefault(file, lesson).cells().stream()
                .map(Notebook::source)
                .filter(text -> !text.equals("check"))
                .toList();
    }

    @Test
    void theCourseNeedsNoRenumbering() throws IOException {
        assertThat(ExerciseNumbers.renewed(Course.notebooks()).keySet())
                .as("run mvn -Prefresh")
                .isEmpty();
    }

    @Test
    void aReferenceFollowsItsExercise(@TempDir Path folder) throws IOException {
        assertThat(renewed(folder, "### New\n\nWords", "check", "### 4.1 Old", "check", "Exercise 4.1 is 4.1 wide."))
                .containsExactly("### 4.1 New\n\nWords", "### 4.2 Old", "Exercise 4.2 is 4.1 wide.");
    }

    @Test
    void aReferenceThatCannotBeFollowedIsRefused(@TempDir Path folder) {
        assertThatThrownBy(() -> renewed(folder, "### 4.1 Old", "check", "See exercise 4.2."))
                .hasMessageContaining("may refer to");
        assertThatThrownBy(() -> renewed(folder, "### 4.1 Copy", "check", "### 4.1 Old", "check"))
                .hasMessageContaining("leave it off the new one");
    }
}
