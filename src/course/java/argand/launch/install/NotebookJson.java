package argand.launch.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import argand.internal.files.SafeFile;
import argand.internal.notebook.SavedCell;
import argand.internal.progress.Outputs;
import argand.internal.progress.Renumbering;
import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** A notebook that is being rewritten. */
public record NotebookJson(JsonObject json) {
    public static final Gson GSON = new Gson();

    private static final int FORMAT_WITH_IDS = 5;
    private static final Pattern SOLUTION = Pattern.compile(
            "(?is)<details[^>]*+>\\s*+<summary>(?:\\W|</?\\w+>)*?(?:(?:Model|My|Our|The|A|Full|Worked|Sample) )?Solution\\b.*?(?:</details>|\\z)");
    private static final Pattern JAVA_BLOCK = Pattern.compile("(?s)```(?:java)?\\s*\\n(.*?)```");

    /** It refuses whatever could not be written back whole. */
    public static NotebookJson parse(byte[] stored) throws IOException {
        try {
            NotebookJson notebook = new NotebookJson(GSON.fromJson(
                    UTF_8.newDecoder().decode(ByteBuffer.wrap(stored)).toString(), JsonObject.class));
            metadata(notebook.json);
            for (JsonObject cell : notebook.cells()) {
                var unused = List.of(
                        source(cell),
                        id(cell),
                        hasTag(cell, ""),
                        cell.get("cell_type"),
                        isCode(cell) ? plainOutputs(cell) : "");
            }
            return notebook;
        } catch (RuntimeException | CharacterCodingException malformed) {
            throw new IOException("it is not a whole notebook", malformed);
        }
    }

    public static NotebookJson read(Path file) throws IOException {
        return parse(Files.readAllBytes(file));
    }

