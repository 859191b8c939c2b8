package argand;

import argand.internal.check.Require;
import argand.internal.files.SafeFile;
import argand.internal.files.TextFile;
import argand.internal.format.PaletteText;
import argand.internal.image.Oklab;
import argand.internal.work.LearnerCode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A run of colours, from position 0 to position 1. In a notebook it shows as a strip.
 *
 * <pre>{@code
 * Palette.FIRE.at(0.5)
 * Palette.of(0x001040, 0xFFFFFF, 0xFF8000)
 * }</pre>
 *
 * <p>The named palettes are perceptually even: equal steps along one look equally large.
 */
public final class Palette implements Figure {
    /** Entries in {@link #loop()}; a power of two, so that a mask wraps an index. */
    static final int LOOP_SIZE = 2048;

    private static final int MAX_COLORS = 4096;
    private static final int EVEN_STEPS = 64;

    /** A palette of night blue, sky, white, gold and back to night. Pictures use it unless you choose another. */
    public static final Palette SUNRISE =
            even("SUNRISE", 0x0A1033, 0x1A4FA0, 0x58B4E4, 0xF6F8EE, 0xFFBE3B, 0xDC5522, 0x66164A, 0x0A1033);

    /** A palette from near black, through red and orange, to pale yellow. */
    public static final Palette FIRE = even("FIRE", 0x12040E, 0x680F2B, 0xC62D1E, 0xF57F17, 0xFFD04A, 0xFFFCE0);

    /** A palette from deep navy, through turquoise, to the white of foam. */
    public static final Palette OCEAN = even("OCEAN", 0x040C24, 0x0B3A6E, 0x0F7C9C, 0x3CC0B8, 0xB8F0DC, 0xFAFFF8);

    /** A palette from darkest green, through leaf green, to cream. */
    public static final Palette FOREST = even("FOREST", 0x07140F, 0x144732, 0x3B8240, 0xA3BB4C, 0xF7EFC0);

    /** A palette from dark violet, through purple and pink, to cream. */
    public static final Palette ORCHID = even("ORCHID", 0x100828, 0x43197A, 0x9A32A0, 0xE8699C, 0xFFBBA6, 0xFFF6E8);

    /**
     * A palette from blue to yellow. It grows steadily lighter, so it keeps its order with any kind of colour
     * blindness.
     */
    public static final Palette BEACON = even("BEACON", 0x03143C, 0x1D478C, 0x6E7C9A, 0xC4B273, 0xFFEE70);

    /** A palette of greys, from near black to white. */
    public static final Palette GRAY = even("GRAY", 0x101010, 0xFFFFFF);

    private final String name;
    private final int[] colors;
    private volatile int @Nullable [] loop;

    private Palette(String name, int[] colors) {
        this.name = name;
        this.colors = colors;
    }

    /** A list of all the ready-made palettes, starting with {@link #SUNRISE}. */
    public static List<Palette> named() {
        return List.of(SUNRISE, FIRE, OCEAN, FOREST, ORCHID, BEACON, GRAY);
    }

    /**
     * A palette that runs through these colours, evenly spaced and blended as the eye sees them.
     *
     * @param colors the colours in order, each as 0xRRGGBB
     * @throws IllegalArgumentException if there are fewer than 2 colours, or more than 4,096
     */
    public static Palette of(int... colors) {
        Require.between("the number of colours", colors.length, 2, MAX_COLORS);
        return new Palette("", Arrays.stream(colors).map(rgb -> rgb & Rgb.WHITE).toArray());
    }

    /**
     * A palette from colours written as on a web page, such as {@code "#001040, #fff, ff8000"} or {@code "102030-ff8000-ffffff"}.
     *
     * @param hexColors the colours in order, separated by commas, hyphens, spaces or lines
     * @throws IllegalArgumentException if a colour cannot be read, or there are fewer than 2 or more than 4,096
     */
    public static Palette parse(String hexColors) {
        return of(PaletteText.parse(Require.given("the text", hexColors)));
    }

    /**
     * Reads a palette from a file. If its name ends in .map, each line is red, green and blue from 0 to 255, as in the
     * program Fractint. Any other file is a palette of the program GIMP (.gpl), or is read as by {@link #parse}.
     *
     * @param file the file to read
     * @throws IllegalArgumentException if the file is over 1 MB, or is not a list of 2 to 4,096 colours
     * @throws java.io.UncheckedIOException if the file cannot be read
     */
    public static Palette read(Path file) {
        return TextFile.reading(file, () -> {
            String text = TextFile.read(file, PaletteText.FORMATS);
            return file.toString().toLowerCase(Locale.ROOT).endsWith(".map") ? of(PaletteText.map(text)) : parse(text);
        });
    }

    /**
     * A palette whose colours your function chooses. It is called for 257 evenly spaced positions.
     *
     * @param colorAt your function from a position between 0 and 1 to a colour, as 0xRRGGBB
     * @throws IllegalStateException if your function throws an exception
     */
    public static Palette from(DoubleToIntFunction colorAt) {
        Require.given("the function", colorAt);
        return of(new LearnerCode(i -> colorAt.applyAsInt(i / 256.0), i -> "position " + i / 256.0).fill(new int[257]));
    }

