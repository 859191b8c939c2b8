package argand.internal.format;

import argand.internal.check.Require;
import argand.internal.image.PngText;
import argand.internal.text.Digits;
import java.io.IOException;
import java.nio.file.Path;

/** The text that a saved PNG carries. Every later release must read format 1; see docs/files.md. */
public final class PngLocation {

    private static final int FORMAT = 1;

    private PngLocation() {}

    public static String text(Place place) {
        return String.join(
                "\n",
                "Format: " + FORMAT,
                "Re: " + Digits.of(place.re()),
                "Im: " + Digits.of(place.im()),
                "Width: " + Digits.of(place.width()),
                "Columns: " + place.columns(),
                "Rows: " + place.rows(),
                "Blocks: " + place.blocks(),
                "Antialias: " + place.antialias(),
                "Limit: " + place.limit()
                        + place.juliaC().map(c -> "\nJulia: " + c).orElse(""));
    }

    public static Place read(Path file) throws IOException {
        String text = PngText.notesIn(file).location();
        if (text == null) {
            throw new IllegalArgumentException(
                    "this PNG carries no location; only a Mandelbrot or Julia picture saved by Argand does,"
                            + " and picture editors may remove it");
        }
        return parse(text);
    }

    public static Place parse(String text) {
        Fields fields = new Fields(text);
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
}
