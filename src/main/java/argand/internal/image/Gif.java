package argand.internal.image;

import argand.internal.check.Require;
import argand.internal.work.Workers;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Iterator;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a looping GIF with ImageIO, one frame at a time. */
public final class Gif {
    private static final String FORMAT = "javax_imageio_gif_image_1.0";
    private static final int LONGEST_SIDE = 65_535;

    private Gif() {}

    public static void write(Iterator<? extends Raster> frames, double framesPerSecond, OutputStream out)
            throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        ImageWriteParam withoutInterlacing = writer.getDefaultWriteParam();
        withoutInterlacing.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            for (boolean first = true; frames.hasNext(); first = false) {
                Workers.checkStop();
                BufferedImage image = imageOf(Indexed.approximately(frames.next()));
                IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
                metadata.mergeTree(FORMAT, settings(Math.round(100 / framesPerSecond), first));
                writer.writeToSequence(new IIOImage(image, null, metadata), withoutInterlacing);
                stream.flush();
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    private static BufferedImage imageOf(Indexed frame) {
        Require.between("a GIF's longer side", Math.max(frame.columns(), frame.rows()), 1, LONGEST_SIDE);
        // A GIF's colour table has a power of two entries.
        int[] colors = Arrays.copyOf(frame.colors(), Math.max(4, Integer.highestOneBit(frame.colors().length - 1) * 2));
        IndexColorModel model = new IndexColorModel(8, colors.length, colors, 0, false, -1, DataBufferByte.TYPE_BYTE);
        BufferedImage image = new BufferedImage(frame.columns(), frame.rows(), BufferedImage.TYPE_BYTE_INDEXED, model);
        image.getRaster().setDataElements(0, 0, frame.columns(), frame.rows(), frame.indices());
        return image;
    }

    private static IIOMetadataNode settings(long hundredths, boolean first) {
        IIOMetadataNode root = new IIOMetadataNode(FORMAT);
        IIOMetadataNode control = child(root, "GraphicControlExtension");
        control.setAttribute("disposalMethod", "none");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "FALSE");
        control.setAttribute("transparentColorIndex", "0");
        control.setAttribute("delayTime", Long.toString(hundredths));
        if (first) {
            IIOMetadataNode loop = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
            loop.setAttribute("applicationID", "NETSCAPE");
            loop.setAttribute("authenticationCode", "2.0");
            loop.setUserObject(new byte[] {1, 0, 0});
        }
        return root;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        parent.appendChild(node);
        return node;
    }
}
