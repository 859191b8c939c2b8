package argand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import argand.internal.image.Oklab;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Colours that need more than a count: a point, an orbit, a root or a distance. */
class OrbitColoringTest {
    private static final View VIEW = View.of(Complex.of(-0.5, 0), 3).pixels(60, 40);
    private static final Fractal SET = Fractal.mandelbrot().limit(50);

    @Test
    void huesGoRoundTheWheelAndWrap() {
        assertThat(Stream.of(0.0, 1 / 6.0, 1 / 3.0, 0.5, 2 / 3.0, 5 / 6.0, 1.0, Double.NaN, -1e-20)
                        .map(Rgb::ofHue))
                .containsExactly(
                        0xFF0000, 0xFFFF00, 0x00FF00, 0x00FFFF, 0x0000FF, 0xFF00FF, 0xFF0000, 0xFF0000, 0xFF0000);
        assertThat(Stream.of(0.25, -0.75, 1e9 + 0.25).map(Rgb::ofHue)).containsOnly(0x80FF00);
    }

    @Test
    void theInsideIsColoredByItsPointAndTheRestIsUnchanged() {
        Escapes escapes = SET.render(VIEW);
        Coloring outside = Coloring.smooth(Palette.FIRE).relief();
        Picture plain = escapes.color(outside);
        assertThat(escapes.color(outside.inside(c -> Rgb.ofHue(c.re())).cycles(1)))
                .isEqualTo(Picture.ofPixels(
                        60,
                        40,
                        (x, y) -> escapes.escaped(x, y)
                                ? plain.rgb(x, y)
                                : Rgb.ofHue(VIEW.pointAt(x, y).re())));
        assertThat(escapes.color(outside.inside(c -> 1).inside(Rgb.BLACK))).isEqualTo(plain);
    }

    @Test
    void eachPixelsOrbitComesInReadingOrder() {
        for (Fractal fractal : List.of(
                SET,
                SET.juliaSet(Complex.I),
                Fractal.of((z, c) -> z.sin().plus(c)).limit(9).parallel())) {
            List<Orbit> seen = new ArrayList<>();
            fractal.render(VIEW).color(Coloring.byOrbit(orbit -> seen.add(orbit) ? 1 : 0));
            assertThat(seen).hasSize(2400);
            for (int i = 0; i < seen.size(); i++) {
                int row = i / 60;
                assertThat(seen.get(i)).isEqualTo(fractal.orbit(VIEW.pointAt(i % 60, row)));
            }
        }
        assertThatThrownBy(() -> Escapes.of(VIEW, 9, c -> 1).color(Coloring.byOrbit(Orbit::count)))
                .hasMessageContaining("Fractal.of(step)");
        assertThatThrownBy(() -> SET.limit(2_000_000).render(VIEW).color(Coloring.byOrbit(Orbit::count)))
                .hasMessageContaining("1,000,000");
    }

    @Test
    void theDistanceToACircleAndToALineIsRightInAnyGrid() {
        for (View view : List.of(
                View.of(Complex.ONE, 0.4).pixels(200, 20),
                View.of(Complex.ONE, 0.4).pixels(200, 20).antialias(2))) {
            Escapes circle = Fractal.julia(Complex.ZERO).render(view);
            assertThat(circle.distance(50, 10)).isZero();
            for (int x = 105; x < 200; x++) {
                assertThat(circle.distance(x, 10)).isCloseTo(view.pointAt(x, 10).abs() - 1, withinPercentage(20));
            }
        }
        Escapes tip = Fractal.mandelbrot().render(View.of("-2", "0", "1e-40").pixels(200, 20));
        assertThat(tip.distance(50, 10) / 0.25e-40).isBetween(1 / 3.0, 3.0);
    }

    private static Fractal newton(List<Complex> roots, double tolerance) {
        return Fractal.of((z, c) -> z.minus(Complex.ONE.dividedBy(roots.stream()
                        .map(root -> Complex.ONE.dividedBy(z.minus(root)))
                        .reduce(Complex.ZERO, Complex::plus))))
                .start(c -> c)
                .until((z, c) -> roots.stream().anyMatch(root -> z.minus(root).abs() < tolerance))
                .limit(80);
    }

    private static double hueNear(Picture picture, Complex root) {
        Pixel pixel = picture.view().orElseThrow().pixelOf(root);
        Oklab color = Oklab.of(picture.rgb(pixel.x(), pixel.y()));
        return Math.atan2(color.b(), color.a());
    }

    private static double degreesBetween(double hue, double other) {
        return Math.toDegrees(Math.abs(Math.IEEEremainder(hue - other, 2 * Math.PI)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1;2",
                "1;2;3",
                "1;2;3;4;5",
                "1;1.3",
                "0.5i;i;2i;-1",
                "2;2+0.4i;-3",
                "1;0.2081+1.0i;-0.9119+1.9925i",
                "1;1;3"
            })
    void differentRootsGetClearlyDifferentHues(String text) {
        List<Complex> roots = Stream.of(text.split(";")).map(Complex::parse).toList();
        for (double tolerance : new double[] {1e-6, 0.02}) {
            Picture picture = newton(roots, tolerance)
                    .render(View.of(Complex.of(1.013, 0.007), 10).pixels(150, 150))
                    .color(Coloring.basins());
            for (Complex root : roots) {
                for (Complex other : roots) {
                    if (!root.equals(other)) {
                        assertThat(degreesBetween(hueNear(picture, root), hueNear(picture, other)))
                                .as("%s and %s", root, other)
                                .isGreaterThan(35);
                    }
                }
            }
        }
    }

    @Test
    void aRootOnTheUnitCircleKeepsItsHueWhateverStandsBesideIt() {
        View view = View.of(Complex.of(0.013, 0.007), 6).pixels(90, 90);
        Picture picture = newton(List.of(Complex.of(1.2, 0), Complex.ONE, Complex.I), 1e-6)
                .render(view)
                .color(Coloring.basins());
        assertThat(degreesBetween(hueNear(picture, Complex.ONE), 1.25)).isLessThan(8);
        assertThat(degreesBetween(hueNear(picture, Complex.I), 1.25 + Math.PI / 2))
                .isLessThan(8);
    }
}
