package argand.launch.install;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The Python and JupyterLab that came beside this jar, in a download that holds everything. They may be read-only, and may have been moved. */
public record Bundle(Path runtime) {
    public static Optional<Bundle> besideThisJar() {
        return Optional.of(Jdk.codeLocation().resolveSibling("runtime"))
                .filter(runtime -> Files.isDirectory(runtime.resolve("share/jupyter/lab")))
                .map(Bundle::new);
    }

    public Path python() {
        return runtime.resolve(Files.exists(runtime.resolve("python.exe")) ? "python.exe" : "bin/python3.11");
    }

    /** On Windows, Python finds its libraries through PATH. */
    Optional<Path> libraries() {
        return Optional.of(runtime.resolve("Library/bin")).filter(Files::isDirectory);
    }
}
