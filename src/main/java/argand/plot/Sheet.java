package argand.plot;

import argand.Picture;
import argand.internal.check.Require;
import argand.internal.image.Lettering;
import argand.internal.text.Digits;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jfree.svg.SVGGraphics2D;

/** The size and words of a drawing, and the two ways to put it on paper: as SVG and as pixels. */
record Sheet(int columns, int rows, String caption, String alt) {
    static final Color INK = new Color(0x2B3040);
    /** The slides set this while they are shown, since a projector needs larger letters than a page. */
    private static final String FOR_PROJECTOR = "argand.projector";

    static final Color GRID = new Color(0xE2E5EC);
    static final Stroke DASHED =
            new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0);
    /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
    static final List<Color> SERIES = Stream.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9)
            .map(Color::new)
            .toList();

    private static final int LONGEST_SIDE = 10_000;
    /** An SVG of more shapes than this is megabytes long, so it holds pixels instead. */
    private static final int MAX_SHAPES = 5_000;

    private static final String WORD_JOINER = "\u2060";

    Sheet {
        Require.between("a drawing's columns", columns, 1, LONGEST_SIDE);
        Require.between("a drawing's rows", rows, 1, LONGEST_SIDE);
        Require.given("the caption", caption);
        Require.given("the alt text", alt);
    }

    static double textSize(double onAPage) {
        return Boolean.getBoolean(FOR_PROJECTOR) ? 1.4 * onAPage : onAPage;
    }

    Sheet withCaption(String text) {
        return new Sheet(columns, rows, text, alt);
    }

    Sheet withAlt(String text) {
        return new Sheet(columns, rows, caption, text);
    }

    /** JFreeSVG passes on whatever looks like an XML entity. An invisible letter hides it until the SVG is made. */
    static String literal(String text) {
        return text.replaceAll("&(?=#?\\w+;)", "&" + WORD_JOINER);
    }

    String svg(long shapes, Consumer<Graphics2D> painter) {
        SVGGraphics2D g = new SVGGraphics2D(columns, rows);
        // The default prefix comes from the clock, which would change a saved notebook on every run.
        g.setDefsKeyPrefix("a");
        g.setFontFunction(family -> "DejaVu Sans, Verdana, sans-serif");
        g.setGeomDoubleConverter(value -> Digits.rounded(value, 6));
        g.setTransformDoubleConverter(value -> Digits.rounded(value, 6));
        if (shapes > MAX_SHAPES) {
            g.drawImage(
                    picture((long) columns * rows > 1_000_000 ? 1 : 2, painter).toImage(), 0, 0, columns, rows, null);
        } else {
            painter.accept(Lettering.smooth(g));
        }
        // XML has no way to write control characters.
        return g.getSVGElement(null, true, new org.jfree.svg.ViewBox(0, 0, columns, rows), null, null)
                .replace("&amp;" + WORD_JOINER, "&amp;")
                .replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x{FFFE}\\x{FFFF}]", " ");
    }

    Picture picture(int density, Consumer<Graphics2D> painter) {
        BufferedImage image = Lettering.sheet(columns, rows, Require.density(density), painter);
        return Picture.of(image).caption(caption).alt(alt);
    }

    @Override
    public String toString() {
        return caption.isEmpty() ? alt : caption;
    }
}
