package argand;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each part of the code uses only the parts beneath it. */
class LayersTest {
    /** The part of the API that lies beneath the workings, each using only those before it. */
    private static final String VALUES = "Pixel|Rgb|Complex|Orbit|View";

    private static final String ABOVE_THE_VALUES = "argand\\.(?!internal|engine|(" + VALUES + ");)";

    @Test
    void theLibraryCompilesAloneAndTheKernelWithoutTheCourse(@TempDir Path classes) throws IOException {
        List<String> jars = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar"))
                .toList();
        compile("main", jars.stream().filter(jar -> !jar.matches(".*(gson|[ij]java|asm)[^/\\\\]*")), classes);
        compile("kernel", Stream.concat(jars.stream(), Stream.of(classes.toString())), classes);
    }

    private static void compile(String root, Stream<String> classPath, Path classes) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                "-proc:none", "-encoding", "UTF-8", "--add-modules=jdk.incubator.vector", "-d", classes.toString()));
        words.addAll(List.of("-cp", classPath.collect(Collectors.joining(File.pathSeparator))));
        try (Stream<Path> files = Files.walk(Path.of("src", root, "java"))) {
            files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(words::add);
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, errors, errors, words.toArray(String[]::new)))
                .as(errors.toString(StandardCharsets.UTF_8))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "main, internal/text, argand",
        "main, internal/collect, argand",
        "main, internal/check, argand\\.(?!internal.text)",
        "main, internal/work, argand\\.(?!internal.(text|check))",
        "main, internal/files, argand\\.(?!internal.(text|check|work))",
        "main, internal/image, argand\\.(?!internal.(text|check|work|files))",
        "main, internal/format, argand\\.(?!internal.(text|check|work|files|image))",
        "main, engine, argand\\.(?!internal.(text|check|work))",
        "main, engine/shallow, argand\\.(?!internal.(text|check|work)|engine.[A-Z])",
        "main, engine/deep, argand\\.(?!internal.(text|check|work)|engine.[A-Z])",
        "main, internal/render, " + ABOVE_THE_VALUES + "|argand.internal.(color|film|pilot)",
        "main, internal/color, " + ABOVE_THE_VALUES + "|argand.internal.(film|pilot)",
        "main, internal/film, " + ABOVE_THE_VALUES + "|argand.internal.pilot",
        "main, internal/pilot, " + ABOVE_THE_VALUES + "|argand.internal.(color|film)",
        "main, ., argand\\.(plot|live)|tech\\.|org\\.jfree",
        "main, plot, argand\\.live",
        "kernel, tutor, argand\\.(?!internal|tutor)|io\\.github|jdk\\.jshell",
        "kernel, tutor/source, argand\\.(?!internal)",
        "kernel, tutor/compiler, argand\\.(?!internal|tutor.source)",
        "kernel, shell, argand\\.jupyter|io\\.github|com\\.google",
        "course, internal/progress, argand\\.(?!internal.(text|files|notebook|progress))",
        "course, exercise, argand\\.(live|tutor|shell|jupyter|launch|marking)|io\\.github|com\\.google",
        "course, launch, argand\\.(?!internal|launch)",
        "course, launch/install, argand\\.(?!internal)",
        "course, launch/teach, argand\\.(?!internal|launch.install)"
    })
    void aPackageImportsNothingAboveIt(String root, String folder, String forbidden) throws IOException {
        Path start = Path.of("src", root, "java/argand", folder);
        try (Stream<Path> files = folder.equals("tutor") ? Files.walk(start) : Files.list(start)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String ownPackage = "argand\\." + folder.replace('/', '.') + "\\.[A-Z]";
                assertThat(Files.readString(file))
                        .as(file.toString())
                        .doesNotContainPattern("(?m)^import (static )?(?!" + ownPackage + ")(" + forbidden + ")");
            }
        }
    }

    @Test
    void aValueUsesOnlyHelpersAndTheValuesBeforeIt() throws URISyntaxException {
        Path classes = Path.of(
                View.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        String allowed = "internal\\.(text|check|format|image)\\..*";
        for (String value : VALUES.split("\\|", -1)) {
            allowed += "|" + value + "(\\$.*)?";
            StringWriter uses = new StringWriter();
            PrintWriter out = new PrintWriter(uses);
            java.util.spi.ToolProvider.findFirst("jdeps")
                    .orElseThrow()
                    .run(
                            out,
                            out,
                            "-v",
                            classes.resolve("argand/" + value + ".class").toString());
            assertThat(uses.toString())
                    .contains("java.lang.")
                    .doesNotContainPattern("-> argand\\.(?!(" + allowed + ")\\s)");
        }
    }
}
