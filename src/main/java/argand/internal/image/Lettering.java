package argand.internal.image;

import argand.internal.files.Resources;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.AttributedString;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The font that ships in the jar, so that labels measure and look the same on every machine. */
public final class Lettering {
    /** From one line to the next, in text sizes. */
    public static final double LINE_HEIGHT = 1.35;

    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
    private static final Font FONT = load();

    private Lettering() {}

    /** Our own font if it has all the letters, or else one of the machine's that does. */
    public static Font font(String text, double size) {
        return fontWith(text).orElse(FONT).deriveFont((float) size);
    }

    public static double width(String text, double size) {
        // A browser will find the letters that we lack, and most of those are as wide as they are high.
        long lacking = fontWith(text).isPresent()
                ? 0
                : text.codePoints().filter(letter -> !FONT.canDisplay(letter)).count();
        return font(text, size).getStringBounds(text, EXACT).getWidth() + lacking * size * 0.4;
    }

    /** Lines that each fit the width. They break between words where they can, and at the text's own line ends. */
    public static List<String> wrapped(String text, double size, double width) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.strip().lines().toList()) {
            if (paragraph.isEmpty()) {
                lines.add("");
                continue;
            }
            AttributedString styled =
                    new AttributedString(paragraph, Map.of(TextAttribute.FONT, font(paragraph, size)));
            LineBreakMeasurer breaks =
                    new LineBreakMeasurer(styled.getIterator(), BreakIterator.getLineInstance(Locale.ROOT), EXACT);
            while (breaks.getPosition() < paragraph.length()) {
                int end = breaks.nextOffset((float) Math.max(1, width));
                lines.add(paragraph.substring(breaks.getPosition(), end).strip());
                breaks.setPosition(end);
            }
        }
        return lines;
    }

    /** Writes dark lines as shapes, which look the same at any scale. */
    public static void write(Graphics2D g, List<String> lines, double size, double left, double top) {
        g.setColor(Color.DARK_GRAY);
        for (int n = 0; n < lines.size(); n++) {
            g.fill(font(lines.get(n), size)
                    .createGlyphVector(EXACT, lines.get(n))
                    .getOutline((float) left, (float) (top + size * (1 + n * LINE_HEIGHT))));
        }
    }

    /** Empty if all these texts can be drawn as pixels. */
    public static String warning(Stream<String> texts) {
        return texts.filter(text -> fontWith(text).isEmpty())
                .findFirst()
                .map(text -> "No font on this machine has all the letters of \"" + text
                        + "\", so a PNG shows them as empty boxes. An SVG keeps them.")
                .orElse("");
    }

    private static Optional<Font> fontWith(String text) {
        String letters = FONT.canDisplayUpTo(text) < 0 ? "" : text.replaceAll("[\\p{Cntrl}\\p{Cf}]", "");
        if (FONT.canDisplayUpTo(letters) < 0) {
            return Optional.of(FONT);
        }
        return Stream.concat(
                        Stream.of(new Font(Font.SANS_SERIF, Font.PLAIN, 1)),
                        Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment()
                                .getAllFonts()))
                .filter(font -> font.canDisplayUpTo(letters) < 0)
                .findFirst();
    }

    /** Draws on a white sheet, which has {@code density} pixels for each of its units. */
    public static BufferedImage sheet(int columns, int rows, int density, Consumer<Graphics2D> painter) {
        BufferedImage image = Raster.blankImage(columns * density, rows * density);
        Graphics2D g = smooth(image.createGraphics());
        g.scale(density, density);
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, columns, rows);
        painter.accept(g);
        g.dispose();
        return image;
    }

    /** Smooth edges, and no snapping of lines or letters to whole pixels. */
    public static Graphics2D smooth(Graphics2D g) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        return g;
    }

    /** On Linux with no fonts installed, Java refuses even a font that it is handed, unless it is told of a set-up. */
    private static void allowForNoFonts() throws IOException {
        if (System.getProperty("os.name").equals("Linux")
                && System.getProperty("sun.awt.fontconfig") == null
                && !systemHasFonts()) {
            Path setUp = Files.writeString(
                    Files.createTempFile("argand-fonts", ".properties"), "version=1\nsequence.allfonts=default\n");
            setUp.toFile().deleteOnExit();
            System.setProperty("sun.awt.fontconfig", setUp.toString());
        }
    }

    private static boolean systemHasFonts() {
        try {
            Process list = new ProcessBuilder("fc-list", "-q")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            // The stop button must not end this wait: a class that fails to load stays unusable.
            return list.onExit().join().exitValue() == 0;
        } catch (IOException noFcList) {
            return Files.isDirectory(Path.of("/usr/share/fonts/truetype"));
        }
    }

    private static Font load() {
        try {
            allowForNoFonts();
            return Font.createFont(
                    Font.TRUETYPE_FONT, new ByteArrayInputStream(Resources.bytes("font/DejaVuSans.ttf")));
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("Java cannot draw text on this machine; run doctor for the cure", e);
        }
    }
}