    public static Optional<NotebookJson> readIfWhole(Path file) {
        try {
            return Optional.of(read(file));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    public void write(Path file) {
        SafeFile.write(file, out -> out.write(bytes()));
    }

    /** Its first heading, or else its file's name. */
    public String title(String name) {
        return cells().stream()
                .filter(cell -> !isCode(cell))
                .flatMap(cell -> source(cell).lines())
                .filter(line -> line.startsWith("# "))
                .map(line -> line.substring(2).strip())
                .findFirst()
                .orElse(name.replaceFirst("\\.ipynb$", ""));
    }

    /** The ids that its cells were handed out with. */
    public Set<String> ids() {
        return cells().stream()
                .map(Stamps::originOf)
                .filter(id -> !id.isEmpty())
                .collect(Collectors.toSet());
    }

    /** A cell with no id, or with that of a cell above, gets one from its text. So it is the same each time. */
    void giveEveryCellAnId() {
        Set<String> taken = new HashSet<>();
        for (JsonObject cell : cells()) {
            for (int copy = 0; id(cell).isEmpty() || !taken.add(id(cell)); copy++) {
                cell.addProperty(
                        "id",
                        WrittenFiles.checksum((copy + source(cell)).getBytes(UTF_8))
                                .substring(0, 12));
            }
        }
        if (!(json.get("nbformat_minor") instanceof JsonPrimitive minor
                && minor.isNumber()
                && minor.getAsInt() >= FORMAT_WITH_IDS)) {
            json.addProperty("nbformat_minor", FORMAT_WITH_IDS);
        }
    }

    public boolean hasBeenRun() {
        return cells().stream().anyMatch(NotebookJson::hasBeenRun);
    }

    public static boolean hasBeenRun(JsonObject cell) {
        return cell.get("execution_count") instanceof JsonPrimitive;
    }

    public void renumber() {
        cells().forEach(NotebookJson::renumber);
    }

    /** Calls each lesson by its present number. */
    static void renumber(JsonObject cell) {
        reword(cell, Renumbering.of(source(cell)));
    }

    /** For code that means the same: a verdict that was on the old is on the new. */
    static void reword(JsonObject cell, String after) {
        String before = source(cell);
        if (isCode(cell) && !after.equals(before)) {
            cell.addProperty("source", after);
            for (JsonObject output : objects(cell.getAsJsonArray("outputs"))) {
                if (output.get("data") instanceof JsonObject data && data.has("text/html")) {
                    data.addProperty(
                            "text/html",
                            text(data.get("text/html")).replace(Outputs.markFor(before), Outputs.markFor(after)));
                }
            }
        }
    }

    public static JsonObject markdown(String text) {
        JsonObject cell = new JsonObject();
        cell.addProperty("cell_type", "markdown");
        cell.add("metadata", new JsonObject());
        cell.addProperty("source", text);
        return cell;
    }

    public static String id(JsonObject cell) {
        return cell.has("id") ? cell.get("id").getAsString() : "";
    }

    /** Of a cell or of a notebook. */
    public static JsonObject metadata(JsonObject owner) {
        return Objects.requireNonNull(owner.getAsJsonObject("metadata"));
    }

    public List<JsonObject> cells() {
        return objects(json.getAsJsonArray("cells"));
    }

    public void setCells(List<JsonObject> cells) {
        json.add("cells", array(cells));
    }

    public void dropSolutions() {
        List<JsonObject> holders =
                cells().stream().filter(NotebookJson::isSolution).toList();
        holders.forEach(cell -> cell.addProperty(
                "source", SOLUTION.matcher(source(cell)).replaceAll("").strip()));
        setCells(cells().stream()
                .filter(cell -> !holders.contains(cell) || !source(cell).isEmpty())
                .toList());
        cells().stream()
                .filter(cell -> hasTag(cell, "shows-answer"))
                .forEach(cell -> cell.add("outputs", new JsonArray()));
    }

    /** Whoever tried the questions must not hand their own answers out. */
    public void dropAnswers() {
        cells().forEach(cell -> cell.getAsJsonObject("metadata").remove(SavedCell.ANSWERS));
    }

    public byte[] bytes() throws IOException {
        StringWriter text = new StringWriter();
        JsonWriter writer = new JsonWriter(text);
        writer.setIndent(" ");
        GSON.getAdapter(JsonElement.class).write(writer, json);
        return (text + "\n").getBytes(UTF_8);
    }

    public static boolean isCode(JsonObject cell) {
        return cell.has("outputs");
    }

    public static boolean isSolution(JsonObject cell) {
        return !isCode(cell) && SOLUTION.matcher(source(cell)).find();
    }

    /** The code of the solution that follows an exercise's cell. */
    public static Optional<String> solutionAfter(List<JsonObject> cells, int index) {
        return cells.stream()
                .skip(index + 1L)
                .takeWhile(cell -> !isCode(cell))
                .filter(NotebookJson::isSolution)
                .flatMap(cell -> JAVA_BLOCK.matcher(source(cell)).results())
                .map(block -> block.group(1))
                .findFirst();
    }

    public static boolean isFolded(JsonObject cell) {
        return cell.getAsJsonObject("metadata").get("jupyter") instanceof JsonObject view
                && new JsonPrimitive(true).equals(view.get("source_hidden"));
    }

    /** The plain text of each of a code cell's outputs, whether it was shown or printed. */
    public static List<String> plainOutputs(JsonObject cell) {
        return objects(cell.getAsJsonArray("outputs")).stream()
                .map(output ->
                        output.has("data") ? output.getAsJsonObject("data").get("text/plain") : output.get("text"))
                .filter(Objects::nonNull)
                .map(NotebookJson::text)
                .toList();
    }

    public static List<String> htmlOutputs(JsonObject cell) {
        return objects(cell.getAsJsonArray("outputs")).stream()
                .flatMap(output -> output.get("data") instanceof JsonObject data && data.has("text/html")
                        ? Stream.of(text(data.get("text/html")))
                        : Stream.empty())
                .toList();
    }

    public static void addTag(JsonObject cell, String tag) {
        JsonArray tags = metadata(cell).has("tags") ? metadata(cell).getAsJsonArray("tags") : new JsonArray();
        tags.add(tag);
        metadata(cell).add("tags", tags);
    }

    public static boolean hasTag(JsonObject cell, String tag) {
        JsonArray tags = cell.getAsJsonObject("metadata").getAsJsonArray("tags");
        return tags != null && tags.contains(new JsonPrimitive(tag));
    }

    public static String source(JsonObject cell) {
        return text(cell.get("source"));
    }

    /** The format lets any text be one string or a list of lines. */
    public static String text(JsonElement text) {
        return text.isJsonArray()
                ? StreamSupport.stream(text.getAsJsonArray().spliterator(), false)
                        .map(JsonElement::getAsString)
                        .collect(Collectors.joining())
                : text.getAsString();
    }

    public static List<JsonObject> objects(JsonArray array) {
        return StreamSupport.stream(array.spliterator(), false)
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    public static JsonArray array(List<JsonObject> objects) {
        JsonArray array = new JsonArray();
        objects.forEach(array::add);
        return array;
    }
}
