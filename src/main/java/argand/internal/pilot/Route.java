package argand.internal.pilot;

import argand.Complex;
import argand.View;
import argand.engine.deep.FloatExp;
import argand.engine.deep.Minibrot;
import argand.internal.render.Classic;
import argand.internal.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The autopilot's way down: a chain of waypoints, each a quarter as wide as the last, found a little ahead of the camera
 * by rendering thumbnails. Every choice comes from the seed and from counts, so it is the same everywhere.
 */
public final class Route {
    private static final double ZOOM = 4;
    /** The camera closes on its target this many times as fast as it zooms. Above 1, the target drifts to the middle. */
    private static final double PAN_TO_ZOOM_RATIO = 1.8;
    /** Spirals grow close to the set's boundary (its shore), so the first few waypoints follow that. */
    private static final int SHORE_WAYPOINTS = 3;
    /** How many waypoints pass before the pilot prefers another kind of place. */
    private static final int WAYPOINTS_PER_PREFERENCE = 3;
    /** Frames slow down as counts rise, so if the lowest count rises by more than this, the route heads for low counts. */
    private static final int STEEPEST_RISE = 70;

    /** Showing a minibrot takes a limit of many periods. One with a longer period is only flown past. */
    private static final int LONGEST_PERIOD_SHOWN = 3_000;

    private static final int LONGEST_PERIOD = 20_000;

    /** A minibrot, and the logarithm of the view's width at which the route stops heading for it. */
    private record Goal(Minibrot minibrot, double logOfLastWidth) {}

    private record Waypoint(Survey survey, @Nullable Goal goal, int sinceGoal) {}

    private final long seed;
    private final List<Waypoint> waypoints = new ArrayList<>();
    private final View start;

    public Route(long seed, View start) {
        this.seed = seed;
        this.start = start;
    }

    /** Each is narrower than the last by the rate. */
    public Stream<View> frames(double rate) {
        double share = 1 - StrictMath.pow(rate, PAN_TO_ZOOM_RATIO);
        return Stream.iterate(
                start, Objects::nonNull, view -> next(view, rate, share).orElse(null));
    }

    /** The next frame: narrower by the rate, and this share of the way to a blend of the next few waypoints, so that turns are gentle. */
    private Optional<View> next(View view, double rate, double share) {
        Optional<View> narrower = narrowed(view, width -> width * rate);
        int power = powerOf(view);
        double place = waypointNumberAt(view);
        double fraction = place - Math.floor(place);
        return narrower.map(next -> {
            Complex move = offsetTo(ahead(view, 2), view, power)
                    .times(1 - fraction)
                    .plus(offsetTo(ahead(view, 3), view, power).times(fraction))
                    .times(share);
            return next.center(
                    view.centerRe().add(Digits.shortest(move.re()).scaleByPowerOfTen(power)),
                    view.centerIm().add(Digits.shortest(move.im()).scaleByPowerOfTen(power)));
        });
    }

    /** The limit is interpolated between waypoints, so that the black area changes smoothly from frame to frame. */
    public int limitAt(View view) {
        double place = waypointNumberAt(view);
        int before = ahead(view, 1).limit();
        return before + (int) ((ahead(view, 2).limit() - before) * (place - Math.floor(place)));
    }

    /** Each seed's frames down to 1e-300 are fixed, and they never look past that width. */
    private Survey ahead(View view, int by) {
        int index = (int) waypointNumberAt(view) + by;
        while (powerOf(view) == 0 && powerOf(waypoint(index).survey.view()) != 0) {
            index--;
        }
        return waypoint(index).survey;
    }

    private double waypointNumberAt(View view) {
        return Math.max(0, (logOfWidth(start) - logOfWidth(view)) / StrictMath.log(ZOOM));
    }

    private static double logOfWidth(View view) {
        int power = powerOf(view);
        return StrictMath.log(inUnits(view.exactWidth(), power)) + power * StrictMath.log(10);
    }

    /** Lengths in a view are doubles in units of 10 to this power, which is 0 for as long as it can be. */
    private static int powerOf(View view) {
        return view.exactWidth().doubleValue() >= View.MIN_WIDTH ? 0 : Digits.exponent(view.exactWidth());
    }

    private static double inUnits(BigDecimal length, int power) {
        return length.scaleByPowerOfTen(-power).doubleValue();
    }

