package argand.launch.install;

import com.google.common.io.MoreFiles;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;

/** Where the private JupyterLab is: the system's place for this user, which every lesson folder shares. */
public record JupyterHome(Platform platform, Path root) {
    static final String CURE = "Set ARGAND_HOME to a new, empty folder.";

    private static final Duration LOGS_KEPT = Duration.ofDays(14);

    /** A bundle's stays apart from the JupyterLab that the jar alone would install, which the same user may have too. */
    public static JupyterHome of(Platform platform) {
        return new JupyterHome(
                platform, platform.argandHome().resolve(Bundle.besideThisJar().isPresent() ? "bundle" : ""));
    }

    PythonEnvironment lab() {
        return new PythonEnvironment(this, root.resolve("python"), Packages.named("JupyterLab", "lab"));
    }

    public PythonEnvironment site() {
        return new PythonEnvironment(this, root.resolve("site-python"), Packages.named("Sphinx", "site"));
    }

    /** A folder for Jupyter's own files. */
    Path state(String name) throws IOException {
        return OwnFolder.claim(root.resolve(name), CURE);
    }

    /** A new file that only this user can read, since a log can hold the server's token. */
    Path newLog(String name) throws IOException {
        Path logs = state("argand-logs");
        long oldest = Instant.now().minus(LOGS_KEPT).toEpochMilli();
        MoreFiles.listFiles(logs).stream()
                .map(Path::toFile)
                .filter(file -> file.getName().endsWith(".log") && file.lastModified() < oldest)
                .forEach(File::delete);
        return Files.createTempFile(logs, name + "-", ".log");
    }

    /** Holds off any other Argand until it is closed. */
    public FileChannel lock(PrintStream out) throws IOException {
        FileChannel lock = FileChannel.open(
                Files.createDirectories(root).resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            out.println("Waiting for another Argand to finish setting up.");
            lock.lock();
        }
        return lock;
    }
}
