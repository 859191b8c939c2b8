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
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** A browser that is installed on this machine, driven by Playwright. */
public final class WebBrowser implements AutoCloseable {
    private final Playwright playwright =
            Playwright.create(new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    private final Browser browser;

    private WebBrowser(Function<Playwright, BrowserType> type, BrowserType.LaunchOptions options) {
        browser = type.apply(playwright).launch(options);
    }

    public static WebBrowser chromium() {
        Path program = find(
                "ARGAND_BROWSER",
                "chromium",
                "chromium-browser",
                "google-chrome",
                "chrome.exe",
                "C:/Program Files/Google/Chrome/Application/chrome.exe",
                "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome");
        return new WebBrowser(
                Playwright::chromium,
                new BrowserType.LaunchOptions()
                        .setExecutablePath(program)
                        .setArgs(List.of("--disable-quic", "--enable-unsafe-swiftshader")));
    }

    /** The channel makes Playwright speak WebDriver BiDi, which an unpatched Firefox understands. */
    public static WebBrowser firefox() {
        Path program = find("ARGAND_FIREFOX", "firefox-esr", "firefox", "firefox.exe");
        return new WebBrowser(
                Playwright::firefox,
                new BrowserType.LaunchOptions().setChannel("moz-firefox").setExecutablePath(program));
    }

    /** A page with no cookies or storage from any other. */
    public Page newPage(double density) {
        Browser.NewPageOptions options =
                new Browser.NewPageOptions().setViewportSize(1300, 1000).setDeviceScaleFactor(density);
        if (browser.browserType().name().equals("chromium")) {
            options.setHasTouch(true).setPermissions(List.of("clipboard-read", "clipboard-write"));
        }
        Page page = browser.newPage(options);
        page.setDefaultTimeout(60_000);
        return page;
    }

    /** Skips the calling test if there is no such browser, unless {@code argand.requireBrowser} makes that a failure. */
    private static Path find(String variable, String... names) {
        Optional<Path> program = Optional.ofNullable(System.getenv(variable))
                .map(path -> Stream.of(Path.of(path)))
                .orElseGet(() -> Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                        .map(folder -> folder.replace("\"", ""))
                        .flatMap(folder ->
                                Stream.of(names).map(name -> Path.of(folder).resolve(name))))
                .filter(Files::isExecutable)
                .findFirst();
        if (program.isEmpty()) {
            String message = "BROWSER TESTS SKIPPED: install " + names[0] + ", or set " + variable + " to its path";
            assertThat(Boolean.getBoolean("argand.requireBrowser")).as(message).isFalse();
            System.err.println(message);
            Assumptions.abort(message);
        }
        return program.orElseThrow();
    }

    @Override
    public void close() {
        playwright.close();
    }
}
