package argand.internal.progress;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A call of an exercise's check in a cell's code. The kernel, the logbook and assignments all find checks through this.
 *
 * @param owner a lesson's class, such as {@code Lesson01}, or a variable that may hold a teacher's {@code Problem}
 * @param start where the call begins
 */
public record CheckLine(String owner, String method, int start) {
    private static final Pattern CALL = Pattern.compile(
            "\\b(?:argand\\.exercise\\.)?(?:(Lesson\\d\\d)\\s*+\\.\\s*+(check\\w+)|(\\w++)\\s*+\\.\\s*+check)\\s*+\\(");

    private static final Pattern COMMENT_OR_TEXT = Pattern.compile(
            "//.*+|/\\*(?s:.*?)(?:\\*/|\\z)|\"\"\"(?s:.*?)(?:\"\"\"|\\z)|\"(?:[^\"\\\\\\n]|\\\\.)*+\"?|'\\\\?.'");

    /** Code with spaces in place of its comments and quoted text. */
    public static String masked(String code) {
        return COMMENT_OR_TEXT
                .matcher(code)
                .replaceAll(found -> " ".repeat(found.group().length()));
    }

    /** One in a comment or in quoted text does not count. */
    public static List<CheckLine> in(String code) {
        return CALL.matcher(masked(code))
                .results()
                .map(call -> call.group(1) != null
                        ? new CheckLine(call.group(1), call.group(2), call.start())
                        : new CheckLine(call.group(3), "check", call.start()))
                .toList();
    }

    public static List<String> namesIn(String code) {
        return in(code).stream().map(CheckLine::name).toList();
    }

    public boolean isOfALesson() {
        return !method.equals("check");
    }

    /** Such as {@code Lesson01.checkMirror} or {@code cubing.check}. */
    public String name() {
        return owner + "." + method;
    }
}
