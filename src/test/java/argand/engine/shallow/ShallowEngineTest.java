package argand.engine.shallow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import argand.PlainLoop;
import argand.engine.Outcome;
import argand.engine.Quadratic;
import argand.internal.work.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The shallow engine against the plain loop. */
class ShallowEngineTest {
    private static final List<Lanes> LANES =
            List.of(new ScalarLanes(), ShallowEngine.LANES.vector().orElseThrow());
    /** On the edge: the cusp, the neck, the tip, a dendrite, a spiral, and where |c| is just 2. */
    private static final double[][] EDGES = {
        {0.25, 0},
        {-0.75, 0},
        {-2, 0},
        {0, 1},
        {-0.743643887037151, 0.13182590420533},
        {-1.25, 0},
        {1.2, 1.6},
        {-1.9997, 0}
    };

    @Property(seed = "4", tries = 300)
    void mandelbrotCountsAreThePlainLoops(@ForAll long seed) {
        Random random = new Random(seed);
        double[] center =
                random.nextBoolean() ? edge(random) : new double[] {random.nextGaussian(), random.nextGaussian()};
        compare(new Quadratic(false, 0, 0, 1 + random.nextInt(random.nextBoolean() ? 20 : 1500)), center, random, 11);
    }

    @Property(seed = "5", tries = 300)
    void juliaCountsAreThePlainLoops(@ForAll long seed) {
        Random random = new Random(seed);
        double size = random.nextBoolean() ? 0.6 : 3;
        double[] c = random.nextInt(3) == 0
                ? edge(random)
                : new double[] {size * random.nextGaussian(), size * random.nextGaussian()};
        compare(new Quadratic(true, c[0], c[1], 1 + random.nextInt(600)), new double[2], random, 2);
    }

    @Property(seed = "6")
    void packingKeepsAnyCount(
            @ForAll @IntRange(max = 100_000_000) int count, @ForAll @DoubleRange(min = -1, max = 2.5) double offset) {
        int outcome = Outcome.escaped(count, count + offset);
        assertThat(outcome).isNotEqualTo(Outcome.STAYED);
        assertThat(Outcome.count(outcome, -1)).isEqualTo(count);
        assertThat(Outcome.smoothCount(outcome)).isCloseTo(count + offset, within(count < 500_000 ? 0.004 : 0.26));
    }

    @Test
    void aFailureInAnyThreadReachesTheCaller() {
        assertThatThrownBy(() -> Workers.share("Failing", 1000, 1, () -> (from, to, checkStop) -> {
                    if (from == 777) {
                        throw new ArithmeticException("item 777");
                    }
                }))
                .hasMessage("item 777");
    }

    private static double[] edge(Random random) {
        return EDGES[random.nextInt(EDGES.length)];
    }

    private static void compare(Quadratic rule, double[] center, Random random, int decades) {
        double spacing = 0.3 * Math.pow(10, -decades * random.nextDouble());
        double[] re = axis(center[0], spacing, 1 + random.nextInt(50));
        double[] im = axis(center[1], -spacing, 1 + random.nextInt(30));
        int[] expected = new int[re.length * im.length];
        int[] single = new int[expected.length];
        for (int i = 0; i < expected.length; i++) {
            double x = re[i % re.length];
            double y = im[i / re.length];
            double bailout = Math.max(4, rule.cRe() * rule.cRe() + rule.cIm() * rule.cIm());
            expected[i] = rule.julia()
                    ? PlainLoop.escape(x, y, rule.cRe(), rule.cIm(), bailout, rule.limit())
                    : PlainLoop.escape(0, 0, x, y, 4, rule.limit());
            single[i] = rule.outcomeAt(x, y, () -> {});
        }
        assertThat(Arrays.stream(single)
                        .map(outcome -> Outcome.count(outcome, -1))
                        .toArray())
                .isEqualTo(expected);
        for (Lanes lanes : LANES) {
            int[] outcomes = new int[expected.length];
            ShallowEngine.render(rule, re, im, outcomes, () -> lanes);
            assertThat(outcomes)
                    .as("counts and smooth counts from %s", lanes.getClass())
                    .isEqualTo(single);
        }
    }

    private static double[] axis(double center, double spacing, int length) {
        int middle = length / 2;
        return IntStream.range(0, length)
                .mapToDouble(i -> center + (i - middle) * spacing)
                .toArray();
    }
}
