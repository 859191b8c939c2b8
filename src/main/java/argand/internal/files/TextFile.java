package argand.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import argand.internal.check.Require;
import com.ibm.icu.text.CharsetDetector;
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
            throw new IllegalArgumentException("cannot read " + file + ": " + e.getMessage(), e);
        }
    }

    /**
     * A location or a palette, in the encoding that ICU finds. Their meaning is in ASCII, so a wrong guess cannot change a value.
     * {@code formats} is a sentence that says what the file should have been.
     */
    public static String read(Path file, String formats) throws IOException {
        String text = new CharsetDetector().getString(bytesOf(file, formats), null);
        if (text == null) {
            throw new IllegalArgumentException("it is not text in a known encoding, such as UTF-8; " + formats);
        }
        return withoutMarks(text);
    }

    /** For prose, which ICU would take for Latin-1 if only a few of its letters had accents. */
    public static String readUtf8(Path file) throws IOException {
        return withoutMarks(new String(bytesOf(file, "it should be text"), UTF_8));
    }

    /** Each line without the space around it, and with every other run of space as one plain space. */
    public static List<String> lines(String text) {
        return text.lines()
                .map(line -> line.replaceAll("[\\s\\h]++", " ").strip())
                .toList();
    }

    private static byte[] bytesOf(Path file, String formats) throws IOException {
        Require.between(formats + "; this file's size in bytes", Files.size(file), 1, MAX_BYTES);
        return Files.readAllBytes(file);
    }

    /** The byte-order mark, and the Ctrl-Z with which DOS ended a file. */
    private static String withoutMarks(String text) {
        return text.replaceAll("[\uFEFF\u001A]", "");
    }
}
