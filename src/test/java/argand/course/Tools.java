package argand.course;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A second Python environment, for what only the checks and the locks need: Node.js, linters and uv. */
public final class Tools {
    private static final Path FOLDER = Path.of(".argand", "tools").toAbsolutePath();
    private static final Path PINS = Path.of("src/test/requirements.txt").toAbsolutePath();

    private Tools() {}

    /** A command that the pinned packages provide, with the others on its PATH. */
    public static ProcessBuilder command(String name, String... arguments) throws IOException {
        return commandMadeWith(Course.PYTHON, name, arguments);
    }

    /** For a time when the tests' own Python may not have been set up. */
    public static synchronized ProcessBuilder commandMadeWith(String python, String name, String... arguments)
            throws IOException {
        Path programs = FOLDER.resolve(File.separatorChar == '/' ? "bin" : "Scripts");
        Path receipt = FOLDER.resolve("installed.txt");
        if (!Files.exists(receipt) || Files.mismatch(receipt, PINS) >= 0) {
            Run.of(python, "-m", "venv", "--clear", FOLDER.toString()).orFail();
            Run.of(programs.resolve("python").toString(), "-m", "pip", "install", "-q", "-r", PINS.toString())
                    .orFail();
            Files.copy(PINS, receipt);
        }
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of(programs.resolve(name).toString()), Stream.of(arguments))
                        .toList());
        builder.environment().merge("PATH", programs.toString(), (path, ours) -> ours + File.pathSeparator + path);
        return builder;
    }
}
