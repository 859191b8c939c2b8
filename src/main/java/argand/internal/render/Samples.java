package argand.internal.render;

import argand.Complex;
import argand.Pixel;
import argand.Rgb;
import argand.View;
import argand.engine.deep.FloatExp;
import argand.engine.deep.Grid;
import argand.internal.check.Heap;
import argand.internal.color.Oklab;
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
    /** The nearest double to the view's width, which is 0 if it is deep enough. */
    private final double width;

    public Samples(View view, int perSide, boolean isParallel, double width) {
        this.view = view;
        this.perSide = perSide;
        this.isParallel = isParallel;
        this.width = width;
        block = view.blockSize();
        columns = (view.columns() + block - 1) / block * perSide;
        rows = (view.rows() + block - 1) / block * perSide;
    }

    /** From the middle of a side to one of its pixels, on the plane. The order of operations makes round coordinates come out exact. */
    public static double offset(double pixel, int side, int columns, double width) {
        return (pixel - side / 2.0) * width / columns;
    }

    /** The samples of a view that has the same blocks and anti-aliasing. */
    public Samples forView(View other) {
        return new Samples(other, perSide, isParallel, other.exactWidth().doubleValue());
    }

    boolean fitsDoubles() {
        return width >= View.MIN_WIDTH;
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

    /** The real part of each column, in a view whose centre has this one. */
    double[] columnsFrom(double origin) {
        return axis(columns, column -> origin + offset(pixel(column), view.columns(), view.columns(), width));
    }

    double[] rowsFrom(double origin) {
        return axis(rows, row -> origin + -offset(pixel(row), view.rows(), view.columns(), width));
    }

    /** The samples as offsets from the centre, which holds at any depth. */
    public Grid grid() {
        FloatExp width = fitsDoubles() ? new FloatExp(this.width, 0, 0) : FloatExp.of(view.exactWidth());
        return new Grid(
                view.centerRe(),
                view.centerIm(),
                axis(columns, column -> offset(pixel(column), view.columns(), view.columns(), width.re())),
                axis(rows, row -> -offset(pixel(row), view.rows(), view.columns(), width.re())),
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
        return isParallel ? asking(function).fillInParallel(newArray()) : askInTurn(function);
    }

    int[] askInTurn(IntUnaryOperator function) {
        return asking(function).fill(newArray());
    }

    public LearnerCode asking(IntUnaryOperator function) {
        return new LearnerCode(function, index -> {
            Pixel pixel = new Pixel((int) pixel(index % columns), (int) pixel(index / columns));
            return "pixel " + pixel + ", the point " + point(index);
        });
    }

    /** A warning if doubles cannot tell neighbouring pixels apart, or else empty. */
    public String repeatWarning() {
        Complex center = view.center();
        return repeats(columnsFrom(center.re())) || repeats(rowsFrom(center.im()))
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
