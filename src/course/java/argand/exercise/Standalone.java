package argand.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;

import argand.Gallery;
import argand.Picture;
import argand.internal.files.Earlier;
import argand.internal.files.SafeFile;
import argand.internal.files.Scratch;
import argand.internal.image.PngText;
import argand.internal.progress.Layout;
import argand.internal.progress.OwnProgram;
import argand.internal.work.ChildProcess;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
    private static final String LOG = "what-it-printed.log";
    private static final int WIDEST = 640;
    private static final String RUN_ALL = "Choose Run ▸ Run All Above Selected Cell, and run this cell again.";

    /** The picture that a run saved, and the names of all that it wrote. */
    private record Output(Picture picture, List<String> files) {}

    private Standalone() {}

    static String source() {
        try {
            return inKernel()
                    .source()
                    .orElseThrow(() -> new EarlyVerdict(Verdict.notStarted("You have not written a main yet.")));
        } catch (OwnProgram.OutOfDate e) {
            throw new EarlyVerdict(Verdict.wrong(String.valueOf(e.getMessage())));
        }
    }

    private static OwnProgram inKernel() {
        String words =
                "Only the Java (Argand) kernel can gather your cells into a file. Here, copy them into one yourself.";
        return OwnProgram.inKernel().orElseThrow(() -> new EarlyVerdict(Verdict.notStarted(words)));
    }

    /** It is right only if it saves the picture that the same {@code main} saves in the notebook. */
    static Verdict check(String source, String praise) {
        Output alone = inScratchFolder(folder -> run(source, folder));
        Optional<Picture> inNotebook =
                NotebookRun.pictureOf(inKernel(), alone.files, IMAGE, Duration.ofSeconds(SECONDS_ALLOWED));
        Picture shown = Figures.fitted(alone.picture, WIDEST)
                .caption(IMAGE + ", " + alone.picture.columns() + " × " + alone.picture.rows() + " pixels"
                        + (alone.picture.columns() > WIDEST ? ", shown smaller" : ""))
                .alt("The picture that your program saved");
        if (inNotebook.equals(Optional.of(alone.picture))) {
            return Verdict.right(praise).showing(shown);
        } else if (inNotebook.isEmpty()) {
            return Verdict.nearly(
                            "Your program saves this by itself, but here in the notebook the same main saves no picture. "
                                    + RUN_ALL)
                    .showing(shown);
        } else if (!inScratchFolder(folder -> run(source, folder)).picture.equals(alone.picture)) {
            return Verdict.right(praise + " It is different at each run, so it cannot be compared with the notebook's.")
                    .showing(shown);
        }
        return Verdict.nearly(
                        "Your program runs by itself, but its picture is not the one that it draws in the notebook. A file starts afresh,"
                                + " while a notebook's variables remember all that you have run. " + RUN_ALL
                                + " If they still differ, put the lines that set up your variables into a method, and call it at the start of main.")
                .showing(Gallery.of(
                        Figures.fitted(alone.picture, WIDEST / 2).caption("By itself"),
                        Figures.fitted(inNotebook.get(), WIDEST / 2).caption("In the notebook")));
    }

    private static Output run(String source, Path folder) throws IOException {
        compile(source, folder);
        Path log = folder.resolve(LOG);
        String launcher =
                Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> words = List.of(launcher, "-Djava.awt.headless=true", "-Xmx400m", "-cp", ".", OwnProgram.CLASS);
        ProcessBuilder command =
                new ProcessBuilder(words).directory(folder.toFile()).redirectOutput(log.toFile());
        try (ChildProcess java = ChildProcess.start(command)) {
            java.process().getOutputStream().close();
            for (int tenths = 0; java.isStillRunning(); tenths++) {
                if (tenths > 10 * SECONDS_ALLOWED || Files.size(log) > 20_000_000) {
                    throw failed(
                            "Your program ran or printed for so long that it was stopped. Does every loop end? Is a println left in one?",
                            log);
                }
            }
            return outputIn(folder, java.await(), log);
        }
    }

    /** An earlier file moves into {@code earlier}, unless a copy is there already. */
    static String save(String source, Path myWork) {
        var unused = inScratchFolder(folder -> compile(source, folder));
        Path file = myWork.resolve(SOURCE);
        byte[] text = source.getBytes(UTF_8);
        try {
            String kept = "";
            if (Files.isRegularFile(file) && !Arrays.equals(Files.readAllBytes(file), text)) {
                kept = " The file that was there is kept as " + Earlier.keep(file, ".txt") + ".";
            }
            Files.createDirectories(myWork);
            SafeFile.write(file, source);
            return "Saved " + file + ", of " + source.lines().count() + " lines. Its folder is "
                    + myWork.toAbsolutePath() + "\n" + kept.strip();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot save " + file + ": " + SafeFile.reason(e), e);
        }
    }

    private static Path compile(String source, Path folder) throws IOException {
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
                Stream<String> line = source.lines()
                        .skip(Math.max(0, error.getLineNumber() - 1))
                        .limit(1);
                String message = error.getMessage(Locale.ROOT);
                throw new EarlyVerdict(Verdict.wrong(
                                "Your program does not compile by itself, where it has only Java's own classes and what you declared. Java stops at this line:")
                        .withNote(Layout.verbatim(Stream.concat(line.map(String::strip), message.lines()))));
            }
        }
        return file;
    }

    private static Output outputIn(Path folder, int status, Path log) throws IOException {
        if (status != 0) {
            throw failed(
                    "Your program compiles, but stops with an error when it is run by itself, with no screen.", log);
        }
        List<String> written;
        try (Stream<Path> files = Files.list(folder)) {
            written = files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name ->
                            !name.endsWith(".class") && !List.of(SOURCE, LOG).contains(name))
                    .toList();
        }
        if (!written.contains(IMAGE)) {
            String why = written.isEmpty()
                    ? " Does main reach ImageIO.write, with \"png\" as the format?"
                    : " It wrote " + String.join(" and ", written) + ".";
            throw failed("Your program ran, but left no " + IMAGE + " in its folder." + why, log);
        } else if (!PngText.isPng(folder.resolve(IMAGE))) {
            throw EarlyVerdict.nearly("Your " + IMAGE + " is not a PNG inside. Give ImageIO.write the format \"png\".");
        }
        Picture picture = Picture.read(folder.resolve(IMAGE));
        if (picture.equals(Picture.ofPixels(picture.columns(), picture.rows(), (x, y) -> picture.rgb(0, 0)))) {
            throw EarlyVerdict.nearly(
                    "Your program saves a picture that is all one colour. Look at the centre, the width and the limit that main uses.",
                    picture.caption("Yours"));
        }
        return new Output(picture, written);
    }

    private static EarlyVerdict failed(String words, Path log) throws IOException {
        try (InputStream output = Files.newInputStream(log)) {
            String start = Layout.verbatim(
                    new String(output.readNBytes(2000), UTF_8).lines().limit(LINES_OF_OUTPUT));
            return new EarlyVerdict(Verdict.wrong(words + (start.isEmpty() ? "" : " It printed:"))
                    .withNote(start));
        }
    }

    private interface Work<T> {
        T in(Path folder) throws IOException;
    }

    private static <T> T inScratchFolder(Work<T> work) {
        try (Scratch scratch = Scratch.make()) {
            return work.in(scratch.folder());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot try your program in a temporary folder: " + SafeFile.reason(e), e);
        }
    }
}
