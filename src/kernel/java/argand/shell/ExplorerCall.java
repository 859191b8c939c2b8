package argand.shell;

import argand.tutor.source.Piece;
import argand.tutor.source.Token;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the fractal in a piece of code such as {@code Explorer.of(ship, view)}. */
final class ExplorerCall {
    private ExplorerCall() {}

    /** Empty if the code could mean something else in a cell of its own, as it may inside a loop, a block or a lambda. */
    static Optional<String> firstArgument(Piece piece) {
        List<Token> tokens = piece.tokens();
        int[] openers = IntStream.range(3, tokens.size())
                .filter(i -> tokens.get(i).is("(")
                        && tokens.get(i - 1).is("of", "linked")
                        && tokens.get(i - 3).is("Explorer"))
                .toArray();
        if (openers.length != 1
                || tokens.subList(0, openers[0]).stream().anyMatch(token -> token.is("{", "->", "for", "instanceof"))) {
            return Optional.empty();
        }
        int depth = tokens.get(openers[0]).depth() + 1;
        List<Token> argument = tokens.stream()
                .skip(openers[0] + 1L)
                .takeWhile(token -> token.depth() > depth || (token.depth() == depth && !token.is(",")))
                .toList();
        if (argument.isEmpty()) {
            return Optional.empty();
        }
        String code = piece.code()
                .substring(
                        argument.get(0).start() - piece.span().start(),
                        argument.get(argument.size() - 1).end() - piece.span().start())
                .replaceAll("\\s*\\n\\s*", " ");
        boolean isChain =
                argument.stream().allMatch(token -> token.depth() > depth || token.isName() || token.is(".", "(", ")"));
        return Optional.of(isChain && !code.startsWith("(") ? code : "(" + code + ")");
    }
}
