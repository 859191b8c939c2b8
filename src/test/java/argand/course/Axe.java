package argand.course;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The accessibility checker axe-core, with all of its usual rules. */
public final class Axe {
    private Axe() {}

    public static List<?> violationsOn(Page page) throws IOException {
        return violationsIn(page, "html");
    }

    public static List<?> violationsIn(Page page, String selector) throws IOException {
        try (InputStream axe = Objects.requireNonNull(Axe.class.getResourceAsStream("/axe.min.js"))) {
            page.evaluate("code => { (0, eval)(code); }", new String(axe.readAllBytes(), StandardCharsets.UTF_8));
        }
        return (List<?>) page.evaluate("""
                async part => (await axe.run(part === "html" ? document : part)).violations.map(({ id, nodes }) =>
                  `${id} (${nodes.length}): ${nodes[0].html.slice(0, 150)} ${nodes[0].failureSummary}`)""", selector);
    }
}
