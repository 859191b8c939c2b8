package argand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnimationTest {
    private static Picture frame(int n) {
        return Picture.ofPixels(20, 10, (x, y) -> x == n ? 0x30 * n + 0xFF0000 : 0x112233 * (y % (n + 1)));
    }

    static List<Picture> framesOf(byte[] gif) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(gif)));
        List<Picture> frames = new ArrayList<>();
        for (int n = 0; n < reader.getNumImages(true); n++) {
            frames.add(Picture.of(reader.read(n)));
        }
        return frames;
    }

    @Test
    void aSavedGifLoopsThroughItsFrames(@TempDir Path folder) throws IOException {
        byte[] gif = Files.readAllBytes(
                Animation.of(4, AnimationTest::frame).andBack().save(folder.resolve("a.gif")));
        assertThat(framesOf(gif))
                .isEqualTo(Stream.of(0, 1, 2, 3, 2, 1).map(AnimationTest::frame).toList());
        assertThat(new String(gif, StandardCharsets.ISO_8859_1)).contains("NETSCAPE2.0");
    }

    @Test
    void aFrameOfManyColoursStaysClose() throws IOException {
        Picture rich = Fractal.mandelbrot()
                .draw(View.of(Complex.of(-0.7453, 0.1127), 0.012).pixels(150, 100));
        Picture kept = framesOf(Animation.of(List.of(rich)).toGif()).get(0);
        double error = IntStream.range(0, 15_000)
                .map(i -> Math.abs(Rgb.green(rich.rgb(i % 150, i / 150)) - Rgb.green(kept.rgb(i % 150, i / 150))))
                .average()
                .orElseThrow();
        assertThat(error).isPositive().isLessThan(1.5);
    }

    @Test
    void refusesBadFrames() {
        assertThatThrownBy(() -> Animation.of(0, AnimationTest::frame)).hasMessageEndingWith("but was 0");
        assertThatThrownBy(() -> Animation.of(List.of(frame(0), frame(0).enlarge(2))))
                .hasMessageEndingWith("frame 1 was 40 × 20");
        assertThatThrownBy(() -> Animation.of(1, AnimationTest::frame).framesPerSecond(0))
                .hasMessageEndingWith("but was 0");
    }
}
