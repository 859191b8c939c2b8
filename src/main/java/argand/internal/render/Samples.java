package argand.internal.render;

import argand.Complex;
import argand.Pixel;
import argand.Rgb;
import argand.View;
import argand.engine.deep.FloatExp;
import argand.engine.deep.Grid;
import argand.internal.check.Heap;
import argand.internal.image.Oklab;
import argand.internal.image.Raster;
import argand.internal.work.LearnerCode;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The points of a view that get worked out: one a pixel, fewer with blocks, more with anti-aliasing. Row by row. */
public final class Samples {
    public final View view;
    public final int columns;
    public final int rows;
    private final int block;
    final int perSide;
    /** Whether a learner's function may be asked from several threads. */
    final boolean isParallel;

    public Samples(View view, int perSide, boolean isParallel) {
        this.view = view;
        this.perSide = perSide;
        this.isParallel = isParallel;

        block = view.blockSize();
        columns = (view.columns() + block - 1) / block * perSide;
        rows = (view.rows() + block - 1) / block * perSide;
    }

    /** One sample for each pixel or block. */
    public static Samples plain(View view) {
        return new Samples(view, 1, false);
    }

    /** The samples of a view that has the same blocks and anti-aliasing. */
    public Samples forView(View other) {
        return new Samples(other, perSide, isParallel);
    }

    boolean fitsDoubles() {
        return view.exactWidth().doubleValue() >= View.MIN_WIDTH;
    }

    public int size() {
        return columns * rows;
    }

    public boolean has(int column, int row) {
        return column >= 0 && column < columns && row >= 0 && row < rows;
    }

    /** The samples along one pixel's side. */
    public double perPixel() {
        return (double) perSide / block;
    }

    public int[] newArray() {
        return Heap.ints(size(), "a picture of " + view.columns() + " × " + view.rows() + " pixels");
    }

    /** The sample that a pixel's count comes from: the one at its top-left corner, or at its block's. */
    public int indexOf(int x, int y) {
        return y / block * perSide * columns + x / block * perSide;
    }

    double[] realParts() {
        return axis(columns, column -> view.pointAt(pixel(column), 0).re());
    }

    double[] imaginaryParts() {
        return axis(rows, row -> view.pointAt(0, pixel(row)).im());
    }

    /** The samples as offsets from the centre, which holds at any depth. */
    public Grid grid() {
        FloatExp width = fitsDoubles() ? new FloatExp(view.width(), 0, 0) : FloatExp.of(view.exactWidth());
        return new Grid(
                view.centerRe(),
                view.centerIm(),
                axis(columns, column -> (pixel(column) - view.columns() / 2.0) * width.re() / view.columns()),
                axis(rows, row -> -(pixel(row) - view.rows() / 2.0) * width.re() / view.columns()),
                width.re() / view.columns(),
                width.exponent());
    }

    private static double[] axis(int length, IntToDoubleFunction valueAt) {
        double[] values = Heap.allocate(8L * length, "a side of this view", () -> new double[length]);
        Arrays.setAll(values, valueAt);
        return values;
    }

    public Complex point(int index) {
        return view.pointAt(pixel(index % columns), pixel(index / columns));
    }

    /** Asks a learner's function about each sample: in turn, unless the view is marked as parallel. */
    public int[] ask(IntUnaryOperator function) {
        return isParallel
                ? asking(function).fillInParallel(newArray())
                : asking(function).fill(newArray());
    }

    public LearnerCode asking(IntUnaryOperator function) {
        return new LearnerCode(function, index -> {
            Pixel pixel = new Pixel((int) pixel(index % columns), (int) pixel(index / columns));
            return "pixel " + pixel + ", the point " + point(index);
        });
    }

    /** A warning if doubles cannot tell neighbouring pixels apart, or else empty. */
    public String repeatWarning() {
        return repeats(realParts()) || repeats(imaginaryParts())
                ? "Pixels repeat: plain doubles have too few digits for this depth."
                : "";
    }

    private static boolean repeats(double[] values) {
        return IntStream.range(1, values.length).anyMatch(i -> values[i] == values[i - 1]);
    }

    /** The view's pixels, each spread from its block's sample or blended from its own. */
    public Raster pixels(IntUnaryOperator colorOfSample) {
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
