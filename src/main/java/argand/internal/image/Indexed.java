package argand.internal.image;

import argand.internal.check.Heap;
import argand.internal.work.Workers;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A picture of at most 256 colours, at one byte a pixel: what a GIF needs, and what makes a PNG small. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Indexed(int columns, int rows, int[] colors, byte[] indices) implements Raster {
    private static final int MAX_COLORS = 256;

    /** The same pixels, or null if they have too many colours, or are too many to search. */
    static @Nullable Indexed exactly(Raster raster, int mostPixels) {
        if (raster instanceof Indexed indexed) {
            return indexed;
        } else if (raster.columns() * raster.rows() > mostPixels) {
            return null;
        }
        Map<Integer, Integer> found = new LinkedHashMap<>();
        int[] row = new int[raster.columns()];
        int previous = -1;
        for (int y = 0; y < raster.rows(); y++) {
            Workers.checkStop();
            raster.readRow(y, row);
            for (int rgb : row) {
                if (rgb != previous && found.putIfAbsent(rgb, found.size()) == null && found.size() > MAX_COLORS) {
                    return null;
                }
                previous = rgb;
            }
        }
        int[] colors = found.keySet().stream().mapToInt(rgb -> rgb).toArray();
        return index(raster, colors, rgb -> found.getOrDefault(rgb, 0));
    }

    /** The same pixels if they have few enough colours, and otherwise close ones. */
    public static Indexed approximately(Raster raster) {
        return Objects.requireNonNullElseGet(exactly(raster, Integer.MAX_VALUE), () -> {
            MedianCut cut = new MedianCut(raster, MAX_COLORS);
            return index(raster, cut.colors, cut::indexOf);
        });
    }

    private static Indexed index(Raster raster, int[] colors, IntUnaryOperator indexOf) {
        int columns = raster.columns();
        int pixels = columns * raster.rows();
        byte[] indices = Heap.allocate(pixels, "one more frame", () -> new byte[pixels]);
        int[] row = new int[columns];
        for (int y = 0; y < raster.rows(); y++) {
            Workers.checkStop();
            raster.readRow(y, row);
            for (int x = 0, at = y * columns; x < columns; x++, at++) {
                indices[at] = x > 0 && row[x] == row[x - 1] ? indices[at - 1] : (byte) indexOf.applyAsInt(row[x]);
            }
        }
        return new Indexed(columns, raster.rows(), colors, indices);
    }

    @Override
    public int rgb(int x, int y) {
        return colors[indices[y * columns + x] & 0xFF];
    }
}
