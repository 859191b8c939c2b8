package argand.shell;

import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Kernel;
import argand.jupyter.LocalKernel;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random declarations, edits, copies and deletions end with the results of the same final program under javac, provided that the learner does what
 * the notes say. {@code -Dargand.programs=500} tries more.
 */
@Timeout(3600)
class SameAsJavacIT {
    private static final int DECLARATIONS = 6;
    private static final int EDITS = 9;

    /**
     * N is the declaration's name, K a new number, E an expression that may use any earlier declaration, and P the class that all
     * cells share. A ¦ stands between a cell's declarations.
     */
    private record Shape(String probe, List<String> forms) {
        Shape(String probe, String... forms) {
            this(probe, List.of(forms));
        }
    }

    private static final List<Shape> SHAPES = List.of(
            new Shape("N", "int N = K;"),
            new Shape(
                    "N(2)",
                    "int N(int k) { return k + E; }",
                    "int N(int k) { return k == 0 ? E : 1 + N(k - 1); }",
                    "int N(int k) { IntSupplier s = () -> E; return s.getAsInt() * k; }"),
            new Shape(
                    "N(2)",
                    "int N(int k) { return E; }",
                    "int N(long k) { return E; }",
                    "int N(double k) { return E; }",
                    "int N(Object k) { return E; } ¦ int N(int k, int more) { return -1; }",
                    "int N(double k) { return -1; } ¦ int N(long k) { return N(k, E); } ¦ int N(long k, int more) { return more; }"),
            new Shape(
                    "N(new P(), 2)",
                    "int N(P p, int k) { return p.get() + E; }",
                    "int N(P p, long k) { return N(p) + E; } ¦ int N(P p) { return p.get(); }",
                    "int N(Object p, int k) { return E; }",
                    "int N(P p) { return p.get() * K; } ¦ int N(P p, double k) { return N(p) + N(p, 1, 2); } ¦ int N(P p, int a, int b) { return E; }"),
            new Shape(
                    "N.getAsInt()",
                    "IntSupplier N = () -> E;",
                    "IntSupplier N = new IntSupplier() { public int getAsInt() { return E; } };"),
            new Shape(
                    "N.v",
                    "class N { static int v = E; }",
                    "class N { static final int v = K; }",
                    "class N { static int v; static { v = E; } }",
                    "class N { static int v = IntStream.range(0, 3).map(i -> i + E).sum(); }",
                    "class N { static class In { static int f() { return E; } } static int v = In.f(); }",
                    "interface N { int v = E; }"),
            new Shape("N.In.v", "class N { static class In { static int v = f(); } static int f() { return E; } }"),
            new Shape(
                    "N.B.area",
                    "enum N { A(2), B(3); final int area; N(int side) { area = side + E; } }",
                    "enum N { B(K), A(1); final int area; N(int side) { area = side; } }"),
            new Shape("N.ONE.n()", "record N(int n) { static final N ONE = new N(1); N { n += E; } }"),
            new Shape(
                    "new N().n",
                    "class N { final int n = K; }",
                    "class N { int n = E; }",
                    "class N { int n; N() { n = E; } }"),
            new Shape(
                    "new N().get()",
                    "class N { int get() { return E; } }",
                    "class N { int get() { return switch (Thread.State.NEW) { case NEW -> E; default -> 0; }; } }"),
            new Shape(
                    "N.make().get()",
                    "interface N { int get(); static N make() { return () -> E; } }",
                    "abstract class N { abstract int get(); static N make() { return new N() { int get() { return E; } }; } }"));

    private static final List<String> SHARED = List.of(
            "class P { int get() { return K; } }",
            "class P { int more = K; int get() { return more; } }",
            "record P() { int get() { return K; } }",
            "class P { static int v = K; int get() { return v; } }");

    private static final String IMPORTS = "import java.util.function.*; import java.util.stream.*;";

