package argand.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The linter and the type checker, run from here so that they need no Node.js on the machine. */
@Slow
class ScriptsIT {
    @BeforeAll
    static void install() throws IOException {
        Run.of(Tools.command("npm", "ci", "--prefer-offline", "--no-audit", "--no-fund"))
                .orFail();
    }

    @Test
    void eslintFindsNothing() throws IOException {
        assertThat(Run.of(Tools.command("node", "node_modules/eslint/bin/eslint.js", "src", "eslint.config.mjs"))
                        .orFail())
                .isBlank();
    }

    @Test
    void ruffFindsNothing() throws IOException {
        assertThat(Run.of(Tools.command("ruff", "check", "--no-cache", "--quiet", "src/test/resources/conformance.py"))
                        .orFail())
                .isBlank();
    }

    @Test
    void theTypesHold() throws IOException {
        assertThat(Run.of(Tools.command("node", "node_modules/typescript/bin/tsc"))
                        .orFail())
                .isBlank();
    }
}
