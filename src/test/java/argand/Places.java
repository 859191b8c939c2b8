package argand;

import argand.engine.Outcome;
import argand.engine.Quadratic;
import argand.engine.deep.Perturbation;
import argand.engine.deep.References;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Deep places for tests and benchmarks. The three named by depth are Kalles Fraktaler's benchmark locations. */
public final class Places {
    public static final Location KF_1E14 = mandelbrot(
            "-1.759817130804847813610825010561798238244",
            "-0.01259331079974986538374663184326485845034",
            "6e-14",
            4036);
    public static final Location KF_1E50 = mandelbrot(
            "-0.049470029063104093751692226727353630118745712488224879318104940232642194772686903427991549974759419",
            "-0.67478757584467536401139205313059765633477070682240348069799979479099419834548451115142084995403103",
            "6e-50",
            263_010);
    public static final Location KF_5E113 = mandelbrot(
            "-1.479815776132473260722984525978778546922407257740453696898785101398649207410022938202505173292820112273633130"
                    + "531592039146407834156096081686607051230824463571794919097054033812",
            "-0.000639111932613617271521396322556715729573039189439847360473949364712209519618133219285730670364661511471954"
                    + "36388486168819318341208023229522609015461543581599807510715681229605",
            "1.2e-113",
            35_494);

    private Places() {}

    public static Location mandelbrot(String re, String im, String width, int limit) {
        return Location.of(
                Fractal.mandelbrot().limit(limit), View.of(re, im, width).pixels(48, 32));
    }

    /** A place from places.tsv, at 640 × 360. */
    public static Location named(String name) {
        try {
            String[] row = Files.readAllLines(Path.of("src/test/resources/places.tsv")).stream()
                    .map(line -> line.split("\t", -1))
                    .filter(fields -> fields[0].equals(name))
                    .findFirst()
                    .orElseThrow();
            BigDecimal width = BigDecimal.valueOf(4 * 16.0 / 9).divide(new BigDecimal(row[3]), new MathContext(7));
            return resized(mandelbrot(row[1], row[2], width.toString(), Integer.parseInt(row[4])), 640, 360);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Location resized(Location place, int columns, int rows) {
        return Location.of(place.fractal(), place.view().pixels(columns, rows));
    }

    /** The minibrot nearest to a point, with a limit of fewer periods than usual, so that exact iteration can follow. */
    public static Location minibrot(String re, String im, String width, int limit) {
        View framed =
                mandelbrot(re, im, width, limit).nearestMinibrot().orElseThrow().view();
        return Location.of(Fractal.mandelbrot().limit(limit), framed);
    }

    public static Perturbation engineFor(Location place, int[] outcomes, double tolerance) {
        Complex c = place.fractal().juliaC().orElse(Complex.ZERO);
        Quadratic rule = new Quadratic(
                place.fractal().juliaC().isPresent(),
                c.re(),
                c.im(),
                place.fractal().limit());
        return new Perturbation(rule, Picture.samplesOf(place.view()).grid(), outcomes, tolerance);
    }

    /** The counts by perturbation alone, with no skipping and no early stop. */
    public static int[] withoutSkipping(Location place) {
        int[] outcomes = Picture.samplesOf(place.view()).newArray();
        References.forJourneys().use(() -> engineFor(place, outcomes, 0)).render();
        return Arrays.stream(outcomes)
                .map(outcome -> Outcome.count(outcome, place.fractal().limit()))
                .toArray();
    }
}
