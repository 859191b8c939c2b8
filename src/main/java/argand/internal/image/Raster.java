package argand.internal.image;

import argand.internal.check.Heap;
import argand.internal.check.Require;
import java.awt.image.BufferedImage;
import java.util.function.IntBinaryOperator;

/** Pixels that an encoder can read row by row, without their all being in memory. Colours are 0xRRGGBB. */
public interface Raster {
    int columns();

    int rows();

    int rgb(int x, int y);

    default void readRow(int y, int[] row) {
        for (int x = 0; x < row.length; x++) {
            row[x] = rgb(x, y);
        }
    }

    default BufferedImage toImage() {
        BufferedImage image = blankImage(columns(), rows());
        int[] row = new int[columns()];
        for (int y = 0; y < rows(); y++) {
            readRow(y, row);
            image.getRaster().setDataElements(0, y, row.length, 1, row);
        }
        return image;
    }

    static BufferedImage blankImage(int columns, int rows) {
        long bytes = 4L * Require.pixels(columns, rows);
        return Heap.allocate(bytes, "an image", () -> new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB));
    }

    static Raster of(int columns, int rows, int[] pixels) {
        return new Stored(columns, rows, pixels);
    }

    /** Pixels that are worked out again each time they are read, on any thread. */
    static Raster computed(int columns, int rows, IntBinaryOperator colorAt) {
        return new Computed(columns, rows, colorAt);
    }

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Stored(int columns, int rows, int[] pixels) implements Raster {
        @Override
        public int rgb(int x, int y) {
            return pixels[y * columns + x] & 0xFFFFFF;
        }
    }

    record Computed(int columns, int rows, IntBinaryOperator colorAt) implements Raster {
        @Override
        public int rgb(int x, int y) {
            return colorAt.applyAsInt(x, y) & 0xFFFFFF;
        }
    }
}
