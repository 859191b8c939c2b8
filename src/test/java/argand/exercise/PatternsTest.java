package argand.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import argand.Complex;
import argand.Palette;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The general diagnoses, on exercises that name no mistake of their own. */
class PatternsTest {
    private static double height(Complex z) {
        return 3.7 * z.im();
    }

    private static int column(Complex z) {
        return (int) Math.floor(10 * z.re());
    }

    private static boolean beyondOne(Complex z) {
        return z.re() > 1;
    }

    private static Complex cube(Complex z) {
        return z.squared().times(z);
    }

    private static Verdict check(Function<Complex, Object> solution, Function<Complex, Object> answer) {
        return Problem.solvedBy(solution)
                .tryOn(TrialPoints.scattered(30, "1"), String::valueOf, Function::apply, z -> z.re() == 1)
                .illustrated(f -> Palette.FIRE)
                .check(answer);
    }

    private static Arguments row(Function<Complex, Object> solution, Function<Complex, Object> answer, String words) {
        return Arguments.of(words, solution, answer);
    }

    static Stream<Arguments> wrongAnswers() {
        return Stream.of(
                row(PatternsTest::cube, z -> cube(z).times(-1), "Your answer has the wrong sign."),
                row(PatternsTest::cube, z -> cube(z).conjugate(), "The imaginary part has the wrong sign"),
                row(
                        PatternsTest::cube,
                        z -> Complex.of(cube(z).im(), cube(z).re()),
                        "The real part and the imaginary part are swapped."),
                row(PatternsTest::cube, z -> cube(z).times(3), "it is always 3 times the right value."),
                row(
                        PatternsTest::cube,
                        z -> Complex.of(cube(z).re(), cube(z).im() / 2),
                        "The imaginary part is off by a constant factor: it is always the right value divided by 2."),
                row(PatternsTest::cube, z -> cube(z).plus(Complex.ONE), "The real part is always 1 too large."),
                row(
                        PatternsTest::cube,
                        z -> Complex.of((int) cube(z).re(), (int) cube(z).im()),
                        "Your answer has been cut to a whole number."),
                row(PatternsTest::cube, z -> Complex.I, "the same answer, i, for every input"),
                row(PatternsTest::height, z -> -3.7 * z.im(), "wrong sign"),
                row(PatternsTest::height, z -> Math.abs(3.7 * z.im()), "lost its sign"),
                row(PatternsTest::height, z -> 1 / (3.7 * z.im()), "upside down"),
                row(PatternsTest::height, z -> Math.rint(3.7 * z.im()), "cut to a whole number"),
                row(PatternsTest::height, z -> Math.log(z.im()), "NaN"),
                row(PatternsTest::column, z -> (int) Math.floor(10 * z.re()) + 1, "always one too many"),
                row(PatternsTest::column, z -> (int) Math.floor(10 * z.re()) - 1, "always one too few"),
                row(PatternsTest::column, z -> (int) (10 * z.re()), "off by one for some inputs"),
                row(PatternsTest::beyondOne, z -> z.re() >= 1, "only on the boundary"),
                row(PatternsTest::beyondOne, z -> z.re() < 1, "wrong way round"),
                row(PatternsTest::beyondOne, z -> z.re() <= 1, "wrong way round"),
                row(PatternsTest::beyondOne, z -> true, "the same answer, true,"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("wrongAnswers")
    void aWrongAnswerIsNamed(String words, Function<Complex, Object> solution, Function<Complex, Object> answer) {
        Verdict verdict = check(solution, answer);
        assertThat(verdict.kind()).isEqualTo(Verdict.Kind.NEARLY);
        assertThat(verdict.message()).contains(words, "but the answer is");
    }

    @Test
    void aPatternSaysWhenSomeTriesDoNotFitIt() {
        assertThat(check(PatternsTest::beyondOne, z -> z.re() == 1).message())
                .startsWith("A few special cases aside")
                .contains("the same answer, false,");
        assertThat(check(PatternsTest::beyondOne, z -> false).message()).startsWith("Your code gives the same answer");
    }

    @Test
    void withNoPatternItOnlySaysWhereToLook() {
        assertThat(check(PatternsTest::cube, z -> Complex.of(cube(z).re(), Math.sin(z.re())))
                        .toString())
                .startsWith("Not yet. The imaginary part is wrong. For ");
        assertThat(check(PatternsTest::beyondOne, z -> z.re() > 0).toString())
                .startsWith("Not yet. Your test is true too often");
        assertThat(check(PatternsTest::height, z -> Math.sin(z.re())).toString())
                .startsWith("Not yet. For ");
    }

    @Test
    void theRightResultsByAForbiddenOrOverflowingWayDoNotPass() {
        assertThat(List.of(
                        Lesson01.checkDivide((a, b) -> a.dividedBy(b)),
                        Lesson01.checkDivide((a, b) -> a.times(Complex.ONE.dividedBy(Complex.of(b.re(), b.im()))))))
                .allMatch(verdict -> verdict.toString().startsWith("Nearly. That gives dividedBy a complex number"));
        assertThat(Lesson01.checkDivide((a, b) -> a.times(b.conjugate()).dividedBy(b.times(b.conjugate())))
                        .kind())
                .isEqualTo(Verdict.Kind.RIGHT);
    }
}
