package argand.exercise;

import argand.Complex;
import argand.Picture;
import argand.Pixel;
import argand.View;
import argand.internal.check.Require;
import argand.internal.progress.Layout;
import argand.internal.progress.OwnProgram;
import argand.internal.work.Failures;
import argand.internal.work.NotStarted;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.function.BinaryOperator;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The checks for the stages of lesson 9, The whole program. Each takes a lambda that calls your code, so your names and your design are your
 * own. A complex number can be any class or record with two {@code double} fields.
 */
public final class Lesson09 {
    /**
     * Your way to make a number.
     *
     * @param <T> your type for complex numbers
     */
    @FunctionalInterface
    public interface Maker<T> {
        /**
         * The number with these parts.
         *
         * @param re the real part
         * @param im the imaginary part
         */
        T apply(double re, double im);
    }

    /**
     * Your way to multiply two numbers, and add a third.
     *
     * @param <T> your type for complex numbers
     */
    @FunctionalInterface
    public interface TimesPlus<T> {
        /**
         * a × b + c.
         *
         * @param a the first factor
         * @param b the second factor
         * @param c the number to add
         */
        T apply(T a, T b, T c);
    }

    /** Your function from a pixel to its point. */
    @FunctionalInterface
    public interface Mapping {
        /**
         * The point of a pixel, as a number of your own type.
         *
         * @param x the column, from 0 at the left
         * @param y the row, from 0 at the top
         * @param columns the number of pixels across
         * @param rows the number of pixels down
         * @param re the real part of the picture's centre
         * @param im the imaginary part of the picture's centre
         * @param width how much of the plane the picture covers, from left to right
         */
        Object apply(int x, int y, int columns, int rows, double re, double im, double width);
    }

    /**
     * Your function that works out a whole picture.
     *
     * @param <T> a grid of counts, or an image
     */
    @FunctionalInterface
    public interface Whole<T> {
        /**
         * The picture of a part of the plane.
         *
         * @param columns the number of pixels across
         * @param rows the number of pixels down
         * @param re the real part of the picture's centre
         * @param im the imaginary part of the picture's centre
         * @param width how much of the plane the picture covers, from left to right
         * @param limit the most steps to take
         */
        T apply(int columns, int rows, double re, double im, double width, int limit);
    }

    /** Your function that gives a count its colour. */
    @FunctionalInterface
    public interface ColorOfCount {
        /**
         * A {@code java.awt.Color}, or an {@code int} such as 0xFFBE3B.
         *
         * @param count from 1 to the limit
         * @param limit the count of a point that has not escaped
         */
        Object apply(int count, int limit);
    }

    /** What your program does about a click. */
    @FunctionalInterface
    public interface Click {
        /**
         * Zooms in.
         *
         * @param x the column that was clicked
         * @param y the row that was clicked
         */
        void apply(int x, int y);
    }

    /** This and the next are off the real axis, since the set's symmetry would hide a flip, and not square, which would hide a swap. */
    private static final Scene WIDE = new Scene(270, 180, Complex.of(-0.5, 0.3), 3.6, 40);

    private static final Scene TALL = new Scene(60, 90, Complex.of(-1, -0.4), 1.5, 25);
    private static final Complex HOME = Complex.of(-0.6, 0);

    /** The last colours, and the last image that was right, so that later pictures can use them whatever their names. */
    private static volatile Optional<ColorOfCount> colors = Optional.empty();

    private static volatile Optional<Whole<BufferedImage>> images = Optional.empty();

    private Lesson09() {}

    /**
     * Checks the stage "A number of your own".
     *
     * @param <T> your type for complex numbers
     * @param make your function from {@code (re, im)} to a number
     * @param timesPlus your function from {@code (a, b, c)} to a × b + c
     */
    public static <T> Verdict checkNumber(Maker<T> make, TimesPlus<T> timesPlus) {
        Verdict squaring = checkNumber(make, (z, c) -> timesPlus.apply(z, z, c));
        if (squaring.kind() != Verdict.Kind.RIGHT) {
            return squaring;
        }
        Verdict product = Lesson01.checkProduct(
                (a, b, c, d) -> OwnNumbers.read(timesPlus.apply(make.apply(a, b), make.apply(c, d), make.apply(0, 0))));
        return product.kind() == Verdict.Kind.RIGHT
                ? squaring
                : product.saying(
                        "Squaring works, but multiplying two different numbers does not. " + product.message());
    }

