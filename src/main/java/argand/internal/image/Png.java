package argand.internal.image;

import argand.internal.check.Heap;
import argand.internal.files.SafeFile;
import argand.internal.work.Progress;
import argand.internal.work.Workers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/**
 * Writes PNG row by row. ImageIO's writer wants the whole image in memory, tries five filters on every row and cannot
 * be interrupted; a learner waits for this on every picture.
 */
public final class Png {
    static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};

    /** Larger pictures are not searched for a palette, which would hold a byte for every pixel. */
    private static final int MAX_INDEXED_PIXELS = 4_000_000;

    private static final int TRUE_COLOR = 2;
    private static final int PALETTE = 3;
    static final byte UNIT_METRE = 1;
    private static final int FILTER_NONE = 0;
    private static final int FILTER_SUB = 1;
    /** For a file. A picture that is only shown gets the fastest, since the learner is waiting. */
    private static final int FILE_LEVEL = 4;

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
        Indexed indexed = raster.columns() * raster.rows() <= MAX_INDEXED_PIXELS
                ? Indexed.exactly(raster).orElse(null)
                : null;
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
        long length = raster.rows() * (1 + (indexed == null ? 3L : 1L) * raster.columns());
        ParallelZlib rows = new ParallelZlib(bytes -> chunk(out, "IDAT", bytes), level, length);
        try (Progress progress = Progress.begin("Writing the picture", raster.rows())) {
            if (indexed == null) {
                writeColors(raster, rows, progress);
            } else {
                writeIndices(indexed, rows);
            }
            rows.finish();
        }
        chunk(out, "IEND", new byte[0]);
    }

    private static void writeColors(Raster raster, ParallelZlib out, Progress progress) throws IOException {
        int[] row = Heap.ints(raster.columns(), "a row of this picture");
        byte[] line = Heap.allocate(3L * row.length, "a row of this picture", () -> new byte[1 + 3 * row.length]);
        line[0] = FILTER_SUB;
        for (int y = 0; y < raster.rows(); y++) {
            Workers.checkStop();
            raster.readRow(y, row);
            for (int x = 0, left = 0; x < row.length; left = row[x++]) {
                line[3 * x + 1] = (byte) ((row[x] >> 16) - (left >> 16));
                line[3 * x + 2] = (byte) ((row[x] >> 8) - (left >> 8));
                line[3 * x + 3] = (byte) (row[x] - left);
            }
            out.write(line, 0, line.length);
            progress.advance(1);
        }
    }

    private static void writeIndices(Indexed indexed, ParallelZlib out) throws IOException {
        byte[] filter = {FILTER_NONE};
        for (int y = 0; y < indexed.rows(); y++) {
            out.write(filter, 0, 1);
            out.write(indexed.indices(), y * indexed.columns(), indexed.columns());
        }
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