    /**
     * A palette in which red, green and blue each rise and fall as a wave. At position t, each is ½ + ½ cos 2π(t +
     * phase).
     *
     * @param redPhase how far along the red wave starts, where 1 is a whole wave
     * @param greenPhase how far along the green wave starts
     * @param bluePhase how far along the blue wave starts
     * @throws IllegalArgumentException if a phase is not from -100 to 100
     */
    public static Palette cosine(double redPhase, double greenPhase, double bluePhase) {
        DoubleStream.of(redPhase, greenPhase, bluePhase).forEach(phase -> Require.within("a phase", phase, -100, 100));
        return from(t -> Rgb.ofFractions(wave(t + redPhase), wave(t + greenPhase), wave(t + bluePhase)));
    }

    private static double wave(double turns) {
        return 0.5 + 0.5 * StrictMath.cos(2 * Math.PI * turns);
    }

    /** Spaces the colours by how different they look. */
    private static Palette even(String name, int... stops) {
        Oklab[] labs = Arrays.stream(stops).mapToObj(Oklab::of).toArray(Oklab[]::new);
        double[] along = new double[stops.length];
        for (int i = 1; i < stops.length; i++) {
            along[i] = along[i - 1] + labs[i].distanceTo(labs[i - 1]);
        }
        int[] colors = new int[EVEN_STEPS + 1];
        for (int i = 0, stop = 1; i <= EVEN_STEPS; i++) {
            double distance = along[stops.length - 1] * i / EVEN_STEPS;
            while (distance > along[stop] && stop < stops.length - 1) {
                stop++;
            }
            double fraction = (distance - along[stop - 1]) / (along[stop] - along[stop - 1]);
            colors[i] = labs[stop - 1].toward(labs[stop], fraction).rgb();
        }
        return new Palette(name, colors);
    }

    /**
     * The colour at a position along this palette, as 0xRRGGBB.
     *
     * @param position from 0 at the start to 1 at the end; beyond those, you get the nearer end
     * @throws IllegalArgumentException if the position is NaN
     */
    public int at(double position) {
        if (Double.isNaN(position)) {
            throw Require.outOfRange("a palette's position", "0", "1", "NaN");
        }
        double place = Math.max(0, Math.min(1, position)) * (colors.length - 1);
        int below = Math.min((int) place, colors.length - 2);
        return Oklab.of(colors[below])
                .toward(Oklab.of(colors[below + 1]), place - below)
                .rgb();
    }

    /** A palette of the same colours in the opposite order. */
    public Palette reversed() {
        return of(IntStream.range(0, colors.length)
                .map(i -> colors[colors.length - 1 - i])
                .toArray());
    }

    /**
     * Saves this palette for {@link #read} or another program, and returns the file's path. A .map file holds at most 256 colours, so a
     * longer palette is thinned to that.
     *
     * @param file where to save, with a name that ends in .gpl (GIMP), .map (Fractint), or .hex or .txt (a list of hex colours)
     * @throws IllegalArgumentException if the name ends in anything else
     * @throws java.io.UncheckedIOException if the file cannot be written
     */
    public Path save(Path file) {
        String extension = SafeFile.extension(file, ".gpl", ".map", ".hex", ".txt");
        int[] saved = extension.equals(".map") && colors.length > PaletteText.MAP_COLORS
                ? IntStream.range(0, PaletteText.MAP_COLORS)
                        .map(i -> at(i / (PaletteText.MAP_COLORS - 1.0)))
                        .toArray()
                : colors;
        return SafeFile.write(file, PaletteText.text(saved, extension));
    }

    /** The Java expression that makes this palette. */
    public String toJava() {
        return name.isEmpty()
                ? Arrays.stream(colors)
                        .mapToObj(rgb -> String.format(Locale.ROOT, "0x%06X", rgb))
                        .collect(Collectors.joining(", ", "Palette.of(", ")"))
                : "Palette." + name;
    }

    int size() {
        return colors.length;
    }

    /** Whether it ends as it began, and so can repeat without a seam. */
    boolean isCyclic() {
        return colors[0] == colors[colors.length - 1];
    }

    /** How many palette lengths a smooth colouring may run through. One that is not cyclic needs more, to end on its bright colours. */
    double reach() {
        return isCyclic() ? 2 : 2.7;
    }

    /** A table of colours that repeats without a seam: once through if cyclic, and otherwise there and back. */
    int[] loop() {
        int[] table = loop;
        if (table == null) {
            table = new int[LOOP_SIZE];
            for (int i = 0; i < LOOP_SIZE; i++) {
                double turn = (double) i / LOOP_SIZE;
                table[i] = at(isCyclic() ? turn : 1 - Math.abs(1 - 2 * turn));
            }
            loop = table;
        }
        return table;
    }

    /**
     * A picture of this palette as a strip, captioned with its name if it has one.
     *
     * @param density how many times as many pixels each way, from 1 to 16
     * @throws IllegalArgumentException if the density is not from 1 to 16
     */
    @Override
    public Picture picture(int density) {
        int columns = 256 * Require.density(density);
        int[] row =
                IntStream.range(0, columns).map(x -> at(x / (columns - 1.0))).toArray();
        return Picture.ofPixels(columns, 32 * density, (x, y) -> row[x])
                .caption(name)
                .alt("A strip of colours from " + Rgb.hex(at(0)) + " through " + Rgb.hex(at(0.5)) + " to "
                        + Rgb.hex(at(1)));
    }

    /**
     * Whether the other palette is made of the same colours, in the same order.
     *
     * @param other the object to compare with
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Palette palette && Arrays.equals(colors, palette.colors);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(colors);
    }

    @Override
    public String toString() {
        return name.isEmpty() ? colors.length + " colours from " + Rgb.hex(at(0)) + " to " + Rgb.hex(at(1)) : name;
    }
}
