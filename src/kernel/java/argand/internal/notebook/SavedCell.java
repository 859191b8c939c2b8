package argand.internal.notebook;

import java.util.List;

/**
 * A cell of a notebook file.
 *
 * @param outputs the plain text of each output that shows a value, cut short
 * @param html each output's HTML; just its first few characters, unless its pictures were asked for
 * @param error the error that the cell ended with, cut short, with quoted code between backticks; or empty
 * @param answers the first and the last answer to the cell's question, or none
 */
public record SavedCell(
        String id,
        boolean isCode,
        String source,
        List<String> tags,
        List<String> outputs,
        List<String> html,
        String error,
        List<Answer> answers) {
    /** The key in a cell's metadata that holds its answers. */
    public static final String ANSWERS = "argand_answers";

    /** {@code text} is a choice's letter, or a number in one standard spelling. */
    public record Answer(String text, boolean isRight) {}
}
