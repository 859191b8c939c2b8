package argand.course;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The Chromium on PATH, or the one that ARGAND_BROWSER names, driven by Playwright. */
public final class Chromium implements AutoCloseable {
    private static final List<String> NAMES = List.of("chromium", "chromium-browser", "google-chrome", "chrome.exe");

    private final Playwright playwright;
    private final Browser browser;

    /** Skips the calling test if there is no browser, unless {@code argand.requireBrowser} makes that a failure. */
    public Chromium() {
        Optional<Path> program = find();
        if (program.isEmpty()) {
            String message = "BROWSER TESTS SKIPPED: install Chromium, or set ARGAND_BROWSER to its path";
            assertThat(Boolean.getBoolean("argand.requireBrowser")).as(message).isFalse();
            System.err.println(message);
            Assumptions.abort(message);
        }
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(program.orElseThrow())
                        .setArgs(List.of("--disable-quic", "--enable-unsafe-swiftshader")));
    }

    /** A page with no cookies or storage from any other. */
    public Page newPage(double density) {
        Page page = browser.newPage(new Browser.NewPageOptions()
                .setViewportSize(1300, 1000)
                .setDeviceScaleFactor(density)
                .setHasTouch(true)
                .setPermissions(List.of("clipboard-read", "clipboard-write")));
        page.setDefaultTimeout(60_000);
        return page;
    }

    private static Optional<Path> find() {
        return Optional.ofNullable(System.getenv("ARGAND_BROWSER"))
                .map(path -> Stream.of(Path.of(path)))
                .orElseGet(() -> Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                        .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name))))
                .filter(Files::isExecutable)
                .findFirst();
    }

    @Override
    public void close() {
        playwright.close();
    }
}
