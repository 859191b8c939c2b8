package argand.tutor.syntax;

import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.Offers;
import argand.tutor.source.Cell;
import argand.tutor.source.Span;
import argand.tutor.source.Token;

/** Text, characters and comments that are opened and never closed. */
public final class Quotations {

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
        alone.offer(
                "quotes.unclosed",
                "Close it with `" + quote.replace("/*", "*/") + "`"
                        + (quote.length() > 1 ? "." : " on the same line, or add the one that should open it."));
    }
}
