package argand.launch.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import argand.internal.files.SafeFile;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Replaces and deletes only what Argand wrote in a folder, and only while it is as it was written. A record of checksums tells which
 * files those are. Closing saves the record.
 */
public final class WrittenFiles implements AutoCloseable {
    private final Path folder;
    private final Path record;
    private final Map<String, String> checksums = new TreeMap<>();
    private final Map<String, String> atFirst;

    /** A line that cannot be read is skipped, so its file counts as the user's. */
    WrittenFiles(Path folder, Path record) throws IOException {
        this.folder = folder;
        this.record = record;
        if (Files.exists(record)) {
            new String(Files.readAllBytes(record), UTF_8)
                    .lines()
                    .map(line -> line.split("  ", 2))
                    .filter(parts -> parts.length == 2)
                    .forEach(parts -> checksums.put(parts[1], parts[0]));
        }
        atFirst = Map.copyOf(checksums);
    }

    public static WrittenFiles in(Path folder) throws IOException {
        return new WrittenFiles(folder, folder.resolve(".argand-written.sha256"));
    }

    /** The files that have been written here, whether or not they have changed since. Their folders are parted by slashes. */
    public List<String> names() {
        return List.copyOf(checksums.keySet());
    }

    /** Whether something else was written under this name before. */
    boolean isNewEdition(String name, byte[] content) {
        return checksums.containsKey(name) && !checksum(content).equals(checksums.get(name));
    }

    /** Whether writing this would lose something. */
    public boolean isInTheWay(String name, byte[] content) throws IOException {
        return Files.exists(folder.resolve(name))
                && !holds(name, checksums.get(name))
                && !holds(name, checksum(content));
    }

    /** False if a file is in the way, and has been kept. */
    public boolean write(String name, byte[] content) throws IOException {
        boolean isKept = isInTheWay(name, content);
        String checksum = checksum(content);
        if (!isKept && !holds(name, checksum)) {
            SafeFile.write(folder.resolve(name), out -> out.write(content));
        }
        checksums.put(name, checksum);
        return !isKept;
    }

    /** Deletes what was written under any other name. It returns those that have been changed, which are the user's from now on. */
    public List<String> deleteAllBut(Collection<String> wanted) throws IOException {
        List<String> kept = new ArrayList<>();
        for (String name :
                names().stream().filter(name -> !wanted.contains(name)).toList()) {
            Path file = folder.resolve(name);
            if (holds(name, checksums.remove(name)) && file.toRealPath().startsWith(folder.toRealPath())) {
                Files.delete(file);
            } else if (Files.exists(file)) {
                kept.add(name);
            }
        }
        return kept;
    }

    /** A path beside this one, for what looks like ours but is in no record: {@code marks-earlier.csv}, or {@code marks-earlier-2.csv}. */
    public static Path placeAside(Path path) {
        String name = String.valueOf(path.getFileName());
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        for (int number = 1; ; number++) {
            Path aside = path.resolveSibling(
                    name.substring(0, dot) + "-earlier" + (number > 1 ? "-" + number : "") + name.substring(dot));
            if (!Files.exists(aside, LinkOption.NOFOLLOW_LINKS)) {
                return aside;
            }
        }
    }

    @Override
    public void close() {
        if (!checksums.equals(atFirst)) {
            SafeFile.write(
                    record,
                    checksums.entrySet().stream()
                            .map(entry -> entry.getValue() + "  " + entry.getKey() + "\n")
                            .collect(Collectors.joining()));
        }
    }

    private boolean holds(String name, @Nullable String checksum) throws IOException {
        Path file = folder.resolve(name);
        return Files.isRegularFile(file) && checksum(Files.readAllBytes(file)).equals(checksum);
    }

    static String checksum(byte[] content) {
        return Hashing.sha256().hashBytes(content).toString();
    }
}
