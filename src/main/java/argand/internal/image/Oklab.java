package argand.internal.image;

/** A colour in Björn Ottosson's Oklab space, where equal distances look about equally different. */
public record Oklab(double lightness, double a, double b) {
    private static final int STEPS = 8191;
    private static final double[] LIGHT = new double[256];
    private static final byte[] LEVEL = new byte[STEPS + 1];

    static {
        for (int level = 0; level < LIGHT.length; level++) {
            double v = level / 255.0;
            LIGHT[level] = v <= 0.04045 ? v / 12.92 : StrictMath.pow((v + 0.055) / 1.055, 2.4);
        }
        for (int step = 0, level = 0; step <= STEPS; step++) {
            if (level < 255 && 2.0 * step / STEPS > LIGHT[level] + LIGHT[level + 1]) {
                level++;
            }
            LEVEL[step] = (byte) level;
        }
    }

    /** The light, from 0 to 1, that a screen gives off for a channel's level. Light is what adds up in a blend. */
    public static double light(int level) {
        return LIGHT[level];
    }

    public static int fromLight(double red, double green, double blue) {
        return level(red) << 16 | level(green) << 8 | level(blue);
    }

    private static int level(double light) {
        return LEVEL[Math.max(0, Math.min(STEPS, (int) (light * STEPS + 0.5)))] & 0xFF;
    }

    public static Oklab of(int rgb) {
        double red = light(rgb >> 16 & 0xFF);
        double green = light(rgb >> 8 & 0xFF);
        double blue = light(rgb & 0xFF);
        double l = StrictMath.cbrt(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue);
        double m = StrictMath.cbrt(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue);
        double s = StrictMath.cbrt(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue);
        return new Oklab(
                0.2104542553 * l + 0.7936177850 * m - 0.0040720468 * s,
                1.9779984951 * l - 2.4285922050 * m + 0.4505937099 * s,
                0.0259040371 * l + 0.7827717662 * m - 0.8086757660 * s);
    }

    public int rgb() {
        double l = cube(lightness + 0.3963377774 * a + 0.2158037573 * b);
        double m = cube(lightness - 0.1055613458 * a - 0.0638541728 * b);
        double s = cube(lightness - 0.0894841775 * a - 1.2914855480 * b);
        return fromLight(
                4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
                -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
                -0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s);
    }

    public Oklab toward(Oklab other, double fraction) {
        return new Oklab(
                lightness + (other.lightness - lightness) * fraction,
                a + (other.a - a) * fraction,
                b + (other.b - b) * fraction);
    }

    public double distanceTo(Oklab other) {
        return StrictMath.hypot(lightness - other.lightness, StrictMath.hypot(a - other.a, b - other.b));
    }

    private static double cube(double x) {
        return x * x * x;
    }
}
