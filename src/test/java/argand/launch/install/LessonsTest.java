package argand.launch.install;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import argand.course.Course;
import argand.course.Notebook;
import argand.internal.files.SafeFile;
import argand.internal.notebook.NotebookJson;
import argand.internal.notebook.SavedCell;
import argand.internal.progress.FolderInUse;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a learner is handed, and what becomes of their work when the course changes. */
class LessonsTest {
    private static final String JULIA = "04-julia-sets.ipynb";
    private static final String COLOURING = "06-colouring.ipynb";
    private static final String PROJECT = "your-project.ipynb";
    private static final String EXERCISE = "Lesson04.checkCount";
    private static final String ANSWER = "int juliaCount(Complex z, Complex c, int limit) { return mine(z); }\n"
            + EXERCISE + "((z, c, limit) -> juliaCount(z, c, limit))";

    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final PrintStream out = new PrintStream(printed, true, UTF_8);
    private final Map<String, NotebookJson> course = new LinkedHashMap<>();

    @TempDir
    Path folder;

    @BeforeEach
    void handOutThreeNotebooks() throws IOException {
        for (String name : List.of(JULIA, COLOURING, PROJECT)) {
            course.put(name, NotebookJson.read(Course.NOTEBOOKS.resolve(name)));
        }
        assertThat(start()).isEmpty();
    }

    /** Returns what it printed. */
    private String start() throws IOException {
        printed.reset();
        new Lessons(folder).follow(asCourse(course), Map.of(), out);
        return printed.toString(UTF_8);
    }

    static CourseFiles asCourse(Map<String, NotebookJson> byName) {
        return new CourseFiles(
                byName.entrySet().stream()
                        .map(each ->
                                new NotebookJson(each.getKey(), each.getValue().json()))
                        .toList(),
                Optional.empty());
    }

    private static SavedCell cellWith(List<SavedCell> cells, String text) {
        return cells.stream()
                .filter(cell -> cell.source().contains(text))
                .findFirst()
                .orElseThrow();
    }

    private static void change(NotebookJson notebook, Consumer<List<SavedCell>> edit) {
        List<SavedCell> cells = new ArrayList<>(notebook.cells());
        edit.accept(cells);
        notebook.setCells(cells);
    }

    private void author(String name, Consumer<List<SavedCell>> edit) {
        change(Objects.requireNonNull(course.get(name)), edit);
    }

    private void learner(String name, Consumer<List<SavedCell>> edit) throws IOException {
        NotebookJson notebook = NotebookJson.read(folder.resolve(name));
        change(notebook, edit);
        notebook.write(folder.resolve(name));
    }

    private List<SavedCell> saved(String name) throws IOException {
        return NotebookJson.read(folder.resolve(name)).cells();
    }

    private void answer() throws IOException {
        learner(JULIA, cells -> cellWith(cells, EXERCISE).setSource(ANSWER));
    }

    private void correctTheTitle() {
        correctTheTitleOf(JULIA);
    }

