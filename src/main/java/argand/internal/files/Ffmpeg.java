package argand.internal.files;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds the video encoder. Set-up installs it beside JupyterLab, inside the Python package imageio-ffmpeg. */
public final class Ffmpeg {
    private Ffmpeg() {}

    public static Path find() throws IOException {
        String chosen = System.getenv("ARGAND_FFMPEG");
        if (chosen != null && !chosen.isBlank()) {
            return Path.of(chosen);
        }
        // A kernel that was installed for the user lies outside the active environment.
        Stream<File> active = Stream.of("CONDA_PREFIX", "VIRTUAL_ENV")
                .map(System::getenv)
                .filter(Objects::nonNull)
                .map(File::new);
        File installed = UserDataFolder.current().resolve("python").toFile();
        Stream<File> environments = Stream.concat(aboveThisJar(), Stream.concat(Stream.of(installed), active));
        Stream<File> onPath = Arrays.stream(
                        Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator))
                .map(File::new)
                .filter(File::isAbsolute)
                .flatMap(folder -> children(folder, "ffmpeg(\\.exe)?"));
        return Stream.concat(environments.flatMap(Ffmpeg::packagedIn), onPath)
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst()
                .orElseThrow(() -> new IOException(
                        "the video encoder, FFmpeg, was not found. Run \"java -jar argand-all.jar setup\" once,"
                                + " or set ARGAND_FFMPEG to a copy of ffmpeg"))
                .toPath();
    }

    /** A kernel's jar is in share/jupyter/kernels/argand of its Python environment, and a bundle's is beside its own. A checkout's tests have one in .argand. */
    private static Stream<File> aboveThisJar() {
        try {
            CodeSource source = Ffmpeg.class.getProtectionDomain().getCodeSource();
            Path jar = Path.of(source.getLocation().toURI());
            return Stream.of("../../../../..", "../runtime", "../../.argand/home/python")
                    .map(up -> jar.resolve(up).normalize().toFile());
        } catch (URISyntaxException | RuntimeException notAFile) {
            return Stream.empty();
        }
    }

    private static Stream<File> packagedIn(File environment) {
        return Stream.concat(
                        children(new File(environment, "lib"), "python.*"), Stream.of(new File(environment, "Lib")))
                .flatMap(library -> children(new File(library, "site-packages/imageio_ffmpeg/binaries"), "ffmpeg.*"));
    }

    private static Stream<File> children(File folder, String pattern) {
        return Stream.ofNullable(folder.listFiles((parent, name) -> name.matches(pattern)))
                .flatMap(Arrays::stream);
    }
}
