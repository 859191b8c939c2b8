package argand.internal.progress;

import argand.internal.notebook.SavedCell;
import java.util.Map;
import java.util.regex.Pattern;

/** Four lessons had other numbers when stored notebooks were saved. No name was in two of them, so a new one is never mistaken for an old. */
public final class Renumbering {
    private static final Map<Pattern, String> CLASSES = Map.of(
            old("Lesson09", "checkBest|checkInBigBud|checkMirrorRow|checkSpeedUp|SpeedUp"),
            "Lesson12",
            old("Lesson10", "checkNextCubic|checkNextDifference|checkPlacesNeeded|Difference"),
            "Lesson13",
            old(
                    "Lesson12",
                    "check(?:Number|Count|Mapping|Grid|Color|Image|Program|Zoom|Window)|yourPicture|saveProgram"
                            + "|Maker|TimesPlus|Mapping|Whole|ColorOfCount|Click"),
            "Lesson09",
            old("Lesson13", "checkAttracts|checkBoxCount|checkFixedAt|checkRim"),
            "Lesson10");

    private Renumbering() {}

    /** The same code, calling each lesson by its present number. */
    public static String of(String code) {
        for (Map.Entry<Pattern, String> renamed : CLASSES.entrySet()) {
            code = renamed.getKey().matcher(code).replaceAll(renamed.getValue());
        }
        return code;
    }

    public static void apply(SavedCell cell) {
        Outputs.reword(cell, of(cell.source()));
    }

    /** The same code as it was under the old numbers. */
    public static String undone(String code) {
        return Pattern.compile("\\bLesson\\d\\d(\\.\\w+)")
                .matcher(code)
                .replaceAll(use -> CLASSES.values().stream()
                        .map(lesson -> lesson + use.group(1))
                        .filter(old -> !old.equals(use.group()) && of(old).equals(use.group()))
                        .findFirst()
                        .orElse(use.group()));
    }

    private static Pattern old(String lesson, String members) {
        return Pattern.compile("\\b" + lesson + "(?=\\s*+(?:\\.|::)\\s*+(?:" + members + ")\\b)");
    }
}
