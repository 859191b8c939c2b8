package argand.internal.files;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Deletes a file, or a folder with all that is in it. Links are removed, and never followed. */
public final class FileTrees {
    private FileTrees() {}

    public static void delete(Path path) throws IOException {
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            MoreFiles.deleteRecursively(path.toAbsolutePath(), RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }

    /** For temporary files, which Windows may hold for a moment after their program has ended. */
    public static void deleteIfPossible(Path path) {
        try {
            delete(path);
        } catch (IOException inUse) {
            // The work that they served is done.
        }
    }
}
