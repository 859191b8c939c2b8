package argand.tutor.syntax;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Diagnosis;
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
        String quote = open.text().replaceFirst("(?s)(/\\*|\"\"\"|.).*", "$1");
        Span mark = new Span(open.start(), open.start() + quote.length());
        Diagnosis alone =
                new Diagnosis(mark, "This `" + quote + "` has no partner, so Java cannot tell what is inside it.");
        if (quote.length() > 1) {
            return List.of(alone.advice("quotes.never-ends", "Close it with `" + quote.replace("/*", "*/") + "`."));
        }
        Token later = cell.after(open);
        boolean runsOn = !later.is("")
                && cell.tokens(cell.lineAt(later.start())).stream()
                        .anyMatch(token -> token.kind() == Token.Kind.UNCLOSED);
        if (runsOn && !open.text().strip().endsWith(";")) {
            return List.of(
                    alone.advice("quotes.two-lines", "Close the text on each line, and join the parts with `+`."));
        }
        Advice unclosed =
                alone.advice("quotes.unclosed", "Close the text with `" + quote + "` before the end of the line.");
        Advice unopened = alone.advice("quotes.unopened", "Open the text with `" + quote + "` too.");
        Advice mixed = alone.advice("quotes.mixed", "Text begins and ends with the same plain mark, `\"`.");
        Advice escaped =
                alone.advice("quotes.backslash", "`\\" + quote + "` is part of the text. For a backslash, write two.");
        List<Advice> advice = new ArrayList<>();
        for (int i = 1; i < open.text().length(); i++) {
            Span at = new Span(open.start() + i, open.start() + i + 1);
            String rest = open.text().substring(i);
            if (rest.matches("['\"”’](?!\\p{L}).*") && !rest.startsWith(quote)) {
                advice.add(mixed.with("\"").replace(at, "\""));
            } else if (rest.startsWith("\\" + quote)) {
                advice.add(escaped.replace(at, "\\\\"));
            }
        }
        List<Advice> closings = LIKELY_END
                .matcher(open.text())
                .results()
                .filter(end -> end.start() > 0)
                .map(end -> unclosed.insert(open.start() + end.start(), quote))
                .toList();
        List<Advice> openings = cell.tokens(new Span(cell.lineAt(open.start()).start(), open.start())).stream()
                .filter(token -> cell.before(token).is("(", "=", "+", ",", "return"))
                .map(token -> unopened.insert(token.start(), quote))
                .toList();
        // With nothing but punctuation after it, the mark was surely meant to close.
        boolean closes = open.text().matches(".\\s*([)+;,].*)?");
        advice.addAll(closes ? openings : closings);
        advice.addAll(closes ? closings : openings);
        advice.add(unclosed);
        return advice;
    }
}
