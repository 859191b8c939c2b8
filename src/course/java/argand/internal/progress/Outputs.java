package argand.internal.progress;

import argand.internal.notebook.SavedCell;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a verdict stands in a saved cell's output, and what can be read back from it. Saved notebooks rely on these words. */
public final class Outputs {
    public static final String NOT_STARTED = "Not started.";
    public static final String RIGHT = "Right!";
    public static final String NEARLY = "Nearly.";
    public static final String WRONG = "Not yet.";

    private static final String MARK = "data-judged=\"";
    /** A verdict ends with an example, which differs from learner to learner. */
    private static final Pattern EXAMPLE = Pattern.compile("(?s)(^| )For .{1,300}?, (your code gave .*|(your .*))");

    private Outputs() {}

    /** An HTML attribute that ties a verdict to the code that it judged. */
    public static String markFor(String code) {
        return MARK + Integer.toHexString(bare(code).hashCode()) + "\"";
    }

    /** Code without its comments and spacing. */
    static String bare(String code) {
        return code.replaceAll("//.*|\\s+", "");
    }

    static List<String> verdicts(SavedCell cell) {
        return cell.outputs().stream()
                .filter(text -> Stream.of(NOT_STARTED, RIGHT, NEARLY, WRONG).anyMatch(text::startsWith))
                .toList();
    }

    /** A verdict of the first release, or from another kernel, has no mark, and must be taken on trust. */
    static boolean isEditedSinceVerdict(SavedCell cell) {
        String mark = markFor(cell.source());
        return cell.htmlStarts().stream().anyMatch(html -> html.contains(MARK) && !html.contains(mark));
    }

    /** Why an exercise that was tried is not done, in words that are the same for all who share the mistake. */
    static String mistakeIn(SavedCell cell) {
        if (isEditedSinceVerdict(cell)) {
            return "Edited since it was last checked.";
        }
        return verdicts(cell).stream()
                .filter(text -> !text.startsWith(RIGHT))
                .map(Outputs::withoutExample)
                .findFirst()
                .orElse(cell.error().isEmpty() ? "Changed, but not checked." : "An error: " + cell.error());
    }

    private static String withoutExample(String verdict) {
        if (verdict.startsWith(NOT_STARTED)) {
            return "Begun, but not finished.";
        }
        String message = Layout.firstParagraph(verdict)
                .substring(verdict.indexOf('.') + 1)
                .strip();
        Matcher example = EXAMPLE.matcher(message);
        if (example.find()) {
            message = example.group(3) == null
                    ? message.substring(0, example.start())
                    : "Y" + example.group(3).substring(1);
        }
        return message.isEmpty() ? "Wrong results, with no known cause." : message;
    }
}
