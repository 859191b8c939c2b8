package argand;

import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Course;
import argand.course.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library in a program that is killed, or that may not run out of memory. */
@Timeout(120)
class HostProgramIT {
    private static ProcessBuilder program(Path folder, String body, String... options) throws IOException {
        Files.writeString(
                folder.resolve("Program.java"),
                "import argand.*; import java.nio.file.*; import java.util.stream.*;"
                        + " class Program { public static void main(String[] args) { View view = View.of(Complex.ZERO, 4); "
                        + body + " } }");
        ProcessBuilder builder = new ProcessBuilder(
                Course.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                Course.JAR.resolveSibling("argand.jar").toString());
        builder.command().addAll(List.of(options));
        builder.command().add("Program.java");
        return builder.directory(folder.toFile());
    }

    @ParameterizedTest
    @ValueSource(strings = {"-XX:+UseSerialGC", "-XX:+UseG1GC"})
    void aPictureThatIsTooLargeIsRefusedWithNoOutOfMemoryError(String collector, @TempDir Path folder)
            throws IOException {
        String body = """
                byte[] held = new byte[20 << 20];
                for (int rows = 6000; rows > 2000; rows -= 250) {
                    try {
                        System.out.println(Fractal.mandelbrot().limit(1).render(view.pixels(6000, rows)).limit() + " " + held.length);
                        break;
                    } catch (IllegalArgumentException e) {
                        System.out.println(e.getMessage());
                    }
                }""";
        assertThat(Run.of(program(folder, body, "-Xmx140m", collector, "-XX:+ExitOnOutOfMemoryError"))
                        .orFail())
                .contains("MB of memory")
                .endsWith("1 " + (20 << 20) + System.lineSeparator());
    }

    @Test
    void aDraftIsTidiedAwayOnlyOnceItsProgramHasBeenKilled(@TempDir Path folder) throws Exception {
        String endless = "Film.saveGif(Stream.generate(() -> Fractal.mandelbrot().draw(view)), 9, Path.of(\"a.gif\"));";
        Process saving = program(folder, endless).start();
        try {
            while (draftsIn(folder).stream().noneMatch(draft -> draft.length() > 0)) {
                Thread.sleep(50);
            }
            Palette.FIRE.save(folder.resolve("meanwhile.hex"));
            assertThat(draftsIn(folder)).hasSize(1);
        } finally {
            saving.destroyForcibly().waitFor();
        }
        Run.of(program(folder, "Palette.FIRE.save(Path.of(\"next.hex\"));")).orFail();
        assertThat(draftsIn(folder)).isEmpty();
    }

    private static List<File> draftsIn(Path folder) {
        return List.of(Objects.requireNonNull(folder.toFile().listFiles((parent, name) -> name.endsWith(".part"))));
    }
}
