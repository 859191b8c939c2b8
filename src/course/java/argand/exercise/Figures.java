package argand.exercise;

import argand.Coloring;
import argand.Complex;
import argand.Escapes;
import argand.Figure;
import argand.Gallery;
import argand.Palette;
import argand.Picture;
import argand.Pixel;
import argand.Rgb;
import argand.View;
import argand.internal.text.Digits;
import argand.plot.Chart;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/** The views and figures that several exercises share. */
final class Figures {
    static final View SQUARE = View.of(Complex.ZERO, 4).pixels(200, 200);
    static final View HOME = View.of(Complex.of(-0.6, 0), 3.6).pixels(240, 180);
    static final Complex RABBIT = Complex.of(-0.12, 0.75);

    private static final int ALIKE = 0xF4F1E8;
    private static final int UNLIKE = 0xD55E00;

    private Figures() {}

    static Picture counts(View view, int limit, ToIntFunction<Complex> count) {
        return Escapes.of(view, limit, z -> Math.max(0, Math.min(limit, count.applyAsInt(z))))
                .color(Coloring.bands(Palette.SUNRISE))
                .caption("Your counts")
                .alt("Bands of colour, one for each count, round a black set");
    }

    static Picture dots(View view, Set<Pixel> inked, int ink) {
        return Picture.ofPixels(
                view.columns(), view.rows(), (x, y) -> inked.contains(new Pixel(x, y)) ? ink : Rgb.WHITE);
    }

    /** Made smaller, if it is wider than this. */
    static Picture fitted(Picture picture, int columns) {
        return picture.shrink(Math.min(picture.rows(), 1 + (picture.columns() - 1) / columns));
    }

    /** A line chart of a learner's function. */
    static Chart chart(String x, String y, int from, int to, IntToDoubleFunction value) {
        Table table = Table.create(
                IntColumn.create(x, IntStream.rangeClosed(from, to)),
                DoubleColumn.create(y, IntStream.rangeClosed(from, to).mapToDouble(value)));
        return Chart.lines(table, x, y).pixels(420, 220).caption("Your function");
    }

    /** A learner's picture and the right one, which must be of one size, with a map of where they differ. */
    static Figure beside(Picture theirs, Picture target) {
        Picture map = Picture.ofPixels(
                target.columns(),
                target.rows(),
                (x, y) -> Answers.Shade.match(theirs.rgb(x, y), target.rgb(x, y)) ? ALIKE : UNLIKE);
        int pixels = map.columns() * map.rows();
        long unlike = IntStream.range(0, pixels)
                .filter(i -> map.rgb(i % map.columns(), i / map.columns()) == UNLIKE)
                .count();
        return Gallery.of(
                theirs.caption("Yours").alt("What your code draws"),
                target.caption("The target").alt("What a right answer draws: " + target.alt()),
                map.caption("Where they differ")
                        .alt("A map, which is darker on the " + Digits.grouped(unlike) + " of " + Digits.grouped(pixels)
                                + " pixels where the two differ"));
    }
}
