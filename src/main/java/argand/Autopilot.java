package argand;

import argand.internal.check.Require;
import argand.internal.pilot.Route;
import argand.internal.text.Digits;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Flies into the Mandelbrot set by itself, past spirals and tiny copies of the set, down to a width of 1e-9000.
 *
 * <pre>{@code
 * Autopilot.seeded(7).pictures(view).limit(100)
 * }</pre>
 *
 * <p>The same seed, start and rate give the same frames on every machine. The route depends on neither the rate nor the
 * number of pixels, so a small, quick film is a preview of a large one.
 */
public final class Autopilot {

    private final long seed;
    private final double rate;

    private Autopilot(long seed, double rate) {
        this.seed = seed;
        this.rate = rate;
    }

    /**
     * An autopilot whose route is decided by a number. The same number always gives the same route from the same start.
     *
     * @param seed any whole number; try another for another journey
     */
    public static Autopilot seeded(long seed) {
        return new Autopilot(seed, 0.98);
    }

    /**
     * The same autopilot, zooming faster or more slowly.
     *
     * @param shrink each frame's width as a share of the one before, from 0.1 (fast) to 0.9999 (slow); it is 0.98
     *     unless you set it
     * @throws IllegalArgumentException if {@code shrink} is outside that range
     */
    public Autopilot rate(double shrink) {
        return new Autopilot(seed, Require.within("rate", shrink, 0.1, 0.9999));
    }

    /**
     * The frames of the journey, each worked out when it is asked for. There can be very many, so use {@code limit} on
     * the stream.
     *
     * @param start the first frame's view
     * @throws IllegalArgumentException when the first frame is asked for, if {@code start} shows none of the edge of
     *     the set
     */
    public Stream<Escapes> frames(View start) {
        return locations(start).map(place -> place.fractal().render(place.view()));
    }

    /**
     * The journey as pictures in the standard colours, for watching. They come far more quickly than {@link #frames}, since only one
     * frame in each doubling is rendered, and the rest are scaled from those.
     *
     * @param start the first frame's view
     * @throws IllegalArgumentException when the first picture is asked for, if {@code start} shows none of the edge of the set
     */
    public Stream<Picture> pictures(View start) {
        return pictures(start, Coloring.smooth(Palette.SUNRISE));
    }

    /**
     * The journey as pictures for watching, in colours of your choice.
     *
     * @param start the first frame's view
     * @param coloring the rule to use, such as {@code Coloring.smooth(Palette.FIRE).relief()}
     * @throws IllegalArgumentException when the first picture is asked for, if {@code start} shows none of the edge of the set
     */
    public Stream<Picture> pictures(View start, Coloring coloring) {
        Route route = new Route(seed, Require.given("the view", start));
        return Film.picturesAlong(
                route.frames(rate),
                run -> Fractal.mandelbrot().limit(route.limitAt(run.get(run.size() - 1))),
                Require.given("the colouring", coloring));
    }

    /**
     * The view and limit of each frame of the journey. The frames are not drawn, so skipping ahead is quick.
     *
     * @param start the first frame's view
     * @throws IllegalArgumentException when the first location is asked for, if {@code start} shows none of the edge of
     *     the set
     */
    public Stream<Location> locations(View start) {
        Route route = new Route(seed, Require.given("the view", start));
        return route.frames(rate).map(view -> Location.of(Fractal.mandelbrot().limit(route.limitAt(view)), view));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Autopilot that && seed == that.seed && rate == that.rate;
    }

    @Override
    public int hashCode() {
        return Objects.hash(seed, rate);
    }

    @Override
    public String toString() {
        return "Autopilot with seed " + seed + " and rate " + Digits.of(rate);
    }
}
