package argand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilmTest {
    private static Stream<Escapes> journey() {
        return Autopilot.seeded(1).rate(0.5).frames(JourneyCheck.START.pixels(32, 18));
    }

    static double brightness(Picture picture) {
        return IntStream.range(0, picture.columns() * picture.rows())
                .map(i -> Rgb.green(picture.rgb(i % picture.columns(), i / picture.columns())))
                .average()
                .orElseThrow();
    }

    /** The mean difference of a channel's level, with single pixels averaged away. */
    static double difference(Picture one, Picture other) {
        Picture a = one.shrink(4);
        Picture b = other.shrink(4);
        return IntStream.range(0, a.columns() * a.rows())
                .flatMap(i -> IntStream.of(0, 8, 16)
                        .map(shift -> Math.abs((a.rgb(i % a.columns(), i / a.columns()) >> shift & 255)
                                - (b.rgb(i % a.columns(), i / a.columns()) >> shift & 255))))
                .average()
                .orElseThrow();
    }

    @Test
    void aJourneySavesAsAGifAndAsFramesThatKnowWhereTheyAre(@TempDir Path folder) throws IOException {
        assertThat(AnimationTest.framesOf(
                        Files.readAllBytes(Film.saveGif(journey().limit(5), 10, folder.resolve("a.gif")))))
                .hasSize(5);
        Path frames = Film.saveFrames(journey().limit(3), folder.resolve("frames"));
        assertThat(frames.toFile().list())
                .containsExactlyInAnyOrder("frame-00000.png", "frame-00001.png", "frame-00002.png");
        assertThat(Location.read(frames.resolve("frame-00002.png")).view().width())
                .isEqualTo(3.5 / 4);
        assertThatThrownBy(() -> Film.saveFrames(journey().limit(1), frames))
                .hasMessageContaining("already has frames");
    }

    @Test
    void aFailedOrInterruptedSaveLeavesTheOldFileAndNoLitter(@TempDir Path folder) throws IOException {
        Path gif = Files.writeString(folder.resolve("a.gif"), "precious");
        Path png = Files.writeString(folder.resolve("a.png"), "precious");
        Stream<Picture> failing = Stream.of(2, 1, 0).map(n -> Picture.ofPixels(9, 9, (x, y) -> 1 / n));
        assertThatThrownBy(() -> Film.saveGif(failing, 10, gif)).hasMessageContaining("by zero");
        Picture picture = Palette.FIRE.picture();
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> picture.save(png)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(gif).hasContent("precious");
        assertThat(png).hasContent("precious");
        assertThat(folder.toFile().list()).hasSize(2);
    }
}
