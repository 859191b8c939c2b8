package argand.exercise;

import argand.Figure;
import argand.Picture;
import argand.Pixel;
import argand.exercise.Scene.Way;
import argand.internal.text.Digits;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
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
        if (scene.pixels().anyMatch(p -> counts.applyAsInt(p) == 0) || !scene.countsFit(Way.RIGHT, counts)) {
            Figure both = Figures.beside(scene.grays(counts), scene.grays(scene::countAt));
            throw PixelLoops.blame(scene, code, both, loops -> onWrong(scene, counts, loops));
        }
        return scene.grays(counts);
    }

    private static Verdict onWrong(Scene scene, ToIntFunction<Pixel> counts, PixelLoops loops) {
        List<Pixel> empty =
                scene.pixels().filter(p -> counts.applyAsInt(p) == 0).toList();
        IntSummaryStatistics range = scene.pixels().mapToInt(counts).summaryStatistics();
        String gave = " For " + scene + " and limit " + scene.limit() + ", your code gave ";
        if (!empty.isEmpty() && !scene.countsFit(Way.RIGHT, p -> counts.applyAsInt(p) + 1)) {
            String advice = loops.advice(
                    "So look at the line that stores a count. Does its index come out different for every pixel?",
                    "Do your loops reach every pixel? Look at each return and break inside them, and at where each counter moves. Then look at the index that stores a count.");
            return Verdict.nearly(
                    "Some places hold 0, as in a new array, though no point has that count. " + advice + gave + "0 for "
                            + Digits.grouped(empty.size()) + " pixels, the first of them at " + empty.get(0) + ".");
        } else if (range.getMax() > scene.limit()) {
            String fault = "No count can be more than the limit. Do you hand on the parameter limit?";
            return Verdict.nearly(fault + gave + "a count of " + range.getMax() + ".");
        } else if (range.getMin() == range.getMax()) {
            String fault =
                    "Every pixel has the same count. Does the point depend on x and y? Dividing two ints drops the fraction.";
            return Verdict.nearly(fault + gave + range.getMax() + " everywhere.");
        }
        Pixel worst = scene.pixels()
                .max(Comparator.comparingLong(p -> Math.abs((long) counts.applyAsInt(p) - scene.countAt(p))))
                .orElseThrow();
        String example = gave + counts.applyAsInt(worst) + " at pixel " + worst + ". Its point is "
                + scene.pointAt(worst).rounded(3) + ", whose count is " + scene.countAt(worst) + ".";
        String advice = loops.advice(
                "So look at the point of each pixel: does it follow from x and y alone, in that order? Then look at where its count is stored.",
                "");
        return Scene.faultThat(way -> scene.countsFit(way, counts))
                .map(fault -> Verdict.nearly(fault + example))
                .orElse(Verdict.wrong((advice + example).strip()));
    }
}
