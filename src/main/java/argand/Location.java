package argand;

import argand.internal.PngText;
import argand.internal.Require;
import argand.internal.SafeFile;
import argand.internal.TextFile;
import java.nio.file.Path;
import java.util.Objects;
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

    private Location(Fractal fractal, View view) {
        this.fractal = fractal;
        this.view = view;
    }

    /** An automatic limit becomes the one for this view. A step of your own is refused, since no file can hold it. */
    public static Location of(Fractal fractal, View view) {
        if (Require.given("the fractal", fractal).hasOwnStep()) {
            throw new IllegalArgumentException(
                    "a location can hold the Mandelbrot set or a Julia set, but not your own step");
        }
        return new Location(fractal.limit(fractal.limitFor(Require.given("the view", view))), view);
    }

    /** Opens a PNG that Argand saved, or a Kalles Fraktaler file. The content decides which, not the name. */
    public static Location read(Path file) {
        return TextFile.reading(
                file,
                () -> PngText.isPng(file)
                        ? PngLocation.parse(PngText.find(file, PngLocation.KEYWORD)
                                .orElseThrow(() -> new IllegalArgumentException(
                                        "this PNG carries no location; only a Mandelbrot or Julia picture saved by Argand does,"
                                                + " and picture editors may remove it")))
                        : KfrLocation.parse(TextFile.read(file)));
    }

    public Fractal fractal() {
        return fractal;
    }

    public View view() {
        return view;
    }

    /** Saves a Kalles Fraktaler file or a PNG, as its name says, and returns its path. Only a PNG can hold a Julia set. */
    public Path save(Path file) {
        return SafeFile.extension(file, ".kfr", ".png").equals(".kfr")
                ? SafeFile.write(file, KfrLocation.text(this))
                : picture().save(file);
    }

    /** The place, in the standard colours. */
    @Override
    public Picture picture(int density) {
        return fractal.draw(view.denser(Picture.density(density)));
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
