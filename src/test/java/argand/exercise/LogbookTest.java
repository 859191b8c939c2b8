package argand.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import argand.course.Course;
import argand.course.Notebook;
import argand.internal.notebook.NotebookFiles;
import argand.internal.notebook.NotebookJson;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LogbookTest {
    private static final String FIRST = "01-complex-arithmetic.ipynb";

    private static final List<String> TITLES = List.of(
            "The product", "Square, again and again", "The modulus (stretch)", "Mirror (stretch)", "Divide (stretch)");
    private static NotebookJson shipped;

    @BeforeAll
    static void ship(@TempDir Path folder) throws IOException {
        shipped = NotebookFiles.skim(lesson().write(folder.resolve(FIRST))).orElseThrow();
    }

    private static Logbook read(Path folder) {
        return new Logbook(folder, List.of(shipped));
    }

    /** Five of lesson 1's exercises, each with its heading, hint and solution. They keep these numbers when the lesson gains others. */
    private static Notebook lesson() throws IOException {
        List<JsonObject> cells = Notebook.read(Course.NOTEBOOKS.resolve(FIRST)).cells();
        Notebook lesson = Notebook.ofCode();
        for (String title : TITLES) {
            String heading = "### " + Course.exercise(1, title);
            JsonObject first = cells.stream()
                    .filter(cell -> Notebook.source(cell).startsWith(heading))
                    .findFirst()
                    .orElseThrow();
            cells.subList(cells.indexOf(first), cells.indexOf(first) + 4)
                    .forEach(lesson.json().getAsJsonArray("cells")::add);
            first.addProperty("source", "### 1." + (TITLES.indexOf(title) + 1) + " " + title);
        }
        return lesson;
    }

    private static JsonObject exercise(Notebook lesson, int number) {
        return lesson.codeCells().stream()
                .filter(cell -> Notebook.hasTag(cell, "exercise"))
                .toList()
                .get(number - 1);
    }

    private static void answer(JsonObject cell, String code, String... verdicts) {
        cell.addProperty("source", code);
        cell.add(
                "outputs",
                new Gson()
                        .toJsonTree(List.of(verdicts).stream()
                                .map(text -> Map.of(
                                        "output_type", "display_data", "data", Map.of("text/plain", List.of(text))))
                                .toList()));
    }

    @Test
    void eachExerciseIsDoneTriedOrNotStarted(@TempDir Path folder) throws IOException {
        Notebook lesson = lesson();
        answer(exercise(lesson, 1), lesson.solved(exercise(lesson, 1)), "Right! It passed all 21 tries.");
        answer(
                exercise(lesson, 2),
                lesson.solved(exercise(lesson, 2)).replace("n <", "n <="),
                "Nearly. You are off by one.");
        answer(exercise(lesson, 3), lesson.solved(exercise(lesson, 3)));
        answer(exercise(lesson, 4), "Complex mirror(Complex z) { return z; }");
        lesson.write(folder.resolve(FIRST));
        assertThat(read(folder).toString().lines())
                .containsExactly(
                        "1 of 5 exercises done, and 3 more tried. Next: 1.2 Square, again and again",
                        "1.1 The product: done",
                        "1.2 Square, again and again: tried",
                        "1.3 The modulus (stretch): tried",
                        "1.4 Mirror (stretch): tried",
                        "1.5 Divide (stretch): not started",
                        "No verdict is saved for your present code in 1.3, 1.4, so even a right answer there counts only as"
                                + " tried. Clearing outputs or editing the cell does that. Your code is still there: run the"
                                + " lesson down to it, and save.");
        assertThat(read(folder).toHtml()).contains("Next: <a href=\"" + FIRST + "#cell-id=fce5541f\">");
    }

    @Test
    void anAnswerCountsInARenamedNotebookOfTheFirstRelease(@TempDir Path folder) throws IOException {
        lesson().write(folder.resolve(FIRST));
        Notebook old = Notebook.ofCode(
                "",
                "Complex divide(Complex a, Complex b) {\n return Exercise.todo();\n}\nLesson01.checkDivide((a, b) -> divide(a, b))");
        answer(
                old.cells().get(0),
                "Complex mirror(Complex z) { return z.conjugate(); }\nLesson01.checkMirror(z -> mirror(z))",
                "Right! It passed.");
        old.write(folder.resolve("my old #1 & é.ipynb"));
        assertThat(read(folder).toString())
                .contains("1.4 Mirror (stretch): done", "1.5 Divide (stretch): not started", "Next: 1.1 The product");
        assertThat(read(folder).toHtml()).contains("href=\"my%20old%20%231%20%26%20%C3%A9.ipynb#cell-id=");
    }

    static List<String> answersBesideAStarter() {
        String starter = "Complex old(Complex z) {\n return Exercise.todo();\n}\n";
        String answer = "Complex mirror(Complex z) { return z.conjugate(); }\nLesson01.checkMirror(z -> mirror(z))";
        return List.of(
                "/*\n" + starter + "*/\n" + answer,
                "/* " + starter + " */ Lesson01.checkMirror(z -> z.conjugate())",
                starter.replaceAll("(?m)^", "// ") + answer,
                "String was = \"{ return Exercise.todo(); }\";\n" + answer,
                "String was = \"\"\"\n" + starter + "\"\"\";\nLesson01.checkMirror(z -> z.conjugate())",
                starter + answer);
    }

    private static String logbookOf(Path folder, String code, String... verdicts) throws IOException {
        Notebook notebook = Notebook.ofCode("");
        answer(notebook.cells().get(0), code, verdicts);
        notebook.write(folder.resolve(FIRST));
        return read(folder).toString();
    }

    @ParameterizedTest
    @MethodSource("answersBesideAStarter")
    void aRightAnswerBesideAStarterIsDone(String code, @TempDir Path folder) throws IOException {
        assertThat(logbookOf(folder, code, "Right!")).contains("1.4 Mirror (stretch): done");
    }

    @ParameterizedTest
    @MethodSource("answersBesideAStarter")
    void anUncheckedAnswerBesideAStarterIsTried(String code, @TempDir Path folder) throws IOException {
        assertThat(logbookOf(folder, code)).contains("1.4 Mirror (stretch): tried");
    }

    @Test
    void aCheckInACommentEarnsNothing(@TempDir Path folder) throws IOException {
        String code = "// Lesson01.checkDivide((a, b) -> null)\nLesson01.checkMirror(z -> z.conjugate())";
        assertThat(logbookOf(folder, code, "Right!"))
                .contains("1.4 Mirror (stretch): done", "1.5 Divide (stretch): not started");
    }

    @Test
    void aCopyThatLacksExercisesIsSaidToAndLeadsToOneThatItHas(@TempDir Path folder) throws IOException {
        Notebook.ofCode("Lesson01.checkDivide((a, b) -> null)").write(folder.resolve(FIRST));
        assertThat(read(folder).toString()).contains("Next: 1.5 Divide", "Your " + FIRST + " lacks some");
    }

    @Test
    void aStretchComesLastAndThenNothingIsLeft(@TempDir Path folder) throws IOException {
        Notebook lesson = lesson();
        for (int n = 1; n <= 5; n++) {
            lesson.write(folder.resolve(FIRST));
            assertThat(read(folder).toString()).contains("Next: 1." + n);
            answer(exercise(lesson, n), lesson.solved(exercise(lesson, n)), "Right!");
        }
        lesson.write(folder.resolve(FIRST));
        assertThat(read(folder).toHtml()).contains("5 of 5", "Nothing is left");
    }

    @Test
    void aBrokenFileIsNamedAsTextAndPassedOver(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a&b.ipynb"), "{\"cells\": [{\"id\": ");
        Files.createFile(folder.resolve(FIRST));
        assertThat(read(folder).toHtml())
                .contains("a&amp;b.ipynb could not be read", FIRST + " could not be read", "0 of 5");
        assertThatThrownBy(() -> Logbook.read(folder.resolve("nowhere"))).hasMessageContaining("no folder");
    }
}
