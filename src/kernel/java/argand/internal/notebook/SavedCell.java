package argand.internal.notebook;

import java.util.List;

/**
 * A cell of a notebook file.
 *
 * @param outputs the plain text of each output that shows a value, cut short
 * @param htmlStarts the first few characters of each output's HTML
 * @param error the first line of the error that the cell ended with, or empty
 */
public record SavedCell(
        String id,
        boolean isCode,
        String source,
        List<String> tags,
        List<String> outputs,
        List<String> htmlStarts,
        String error) {}
