package argand.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A server on loopback that a test has started, ended with all its children. */
public record Server(Process process, String address, Path log) implements AutoCloseable {
    public static final String TOKEN = "argand-test-token";

    /** JupyterLab by the real lab command, on the Python that the build has set up. */
    public static Server lab(Path folder) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(Course.JAVA, "-jar", Course.JAR.toString(), "lab", folder.toString(), "--");
        builder.environment().put("ARGAND_HOME", String.valueOf(Course.ENVIRONMENT.getParent()));
        if (!Boolean.getBoolean("slow")) {
            // As in Course.installLightKernel. The kernel inherits it.
            builder.environment().put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1 -Dargand.lanes=scalar");
        }
        return jupyter(builder, folder);
    }

    /** A JupyterLab that is not the lab command's, with the argand kernel from a Jupyter data folder. */
    public static Server withKernel(Path folder, Path jupyterData) throws IOException, InterruptedException {
        ProcessBuilder builder = Course.python(folder, "jupyterlab", "--allow-root");
        builder.environment().put("JUPYTER_PATH", jupyterData.toString());
        return jupyter(builder, folder);
    }

    /** The README's command, in a checkout. */
    public static Server byMaven(Path checkout, Path log, String... options) throws IOException, InterruptedException {
        int port = Course.freePort();
        ProcessBuilder builder = new ProcessBuilder("mvn", "-Plab").directory(checkout.toFile());
        builder.command().addAll(List.of(options));
        builder.command().add("-Dlab.options=" + String.join(" ", optionsFor(port, log.resolveSibling("jupyter"))));
        builder.environment().put("ARGAND_HOME", String.valueOf(log.resolveSibling("home")));
        return start(builder, port, log, "is running at");
    }

    private static Server jupyter(ProcessBuilder builder, Path folder) throws IOException, InterruptedException {
        int port = Course.freePort();
        builder.command().addAll(optionsFor(port, folder));
        return start(builder, port, folder.resolve("server.log"), "is running at");
    }

    private static List<String> optionsFor(int port, Path folder) {
        return List.of(
                "--no-browser",
                "--ip=127.0.0.1",
                "--port=" + port,
                "--IdentityProvider.token=" + TOKEN,
                "--expose-app-in-browser",
                "--LabApp.user_settings_dir=" + folder.resolve(".settings"),
                "--LabApp.workspaces_dir=" + folder.resolve(".workspaces"));
    }

    public static Server start(ProcessBuilder builder, int port, Path log, String readyText)
            throws IOException, InterruptedException {
        Process process =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        while (!Files.readString(log).contains(readyText)) {
            assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
            Thread.sleep(100);
        }
        return new Server(process, "http://127.0.0.1:" + port, log);
    }

    @Override
    public void close() {
        List<ProcessHandle> family = process.descendants().toList();
        process.destroy();
        process.onExit().completeOnTimeout(process, 20, TimeUnit.SECONDS).join().destroyForcibly();
        family.forEach(ProcessHandle::destroyForcibly);
    }
}
