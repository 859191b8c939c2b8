package argand.tutor.syntax;

import argand.tutor.advice.Advice;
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
    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";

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
        Token heading = cell.before(first.start());
        Token last = endOfBlock(cell, first, cell.indentAt(heading.start()));
        String close = cell.beginsLine(first) ? "\n" + cell.indentAt(heading.start()) + "}" : " }";
        int from = cell.lineNumberAt(first.start());
        int to = cell.lineNumberAt(last.start());
        return new Advice(
                        "syntax.braces-needed",
                        mark,
                        problem,
                        "Put `{ }` around "
                                + (from == to ? "all that belongs to it." : "lines " + from + " to " + to + "."))
                .insert(heading.end(), " {")
                .insert(last.end(), close);
    }

    /** The last token before a line that is indented no further than this. */
    private static Token endOfBlock(Cell cell, Token first, String indent) {
        return cell.tokens(new Span(first.start(), cell.text().length())).stream()
                .filter(token -> cell.endsLine(token)
                        && (cell.after(token.end()).is("")
                                || cell.indentAt(cell.after(token.end()).start())
                                                .length()
                                        <= indent.length()))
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
        boolean tooManyOpen = surplus(opener.text()) > 0;
        boolean tooManyClosed = surplus(partnerOf(closer)) < 0;
        if (tooManyOpen != tooManyClosed) {
            return tooManyOpen ? unclosed(opener) : unopened(closer);
        }
        String problem = "This `" + closer.text() + "` does not match the `" + opener.text() + "` that is still open"
                + (cell.lineAt(opener.start()).holds(closer.start())
                        ? "."
                        : " from line " + cell.lineNumberAt(opener.start()) + ".");
        Advice close = new Advice(
                "brackets.wrong-closer", closer.span(), problem, "Close that with `" + partnerOf(opener) + "`.");
        Token next = cell.after(closer.end());
        return List.of(
                next.is(partnerOf(opener)) && !tooManyOpen
                        ? close.with(next.text()).replace(next.span(), closer.text())
                        : close.with(partnerOf(opener)),
                new Advice(
                                "brackets.wrong-opener",
                                closer.span(),
                                problem,
                                "Open with `" + partnerOf(closer) + "` instead.")
                        .replace(opener.span(), partnerOf(closer)),
                close);
    }

    private List<Advice> unclosed(Token leftOver) {
        if (leftOver.is("{") && cell.endsLine(leftOver)) {
            return unclosedBrace(misaligned(-1).map(Pair::open).orElse(leftOver));
        }
        String closer = partnerOf(leftOver);
        List<Token> ends = new ArrayList<>();
        for (Token token : cell.tokens(new Span(leftOver.start(), cell.text().length()))) {
            // The bracket that is left over is the outermost, but the one that was forgotten may be any inside it.
            if (cell.openerAround(token.end()).is(leftOver.text())
                    && (!token.is(";") || leftOver.is("{"))
                    && (token.kind() != Token.Kind.SYMBOL
                            || token.opens()
                            || token.closes()
                            || token.is(";", "++", "--"))) {
                ends.add(token);
            }
            if (token.is(";") && token.depth() == leftOver.depth() + 1 && cell.endsLine(token)) {
                break;
            }
        }
        List<Advice> all = new ArrayList<>();
        ends.stream()
                .sorted(Comparator.comparing(
                                (Token token) -> !cell.after(token.end()).is(";", "{", ""))
                        .thenComparing(token -> !cell.endsLine(token))
                        .thenComparing(token -> !(cell.after(token.end()).is(".", ",") && !token.isName()))
                        .thenComparing(token -> -token.start()))
                .forEach(token ->
                        all.add(neverClosed(cell.openerAround(token.end()), "Add the `" + closer + "` that ends it.")
                                .insert(token.end(), token.is(";") ? " " + closer : closer)
                                .guess()));
        all.add(
                neverClosed(
                        leftOver,
                        "A `" + closer
                                + "` is missing somewhere after it. Put the cursor beside each bracket to see its partner light up."));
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
        Advice placed = new Advice(
                "brackets.brace-never-closed",
                brace.span(),
                advice.problem(),
                "Add a `}` after line " + cell.lineNumberAt(last.start()) + ", where its block ends.");
        return last.equals(brace)
                ? List.of(advice)
                : List.of(placed.insert(cell.lineAt(last.end()).end(), "\n" + indent + "}"), advice);
    }

    private List<Advice> unopened(Token leftOver) {
        Token closer = leftOver.is("}") ? misaligned(1).map(Pair::close).orElse(leftOver) : leftOver;
        String opener = partnerOf(closer);
        String problem = "This `" + closer.text() + "` closes nothing: there is no `" + opener + "` for it.";
        Advice delete = new Advice(
                "brackets.never-opened",
                closer.span(),
                problem,
                "Delete it, or add the `" + opener + "` that is missing.");
        Advice add = new Advice(
                "brackets.opener-missing", closer.span(), problem, "Add the `" + opener + "` that is missing.");
        List<Advice> all = new ArrayList<>();
        if (closer.is("}")) {
            cell.tokens(new Span(0, closer.start())).stream()
                    .filter(token -> cell.endsLine(token)
                            && !token.is(";", "{", "}", ",")
                            && cell.indentAt(token.start()).equals(cell.indentAt(closer.start())))
                    .reduce((first, second) -> second)
                    .ifPresent(header -> all.add(new Advice(
                                    "brackets.brace-missing",
                                    closer.span(),
                                    problem,
                                    "Add a `{` at the end of line " + cell.lineNumberAt(header.start()) + ".")
                            .insert(header.end(), " {")));
        }
        all.add(delete.with("").guess());
        cell.tokens(new Span(0, closer.start())).stream()
                .filter(token -> token.is(closer.text())
                        && cell.after(token.end()).is(closer.text())
                        && !cell.after(token.end()).equals(closer))
                .sorted(Comparator.comparingInt(token -> -token.start()))
                .limit(MAX_RUNS)
                .forEach(token -> all.add(new Advice(
                                "brackets.one-too-many",
                                token.span(),
                                "There is one `" + closer.text() + "` too many here.",
                                "Delete it.")
                        .with("")
                        .guess()));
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

    private long surplus(String opener) {
        String closer = String.valueOf(CLOSERS.charAt(OPENERS.indexOf(opener)));
        return cell.tokens().stream()
                .mapToInt(token -> token.is(opener) ? 1 : token.is(closer) ? -1 : 0)
                .sum();
    }

    private static String partnerOf(Token bracket) {
        return String.valueOf((CLOSERS + OPENERS).charAt((OPENERS + CLOSERS).indexOf(bracket.text())));
    }
}
