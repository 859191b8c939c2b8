package argand.exercise;

import argand.Picture;
import argand.Pixel;
import argand.exercise.Scene.Way;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Checks the counts that a learner's nested loops give for a whole picture. */
final class Grids {
    private Grids() {}

    /** For an array of rows, or an array of columns. If they fit, it returns them as a picture. */
    static Picture judged(Scene scene, Function<Scene, int[][]> code) {
        int[][] grid = PixelLoops.resultFor(scene, code);
        boolean rowsFirst = grid.length == scene.rows();
        int inner = rowsFirst ? scene.columns() : scene.rows();
        if ((!rowsFirst && grid.length != scene.columns())
                || Stream.of(grid).anyMatch(line -> line == null || line.length != inner)) {
            throw EarlyVerdict.nearly("The grid needs one place for each pixel. For " + scene
                    + ", your code gave a grid of " + grid.length + " by "
                    + (grid.length == 0 || grid[0] == null ? 0 : grid[0].length) + ".");
        } else if (Stream.of(grid).distinct().count() == 1) {
            throw EarlyVerdict.nearly(
                    "Every line of your grid is one and the same array, so each overwrites the last. Make a new one for each line.");
        }
        ToIntFunction<Pixel> counts = p -> rowsFirst ? grid[p.y()][p.x()] : grid[p.x()][p.y()];
        // An orbit from 0 always takes a first step, so no count is 0.
        boolean hasGaps = scene.pixels().anyMatch(p -> counts.applyAsInt(p) == 0);
        if (hasGaps || !scene.countsFit(Way.RIGHT, counts)) {
            Pixel worst = scene.pixels()
                    .max(Comparator.comparingLong(p -> Math.abs((long) counts.applyAsInt(p) - scene.countAt(p))))
                    .orElseThrow();
            String example = counts.applyAsInt(worst) + " at pixel " + worst + ". Its point is "
                    + scene.pointAt(worst).rounded(3) + ", whose count is " + scene.countAt(worst) + " with limit "
                    + scene.limit() + ".";
            Optional<String> fault = hasGaps && !scene.countsFit(Way.RIGHT, p -> counts.applyAsInt(p) + 1)
                    ? Optional.of(PixelLoops.GAPS)
                    : Scene.faultThat(way -> scene.countsFit(way, counts));
            throw PixelLoops.blame(
                    scene, code, Figures.beside(scene.grays(counts), scene.grays(scene::countAt)), fault, example);
        }
        return scene.grays(counts);
    }
}
