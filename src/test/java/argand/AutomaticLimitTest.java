package argand;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AutomaticLimitTest {
    private static final Fractal MANDELBROT = Fractal.mandelbrot();

    static Stream<Arguments> hardViews() {
        Fractal own = Fractal.of((z, c) -> z.squared().plus(c)).parallel();
        View valley = View.of(Complex.of(-0.743643887037151, 0.13182590420533), 3e-6);
        return Stream.of(
                Arguments.of(
                        "all black at first",
                        MANDELBROT,
                        Places.named("deep-1.2e148").view()),
                Arguments.of(
                        "partly black at first",
                        MANDELBROT,
                        Places.named("seahorse-1e24").view()),
                Arguments.of(
                        "round a minibrot",
                        MANDELBROT,
                        Places.named("deep-3.7e141").view()),
                Arguments.of("past doubles", MANDELBROT, Places.named("4e533").view()),
                Arguments.of("a shallow minibrot", MANDELBROT, valley),
                Arguments.of("a step of one's own", own, valley),
                Arguments.of("just outside the cusp", MANDELBROT, View.of(Complex.of(0.25000001, 0), 1e-13)),
                Arguments.of("a long wait", Fractal.julia(Complex.of(0.2500001, 0)), View.of(Complex.ZERO, 3)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("hardViews")
    void hardlyAPixelIsWronglyBlack(String name, Fractal fractal, View place) {
        View view = place.pixels(80, 45);
        Escapes automatic = fractal.render(view);
        int truly = fractal.limit(10 * automatic.limit()).render(view).unescaped();
        assertThat(truly).isLessThan(80 * 45 * 3 / 4);
        assertThat(automatic.unescaped() - truly).isLessThanOrEqualTo(80 * 45 / 50);
    }

    @Test
    void itIsTheSameEverywhereAndForAnyNumberOfPixels() {
        View view = Places.named("seahorse-1e24").view();
        assertThat(MANDELBROT.limitFor(view))
                .isEqualTo(28_000)
                .isEqualTo(MANDELBROT.limitFor(view.pixels(32, 18).antialias(2)));
    }

    @Test
    void itStaysLowWhereNoMoreWouldEscape() {
        assertThat(MANDELBROT.limitFor(MANDELBROT.home())).isEqualTo(500);
        assertThat(Fractal.julia(Complex.of(-1, 0)).limitFor(View.of(Complex.ZERO, 3.5)))
                .isEqualTo(500);
        assertThat(MANDELBROT.limitFor(View.of("-0.1", "0.1", "1e-3"))).isEqualTo(1600);
        assertThat(MANDELBROT.limitFor(View.of("-1.7548", "0", "1e-2000"))).isEqualTo(30_000);
        assertThat(MANDELBROT.limitFor(View.of(Complex.ZERO, 4).pixels(5000, 1)))
                .isEqualTo(500);
    }

    @Test
    void aStepThatMayHaveEffectsSeesOnlyThePicturesOwnPoints() {
        List<Complex> seen = new ArrayList<>();
        View view = View.of(Complex.of(-0.1, 0.1), 1e-4).pixels(3, 2);
        Fractal.of((z, c) -> z)
                .start(c -> {
                    seen.add(c);
                    return Complex.of(3, 0);
                })
                .render(view);
        assertThat(seen).hasSize(6).startsWith(view.pointAt(0, 0));
    }
}
