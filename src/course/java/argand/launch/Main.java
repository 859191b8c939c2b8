package argand.launch;

import argand.launch.install.Bundle;
import argand.launch.install.Platform;
import java.util.List;

/** The command line. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        if (Boolean.getBoolean("argand.endWithParent")) {
            // A plain kill ends Maven, but not the programs that it started.
            ProcessHandle.current().parent().ifPresent(maven -> {
                var unused = maven.onExit().thenRun(() -> System.exit(0));
            });
        }
        if (args.length == 0 && StartWindow.isNeeded()) {
            StartWindow.run(Platform.current());
        } else {
            List<String> words =
                    args.length == 0 && Bundle.besideThisJar().isPresent() ? List.of("lab") : List.of(args);
            System.exit(Commands.run(words, Platform.current(), System.out, System.err));
        }
    }
}
