package argand.launch;

import static argand.course.Notebook.source;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Course;
import argand.course.Kernel;
import argand.course.Notebook;
import argand.course.Run;
import argand.course.Slow;
import argand.exercise.Logbook;
import argand.internal.files.SafeFile;
import argand.internal.notebook.NotebookFiles;
import argand.internal.text.Html;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A teacher drops, renames and rewords lessons, adds a notebook, tries the exercises, and hands the result out. */
@Timeout(600)
@Slow
class HandoutIT {
    private static final String PLAN = Html.dataUrl("image/png", "a picture".getBytes(UTF_8));
    private static final String ARITHMETIC = "01-complex-arithmetic.ipynb";
    private static final String JULIA = "week 2.ipynb";
    private static final String HOMEWORK = "week 10.ipynb";
    private static final List<String> NAMES = List.of("00-start-here.ipynb", ARITHMETIC, JULIA, HOMEWORK);

    @TempDir
    Path folder;

    private String said = "";

    @BeforeEach
    void handOut() throws IOException {
        run("lessons", "mine", "--originals").orFail();
        Path mine = folder.resolve("mine");
        Files.move(mine.resolve("04-julia-sets.ipynb"), mine.resolve(JULIA));
        Files.copy(mine.resolve("for-teachers/own-exercises.ipynb"), mine.resolve(HOMEWORK));
        for (Path file : NotebookFiles.in(mine)) {
            if (!NAMES.contains(String.valueOf(file.getFileName()))) {
                Files.delete(file);
            }
        }
        SafeFile.write(mine.resolve("pictures/my plan.png"), "a picture");
        SafeFile.write(mine.resolve("marks.csv"), "private");
        edit("mine/" + JULIA, lesson -> {
            lesson.cells()
                    .get(0)
                    .addProperty(
                            "source", "# Week 2\n\n![Plan](pictures/my%20plan.png) [Keep it](pictures/my%20plan.png)");
            solve(
                    lesson,
                    "Lesson04.checkCount",
                    "int juliaCount(Complex z, Complex c, int limit) { return 2; } // trial\n");
            JsonObject solution = cellWith(lesson, "<summary>Solution");
            solution.addProperty("source", source(solution).replace("Solution", "Lösung"));
        });
        edit("mine/" + HOMEWORK, lesson -> {
            solve(
                    lesson,
                    "cubing.check",
                    "Complex twice(Complex z) { return z.times(z); } // trial\nComplex cube(Complex z) { return twice(z).times(z); }\n");
        });
        said = run("handout", "mine", "drive/course", "--no-solutions").orFail();
    }

    private Run run(String... words) throws IOException {
        return runJar(Course.JAR, words);
    }

    private Run runJar(Path jar, String... words) throws IOException {
        List<String> command = new ArrayList<>(List.of(Course.JAVA, "-jar", jar.toString()));
        command.addAll(List.of(words));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("ARGAND_HOME", String.valueOf(Course.ENVIRONMENT.getParent()));
        return Run.of(builder);
    }

    private void edit(String file, Consumer<Notebook> change) throws IOException {
        Notebook notebook = Notebook.read(folder.resolve(file));
        change.accept(notebook);
        notebook.write(folder.resolve(file));
    }

    private static JsonObject cellWith(Notebook notebook, String text) {
        return notebook.cells().stream()
                .filter(cell -> source(cell).contains(text))
                .findFirst()
                .orElseThrow();
    }

    private static void solve(Notebook notebook, String check, String code) {
        JsonObject cell = cellWith(notebook, check);
        cell.addProperty("source", code + source(cell).substring(source(cell).indexOf(check)));
        cell.add(
                "outputs",
                new Gson()
                        .toJsonTree(List.of(Map.of(
                                "output_type",
                                "display_data",
                                "metadata",
                                Map.of(),
                                "data",
                                Map.of("text/plain", "Right!")))));
    }

    private List<String> notebooksIn(String name) {
        return NotebookFiles.in(folder.resolve(name)).stream()
                .map(file -> String.valueOf(file.getFileName()))
                .toList();
    }

