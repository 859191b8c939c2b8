package argand.exercise;

import argand.Complex;
import argand.Figure;
import argand.Picture;
import argand.Pixel;
import argand.Rgb;
import argand.exercise.Scene.Way;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Checks lesson 2's nested loops, which give each pixel the shade of its point. */
final class PaintedPlane {
    private static final List<Scene> SCENES = List.of(
            new Scene(240, 160, Complex.of(0.3, 0.2), 2.4, 0), new Scene(45, 70, Complex.of(-0.2, 0.5), 1.5, 0));
    private static final Scene SHOWN = new Scene(320, 320, Complex.ZERO, 2, 0);

    private PaintedPlane() {}

    static int shade(Complex z) {
        return Rgb.ofFractions(z.re(), z.im(), z.abs());
    }

    static Verdict check(Lesson02.Painter painter) {
        Function<Scene, int[]> code =
                scene -> painter.apply(scene.columns(), scene.rows(), scene.center(), scene.width());
        SCENES.forEach(scene -> judged(scene, code));
        Picture painting = judged(SHOWN, code)
                .caption("Your painting of the plane, from −1 to 1")
                .alt(
                        "Black in the middle, and blue further out as far as a faint circle. The top right corner is white, the top left cyan, and the bottom right magenta.");
        return Verdict.right("Every pixel fits, on a wide picture, a tall one and a square one.")
                .showing(painting);
    }

    private static Picture judged(Scene scene, Function<Scene, int[]> code) {
        int[] colors = PixelLoops.resultFor(scene, code);
        if (colors.length != scene.columns() * scene.rows()) {
            throw EarlyVerdict.nearly("The array needs one place for each pixel. For " + scene + ", your code gave "
                    + colors.length + " colours.");
        }
        ToIntFunction<Pixel> theirs = p -> colors[p.y() * scene.columns() + p.x()] & Rgb.WHITE;
        Picture painting = Picture.of(scene.columns(), scene.rows(), colors);
        List<Pixel> wrong = misfits(scene, Way.RIGHT, theirs);
        if (wrong.isEmpty()) {
            return painting;
        }
        Optional<String> fault = misfits(scene, Way.RIGHT, p -> colors[p.x() * scene.rows() + p.y()])
                        .isEmpty()
                ? Optional.of("Your colours are stored column by column. A picture goes row by row, as indexOf does.")
                : Scene.faultThat(way -> misfits(scene, way, theirs).isEmpty());
        // One black pixel may only have been given the point 0.
        boolean hasGaps = wrong.stream().filter(p -> theirs.applyAsInt(p) == 0).count() > 1;
        Complex point = scene.pointAt(wrong.get(0));
        String example = new Answers.Shade(theirs.applyAsInt(wrong.get(0))) + " at pixel " + wrong.get(0)
                + ". Its point is " + point.rounded(3) + ", whose shade is " + new Answers.Shade(shade(point)) + ".";
        Figure both = Figures.beside(painting, scene.painted(p -> shade(scene.pointAt(p))));
        throw PixelLoops.blame(
                scene, code, both, fault.or(() -> Optional.of(PixelLoops.GAPS).filter(words -> hasGaps)), example);
    }

    private static List<Pixel> misfits(Scene scene, Way way, ToIntFunction<Pixel> colors) {
        return scene.pixels()
                .filter(p -> !Answers.Shade.match(colors.applyAsInt(p), shade(way.points.apply(scene, p))))
                .toList();
    }
}
