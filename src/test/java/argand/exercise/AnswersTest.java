package argand.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Answers as learners write them, each with the words that it must get. They are compiled together, which a kernel cannot do. */
class AnswersTest {
    record Row(String check, String words, String code) {}

    static List<Row> rows() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/answers.tsv")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t", 3))
                .map(parts -> new Row(parts[0], parts[1], parts[2]))
                .toList();
    }

    @TestFactory
    Stream<DynamicTest> eachAnswerGetsItsVerdict(@TempDir Path folder)
            throws IOException, ReflectiveOperationException {
        List<Row> rows = rows();
        assertThat(rows.stream().map(Row::check))
                // Lesson 9's stages build on each other, so WholeProgramIT has their answers.
                .containsAll(Printed.inLessons().keySet().stream()
                        .filter(check -> !check.startsWith("Lesson09"))
                        .toList());
        List<Supplier<?>> answers = compile(rows, folder);
        return IntStream.range(0, rows.size())
                .mapToObj(i -> DynamicTest.dynamicTest(rows.get(i).check + ": " + rows.get(i).words, () -> {
                    Row row = rows.get(i);
                    assertThat(answers.get(i).get().toString())
                            .as(row.code)
                            .startsWith(row.words.matches("Right!|Not yet\\..*") ? row.words : "Nearly.")
                            .contains(row.words);
                }));
    }

    static List<Supplier<?>> compile(List<Row> rows, Path folder) throws IOException, ReflectiveOperationException {
        Map<String, Printed> printed = Printed.inLessons();
        StringBuilder source = new StringBuilder(Printed.IMPORTS);
        rows.stream()
                .map(row -> Objects.requireNonNull(printed.get(row.check), row.check))
                .distinct()
                .forEach(exercise -> source.append(
                        "class " + exercise.check().replace(".", "") + " { " + exercise.before() + " }\n"));
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            String cell =
                    Objects.requireNonNull(printed.get(row.check), row.check).answeredWith(row.code);
            int check = cell.lastIndexOf(row.check);
            source.append("class Answer" + i + " extends " + row.check.replace(".", "")
                    + " implements java.util.function.Supplier<Verdict> { "
                    + cell.substring(0, check).strip() + " public Verdict get() { return " + cell.substring(check)
                    + "; } }\n");
        }
        Path file = Files.writeString(folder.resolve("Answers.java"), source);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-nowarn",
                                "-encoding",
                                "UTF-8",
                                "-cp",
                                System.getProperty("java.class.path"),
                                file.toString()))
                .isZero();
        List<Supplier<?>> answers = new ArrayList<>();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            for (int i = 0; i < rows.size(); i++) {
                Constructor<?> constructor = loader.loadClass("Answer" + i).getDeclaredConstructor();
                constructor.setAccessible(true);
                answers.add((Supplier<?>) constructor.newInstance());
            }
        }
        return answers;
    }
}
