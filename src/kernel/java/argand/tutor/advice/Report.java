package argand.tutor.advice;

import argand.internal.text.Html;
import argand.tutor.compiler.Draft;
import argand.tutor.compiler.TypeNames;
import argand.tutor.source.Cell;
import argand.tutor.source.Span;
import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** An error or a note, laid out in lines: the place, what is wrong, the repair, and Java's own words. */
public final class Report {
    /** A colour brings its own background, so that it has the same contrast in a light and a dark theme. */
    private enum Style {
        PLAIN("", "%s"),
        CODE("1", "<b>%s</b>"),
        WRONG("1;38;2;160;20;25;48;2;255;221;221", "<b style=\"color:#a01419;background-color:#fdd\">%s</b>"),
        MENDED("1;38;2;0;96;32;48;2;221;255;221", "<b style=\"color:#006020;background-color:#dfd\">%s</b>");

        final String ansi;
        final String html;

        Style(String ansi, String html) {
            this.ansi = ansi;
            this.html = html;
        }
    }

    private record Run(Style style, String text) {}

    /** A longer line would wrap on a small screen, and leave its mark under the wrong place. */
    private static final int WIDEST = 84;

    private static final int MAX_MENDED_LINES = 4;
    private static final int MAX_QUOTED_LINES = 5;
    private static final int LONGEST_QUOTED_LINE = 200;

    private final List<List<Run>> lines = new ArrayList<>();
    private final List<String> hints = new ArrayList<>();
    private String headline = "";

    /** Code in a sentence stands between backticks. */
    public static Report of(String... sentences) {
        Report report = new Report();
        List.of(sentences).forEach(report::say);
        return report;
    }

    public static Report of(Cell cell, Advice advice) {
        Diagnosis diagnosis = advice.diagnosis();
        return new Report()
                .mark(cell, diagnosis.mark())
                .say(diagnosis.problem())
                .from(advice.id)
                .say(advice.repair);
    }

    /** For quoting code or a message, which may be of any length. */
    public static String shortened(String text, int longest) {
        return text.length() > longest ? text.substring(0, longest - 1) + "…" : text;
    }

    /** For example "`a`, `b` and `c`". */
    public static String listed(Collection<String> names) {
        return names.stream()
                .map(name -> "`" + name + "`")
                .collect(Collectors.joining(", "))
                .replaceFirst(", (?=[^,]*$)", " and ");
    }

    public Report say(String sentence) {
        List<Run> line = new ArrayList<>();
        String[] parts = sentence.split("`", -1);
        for (int i = 0; i < parts.length; i++) {
            line.add(new Run(i % 2 == 1 ? Style.CODE : Style.PLAIN, parts[i]));
        }
        return sentence.isEmpty() ? this : add(line, true);
    }

    /** A line that begins in red. The rest is shown as it is, so it may be a learner's text. */
    public Report heading(String start, String rest) {
        return add(List.of(new Run(Style.WRONG, start), new Run(Style.PLAIN, rest)), true);
    }

    /** Puts a sentence before all the rest. */
    public Report after(String sentence) {
        lines.addAll(0, of(sentence).lines);
        return this;
    }

    public Report verbatim(String text) {
        return add(List.of(new Run(Style.PLAIN, text)), false);
    }

    /** The line, with a mark under a part of it. */
    public Report mark(Cell cell, Span span) {
        List<Run> line = numbered(cell, span, Style.WRONG);
        String before = line.get(1).text;
        String marked = line.get(2).text;
        add(line, false);
        return add(
                List.of(
                        new Run(Style.PLAIN, line.get(0).text.replaceAll("\\d", " ")),
                        new Run(Style.PLAIN, " ".repeat(before.codePointCount(0, before.length()))),
                        new Run(Style.WRONG, "^".repeat(Math.max(1, marked.codePointCount(0, marked.length()))))),
                false);
    }

