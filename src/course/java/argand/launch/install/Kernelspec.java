package argand.launch.install;

import argand.internal.files.Resources;
import argand.internal.files.SafeFile;
import argand.internal.notebook.NotebookJson;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Installs the kernelspec {@code argand}, with its own copy of the jar so that it outlives the build folder. */
public record Kernelspec(Platform platform, Arguments arguments) {
    static final String JAR = "argand-all.jar";

    /** The tutor reads the arguments of the compiler's diagnostics, which the public API leaves out. */
    private static final List<String> IJAVA_OPTIONS = List.of(
            "--add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED",
            "--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED");

    /** For learners' tests. They go on the class path as jars of their own, since their licence does not mix with ours. */
    private static final List<String> JUNIT = List.of(
            "junit/junit-jupiter-api.jar",
            "junit/junit-platform-commons.jar",
            "junit/opentest4j.jar",
            "junit/apiguardian-api.jar");

    public static Path dataFolderUnder(Path prefix) {
        return prefix.resolve("share").resolve("jupyter");
    }

    static Path folderIn(Path jupyterData) {
        return jupyterData.resolve("kernels").resolve("argand");
    }

    /** The command {@code install}. */
    public void addToOwnJupyter(PrintStream out) throws IOException {
        Optional<Path> inEnvironment = arguments.pathOption("--prefix").map(Kernelspec::dataFolderUnder);
        Path data = inEnvironment.orElseGet(platform::userJupyterData);
        install(data, inEnvironment.isPresent() ? Optional.empty() : Optional.of(platform.userJupyterConfig()), out);
        out.println("Installed the kernel \"argand\" in " + folderIn(data));
    }

    /** Our defaults for JupyterLab go with its configuration if that is named, and otherwise with its data. The user's own settings win over them. */
    void install(Path jupyterData, Optional<Path> jupyterConfig, PrintStream out) throws IOException {
        Path folder = folderIn(jupyterData);
        OwnFolder.claim(folder, "Remove or rename that kernel, and run this again.");
        Jdk.copyOwnJar(folder.resolve(JAR));
        JUNIT.forEach(jar -> SafeFile.write(folder.resolve(jar), stream -> stream.write(Resources.bytes(jar))));
        if (isJJava()) {
            JJavaJar.provide(platform, folder, out);
        }
        SafeFile.write(
                folder.resolve("logo-64x64.png"), stream -> stream.write(Resources.bytes("launch/logo-64x64.png")));
        SafeFile.write(folder.resolve("kernel.json"), json(folder));
        for (LabExtension extension : LabExtension.ALL) {
            extension.installUnder(jupyterData);
        }
        Path settings = jupyterConfig
                .map(config -> config.resolve("labconfig/default_setting_overrides.d"))
                .orElse(jupyterData.resolve("lab/settings/overrides.d"));
        SafeFile.write(settings.resolve("argand.json"), Resources.text("launch/overrides.json"));
    }

    String json(Path folder) {
        Map<String, String> environment = new TreeMap<>();
        if (Jdk.hasVectors()) {
            // Lesson 12's cells use the Vector API themselves.
            environment.put((isJJava() ? "JJAVA" : "IJAVA") + "_COMPILER_OPTS", "--add-modules jdk.incubator.vector");
        }
        if (!platform.canStartJavaFrom(folder)) {
            // The command line cannot name this folder, but Java reads its environment in Unicode.
            environment.put("IJAVA_CLASSPATH", junitIn(folder.toString().replace('\\', '/')));
        }
        Map<String, Object> spec = new LinkedHashMap<>();
        spec.put("argv", command(folder));
        spec.put("display_name", "Java (Argand)");
        spec.put("language", "java");
        spec.put("interrupt_mode", "message");
        spec.put("env", environment);
        return NotebookJson.GSON.toJson(spec) + "\n";
    }

    private List<String> command(Path folder) {
        List<String> words = new ArrayList<>(List.of(platform.java().toString()));
        if (Jdk.hasVectors()) {
            words.add("--add-modules=jdk.incubator.vector");
        }
        // The serial collector has the smallest footprint, which counts when a class shares one server.
        words.addAll(List.of("-XX:+UseSerialGC", "-Xms48m"));
        words.add(arguments.option("--heap").map(size -> "-Xmx" + size).orElse("-XX:MaxRAMPercentage=50"));
        arguments.option("--threads").ifPresent(threads -> words.add("-Dargand.threads=" + threads));
        // Otherwise an exception in hot code comes with no message and no lines.
        words.add("-XX:-OmitStackTraceInFastThrow");
        // Lessons print numbers and symbols, and must read the same in every country.
        words.addAll(List.of(
                "-Dfile.encoding=UTF-8",
                "-Dstdin.encoding=UTF-8",
                "-Duser.language=en",
                "-Duser.country=GB",
                "-Djava.awt.headless=true"));
        // A cell's assert must be able to fail. JShell puts every cell's classes in this package.
        words.add("-ea:REPL...");
        if (Runtime.version().feature() >= 26) {
            // IJava and JJava have Gson fill the final fields of their messages.
            words.add("--enable-final-field-mutation=ALL-UNNAMED");
        }
        words.add("--add-opens=jdk.jshell/jdk.jshell=ALL-UNNAMED");
        String jar = jarFor(folder);
        String classPath =
                platform.canStartJavaFrom(folder) ? jar + platform.pathSeparator() + junitIn("{resource_dir}") : jar;
        if (isJJava()) {
            String jjava = "{resource_dir}/" + JJavaJar.NAME + platform.pathSeparator();
            words.addAll(List.of("-cp", jjava + classPath, "org.dflib.jjava.distro.JJava"));
        } else {
            words.addAll(IJAVA_OPTIONS);
            // Java cuts an agent's path at the first "=". Without the agent, editing a class resets its variables.
            if (!jar.replace("{resource_dir}", folder.toString()).contains("=")) {
                words.add("-javaagent:" + jar);
            }
            words.addAll(List.of("-cp", classPath, "argand.jupyter.IJavaKernel"));
        }
        words.add("{connection_file}");
        return words;
    }

    /** If Java cannot start from the kernel's own copy of the jar, the one that is running must serve. */
    private String jarFor(Path folder) {
        if (platform.canStartJavaFrom(folder)) {
            return "{resource_dir}/" + JAR;
        } else if (!isJJava() && platform.canStartJavaFrom(Jdk.ownJar())) {
            return Jdk.ownJar().toString();
        }
        throw new LaunchException(
                "Java cannot start from " + folder + ", since this system's code page lacks some of its letters. "
                        + (isJJava() ? "Leave out --kernel jjava" : "Move " + JAR + " into C:\\Users\\Public")
                        + ", and start again.");
    }

    private String junitIn(String folder) {
        return JUNIT.stream().map(jar -> folder + "/" + jar).collect(Collectors.joining(platform.pathSeparator()));
    }

    private boolean isJJava() {
        return arguments.option("--kernel").equals(Optional.of("jjava"));
    }
}
