package argand.launch.teach;

import argand.internal.notebook.SavedCell;
import argand.internal.progress.CheckLine;
import argand.internal.progress.Question;
import argand.internal.text.Html;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a notebook's words, code, tables and pictures look on paper, as Markdown. */
final class PaperCells {
    private static final Pattern FIGURE = Pattern.compile("<figure.*?</figure>");
    private static final Pattern HEADING = Pattern.compile("(?m)^##++ ++(.*\\S).*");

    private PaperCells() {}

    static boolean isQuestion(SavedCell cell) {
        return !cell.isCode() && Question.partsOf(cell.source()).isPresent();
    }

    /** What a cell of the teacher's own puts on the sheet with no tag: its words, or its table and pictures. */
    static String ownPartOf(SavedCell cell) {
        if (cell.isCode()) {
            // A verdict's picture may show the answer.
            return CheckLine.in(cell.source()).isEmpty() ? tableOf(cell) + picturesOf(cell) : "";
        }
        return withHeadings(cell.source());
    }

    static String withHeadings(String markdown) {
        return forPaper(HEADING.matcher(markdown).replaceAll("**$1**\n")) + "\n\n";
    }

    /** A folded cell stands for its table or its pictures, and any other for its code. */
    static String shown(SavedCell cell, boolean withPictures) {
        if (!cell.isCode()) {
            return forPaper(cell.source()) + "\n\n";
        }
        String figures = tableOf(cell) + picturesOf(cell);
        return (cell.isFolded() || cell.hasTag("opening")) && !figures.isEmpty()
                ? figures
                : java(cell.source()) + (withPictures ? picturesOf(cell) : "");
    }

    private static String picturesOf(SavedCell cell) {
        String html = String.join("", cell.html());
        String pictures = FIGURE.matcher(html)
                .results()
                .map(figure -> figure.group().replaceAll(" style=\"[^\"]*+\"", ""))
                .collect(Collectors.joining());
        return pictures.isEmpty() ? "" : "<div>" + pictures + "</div>\n\n";
    }

    private static String tableOf(SavedCell cell) {
        List<List<String>> rows = rowsOf(cell.allText(), Integer.MAX_VALUE);
        return rows.size() > 1 ? table(rows, rows.size()) + "\n\n" : "";
    }

    /** The plain text of a trace has bars between its columns, and that of a table has tabs. */
    static List<List<String>> rowsOf(String output, int most) {
        return output.lines()
                .filter(line -> line.contains("│") || line.contains("\t"))
                .limit(most)
                .map(line ->
                        Stream.of(line.split("[│\t]", -1)).map(String::strip).toList())
                .toList();
    }

    /** The first column is always filled in. */
    static String table(List<List<String>> rows, int filledRows) {
        return IntStream.range(0, rows.size())
                .mapToObj(row -> IntStream.range(0, rows.get(row).size())
                        .mapToObj(column -> (row == 0 ? "<th>%s</th>" : "<td>%s</td>")
                                .formatted(
                                        row < filledRows || column == 0
                                                ? Html.text(rows.get(row).get(column))
                                                : ""))
                        .collect(Collectors.joining("", "<tr>", "</tr>")))
                .collect(Collectors.joining("", "<table>", "</table>"));
    }

    static String java(String code) {
        return "`````java\n" + code + "\n`````\n\n";
    }

    /** Without headings, folds, links, and the words in a span of the class screen, which are for the screen alone. */
    static String forPaper(String markdown) {
        return markdown.replaceAll(
                        "(?s) ?<span class=\"screen\">.*?</span>|<details.*?</details>|(?m:^(?:#+|Next:) [^\\n]*)", "")
                .replaceAll("(?<![!\\w`])\\[([^]\\n]+)]\\([^)\\s]+\\)", "$1")
                .strip();
    }
}
