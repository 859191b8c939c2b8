package argand.internal.files;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Where Argand keeps its JupyterLab for this user. The place is not synced to the cloud, nor part of a roaming profile on Windows. */
public final class UserDataFolder {
    private UserDataFolder() {}

    static Path current() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String home = System.getenv(system.startsWith("windows") ? "USERPROFILE" : "HOME");
        return on(system, System.getenv(), Path.of(Objects.requireNonNullElse(home, System.getProperty("user.home"))));
    }

    /** {@code system} starts with "windows" or "mac", or is anything else for Linux. */
    public static Path on(String system, Map<String, String> environment, Path userHome) {
        Optional<Path> chosen = folder(environment, "ARGAND_HOME");
        if (chosen.isPresent()) {
            return chosen.get().toAbsolutePath();
        } else if (system.startsWith("windows")) {
            return folder(environment, "LOCALAPPDATA")
                    .orElse(userHome.resolve("AppData/Local"))
                    .resolve("Argand");
        }
        return system.startsWith("mac")
                ? userHome.resolve("Library/Application Support/Argand")
                : folder(environment, "XDG_DATA_HOME")
                        .orElse(userHome.resolve(".local/share"))
                        .resolve("argand");
    }

    private static Optional<Path> folder(Map<String, String> environment, String variable) {
        return Optional.ofNullable(environment.get(variable))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
