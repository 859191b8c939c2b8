package argand.exercise;

import argand.Complex;
import argand.Figure;
import argand.Gallery;
import argand.Picture;
import argand.View;
import argand.internal.progress.Layout;
import argand.internal.work.Failures;
import argand.internal.work.NotStarted;
import argand.plot.Diagram;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Tests a learner's tests, on a right Mandelbrot count and on wrong ones. A failed assertion is any {@link AssertionError}, so none of this needs JUnit. */
final class WrongCounts {
    /** The clue says where the count is wrong, and leaves why to the learner. */
    private record Bug(Lesson04.Count count, String clue) {}

    private static final Lesson04.Count RIGHT = Loops.loop(Loops::step);
    private static final List<Bug> BUGS = List.of(
            new Bug(
                    Loops.loop(Loops::step, (z, c) -> z.absSquared() > 2),
                    "It is wrong for orbits that reach a modulus between 1.5 and 2."),
            new Bug(
                    (z, c, limit) -> RIGHT.apply(z, c, limit + 1),
                    "It is wrong only for orbits that are still in at the limit."),
            new Bug(
                    Loops.loop(Loops::step, (z, c) -> z.absSquared() >= 4),
                    "Its picture looks right, since it is wrong only for orbits that land exactly on the circle."),
            new Bug(
                    Loops.loop(Loops::overwriting),
                    "It is right for every real c, and by luck for some others, such as i and 1 + i. Choose a c that is dark in the right-hand picture."),
            new Bug(
                    Loops.loop(Loops::step, (z, c) -> z.abs() > 4),
                    "It is wrong for orbits that only just leave the circle."));

    /** Its pixels land exactly on the whole numbers. */
    private static final View VIEW = View.of(Complex.ZERO, 5).pixels(320, 280);

    private static final int LIMIT = 20;
    private static final int MOST_DOTS = 30;
    private static final Complex GIVEN = Complex.of(3, 0);

    private WrongCounts() {}

    static Verdict triedWith(Consumer<Lesson05.Counter> tests) {
        List<RightOrbit> asked = new ArrayList<>();
        GuardedRun<?> run = run(tests, (z, c, limit) -> {
            asked.add(new RightOrbit(z, c, limit, Loops::hasEscaped));
            return RIGHT.apply(z, c, limit);
        });
        if (!run.finished()) {
            return verdictOnRightCount(run, asked);
        } else if (asked.isEmpty()) {
            return Verdict.wrong("Your tests never call count.of, so they cannot tell one count from another.");
        }
        List<Bug> missed =
                BUGS.stream().filter(bug -> run(tests, bug.count).finished()).toList();
        if (missed.isEmpty()) {
            List<Picture> caught = BUGS.stream()
                    .map(bug -> drawn(bug, VIEW.pixels(140, 120)).caption("Caught"))
                    .toList();
            return Verdict.right("Your tests pass the right count, and catch all " + BUGS.size() + " bugs.")
                    .showing(Gallery.of(caught).caption("Some of these bugs can hardly be seen. That is why we test."));
        }
        String words = "Your tests catch " + (BUGS.size() - missed.size()) + " of the " + BUGS.size()
                + " bugs. Here is one that gets through. " + missed.get(0).clue;
        boolean isAsGiven = asked.size() == 1 && asked.get(0).c().equals(GIVEN);
        return (isAsGiven ? Verdict.notStarted(NotStarted.UNCHANGED + " " + words) : Verdict.nearly(words))
                .showing(shown(missed.get(0)));
    }

    private static Verdict verdictOnRightCount(GuardedRun<?> run, List<RightOrbit> asked) {
        if (!(run.thrown().orElse(null) instanceof AssertionError failure)) {
            return run.threw(NotStarted.class)
                    ? Verdict.TO_DO
                    : Verdict.wrong("With a right count, " + run.complaint());
        }
        Verdict verdict = Verdict.nearly(
                        "One of your tests fails a count that is right, so look at what it expects. A count is a number of iterations.")
                .withNote(Layout.verbatim(Failures.explain(failure).lines()));
        if (asked.isEmpty()) {
            return verdict;
        }
        RightOrbit last = asked.get(asked.size() - 1);
        return verdict.withNote("The last c that you asked about was " + last.c() + ":")
                .withNote(last.table());
    }

    private static GuardedRun<?> run(Consumer<Lesson05.Counter> tests, Lesson04.Count count) {
        return GuardedRun.of(Executors.callable(() -> tests.accept((c, limit) -> count.apply(Complex.ZERO, c, limit))));
    }

    private static Figure shown(Bug bug) {
        Predicate<Complex> differs = c -> bug.count.apply(Complex.ZERO, c, LIMIT) != Loops.mandelbrotCount(c, LIMIT);
        List<Complex> few = IntStream.range(0, VIEW.columns() * VIEW.rows())
                .mapToObj(i -> VIEW.pointAt(i % VIEW.columns(), Math.floorDiv(i, VIEW.columns())))
                .filter(differs)
                .limit(MOST_DOTS)
                .toList();
        Diagram where = few.size() < MOST_DOTS
                ? Diagram.of(VIEW).points(few).alt("A dot at each of " + few)
                : Diagram.over(Picture.ofSet(VIEW, differs)).alt("The dark parts of the plane. " + bug.clue);
        return Gallery.of(drawn(bug, VIEW).caption("What the bug draws"), where.caption("Where its count is wrong"));
    }

    private static Picture drawn(Bug bug, View view) {
        return Figures.counts(view, LIMIT, c -> bug.count.apply(Complex.ZERO, c, LIMIT))
                .alt("A wrong count. " + bug.clue);
    }
}
