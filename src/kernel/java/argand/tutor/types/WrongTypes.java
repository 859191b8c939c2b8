package argand.tutor.types;

import argand.tutor.advice.Advice;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.source.Span;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** "Incompatible types": a value of one type where another is needed. */
public final class WrongTypes {
    /** The types are patterns. {@code $v} is the value, {@code $o} the same in brackets if need be, and {@code $t} the type needed. */
    private record Way(String id, String from, String to, String java, String repair) {}

    private static final String NUMBER = "byte|short|int|long|float|double|Integer|Long|Double";

    private static final List<Way> WAYS = List.of(
            new Way(
                    "types.long-to-int",
                    "long",
                    "int",
                    "",
                    "A `long` can be too large for an `int`. If this one never is, put `(int)` before it."),
            new Way(
                    "types.fraction-to-whole",
                    "float|double",
                    "int|long",
                    "",
                    "To keep the fraction, work with `double`s. To round it, use `($t) Math.round(…)`; `($t)` alone cuts it off."),
            new Way(
                    "types.double-to-float",
                    "double",
                    "float",
                    "",
                    "Use a `double`, which has more digits. Where only a `float` will do, put `(float)` before it."),
            new Way(
                    "types.int-to-smaller",
                    "int",
                    "char|byte|short",
                    "",
                    "Not every `int` fits. If this one always does, put `($t)` before it."),
            new Way("types.int-to-boxed-double", "int|long", "Double", "(double) $o", "Put `(double)` before it."),
            new Way(
                    "types.real-to-complex",
                    NUMBER,
                    "Complex",
                    "Complex.of($v, 0)",
                    "Make a `Complex` of it with `Complex.of($v, 0)`."),
            new Way(
                    "types.complex-to-real",
                    "Complex",
                    "double",
                    "",
                    "Keep it as a `Complex`; or say which number you want: its modulus is `.abs()`, and its parts are `.re()` and `.im()`."),
            new Way(
                    "types.complex-as-condition",
                    "Complex",
                    "boolean|Boolean",
                    "",
                    "Ask a question about it, such as `$o.abs() <= 2`."),
            new Way(
                    "types.text-to-int",
                    "String",
                    "int|Integer",
                    "Integer.parseInt($v)",
                    "Read the number in the text with `Integer.parseInt`."),
            new Way(
                    "types.text-to-double",
                    "String",
                    "double|Double",
                    "Double.parseDouble($v)",
                    "Read the number in the text with `Double.parseDouble`."),
            new Way(
                    "types.text-to-char",
                    "String",
                    "char",
                    "",
                    "Choose one of its characters, as with `.charAt(0)` for the first."),
            new Way(
                    "types.text-to-complex",
                    "String",
                    "Complex",
                    "Complex.parse($v)",
                    "Read the number in the text with `Complex.parse`."),
            new Way(
                    "types.text-to-path",
                    "String",
                    "Path",
                    "java.nio.file.Path.of($v)",
                    "Make a path of it with `Path.of`."),
            new Way(
                    "types.to-text",
                    ".*[^]]",
                    "String",
                    "String.valueOf($v)",
                    "Turn it into text with `String.valueOf`."),
            new Way(
                    "types.number-as-condition",
                    NUMBER,
                    "boolean|Boolean",
                    "",
                    "Java never takes a number for true or false: compare it with something."),
            new Way(
                    "types.condition-as-number",
                    "boolean",
                    "int|double",
                    "",
                    "Choose a number for each answer, as in `… ? 1 : 0`."),
            new Way(
                    "types.figure-to-picture",
                    "Escapes|Figure|Location",
                    "Picture",
                    "$o.picture()",
                    "Add `.picture()`."),
            new Way(
                    "types.fractal-as-picture",
                    "Fractal",
                    "Picture|Figure|Escapes",
                    "",
                    "A `Fractal` is only a rule. Add `.draw(view)` for its picture, or `.render(view)` for its counts."),
            new Way(
                    "types.view-as-picture",
                    "View",
                    "Picture|Figure",
                    "",
                    "A `View` is only a window. Draw something in it, as with `Fractal.mandelbrot().draw($v)`."),
            new Way(
                    "types.complex-to-int",
                    "Complex",
                    "int",
                    "",
                    "Take a part with `.re()`, `.im()` or `.abs()`, and put `(int)` before that."),
            new Way(
                    "types.palette-as-coloring",
                    "Palette",
                    "Coloring",
                    "Coloring.smooth($v)",
                    "Say how to use the palette, as with `Coloring.smooth`."),
            new Way(
                    "types.awt-color",
                    "Color",
                    "int",
                    "$o.getRGB()",
                    "A colour here is a plain number. Add `.getRGB()`, or use `Rgb.BLACK`, `Rgb.WHITE` and `Rgb.of(red, green, blue)`."),
            new Way(
                    "types.object",
                    "Object",
                    ".*",
                    "($t) $o",
                    "If it really is one, put `($t)` before it. A list should say what it holds, as in `List<$t>`."),
            new Way(
                    "types.array-as-item",
                    ".*\\[]",
                    NUMBER + "|Complex|String",
                    "",
                    "Pick out one item, as in `$o[0]`."),
            new Way(
                    "types.list-as-item",
                    ".*List<.*",
                    NUMBER + "|Complex|String",
                    "",
                    "Pick out one item, as in `$o.get(0)`."));

