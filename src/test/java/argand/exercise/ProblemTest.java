package argand.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import argand.Complex;
import argand.Rgb;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The builder, as a teacher uses it. */
class ProblemTest {
    @Test
    void aTeachersProblemGivesTheSameVerdictsAsOurs() {
        var cubing = Problem.of(Problem.somePoints(), z -> z.pow(3)).mistake(z -> z.times(3), "That is a sum.");
        assertThat(cubing.check(z -> z.times(z).times(z))).hasToString("Right! It passed all 203 tries.");
        assertThat(cubing.check(z -> z.plus(z).plus(z)))
                .hasToString("Nearly. That is a sum. For the input 2, your code gave 6, but the answer is 8.");
        assertThat(cubing.check(z -> z.pow(3).conjugate()).message()).contains("the conjugate");
        assertThat(cubing.check(z -> Exercise.<Complex>todo()).kind()).isEqualTo(Verdict.Kind.NOT_STARTED);
        assertThat(cubing.check(z -> Complex.parse("oops")).toString())
                .startsWith("Not yet. For the input 2, your code threw");
        assertThatThrownBy(cubing.check(z -> z)::requireRight).hasMessageStartingWith("Not yet.");
    }

    @Test
    void resultsMayBeArraysFloatsOrColours() {
        var halves = Problem.of(List.of(1, 2, 3), n -> new double[] {n / 2.0, n / 3.0});
        assertThat(halves.check(n -> new double[] {0.5 * n, n * (1 / 3f)}).kind())
                .isEqualTo(Verdict.Kind.RIGHT);
        assertThat(halves.check(n -> new double[] {n}).message()).contains("gave [1.0], but the answer is [0.5, ");
        var reds = Problem.of(List.of(10, 50, 90), n -> Rgb.of(n, 0, 7)).asColors();
        assertThat(reds.check(n -> Rgb.of(n + 1, 0, 7)).kind()).isEqualTo(Verdict.Kind.RIGHT);
        assertThat(reds.check(n -> Rgb.of(7, 0, n)).message()).startsWith("The red and the blue are swapped.");
    }

    @Test
    void aFaultInTheProblemIsNotBlamedOnTheLearner() {
        assertThatThrownBy(() -> Problem.of(List.of(1), n -> n).check(n -> n))
                .hasMessageContaining("at least two inputs");
        assertThatThrownBy(() -> Problem.of(List.of(1, 0), n -> 6 / n).check(n -> n))
                .hasMessageContaining("own solution throws for the input 0");
        assertThatThrownBy(() -> Problem.of(List.of(0, 2), n -> n * n)
                        .mistake(n -> 2 * n, "Doubled.")
                        .check(n -> n))
                .hasMessageContaining("\"Doubled.\" is right on every input");
    }

    @Test
    void aMistakeMayThrow() {
        var same = Problem.of(List.of(0, 2, 5), n -> n).mistake(n -> 6 / n, "Divided.");
        assertThat(same.check(n -> n + 1).message()).contains("off by one");
        assertThat(same.check(n -> 12 / (2 * n)).message()).startsWith("Divided. For the input 0, your code threw");
        assertThat(same.check(n -> List.of(0).get(n)).message()).startsWith("For the input 2, your code threw");
    }
}
