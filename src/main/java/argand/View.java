package argand;

import argand.internal.check.Require;
import argand.internal.format.NumberText;
import argand.internal.text.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A window on the complex plane, and the grid of square pixels that covers it.
 *
 * <pre>{@code
 * View view = View.of(Complex.ZERO, 4).pixels(200, 200);
 * view.pointAt(0, 0)   // -2 + 2i
 * }</pre>
 *
 * <p>Pixel (0, 0) is at the top left, and stands for its own top-left corner. The imaginary axis points up. The centre
 * and width keep every digit, however far you zoom.
 */
public final class View {
    /** The narrowest width that can be given or read as a {@code double}. Text and {@code BigDecimal} go further. */
    public static final double MIN_WIDTH = 1e-300;

    /** The narrowest width that a view can have: 1e-9000. */
    public static final BigDecimal MIN_EXACT_WIDTH = new BigDecimal("1e-9000");

    /** The greatest width, and the farthest that the centre can be from 0 along either axis. */
    public static final double MAX_WIDTH = 1e15;

    private static final BigDecimal MAX_EXACT = BigDecimal.valueOf(MAX_WIDTH);
    private static final MathContext WIDTH_DIGITS = new MathContext(20);
    private static final int MAX_DECIMALS = 20_000;

    private final BigDecimal re;
    private final BigDecimal im;
    private final BigDecimal exactWidth;
    private final Grid grid;
    // The same three numbers as doubles, since pointAt runs for every pixel.
    private final Complex center;
    private final double width;

    private record Grid(int columns, int rows, int blockSize, int antialias, boolean parallel) {
        Grid {
            long samples = (long) Require.pixels(columns, rows) * antialias * antialias;
            Require.between("pixels × antialias²", samples, 1, Require.MAX_PIXELS);
        }

        Grid inParallel(boolean wanted) {
            return new Grid(columns, rows, blockSize, antialias, wanted);
        }
    }

    private View(BigDecimal re, BigDecimal im, BigDecimal width, Grid grid) {
        this.re = checked("the centre's real part", re, MAX_EXACT.negate());
        this.im = checked("the centre's imaginary part", im, MAX_EXACT.negate());
        this.exactWidth = checked("width", width, MIN_EXACT_WIDTH);
        this.grid = grid;
        this.center = Complex.of(re.doubleValue(), im.doubleValue());
        this.width = width.doubleValue();
    }

    /**
     * A view with this centre and width, on 600 × 400 pixels.
     *
     * @param center the point in the middle
     * @param width the distance on the plane from the left edge to the right, from 1e-300 to 1e15
     * @throws IllegalArgumentException if the width is outside that range, or a part of the centre is not between -1e15
     *     and 1e15
     */
    public static View of(Complex center, double width) {
        return of(exactRe("the centre", center), exactIm("the centre", center), decimalWidth(width));
    }

    /**
     * A view on 600 × 400 pixels, given as text so that it can have more digits than a {@code double}.
     *
     * @param re the centre's real part, from -1e15 to 1e15, such as {@code "-0.75"}
     * @param im the centre's imaginary part, from -1e15 to 1e15
     * @param width the width on the plane, from 1e-9000 to 1e15, such as {@code "1e-50"}
     * @throws NumberFormatException if a text is not one clear, real number
     * @throws IllegalArgumentException if a number is outside its range, or has more than 20,000 decimal places
     */
    public static View of(String re, String im, String width) {
        return of(
                NumberText.real("the real part", re),
                NumberText.real("the imaginary part", im),
                NumberText.real("the width", width));
    }

    /**
     * A view on 600 × 400 pixels, given as {@code BigDecimal} numbers so that it keeps every digit.
     *
     * @param re the centre's real part, from -1e15 to 1e15
     * @param im the centre's imaginary part, from -1e15 to 1e15
     * @param width the width on the plane, from 1e-9000 to 1e15
     * @throws IllegalArgumentException if a number is outside its range, or has more than 20,000 decimal places
     */
    public static View of(BigDecimal re, BigDecimal im, BigDecimal width) {
        return new View(re, im, width, new Grid(600, 400, 1, 1, false));
    }