    private WrongTypes() {}

    public static List<Advice> advise(CompileError slip) {
        if (!slip.is("prob.found.req")) {
            return List.of();
        }
        CompileError reason = slip.reason();
        Node value = slip.node().withoutParentheses();
        if (reason.is("unexpected.ret.val")) {
            return returnsFromVoid(value);
        } else if (reason.is("missing.ret.val")) {
            Node body = value.tree() instanceof LambdaExpressionTree lambda ? value.child(lambda.getBody()) : value;
            String problem = "The code in these `{ }` must give back "
                    + (reason.argument(0).contains("Figure") ? "a picture" : TypeNames.a(reason.argument(0)))
                    + ", but it can end without one.";
            List<Advice> advice = new ArrayList<>(WrongLambdas.missingReturn(body, problem));
            advice.add(new Advice(
                    "types.lambda-without-result",
                    body.is(Tree.Kind.BLOCK) ? Span.at(body.span().end() - 1) : body.span(),
                    problem,
                    "End it with `return` and the value."));
            return advice;
        } else if (!reason.is("inconvertible.types", "possible.loss.of.precision")) {
            return List.of();
        }
        String found = reason.argument(0);
        String needed = reason.argument(1);
        if (found.equals("void")) {
            return List.of(new Advice(
                    "types.void-result",
                    value.span(),
                    "`" + value.name() + "` returns nothing (it is `void`), but " + TypeNames.a(needed)
                            + " is needed here.",
                    "Call it on a line of its own; or, if it is yours, make it return " + TypeNames.a(needed) + "."));
        }
        boolean lossy = reason.is("possible.loss");
        String cast = "(" + needed + ")";
        if (value.text().startsWith(cast) && !value.is(Tree.Kind.TYPE_CAST)) {
            Span mark = new Span(value.span().start(), value.span().start() + cast.length());
            return List.of(new Advice(
                            "types.cast-too-short",
                            mark,
                            "This `" + cast + "` applies only to the first value after it, so the whole is still "
                                    + TypeNames.a(found) + ".",
                            "Put brackets around all that follows it.")
                    .replace(
                            value,
                            cast + " (" + value.text().substring(cast.length()).strip() + ")")
                    .sure());
        }
        String problem = "This is " + TypeNames.a(found) + ", but " + neededBy(value, needed)
                + (lossy && found.matches("double|float") && needed.matches("int|long")
                        ? ", which has no room for a fraction."
                        : ".");
        List<Advice> ways = ways(value, found, needed, problem);
        Optional<Advice> retyped = declaredType(value)
                .map(type -> new Advice(
                                "types.declared-type",
                                value.span(),
                                problem,
                                "Change `" + type.text() + "` to `" + found + "`.")
                        .replace(type, found)
                        .farReaching());
        // A method's type is usually what was asked for, whereas a variable's is the learner's guess.
        boolean isExact = ways.stream().anyMatch(way -> lossy && !way.edits().isEmpty());
        boolean retypeFirst = value.parent().is(Tree.Kind.VARIABLE) && !isExact && (lossy || !value.isLiteral());
        List<Advice> advice = new ArrayList<>(ways);
        if (lossy && !isExact && found.equals("double")) {
            advice.addAll(0, declaredTooNarrow(value, problem));
        }
        value.outwards()
                .filter(outer -> outer.is(Tree.Kind.LAMBDA_EXPRESSION))
                .limit(1)
                .forEach(lambda -> advice.addAll(0, WrongArguments.siblingsFor(lambda, problem)));
        if (needed.matches(".*(Predicate|Function|Operator).*")) {
            return Stream.concat(
                            WrongLambdas.missingArrow(value).stream(),
                            Stream.of(new Advice(
                                    "types.lambda-needed", value.span(), problem, "Write a lambda, such as `z -> …`.")))
                    .toList();
        }
        if (retypeFirst || ways.isEmpty()) {
            retyped.ifPresent(first -> advice.add(
                    0,
                    value.parent().is(Tree.Kind.RETURN)
                            ? new Advice(
                                    "types.return-type",
                                    first.mark(),
                                    problem,
                                    "Return " + TypeNames.a(needed) + ", or change the method's type to `" + found
                                            + "`.")
                            : first));
        }
        advice.add(new Advice("types.other", value.span(), problem, "Put " + TypeNames.a(needed) + " here."));
        return advice;
    }

