package argand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShadingTest {
    private static final Coloring GREY = Coloring.byCount(n -> 0xA0A0A0).inside(0x123456);

    private static int level(Picture picture, int x, int y) {
        return Rgb.green(picture.rgb(x, y));
    }

    @Test
    void aThreadThatNoPixelHitsIsDrawnThin() {
        // The spike lies between rows 20 and 21.
        View view = View.of(Complex.of(-1.97, 0), 0.002).pixels(60, 41);
        for (Fractal fractal : new Fractal[] {
            Fractal.mandelbrot(), Fractal.of((z, c) -> z.squared().plus(c))
        }) {
            Escapes escapes = fractal.render(view);
            Picture picture = escapes.color(GREY.distanceShading());
            assertThat(escapes.unescaped()).isZero();
            assertThat(IntStream.range(0, 60)).allMatch(x -> level(picture, x, 20) < level(picture, x, 4) - 8);
            assertThat(level(escapes.color(GREY.distanceShading(5)), 30, 17)).isLessThan(level(picture, 30, 17));
            assertThat(escapes.color(GREY.distanceShading(0))).isEqualTo(escapes.color(GREY));
        }
    }

    @Test
    void theSideTowardsTheLightIsBrighter() {
        // For c = 0 the set is the unit disc, and the hill round it is a cone.
        Escapes disc =
                Fractal.julia(Complex.ZERO).render(View.of(Complex.ZERO, 3).pixels(120, 120));
        Picture fromRight = disc.color(GREY.relief(Complex.ONE));
        Picture fromAbove = disc.color(GREY.relief(Complex.I.times(7)));
        assertThat(level(fromRight, 104, 60)).isGreaterThan(level(fromRight, 16, 60) + 60);
        assertThat(level(fromAbove, 60, 16)).isGreaterThan(level(fromAbove, 60, 104) + 60);
        assertThat(fromRight.rgb(60, 60)).isEqualTo(0x123456);
    }

    @Test
    void gentleSlopesAreLitWithoutGrain() {
        Picture picture = Fractal.mandelbrot()
                .render(View.of(Complex.of(0.7, 0.7), 0.3).pixels(300, 3))
                .color(GREY.relief());
        assertThat(IntStream.range(0, 299))
                .allMatch(x -> Math.abs(level(picture, x, 1) - level(picture, x + 1, 1)) <= 2);
    }

    @Test
    void shadingIsPartOfAColouringsValue() {
        Coloring fire = Coloring.smooth(Palette.FIRE);
        assertThat(fire.relief().distanceShading().cycles(2))
                .isEqualTo(fire.cycles(2).distanceShading().relief())
                .isNotEqualTo(fire.cycles(2).relief())
                .hasToString(
                        "smooth, palette FIRE, cycles 2, inside #000000, distance shading 1, relief lit from -1 + i");
        assertThatThrownBy(() -> fire.distanceShading(-1)).hasMessageContaining("between 0 and 100");
        assertThatThrownBy(() -> fire.relief(Complex.of(Double.NaN, 0))).hasMessageContaining("the light");
        assertThat(Fractal.mandelbrot()
                        .render(View.of(Complex.ONE, 1).pixels(1, 1))
                        .color(GREY.relief())
                        .rgb(0, 0))
                .isEqualTo(0xA0A0A0);
    }
}
