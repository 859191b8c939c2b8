package argand.launch.teach;

import argand.internal.files.Resources;
import argand.internal.files.SafeFile;
import argand.internal.notebook.NotebookJson;
import argand.internal.notebook.SavedCell;
import argand.launch.install.Arguments;
import argand.launch.install.CourseFiles;
import argand.launch.install.JupyterHome;
import argand.launch.install.Platform;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command {@code paper}: a worksheet for each notebook that has questions, one test, and their keys, as pages to print. */
public final class Paper {
    private static final String SETTINGS = """
            html_theme = "basic"
            templates_path = ["_templates"]
            pygments_style = "bw"
            html_use_index = False
            html_permalinks = False
            smartquotes = False
            """;

    private static final String NAME = "Name: ………………………………………………";
    private static final String CALCULATOR = " You may use a calculator.";

    private final Path source;
    private final PageNames pages = new PageNames();
    private final StringBuilder index = new StringBuilder(
            "# Sheets to print\n\nOpen one, and print it from your browser. They fit A4 and Letter.\n\n| | For learners | For you |\n|:--|:--|:--|\n");

    private Paper(Path source) {
        this.source = source;
    }

    public static Path build(Platform platform, Arguments arguments, PrintStream out) throws IOException {
        return new Sphinx(JupyterHome.of(platform), SETTINGS, out)
                .build(
                        source -> new Paper(source).write(FolderNotebooks.of(arguments), out),
                        arguments.folder().resolve("paper"));
    }

    private void write(FolderNotebooks notebooks, PrintStream out) {
        OurCells ours = new OurCells(CourseFiles.ours());
        List<PaperTask> test = new ArrayList<>();
        for (Path file : notebooks.damaged()) {
            out.println("Passed over " + file.getFileName() + ", since it is not a whole notebook.");
        }
        for (NotebookJson notebook : notebooks.asGiven()) {
            PaperTask.tagExercisesIfNoneIs(notebook);
            if (notebook.hasTag("paper")) {
                new Starters(ours.cells(), out).restoreKeepingSolutions(notebook);
            }
            new SphinxText(notebooks.folders(), out).prepare(notebook);
            ours.lendOutputs(notebook);
            String title = notebook.title();
            String top =
                    notebook.cells().stream().anyMatch(ours::has) ? NAME + CALCULATOR : takeTopFrom(notebook.cells());
            List<PaperTask> tasks = PaperTask.in(notebook, ours);
            if (!tasks.isEmpty()) {
                writeBoth(notebook.stem(), title, top, tasks, false);
                if (notebooks.course().named(notebook.name()).isPresent()) {
                    tasks.stream().filter(PaperTask::isInTest).forEach(test::add);
                } else {
                    out.println("Added your " + notebook.name() + ".");
                }
            }
        }
        writeBoth("test", "End-of-unit test", NAME + CALCULATOR, test, true);
        SafeFile.write(source.resolve("index.md"), index.toString());
        SafeFile.write(source.resolve("_templates/layout.html"), Resources.text("launch/paper/layout.html"));
        SafeFile.write(source.resolve("_static/paper.css"), Resources.text("launch/paper/paper.css"));
    }

    /** The words under a teacher's title belong to no task. */
    private static String takeTopFrom(List<SavedCell> cells) {
        String top = "";
        if (!cells.isEmpty()
                && cells.get(0).source().matches("(?s)# (?!.*\\n##).*")
                && !PaperCells.isQuestion(cells.get(0))) {
            top = PaperCells.forPaper(cells.get(0).source());
            cells.get(0).setSource("");
        }
        return top.contains("Name:") ? top : NAME + "\n\n" + top;
    }

    private void writeBoth(String name, String title, String top, List<PaperTask> tasks, boolean hasMarks) {
        String page = pages.newFor(name, "-key");
        String total = hasMarks
                ? " Marks: …… of " + tasks.stream().mapToInt(PaperTask::marks).sum() + "."
                : "";
        StringBuilder sheet = new StringBuilder("# " + title + "\n\n" + top + total + "\n\n");
        StringBuilder key = new StringBuilder("# Key: " + title + "\n\n");
        for (int n = 1; n <= tasks.size(); n++) {
            PaperTask task = tasks.get(n - 1);
            if (task.marks() == 0) {
                sheet.append("<div class=\"ending\">\n\n" + task.asked() + "\n\n</div>\n");
                continue;
            }
            String heading = "**" + n + "**"
                    + (hasMarks ? " (" + task.marks() + (task.marks() == 1 ? " mark)" : " marks)") : "");
            sheet.append(boxed(heading, task.asked()));
            key.append(boxed(heading, task.answer()));
        }
        String unlisted = "---\norphan: true\n---\n";
        SafeFile.write(source.resolve(page + ".md"), unlisted + sheet);
        SafeFile.write(source.resolve(page + "-key.md"), unlisted + key);
        index.append("| " + title.replace("|", "\\|") + " | [Sheet](" + page + ".md) | [Key](" + page + "-key.md) |\n");
    }

    private static String boxed(String heading, String markdown) {
        return "<div class=\"task\"><div class=\"number\">\n\n" + heading + "\n\n</div><div>\n\n" + markdown
                + "\n\n</div></div>\n\n";
    }
}
