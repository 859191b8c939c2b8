package argand;

import argand.internal.image.Oklab;
import java.util.Locale;

/**
 * Colours packed into an {@code int} as 0xRRGGBB.
 *
 * <pre>{@code
 * Rgb.of(255, 128, 0) == 0xFF8000
 * }</pre>
 */
public final class Rgb {
    /** Black, 0x000000: no red, green or blue. */
    public static final int BLACK = 0x000000;

    /** White, 0xFFFFFF: full red, green and blue. */
    public static final int WHITE = 0xFFFFFF;

    private Rgb() {}

    /**
     * The colour with these amounts of red, green and blue. An amount below 0 counts as 0, and one above 255 as 255.
     *
     * @param red how much red, from 0 to 255
     * @param green how much green, from 0 to 255
     * @param blue how much blue, from 0 to 255
     */
    public static int of(int red, int green, int blue) {
        return clamp(red) << 16 | clamp(green) << 8 | clamp(blue);
    }

    /**
     * The colour with these fractions of full red, green and blue. A fraction above 1 counts as 1; one below 0, or NaN,
     * counts as 0.
     *
     * @param red how much red, from 0 to 1
     * @param green how much green, from 0 to 1
     * @param blue how much blue, from 0 to 1
     */
    public static int ofFractions(double red, double green, double blue) {
        return of(level(red), level(green), level(blue));
    }

    /**
     * A shade of grey. Anything below 0 gives black, and anything above 1 gives white.
     *
     * @param fraction how light it is, from 0 for black to 1 for white
     */
    public static int gray(double fraction) {
        return ofFractions(fraction, fraction, fraction);
    }

    /**
     * A colour of the rainbow, at full strength: 0 is red, 1/3 is green, 2/3 is blue, and 1 is red again. NaN and infinity count as 0.
     *
     * @param share how far round the colour wheel; it wraps, so 1.25 and −0.75 are the same as 0.25
     */
    public static int ofHue(double share) {
        double sixths = Double.isFinite(share) ? 6 * (share - Math.floor(share)) : 0;
        return ofFractions(Math.abs(sixths - 3) - 1, 2 - Math.abs(sixths - 2), 2 - Math.abs(sixths - 4));
    }

    /**
     * The amount of red in a colour, from 0 to 255.
     *
     * @param rgb the colour, as 0xRRGGBB
     */
    public static int red(int rgb) {
        return rgb >> 16 & 0xFF;
    }

    /**
     * The amount of green in a colour, from 0 to 255.
     *
     * @param rgb the colour, as 0xRRGGBB
     */
    public static int green(int rgb) {
        return rgb >> 8 & 0xFF;
    }

    /**
     * The amount of blue in a colour, from 0 to 255.
     *
     * @param rgb the colour, as 0xRRGGBB
     */
    public static int blue(int rgb) {
        return rgb & 0xFF;
    }

    /**
     * A colour as a web page writes it, such as {@code #ff8000}.
     *
     * @param rgb the colour, as 0xRRGGBB
     */
    public static String hex(int rgb) {
        return String.format(Locale.ROOT, "#%06x", rgb & WHITE);
    }

    private static int level(double fraction) {
        return (int) (fraction * 255 + 0.5);
    }

    private static int clamp(int channel) {
        return Math.max(0, Math.min(255, channel));
    }

    /**
     * How light a colour looks, from 0 for black to 100 for white. It is the L* of the CIELAB colour space.
     *
     * @param rgb the colour, as 0xRRGGBB
     */
    public static double lightness(int rgb) {
        double luminance = blend(rgb, 0.2126, 0.7152, 0.0722);
        return luminance > 216.0 / 24389 ? 116 * StrictMath.cbrt(luminance) - 16 : luminance * 24389 / 27;
    }

    /**
     * A colour as it looks with deuteranopia, in which red and green cannot be told apart. It is the simulation of Machado, Oliveira and
     * Fernandes (2009), at full severity.
     *
     * @param rgb the colour, as 0xRRGGBB
     */
    public static int deuteranopia(int rgb) {
        return Oklab.fromLight(
                blend(rgb, 0.367322, 0.860646, -0.227968),
                blend(rgb, 0.280085, 0.672501, 0.047413),
                blend(rgb, -0.011820, 0.042940, 0.968881));
    }

    private static double blend(int rgb, double ofRed, double ofGreen, double ofBlue) {
        return ofRed * Oklab.light(red(rgb)) + ofGreen * Oklab.light(green(rgb)) + ofBlue * Oklab.light(blue(rgb));
    }
}
