package argand.internal.notebook;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds notebook files, and skims them. */
public final class NotebookFiles {
    private static final long MAX_BYTES = 100_000_000;

    private NotebookFiles() {}

    /** The notebooks in a folder, in order of name, with week2 before week10. Hidden files, such as a Mac leaves, are not among them. */
    public static List<Path> in(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches("(?s)[^.].*\\.ipynb")
                            && Files.isRegularFile(file))
                    .sorted(Comparator.comparing(NotebookFiles::sortingName).thenComparing(Comparator.naturalOrder()))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    private static String sortingName(Path file) {
        return Pattern.compile("\\d{1,9}")
                .matcher(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT))
                .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group());
    }

    /** Empty if the file is missing, cut off, huge or not a notebook. */
    public static Optional<NotebookJson> skim(Path file) {
        try {
            return Files.isRegularFile(file) ? Optional.of(open(file, source -> false)) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** As {@link NotebookJson#skim}. */
    public static NotebookJson open(Path file, Predicate<String> keepsPictures) throws IOException {
        if (Files.size(file) == 0 || Files.size(file) > MAX_BYTES) {
            throw new IOException(Files.size(file) == 0 ? "it is empty" : "it is too large");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return NotebookJson.skim(String.valueOf(file.getFileName()), in, keepsPictures);
        }
    }
}
