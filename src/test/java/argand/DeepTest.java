package argand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import argand.course.Slow;
import argand.engine.deep.References;
import argand.internal.work.Progress;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeepTest {
    private static final String SPIRAL_RE = "-0.7756837680090537974694835039347410457";
    private static final String SPIRAL_IM = "0.1364673682946901247332744096178487652";

    private static Location julia(Complex c, String re, String im, String width) {
        return Location.of(Fractal.julia(c).limit(3000), View.of(re, im, width).pixels(48, 32));
    }

    /** Each with the pixels to sample, how many of those may differ from exact iteration, and how many of all skipping may change. */
    static Stream<Arguments> places() {
        String early = "1." + "0".repeat(40) + "3";
        Complex tip = Complex.of(-2, 0);
        return Stream.of(
                Arguments.of("i at 1e-15", Places.mandelbrot("0", "1", "1e-15", 2000), 100, 0, 0),
                Arguments.of("i at 1e-100", Places.mandelbrot("0", "1", "1e-100", 2000), 100, 0, 0),
                Arguments.of("i at 1e-170", Places.mandelbrot("0", "1", "1e-170", 2000), 100, 0, 0),
                Arguments.of("i at 1e-300", Places.mandelbrot("0", "1", "1e-300", 2000), 100, 0, 0),
                Arguments.of("i at 1e-310", Places.mandelbrot("0", "1", "1e-310", 2000), 100, 0, 0),
                Arguments.of("i at 1e-2000", Places.mandelbrot("0", "1", "1e-2000", 6000), 12, 0, 0),
                Arguments.of(
                        "a centre that escapes early", Places.mandelbrot("4e-41", early, "1e-40", 2000), 100, 0, 0),
                Arguments.of("a spiral", Places.mandelbrot(SPIRAL_RE, SPIRAL_IM, "1e-25", 3000), 100, 0, 0),
                Arguments.of("a minibrot near 1e-20", Places.minibrot("0", "1", "1e-10", 1000), 100, 0, 0),
                Arguments.of("a minibrot near 1e-280", Places.minibrot("0", "1", "1e-140", 10_000), 30, 0, 0),
                Arguments.of(
                        "a minibrot near 1e-700, whose orbit underflows",
                        Places.minibrot("0", "1", "1e-350", 20_000),
                        8,
                        0,
                        0),
                Arguments.of("a minibrot at the tip, near 1e-70", Places.minibrot("-2", "0", "1e-35", 2000), 300, 0, 0),
                Arguments.of(
                        "a minibrot at the tip, near 1e-400", Places.minibrot("-2", "0", "1e-200", 4000), 30, 0, 0),
                Arguments.of("the tip at 1e-40", Places.mandelbrot("-2", "0", "1e-40", 200), 300, 0, 0),
                Arguments.of(
                        "beyond the tip",
                        Places.mandelbrot("-2." + "0".repeat(59) + "1", "1e-61", "1e-59", 200),
                        300,
                        0,
                        0),
                Arguments.of("the tip at 1e-400", Places.mandelbrot("-2", "0", "1e-400", 1000), 100, 0, 0),
                Arguments.of("Julia at a fixed point", julia(Complex.I, "-1", "1", "1e-80"), 100, 0, 0),
                Arguments.of("Julia at 0, where offsets underflow", julia(Complex.I, "0", "0", "1e-250"), 60, 0, 0),
                Arguments.of("Julia at 0, past doubles", julia(Complex.I, "0", "0", "1e-400"), 20, 0, 0),
                Arguments.of("Julia near 0", julia(Complex.I, "3e-31", "1e-31", "1e-30"), 100, 0, 0),
                Arguments.of("Julia of the tip", julia(tip, "0", "0", "1e-30"), 100, 0, 0),
                Arguments.of("a chaotic valley", Places.resized(Places.named("seahorse-1e24"), 48, 32), 100, 4, 20),
                Arguments.of("KF 1e14", Places.KF_1E14, 100, 0, 0),
                Arguments.of("KF 1e50", Places.KF_1E50, 50, 0, 3),
                Arguments.of("KF 5e113", Places.KF_5E113, 50, 0, 0));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("places")
    void countsAreThoseOfExactIteration(String name, Location place, int sampled, int mayBeWrong, int mayChange) {
        int[] skipped = place.fractal().render(place.view()).counts().toArray();
        int[] unskipped = Places.withoutSkipping(place);
        assertThat(Arrays.stream(skipped).distinct().count())
                .as("different counts")
                .isGreaterThan(2);
        assertThat(wrongAmong(sampled, place, skipped))
                .as("counts that are not exact")
                .isLessThanOrEqualTo(mayBeWrong);
        assertThat(IntStream.range(0, skipped.length)
                        .filter(i -> skipped[i] != unskipped[i])
                        .count())
                .as("counts that skipping changes")
                .isLessThanOrEqualTo(mayChange);
    }

    @Slow
    @ParameterizedTest
    @ValueSource(strings = {"deep-6.1e500", "4e533", "deep-4.6e1105"})
    void publicPlacesPastDoublesAreExact(String name) {
        Location place = Places.resized(Places.named(name), 48, 32);
        assertThat(wrongAmong(
                        6, place, place.fractal().render(place.view()).counts().toArray()))
                .isZero();
    }

    private static long wrongAmong(int sampled, Location place, int[] counts) {
        int[] pixels =
                new Random(1).ints(0, counts.length).distinct().limit(sampled).toArray();
        return Arrays.stream(pixels)
                .parallel()
                .filter(i -> counts[i] != ExactLoop.count(place, i % 48, i / 48))
                .count();
    }

    @Test
    void theDeepestViewIsTheSameBranchAsAShallowOne() {
        // Near i the set repeats, turned by an eighth and two steps later, whenever it is magnified by the square root
        // of 32.
        int turns = 1494;
        Location shallow = Places.mandelbrot("0", "1", "1e-4", 100);
        BigDecimal width = new BigDecimal("1e-4").divide(BigDecimal.valueOf(32).pow(4 * turns), MathContext.DECIMAL64);
        Escapes near = shallow.fractal().render(shallow.view());
        Escapes far = Fractal.mandelbrot().render(shallow.view().exactWidth(width));
        assertThat(far.view().depth()).isGreaterThan(8990);
        assertThat(IntStream.range(0, 1536)
                        .filter(i -> far.count(i % 48, i / 48) - near.count(i % 48, i / 48) == 16 * turns))
                .hasSizeGreaterThan(1500);
    }

    @Test
    void theSmoothCountDoesNotJumpWhereCountsDoAtTheTip() {
        Location place = Places.mandelbrot("-2", "0", "1e-40", 200);
        Escapes escapes = place.fractal().render(place.view());
        assertThat(escapes.count(23, 3)).isOne();
        assertThat(escapes.count(25, 3)).isGreaterThan(60);
        assertThat(escapes.smoothCount(23, 3)).isCloseTo(escapes.smoothCount(25, 3), within(0.3));
    }

    @Test
    void smoothCountsStayFineWhenTheyAreHuge() {
        Location place = Places.resized(
                Places.named("vger-dive-1p47e77").nearestMinibrot().orElseThrow(), 48, 32);
        Escapes escapes = place.fractal().render(place.view());
        assertThat(IntStream.range(0, 1536)
                        .filter(i -> escapes.escaped(i % 48, i / 48) && escapes.count(i % 48, i / 48) > 1 << 19)
                        .map(i -> (int) (escapes.smoothCount(i % 48, i / 48) % 1 * 32))
                        .distinct())
                .hasSizeGreaterThan(20);
    }

    @Test
    void stoppingEarlyLeavesTheSamePixelsBlack() {
        // Its orbit falls into its cycle a few steps after passing 0, which is no place to end a reference.
        Location late = Places.mandelbrot(
                "-0.74364390804067072832088513743089", "0.13182592357491191702017362077849", "1.2e-23", 100_000);
        Location whole = Places.minibrot("0", "1", "1e-10", 20_000);
        List<Location> places = new ArrayList<>(List.of(late, whole));
        Random random = new Random(2);
        for (int i = 0; i < 30; i++) {
            View part = whole.view()
                    .panPixels(random.nextInt(13) - 6, random.nextInt(13) - 6)
                    .zoom(1 + i);
            places.add(Location.of(whole.fractal(), part));
        }
        for (Location place : places) {
            Escapes inFull = References.forJourneys().use(() -> place.fractal().render(place.view()));
            assertThat(place.fractal().render(place.view()).color(Coloring.blackAndWhite()))
                    .as("%s", place)
                    .isEqualTo(inFull.color(Coloring.blackAndWhite()));
        }
    }

    @Test
    void theHighestLimitCostsNoMoreOrbitInsideAMinibrot() {
        // A reference of 100 million steps would not fit the tests' heap.
        Location place = Places.minibrot("0", "1", "1e-40", 100_000_000);
        assertThat(place.fractal().render(place.view().zoom(40)).unescaped()).isEqualTo(1536);
    }

    @Test
    void aReferenceNearbyGivesTheSamePicture() {
        References references = References.nearby();
        Location place = Places.KF_5E113;
        references.use(place::picture);
        View moved = place.view().panPixels(20, -9).zoom(2);
        assertThat(references
                        .use(() -> place.fractal().render(moved))
                        .differences(place.fractal().render(moved)))
                .isLessThan(15);
    }

    @Test
    void aLongReferenceShowsProgressAndStops() throws InterruptedException {
        // On the real axis an orbit neither escapes nor settles.
        Location endless = Places.mandelbrot("-1.9", "0", "1e-8000", 10_000_000);
        AtomicReference<Throwable> end = new AtomicReference<>();
        Thread render = new Thread(() -> end.set(catchThrowable(endless::picture)));
        render.start();
        while (render.isAlive()
                && Progress.underWay().stream()
                        .noneMatch(work ->
                                work.thread().equals(render) && work.inWords().contains("reference orbit"))) {
            Thread.sleep(5);
        }
        render.interrupt();
        render.join();
        assertThat(end.get()).isInstanceOf(CancellationException.class);
    }

    @Test
    void theSwitchLeavesNoSeam() {
        View view = View.of(SPIRAL_RE, SPIRAL_IM, "1").pixels(128, 80);
        Fractal fractal = Fractal.mandelbrot().limit(3000);
        Picture plain = fractal.draw(view.width(128e-13 * (1 + 1e-9)));
        Picture deep = fractal.draw(view.width(128e-13 * (1 - 1e-9)));
        long visible = IntStream.range(0, 128 * 80)
                .filter(i ->
                        Math.abs(Rgb.green(plain.rgb(i % 128, i / 128)) - Rgb.green(deep.rgb(i % 128, i / 128))) > 12)
                .count();
        assertThat(visible).isLessThan(128 * 80 / 40);
    }

    @Test
    void theStandardColoursStayVariedWhenAllCountsAreHuge() {
        Picture picture = Places.KF_1E50.picture();
        int[] greens = IntStream.range(0, 1536)
                .map(i -> Rgb.green(picture.rgb(i % 48, i / 48)))
                .sorted()
                .toArray();
        assertThat(greens[1400] - greens[136]).isGreaterThan(120);
    }

    @Test
    void aLambdaSaysWhenItsPixelsRepeat() {
        Fractal own = Fractal.of((z, c) -> z.squared().plus(c)).limit(50);
        View view = View.of(Complex.I, 1e-15).pixels(48, 32);
        assertThat(own.draw(view).warning()).get().asString().startsWith("Pixels repeat");
        assertThat(Picture.ofSet(view, z -> true).warning()).isPresent();
        assertThat(own.draw(view.width(1e-13)).warning()).isEmpty();
        assertThat(Fractal.mandelbrot().draw(view).warning()).isEmpty();
    }
}
