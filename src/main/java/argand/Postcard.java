package argand;

import static java.nio.charset.StandardCharsets.UTF_8;

import argand.internal.check.Require;
import argand.internal.files.Resources;
import argand.internal.files.SafeFile;
import argand.internal.files.Scripts;
import argand.internal.render.Classic;
import argand.internal.text.Digits;
import argand.internal.text.Html;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A view as one small web page, drawn by the reader's graphics card. It needs neither Java nor a network.
 *
 * <pre>{@code
 * Postcard.of(view).title("Greetings").save(Path.of("postcard.html"));
 * }</pre>
 */
public final class Postcard implements Figure {
    /** A browser ends a shader that runs for too long. */
    private static final int MAX_STEPS = 10_000;

    private static final int PALETTE_STEPS = 64;

    private final Location place;
    private final Palette palette;
    private final String title;

    private Postcard(Location place, Palette palette, String title) {
        this.place = place;
        this.palette = palette;
        this.title = title;
    }

    /**
     * A postcard of the Mandelbrot set at this view.
     *
     * @param view the place to show
     * @throws IllegalArgumentException if the view is zoomed in so far that a {@code float} cannot tell its pixels
     *     apart; near the set, that is when they are about 1e-7 apart
     */
    public static Postcard of(View view) {
        return of(Fractal.mandelbrot(), view);
    }

    /**
     * A postcard of the Mandelbrot set or a Julia set at this view.
     *
     * @param fractal the set to show, with a limit of at most 10,000
     * @param view the place to show
     * @throws IllegalArgumentException if the fractal has a step of your own or a limit over 10,000, or the view is
     *     zoomed in so far that a {@code float} cannot tell its pixels apart
     */
    public static Postcard of(Fractal fractal, View view) {
        if (!(Require.given("the fractal", fractal).rule() instanceof Classic)) {
            throw new IllegalArgumentException("a postcard has no Java in it, so it cannot run your own step");
        }
        Complex center = Require.given("the view", view).center();
        double gap = Math.ulp((float) Math.max(0.5, Math.max(Math.abs(center.re()), Math.abs(center.im()))));
        if (!view.fitsDoubles() || view.spacing() < gap) {
            throw new IllegalArgumentException(
                    "a postcard draws with 32-bit numbers, which run out here: the width must be at least "
                            + Digits.rounded(gap * view.columns(), 2) + ", but was "
                            + Digits.rounded(view.exactWidth(), 2));
        }
        int limit = fractal.hasFixedLimit() ? fractal.limit() : Math.min(MAX_STEPS, fractal.limitFor(view));
        Location place = Location.of(fractal.limit(Require.between("a postcard's limit", limit, 1, MAX_STEPS)), view);
        return new Postcard(place, Palette.SUNRISE, fractal.rule().name());
    }

    /**
     * The same postcard in other colours.
     *
     * @param colors the palette to use
     */
    public Postcard palette(Palette colors) {
        return new Postcard(place, Require.given("the palette", colors), title);
    }

    /**
     * The same postcard, with your own title on the page and on its browser tab.
     *
     * @param text the title
     */
    public Postcard title(String text) {
        return new Postcard(place, palette, Require.given("the title", text));
    }

    /** The whole web page, as the text of an HTML file. */
    public String toHtml() {
        Map<String, String> parts = Map.of("title", Html.attribute(title), "settings", settings(), "script", script());
        // One pass, so that a title which looks like a placeholder stays as it is.
        return Pattern.compile("\\{\\{(\\w+)}}")
                .matcher(withoutIndents(Resources.text("postcard/page.html")))
                .replaceAll(match -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(match.group(1)))));
    }

    /** The whole page as an address, to paste into a browser. */
    public String toDataUrl() {
        return Html.dataUrl("text/html", toHtml().getBytes(UTF_8));
    }

    /**
     * Saves the postcard as a web page, and returns the file's path.
     *
     * @param file where to save, with a name that ends in .html or .htm
     * @throws IllegalArgumentException if the name ends in anything else
     * @throws java.io.UncheckedIOException if the file cannot be written
     */
    public Path save(Path file) {
        SafeFile.extension(file, ".html", ".htm");
        return SafeFile.write(file, toHtml());
    }

    /**
     * A picture of what the page shows when it opens, as Java draws it.
     *
     * @param density how many times as many pixels each way, from 1 to 16
     * @throws IllegalArgumentException if the density is not from 1 to 16, or the picture would be too large
     */
    @Override
    public Picture picture(int density) {
        return place.fractal()
                .render(place.view())
                .color(Coloring.smooth(palette))
                .caption(title)
                .picture(density);
    }

    private String settings() {
        View view = place.view();
        int steps = Math.min(256, Math.max(PALETTE_STEPS, palette.size() - 1));
        String colors = IntStream.rangeClosed(0, steps)
                .mapToObj(i -> Rgb.hex(palette.at((double) i / steps)).substring(1))
                .collect(Collectors.joining());
        return String.format(
                Locale.ROOT,
                "{\"re\":%s,\"im\":%s,\"width\":%s,\"aspect\":%s,\"limit\":%d,\"julia\":%s,\"cyclic\":%b,\"reach\":%s,\"colors\":\"%s\"}",
                Digits.of(view.center().re()),
                Digits.of(view.center().im()),
                Digits.of(view.width()),
                Digits.rounded((double) view.columns() / view.rows(), 7),
                place.fractal().limit(),
                place.fractal()
                        .juliaC()
                        .map(c -> "[" + Digits.of(c.re()) + "," + Digits.of(c.im()) + "]")
                        .orElse("null"),
                palette.isCyclic(),
                Digits.of(palette.reach()),
                colors);
    }

    private static String script() {
        String script = Scripts.joined("postcard/gpu.js", "postcard/postcard.js");
        return withoutIndents(script.replaceAll("(?s)/\\*\\*.*?\\*/|(?m-s)^\\s*//.*$", ""));
    }

    private static String withoutIndents(String text) {
        return text.replaceAll("\\s*\\n\\s*", "\n");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Postcard that
                && place.equals(that.place)
                && palette.equals(that.palette)
                && title.equals(that.title);
    }

    @Override
    public int hashCode() {
        return Objects.hash(place, palette, title);
    }

    @Override
    public String toString() {
        return "A postcard: " + title;
    }
}