    /**
     * The same, for a design that can only square.
     *
     * @param <T> your type for complex numbers
     * @param make your function from {@code (re, im)} to a number
     * @param step your function from {@code (z, c)} to z² + c
     */
    public static <T> Verdict checkNumber(Maker<T> make, BinaryOperator<T> step) {
        return EarlyVerdict.caughtFrom(() -> {
            Complex made = OwnNumbers.read(EarlyVerdict.resultOf("the parts 3 and 4", () -> make.apply(3, 4)));
            if (!made.equals(Complex.of(3, 4))) {
                throw EarlyVerdict.nearly(
                        "A new number must keep the two parts that it is given. If a parameter has a field's name, write this.re = re."
                                + " For the parts 3 and 4, your code gave " + made + ".");
            }
            Function<Complex, T> own = z -> make.apply(z.re(), z.im());
            return Loops.stepping(" in z² + c")
                    .drawn(f -> Picture.ofSet(
                                    Figures.HOME, c -> Loops.after(f, c, c, 3).abs() <= 2)
                            .caption("A first sketch: the points that your numbers keep within 2 for four iterations"))
                    .check((z, c) -> OwnNumbers.read(step.apply(own.apply(z), own.apply(c))));
        });
    }

    /**
     * Checks the stage "The count", once your own tests of it have passed.
     *
     * @param tests a lambda that runs your tests
     * @param count your function from {@code (re, im, limit)} to the Mandelbrot count of that point
     */
    public static Verdict checkCount(Runnable tests, Lesson05.Count count) {
        GuardedRun<?> run = GuardedRun.traced(Executors.callable(Require.given("your tests", tests)));
        if (run.thrown().orElse(null) instanceof AssertionError failure) {
            return Verdict.nearly("One of your own tests fails, so our check has not run yet.")
                    .withNote(Layout.verbatim(Failures.explain(failure).lines()));
        }
        Verdict verdict = checkCount(count);
        if (verdict.kind() != Verdict.Kind.RIGHT || run.wasCutOff()) {
            return verdict;
        } else if (!run.finished()) {
            return Verdict.nearly("Your count is right. But in your tests, " + run.complaint())
                    .showing(verdict.figure());
        }
        return GuardedRun.canTrace() && run.trace().call().isEmpty()
                ? Verdict.nearly("Your count is right, but your tests never call it.")
                        .showing(verdict.figure())
                : verdict;
    }

    /**
     * Checks just the count.
     *
     * @param count your function from {@code (re, im, limit)} to the Mandelbrot count of that point
     */
    public static Verdict checkCount(Lesson05.Count count) {
        return Lesson05.counting()
                .drawn(f -> Picture.ofSet(Figures.HOME, c -> f.apply(Complex.ZERO, c, 60) == 60)
                        .caption("The points that last 60 iterations of your loop")
                        .alt("The Mandelbrot set in dark blue"))
                .check(Lesson05.ignoringStart(count));
    }

    /**
     * Checks the stage "The mapping". A pixel may stand for its corner or its middle.
     *
     * @param mapping your function from a pixel, and the picture that it is in, to its point
     */
    public static Verdict checkMapping(Mapping mapping) {
        return EarlyVerdict.caughtFrom(() -> {
            Picture wide = judgeMapping(mapping, WIDE);
            var unused = judgeMapping(mapping, TALL);
            return Verdict.right("Every pixel has its point, on a wide picture and on a tall one.")
                    .showing(wide.caption("The set through your mapping, with the centre at " + WIDE.center()));
        });
    }

    /**
     * Checks the stage "The grid".
     *
     * @param grid your function that gives the count of every pixel, as {@code [y][x]} or as {@code [x][y]}
     */
    public static Verdict checkGrid(Whole<int[][]> grid) {
        return EarlyVerdict.caughtFrom(() -> {
            Picture wide = Grids.judged(WIDE, scene -> ask(grid, scene));
            var unused = Grids.judged(TALL, scene -> ask(grid, scene));
            return Verdict.right("Your counts fit, on a wide picture and on a tall one.")
                    .showing(wide.caption("Your counts, as shades of grey"));
        });
    }

    /**
     * Checks the stage "Your colours". Any pass, so long as they depend on the count and the set can be seen.
     *
     * @param color your function from {@code (count, limit)} to a colour
     */
    public static Verdict checkColor(ColorOfCount color) {
        colors = Optional.of(color);
        return EarlyVerdict.caughtFrom(() -> Paintings.checkColor(new Scene(390, 260, HOME, 3.6, 100), color));
    }

    /**
     * Checks the stage "The image".
     *
     * @param image your function that draws a part of the plane
     */
    public static Verdict checkImage(Whole<BufferedImage> image) {
        images = Optional.empty();
        return EarlyVerdict.caughtFrom(() -> {
            Function<Scene, BufferedImage> code = scene -> ask(image, scene);
            Paintings.judgeImage(WIDE, code, colors);
            Paintings.judgeImage(TALL, code, colors);
            Picture large = Picture.of(PixelLoops.resultFor(new Scene(540, 360, HOME, 3.6, 100), code));
            images = Optional.of(image);
            return Verdict.right("Your image fits, when it is wide and when it is tall.")
                    .showing(large.caption("Every pixel of this is your own work")
                            .alt("The Mandelbrot set in your colours"));
        });
    }

