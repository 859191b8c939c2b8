package argand.tutor.warnings;

import argand.tutor.advice.Advice;
import argand.tutor.advice.NoWindows;
import argand.tutor.compiler.Analysis;
import argand.tutor.compiler.Node;
import argand.tutor.syntax.Powers;
import com.sun.source.tree.Tree.Kind;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Slips that compile. Each check looks at one node, and must be silent on code that is right. */
public final class Warnings {
    private static final int MAX_IN_A_CELL = 3;

    private Warnings() {}

    public static List<Advice> in(Analysis analysis) {
        if (!analysis.syntaxErrors().isEmpty()) {
            return List.of();
        }
        Set<String> said = new HashSet<>();
        return analysis.nodes().stream()
                .flatMap(node -> check(node).stream())
                // From the first line that does not compile, a warning would only be its echo.
                .filter(advice -> analysis.errors().stream()
                        .noneMatch(
                                error -> error.lines().start() <= advice.mark().start()))
                .filter(advice -> said.add(advice.problem()))
                .limit(MAX_IN_A_CELL)
                .toList();
    }

    private static Optional<Advice> check(Node node) {
        return switch (node.tree().getKind()) {
            case EMPTY_STATEMENT -> FlowWarnings.emptyBody(node);
            case IF, ENHANCED_FOR_LOOP -> FlowWarnings.misleadingIndent(node);
            case FOR_LOOP, WHILE_LOOP -> FlowWarnings.misleadingIndent(node).or(() -> FlowWarnings.stuckCounter(node));
            case CASE -> FlowWarnings.missingBreak(node);
            case RETURN -> FlowWarnings.returnOutsideMethod(node);
            case METHOD_INVOCATION ->
                ValueWarnings.colorScale(node)
                        .or(() -> FlowWarnings.endlessStream(node))
                        .or(() -> LostResults.ignored(node));
            case METHOD -> LostResults.uncalled(node);
            case EQUAL_TO, NOT_EQUAL_TO -> ValueWarnings.identityForEquality(node);
            case ASSIGNMENT -> ValueWarnings.assignment(node);
            case AND, OR -> ValueWarnings.singleAndOr(node);
            case XOR -> Powers.exclusiveOr(node);
            case DIVIDE -> ValueWarnings.wholeNumberDivision(node);
            case PLUS, MINUS -> ValueWarnings.precedence(node);
            case POSTFIX_INCREMENT, POSTFIX_DECREMENT -> ValueWarnings.lateStep(node);
            case INT_LITERAL -> ValueWarnings.octal(node);
            case STRING_LITERAL -> ValueWarnings.bracesInText(node);
            case IDENTIFIER, MEMBER_SELECT -> window(node);
            default -> Optional.empty();
        };
    }

    static Optional<Advice> when(boolean applies, Advice advice) {
        return applies ? Optional.of(advice) : Optional.empty();
    }

    /** Code that opens a window at once fails, and is explained then. */
    private static Optional<Advice> window(Node node) {
        boolean isWindow = node.name().matches("[A-Z].*")
                && node.outwards().anyMatch(outer -> outer.is(Kind.CLASS, Kind.METHOD) && outer.isWritten())
                && node.typeName().matches("java.*\\.\\Q" + node.name() + "\\E")
                && NoWindows.needsOne(node.typeName());
        return when(isWindow, NoWindows.advice(node.span()));
    }
}
