package argand.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Kernel;
import argand.course.Slow;
import argand.internal.progress.ShippedLessons;
import argand.jupyter.LocalKernel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every exercise as the notebooks print it, through the kernel's evaluator. */
@Timeout(300)
class ExercisesIT {
    private static final Map<String, Printed> PRINTED = new LinkedHashMap<>();
    private static LocalKernel kernel;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        PRINTED.putAll(Printed.inLessons());
        kernel = new LocalKernel(folder);
        kernel.eval(Printed.IMPORTS);
    }

    @AfterAll
    static void stop() {
        kernel.close();
    }

    /** NotebooksIT runs the same starters and solutions, inside their lessons. */
    @TestFactory
    @Slow
    Stream<DynamicTest> theStarterIsNotStartedAndTheSolutionIsRight() {
        return PRINTED.values().stream()
                .filter(exercise -> !exercise.check().startsWith("Lesson09"))
                .map(exercise -> DynamicTest.dynamicTest(exercise.check(), () -> {
                    kernel.run(exercise.before());
                    assertThat(kernel.eval(exercise.starter())).startsWith("Not started.");
                    Kernel.Result solved = kernel.run(exercise.answeredWith(exercise.solution()));
                    assertThat(solved.text() + solved.error())
                            .as(exercise.check())
                            .startsWith("Right!");
                    assertThat(solved.notes()).as(exercise.check()).isEmpty();
                    assertThat(solved.data("text/html")).as(exercise.check()).contains("<img");
                }));
    }

    /** AnswersTest has no kernel, so it cannot see a call that is ruled out. */
    @TestFactory
    @Slow
    Stream<DynamicTest> eachRightAnswerOfAnswersTestIsRightHereToo() throws IOException {
        return AnswersTest.rows().stream()
                .filter(row -> row.words().equals("Right!"))
                .map(row -> DynamicTest.dynamicTest(row.check(), () -> {
                    Printed exercise = Objects.requireNonNull(PRINTED.get(row.check()));
                    kernel.runCell("before", exercise.before());
                    assertThat(kernel.runCell("answer", exercise.answeredWith(row.code()))
                                    .text())
                            .as(row.code())
                            .startsWith("Right!");
                }));
    }

    @Test
    void anEditThatChangesNothingHasStillBeenStarted() {
        Printed exercise = Objects.requireNonNull(PRINTED.get("Lesson04.checkBrightness"));
        assertThat(kernel.eval(exercise.answeredWith(
                        "double brightness(int count, int limit) { return (double) (count / limit); }")))
                .startsWith("Nearly. It still does what it did at first. Every pixel is black or white");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Lesson12.checkInBigBud | double far(Complex c) { return c.plus(Complex.ONE).abs(); } boolean inBigBud(Complex c) { return far(c) < 0.25; } | Nearly. The results are right, but your code still takes a square root",
                "Lesson12.checkInBigBud | boolean inBigBud(Complex c) { /* no Math.sqrt(x) */ double x = Math.abs(c.re() + 1); return x * x + c.im() * c.im() < 0.0625; } | Right!",
                "Lesson01.checkProduct | Complex product(double a, double b, double c, double d) { return Complex.of(a, b).times(Complex.of(c, d)); } | Nearly. The results are right, but the library has done",
                "Lesson05.checkCount | Lesson05.checkCount((re, im, limit) -> Fractal.mandelbrot().limit(limit).count(Complex.of(re, im))) | Nearly. The results are right, but ready-made code",
                "Lesson05.checkCount | int myCount(double re, double im, int limit) { return Fractal.mandelbrot().limit(limit).count(Complex.of(re, im)); } | Nearly. The results are right, but ready-made code",
                "Lesson04.checkCount | int juliaCount(Complex z, Complex c, int limit) { if (z.abs() > 2) return 0; return limit == 0 ? 0 : 1 + juliaCount(z.times(z).plus(c), c, limit - 1); } | Nearly. The results are right, but your code has no loop",
                "Lesson01.checkLength | double distanceFromZero(Complex z) { return z.abs(); } | Nearly. The results are right, but abs()"
            })
    void aCallThatTheExerciseRulesOutDoesNotPass(String check, String answer, String verdict) {
        assertThat(kernel.eval(Objects.requireNonNull(PRINTED.get(check)).answeredWith(answer)))
                .startsWith(verdict);
    }

    @Test
    void anEndlessAnswerWithAnOrIsToldOfIt() {
        Printed exercise = Objects.requireNonNull(PRINTED.get("Lesson05.checkCount"));
        assertThat(kernel.eval(exercise.answeredWith(exercise.solution().replace("&&", "||"))))
                .contains("did not finish", "that is &&, and not ||");
    }

    @Test
    void aWrongAnswerGetsAnInputAndThreePictures() {
        Kernel.Result result = kernel.run("Lesson03.checkInDisc((z, center, radius) -> z.abs() < 0.9)");
        assertThat(result.text())
                .isEqualTo(
                        "Not yet. For z = 1 + 0.5i, centre 1 + 0.5i and radius 0.75, your code gave false, but the answer is true.");
        assertThat(result.data("text/html")).contains("Yours", "The target", "Where they differ");
        assertThat(kernel.eval("Lesson01.checkMirror(z -> null)")).contains("your code gave null,");
    }

    @Test
    void otherCorrectSolutionsPassWhateverTheirRounding() {
        assertThat(kernel.eval("Lesson01.checkDivide((a, b) -> Complex.polar(a.abs() / b.abs(), a.arg() - b.arg()))"))
                .startsWith("Right!");
        assertThat(
                        kernel.eval(
                                "Lesson06.checkSmooth((n, m) -> n + 1 - Math.log10(Math.log10(m) / Math.log10(2)) / Math.log10(2))"))
                .startsWith("Right!");
        assertThat(
                        kernel.eval(
                                "Lesson02.checkMapping((x, y, w, h, c, width) -> Complex.of((double) x / w - 0.5, (h - 2.0 * y) / w / 2).times(width).plus(c))"))
                .startsWith("Right!");
        assertThat(kernel.eval("Lesson03.checkInDisc((z, c, r) -> c.minus(z).absSquared() <= r * r)"))
                .startsWith("Right!");
        assertThat(
                        kernel.eval(
                                "Lesson05.checkCount((re, im, limit) -> { Complex z = Complex.ZERO; int n = 0; for (; n < limit && z.abs() <= 2; n++) z = z.pow(2).plus(Complex.of(re, im)); return n; })"))
                .startsWith("Right!");
    }

    @Test
    void aThrowOrAnEndlessLoopGetsAKindMessage() {
        assertThat(kernel.eval("Lesson02.checkGreen(n -> n / (n - n))"))
                .isEqualTo(
                        "Not yet. For 0x102030 (red 16, green 32, blue 48), your code threw ArithmeticException: / by zero");
        assertThat(kernel.eval("int again(int n) { return again(n); } Lesson02.checkGreen(n -> again(n))"))
                .contains("base case");
        assertThat(kernel.eval("int typo(int n) { return missing(n); } Lesson02.checkGreen(n -> typo(n))"))
                .startsWith("Not yet. Your typo cannot run yet. Java does not know a method called missing.");
        assertThat(kernel.eval("int split(int n) {\n return n / (n - n);\n}\nLesson02.checkGreen(n -> split(n))"))
                .contains("/ by zero (in split, line 2: return n / (n - n);) A whole number was divided by 0.");
        assertThat(kernel.eval("Lesson02.checkGreen(n -> { while (true) {} })"))
                .contains("did not finish")
                .doesNotContain("Restart Kernel");
        assertThat(kernel.runsLearnersCode()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "boolean attract(Complex c) { return false; } CHECK | HEADING",
                "boolean attracts(String c) { return false; } CHECK | HEADING",
                "boolean attracts(double re, double im) { return false; } CHECK | HEADING",
                "int attracts(Complex z) { return 0; } CHECK | HEADING",
                "CHECK; boolean attracts(Complex z) { return false; } | keep it above the check",
                "class Mine { boolean attracts(Complex z) { return false; } } CHECK | HEADING",
                "/* boolean attracts(Complex z) { return false; } */ CHECK | HEADING",
                "int attracts = 0; CHECK | HEADING",
                "boolean other(Complex c) { return true; } Lesson10.checkAttracts(c -> { return attracts((c)); }) | HEADING",
                "CHECK | HEADING",
                "boolean attracts(Complex z) { return Z.abs() < 2; } CHECK | Did you mean z?"
            })
    void aVerdictIsAboutTheCodeInTheCell(String edited, String expected) {
        Printed exercise = Objects.requireNonNull(PRINTED.get("Lesson10.checkAttracts"));
        assertThat(kernel.runCell("5.1", exercise.answeredWith(exercise.solution()))
                        .text())
                .startsWith("Right!");
        Kernel.Result result = kernel.runCell("5.1", edited.replace("CHECK", exercise.answeredWith("")));
        assertThat(result.text())
                .contains(
                        "Not yet.",
                        expected.replace("HEADING", "must begin exactly like this: boolean attracts(Complex z)"))
                .doesNotContain("Right!");
        assertThat(result.error()).isEmpty();
    }

    @Test
    void anAnswerWithOtherTypesThatFitIsJudgedAsItStands() {
        Printed exercise = Objects.requireNonNull(PRINTED.get("Lesson10.checkAttracts"));
        kernel.runCell("5.1", exercise.answeredWith(exercise.solution()));
        assertThat(kernel.runCell("5.1", exercise.answeredWith("boolean attracts(Object c) { return false; }"))
                        .text())
                .startsWith("Nearly. Your code gives the same answer, false");
    }

    @Test
    void otherParameterTypesAreNotTakenForTheStarter() {
        Printed exercise = Objects.requireNonNull(PRINTED.get("Lesson05.checkCount"));
        kernel.runCell("5.2", exercise.starter());
        assertThat(kernel.runCell(
                                "5.2", exercise.answeredWith(exercise.solution().replace("double c", "int c")))
                        .text())
                .contains("Not yet.", "must begin exactly like this: int myCount(double cRe, double cIm, int limit)");
        assertThat(kernel.runCell("5.2", exercise.answeredWith(exercise.solution()))
                        .text())
                .startsWith("Right!");
    }

    @Test
    void helpersAndACheckInAnotherCellAreFine() {
        Printed exercise = Objects.requireNonNull(PRINTED.get("Lesson01.checkMirror"));
        String helped =
                "double flip(double y) { return -y; } Complex mirror(Complex z) { return Complex.of(z.re(), flip(z.im())); }";
        assertThat(kernel.runCell("1.1", exercise.answeredWith(helped)).text()).startsWith("Right!");
        assertThat(kernel.runCell("new", exercise.answeredWith("")).text()).startsWith("Right!");
        assertThat(kernel.runCell("1.1", exercise.answeredWith(helped) + ";\nSystem.out.println(1);")
                        .text())
                .startsWith("Right!");
    }

    @Test
    void aHelperThatIsGoneMattersOnlyIfItIsUsed() {
        Printed exercise = Objects.requireNonNull(PRINTED.get("Lesson10.checkAttracts"));
        String helper = "double abs(Complex z) { return z.abs(); } ";
        String answer = "boolean attracts(Complex z) { return abs(z) < 0.5; }";
        assertThat(kernel.runCell("5.1", exercise.answeredWith(helper + answer)).text())
                .startsWith("Right!");
        assertThat(kernel.runCell("5.1", exercise.answeredWith(answer)).text())
                .contains("Not yet.", "abs(Complex z) has gone. It was in this cell");
        assertThat(kernel.runCell("5.1", exercise.answeredWith(answer) + "; " + helper)
                        .text())
                .contains("Not yet.", "cannot run yet");
        kernel.runCell("5.1", "boolean attracts(double size) { return abs(null) > size; }");
        assertThat(kernel.runCell(
                                "5.1",
                                exercise.answeredWith(
                                        "boolean attracts(argand.Complex z // the point\n) { double abs = z.abs(); return abs < 0.5; }"))
                        .text())
                .startsWith("Right!");
    }

    @Test
    void aDeletedCheckLineGetsAReminder() {
        Printed exercise = Objects.requireNonNull(PRINTED.get("Lesson02.checkGreen"));
        String id = ShippedLessons.ours().stream()
                .flatMap(lesson -> lesson.cells().stream())
                .filter(cell -> cell.source().contains(exercise.check()))
                .findFirst()
                .orElseThrow()
                .id();
        assertThat(kernel.runCell(id, exercise.solution()).notes())
                .contains("no check line", "Lesson02.checkGreen(rgb -> green(rgb))");
        assertThat(kernel.run("int greener(int rgb) { return rgb; }").notes()).isEmpty();
    }

    @Test
    void anAnswerIsNotBlamedForTheEarlierOneThatItUses() {
        Printed index = Objects.requireNonNull(PRINTED.get("Lesson02.checkIndex"));
        Printed paint = Objects.requireNonNull(PRINTED.get("Lesson02.checkPaint"));
        String solved = paint.answeredWith(paint.solution());
        kernel.run(paint.before());
        for (String unfinished : List.of(index.starter(), index.starter().replace("x + y", "Exercise.todo()"))) {
            kernel.runCell("2.1", unfinished);
            assertThat(kernel.runCell("2.4", solved).text()).contains("Your answer uses indexOf, which has not passed");
        }
        kernel.runCell("2.1", index.answeredWith(index.solution()));
        assertThat(kernel.runCell("2.4", solved.replace("y = 0", "y = 1")).text())
                .startsWith("Nearly.")
                .doesNotContain("indexOf,");
    }

    @ParameterizedTest
    @CsvSource({
        "Lesson02.checkUpright, flip",
        "Lesson03.checkSame, ==",
        "Lesson04.checkBrightness, divi",
        "Lesson05.checkStepInParts, overwritten"
    })
    void aBugToFindShowsItsPictureWithoutItsCause(String check, String cause) {
        Kernel.Result first =
                kernel.run(Objects.requireNonNull(PRINTED.get(check)).starter());
        assertThat(first.text() + first.notes()).startsWith("Not started.").doesNotContain(cause);
        assertThat(first.data("text/html")).contains("Yours", "The target");
    }
}
