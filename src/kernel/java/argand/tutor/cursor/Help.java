package argand.tutor.cursor;

import argand.internal.text.Html;
import java.util.List;

/** What Shift+Tab shows: an entry for each form of a name, as text and as HTML. */
public record Help(String text, String html) {
    /** In the paragraphs and notes, code stands between backticks. A paragraph that begins with a line break is an example. */
    static Help entry(String signature, List<String> paragraphs, List<String> notes) {
        StringBuilder text = new StringBuilder(signature);
        StringBuilder html = new StringBuilder("<b><code>" + Html.text(signature) + "</code></b>");
        for (String paragraph : paragraphs) {
            text.append("\n").append(paragraph);
            html.append(paragraph.startsWith("\n") ? example(paragraph) : prose("margin:3px 0", paragraph));
        }
        for (String note : notes) {
            text.append("\n  ").append(note);
            html.append(prose("margin-left:1.5em", note));
        }
        return new Help(
                text.toString().replace("`", ""), "<div style=\"margin:0 0 10px;max-width:620px\">" + html + "</div>");
    }

    Help and(Help next) {
        return new Help(text + "\n\n" + next.text, html + next.html);
    }

    private static String example(String code) {
        return "<pre style=\"margin:4px 0 4px 1.5em\">" + Html.text(code.strip()) + "</pre>";
    }

    private static String prose(String style, String text) {
        return "<div style=\"" + style + "\">" + Html.text(text).replaceAll("`([^`]*)`", "<code>$1</code>") + "</div>";
    }
}