    /**
     * A picture by the code that last passed {@link #checkImage}.
     *
     * @param view the part of the plane, and its pixels
     * @param limit the most steps to take
     * @throws UnsupportedOperationException until that stage is right; a live picture shows this as a note
     */
    public static Picture yourPicture(View view, int limit) {
        Scene scene = new Scene(view.columns(), view.rows(), view.center(), view.width(), limit);
        return Picture.of(ask(images.orElseThrow(NotStarted::new), scene)).showing(view);
    }

    /**
     * Checks the stage "main". It gathers your newest {@code main}, and all that it uses, into one file. It runs that in a temporary folder,
     * without Argand. The {@code mandelbrot.png} that it saves there must be the picture that it draws in the notebook.
     */
    public static Verdict checkProgram() {
        return EarlyVerdict.caughtFrom(() -> Standalone.check(
                Standalone.source(), "Your program ran by itself, with nothing of ours, and saved this."));
    }

    /**
     * Checks the stage "Zoom". A click may bring its point to the middle, or keep it under the pointer. The check's clicks are undone afterwards.
     *
     * @param click your function from a pixel {@code (x, y)}, which changes the centre and the width
     * @param center a lambda that gives your centre as it is now
     * @param width a lambda that gives your width as it is now
     * @param draw a lambda that draws the picture as it is now
     */
    public static Verdict checkZoom(
            Click click, Supplier<?> center, DoubleSupplier width, Supplier<BufferedImage> draw) {
        Supplier<Verdict> check = () -> EarlyVerdict.caughtFrom(() -> ZoomClicks.check(click, center, width, draw));
        return OwnProgram.inKernel().map(program -> program.undoing(check)).orElseGet(check);
    }

    /** Checks the stage "The window", as {@link #checkProgram} does. Your {@code main} must also reach code that makes a frame. */
    public static Verdict checkWindow() {
        return EarlyVerdict.caughtFrom(() -> {
            String source = Standalone.source();
            if (source.lines().noneMatch(List.of("import javax.swing.JFrame;", "import java.awt.Frame;")::contains)) {
                return Verdict.notStarted("Your main does not open a window yet.");
            }
            return Standalone.check(
                    source,
                    "With no screen, your program still saves this. To try its window, save the program and run it.");
        });
    }

    /**
     * Writes your program to {@code my-work/Mandelbrot.java}, and shows it. If another text is there already, that is kept in
     * {@code my-work/earlier}.
     *
     * @return words and the program's text, or a {@link Verdict} on why it could not be saved
     * @throws java.io.UncheckedIOException if the file cannot be written
     */
    public static Object saveProgram() {
        try {
            String source = Standalone.source();
            return Standalone.save(source, Path.of("my-work")).strip() + "\n\n" + source;
        } catch (EarlyVerdict early) {
            return early.verdict;
        }
    }

    /** Returns the set as the mapping shows it. */
    private static Picture judgeMapping(Mapping mapping, Scene scene) {
        Complex center = scene.center();
        Function<Pixel, Object> own = p ->
                mapping.apply(p.x(), p.y(), scene.columns(), scene.rows(), center.re(), center.im(), scene.width());
        OwnNumbers.requireUnchangedBy(
                EarlyVerdict.resultOf("pixel (0, 0) of " + scene, () -> own.apply(new Pixel(0, 0))));
        List<Complex> points = EarlyVerdict.resultOf(
                scene.toString(),
                () -> scene.pixels().map(own).map(OwnNumbers::read).toList());
        Function<Pixel, Complex> given = p -> points.get(p.y() * scene.columns() + p.x());
        Optional<Pixel> wrong = scene.pixels()
                .filter(p -> !scene.isNear(given.apply(p), scene.pointAt(p)))
                .findFirst();
        if (wrong.isEmpty()) {
            return setThrough(given, scene);
        }
        Lesson02.Mapping measured = (x, y, columns, rows, middle, width) ->
                OwnNumbers.read(mapping.apply(x, y, columns, rows, middle.re(), middle.im(), width));
        Pixel first = wrong.get();
        String example = Answers.example("pixel " + first + " of " + scene, given.apply(first), scene.pointAt(first));
        throw new EarlyVerdict(Verdict.diagnosed(MappingFaults.in(measured, 1), example)
                .showing(Figures.beside(setThrough(given, scene), setThrough(scene::pointAt, scene))));
    }

    private static Picture setThrough(Function<Pixel, Complex> points, Scene scene) {
        return scene.painted(p -> Loops.mandelbrotCount(points.apply(p), 200) == 200 ? 0x14204A : 0xF4F1E8)
                .alt("The Mandelbrot set in dark blue");
    }

    private static <T> T ask(Whole<T> code, Scene scene) {
        Complex center = scene.center();
        return code.apply(scene.columns(), scene.rows(), center.re(), center.im(), scene.width(), scene.limit());
    }
}
