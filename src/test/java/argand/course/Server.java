package argand.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A server on loopback that a test has started, ended with all its children. */
public record Server(Process process, String address, Path log) implements AutoCloseable {
    public static final String TOKEN = "argand-test-token";

    /** JupyterLab by the real lab command, on the Python that the build has set up. */
    public static Server lab(Path folder, String... options) throws IOException, InterruptedException {
        int port = Course.freePort();
        List<String> command =
                new ArrayList<>(List.of(Course.JAVA, "-jar", Course.JAR.toString(), "lab", folder.toString(), "--"));
        command.addAll(
                List.of("--no-browser", "--ip=127.0.0.1", "--port=" + port, "--IdentityProvider.token=" + TOKEN));
        command.addAll(List.of("--expose-app-in-browser", "--LabApp.user_settings_dir=" + folder.resolve(".settings")));
        command.add("--LabApp.workspaces_dir=" + folder.resolve(".workspaces"));
        command.addAll(List.of(options));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("ARGAND_HOME", String.valueOf(Course.ENVIRONMENT.getParent()));
        return start(builder, port, folder.resolve("server.log"), "is running at");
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
