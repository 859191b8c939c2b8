package argand.exercise;

import argand.Figure;
import argand.Gallery;
import argand.Picture;
import argand.Rgb;
import argand.exercise.Lesson09.ColorOfCount;
import argand.exercise.Scene.Way;
import argand.internal.work.NotStarted;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks a learner's own colours, and their image. Any colours pass, so long as the set can be seen. */
final class Paintings {
    private static final int SMALLEST_VISIBLE_DIFFERENCE = 24;

    private Paintings() {}

    private static int rgbOf(@Nullable Object color) {
        if (color instanceof Color own) {
            return own.getRGB() & Rgb.WHITE;
        } else if (color instanceof Integer packed) {
            return packed & Rgb.WHITE;
        }
        throw new IllegalArgumentException("a colour must be a Color or an int, but this is " + color);
    }

    static Verdict checkColor(Scene scene, ColorOfCount answer) {
        int[] colors = colorsUpTo(scene.limit(), answer);
        Picture theirs = scene.painted(p -> colors[scene.countAt(p)]);
        int inside = colors[scene.limit()];
        Figure both =
                Gallery.of(theirs.caption("Yours"), scene.grays(scene::countAt).caption("One that would do"));
        if (IntStream.range(1, scene.limit()).allMatch(n -> colors[n] == colors[1])) {
            String why = ". Does the colour depend on the count? Dividing two ints drops the fraction.";
            return Verdict.nearly("Every count under the limit gets the colour " + Rgb.hex(colors[1]) + why)
                    .showing(both);
        } else if (IntStream.range(1, scene.limit() / 2)
                .allMatch(n -> Answers.Shade.apart(colors[n], inside) < SMALLEST_VISIBLE_DIFFERENCE)) {
            String words =
                    "The set is " + Rgb.hex(inside) + ", and the colours around it are too like that to show it.";
            return Verdict.nearly(words).showing(both);
        }
        // A colour that is fine for small counts may be out of range for large ones.
        var unused = colorsUpTo(1000, answer);
        return Verdict.right("Every count has a colour, and the set can be seen. Change them as often as you like.")
                .showing(theirs.caption("Your colours").alt("The Mandelbrot set in your colours"));
    }

    /** The image must be in the learner's {@code colors}, if they have any that work. */
    static void judgeImage(Scene scene, Function<Scene, BufferedImage> answer, Optional<ColorOfCount> colors) {
        BufferedImage image = PixelLoops.resultFor(scene, answer);
        Picture theirs = Picture.of(image);
        Optional<Picture> inOwnColors = colors.flatMap(own -> GuardedRun.of(
                        () -> scene.painted(p -> rgbOf(own.apply(scene.countAt(p), scene.limit()))))
                .result());
        Picture wanted = inOwnColors.orElseGet(() -> scene.grays(scene::countAt));
        Figure both = Gallery.of(theirs.caption("Yours"), wanted.caption("The target"));

        if (theirs.columns() != scene.columns() || theirs.rows() != scene.rows()) {
            String size = theirs.columns() + " wide and " + theirs.rows() + " high.";
            throw EarlyVerdict.nearly(
                    "For " + scene + ", your code gave an image " + size + " Are the columns and the rows swapped?",
                    both);
        }
        // A picture that is nearly all one colour would fit any way at all.
        boolean isFlat =
                Scene.inCommonestColor(scene.pixels().toList(), theirs) > 0.95 * scene.columns() * scene.rows();
        Predicate<Way> fits = way -> !isFlat && scene.colorsFit(way, theirs, scene.limit() + 1);
        if (scene.pixels().allMatch(p -> image.getRGB(p.x(), p.y()) >>> 24 == 0) && !isFlat) {
            throw EarlyVerdict.nearly(
                    "Your image is transparent, and would be blank in the file. Make it with TYPE_INT_RGB.", both);
        } else if (!fits.test(Way.RIGHT)) {
            String seen = isFlat ? "almost every pixel the same colour." : "an image that does not follow the counts.";
            throw PixelLoops.blame(scene, answer, both, Scene.faultThat(fits), seen);
        } else if (inOwnColors.isPresent() && !mostlyAgree(scene, theirs, wanted)) {
            throw EarlyVerdict.nearly(
                    "The shape is right, but these are not the colours of your last stage. Look at what you give to setRGB: the count comes first, and then the limit."
                            + " If you have new colours, write them in that stage's cell, and run it first.",
                    both);
        }
    }

    /** Inside the set, and outside it too. A mapping may differ from ours by a pixel, so some counts do. */
    private static boolean mostlyAgree(Scene scene, Picture first, Picture second) {
        Map<Boolean, Double> shares = scene.pixels()
                .collect(Collectors.groupingBy(
                        p -> scene.countAt(p) == scene.limit(),
                        Collectors.averagingInt(p -> first.rgb(p.x(), p.y()) == second.rgb(p.x(), p.y()) ? 1 : 0)));
        return Collections.min(shares.values()) > 0.6;
    }

    private static int[] colorsUpTo(int limit, ColorOfCount answer) {
        int[] colors = new int[limit + 1];
        int[] reached = {1};
        GuardedRun<?> run = GuardedRun.of(() -> {
            for (; reached[0] <= limit; reached[0]++) {
                colors[reached[0]] = rgbOf(answer.apply(reached[0], limit));
            }
            return colors;
        });
        if (!run.finished()) {
            String words = "For count " + reached[0] + " and limit " + limit + ", " + run.complaint();
            throw new EarlyVerdict(run.threw(NotStarted.class) ? Verdict.TO_DO : Verdict.wrong(words));
        }
        return colors;
    }
}
