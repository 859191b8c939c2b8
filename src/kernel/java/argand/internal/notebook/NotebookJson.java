package argand.internal.notebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import argand.internal.files.SafeFile;
import com.google.common.hash.Hashing;
import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A notebook, with its file's name: whole, so that it can be rewritten, or skimmed, so that a class's pictures need not be held. */
public record NotebookJson(String name, JsonObject json) {
    public static final Gson GSON = new GsonBuilder()
            .setFormattingStyle(FormattingStyle.PRETTY.withIndent(" "))
            .disableHtmlEscaping()
            .serializeNulls()
            .create();

    private static final Set<String> SKIMMED = Set.of(
            "cells metadata argand_author id cell_type source tags argand_answers first last answer right outputs data text/plain text/html traceback"
                    .split(" "));
    private static final int HTML_START = 200;
    private static final int LONGEST_HTML = 3_000_000;
    private static final int FORMAT_WITH_IDS = 5;

    /** It refuses whatever could not be written back whole. */
    public static NotebookJson parse(String name, byte[] stored) throws IOException {
        try {
            NotebookJson notebook = checked(
                    name,
                    JsonParser.parseReader(
                            new InputStreamReader(new ByteArrayInputStream(stored), UTF_8.newDecoder())));
            Objects.requireNonNull(notebook.metadata());
            notebook.cells().forEach(cell -> Objects.requireNonNull(cell.json().getAsJsonObject("metadata")));
            return notebook;
        } catch (RuntimeException malformed) {
            throw new IOException("it is not a whole notebook", malformed);
        }
    }

    public static NotebookJson read(Path file) throws IOException {
        return parse(String.valueOf(file.getFileName()), Files.readAllBytes(file));
    }

    public static Optional<NotebookJson> readIfWhole(Path file) {
        try {
            return Optional.of(read(file));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /**
     * Only what tells how far a learner has got. An exception's message says what is wrong with the file.
     *
     * @param keepsPictures takes a cell's text. Any other cell keeps just the start of each output's HTML
     */
    public static NotebookJson skim(String name, InputStream stored, Predicate<String> keepsPictures)
            throws IOException {
        try {
            return checked(name, skimmed(new JsonReader(new InputStreamReader(stored, UTF_8)), keepsPictures));
        } catch (IOException | RuntimeException malformed) {
            boolean isCut =
                    String.valueOf(malformed.getMessage()).matches("(?s).*(End of input|Unterminated).*\\$\\.cells.*");
            throw new IOException(isCut ? "it is cut off" : "it is not a notebook", malformed);
        } catch (OutOfMemoryError oneHugeOutput) {
            throw new IOException("it is too large", oneHugeOutput);
        }
    }

    private static JsonElement skimmed(JsonReader reader, Predicate<String> keepsPictures) throws IOException {
        if (reader.peek() == JsonToken.BEGIN_ARRAY) {
            JsonArray array = new JsonArray();
            for (reader.beginArray(); reader.hasNext(); ) {
                array.add(skimmed(reader, keepsPictures));
            }
            reader.endArray();
            return array;
        } else if (reader.peek() != JsonToken.BEGIN_OBJECT) {
            return JsonParser.parseReader(reader);
        }
        JsonObject object = new JsonObject();
        for (reader.beginObject(); reader.hasNext(); ) {
            String key = reader.nextName();
            if (SKIMMED.contains(key)) {
                object.add(key, skimmed(reader, keepsPictures));
            } else {
                reader.skipValue();
            }
        }
        reader.endObject();
        if (object.has("outputs")) {
            SavedCell cell = new SavedCell(object);
            int length = keepsPictures.test(cell.source()) ? LONGEST_HTML : HTML_START;
            cell.dataWith("text/html")
                    .forEach(data -> data.addProperty(
                            "text/html", SavedCell.start(SavedCell.text(data.get("text/html")), length)));
        }
        return object;
    }

    /** A part of the wrong shape throws now, and not half way through a command. */
    private static NotebookJson checked(String name, JsonElement json) {
        NotebookJson notebook = new NotebookJson(name, json.getAsJsonObject());
        Objects.requireNonNull(notebook.json.get("cells"));
        for (SavedCell cell : notebook.cells()) {
            var unused = List.of(
                    cell.id(), cell.type(), cell.source(), cell.tags(), cell.allText(), cell.html(), cell.error());
        }
        return notebook;
    }

    public NotebookJson copy() {
        return new NotebookJson(name, json.deepCopy());
    }

    public byte[] bytes() {
        return (GSON.toJson(json) + "\n").getBytes(UTF_8);
    }

    public void write(Path file) {
        SafeFile.write(file, out -> out.write(bytes()));
    }

    public JsonObject metadata() {
        return json.getAsJsonObject("metadata");
    }

    /** It is empty unless Hand In made this notebook. */
    public String author() {
        return SavedCell.textAt(json, "metadata", "argand_author").orElse("").strip();
    }

    public List<SavedCell> cells() {
        return SavedCell.elementsOf(json.get("cells"))
                .map(cell -> new SavedCell(cell.getAsJsonObject()))
                .toList();
    }

    public List<SavedCell> codeCells() {
        return cells().stream().filter(SavedCell::isCode).toList();
    }

    public String code() {
        return codeCells().stream().map(SavedCell::source).collect(Collectors.joining("\n"));
    }

    public List<SavedCell> textCells() {
        return cells().stream().filter(cell -> !cell.isCode()).toList();
    }

    public void setCells(List<SavedCell> cells) {
        JsonArray array = new JsonArray();
        cells.forEach(cell -> array.add(cell.json()));
        json.add("cells", array);
    }

    public String stem() {
        return name.replaceFirst("(?i)\\.ipynb$", "");
    }

    /** Its first heading, or else its file's name. */
    public String title() {
        return textCells().stream()
                .flatMap(cell -> cell.source().lines())
                .filter(line -> line.startsWith("# "))
                .map(line -> line.substring(2).strip())
                .findFirst()
                .orElse(stem());
    }

    public boolean hasTag(String tag) {
        return cells().stream().anyMatch(cell -> cell.hasTag(tag));
    }

    public void removeCells(Predicate<SavedCell> unwanted) {
        setCells(cells().stream().filter(unwanted.negate()).toList());
    }

    public boolean hasBeenRun() {
        return cells().stream().anyMatch(SavedCell::hasBeenRun);
    }

    /** Whoever tried the questions must not hand their own answers out. */
    public void dropAnswers() {
        cells().forEach(cell -> cell.metadata().remove(SavedCell.ANSWERS));
    }

    /** A cell with no id, or with that of a cell above, gets one from its text. So it is the same each time. */
    public void giveEveryCellAnId() {
        Set<String> taken = new HashSet<>();
        for (SavedCell cell : cells()) {
            for (int copy = 0; cell.id().isEmpty() || !taken.add(cell.id()); copy++) {
                cell.withId(Hashing.sha256()
                        .hashString(copy + cell.source(), UTF_8)
                        .toString()
                        .substring(0, 12));
            }
        }
        if (!(json.get("nbformat_minor") instanceof JsonPrimitive minor
                && minor.isNumber()
                && minor.getAsInt() >= FORMAT_WITH_IDS)) {
            json.addProperty("nbformat_minor", FORMAT_WITH_IDS);
        }
    }
}
