package argand.internal.format;

import argand.internal.check.Require;
import argand.internal.image.PngText;
import argand.internal.text.Digits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The text that a saved PNG carries. Every later release must read format 1; see docs/files.md. */
public final class PngLocation {
    private static final String KEYWORD = "Argand location";

    private static final int FORMAT = 1;

    private PngLocation() {}

    /** The PNG's text chunks, by keyword. */
    public static Map<String, String> chunks(Place place) {
        List<String> lines = new ArrayList<>(List.of(
                "Format: " + FORMAT,
                "Re: " + Digits.of(place.re()),
                "Im: " + Digits.of(place.im()),
                "Width: " + Digits.of(place.width()),
                "Columns: " + place.columns(),
                "Rows: " + place.rows(),
                "Blocks: " + place.blocks(),
                "Antialias: " + place.antialias(),
                "Limit: " + place.limit()));
        place.juliaC().ifPresent(c -> lines.add("Julia: " + c));
        return Map.of(KEYWORD, String.join("\n", lines));
    }

    /** The location of a PNG that we have just made, if it has one, to put in another. */
    public static Map<String, String> chunksIn(byte[] png) {
        try {
            return PngText.find(new ByteArrayInputStream(png), KEYWORD)
                    .map(text -> Map.of(KEYWORD, text))
                    .orElse(Map.of());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    public static Place read(Path file) throws IOException {
        return parse(PngText.find(file, KEYWORD)
                .orElseThrow(() -> new IllegalArgumentException(
                        "this PNG carries no location; only a Mandelbrot or Julia picture saved by Argand does,"
                                + " and picture editors may remove it")));
    }

    public static Place parse(String text) {
        Fields fields = Fields.parse(text);
        if (fields.whole("Format", 1, Integer.MAX_VALUE) != FORMAT) {
            throw new IllegalArgumentException("its location was written by a newer Argand; please upgrade");
        }
        int blocks = fields.whole("Blocks", 1, Integer.MAX_VALUE);
        return new Place(
                fields.number("Re"),
                fields.number("Im"),
                fields.number("Width"),
                fields.whole("Columns", 1, Require.MAX_PIXELS),
                fields.whole("Rows", 1, Require.MAX_PIXELS),
                blocks,
                blocks > 1 ? 1 : fields.whole("Antialias", 1, Integer.MAX_VALUE),
                fields.whole("Limit", 1, Require.MAX_STEPS),
                fields.text("Julia"),
                "");
    }

    /** It is empty if the file is no PNG, or has no location that can be read. */
    public static Optional<Place> in(Path file) throws IOException {
        try {
            return PngText.isPng(file) ? PngText.find(file, KEYWORD).map(PngLocation::parse) : Optional.empty();
        } catch (IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }
}
