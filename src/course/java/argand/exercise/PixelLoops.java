package argand.exercise;

import argand.Figure;
import argand.internal.progress.Layout;
import java.util.Optional;
import java.util.function.Function;

/** Runs a learner's nested loops over a picture's pixels, and shows their working when the result is wrong. */
final class PixelLoops {
    private static final int MOST_ROWS = 14;

    static final String GAPS = "Some places still hold 0, as in a new array. Does each pixel get a place of its own?";

    private static final String TOO_SLOW =
            "your code took too long. Is a loop endless? Or is the whole grid worked out again for each pixel, inside your loops?";
    private static final String OUT_OF_RANGE =
            "An index is out of range for this picture. On a square one, the same mistake would stay in range and go unnoticed. Are x and y, or columns and rows, swapped somewhere? ";

    private PixelLoops() {}

    /** An index that is out of bounds only when the picture is not square shows a swap. */
    static <T> T resultFor(Scene scene, Function<Scene, T> code) {
        try {
            return EarlyVerdict.resultOf(scene.toString(), () -> code.apply(scene));
        } catch (EarlyVerdict early) {
            String words = early.verdict.message().replace(GuardedRun.ENDLESS, TOO_SLOW);
            Scene square = scene.sized(scene.rows(), scene.rows());
            throw words.contains("OutOfBounds")
                            && GuardedRun.of(() -> code.apply(square)).finished()
                    ? EarlyVerdict.nearly(OUT_OF_RANGE + words)
                    : new EarlyVerdict(early.verdict.saying(words));
        }
    }

    /** Ends the check of a wrong picture. Its results alone cannot tell a pixel that was never visited from one that was stored in the wrong place. */
    static EarlyVerdict blame(
            Scene scene, Function<Scene, ?> code, Figure shown, Optional<String> fault, String example) {
        String advice =
                "Here are your loops on a picture of 3 × 2 pixels. Do they reach all six, and store each result in its own place?";
        String working = GuardedRun.traced(() -> code.apply(scene.sized(3, 2)))
                .trace()
                .call()
                .filter(call -> fault.isEmpty() || fault.get().equals(GAPS))
                .map(call -> Layout.paragraphs(advice, new LoopTable(call).text(MOST_ROWS)))
                .orElse("");
        return new EarlyVerdict(Verdict.diagnosed(fault, "For " + scene + ", your code gave " + example)
                .withNote(working)
                .showing(shown));
    }
}
