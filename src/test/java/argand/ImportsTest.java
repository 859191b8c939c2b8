package argand;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imports run one way, so that the library works with no kernel. */
class ImportsTest {
    @ParameterizedTest
    @CsvSource({
        "internal/text, argand",
        "internal/check, argand\\.(?!internal.text)",
        "internal/work, argand\\.(?!internal.(text|check))",
        "internal/files, argand\\.(?!internal.(text|check|work))",
        "internal/image, argand\\.(?!internal.(text|check|work|files))",
        "internal/format, argand\\.(?!internal.(text|check|work|files|image))",
        "internal/progress, argand\\.(?!internal.(text|files|progress))",
        "internal/pilot, argand\\.(plot|live|exercise|tutor|shell|jupyter|launch)",
        "engine, argand\\.(?!internal.(text|check|work))",
        "., argand\\.(plot|live|exercise|tutor|shell|jupyter|launch)|io\\.github|com\\.google|tech\\.|org\\.jfree",
        "plot, argand\\.(live|exercise|tutor|shell|jupyter|launch)|io\\.github|com\\.google",
        "live, argand\\.(exercise|tutor|shell|jupyter|launch)|io\\.github|com\\.google",
        "exercise, argand\\.(live|tutor|shell|jupyter|launch)|io\\.github|com\\.google",
        "tutor, argand\\.(?!internal|tutor)|io\\.github|jdk\\.jshell",
        "shell, argand\\.(jupyter|launch)|io\\.github|com\\.google",
        "launch, argand\\.(?!internal|launch)"
    })
    void aPackageImportsNothingAboveIt(String folder, String forbidden) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/java/argand", folder))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file))
                        .as(file.toString())
                        .doesNotContainPattern("(?m)^import (static )?(" + forbidden + ")");
            }
        }
    }
}
