package argand.launch;

import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Course;
import argand.course.Run;
import argand.course.Slow;
import argand.internal.files.SafeFile;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The lab command from the real jar, reusing the Python that the build has set up. */
@Timeout(180)
class LabIT {
    @Test
    void servesTheLessonsWithoutTouchingTheUsersJupyterAndEndsWhole(@TempDir Path folder) throws Exception {
        Path home = Files.createDirectory(folder.resolve("home"));
        Path log = folder.resolve("log");
        try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            ProcessBuilder builder = new ProcessBuilder(
                            Course.JAVA,
                            "-jar",
                            Course.JAR.toString(),
                            "lab",
                            "my lessons",
                            "--",
                            "--no-browser",
                            "--ip=127.0.0.1",
                            "--port=" + busy.getLocalPort(),
                            "--IdentityProvider.token=secret")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            builder.environment().put(OS.WINDOWS.isCurrentOs() ? "USERPROFILE" : "HOME", home.toString());
            builder.environment().put("ARGAND_HOME", String.valueOf(Course.ENVIRONMENT.getParent()));
            builder.environment().put("PIP_NO_INDEX", "1");
            Process lab = builder.start();
            try {
                String address = addressIn(log, lab);
                assertThat(address).doesNotEndWith(":" + busy.getLocalPort());
                assertThat(get(address + "/api/kernelspecs")).contains("\"default\": \"argand\"", "Java (Argand)");
                assertThat(get(address + "/lab/api/settings/@jupyterlab/apputils-extension:notification"))
                        .containsPattern("\"fetchNews\": [^]]*], \"default\": \"false\"");
                assertThat(get(address + "/api/contents")).contains("00-start-here.ipynb", "08-auto-zoom.ipynb");
            } finally {
                List<ProcessHandle> family = lab.descendants().toList();
                lab.destroy();
                lab.waitFor();
                List<ProcessHandle> left =
                        family.stream().filter(ProcessHandle::isAlive).toList();
                left.forEach(ProcessHandle::destroyForcibly);
                left.forEach(process -> process.onExit().join());
                // On Windows, destroy is a kill that nothing can answer. BundleIT presses Quit there.
                if (lab.supportsNormalTermination()) {
                    assertThat(family).isNotEmpty();
                    assertThat(left).isEmpty();
                }
            }
        }
        assertThat(Files.readAllLines(log)).hasSizeLessThan(7).noneMatch(line -> line.contains("Installing"));
        assertThat(home).isEmptyDirectory();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    @Slow
    void jupyterLabEndsWhenMavenIsKilled(@TempDir Path folder) throws Exception {
        Path log = folder.resolve("log");
        Path runtime = folder.resolve("runtime");
        ProcessBuilder builder = new ProcessBuilder(
                        "sh",
                        "-c",
                        "\"$@\" & wait",
                        "maven",
                        Course.JAVA,
                        "-Dargand.endWithParent=true",
                        "-jar",
                        Course.JAR.toString(),
                        "lab",
                        folder.toString(),
                        "--",
                        "--no-browser",
                        "--ip=127.0.0.1",
                        "--port=" + Course.freePort())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("ARGAND_HOME", String.valueOf(Course.ENVIRONMENT.getParent()));
        builder.environment().put("JUPYTER_RUNTIME_DIR", runtime.toString());
        Process maven = builder.start();
        addressIn(log, maven);
        assertThat(runtime).isDirectoryContaining("glob:**/jpserver-*.json");
        List<ProcessHandle> family = maven.descendants().toList();
        assertThat(family).hasSizeGreaterThanOrEqualTo(2);
        maven.destroyForcibly();
        // An orphan that has ended stays listed, with no command, until the system collects it.
        while (family.stream().anyMatch(process -> process.info().command().isPresent())) {
            Thread.sleep(100);
        }
    }

    @Test
    void anOldJavaCanLoadTheFirstClassAndIsToldWhatToInstall() throws IOException {
        try (JarFile jar = new JarFile(Course.JAR.toFile())) {
            String first = jar.getManifest().getMainAttributes().getValue("Main-Class");
            byte[] header = jar.getInputStream(jar.getEntry(first.replace('.', '/') + ".class"))
                    .readNBytes(8);
            assertThat(header[7])
                    .as("the class version, which is 52 for Java 8")
                    .isEqualTo((byte) 52);
        }
        assertThat(Start.complaint("1.8")).startsWith("Install JDK 17 or newer").contains("This is Java 8,");
        assertThat(Start.complaint("11")).contains("This is Java 11,");
        assertThat(Start.complaint("17") + Start.complaint("27")).isEmpty();
    }

    @Test
    void installAddsOurSettingsBesideAnyThatAreThere(@TempDir Path prefix) throws IOException {
        Path theirs = SafeFile.write(prefix.resolve("share/jupyter/lab/settings/overrides.json"), "{}");
        Course.installKernel(prefix);
        assertThat(theirs).hasContent("{}");
        assertThat(theirs.resolveSibling("overrides.d/argand.json")).content().contains("fetchNews");
    }

    /** Windows and macOS have places for Python that no PATH hides. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aMissingPythonGetsOneSentence(@TempDir Path folder) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(Course.JAVA, "-jar", Course.JAR.toString(), "setup").directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("ARGAND_"));
        builder.environment().put("PATH", folder.toString());
        builder.environment().put("ARGAND_HOME", folder.resolve("home").toString());
        Run run = Run.of(builder);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.output().strip()).isEqualTo("Install Python 3.10 or newer from python.org, and run this again.");
    }

    @Test
    void aJavaWithoutJshellGetsOneSentence(@TempDir Path folder) throws IOException {
        Run run = Run.of(
                Course.JAVA, "--limit-modules", "java.se", "-jar", Course.JAR.toString(), "lab", folder.toString());
        assertThat(run.output().strip())
                .isEqualTo("Install a full JDK, version 17 or newer: this Java lacks jdk.jshell.");
    }

    private static String addressIn(Path log, Process lab) throws IOException, InterruptedException {
        while (true) {
            Matcher address = Pattern.compile("http://127\\.0\\.0\\.1:\\d+").matcher(Files.readString(log));
            if (address.find()) {
                return address.group();
            }
            assertThat(lab.isAlive()).as(Files.readString(log)).isTrue();
            Thread.sleep(100);
        }
    }

    private static String get(String address) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address + "?token=secret"))
                .version(HttpClient.Version.HTTP_1_1)
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofString())
                .body();
    }
}
