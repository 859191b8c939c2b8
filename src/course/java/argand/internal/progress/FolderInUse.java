package argand.internal.progress;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps a start from changing notebooks that are open. Our JupyterLab, and each kernel of any Jupyter, shares a lock on one file in the
 * lesson folder, which the system drops when they end. A drive with no locks is taken to be free.
 */
public final class FolderInUse {
    private static final String FILE = ".argand/in-use";

    /** A channel that is collected would lose its lock. */
    private static final List<FileChannel> HELD = new ArrayList<>();

    /** What needs the folder to itself. */
    public interface Work {
        void run() throws IOException;
    }

    private FolderInUse() {}

    /** Until this program ends. It does nothing in a folder that was not handed out. */
    public static synchronized void hold(Path folder) {
        try {
            FileChannel channel = FileChannel.open(folder.resolve(FILE), READ);
            HELD.add(channel);
            channel.lock(0, Long.MAX_VALUE, true);
        } catch (IOException | OverlappingFileLockException e) {
            // There is nothing to guard, or no way to.
        }
    }

    /** Says whether the folder was free, and so the work was done. */
    public static boolean ifFree(Path folder, Work work) throws IOException {
        Files.createDirectories(folder.resolve(FILE).getParent());
        try (FileChannel channel = FileChannel.open(folder.resolve(FILE), CREATE, WRITE)) {
            boolean isFree = take(channel);
            if (isFree) {
                work.run();
            }
            return isFree;
        }
    }

    private static boolean take(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException noLocks) {
            return true;
        }
    }
}
