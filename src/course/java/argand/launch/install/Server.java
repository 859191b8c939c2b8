package argand.launch.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import argand.internal.files.SafeFile;
import argand.internal.files.Scratch;
import argand.internal.work.ChildProcess;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs JupyterLab with its log in a file, and prints only its address. */
public final class Server {
    public static final String HOW_TO_END = "Leave this open while you work. Press Ctrl-C here to end it.";

    private static final String RUNTIME = "JUPYTER_RUNTIME_DIR";

    private Server() {}

    /** Returns when the server has ended. */
    static int run(ProcessBuilder jupyter, String page, String pageConfig, Path log, PrintStream out)
            throws IOException {
        // Jupyter refuses to keep its connection files where it cannot make them private, as on many network homes.
        Scratch scratch = Scratch.make();
        Path runtime = Platform.path(jupyter.environment()
                .merge(RUNTIME, scratch.folder().toString(), (theirs, ours) -> theirs.isBlank() ? ours : theirs));
        // Another server may have another course, so this cannot go among the settings that they share.
        SafeFile.write(scratch.folder().resolve("labconfig/page_config.d/argand-course.json"), pageConfig);
        jupyter.environment()
                .merge(
                        "JUPYTER_CONFIG_PATH",
                        scratch.folder().toString(),
                        (theirs, ours) -> theirs + File.pathSeparator + ours);
        List<Path> earlier = serverFiles(runtime);
        ChildProcess server = ChildProcess.start(jupyter.redirectOutput(log.toFile()));
        server.process().getOutputStream().close();
        Thread cleanUp = ProgramRun.endWithThisJvm(server, scratch::close);
        Optional<String> address = Optional.empty();
        while (address.isEmpty() && server.isStillRunning()) {
            address = serverFiles(runtime).stream()
                    .filter(file -> !earlier.contains(file))
                    .flatMap(file -> addressIn(file, page).stream())
                    .findFirst();
        }
        address.ifPresent(url ->
                out.println("JupyterLab is running at\n  " + url + "\nIts log is in " + log + "\n" + HOW_TO_END));
        int status = ProgramRun.await(server, cleanUp);
        scratch.close();
        ProgramRun ended = new ProgramRun(status, new String(Files.readAllBytes(log), UTF_8));
        if (!ended.succeeded()) {
            throw new LaunchException("JupyterLab " + (address.isEmpty() ? "did not start" : "has stopped")
                    + ". It said:\n" + ended.lastLines() + "\nThe whole log is in " + log);
        }
        // An option such as --version starts no server, and its answer is in the log.
        out.print(address.isEmpty() ? ended.output() : "");
        return status;
    }

    private static List<Path> serverFiles(Path runtime) throws IOException {
        try (Stream<Path> files = Files.isDirectory(runtime) ? Files.list(runtime) : Stream.empty()) {
            return files.filter(file -> file.getFileName().toString().matches("jpserver-\\d+\\.json"))
                    .toList();
        }
    }

    private static Optional<String> addressIn(Path serverFile, String page) {
        try {
            JsonObject server = new Gson().fromJson(Files.readString(serverFile), JsonObject.class);
            String token = server.get("token").getAsString();
            return Optional.of(server.get("url").getAsString()
                    + page
                    + (token.isEmpty() ? "" : "?token=" + URLEncoder.encode(token, UTF_8)));
        } catch (IOException | RuntimeException halfWritten) {
            return Optional.empty();
        }
    }
}