    /**
     * A view with the same centre and width, on another number of pixels.
     *
     * @param columns the number of pixels across
     * @param rows the number of pixels down
     * @throws IllegalArgumentException if either is less than 1, or there would be more than 100 million pixels,
     *     counting the extra points of {@link #antialias}
     */
    public View pixels(int columns, int rows) {
        return with(new Grid(columns, rows, grid.blockSize, grid.antialias, grid.parallel));
    }

    /**
     * A coarser view that is quicker to draw: one pixel in each square is worked out, and fills the square. This turns
     * {@link #antialias} off.
     *
     * @param size the side of each square in pixels, from 1 to 10,000
     * @throws IllegalArgumentException if the size is outside that range
     */
    public View blocks(int size) {
        return with(new Grid(columns(), rows(), Require.between("block size", size, 1, 10_000), 1, grid.parallel));
    }

    /**
     * A view with smoother edges: n × n points in each pixel are worked out, and their colours blended. This turns
     * {@link #blocks} off.
     *
     * @param n the number of points along each side of a pixel, from 1 to 8
     * @throws IllegalArgumentException if n is outside that range, or there would be more than 100 million points
     */
    public View antialias(int n) {
        return with(new Grid(columns(), rows(), 1, Require.between("antialias", n, 1, 8), grid.parallel));
    }

    /**
     * The same view, on which your function is called by every core at once, in any order. It is for {@link Picture#paint},
     * {@link Picture#ofSet}, {@link Escapes#of} and {@link Fractal#render}. Your function must only work out its answer, and change no variable outside
     * itself.
     */
    public View parallel() {
        return with(grid.inParallel(true));
    }

    /**
     * A view of the same width about another centre.
     *
     * @param point the new centre
     * @throws IllegalArgumentException if a part of the point is not between -1e15 and 1e15
     */
    public View center(Complex point) {
        return new View(exactRe("the centre", point), exactIm("the centre", point), exactWidth, grid);
    }

    /**
     * A view of the same width about another centre, which keeps every digit.
     *
     * @param newRe the new centre's real part, from -1e15 to 1e15
     * @param newIm the new centre's imaginary part, from -1e15 to 1e15
     * @throws IllegalArgumentException if a number is outside its range, or has more than 20,000 decimal places
     */
    public View center(BigDecimal newRe, BigDecimal newIm) {
        return new View(newRe, newIm, exactWidth, grid);
    }

    /** The point in the middle of the view, with each part rounded to the nearest {@code double}. */
    public Complex center() {
        return center;
    }

    /**
     * A view with the same centre and another width.
     *
     * @param newWidth the width on the plane, from 1e-300 to 1e15
     * @throws IllegalArgumentException if the width is outside that range
     */
    public View width(double newWidth) {
        return new View(re, im, decimalWidth(newWidth), grid);
    }

    /**
     * A view with the same centre and another width, which may be too small for a {@code double}.
     *
     * @param newWidth the width on the plane, from 1e-9000 to 1e15
     * @throws IllegalArgumentException if the width is outside that range
     */
    public View exactWidth(BigDecimal newWidth) {
        return new View(re, im, newWidth, grid);
    }

    /**
     * The distance on the plane from the left edge to the right.
     *
     * @throws IllegalStateException if it is under 1e-300; use {@link #exactWidth()} or {@link #depth} there
     */
    public double width() {
        return widthFor("width");
    }

    /**
     * The height on the plane, which follows from the width since pixels are square.
     *
     * @throws IllegalStateException if the width is under 1e-300
     */
    public double height() {
        return widthFor("height") * grid.rows / grid.columns;
    }

    /**
     * The distance on the plane from one pixel to the next.
     *
     * @throws IllegalStateException if the width is under 1e-300
     */
    public double spacing() {
        return widthFor("spacing") / grid.columns;
    }

