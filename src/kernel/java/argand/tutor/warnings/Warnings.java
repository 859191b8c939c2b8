package argand.tutor.warnings;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Offers;
import argand.tutor.compiler.Analysis;
import argand.tutor.compiler.Node;
import argand.tutor.syntax.Powers;
import java.util.HashSet;
import java.util.List;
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
                .flatMap(node -> Offers.from(offers -> check(node, offers)).first().stream())
                // From the first line that does not compile, a warning would only be its echo.
                .filter(advice -> analysis.errors().stream()
                        .noneMatch(error -> error.lines().start()
                                <= advice.diagnosis().mark().start()))
                .filter(advice -> said.add(advice.diagnosis().problem()))
                .limit(MAX_IN_A_CELL)
                .toList();
    }

    private static void check(Node node, Offers offers) {
        switch (node.tree().getKind()) {
            case EMPTY_STATEMENT -> FlowWarnings.emptyBody(node, offers);
            case IF, ENHANCED_FOR_LOOP, FOR_LOOP, WHILE_LOOP -> {
                FlowWarnings.misleadingIndent(node, offers);
                FlowWarnings.stuckCounter(node, offers);
            }
            case RETURN -> FlowWarnings.returnOutsideMethod(node, offers);
            case METHOD_INVOCATION -> LostResults.ignored(node, offers);
            case METHOD -> LostResults.uncalled(node, offers);
            case EQUAL_TO, NOT_EQUAL_TO -> ValueWarnings.identityForEquality(node, offers);
            case ASSIGNMENT -> ValueWarnings.assignment(node, offers);
            case AND, OR -> ValueWarnings.singleAndOr(node, offers);
            case XOR -> Powers.exclusiveOr(node, offers);
            case DIVIDE -> ValueWarnings.wholeNumberDivision(node, offers);
            case PLUS -> ValueWarnings.shiftedBySum(node, offers);
            default -> {}
        }
    }
}
