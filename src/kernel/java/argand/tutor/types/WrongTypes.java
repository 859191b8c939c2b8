package argand.tutor.types;

import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.Offers;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.source.Span;
import com.sun.source.tree.Tree.Kind;

/** "Incompatible types": a value of one type where another is needed. */
public final class WrongTypes {
    private WrongTypes() {}

    public static void advise(CompileError error, Offers offers) {
        CompileError reason = error.reason();
        if (error.is("prob.found.req") && reason.is("inconvertible.types", "possible.loss.of.precision")) {
            mismatch(error.node().withoutParentheses(), reason.argument(0), reason.argument(1), offers);
        }
    }

    private static void mismatch(Node value, String found, String needed, Offers offers) {
        String cast = "(" + needed + ")";
        String one = TypeNames.a(needed);
        String fraction = found.matches("double|float") && needed.matches("int|long")
                ? ", which has no room for a fraction."
                : ".";
        Diagnosis wrong = offers.problem(
                value.span(), "This is " + TypeNames.a(found) + ", but " + neededBy(value, needed) + fraction);
        if (found.equals("void")) {
            String repair = "Call it on a line of its own; or, if it is yours, make it return " + one + ".";
            wrong.rather("`" + value.name() + "` returns nothing (it is `void`), but " + one + " is needed here.")
                    .offer("types.void-result", repair);
        } else if (value.text().startsWith(cast) && !value.is(Kind.TYPE_CAST)) {
            String problem = "This `" + cast + "` applies only to the first value after it, so the whole is still ";
            Span mark = new Span(value.span().start(), value.span().start() + cast.length());
            offers.problem(mark, problem + TypeNames.a(found) + ".")
                    .offer("types.cast-too-short", "Put brackets around all that follows it.")
                    .replace(
                            value,
                            cast + " (" + value.text().substring(cast.length()).strip() + ")")
                    .sure();

        } else {
            new Conversions(value, found, needed).offer(wrong);
            wrong.offer(
                    "types.other",
                    "Put " + one + " here, or, if you declared the type that takes it, change that to `" + found
                            + "`.");
        }
    }

    private static String neededBy(Node value, String needed) {
        Node user = value.user();
        if (user.is(Kind.VARIABLE)) {
            return "`" + user.declaredName() + "` is declared as " + TypeNames.a(needed);
        } else if (user.is(Kind.ARRAY_ACCESS)) {
            return "an index must be an `int`";
        } else if (user.is(Kind.LAMBDA_EXPRESSION, Kind.RETURN)) {
            String function = value.function()
                    .filter(around -> around.is(Kind.METHOD))
                    .map(method -> "`" + method.declaredName() + "`")
                    .orElse("the lambda");
            return function + " must return " + TypeNames.a(needed);
        }
        return needed.equals("boolean") ? "a condition must be true or false" : TypeNames.a(needed) + " is needed here";
    }
}
