package argand;

import argand.internal.check.Require;
import argand.internal.files.SafeFile;
import argand.internal.files.TextFile;
import argand.internal.format.KfrLocation;
import argand.internal.format.LocationFile;
import argand.internal.format.Place;
import argand.internal.pilot.MinibrotFinder;
import argand.internal.render.Classic;
import argand.internal.text.Digits;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A place worth keeping: a fractal, its limit, and a view with every digit.
 *
 * <pre>{@code
 * Location place = Location.read(Path.of("poster.png"));   // or a Kalles Fraktaler .kfr file
 * place.fractal().draw(place.view())
 * }</pre>
 */
public final class Location implements Figure {
    private final Fractal fractal;
    private final View view;
    private final String warning;

    private Location(Fractal fractal, View view, String warning) {
        this.warning = warning;
        this.fractal = fractal;
        this.view = view;
    }

    /**
     * The location of a view in a fractal. If the fractal has no limit set, it gets the one that suits this view.
     *
     * @param fractal the Mandelbrot set or a Julia set
     * @param view the place to remember
     * @throws IllegalArgumentException if the fractal has a step of your own, since no file can hold that
     */
    public static Location of(Fractal fractal, View view) {
        Require.given("the view", view);
        if (!(Require.given("the fractal", fractal).rule() instanceof Classic)) {
            throw new IllegalArgumentException(
                    "a location can hold the Mandelbrot set or a Julia set, but not your own step");
        }
        return new Location(fractal.limit(fractal.limitFor(view)), view, "");
    }

    /**
     * Reads a location from a PNG that Argand saved, a .kfr file of the program Kalles Fraktaler, or a .f3.toml file of Fraktaler 3. The
     * content decides which, not the name. Any {@link #warning} is printed.
     *
     * @param file the file to read
     * @throws IllegalArgumentException if the file holds no location that Argand can show, or is a text file of more
     *     than 1 MB
     * @throws java.io.UncheckedIOException if the file cannot be read
     */
    public static Location read(Path file) {
        Location location = TextFile.reading(file, () -> from(LocationFile.read(file)));
        // Printed, since the location may go straight into a variable and never be shown.
        location.warning().ifPresent(text -> System.err.println(file.getFileName() + ": " + text));
        return location;
    }

    static Location from(Place place) {
        if (place.width().compareTo(View.MIN_EXACT_WIDTH) < 0) {
            throw new IllegalArgumentException("it is deeper than Argand goes: the width must be "
                    + Digits.of(View.MIN_EXACT_WIDTH) + " or more, but was " + Digits.rounded(place.width(), 7));
        }
        View view = View.of(place.re(), place.im(), place.width()).pixels(place.columns(), place.rows());
        Fractal fractal =
                place.juliaC().map(c -> Fractal.julia(Complex.parse(c))).orElse(Fractal.mandelbrot());
        return new Location(
                fractal.limit(place.limit()),
                place.blocks() > 1 ? view.blocks(place.blocks()) : view.antialias(place.antialias()),
                place.warning());
    }

    Place place() {
        return ((Classic) fractal.rule()).placeOf(Picture.samplesOf(view), fractal.limit());
    }

    /** The fractal, with its limit set. */
    public Fractal fractal() {
        return fractal;
    }

    /** What its file asked for that Argand leaves out, such as turning the view, or else an empty {@code Optional}. */
    public Optional<String> warning() {
        return Optional.of(warning).filter(text -> !text.isEmpty());
    }

    /** The view, with every digit of its centre and width. */
    public View view() {
        return view;
    }

    /**
     * A small copy of the Mandelbrot set in this view, framed and with a limit that shows it. It is the nearest to the centre that is
     * large enough to see, or else the largest of those that are hidden in the detail. In a deep view the search can take minutes.
     *
     * @return the minibrot's location, or an empty {@code Optional} if none was found, as in a Julia set or a view with no detail
     */
    public Optional<Location> nearestMinibrot() {
        return fractal.juliaC().isPresent()
                ? Optional.empty()
                : MinibrotFinder.find(view, fractal.limit())
                        .map(found -> of(fractal.limit(found.limit()), found.view()));
    }

    /**
     * Saves this location, and returns the file's path. A PNG holds a picture too; a .kfr file is text that the program
     * Kalles Fraktaler can open.
     *
     * @param file where to save, with a name that ends in .png or .kfr
     * @throws IllegalArgumentException if the name ends in anything else, or you save a Julia set as .kfr
     * @throws java.io.UncheckedIOException if the file cannot be written
     */
    public Path save(Path file) {
        return SafeFile.extension(file, ".kfr", ".png").equals(".kfr")
                ? SafeFile.write(file, KfrLocation.text(place()))
                : picture().save(file);
    }

    /**
     * A picture of this location in the standard colours.
     *
     * @param density how many times as many pixels each way, from 1 to 16
     * @throws IllegalArgumentException if the density is not from 1 to 16, or the picture would be too large
     */
    @Override
    public Picture picture(int density) {
        return fractal.draw(view.denser(Require.density(density)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Location that && fractal.equals(that.fractal) && view.equals(that.view);
    }

    @Override
    public int hashCode() {
        return Objects.hash(fractal, view);
    }

    @Override
    public String toString() {
        return fractal + ", " + view;
    }
}
