package argand.internal.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import argand.internal.files.TextFile;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Finds what a PNG file says about itself without decoding, or holding, its pixels. */
public final class PngText {
    private PngText() {}

    public static boolean isPng(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(Png.SIGNATURE.length), Png.SIGNATURE);
        }
    }

    /** Refuses a PNG that is damaged or cut short. */
    public static Png.Notes notesIn(Path png) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(png)))) {
            in.skipNBytes(Png.SIGNATURE.length);
            String location = null;
            int pixelsPerMetre = 0;
            for (String type = ""; !type.equals("IEND"); ) {
                long length = Integer.toUnsignedLong(in.readInt());
                type = new String(in.readNBytes(4), ISO_8859_1);
                if (type.equals("tEXt") && length <= TextFile.MAX_BYTES) {
                    String text = new String(checkedData(in, type, (int) length), ISO_8859_1);
                    location = text.startsWith(Png.LOCATION) ? text.substring(Png.LOCATION.length()) : location;
                } else if (type.equals("pHYs") && length == 9) {
                    ByteBuffer size = ByteBuffer.wrap(checkedData(in, type, 9));
                    pixelsPerMetre = size.get(8) == Png.UNIT_METRE ? Math.max(0, size.getInt()) : 0;
                } else {
                    in.skipNBytes(length + 4);
                }
            }
            return new Png.Notes(location, pixelsPerMetre);
        } catch (EOFException e) {
            throw new IllegalArgumentException("this PNG is cut short", e);
        }
    }

    private static byte[] checkedData(DataInputStream in, String type, int length) throws IOException {
        byte[] data = in.readNBytes(length);
        if (in.readInt() != Png.checksum(type, data)) {
            throw new IllegalArgumentException("this PNG is damaged");
        }
        return data;
    }
}
