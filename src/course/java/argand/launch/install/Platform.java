package argand.launch.install;

import argand.internal.files.UserDataFolder;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All that differs between Windows, macOS and Linux, as a value, so that each branch can be tested anywhere. */
public record Platform(Kind kind, Map<String, String> environment, Path userHome, Path javaHome) {
    enum Kind {
        WINDOWS,
        MAC,
        UNIX;

        static Kind of(String osName) {
            String name = osName.toLowerCase(Locale.ROOT);
            return name.startsWith("windows") ? WINDOWS : name.startsWith("mac") ? MAC : UNIX;
        }
    }

    public static Platform current() {
        Kind kind = Kind.of(System.getProperty("os.name"));
        // Jupyter goes by HOME, where Java goes by the password file.
        String home = System.getenv(kind == Kind.WINDOWS ? "USERPROFILE" : "HOME");
        return new Platform(
                kind,
                System.getenv(),
                path(home == null ? System.getProperty("user.home") : home),
                path(System.getProperty("java.home")));
    }

    static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw unusable(e);
        }
    }

    private static LaunchException unusable(InvalidPathException e) {
        return new LaunchException("Java cannot use the path \"" + e.getInput() + "\" (" + e.getReason() + ")."
                + cureFor(Kind.of(System.getProperty("os.name")), e.getInput()));
    }

    static String cureFor(Kind kind, String path) {
        if (kind != Kind.WINDOWS) {
            return " If it has accents, set LC_ALL=C.UTF-8 and try again.";
        }
        return path.contains("?")
                ? " Windows gives Java a ? for each letter that its code page lacks. Go to that folder with cd, and give a single dot as its name."
                : "";
    }

    /** This Java by its full path, since the first on Jupyter's PATH may be another. */
    Path java() {
        return javaHome.resolve("bin").resolve(kind == Kind.WINDOWS ? "java.exe" : "java");
    }

    /** On Windows, Java reads its command line in the system's code page, and loses other letters. It turns a short (8.3) name back into the long one, so that is no cure. */
    boolean canStartJavaFrom(Path path) {
        String codePage = System.getProperty("sun.jnu.encoding");
        return kind != Kind.WINDOWS
                || !Charset.isSupported(codePage)
                || Charset.forName(codePage).newEncoder().canEncode(path.toString());
    }

    String pathSeparator() {
        return kind == Kind.WINDOWS ? ";" : ":";
    }

    Path pythonIn(Path virtualEnvironment) {
        return kind == Kind.WINDOWS
                ? virtualEnvironment.resolve("Scripts").resolve("python.exe")
                : virtualEnvironment.resolve("bin").resolve("python");
    }

    /** Commands that may start a Python, likeliest first. */
    List<List<String>> pythonCommands() {
        Optional<String> chosen = variable("ARGAND_PYTHON");
        if (chosen.isPresent()) {
            return List.of(List.of(chosen.get()));
        }
        Optional<Bundle> bundle = Bundle.besideThisJar();
        if (bundle.isPresent()) {
            return List.of(List.of(bundle.get().python().toString()));
        }
        // The usual name may be too old, as on macOS, or too new, while a good one is there under its version.
        List<String> versions = IntStream.iterate(
                        SystemPython.NEWEST, minor -> minor >= SystemPython.OLDEST, minor -> minor - 1)
                .mapToObj(minor -> "3." + minor)
                .toList();
        if (kind == Kind.WINDOWS) {
            return Stream.concat(
                            Stream.of(List.of("py", "-3"), List.of("python"), List.of("python3")),
                            versions.stream().map(version -> List.of("py", "-" + version)))
                    .toList();
        }
        // A double click on a Mac gives a PATH without the places where Python is installed. Its /usr/bin/python3 is
        // too old, or else a stub that raises a dialog.
        List<String> places = kind != Kind.MAC
                ? List.of("")
                : Stream.concat(
                                Stream.of(variable("PATH").orElse("").split(":")),
                                Stream.of("/usr/local/bin", "/opt/homebrew/bin"))
                        .filter(place -> place.startsWith("/") && !place.matches("/(usr/)?s?bin/?"))
                        .distinct()
                        .map(place -> place + "/")
                        .toList();
        return places.stream()
                .flatMap(place -> Stream.concat(Stream.of("3", ""), versions.stream())
                        .map(version -> List.of(place + "python" + version)))
                .toList();
    }

    public Path argandHome() {
        try {
            return UserDataFolder.on(kind.name().toLowerCase(Locale.ROOT), environment, userHome);
        } catch (InvalidPathException e) {
            throw unusable(e);
        }
    }

    /** Where the lessons go after a double click, and from a bundle. */
    public Path ownLessons() {
        return userHome.resolve("Argand");
    }

    Path userJupyterConfig() {
        return folder("JUPYTER_CONFIG_DIR", ".jupyter");
    }

    /** Where the user's own Jupyter looks for kernels. */
    public Path userJupyterData() {
        return variable("JUPYTER_DATA_DIR").map(Platform::path).orElseGet(() -> switch (kind) {
            case WINDOWS -> folder("APPDATA", "AppData/Roaming").resolve("jupyter");
            case MAC -> userHome.resolve("Library/Jupyter");
            case UNIX -> folder("XDG_DATA_HOME", ".local/share").resolve("jupyter");
        });
    }

    public Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
    }

    private Path folder(String variable, String underHome) {
        return variable(variable).map(Platform::path).orElse(userHome.resolve(underHome));
    }
}
