package argand.bench;

import argand.course.Course;
import argand.course.Kernel;
import argand.course.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Today's jar or a release's, to be run in a new Java. Each is held to four lanes, as most laptops have. */
record Build(String name, Path jar, List<String> kernelCommand, Path folder) {
    private static final List<String> FOUR_LANES = List.of("-XX:+IgnoreUnrecognizedVMOptions", "-XX:UseAVX=2");

    static Build today(Path parent) throws IOException {
        return of("today", Course.JAR, parent.resolve("today"));
    }

    /** It is built from the repository's history, and kept in {@code target}. */
    static Build release(String commit, Path parent) throws IOException {
        Path checkout = Path.of("target", "releases", commit).toAbsolutePath();
        Path jar = checkout.resolve("target/argand-all.jar");
        if (!Files.exists(jar)) {
            Run.of("git", "clone", "--no-checkout", ".", checkout.toString()).orFail();
            Run.of("git", "-C", checkout.toString(), "checkout", commit).orFail();
            Run.of(new ProcessBuilder("mvn", "-Dquick", "package").directory(checkout.toFile()))
                    .orFail();
        }
        return of(commit, jar, parent.resolve(commit));
    }

    private static Build of(String name, Path jar, Path folder) throws IOException {
        Run.of(Course.JAVA, "-jar", jar.toString(), "install", "--prefix", folder.toString())
                .orFail();
        List<String> command = Kernel.commandOf(folder.resolve("share/jupyter"));
        command.addAll(1, FOUR_LANES);
        return new Build(name, jar, command, folder);
    }

    /** The last line that a compiled program prints. */
    String run(Path classes, String mainClass, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(Course.JAVA, "--add-modules=jdk.incubator.vector"));
        command.addAll(FOUR_LANES);
        command.addAll(List.of("-cp", jar + File.pathSeparator + classes, mainClass));
        command.addAll(arguments);
        return Run.of(new ProcessBuilder(command)).orFail().lines().reduce("", (first, second) -> second);
    }

    /** A new kernel that has run a lesson's imports, and then waited five seconds while the learner reads. */
    Kernel kernelInALesson() throws IOException, InterruptedException {
        Kernel kernel = new Kernel(kernelCommand, folder);
        kernel.eval("import argand.*;");
        Thread.sleep(5000);
        return kernel;
    }
}
