package argand.tutor.cursor;

import argand.internal.text.Html;
import java.util.List;
import java.util.stream.Collectors;

/** What Shift+Tab shows: one entry for each form of a name. */
public record Help(List<Entry> entries) {
    /** In the paragraphs and notes, code stands between backticks. A paragraph that begins with a line break is an example. */
    record Entry(String signature, List<String> paragraphs, List<String> notes) {}

    public String text() {
        return entries.stream()
                .map(entry -> entry.signature
                        + entry.paragraphs.stream()
                                .map(paragraph -> "\n" + paragraph)
                                .collect(Collectors.joining())
                        + entry.notes.stream().map(note -> "\n  " + note).collect(Collectors.joining()))
                .collect(Collectors.joining("\n\n"))
                .replace("`", "");
    }

    public String html() {
        return entries.stream()
                .map(entry -> "<div style=\"margin:0 0 10px;max-width:620px\"><b><code>" + Html.text(entry.signature)
                        + "</code></b>"
                        + entry.paragraphs.stream().map(Help::paragraph).collect(Collectors.joining())
                        + entry.notes.stream()
                                .map(note -> "<div style=\"margin-left:1.5em\">" + inline(note) + "</div>")
                                .collect(Collectors.joining())
                        + "</div>")
                .collect(Collectors.joining());
    }

    private static String paragraph(String text) {
        return text.startsWith("\n")
                ? "<pre style=\"margin:4px 0 4px 1.5em\">" + Html.text(text.strip()) + "</pre>"
                : "<div style=\"margin:3px 0\">" + inline(text) + "</div>";
    }

    private static String inline(String text) {
        return Html.text(text).replaceAll("`([^`]*)`", "<code>$1</code>");
    }
}
