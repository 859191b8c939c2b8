package argand.launch.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import argand.course.Course;
import argand.course.Run;
import argand.course.Slow;
import argand.internal.files.SafeFile;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real pip, against package indexes on loopback that fail as a school's network does. */
@Timeout(300)
@DisabledOnOs(OS.WINDOWS)
class InstallIT {
    private static final InetSocketAddress ANY_PORT = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

    private final List<HttpServer> servers = new ArrayList<>();
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final PrintStream out = new PrintStream(printed, true, UTF_8);
    private final Path folder;

    InstallIT(@TempDir Path folder) {
        this.folder = folder;
    }

    @AfterEach
    void stopServers() {
        servers.forEach(server -> server.stop(0));
    }

    private String answering(int status, HttpServer server) {
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(status, -1);
            exchange.close();
        });
        server.start();
        servers.add(server);
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    private Pip pipWith(String... settings) throws IOException {
        List<String> command = new ArrayList<>(List.of("env", "-i", "PIP_CONFIG_FILE=/dev/null", "PIP_NO_CACHE_DIR=1"));
        command.addAll(List.of(settings));
        command.add(Course.PYTHON);
        return new Pip(new SystemPython(command, 0), Files.createFile(folder.resolve("log")));
    }

    private Platform platformWith(Map<String, String> settings) {
        Map<String, String> variables = new HashMap<>(System.getenv());
        variables.put("ARGAND_HOME", folder.toString());
        variables.putAll(settings);
        return new Platform(
                Platform.current().kind(), variables, folder, Platform.current().javaHome());
    }

    private InstallFailure causeWith(String... settings) throws IOException {
        Pip pip = pipWith(settings);
        Pip.Failure failure =
                pip.run("wanted==1", "download", "--dest", folder.toString()).orElseThrow();
        assertThat(pip.log()).content().contains("No matching distribution found for wanted==1");
        return failure.cause();
    }

    @Test
    void noNetwork() throws IOException {
        assertThat(causeWith("PIP_INDEX_URL=http://127.0.0.1:" + Course.freePort()))
                .isEqualTo(InstallFailure.NO_NETWORK);
    }

    @Test
    void aProxyThatWantsAPassword() throws IOException {
        assertThat(causeWith(
                        "PIP_INDEX_URL=https://127.0.0.1:" + Course.freePort(),
                        "HTTPS_PROXY=http://" + answering(407, HttpServer.create(ANY_PORT, 0))))
                .isEqualTo(InstallFailure.PROXY);
    }

    @Test
    void aFilterThatRefusesThePage() throws IOException {
        assertThat(causeWith("PIP_INDEX_URL=http://" + answering(403, HttpServer.create(ANY_PORT, 0))))
                .isEqualTo(InstallFailure.PROXY);
    }

    @Test
    void aCertificateThatIsNotTrusted() throws Exception {
        Path store = folder.resolve("keys");
        Run.of(
                        Path.of(Course.JAVA).resolveSibling("keytool").toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=school",
                        "-storepass",
                        "secret",
                        "-keystore",
                        store.toString())
                .orFail();
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(KeyStore.getInstance(store.toFile(), "secret".toCharArray()), "secret".toCharArray());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), null, null);
        HttpsServer server = HttpsServer.create(ANY_PORT, 0);
        server.setHttpsConfigurator(new HttpsConfigurator(tls));
        assertThat(causeWith("PIP_INDEX_URL=https://" + answering(200, server))).isEqualTo(InstallFailure.CERTIFICATE);
    }

    @Test
    void aPackageWithNoWheelIsNeverBuilt() throws IOException {
        Files.createFile(folder.resolve("wanted-1.tar.gz"));
        assertThat(pipWith()
                        .run("wanted==1", "install", "--no-index", "--find-links", folder.toString())
                        .orElseThrow()
                        .cause())
                .isEqualTo(InstallFailure.NO_WHEEL);
    }

    @Test
    @Slow
    void aFailedInstallIsFoundByDoctorAndStartsAfreshWithoutHarm() throws IOException {
        Platform platform = platformWith(Map.of());
        JupyterHome home = JupyterHome.of(platform);
        Path python = home.lab().folder();
        PythonEnvironment impossible =
                new PythonEnvironment(home, python, new Packages("It", List.of(), "--no-index\nwanted==1\nwanted==2"));
        assertThatThrownBy(() -> impossible.ensure(out))
                .hasMessageContaining("The whole log is in " + folder.resolve("argand-logs"));
        assertThat(new Doctor(platform, folder).report(out)).isFalse();
        assertThat(printed.toString(UTF_8)).contains("is unfinished. Run lab");

        Path wreck = SafeFile.write(python.resolve("lib/half"), "");
        Path thesis = SafeFile.write(python.resolve("thesis.py"), "my work");
        // pip itself is the one package that needs no network.
        PythonEnvironment possible = new PythonEnvironment(home, python, new Packages("It", List.of("pip"), "pip"));
        possible.ensure(out);
        assertThat(possible.isReady()).isTrue();
        assertThat(wreck).doesNotExist();
        assertThat(thesis).hasContent("my work");

        impossible.ensure(out);
        assertThat(printed.toString(UTF_8)).contains("could not be updated, so the one that is here will be used");
    }

    @Test
    @Slow
    void aPythonNewerThanTheLockGetsTheNewestPackagesAndThenAClearMessage() throws IOException {
        Path future = Files.writeString(folder.resolve("python3.99"), """
                #!/bin/sh
                case "$*" in *version_info*) echo 99 ;; *) exec '%s' "$@" ;; esac
                """.formatted(Course.PYTHON));
        assertThat(future.toFile().setExecutable(true)).isTrue();
        JupyterHome home = JupyterHome.of(platformWith(Map.of("ARGAND_PYTHON", future.toString())));
        String unavailable = "--no-index\nwanted==1";
        PythonEnvironment hopeless =
                new PythonEnvironment(home, folder.resolve("a"), new Packages("It", List.of(unavailable), unavailable));
        assertThatThrownBy(() -> hopeless.ensure(out))
                .hasMessageContainingAll("Python 3.99 is too new for it", "Install a 64-bit Python from 3.");
        assertThat(printed.toString(UTF_8)).contains("so the newest packages will be tried");
    }

    @Test
    @Slow
    void aPreparedFolderInstallsWithNoNetworkForEveryLessonFolder() throws IOException {
        ProcessBuilder teacher = new ProcessBuilder(
                Course.JAVA,
                "-jar",
                Course.JAR.toString(),
                "prepare",
                folder.resolve("shared drive").toString());
        teacher.environment().put("ARGAND_HOME", folder.resolve("teacher").toString());
        Run.of(teacher).orFail();
        Path jar = folder.resolve("shared drive").resolve(Kernelspec.JAR);
        assertThat(offline(jar, "setup", "first")).contains("Installing JupyterLab");
        assertThat(offline(jar, "setup", "second")).doesNotContain("Installing");
        assertThat(folder.resolve("first/.argand/python")).doesNotExist();
        assertThat(offline(jar, "doctor", "first")).containsPattern("ready in .*(?i:argand)\\R");
    }

    private String offline(Path jar, String command, String lessons) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(Course.JAVA, "-jar", jar.toString(), command, lessons).directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("ARGAND_HOME|XDG_.*|PIP_.*|JUPYTER_.*"));
        builder.environment()
                .putAll(Map.of("HOME", folder.toString(), "PIP_NO_INDEX", "1", "PIP_CONFIG_FILE", "/dev/null"));
        return Run.of(builder).orFail();
    }
}
