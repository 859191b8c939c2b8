package argand.shell;

import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Kernel;
import argand.jupyter.LocalKernel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A cell owns what it declares. In the tables, ⏎ separates runs; "a: code" runs the cell a, and "-a" deletes it. */
@Timeout(180)
class OwnershipIT {
    private static LocalKernel kernel;
    private static int stories;

    @BeforeAll
    static void start(@TempDir Path folder) {
        kernel = new LocalKernel(folder);
        kernel.eval("import argand.*; import argand.exercise.*; import java.util.function.*;");
    }

    @AfterAll
    static void stop() {
        kernel.close();
    }

    /** Returns all that the last run showed. The story's cells are then deleted, so that the next can use its names. */
    private static String endOf(String story) {
        List<String> ids = new ArrayList<>();
        String prefix = ++stories + "-";
        String shown = "";
        for (String step : story.split("\\s*⏎\\s*", -1)) {
            if (step.startsWith("-")) {
                kernel.evaluator().deleted(List.of(prefix + step.substring(1)));
            } else {
                ids.add(prefix + step.charAt(0));
                Kernel.Result result = kernel.runCell(prefix + step.charAt(0), step.substring(3));
                shown = result.text() + result.error();
            }
        }
        kernel.evaluator().deleted(List.of());
        kernel.evaluator().deleted(ids);
        kernel.eval("0");
        return shown;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a: double radius(int k) { return 2 * k; } ⏎ a: double radius(double k) { return 4 * k; } ⏎ b: radius(1) | 4.0
            a: double radius(int k) { return 2 * k; } ⏎ a: double radius(double k) { return 4 * k; } radius(1) | 4.0
            a: int f(int k) { return 1; } ⏎ b: int g() { return f(1); } ⏎ a: int f(long k) { return 2; } ⏎ c: g() | 2
            a: int f() { return 1; } ⏎ b: int f() { return 2; } ⏎ a: int other() { return 0; } ⏎ c: f() | 2
            a: int f() { return 1; } ⏎ b: int f() { return 2; } ⏎ -a ⏎ c: f() | 2
            a: int f() { return 1; } ⏎ b: int f() { return 2; } ⏎ -b ⏎ c: f() | 1
            a: class K { int n = 1; } ⏎ b: class K { int n = 2; } ⏎ b: 0 ⏎ c: new K().n | 1
            a: int f() { return 1; } int v1 = f(); ⏎ -a ⏎ b: v1 | 1
            a: int f() { return 1; } ⏎ a: int g() { return "x"; } ⏎ b: f() | 1
            a: int f() { return 1; } ⏎ a: int g() { return 2; ⏎ b: f() | 1
            a: int f() { return 1; } ⏎ a: int g() { return 2; } int broken = g(3); ⏎ b: f() | 1
            a: class K { int n = 7; } ⏎ b: K k1 = new K(); ⏎ a: clas K { int n = 7; } ⏎ c: k1.n | 7
            a: class K { int n = 7; } ⏎ b: K k2 = new K(); ⏎ -a ⏎ c: class K { int n = 7; } k2.n | 7
            a: int f(int k) { return 1; } ⏎ a: int f(long k) { return 2; } int broken = ""; ⏎ a: int f(long k) { return 2; } ⏎ b: f(0) | 2
            a: int f(int k) { return 1; } int f(long k) { return 2; } ⏎ a: int f(long k) { return 2; } ⏎ b: f(0) | 2
            a: int f(int k) { return 1; } ⏎ b: int f(long k) { return 2; } ⏎ -a ⏎ c: f(0) | 2
            a: int f() { return 1; } ⏎ -a ⏎ b: 0 ⏎ a: int f() { return 1; } ⏎ -a ⏎ b: f() | 1
            """)
    void theCodeOnThePageIsWhatRuns(String story, String expected) {
        assertThat(endOf(story)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a: class P { int a; } ⏎ b: int f(P p) { return 1; } ⏎ c: int f(P p, int n) { return n; } ⏎ a: class P { int a, b; } ⏎ c: int f(P p, int n) { return 2 * n; } f(new P(), 2) + f(new P()) | 5
            a: class P { int a; } ⏎ b: int f(P p) { return p.a; } int f(P p, int n) { return p.a + n; } ⏎ a: class P { int b; } ⏎ a: class P { int a = 1, b; } ⏎ c: f(new P(), 2) + f(new P()) | 4
            a: class P {} ⏎ b: int f(int n) { return 1; } int f(P p) { return 2; } ⏎ -a ⏎ c: 0 ⏎ c: f(0) | 1
            a: class P {} ⏎ b: int f(int n) { return 1; } int f(P p) { return 2; } ⏎ -a ⏎ c: 0 ⏎ c: record P() {} f(new P()) | 2
            a: class P {} ⏎ b: int f(P p) { return 2; } ⏎ -a ⏎ c: 0 ⏎ c: int f(int n) { return n == 0 ? 7 : f(n - 1); } f(3) | 7
            a: int f() { return f(1); } int f(int a) { return f(a, 2); } int f(int a, int b) { return f(a, b, 3); } int f(int a, int b, int c) { return a + b + c; } f() | 6
            a: int f(int n) { return n == 0 ? 0 : 1 + f(n - 1); } int f(String s) { return f(s.length()); } f("x".repeat(5000)) | 5000
            a: <T> int f(List<T> all) { return 1; } int f(int... all) { return 2; } int f(Map<String, int[]> all) throws IOException { return 4; } f(List.of()) + f(1, 2) + f(Map.of()) | 7
            a: int f(int[] all) { return 1; } int f(char c) { return 0; } ⏎ b: int f(int all[]) { return 2; } ⏎ c: f(new int[0]) | 2
            a: int f(List<String> all) { return 1; } ⏎ a: int f(List<Double> all) { return 2; } ⏎ c: f(List.of()) | 2
            a: int f(int n) { return 1; } int f(char c) { return 2; } ⏎ a: String f(int n) { return "s"; } int f(char c) { return 2; } f(1) + f('c') | s2
            a: int f(int n) { return 1; } ⏎ b: int f(char c) { return true; } ⏎ c: f('c') | 1
            a: int f(int n) { return 1; } class Q { IntSupplier s = () -> f(1); } Q q1 = new Q(); ⏎ b: int f(char c) { return 2; } ⏎ b: int f(char c) { return 3; } q1.s.getAsInt() | 1
            """)
    void trueOverloadsOutliveEdits(String story, String expected) {
        assertThat(endOf(story)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a: int h(int k) { return 1; } ⏎ a: int other() { return 2; } ⏎ b: h(1) | h(int k) has gone. It was in the cell that now begins int other() { return 2; }, before you changed that cell.
            a: int h(int k) { return 1; } ⏎ a: h(1) | h(int k) has gone. It was in this cell
            a: int v2 = 1; class Lost {} ⏎ -a ⏎ b: new Lost() | Lost has gone. It was in a cell that you deleted or emptied, which began int v2 = 1;
            a: class Lost { static int n; } ⏎ -a ⏎ b: Lost.n | Lost has gone.
            a: int h() { return 1; } ⏎ b: int user() { return h(); } ⏎ -a ⏎ c: 0 ⏎ c: user() | h() has gone.
            a: int h() { return 1; } ⏎ b: int user() { return h(); } ⏎ a: int h2() { return 1; } | user, from an earlier cell, cannot run
            a: int h(int k) { return 1; } ⏎ a: int h(int k, int limit) { return 1; } ⏎ b: h(1) | h takes (int k, int limit)
            a: int h() { return 1; } ⏎ a: // int h() { return 1; } ⏎ b: h() | h() has gone.
            a: int h() { return 1; } ⏎ a: int h2() { return 1; } h2() / 0 ⏎ b: h() | h() has gone.
            a: class Lost {} ⏎ b: Lost v3 = new Lost(); ⏎ -a ⏎ c: 0 | v3 was reset
            a: int h(int k) { return 1; } ⏎ b: IntSupplier v4 = () -> h(1); ⏎ a: int h(long k) { return 2; } | made earlier still uses the old h
            a: int h(int n) { return 1; } int h(char c) { return 1 / (c - 'c'); } ⏎ b: h('c') | in your method h, line 1
            """)
    void aUseOfWhatHasGoneSaysWhereItWas(String story, String expected) {
        assertThat(endOf(story)).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            h: double radius(int k) { return 2 * k; } ⏎ h: double radius(double k) { return 4 * k; } | true too often
            h: double radius(int k) { return 4 * k; } ⏎ h: double radius(double k) { return 2 * k; } | Right!
            h: double radius(int k) { return 2 * k; } ⏎ -h | radius(int k) has gone
            h: double radius(int k) { return 2 * k; } ⏎ h: double radius(int k) { return 4 * kk(); int; } | only an old radius
            h: double two = 2; double radius(int k) { return two; } ⏎ h: double radius(int k) { return two; } | only an old two
            h: double top=2; double radius(int k){return k>top?0:2;} ⏎ h: double radius(int k){return k>top?0:2;} | only an old top
            h: double low=0; double radius(int k){boolean b=k*k>low;return 2;} ⏎ h: double radius(int k){boolean b=k*k>low;return 2;} | only an old low
            h: double rim = 2; double radius(int k) { return rim; } ⏎ t: double rim = 2; ⏎ -t | still declares it, which begins: double rim = 2; double
            """)
    void aVerdictIsOnTheHelperThatIsOnThePage(String story, String expected) {
        assertThat(
                        endOf(
                                story
                                        + " ⏎ e: boolean attracts(Complex z) { return 4 * z.abs() < radius(1); } Lesson10.checkAttracts(z -> attracts(z))"))
                .contains(expected);
    }

    @Test
    void withNoIdsNothingGoes() {
        kernel.eval("int plain(int k) { return 1; }");
        kernel.eval("int plain(long k) { return 2; }");
        assertThat(kernel.eval("plain(0) + \" \" + plain(0L)")).isEqualTo("1 2");
    }

    @Test
    void editsLeaveNoSnippetsBehind() {
        List<Integer> sizes = new ArrayList<>();
        kernel.runCell("user", "int sizeOf(Edited e) { return 1; }");
        for (int edit = 0; edit < 12; edit++) {
            assertThat(kernel.runCell("edited", "class Edited { int f" + edit + "; } sizeOf(new Edited())")
                            .text())
                    .isEqualTo("1");
            sizes.add((int) kernel.evaluator().shell().snippets().count());
        }
        assertThat(sizes.get(11)).isEqualTo(sizes.get(5));
    }
}
