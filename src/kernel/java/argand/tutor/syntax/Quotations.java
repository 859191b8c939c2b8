package argand.tutor.syntax;

import argand.tutor.advice.Advice;
import argand.tutor.source.Cell;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Text, characters and comments that are opened and never closed. */
public final class Quotations {
    private static final Pattern LIKELY_END = Pattern.compile("(?=\\)*;?\\s*\\{?\\s*$)|(?= ?\\+)|(?=\\))|(?=,)");

    private Quotations() {}

    public static List<Advice> advise(Cell cell) {
        return cell.tokens().stream()
                .filter(token -> token.kind() == Token.Kind.UNCLOSED)
                .findFirst()
                .map(token -> advise(cell, token))
                .orElse(List.of());
    }

    private static List<Advice> advise(Cell cell, Token open) {
        if (open.text().startsWith("/*")) {
            return List.of(new Advice(
                    "quotes.comment-unclosed",
                    new Span(open.start(), open.start() + 2),
                    "This comment never ends.",
                    "Close it with `*/`."));
        } else if (open.text().startsWith("\"\"\"")) {
            return List.of(new Advice(
                    "quotes.block-unclosed",
                    new Span(open.start(), open.start() + 3),
                    "This text block never ends.",
                    "Close it with `\"\"\"`."));
        }
        String quote = open.text().substring(0, 1);
        Span mark = new Span(open.start(), open.start() + 1);
        String problem = "This `" + quote + "` has no partner, so Java cannot tell where the text ends.";
        Advice unclosed = new Advice(
                "quotes.unclosed", mark, problem, "Close the text with `" + quote + "` before the end of the line.");
        List<Advice> advice = new ArrayList<>();
        for (int i = 1; i < open.text().length(); i++) {
            Span at = new Span(open.start() + i, open.start() + i + 1);
            if ("'\"”’".contains(cell.text(at))
                    && !cell.text(at).equals(quote)
                    && !cell.text(new Span(at.end(), open.end())).matches("\\p{L}.*")) {
                advice.add(new Advice(
                                "quotes.mixed", mark, problem, "Text begins and ends with the same plain mark, `\"`.")
                        .with("\"")
                        .replace(at, "\""));
            } else if (cell.text().startsWith("\\" + quote, at.start())) {
                advice.add(new Advice(
                                "quotes.backslash",
                                at,
                                "A backslash makes the `" + quote + "` after it part of the text.",
                                "To get a backslash, write two: `\\\\`.")
                        .with("\\\\"));
            }
        }
        Token later = cell.after(open.end());
        boolean runsOn = !later.is("")
                && cell.tokens(cell.lineAt(later.start())).stream()
                        .anyMatch(token -> token.kind() == Token.Kind.UNCLOSED);
        if (runsOn && !open.text().strip().endsWith(";")) {
            return List.of(new Advice(
                    "quotes.two-lines",
                    mark,
                    "Text in quotes cannot run over the end of a line.",
                    "Close it on each line, and join the parts with `+`."));
        }
        List<Advice> closings = LIKELY_END
                .matcher(open.text())
                .results()
                .filter(end -> end.start() > 0)
                .map(end -> unclosed.insert(open.start() + end.start(), quote))
                .toList();
        List<Advice> openings = cell.tokens(new Span(cell.lineAt(open.start()).start(), open.start())).stream()
                .filter(token -> cell.before(token.start()).is("(", "=", "+", ",", "return"))
                .map(token -> new Advice(
                                "quotes.unopened",
                                mark,
                                "This `" + quote + "` has no partner, so Java cannot tell where the text begins.",
                                "Open the text with `" + quote + "` too.")
                        .insert(token.start(), quote))
                .toList();
        // With nothing but punctuation after it, the mark was surely meant to close.
        boolean closes = open.text().matches(".\\s*([)+;,].*)?");
        advice.addAll(closes ? openings : closings);
        advice.addAll(closes ? closings : openings);
        advice.add(unclosed);
        return advice;
    }
}
