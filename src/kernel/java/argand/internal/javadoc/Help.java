package argand.internal.javadoc;

import argand.internal.text.Html;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An entry for each form of a name, as text and as HTML. */
public record Help(String text, String html) {
    /** Our Javadoc keeps to {@code @code}, {@code @link}, paragraphs and examples. */
    public static Help of(String signature, String comment) {
        String[] parts = comment.split("\\n\\s*(?=@(param|throws|return)\\b)");
        List<String> paragraphs = new ArrayList<>();
        String[] proseAndExamples = parts[0].split("<pre>\\{@code|}</pre>", -1);
        for (int i = 0; i < proseAndExamples.length; i++) {
            if (i % 2 == 1) {
                paragraphs.add("\n" + proseAndExamples[i].stripIndent().strip());
            } else {
                Arrays.stream(proseAndExamples[i].split("<p>"))
                        .map(Help::unmarked)
                        .filter(text -> !text.isEmpty())
                        .forEach(paragraphs::add);
            }
        }
        List<String> notes = Arrays.stream(parts)
                .skip(1)
                .map(tag -> unmarked(tag)
                        .replaceFirst("^@param (\\S+) ", "`$1`: ")
                        .replaceFirst("^@return ", "Returns ")
                        .replaceFirst("^@throws (?:\\w+\\.)*(\\w+) (.*)", "Throws `$1` $2"))
                .toList();
        return entry(signature, paragraphs, notes);
    }

    private static String unmarked(String text) {
        return text.strip()
                .replaceAll("\\s+", " ")
                .replaceAll("\\{@link (?:argand\\.)?([^#}]+)#([^}]*)}", "`$1.$2`")
                .replaceAll(
                        "\\{@(?:code|link|linkplain|literal|return) (?:argand\\.|#)?((?:[^{}]|\\{[^{}]*})*)}", "`$1`")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&");
    }

    /** In the paragraphs and notes, code stands between backticks. A paragraph that begins with a line break is an example. */
    private static Help entry(String signature, List<String> paragraphs, List<String> notes) {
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

    public Help and(Help next) {
        return new Help(text + "\n\n" + next.text, html + next.html);
    }

    private static String example(String code) {
        return "<pre style=\"margin:4px 0 4px 1.5em\">" + Html.text(code.strip()) + "</pre>";
    }

    private static String prose(String style, String text) {
        return "<div style=\"" + style + "\">" + Html.text(text).replaceAll("`([^`]*)`", "<code>$1</code>") + "</div>";
    }
}
