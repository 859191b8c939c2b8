package argand.internal.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.PixelInterleavedSampleModel;

/** Java takes a grey level for an amount of light, and so turns 128 into 188. Every viewer of the file shows it as 128. */
public final class Greys {
    private Greys() {}

    /** A grey image's own pixels, with each level as red, green and blue. Any other image is returned as it is. */
    public static BufferedImage asShown(BufferedImage image) {
        ColorModel grey = image.getColorModel();
        if (grey.getColorSpace().getType() != ColorSpace.TYPE_GRAY
                || !(image.getSampleModel() instanceof PixelInterleavedSampleModel)) {
            return image;
        }
        ColorModel rgb = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_sRGB),
                grey.hasAlpha(),
                grey.isAlphaPremultiplied(),
                grey.getTransparency(),
                grey.getTransferType());
        int[] bands = grey.hasAlpha() ? new int[] {0, 0, 0, 1} : new int[] {0, 0, 0};
        return new BufferedImage(
                rgb,
                image.getRaster().createWritableChild(0, 0, image.getWidth(), image.getHeight(), 0, 0, bands),
                grey.isAlphaPremultiplied(),
                null);
    }
}
