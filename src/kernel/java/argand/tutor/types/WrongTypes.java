package argand.tutor.types;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Diagnosis;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.source.Span;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** "Incompatible types": a value of one type where another is needed. */
public final class WrongTypes {
    private WrongTypes() {}

    public static List<Advice> advise(CompileError error) {
        if (!error.is("prob.found.req")) {
            return List.of();
        }
        CompileError reason = error.reason();
        Node value = error.node().withoutParentheses();
        if (reason.is("unexpected.ret.val")) {
            return returnsFromVoid(value);
        } else if (reason.is("missing.ret.val")) {
            return noResult(value, reason.argument(0));
        } else if (!reason.is("inconvertible.types", "possible.loss.of.precision")) {
            return List.of();
        }
        String found = reason.argument(0);
        String needed = reason.argument(1);
        String cast = "(" + needed + ")";
        if (found.equals("void")) {
            return List.of(new Advice(
                    "types.void-result",
                    value.span(),
                    "`" + value.name() + "` returns nothing (it is `void`), but " + TypeNames.a(needed)
                            + " is needed here.",
                    "Call it on a line of its own; or, if it is yours, make it return " + TypeNames.a(needed) + "."));
        } else if (value.text().startsWith(cast) && !value.is(Kind.TYPE_CAST)) {
            Advice brackets = new Advice(
                    "types.cast-too-short",
                    new Span(value.span().start(), value.span().start() + cast.length()),
                    "This `" + cast + "` applies only to the first value after it, so the whole is still "
                            + TypeNames.a(found) + ".",
                    "Put brackets around all that follows it.");
            String rest = value.text().substring(cast.length()).strip();
            return List.of(brackets.replace(value, cast + " (" + rest + ")").sure());
        }
        return mismatch(value, found, needed, reason.is("possible.loss"));
    }

    private static List<Advice> mismatch(Node value, String found, String needed, boolean lossy) {
        String fraction = found.matches("double|float") && needed.matches("int|long")
                ? ", which has no room for a fraction."
                : ".";
        Diagnosis wrong = new Diagnosis(
                value.span(), "This is " + TypeNames.a(found) + ", but " + neededBy(value, needed) + fraction);
        List<Advice> advice = new ArrayList<>();
        if (needed.matches(".*(Predicate|Function|Operator).*")) {
            advice.addAll(WrongLambdas.missingArrow(value));
            advice.add(wrong.advice("types.lambda-needed", "Write a lambda, such as `z -> …`."));
            return advice;
        }
        List<Advice> ways = Conversions.of(value, found, needed, wrong.problem());
        boolean isExact = lossy && ways.stream().anyMatch(way -> !way.edits().isEmpty());
        Node user = value.parent();
        // A method's type is usually what was asked for, whereas a variable's is the learner's guess.
        if (user.is(Kind.VARIABLE) && (ways.isEmpty() || (!isExact && (lossy || !value.isLiteral())))) {
            advice.addAll(retyped(user, found, wrong));
        } else if (user.is(Kind.RETURN) && ways.isEmpty() && methodAround(value).isPresent()) {
            advice.add(wrong.advice(
                    "types.return-type",
                    "Return " + TypeNames.a(needed) + ", or change the method's type to `" + found + "`."));
        }
        value.function()
                .ifPresent(lambda -> advice.addAll(WrongArguments.siblings(
                        lambda.parent(), new Diagnosis(lambda.parent().nameSpan(), wrong.problem()))));
        // For "im = 0.5", where an earlier line has "int im".
        Optional<Node> target = user.changed().filter(variable -> variable.is(Kind.IDENTIFIER));
        if (lossy && !isExact && found.equals("double") && target.isPresent()) {
            target.get()
                    .declaration()
                    .filter(variable -> !variable.parent().is(Kind.METHOD))
                    .ifPresent(variable -> advice.addAll(retyped(variable, found, wrong)));
            advice.add(wrong.advice(
                    "types.variable-too-narrow", "Declare `" + target.get().name() + "` as a `double`."));
        }
        advice.addAll(ways);
        advice.add(wrong.advice("types.other", "Put " + TypeNames.a(needed) + " here."));
        return advice;
    }

    private static List<Advice> retyped(Node variable, String type, Diagnosis wrong) {
        Advice words = wrong.advice(
                "types.declared-type", "Declare `" + variable.declaredName() + "` as " + TypeNames.a(type) + ".");
        return variable.declaredType().map(old -> words.replace(old, type).farReaching()).stream()
                .toList();
    }

    private static String neededBy(Node value, String needed) {
        Node user = value.user();
        if (user.is(Kind.VARIABLE)) {
            return "`" + user.declaredName() + "` is declared as " + TypeNames.a(needed);
        } else if (user.is(Kind.ARRAY_ACCESS)) {
            return "an index must be an `int`";
        } else if (user.is(Kind.LAMBDA_EXPRESSION, Kind.RETURN)) {
            String function = methodAround(value)
                    .map(method -> "`" + method.declaredName() + "`")
                    .orElse("the lambda");
            return function + " must return " + TypeNames.a(needed);
        }
        return needed.equals("boolean") ? "a condition must be true or false" : TypeNames.a(needed) + " is needed here";
    }

    private static List<Advice> noResult(Node value, String needed) {
        Node body = value.tree() instanceof LambdaExpressionTree lambda ? value.child(lambda.getBody()) : value;
        String problem = "The code in these `{ }` must give back " + WrongLambdas.result(needed)
                + ", but it can end without one.";
        Span mark = body.is(Kind.BLOCK) ? Span.at(body.span().end() - 1) : body.span();
        List<Advice> advice = new ArrayList<>(WrongLambdas.missingReturn(body, problem));
        advice.add(new Advice("types.lambda-without-result", mark, problem, "End it with `return` and the value."));
        return advice;
    }

    private static List<Advice> returnsFromVoid(Node value) {
        Optional<Node> type = methodAround(value).flatMap(Node::declaredType);
        if (type.isEmpty()) {
            return List.of(new Advice(
                    "types.return-outside-method",
                    value.span(),
                    "`return` gives a value back from a method, and this is not inside one that has a value.",
                    "To show a value, put it alone on the cell's last line."));
        }
        Advice words = new Advice(
                "types.return-from-void",
                value.span(),
                "This method is declared `void`, which means that it returns nothing.",
                "Change `void` to the type of the value.");
        return WrongDeclarations.withEachType(words, type.get().span(), "");
    }

    private static Optional<Node> methodAround(Node inside) {
        return inside.function().filter(function -> function.is(Kind.METHOD));
    }
}
