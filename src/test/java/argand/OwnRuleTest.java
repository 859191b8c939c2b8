package argand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Fractals with a learner's own step, start and test. */
class OwnRuleTest {
    private static final View VIEW = View.of(Complex.ZERO, 5).pixels(90, 60);
    private static final Fractal LOGISTIC =
            Fractal.of((z, c) -> c.times(z).times(Complex.ONE.minus(z))).limit(150);
    private static final Fractal EXP = Fractal.of((z, c) -> z.exp().plus(c)).limit(60);
    private static final Fractal NEWTON = Fractal.of(
                    (z, c) -> z.minus(z.pow(3).minus(1).dividedBy(z.squared().times(3))))
            .start(c -> c)
            .until((z, c) -> z.pow(3).minus(1).abs() < 1e-6)
            .limit(60);

    static Stream<Fractal> fractals() {
        return Stream.of(
                Fractal.of((z, c) -> z.times(z).plus(c)).limit(701),
                Fractal.of((z, c) -> z.pow(3).plus(c)).limit(1),
                Fractal.julia(Complex.of(3, 0), (z, c) -> z.squared().minus(c)).limit(50),
                Fractal.julia(Complex.of(-1, 0)).until((z, c) -> z.abs() > 1000).limit(90),
                LOGISTIC.start(c -> Complex.of(0.5, 0)).until((z, c) -> z.abs() > 100),
                EXP,
                EXP.until((z, c) -> z.re() > 50),
                EXP.until((z, c) -> false),
                NEWTON);
    }

    @ParameterizedTest
    @MethodSource("fractals")
    void everyWayOfCountingAgreesWithThePlainLoop(Fractal fractal) {
        Escapes inTurn = fractal.render(VIEW);
        assertThat(fractal.parallel().render(VIEW).found.outcomes()).isEqualTo(inTurn.found.outcomes());
        IntStream.range(0, 90 * 60).forEach(i -> {
            Complex point = VIEW.pointAt(i % 90, Math.floorDiv(i, 90));
            Orbit orbit = fractal.orbit(point);
            assertThat(inTurn.count(i % 90, i / 90)).isEqualTo(orbit.count()).isEqualTo(fractal.count(point));
            assertThat(inTurn.escaped(i % 90, i / 90)).isEqualTo(orbit.escaped());
        });
    }

    @Test
    void theLogisticMapIsBoundedFromMinusTwoToFour() {
        Fractal logistic = LOGISTIC.start(c -> Complex.of(0.5, 0)).until((z, c) -> z.abs() > 100);
        assertThat(Stream.of(-2.01, -1.99, 0.1, 3.99, 4.01).map(r -> logistic.escapes(Complex.of(r, 0))))
                .containsExactly(true, false, false, false, true);
        assertThat(logistic.draw(VIEW).warning()).isEmpty();
    }

    @Test
    void aBlankOrUntruePictureSaysWhy() {
        assertThat(LOGISTIC.draw(VIEW).warning().orElseThrow())
                .contains("No point escaped in 150 iterations", ".start(");
        assertThat(EXP.draw(VIEW).warning().orElseThrow()).contains("come back", ".until(");
        assertThat(EXP.until((z, c) -> true).draw(VIEW).warning().orElseThrow())
                .contains("Every point has the count 0");
        assertThat(Fractal.mandelbrot().draw(VIEW.width(0.1)).warning().orElseThrow())
                .contains("higher limit");
        assertThat(Escapes.of(VIEW, 9, z -> 3).picture().warning().orElseThrow())
                .contains("count 3");
        assertThat(Fractal.of((z, c) -> z.pow(4).plus(c)).draw(VIEW).warning()).isEmpty();
    }

    @Test
    void newtonsBasinsAreColouredByTheirRoots() {
        Escapes escapes = NEWTON.render(VIEW);
        Picture byRoot = escapes.color(Coloring.byEnd(z -> (int) Math.round(z.arg() * 3 / (2 * Math.PI)) + 1));
        List<Pixel> nearRoots = Stream.of(-1, 0, 1)
                .map(k -> VIEW.pixelOf(Complex.polar(1.2, k * 2 * Math.PI / 3)))
                .toList();
        assertThat(nearRoots).extracting(p -> byRoot.rgb(p.x(), p.y())).containsExactly(0, 1, 2);
        Picture basins = escapes.color(Coloring.basins());
        assertThat(nearRoots).extracting(p -> basins.rgb(p.x(), p.y())).doesNotHaveDuplicates();
        assertThat(NEWTON.parallel().render(VIEW).color(Coloring.basins())).isEqualTo(basins);
        assertThatThrownBy(() -> Escapes.of(VIEW, 9, z -> 3).color(Coloring.basins()))
                .hasMessageContaining("use Fractal.of(step)");
    }

