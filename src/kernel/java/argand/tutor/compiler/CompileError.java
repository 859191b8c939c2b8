package argand.tutor.compiler;

import argand.tutor.source.Cell;
import argand.tutor.source.Piece;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;

/**
 * One error of the compiler's.
 *
 * @param code its diagnostic code, without {@code compiler.err.}
 * @param point where the compiler's own mark would be
 * @param arguments the names and types that its message is made from
 * @param isSyntax whether the parser found it, in which case there are no types to ask for
 */
public record CompileError(
        Analysis analysis,
        String code,
        Span span,
        int point,
        String message,
        List<Object> arguments,
        boolean isSyntax) {
    public Cell cell() {
        return analysis.cell();
    }

    public Piece piece() {
        return analysis.pieceAt(point);
    }

    public boolean is(String... codePrefixes) {
        return List.of(codePrefixes).stream().anyMatch(code::startsWith);
    }

    public boolean isUnknownName() {
        return is("cant.resolve", "doesnt.exist");
    }

    public Node node() {
        return analysis.nodeAt(span);
    }

    /** The name that is unknown. In {@code system.out.println}, the compiler takes it for a package, and marks more. */
    public Node unknownName() {
        return is("doesnt.exist") ? node().startOfChain() : node();
    }

    /** The matches on its line. */
    public Stream<MatchResult> find(Pattern pattern) {
        return cell().find(pattern, cell().lineAt(point));
    }

    /** The token that the compiler's mark is on, or else the one before. */
    public Token token() {
        Token token = cell().after(point);
        return token.start() == point && !token.is("") ? token : cell().before(point);
    }

    /** The slip's line, and the one before it if the mark is on a first token: the cause is often there. */
    public Span lines() {
        int from = isSyntax ? Math.max(0, cell().before(point).start()) : point;
        return cell().lineAt(Math.min(from, point)).to(cell().lineAt(point));
    }

    public String argument(int index) {
        return index < arguments.size() ? TypeNames.simple(arguments.get(index)) : "";
    }

    /** The innermost reason that the compiler gives, such as {@code possible.loss.of.precision}. */
    public CompileError reason() {
        CompileError reason = this;
        for (Object argument : arguments) {
            if (argument instanceof Diagnostic<?> inner) {
                String innerCode = inner.getCode().replace("compiler.misc.", "");
                reason = new CompileError(analysis, innerCode, span, point, message, Javac.argumentsOf(inner), isSyntax)
                        .reason();
            }
        }
        return reason;
    }
}