    private String textOf(String file) throws IOException {
        return String.join(
                "\n",
                Notebook.read(folder.resolve(file)).cells().stream()
                        .map(Notebook::source)
                        .toList());
    }

    @Test
    void aPupilGetsExactlyThoseNotebooksEvenIfTheyHadOurs() throws IOException {
        run("lessons", "ada").orFail();
        run("lessons", "ada", "--course", "drive/course").orFail();
        run("lessons", "ada", "--solutions").orFail();
        assertThat(notebooksIn("ada")).isEqualTo(NAMES);
        assertThat(folder.resolve("ada/pictures/my plan.png")).hasContent("a picture");
        assertThat(textOf("ada/" + JULIA)).doesNotContain("<summary>Solution");
        run("lessons", "ada", "--no-course").orFail();
        assertThat(notebooksIn("ada")).hasSize(Course.lessons().size() + 1);
    }

    @Test
    void noSolutionOrTrialAnswerIsHandedOut() throws IOException {
        for (String name : NAMES) {
            assertThat(textOf("drive/course/" + name)).doesNotContain("<summary>Solution", "Lösung", "trial");
        }
        assertThat(textOf("drive/course/" + JULIA))
                .contains("int juliaCount(Complex z, Complex c, int limit) {\n    return Exercise.todo();");
        assertThat(textOf("drive/course/" + HOMEWORK))
                .contains(
                        "Complex cube(Complex z) {\n    return Exercise.todo();\n}\ncubing.check",
                        "return pixels / size;");
        assertThat(folder.resolve("drive/course").toFile().list((parent, name) -> !name.matches("\\..*|.*\\.ipynb")))
                .containsExactly("pictures");
        assertThat(said)
                .contains("solution of your problem cubing in " + HOMEWORK, "solution of your problem blocking");
    }

    private static void replace(Notebook notebook, String text, String by) {
        JsonObject cell = cellWith(notebook, text);
        cell.addProperty("source", source(cell).replace(text, by));
    }

    private static void add(Notebook notebook, String type, String text) {
        Map<String, Object> cell = new HashMap<>(Map.of("cell_type", type, "metadata", Map.of(), "source", text));
        if (type.equals("code")) {
            cell.put("outputs", List.of());
        }
        notebook.json().getAsJsonArray("cells").add(new Gson().toJsonTree(cell));
    }

    @Test
    void halfAnswersAndAnswersInOtherCellsAreLeftOutToo() throws IOException {
        edit("mine/" + ARITHMETIC, lesson -> {
            List<JsonObject> gaps = lesson.cells().stream()
                    .filter(cell -> cell.has("outputs") && source(cell).contains("    return Exercise.todo();"))
                    .toList();
            List<String> slips = List.of("// return trial;\n", "if (true) return trial;\n");
            for (int i = 0; i < slips.size(); i++) {
                gaps.get(i)
                        .addProperty(
                                "source",
                                source(gaps.get(i)).replace("return Exercise", slips.get(i) + "return Exercise"));
            }
            add(lesson, "code", "Complex squareAgain(Complex a, int b) { return trial; }");
        });
        edit("mine/" + HOMEWORK, lesson -> {
            replace(lesson, "return pixels / size;", "return trial;");
            add(
                    lesson,
                    "markdown",
                    "<details><summary>Lösung</summary>\n\n    Complex cube(Complex z) { trial }\n</details>");
            add(lesson, "markdown", "<details><summary>Model solution</summary>trial</details>");
            add(lesson, "markdown", "<details><summary>Tipp</summary>z mal z</details>");
        });
        assertThat(run("handout", "mine", "drive/new", "--no-solutions").orFail())
                .contains("your fold \"Tipp\"");
        assertThat(textOf("drive/new/" + ARITHMETIC) + textOf("drive/new/" + HOMEWORK))
                .doesNotContain("trial");
    }

