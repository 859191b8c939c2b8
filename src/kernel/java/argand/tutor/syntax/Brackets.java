package argand.tutor.syntax;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Diagnosis;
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
    /** How many earlier runs of closing brackets to try taking one from. */
    private static final int MAX_RUNS = 8;

    private record Pair(Token open, Token close) {}

    private final Cell cell;
    private final List<Pair> pairs = new ArrayList<>();

    private Brackets(Cell cell) {
        this.cell = cell;
    }

    public static List<Advice> advise(Cell cell) {
        return new Brackets(cell).match();
    }

    /** Puts braces around a statement and the lines below it that are indented as far. */
    public static Advice aroundIndented(Cell cell, Token first, Span mark, String problem) {
        Token heading = cell.before(first);
        Token last = endOfBlock(cell, first, cell.indentAt(heading.start()));
        String close = cell.beginsLine(first) ? "\n" + cell.indentAt(heading.start()) + "}" : " }";
        int from = cell.lineNumberAt(first.start());
        int to = cell.lineNumberAt(last.start());
        String body = from == to ? "all that belongs to it." : "lines " + from + " to " + to + ".";
        return new Advice("syntax.braces-needed", mark, problem, "Put `{ }` around " + body)
                .insert(heading.end(), " {")
                .insert(last.end(), close);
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

    private List<Advice> match() {
        Deque<Token> open = new ArrayDeque<>();
        for (Token token : cell.tokens()) {
            if (token.opens()) {
                open.push(token);
            } else if (token.closes() && open.isEmpty()) {
                return unopened(token);
            } else if (token.closes()) {
                Token opener = open.pop();
                if (!partnerOf(opener).equals(token.text())) {
                    return mismatched(opener, token);
                }
                pairs.add(new Pair(opener, token));
            }
        }
        return open.isEmpty() ? List.of() : unclosed(open.pop());
    }

    private List<Advice> mismatched(Token opener, Token closer) {
        boolean tooManyOpen = surplus(opener) > 0;
        boolean tooManyClosed = surplus(closer) > 0;
        if (tooManyOpen != tooManyClosed) {
            return tooManyOpen ? unclosed(opener) : unopened(closer);
        }
        String where = cell.lineAt(opener.start()).holds(closer.start())
                ? ""
                : " from line " + cell.lineNumberAt(opener.start());
        Diagnosis mismatch = new Diagnosis(
                closer.span(),
                "This `" + closer.text() + "` does not match the `" + opener.text() + "` that is still open" + where
                        + ".");
        Advice close = mismatch.advice("brackets.wrong-closer", "Close that with `" + partnerOf(opener) + "`.");
        Advice open = mismatch.advice("brackets.wrong-opener", "Open with `" + partnerOf(closer) + "` instead.");
        Token next = cell.after(closer);
        return List.of(
                next.is(partnerOf(opener)) && !tooManyOpen
                        ? close.with(next.text()).replace(next.span(), closer.text())
                        : close.with(partnerOf(opener)),
                open.replace(opener.span(), partnerOf(closer)),
                close);
    }

    private List<Advice> unclosed(Token leftOver) {
        if (leftOver.is("{") && cell.endsLine(leftOver)) {
            return unclosedBrace(misaligned(-1).map(Pair::open).orElse(leftOver));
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
        List<Advice> all = new ArrayList<>();
        for (Token end : ends) {
            Advice add = neverClosed(cell.openerAround(end.end()), "Add the `" + closer + "` that ends it.");
            all.add(add.insert(end.end(), end.is(";") ? " " + closer : closer).guess());
        }
        String search = "Put the cursor beside each bracket to see its partner light up.";
        all.add(neverClosed(leftOver, "A `" + closer + "` is missing somewhere after it. " + search));
        return all;
    }

    private static Advice neverClosed(Token opener, String repair) {
        return new Advice(
                "brackets.never-closed", opener.span(), "This `" + opener.text() + "` is never closed.", repair);
    }

    private List<Advice> unclosedBrace(Token brace) {
        String indent = cell.indentAt(brace.start());
        Token last = endOfBlock(cell, brace, indent);
        Advice advice = neverClosed(brace, "Add a `}` where its block ends.");
        Advice placed = neverClosed(
                brace, "Add a `}` after line " + cell.lineNumberAt(last.start()) + ", where its block ends.");
        return last.equals(brace)
                ? List.of(advice)
                : List.of(placed.insert(cell.lineAt(last.end()).end(), "\n" + indent + "}"), advice);
    }

    private List<Advice> unopened(Token leftOver) {
        Token closer = leftOver.is("}") ? misaligned(1).map(Pair::close).orElse(leftOver) : leftOver;
        String opener = partnerOf(closer);
        Diagnosis unopened = new Diagnosis(
                closer.span(), "This `" + closer.text() + "` closes nothing: there is no `" + opener + "` for it.");
        Advice delete =
                unopened.advice("brackets.never-opened", "Delete it, or add the `" + opener + "` that is missing.");
        Advice add = unopened.advice("brackets.opener-missing", "Add the `" + opener + "` that is missing.");
        List<Advice> all = new ArrayList<>();
        cell.tokensBack(closer.start())
                .filter(token -> closer.is("}") && cell.endsLine(token) && !token.is(";", "{", "}", ","))
                .filter(token -> cell.indentAt(token.start()).equals(cell.indentAt(closer.start())))
                .findFirst()
                .ifPresent(heading -> all.add(add.insert(heading.end(), " {")));
        all.add(delete.with("").guess());
        String surplus = "There is one `" + closer.text() + "` too many here.";
        cell.tokensBack(cell.before(closer).start())
                .filter(token -> token.is(closer.text()) && cell.after(token).is(closer.text()))
                .limit(MAX_RUNS)
                .map(token -> new Advice("brackets.one-too-many", token.span(), surplus, "Delete it."))
                .forEach(advice -> all.add(advice.with("").guess()));
        cell.tokens(new Span(cell.lineAt(closer.start()).start(), closer.start() + 1)).stream()
                .skip(1)
                .forEach(token -> all.add(add.insert(token.start(), opener).guess()));
        all.add(delete);
        return all;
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
