package argand.live;

import argand.Coloring;
import argand.Complex;
import argand.Escapes;
import argand.Fractal;
import argand.Location;
import argand.Palette;
import argand.Picture;
import argand.View;
import argand.engine.deep.References;
import argand.internal.check.Heap;
import argand.internal.pilot.LimitSearch;
import argand.internal.work.TypedFractal;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The explorer's drawing of a fractal. It keeps the last counts, so that a new palette costs no render. */
final class FractalScene {
    static final String LIMIT_MENU = "limit";

    private static final String AUTOMATIC = "automatic";
    private static final List<Integer> LIMITS = List.of(
            20, 50, 100, 200, 500, 1_000, 2_000, 5_000, 10_000, 20_000, 50_000, 100_000, 200_000, 500_000, 1_000_000);

    /** A view is near a minibrot while it is at most this many powers of ten wider. */
    private static final int NEAR_DEPTH = 1;

    /** Finding a limit can take seconds, so a coarse preview borrows the last one, within this many powers of ten. */
    private static final double BORROWING_DEPTH = 0.5;

    /** The colouring that the menus ask for, and the code that makes it. */
    record Colors(Coloring coloring, String java) {
        /** The calls that follow a fractal's code, to draw it in these colours. */
        String javaToDraw(View view) {
            return ".render(" + view.toJava() + ").color(" + java + ")";
        }
    }

    private final References references = References.nearby();
    private final Fractal fractal;
    private final View start;
    private final List<Object> limits;
    /** Empty for a learner's own step, if the kernel could not see its code. */
    private final Optional<String> typed = TypedFractal.get();

    /** Soft, so that a notebook full of explorers gives the memory back when it is needed. */
    private SoftReference<Escapes> last = new SoftReference<>(null);

    private @Nullable View probed;
    private int probedLimit;
    private @Nullable Complex edge;

    FractalScene(Fractal fractal, View start) {
        this.fractal = fractal;
        this.start = start;
        Stream<Object> first = fractal.hasFixedLimit() ? Stream.of(fractal.limit(), AUTOMATIC) : Stream.of(AUTOMATIC);
        this.limits = Stream.concat(first, LIMITS.stream()).distinct().toList();
    }

    Picture draw(Controls controls) {
        View view = controls.view(start);
        View place = controls.readersView(start);
        int limit = limitFor(place, !view.equals(place), controls);
        Colors colors = colors(controls);
        String news = fractal.hasOwnStep() || fractal.juliaC().isPresent()
                ? ""
                : controls.search().offer(controls, Location.of(fractal.limit(limit), place));
        Escapes escapes = last.get();
        if (escapes == null || !escapes.view().equals(view) || escapes.limit() != limit) {
            escapes = references.use(() -> fractal.limit(limit).render(view));
            last = Heap.cache(escapes);
        }
        controls.note = "limit " + limit + (news.isEmpty() ? "" : " · " + news);
        Optional<String> java = javaFor(fractal.limit(limit), ".limit(" + limit + ")");
        controls.javaCode = java.map(code -> code + colors.javaToDraw(place)).orElse("");
        return escapes.color(colors.coloring);
    }

    /** Where the reader is, with the limit that the settled picture has. */
    Location location(Controls controls) {
        View place = controls.readersView(start);
        if (fractal.hasOwnStep()) {
            throw new IllegalStateException("a location can hold the Mandelbrot set or a Julia set, but not your own"
                    + " step; use the explorer's view() with your fractal");
        }
        return Location.of(fractal.limit(limitFor(place, false, controls)), place);
    }

    /** The code for a fractal that one more call makes from ours. It is empty if the code of the learner's own step is not known. */
    Optional<String> javaFor(Fractal made, String call) {
        return fractal.hasOwnStep() ? typed.map(code -> code + call) : Optional.of(made.toJava());
    }

    /** The point of the first view that escapes last, in a thumbnail. Its Julia set is rich in detail. */
    Complex nearTheEdge() {
        if (edge == null) {
            int columns = 40;
            View thumbnail = start.blocks(1)
                    .pixels(columns, Math.max(1, Math.min(columns, columns * start.rows() / start.columns())));
            int[] counts = fractal.limit(60)
                    .render(thumbnail)
                    .counts()
                    .map(count -> count % 60)
                    .toArray();
            int last = IntStream.range(0, counts.length).reduce(0, (best, i) -> counts[i] > counts[best] ? i : best);
            edge = thumbnail.pointAt(last % columns, Math.floorDiv(last, columns));
        }
        return edge;
    }

    Colors colors(Controls controls) {
        Coloring coloring = Coloring.basins();
        String java = "Coloring.basins()";
        if (!fractal.hasOwnStep()
                || controls.choice("colour by", List.of("count", "ending")).equals("count")) {
            Palette palette = controls.choice("palette", Palette.named());
            coloring = Coloring.smooth(palette);
            java = "Coloring.smooth(" + palette.toJava() + ")";
        }
        return switch (controls.choice("shading", List.of("none", "threads", "relief", "both"))) {
            case "threads" -> new Colors(coloring.distanceShading(), java + ".distanceShading()");
            case "relief" -> new Colors(coloring.relief(), java + ".relief()");
            case "both" -> new Colors(coloring.distanceShading().relief(), java + ".distanceShading().relief()");
            default -> new Colors(coloring, java);
        };
    }

    /** Near a minibrot that was found, a limit that was chosen before gives way to the minibrot's own. */
    private int limitFor(View view, boolean isPreview, Controls controls) {
        Object chosen = controls.choice(LIMIT_MENU, limits);
        Optional<Location> minibrot = Optional.ofNullable(controls.search().found)
                .filter(found -> found.view().depth() < view.depth() + NEAR_DEPTH);
        int itsLimit = minibrot.map(found -> found.fractal().limit()).orElse(0);
        if (chosen instanceof Integer steps) {
            if (steps >= itsLimit || controls.search().limitChosenSinceFound) {
                return steps;
            }
            controls.overrule(LIMIT_MENU, itsLimit + ", for this minibrot");
            return itsLimit;
        }
        boolean borrows = isPreview && probed != null && Math.abs(view.depth() - probed.depth()) < BORROWING_DEPTH;
        if (!borrows && !view.equals(probed)) {
            LimitSearch search = new LimitSearch(
                    (small, steps) -> fractal.limit(steps).render(small).counts(), fractal.hasOwnStep());
            probedLimit = references.use(() -> search.find(view, itsLimit));
            probed = view;
        }
        return probedLimit;
    }
}
