package argand.tutor;

import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Kernel;
import argand.course.Notebook;
import argand.internal.files.SafeFile;
import argand.jupyter.LocalKernel;
import argand.tutor.advice.Failsafe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Every row of {@code slips.tsv} through the kernel's evaluator, in a locale for which the compiler has other words. */
@Timeout(400)
class TutorIT {
    private static final Pattern MARK = Pattern.compile("(?m)^ *\\d+ \\| (.*)\n +\\| ( *)(\\^+)$");
    private static final String KNOWN = """
            import argand.*; import argand.live.*;
            Complex z = Complex.of(1, 2), c = Complex.I; double re = 1, im = 2, x = 0.5; int n = 3; boolean done = false;
            String s = "a"; int[] a = {1, 2}; List<Integer> list = new ArrayList<>(); View view = View.of(z, 4).pixels(20, 20);
            int twice(int k) { return 2 * k; }""";

    private static final Locale USUAL = Locale.getDefault();
    private static final Logger FAILURES = Logger.getLogger(Failsafe.class.getName());
    private static final List<Throwable> failures = new ArrayList<>();

    private static Path folder;
    private static LocalKernel kernel;

    @BeforeAll
    static void start(@TempDir Path temporary) throws IOException {
        folder = temporary;
        Locale.setDefault(Locale.JAPAN);
        FAILURES.setFilter(failure -> !failures.add(failure.getThrown()));
        kernel = new LocalKernel(folder);
        kernel.eval(KNOWN);
        kernel.evaluator().shell().addToClasspath(classOfANewerJava().toString());
    }

    private static Path classOfANewerJava() throws IOException {
        Path source = SafeFile.write(
                folder.resolve("newer/neo/Neo.java"),
                "package neo; public class Neo { public static int one() { return 1; } }");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        byte[] bytes = Files.readAllBytes(source.resolveSibling("Neo.class"));
        int majorVersion = 7;
        bytes[majorVersion] = (byte) (bytes[majorVersion] + 8);
        Files.write(source.resolveSibling("Neo.class"), bytes);
        Files.delete(source);
        return folder.resolve("newer");
    }

    @AfterAll
    static void stop() throws IOException {
        kernel.close();
        Locale.setDefault(USUAL);
        FAILURES.setFilter(null);
        assertThat(failures).isEmpty();
    }

