package argand.launch.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import argand.Location;
import argand.course.Course;
import argand.course.LabPage;
import argand.course.Learner;
import argand.course.Run;
import argand.course.Server;
import argand.course.Slow;
import argand.course.WebBrowser;
import argand.launch.install.Bundles.Target;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Each bundle, built, unpacked and worked in a browser. The Windows one runs under Wine, which is not Windows. */
@Slow
@Timeout(900)
@EnabledOnOs(OS.LINUX)
class BundleIT {
    private static final String PROGRAM = """
            public class Dot { public static void main(String[] args) throws Exception {
                javax.imageio.ImageIO.write(new java.awt.image.BufferedImage(3, 3, 1), "png", new java.io.File("dot.png")); } }""";

    private static void requirePrograms(String... names) throws IOException {
        for (String name : names) {
            boolean isThere = Run.of("sh", "-c", "command -v \"$0\"", name).status() == 0;
            // .ci/run installs the others, but Debian has no micromamba.
            assertThat(isThere || name.equals("micromamba") || !Boolean.getBoolean("argand.requireBrowser"))
                    .as("install " + name)
                    .isTrue();
            assumeTrue(isThere, "BUNDLE TEST SKIPPED: install " + name);
        }
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            Thread.sleep(200);
        }
    }

    /** A double click passes no options, so the test's go in the configuration. */
    private static int configure(Path argandHome) throws IOException {
        int port = Course.freePort();
        Files.writeString(
                argandHome.resolve("bundle/config/jupyter_lab_config.json"), """
                {"LabApp": {"open_browser": false, "expose_app_in_browser": true},
                 "ServerApp": {"ip": "127.0.0.1", "port": %d}, "IdentityProvider": {"token": "%s"}}""".formatted(port, Server.TOKEN));
        return port;
    }

    /** A renewed lock must not leave SOURCES.txt naming the old versions. */
    private static void assertSourcesAreOfWhatIsThere(Target target, Path bundle, String jvm) throws IOException {
        List<String> versions = Pattern.compile("Version: +([^,]+),")
                .matcher(Files.readString(bundle.resolve("licences/SOURCES.txt")))
                .results()
                .map(found -> found.group(1))
                .toList();
        String encoder =
                target.packagesIn(bundle).resolve("imageio_ffmpeg/binaries").toString();
        Run.of("grep", "--quiet", "--recursive", "--fixed-strings", versions.get(0), encoder)
                .orFail();
        assertThat(bundle.resolve("runtime").resolve(jvm).resolve("release"))
                .content()
                .contains('"' + versions.get(1) + '"');
        assertThat(bundle.resolve("licences/openjdk")).isNotEmptyDirectory();
        assertThat(bundle.resolve("licences/recipes/openjdk")).isNotEmptyDirectory();
        assertThat(bundle.resolve("licences/GPL-3.txt")).isNotEmptyFile();
        assertThat(bundle.resolve("runtime/lib/python3.11/site-packages/pip")).doesNotExist();
    }

    /** Lesson 0, an error, the stop button, a picture and a film. */
    private static void work(int port, Path lessons, String name) throws IOException {
        // The kernel is left running, for Quit to end.
        try (WebBrowser browser = WebBrowser.chromium()) {
            Learner learner = Learner.at(browser, "http://127.0.0.1:" + port + "/lab/tree/" + Lessons.FIRST);
            LabPage lab = new LabPage(learner.page());
            int live = learner.cellWith("Live.pointer");
            learner.clickMarginOf(0);
            learner.runThrough(live);
            learner.picture(live);
            learner.photograph(name);
            assertThat(learner.cell(2).locator("img").getAttribute("src")).hasSizeGreaterThan(50_000);
            assertThat(lab.eval("widht")).contains("width");
            lab.command("argand:unlock");
            learner.page().evaluate("() => { window.jupyterapp.shell.currentWidget.content.activeCellIndex = 0; }");
            lab.command("notebook:change-cell-to-code");
            learner.page()
                    .evaluate(
                            "() => { window.jupyterapp.shell.currentWidget.content.widgets[0].model.sharedModel.setSource('System.out.println(\"going\"); while (true) {}'); window.jupyterapp.commands.execute('notebook:run-cell'); }");
            learner.cell(0).locator(".jp-OutputArea").getByText("going").first().waitFor();
            learner.page().click("[data-command='notebook:interrupt-kernel']");
            learner.awaitIdle();
            assertThat(lab.eval("width")).isEqualTo("4.0");
            assertThat(lab.eval("org.junit.jupiter.api.Assertions.assertEquals(5, width);"))
                    .contains("expected: <5.0> but was: <4.0>");
            assertThat(
                            lab.eval(
                                    "argand.plot.Diagram.over(Fractal.julia(Complex.I).draw(square)).point(Complex.I, \"c\").save(MyWork.newFile(\"Żółw.png\"))"))
                    .contains("my-work");
            assertThat(
                            lab.eval(
                                    "Animation.of(3, n -> Fractal.julia(Complex.I).draw(square)).save(MyWork.newFile(\"film.mp4\"))"))
                    .endsWith("film.mp4");
            lab.command("docmanager:save");
        }
        assertThat(Location.read(lessons.resolve("my-work/Żółw.png")).fractal().juliaC())
                .isPresent();
        assertThat(lessons.resolve("my-work/film.mp4")).isNotEmptyFile();
        assertThat(lessons.resolve(Lessons.FIRST)).content(UTF_8).contains("going");
    }

    @Test
    void onLinuxItRunsReadOnlyAndMovedWithNothingOnThePath(@TempDir Path folder) throws Exception {
        requirePrograms("micromamba", "setpriv");
        Path archive = Bundles.build(Target.LINUX);
        assertThat(Files.size(archive)).isLessThan(300_000_000);
        Run.of("tar", "-xzf", archive.toString(), "-C", folder.toString()).orFail();
        Path first = folder.resolve(Target.LINUX.folderName());
        Path home = Files.createDirectory(folder.resolve("Zoë B"));
        Run.of("chmod", "a+rwx", folder.toString(), home.toString()).orFail();
        Run.of("chmod", "-R", "a-w", first.toString()).orFail();
        try (Stream<Path> files = Files.walk(first)) {
            assertThat(files.filter(Files::isSymbolicLink)).isEmpty();
        }
        assertSourcesAreOfWhatIsThere(Target.LINUX, first, "lib/jvm");
        Function<List<String>, ProcessBuilder> asLearner = words -> {
            List<String> command = new ArrayList<>(
                    System.getProperty("user.name").equals("root")
                            ? List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups")
                            : List.of());
            command.addAll(List.of("env", "-i", "HOME=" + home, "PATH=/nonexistent"));
            command.addAll(words);
            return new ProcessBuilder(command).directory(home.toFile());
        };
        Run.of(asLearner.apply(List.of(first + "/argand", "setup"))).orFail();

        Path moved = folder.resolve("a stick é");
        Run.of("mv", first.toString(), moved.toString()).orFail();
        String starter = moved + "/argand";
        int port = configure(home.resolve(".local/share/argand"));
        try (Server server =
                Server.start(asLearner.apply(List.of(starter)), port, folder.resolve("log"), "is running at")) {
            work(port, home.resolve("Argand"), "bundle-linux");
            assertThat(server.log()).content().doesNotContain("Installing");
        }
        assertThat(Run.of(asLearner.apply(List.of(starter, "doctor"))).orFail()).contains("All is well");
        Run.of(asLearner.apply(List.of(starter, "setup"))).orFail();
        assertThat(home.resolve("Argand").resolve(Lessons.FIRST)).content(UTF_8).contains("going");
        // A virus scanner may take the encoder away.
        Run.of("chmod", "-R", "u+w", moved.toString()).orFail();
        Run.of("find", moved.toString(), "-path", "*/imageio_ffmpeg/binaries/ffmpeg*", "-delete")
                .orFail();
        try (Server server =
                Server.start(asLearner.apply(List.of(starter)), port, folder.resolve("second log"), "is running at")) {
            assertThat(server.log()).content().contains("video encoder is missing");
        }
        Files.writeString(home.resolve("Dot.java"), PROGRAM);
        Run.of(asLearner.apply(List.of(starter, "java", "Dot.java"))).orFail();
        assertThat(home.resolve("dot.png")).isNotEmptyFile();
    }

    @Test
    void underWineItRunsForAUserWhoseNameIsNotInTheCodePage(@TempDir Path folder) throws Exception {
        requirePrograms("micromamba", "wine", "Xvfb", "xdotool");
        Path archive = Bundles.build(Target.WINDOWS);
        assertThat(Files.size(archive)).isLessThan(300_000_000);
        Process screen = new ProcessBuilder("Xvfb", "-displayfd", "1")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String display = ":" + new BufferedReader(new InputStreamReader(screen.getInputStream(), UTF_8)).readLine();
        Path home = folder.resolve("wine/drive_c/users/Łukasz 山田");
        Path bundle = home.resolveSibling("Public").resolve(Target.WINDOWS.folderName());
        Function<List<String>, ProcessBuilder> onScreen = words -> {
            ProcessBuilder builder = new ProcessBuilder(words).directory((Files.exists(home) ? home : folder).toFile());
            builder.environment().keySet().removeIf(name -> !name.equals("PATH"));
            builder.environment()
                    .putAll(Map.of(
                            "DISPLAY",
                            display,
                            "WINEPREFIX",
                            folder + "/wine",
                            "HOME",
                            folder.toString(),
                            "USER",
                            "Łukasz 山田",
                            "LC_ALL",
                            "C.UTF-8",
                            "WINEDEBUG",
                            "-all",
                            "WINEDLLOVERRIDES",
                            "mscoree,mshtml="));
            return builder;
        };
        try {
            Run.of(onScreen.apply(List.of("wine", "winecfg", "/v", "win10"))).orFail();
            Run.of(onScreen.apply(List.of(
                            Course.JAVA.replaceFirst("java$", "jar"), "--extract", "--file", archive.toString())))
                    .orFail();
            Path inHome = home.resolve(Target.WINDOWS.folderName());
            assertThat(Run.of(onScreen.apply(
                                    List.of("wine", "cmd", "/c", inHome.getFileName() + "\\Argand.cmd", "setup")))
                            .output())
                    .contains("into C:\\Users\\Public");
            Files.move(inHome, bundle);
            assertSourcesAreOfWhatIsThere(Target.WINDOWS, bundle, "Library/lib/jvm");
            // Wine 8 lacks bcryptprimitives.dll, which wheels built with a recent Rust need.
            Bundles.install(Target.WINDOWS, bundle, "rpds-py==0.18.0");
            String starter = "C:\\Users\\Public\\" + bundle.getFileName() + "\\Argand.cmd";
            Run.of(onScreen.apply(List.of("wine", "cmd", "/c", starter, "setup")))
                    .orFail();
            Path argandHome = home.resolve("AppData/Local/Argand");
            int port = configure(argandHome);

            Process doubleClick = onScreen.apply(List.of("wine", "cmd", "/c", starter))
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("log").toFile())
                    .start();
            await(() -> logsIn(argandHome.resolve("bundle/argand-logs")).contains("is running at"));
            assertThat(doubleClick.waitFor()).isZero();
            work(port, home.resolve("Argand"), "bundle-wine");

            assertThat(programsIn(folder)).anyMatch(line -> line.contains("IJavaKernel"));
            String place = Run.of(
                            onScreen.apply(List.of("xdotool", "search", "--name", "^Argand$", "getwindowgeometry")))
                    .orFail();
            List<Integer> numbers = Pattern.compile("(?<=Position: |,|Geometry: |x)\\d+")
                    .matcher(place)
                    .results()
                    .map(MatchResult::group)
                    .map(Integer::valueOf)
                    .toList();
            // Quit is in the bottom right corner.
            Run.of(onScreen.apply(List.of(
                            "xdotool",
                            "search",
                            "--name",
                            "^Argand$",
                            "mousemove",
                            "--window",
                            "%1",
                            "" + (numbers.get(2) - 30),
                            "" + (numbers.get(3) - 18),
                            "click",
                            "1")))
                    .orFail();
            await(() -> programsIn(folder).isEmpty());

            Files.writeString(home.resolve("Dot.java"), PROGRAM);
            Run.of(onScreen.apply(List.of("wine", "cmd", "/c", starter, "java", "Dot.java")))
                    .orFail();
            assertThat(home.resolve("dot.png")).isNotEmptyFile();
        } finally {
            Run.of(onScreen.apply(List.of("wineserver", "-k")));
            screen.destroy();
        }
    }

    private static String logsIn(Path logs) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.isDirectory(logs) ? Files.list(logs) : Stream.empty()) {
            for (Path file : files.toList()) {
                text.append(new String(Files.readAllBytes(file), UTF_8));
            }
        }
        return text.toString();
    }

    /** The command lines of Java and Python in this test's Wine. */
    private static List<String> programsIn(Path folder) {
        List<String> lines = new ArrayList<>();
        ProcessHandle.allProcesses().forEach(process -> {
            try {
                String line = new String(Files.readAllBytes(Path.of("/proc/" + process.pid() + "/cmdline")), UTF_8);
                if (line.matches("(?is).*(javaw?|python)\\.exe.*")
                        && new String(Files.readAllBytes(Path.of("/proc/" + process.pid() + "/environ")), UTF_8)
                                .contains(folder + "/wine")) {
                    lines.add(line);
                }
            } catch (IOException ended) {
                // It has gone since it was listed.
            }
        });
        return lines;
    }
}