    /** The ways to make a value of one type from one of another. */
    static List<Advice> ways(Node value, String found, String needed, String problem) {
        List<Advice> advice = new ArrayList<>();
        Span mark = value.span();
        if (value.is(Tree.Kind.STRING_LITERAL)) {
            String inside = value.text().substring(1, value.text().length() - 1);
            if (needed.equals("char")) {
                advice.add(new Advice("types.char-quotes", mark, problem, "One character goes in single quotes.")
                        .with("'" + inside + "'"));
            } else if (inside.matches("-?[\\d.]+|true|false")) {
                advice.add(new Advice("types.quoted-number", mark, problem, "Leave out the quotes, which make it text.")
                        .with(inside));
            } else if (needed.matches(NUMBER)) {
                return inside.matches("#\\p{XDigit}{6}")
                        ? List.of(new Advice(
                                        "types.quoted-color",
                                        mark,
                                        problem,
                                        "A colour is a number, with `0x` for the `#`.")
                                .with("0x" + inside.substring(1)))
                        : List.of();
            }
        } else if (needed.equals("String") && value.isLiteral()) {
            advice.add(new Advice("types.unquoted-text", mark, problem, "Text goes in double quotes.")
                    .with('"' + value.text().replace("'", "") + '"'));
        } else if (needed.equals("boolean") && value.text().matches("[01]")) {
            advice.add(new Advice("types.zero-or-one", mark, problem, "Write `true` or `false`.")
                    .with(String.valueOf(value.text().equals("1"))));
        } else if (needed.equals("Complex")
                && value.tree() instanceof NewClassTree made
                && made.getArguments().size() == 2) {
            advice.add(new Advice(
                            "types.own-complex", mark, problem, "Make the library's kind of number, with `Complex.of`.")
                    .replace(
                            new Span(
                                    mark.start(),
                                    value.child(made.getIdentifier()).span().end()),
                            "Complex.of"));
        } else if (needed.equals("float") && value.text().matches("[-+]?[\\d._]+([eE][-+]?\\d+)?")) {
            advice.add(new Advice("types.float-literal", mark, problem, "Put an `f` after the number.")
                    .with(value.text() + "f"));
        } else if (needed.matches("int|long")
                && value.text().startsWith("Math.")
                && value.name().matches("round|floor|ceil|rint|signum")) {
            advice.add(new Advice(
                            "types.whole-already",
                            mark,
                            problem,
                            "It is a whole number already, so put `(" + needed + ")` before it.")
                    .with("(" + needed + ") " + value.text()));
        }
        for (Way way : WAYS) {
            // One item of a list is worth suggesting only if it has the type that is needed.
            boolean fits = !way.repair.startsWith("Pick out")
                    || found.toLowerCase(Locale.ROOT).contains(needed.toLowerCase(Locale.ROOT));
            if (fits && found.matches(way.from) && needed.matches(way.to)) {
                Advice words = new Advice(way.id, mark, problem, filled(way.repair, value, needed));
                advice.add(way.java.isEmpty() ? words : words.with(filled(way.java, value, needed)));
            }
        }
        return advice;
    }

