package argand.course;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Where the integration tests find the lessons, the jar and the private Python that the build has set up. */
public final class Course {
    public static final Path NOTEBOOKS = Path.of("notebooks").toAbsolutePath();
    public static final Path FOR_TEACHERS = NOTEBOOKS.resolve("for-teachers");
    public static final Path PROJECT = NOTEBOOKS.resolve("your-project.ipynb");
    public static final Path JAR = Path.of("target", "argand-all.jar").toAbsolutePath();
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    public static final Path ENVIRONMENT = Path.of(".argand", "home", "python").toAbsolutePath();
    public static final String PYTHON = ENVIRONMENT
            .resolve(File.separatorChar == '/' ? "bin/python" : "Scripts/python.exe")
            .toString();

    private Course() {}

    public static List<Path> lessons() throws IOException {
        try (Stream<Path> files = Files.list(NOTEBOOKS)) {
            return files.filter(file -> file.getFileName().toString().matches("\\d\\d-.*\\.ipynb"))
                    .sorted()
                    .toList();
        }
    }

    /** The lessons, the project and the teachers' notebooks. */
    static List<Path> notebooks() throws IOException {
        List<Path> all = new ArrayList<>(lessons());
        all.addAll(
                List.of(PROJECT, FOR_TEACHERS.resolve("own-exercises.ipynb"), FOR_TEACHERS.resolve("projects.ipynb")));
        return all;
    }

    /** The numbers and titles of a lesson's exercises, such as "2.5 Unpack (stretch)". */
    public static List<String> exercisesOf(int lesson) throws IOException {
        return ExerciseNumbers.headingsOf(Notebook.read(lessons().get(lesson))).stream()
                .map(cell ->
                        Notebook.source(cell).lines().findFirst().orElseThrow().replace("### ", ""))
                .toList();
    }

    /** The same for the one exercise of a lesson whose title has these words. */
    public static String exercise(int lesson, String words) throws IOException {
        return exercisesOf(lesson).stream()
                .filter(title -> title.contains(words))
                .findFirst()
                .orElseThrow();
    }

    /** Installs a kernelspec of its own under a folder, and returns the value for JUPYTER_PATH. */
    public static Path installKernel(Path prefix, String... options) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(JAVA, "-jar", JAR.toString(), "install", "--prefix", prefix.toString()));
        command.addAll(List.of(options));
        Run.of(new ProcessBuilder(command)).orFail();
        return prefix.resolve("share/jupyter");
    }

    /**
     * The same, for tests that render little. Java's optimising compiler takes a third of their time and repays none of it, so it is
     * left off unless the slow tests run too.
     */
    public static Path installLightKernel(Path prefix, String... options) throws IOException {
        Path data = installKernel(prefix, options);
        Path spec = data.resolve("kernels/argand/kernel.json");
        if (!Boolean.getBoolean("slow")) {
            String heap = "\"-Xms48m\"";
            Files.writeString(
                    spec,
                    Files.readString(spec)
                            .replace(heap, heap + ", \"-XX:TieredStopAtLevel=1\", \"-Dargand.lanes=scalar\""));
        }
        return data;
    }

    /** The Jupyter data folder of an argand kernel on JJava. It is kept between runs, to save fetching JJava. */
    public static synchronized Path jjavaKernel() throws IOException {
        return installKernel(Path.of(".argand", "jjava").toAbsolutePath(), "--kernel", "jjava", "--heap", "400m");
    }

    /** A Python module of the private environment, kept away from the user's own Jupyter. */
    public static ProcessBuilder python(Path folder, String... moduleAndArguments) {
        List<String> command = new ArrayList<>(List.of(PYTHON, "-m"));
        command.addAll(List.of(moduleAndArguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        for (String name : List.of("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "IPYTHONDIR")) {
            builder.environment().put(name, folder.resolve(".jupyter").toString());
        }
        builder.environment().remove("JUPYTER_PATH");
        // A kernel finds the video encoder there.
        builder.environment().put("ARGAND_HOME", String.valueOf(ENVIRONMENT.getParent()));
        builder.environment().put("PYTHONUTF8", "1");
        return builder;
    }

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
