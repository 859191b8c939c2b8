package argand.launch.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import argand.internal.work.ChildProcess;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** A finished run of another program. No shell is involved, so spaces and quotes in a path are just text. */
public record ProgramRun(int status, String output) {
    private static final int NOT_STARTED = 127;

    public static ProgramRun run(ProcessBuilder builder) {
        try {
            ChildProcess program = ChildProcess.start(builder);
            program.process().getOutputStream().close();
            Thread cleanUp = endWithThisJvm(program, () -> {});
            String output = new String(program.process().getInputStream().readAllBytes(), UTF_8);
            return new ProgramRun(await(program, cleanUp), output.strip());
        } catch (IOException e) {
            return new ProgramRun(NOT_STARTED, String.valueOf(e.getMessage()));
        }
    }

    public boolean succeeded() {
        return status == 0;
    }

    public String lastLines() {
        List<String> lines = output.lines().toList();
        return String.join("\n", lines.subList(Math.max(0, lines.size() - 8), lines.size()))
                .indent(2)
                .stripTrailing();
    }

    static int await(ChildProcess program, Thread cleanUp) {
        int status = program.await();
        try {
            Runtime.getRuntime().removeShutdownHook(cleanUp);
        } catch (IllegalStateException alreadyShuttingDown) {
            // Ctrl-C ended the program, so its failure is no news; the JVM halts once the hook is done.
            new CompletableFuture<>().join();
        }
        return status;
    }

    static Thread endWithThisJvm(ChildProcess program, Runnable afterwards) {
        Thread hook = new Thread(() -> {
            program.askToEnd();
            afterwards.run();
        });
        Runtime.getRuntime().addShutdownHook(hook);
        return hook;
    }
}
