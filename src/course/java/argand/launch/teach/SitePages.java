package argand.launch.teach;

import static java.nio.charset.StandardCharsets.UTF_8;

import argand.internal.files.SafeFile;
import argand.internal.notebook.NotebookFiles;
import argand.launch.install.CleanCopy;
import argand.launch.install.LaunchException;
import argand.launch.install.NotebookJson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Makes the lessons, and any other notebooks beside them, ready for Sphinx. */
record SitePages(Map<String, byte[]> originals, boolean withSolutions, PrintStream out) {
    private static final String WIDGET = "application/vnd.jupyter.widget-view+json";

    /** Of two notebooks with one name, the one in the earlier folder is taken. */
    void write(List<Path> folders, Path source) throws IOException {
        Set<String> seen = new HashSet<>();
        Set<String> pages = new HashSet<>(Set.of("index", "search", "genindex", "api"));
        for (Path file : folders.stream()
                .flatMap(folder -> NotebookFiles.in(folder).stream())
                .toList()) {
            String name = String.valueOf(file.getFileName());
            if (name.startsWith(".") || !seen.add(name)) {
                continue;
            }
            String title = name.replaceFirst("\\.ipynb$", "");
            String page = title.replaceAll("[^\\p{L}\\p{N}-]+", "-");
            while (!pages.add(page.toLowerCase(Locale.ROOT))) {
                page += "-";
            }
            try {
                SafeFile.write(source.resolve(page + ".ipynb"), forTheWeb(saved(file), title));
                if (!originals.containsKey(name)) {
                    out.println("Added your " + name + ".");
                }
            } catch (UncheckedIOException e) {
                throw e;
            } catch (RuntimeException malformed) {
                throw new LaunchException(file + " is not a whole notebook. Mend it, or move it away.");
            }
        }
    }

    /** A copy that nobody has touched is unrun, so its original stands in for it. */
    private NotebookJson saved(Path file) throws IOException {
        byte[] saved = Files.readAllBytes(file);
        byte[] original = originals.getOrDefault(String.valueOf(file.getFileName()), saved);
        boolean untouched = CleanCopy.of(original, withSolutions)
                .filter(clean -> Arrays.equals(clean, saved))
                .isPresent();
        return NotebookJson.parse(untouched ? original : saved);
    }

    private String forTheWeb(NotebookJson notebook, String title) throws IOException {
        if (!withSolutions) {
            notebook.dropSolutions();
        }
        List<JsonObject> cells = new ArrayList<>(notebook.cells());
        // A notebook that was run and saved refers to live widgets. The stills beside them are what a site needs.
        cells.stream()
                .filter(NotebookJson::isCode)
                .forEach(cell -> cell.add(
                        "outputs",
                        NotebookJson.array(NotebookJson.objects(cell.getAsJsonArray("outputs")).stream()
                                .filter(output -> !output.has("data")
                                        || !output.getAsJsonObject("data").has(WIDGET))
                                .toList())));
        // Sphinx lists no page that lacks a title.
        if (cells.stream()
                .noneMatch(cell ->
                        !NotebookJson.isCode(cell) && NotebookJson.source(cell).matches("(?ms).*^# .*"))) {
            String heading = "# " + title.replaceAll("\\p{Punct}", "\\\\$0");
            cells.add(
                    0,
                    NotebookJson.GSON
                            .toJsonTree(Map.of(
                                    "cell_type",
                                    "markdown",
                                    "id",
                                    "argand-title",
                                    "metadata",
                                    Map.of(),
                                    "source",
                                    heading))
                            .getAsJsonObject());
        }
        notebook.setCells(cells);
        return new String(notebook.bytes(), UTF_8)
                .replace("Run the cell to bring it to life.", "In JupyterLab it is live, and answers the mouse.")
                // Sphinx mends the links in text, but not those in an output, such as the logbook's.
                .replaceAll("(href=\\\\\"\\d\\d-[\\w-]+)\\.ipynb[^\"\\\\]*", "$1.html");
    }
}
