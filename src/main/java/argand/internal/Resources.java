package argand.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;

/** Files that ship inside the jar. */
public final class Resources {
    private Resources() {}

    public static byte[] bytes(String path) {
        try (InputStream in = Resources.class.getResourceAsStream("/argand/" + path)) {
            if (in == null) {
                throw new NoSuchFileException(path);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException("the Argand jar is damaged: it lacks " + path, e);
        }
    }

    public static String text(String path) {
        return new String(bytes(path), UTF_8);
    }
}
