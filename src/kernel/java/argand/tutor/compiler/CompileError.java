package argand.tutor.compiler;

import argand.tutor.source.Cell;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import java.util.List;
import java.util.Optional;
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

    public boolean is(String... codePrefixes) {
        return List.of(codePrefixes).stream().anyMatch(code::startsWith);
    }

    public boolean isUnknownName() {
        return is("cant.resolve", "doesnt.exist");
    }

    public Node node() {
        return analysis.nodeAt(span);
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
        Optional<Diagnostic<?>> inner = arguments.stream()
                .filter(Diagnostic.class::isInstance)
                .<Diagnostic<?>>map(argument -> (Diagnostic<?>) argument)
                .reduce((first, second) -> second);
        return inner.map(reason -> new CompileError(
                                analysis,
                                reason.getCode().replace("compiler.misc.", ""),
                                span,
                                point,
                                message,
                                Javac.argumentsOf(reason),
                                isSyntax)
                        .reason())
                .orElse(this);
    }
}
