package argand.launch.teach;

import static java.nio.charset.StandardCharsets.UTF_8;

import argand.internal.files.SafeFile;
import argand.launch.install.NotebookJson;
import argand.launch.install.Stamps;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Makes the lessons, and any other notebooks beside them, ready for Sphinx. */
record SitePages(FolderNotebooks notebooks, PrintStream out) {
    private static final String WIDGET = "application/vnd.jupyter.widget-view+json";

    private static final Pattern LINK_TO_HEADING = Pattern.compile("]\\(#[\\w-]++\\)");
    private static final Pattern MAKES_PROBLEM =
            Pattern.compile("\\bProblem\\s*+\\.|\\.\\s*+(mistake|startsAs|tryOn)\\s*+\\(");

    /** Returns the pages' names, in order. */
    List<String> write(Path source) throws IOException {
        OurCells ours = OurCells.inJar();
        Set<String> taken = new HashSet<>(Set.of("index", "search", "genindex", "api"));
        Map<String, NotebookJson> all = notebooks.asSaved();
        Map<String, String> pages = new LinkedHashMap<>();
        for (String name : all.keySet()) {
            String page = name.replaceFirst("\\.ipynb$", "").replaceAll("[^\\p{L}\\p{N}-]+", "-");
            while (!taken.add(page.toLowerCase(Locale.ROOT))) {
                page += "-";
            }
            pages.put(name, page);
        }
        for (Map.Entry<String, NotebookJson> entry : all.entrySet()) {
            String name = entry.getKey();
            NotebookJson notebook = entry.getValue();
            notebook.cells().stream()
                    .filter(cell -> !NotebookJson.isCode(cell))
                    .forEach(cell -> cell.addProperty(
                            "source",
                            CourseLinks.redirected(
                                    NotebookJson.source(cell),
                                    file -> Optional.ofNullable(pages.get(file)).map(page -> page + ".ipynb"))));
            if (!notebooks.hasSolutions()) {
                dropEverySolution(notebook, name, ours);
            }
            ours.lendOutputs(notebook);
            new Pictures(notebooks.folders(), out).writeInto(notebook, name);
            Stamps.removeFrom(notebook);
            SafeFile.write(
                    source.resolve(pages.get(name) + ".ipynb"),
                    forTheWeb(notebook, name.replaceFirst("\\.ipynb$", "")));
            if (!notebooks.course().notebooks().containsKey(name)) {
                out.println("Added your " + name + ".");
            }
        }
        return List.copyOf(pages.values());
    }

    /** A solution is also in the cell that makes a teacher's problem, in any exercise that they have worked, and in their saved program. */
    private void dropEverySolution(NotebookJson notebook, String name, OurCells ours) {
        new Starters(ours.cells(), out).restore(notebook, name);
        ours.dropSolutions(notebook, name, out);
        notebook.cells().stream()
                .filter(cell ->
                        NotebookJson.isCode(cell) && NotebookJson.source(cell).contains(".saveProgram("))
                .forEach(cell -> cell.add("outputs", new JsonArray()));
        notebook.setCells(notebook.cells().stream()
                .filter(cell -> !NotebookJson.isCode(cell)
                        || !MAKES_PROBLEM.matcher(NotebookJson.source(cell)).find())
                .toList());
    }

    /** Imports are folded too, so that a phone's first screen reaches the opening picture. */
    private static void keepFolded(JsonObject cell) {
        if (NotebookJson.isFolded(cell)
                || NotebookJson.hasTag(cell, "opening")
                || NotebookJson.source(cell).matches("(\\s*+import [\\w.* ]++;)++\\s*+")) {
            NotebookJson.addTag(cell, "hide-input");
        }
    }

    private String forTheWeb(NotebookJson notebook, String title) throws IOException {

        List<JsonObject> cells = new ArrayList<>(notebook.cells());
        cells.stream().filter(NotebookJson::isCode).forEach(SitePages::keepFolded);
        // A notebook that was run and saved refers to live widgets. The stills beside them are what a site needs.
        cells.stream()
                .filter(NotebookJson::isCode)
                .forEach(cell -> cell.add(
                        "outputs",
                        NotebookJson.array(NotebookJson.objects(cell.getAsJsonArray("outputs")).stream()
                                .filter(output -> !output.has("data")
                                        || !output.getAsJsonObject("data").has(WIDGET))
                                .toList())));
        OneTitle oneTitle = new OneTitle();
        // JupyterLab names a heading in its own capitals, and Sphinx in small letters.
        cells.stream()
                .filter(cell -> !NotebookJson.isCode(cell))
                .forEach(cell -> cell.addProperty(
                        "source",
                        LINK_TO_HEADING
                                .matcher(oneTitle.next(NotebookJson.source(cell)))
                                .replaceAll(link -> link.group().toLowerCase(Locale.ROOT))));
        // Sphinx lists no page that lacks a title.
        if (!oneTitle.wasFound()) {
            String heading = "# " + title.replaceAll("\\p{Punct}", "\\\\$0");
            JsonObject first = NotebookJson.markdown(heading);
            first.addProperty("id", "argand-title");
            cells.add(0, first);
        }
        notebook.setCells(cells);
        return new String(notebook.bytes(), UTF_8)
                .replace("Run the cell to bring it to life.", "In JupyterLab it is live, and answers the mouse.")
                // Sphinx mends the links in text, but not those in an output, such as the logbook's.
                .replaceAll("(href=\\\\\"\\d\\d-[\\w-]+)\\.ipynb[^\"\\\\]*", "$1.html");
    }
}
