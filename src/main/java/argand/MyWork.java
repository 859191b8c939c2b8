package argand;

import argand.internal.check.Require;
import argand.internal.files.FileClaims;
import argand.internal.files.Rehearsal;
import argand.internal.files.SafeFile;
import argand.internal.work.Workers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/**
 * The folder {@code my-work}, beside your notebooks, for the pictures and films that you keep.
 *
 * <pre>{@code
 * picture.save(MyWork.newFile("poster.png"))   // my-work/poster.png, and next time my-work/poster-2.png
 * }</pre>
 */
public final class MyWork {
    private MyWork() {}

    /**
     * A place in {@code my-work} where there is no file yet, so that saving there replaces nothing. If the name is taken, or this
     * notebook or another that is running has been given it already, it gets a number.
     *
     * @param name a file's name with no folder, such as {@code "poster.png"}
     * @throws IllegalArgumentException if the name is empty, or has a folder in it
     * @throws UncheckedIOException if the folder cannot be made
     */
    public static Path newFile(String name) {
        requireBare(name);
        return Rehearsal.fileNamed(name).orElseGet(() -> newFile(Path.of("my-work"), name));
    }

    private static void requireBare(String name) {
        if (Require.given("the name", name).matches("(?s)[\\s.]*|.*[/\\\\:].*")) {
            throw new IllegalArgumentException(
                    "give a file's name with no folder, such as \"poster.png\", but it was \"" + name + "\"");
        }
    }

    static Path newFile(Path folder, String name) {
        requireBare(name);
        Path realFolder;
        try {
            realFolder = Files.createDirectories(folder).toRealPath();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make the folder " + folder + ": " + SafeFile.reason(e), e);
        }
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        String free = name;
        for (int number = 2; isTaken(realFolder.resolve(free)); number++) {
            Workers.checkStop();
            free = name.substring(0, dot) + "-" + number + name.substring(dot);
        }
        return folder.resolve(free);
    }

    /** The claim comes first, since another program could save the file and end between the two looks. */
    private static boolean isTaken(Path file) {
        return !FileClaims.claim(file) || Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    }
}