    @Test
    void anAnswerToARenamedProblemIsKeptAndANewNotebookIsNamed() throws IOException {
        edit(
                "mine/" + HOMEWORK,
                lesson -> solve(lesson, "cubing.check", "Complex cube(Complex z) {\n    return Exercise.todo();\n}\n"));
        run("lessons", "ada", "--course", "drive/course").orFail();
        edit("ada/" + HOMEWORK, lesson -> replace(lesson, "return Exercise.todo();", "return z.pow(3);"));
        edit("mine/" + HOMEWORK, lesson -> {
            replace(lesson, "var cubing", "var hochDrei");
            replace(lesson, "cubing.check", "hochDrei.check");
        });
        Files.copy(folder.resolve("mine/" + JULIA), folder.resolve("mine/week 2-Copy1.ipynb"));
        run("handout", "mine", "drive/course").orFail();
        assertThat(run("lessons", "ada").orFail()).contains("Added week 2-Copy1.ipynb.");
        assertThat(textOf("ada/" + HOMEWORK)).contains("return z.pow(3);", "hochDrei.check");
        assertThat(textOf("ada/00-start-here.ipynb")).contains("[Julia sets](week%202.ipynb)");
    }

    @Test
    void aTranslatedNextLinkLeadsOnWhenNamesAreSwapped() throws IOException {
        edit("mine/00-start-here.ipynb", lesson -> replace(lesson, "Next: ", "Weiter: "));
        Files.move(folder.resolve("mine/" + ARITHMETIC), folder.resolve("mine/week 3.ipynb"));
        Files.move(folder.resolve("mine/" + JULIA), folder.resolve("mine/" + ARITHMETIC));
        run("handout", "mine", "drive/course").orFail();
        assertThat(textOf("drive/course/00-start-here.ipynb"))
                .contains("Weiter: [Week 2](" + ARITHMETIC + ")")
                .doesNotContain("Next: ");
    }

    @Test
    void theLinksFollowTheCourse() throws IOException {
        assertThat(textOf("drive/course/" + ARITHMETIC))
                .containsOnlyOnce("Next: ")
                .contains("Next: [Week 2](week%202.ipynb)");
        assertThat(textOf("drive/course/" + JULIA))
                .containsOnlyOnce("Next: ")
                .contains("Next: [Exercises of your own](week%2010.ipynb)");
        assertThat(textOf("drive/course/00-start-here.ipynb"))
                .contains("[Julia sets](week%202.ipynb)")
                .doesNotContain("05-mandelbrot-set", "your-project.ipynb");
    }

    @Test
    void theLogbookAndProgressCountTheTeachersExercises() throws IOException {
        for (String pupil : List.of("ada", "bo", "cy")) {
            run("lessons", "class/" + pupil, "--course", "drive/course").orFail();
        }
        edit(
                "class/bo/" + HOMEWORK,
                lesson -> solve(lesson, "cubing.check", "Complex cube(Complex z) { return z.pow(3); }\n"));
        int exercises = Course.exercisesOf(1).size() + Course.exercisesOf(4).size() + 2;
        assertThat(Logbook.read(folder.resolve("class/bo")).toString())
                .contains("1 of " + exercises + " exercises done", "H.1 Cubes: done", "H.2 Enough blocks: not started")
                .doesNotContain("5.1");
        run("progress", "class", "--csv", "marks.csv").orFail();
        List<String> rows = Files.readAllLines(folder.resolve("marks.csv"));
        assertThat(rows.get(0)).contains("H.1 Cubes", "4.1").doesNotContain("5.1");
        assertThat(rows.get(2)).startsWith("\"bo\",4,1,0,");
    }

    @Test
    void aCorrectionReachesAPupilWhoHasBegun() throws IOException {
        run("lessons", "ada", "--course", "drive/course").orFail();
        edit("ada/" + JULIA, lesson -> solve(lesson, "Lesson04.checkCount", "// Ada's\n"));
        edit("mine/" + JULIA, lesson -> lesson.cells().get(0).addProperty("source", "# Week 2, corrected"));
        Files.move(folder.resolve("mine/" + JULIA), folder.resolve("mine/week 3.ipynb"));
        assertThat(run("handout", "mine", "drive/course").orFail()).contains("without solutions");
        assertThat(run("lessons", "ada").orFail()).contains("Brought your week 2.ipynb up to date, as week 3.ipynb");
        assertThat(textOf("ada/week 3.ipynb")).contains("corrected", "// Ada's");
    }

