package argand.tutor;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import argand.course.LabPage;
import argand.course.Server;
import argand.course.Slow;
import argand.course.WebBrowser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What only real JupyterLab can show: its own sorting of completions, its rate limit, and its input box. */
@Timeout(240)
class TypingIT {
    private static void type(LabPage lab, String code, String key) {
        lab.find(".jp-Cell .cm-content").click();
        lab.page().keyboard().press("ControlOrMeta+a");
        lab.page().keyboard().insertText(code);
        lab.page().keyboard().press(key);
    }

    @Test
    @Slow
    void keysOutputAndInputWork(@TempDir Path folder) throws Exception {
        PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
        try (WebBrowser chromium = WebBrowser.chromium();
                Server server = Server.lab(folder);
                LabPage lab = LabPage.open(chromium.newPage(1), server.address(), folder)) {
            Page page = lab.page();
            type(lab, "Co", "Tab");
            assertThat(page.locator(".jp-Completer-item")).hasText(new String[] {"Coloring", "Complex", "Controls"});
            page.keyboard().press("Escape");

            type(lab, "View.of(", "Shift+Tab");
            assertThat(lab.find(".jp-Tooltip")).containsText("the point in the middle");
            page.keyboard().press("Escape");

            lab.run(
                    "for (int y = 0; y < 80; y++) { for (int x = 0; x < 120; x++) System.out.print('#'); System.out.println(); }");
            assertThat(lab.find(".jp-OutputArea")).hasText(("#".repeat(120) + "\n").repeat(80));

            type(lab, "new Scanner(System.in).nextInt() * 2", "ControlOrMeta+Enter");
            lab.find(".jp-Stdin-input").fill("21");
            page.keyboard().press("Enter");
            assertThat(lab.find(".jp-OutputArea-executeResult")).containsText("42");
        }
    }
}