    /** The lines that a repair has changed. */
    public Report mended(Cell before, Cell after) {
        List<String> old = List.of(before.text().split("\n", -1));
        List<String> now = List.of(after.text().split("\n", -1));
        int added = now.size() - old.size();
        int start = 0;
        int passed = 0;
        int shown = 0;
        for (int index = 0; index < now.size() && added >= 0 && shown < MAX_MENDED_LINES; index++) {
            String was = index - passed < old.size() ? old.get(index - passed) : "";
            if (!now.get(index).equals(was) && !now.get(index).isBlank()) {
                boolean isInserted = passed < added
                        && (index + 1 == now.size() || now.get(index + 1).equals(was));
                Span part = difference(isInserted ? "" : was, now.get(index));
                List<Run> line = new ArrayList<>(
                        numbered(after, new Span(start + part.start(), start + part.end()), Style.MENDED));
                if (isInserted) {
                    line.set(0, new Run(Style.PLAIN, "new | "));
                }
                add(line, false);
                passed += isInserted ? 1 : 0;
                shown++;
            }
            start += now.get(index).length() + 1;
        }
        return this;
    }

    /** Adds the compiler's or an exception's own message, less what it says of classes that the learner never wrote. */
    public Report quoting(String speaker, String message) {
        List<String> quoted = message.lines()
                .filter(line -> !line.matches("\\s*location: class .*\\$(Cell|JShell[^.]*)|\\s*location: class\\s*"))
                .map(line -> TypeNames.unwrapped(line.replaceAll(" in class \\S*\\$(Cell|JShell[^. ]*)(?= |$)", "")))
                .map(line -> line.replace(Draft.METHOD + "()", "this cell"))
                .map(line -> shortened(line, LONGEST_QUOTED_LINE))
                .limit(MAX_QUOTED_LINES)
                .toList();
        if (!quoted.isEmpty()) {
            verbatim("").verbatim(speaker + ": " + quoted.get(0));
            quoted.stream().skip(1).forEach(this::verbatim);
        }
        return this;
    }

    /** Records that a hint, known by its id, is part of this report. */
    public Report from(String hint) {
        hints.add(hint);
        return this;
    }

    public List<String> hints() {
        return List.copyOf(hints);
    }

    /** The first sentence. */
    public String headline() {
        return headline;
    }

    public String ansi() {
        return render((style, text) -> style == Style.PLAIN ? text : "\033[" + style.ansi + "m" + text + "\033[0m");
    }

    public String html() {
        return render((style, text) -> style.html.replace("%s", Html.text(text)));
    }

    @Override
    public String toString() {
        return render((style, text) -> text);
    }

    private String render(BiFunction<Style, String, String> styled) {
        return lines.stream()
                .map(line -> line.stream()
                        .filter(run -> !run.text.isEmpty())
                        .map(run -> styled.apply(run.style, run.text))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining("\n"));
    }

    private Report add(List<Run> line, boolean isSentence) {
        lines.add(line);
        if (isSentence && headline.isEmpty()) {
            headline = line.stream().map(Run::text).collect(Collectors.joining());
        }
        return this;
    }

    /** Four runs: the line's number, and the text before, in and after a span. */
    private static List<Run> numbered(Cell cell, Span span, Style style) {
        Span line = cell.lineAt(span.start());
        int end = Math.min(span.end(), Math.min(line.end(), span.start() + WIDEST));
        int from = line.end() - line.start() <= WIDEST
                ? line.start()
                : Math.max(line.start(), Math.min(span.start(), Math.min(line.end() - WIDEST, end + 16 - WIDEST)));
        int to = Math.min(line.end(), Math.max(end, from + WIDEST));
        return List.of(
                new Run(Style.PLAIN, "%3s | ".formatted(String.valueOf(cell.lineNumberAt(span.start())))),
                new Run(Style.PLAIN, (from > line.start() ? "…" : "") + shown(cell, from, span.start())),
                new Run(style, shown(cell, span.start(), end)),
                new Run(Style.PLAIN, shown(cell, end, to) + (to < line.end() ? "…" : "")));
    }

    private static String shown(Cell cell, int from, int to) {
        return cell.text(new Span(from, to)).replace("\t", "    ").replaceAll("\\p{Cntrl}", "");
    }

    /** The part of the new text that lies between what both have at their start and at their end. */
    private static Span difference(String old, String text) {
        int start = Strings.commonPrefix(old, text).length();
        String tail = Strings.commonSuffix(old.substring(start), text.substring(start));
        return new Span(start, text.length() - tail.length());
    }
}
