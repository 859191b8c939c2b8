package argand.launch.install;

import argand.internal.files.Scratch;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** For a room with no internet: a folder of packages beside the jar, from which set-up installs. */
public final class Wheels {
    private Wheels() {}

    public static Path beside(Path jar) {
        return jar.resolveSibling("argand-wheels");
    }

    static Optional<Path> besideThisJar() {
        return Optional.of(beside(Jdk.codeLocation())).filter(Files::isDirectory);
    }

    /** Adds the packages for this system and this Python to those that are there. */
    public static void prepare(JupyterHome home, Path folder, PrintStream out) throws IOException {
        Path jar = folder.resolve(Kernelspec.JAR);
        Path wheels = OwnFolder.claim(beside(jar), "Name another folder.");
        SystemPython system = SystemPython.find(home.platform());
        out.println("Fetching JupyterLab for Python 3." + system.minor() + " on this kind of computer.");
        Path log = home.newLog("prepare");
        try (Scratch scratch = Scratch.make()) {
            Pip pip = Pip.inNew(scratch.folder(), system, home.platform(), log);
            Optional<Pip.Failure> failure =
                    pip.run(home.lab().packages().lock(), "download", "--no-deps", "--dest", wheels.toString());
            if (failure.isPresent()) {
                throw failure.get().explained("JupyterLab could not be fetched.", log);
            }
        }
        Jdk.copyOwnJar(jar);
        out.println("Ready. With no network, learners can now start " + jar);
    }
}
