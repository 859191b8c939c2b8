package argand.launch.install;

import argand.internal.files.SafeFile;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The Java that is running, and the jar that it runs. */
public final class Jdk {
    private Jdk() {}

    public static void require() {
        for (String module : List.of("jdk.jshell", "jdk.compiler", "java.desktop")) {
            if (ModuleLayer.boot().findModule(module).isEmpty()) {
                throw new LaunchException("Install a full JDK, version 17 or newer: this Java lacks " + module + ".");
            }
        }
    }

    static boolean hasVectors() {
        return ModuleFinder.ofSystem().find("jdk.incubator.vector").isPresent();
    }

    public static Path ownJar() {
        Path jar = codeLocation();
        if (Files.isRegularFile(jar) && Jdk.class.getResource("/ijava-kernel-metadata.json") != null) {
            return jar;
        }
        throw new LaunchException("Run this command from argand-all.jar, which holds the kernel.");
    }

    static void copyOwnJar(Path copy) throws IOException {
        Path jar = ownJar();
        // Windows cannot replace a jar that a running kernel has open, so an identical one is left alone.
        if (!Files.exists(copy) || Files.mismatch(jar, copy) >= 0) {
            SafeFile.write(copy, stream -> Files.copy(jar, stream));
        }
    }

    public static Path codeLocation() {
        try {
            return Path.of(Jdk.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new LaunchException("Move argand-all.jar to a local folder: " + e.getMessage());
        }
    }
}