    /**
     * How many times larger things look than in a view of width 4.
     *
     * @throws IllegalStateException if the width is under 1e-300; use {@link #depth} there
     */
    public double magnification() {
        return 4 / widthFor("magnification");
    }

    /** How many times the width has fallen tenfold from 4: a magnification of 1,000 is a depth of 3. It works at any zoom. */
    public double depth() {
        int power = fitsDoubles() ? 0 : Digits.exponent(exactWidth);
        double leadingDigits =
                power == 0 ? width : exactWidth.scaleByPowerOfTen(-power).doubleValue();
        return StrictMath.log10(4 / leadingDigits) - power;
    }

    /** Whether the width and what follows from it can be read as doubles. */
    boolean fitsDoubles() {
        return width >= MIN_WIDTH;
    }

    private double widthFor(String wanted) {
        if (!fitsDoubles()) {
            throw new IllegalStateException("this view is " + Digits.rounded(exactWidth, 4)
                    + " wide, so a double cannot be trusted to hold its " + wanted + "; use exactWidth() or depth()");
        }
        return width;
    }

    /** The number of pixels across. */
    public int columns() {
        return grid.columns;
    }

    /** The number of pixels down. */
    public int rows() {
        return grid.rows;
    }

    /** The centre's real part, with every digit. */
    public BigDecimal centerRe() {
        return re;
    }

    /** The centre's imaginary part, with every digit. */
    public BigDecimal centerIm() {
        return im;
    }

    /** The width, with every digit. */
    public BigDecimal exactWidth() {
        return exactWidth;
    }

    /**
     * The point that a pixel stands for, as nearly as two doubles can say. The pixel may be fractional, or outside the picture.
     *
     * @param x the column, from 0 at the left
     * @param y the row, from 0 at the top
     */
    public Complex pointAt(double x, double y) {
        // The order of operations makes round coordinates come out exact.
        return Complex.of(
                center.re() + (x - grid.columns / 2.0) * width / grid.columns,
                center.im() - (y - grid.rows / 2.0) * width / grid.columns);
    }

    /**
     * The pixel that covers a point. It is outside the picture if the point is.
     *
     * @param point a point of the plane
     * @throws IllegalArgumentException if a part of the point is not between -1e15 and 1e15
     */
    public Pixel pixelOf(Complex point) {
        requireFinite("the point", point);
        if (!fitsDoubles()) {
            double right = inPixels(exactRe("the point", point).subtract(re));
            double up = inPixels(exactIm("the point", point).subtract(im));
            return new Pixel((int) Math.floor(grid.columns / 2.0 + right), (int) Math.floor(grid.rows / 2.0 - up));
        }
        // Start from the nearest corner, so that rounding cannot put a pixel's own point in its neighbour.
        double x = Math.rint((point.re() - center.re()) / spacing() + grid.columns / 2.0);
        double y = Math.rint((center.im() - point.im()) / spacing() + grid.rows / 2.0);
        Complex corner = pointAt(x, y);
        return new Pixel((int) (corner.re() > point.re() ? x - 1 : x), (int) (corner.im() < point.im() ? y - 1 : y));
    }

    /**
     * This view, moved by adding a number to its centre.
     *
     * @param offset how far to move, on the plane
     * @throws IllegalArgumentException if a part of the offset or of the new centre is not between -1e15 and 1e15
     */
    public View pan(Complex offset) {
        return new View(re.add(exactRe("the offset", offset)), im.add(exactIm("the offset", offset)), exactWidth, grid);
    }

    /**
     * This view, with its centre moved by some pixels. It works however far you have zoomed in.
     *
     * @param right how many pixels to the right; negative goes left
     * @param down how many pixels down; negative goes up
     * @throws IllegalArgumentException if either number, or a part of the new centre, is not between -1e15 and 1e15
     */
    public View panPixels(double right, double down) {
        Require.within("the number of pixels to the right", right, -MAX_WIDTH, MAX_WIDTH);
        Require.within("the number of pixels down", down, -MAX_WIDTH, MAX_WIDTH);
        BigDecimal spacing = exactWidth.divide(BigDecimal.valueOf(grid.columns), WIDTH_DIGITS);
        return moved(spacing.multiply(new BigDecimal(right)), spacing.multiply(new BigDecimal(-down)), exactWidth);
    }

