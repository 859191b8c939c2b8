package argand.launch.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Argand writes and deletes only in folders that it made. A marker file says which those are. */
public final class OwnFolder {
    private static final String MARKER = ".made-by-argand";

    private OwnFolder() {}

    public static Path claim(Path folder, String cure) throws IOException {
        requireFree(folder, cure);
        Files.createDirectories(folder);
        if (!Files.exists(folder.resolve(MARKER))) {
            // Not through SafeFile, whose draft would look like a stranger's file if the start were cut off.
            Files.writeString(folder.resolve(MARKER), "Argand made this folder, and may replace what it put here.\n");
        }
        return folder;
    }

    static void requireFree(Path folder, String cure) throws IOException {
        if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS) || Files.exists(folder.resolve(MARKER))) {
            return;
        }
        try (Stream<Path> inside = Files.isDirectory(folder) ? Files.list(folder) : Stream.of(folder)) {
            if (inside.findAny().isPresent()) {
                throw new LaunchException(folder + " is not Argand's, so it has been left alone. " + cure);
            }
        }
    }
}
