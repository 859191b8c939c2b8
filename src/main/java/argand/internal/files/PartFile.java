package argand.internal.files;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The hidden file that a save is written to first. A program that is killed cannot delete its draft, but the system does drop its
 * lock. So a later save in that folder deletes the drafts that nobody has locked.
 */
public record PartFile(Path path, FileChannel channel) implements AutoCloseable {
    /** A byte far beyond any content, so that on Windows the lock does not keep the video encoder out. */
    private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

    /** A film's thousands of frames must not each list their folder. */
    private static final Duration SWEEP_EVERY = Duration.ofSeconds(2);

    /** On Unix, closing any channel to a file drops this program's locks on it, so a sweep must not open our own. */
    private static final Set<Path> OURS = ConcurrentHashMap.newKeySet();

    private static @Nullable Path sweptFolder;
    private static long sweptAt;

    static PartFile in(Path folder) throws IOException {
        sweep(folder);
        Path path = folder.resolve(".argand-" + UUID.randomUUID() + ".part");
        OURS.add(path.getFileName());
        PartFile draft = new PartFile(path, FileChannel.open(path, CREATE_NEW, WRITE));
        try {
            // Not lock, which on an interrupted thread can leave Windows holding the file open.
            var unused = draft.channel.tryLock(LOCKED_BYTE, 1, false);
        } catch (IOException noLocksOnThisDrive) {
            // Then no sweep can take a lock here either, so none will delete it.
        }
        return draft;
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(path);
        } finally {
            OURS.remove(path.getFileName());
        }
    }

    private static synchronized void sweep(Path folder) {
        if (folder.equals(sweptFolder) && System.nanoTime() - sweptAt < SWEEP_EVERY.toNanos()) {
            return;
        }
        sweptFolder = folder;
        sweptAt = System.nanoTime();
        try (DirectoryStream<Path> drafts =
                Files.newDirectoryStream(folder, ".argand-????????-????-????-????-????????????.part")) {
            drafts.forEach(PartFile::deleteIfAbandoned);
        } catch (IOException | DirectoryIteratorException cannotList) {
            // Tidying must never stop a save.
        }
    }

    private static void deleteIfAbandoned(Path draft) {
        if (OURS.contains(draft.getFileName()) || !Files.isRegularFile(draft, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try (FileChannel other = FileChannel.open(draft, WRITE)) {
            // An empty one may have been made an instant ago, and be about to be locked.
            boolean isNew = other.size() == 0
                    && System.currentTimeMillis()
                                    - Files.getLastModifiedTime(draft).toMillis()
                            < 1000;
            if (!isNew && other.tryLock(LOCKED_BYTE, 1, false) != null) {
                Files.delete(draft);
            }
        } catch (IOException | OverlappingFileLockException someoneElses) {
            // It stays.
        }
    }
}