    /**
     * This view, zoomed in or out about its centre.
     *
     * @param factor what to divide the width by: 2 zooms in, and 0.5 zooms out
     * @throws IllegalArgumentException if the factor is not from 1e-305 to 1e305, or the new width is not from 1e-9000
     *     to 1e15
     */
    public View zoom(double factor) {
        return new View(re, im, exactWidth.divide(exactFactor(factor), WIDTH_DIGITS), grid);
    }

    /**
     * This view, zoomed so that one point stays where it is in the picture.
     *
     * @param point the point that stays still
     * @param factor what to divide the width by: 2 zooms in, and 0.5 zooms out
     * @throws IllegalArgumentException if the factor is not from 1e-305 to 1e305, the new width is not from 1e-9000 to
     *     1e15, or a part of the point or of the new centre is not between -1e15 and 1e15
     */
    public View zoomAbout(Complex point, double factor) {
        return zoomAboutOffset(
                exactRe("the point", point).subtract(re),
                exactIm("the point", point).subtract(im),
                factor);
    }

    /**
     * This view, zoomed so that one pixel goes on showing the same point. It works however far you have zoomed in.
     *
     * @param x the pixel's column, from 0 at the left
     * @param y the pixel's row, from 0 at the top
     * @param factor what to divide the width by: 2 zooms in, and 0.5 zooms out
     * @throws IllegalArgumentException if the factor is not from 1e-305 to 1e305, the new width is not from 1e-9000 to
     *     1e15, or the pixel or the new centre is more than 1e15 away along an axis
     */
    public View zoomAboutPixel(double x, double y, double factor) {
        View there = panPixels(x - grid.columns / 2.0, y - grid.rows / 2.0);
        return zoomAboutOffset(there.re.subtract(re), there.im.subtract(im), factor);
    }

    /** The Java expression that makes this view, with every digit. */
    public String toJava() {
        boolean isShort = fitsDoubles()
                && re.compareTo(Digits.shortest(center.re())) == 0
                && im.compareTo(Digits.shortest(center.im())) == 0
                && exactWidth.compareTo(Digits.shortest(width)) == 0;
        String window = isShort
                ? Digits.complexInJava(center.re(), center.im()) + ", " + Digits.inJava(width)
                : '"' + String.join("\", \"", Digits.of(re), Digits.of(im), Digits.of(exactWidth)) + '"';
        return "View.of(" + window + ").pixels(" + grid.columns + ", " + grid.rows + ")"
                + (grid.blockSize > 1 ? ".blocks(" + grid.blockSize + ")" : "")
                + (grid.antialias > 1 ? ".antialias(" + grid.antialias + ")" : "")
                + (grid.parallel ? ".parallel()" : "");
    }

    /** The side, in pixels, of the squares that are filled with one colour. It is 1 unless you set {@link #blocks}. */
    public int blockSize() {
        return grid.blockSize;
    }

    boolean isParallel() {
        return grid.parallel;
    }

    int samplesPerSide() {
        return grid.antialias;
    }

    /** The same picture on {@code density} times the pixels each way. Blocks keep their size on the plane. */
    View denser(int density) {
        int blockSize = grid.blockSize > 1 ? grid.blockSize * density : 1;
        int antialias = (grid.antialias + density - 1) / density;
        return with(new Grid(grid.columns * density, grid.rows * density, blockSize, antialias, grid.parallel));
    }

    private View zoomAboutOffset(BigDecimal offsetRe, BigDecimal offsetIm, double factor) {
        BigDecimal exactFactor = exactFactor(factor);
        BigDecimal newWidth = checked("width", exactWidth.divide(exactFactor, WIDTH_DIGITS), MIN_EXACT_WIDTH);
        int places = placesFor(newWidth) + 2;
        BigDecimal right = offsetRe.subtract(offsetRe.divide(exactFactor, places, RoundingMode.HALF_EVEN));
        BigDecimal up = offsetIm.subtract(offsetIm.divide(exactFactor, places, RoundingMode.HALF_EVEN));
        return moved(right, up, newWidth);
    }

