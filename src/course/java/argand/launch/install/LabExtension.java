package argand.launch.install;

import argand.internal.files.Resources;
import argand.internal.files.SafeFile;
import argand.internal.files.Scripts;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A JupyterLab extension that needs none of JupyterLab's build tools. Its last script defines {@code plugins(load, styles)}, where
 * {@code load} gives one of JupyterLab's own packages by name.
 *
 * @param files its scripts, each after those that it uses, and its style sheets. A bare name is in its own folder among the resources
 * @param toolbar the buttons that it adds to a notebook
 */
record LabExtension(String folder, String description, String files, List<Map<String, Object>> toolbar) {
    static final List<LabExtension> ALL = List.of(
            new LabExtension(
                    "slides",
                    "Shows a notebook as slides for a projector.",
                    "slides.css questions/numbers.js questions/question.js cells.js content.js sheet.js rehearsal.js steps.js show.js",
                    List.of(Map.of("name", "argand-slides", "command", "argand:slides", "rank", 50))),
            new LabExtension(
                    "hand-in",
                    "Downloads a notebook with its author's name, as it is or as one web page.",
                    "hand-in.css report.css slides/cells.js embedding.js warnings.js report.js plugins.js",
                    List.of(Map.of("name", "argand-hand-in", "command", "argand:hand-in", "rank", 51))),
            new LabExtension(
                    "keep",
                    "On Binder, downloads and restores the learner's work.",
                    "keep.css zip.js folder.js plugins.js",
                    List.of()),
            new LabExtension(
                    "notebook",
                    "Shows the course, makes it safe to go down a lesson with Shift+Enter, and lets its questions be answered.",
                    "notebook.css questions/questions.css course/course.css questions/numbers.js questions/question.js questions/form.js"
                            + " cells.js answers.js gone.js queue.js sight.js touches.js prompts.js links.js lesson.js guesses.js comments.js stale.js"
                            + " course/states.js course/folder.js course/panel.js course/continuing.js course/session.js"
                            + " course/overwriting.js course/plugins.js plugins.js",
                    List.of()));

    /** JupyterLab asks each extension for its plugins through Webpack's "module federation", of which this is the least. */
    private static final String CONTAINER = """
            const styles = %s;
            // report.css is for the page that is handed in.
            document.head.append(...Object.entries(styles).filter(([file]) => !file.endsWith("/report.css")).map(([, css]) => element("style", "", css)));
            let shared;
            const load = async (name) => (await Object.values(shared[name])[0].get())();
            (window._JUPYTERLAB ??= {})["%s"] = {
              init(scope) { shared = scope; },
              async get() { const all = await plugins(load, styles); return () => ({ __esModule: true, default: all }); },
            };
            """;

    private Stream<String> pathsOf(String kind) {
        return Stream.of(files.split(" "))
                .filter(file -> file.endsWith(kind))
                .map(file -> file.contains("/") ? file : folder + "/" + file);
    }

    void installUnder(Path jupyterData) {
        String name = "argand-" + folder;
        Path installed = jupyterData.resolve("labextensions").resolve(name);
        Map<String, String> styles = new TreeMap<>();
        pathsOf(".css").forEach(path -> styles.put(path, Resources.text(path)));
        String script = "(() => {\n\"use strict\";\n"
                + Scripts.joined("live/dom.js")
                + Scripts.joined(pathsOf(".js").toArray(String[]::new))
                + CONTAINER.formatted(NotebookJson.GSON.toJson(styles), name) + "})();\n";
        // A browser keeps an extension's files for ever, so the name changes with the code.
        String file = "static/" + folder + "." + Integer.toHexString(script.hashCode()) + ".js";
        Map<String, Object> build = Map.of("load", file, "extension", "./extension");
        String about = NotebookJson.GSON.toJson(Map.of(
                "name",
                name,
                "version",
                "1.0.0",
                "description",
                description,
                "jupyterlab",
                Map.of("extension", true, "schemaDir", "schema", "_build", build)));
        SafeFile.write(installed.resolve(file), script);
        if (!toolbar.isEmpty()) {
            Path schemas = installed.resolve("schemas").resolve(name);
            SafeFile.write(
                    schemas.resolve("plugin.json"),
                    NotebookJson.GSON.toJson(Map.of(
                            "title",
                            "Argand " + folder,
                            "description",
                            "",
                            "type",
                            "object",
                            "properties",
                            Map.of(),
                            "jupyter.lab.toolbars",
                            Map.of("Notebook", toolbar))));
            SafeFile.write(schemas.resolve("package.json.orig"), about);
        }
        SafeFile.write(installed.resolve("package.json"), about);
    }
}
