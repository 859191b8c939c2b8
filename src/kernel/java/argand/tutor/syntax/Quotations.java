package argand.tutor.syntax;

import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.Offers;
import argand.tutor.source.Cell;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text, characters and comments that are opened and never closed. */
public final class Quotations {
    private static final Pattern LIKELY_END = Pattern.compile("(?=\\)*;?\\s*\\{?\\s*$)|(?= ?\\+)|(?=\\))|(?=,)");

    private Quotations() {}

    public static void advise(Cell cell, Offers offers) {
        cell.tokens().stream()
                .filter(token -> token.kind() == Token.Kind.UNCLOSED)
                .findFirst()
                .ifPresent(token -> advise(cell, token, offers));
    }

    private static void advise(Cell cell, Token open, Offers offers) {
        String quote = open.text().replaceFirst("(?s)(/\\*|\"\"\"|.).*", "$1");
        Span mark = new Span(open.start(), open.start() + quote.length());
        Diagnosis alone =
                offers.problem(mark, "This `" + quote + "` has no partner, so Java cannot tell what is inside it.");
        Token later = cell.after(open);
        boolean runsOn = !later.is("")
                && cell.tokens(cell.lineAt(later.start())).stream()
                        .anyMatch(token -> token.kind() == Token.Kind.UNCLOSED);
        if (quote.length() > 1) {
            alone.offer("quotes.never-ends", "Close it with `" + quote.replace("/*", "*/") + "`.");
        } else if (runsOn && !open.text().strip().endsWith(";")) {
            alone.offer("quotes.two-lines", "Close the text on each line, and join the parts with `+`.");
        } else {
            onOneLine(cell, open, quote, alone);
        }
    }

    private static void onOneLine(Cell cell, Token open, String quote, Diagnosis alone) {
        for (int i = 1; i < open.text().length(); i++) {
            Span at = new Span(open.start() + i, open.start() + i + 1);
            String rest = open.text().substring(i);
            if (rest.matches("['\"”’](?!\\p{L}).*") && !rest.startsWith(quote)) {
                String repair = "Text begins and ends with the same plain mark, `\"`.";
                alone.offer("quotes.mixed", repair).with("\"").replace(at, "\"");
            } else if (rest.startsWith("\\" + quote)) {
                alone.offer("quotes.backslash", "`\\" + quote + "` is part of the text. For a backslash, write two.")
                        .replace(at, "\\\\");
            }
        }
        Runnable openings = () -> cell.tokens(new Span(cell.lineAt(open.start()).start(), open.start())).stream()
                .filter(token -> cell.before(token).is("(", "=", "+", ",", "return"))
                .forEach(token -> alone.offer("quotes.unopened", "Open the text with `" + quote + "` too.")
                        .insert(token.start(), quote));
        // With nothing but punctuation after it, the mark was surely meant to close.
        boolean closes = open.text().matches(".\\s*([)+;,].*)?");
        if (closes) {
            openings.run();
        }
        String close = "Close the text with `" + quote + "` before the end of the line.";
        for (Matcher end = LIKELY_END.matcher(open.text()); end.find(); ) {
            alone.offer("quotes.unclosed", close)
                    .insert(open.start() + end.start(), quote)
                    .orWords();
        }
        if (!closes) {
            openings.run();
        }
    }
}