    /** Rounds the move far below a pixel, so that a long journey does not pile up meaningless digits. */
    private View moved(BigDecimal right, BigDecimal up, BigDecimal newWidth) {
        int places = placesFor(newWidth);
        BigDecimal newRe = re.add(right.setScale(places, RoundingMode.HALF_EVEN));
        BigDecimal newIm = im.add(up.setScale(places, RoundingMode.HALF_EVEN));
        return new View(newRe, newIm, newWidth, grid);
    }

    private double inPixels(BigDecimal length) {
        return length.divide(exactWidth, MathContext.DECIMAL64).doubleValue() * grid.columns;
    }

    private static int placesFor(BigDecimal width) {
        return 15 - Digits.exponent(width);
    }

    private View with(Grid newGrid) {
        return new View(re, im, exactWidth, newGrid);
    }

    private static BigDecimal checked(String name, BigDecimal value, BigDecimal least) {
        if (Require.given(name, value).compareTo(least) < 0 || value.compareTo(MAX_EXACT) > 0) {
            String shown = Digits.of(value.round(new MathContext(6)));
            throw Require.outOfRange(name, Digits.of(least), Digits.of(MAX_WIDTH), shown);
        }
        BigDecimal stripped = value.stripTrailingZeros();
        Require.between("the number of decimal places in " + name, Math.max(0, stripped.scale()), 0, MAX_DECIMALS);
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    private static BigDecimal exactFactor(double factor) {
        return Digits.shortest(Require.within("the zoom factor", factor, 1e-305, 1e305));
    }

    private static BigDecimal decimalWidth(double width) {
        if (width > 0 && width < MIN_WIDTH) {
            throw new IllegalArgumentException("width must be between 1e-300 and 1e15, but was " + Digits.of(width)
                    + "; give a narrower one as text, as in View.of(\"0\", \"1\", \"1e-500\")");
        }
        return Digits.shortest(Require.within("width", width, MIN_WIDTH, MAX_WIDTH));
    }

    private static BigDecimal exactRe(String name, Complex z) {
        return Digits.shortest(requireFinite(name, z).re());
    }

    private static BigDecimal exactIm(String name, Complex z) {
        return Digits.shortest(requireFinite(name, z).im());
    }

    static Complex requireFinite(String name, Complex z) {
        Require.within(name + "'s real part", Require.given(name, z).re(), -MAX_WIDTH, MAX_WIDTH);
        Require.within(name + "'s imaginary part", z.im(), -MAX_WIDTH, MAX_WIDTH);
        return z;
    }

    /** The centre and width in a few digits, for alt text and readouts. */
    String summary() {
        String about = Digits.complex(Digits.rounded(center.re(), 6), Digits.rounded(center.im(), 6));
        return "centre " + about + ", width "
                + (fitsDoubles() ? Digits.rounded(width, 4) : Digits.rounded(exactWidth, 4));
    }

    /**
     * Whether the other view has exactly the same centre, width, pixels, blocks and anti-aliasing.
     *
     * @param other the object to compare with
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof View view
                && re.compareTo(view.re) == 0
                && im.compareTo(view.im) == 0
                && exactWidth.compareTo(view.exactWidth) == 0
                && grid.inParallel(false).equals(view.grid.inParallel(false));
    }

    @Override
    public int hashCode() {
        return Objects.hash(center, width, grid.inParallel(false));
    }

    @Override
    public String toString() {
        return "centre " + Digits.complex(Digits.of(re), Digits.of(im)) + ", width " + Digits.of(exactWidth) + ", "
                + grid.columns + " × " + grid.rows + " pixels"
                + (grid.blockSize > 1 ? " in blocks of " + grid.blockSize : "")
                + (grid.antialias > 1 ? ", anti-aliased " + grid.antialias + " × " + grid.antialias : "");
    }
}
