package argand.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;

/** A finished program, with its standard output and error together. */
public record Run(int status, String output) {
    public static Run of(String... command) throws IOException {
        return of(new ProcessBuilder(command));
    }

    public static Run of(ProcessBuilder builder) throws IOException {
        Process process = builder.redirectErrorStream(true).start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.onExit().join().exitValue(), output);
    }

    public String orFail() {
        assertThat(status).as(output).isZero();
        return output;
    }
}
