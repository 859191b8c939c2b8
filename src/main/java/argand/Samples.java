package argand;

import argand.engine.Grid;
import argand.engine.Wide;
import argand.internal.check.Heap;
import argand.internal.check.Require;
import argand.internal.image.Raster;
import argand.internal.work.LearnerCode;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The points of a view that get worked out: one a pixel, fewer with blocks, more with anti-aliasing. Row by row. */
final class Samples {
    final View view;
    final int columns;
    final int rows;
    private final int block;
    private final int perSide;

    Samples(View view) {
        this.view = Require.given("the view", view);
        block = view.blockSize();
        perSide = view.samplesPerSide();
        columns = (view.columns() + block - 1) / block * perSide;
        rows = (view.rows() + block - 1) / block * perSide;
    }

    int size() {
        return columns * rows;
    }

    boolean has(int column, int row) {
        return column >= 0 && column < columns && row >= 0 && row < rows;
    }

    /** The samples along one pixel's side. */
    double perPixel() {
        return (double) perSide / block;
    }

    int[] newArray() {
        return Heap.ints(size(), "a picture of " + view.columns() + " × " + view.rows() + " pixels");
    }

    /** The sample that a pixel's count comes from: the one at its top-left corner, or at its block's. */
    int indexOf(int x, int y) {
        return y / block * perSide * columns + x / block * perSide;
    }

    /** The real part of each column, in a view whose centre has this one. */
    double[] columnsFrom(double origin) {
        return axis(columns, column -> origin + view.offsetRe(pixel(column), view.nearestWidth()));
    }

    double[] rowsFrom(double origin) {
        return axis(rows, row -> origin + view.offsetIm(pixel(row), view.nearestWidth()));
    }

    /** The samples as offsets from the centre, which holds at any depth. */
    Grid grid() {
        Wide width = view.fitsDoubles() ? new Wide(view.width(), 0, 0) : Wide.of(view.exactWidth());
        return new Grid(
                view.centerRe(),
                view.centerIm(),
                axis(columns, column -> view.offsetRe(pixel(column), width.re())),
                axis(rows, row -> view.offsetIm(pixel(row), width.re())),
                width.re() / view.columns(),
                width.exponent());
    }

    private static double[] axis(int length, IntToDoubleFunction valueAt) {
        double[] values = Heap.allocate(8L * length, "a side of this view", () -> new double[length]);
        Arrays.setAll(values, valueAt);
        return values;
    }

    Complex point(int index) {
        return view.pointAt(pixel(index % columns), pixel(index / columns));
    }

    /** Asks a learner's function about each sample: in turn, unless the view is marked as parallel. */
    int[] ask(IntUnaryOperator function) {
        return view.isParallel() ? asking(function).fillInParallel(newArray()) : askInTurn(function);
    }

    int[] askInTurn(IntUnaryOperator function) {
        return asking(function).fill(newArray());
    }

    LearnerCode asking(IntUnaryOperator function) {
        return new LearnerCode(function, index -> {
            Pixel pixel = new Pixel((int) pixel(index % columns), (int) pixel(index / columns));
            return "pixel " + pixel + ", the point " + point(index);
        });
    }

    /** What to tell a learner whose function gets the same {@code double} for different pixels, or else nothing. */
    String repeatWarning() {
        Complex center = view.center();
        return repeats(columnsFrom(center.re())) || repeats(rowsFrom(center.im()))
                ? "Pixels repeat: your own function's doubles have too few digits for this depth."
                : "";
    }

    private static boolean repeats(double[] values) {
        return IntStream.range(1, values.length).anyMatch(i -> values[i] == values[i - 1]);
    }

    /** The view's pixels, each spread from its block's sample or blended from its own. */
    Raster pixels(IntUnaryOperator colorOfSample) {
        IntBinaryOperator colorAt;
        if (perSide > 1) {
            colorAt = (x, y) -> blend(colorOfSample, indexOf(x, y));
        } else if (block > 1) {
            colorAt = (x, y) -> colorOfSample.applyAsInt(indexOf(x, y));
        } else {
            colorAt = (x, y) -> colorOfSample.applyAsInt(y * columns + x);
        }
        return Raster.computed(view.columns(), view.rows(), colorAt);
    }

    private int blend(IntUnaryOperator colorOfSample, int corner) {
        double red = 0;
        double green = 0;
        double blue = 0;
        for (int down = 0; down < perSide; down++) {
            for (int across = 0; across < perSide; across++) {
                int rgb = colorOfSample.applyAsInt(corner + down * columns + across);
                red += Oklab.light(Rgb.red(rgb));
                green += Oklab.light(Rgb.green(rgb));
                blue += Oklab.light(Rgb.blue(rgb));
            }
        }
        int count = perSide * perSide;
        return Oklab.fromLight(red / count, green / count, blue / count);
    }

    private double pixel(int sample) {
        return (double) sample * block / perSide;
    }
}
