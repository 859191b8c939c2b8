package argand.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import argand.internal.check.Require;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The one place that reads a user's text file, however their editor saved it. */
public final class TextFile {
    /** Reads and makes sense of a file. */
    @FunctionalInterface
    public interface Reader<T> {
        T read() throws IOException;
    }

    public static final int MAX_BYTES = 1_000_000;

    /** What stands for a letter that could not be read. */
    public static final String UNREADABLE = "\uFFFD";

    /** Byte-order marks, the zero bytes of UTF-16, and DOS's closing Ctrl-Z. Without them, ASCII is the same in any encoding. */
    private static final String PADDING = "^\uFFFD++|[\uFEFF\\x00\\x1A]";

    private TextFile() {}

    /** Runs a reader, and puts the file's name into any complaint. */
    public static <T> T reading(Path file, Reader<T> reader) {
        try {
            if (Files.exists(Require.given("the file", file)) && !Files.isRegularFile(file)) {
                throw new IOException("it is not an ordinary file");
            }
            return reader.read();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file + ": " + SafeFile.reason(e), e);
        } catch (IllegalArgumentException e) {
            String cure = String.valueOf(e.getMessage()).contains(UNREADABLE) ? "; save the file as UTF-8 text" : "";
            throw new IllegalArgumentException("cannot read " + file + ": " + e.getMessage() + cure, e);
        }
    }

    /** {@code formats} is a sentence that says what the file should have been. */
    public static String read(Path file, String formats) throws IOException {
        Require.between(formats + "; this file's size in bytes", Files.size(file), 1, MAX_BYTES);
        return new String(Files.readAllBytes(file), UTF_8).replaceAll(PADDING, "");
    }

    /** Each line without the space around it, and with every other run of space as one plain space. */
    public static List<String> lines(String text) {
        return text.lines()
                .map(line -> line.replaceAll("[\\s\\h]++", " ").strip())
                .toList();
    }
}
