package argand.tutor.syntax;

import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.Offers;
import argand.tutor.source.Cell;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import java.util.regex.Pattern;

/** Text, characters and comments that are opened and never closed. */
public final class Quotations {
    private static final Pattern LIKELY_END = Pattern.compile("(?=\\)*;?\\s*\\{?\\s*$)|(?= ?\\+)|(?=\\))|(?=,)");

    private Quotations() {}

    public static void advise(Cell cell, Offers offers) {
        cell.tokens().stream()
                .filter(token -> token.kind() == Token.Kind.UNCLOSED)
                .findFirst()
                .ifPresent(token -> advise(token, offers));
    }

    private static void advise(Token open, Offers offers) {
        String quote = open.text().replaceFirst("(?s)(/\\*|\"\"\"|.).*", "$1");
        Span mark = new Span(open.start(), open.start() + quote.length());
        Diagnosis alone =
                offers.problem(mark, "This `" + quote + "` has no partner, so Java cannot tell what is inside it.");
        if (quote.length() > 1) {
            alone.offer("quotes.never-ends", "Close it with `" + quote.replace("/*", "*/") + "`.");
            return;
        }
        String repair = "Text begins and ends with the same plain mark, on one line.";
        // With nothing but punctuation after it, the mark was surely meant to close. Any other mark in the text may be
        // its partner.
        if (!open.text().matches(".\\s*([)+;,].*)?|.+['\"”’](?!\\p{L}).*")) {
            LIKELY_END
                    .matcher(open.text())
                    .results()
                    .forEach(end -> alone.offer("quotes.unclosed", repair).insert(open.start() + end.start(), quote));
        }
        alone.offer("quotes.unclosed", repair);
    }
}
