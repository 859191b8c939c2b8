package argand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViewTest {
    private static final View SQUARE = View.of(Complex.ZERO, 4).pixels(200, 200);

    @ParameterizedTest
    @CsvSource({"0,0,-2,2", "13,0,-1.74,2", "46,166,-1.08,-1.32", "199,199,1.98,-1.98"})
    void mapsTheLessonsPixelsExactly(int x, int y, double re, double im) {
        assertThat(SQUARE.pointAt(x, y)).isEqualTo(Complex.of(re, im));
    }

    @Test
    void pixelsAreSquareInAWidePicture() {
        View wide = SQUARE.pixels(400, 100);
        assertThat(wide.pointAt(0, 0)).isEqualTo(Complex.of(-2, 0.5));
        assertThat(wide.height()).isEqualTo(1);
    }

    @Property(seed = "2")
    void everyPixelSurvivesTheRoundTrip(@ForAll long seed) {
        Random random = new Random(seed);
        View view = View.of(
                        Complex.of(random.nextGaussian(), random.nextGaussian()),
                        Math.pow(10, 2 - 11 * random.nextDouble()))
                .pixels(1 + random.nextInt(999), 1 + random.nextInt(999));
        Pixel pixel = new Pixel(random.nextInt(view.columns()), random.nextInt(view.rows()));
        assertThat(view.pixelOf(view.pointAt(pixel.x(), pixel.y()))).isEqualTo(pixel);
        assertThat(view.pixelOf(view.pointAt(pixel.x() + 0.9, pixel.y() + 0.9))).isEqualTo(pixel);
    }

    @Property(seed = "3", tries = 200)
    void zoomingAboutAPointKeepsItStill(
            @ForAll @IntRange(max = 199) int x,
            @ForAll @IntRange(max = 199) int y,
            @ForAll @DoubleRange(min = 0.1, max = 50) double factor) {
        Complex point = SQUARE.pointAt(x, y);
        assertThat(SQUARE.zoomAbout(point, factor).pointAt(x, y).minus(point).abs())
                .isLessThan(1e-13);
        assertThat(SQUARE.zoomAboutPixel(x, y, factor)
                        .pointAt(x, y)
                        .minus(point)
                        .abs())
                .isLessThan(1e-13);
    }

    @Test
    void deepMovesKeepEveryDigit() {
        View deep = View.of("0", "1", "1e-200").pixels(800, 600);
        View moved = deep.panPixels(80, 160).zoom(2);
        assertThat(moved.centerRe()).isEqualByComparingTo("1e-201");
        assertThat(moved.centerIm()).isEqualByComparingTo(BigDecimal.ONE.subtract(new BigDecimal("2e-201")));
        assertThat(moved.zoom(0.5).panPixels(-80, -160)).isEqualTo(deep);
        assertThat(moved.toJava()).startsWith("View.of(\"1e-201\", \"0." + "9".repeat(200) + "8\", \"5e-201\")");
    }

    @Test
    void isEqualByValueAndReadable() {
        assertThat(View.of("-0.750", "0", "3.50"))
                .isEqualTo(View.of(Complex.of(-0.75, -0.0), 3.5))
                .hasSameHashCodeAs(View.of(Complex.of(-0.75, 0), 3.5))
                .hasToString("centre -0.75, width 3.5, 600 × 400 pixels");
        assertThat(SQUARE).isNotEqualTo(SQUARE.blocks(2));
        assertThat(SQUARE.blocks(2).toJava()).isEqualTo("View.of(Complex.of(0, 0), 4).pixels(200, 200).blocks(2)");
    }

    @ParameterizedTest
    @CsvSource({"0,0", "-1,-1", "NaN,NaN", "Infinity,Infinity"})
    void refusesABadWidth(double width, String shown) {
        assertThatThrownBy(() -> View.of(Complex.ZERO, width))
                .hasMessage("width must be between 1e-300 and 1e15, but was " + shown);
    }

    @Test
    void refusesOtherBadValues() {
        assertThatThrownBy(() -> SQUARE.pixels(0, 5))
                .hasMessage("columns must be between 1 and 100,000,000, but was 0");
        assertThatThrownBy(() -> SQUARE.pixels(100_000, 100_000)).hasMessageEndingWith("but was 10,000,000,000");
        assertThatThrownBy(() -> SQUARE.pixels(9000, 9000).antialias(2)).hasMessageEndingWith("but was 324,000,000");
        assertThatThrownBy(() -> SQUARE.zoom(0)).hasMessageContainingAll("zoom factor", "but was 0");
        assertThatThrownBy(() -> SQUARE.blocks(-2)).hasMessageContainingAll("block size", "but was -2");
        assertThatThrownBy(() -> SQUARE.pan(Complex.of(Double.NaN, 0))).hasMessageEndingWith("but was NaN");
        assertThatThrownBy(() -> View.of("0", "0", "1e-9001")).hasMessageEndingWith("but was 1e-9001");
    }

    @Test
    void pastDoublesItMovesExactlyAndRefusesToGuess() {
        View deep = View.of("0", "1", "6e-9000").zoomAboutPixel(0, 200, 2).panPixels(0, -100);
        assertThat(deep.centerRe()).isEqualByComparingTo("-1.5e-9000");
        assertThat(deep.centerIm().subtract(BigDecimal.ONE)).isEqualByComparingTo("5e-9001");
        assertThat(deep.pixelOf(Complex.I).y()).isBetween(299, 300);
        assertThat(deep.depth()).isCloseTo(9000.125, within(0.001));
        assertThat(View.of("0", "1", "1e-400").toJava())
                .isEqualTo("View.of(\"0\", \"1\", \"1e-400\").pixels(600, 400)");
        for (Runnable call : List.<Runnable>of(
                () -> assertThat(deep.width()).isPositive(),
                () -> assertThat(deep.height()).isPositive(),
                () -> assertThat(deep.spacing()).isPositive(),
                () -> assertThat(deep.magnification()).isFinite())) {
            assertThatThrownBy(call::run)
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContaining("3e-9000 wide");
        }
        assertThatThrownBy(() -> deep.zoom(4)).hasMessage("width must be between 1e-9000 and 1e15, but was 7.5e-9001");
        assertThatThrownBy(() -> deep.width(1e-310)).hasMessageContaining("give a narrower one as text");
        assertThatThrownBy(() -> Postcard.of(deep)).hasMessageContaining("but was 3e-9000");
        assertThat(Picture.ofSet(deep.pixels(9, 9), z -> true).warning())
                .get()
                .asString()
                .startsWith("Pixels repeat");
    }
}
