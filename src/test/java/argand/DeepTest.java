package argand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import argand.engine.Minibrot;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DeepTest {
    private static final String SPIRAL_RE = "-0.7756837680090537974694835039347410457";
    private static final String SPIRAL_IM = "0.1364673682946901247332744096178487652";

    private static Location minibrot(double radius) {
        // Newton's method needs a start that is fairly close, so try the points of a small grid beside i.
        Minibrot found = IntStream.range(0, 100)
                .mapToObj(i -> Minibrot.near(
                        new BigDecimal(i % 10 * radius),
                        BigDecimal.ONE.subtract(BigDecimal.valueOf(i / 10).multiply(new BigDecimal(radius))),
                        radius,
                        5000))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
        View view = View.of(found.re(), found.im(), new BigDecimal(6 * found.size()))
                .pixels(48, 32);
        return Location.of(Fractal.mandelbrot().limit(30 * found.period()), view);
    }

    private static Location julia(Complex c, String re, String im, String width) {
        return Location.of(Fractal.julia(c).limit(3000), View.of(re, im, width).pixels(48, 32));
    }

    static Stream<Arguments> places() {
        return Stream.of(
                Arguments.of("i at 1e-15", Places.mandelbrot("0", "1", "1e-15", 2000), 100),
                Arguments.of("i at 1e-100", Places.mandelbrot("0", "1", "1e-100", 2000), 100),
                Arguments.of("i at 1e-170", Places.mandelbrot("0", "1", "1e-170", 2000), 100),
                Arguments.of("i at 1e-300", Places.mandelbrot("0", "1", "1e-300", 2000), 100),
                Arguments.of(
                        "a centre that escapes early",
                        Places.mandelbrot("4e-41", "1." + "0".repeat(40) + "3", "1e-40", 2000),
                        100),
                Arguments.of("a spiral", Places.mandelbrot(SPIRAL_RE, SPIRAL_IM, "1e-25", 3000), 100),
                Arguments.of("a minibrot near 1e-20", minibrot(1e-10), 100),
                Arguments.of("a minibrot near 1e-280", minibrot(1e-140), 30),
                Arguments.of("Julia at a fixed point", julia(Complex.I, "-1", "1", "1e-80"), 100),
                Arguments.of("Julia at 0, where offsets underflow", julia(Complex.I, "0", "0", "1e-250"), 60),
                Arguments.of("Julia near 0", julia(Complex.I, "3e-31", "1e-31", "1e-30"), 100),
                Arguments.of("KF 1e14", Places.KF_1E14, 100),
                Arguments.of("KF 1e50", Places.KF_1E50, 50),
                Arguments.of("KF 5e113", Places.KF_5E113, 50));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("places")
    void countsAreThoseOfExactIteration(String name, Location place, int sampled) {
        int[] skipped = place.fractal().render(place.view()).counts().toArray();
        int[] unskipped = Places.withoutSkipping(place);
        int[] pixels =
                new Random(1).ints(0, skipped.length).distinct().limit(sampled).toArray();
        int[] exact = Arrays.stream(pixels)
                .parallel()
                .map(i -> ExactLoop.count(place, i % 48, i / 48))
                .toArray();
        double right = 100.0
                * IntStream.range(0, sampled)
                        .filter(i -> skipped[pixels[i]] == exact[i])
                        .count()
                / sampled;
        double changed = 100.0
                * IntStream.range(0, skipped.length)
                        .filter(i -> skipped[i] != unskipped[i])
                        .count()
                / skipped.length;

        assertThat(Arrays.stream(exact).distinct().count())
                .as("different counts in the sample")
                .isGreaterThan(3);
        assertThat(right).as("per cent of counts that are exact").isGreaterThanOrEqualTo(93);
        assertThat(changed).as("per cent of all counts that skipping changes").isLessThanOrEqualTo(2);
    }

    @Test
    void aFoundMinibrotIsWhereAndAsLargeAsClaimed() {
        Location place = minibrot(1e-30);
        Escapes escapes = place.fractal().render(place.view());
        assertThat(escapes.escaped(24, 16)).isFalse();
        // The set's area is 1.5, and the view's is 6 × 4.
        assertThat(escapes.unescaped() / 1536.0).isCloseTo(1.5 / 24, within(0.02));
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
