package argand.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Kernel;
import argand.course.Slow;
import argand.jupyter.LocalKernel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table of a learner's loop, on request and in a verdict. */
@Timeout(120)
class TraceIT {
    private static final String LOOP = """
            int myCount(double cRe, double cIm, int limit) {
                double a = 0, b = 0;
                int steps = 0;
                while (a * a + b * b <= 4 && steps < limit) {
                    double next = a * a - b * b + cRe;
                    b = 2 * a * b + cIm;
                    a = next;
                    steps++;
                }
                return steps;
            }
            """;
    private static final String CHECK = "Lesson05.checkCount((re, im, limit) -> myCount(re, im, limit))";
    private static LocalKernel kernel;

    @BeforeAll
    static void start(@TempDir Path folder) {
        kernel = new LocalKernel(folder);
        kernel.eval(Printed.IMPORTS);
    }

    @AfterAll
    static void stop() {
        kernel.close();
    }

    /** The rows, with single spaces. */
    private static List<String> rowsOf(String text) {
        return text.lines().map(line -> line.replaceAll(" +", " ").strip()).toList();
    }

    @Test
    void itShowsTheLearnersOwnVariablesAtEachTurn() {
        kernel.eval(LOOP);
        assertThat(rowsOf(kernel.eval("Trace.of(() -> myCount(1, 0, 20))")))
                .containsSubsequence(
                        "Throughout, cRe = 1, cIm = 0, limit = 20.",
                        "iteration │ a │ b │ steps │ next",
                        "start │ 0 │ 0 │ 0 │",
                        "after 1 │ 1 │ 0 │ 1 │ 1",
                        "after 2 │ 2 │ 0 │ 2 │ 2",
                        "after 3 │ 5 │ 0 │ 3 │ 5",
                        "It returned 3.");
    }

    @Test
    void aParameterThatChangesHasItsFirstValueToo() {
        assertThat(rowsOf(kernel.eval("int halve(int k) { while (k > 1) k /= 2; return k; } Trace.of(() -> halve(5))")))
                .containsSubsequence("start │ 5", "after 1 │ 2", "after 2 │ 1");
    }

    @Test
    void anEndlessLoopIsStoppedAndAnExceptionEndsTheTable() {
        assertThat(kernel.eval("void spin(int k) { while (k < 2) k = -k; } Trace.of(() -> spin(1))"))
                .contains("still going after 100,000 iterations")
                .hasLineCount(25);
        assertThat(kernel.runsLearnersCode()).isFalse();
        assertThat(
                        rowsOf(
                                kernel.eval(
                                        "int fall(int k) { int q = 0; while (k > -5) { k--; q = 6 / k; } return q; } Trace.of(() -> fall(2))")))
                .contains("after 1 │ 1 │ 6")
                .anyMatch(line -> line.contains("ArithmeticException"));
    }

    @Test
    void aVariableHoldsTextAndNeverMarkup() {
        Kernel.Result result = kernel.run(
                "String grow(String s) { for (int i = 0; i < 2; i++) s += \"<b>\"; return s; } Trace.of(() -> grow(\"\"))");
        assertThat(result.data("text/html")).contains("<table", "&lt;b&gt;").doesNotContain("<b><b>");
    }

    @Test
    void aMethodIsAsItWasOnceItHasBeenTraced() {
        kernel.eval("int calls = 0; int sum(int k) { calls++; int s = 0; while (k > 0) s += k--; return s; }");
        kernel.eval("Trace.of(() -> sum(3))");
        assertThat(kernel.eval("sum(200_000) + \" \" + calls")).isEqualTo((int) (200_000L * 200_001 / 2) + " 2");
    }