    @Test
    void theSmoothCountOfAnOwnTestHasNoBands() {
        for (Fractal fractal : List.of(NEWTON, Fractal.mandelbrot().until((z, c) -> z.abs() > 100))) {
            Escapes line = fractal.render(View.of(Complex.of(3, 0.1), 3).pixels(600, 1));
            assertThat(line.count(0, 0)).isNotEqualTo(line.count(599, 0));
            IntStream.range(1, 600)
                    .forEach(
                            x -> assertThat(line.smoothCount(x, 0)).isCloseTo(line.smoothCount(x - 1, 0), within(0.1)));
        }
    }

    @Test
    void aJuliaSetKeepsTheStepAndTheTestButStartsAtThePoint() {
        Complex c = Complex.of(3.2, 0);
        Fractal julia = LOGISTIC.start(any -> Complex.of(0.5, 0))
                .until((z, any) -> z.abs() > 100)
                .juliaSet(c);
        assertThat(julia.orbit(Complex.of(2, 0)).points())
                .startsWith(Complex.of(2, 0), Complex.of(-6.4, 0))
                .hasSize(3);
        assertThat(julia.limit()).isEqualTo(150);
        assertThat(Fractal.mandelbrot().parallel().juliaSet(c)).isEqualTo(Fractal.julia(c));
    }

    @Test
    void onlyParallelSkipsCyclesOrLeavesTheReadingOrder() {
        LongAdder steps = new LongAdder();
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        Fractal counted = Fractal.of((z, c) -> {
                    steps.increment();
                    threads.add(Thread.currentThread());
                    return z.squared().plus(c);
                })
                .limit(1000);
        View inside = VIEW.width(0.2);
        counted.render(inside);
        assertThat(steps.sumThenReset()).isGreaterThanOrEqualTo(90 * 60 * 1000);
        assertThat(threads).containsExactly(Thread.currentThread());
        counted.parallel().render(inside);
        assertThat(steps.sum()).isLessThan(90 * 60 * 100);

        List<Integer> asked = new ArrayList<>();
        Escapes escapes = Fractal.mandelbrot().render(VIEW.parallel());
        escapes.color(Coloring.byCount(n -> asked.add(n) ? 0 : 1));
        assertThat(asked).isEqualTo(escapes.counts().boxed().toList());
    }

    @Test
    void aParallelViewGivesTheSamePicturesAndNamesAFailingPixel() {
        View parallel = VIEW.parallel().zoom(1).antialias(1);
        assertThat(parallel.toJava()).endsWith(".parallel()");
        assertThat(Picture.ofSet(parallel, EXP::escapes)).isEqualTo(Picture.ofSet(VIEW, EXP::escapes));
        assertThat(Escapes.of(parallel, 60, EXP::count)).isEqualTo(EXP.render(VIEW));
        Complex bad = VIEW.pointAt(70, 50);
        assertThatThrownBy(() -> Picture.paint(parallel, z -> 1 / (z.equals(bad) ? Integer.parseInt("0") : 1)))
                .hasMessageContaining("pixel (70, 50)");
        assertThatThrownBy(() -> Fractal.of((z, c) -> c.equals(bad) ? Complex.parse("?") : c)
                        .parallel()
                        .render(VIEW))
                .hasMessageContaining("pixel (70, 50)");
    }

    @Test
    void aStepThatFailsOutsideTheDiscCountsAndRenders() {
        int[] bonus = {0, 0, 0};
        List<Complex> seen = new ArrayList<>();
        Fractal logged = Fractal.of((z, c) -> {
            seen.add(z);
            return z.squared().plus(c);
        });
        assertThat(logged.count(Complex.ONE)).isEqualTo(3);
        assertThat(logged.escapes(Complex.ONE)).isTrue();
        assertThat(seen).hasSize(6);

        Fractal fussy = Fractal.of((z, c) -> z.squared().plus(c).plus(bonus[(int) z.abs()]))
                .limit(50);
        View view = View.of(Complex.ZERO, 4).pixels(40, 30);
        Escapes expected = Fractal.mandelbrot().limit(50).render(view);
        for (Fractal each : List.of(fussy, fussy.parallel(), fussy.until((z, c) -> z.absSquared() > 4))) {
            assertThat(each.render(view).differences(expected)).isZero();
        }
    }
}
