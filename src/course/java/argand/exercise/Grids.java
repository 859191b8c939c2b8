package argand.exercise;

import argand.Figure;
import argand.Picture;
import argand.Pixel;
import argand.exercise.Scene.Way;
import argand.internal.text.Digits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;

/** Checks the counts that a learner's nested loops give for a whole picture. */
final class Grids {
    private Grids() {}

    /** For an array of rows, or an array of columns. */
    static Verdict checkTable(List<Scene> scenes, Function<Scene, int[][]> answer) throws EarlyVerdict {
        List<Picture> pictures = new ArrayList<>();
        for (Scene scene : scenes) {
            int[][] grid = EarlyVerdict.resultFor(scene, answer);
            boolean rowsFirst = grid.length == scene.rows();
            int inner = rowsFirst ? scene.columns() : scene.rows();
            if ((!rowsFirst && grid.length != scene.columns())
                    || Stream.of(grid).anyMatch(line -> line == null || line.length != inner)) {
                throw EarlyVerdict.nearly("The grid needs one place for each pixel. For " + scene
                        + ", your code gave a grid of " + grid.length + " by "
                        + (grid.length == 0 || grid[0] == null ? 0 : grid[0].length) + ".");
            }
            IntBinaryOperator counts = (x, y) -> rowsFirst ? grid[y][x] : grid[x][y];
            if (Stream.of(grid).distinct().count() == 1) {
                throw EarlyVerdict.nearly(
                        "Every line of your grid is one and the same array, so each overwrites the last. Make a new one for each line.");
            }
            judge(scene, counts, answer);
            pictures.add(scene.grays(counts));
        }
        return Verdict.right("Your counts fit, on a wide picture and on a tall one.")
                .showing(pictures.get(0).caption("Your counts, as shades of grey"));
    }

    private static void judge(Scene scene, IntBinaryOperator counts, Function<Scene, ?> code) throws EarlyVerdict {
        // An orbit from 0 always takes a first step, so no count is 0.
        List<Pixel> empty =
                scene.pixels().filter(p -> counts.applyAsInt(p.x(), p.y()) == 0).toList();
        Optional<Way> way = Scene.wayThat(candidate -> scene.countsFit(candidate, counts));
        if (empty.isEmpty() && way.equals(Optional.of(Way.RIGHT))) {
            return;
        }
        Figure both = Figures.beside(scene.grays(counts), scene.grays(scene::countAt));
        PixelLoops loops = PixelLoops.of(scene, code);
        IntSummaryStatistics range =
                scene.pixels().mapToInt(p -> counts.applyAsInt(p.x(), p.y())).summaryStatistics();
        String gave = " For " + scene + " and limit " + scene.limit() + ", your code gave ";
        if (loops.fault().isPresent()) {
            throw EarlyVerdict.nearly(loops.fault().get(), both);
        } else if (!empty.isEmpty() && !scene.countsFit(Way.RIGHT, (x, y) -> counts.applyAsInt(x, y) + 1)) {
            String advice = loops.advice(
                    "So look at the line that stores a count. Does its index come out different for every pixel?",
                    "Do your loops reach every pixel? Look at each return and break inside them, and at where each counter moves. Then look at the index that stores a count.");
            throw EarlyVerdict.nearly(
                    "Some places hold 0, as in a new array, though no point has that count. " + advice + gave + "0 for "
                            + Digits.grouped(empty.size()) + " pixels, the first of them at " + empty.get(0) + ".",
                    both);
        } else if (range.getMax() > scene.limit()) {
            String fault = "No count can be more than the limit. Do you hand on the parameter limit?";
            throw EarlyVerdict.nearly(fault + gave + "a count of " + range.getMax() + ".", both);
        } else if (range.getMin() == range.getMax()) {
            String fault =
                    "Every pixel has the same count. Does the point depend on x and y? Dividing two ints drops the fraction.";
            throw EarlyVerdict.nearly(fault + gave + range.getMax() + " everywhere.", both);
        }
        Pixel worst = scene.pixels()
                .max(Comparator.comparingLong(
                        p -> Math.abs((long) counts.applyAsInt(p.x(), p.y()) - scene.countAt(p.x(), p.y()))))
                .orElseThrow();
        String example = gave + counts.applyAsInt(worst.x(), worst.y()) + " at pixel " + worst + ". Its point is "
                + scene.pointAt(worst.x(), worst.y()).rounded(3) + ", whose count is "
                + scene.countAt(worst.x(), worst.y()) + ".";
        if (way.isPresent() && way.get() != Way.RIGHT) {
            throw EarlyVerdict.nearly(way.get().fault + example, both);
        }
        String advice = loops.advice(
                "So look at the point of each pixel: does it follow from x and y alone, in that order? Then look at where its count is stored.",
                "");
        throw new EarlyVerdict(Verdict.wrong((advice + example).strip()).showing(both));
    }
}
