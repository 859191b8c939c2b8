package argand.launch.install;

import static argand.internal.notebook.SavedCell.textAt;
import static java.nio.charset.StandardCharsets.UTF_8;

import argand.internal.notebook.NotebookJson;
import argand.internal.notebook.SavedCell;
import com.google.common.collect.Lists;
import com.google.gson.JsonObject;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What a notebook and each of its cells remember of how they were handed out. docs/files.md has the format. */
public final class Stamps {
    private static final String KEY = "argand";

    private Stamps() {}

    /** The text is encoded, so that a search and replace in the file cannot make an answer look like the starting code. */
    static void stamp(SavedCell cell) {
        JsonObject stamp = new JsonObject();
        stamp.addProperty("id", cell.id());
        stamp.addProperty(
                "start", Base64.getEncoder().encodeToString(cell.source().getBytes(UTF_8)));
        cell.metadata().add(KEY, stamp);
    }

    /** A template also lists its cells, since the learner may delete those for good. */
    static void stamp(NotebookJson notebook) {
        JsonObject stamp = new JsonObject();
        stamp.addProperty("lesson", notebook.name());
        if (notebook.hasTag("report-start")) {
            stamp.addProperty("template", String.join(" ", Lists.transform(notebook.cells(), SavedCell::id)));
        }
        notebook.metadata().add(KEY, stamp);
    }

    /** From one cell's or notebook's metadata to another's. It says whether anything was new, and keeps what JupyterLab has added to the stamp. */
    static boolean copy(JsonObject from, JsonObject metadata) {
        JsonObject before = metadata.get(KEY) instanceof JsonObject old ? old : new JsonObject();
        JsonObject after = before.deepCopy();
        from.getAsJsonObject(KEY).entrySet().forEach(field -> after.add(field.getKey(), field.getValue()));
        metadata.add(KEY, after);
        return !after.equals(before);
    }

    public static void removeFrom(NotebookJson notebook) {
        notebook.metadata().remove(KEY);
        notebook.cells().forEach(cell -> cell.metadata().remove(KEY));
    }

    /** The ids that its cells were handed out with. */
    public static Set<String> idsOf(NotebookJson notebook) {
        return notebook.cells().stream()
                .map(Stamps::originOf)
                .filter(id -> !id.isEmpty())
                .collect(Collectors.toSet());
    }

    /** The id of the course's cell that this is, or is a copy of. */
    static String originOf(SavedCell cell) {
        return textAt(cell.metadata(), KEY, "id").orElse(cell.id());
    }

    static Optional<String> startOf(SavedCell cell) {
        return decoded(cell, "start");
    }

    /** What Reset has put aside, and could still bring back. */
    static Optional<String> beforeReset(SavedCell cell) {
        return decoded(cell, "before");
    }

    static Optional<String> lessonOf(NotebookJson notebook) {
        return textAt(notebook.metadata(), KEY, "lesson");
    }

    /** When the learner last worked in it, in a form that sorts. */
    static Optional<String> stoppedAt(NotebookJson notebook) {
        return textAt(notebook.metadata(), KEY, "stopped", "at");
    }

    /** The ids of a template's cells, with spaces between them. It is empty for a lesson. */
    static Optional<String> templateCellsOf(NotebookJson notebook) {
        return textAt(notebook.metadata(), KEY, "template");
    }

    private static Optional<String> decoded(SavedCell cell, String name) {
        try {
            return textAt(cell.metadata(), KEY, name)
                    .map(text -> new String(Base64.getDecoder().decode(text), UTF_8));
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }
}
