package argand.launch.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import argand.internal.files.SafeFile;
import argand.launch.Commands;
import argand.launch.StartWindow;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher's decisions. The Windows and macOS branches are checked here as values; they have not run there. */
class LaunchTest {
    private static final Path HOME = Path.of("home");

    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final PrintStream out = new PrintStream(printed, true, UTF_8);

    private static Platform platform(String osName, String... variables) {
        Map<String, String> environment = new HashMap<>();
        IntStream.range(0, variables.length / 2).forEach(i -> environment.put(variables[2 * i], variables[2 * i + 1]));
        return new Platform(Platform.Kind.of(osName), environment, HOME, Path.of("Program Files", "jdk"));
    }

    private static List<String> argv(Platform platform, String... words) {
        JsonObject spec = new Gson()
                .fromJson(
                        new Kernelspec(platform, Arguments.parse(List.of(words))).json(Path.of("")), JsonObject.class);
        return spec.getAsJsonArray("argv").asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    @Test
    void windowsHasItsOwnNames() {
        Platform windows = platform("Windows 11", "APPDATA", "roaming");
        assertThat(windows.pythonIn(Path.of("env"))).isEqualTo(Path.of("env", "Scripts", "python.exe"));
        assertThat(windows.pythonCommands().get(0)).containsExactly("py", "-3");
        assertThat(Platform.cureFor(windows.kind(), "C:/Users/?ukasz"))
                .contains("with cd")
                .doesNotContain("LC_ALL");
        assertThat(windows.userJupyterData()).isEqualTo(Path.of("roaming", "jupyter"));
        assertThat(argv(windows, "install", "--kernel", "jjava"))
                .startsWith(Path.of("Program Files", "jdk", "bin", "java.exe").toString())
                .anyMatch(word -> word.startsWith(
                        "{resource_dir}/jjava.jar;{resource_dir}/argand-all.jar;{resource_dir}/junit/"));
    }

    @Test
    void macOsAndLinuxHaveTheirs() {
        assertThat(platform("Mac OS X").userJupyterData()).isEqualTo(HOME.resolve("Library/Jupyter"));
        assertThat(platform("Mac OS X", "PATH", "/usr/bin:/bin:/mine").pythonCommands())
                .startsWith(List.of("/mine/python3"))
                .contains(List.of("/opt/homebrew/bin/python3.12"))
                .doesNotContain(List.of("python3"), List.of("/usr/bin/python3"));
        assertThat(platform("Linux").userJupyterData()).isEqualTo(HOME.resolve(".local/share/jupyter"));
        assertThat(platform("Linux", "JUPYTER_DATA_DIR", "mine").userJupyterData())
                .isEqualTo(Path.of("mine"));
        assertThat(argv(platform("Linux"), "install", "--kernel=jjava"))
                .anyMatch(word -> word.startsWith(
                        "{resource_dir}/jjava.jar:{resource_dir}/argand-all.jar:{resource_dir}/junit/"));
    }

    @Test
    void jupyterLabGoesInTheSystemsPlaceForThisUser() {
        assertThat(platform("Windows 11", "LOCALAPPDATA", "local", "APPDATA", "roaming")
                        .argandHome())
                .isEqualTo(Path.of("local/Argand"));
        assertThat(platform("Mac OS X").argandHome()).isEqualTo(HOME.resolve("Library/Application Support/Argand"));
        assertThat(platform("Linux").argandHome()).isEqualTo(HOME.resolve(".local/share/argand"));
        assertThat(platform("Linux", "XDG_DATA_HOME", "data").argandHome()).isEqualTo(Path.of("data/argand"));
        assertThat(platform("Linux", "ARGAND_HOME", "h").argandHome())
                .isEqualTo(Path.of("h").toAbsolutePath());
    }

    @Test
    void aDoubleClickFindsLessonsBesideTheJarUnlessItIsShared(@TempDir Path folder) throws IOException {
        Path jar = folder.resolve(Kernelspec.JAR);
        assertThat(StartWindow.folderFor(jar, platform("Linux"))).isEqualTo(HOME.resolve("Argand"));
        SafeFile.write(folder.resolve("notebooks").resolve(Lessons.FIRST), "{}");
        assertThat(StartWindow.folderFor(jar, platform("Linux"))).isEqualTo(folder.resolve("notebooks"));
        Files.createDirectory(Wheels.beside(jar));
        assertThat(StartWindow.folderFor(jar, platform("Linux"))).isEqualTo(HOME.resolve("Argand"));
    }

    @ParameterizedTest
    @CsvSource({
        "setup,h/python/thesis.py",
        "setup,h/config/thesis.py",
        "setup,h/data/thesis.py",
        "setup,h/python",
        "site,h/site-python/thesis.py",
        "site,lessons/site/index.html",
        "install,jupyter/kernels/argand/kernel.json",
        "prepare,lessons/argand-wheels/mine.whl"
    })
    void aStrangersFolderIsRefusedAndLeftAlone(String command, String theirs, @TempDir Path folder) throws IOException {
        Path file = SafeFile.write(folder.resolve(theirs), "my work");
        Platform platform = platform(
                "Linux",
                "ARGAND_HOME",
                folder.resolve("h").toString(),
                "JUPYTER_DATA_DIR",
                folder.resolve("jupyter").toString());
        String where =
                command.equals("install") ? "--user" : folder.resolve("lessons").toString();
        assertThat(Commands.run(List.of(command, where), platform, out, out)).isEqualTo(1);
        assertThat(printed.toString(UTF_8)).contains("is not Argand's, so it has been left alone");
        assertThat(file).hasContent("my work");
        assertThat(file.resolveSibling(".made-by-argand")).doesNotExist();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void savingOverAPrivateFileLeavesItPrivate(@TempDir Path folder) throws IOException {
        Path file = Files.setPosixFilePermissions(
                Files.createFile(folder.resolve("diary")), PosixFilePermissions.fromString("rw-------"));
        SafeFile.write(file, "new");
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    /** What InstallIT cannot bring about on this system. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ERROR: Could not install packages due to an OSError: [Errno 28] No space left on device|FULL_DISK",
                "OSError: [WinError 112] Espace insuffisant sur le disque|FULL_DISK",
                "OSError: [Errno 2] No such file or directory. HINT: this system does not have Windows Long Path support enabled.|LONG_PATH",
                "OSError: [WinError 5] Zugriff verweigert|NO_PERMISSION",
                "Segmentation fault|UNKNOWN"
            })
    void pipsWordsNameTheCause(String output, InstallFailure cause) {
        assertThat(InstallFailure.in(output)).isEqualTo(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lab", "site"})
    void aLockHoldsWhatIsWantedAsWheelsAndNamesNoRegistry(String name) {
        Packages packages = Packages.named(name, name);
        assertThat(packages.lock().lines()).containsAll(packages.wanted()).contains("--only-binary :all:");
        assertThat(packages.lock().lines().skip(2)).allMatch(line -> line.matches("[a-z0-9-]+==[\\w.]+( ; [^:/]+)?"));
    }

    @Test
    void theKernelTakesAHeapAndThreads() {
        assertThat(argv(platform("Linux"), "lab", "--heap", "400m", "--threads=1"))
                .contains("-Xmx400m", "-Dargand.threads=1", "argand.jupyter.IJavaKernel");
    }

    /** IO.readln decodes with this property from JDK 25, and the kernel sends it UTF-8. */
    @Test
    void theKernelReadsTypedTextAsUtf8() {
        assertThat(argv(platform("Windows 11"), "lab")).contains("-Dstdin.encoding=UTF-8");
    }

    @Test
    void theUsersOptionsReplaceOurs() throws IOException {
        Arguments arguments = Arguments.parse(List.of("lab", "my é lessons", "--", "--LabApp.default_url=/x", "a b"));
        assertThat(new Lab(platform("Linux"), arguments, out)
                        .jupyterLab(Lessons.FIRST)
                        .command())
                .endsWith("--LabApp.default_url=/x", "a b")
                .noneMatch(word -> word.contains(Lessons.FIRST));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fly|Unmatched argument at index 0: 'fly'",
                "prepare|Missing required parameter: 'FOLDER'",
                "lab a b|Unmatched argument at index 2: 'b'",
                "install --prefix|Missing required parameter for option '--prefix'",
                "install --user --prefix x|mutually exclusive",
                "install --heap 400|such as 400m or 2g, but was 400",
                "lab --threads 0|between 1 and 999, but was 0",
                "install --kernel python|ijava or jjava, but was python"
            })
    void aBadCommandLineIsExplained(String line, String message) {
        assertThat(Commands.run(List.of(line.split(" ")), platform("Linux"), out, out))
                .isEqualTo(2);
        assertThat(printed.toString(UTF_8)).contains(message, "Usage:");
    }

    @Test
    void theDoctorNamesEachFaultWithItsCure(@TempDir Path folder) throws IOException {
        OwnFolder.claim(folder.resolve("home/python"), "");
        SafeFile.write(folder.resolve("data/kernels/argand/kernel.json"), "{\"argv\": [\"gone-java\"]}");
        Platform broken = platform(
                "Linux",
                "ARGAND_PYTHON",
                "no-such-python",
                "ARGAND_HOME",
                folder.resolve("home").toString(),
                "JUPYTER_DATA_DIR",
                folder.resolve("data").toString());
        assertThat(new Doctor(broken, Files.createFile(folder.resolve("file"))).report(out))
                .isFalse();
        assertThat(printed.toString(UTF_8))
                .contains(
                        "ok     Java",
                        "Set ARGAND_PYTHON",
                        "Name another",
                        "which installs it afresh",
                        "gone-java, which is gone. Run install again",
                        "4 faults");
    }
}
