package argand.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder that only this user can read. */
public record Scratch(Path folder) implements AutoCloseable {
    public static Scratch make() throws IOException {
        return new Scratch(Files.createTempDirectory("argand-"));
    }

    @Override
    public void close() {
        FileTrees.deleteIfPossible(folder);
    }
}