    @Test
    void aCopyIsUnrunButForItsOpeningPicture() throws IOException {
        CourseFiles.in(Course.NOTEBOOKS).notebooks().forEach(lesson -> course.put(lesson.name(), lesson));
        start();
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
    void aCorrectionReachesALessonThatWasBegun() throws IOException {
        answer();
        byte[] before = Files.readAllBytes(folder.resolve(JULIA));
        correctTheTitle();
        assertThat(start().lines()).singleElement().asString().contains(JULIA, "04-julia-sets-1.ipynb");
        assertThat(saved(JULIA).get(0).source()).isEqualTo("# Corrected");
        assertThat(cellWith(saved(JULIA), EXERCISE).source()).isEqualTo(ANSWER);
        assertThat(folder.resolve("earlier/04-julia-sets-1.ipynb")).hasBinaryContent(before);
    }

    @Test
    void workAloneChangesNothing() throws IOException {
        answer();
        learner(
                JULIA,
                cells -> cells.add(
                        3, new SavedCell(Notebook.ofCode("6 * 7").cells().get(0))));
        byte[] before = Files.readAllBytes(folder.resolve(JULIA));
        assertThat(start()).isEmpty();
        assertThat(folder.resolve(JULIA)).hasBinaryContent(before);
        assertThat(folder.resolve("earlier")).doesNotExist();
    }

    @Test
    void anAnswerPutInBySearchAndReplaceIsKept() throws IOException {
        Files.writeString(
                folder.resolve(JULIA), Files.readString(folder.resolve(JULIA)).replace("Exercise.todo()", "mine()"));
        correctTheTitle();
        start();
        assertThat(cellWith(saved(JULIA), EXERCISE).source()).contains("mine()");
    }

    @Test
    void anAnswerWhoseExerciseHasGoneIsKeptAsText() throws IOException {
        answer();
        author(JULIA, cells -> cells.remove(cellWith(cells, EXERCISE)));
        assertThat(start()).contains("at the end as text");
        SavedCell last = saved(JULIA).get(saved(JULIA).size() - 1);
        assertThat(last.isCode()).isFalse();
        assertThat(last.source()).isEqualTo("```java\n" + ANSWER + "\n```");
    }

    @Test
    void aMissingOrRetypedCellComesBack() throws IOException {
        List<SavedCell> given = saved(JULIA);
        learner(JULIA, cells -> {
            cells.remove(cellWith(cells, EXERCISE));
            cells.get(1).json().addProperty("cell_type", "raw");
            cells.get(1).json().remove("outputs");
            cells.get(4).setSource("");
        });
        start();
        assertThat(saved(JULIA)).isEqualTo(given);
    }

    private void answerAQuestion() throws IOException {
        Map<String, Object> answer = Map.of("answer", "A", "right", false);
        learner(
                JULIA,
                cells -> cellWith(cells, "- **A**")
                        .metadata()
                        .add(SavedCell.ANSWERS, NotebookJson.GSON.toJsonTree(Map.of("first", answer, "last", answer))));
    }

    private void rewordTheQuestion(String from, String to) {
        author(JULIA, cells -> {
            SavedCell question = cellWith(cells, "- **A**");
            question.setSource(question.source().replaceFirst(from, to));
        });
    }

    @Test
    void anAnswerStaysWithARewordedQuestion() throws IOException {
        answerAQuestion();
        rewordTheQuestion("\\?", ", do you think?");
        start();
        assertThat(cellWith(saved(JULIA), "do you think").metadata().has(SavedCell.ANSWERS))
                .isTrue();
    }

    @Test
    void anAnswerIsNotGivenToAQuestionWithOtherChoices() throws IOException {
        answerAQuestion();
        rewordTheQuestion("- \\*\\*A\\*\\*", "- **A** Not");
        start();
        assertThat(cellWith(saved(JULIA), "**A** Not").metadata().has(SavedCell.ANSWERS))
                .isFalse();
        assertThat(cellWith(saved(JULIA), "Your first answer was").source()).contains("```text\nA\n```");
    }

    @Test
    void theTemplateStaysAsTheLearnerArrangedIt() throws IOException {
        learner(PROJECT, cells -> {
            cells.remove(cellWith(cells, "# My title"));
            cells.add(cells.remove(0));
        });
        author(PROJECT, cells -> cells.get(0).setSource("# Corrected"));
        start();
        List<String> texts = saved(PROJECT).stream().map(SavedCell::source).toList();
        assertThat(texts).endsWith("# Corrected").noneMatch(text -> text.contains("# My title"));
    }

    @Test
    void aRenamedOrDuplicatedNotebookIsNotTouched() throws IOException {
        answer();
        byte[] worked = Files.readAllBytes(folder.resolve(JULIA));
        Files.copy(folder.resolve(JULIA), folder.resolve("04-julia-sets-Copy1.ipynb"));
        Files.move(folder.resolve(JULIA), folder.resolve("mine.ipynb"));
        correctTheTitle();
        start();
        assertThat(List.of("mine.ipynb", "04-julia-sets-Copy1.ipynb"))
                .allSatisfy(name -> assertThat(folder.resolve(name)).hasBinaryContent(worked));
        assertThat(saved(JULIA).get(0).source()).isEqualTo("# Corrected");
    }

    @Test
    void aDamagedNotebookIsNamedAndNotTouched() throws IOException {
        byte[] whole = Files.readAllBytes(folder.resolve(JULIA));
        byte[] notUtf8 = new String(whole, UTF_8).replace("Julia", "Jülia").getBytes(ISO_8859_1);
        for (byte[] damaged :
                List.of(Arrays.copyOf(whole, 5000), new byte[0], "{\"cells\": [3]}".getBytes(UTF_8), notUtf8)) {
            Files.write(folder.resolve(JULIA), damaged);
            assertThat(start()).contains("Left your " + JULIA);
            assertThat(folder.resolve(JULIA)).hasBinaryContent(damaged);
        }
    }

    @Test
    void aNotebookOfTheirOwnWithALessonsNameIsNotTouched() throws IOException {
        byte[] own = Files.readAllBytes(Notebook.ofCode("6 * 7").write(folder.resolve(JULIA)));
        assertThat(start()).contains("Left your " + JULIA);
        assertThat(folder.resolve(JULIA)).hasBinaryContent(own);
    }

    @Test
    void aRenameThatWasCutOffIsFinished() throws IOException {
        answer();
        course.put("week 2.ipynb", course.remove(JULIA));
        correctTheTitleOf("week 2.ipynb");
        Files.move(folder.resolve(JULIA), folder.resolve("week 2.ipynb"));
        start();
        assertThat(saved("week 2.ipynb").get(0).source()).isEqualTo("# Corrected");
        assertThat(cellWith(saved("week 2.ipynb"), EXERCISE).source()).isEqualTo(ANSWER);
    }

    private void correctTheTitleOf(String name) {
        author(name, cells -> cells.get(0).setSource("# Corrected"));
    }

    @Test
    void aNotebookThatCannotBeCopiedFirstIsNotChanged() throws IOException {
        answer();
        byte[] before = Files.readAllBytes(folder.resolve(JULIA));
        Files.writeString(folder.resolve("earlier"), "a file, and not a folder");
        correctTheTitle();
        assertThat(start()).contains("Left your " + JULIA);
        assertThat(folder.resolve(JULIA)).hasBinaryContent(before);
    }

    @Test
    void aDroppedLessonGoesOnlyIfNothingWasWrittenInIt() throws IOException {
        answer();
        course.keySet().retainAll(List.of(PROJECT));
        assertThat(start()).contains("Took out " + COLOURING);
        assertThat(folder.resolve(COLOURING)).doesNotExist();
        assertThat(cellWith(saved(JULIA), EXERCISE).source()).isEqualTo(ANSWER);
    }

    @Test
    void solutionsLeaveALessonThatWasBegunAndComeBack() throws IOException {
        answer();
        new Lessons(folder).setHasSolutions(false);
        start();
        assertThat(folder.resolve(JULIA))
                .content(UTF_8)
                .contains("<summary>Hint")
                .doesNotContain("<summary>Solution");
        new Lessons(folder).setHasSolutions(true);
        start();
        assertThat(folder.resolve(JULIA)).content(UTF_8).contains("<summary>Solution");
    }

    @Test
    void aFolderThatIsInUseIsNotFree() throws IOException {
        List<Boolean> inner = new ArrayList<>();
        assertThat(FolderInUse.ifFree(folder, () -> inner.add(FolderInUse.ifFree(folder, () -> {}))))
                .isTrue();
        assertThat(inner).containsExactly(false);
    }

    @Test
    void aCourseWithAFaultyNotebookIsRefusedWhole(@TempDir Path faulty) {
        SafeFile.write(faulty.resolve(JULIA), "<<<<<<< HEAD\n{");
        assertThatThrownBy(() -> CourseFiles.in(faulty)).hasMessageContainingAll(JULIA, "not a whole notebook");
    }

    @Test
    void inACheckoutAnAuthorOpensTheOriginalsAndALearnerTheCopies(@TempDir Path checkout) throws IOException {
        Files.createDirectories(checkout.resolve("src/main/java/argand"));
        Path notebooks = Files.createDirectory(checkout.resolve("notebooks")).toRealPath();
        assertThat(labIn("lab", notebooks.toString(), "--originals")).isEqualTo(notebooks);
        assertThat(labIn("lab", notebooks.toString())).isEqualTo(notebooks.resolve("my-lessons"));
        assertThat(Files.readString(Path.of(".gitignore"))).contains("notebooks/my-lessons/");
    }

    private Path labIn(String... words) throws IOException {
        return new Lab(Platform.current(), Arguments.parse(List.of(words)), out)
                .jupyterLab("")
                .directory()
                .toPath();
    }
}
