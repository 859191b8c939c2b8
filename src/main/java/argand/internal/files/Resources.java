package argand.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.NoSuchFileException;
import java.util.List;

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

    /** The paths of the files in a folder, in order. There are none unless Argand runs from its jar. */
    public static List<String> filesIn(String folder) {
        URL own = Resources.class.getResource("/argand/" + folder + "/");
        try {
            return own != null && own.openConnection() instanceof JarURLConnection jar
                    ? jar.getJarFile().stream()
                            .filter(entry ->
                                    !entry.isDirectory() && entry.getName().startsWith("argand/" + folder + "/"))
                            .map(entry -> entry.getName().substring("argand/".length()))
                            .sorted()
                            .toList()
                    : List.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(String path) {
        return new String(bytes(path), UTF_8);
    }
}
