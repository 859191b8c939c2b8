package argand.course;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Every lesson through the real kernel, on the smallest heap that a class is promised. */
class NotebooksIT {
    private static final boolean REFRESH = Boolean.getBoolean("argand.refresh");
    private static final int FIRST_HEAVY_LESSON = 7;
    /** Without the slow tests, the light lessons stand for all. */
    private static final String WANTED =
            System.getProperty("argand.lessons", REFRESH || Boolean.getBoolean("slow") ? ".*" : "0[0-4]");

    @BeforeAll
    static void numberTheExercises() throws IOException {
        if (REFRESH) {
            for (Map.Entry<Path, Notebook> renewed :
                    ExerciseNumbers.renewed(Course.notebooks()).entrySet()) {
                LessonTextTest.write(renewed.getValue().write(renewed.getKey()));
            }
        }
    }

    @TestFactory
    @Execution(ExecutionMode.CONCURRENT)
    Stream<DynamicTest> lessonsRunCleanlyAndShowWhatIsCommitted(@TempDir Path folder) throws IOException {
        Path light = Course.installLightKernel(folder.resolve("light"), "--heap", "400m");
        Path full = Course.installKernel(folder, "--heap", "400m");
        return lessonsOn(number -> number < FIRST_HEAVY_LESSON ? light : full, folder, true);
    }

    @TestFactory
    @Execution(ExecutionMode.CONCURRENT)
    Stream<DynamicTest> theProjectAndTheTeachersNotebooksDoToo(@TempDir Path folder) throws IOException {
        Path kernel = Course.installKernel(folder, "--heap", "400m");
        return Stream.of("your-project", "for-teachers/own-exercises", "for-teachers/projects")
                .filter(name -> name.replace("for-teachers/", "").matches(WANTED))
                .map(name -> DynamicTest.dynamicTest(
                        name,
                        () -> check(Course.NOTEBOOKS.resolve(name + ".ipynb"), folder.resolve(name), kernel, true)));
    }

    @TestFactory
    @Slow
    @Execution(ExecutionMode.CONCURRENT)
    Stream<DynamicTest> jjavaShowsTheSame(@TempDir Path folder) throws IOException {
        Path jjava = Course.jjavaKernel();
        // There, lesson 9's empty stages are compile errors, and nothing can gather its program.
        return REFRESH
                ? Stream.empty()
                : lessonsOn(number -> jjava, folder, false)
                        .filter(test -> !test.getDisplayName().startsWith("09"));
    }

    private static Stream<DynamicTest> lessonsOn(IntFunction<Path> jupyterPath, Path folder, boolean solving)
            throws IOException {
        return Course.lessons().stream()
                .filter(lesson ->
                        lesson.getFileName().toString().substring(0, 2).matches(WANTED))
                .map(lesson -> DynamicTest.dynamicTest(
                        lesson.getFileName().toString(),
                        () -> check(
                                lesson,
                                folder.resolve(lesson.getFileName()),
                                jupyterPath.apply(Integer.parseInt(
                                        lesson.getFileName().toString().substring(0, 2))),
                                solving)));
    }

