package argand.internal.image;

import argand.internal.check.Heap;
import argand.internal.check.Require;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads any picture that the JDK can. */
public final class ImageFile {
    private ImageFile() {}

    /** The image is opaque. Its size is checked before its pixels are read, since a small file can claim any size. */
    public static BufferedImage read(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file);
                ImageInputStream in = new MemoryCacheImageInputStream(bytes)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new IllegalArgumentException("it is not a PNG, JPEG, GIF or BMP picture");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in, true, true);
                int columns = reader.getWidth(0);
                int rows = reader.getHeight(0);
                // The reader's own image may take 8 bytes a pixel.
                BufferedImage opaque = Heap.allocate(
                        12L * Require.pixels(columns, rows),
                        "this picture",
                        () -> new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB));
                Graphics2D graphics = opaque.createGraphics();
                graphics.drawImage(reader.read(0), 0, 0, Color.WHITE, null);
                graphics.dispose();
                return opaque;
            } catch (IIOException | IndexOutOfBoundsException e) {
                throw new IllegalArgumentException("the picture is damaged or cut short", e);
            } finally {
                reader.dispose();
            }
        }
    }
}
