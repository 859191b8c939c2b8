package argand.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import argand.Complex;
import argand.Rgb;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The builder, as a teacher uses it. */
class ProblemTest {
    @Test
    void aTeachersProblemGivesTheSameVerdictsAsOurs() {
        var cubing = Problem.of(Problem.somePoints(), z -> z.pow(3)).mistake(z -> z.times(3), "That is a sum.");
        assertThat(cubing.check(z -> z.times(z).times(z))).hasToString("Right! It passed all 203 tries.");
        assertThat(cubing.check(z -> z.plus(z).plus(z)))
                .hasToString("Nearly. That is a sum. For the input 2, your code gave 6, but the answer is 8.");
        assertThat(cubing.check(z -> z.pow(3).conjugate()).message()).contains("The imaginary part has the wrong sign");
        assertThat(cubing.check(z -> Exercise.<Complex>todo()).kind()).isEqualTo(Verdict.Kind.NOT_STARTED);
        assertThat(cubing.check(z -> Complex.parse("oops")).toString())
                .startsWith("Not yet. For the input 2, your code threw");
        assertThatThrownBy(cubing.check(z -> z)::requireRight).hasMessageStartingWith("Not yet.");
    }

    @Test
    void resultsMayBeArraysFloatsOrColours() {
        var halves = Problem.of(List.of(1, 2, 3), n -> new double[] {n / 2.0, n / 3.0});
        assertThat(halves.check(n -> new double[] {0.5 * n, n * (1 / 3.0)}).kind())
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

    private static int[] badlyReversed(int[] numbers) {
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = numbers[numbers.length - 1 - i];
        }
        return numbers;
    }

    @Test
    void anAnswerThatChangesItsInputIsWrongEveryTime() {
        int[] teachers = {1, 2, 3};
        var reversing = Problem.of(
                List.of(teachers, new int[] {4, 5}),
                a -> IntStream.range(0, a.length).map(i -> a[a.length - 1 - i]).toArray());
        for (int run = 0; run < 3; run++) {
            assertThat(reversing.check(ProblemTest::badlyReversed).message())
                    .contains("[1, 2, 3], your code gave [3, 2, 3], but the answer is [3, 2, 1]");
        }
        assertThat(teachers).containsExactly(1, 2, 3);
    }

    @SuppressWarnings("ArrayRecordComponent") // A teacher's record may well have one.
    record Grid(
            int[][] cells, List<List<Integer>> lists, Map<String, StringBuilder> texts, PriorityQueue<Integer> queue) {
        Grid(int n) {
            this(
                    new int[][] {{n}},
                    List.of(List.of(n)),
                    new TreeMap<>(Map.of("a", new StringBuilder("b"))),
                    new PriorityQueue<>(Comparator.reverseOrder()));
            queue.addAll(List.of(n, 9));
        }

        String spoil() {
            lists.get(0).add(1);
            return ++cells[0][0] + " " + lists
                    + texts.values().iterator().next().append('c') + queue.remove();
        }
    }

    @Test
    void everyPartOfAnInputIsFreshEvenForASolutionThatWorksInPlace() {
        var spoiling = Problem.of(List.of(new Grid(1), new Grid(5)), Grid::spoil);
        for (int run = 0; run < 3; run++) {
            assertThat(spoiling.check(grid -> "").message()).contains("the answer is \"2 [[1, 1]]bc9\"");
            assertThat(spoiling.check(Grid::spoil).kind()).isEqualTo(Verdict.Kind.RIGHT);
        }
    }

    static final class Counter {
        final int[] count;

        Counter(int start) {
            count = new int[] {start};
        }
    }

    @Test
    void aChangeToAnInputThatCannotBeCopiedIsNoticedAndNeverPasses() {
        var reading = Problem.of(List.of(new Counter(1), new Counter(2)), counter -> counter.count[0]);
        assertThat(reading.check(counter -> counter.count[0]).kind()).isEqualTo(Verdict.Kind.RIGHT);
        assertThat(reading.check(counter -> counter.count[0] = 0).toString())
                .startsWith("Not yet. Your code changed an input of the class Counter");
        assertThat(reading.check(counter -> 0).toString()).startsWith("Not yet. An earlier answer changed");
        assertThatThrownBy(() -> Problem.of(List.of(new Counter(1), new Counter(2)), counter -> counter.count[0]++)
                        .check(counter -> 0))
                .hasMessageContaining("own solution");
    }

    @Test
    void caseCounts() {
        var greeting = Problem.of(List.of("ada", "bob"), name -> "Hello, " + name.toUpperCase(Locale.ROOT));
        assertThat(greeting.check(name -> "Hello, " + name).toString())
                .startsWith("Nearly. Only the capital and small");
        assertThat(Problem.of(List.of(10, 11), n -> List.of(Integer.toHexString(n)))
                        .check(n -> List.of(n == 10 ? "A" : "B"))
                        .kind())
                .isEqualTo(Verdict.Kind.NEARLY);
    }

    @Test
    void aSolutionThatCannotPassIsRefusedWhenTheProblemIsMade() {
        assertThatThrownBy(() -> Problem.of(List.of(1, 2), Counter::new)).hasMessageContaining("an equals method");
        assertThatThrownBy(() -> Problem.of(List.of(1, 2), n -> List.of(new Counter(n))))
                .hasMessageContaining("own solution would not pass");
        assertThatThrownBy(() -> Problem.of(List.of(1, 0), n -> 6 / n)).hasMessageContaining("own solution throws");
    }

    @Test
    void aTeacherCanAskForMoreSlack() {
        var circling = Problem.of(List.of(1.0, 20.0), radius -> 2 * Math.PI * radius);
        assertThat(circling.check(radius -> 6.28 * radius).kind()).isNotEqualTo(Verdict.Kind.RIGHT);
        assertThat(circling.within(0.001).check(radius -> 6.28 * radius).kind()).isEqualTo(Verdict.Kind.RIGHT);
        assertThat(circling.check(radius -> 6.2 * radius).kind()).isNotEqualTo(Verdict.Kind.RIGHT);
    }

    @Test
    void exactlyLeavesNoSlack() {
        var tenths = Problem.of(List.of(3, 7), n -> n / 10.0);
        assertThat(tenths.check(n -> n * 0.1).kind()).isEqualTo(Verdict.Kind.RIGHT);
        assertThat(tenths.exactly().check(n -> n * 0.1).kind()).isEqualTo(Verdict.Kind.NEARLY);
        assertThat(Problem.of(List.of(1, 2), n -> n / 3.0)
                        .exactly()
                        .check(n -> n * 0.33333333)
                        .message())
                .contains("more digits");
        assertThat(Problem.of(List.of(1, 2), n -> "null").check(n -> null).kind())
                .isNotEqualTo(Verdict.Kind.RIGHT);
    }

    @Test
    void aMistakeMayThrow() {
        var same = Problem.of(List.of(0, 2, 5), n -> n).mistake(n -> 6 / n, "Divided.");
        assertThat(same.check(n -> n + 1).message()).contains("off by one");
        assertThat(same.check(n -> 12 / (2 * n)).message()).startsWith("Divided. For the input 0, your code threw");
        assertThat(same.check(n -> List.of(0).get(n)).message()).startsWith("For the input 2, your code threw");
    }
}