    /** Each row makes two edits. The verdict must quote a faulty line, and must not say what is false of the code. */
    @Slow
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "b = 2 * a * b # b = a * b # steps = 0 # steps = 1 # 6 | b = a * b + cIm; # ||",
                "a * a - b * b # a * a + b * b # <= 4 # <= 2 # 5 | double next = a * a + b * b + cRe; # ||",
                "double next = a # double next = a = a # steps = 0 # steps = 1 # 6 | b = 2 * a * b + cIm; # ||",
                "a = next; # # steps++ # steps += 2 # gave a no new value # ||",
                "steps++; # # <= 4 # < 4 # the limit is reached, but # ||",
                "steps++; # steps++; return steps; # <= 4 # < 4 # 8 | steps++; return steps; # store",
                "<= 4 # > 4 # steps = 0 # steps = 1 # says when to go on # ||",
                "&& # || # <= 4 # < 4 # that is &&, and not || # never changes",
                "a = 0, # a = 1, # return steps # return steps - 1 # 2 | double a = 1, b = 0; # ||",
                "return steps # return limit # steps = 0 # steps = 1 # 10 | return limit; # ||"
            })
    void aLoopWithTwoMistakesIsLedToAFaultyLine(
            String first, String firstEdit, String second, String secondEdit, String said, String untrue) {
        String answer = LOOP.replace(first, firstEdit == null ? "" : firstEdit).replace(second, secondEdit);
        assertThat(kernel.eval(answer + CHECK)).contains(said, "right orbit").doesNotContain(untrue, "Right!");
    }

    @Test
    void theFirstDifferenceIsMarkedBesideTheRightOrbit() {
        assertThat(rowsOf(kernel.eval(LOOP.replace("2 * a * b", "a * b") + CHECK)))
                .filteredOn(row -> row.contains("►"))
                .containsExactly("after 2 │ -0.25 │ ► 0 │ 2 │ -0.25 │ -0.25 - 0.5i");
    }

    @Test
    void anOrbitThatIsKeptOutsideTheMethodIsNamed() {
        assertThat(kernel.eval("double a = 0, b = 0;\n" + LOOP.replace("double a = 0, b = 0;", "") + CHECK))
                .contains("declared outside it");
    }

    @Test
    void onlyTheFailingInputsPrintsAreShown() {
        String verdict =
                kernel.eval(LOOP.replace("steps++;", "System.out.println(\"turn \" + steps); steps += 2;") + CHECK);
        assertThat(verdict.lines().map(String::strip).filter(line -> line.matches("turn \\d+")))
                .containsExactly("turn 0", "turn 2", "turn 4", "turn 6", "turn 8");
    }

    @Test
    void aTeachersProblemShowsItsSolutionsLoopBeside() {
        kernel.eval("""
                var summing = Problem.of(List.of(3, 5), (Integer n) -> {
                    int sum = 0;
                    for (int i = 1; i <= n; i++) sum += i * i;
                    return sum;
                });""");
        assertThat(kernel.eval("""
                        int squares(int n) {
                            int total = 0;
                            for (int k = 1; k < n; k++) {
                                total += k * 2;
                            }
                            return total;
                        }
                        summing.check(n -> squares(n))""")).contains("your total differs from the solution's sum", "4 | total += k * 2;");
    }

    @Test
    void aSolutionThatLoopsInAnotherWayIsNotHeldAgainstTheAnswer() {
        kernel.run(
                "var doubling = Problem.of(List.of(3, 5), (Integer n) -> { int all = 0; for (int i = 0; i < 2 * n; i++) all++; return all; });");
        assertThat(kernel.eval("""
                        int doubled(int n) {
                            int sum = 1;
                            for (int k = n; k > 0; k--) sum += 2;
                            return sum;
                        }
                        doubling.check(n -> doubled(n))""")).contains("gave 7", "after 3").doesNotContain("solution's");
    }

    @Test
    void aPictureUnderAVerdictDoesNotBlameTheLimit() {
        Kernel.Result result = kernel.run("Lesson05.checkCount((re, im, limit) -> limit)");
        assertThat(result.data("text/html")).contains("Yours", "right orbit").doesNotContain("higher limit");
    }

    @Test
    void aCallOfTheRecursionIsNoLoop() {
        kernel.eval("""
                int countByRecursion(Complex z, Complex c, int left) {
                    return z.abs() > 2 || left == 0 ? 0 : 1 + countByRecursion(z.times(z).plus(c), c, left - 1);
                }""");
        assertThat(kernel.eval(
                        "int juliaCount(Complex z, Complex c, int limit) { return countByRecursion(z, c, limit); }\n"
                                + "Lesson04.checkCount((z, c, limit) -> juliaCount(z, c, limit))"))
                .startsWith("Nearly.")
                .contains("write the loop yourself");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            steps < limit # steps < 100 # stops at a fixed number of iterations
            return steps # return steps == limit ? -1 : steps # But your method returns -1
            return steps # return steps % limit # But your method returns 0
            b + cIm # b + cRe # 6 | b = 2 * a * b + cRe;
            b + cRe # b + cIm # 5 | double next = a * a - b * b + cIm;
            """)
    void aFaultIsFoundFromTheLoopsValues(String right, String wrong, String words) {
        assertThat(kernel.eval(LOOP.replace(right, wrong) + CHECK)).contains(words);
    }

    @Test
    void aTestOfTheWrongThingIsQuoted() {
        assertThat(kernel.eval(LOOP.replace("steps < limit", "a < limit") + CHECK))
                .contains("the limit is reached, but your code goes on", "&& a < limit");
        assertThat(kernel.eval(LOOP.replace("a * a + b * b", "cRe * cRe + cIm * cIm") + CHECK))
                .contains("the orbit has escaped, but your code goes on", "while (cRe * cRe + cIm * cIm");
    }

    @Test
    void aReturnInsideAnyLoopIsNamed() {
        assertThat(kernel.eval("""
                boolean stillIn(Complex z, Complex c, int iterations) {
                    for (int n = 0; n < iterations; n++) {
                        z = z.times(z).plus(c);
                        return z.abs() <= 2;
                    }
                    return true;
                }
                Lesson03.checkStillIn((z, c, iterations) -> stillIn(z, c, iterations))""")).contains("can never reach a second iteration", "4 | return z.abs() <= 2;");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            stride = -0.01 # stride = 0 # Your stride is 0, but the solution's is -0.01. Look at line 4
            Math.signum(arrow.re()) # arrow.re() # Your moveRe is 0.03, but the solution's is 0.04. Look at line 5
            view.height() # view.width() # width() is 4; signum(…) is 1; ► moveIm is 0.04
            moveIm = stride # moveIm = 1 / 100 * stride # 6 | double moveIm = 1 / 100 * stride
            .plus( # .minus( # 7 | return view.center().minus(
            """)
    void aWrongFormulaLeadsToItsLine(String right, String wrong, String words) throws IOException {
        Printed steer = Objects.requireNonNull(Printed.inLessons().get("Lesson08.checkNextCenter"));
        assertThat(kernel.runCell("8.3", steer.answeredWith(steer.solution().replace(right, wrong)))
                        .text())
                .contains(words);
    }

    @Test
    void aFormulaOnOneLineShowsItsCallsAndItsWholeDivisions() {
        assertThat(kernel.eval("""
                Complex zoomed(Complex center, Complex p, double factor) {
                    return center.minus(p).times(1 / (int) factor).plus(p);
                }
                Lesson07.checkZoomAbout((center, p, factor) -> zoomed(center, p, factor))"""))
                .contains("2 | return center.minus(p)", "minus(…) is 4; int ÷ int is 0; times(…) is 0");
    }

    @Test
    void aTeachersFormulaIsComparedByItsNames() {
        kernel.eval("""
                double model(double r) {
                    double area = Math.PI * r * r;
                    return area * 10;
                }
                var volumes = Problem.of(List.of(3.0, 5.0), (Double r) -> model(r));""");
        assertThat(kernel.eval("""
                double volume(double r) {
                    double area = 2 * Math.PI * r;
                    return area * 10;
                }
                volumes.check(r -> volume(r))""")).contains("Your area is 18.85, but the solution's is 28.27. Look at line 2");
    }
}
