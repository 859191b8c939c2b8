package argand.internal.image;

import argand.internal.work.Workers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.Adler32;
import java.util.zip.Deflater;

/**
 * Compresses in the zlib format on every core, as pigz does: strips of the data are deflated apart, and each ends on a whole byte, so that they can
 * be joined. The bytes are the same on any number of cores.
 */
final class ParallelZlib {
    interface Sink {
        void write(byte[] compressed) throws IOException;
    }

    private static final int STRIP = 96 << 10;
    private static final int STRIPS_AT_ONCE = 16;
    private static final byte[] HEADER = {0x78, 0x01};
    private static final byte[] EMPTY_LAST_BLOCK = {0x03, 0x00};

    private final Sink out;
    private final int level;
    private final Adler32 checksum = new Adler32();
    private final byte[] waiting;
    private int size;

    /** {@code length} is how many bytes there will be. */
    ParallelZlib(Sink out, int level, long length) throws IOException {
        this.out = out;
        this.level = level;
        waiting = new byte[(int) Math.min(length, STRIP * STRIPS_AT_ONCE)];
        out.write(HEADER);
    }

    void write(byte[] data, int from, int length) throws IOException {
        checksum.update(data, from, length);
        for (int done = 0; done < length; ) {
            int part = Math.min(length - done, waiting.length - size);
            System.arraycopy(data, from + done, waiting, size, part);
            done += part;
            size += part;
            if (size == waiting.length) {
                compressWaiting();
            }
        }
    }

    void finish() throws IOException {
        compressWaiting();
        out.write(ByteBuffer.allocate(6)
                .put(EMPTY_LAST_BLOCK)
                .putInt((int) checksum.getValue())
                .array());
    }

    private void compressWaiting() throws IOException {
        byte[][] strips = new byte[(size + STRIP - 1) / STRIP][];
        Workers.share(
                "Writing the picture",
                size,
                STRIP,
                () -> (from, to, checkStop) -> strips[from / STRIP] = deflated(from, to));
        for (byte[] strip : strips) {
            out.write(strip);
        }
        size = 0;
    }

    private byte[] deflated(int from, int to) {
        Deflater deflater = new Deflater(level, true);
        try {
            deflater.setInput(waiting, from, to - from);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            byte[] part = new byte[to - from + 64];
            for (int length = part.length; length == part.length; ) {
                length = deflater.deflate(part, 0, part.length, Deflater.SYNC_FLUSH);
                bytes.write(part, 0, length);
            }
            return bytes.toByteArray();
        } finally {
            deflater.end();
        }
    }
}