    /** For {@code im = 0.5}, where an earlier line has {@code int im}. */
    private static List<Advice> declaredTooNarrow(Node value, String problem) {
        Optional<Node> target = value.parent().changed().filter(variable -> variable.is(Tree.Kind.IDENTIFIER));
        if (target.isEmpty()) {
            return List.of();
        }
        Advice words = new Advice(
                "types.variable-too-narrow",
                value.span(),
                problem,
                "Declare `" + target.get().name() + "` as a `double`.");
        return Stream.concat(
                        value.analysis().nodes().stream()
                                .filter(node -> node.is(Tree.Kind.VARIABLE)
                                        && !node.parent().is(Tree.Kind.METHOD)
                                        && node.element().equals(target.get().element()))
                                .map(node -> words.replace(node.child(((VariableTree) node.tree()).getType()), "double")
                                        .farReaching()),
                        Stream.of(words))
                .toList();
    }

    private static String filled(String template, Node value, String needed) {
        return template.replace("$t", needed).replace("$o", value.operand()).replace("$v", value.text());
    }

    private static String neededBy(Node value, String needed) {
        Node user = value.outwards()
                .skip(1)
                .filter(outer -> !outer.is(Tree.Kind.PARENTHESIZED))
                .findFirst()
                .orElse(value);
        if (user.tree() instanceof VariableTree variable) {
            return "`" + variable.getName() + "` is declared as " + TypeNames.a(needed);
        } else if (user.tree() instanceof ArrayAccessTree) {
            return "an index must be an `int`";
        } else if (user.tree() instanceof LambdaExpressionTree || user.tree() instanceof ReturnTree) {
            return methodAround(value)
                            .map(method -> "`" + ((MethodTree) method.tree()).getName() + "`")
                            .orElse("the lambda")
                    + " must return " + TypeNames.a(needed);
        }
        return needed.equals("boolean") ? "a condition must be true or false" : TypeNames.a(needed) + " is needed here";
    }

    private static Optional<Node> declaredType(Node value) {
        Node user = value.parent();
        if (user.tree() instanceof VariableTree variable && variable.getType() != null) {
            return Optional.of(user.child(variable.getType())).filter(Node::isWritten);
        }
        return user.is(Tree.Kind.RETURN) ? returnType(value) : Optional.empty();
    }

    private static List<Advice> returnsFromVoid(Node value) {
        Optional<Node> type = returnType(value);
        if (type.isEmpty()) {
            return List.of(new Advice(
                    "types.return-outside-method",
                    value.span(),
                    "`return` gives a value back from a method, and this is not inside one that has a value.",
                    "To show a value, put it alone on the cell's last line."));
        }
        String problem = "This method is declared `void`, which means that it returns nothing.";
        List<Advice> advice = new ArrayList<>();
        List.of("int", "double", "boolean", "Complex", "String", "Picture")
                .forEach(name -> advice.add(new Advice(
                                "types.return-from-void",
                                value.span(),
                                problem,
                                "Change `void` to the type of the value, `" + name + "`.")
                        .replace(type.get(), name)));
        advice.add(
                new Advice("types.return-from-void", value.span(), problem, "Change `void` to the type of the value."));
        return advice;
    }

    private static Optional<Node> returnType(Node inside) {
        return methodAround(inside)
                .flatMap(method -> Optional.ofNullable(((MethodTree) method.tree()).getReturnType())
                        .map(method::child));
    }

    private static Optional<Node> methodAround(Node inside) {
        return inside.outwards()
                .filter(outer -> outer.is(Tree.Kind.METHOD, Tree.Kind.LAMBDA_EXPRESSION))
                .findFirst()
                .filter(outer -> outer.is(Tree.Kind.METHOD) && outer.isWritten());
    }
}
