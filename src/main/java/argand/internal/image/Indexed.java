package argand.internal.image;

import argand.internal.check.Heap;
import argand.internal.work.Workers;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** A picture of at most 256 colours, at one byte a pixel: what a GIF needs, and what makes a PNG small. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Indexed(int columns, int rows, int[] colors, byte[] indices) implements Raster {
    private static final int MAX_COLORS = 256;

    /** The same pixels, if they have few enough colours. */
    static Optional<Indexed> exactly(Raster raster) {
        if (raster instanceof Indexed indexed) {
            return Optional.of(indexed);
        }
        Map<Integer, Integer> found = new LinkedHashMap<>();
        int[] row = new int[raster.columns()];
        int previous = -1;
        for (int y = 0; y < raster.rows(); y++) {
            Workers.checkStop();
            raster.readRow(y, row);
            for (int rgb : row) {
                if (rgb != previous && found.putIfAbsent(rgb, found.size()) == null && found.size() > MAX_COLORS) {
                    return Optional.empty();
                }
                previous = rgb;
            }
        }
        int[] colors = found.keySet().stream().mapToInt(rgb -> rgb).toArray();
        return Optional.of(index(raster, colors, rgb -> found.getOrDefault(rgb, 0)));
    }

    /** The same pixels if they have few enough colours, and otherwise close ones. */
    public static Indexed approximately(Raster raster) {
        return exactly(raster).orElseGet(() -> {
            MedianCut cut = new MedianCut(raster, MAX_COLORS);
            return index(raster, cut.colors(), cut::indexOf);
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
