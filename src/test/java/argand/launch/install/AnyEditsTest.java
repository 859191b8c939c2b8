package argand.launch.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Notebook;
import argand.internal.notebook.NotebookFiles;
import argand.internal.notebook.NotebookJson;
import argand.internal.notebook.SavedCell;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** After any edits by the learner and by the author, a start loses nothing that the learner wrote. {@code -Dargand.stories=5000} tries more. */
class AnyEditsTest {
    private static final Pattern LEARNERS_WORD = Pattern.compile("mine\\d+");

    private final Map<String, NotebookJson> course = new TreeMap<>();
    private final Random random = new Random();
    private int count;

    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("argand.stories", Boolean.getBoolean("slow") ? 400 : 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void nothingThatTheLearnerWroteIsMissing(long seed) throws IOException {
        random.setSeed(seed * 0x9E3779B97F4A7C15L);
        for (int lesson = 0; lesson < 3; lesson++) {
            addLesson();
        }
        start();
        for (int round = 0; round < 5; round++) {
            for (int edit = random.nextInt(10); edit > 0; edit--) {
                learnerEdits(any(NotebookFiles.in(folder)));
            }
            for (int edit = random.nextInt(6); edit > 0; edit--) {
                authorEdits(any(List.copyOf(course.keySet())));
            }
            Set<String> written = learnersWords();
            start();
            assertThat(learnersWords()).isEqualTo(written);
            for (String name : course.keySet()) {
                requireToFollowTheCourse(name);
            }
            Map<Path, String> after = files();
            assertThat(start()).isEmpty();
            assertThat(files()).isEqualTo(after);
        }
    }

    private void requireToFollowTheCourse(String name) throws IOException {
        List<SavedCell> own = NotebookJson.read(folder.resolve(name)).cells();
        List<SavedCell> given = Objects.requireNonNull(course.get(name)).cells();
        assertThat(own.stream().map(SavedCell::id)).doesNotHaveDuplicates();
        if (given.stream().noneMatch(cell -> cell.hasTag("report-start"))) {
            assertThat(own.stream().map(SavedCell::id))
                    .containsSubsequence(given.stream().map(SavedCell::id).toList());
            for (SavedCell cell : given) {
                SavedCell copy = own.stream()
                        .filter(each -> each.id().equals(cell.id()))
                        .findFirst()
                        .orElseThrow();
                assertThat(copy.isCode()).isEqualTo(cell.isCode());
                assertThat(copy.source().contains("mine") || copy.source().equals(cell.source()))
                        .as(copy.source())
                        .isTrue();
            }
        }
    }

    private String start() throws IOException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        new Lessons(folder).follow(LessonsTest.asCourse(course), Map.of(), new PrintStream(printed, true, UTF_8));
        return printed.toString(UTF_8);
    }

    /** The folder earlier does not count, since a learner would not look there. */
    private Map<Path, String> files() throws IOException {
        Map<Path, String> files = new TreeMap<>();
        for (Path file : NotebookFiles.in(folder)) {
            files.put(file, Files.readString(file));
        }
        return files;
    }

    private Set<String> learnersWords() throws IOException {
        return LEARNERS_WORD
                .matcher(String.join("", files().values()))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private <T> T any(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }

    private SavedCell cell(boolean isCode, String text) {
        SavedCell cell = isCode ? SavedCell.code(text) : SavedCell.markdown(text);
        cell.withId("id" + ++count);
        return cell;
    }

    private SavedCell authorsCell() {
        return switch (random.nextInt(4)) {
            case 0 -> cell(true, "int given" + count + ";");
            case 1 -> cell(true, "// todo\nproblem" + random.nextInt(9) + ".check(z -> z)");
            case 2 ->
                cell(
                        false,
                        "**Question.** " + count + "?\n\n<details><summary>Answer</summary>\n\n- **" + random.nextInt(2)
                                + "** Right!\n\n</details>");
            default -> cell(false, "Words " + count);
        };
    }

    private void addLesson() {
        NotebookJson lesson = new NotebookJson("", Notebook.ofCode().json());
        lesson.setCells(LongStream.range(0, 7).mapToObj(each -> authorsCell()).toList());
        if (random.nextInt(6) == 0) {
            lesson.cells().get(0).metadata().add("tags", NotebookJson.GSON.toJsonTree(List.of("report-start")));
        }
        course.put("lesson" + ++count + ".ipynb", lesson);
    }

    private void learnerEdits(Path file) throws IOException {
        NotebookJson notebook = NotebookJson.read(file);
        List<SavedCell> cells = new ArrayList<>(notebook.cells());
        String word = "mine" + ++count;
        int index = random.nextInt(cells.size());
        SavedCell cell = cells.get(index);
        switch (random.nextInt(12)) {
            case 0 -> cells.add(index, cell(random.nextBoolean(), word + " ``` "));
            case 1 -> cells.add(cell(true, word));
            case 2 -> cells.subList(index, index + (cells.size() > 3 ? 1 : 0)).clear();
            case 3 -> cells.add(random.nextInt(cells.size()), cells.remove(index));
            case 4 -> {
                SavedCell copy = cell.copy();
                copy.withId(random.nextBoolean() ? "copy" + count : cell.id());
                copy.setSource(word + "\n" + cell.source());
                cells.add(random.nextInt(cells.size()), copy);
            }
            case 5 -> {
                SavedCell retyped = cell(!cell.isCode(), cell.source());
                List.of("id", "metadata")
                        .forEach(key -> retyped.json().add(key, cell.json().get(key)));
                cells.set(index, retyped);
            }
            case 6 -> {
                Map<String, Object> answer = Map.of("answer", word, "right", false);
                cell.metadata()
                        .add(SavedCell.ANSWERS, NotebookJson.GSON.toJsonTree(Map.of("first", answer, "last", answer)));
            }
            case 7 -> Files.copy(file, file.resolveSibling("copy" + count + ".ipynb"));
            case 8 -> cell.setSource(word);
            default -> cell.setSource(word + "\n" + cell.source());
        }
        notebook.setCells(cells);
        notebook.write(file);
    }

    private void authorEdits(String name) {
        NotebookJson lesson = Objects.requireNonNull(course.get(name));
        List<SavedCell> cells = new ArrayList<>(lesson.cells());
        int index = random.nextInt(cells.size());
        switch (random.nextInt(10)) {
            case 0 -> cells.add(index, authorsCell());
            case 1 ->
                cells.subList(index, Math.min(index + (cells.size() > 3 ? 2 : 0), cells.size()))
                        .clear();
            case 2 -> cells.add(random.nextInt(cells.size()), cells.remove(index));
            case 3 -> {
                SavedCell other = authorsCell();
                other.withId(cells.get(index).id());
                cells.set(index, other);
            }
            case 4 -> cells.get(index).withId("id" + ++count);
            case 5 -> course.put("renamed" + ++count + ".ipynb", course.remove(name));
            case 6 -> course.put(name, course.put(any(List.copyOf(course.keySet())), lesson));
            case 7 -> {
                course.remove(name);
                addLesson();
            }
            default -> cells.get(index).setSource(cells.get(index).source() + " " + ++count);
        }
        lesson.setCells(cells);
    }
}
