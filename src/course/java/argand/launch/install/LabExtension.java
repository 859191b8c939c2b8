package argand.launch.install;

import argand.internal.files.Resources;
import argand.internal.files.SafeFile;
import argand.internal.files.Scripts;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A JupyterLab extension that needs none of JupyterLab's build tools. Its last script defines {@code plugins(load)}, where
 * {@code load} gives one of JupyterLab's own packages by name.
 *
 * @param folder its folder among the resources, which also has its style sheet
 * @param toolbar the buttons that it adds to a notebook
 */
record LabExtension(String folder, String description, List<String> scripts, List<Map<String, Object>> toolbar) {
    static final List<LabExtension> ALL = List.of(
            new LabExtension(
                    "slides",
                    "Shows a notebook as slides for a projector.",
                    List.of("content.js", "sheet.js", "steps.js", "rehearsal.js", "show.js"),
                    List.of(Map.of("name", "argand-slides", "command", "argand:slides", "rank", 50))),
            new LabExtension(
                    "notebook",
                    "Makes it safe to go down a lesson with Shift+Enter.",
                    List.of("startup.js", "sight.js", "touches.js", "folds.js", "links.js", "plugins.js"),
                    List.of()));

    /** JupyterLab asks each extension for its plugins through Webpack's "module federation", of which this is the least. */
    private static final String CONTAINER = """
            document.head.append(element("style", "", %s));
            let shared;
            const load = async (name) => (await Object.values(shared[name])[0].get())();
            (window._JUPYTERLAB ??= {})["%s"] = {
              init(scope) { shared = scope; },
              async get() { const all = await plugins(load); return () => ({ __esModule: true, default: all }); },
            };
            """;

    void installUnder(Path jupyterData) {
        String name = "argand-" + folder;
        Path installed = jupyterData.resolve("labextensions").resolve(name);
        String style = NotebookJson.GSON.toJson(Resources.text(folder + "/" + folder + ".css"));
        String script = "(() => {\n\"use strict\";\n"
                + Scripts.joined("live/dom.js")
                + Scripts.joined(
                        scripts.stream().map(file -> folder + "/" + file).toArray(String[]::new))
                + CONTAINER.formatted(style, name) + "})();\n";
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
