package argand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import argand.internal.image.Oklab;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ColoringTest {
    private static final View VIEW = View.of(Complex.of(-0.16, 0.9), 0.9).pixels(90, 60);
    private static final Escapes ESCAPES = Fractal.mandelbrot().limit(300).render(VIEW);

    private static Picture expected(IntBinaryOperator color) {
        return Picture.ofPixels(90, 60, color);
    }

    @Test
    void theClassicRulesAreTheLessons() {
        assertThat(ESCAPES.color(Coloring.blackAndWhite()))
                .isEqualTo(expected((x, y) -> ESCAPES.escaped(x, y) ? 0xFFFFFF : 0));
        assertThat(ESCAPES.color(Coloring.gray()))
                .isEqualTo(expected((x, y) -> 0x010101 * (int) Math.round(ESCAPES.count(x, y) / 300.0 * 255)));
        assertThat(one(200).color(Coloring.offsetChannels()).rgb(0, 0)).isEqualTo(0xC84808);
        assertThat(one(100).color(Coloring.splitBytes()).rgb(0, 0)).isEqualTo(0x3FFFFF);
    }

    @Test
    void lightnessIsThatOfCielab() {
        assertThat(Rgb.lightness(0x000000)).isZero();
        assertThat(Rgb.lightness(0xFFFFFF)).isCloseTo(100, within(1e-6));
        assertThat(Rgb.lightness(0x777777)).isCloseTo(50.03, within(0.01));
        assertThat(Rgb.lightness(0xFF0000)).isCloseTo(53.24, within(0.02));
    }

    @Test
    void withDeuteranopiaRedToGreenOnlyGetsALittleLighter() {
        assertThat(Rgb.lightness(Rgb.deuteranopia(0xC83C28))).isCloseTo(51, within(0.6));
        assertThat(Rgb.lightness(Rgb.deuteranopia(0x3CC828))).isCloseTo(69, within(0.6));
        assertThat(Rgb.deuteranopia(0x808080)).isEqualTo(0x808080);
    }

    @Test
    void anOwnRuleGetsTheSmoothCountOrTheLimit() {
        assertThat(ESCAPES.color(Coloring.bySmoothCount(count -> (int) (100 * count))))
                .isEqualTo(expected((x, y) -> (int) (100 * ESCAPES.smoothCount(x, y))));
    }

    private static Escapes one(int count) {
        return Escapes.of(VIEW.pixels(1, 1), 400, z -> count);
    }

    @Test
    void contoursMarkAChangeFromTheLeftOrAbove() {
        Escapes corner = Escapes.of(View.of(Complex.ZERO, 4).pixels(4, 4), 9, z -> z.re() >= 0 && z.im() <= 0 ? 2 : 1);
        assertThat(corner.color(Coloring.contours()))
                .isEqualTo(Picture.ofPixels(4, 4, (x, y) -> Math.min(x, y) == 2 ? 0 : 0xFFFFFF));
    }

    @Test
    void bandsHaveOneColourForEachCountAndSmoothHasMany() {
        assertThat(colorsOfCount(ESCAPES.color(Coloring.bands(Palette.FIRE)), 5))
                .isEqualTo(1);
        assertThat(colorsOfCount(ESCAPES.color(Coloring.smooth(Palette.FIRE)), 5))
                .isGreaterThan(10);
    }

    private static long colorsOfCount(Picture picture, int count) {
        return IntStream.range(0, 5400)
                .filter(i -> ESCAPES.count(i % 90, i / 90) == count)
                .map(i -> picture.rgb(i % 90, i / 90))
                .distinct()
                .count();
    }

    @Test
    void equalisingPutsHalfThePixelsInEachHalfOfThePalette() {
        Picture picture = ESCAPES.color(Coloring.equalized(Palette.from(t -> t < 0.5 ? 0xFF0000 : 0x0000FF)));
        long red = IntStream.range(0, 5400)
                .filter(i -> picture.rgb(i % 90, i / 90) == 0xFF0000)
                .count();
        assertThat((double) red / (5400 - ESCAPES.unescaped())).isCloseTo(0.5, within(0.03));
    }

    @Test
    void settingsChangeThePicture() {
        Coloring plain = Coloring.smooth(Palette.SUNRISE);
        assertThat(ESCAPES.color(plain.shift(1))).as("a whole turn").isEqualTo(ESCAPES.color(plain));
        assertThat(ESCAPES.color(plain.shift(0.5))).isNotEqualTo(ESCAPES.color(plain));
        assertThat(ESCAPES.color(plain.cycles(2))).isNotEqualTo(ESCAPES.color(plain));
        assertThat(one(400).color(plain.inside(0x123456)).rgb(0, 0)).isEqualTo(0x123456);
        assertThatThrownBy(() -> plain.cycles(0)).hasMessage("cycles must be between 0.001 and 1000, but was 0");
        assertThatThrownBy(() -> Coloring.gray().cycles(2)).hasMessageContaining("need a colouring with a palette");
    }

    static List<Palette> named() {
        return Palette.named();
    }

    @ParameterizedTest
    @MethodSource("named")
    void namedPalettesTakeEvenSteps(Palette palette) {
        double[] steps = IntStream.range(0, 32)
                .mapToDouble(i -> Oklab.of(palette.at(i / 32.0)).distanceTo(Oklab.of(palette.at((i + 1) / 32.0))))
                .sorted()
                .toArray();
        // A step across a corner of the palette cuts it, so the shortest few are left out.
        assertThat(steps[31] / steps[3]).isLessThan(1.35);
    }

    @Test
    void beaconGrowsLighterWithoutRedOrGreenCones() {
        // Viénot, Brettel and Mollon (1999): the one red-green signal that a protanope and a deuteranope are left with.
        for (double redShare : new double[] {0.11238, 0.29275}) {
            List<Double> signal = IntStream.rangeClosed(0, 20)
                    .map(i -> Palette.BEACON.at(i / 20.0))
                    .mapToObj(
                            rgb -> redShare * Oklab.light(Rgb.red(rgb)) + (1 - redShare) * Oklab.light(Rgb.green(rgb)))
                    .toList();
            assertThat(signal).isSorted().doesNotHaveDuplicates();
        }
    }

    @Property(seed = "7")
    void aPaletteKeepsItsOwnColoursExactly(
            @ForAll @IntRange(max = 0xFFFFFF) int first, @ForAll @IntRange(max = 0xFFFFFF) int last) {
        Palette palette = Palette.of(first, last);
        assertThat(List.of(palette.at(0), palette.at(1), palette.reversed().at(0)))
                .containsExactly(first, last, last);
    }
}
