package argand.launch;

import argand.internal.SafeFile;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** JJava's kernel jar, which is published only inside its Python package. */
final class JJavaJar {
    static final String NAME = "jjava.jar";

    private static final String PIN = "jjava==1.0a8";

    private JJavaJar() {}

    /** Puts the jar into a kernelspec's folder: from the JJava of that Jupyter if it has one, or else through pip. */
    static void provide(Platform platform, Path kernelFolder, PrintStream out) throws IOException {
        Path jar = kernelFolder.resolve(NAME);
        Path installed = kernelFolder.resolveSibling("java").resolve(NAME);
        if (Files.exists(installed)) {
            SafeFile.write(jar, copy -> Files.copy(installed, copy));
        } else if (!Files.exists(jar)) {
            Path scratch = Files.createTempDirectory("argand-jjava");
            try {
                new PythonEnvironment(platform, scratch, "JJava", List.of(PIN)).ensure(out);
                Path fetched = Kernelspec.dataFolderUnder(scratch)
                        .resolve("kernels/java")
                        .resolve(NAME);
                SafeFile.write(jar, copy -> Files.copy(fetched, copy));
            } finally {
                try (Stream<Path> files = Files.walk(scratch)) {
                    files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
                }
            }
        }
    }
}
