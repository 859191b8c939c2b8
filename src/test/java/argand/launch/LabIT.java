package argand.launch;

import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Course;
import argand.course.Run;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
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
            builder.environment().put("HOME", home.toString());
            builder.environment().put("ARGAND_HOME", String.valueOf(Course.ENVIRONMENT.getParent()));
            builder.environment().put("PIP_NO_INDEX", "1");
            Process lab = builder.start();
            try {
                String address = addressIn(log, lab);
                assertThat(address).doesNotEndWith(":" + busy.getLocalPort());
                assertThat(get(address + "/api/kernelspecs")).contains("\"default\": \"argand\"", "Java (Argand)");
                assertThat(get(address + "/api/contents")).contains("00-start-here.ipynb", "08-auto-zoom.ipynb");
            } finally {
                List<ProcessHandle> family = lab.descendants().toList();
                lab.destroy();
                lab.waitFor();
                assertThat(family).isNotEmpty().noneMatch(ProcessHandle::isAlive);
            }
        }
        assertThat(Files.readString(log)).doesNotContain("Installing");
        assertThat(home).isEmptyDirectory();
    }

    @Test
    void aMissingPythonGetsOneSentence(@TempDir Path folder) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(Course.JAVA, "-jar", Course.JAR.toString(), "lab").directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("ARGAND_"));
        builder.environment().put("PATH", folder.toString());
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
