package argand.launch.teach;

import static java.nio.charset.StandardCharsets.UTF_8;

import argand.internal.files.SafeFile;
import argand.internal.notebook.NotebookJson;
import argand.internal.notebook.SavedCell;
import argand.launch.install.CourseFiles;
import argand.launch.install.Stamps;
import com.google.gson.JsonObject;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Makes the lessons, and any other notebooks beside them, ready for Sphinx. */
record SitePages(FolderNotebooks notebooks, PrintStream out) {
    private static final String WIDGET = "application/vnd.jupyter.widget-view+json";

    private static final Pattern LINK_TO_HEADING = Pattern.compile("]\\(#[\\w-]++\\)");
    private static final Pattern MAKES_PROBLEM =
            Pattern.compile("\\bProblem\\s*+\\.|\\.\\s*+(mistake|startsAs|tryOn)\\s*+\\(");

    /** Returns the pages' names, in order. */
    List<String> write(Path source) {
        OurCells ours = new OurCells(CourseFiles.ours());
        PageNames names = new PageNames();
        Collection<NotebookJson> all = notebooks.asSaved();
        Map<String, String> pages = new LinkedHashMap<>();
        all.forEach(notebook -> pages.put(notebook.name(), names.newFor(notebook.stem(), "")));
        for (NotebookJson notebook : all) {
            String name = notebook.name();
            for (SavedCell cell : notebook.textCells()) {
                cell.setSource(CourseLinks.redirected(
                        cell.source(),
                        file -> Optional.ofNullable(pages.get(file)).map(page -> page + ".ipynb")));
            }
            if (!notebooks.hasSolutions()) {
                dropEverySolution(notebook, ours);
            }
            ours.lendOutputs(notebook);
            new SphinxText(notebooks.folders(), out).prepare(notebook);
            Stamps.removeFrom(notebook);
            SafeFile.write(source.resolve(pages.get(name) + ".ipynb"), forTheWeb(notebook));
            if (notebooks.course().named(name).isEmpty()) {
                out.println("Added your " + name + ".");
            }
        }
        return List.copyOf(pages.values());
    }

    /** A solution is also in the cell that makes a teacher's problem, in any exercise that they have worked, and in their saved program. */
    private void dropEverySolution(NotebookJson notebook, OurCells ours) {
        new Starters(ours.cells(), out).restore(notebook);
        ours.dropSolutions(notebook, out);
        notebook.cells().stream()
                .filter(cell -> cell.isCode() && cell.source().contains(".saveProgram("))
                .forEach(cell -> cell.setOutputs(List.of()));
        notebook.removeCells(
                cell -> cell.isCode() && MAKES_PROBLEM.matcher(cell.source()).find());
    }

    /** Imports are folded too, so that a phone's first screen reaches the opening picture. */
    private static void keepFolded(SavedCell cell) {
        if (cell.isFolded() || cell.hasTag("opening") || cell.source().matches("(\\s*+import [\\w.* ]++;)++\\s*+")) {
            cell.addTag("hide-input");
        }
    }

    private String forTheWeb(NotebookJson notebook) {

        List<SavedCell> cells = new ArrayList<>(notebook.cells());
        for (SavedCell cell : notebook.codeCells()) {
            keepFolded(cell);
            // A notebook that was run and saved refers to live widgets. The stills beside them are what a site needs.
            cell.setOutputs(cell.wholeOutputs().stream()
                    .filter(output -> !(output.get("data") instanceof JsonObject data && data.has(WIDGET)))
                    .toList());
        }
        boolean hasTitle = false;
        for (SavedCell cell : notebook.textCells()) {
            // Sphinx lists each top heading as if it were a page.
            String text = hasTitle ? cell.source().replaceFirst("^# ", "## ") : cell.source();
            hasTitle |= text.startsWith("# ");
            // JupyterLab names a heading in its own capitals, and Sphinx in small letters.
            cell.setSource(LINK_TO_HEADING
                    .matcher(text)
                    .replaceAll(link -> link.group().toLowerCase(Locale.ROOT)));
        }
        // Sphinx lists no page that lacks a title.
        if (!hasTitle) {
            String heading = "# " + notebook.stem().replaceAll("\\p{Punct}", "\\\\$0");
            cells.add(0, SavedCell.markdown(heading).withId("argand-title"));
        }
        notebook.setCells(cells);
        return new String(notebook.bytes(), UTF_8)
                .replace("Run the cell to bring it to life.", "In JupyterLab it is live, and answers the mouse.")
                // Sphinx mends the links in text, but not those in an output, such as the logbook's.
                .replaceAll("(href=\\\\\"\\d\\d-[\\w-]+)\\.ipynb[^\"\\\\]*", "$1.html");
    }
}
