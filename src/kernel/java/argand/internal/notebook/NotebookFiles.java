package argand.internal.notebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads notebook files as a stream, so that the pictures in their outputs are held only when they are wanted. */
public final class NotebookFiles {
    private static final long MAX_BYTES = 100_000_000;
    private static final int LONGEST_OUTPUT = 5000;
    private static final int LONGEST_HTML = 3_000_000;
    private static final int HTML_START = 200;
    private static final int MAX_CELLS = 20_000;

    /** The key in a notebook's metadata that Hand In writes. */
    private static final String AUTHOR = "argand_author";

    /** {@code author} is empty unless it was handed in. */
    public record Saved(String author, List<SavedCell> cells) {}

    private interface Step {
        void run() throws IOException;
    }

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

    /** The notebook's first heading, or else its file's name. */
    public static String titleOf(String file, List<SavedCell> cells) {
        return cells.stream()
                .filter(cell -> !cell.isCode())
                .flatMap(cell -> cell.source().lines())
                .filter(line -> line.startsWith("# "))
                .map(line -> line.substring(2).strip())
                .findFirst()
                .orElseGet(() -> Path.of(file).getFileName().toString());
    }

    /** Empty if the file is missing, cut off, huge or not a notebook. */
    public static Optional<List<SavedCell>> read(Path file) {
        try {
            return Files.isRegularFile(file)
                    ? Optional.of(open(file, source -> false).cells())
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /**
     * An exception's message says what is wrong with the file.
     *
     * @param keepsPictures takes a cell's text
     */
    public static Saved open(Path file, Predicate<String> keepsPictures) throws IOException {
        if (Files.size(file) == 0 || Files.size(file) > MAX_BYTES) {
            throw new IOException(Files.size(file) == 0 ? "it is empty" : "it is too large");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, keepsPictures);
        }
    }

    public static List<SavedCell> cellsIn(byte[] notebook) throws IOException {
        return read(new ByteArrayInputStream(notebook), source -> false).cells();
    }

    private static Saved read(InputStream in, Predicate<String> keepsPictures) throws IOException {
        List<SavedCell> cells = new ArrayList<>();
        StringBuilder author = new StringBuilder();
        Set<String> found = new HashSet<>();
        try (JsonReader json = new JsonReader(new InputStreamReader(in, UTF_8))) {
            Step readCells = () -> {
                found.add("cells");
                each(json, () -> cells.add(cell(json, cells.size(), keepsPictures)));
            };
            Step readAuthor = () -> fields(json, Map.of(AUTHOR, () -> author.append(start(text(json), HTML_START))));
            fields(json, Map.of("cells", readCells, "metadata", readAuthor));
        } catch (IOException | IllegalStateException | NumberFormatException | JsonParseException malformed) {
            boolean isCut = !found.isEmpty()
                    && String.valueOf(malformed.getMessage()).matches("(?s).*(End of input|Unterminated).*");
            throw new IOException(isCut ? "it is cut off" : "it is not a notebook", malformed);
        } catch (OutOfMemoryError oneHugeOutput) {
            throw new IOException("it is too large", oneHugeOutput);
        }
        if (found.isEmpty()) {
            throw new IOException("it is not a notebook");
        }
        return new Saved(author.toString().strip(), cells);
    }

    private static SavedCell cell(JsonReader json, int number, Predicate<String> keepsPictures) throws IOException {
        if (number > MAX_CELLS) {
            throw new IOException("too many cells");
        }
        String id = "";
        String type = "";
        String source = "";
        List<String> tags = new ArrayList<>();
        List<String> outputs = new ArrayList<>();
        List<String> html = new ArrayList<>();
        List<String> errors = new ArrayList<>();
        List<SavedCell.Answer> answers = new ArrayList<>();
        Map<String, Step> data = Map.of(
                "text/plain", () -> outputs.add(start(text(json), LONGEST_OUTPUT)),
                "text/html", () -> html.add(start(text(json), LONGEST_HTML)));
        Map<String, Step> output = Map.of(
                "data", () -> fields(json, data),
                "traceback", () -> each(json, () -> errors.add(json.nextString())));
        json.beginObject();
        while (json.hasNext()) {
            switch (json.nextName()) {
                case "id" -> id = text(json);
                case "cell_type" -> type = text(json);
                case "source" -> source = text(json);
                case "metadata" ->
                    fields(
                            json,
                            Map.of(
                                    "tags",
                                    () -> each(json, () -> tags.add(json.nextString())),
                                    SavedCell.ANSWERS,
                                    () -> answers.addAll(answersIn(new JsonParser().parse(json)))));
                case "outputs" -> each(json, () -> fields(json, output));
                default -> json.skipValue();
            }
        }
        json.endObject();
        // A traceback has the codes that colour a terminal. Plain bold is the tutor's way to quote code.
        String error = String.join("\n", errors)
                .replaceAll("\u001b\\[1m([^\u001b]*)\u001b\\[0m", "`$1`")
                .replaceAll("\u001b\\[[\\d;]*m", "");
        if (!html.isEmpty() && !keepsPictures.test(source)) {
            html.replaceAll(whole -> start(whole, HTML_START));
        }
        return new SavedCell(
                id,
                type.equals("code"),
                source,
                tags,
                outputs,
                html,
                start(error.stripTrailing(), LONGEST_OUTPUT),
                answers);
    }

    /** Answers in any other shape count as none, and spoil nothing else in the notebook. */
    private static List<SavedCell.Answer> answersIn(JsonElement saved) {
        List<SavedCell.Answer> answers = new ArrayList<>();
        for (String which : List.of("first", "last")) {
            if (saved instanceof JsonObject both
                    && both.get(which) instanceof JsonObject one
                    && one.get("answer") instanceof JsonPrimitive text) {
                answers.add(new SavedCell.Answer(
                        start(text.getAsString(), HTML_START), new JsonPrimitive(true).equals(one.get("right"))));
            }
        }
        return answers.size() == 2 ? answers : List.of();
    }

    private static String start(String text, int length) {
        return text.substring(0, Math.min(text.length(), length));
    }

    /** Reads some fields of an object, if they are there, and skips the rest. */
    private static void fields(JsonReader json, Map<String, Step> readers) throws IOException {
        json.beginObject();
        while (json.hasNext()) {
            readers.getOrDefault(json.nextName(), json::skipValue).run();
        }
        json.endObject();
    }

    private static void each(JsonReader json, Step readElement) throws IOException {
        json.beginArray();
        while (json.hasNext()) {
            readElement.run();
        }
        json.endArray();
    }

    /** The format lets any text be one string or a list of lines. */
    private static String text(JsonReader json) throws IOException {
        if (json.peek() != JsonToken.BEGIN_ARRAY) {
            return json.nextString();
        }
        StringBuilder text = new StringBuilder();
        each(json, () -> text.append(json.nextString()));
        return text.toString();
    }
}
