package argand.launch.install;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;

/** A lesson as a learner gets it: unrun, with no output but the picture in its cell tagged "opening", and with its {@link Stamps}. */
public final class CleanCopy {
    private CleanCopy() {}

    public static NotebookJson of(NotebookJson stored, String name, boolean withSolutions) {
        NotebookJson notebook = new NotebookJson(stored.json().deepCopy());
        notebook.giveEveryCellAnId();
        notebook.cells().stream().filter(NotebookJson::isCode).forEach(CleanCopy::clean);
        notebook.dropAnswers();
        if (!withSolutions) {
            notebook.dropSolutions();
        }
        notebook.cells().forEach(Stamps::stamp);
        Stamps.stamp(notebook, name);
        return notebook;
    }

    private static void clean(JsonObject cell) {
        cell.add("execution_count", JsonNull.INSTANCE);
        NotebookJson.metadata(cell).remove("argand_stale");
        if (!NotebookJson.hasTag(cell, "opening")) {
            cell.add("outputs", new JsonArray());
        }
        for (JsonObject output : NotebookJson.objects(cell.getAsJsonArray("outputs"))) {
            // A result shows its run number, and a display has none.
            if (output.remove("execution_count") != null) {
                output.addProperty("output_type", "display_data");
            }
        }
    }
}
