package argand.tutor.types;

import argand.tutor.advice.Advice;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.source.Cell;
import argand.tutor.source.Token;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.VariableTree;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A lambda that lacks its arrow, its brackets or its {@code return}. */
public final class WrongLambdas {
    private static final int MAX_TRIES = 4;

    private WrongLambdas() {}

    /** For an expression that stands where a lambda belongs, such as {@code Picture.ofSet(view, z.abs() < 1)}. */
    public static List<Advice> missingArrow(Node inside) {
        return inside.outwards()
                .takeWhile(node -> !node.is(Kind.LAMBDA_EXPRESSION, Kind.BLOCK) && node.isWritten())
                .filter(node -> node.parent().is(Kind.RETURN, Kind.VARIABLE)
                        || node.parent().arguments().stream()
                                .anyMatch(argument -> argument.tree().equals(node.tree())))
                .flatMap(body -> parameterLists(body)
                        .map(parameters -> new Advice(
                                        "lambdas.arrow-missing",
                                        body.span(),
                                        "A lambda is needed here: a rule for any `" + parameters
                                                + "`, and not one value.",
                                        "Put `" + parameters + " ->` before it.")
                                .insert(body.span().start(), parameters + " -> ")
                                .guess()))
                .limit(MAX_TRIES)
                .toList();
    }

    /** For {@code Fractal.of(z, c -> …)}, which parses as two arguments. */
    public static List<Advice> missingBrackets(CompileError slip) {
        return slip.isSyntax()
                ? List.of()
                : slip.node()
                        .outwards()
                        .flatMap(call -> call.arguments().stream())
                        .filter(argument -> argument.is(Kind.LAMBDA_EXPRESSION)
                                && !argument.text().startsWith("("))
                        .flatMap(lambda -> {
                            Cell cell = slip.cell();
                            Token comma = cell.before(lambda.span().start());
                            Token first = cell.before(comma.start());
                            return Stream.of(new Advice(
                                                    "lambdas.brackets-missing",
                                                    first.span(),
                                                    "A lambda's parameters go in brackets when there are several.",
                                                    "Put `( )` around them.")
                                            .insert(first.start(), "(")
                                            .insert(
                                                    cell.after(lambda.span().start())
                                                            .end(),
                                                    ")")
                                            .guess())
                                    .filter(advice -> comma.is(",")
                                            && first.isName()
                                            && first.text().length() <= 2);
                        })
                        .limit(MAX_TRIES)
                        .toList();
    }

    /** For {@code z -> …} where {@code (z, c) -> …} is needed. */
    static List<Advice> secondParameter(Node lambda, String problem) {
        Token first = lambda.analysis().cell().after(lambda.span().start());
        String both = "(" + first.text() + ", " + (first.is("x") ? "y" : "c") + ")";
        return first.is("x", "z")
                ? List.of(new Advice(
                                "lambdas.second-parameter",
                                first.span(),
                                problem,
                                "The lambda is given two values: write `" + both + " ->`.")
                        .with(both)
                        .guess())
                : List.of();
    }

    /** For a block whose last statement works out the answer but does not give it back. */
    static List<Advice> missingReturn(Node block, String problem) {
        if (!(block.tree() instanceof BlockTree body) || body.getStatements().isEmpty()) {
            return List.of();
        }
        Node last = block.child(body.getStatements().get(body.getStatements().size() - 1));
        Cell cell = block.analysis().cell();
        if (last.tree() instanceof ExpressionStatementTree statement
                && last.child(statement.getExpression()).is(Kind.METHOD_INVOCATION, Kind.NEW_CLASS)) {
            Node call = last.child(statement.getExpression());
            boolean prints = call.name().startsWith("print") && call.arguments().size() == 1;
            return List.of(
                    prints
                            ? new Advice(
                                            "lambdas.print-for-return",
                                            last.span(),
                                            problem,
                                            "Printing a value does not give it back: use `return`.")
                                    .replace(
                                            call,
                                            "return " + call.arguments().get(0).text())
                                    .guess()
                            : new Advice(
                                            "lambdas.return-before-last",
                                            last.span(),
                                            problem,
                                            "Put `return` before its last statement.")
                                    .insert(last.span().start(), "return ")
                                    .guess());
        }
        return last.tree() instanceof VariableTree variable
                ? List.of(new Advice(
                                "lambdas.return-variable",
                                cell.before(block.span().end()).span(),
                                problem,
                                "Add `return " + variable.getName() + ";` before the `}`.")
                        .insert(
                                last.span().end(),
                                (cell.endsLine(cell.before(last.span().end()))
                                                ? "\n"
                                                        + cell.indentAt(
                                                                last.span().start())
                                                : " ")
                                        + "return " + variable.getName() + ";")
                        .guess())
                : List.of();
    }

    /** The short names in an expression are the likeliest parameters. */
    private static Stream<String> parameterLists(Node body) {
        List<String> names = body.inwards()
                .filter(node -> node.is(Kind.IDENTIFIER)
                        && !node.isCalled()
                        && node.name().matches("\\p{Ll}\\w?|re|im|point|count"))
                .map(Node::name)
                .distinct()
                .toList();
        List<String> pair = names.stream()
                .limit(2)
                .sorted((a, b) -> "zxcy".indexOf(a) - "zxcy".indexOf(b))
                .toList();
        return Stream.concat(
                names.stream().limit(1),
                pair.size() == 2
                        ? Stream.of(pair.stream().collect(Collectors.joining(", ", "(", ")")))
                        : Stream.empty());
    }
}
