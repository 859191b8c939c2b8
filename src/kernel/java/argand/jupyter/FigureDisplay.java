package argand.jupyter;

import argand.Animation;
import argand.Figure;
import argand.Gallery;
import argand.Picture;
import argand.internal.text.Captions;
import argand.internal.text.Html;
import argand.plot.Drawing;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A figure as HTML, since JupyterLab gives a bare image neither caption nor alt text, with a PNG twin for other viewers.
 * The HTML keeps to what the sanitiser lets through, so it shows in a notebook that is not yet trusted.
 */
final class FigureDisplay {
    /** More pixels than this, in one picture or a whole gallery, are shown reduced: a browser copes badly with tens of megabytes. */
    private static final int MAX_PIXELS = 4_000_000;

    /** A gallery's members may already fill much of a small heap. */
    private static final int MAX_PIXELS_IN_GALLERY =
            (int) Math.min(MAX_PIXELS, Runtime.getRuntime().maxMemory() / 100);

    private static final int MAX_PIXELS_IN_GALLERY_TWIN = MAX_PIXELS_IN_GALLERY / 4;
    /** The kernel makes several copies of an output as it sends it. */
    private static final long MAX_GIF_BYTES =
            Math.min(30_000_000, Runtime.getRuntime().maxMemory() / 32);

    private static final String PNG_URL = "data:image/png;base64,";

    private final Figure figure;
    private final List<FigureDisplay> members;
    /** Each figure is drawn once, and kept only at the size that is shown. */
    private final Picture picture;

    private @Nullable String svg;
    /** In base 64. */
    private @Nullable String png;

    private FigureDisplay(Figure figure, int mostPixels) {
        this.figure = figure;
        if (figure instanceof Gallery gallery && !gallery.figures().isEmpty()) {
            int count = gallery.figures().size();
            members = gallery.figures().stream()
                    .map(member -> new FigureDisplay(member, Math.min(mostPixels, MAX_PIXELS_IN_GALLERY) / count))
                    .toList();
            picture = Gallery.of(members.stream()
                            .map(member -> reduced(member.picture, MAX_PIXELS_IN_GALLERY_TWIN / count))
                            .toList())
                    .picture();
        } else {
            members = List.of();
            picture = reduced(figure.picture(), mostPixels);
        }
    }

    static Map<String, Object> bundle(Figure figure) {
        FigureDisplay display = new FigureDisplay(figure, MAX_PIXELS);
        Map<String, Object> bundle = NoteDisplay.bundle(figure.toString(), display.html());
        bundle.put("image/png", display.png());
        if (display.svg != null) {
            bundle.put("image/svg+xml", display.svg);
        }
        return bundle;
    }

    static String html(Figure figure) {
        return new FigureDisplay(figure, MAX_PIXELS).html();
    }

    private String png() {
        png = png == null ? Base64.getEncoder().encodeToString(picture.toPng()) : png;
        return png;
    }

    private String html() {
        if (figure instanceof Gallery gallery) {
            return members.stream().map(FigureDisplay::html).collect(Collectors.joining("", "<div>", "</div>"))
                    + caption(gallery.caption(), "div");
        } else if (figure instanceof Animation animation) {
            return playing(animation);
        } else if (figure instanceof Drawing drawing) {
            svg = drawing.toSvg();
            return html(svgUrl(svg), picture.warning());
        }
        return html(PNG_URL + png(), picture.warning());
    }

    private String playing(Animation animation) {
        long oneFrame = Animation.of(List.of(animation.picture())).toGif().length;
        if (oneFrame > MAX_GIF_BYTES / 2) {
            return html(PNG_URL + png(), Optional.of("This animation is too large to play here. Save it as a file."));
        }
        int stride = (int) (1 + oneFrame * animation.size() / MAX_GIF_BYTES);
        return html(
                Html.dataUrl("image/gif", animation.every(stride).toGif()),
                Optional.of("To fit the page, this shows one frame in " + stride + ". Save it to see them all.")
                        .filter(note -> stride > 1));
    }

    private String html(String source, Optional<String> warning) {
        int width = Math.min(picture.columns(), 2000);
        String words = Captions.of(picture.caption(), warning);
        return "<figure style=\"display:inline-block;vertical-align:top;margin:4px 10px 6px 0;max-width:100%;width:"
                + Math.max(width, words.length() > 60 ? 420 : 120) + "px\">"
                + "<img src=\"" + source + "\" alt=\"" + Html.attribute(picture.alt()) + "\" width=\"" + width
                + "\" style=\"display:block;margin:0;max-width:100%;height:auto;border-radius:3px\">"
                + caption(words, "figcaption")
                + "</figure>";
    }

    private static String caption(String text, String tag) {
        return text.isEmpty()
                ? ""
                : "<" + tag
                        + " style=\"margin-top:5px;max-width:760px;font-size:13px;line-height:1.4;text-align:left\">"
                        + Html.text(text) + "</" + tag + ">";
    }

    private static String svgUrl(String svg) {
        return "data:image/svg+xml;charset=utf-8,"
                + Pattern.compile("[%#\"<>&$\\\\\\n\\r\\t]")
                        .matcher(svg)
                        .replaceAll(match -> String.format(
                                Locale.ROOT, "%%%02X", (int) match.group().charAt(0)));
    }

    private static Picture reduced(Picture picture, int mostPixels) {
        int step = (int) Math.ceil(Math.sqrt((double) picture.columns() * picture.rows() / Math.max(1, mostPixels)));
        if (step == 1) {
            return picture;
        }
        return Picture.ofPixels(
                        Math.max(1, picture.columns() / step),
                        Math.max(1, picture.rows() / step),
                        (x, y) -> picture.rgb(x * step, y * step))
                .caption(picture.caption())
                .alt(picture.alt())
                .warning(picture.warning().orElse(""));
    }
}
