package argand.internal.work;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Another program, with its errors among its output. Closing this ends it. */
public record ChildProcess(Process process) implements AutoCloseable {
    public static ChildProcess start(ProcessBuilder builder) throws IOException {
        return new ChildProcess(builder.redirectErrorStream(true).start());
    }

    /** Waits a tenth of a second for it to end. It throws if the stop button is pressed. */
    public boolean isStillRunning() {
        try {
            return !process.waitFor(100, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            throw Workers.interrupted();
        }
    }

    /** Waits for it to end, and returns its exit status. */
    public int await() {
        while (isStillRunning()) {
            Workers.checkStop();
        }
        return process.exitValue();
    }

    /** Gives it some seconds to tidy up, and then ends all that it has started too. */
    public void askToEnd() {
        List<ProcessHandle> family = process.descendants().toList();
        process.destroy();
        process.onExit().completeOnTimeout(process, 8, TimeUnit.SECONDS).join();
        close();
        family.forEach(ProcessHandle::destroyForcibly);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
