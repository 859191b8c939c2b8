package argand;

import argand.internal.Digits;
import argand.internal.Fields;
import argand.internal.Require;
import java.util.ArrayList;
import java.util.List;

/** The text that a saved PNG carries. Every later release must read format 1; see docs/files.md. */
final class PngLocation {
    static final String KEYWORD = "Argand location";

    private static final int FORMAT = 1;

    private PngLocation() {}

    static String text(Location place) {
        View view = place.view();
        List<String> lines = new ArrayList<>(List.of(
                "Format: " + FORMAT,
                "Re: " + Digits.of(view.centerRe()),
                "Im: " + Digits.of(view.centerIm()),
                "Width: " + Digits.of(view.exactWidth()),
                "Columns: " + view.columns(),
                "Rows: " + view.rows(),
                "Blocks: " + view.blockSize(),
                "Antialias: " + view.samplesPerSide(),
                "Limit: " + place.fractal().limit()));
        place.fractal().juliaC().ifPresent(c -> lines.add("Julia: " + c));
        return String.join("\n", lines);
    }

    static Location parse(String text) {
        Fields fields = Fields.parse(text);
        if (fields.whole("Format", 1, Integer.MAX_VALUE) != FORMAT) {
            throw new IllegalArgumentException("its location was written by a newer Argand; please upgrade");
        }
        View view = View.of(fields.number("Re"), fields.number("Im"), fields.number("Width"))
                .pixels(fields.whole("Columns", 1, Require.MOST_PIXELS), fields.whole("Rows", 1, Require.MOST_PIXELS));
        int blocks = fields.whole("Blocks", 1, Integer.MAX_VALUE);
        Fractal fractal =
                fields.text("Julia").map(c -> Fractal.julia(Complex.parse(c))).orElse(Fractal.mandelbrot());
        return Location.of(
                fractal.limit(fields.whole("Limit", 1, Require.MOST_STEPS)),
                blocks > 1 ? view.blocks(blocks) : view.antialias(fields.whole("Antialias", 1, Integer.MAX_VALUE)));
    }
}
