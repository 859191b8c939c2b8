package argand.internal.format;

import argand.internal.files.TextFile;
import argand.internal.image.PngText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Tells the formats of a location apart by their content. */
public final class LocationFile {
    private static final String FORMATS =
            "Argand reads a PNG that it saved, Kalles Fraktaler's .kfr and Fraktaler 3's .f3.toml";

    private LocationFile() {}

    public static Place read(Path file) throws IOException {
        return PngText.isPng(file) ? PngLocation.read(file) : parse(TextFile.read(file, FORMATS));
    }

    public static Place parse(String text) {
        List<String> lines = TextFile.lines(text);
        if (lines.stream().anyMatch(line -> line.matches("(?i)(Re|Im|Zoom|Iterations) ?:.*+"))) {
            return KfrLocation.parse(text);
        } else if (lines.stream()
                .anyMatch(line -> line.matches("(?i)(\\[ ?location ?]|location ?[.=]|program ?= ?.fraktaler).*+"))) {
            return TomlLocation.parse(String.join("\n", lines));
        }
        throw new IllegalArgumentException("it is not a location; " + FORMATS);
    }
}
