package argand.internal.image;

import argand.internal.check.Heap;
import argand.internal.check.Require;
import com.twelvemonkeys.imageio.plugins.jpeg.JPEGImageReader;
import com.twelvemonkeys.imageio.plugins.jpeg.JPEGImageReaderSpi;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataFormatImpl;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.w3c.dom.Element;

/** Reads a picture as a viewer shows it: a JPEG with TwelveMonkeys, and any other with the JDK. */
public final class ImageFile {
    /** The JPEG decoder only warns of lost data, and makes up the pixels. Its other warnings are harmless. */
    private static final Pattern LOST_DATA = Pattern.compile("Truncated File|Corrupt JPEG data(?!.*extraneous)");

    private ImageFile() {}

    /** The image is opaque and upright. */
    public static BufferedImage read(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file);
                ImageInputStream in = new MemoryCacheImageInputStream(bytes)) {
            ImageReader reader = readerFor(in);
            try {
                reader.setInput(in, true, true);
                return decode(reader);
            } catch (IIOException | EOFException | IndexOutOfBoundsException e) {
                throw new IllegalArgumentException("the picture is damaged or cut short", e);
            } finally {
                reader.dispose();
            }
        }
    }

    /** argand-all.jar does not register TwelveMonkeys, so that a learner's own ImageIO is the same in a cell as in their program. */
    private static ImageReader readerFor(ImageInputStream in) throws IOException {
        ImageReaderSpi jpeg = new JPEGImageReaderSpi();
        jpeg.onRegistration(IIORegistry.getDefaultInstance(), ImageReaderSpi.class);
        Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
        if (!readers.hasNext()) {
            throw new IllegalArgumentException("it is not a PNG, JPEG, GIF or BMP picture");
        }
        return jpeg.canDecodeInput(in) ? jpeg.createReaderInstance() : readers.next();
    }

    /** The size is checked before the pixels are read, since a small file can claim any size. */
    private static BufferedImage decode(ImageReader reader) throws IOException {
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        Rectangle stored = new Rectangle(reader.getWidth(0), reader.getHeight(0));
        // The reader's own image may take 8 bytes a pixel.
        long bytes = 12L * Require.pixels(stored.width, stored.height);
        AffineTransform turn = turnFor(orientationIn(reader));
        Rectangle upright = turn.createTransformedShape(stored).getBounds();
        BufferedImage opaque = Heap.allocate(
                bytes,
                "this picture",
                () -> new BufferedImage(upright.width, upright.height, BufferedImage.TYPE_INT_RGB));
        BufferedImage decoded = reader.read(0);
        if (warnings.stream().anyMatch(LOST_DATA.asPredicate())) {
            throw new IIOException(String.join("; ", warnings));
        }
        Graphics2D graphics = opaque.createGraphics();
        graphics.translate(-upright.x, -upright.y);
        graphics.transform(turn);
        graphics.drawImage(Greys.asShown(decoded), 0, 0, Color.WHITE, null);
        graphics.dispose();
        return opaque;
    }

    /** How a camera was held, as TwelveMonkeys names it from the EXIF data. */
    private static String orientationIn(ImageReader reader) {
        try {
            return reader instanceof JPEGImageReader
                            && reader.getImageMetadata(0).getAsTree(IIOMetadataFormatImpl.standardMetadataFormatName)
                                    instanceof Element tree
                            && tree.getElementsByTagName("ImageOrientation").item(0) instanceof Element orientation
                    ? orientation.getAttribute("value")
                    : "Normal";
        } catch (IOException | RuntimeException brokenExif) {
            // The pixels may still be whole.
            return "Normal";
        }
    }

    private static AffineTransform turnFor(String orientation) {
        return switch (orientation) {
            case "FlipH" -> AffineTransform.getScaleInstance(-1, 1);
            case "FlipV" -> AffineTransform.getScaleInstance(1, -1);
            case "Rotate90" -> AffineTransform.getQuadrantRotateInstance(-1);
            case "Rotate180" -> AffineTransform.getQuadrantRotateInstance(2);
            case "Rotate270" -> AffineTransform.getQuadrantRotateInstance(1);
            case "FlipVRotate90" -> new AffineTransform(0, 1, 1, 0, 0, 0);
            case "FlipHRotate90" -> new AffineTransform(0, -1, -1, 0, 0, 0);
            default -> new AffineTransform();
        };
    }
}
