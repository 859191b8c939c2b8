package argand.launch.install;

import static org.apache.commons.lang3.ArrayUtils.addAll;
import static org.apache.commons.lang3.ArrayUtils.insert;

import argand.internal.files.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Runs one Python's pip, on wheels only, and adds all that it says to a log. */
record Pip(SystemPython python, Path log) {
    private static final long NEARLY_FULL_BYTES = 30_000_000;

    record Failure(InstallFailure cause, String output) {
        static Failure of(String output) {
            return new Failure(InstallFailure.in(output), output);
        }

        LaunchException explained(String what, Path log) {
            List<String> errors = output.lines()
                    .filter(line -> line.matches("(?i)\\s*(\\w*error|warning):.*"))
                    .toList();
            List<String> shown = errors.isEmpty() ? output.lines().toList() : errors;
            String last = shown.stream()
                    .skip(Math.max(0, shown.size() - 3))
                    .map(line -> "  " + StringUtils.abbreviate(line, 240) + "\n")
                    .collect(Collectors.joining());
            // venv does not pass on why it failed, but a full disk can be seen.
            boolean isFull = cause == InstallFailure.UNKNOWN
                    && Stream.of(log, Path.of(System.getProperty("java.io.tmpdir")))
                            .anyMatch(place ->
                                    place.toFile().exists() && place.toFile().getUsableSpace() < NEARLY_FULL_BYTES);
            return new LaunchException(what + " " + (isFull ? InstallFailure.FULL_DISK : cause).advice + "\n" + last
                    + "The whole log is in " + log);
        }
    }

    /** That of a new, empty environment. */
    static Pip inNew(Path folder, SystemPython system, Platform platform, Path log) {
        system.requireVenv();
        ProgramRun venv = system.run("-m", "venv", folder.toString());
        record(log, "venv " + folder, venv.output());
        if (!venv.succeeded()) {
            throw Failure.of(venv.output()).explained("Python could not make an environment in " + folder + ".", log);
        }
        return new Pip(new SystemPython(platform.pythonIn(folder), system.minor()), log);
    }

    /** {@code action} is such as install, with its options. */
    Optional<Failure> run(String requirements, String... action) throws IOException {
        try (Scratch scratch = Scratch.make()) {
            Path file = Files.writeString(scratch.folder().resolve("requirements.txt"), requirements);
            ProgramRun pip = pip(addAll(action, "--only-binary=:all:", "--progress-bar=off", "-r", file.toString()));
            if (pip.succeeded()) {
                return Optional.empty();
            }
            Failure failure = Failure.of(pip.output());
            // pip takes a page that a filter has refused for a page with no versions. But pip itself is on every index.
            String folder = scratch.folder().toString();
            boolean refused = failure.cause == InstallFailure.NO_WHEEL
                    && !(List.of(action) + requirements).contains("--no-index")
                    && !pip("download", "--no-deps", "--dest", folder, "pip").succeeded();
            return Optional.of(refused ? new Failure(InstallFailure.PROXY, failure.output) : failure);
        }
    }

    private ProgramRun pip(String... words) {
        String[] all = addAll(words, "--disable-pip-version-check", "--no-input", "--retries", "2");
        ProgramRun pip = python.run(insert(0, all, "-m", "pip"));
        record(log, "pip " + String.join(" ", words), pip.output());
        return pip;
    }

    static void record(Path log, String what, String output) {
        try {
            Files.writeString(log, "$ " + what + "\n" + output + "\n", StandardOpenOption.APPEND);
        } catch (IOException fullDisk) {
            // The failure that is being logged says more than this one would.
        }
    }
}