    private static void check(Path lesson, Path folder, Path jupyterPath, boolean solving) throws IOException {
        Notebook committed = Notebook.read(lesson);
        if (lesson.equals(Course.PROJECT)) {
            assertThat(LibraryCells.renew(committed) && !REFRESH)
                    .as("docs/library.md has changed; run mvn -Prefresh")
                    .isFalse();
        }
        List<JsonObject> cells = committed.codeCells();
        List<JsonObject> revisited = solving
                ? cells.stream()
                        .filter(cell -> Notebook.hasTag(cell, "exercise") || usesAnswer(cell))
                        .toList()
                : List.of();
        // Run All on the untouched lesson; then, as a learner would, go back and do the exercises.
        List<JsonObject> fresh = Notebook.ofCode(Stream.concat(
                                cells.stream().map(Notebook::source),
                                revisited.stream()
                                        .map(cell -> usesAnswer(cell) ? Notebook.source(cell) : committed.solved(cell)))
                        .toArray(String[]::new))
                .execute(folder, jupyterPath)
                .codeCells();
        List<String> faults = new ArrayList<>();
        IdentityHashMap<JsonObject, JsonArray> timings = new IdentityHashMap<>();
        boolean hasStaleTiming = false;
        for (int i = 0; i < fresh.size(); i++) {
            boolean solved = i >= cells.size();
            JsonObject cell = solved ? revisited.get(i - cells.size()) : cells.get(i);
            String where =
                    lesson.getFileName() + ", code cell " + (cells.indexOf(cell) + 1) + (solved ? " once solved" : "");
            Notebook.outputs(fresh.get(i)).stream()
                    .filter(output -> output.has("ename")
                            || output.toString().contains("argand-error")
                            || output.toString().contains("argand-note")
                            || new JsonPrimitive("stderr").equals(output.get("name")))
                    .forEach(output -> faults.add(where + " failed: " + output));
            // A saved program's message names its folder.
            JsonArray outputs = JsonParser.parseString(StoredOutputs.of(fresh.get(i))
                            .toString()
                            .replaceAll("Its folder is .*?my-work", "Its folder is …/my-work")
                            .replace("my-work\\\\", "my-work/"))
                    .getAsJsonArray();
            String text = String.join("", wordsOf(outputs));
            boolean fits = Notebook.hasTag(cell, "exercise")
                    ? text.startsWith(solved ? "Right!" : "Not started.")
                    : !text.startsWith("Not started.") || (usesAnswer(cell) && !solved);
            if (!fits) {
                faults.add(where + " said: " + text);
            }
            if (!solving && Notebook.source(cell).contains("Trace.of(")) {
                assertThat(text).startsWith("Only the Java (Argand) kernel can see inside a loop. It returned");
                continue;
            }
            // A reader should see what an answer draws. A bare "Not started" tells them nothing.
            boolean isBare =
                    Notebook.hasTag(cell, "exercise") && !outputs.toString().contains("<img");
            // Nor does the logbook of a folder with no lessons in it.
            if (isBare || Notebook.source(cell).contains("Logbook.read(")) {
                outputs = new JsonArray();
            }
            if (solved != usesAnswer(cell)) {
                continue;
            }
            boolean isStale = !isCurrent(cell, outputs);
            if (Notebook.hasTag(cell, "varies")) {
                timings.put(cell, outputs);
                hasStaleTiming |= isStale;
            }
            if (isStale) {
                cell.add("outputs", outputs);
                faults.addAll(REFRESH ? List.of() : List.of(where + " is out of date; run mvn -Prefresh"));
            }
        }
        if (hasStaleTiming) {
            // A chart of timings must agree with those printed above it, so all come from one run.
            timings.forEach((cell, outputs) -> cell.add("outputs", outputs));
        }
        cells.forEach(cell -> number(cell, cells.indexOf(cell) + 1));
        assertThat(faults).isEmpty();
        if (REFRESH) {
            committed.write(lesson);
            LessonTextTest.write(lesson);
        }
        assertThat(Files.size(lesson))
                .as("the size of %s", lesson.getFileName())
                .isLessThanOrEqualTo(1_500_000);
    }

    private static boolean usesAnswer(JsonObject cell) {
        return Notebook.hasTag(cell, "uses-answer") || Notebook.hasTag(cell, "shows-answer");
    }

    private static boolean isCurrent(JsonObject cell, JsonArray fresh) {
        JsonArray stored = cell.getAsJsonArray("outputs");
        return Notebook.hasTag(cell, "varies")
                ? wordsOf(stored).equals(wordsOf(fresh))
                : StoredOutputs.appearance(stored).equals(StoredOutputs.appearance(fresh));
    }

    /** What must stay the same in a timing: the plain text without its numbers. */
    private static List<String> wordsOf(JsonArray outputs) {
        return outputs.asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(output ->
                        output.has("data") ? output.getAsJsonObject("data").get("text/plain") : output.get("text"))
                .map(text -> text == null ? "" : Notebook.text(text).replaceAll("\\d[\\d.,eE-]*", "#"))
                .toList();
    }

    private static void number(JsonObject cell, int count) {
        cell.addProperty("execution_count", count);
        Notebook.outputs(cell).stream()
                .filter(output -> output.has("execution_count"))
                .forEach(output -> output.addProperty("execution_count", count));
    }
}
