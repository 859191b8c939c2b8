package argand.launch.teach;

import argand.internal.files.Resources;
import argand.internal.files.SafeFile;
import argand.internal.files.Scripts;
import argand.launch.install.Arguments;
import argand.launch.install.Jdk;
import argand.launch.install.JupyterHome;
import argand.launch.install.Platform;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/** Builds a static web site from the lessons as they were saved, with Sphinx and MyST-NB. It runs none of them. */
public record Site(Platform platform, Arguments arguments) {
    private static final String SETTINGS = """
            myst_heading_anchors = 6
            html_title = "Argand"
            html_theme = "furo"
            html_css_files = ["site.css"]
            html_js_files = ["site.js"]
            nb_code_prompt_show = "Show the code"
            nb_code_prompt_hide = "Hide the code"
            """;

    public Path build(PrintStream out) throws IOException {
        return new Sphinx(JupyterHome.of(platform), SETTINGS, out)
                .build(
                        source -> writePages(FolderNotebooks.of(arguments), source, out),
                        arguments.folder().resolve("site"));
    }

    private void writePages(FolderNotebooks notebooks, Path source, PrintStream out) throws IOException {
        List<String> pages = new SitePages(notebooks, out).write(source);
        // GitHub's workflows name their repository. Its Binder and its downloads have our course, and no other.
        String links = platform.variable("GITHUB_REPOSITORY")
                .filter(repository -> notebooks.course().folder().isEmpty())
                .map(Resources.text("launch/site/published.md")::formatted)
                .orElse("");
        SafeFile.write(
                source.resolve("index.md"),
                Resources.text("launch/site/index.md").formatted(links, String.join("\n", pages)));
        SafeFile.write(
                source.resolve("_static/site.css"),
                Resources.text("questions/questions.css") + Resources.text("launch/site/site.css"));
        String script = Scripts.joined(
                "live/dom.js",
                "questions/numbers.js",
                "questions/question.js",
                "questions/form.js",
                "launch/site/site.js");
        SafeFile.write(source.resolve("_static/site.js"), "(() => {\n" + script + "})();\n");
        ApiPages.write(Jdk.ownJar(), source.resolve("api"));
    }
}
