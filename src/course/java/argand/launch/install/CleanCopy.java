package argand.launch.install;

import argand.internal.notebook.NotebookJson;
import argand.internal.notebook.SavedCell;
import argand.internal.progress.Solutions;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.List;

/** A lesson as a learner gets it: unrun, with no output but the picture in its cell tagged "opening", and with its {@link Stamps}. */
public final class CleanCopy {
    private CleanCopy() {}

    public static NotebookJson of(NotebookJson stored, boolean withSolutions) {
        NotebookJson notebook = stored.copy();
        notebook.giveEveryCellAnId();
        notebook.codeCells().forEach(CleanCopy::clean);
        notebook.dropAnswers();
        if (!withSolutions) {
            Solutions.dropFrom(notebook);
        }
        notebook.cells().forEach(Stamps::stamp);
        Stamps.stamp(notebook);
        return notebook;
    }

    private static void clean(SavedCell cell) {
        cell.json().add("execution_count", JsonNull.INSTANCE);
        cell.metadata().remove("argand_stale");
        if (!cell.hasTag("opening")) {
            cell.setOutputs(List.of());
        }
        for (JsonObject output : cell.wholeOutputs()) {
            // A result shows its run number, and a display has none.
            if (output.remove("execution_count") != null) {
                output.addProperty("output_type", "display_data");
            }
        }
    }
}