    private final List<Shape> shapes = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private final List<String> ids = new ArrayList<>();
    private String shared = "";
    private final StringBuilder story = new StringBuilder();

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("argand.programs", Boolean.getBoolean("slow") ? 40 : 5));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theEndIsJavacs(long seed, @TempDir Path folder) throws Exception {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        try (LocalKernel kernel = new LocalKernel(folder)) {
            kernel.eval(IMPORTS);
            editSharedClass(kernel, random);
            for (int slot = 0; slot < DECLARATIONS; slot++) {
                // Half are methods, where the overloads are.
                shapes.add(SHAPES.get(random.nextBoolean() ? 1 + random.nextInt(3) : random.nextInt(SHAPES.size())));
                cells.add(declaration(slot, random));
                ids.add("cell " + slot);
                run(kernel, ids.get(slot), cells.get(slot));
            }
            for (int edit = 0; edit < EDITS; edit++) {
                run(
                        kernel,
                        "probe",
                        random.nextInt(6) == 0
                                ? "import java.util.zip.CRC32" + (edit % 2 == 0 ? ";" : "C;")
                                : probes());
                edit(kernel, random, "cell made by edit " + edit);
            }
            assertThat(kernel.eval(probes())).as(story.toString()).isEqualTo(underJavac(folder));
        }
    }

    private void edit(LocalKernel kernel, Random random, String newId) {
        int slot = random.nextInt(DECLARATIONS);
        String other = declaration(slot, random);
        // Variables stay when their cell goes, so a copy would leave its value.
        boolean isVariable = other.matches("(int|IntSupplier) \\w+ =.*");
        switch (random.nextInt(6)) {
            case 0 -> editSharedClass(kernel, random);
            case 1 -> {
                delete(kernel, ids.get(slot));
                ids.set(slot, newId);
                cells.set(slot, other);
                run(kernel, newId, other);
            }
            case 2 -> {
                run(kernel, newId, isVariable ? "0" : other);
                delete(kernel, newId);
                run(kernel, "probe", "0");
            }
            case 3 -> {
                story.append("\na typo in ").append(ids.get(slot));
                assertThat(kernel.runCell(ids.get(slot), "int typo() { return true; } " + other.replace("¦", ""))
                                .error())
                        .isNotEmpty();
                run(kernel, "probe", probes());
                run(kernel, ids.get(slot), cells.get(slot));
            }
            default -> {
                cells.set(slot, other);
                run(kernel, ids.get(slot), other);
            }
        }
    }

    private void editSharedClass(LocalKernel kernel, Random random) {
        shared = SHARED.get(random.nextInt(SHARED.size())).replace("K", String.valueOf(random.nextInt(1000)));
        run(kernel, "shared", shared);
    }

    private void delete(LocalKernel kernel, String id) {
        story.append("\ndeleted ").append(id);
        kernel.evaluator().deleted(List.of(id));
    }

    private String declaration(int slot, Random random) {
        List<String> forms = shapes.get(slot).forms;
        String earlier = slot == 0 ? "" : " + " + probe(random.nextInt(slot));
        return forms.get(random.nextInt(forms.size()))
                .replaceAll("\\bN\\b", "D" + slot)
                .replaceAll("\\bE\\b", "(K" + earlier + ")")
                .replaceAll("\\bK\\b", String.valueOf(random.nextInt(1000)));
    }

    private String probe(int slot) {
        return shapes.get(slot).probe.replaceAll("\\bN\\b", "D" + slot);
    }

    private String probes() {
        return IntStream.range(0, DECLARATIONS).mapToObj(this::probe).collect(Collectors.joining(" + \" \" + "));
    }

    /** Runs a cell, and then the cells that its notes ask for. */
    private void run(LocalKernel kernel, String id, String cell) {
        Kernel.Result result = kernel.runCell(id, cell.replace("¦", ""));
        story.append('\n').append(id).append(": ").append(cell).append('\n').append(result.notes());
        assertThat(result.error()).as(story.toString()).isEmpty();
        for (int slot = 0; slot < cells.size(); slot++) {
            boolean isLambda = cells.get(slot).startsWith("IntSupplier");
            if (result.notes().contains("run the cell of D" + slot + " again")
                    || (isLambda && result.notes().contains("A lambda or live picture made earlier"))) {
                run(kernel, ids.get(slot), cells.get(slot));
            }
        }
    }

    private String underJavac(Path folder) throws Exception {
        Path source = Files.writeString(
                folder.resolve("Program.java"),
                IMPORTS + " public class Program { static " + shared + " static "
                        + String.join(" static ", cells).replace("¦", "static")
                        + " public static String result() { return " + probes() + "; } }");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            return (String) loader.loadClass("Program").getMethod("result").invoke(null);
        }
    }
}
