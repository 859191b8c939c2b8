package argand;

import argand.internal.check.Require;
import argand.internal.image.Lettering;
import argand.internal.image.Raster;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Stream;

/** Makes {@link Figure#poster}. */
final class Poster {
    private static final double PIXELS_PER_MILLIMETRE = 300 / 25.4;
    private static final double MAX_PIXELS = 20e6;
    /** The caption's size, as a share of the width: about 17 points on A3. */
    private static final double TEXT_SHARE = 1.0 / 50;

    private Poster() {}

    static Picture of(Figure figure, double millimetres) {
        Require.within("a poster's width in millimetres", millimetres, 10, 2000);
        Picture usual = figure.picture();
        double sharpEnough = Math.ceil(millimetres * PIXELS_PER_MILLIMETRE / usual.columns());
        double affordable = Math.sqrt(MAX_PIXELS / usual.columns() / usual.rows());
        int wanted = (int) Math.max(1, Math.min(sharpEnough, affordable));
        Picture sharp = wanted == 1 ? usual : figure.picture(Math.min(wanted, Require.MAX_DENSITY));
        // Pixels that cannot be drawn again become squares, so that the caption is still sharp.
        Raster above = sharp.enlarge(Math.max(1, wanted * usual.columns() / sharp.columns()))
                .raster();
        int columns = above.columns();
        Raster band = captionBand(usual.caption(), columns);
        Raster whole = Raster.computed(
                columns,
                above.rows() + band.rows(),
                (x, y) -> y < above.rows() ? above.rgb(x, y) : band.rgb(x, y - above.rows()));
        return usual.printed(whole, (int) Math.max(1, Math.round(columns * 1000 / millimetres)))
                .warning(sharp.warning().orElseGet(() -> Lettering.warning(Stream.of(usual.caption()))));
    }

    /** Dark lines of text on white, with a margin of one text size. An empty caption has no rows. */
    private static Raster captionBand(String caption, int columns) {
        double size = columns * TEXT_SHARE;
        List<String> lines = Lettering.wrapped(caption, size, columns - 2 * size);
        if (lines.isEmpty()) {
            return Raster.of(columns, 0, new int[0]);
        }
        int rows = (int) Math.ceil(lines.size() * size * Lettering.LINE_HEIGHT + 1.5 * size);
        BufferedImage band = Lettering.sheet(columns, rows, 1, g -> Lettering.write(g, lines, size, size, 0.75 * size));
        return Raster.computed(columns, rows, band::getRGB);
    }
}
