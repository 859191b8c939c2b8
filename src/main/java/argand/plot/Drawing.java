package argand.plot;

import argand.Figure;
import argand.internal.SafeFile;
import java.nio.file.Path;

/** A figure of lines and text, which stays sharp at any size. */
public interface Drawing extends Figure {
    /** The text of an SVG file. */
    String toSvg();

    /** Saves an SVG or a PNG file, as its name says, and returns its path. */
    default Path save(Path file) {
        return SafeFile.extension(file, ".svg", ".png").equals(".svg")
                ? SafeFile.write(file, toSvg())
                : picture().save(file);
    }
}
