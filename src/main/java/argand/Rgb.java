package argand;

import java.util.Locale;

/**
 * Colours packed into an {@code int} as 0xRRGGBB.
 *
 * <pre>{@code
 * Rgb.of(255, 128, 0) == 0xFF8000
 * }</pre>
 */
public final class Rgb {
    public static final int BLACK = 0x000000;
    public static final int WHITE = 0xFFFFFF;

    private Rgb() {}

    /** From three channels of 0 to 255. A channel outside that range is clamped to it. */
    public static int of(int red, int green, int blue) {
        return clamp(red) << 16 | clamp(green) << 8 | clamp(blue);
    }

    /** From three channels of 0 to 1. A channel outside that range is clamped to it, and NaN counts as 0. */
    public static int ofFractions(double red, double green, double blue) {
        return of(level(red), level(green), level(blue));
    }

    /** A grey from 0 for black to 1 for white. */
    public static int gray(double fraction) {
        return ofFractions(fraction, fraction, fraction);
    }

    public static int red(int rgb) {
        return rgb >> 16 & 0xFF;
    }

    public static int green(int rgb) {
        return rgb >> 8 & 0xFF;
    }

    public static int blue(int rgb) {
        return rgb & 0xFF;
    }

    /** As on the web, for example {@code #ff8000}. */
    public static String hex(int rgb) {
        return String.format(Locale.ROOT, "#%06x", rgb & WHITE);
    }

    private static int level(double fraction) {
        return (int) (fraction * 255 + 0.5);
    }

    private static int clamp(int channel) {
        return Math.max(0, Math.min(255, channel));
    }
}
