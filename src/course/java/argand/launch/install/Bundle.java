package argand.launch.install;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The Python and JupyterLab that came beside this jar, in a download that holds everything. They may be read-only, and may have been moved. */
public record Bundle(Path runtime) {
    public static Optional<Bundle> besideThisJar() {
        return Optional.of(Jdk.codeLocation().resolveSibling("runtime"))
                .filter(runtime -> Files.isDirectory(runtime.resolve("share/jupyter/lab")))
                .map(Bundle::new);
    }

    /** It stays apart from the JupyterLab that the jar alone would install, which the same user may have too. */
    JupyterHome home(Platform platform) {
        return new JupyterHome(platform, platform.argandHome().resolve("bundle"));
    }

    public Path python() {
        return runtime.resolve(Files.exists(runtime.resolve("python.exe")) ? "python.exe" : "bin/python3.11");
    }

    /** On Windows, Python finds its libraries through PATH. */
    List<Path> libraries() {
        return Stream.of(runtime.resolve("Library/bin"))
                .filter(Files::isDirectory)
                .toList();
    }
}
