package argand.launch.install;

import argand.internal.files.Ffmpeg;
import argand.internal.progress.FolderInUse;
import argand.internal.progress.ShippedLessons;
import argand.internal.text.Html;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** A private JupyterLab on a folder of lessons. It neither reads nor changes the user's own Jupyter. */
public final class Lab {
    /** Jupyter's variables, and the folder of the home that each names. */
    private static final Map<String, String> STATE =
            Map.of("JUPYTER_CONFIG_DIR", "config", "JUPYTER_DATA_DIR", "data", "IPYTHONDIR", "ipython");

    private final Platform platform;
    private final Arguments arguments;
    private final PrintStream out;
    private final JupyterHome home;
    private final Lessons lessons;
    private final PythonEnvironment python;
    private final Optional<Bundle> bundle = Bundle.besideThisJar();

    public Lab(Platform platform, Arguments arguments, PrintStream out) throws IOException {
        this.platform = platform;
        this.arguments = arguments;
        this.out = out;
        this.home = JupyterHome.of(platform);
        this.lessons = Lessons.of(arguments);
        this.python = home.lab();
    }

    public void setUp() throws IOException {
        python.requireOwn();
        Files.createDirectories(arguments.folder());
        FileChannel lock = home.lock(out);
        try (lock) {
            for (String name : STATE.values()) {
                home.state(name);
            }
            // Nothing is written into a bundle.
            Kernelspec kernel = new Kernelspec(platform, arguments);
            if (bundle.isPresent()) {
                kernel.install(home.state("data"), Optional.of(home.state("config")), out);
            } else {
                python.ensure(out);
                kernel.install(Kernelspec.dataFolderUnder(python.folder()), Optional.empty(), out);
            }
            handOut();
        }
        out.println("The lessons are ready in " + lessons.folder());
    }

    /** A pupil whose course cannot be reached today can still go on with what they have. */
    private void handOut() throws IOException {
        try {
            lessons.handOut(arguments, out);
        } catch (LaunchException e) {
            if (!arguments.command().equals("lab")
                    || !Files.exists(lessons.folder().resolve(ShippedLessons.OF_A_FOLDER))) {
                throw e;
            }
            out.println(e.getMessage() + " Your lessons are as you left them, and you can work in them.");
        }
    }

    public int open() throws IOException {
        FolderInUse.hold(lessons.folder());
        String pageConfig = lessons.holdsOriginals() ? "{}" : CourseOutline.pageConfigOf(lessons.folder(), "");
        String page = "lab/tree/" + Html.address(lessons.opening());
        return Server.run(jupyterLab(page), page, pageConfig, home.newLog("jupyterlab"), out);
    }

    ProcessBuilder jupyterLab(String page) throws IOException {
        List<String> words = new ArrayList<>(
                List.of(bundle.map(Bundle::python).orElse(python.python()).toString(), "-m", "jupyterlab"));
        // JupyterLab refuses an option that is given twice, so ours yield to the user's.
        Stream.of(
                        "-y",
                        "--allow-root",
                        "--LabApp.default_url=/" + page,
                        "--MappingKernelManager.default_kernel_name=argand",
                        // A browser in a sandbox cannot open a redirect file in a hidden folder.
                        "--ServerApp.use_redirect_file=False",
                        // Looking for language servers runs npm, which writes in the user's home.
                        "--LanguageServerManager.autodetect=False",
                        // These exports need LaTeX, Playwright or Qt, which set-up does not install. Hand In gives a
                        // PDF.
                        "--PDFExporter.enabled=False",
                        "--WebPDFExporter.enabled=False",
                        "--QtPDFExporter.enabled=False",
                        "--QtPNGExporter.enabled=False")
                .filter(ours -> arguments.forJupyter().stream()
                        .noneMatch(theirs -> name(theirs).equals(name(ours))))
                .forEach(words::add);
        words.addAll(arguments.forJupyter());

        ProcessBuilder builder =
                new ProcessBuilder(words).directory(lessons.folder().toFile());
        Map<String, String> variables = builder.environment();
        variables
                .keySet()
                .removeIf(name -> name.matches("JUPYTER(LAB)?_(?!RUNTIME_).*(DIR|PATH)|PYTHON(PATH|HOME)|[IJ]JAVA_.*"));
        STATE.forEach((variable, name) ->
                variables.put(variable, home.root().resolve(name).toString()));
        // The tabs that were open belong to this folder, and not to every folder.
        variables.put(
                "JUPYTERLAB_WORKSPACES_DIR",
                lessons.folder().resolve(".argand/config/lab/workspaces").toString());
        variables.put("JUPYTER_PREFER_ENV_PATH", "1");
        variables.put("PYTHONNOUSERSITE", "1");
        variables.put("PYTHONUTF8", "1");
        // So that "java" works in JupyterLab's terminal, for lesson 9. Windows may spell this variable "Path".
        String path = variables.keySet().stream()
                .filter(name -> name.equals("PATH")
                        || (platform.kind() == Platform.Kind.WINDOWS && name.equalsIgnoreCase("PATH")))
                .findFirst()
                .orElse("PATH");
        BinaryOperator<String> inFront =
                (rest, first) -> rest.isEmpty() ? first : first + platform.pathSeparator() + rest;
        bundle.flatMap(Bundle::libraries).ifPresent(folder -> variables.merge(path, folder.toString(), inFront));
        variables.merge(path, platform.javaHome().resolve("bin").toString(), inFront);
        if (bundle.isPresent()) {
            // Python would otherwise compile every module at every start, if the bundle is read-only.
            variables.put("PYTHONPYCACHEPREFIX", home.state("compiled").toString());
            try {
                // The kernel runs from its own copy of the jar, far from the encoder.
                variables.put("ARGAND_FFMPEG", Ffmpeg.find().toString());
            } catch (IOException removed) {
                out.println(
                        "The video encoder is missing from this bundle, so films cannot be saved as MP4. Unpack it again.");
            }
        }
        return builder;
    }

    private static String name(String option) {
        return option.split("=", 2)[0];
    }
}
