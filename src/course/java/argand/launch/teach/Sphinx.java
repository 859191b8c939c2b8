package argand.launch.teach;

import argand.internal.files.SafeFile;
import argand.launch.install.Command;
import argand.launch.install.Home;
import argand.launch.install.LaunchException;
import argand.launch.install.PythonEnvironment;
import argand.launch.install.Scratch;
import com.google.gson.Gson;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns Markdown and notebooks into web pages whose formulas need no network. */
record Sphinx(Home home, Map<String, Object> settings, PrintStream out) {
    interface Pages {
        void writeIn(Path source) throws IOException;
    }

    void build(Pages pages, Path target) throws IOException {
        PythonEnvironment python = home.site();
        python.requireOwn();
        FileChannel lock = home.lock(out);
        try (lock) {
            python.ensure(out);
        }
        // Sphinx leaves working files beside its output, so it builds out of sight.
        try (Scratch scratch = Scratch.make()) {
            Path source = scratch.folder().resolve("source");
            Path built = scratch.folder().resolve("html");
            pages.writeIn(source);
            SafeFile.write(source.resolve("conf.py"), configuration());
            Command sphinx = Command.run(Stream.concat(
                            Stream.of(python.python().toString(), "-I", "-X", "utf8", "-m", "sphinx", "-q", "-E", "-d"),
                            Stream.of(scratch.folder().resolve("doctrees"), source, built)
                                    .map(Path::toString))
                    .toList());
            if (!sphinx.succeeded()) {
                throw new LaunchException("The pages could not be built. Sphinx said:\n" + sphinx.lastLines());
            }
            out.print(sphinx.output().isEmpty() ? "" : sphinx.output() + "\n");
            new Published(target, out).renewFrom(built);
        }
    }

    private String configuration() {
        Map<String, Object> all = new HashMap<>(Map.of(
                "project",
                "Argand",
                "extensions",
                List.of("myst_nb", "sphinx-mathjax-offline"),
                "myst_enable_extensions",
                List.of("dollarmath", "amsmath"),
                "html_static_path",
                List.of("_static"),
                "pygments_style",
                "a11y-high-contrast-light",
                "nb_execution_mode",
                "off",
                "html_show_copyright",
                false,
                "html_copy_source",
                false));
        all.putAll(settings);
        // JSON's strings and lists are Python's too.
        return "true, false = True, False\n"
                + all.entrySet().stream()
                        .map(setting -> setting.getKey() + " = " + new Gson().toJson(setting.getValue()) + "\n")
                        .collect(Collectors.joining());
    }
}
