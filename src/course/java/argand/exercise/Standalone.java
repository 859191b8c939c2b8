package argand.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;

import argand.Picture;
import argand.internal.files.SafeFile;
import argand.internal.image.PngText;
import argand.internal.progress.Layout;
import argand.internal.progress.OwnProgram;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** The learner's program as a file. It is tried in a folder and a Java of its own, with no screen and nothing of Argand's. */
final class Standalone {
    private static final String SOURCE = OwnProgram.CLASS + ".java";
    private static final String IMAGE = "mandelbrot.png";
    private static final int SECONDS_ALLOWED = 60;
    private static final int LINES_OF_OUTPUT = 8;

    private Standalone() {}

    static String source() throws Fault {
        return OwnProgram.source()
                .orElseThrow(() -> new Fault(
                        Verdict.Kind.NOT_STARTED,
                        "Only the Java (Argand) kernel can gather your cells into a file. Here, copy them into one yourself.",
                        Optional.empty()))
                .get()
                .orElseThrow(() ->
                        new Fault(Verdict.Kind.NOT_STARTED, "You have not written a main yet.", Optional.empty()));
    }

    /** Returns the picture that it saves. */
    static Picture run(String source) throws Fault {
        return inScratchFolder(folder -> {
            compile(source, folder);
            Path log = folder.resolve("output.txt");
            Process java = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Djava.awt.headless=true",
                            "-Xmx400m",
                            "-cp",
                            ".",
                            OwnProgram.CLASS)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            java.getOutputStream().close();
            waitFor(java, log);
            return pictureIn(folder, java.exitValue(), log);
        });
    }

    /** An earlier file moves into {@code earlier}, unless a copy is there already. */
    static String save(String source, Path myWork) throws Fault {
        var unused = inScratchFolder(folder -> compile(source, folder));
        Path file = myWork.resolve(SOURCE);
        byte[] text = source.getBytes(UTF_8);
        try {
            String kept = "";
            if (Files.isRegularFile(file) && !Arrays.equals(Files.readAllBytes(file), text)) {
                kept = " The file that was there is kept as " + keep(file, myWork.resolve("earlier")) + ".";
            }
            Files.createDirectories(myWork);
            SafeFile.write(file, source);
            return "Saved " + file + ", of " + source.lines().count() + " lines. Its folder is "
                    + myWork.toAbsolutePath() + "\n" + kept.strip();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot save " + file + ": " + SafeFile.reason(e), e);
        }
    }

    private static Path keep(Path file, Path folder) throws IOException {
        Files.createDirectories(folder);
        for (int number = 1; ; number++) {
            Path copy = folder.resolve(OwnProgram.CLASS + "-" + number + ".txt");
            if (!Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) {
                return Files.copy(file, copy);
            } else if (Files.isRegularFile(copy) && Files.mismatch(file, copy) < 0) {
                return copy;
            }
        }
    }

    private static Path compile(String source, Path folder) throws IOException, Fault {
        Path file = Files.writeString(folder.resolve(SOURCE), source);
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
            List<String> options = List.of("-proc:none", "-nowarn", "-cp", folder.toString());
            compiler.getTask(null, files, found, options, null, files.getJavaFileObjects(file))
                    .call();
        }
        for (Diagnostic<?> error : found.getDiagnostics()) {
            if (error.getKind() == Diagnostic.Kind.ERROR) {
                String line = source.lines()
                        .skip(Math.max(0, error.getLineNumber() - 1))
                        .findFirst()
                        .orElse("");
                throw new Fault(
                        Verdict.Kind.WRONG,
                        Layout.paragraphs(
                                "Your program does not compile by itself. Outside the notebook it has only Java's own classes and what you declared."
                                        + " Java stops at this line:",
                                Layout.verbatim(Stream.concat(
                                        Stream.of(line.strip()),
                                        error.getMessage(Locale.ROOT).lines()))),
                        Optional.empty());
            }
        }
        return file;
    }

    private static void waitFor(Process java, Path log) throws IOException, Fault {
        try {
            for (int tenths = 0; !java.waitFor(100, TimeUnit.MILLISECONDS); tenths++) {
                if (tenths > 10 * SECONDS_ALLOWED || Files.size(log) > 20_000_000) {
                    throw failed(
                            "Your program ran or printed for so long that it was stopped. Does every loop end? Is a println left in one?",
                            log);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("stopped");
        } finally {
            java.destroyForcibly().onExit().join();
        }
    }

    private static Picture pictureIn(Path folder, int status, Path log) throws IOException, Fault {
        if (status != 0) {
            throw failed(
                    "Your program compiles, but stops with an error when it is run by itself, with no screen.", log);
        }
        List<String> written;
        try (Stream<Path> files = Files.list(folder)) {
            written = files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> !name.matches(".*\\.(class|java)|output\\.txt"))
                    .toList();
        }
        if (!written.contains(IMAGE)) {
            throw failed(
                    "Your program ran, but left no " + IMAGE + " in its folder."
                            + (written.isEmpty()
                                    ? " Does main reach ImageIO.write, with \"png\" as the format?"
                                    : " It wrote " + String.join(" and ", written) + "."),
                    log);
        } else if (!PngText.isPng(folder.resolve(IMAGE))) {
            throw Fault.named("Your " + IMAGE + " is not a PNG inside. Give ImageIO.write the format \"png\".");
        }
        Picture picture = Picture.read(folder.resolve(IMAGE));
        if (picture.equals(Picture.ofPixels(picture.columns(), picture.rows(), (x, y) -> picture.rgb(0, 0)))) {
            throw new Fault(
                    Verdict.Kind.NEARLY,
                    "Your program saves a picture that is all one colour. Look at the centre, the span and the limit that main uses.",
                    Optional.of(picture.caption("Yours")));
        }
        return picture;
    }

    private static Fault failed(String words, Path log) throws IOException {
        try (InputStream output = Files.newInputStream(log)) {
            String start = Layout.verbatim(
                    new String(output.readNBytes(2000), UTF_8).lines().limit(LINES_OF_OUTPUT));
            return new Fault(
                    Verdict.Kind.WRONG,
                    Layout.paragraphs(words + (start.isEmpty() ? "" : " It printed:"), start),
                    Optional.empty());
        }
    }

    private interface Work<T> {
        T in(Path folder) throws IOException, Fault;
    }

    private static <T> T inScratchFolder(Work<T> work) throws Fault {
        try {
            Path folder = Files.createTempDirectory("argand-program");
            try {
                return work.in(folder);
            } finally {
                try (Stream<Path> all = Files.walk(folder)) {
                    all.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot try your program in a temporary folder: " + SafeFile.reason(e), e);
        }
    }
}
