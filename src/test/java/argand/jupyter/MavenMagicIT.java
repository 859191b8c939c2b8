package argand.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Kernel;
import argand.internal.files.SafeFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code %maven}, with a repository and a cache in a temporary folder. Every cell names that repository, so no other is asked. */
@Timeout(180)
class MavenMagicIT {
    private static Path folder;
    private static Kernel kernel;

    @BeforeAll
    static void start(@TempDir Path temporary) throws IOException {
        folder = temporary;
        kernel = Kernel.light(folder);
        kernel.eval("System.setProperty(\"ivy.home\", new File(\"ivy\").getAbsolutePath());");
        kernel.eval("%mavenRepo shelf " + folder.resolve("shelf").toUri());
    }

    @AfterAll
    static void stop() {
        kernel.close();
    }

    private static Path publishPom(String name, String packaging, String dependencies) throws IOException {
        return SafeFile.write(folder.resolve("shelf/school/%1$s/1/%1$s-1.pom".formatted(name)), """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>school</groupId><artifactId>%s</artifactId><version>1</version><packaging>%s</packaging>
                  <dependencies>%s</dependencies>
                </project>""".formatted(
                        name, packaging, dependencies));
    }

    /** Its one class is {@code name.Library}, whose {@code name()} gives that name. */
    private static void publish(String name, String packaging, String dependencies) throws IOException {
        Path jar = publishPom(name, packaging, dependencies).resolveSibling(name + "-1.jar");
        Path source = SafeFile.write(
                folder.resolve("sources/" + name + "/Library.java"),
                "package %1$s; public class Library { public static String name() { return \"%1$s\"; } }"
                        .formatted(name));
        String classes = folder.resolve("classes").toString();
        run("javac", "-proc:none", "-d", classes, source.toString());
        run("jar", "cf", jar.toString(), "-C", classes, name);
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"jar", "bundle"})
    void aJarIsAddedWhateverItsPackaging(String packaging) throws IOException {
        publish(packaging, packaging, "");
        kernel.eval("%maven school:" + packaging + ":1 --from shelf");
        assertThat(kernel.eval(packaging + ".Library.name()")).isEqualTo(packaging);
    }

    @Test
    void aBundleThatALibraryNeedsIsAdded() throws IOException {
        publish("inner", "bundle", "");
        publish(
                "outer",
                "jar",
                "<dependency><groupId>school</groupId><artifactId>inner</artifactId><version>1</version></dependency>");
        kernel.eval("%maven school:outer:1 --from shelf");
        assertThat(kernel.eval("inner.Library.name()")).isEqualTo("inner");
    }

    @Test
    void aLibraryWithNoJarIsReported() throws IOException {
        publishPom("parent", "pom", "");
        assertThat(kernel.run("%maven school:parent:1 --from shelf").error())
                .contains("added nothing for school:parent:1", "it has no jar");
    }

    @Test
    void aLibraryThatIsNotThereIsReported() {
        assertThat(kernel.run("%maven school:absent:1 --from shelf").error())
                .contains("added nothing for school:absent:1", "could not fetch");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%maven --from shelf", "%maven jgroups --from shelf"})
    void aMissingOrPartialNameIsShownTheForm(String cell) {
        assertThat(kernel.run(cell).error()).contains("%maven group:artifact:version");
    }
}
