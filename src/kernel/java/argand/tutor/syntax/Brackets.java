package argand.tutor.syntax;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.Offers;
import argand.tutor.source.Cell;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Finds the bracket that has no partner. For braces, the indentation tells which one the learner left open. */
public final class Brackets {

    private record Pair(Token open, Token close) {}

    private final Cell cell;
    private final Offers offers;
    private final List<Pair> pairs = new ArrayList<>();

    private Brackets(Cell cell, Offers offers) {
        this.cell = cell;
        this.offers = offers;
    }

    public static void advise(Cell cell, Offers offers) {
        new Brackets(cell, offers).match();
    }

    /** The last token before a line that is indented no further than this. */
    private static Token endOfBlock(Cell cell, Token first, String indent) {
        return cell.tokens(new Span(first.start(), cell.text().length())).stream()
                .filter(cell::endsLine)
                .filter(token -> cell.after(token).is("")
                        || cell.indentAt(cell.after(token).start()).length() <= indent.length())
                .findFirst()
                .orElse(first);
    }

    private void match() {
        Deque<Token> open = new ArrayDeque<>();
        for (Token token : cell.tokens()) {
            if (token.opens()) {
                open.push(token);
            } else if (token.closes() && open.isEmpty()) {
                unopened(token);
                return;
            } else if (token.closes() && !token.is(partnerOf(open.element()))) {
                mismatched(open.element(), token);
                return;
            } else if (token.closes()) {
                pairs.add(new Pair(open.pop(), token));
            }
        }
        if (!open.isEmpty()) {
            unclosed(open.element());
        }
    }

    private void mismatched(Token opener, Token closer) {
        boolean tooManyOpen = surplus(opener) > 0;
        boolean tooManyClosed = surplus(closer) > 0;
        if (tooManyOpen && !tooManyClosed) {
            unclosed(opener);
            return;
        } else if (tooManyClosed && !tooManyOpen) {
            unopened(closer);
            return;
        }
        String problem = "This `" + closer.text() + "` does not match the `" + opener.text() + "` that is still open.";
        offers.problem(closer.span(), problem)
                .offer("brackets.wrong-closer", "Make the two a pair.")
                .with(partnerOf(opener))
                .orWords();
    }

    private void unclosed(Token leftOver) {
        if (leftOver.is("{") && cell.endsLine(leftOver)) {
            unclosedBrace(misaligned(-1).map(Pair::open).orElse(leftOver));
            return;
        }
        String closer = partnerOf(leftOver);
        List<Token> ends = new ArrayList<>();
        for (Token token : cell.tokens(new Span(leftOver.start(), cell.text().length()))) {
            boolean canEnd =
                    token.kind() != Token.Kind.SYMBOL || token.opens() || token.closes() || token.is("++", "--");
            // The bracket that is left over is the outermost, but the one that was forgotten may be any inside it.
            if (cell.openerAround(token.end()).is(leftOver.text()) && (token.is(";") ? leftOver.is("{") : canEnd)) {
                ends.add(token);
            }
            if (token.is(";") && token.depth() == leftOver.depth() + 1 && cell.endsLine(token)) {
                break;
            }
        }
        ends.sort(Comparator.comparing((Token token) -> !cell.after(token).is(";", "{", ""))
                .thenComparing(token -> !cell.endsLine(token))
                .thenComparing(token -> !(cell.after(token).is(".", ",") && !token.isName()))
                .thenComparing(token -> -token.start()));
        for (Token end : ends) {
            Advice add = neverClosed(cell.openerAround(end.end()), "Add the `" + closer + "` that ends it.");
            add.insert(end.end(), end.is(";") ? " " + closer : closer).guess();
        }
        String search = "Put the cursor beside each bracket to see its partner light up.";
        neverClosed(leftOver, "A `" + closer + "` is missing somewhere after it. " + search);
    }

    private Advice neverClosed(Token opener, String repair) {
        return offers.problem(opener.span(), "This `" + opener.text() + "` is never closed.")
                .offer("brackets.never-closed", repair);
    }

    private void unclosedBrace(Token brace) {
        String indent = cell.indentAt(brace.start());
        Token last = endOfBlock(cell, brace, indent);
        if (!last.equals(brace)) {
            neverClosed(brace, "Add a `}` after line " + cell.lineNumberAt(last.start()) + ", where its block ends.")
                    .insert(cell.lineAt(last.end()).end(), "\n" + indent + "}");
        }
        neverClosed(brace, "Add a `}` where its block ends.");
    }

    private void unopened(Token leftOver) {
        Token closer = leftOver.is("}") ? misaligned(1).map(Pair::close).orElse(leftOver) : leftOver;
        String opener = partnerOf(closer);
        Diagnosis unopened = offers.problem(
                closer.span(), "This `" + closer.text() + "` closes nothing: there is no `" + opener + "` for it.");
        String repair = "Add the `" + opener + "` that is missing, or delete a `" + closer.text() + "`.";
        unopened.guess("brackets.never-opened", repair).with("").orWords();
    }

    /** The first pair of braces whose closer begins a line further left (-1) or right (1) than its opener's line. */
    private Optional<Pair> misaligned(int side) {
        return pairs.stream()
                .filter(pair -> pair.close.is("}") && cell.beginsLine(pair.close))
                .filter(pair -> Integer.compare(
                                cell.indentAt(pair.close.start()).length(),
                                cell.indentAt(pair.open.start()).length())
                        == side)
                .findFirst();
    }

    /** How many more the cell has of this bracket than of its partner. */
    private int surplus(Token bracket) {
        return cell.tokens().stream()
                .mapToInt(token -> token.is(bracket.text()) ? 1 : token.is(partnerOf(bracket)) ? -1 : 0)
                .sum();
    }

    private static String partnerOf(Token bracket) {
        return String.valueOf(")]}([{".charAt("([{)]}".indexOf(bracket.text())));
    }
}
