package argand.shell;

import argand.tutor.source.Cell;
import argand.tutor.source.Piece;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the fractal in a piece of code such as {@code Explorer.of(ship, view)}. */
final class ExplorerCall {
    private static final Pattern CALL = Pattern.compile("\\bExplorer\\s*\\.\\s*(of|linked)\\s*\\(");

    private ExplorerCall() {}

    /** Empty if the code could mean something else in a cell of its own, as it may inside a loop, a block or a lambda. */
    static Optional<String> firstArgument(Piece piece) {
        Cell cell = piece.cell();
        List<MatchResult> calls = cell.find(CALL, piece.span()).toList();
        if (calls.size() != 1) {
            return Optional.empty();
        }
        int start = calls.get(0).end();
        int depth = cell.before(start).depth() + 1;
        List<Token> argument = cell.tokens(new Span(start, piece.span().end())).stream()
                .takeWhile(token -> token.depth() > depth || (token.depth() == depth && !token.is(",")))
                .toList();
        List<Token> before = cell.tokens(new Span(piece.span().start(), start));
        if (argument.isEmpty() || before.stream().anyMatch(token -> token.is("{", "->", "for", "instanceof"))) {
            return Optional.empty();
        }
        String code = cell.code(Span.of(argument)).replaceAll("\\s*\\n\\s*", " ");
        boolean isChain =
                argument.stream().allMatch(token -> token.depth() > depth || token.isName() || token.is(".", "(", ")"));
        return Optional.of(isChain && !code.startsWith("(") ? code : "(" + code + ")");
    }
}
