package argand.internal.notebook;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A cell of a notebook file. A change to it is a change to its notebook. */
public record SavedCell(JsonObject json) {
    /** The key in a cell's metadata that holds its answers. */
    public static final String ANSWERS = "argand_answers";

    private static final int LONGEST_OUTPUT = 5000;
    private static final int LONGEST_ANSWER = 200;

    /** {@code text} is a choice's letter, or a number in one standard spelling. */
    public record Answer(String text, boolean isRight) {}

    public static SavedCell markdown(String text) {
        return of("markdown", text);
    }

    public static SavedCell code(String text) {
        SavedCell cell = of("code", text);
        cell.clearRun();
        return cell;
    }

    private static SavedCell of(String type, String text) {
        SavedCell cell = new SavedCell(new JsonObject());
        cell.json.addProperty("cell_type", type);
        cell.json.add("metadata", new JsonObject());
        cell.setSource(text);
        return cell;
    }

    public SavedCell copy() {
        return new SavedCell(json.deepCopy());
    }

    public String id() {
        return text(json.get("id"));
    }

    public SavedCell withId(String id) {
        json.addProperty("id", id);
        return this;
    }

    public String type() {
        return text(json.get("cell_type"));
    }

    public boolean isCode() {
        return type().equals("code");
    }

    public String source() {
        return text(json.get("source"));
    }

    public void setSource(String text) {
        json.addProperty("source", text);
    }

    public JsonObject metadata() {
        return json.get("metadata") instanceof JsonObject metadata ? metadata : new JsonObject();
    }

    public List<String> tags() {
        return elementsOf(metadata().get("tags")).map(JsonElement::getAsString).toList();
    }

    public boolean hasTag(String tag) {
        return tags().contains(tag);
    }

    public void addTag(String tag) {
        JsonArray tags = metadata().get("tags") instanceof JsonArray old ? old : new JsonArray();
        tags.add(tag);
        metadata().add("tags", tags);
    }

    public boolean isFolded() {
        return textAt(metadata(), "jupyter", "source_hidden").equals(Optional.of("true"));
    }

    public boolean hasBeenRun() {
        return json.get("execution_count") instanceof JsonPrimitive;
    }

    public void clearRun() {
        json.add("outputs", new JsonArray());
        json.add("execution_count", JsonNull.INSTANCE);
    }

    public List<JsonObject> wholeOutputs() {
        return elementsOf(json.get("outputs")).map(JsonElement::getAsJsonObject).toList();
    }

    public void setOutputs(List<JsonObject> outputs) {
        JsonArray array = new JsonArray();
        outputs.forEach(array::add);
        json.add("outputs", array);
    }

    /** For each output that shows a value in this type, its forms by type. */
    public Stream<JsonObject> dataWith(String type) {
        return wholeOutputs().stream()
                .filter(output -> output.has("data"))
                .map(output -> output.getAsJsonObject("data"))
                .filter(data -> data.has(type));
    }

    /** The plain text of each output that shows a value, cut short. */
    public List<String> outputs() {
        return dataWith("text/plain")
                .map(data -> start(text(data.get("text/plain")), LONGEST_OUTPUT))
                .toList();
    }

    public List<String> html() {
        return dataWith("text/html").map(data -> text(data.get("text/html"))).toList();
    }

    /** All that it printed or showed, as plain text. */
    public String allText() {
        return wholeOutputs().stream()
                .map(output -> text(
                        output.get("data") instanceof JsonObject data ? data.get("text/plain") : output.get("text")))
                .collect(Collectors.joining("\n"));
    }

    /** The error that it ended with, cut short, with quoted code between backticks; or empty. */
    public String error() {
        // A traceback has the codes that colour a terminal. Plain bold is the tutor's way to quote code.
        String error = wholeOutputs().stream()
                .flatMap(output -> elementsOf(output.get("traceback")))
                .map(JsonElement::getAsString)
                .collect(Collectors.joining("\n"))
                .replaceAll("\u001b\\[1m([^\u001b]*)\u001b\\[0m", "`$1`")
                .replaceAll("\u001b\\[[\\d;]*m", "");
        return start(error.stripTrailing(), LONGEST_OUTPUT);
    }

    /** The first and the last answer to its question. Answers in any other shape count as none. */
    public List<Answer> answers() {
        List<Answer> answers = new ArrayList<>();
        for (String which : List.of("first", "last")) {
            if (metadata().get(ANSWERS) instanceof JsonObject both
                    && both.get(which) instanceof JsonObject one
                    && one.get("answer") instanceof JsonPrimitive text) {
                answers.add(new Answer(
                        start(text.getAsString(), LONGEST_ANSWER), new JsonPrimitive(true).equals(one.get("right"))));
            }
        }
        return answers.size() == 2 ? answers : List.of();
    }

    /** The value that these keys lead to. It is empty if anything on the way is missing, or has another shape. */
    public static Optional<String> textAt(@Nullable JsonElement json, String... keys) {
        for (String key : keys) {
            json = json instanceof JsonObject object ? object.get(key) : null;
        }
        return json instanceof JsonPrimitive value ? Optional.of(value.getAsString()) : Optional.empty();
    }

    /** The format lets any text be one string or a list of lines. */
    public static String text(@Nullable JsonElement text) {
        return text instanceof JsonPrimitive whole
                ? whole.getAsString()
                : elementsOf(text).map(JsonElement::getAsString).collect(Collectors.joining());
    }

    static String start(String text, int length) {
        return text.substring(0, Math.min(text.length(), length));
    }

    static Stream<JsonElement> elementsOf(@Nullable JsonElement array) {
        return array == null ? Stream.empty() : array.getAsJsonArray().asList().stream();
    }
}
