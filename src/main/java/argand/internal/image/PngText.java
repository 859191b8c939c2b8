package argand.internal.image;

import argand.internal.files.TextFile;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Finds what a PNG file says about itself without decoding, or holding, its pixels. */
public final class PngText {
    private PngText() {}

    public static boolean isPng(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(Png.SIGNATURE.length), Png.SIGNATURE);
        }
    }

    public static Optional<String> find(Path file, String keyword) throws IOException {
        return find(new BufferedInputStream(Files.newInputStream(file)), keyword);
    }

    /** Closes the stream. */
    public static Optional<String> find(InputStream png, String keyword) throws IOException {
        return chunk(png, "tEXt", keyword + '\0');
    }

    /** It is 0 unless the file is a whole PNG with a size on paper. */
    public static int pixelsPerMetre(Path file) throws IOException {
        try {
            return !isPng(file)
                    ? 0
                    : chunk(new BufferedInputStream(Files.newInputStream(file)), "pHYs", "")
                            .map(size -> ByteBuffer.wrap(size.getBytes(StandardCharsets.ISO_8859_1)))
                            .filter(size -> size.limit() == 9 && size.get(8) == Png.UNIT_METRE)
                            .map(size -> Math.max(0, size.getInt()))
                            .orElse(0);
        } catch (IllegalArgumentException damaged) {
            return 0;
        }
    }

    /** The rest of the last chunk of this type that starts so. */
    private static Optional<String> chunk(InputStream png, String wantedType, String start) throws IOException {
        try (DataInputStream in = new DataInputStream(png)) {
            in.skipNBytes(Png.SIGNATURE.length);
            Optional<String> found = Optional.empty();
            while (true) {
                long length = Integer.toUnsignedLong(in.readInt());
                String type = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
                if (type.equals(wantedType) && length <= TextFile.MAX_BYTES) {
                    String text = checkedText(in, type, (int) length);
                    found = text.startsWith(start) ? Optional.of(text.substring(start.length())) : found;
                } else {
                    in.skipNBytes(length + 4);
                }
                if (type.equals("IEND")) {
                    return found;
                }
            }
        } catch (EOFException e) {
            throw new IllegalArgumentException("this PNG is cut short", e);
        }
    }

    private static String checkedText(DataInputStream in, String type, int length) throws IOException {
        byte[] data = in.readNBytes(length);
        if (in.readInt() != Png.checksum(type, data)) {
            throw new IllegalArgumentException("this PNG is damaged");
        }
        return new String(data, StandardCharsets.ISO_8859_1);
    }
}
