package argand.tutor.types;

import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.Offers;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** A lambda that lacks its arrow, its brackets, a parameter or its {@code return}. */
public final class WrongLambdas {
    private static final int MAX_TRIES = 4;

    private static final Pattern BARE_PAIR = Pattern.compile("(?<=[(,]\\s?)\\p{L}\\w?,\\s*\\w+(?=\\s*->)");

    private WrongLambdas() {}

    /** For an expression that stands where a lambda belongs, such as {@code Picture.ofSet(view, z.abs() < 1)}. */
    public static void missingArrow(Node inside, Offers offers) {
        inside.outwards()
                .takeWhile(node -> !node.is(Kind.LAMBDA_EXPRESSION, Kind.BLOCK) && node.isWritten())
                .filter(node ->
                        node.parent().is(Kind.RETURN, Kind.VARIABLE, Kind.METHOD_INVOCATION) && !node.isCalled())
                .limit(MAX_TRIES)
                .forEach(body -> parameterLists(body).forEach(parameters -> withArrow(body, parameters, offers)));
    }

    private static void withArrow(Node body, String parameters, Offers offers) {
        offers.problem(body.span(), "A lambda is needed here: a rule for any `" + parameters + "`, and not one value.")
                .guess("lambdas.arrow-missing", "Put `" + parameters + " ->` before it.")
                .insert(body.span().start(), parameters + " -> ");
    }

    /** For {@code Fractal.of(z, c -> …)}, which parses as two arguments. */
    public static void missingBrackets(CompileError error, Offers offers) {
        error.node()
                .outwards()
                .filter(call -> call.is(Kind.METHOD_INVOCATION))
                .flatMap(call -> error.cell().find(BARE_PAIR, call.span()))
                .limit(MAX_TRIES)
                .forEach(pair -> offers.problem(
                                Span.of(pair, 0), "A lambda's parameters go in brackets when there are several.")
                        .guess("lambdas.brackets-missing", "Put `( )` around them.")
                        .with("(" + pair.group() + ")"));
    }

    /** For a lambda that a call refuses: it may lack a {@code return}, or be {@code z -> …} for {@code (z, c) -> …}. */
    static void asArgument(Node argument, Diagnosis wrong) {
        if (argument.tree() instanceof LambdaExpressionTree lambda) {
            Token first = argument.cell().after(argument.span().start());
            if (first.is("x", "z")) {
                String both = first.is("x") ? "(x, y)" : "(z, c)";
                String repair = "The lambda is given two values: write `" + both + " ->`.";
                wrong.guess("lambdas.second-parameter", repair).replace(first.span(), both);
            }
            String problem = "A lambda with `{ }` must give its result back with `return`.";
            missingReturn(argument.child(lambda.getBody()), wrong.rather(problem));
        }
    }

    /** For a block whose last statement works out the answer but does not give it back. */
    static void missingReturn(Node block, Diagnosis ends) {
        if (!(block.tree() instanceof BlockTree body) || body.getStatements().isEmpty()) {
            return;
        }
        Node last = block.child(body.getStatements().get(body.getStatements().size() - 1));
        Node call = last.tree() instanceof ExpressionStatementTree whole ? last.child(whole.getExpression()) : last;
        Diagnosis kept = ends.at(last.span());
        if (last.is(Kind.VARIABLE)) {
            String statement = "return " + last.declaredName() + ";";
            int end = last.span().end();
            String gap = last.cell().endsLine(last.cell().before(end))
                    ? "\n" + last.cell().indentAt(last.span().start())
                    : " ";
            kept.guess("lambdas.return-variable", "Add `" + statement + "` after this line.")
                    .insert(end, gap + statement);
        } else if (call.name().startsWith("print") && call.arguments().size() == 1) {
            kept.guess("lambdas.print-for-return", "Printing a value does not give it back: use `return`.")
                    .replace(call, "return " + call.arguments().get(0).text());
        } else if (call.is(Kind.METHOD_INVOCATION, Kind.NEW_CLASS)) {
            kept.guess("lambdas.return-before-last", "Put `return` before its last statement.")
                    .insert(last.span().start(), "return ");
        }
    }

    /** What to give for a parameter, if that takes a lambda. Its result is blamed only if the call's other arguments fit. */
    static Optional<String> wanted(Node argument, TypeMirror parameter, boolean othersFit) {
        Elements elements = argument.analysis().elements();
        Optional<ExecutableElement> function = VisibleNames.classOf(parameter).stream()
                .filter(elements::isFunctionalInterface)
                .flatMap(type -> ElementFilter.methodsIn(elements.getAllMembers(type)).stream())
                .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
                .findFirst();
        if (function.isEmpty() || !(parameter instanceof DeclaredType type)) {
            return Optional.empty();
        }
        int count = function.get().getParameters().size();
        if (!(argument.tree() instanceof LambdaExpressionTree lambda)
                || lambda.getParameters().size() != count) {
            String like = count == 1
                    ? "z"
                    : "(" + String.join(", ", List.of("a", "b", "c", "d").subList(0, Math.min(4, count))) + ")";
            String parts = count == 1 && type.toString().contains(Node.COMPLEX)
                    ? " The point's parts are `z.re()` and `z.im()`."
                    : "";
            return Optional.of("Give it " + described(count) + ", like `" + like + " -> …`." + parts);
        }
        ExecutableType exact = (ExecutableType) argument.analysis().types().asMemberOf(type, function.get());
        return Optional.of("Make the lambda return " + result(exact.getReturnType()) + ".")
                .filter(repair -> othersFit);
    }

    static String described(int parameters) {
        return "a lambda with " + parameters + (parameters == 1 ? " parameter" : " parameters");
    }

    /** A learner does not know {@code Figure} by name. */
    static String result(Object type) {
        return TypeNames.simple(type).equals("Figure") ? "a picture, as from `.draw(view)`" : TypeNames.a(type);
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
        String pair = names.stream()
                .limit(2)
                .sorted(Comparator.comparingInt("zxcy"::indexOf))
                .collect(Collectors.joining(", ", "(", ")"));
        return names.size() < 2 ? names.stream() : Stream.of(names.get(0), pair);
    }
}
