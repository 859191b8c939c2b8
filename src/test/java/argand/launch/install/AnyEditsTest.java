package argand.launch.install;

import static argand.launch.install.NotebookJson.id;
import static argand.launch.install.NotebookJson.isCode;
import static argand.launch.install.NotebookJson.source;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Notebook;
import argand.internal.notebook.NotebookFiles;
import argand.internal.notebook.SavedCell;
import com.google.gson.JsonObject;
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
import java.util.Optional;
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
        List<JsonObject> own = NotebookJson.read(folder.resolve(name)).cells();
        List<JsonObject> given = Objects.requireNonNull(course.get(name)).cells();
        assertThat(own.stream().map(NotebookJson::id)).doesNotHaveDuplicates();
        if (given.stream().noneMatch(cell -> NotebookJson.hasTag(cell, "report-start"))) {
            assertThat(own.stream().map(NotebookJson::id))
                    .containsSubsequence(given.stream().map(NotebookJson::id).toList());
            for (JsonObject cell : given) {
                JsonObject copy = own.stream()
                        .filter(each -> id(each).equals(id(cell)))
                        .findFirst()
                        .orElseThrow();
                assertThat(isCode(copy)).isEqualTo(isCode(cell));
                assertThat(source(copy).contains("mine") || source(copy).equals(source(cell)))
                        .as(source(copy))
                        .isTrue();
            }
        }
    }

    private String start() throws IOException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        new Lessons(folder)
                .follow(new CourseFiles(course, Optional.empty()), Map.of(), new PrintStream(printed, true, UTF_8));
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

    private JsonObject cell(boolean isCode, String text) {
        JsonObject cell = isCode ? Notebook.ofCode(text).cells().get(0) : NotebookJson.markdown(text);
        cell.addProperty("id", "id" + ++count);
        return cell;
    }

    private JsonObject authorsCell() {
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
        NotebookJson lesson = new NotebookJson(Notebook.ofCode().json());
        lesson.setCells(LongStream.range(0, 7).mapToObj(each -> authorsCell()).toList());
        if (random.nextInt(6) == 0) {
            NotebookJson.metadata(lesson.cells().get(0))
                    .add("tags", NotebookJson.GSON.toJsonTree(List.of("report-start")));
        }
        course.put("lesson" + ++count + ".ipynb", lesson);
    }

    private void learnerEdits(Path file) throws IOException {
        NotebookJson notebook = NotebookJson.read(file);
        List<JsonObject> cells = new ArrayList<>(notebook.cells());
        String word = "mine" + ++count;
        int index = random.nextInt(cells.size());
        JsonObject cell = cells.get(index);
        switch (random.nextInt(12)) {
            case 0 -> cells.add(index, cell(random.nextBoolean(), word + " ``` "));
            case 1 -> cells.add(cell(true, word));
            case 2 -> cells.subList(index, index + (cells.size() > 3 ? 1 : 0)).clear();
            case 3 -> cells.add(random.nextInt(cells.size()), cells.remove(index));
            case 4 -> {
                JsonObject copy = cell.deepCopy();
                copy.addProperty("id", random.nextBoolean() ? "copy" + count : id(cell));
                copy.addProperty("source", word + "\n" + source(cell));
                cells.add(random.nextInt(cells.size()), copy);
            }
            case 5 -> {
                JsonObject retyped = cell(!isCode(cell), source(cell));
                List.of("id", "metadata").forEach(key -> retyped.add(key, cell.get(key)));
                cells.set(index, retyped);
            }
            case 6 -> {
                Map<String, Object> answer = Map.of("answer", word, "right", false);
                NotebookJson.metadata(cell)
                        .add(SavedCell.ANSWERS, NotebookJson.GSON.toJsonTree(Map.of("first", answer, "last", answer)));
            }
            case 7 -> Files.copy(file, file.resolveSibling("copy" + count + ".ipynb"));
            case 8 -> cell.addProperty("source", word);
            default -> cell.addProperty("source", word + "\n" + source(cell));
        }
        notebook.setCells(cells);
        notebook.write(file);
    }

    private void authorEdits(String name) {
        NotebookJson lesson = Objects.requireNonNull(course.get(name));
        List<JsonObject> cells = new ArrayList<>(lesson.cells());
        int index = random.nextInt(cells.size());
        switch (random.nextInt(10)) {
            case 0 -> cells.add(index, authorsCell());
            case 1 ->
                cells.subList(index, Math.min(index + (cells.size() > 3 ? 2 : 0), cells.size()))
                        .clear();
            case 2 -> cells.add(random.nextInt(cells.size()), cells.remove(index));
            case 3 -> {
                JsonObject other = authorsCell();
                other.add("id", cells.get(index).get("id"));
                cells.set(index, other);
            }
            case 4 -> cells.get(index).addProperty("id", "id" + ++count);
            case 5 -> course.put("renamed" + ++count + ".ipynb", course.remove(name));
            case 6 -> course.put(name, course.put(any(List.copyOf(course.keySet())), lesson));
            case 7 -> {
                course.remove(name);
                addLesson();
            }
            default -> cells.get(index).addProperty("source", source(cells.get(index)) + " " + ++count);
        }
        lesson.setCells(cells);
    }
}
