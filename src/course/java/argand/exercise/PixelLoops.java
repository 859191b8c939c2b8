package argand.exercise;

import argand.internal.trace.Call;
import argand.internal.trace.Line;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Counts the turns that a learner's nested loops take on a tiny picture. Wrong results alone cannot tell a pixel that was never visited from
 * one that was stored in the wrong place.
 *
 * @param fault what is wrong with the loops, if the turns show it
 * @param visitAll whether they were seen to take one turn for each pixel
 */
record PixelLoops(Optional<String> fault, boolean visitAll) {
    private static final int ROWS = 3;
    private static final PixelLoops UNSEEN = new PixelLoops(Optional.empty(), false);

    /** Any other kind of loop leaves in the middle of its last turn, so its turns cannot be counted from its head. */
    private static final Pattern TESTS_FIRST = Pattern.compile(".*\\b(for\\s*\\((?!;\\s*;)|while\\s*\\((?!true)).*");

    /** The tiny picture is square only if this one is. */
    static PixelLoops of(Scene like, Function<Scene, ?> code) {
        int columns = like.columns() == like.rows() ? ROWS : 5;

        TracedRun run = TracedRun.quiet(() -> code.apply(like.sized(columns, ROWS)));
        List<Call.Tally> loops = run.call().map(Call::tallies).orElse(List.of());
        if (!run.outcome().finished()
                || loops.isEmpty()
                || !loops.stream()
                        .allMatch(tally ->
                                TESTS_FIRST.matcher(tally.loop().text()).matches())) {
            return UNSEEN;
        }
        Call call = run.call().get();
        Call.Tally outer = loops.get(0);
        Call.Tally inner = loops.get(Math.min(1, loops.size() - 1));
        if (inner.turns() == columns * ROWS) {
            return new PixelLoops(Optional.empty(), true);
        } else if (loops.size() == 1) {
            // The compiler drops the jump back of an outer loop that always returns, so only the inner one is seen.
            boolean returnsEarly = call.shape() == Call.Shape.LOOP_IN_ONE_TURN;
            return returnsEarly
                    ? fault(
                            "Your outer loop never reaches a second iteration, since the return is inside it.",
                            Stream.of(call.returnLine()))
                    : UNSEEN;
        } else if (inner.entries() != outer.turns() || inner.turns() > 4 * columns * ROWS) {
            return UNSEEN;
        }
        String words = "On a picture of " + columns + " × " + ROWS + " pixels, your outer loop takes " + outer.turns()
                + " iterations, and your inner loop ";
        return inner.turns() == inner.firstTurns() && outer.turns() > 1
                ? fault(
                        words + "takes " + inner.turns()
                                + " in the first of them, and none after that. Its counter must go back to its start each time.",
                        Stream.of(inner.loop()))
                : fault(
                        words + "takes " + inner.turns() + " in all, where there are " + columns * ROWS
                                + " pixels. Where does each counter start, what moves it, and what ends each loop?",
                        Stream.concat(call.tests().stream(), Stream.of(outer.loop(), inner.loop())));
    }

    /** The words for a wrong result that fits no known fault: where to look, if the loops are not to blame. */
    String advice(String ifAllAreVisited, String ifUnseen) {
        return visitAll ? "Your loops do take one iteration for each pixel. " + ifAllAreVisited : ifUnseen;
    }

    private static PixelLoops fault(String words, Stream<Line> lines) {
        return new PixelLoops(Optional.of(LoopClue.of(words, lines).text()), false);
    }
}
