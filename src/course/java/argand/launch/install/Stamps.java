package argand.launch.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Base64;
import java.util.Optional;

/** What a notebook and each of its cells remember of how they were handed out. docs/files.md has the format. */
public final class Stamps {
    private static final String KEY = "argand";

    private Stamps() {}

    /** The text is encoded, so that a search and replace in the file cannot make an answer look like the starting code. */
    static void stamp(JsonObject cell) {
        JsonObject stamp = new JsonObject();
        stamp.addProperty("id", NotebookJson.id(cell));
        stamp.addProperty(
                "start",
                Base64.getEncoder().encodeToString(NotebookJson.source(cell).getBytes(UTF_8)));
        NotebookJson.metadata(cell).add(KEY, stamp);
    }

    /** A template also lists its cells, since the learner may delete those for good. */
    static void stamp(NotebookJson notebook, String name) {
        JsonObject stamp = new JsonObject();
        stamp.addProperty("lesson", name);
        if (notebook.cells().stream().anyMatch(cell -> NotebookJson.hasTag(cell, "report-start"))) {
            stamp.addProperty(
                    "template",
                    String.join(
                            " ", notebook.cells().stream().map(NotebookJson::id).toList()));
        }
        NotebookJson.metadata(notebook.json()).add(KEY, stamp);
    }

    /** For a cell or a notebook. It says whether anything was new, and keeps what JupyterLab has added to the stamp. */
    static boolean copy(JsonObject from, JsonObject to) {
        JsonObject metadata = NotebookJson.metadata(to);
        JsonObject before = metadata.get(KEY) instanceof JsonObject old ? old : new JsonObject();
        JsonObject after = before.deepCopy();
        NotebookJson.metadata(from)
                .getAsJsonObject(KEY)
                .entrySet()
                .forEach(field -> after.add(field.getKey(), field.getValue()));
        metadata.add(KEY, after);
        return !after.equals(before);
    }

    public static void removeFrom(NotebookJson notebook) {
        NotebookJson.metadata(notebook.json()).remove(KEY);
        notebook.cells().forEach(cell -> NotebookJson.metadata(cell).remove(KEY));
    }

    /** The id of the course's cell that this is, or is a copy of. */
    static String originOf(JsonObject cell) {
        return field(cell, "id").orElse(NotebookJson.id(cell));
    }

    static Optional<String> startOf(JsonObject cell) {
        return decoded(cell, "start");
    }

    /** What Reset has put aside, and could still bring back. */
    static Optional<String> beforeReset(JsonObject cell) {
        return decoded(cell, "before");
    }

    static Optional<String> lessonOf(NotebookJson notebook) {
        return field(notebook.json(), "lesson");
    }

    /** When the learner last worked in it, in a form that sorts. */
    static Optional<String> stoppedAt(NotebookJson notebook) {
        return NotebookJson.metadata(notebook.json()).get(KEY) instanceof JsonObject stamp
                        && stamp.get("stopped") instanceof JsonObject stopped
                        && stopped.get("at") instanceof JsonPrimitive time
                ? Optional.of(time.getAsString())
                : Optional.empty();
    }

    /** The ids of a template's cells, with spaces between them. It is empty for a lesson. */
    static Optional<String> templateCellsOf(NotebookJson notebook) {
        return field(notebook.json(), "template");
    }

    private static Optional<String> decoded(JsonObject cell, String name) {
        try {
            return field(cell, name).map(text -> new String(Base64.getDecoder().decode(text), UTF_8));
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    private static Optional<String> field(JsonObject owner, String name) {
        return NotebookJson.metadata(owner).get(KEY) instanceof JsonObject stamp
                        && stamp.get(name) instanceof JsonPrimitive value
                ? Optional.of(value.getAsString())
                : Optional.empty();
    }
}
