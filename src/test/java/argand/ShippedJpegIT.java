package argand;

import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Course;
import argand.course.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShippedJpegIT {
    @Test
    void theJarReadsAJpegWithoutTakingOverImageIo(@TempDir Path folder) throws IOException {
        Path program = Files.writeString(folder.resolve("Photo.java"), """
                import argand.Picture;
                import javax.imageio.ImageIO;
                class Photo {
                    public static void main(String[] args) throws Exception {
                        var file = new java.io.File(args[0]);
                        ImageIO.write(Picture.ofPixels(5, 3, (x, y) -> 0).toImage(), "jpeg", file);
                        System.out.println(Picture.read(file.toPath()).columns());
                        System.out.println(ImageIO.getImageReadersByFormatName("jpeg").next().getClass().getModule());
                        System.out.println(ImageIO.getImageWritersByFormatName("jpeg").next().getClass().getModule());
                    }
                }""");
        String photo = folder.resolve("photo.jpg").toString();
        assertThat(Run.of(Course.JAVA, "-cp", Course.JAR.toString(), program.toString(), photo)
                        .orFail()
                        .lines())
                .containsExactly("5", "module java.desktop", "module java.desktop");
    }
}
