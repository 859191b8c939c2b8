package argand.launch.install;

import static argand.internal.notebook.NotebookJson.GSON;
import static java.nio.charset.StandardCharsets.UTF_8;

import argand.internal.files.Resources;
import argand.internal.files.SafeFile;
import argand.internal.files.Scripts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A JupyterLab extension that needs none of JupyterLab's build tools. Its last script defines {@code plugins(load, styles)}, where
 * {@code load} gives one of JupyterLab's own packages by name.
 *
 * @param files its scripts, each after those that it uses, and its style sheets. A bare name is in its own folder among the resources
 * @param hasButton whether its command, which has its name, goes in a notebook's toolbar
 */
record LabExtension(String folder, String files, boolean hasButton) {
    static final List<LabExtension> ALL = List.of(
            new LabExtension(
                    "slides",
                    "slides.css questions/numbers.js questions/question.js notebook/reading.js renderer.js button.js content.js sheet.js rehearsal.js steps.js show.js",
                    true),
            new LabExtension(
                    "hand-in",
                    "hand-in.css report.css notebook/reading.js slides/renderer.js slides/button.js embedding.js warnings.js report.js plugins.js",
                    true),
            new LabExtension("keep", "keep.css archive.js folder.js plugins.js", false),
            new LabExtension(
                    "notebook",
                    "notebook.css questions/questions.css course/course.css questions/numbers.js questions/question.js questions/form.js"
                            + " reading.js cells.js answers.js gone.js queue.js sight.js touches.js prompts.js lesson.js guesses.js comments.js stale.js"
                            + " course/states.js course/folder.js course/panel.js course/continuing.js course/session.js"
                            + " course/overwriting.js course/plugins.js plugins.js",
                    false));

    private static final String JSZIP = "/META-INF/resources/webjars/jszip/3.10.1/jszip.min.js";

    /** JupyterLab asks each extension for its plugins through Webpack's "module federation", of which this is the least. */
    private static final String CONTAINER = """
            const styles = %s;
            // report.css is for the page that is handed in.
            document.head.append(...Object.entries(styles).filter(([file]) => !file.endsWith("/report.css")).map(([, css]) => element("style", "", css)));
            let shared;
            const load = async (name) => (await Object.values(shared[name])[0].get())();
            (window._JUPYTERLAB ??= {})["argand-%s"] = {
              init(scope) { shared = scope; },
              async get() { const all = await plugins(load, styles); return () => ({ __esModule: true, default: all }); },
            };
            """;

    private static final String PACKAGE = """
            {"name": "argand-%s", "version": "1.0.0", "description": "A part of the Argand course",
             "jupyterlab": {"extension": true, "schemaDir": "schema", "_build": {"load": "%s", "extension": "./extension"}}}""";

    private static final String SCHEMA = """
            {"title": "Argand %1$s", "description": "", "type": "object", "properties": {},
             "jupyter.lab.toolbars": {"Notebook": [{"name": "argand-%1$s", "command": "argand:%1$s", "rank": %2$d}]}}""";

    private Stream<String> pathsOf(String kind) {
        return Stream.of(files.split(" "))
                .filter(file -> file.endsWith(kind))
                .map(file -> file.contains("/") ? file : folder + "/" + file);
    }

    void installUnder(Path jupyterData) throws IOException {
        Path installed = jupyterData.resolve("labextensions/argand-" + folder);
        Map<String, String> styles = new TreeMap<>();
        pathsOf(".css").forEach(path -> styles.put(path, Resources.text(path)));
        String script = (files.contains("archive.js") ? zipLibrary() : "") + "\n;(() => {\n\"use strict\";\n"
                + Scripts.joined(
                        Stream.concat(Stream.of("live/dom.js"), pathsOf(".js")).toArray(String[]::new))
                + CONTAINER.formatted(GSON.toJson(styles), folder) + "})();\n";
        // A browser keeps an extension's files for ever, so the name changes with the code.
        String file = "static/" + folder + "." + Integer.toHexString(script.hashCode()) + ".js";
        SafeFile.write(installed.resolve(file), script);
        if (hasButton) {
            Path schemas = installed.resolve("schemas/argand-" + folder);
            SafeFile.write(schemas.resolve("plugin.json"), SCHEMA.formatted(folder, 50 + ALL.indexOf(this)));
            SafeFile.write(schemas.resolve("package.json.orig"), PACKAGE.formatted(folder, file));
        }
        SafeFile.write(installed.resolve("package.json"), PACKAGE.formatted(folder, file));
    }

    private static String zipLibrary() throws IOException {
        try (InputStream script = Objects.requireNonNull(LabExtension.class.getResourceAsStream(JSZIP))) {
            return new String(script.readAllBytes(), UTF_8);
        }
    }
}
