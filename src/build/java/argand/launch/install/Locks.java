package argand.launch.install;

import argand.course.Run;
import argand.course.Tools;
import argand.internal.files.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** mvn -Plock: renews each .lock from its .in with uv, and writes it only if it installs from wheels on every target. */
public final class Locks {
    private record Target(String triple, String system, String machine, int oldestPython) {}

    private static final Path FOLDER = Path.of("src/course/resources/argand/launch");
    private static final List<Target> TARGETS = List.of(
            new Target("x86_64-pc-windows-msvc", "win32", "AMD64", SystemPython.OLDEST),
            new Target("aarch64-pc-windows-msvc", "win32", "ARM64", SystemPython.OLDEST_ON_WINDOWS_ARM),
            new Target("x86_64-apple-darwin", "darwin", "x86_64", SystemPython.OLDEST),
            new Target("aarch64-apple-darwin", "darwin", "arm64", SystemPython.OLDEST),
            new Target("x86_64-manylinux_2_28", "linux", "x86_64", SystemPython.OLDEST),
            new Target("aarch64-manylinux_2_28", "linux", "aarch64", SystemPython.OLDEST));
    private static final String OLDEST_MACOS = "12.0";

    private final Path scratch;
    private final String python = SystemPython.find(Platform.current())
            .run("-c", "import sys; print(sys.executable)")
            .output();

    private Locks(Path scratch) {
        this.scratch = scratch;
    }

    public static void main(String[] args) throws IOException {
        // The site shares the lab's versions. Left alone, uv can go years back in search of a wheel.
        String earlier = "";
        for (String name : List.of("lab", "site")) {
            try (Scratch scratch = Scratch.make()) {
                earlier = new Locks(scratch.folder()).renew(name, earlier);
            }
        }
    }

    private String renew(String name, String constraints) throws IOException {
        Files.writeString(scratch.resolve("pyproject.toml"), """
                [project]
                name = "lock"
                version = "0"
                requires-python = ">=3.%d,<3.%d"
                dependencies = [%s]
                [tool.uv]
                no-build = true
                fork-strategy = "fewest"
                constraint-dependencies = [%s]
                required-environments = [%s]
                """.formatted(
                        SystemPython.OLDEST,
                        SystemPython.NEWEST + 1,
                        quoted(Files.readAllLines(FOLDER.resolve(name + ".in")).stream()),
                        quoted(constraints.lines().filter(line -> line.contains("=="))),
                        quoted(TARGETS.stream()
                                .flatMap(target -> IntStream.rangeClosed(target.oldestPython, SystemPython.NEWEST)
                                        .mapToObj(minor ->
                                                "sys_platform == '%s' and platform_machine == '%s' and python_version == '3.%d'"
                                                        .formatted(target.system, target.machine, minor))))));
        String lock = "# Made from " + name + ".in by mvn -Plock.\n--only-binary :all:\n"
                + uv("export", "--python", python, "--no-hashes", "--no-annotate", "--no-header", "--no-emit-project");
        int proven = 0;
        for (Target target : TARGETS) {
            for (int minor = target.oldestPython; minor <= SystemPython.NEWEST; minor++, proven++) {
                prove(lock, target.triple, "3." + minor);
            }
        }
        if (name.equals("lab")) {
            String binder = Files.readString(Path.of("environment.yml"));
            prove(
                    lock + find("notebook==\\S+", binder) + "\n",
                    "x86_64-manylinux_2_28",
                    find("(?<=python=)\\S+", binder));
        }
        Files.writeString(FOLDER.resolve(name + ".lock"), lock);
        System.out.println(name + ".lock installs from wheels for " + proven + " pairs of a system and a Python.");
        return lock;
    }

    /** Set-up installs with --no-deps, so the lock must also name everything that is needed. */
    private void prove(String lock, String triple, String version) throws IOException {
        Files.writeString(scratch.resolve("lock.txt"), lock);
        List<String> unlocked = uv(
                        "pip",
                        "compile",
                        "--python",
                        python,
                        "--python-platform",
                        triple,
                        "--python-version",
                        version,
                        "--no-annotate",
                        "--no-header",
                        "lock.txt")
                .lines()
                .filter(pin -> lock.lines().noneMatch(line -> line.split(" ", 2)[0].equals(pin)))
                .toList();
        if (!unlocked.isEmpty()) {
            throw new IllegalStateException(triple + " with Python " + version + " also needs " + unlocked);
        }
    }

    private String uv(String... words) throws IOException {
        List<String> all = new ArrayList<>(List.of(words));
        all.addAll(List.of("--quiet", "--no-python-downloads", "--output-file", "result.txt"));
        ProcessBuilder uv =
                Tools.commandMadeWith(python, "uv", all.toArray(String[]::new)).directory(scratch.toFile());
        uv.environment().put("MACOSX_DEPLOYMENT_TARGET", OLDEST_MACOS);
        Files.deleteIfExists(scratch.resolve("result.txt"));
        Run run = Run.of(uv);
        if (run.status() != 0) {
            throw new IllegalStateException("uv " + String.join(" ", words) + "\n" + run.output());
        }
        return Files.readString(scratch.resolve("result.txt")).replace("\r", "");
    }

    private static String quoted(Stream<String> items) {
        return items.map(item -> '"' + item + '"').collect(Collectors.joining(", "));
    }

    private static String find(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }
}
