package argand.internal.film;

import argand.View;
import argand.internal.check.Heap;
import argand.internal.color.CountSpread;
import argand.internal.color.Tinting;
import argand.internal.image.Layer;
import argand.internal.image.Raster;
import argand.internal.render.Counts;
import argand.internal.render.Samples;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;

/** One render that covers a run of a film's frames, with pixels the size of the first one's. */
final class KeyFrame {
    /** It reaches this share of a frame further each way, so that its soft edge is out of sight by the time that it fills the frame. */
    private static final double MARGIN = 0.025;

    final List<View> frames;
    final CountSpread spread;

    private final View view;
    private final Function<CountSpread, Raster> pixelsFor;
    private final int[] colors;

    KeyFrame(List<View> frames, Function<View, Tinting> render) {
        this.frames = frames;
        view = covering(frames);
        Tinting tinting = render.apply(view);
        Samples samples = tinting.counts().samples();
        spread = spreadWithin(frames.get(0), tinting.counts());
        if (tinting.paletteCounts() != null) {
            CountLevels levels = new CountLevels(tinting.counts().outcomes(), tinting.paletteCounts());
            pixelsFor = pace -> samples.pixels(
                    tinting.shading().apply(levels.tabulate(tinting.tints().apply(pace))));
        } else {
            Raster fixed = samples.pixels(tinting.shader(spread));
            pixelsFor = pace -> fixed;
        }
        colors = Heap.ints(view.columns() * view.rows(), "a film's key frame");
    }

    /** The margin is left out, so that a film ends in the colours that a picture of its place has. */
    private static CountSpread spreadWithin(View frame, Counts counts) {
        Samples all = counts.samples();
        Samples seen = all.forView(frame);
        Placing place = Placing.of(frame, all.view);
        int left = Math.max(0, Math.min(all.columns - seen.columns, (int) Math.round(place.left * all.perPixel())));
        int top = Math.max(0, Math.min(all.rows - seen.rows, (int) Math.round(place.top * all.perPixel())));
        return CountSpread.of(
                counts, seen.size(), i -> (top + i / seen.columns) * all.columns + left + i % seen.columns);
    }

    /** This key frame in these colours, placed as it lies in a frame. */
    Layer seenIn(View frame, CountSpread pace) {
        Placing place = Placing.of(frame, view);
        return new Layer(pixelsFor.apply(pace), colors, place.left, place.top, place.scale);
    }

    /** Where one view's top left corner is in another's pixels, and how many of those one of its own is wide. */
    private record Placing(double left, double top, double scale) {
        private static double inPixels(View view, BigDecimal length) {
            return length.divide(view.exactWidth(), MathContext.DECIMAL64).doubleValue() * view.columns();
        }

        static Placing of(View inner, View outer) {
            double scale = inPixels(outer, inner.exactWidth()) / inner.columns();
            return new Placing(
                    inPixels(outer, inner.centerRe().subtract(outer.centerRe()))
                            + (outer.columns() - scale * inner.columns()) / 2,
                    inPixels(outer, outer.centerIm().subtract(inner.centerIm()))
                            + (outer.rows() - scale * inner.rows()) / 2,
                    scale);
        }
    }

    /** Whole pixels are added to the first frame, so that it is shown without any blur. */
    private static View covering(List<View> frames) {
        View first = frames.get(0);
        int margin = 2 + (int) (MARGIN * first.columns());
        int marginDown = 2 + (int) (MARGIN * first.rows());
        int left = -margin;
        int top = -marginDown;
        int right = first.columns() + margin;
        int bottom = first.rows() + marginDown;
        for (View frame : frames) {
            Placing place = Placing.of(frame, first);
            left = Math.min(left, (int) Math.floor(place.left));
            top = Math.min(top, (int) Math.floor(place.top));
            right = Math.max(right, (int) Math.ceil(place.left + place.scale * frame.columns()));
            bottom = Math.max(bottom, (int) Math.ceil(place.top + place.scale * frame.rows()));
        }
        BigDecimal width = first.exactWidth()
                .multiply(BigDecimal.valueOf(right - left))
                .divide(BigDecimal.valueOf(first.columns()), MathContext.DECIMAL128);
        return first.panPixels((left + right - first.columns()) / 2.0, (top + bottom - first.rows()) / 2.0)
                .exactWidth(width.min(BigDecimal.valueOf(View.MAX_WIDTH)))
                .pixels(right - left, bottom - top);
    }
}
