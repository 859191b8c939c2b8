package argand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearestMinibrotTest {
    private static Location at(String re, String im, String width) {
        return Location.of(Fractal.mandelbrot(), View.of(re, im, width));
    }

    @ParameterizedTest
    @CsvSource({
        "-0.7, 0, 3.75, -1.75487767, 0",
        "-1.94, 0, 0.4, -1.94079981, 0",
        "-1.6, 0.1, 0.5, -1.62541373, 0",
        "-0.17, 1.02, 0.1, -0.15652017, 1.03224711",
        "-1.7548, 0, 1e-3, -1.75487767, 0"
    })
    void itIsTheOneThatIsInSight(String re, String im, String width, double itsRe, double itsIm) {
        Location found = at(re, im, width).nearestMinibrot().orElseThrow();
        assertThat(found.view().center().minus(Complex.of(itsRe, itsIm)).abs()).isLessThan(1e-7);
        assertThat(found.nearestMinibrot().orElseThrow().view().width())
                .isEqualTo(found.view().width());
    }

    @ParameterizedTest
    @CsvSource({"-0.75, 0.1, 0.05", "0.25, 0, 0.01", "-0.1, 0.75, 0.5", "0, 1, 1e-60", "-2, 0, 1e-35", "0, 1, 1e-400"})
    void itIsAWholeCopyInTheViewAndFramed(String re, String im, String width) {
        Location from = at(re, im, width);
        Location found = from.nearestMinibrot().orElseThrow();
        assertThat(found.view().centerRe().subtract(new BigDecimal(re)).abs()).isLessThan(new BigDecimal(width));
        assertThat(found.view().centerIm().subtract(new BigDecimal(im)).abs()).isLessThan(new BigDecimal(width));
        assertThat(found.view().columns()).isEqualTo(from.view().columns());
        Escapes escapes = found.fractal().render(found.view().pixels(90, 61));
        // The set's area is 1.5, and the view is 6.9 × 4.6 of the minibrot's units. A bud would have its parent in the
        // frame.
        assertThat(escapes.unescaped() / (90 * 61.0)).isCloseTo(1.5 / 32, within(0.012));
        assertThat(IntStream.range(0, 90).allMatch(x -> escapes.escaped(x, 0) && escapes.escaped(x, 60)))
                .isTrue();
    }

    @Test
    void thereIsNoneWhereThereIsNoDetailOrNoMandelbrotSet() {
        assertThat(at("0", "0", "0.01").nearestMinibrot()).isEmpty();
        assertThat(at("1", "1", "1e-400").nearestMinibrot()).isEmpty();
        assertThat(at("-0.12", "0.74", "1e-50").nearestMinibrot()).isEmpty();
        assertThat(Location.of(Fractal.julia(Complex.I), View.of(Complex.ZERO, 3))
                        .nearestMinibrot())
                .isEmpty();
    }

    @Test
    void theStopButtonEndsTheSearch() {
        Location place = at("0", "1", "1e-60");
        Thread.currentThread().interrupt();
        assertThatThrownBy(place::nearestMinibrot).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
