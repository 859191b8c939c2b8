package argand.internal.progress;

import argand.internal.notebook.SavedCell;
import java.util.List;
import java.util.stream.Stream;

/** How a verdict stands in a saved cell's output, and what can be read back from it. Saved notebooks rely on these words. */
public final class Outputs {
    public static final String NOT_STARTED = "Not started.";
    public static final String RIGHT = "Right!";
    public static final String NEARLY = "Nearly.";
    public static final String WRONG = "Not yet.";

    private static final String MARK = "data-judged=\"";

    private Outputs() {}

    /** An HTML attribute that ties a verdict to the code that it judged. */
    public static String markFor(String code) {
        return MARK + hashOf(code) + "\"";
    }

    public static String hashOf(String code) {
        return Integer.toHexString(bare(code).hashCode());
    }

    /** Code without its comments and spacing. */
    public static String bare(String code) {
        return code.replaceAll("//.*|\\s+", "");
    }

    /** For code that means the same: a verdict that was on the old is on the new. */
    public static void reword(SavedCell cell, String after) {
        String before = cell.source();
        if (cell.isCode() && !after.equals(before)) {
            cell.setSource(after);
            cell.dataWith("text/html")
                    .forEach(data -> data.addProperty(
                            "text/html",
                            SavedCell.text(data.get("text/html")).replace(markFor(before), markFor(after))));
        }
    }

    public static List<String> verdicts(SavedCell cell) {
        return cell.outputs().stream().filter(Outputs::isVerdict).toList();
    }

    public static boolean isVerdict(String output) {
        return Stream.of(NOT_STARTED, RIGHT, NEARLY, WRONG).anyMatch(output::startsWith);
    }

    /** A verdict with no mark, as from another kernel, must be taken on trust. */
    static boolean isEditedSinceVerdict(SavedCell cell) {
        String mark = markFor(cell.source());
        return cell.html().stream().anyMatch(html -> html.contains(MARK) && !html.contains(mark));
    }
}
