package argand.launch.install;

import argand.internal.files.SafeFile;
import argand.internal.files.Scratch;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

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
            try (Scratch scratch = Scratch.make()) {
                Path environment = scratch.folder().resolve("python");
                new PythonEnvironment(JupyterHome.of(platform), environment, new Packages("JJava", List.of(PIN), PIN))
                        .ensure(out);
                Path fetched = Kernelspec.dataFolderUnder(environment)
                        .resolve("kernels/java")
                        .resolve(NAME);
                SafeFile.write(jar, copy -> Files.copy(fetched, copy));
            }
        }
    }
}
