package argand;

import static org.assertj.core.api.Assertions.assertThat;

import argand.internal.color.CountSpread;
import argand.internal.color.Tinting;
import argand.internal.film.CountLevels;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CountLevelsTest {
    @Test
    void aTableGivesNearlyTheColoursOfItsRule() {
        for (View view : List.of(
                Fractal.mandelbrot().home(),
                View.of("-0.743643887037151", "0.13182590420533", "1e-9"),
                View.of("0", "0", "0.1"))) {
            Escapes escapes = Fractal.mandelbrot().render(view.pixels(200, 150));
            for (Coloring coloring : List.of(
                    Coloring.smooth(Palette.SUNRISE).inside(0x00FF00),
                    Coloring.bands(Palette.FIRE),
                    Coloring.equalized(Palette.OCEAN))) {
                Tinting tinting = coloring.appliedTo(escapes);
                IntUnaryOperator exact = tinting.shader(CountSpread.of(escapes.found));
                IntUnaryOperator table = new CountLevels(
                                escapes.found.outcomes(), Objects.requireNonNull(tinting.paletteCounts()))
                        .tabulate(exact);
                assertThat(IntStream.range(0, escapes.found.outcomes().length)
                                .map(sample -> largestGap(exact.applyAsInt(sample), table.applyAsInt(sample)))
                                .max()
                                .orElseThrow())
                        .as("%s at %s", coloring, view)
                        .isLessThanOrEqualTo(3);
            }
        }
    }

    private static int largestGap(int one, int other) {
        return IntStream.of(0, 8, 16)
                .map(shift -> Math.abs((one >> shift & 0xFF) - (other >> shift & 0xFF)))
                .max()
                .orElseThrow();
    }
}
