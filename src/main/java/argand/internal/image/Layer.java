package argand.internal.image;

import argand.internal.check.Heap;
import argand.internal.work.Workers;

/**
 * A picture that is scaled into a film's frame, by bilinear interpolation. The frame's pixel (x, y) is at (left + x × scale, top + y × scale) in it.
 *
 * @param colors room for the picture's pixels, of which only those in sight are worked out
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Layer(Raster picture, int[] colors, double left, double top, double scale) {
    private static final int WHOLE = 256;
    /** A layer fades out over this share of its size at each edge, so that no seam shows. */
    private static final double SOFT_EDGE = 0.022;

    private static final int ROWS_AT_ONCE = 16;

    /** A frame of this layer, with a finer one over part of it, whose opacity is from 0 to 1. */
    public Raster under(Layer finer, double opacity, int columns, int rows) {
        int[] frame = Heap.ints(columns * rows, "a film's frame");
        Axis across = new Axis(left, scale, columns, picture.columns(), 1);
        Axis down = new Axis(top, scale, rows, picture.rows(), 1);
        Axis finerAcross = new Axis(finer.left, finer.scale, columns, finer.picture.columns(), 1);
        Axis finerDown = new Axis(finer.top, finer.scale, rows, finer.picture.rows(), opacity);
        paint(across, down);
        if (opacity > 0) {
            finer.paint(finerAcross, finerDown);
        }
        Workers.share("Scaling", rows, ROWS_AT_ONCE, () -> {
            RowScaler outer = new RowScaler(colors, across, down);
            RowScaler inner = new RowScaler(finer.colors, finerAcross, finerDown);
            return (from, to, checkStop) -> {
                for (int y = from; y < to; y++) {
                    int[] row = outer.row(y);
                    if (finerDown.opacity[y] > 0) {
                        cover(row, inner.row(y), finerAcross.opacity, finerDown.opacity[y]);
                    }
                    System.arraycopy(row, 0, frame, y * columns, columns);
                }
            };
        });
        return Raster.of(columns, rows, frame);
    }

    private void paint(Axis across, Axis down) {
        int first = down.pixel[0];
        int columns = picture.columns();
        Workers.share("Colouring", down.end() - first, ROWS_AT_ONCE, () -> (from, to, checkStop) -> {
            for (int y = first + from; y < first + to; y++) {
                for (int x = across.pixel[0], end = across.end(); x < end; x++) {
                    colors[y * columns + x] = picture.rgb(x, y);
                }
            }
        });
    }

    private static void cover(int[] row, int[] over, int[] opacities, int rowOpacity) {
        for (int x = 0; x < row.length; x++) {
            row[x] = mix(row[x], over[x], (opacities[x] * rowOpacity) >> 8);
        }
    }

    /** Red and blue are far enough apart in an int to be mixed at once. */
    private static int mix(int from, int to, int weight) {
        int redAndBlue = ((from & 0xFF00FF) * (WHOLE - weight) + (to & 0xFF00FF) * weight + 0x800080) >>> 8;
        int green = ((from & 0xFF00) * (WHOLE - weight) + (to & 0xFF00) * weight + 0x8000) >>> 8;
        return (redAndBlue & 0xFF00FF) | (green & 0xFF00);
    }

    /** Mixes two whole rows first, in a loop that the JIT compiler vectorises, which leaves one mix for each pixel. */
    private static final class RowScaler {
        private final int[] colors;
        private final Axis across;
        private final Axis down;
        private final int[] upper;
        private final int[] lower;
        private final int[] scaled;

        RowScaler(int[] colors, Axis across, Axis down) {
            this.colors = colors;
            this.across = across;
            this.down = down;
            upper = new int[across.end() - across.pixel[0]];
            lower = upper.clone();
            scaled = new int[across.pixel.length];
        }

        /** The array is used again for the next row. */
        int[] row(int y) {
            int first = across.pixel[0];
            int start = down.pixel[y] * across.length + first;
            System.arraycopy(colors, start, upper, 0, upper.length);
            System.arraycopy(colors, start + across.length, lower, 0, lower.length);
            mixAll(upper, lower, down.weight[y]);
            for (int x = 0; x < scaled.length; x++) {
                int i = across.pixel[x] - first;
                scaled[x] = mix(upper[i], upper[i + 1], across.weight[x]);
            }
            return scaled;
        }

        private static void mixAll(int[] into, int[] other, int weight) {
            for (int i = 0; i < into.length; i++) {
                into[i] = mix(into[i], other[i], weight);
            }
        }
    }

    /** For each column or each row of the frame: the layer's pixel before it, the weight of the next, and the layer's opacity there. */
    private static final class Axis {
        final int length;
        final int[] pixel;
        final int[] weight;
        final int[] opacity;

        Axis(double start, double scale, int frameLength, int length, double fullOpacity) {
            this.length = length;
            pixel = new int[frameLength];
            weight = new int[frameLength];
            opacity = new int[frameLength];
            for (int i = 0; i < frameLength; i++) {
                double place = Math.max(0, Math.min(length - 1, start + i * scale));
                pixel[i] = Math.min(length - 2, (int) place);
                weight[i] = (int) Math.round((place - pixel[i]) * WHOLE);
                double inside = Math.min(place, length - 1 - place) / (SOFT_EDGE * length);
                opacity[i] = (int) Math.round(WHOLE * fullOpacity * Math.min(1, inside));
            }
        }

        /** Just past the last of the layer's pixels that is in sight. */
        int end() {
            return pixel[pixel.length - 1] + 2;
        }
    }
}
