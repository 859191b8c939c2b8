package argand.launch;

import argand.internal.files.Resources;
import argand.internal.files.SafeFile;
import argand.internal.files.Scripts;
import java.nio.file.Path;

/** Installs the JupyterLab extension that shows a lesson as slides. It imports nothing, so it needs none of JupyterLab's build tools. */
final class Slides {
    private static final String PACKAGE = """
            {"name": "argand-slides", "version": "1.0.0", "description": "Shows a notebook as slides for a projector.",
             "jupyterlab": {"extension": true, "schemaDir": "schema", "_build": {"load": "static/%s", "extension": "./extension"}}}
            """;

    /** The button in a notebook's toolbar. */
    private static final String SCHEMA = """
            {"title": "Argand slides", "description": "", "type": "object", "properties": {},
             "jupyter.lab.toolbars": {"Notebook": [{"name": "argand-slides", "command": "argand:slides", "rank": 50}]}}
            """;

    /** JupyterLab asks each extension for its plugins through Webpack's "module federation", of which this is the least. */
    private static final String CONTAINER = """
            document.head.append(element("style", "", %s));
            (window._JUPYTERLAB ??= {})["argand-slides"] = { init() {}, get: async () => () => ({ __esModule: true, default: plugin }) };
            """;

    private Slides() {}

    static void installUnder(Path jupyterData) {
        Path folder = jupyterData.resolve("labextensions/argand-slides");
        String script = "(() => {\n\"use strict\";\n"
                + Scripts.joined(
                        "live/dom.js",
                        "slides/content.js",
                        "slides/sheet.js",
                        "slides/steps.js",
                        "slides/rehearsal.js",
                        "slides/show.js")
                + CONTAINER.formatted(NotebookJson.GSON.toJson(Resources.text("slides/slides.css"))) + "})();\n";
        // A browser keeps an extension's files for ever, so the name changes with the code.
        String name = "slides." + Integer.toHexString(script.hashCode()) + ".js";
        String about = PACKAGE.formatted(name);
        SafeFile.write(folder.resolve("static").resolve(name), script);
        SafeFile.write(folder.resolve("schemas/argand-slides/plugin.json"), SCHEMA);
        SafeFile.write(folder.resolve("schemas/argand-slides/package.json.orig"), about);
        SafeFile.write(folder.resolve("package.json"), about);
    }
}
