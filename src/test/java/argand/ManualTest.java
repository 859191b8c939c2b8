package argand;

import static org.assertj.core.api.Assertions.assertThat;

import argand.course.Course;
import argand.course.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's examples compile and run, and its links lead somewhere. */
class ManualTest {
    @Test
    void theLibraryPagesExamplesRun(@TempDir Path folder) throws IOException {
        List<String> lines = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(Path.of("docs/library.md")))
                .results()
                .flatMap(block -> block.group(1).lines())
                .toList();
        Map<Boolean, String> parts = lines.stream()
                .collect(Collectors.partitioningBy(line -> line.startsWith("import "), Collectors.joining("\n")));
        Path source = Files.writeString(
                folder.resolve("Manual.java"),
                parts.get(true) + "\nclass Manual { public static void main(String[] args) {\n" + parts.get(false)
                        + "\n}}");
        String classPath = System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-encoding", "UTF-8", "-cp", classPath, source.toString()))
                .isZero();
        Run.of(new ProcessBuilder(
                                Course.JAVA,
                                "-Djava.awt.headless=true",
                                "-cp",
                                "." + File.pathSeparator + classPath,
                                "Manual")
                        .directory(folder.toFile()))
                .orFail();
        assertThat(Location.read(folder.resolve("home.png")).fractal().limit()).isEqualTo(2000);
    }

    /** PowerShell splits -Da.b=c at the dot unless it is quoted, and the one that comes with Windows has no &&. */
    @Test
    void commandsWorkInPowerShellToo() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            for (Path page : Stream.concat(docs, Stream.of(Path.of("README.md")))
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()) {
                assertThat(Files.readString(page).replaceAll("(?s)```java.*?```", ""))
                        .as(page.toString())
                        .doesNotContainPattern("(?<![\"\\w])-[DX][\\w=:]*\\.\\w")
                        .doesNotContain(" && ", "    ./");
            }
        }
    }

    @Test
    void everyLocalLinkExists() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            List<Path> pages = Stream.of(docs, Stream.of(Path.of("README.md")), Course.lessons().stream())
                    .flatMap(files -> files)
                    .filter(file -> !file.toString().endsWith(".gif"))
                    .toList();
            for (Path page : pages) {
                Pattern.compile("]\\(([\\w./-]+\\.\\w+|LICENSE)(#[\\w-]+)?\\)")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                                .as("a link in %s", page)
                                .exists());
            }
        }
    }
}
