package argand.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Reserves a path without making its file. A user's programs share one empty file in the temporary folder, and each locks the byte
 * that a path hashes to. The system drops those locks when the program ends.
 */
public final class FileClaims {
    private static final Set<String> OURS = new HashSet<>();

    private static @Nullable FileChannel shared;

    private FileClaims() {}

    /** False if this program, or another that is still running, has claimed the path before. */
    public static synchronized boolean claim(Path realPath) {
        // Many drives ignore letter case.
        String key = realPath.toString().toLowerCase(Locale.ROOT);
        return OURS.add(key) && lock(UUID.nameUUIDFromBytes(key.getBytes(UTF_8)).getMostSignificantBits() >>> 2);
    }

    private static boolean lock(long position) {
        try {
            if (shared == null) {
                String name = "argand-claims-" + System.getProperty("user.name").replaceAll("\\W", "_");
                shared = FileChannel.open(
                        Path.of(System.getProperty("java.io.tmpdir"), name), CREATE, WRITE, NOFOLLOW_LINKS);
            }
            return shared.tryLock(position, 1, false) != null;
        } catch (OverlappingFileLockException heldByAnotherClassLoader) {
            return false;
        } catch (IOException noLocksHere) {
            return true;
        }
    }
}