    @Test
    void aCourseBesideTheJarNeedsNoFlag() throws IOException {
        runJar(Files.copy(Course.JAR, folder.resolve("drive/argand-all.jar")), "lessons", "ada")
                .orFail();
        assertThat(notebooksIn("ada")).isEqualTo(NAMES);
        Files.move(folder.resolve("drive"), folder.resolve("other letter"));
        runJar(folder.resolve("other letter/argand-all.jar"), "lessons", "ada").orFail();
        assertThat(notebooksIn("ada")).isEqualTo(NAMES);
    }

    @Test
    void aMissingOrFaultyCourseLeavesThePupilsWork() throws IOException {
        run("lessons", "ada", "--course", "drive/course").orFail();
        byte[] before = Files.readAllBytes(folder.resolve("ada/" + JULIA));
        Files.writeString(folder.resolve("drive/course/" + JULIA), "{");
        assertThat(run("lessons", "ada").output()).contains(JULIA + " cannot be read");
        Files.move(folder.resolve("drive"), folder.resolve("unplugged"));
        Run missing = run("lessons", "ada");
        assertThat(missing.status()).isOne();
        assertThat(missing.output()).contains("cannot be found");
        assertThat(run("lab", "ada", "--", "--version").orFail()).contains("cannot be found", "you can work in them");
        assertThat(notebooksIn("ada")).isEqualTo(NAMES);
        assertThat(folder.resolve("ada/" + JULIA)).hasBinaryContent(before);
    }

    @Test
    void aNotebookThatIsOpenInAnyJupyterIsNotChanged() throws IOException {
        run("lessons", "ada").orFail();
        try (Kernel open = Kernel.light(folder.resolve("ada"))) {
            open.eval("1");
            assertThat(run("lessons", "ada", "--course", "drive/course").orFail())
                    .contains("still running");
            assertThat(notebooksIn("ada")).contains("04-julia-sets.ipynb");
        }
        run("lessons", "ada").orFail();
        assertThat(notebooksIn("ada")).isEqualTo(NAMES);
    }

    @Test
    void aStartInTheTeachersFolderBringsNothingBack() throws IOException {
        run("lessons", "mine").orFail();
        assertThat(notebooksIn("mine")).isEqualTo(NAMES);
    }

    @Test
    void aStrangersNotebookInTheCoursesFolderStopsIt() throws IOException {
        Path stray = Files.copy(Course.lessons().get(5), folder.resolve("drive/course/stray.ipynb"));
        assertThat(run("handout", "mine", "drive/course").output()).contains("stray.ipynb was not put there");
        assertThat(stray).exists();
    }

    @Test
    void theSiteAndTheSheetsFollowTheCourse() throws IOException {
        run("site", "web", "--course", "drive/course").orFail();
        run("paper", "web", "--course", "drive/course").orFail();
        for (String built : List.of("web/site", "web/paper")) {
            try (Stream<Path> pages = Files.list(folder.resolve(built))) {
                assertThat(pages.map(page -> String.valueOf(page.getFileName())))
                        .contains("week-2.html", "01-complex-arithmetic.html")
                        .doesNotContain("04-julia-sets.html", "05-mandelbrot-set.html");
            }
        }
        assertThat(Files.readString(folder.resolve("web/site/week-2.html")).split("<img src=\"data:image/", -1))
                .hasSizeGreaterThan(6);
        assertThat(folder.resolve("web/site/week-2.html"))
                .content(UTF_8)
                .contains(
                        "href=\"week-10.html\"><span",
                        "<img src=\"" + PLAN,
                        "<a download=\"my plan.png\" href=\"" + PLAN);
        edit("mine/" + ARITHMETIC, lesson -> solve(lesson, "Lesson01.checkProduct", "int trial;\n"));
        run("paper", "mine").orFail();
        assertThat(folder.resolve("mine/paper/test.html")).content(UTF_8).doesNotContain("trial");
        assertThat(folder.resolve("web/site/week-10.html")).content(UTF_8).doesNotContain("startsAs");
        assertThat(folder.resolve("web/paper/week-2-key.html"))
                .content(UTF_8)
                .contains("931.5")
                .doesNotContain("has no solution");
    }
}
