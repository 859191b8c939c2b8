package argand.launch.teach;

import argand.internal.files.SafeFile;
import argand.internal.files.Scratch;
import argand.launch.install.JupyterHome;
import argand.launch.install.LaunchException;
import argand.launch.install.OwnFolder;
import argand.launch.install.ProgramRun;
import argand.launch.install.PythonEnvironment;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** Turns Markdown and notebooks into web pages whose formulas need no network. */
record Sphinx(JupyterHome home, String settings, PrintStream out) {
    private static final String SHARED_SETTINGS = """
            project = "Argand"
            extensions = ["myst_nb", "sphinx-mathjax-offline"]
            myst_enable_extensions = ["dollarmath", "amsmath"]
            html_static_path = ["_static"]
            pygments_style = "a11y-high-contrast-light"
            nb_execution_mode = "off"
            html_show_copyright = False
            html_copy_source = False
            """;

    interface Pages {
        void writeIn(Path source) throws IOException;
    }

    /** Returns the first page. */
    Path build(Pages pages, Path target) throws IOException {
        OwnFolder.claim(target, "Rename it, and run this again.");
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
            SafeFile.write(source.resolve("conf.py"), SHARED_SETTINGS + settings);
            String doctrees = scratch.folder().resolve("doctrees").toString();
            ProgramRun sphinx =
                    python.run("-m", "sphinx", "-q", "-E", "-d", doctrees, source.toString(), built.toString());
            if (!sphinx.succeeded()) {
                throw new LaunchException("The pages could not be built. Sphinx said:\n" + sphinx.lastLines());
            }
            out.print(sphinx.output().isEmpty() ? "" : sphinx.output() + "\n");
            new Published(target, out).renewFrom(built);
        }
        return target.resolve("index.html");
    }
}
