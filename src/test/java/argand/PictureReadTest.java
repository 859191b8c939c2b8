package argand;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureReadTest {
    private static final int APP1 = 0xFFE1;
    private static final int APP14 = 0xFFEE;

    /** Red and green above, and blue and white below. */
    private static final Picture QUARTERS = Picture.of(
                    4, 2, new int[] {0xFF0000, 0xFF0000, 0xFF00, 0xFF00, 0xFF, 0xFF, 0xFFFFFF, 0xFFFFFF})
            .enlarge(16);

    private Path file;

    @BeforeEach
    void nameTheFile(@TempDir Path folder) {
        file = folder.resolve("picture");
    }

    private Picture read(byte[] bytes) throws IOException {
        return Picture.read(Files.write(file, bytes));
    }

    private static byte[] encoded(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        assertThat(ImageIO.write(image, format, bytes)).isTrue();
        return bytes.toByteArray();
    }

    private static byte[] withSegment(byte[] jpeg, int marker, byte[] content) {
        return ByteBuffer.allocate(jpeg.length + 4 + content.length)
                .put(jpeg, 0, 2)
                .putShort((short) marker)
                .putShort((short) (2 + content.length))
                .put(content)
                .put(jpeg, 2, jpeg.length - 2)
                .array();
    }

    private static byte[] exif(int orientation) {
        return ByteBuffer.allocate(32)
                .put("Exif\0\0MM\0*".getBytes(US_ASCII))
                .putInt(8)
                .putShort((short) 1)
                .putInt(0x0112_0003)
                .putInt(1)
                .putShort((short) orientation)
                .array();
    }

    private static String cornersOf(Picture picture) {
        StringBuilder letters = new StringBuilder();
        for (int y : List.of(0, picture.rows() - 1)) {
            for (int x : List.of(0, picture.columns() - 1)) {
                int rgb = picture.rgb(x, y);
                letters.append(
                        "kbgcrmyw".charAt(Rgb.red(rgb) / 128 * 4 + Rgb.green(rgb) / 128 * 2 + Rgb.blue(rgb) / 128));
            }
        }
        return letters.toString();
    }

    private static BufferedImage grey(int dataType, int... samples) {
        boolean hasAlpha = samples.length == 2;
        ColorModel model = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_GRAY),
                hasAlpha,
                false,
                hasAlpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
                dataType);
        WritableRaster pixel = model.createCompatibleWritableRaster(1, 1);
        pixel.setPixel(0, 0, samples);
        return new BufferedImage(model, pixel, false, null);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 64, rgbw", "2, 64, grwb", "3, 64, wbgr", "4, 64, bwrg",
        "5, 32, rbgw", "6, 32, brwg", "7, 32, wgbr", "8, 32, gwrb",
        "0, 64, rgbw", "9, 64, rgbw"
    })
    void aCamerasPictureIsTurnedUpright(int orientation, int columns, String corners) throws IOException {
        Picture picture = read(withSegment(encoded(QUARTERS.toImage(), "jpeg"), APP1, exif(orientation)));
        assertThat(picture.columns()).isEqualTo(columns);
        assertThat(cornersOf(picture)).isEqualTo(corners);
    }

    @Test
    void brokenExifDataLosesNoPixels() throws IOException {
        byte[] jpeg = withSegment(encoded(QUARTERS.toImage(), "jpeg"), APP1, Arrays.copyOf(exif(6), 15));
        assertThat(cornersOf(read(jpeg))).isEqualTo("rgbw");
    }

    @Test
    void inksAreNotLightened() throws IOException {
        // Adobe stores each ink upside down: 255 is none.
        WritableRaster inks = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 8, 8, 4, null);
        IntStream.range(0, 64).forEach(i -> inks.setPixel(i % 8, i / 8, new int[] {0xC8, 0x64, 0x32, 0xFF}));
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(jpeg)) {
            writer.setOutput(out);
            writer.write(new IIOImage(inks, null, null));
        }
        byte[] adobe = "Adobe\0d\0\0\0\0\0".getBytes(US_ASCII);
        assertThat(read(withSegment(jpeg.toByteArray(), APP14, adobe)).rgb(2, 2))
                .isEqualTo(0xC86432);
    }

    @ParameterizedTest
    @ValueSource(ints = {DataBuffer.TYPE_BYTE, DataBuffer.TYPE_USHORT})
    void aGreyFileKeepsItsLevel(int dataType) throws IOException {
        int unit = dataType == DataBuffer.TYPE_BYTE ? 1 : 0x101;
        assertThat(read(encoded(grey(dataType, 0x80 * unit), "png")).rgb(0, 0)).isEqualTo(0x808080);
        assertThat(read(encoded(grey(dataType, 0x80 * unit, 0xFF * unit), "png"))
                        .rgb(0, 0))
                .isEqualTo(0x808080);
    }

    @Test
    void clearGreyBecomesWhite() throws IOException {
        assertThat(read(encoded(grey(DataBuffer.TYPE_BYTE, 0x80, 0), "png")).rgb(0, 0))
                .isEqualTo(Rgb.WHITE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg"})
    void aGreyImageIsCopiedAsItsFileIsRead(String format) throws IOException {
        BufferedImage image = grey(DataBuffer.TYPE_BYTE, 0x80);
        assertThat(Picture.of(image)).isEqualTo(read(encoded(image, format)));
        assertThat(Picture.of(image).rgb(0, 0)).isEqualTo(0x808080);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "bmp"})
    void aFileThatIsCutShortIsRefused(String format) throws IOException {
        Random random = new Random(1);
        byte[] whole =
                encoded(Picture.ofPixels(40, 30, (x, y) -> random.nextInt()).toImage(), format);
        assertThat(read(whole).columns()).isEqualTo(40);
        for (int length = 10; length < whole.length - 20; length += 23) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> read(cut), "%d bytes", length)
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageEndingWith("damaged or cut short");
        }
    }

    @Test
    void aJpegWithAHoleIsRefused() throws IOException {
        byte[] whole = encoded(QUARTERS.enlarge(8).toImage(), "jpeg");
        byte[] holed = Arrays.copyOf(whole, whole.length / 2);
        System.arraycopy(whole, whole.length - 2, holed, holed.length - 2, 2);
        assertThatThrownBy(() -> read(holed)).hasMessageEndingWith("damaged or cut short");
    }

    @Test
    void aPosterOfJustItsViewIsSavedAgainAsItWas() throws IOException {
        byte[] poster = Fractal.mandelbrot()
                .draw(View.of(Complex.ZERO, 4).pixels(200, 20))
                .poster(10)
                .toPng();
        assertThat(read(poster).toPng()).isEqualTo(poster);
    }
}
