package argand.exercise;

import argand.Figure;
import argand.internal.trace.Call;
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

    private static final String TOO_SLOW =
            "your code took too long. Is a loop endless? Or is the whole grid worked out again for each pixel, inside your loops?";
    private static final String OUT_OF_RANGE =
            "An index is out of range for this picture. On a square one, the same mistake would stay in range and go unnoticed. Are x and y, or columns and rows, swapped somewhere? ";

    /** Runs them on a whole picture. An index that is out of bounds only when the picture is not square shows a swap. */
    static <T> T resultFor(Scene scene, Function<Scene, T> code) {
        try {
            return EarlyVerdict.resultOf(scene.toString(), () -> code.apply(scene));
        } catch (EarlyVerdict early) {
            String words = early.verdict.message().replace(GuardedRun.ENDLESS, TOO_SLOW);
            Scene square = scene.sized(scene.rows(), scene.rows());
            throw words.contains("OutOfBounds")
                            && GuardedRun.of(() -> code.apply(square)).finished()
                    ? EarlyVerdict.nearly(of(square, code).fault.orElse(OUT_OF_RANGE + words))
                    : new EarlyVerdict(early.verdict.saying(words));
        }
    }

    /** Ends the check of a wrong picture. A fault in the loops comes before any that their results show. */
    static EarlyVerdict blame(
            Scene scene, Function<Scene, ?> code, Figure shown, Function<PixelLoops, Verdict> otherwise) {
        PixelLoops loops = of(scene, code);
        return new EarlyVerdict(loops.fault
                .map(Verdict::nearly)
                .orElseGet(() -> otherwise.apply(loops))
                .showing(shown));
    }

    /** The tiny picture is square only if this one is. */
    private static PixelLoops of(Scene like, Function<Scene, ?> code) {
        int columns = like.columns() == like.rows() ? ROWS : 5;
        GuardedRun<?> run = GuardedRun.traced(() -> code.apply(like.sized(columns, ROWS)));
        List<Call.Tally> loops = run.trace().call().map(Call::tallies).orElse(List.of());
        Stream<String> heads = loops.stream().map(tally -> tally.loop().text());
        if (!run.finished() || loops.isEmpty() || !heads.allMatch(TESTS_FIRST.asMatchPredicate())) {
            return UNSEEN;
        }
        Call call = run.trace().call().get();
        Call.Tally outer = loops.get(0);
        Call.Tally inner = loops.get(Math.min(1, loops.size() - 1));
        if (inner.turns() == columns * ROWS) {
            return new PixelLoops(Optional.empty(), true);
        } else if (loops.size() == 1 && call.shape() == Call.Shape.LOOP_IN_ONE_TURN) {
            // The compiler drops the jump back of an outer loop that always returns, so only the inner one is seen.
            String words = "Your outer loop never reaches a second iteration, since the return is inside it.";
            return at(new LoopClue(words).at(call.returnLine()));
        } else if (loops.size() == 1 || inner.entries() != outer.turns() || inner.turns() > 4 * columns * ROWS) {
            return UNSEEN;
        }
        String words = "On a picture of " + columns + " × " + ROWS + " pixels, your outer loop takes " + outer.turns()
                + " iterations, and your inner loop takes " + inner.turns();
        if (inner.turns() == inner.firstTurns() && outer.turns() > 1) {
            words += " in the first of them, and none after that. Its counter must go back to its start each time.";
            return at(new LoopClue(words).at(inner.loop()));
        }
        words += " in all, where there are " + columns * ROWS
                + " pixels. Where does each counter start, what moves it, and what ends each loop?";
        return at(new LoopClue(words).at(call.tests()).at(outer.loop(), inner.loop()));
    }

    /** The words for a wrong result that fits no known fault: where to look, if the loops are not to blame. */
    String advice(String ifAllAreVisited, String ifUnseen) {
        return visitAll ? "Your loops do take one iteration for each pixel. " + ifAllAreVisited : ifUnseen;
    }

    private static PixelLoops at(LoopClue fault) {
        return new PixelLoops(Optional.of(fault.text()), false);
    }
}
