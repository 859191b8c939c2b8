package argand.launch;

import argand.internal.Resources;
import argand.internal.SafeFile;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A virtual environment of Argand's own, holding some pinned packages. */
record PythonEnvironment(Platform platform, Path folder, String name, List<String> requirements) {
    private static final String NEW_ENOUGH = "import sys; sys.exit(sys.version_info < (3, 10))";
    private static final String HAS_PACKAGES =
            "import sys, importlib.metadata as m; [m.version(pin.split('==')[0]) for pin in sys.argv[1:]]";

    Path python() {
        return platform.pythonIn(folder);
    }

    /** Whether an install ran to its end, with today's pins, and still works. It needs no network. */
    boolean isReady() throws IOException {
        return works() && Files.readAllLines(receipt()).equals(requirements);
    }

    void ensure(PrintStream out) throws IOException {
        if (isReady()) {
            return;
        }
        boolean upgrade = works();
        if (!upgrade) {
            create();
        }
        out.println("Installing " + name + " in " + folder + ". This takes a minute or two, once.");
        List<String> install = new ArrayList<>(List.of(python().toString(), "-I", "-m", "pip", "install", "--no-user"));
        install.addAll(List.of("--quiet", "--disable-pip-version-check", "--no-input", "--retries", "2"));
        install.addAll(requirements);
        Command pip = Command.run(install);
        if (pip.succeeded()) {
            // Written last, so that an install that was cut off starts afresh.
            SafeFile.write(receipt(), String.join("\n", requirements));
        } else if (upgrade && works()) {
            out.println(name + " could not be updated, so the one that is here will be used.");
        } else {
            throw new LaunchException(name + " could not be installed. The first start needs a network;"
                    + " check it, and run this again. pip said:\n" + pip.lastLines());
        }
    }

    static List<String> systemPython(Platform platform) {
        return platform.pythonCommands().stream()
                .filter(command ->
                        Command.run(with(command, "-I", "-c", NEW_ENOUGH)).succeeded())
                .findFirst()
                .orElseThrow(() -> new LaunchException(platform.variable("ARGAND_PYTHON")
                        .map(python -> "Set ARGAND_PYTHON to Python 3.10 or newer: " + python + " is not that.")
                        .orElse("Install Python 3.10 or newer from python.org, and run this again.")));
    }

    static void requireVenv(List<String> python) {
        if (!Command.run(with(python, "-I", "-c", "import venv, ensurepip")).succeeded()) {
            throw new LaunchException("Install Python's venv module (on Debian or Ubuntu: apt install python3-venv).");
        }
    }

    /** The pins in {@code environment.yml}. */
    static List<String> labRequirements() {
        return Pattern.compile("(?m)^\\s+- ([\\w-]+==\\S+)")
                .matcher(Resources.text("launch/environment.yml"))
                .results()
                .map(pin -> pin.group(1))
                .toList();
    }

    private void create() {
        List<String> python = systemPython(platform);
        requireVenv(python);
        Command venv = Command.run(with(python, "-I", "-m", "venv", "--clear", folder.toString()));
        if (!venv.succeeded()) {
            throw new LaunchException("Python could not make an environment in " + folder + ":\n" + venv.lastLines());
        }
    }

    private boolean works() throws IOException {
        return Files.exists(receipt())
                && Command.run(with(
                                List.of(python().toString(), "-I", "-c", HAS_PACKAGES),
                                Files.readAllLines(receipt()).toArray(String[]::new)))
                        .succeeded();
    }

    private Path receipt() {
        return folder.resolve("argand-installed.txt");
    }

    private static List<String> with(List<String> command, String... arguments) {
        return Stream.concat(command.stream(), Stream.of(arguments)).toList();
    }
}