    /** Empty past the narrowest width. */
    private static Optional<View> narrowed(View view, DoubleUnaryOperator newWidth) {
        int power = powerOf(view);
        return Optional.of(Digits.shortest(newWidth.applyAsDouble(inUnits(view.exactWidth(), power)))
                        .scaleByPowerOfTen(power))
                .filter(width -> width.compareTo(View.MIN_EXACT_WIDTH) >= 0)
                .map(view::exactWidth);
    }

    private static Complex offsetTo(Survey target, View from, int power) {
        return Complex.of(
                inUnits(target.view().centerRe().subtract(from.centerRe()), power),
                inUnits(target.view().centerIm().subtract(from.centerIm()), power));
    }

    private Waypoint waypoint(int index) {
        if (waypoints.isEmpty()) {
            Survey first = Survey.of(start, LimitSearch.usual(start), true);
            if (!first.seesTheEdge()) {
                first = Survey.of(start, LimitSearch.of(Classic.MANDELBROT).find(start, 0), true);
            }
            if (!first.seesTheEdge()) {
                throw new IllegalArgumentException(
                        "the autopilot must start from a view that shows the edge of the set, but got " + start);
            }
            waypoints.add(new Waypoint(first, null, 0));
        }
        while (waypoints.size() <= index) {
            waypoints.add(after(waypoints.get(waypoints.size() - 1), waypoints.size()));
        }
        return waypoints.get(index);
    }

    private Waypoint after(Waypoint here, int index) {
        Survey survey = here.survey;
        Optional<View> narrower = narrowed(survey.view(), width -> width / ZOOM);
        if (narrower.isEmpty()) {
            return here;
        }
        Goal goal = here.goal;
        if (goal != null && logOfWidth(survey.view()) > goal.logOfLastWidth) {
            View closer = narrower.get().center(goal.minibrot.re(), goal.minibrot.im());
            return new Waypoint(Survey.of(closer, survey.limit(), false), goal, 0);
        }
        Random random = random(index);
        View next = (index <= SHORE_WAYPOINTS
                        ? survey.onTheShore(random)
                        : survey.onABranch(preferredCount(index), random))
                .exactWidth(narrower.get().exactWidth());
        boolean hunting = index > SHORE_WAYPOINTS + 1 && here.sinceGoal >= 3 && random.nextInt(3) == 0;
        return new Waypoint(Survey.of(next, survey.limit(), false), hunting ? goalIn(next) : null, here.sinceGoal + 1);
    }

    /** Which peaks to head for, as a quantile of their counts: 0 is thin branches, and 1 is the centres of spirals. */
    private double preferredCount(int index) {
        int rise = waypoints.get(index - 1).survey.lowestCount()
                - waypoints.get(index - 2).survey.lowestCount();
        return rise > STEEPEST_RISE
                ? 0.1
                : 0.25 + 0.65 * random(-1L - index / WAYPOINTS_PER_PREFERENCE).nextDouble();
    }

    private static @Nullable Goal goalIn(View view) {
        double logOfWidth = logOfWidth(view);
        double logOfLeast = powerOf(view) == 0
                ? StrictMath.log(View.MIN_WIDTH)
                : FloatExp.of(View.MIN_EXACT_WIDTH).log();
        FloatExp radius = FloatExp.of(view.exactWidth()).times(1.0 / 6);
        return Minibrot.near(view.centerRe(), view.centerIm(), radius, LONGEST_PERIOD)
                // One that is not much smaller than the view may be a mere bud on a larger shape.
                .filter(found -> found.size().log() < logOfWidth - StrictMath.log(100)
                        && found.size().log() > logOfLeast)
                .map(found -> new Goal(
                        found,
                        found.period() <= LONGEST_PERIOD_SHOWN
                                ? found.size().log() + StrictMath.log(12)
                                // Half way down to a minibrot, by powers of ten, it is wrapped in a small Julia set.
                                : (found.size().log() + logOfWidth) / 2))
                .orElse(null);
    }

    /** Each choice has its own generator, so an interrupted step can be taken again. Random's algorithm is specified. */
    private Random random(long choice) {
        long mixed = (seed * 0x9E3779B97F4A7C15L + choice) * 0xBF58476D1CE4E5B9L;
        return new Random(((mixed ^ (mixed >>> 31)) * 0x94D049BB133111EBL) >>> 16);
    }
}
