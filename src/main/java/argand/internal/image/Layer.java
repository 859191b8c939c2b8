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
        Workers.share("Scaling", rows, ROWS_AT_ONCE, () -> (from, to, checkStop) -> {
            for (int y = from; y < to; y++) {
                for (int x = 0; x < columns; x++) {
                    int cover = finerAcross.opacity[x] * finerDown.opacity[y] / WHOLE;
                    int below = cover == WHOLE ? 0 : at(across, x, down, y);
                    frame[y * columns + x] =
                            cover == 0 ? below : mix(below, finer.at(finerAcross, x, finerDown, y), cover);
                }
            }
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

    private int at(Axis across, int x, Axis down, int y) {
        int i = down.pixel[y] * across.length + across.pixel[x];
        int below = i + across.length;
        int toRight = across.weight[x];
        return mix(
                mix(colors[i], colors[i + 1], toRight), mix(colors[below], colors[below + 1], toRight), down.weight[y]);
    }

    /** Red and blue are far enough apart in an int to be mixed at once. */
    private static int mix(int from, int to, int weight) {
        int redAndBlue = ((from & 0xFF00FF) * (WHOLE - weight) + (to & 0xFF00FF) * weight + 0x800080) >>> 8;
        int green = ((from & 0xFF00) * (WHOLE - weight) + (to & 0xFF00) * weight + 0x8000) >>> 8;
        return (redAndBlue & 0xFF00FF) | (green & 0xFF00);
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
