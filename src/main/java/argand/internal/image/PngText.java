package argand.internal.image;

import argand.internal.files.TextFile;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Finds a text chunk in a PNG file without decoding, or holding, its pixels. */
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
        try (DataInputStream in = new DataInputStream(png)) {
            in.skipNBytes(Png.SIGNATURE.length);
            Optional<String> found = Optional.empty();
            while (true) {
                long length = Integer.toUnsignedLong(in.readInt());
                String type = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
                if (type.equals("tEXt") && length <= TextFile.MAX_BYTES) {
                    String text = checkedText(in, (int) length);
                    found = text.startsWith(keyword + '\0') ? Optional.of(text.substring(keyword.length() + 1)) : found;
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

    private static String checkedText(DataInputStream in, int length) throws IOException {
        byte[] data = in.readNBytes(length);
        if (in.readInt() != Png.checksum("tEXt", data)) {
            throw new IllegalArgumentException("this PNG is damaged");
        }
        return new String(data, StandardCharsets.ISO_8859_1);
    }
}
