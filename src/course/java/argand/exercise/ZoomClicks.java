package argand.exercise;

import argand.Complex;
import argand.Gallery;
import argand.Picture;
import argand.Pixel;
import argand.exercise.Scene.Way;
import argand.internal.text.Digits;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** Checks a learner's zoom, by clicking on their picture. */
final class ZoomClicks {
    private static final int THUMBNAIL_WIDTH = 280;

    /** Each is on the set's edge, and within a quarter of the picture of the one before. */
    private static final List<Complex> PLACES_TO_CLICK = List.of(Complex.of(-0.3, 0.64), Complex.of(-0.12, 0.86));

    private ZoomClicks() {}

    static Verdict check(Lesson09.Click click, Supplier<?> center, DoubleSupplier width, Supplier<BufferedImage> draw) {
        Picture before = Picture.of(EarlyVerdict.resultOf("the first picture", draw::get));
        List<Picture> shown = new ArrayList<>(List.of(thumbnail(before, "At first")));
        boolean centers = true;
        for (Complex place : PLACES_TO_CLICK) {
            Scene was = sceneOf(before, center, width);
            Pixel pixel = pixelNear(place, was);
            String input = "a click at " + pixel;
            Picture after = Picture.of(EarlyVerdict.resultOf(input, () -> {
                click.apply(pixel.x(), pixel.y());
                return draw.get();
            }));
            Scene now = sceneOf(after, center, width);
            shown.add(thumbnail(after, "After " + input));
            String example = " For " + input + ", your code gave the centre "
                    + now.center().rounded(4) + " and the width "
                    + Digits.rounded(now.width(), 4) + ". That pixel's point was "
                    + was.pointAt(pixel).rounded(4) + ", and the width was "
                    + Digits.rounded(was.width(), 4) + ".";
            String fault = faultOfZoom(was, pixel, now);
            if (!fault.isEmpty()) {
                return Verdict.nearly(fault + example).showing(Gallery.of(shown));
            } else if (after.equals(before) || !now.colorsFit(Way.RIGHT, after, now.limit())) {
                throw EarlyVerdict.nearly(
                        "The centre and the width change as they should, but the picture does not show that place. Is it drawn from those two variables?",
                        Gallery.of(shown));
            }
            before = after;
            centers &= was.isNear(now.center(), was.pointAt(pixel));
        }
        String praise = centers
                ? "Each click brings its point to the middle."
                : "Each click keeps its point under the pointer, as a map does. That is a good zoom too. To bring the point to the middle instead, find it before you change the width.";
        return Verdict.right(praise).showing(Gallery.of(shown));
    }

    /** The clicked point may go to the middle, or stay under the pointer. */
    private static String faultOfZoom(Scene was, Pixel pixel, Scene now) {
        Complex clicked = was.pointAt(pixel);
        if (!(now.width() < was.width() && now.width() > 0)) {
            return now.width() == was.width()
                    ? "The width does not change. Is the new value stored in the variable outside the method?"
                    : "To zoom in, the width must get smaller, and stay above 0.";
        } else if (was.isNear(now.center(), clicked) || was.isNear(now.pointAt(pixel), clicked)) {
            return "";
        } else if (now.center().equals(was.center())) {
            return "The centre does not change. Is the new value stored in the variable outside the method?";
        }
        Scene shrunk = new Scene(was.columns(), was.rows(), was.center(), now.width(), was.limit());
        return was.isNear(now.center(), shrunk.pointAt(pixel))
                ? "The new centre is worked out with the new width. The click was on the old picture, so find its point first."
                : Scene.faultThat(way -> was.isNear(now.center(), way.points.apply(was, pixel)))
                        .orElse("The new centre is not the point that was clicked.");
    }

    /** Its limit is below any that a learner would choose, since theirs is not known. */
    private static Scene sceneOf(Picture picture, Supplier<?> center, DoubleSupplier width) {
        return new Scene(
                picture.columns(),
                picture.rows(),
                OwnNumbers.read(EarlyVerdict.resultOf("the centre", center::get)),
                EarlyVerdict.resultOf("the width", width::getAsDouble),
                12);
    }

    /** Well away from the middle, where a wrong mapping would not show. */
    private static Pixel pixelNear(Complex place, Scene scene) {
        Complex offset = place.minus(scene.center()).dividedBy(scene.scale());
        boolean fits = Math.min(Math.abs(offset.re()), Math.abs(offset.im())) > 20
                && Math.abs(offset.re()) < scene.columns() / 2.0
                && Math.abs(offset.im()) < scene.rows() / 2.0;
        return fits
                ? new Pixel((int) (scene.columns() / 2.0 + offset.re()), (int) (scene.rows() / 2.0 - offset.im()))
                : new Pixel(scene.columns() * 6 / 10, scene.rows() * 3 / 10);
    }

    private static Picture thumbnail(Picture picture, String caption) {
        return Figures.fitted(picture, THUMBNAIL_WIDTH).caption(caption).alt("Your picture");
    }
}
