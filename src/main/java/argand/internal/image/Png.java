package argand.internal.image;

import argand.internal.files.SafeFile;
import argand.internal.work.Progress;
import argand.internal.work.Workers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/**
 * Writes PNG strip by strip. ImageIO's writer wants the whole image in memory, tries five filters on every row and cannot
 * be interrupted; a learner waits for this on every picture.
 */
public final class Png {
    static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};

    /** Larger pictures are not searched for a palette, which would hold a byte for every pixel. */
    private static final int MAX_INDEXED_PIXELS = 4_000_000;

    private static final int TRUE_COLOR = 2;
    private static final int PALETTE = 3;
    static final byte UNIT_METRE = 1;
    private static final byte FILTER_NONE = 0;
    private static final byte FILTER_SUB = 1;
    /** For a file. A picture that is only shown gets the fastest, since the learner is waiting. */
    private static final int FILE_LEVEL = 4;

    private static final int STRIP_BYTES = 96 << 10;
    private static final int STRIPS_AT_ONCE = 16;
    private static final byte[] ZLIB_HEADER = {0x78, 0x01};
    private static final short EMPTY_LAST_BLOCK = 0x0300;

    /** The keyword of the {@code tEXt} chunk that holds a location, with the zero that ends it. */
    static final String LOCATION = "Argand location\0";

    /** The text of a location, and the size on paper unless that is 0. */
    public record Notes(@Nullable String location, int pixelsPerMetre) {
        public static final Notes NONE = new Notes(null, 0);
    }

    private Png() {}

    public static byte[] encode(Raster raster, Notes notes) {
        return SafeFile.inMemory(out -> write(raster, notes, Deflater.BEST_SPEED, out));
    }

    public static void write(Raster raster, Notes notes, OutputStream out) throws IOException {
        write(raster, notes, FILE_LEVEL, out);
    }

    private static void write(Raster raster, Notes notes, int level, OutputStream out) throws IOException {
        Indexed indexed = Indexed.exactly(raster, MAX_INDEXED_PIXELS);
        out.write(SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(13).putInt(raster.columns()).putInt(raster.rows());
        header.put((byte) 8).put((byte) (indexed == null ? TRUE_COLOR : PALETTE));
        chunk(out, "IHDR", header.array());
        if (notes.location != null) {
            chunk(out, "tEXt", (LOCATION + notes.location).getBytes(StandardCharsets.ISO_8859_1));
        }
        if (notes.pixelsPerMetre > 0) {
            ByteBuffer size =
                    ByteBuffer.allocate(9).putInt(notes.pixelsPerMetre).putInt(notes.pixelsPerMetre);
            chunk(out, "pHYs", size.put(UNIT_METRE).array());
        }
        if (indexed != null) {
            ByteBuffer palette = ByteBuffer.allocate(3 * indexed.colors().length);
            for (int rgb : indexed.colors()) {
                palette.put((byte) (rgb >> 16)).putShort((short) rgb);
            }
            chunk(out, "PLTE", palette.array());
        }
        writePixels(indexed == null ? raster : indexed, indexed == null ? STRIP_BYTES / 3 : STRIP_BYTES, level, out);
        chunk(out, "IEND", new byte[0]);
    }

    /**
     * Compresses on every core, as pigz does: strips of this many pixels are deflated apart, and each ends on a whole byte, so that they can be
     * joined. The bytes are the same on any number of cores.
     */
    private static void writePixels(Raster raster, int strip, int level, OutputStream out) throws IOException {
        int pixels = raster.columns() * raster.rows();
        byte[][] plain = new byte[STRIPS_AT_ONCE][];
        byte[][] packed = new byte[STRIPS_AT_ONCE][];
        Adler32 checksum = new Adler32();
        chunk(out, "IDAT", ZLIB_HEADER);
        try (Progress progress = Progress.begin("Writing the picture", pixels)) {
            while (progress.done() < pixels) {
                int done = (int) progress.done();
                int more = Math.min(pixels - done, STRIPS_AT_ONCE * strip);
                Workers.share("Compressing", more, strip, () -> (from, to, checkStop) -> {
                    plain[from / strip] = filtered(raster, done + from, to - from);
                    packed[from / strip] = deflated(plain[from / strip], level);
                });
                for (int i = 0; i * strip < more; i++) {
                    checksum.update(plain[i]);
                    chunk(out, "IDAT", packed[i]);
                }
                progress.advance(more);
            }
        }
        ByteBuffer end = ByteBuffer.allocate(6).putShort(EMPTY_LAST_BLOCK);
        chunk(out, "IDAT", end.putInt((int) checksum.getValue()).array());
    }

    /** Some pixels in reading order, with a filter's number before each row. A colour is written as its difference from the one to its left. */
    private static byte[] filtered(Raster raster, int first, int count) {
        byte[] indices = raster instanceof Indexed indexed ? indexed.indices() : null;
        int columns = raster.columns();
        byte[] bytes = new byte[4 * count];
        int size = 0;
        for (int y = first / columns, x = first % columns; count > 0; y++, x = 0) {
            int end = Math.min(columns, x + count);
            count -= end - x;
            if (x == 0) {
                bytes[size++] = indices == null ? FILTER_SUB : FILTER_NONE;
            }
            if (indices != null) {
                System.arraycopy(indices, y * columns + x, bytes, size, end - x);
                size += end - x;
                continue;
            }
            for (int left = x == 0 ? 0 : raster.rgb(x - 1, y); x < end; x++) {
                int rgb = raster.rgb(x, y);
                bytes[size++] = (byte) ((rgb >> 16) - (left >> 16));
                bytes[size++] = (byte) ((rgb >> 8) - (left >> 8));
                bytes[size++] = (byte) (rgb - left);
                left = rgb;
            }
        }
        return Arrays.copyOf(bytes, size);
    }

    private static byte[] deflated(byte[] data, int level) {
        Deflater deflater = new Deflater(level, true);
        deflater.setInput(data);
        // This is more room than any zlib needs for data that cannot be compressed.
        byte[] packed = new byte[data.length + data.length / 8 + 64];
        int size = deflater.deflate(packed, 0, packed.length, Deflater.SYNC_FLUSH);
        deflater.end();
        return Arrays.copyOf(packed, size);
    }

    private static void chunk(OutputStream out, String type, byte[] data) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        ByteBuffer whole = ByteBuffer.allocate(12 + data.length).putInt(data.length);
        out.write(whole.put(name).put(data).putInt(checksum(type, data)).array());
    }

    static int checksum(String type, byte[] data) {
        CRC32 checksum = new CRC32();
        checksum.update(type.getBytes(StandardCharsets.US_ASCII));
        checksum.update(data);
        return (int) checksum.getValue();
    }
}