    /** The columns are: the hint's id; error, note or quiet; the cells; what is marked; words that must be said; and the mended line. */
    private static Stream<List<String>> rows() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/slips.tsv")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of((line + "\t\t\t").split("\t", -1)));
    }

    @Test
    void everyHintHasARow() throws IOException {
        Pattern id = Pattern.compile(
                "(?:offer|guess|rewrite|habit|Sign|Rule|Cause)\\(\\s*\"([a-z-]+(?:\\.[a-z0-9-]+)*)[a-z. ]*\",");
        Set<String> ids = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src"))) {
            for (Path file : files.filter(each -> each.toString().matches("src.(kernel|course).*\\.java"))
                    .toList()) {
                id.matcher(Files.readString(file)).results().forEach(found -> ids.add(found.group(1)));
            }
        }
        // This needs a notebook that does not import argand.*, so WholeProgramIT has its case.
        assertThat(ids.remove("names.own-class-not-run")).isTrue();
        assertThat(rows().map(row -> row.get(0)).filter(name -> !name.isEmpty()).collect(Collectors.toSet()))
                .hasSameElementsAs(ids);
    }

    /** A hint's later rows are slow repeats. */
    @TestFactory
    Stream<DynamicTest> eachSlipIsPointedAtAndMended() throws IOException {
        Notebook.ofCode("double above = 1;", "above + below", "double below = 2;")
                .write(folder.resolve("rows.ipynb"));
        Set<String> seen = new HashSet<>();
        return rows().filter(row -> seen.add(row.get(0)) || row.get(0).isEmpty() || Boolean.getBoolean("slow"))
                .filter(row -> !row.get(0).startsWith("newer-java")
                        || Runtime.version().feature() == 17)
                .map(row -> DynamicTest.dynamicTest(
                        row.get(2),
                        () -> check(row.get(0), row.get(1), row.get(2), row.get(3), row.get(4), row.get(5))));
    }

    private static void check(String id, String kind, String cells, String marked, String words, String mended) {
        List<String> all = List.of(cells.replace('↵', '\n').split(" ⏎ "));
        all.subList(0, all.size() - 1)
                .forEach(earlier -> kernel.runCell(
                        earlier.startsWith("§") ? "c1" : UUID.randomUUID().toString(), earlier.replaceFirst("^§", "")));
        String cell = all.get(all.size() - 1);
        Kernel.Result result = cell.startsWith("§") ? kernel.runCell("c1", cell.substring(1)) : kernel.run(cell);
        assertThat(kernel.hints().stream().findFirst().orElse(""))
                .as("the hint in:%n%s%s", result.error(), result.notes())
                .isEqualTo(id);
        String said = kind.equals("error") ? result.error() : result.notes();
        assertThat(kind.equals("error") ? result.notes() : result.error())
                .as(cell)
                .isEmpty();
        if (kind.equals("quiet")) {
            assertThat(said).as(cell).isEmpty();
            return;
        }
        Matcher mark = MARK.matcher(said);
        assertThat(mark.find()).as("a marked line for %s in:%n%s", cell, said).isTrue();
        String line = mark.group(1) + " ";
        assertThat(line.substring(mark.group(2).length(), mark.end(3) - mark.start(2))
                        .strip())
                .as(said)
                .isEqualTo(marked);
        assertThat(said.substring(mark.end()))
                .as(cell)
                .contains(words, mended)
                .doesNotContain("$JShell", "$Cell", "REPL", cell.contains("`") ? "``" : "`");
        if (mended.isEmpty() && id.matches("(types|arguments)\\..*")) {
            assertThat(said.substring(mark.end()))
                    .as("a repair that the row does not have")
                    .doesNotContainPattern("(?m)^ *\\d+ \\| ");
        }
        assertThat(mark.find()).as("a second complaint in:%n%s", said).isFalse();
    }

    @Test
    void aMessageHasItsPartsInOrder() {
        assertThat(kernel.run("int lineOne = 1;\ndouble wrong = lineone + lineone;")
                        .error()
                        .lines())
                .containsExactly(
                        "  2 | double wrong = lineone + lineone;",
                        "    |                ^^^^^^^",
                        "Java does not know the name lineone.",
                        "Did you mean lineOne? Capital letters matter in Java.",
                        "  2 | double wrong = lineOne + lineOne;",
                        "",
                        "Java says: cannot find symbol",
                        "  symbol:   variable lineone");
    }

    @Test
    void aNameFromAnotherCellIsTracedToIt() throws IOException {
        Files.deleteIfExists(folder.resolve("rows.ipynb"));
        Notebook.ofCode("import argand.plot.*;", "double skipped = 1;", "skipped + later", "double later = 2;")
                .write(folder.resolve("mine.ipynb"));
        assertThat(kernel.runCell("c2", "skipped + 1").error())
                .contains("made in a cell above", "double skipped = 1;", "Run All Above");
        assertThat(kernel.runCell("c2", "later + 1").error()).contains("further down");
        assertThat(kernel.runCell("c2", "Chart.class").error()).contains("Put import argand.plot.*; at the top");
        Files.writeString(folder.resolve("mine.ipynb"), "{\"cells\": [{\"id\": ");
        assertThat(kernel.runCell("c2", "skipped + 1").error()).contains("does not know the name skipped");
        kernel.runCell("c5", "int broken = 1 +;");
        assertThat(kernel.runCell("c6", "broken").error()).contains("stopped at an error", "int broken = 1 +;");
    }

    @Test
    void aMethodThatIsNotFinishedIsExplainedWhenItIsCalled() {
        assertThat(kernel.run("double late(double cRe) {\n return cre;\n}").notes())
                .contains("Did you mean cRe?");
        assertThat(kernel.run("late(1)").error())
                .contains("late, from an earlier cell", "2 |  return cre;", "Did you mean cRe?");
        assertThat(kernel.run("Live.slider(\"n\", 1, 2, k -> Picture.paint(view, w -> (int) late(k)))")
                        .text())
                .contains("does not know: cre");
    }

    @Test
    void aLivePicturesErrorIsExplainedToo() {
        assertThat(
                        kernel.eval(
                                "Live.clicks(clicks -> {\n Complex last = clicks.get(0);\n return Fractal.julia(last).draw(view);\n})"))
                .contains("2 |  Complex last", "^^^", "no index 0 among 0 items");
    }

    @Test
    void aLearnersTextStaysTextInANote() {
        assertThat(kernel.run("if (s == \"<img src=x>$a$\") n++;").data("text/html"))
                .contains("&lt;img")
                .doesNotContain("<img");
    }
}
