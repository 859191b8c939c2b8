package argand.internal.progress;

import argand.internal.text.Html;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The plain text of a verdict or a trace, and its HTML. Paragraphs have a blank line between them. One that is indented is code or output,
 * and one with upright bars is a table.
 */
public final class Layout {
    public static final String BREAK = "\n\n";
    /** It begins a table's cell that is to stand out. */
    public static final String MARK = "► ";

    private static final String BAR = " │ ";
    private static final String INDENT = "    ";

    private Layout() {}

    /** A learner's text, made unable to end its cell or pass for a mark. */
    public static String plain(String text) {
        return text.replace("\n", "\\n").replace('│', '|').replace('►', '>').replaceAll("\\R|\\p{Cntrl}", " ");
    }

    public static String verbatim(Stream<String> lines) {
        return lines.map(line -> INDENT + line).collect(Collectors.joining("\n"));
    }

    /** The first row has the headings. */
    public static String table(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(i ->
                        rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0))
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(i ->
                                row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
                        .collect(Collectors.joining(BAR))
                        .stripTrailing())
                .collect(Collectors.joining("\n"));
    }

    public static String paragraphs(String... paragraphs) {
        return Stream.of(paragraphs).filter(text -> !text.isEmpty()).collect(Collectors.joining(BREAK));
    }

    public static String firstParagraph(String text) {
        return text.split(BREAK, 2)[0];
    }

    /** Words that open the text come bare, so that they can follow a heading. */
    public static String html(String text) {
        StringBuilder html = new StringBuilder();
        for (String paragraph : text.split(BREAK, -1)) {
            if (paragraph.startsWith(INDENT)) {
                html.append(
                                "<pre style=\"margin:4px 0 4px 12px;white-space:pre-wrap;word-break:normal;background:none\">")
                        .append(Html.text(paragraph.replaceAll("(?m)^" + INDENT, "")))
                        .append("</pre>");
            } else if (paragraph.lines().count() > 1 && paragraph.lines().allMatch(line -> line.contains("│"))) {
                html.append(tableHtml(paragraph.lines().toList()));
            } else {
                html.append(
                        html.isEmpty()
                                ? Html.text(paragraph)
                                : "<div style=\"margin-top:6px\">" + Html.text(paragraph) + "</div>");
            }
        }
        return html.toString();
    }

    private static String tableHtml(List<String> lines) {
        return "<div style=\"overflow-x:auto\"><table style=\"margin:6px 0;table-layout:auto;font-size:13px;font-variant-numeric:tabular-nums\"><thead>"
                + rowHtml(lines.get(0), "th") + "</thead><tbody>"
                + lines.stream().skip(1).map(line -> rowHtml(line, "td")).collect(Collectors.joining())
                + "</tbody></table></div>";
    }

    private static String rowHtml(String line, String tag) {
        return Stream.of(line.split("│", -1))
                .map(cell -> "<" + tag + " style=\"padding:1px 12px;white-space:nowrap;text-align:right"
                        + (cell.contains(MARK.strip()) ? ";font-weight:bold;background-color:rgba(213,94,0,0.3)" : "")
                        + "\">"
                        + Html.text(cell.strip()) + "</" + tag + ">")
                .collect(Collectors.joining("", "<tr>", "</tr>"));
    }
}
