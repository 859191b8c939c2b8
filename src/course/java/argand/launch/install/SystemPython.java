package argand.launch.install;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A Python that is installed on this machine, of version 3.{@code minor}. */
record SystemPython(List<String> command, int minor) {
    /** The versions that the locks are made for, and that {@code mvn -Plock} proves. */
    static final int OLDEST = 10;

    static final int NEWEST = 15;
    /** PyYAML has no wheel for an older one. */
    static final int OLDEST_ON_WINDOWS_ARM = 12;

    SystemPython(Path program, int minor) {
        this(List.of(program.toString()), minor);
    }

    /** One that the locks are made for if there is one, or else a newer one. */
    static SystemPython find(Platform platform) {
        Optional<SystemPython> tooNew = Optional.empty();
        for (List<String> command : platform.pythonCommands()) {
            SystemPython python = of(command);
            if (python.minor > NEWEST) {
                tooNew = tooNew.or(() -> Optional.of(python));
            } else if (python.minor >= OLDEST) {
                return python;
            }
        }
        return tooNew.orElseThrow(() -> new LaunchException(platform.variable("ARGAND_PYTHON")
                .map(python -> "Set ARGAND_PYTHON to Python 3.10 or newer: " + python + " is not that.")
                .orElse("Install Python 3.10 or newer from python.org, and run this again.")));
    }

    /** Its minor version is 0 if the command does not start a Python 3. */
    static SystemPython of(List<String> command) {
        ProgramRun asked = new SystemPython(command, 0).run("-c", "import sys; print(sys.version_info[1])");
        String last = asked.output().lines().reduce("", (before, line) -> line);
        return new SystemPython(command, asked.succeeded() && last.matches("\\d{1,3}") ? Integer.parseInt(last) : 0);
    }

    void requireVenv() {
        if (!run("-c", "import venv, ensurepip").succeeded()) {
            throw new LaunchException("Install Python's venv module (on Debian or Ubuntu: apt install python3-venv).");
        }
    }

    ProgramRun run(String... arguments) {
        List<String> words = new ArrayList<>(command);
        // Compiled modules must not be left in a bundle.
        Collections.addAll(words, Bundle.besideThisJar().isPresent() ? "-IB" : "-I", "-X", "utf8");
        Collections.addAll(words, arguments);
        return ProgramRun.run(new ProcessBuilder(words));
    }
}
