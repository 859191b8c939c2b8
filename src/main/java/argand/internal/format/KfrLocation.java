package argand.internal.format;

import argand.internal.check.Require;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Kalles Fraktaler's location files. */
public final class KfrLocation {
    private KfrLocation() {}

    public static String text(Place place) {
        if (place.juliaC().isPresent()) {
            throw new IllegalArgumentException("a .kfr file cannot hold a Julia set; save a .png, which can");
        }
        return String.join(
                "\r\n",
                "Re: " + place.re().toPlainString(),
                "Im: " + place.im().toPlainString(),
                "Zoom: " + place.zoom(),
                "Iterations: " + place.limit(),
                "Power: 2",
                "FractalType: 0",
                // Some versions read ImagPointsUp only beside these three.
                "RotateAngle: 0",
                "StretchAngle: 0",
                "StretchAmount: 0",
                "ImagPointsUp: 1",
                "ImageWidth: " + place.columns(),
                "ImageHeight: " + place.rows(),
                "");
    }

    public static Place parse(String text) {
        Fields fields = new Fields(text);
        requireUsual(fields, 2, "Power");
        requireUsual(fields, 0, "FractalType", "UseHybridFormula", "SeedR", "SeedI", "FactorAI");
        // real and imag weight the two parts in the escape test.
        requireUsual(fields, 1, "FactorAR", "real", "imag");
        List<String> transforms = new ArrayList<>();
        // Rotate and Ratio are the keys of versions before 2.15.
        if (differs(fields, "RotateAngle", 0) || differs(fields, "Rotate", 0)) {
            transforms.add("turns");
        }
        if (differs(fields, "StretchAmount", 0) || differs(fields, "Ratio", 360)) {
            transforms.add("stretches");
        }
        if (differs(fields, "ExponentialMap", 0)) {
            transforms.add("unrolls");
        }
        boolean sized = fields.text("ImageWidth").isPresent()
                && fields.text("ImageHeight").isPresent();
        return Place.foreign(
                fields.number("Re"),
                fields.number("Im"),
                fields.number("Zoom"),
                sized ? fields.whole("ImageWidth", 1, Require.MAX_PIXELS) : 600,
                sized ? fields.whole("ImageHeight", 1, Require.MAX_PIXELS) : 400,
                fields.whole("Iterations", 1, Require.MAX_STEPS),
                transforms);
    }

    /** These keys change the formula, and have this value for the Mandelbrot set. */
    private static void requireUsual(Fields fields, int usual, String... keys) {
        for (String key : keys) {
            if (differs(fields, key, usual)) {
                throw new IllegalArgumentException("it is another fractal: the Mandelbrot set has " + key + " " + usual
                        + ", but this has " + NumberText.quoted(fields.text(key).orElseThrow()));
            }
        }
    }

    private static boolean differs(Fields fields, String key, int usual) {
        return fields.text(key).isPresent() && fields.number(key).compareTo(BigDecimal.valueOf(usual)) != 0;
    }
}
