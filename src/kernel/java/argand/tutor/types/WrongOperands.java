package argand.tutor.types;

import argand.tutor.advice.Advice;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An operator between values that it does not suit, such as {@code z * z + c}. */
public final class WrongOperands {
    private static final Map<String, String> COMPLEX =
            Map.of("+", "plus", "-", "minus", "*", "times", "/", "dividedBy");
    private static final Map<String, String> BIG = Map.of("+", "add", "-", "subtract", "*", "multiply", "/", "divide");
    private static final String NOT_FOR_COMPLEX = "Java's `%s` works on plain numbers, but not on a `Complex`.";
    private static final String USE_METHODS =
            "Use its methods: `plus`, `minus`, `times` and `dividedBy`. Or work with one of its parts, `re()` or `im()`.";

    private record Term(String java, boolean isComplex) {
        String complex() {
            return isComplex ? java : "Complex.of(" + java + ", 0)";
        }
    }

    private WrongOperands() {}

    public static List<Advice> advise(CompileError slip) {
        if (!slip.is("operator.cant.be.applied", "incomparable.types")) {
            return List.of();
        }
        Node node = slip.node();
        Token sign = slip.token();
        if (node.tree() instanceof BinaryTree binary) {
            return binary(node, sign, node.child(binary.getLeftOperand()), node.child(binary.getRightOperand()));
        } else if (node.tree() instanceof CompoundAssignmentTree update
                && node.child(update.getVariable()).isComplex()) {
            Node variable = node.child(update.getVariable());
            Advice advice = new Advice(
                    "operands.complex-update", sign.span(), NOT_FOR_COMPLEX.replace("%s", sign.text()), USE_METHODS);
            return List.of(
                    advice.replace(
                            node,
                            variable.text() + " = "
                                    + combine(
                                                    term(variable),
                                                    sign.text().substring(0, 1),
                                                    term(node.child(update.getExpression())))
                                            .java),
                    advice);
        } else if (node.tree() instanceof UnaryTree unary) {
            return unary(node, sign, node.child(unary.getExpression()));
        }
        return List.of(general(sign, TypeNames.a(slip.argument(1)) + " and " + TypeNames.a(slip.argument(2))));
    }

    private static List<Advice> unary(Node node, Token sign, Node value) {
        if (value.isComplex() && sign.is("-")) {
            return arithmetic(node, sign);
        } else if (sign.is("!") && value.typeName().endsWith("Predicate")) {
            return List.of(new Advice(
                            "operands.not-rule",
                            sign.span(),
                            "`!` works on true or false, and `" + value.text() + "` is a whole rule.",
                            "The opposite rule is `" + value.operand() + ".negate()`.")
                    .replace(node, value.operand() + ".negate()")
                    .sure());
        } else if (sign.is("!")) {
            Advice advice = new Advice(
                    "operands.not-before-comparison",
                    sign.span(),
                    "`!` turns true into false, but `" + value.text() + "` is " + described(value) + ".",
                    "Put the whole comparison in brackets after the `!`.");
            return List.of(
                    advice.insert(sign.end(), "(").insert(node.parent().span().end(), ")"),
                    new Advice(
                            "operands.not-number",
                            sign.span(),
                            advice.problem(),
                            "Compare it with something, as in `" + value.text() + " == 0`."));
        }
        return List.of(general(sign, described(value)));
    }

    private static List<Advice> binary(Node node, Token sign, Node left, Node right) {
        boolean orders = sign.is("<", ">", "<=", ">=");
        boolean equates = sign.is("==", "!=");
        String not = sign.is("!=") ? "!" : "";
        Advice general = general(sign, described(left) + " and " + described(right));
        List<Advice> advice = new ArrayList<>();
        if (left.isComplex() || right.isComplex()) {
            Node complex = left.isComplex() ? left : right;
            if (COMPLEX.containsKey(sign.text())) {
                return arithmetic(node, sign);
            } else if (orders) {
                Advice sizes = new Advice(
                        "operands.complex-order",
                        sign.span(),
                        "Complex numbers have no order, so `" + sign.text() + "` cannot compare them.",
                        "Compare a size, `" + complex.operand() + ".abs()`, or a part, `" + complex.operand()
                                + ".re()`.");
                // Against a plain number it is nearly always the size that is meant, as in the escape test.
                boolean isBound = !(left.isComplex() && right.isComplex())
                        && !List.of(left.text(), right.text()).contains("0");
                advice.add(
                        isBound
                                ? sizes.replace(node, sized(left) + " " + sign.text() + " " + sized(right))
                                        .sure()
                                : sizes);
            } else if (equates) {
                advice.add(new Advice(
                                "operands.complex-equals",
                                sign.span(),
                                general.problem(),
                                "Compare two complex numbers, with `equals`.")
                        .replace(
                                node,
                                not + term(left).complex() + ".equals("
                                        + term(right).complex() + ")"));
            }
        } else if (left.typeName().startsWith("java.math.Big") && BIG.containsKey(sign.text())) {
            Advice method = new Advice(
                    "operands.big-decimal",
                    sign.span(),
                    general.problem(),
                    "Use its method `" + BIG.get(sign.text()) + "`, with another `" + TypeNames.simple(left.typeName())
                            + "`.");
            advice.add(method.replace(node, left.operand() + "." + BIG.get(sign.text()) + "(" + right.text() + ")"));
            advice.add(method);
        } else if ((orders || equates)
                && left.tree() instanceof BinaryTree first
                && left.typeName().equals("boolean")) {
            String middle = left.child(first.getRightOperand()).text();
            advice.add(new Advice(
                            "operands.chained-comparison",
                            sign.span(),
                            "Java compares only two things at a time.",
                            "Make two comparisons, and join them with `&&`.")
                    .insert(left.span().end(), " && " + middle));
            advice.add(new Advice(
                    "operands.comparison-brackets",
                    sign.span(),
                    general.problem(),
                    "Put brackets around the part that comes first."));
        } else if (sign.is("&&", "||", "&", "|", "+") && left.typeName().endsWith("Predicate")) {
            String method = sign.text().startsWith("&") ? "and" : "or";
            advice.add(new Advice(
                            "operands.rules-joined",
                            sign.span(),
                            "`" + sign.text() + "` cannot join two whole rules.",
                            "Use the method `" + method + "`.")
                    .replace(node, left.operand() + "." + method + "(" + right.text() + ")")
                    .sure());
        } else if (sign.is("&&", "||")) {
            String problem = "Each side of `" + sign.text() + "` must be true or false, but here one is "
                    + described(left.typeName().equals("boolean") ? right : left) + ".";
            if (left.tree() instanceof BinaryTree first) {
                String start = left.analysis()
                        .cell()
                        .text(new Span(
                                left.span().start(),
                                left.child(first.getRightOperand()).span().start()));
                advice.add(new Advice(
                                "operands.half-comparison",
                                sign.span(),
                                problem,
                                "Write the whole comparison on both sides.")
                        .insert(right.span().start(), start));
            }
            advice.add(new Advice(
                            "operands.bits",
                            sign.span(),
                            problem,
                            "To work on the bits of numbers, use a single `"
                                    + sign.text().charAt(0) + "`.")
                    .with(sign.text().substring(1)));
            advice.add(new Advice(
                    "operands.not-conditions",
                    sign.span(),
                    problem,
                    "Make each side a comparison, as in `x > 0 " + sign.text() + " y > 0`."));
        } else if (sign.is("&", "|") && right.tree() instanceof BinaryTree second) {
            advice.add(new Advice(
                            "operands.bits-precedence",
                            sign.span(),
                            "Java compares before it does `" + sign.text()
                                    + "`, so this mixes a number with true or false.",
                            "Put brackets around the `" + sign.text() + "` part.")
                    .insert(left.span().start(), "(")
                    .insert(right.child(second.getLeftOperand()).span().end(), ")"));
        } else if (left.isString() || right.isString()) {
            advice.addAll(text(node, sign, left, right, general));
        }
        advice.add(general);
        return advice;
    }

    private static List<Advice> text(Node node, Token sign, Node left, Node right, Advice general) {
        Node text = left.isString() ? left : right;
        Node other = left.isString() ? right : left;
        List<Advice> advice = new ArrayList<>();
        if (left.tree() instanceof BinaryTree join && left.is(Tree.Kind.PLUS)) {
            advice.add(new Advice(
                            "operands.text-then-sum",
                            sign.span(),
                            "Java works from the left, so the number has become text before the `" + sign.text()
                                    + "` is reached.",
                            "Put brackets around the sum.")
                    .insert(left.child(join.getRightOperand()).span().start(), "(")
                    .insert(right.span().end(), ")"));
        } else if (other.typeName().equals("char") && text.text().matches("\".\"")) {
            advice.add(new Advice(
                            "operands.char-in-double-quotes",
                            text.span(),
                            general.problem(),
                            "One character goes in single quotes.")
                    .with(text.text().replace('"', '\'')));
        } else if (other.isString()) {
            advice.add(new Advice(
                            "operands.text-order",
                            sign.span(),
                            general.problem(),
                            "Text is put in order with `compareTo`.")
                    .replace(node, left.operand() + ".compareTo(" + right.text() + ") " + sign.text() + " 0"));
        } else if (other.is(Tree.Kind.CHAR_LITERAL)) {
            advice.add(new Advice(
                            "operands.text-with-char",
                            sign.span(),
                            general.problem(),
                            "Compare it with text in double quotes, using `equals`.")
                    .replace(
                            node,
                            (sign.is("!=") ? "!" : "") + text.operand() + ".equals("
                                    + other.text().replace('\'', '"') + ")"));
        } else if (sign.is("*") && !text.text().matches("\"\\d+\"")) {
            advice.add(new Advice(
                            "operands.text-repeat",
                            sign.span(),
                            general.problem(),
                            "To repeat text, use `repeat`. (For a number in it, use `Integer.parseInt`.)")
                    .replace(node, text.operand() + ".repeat(" + other.text() + ")"));
        }
        advice.add(new Advice(
                        "operands.text-as-number",
                        sign.span(),
                        general.problem(),
                        "Turn the text into a number first, with `Integer.parseInt` or `Double.parseDouble`.")
                .replace(text, "Integer.parseInt(" + text.text() + ")"));
        return advice;
    }

    private static List<Advice> arithmetic(Node node, Token sign) {
        Node whole = node.outwards()
                .takeWhile(outer -> outer.is(Tree.Kind.PARENTHESIZED, Tree.Kind.UNARY_MINUS)
                        || signOf(outer).isPresent())
                .filter(outer -> !outer.is(Tree.Kind.PARENTHESIZED))
                .reduce((inner, outer) -> outer)
                .orElse(node);
        Advice advice = new Advice(
                "operands.complex-arithmetic", sign.span(), NOT_FOR_COMPLEX.replace("%s", sign.text()), USE_METHODS);
        return List.of(advice.replace(whole, term(whole).java).sure());
    }

    /** One of + − × ÷, unless it joins text. */
    private static Optional<String> signOf(Node node) {
        if (!(node.tree() instanceof BinaryTree binary)
                || node.child(binary.getLeftOperand()).isString()
                || node.child(binary.getRightOperand()).isString()) {
            return Optional.empty();
        }
        Token sign = node.analysis()
                .cell()
                .after(node.child(binary.getLeftOperand()).span().end());
        return Optional.of(sign.text()).filter(COMPLEX::containsKey);
    }

    private static Term term(Node written) {
        Node node = written.withoutParentheses();
        Optional<String> sign = signOf(node);
        if (sign.isPresent() && node.tree() instanceof BinaryTree binary) {
            Term left = term(node.child(binary.getLeftOperand()));
            Term right = term(node.child(binary.getRightOperand()));
            if (left.isComplex || right.isComplex) {
                return combine(left, sign.get(), right);
            }
        } else if (node.is(Tree.Kind.UNARY_MINUS) && node.tree() instanceof UnaryTree unary) {
            Term value = term(node.child(unary.getExpression()));
            if (value.isComplex) {
                return new Term(value.java + ".times(-1)", true);
            }
        }
        return new Term(node.isComplex() ? node.operand() : node.text(), node.isComplex());
    }

    private static Term combine(Term left, String sign, Term right) {
        if (!left.isComplex && sign.equals("*")) {
            return new Term(right.java + ".times(" + left.java + ")", true);
        }
        String argument = sign.equals("*") || sign.equals("/") ? right.java : right.complex();
        return new Term(left.complex() + "." + COMPLEX.get(sign) + "(" + argument + ")", true);
    }

    private static String sized(Node node) {
        return node.isComplex() ? node.operand() + ".abs()" : node.text();
    }

    private static String described(Node node) {
        return node.type().map(TypeNames::a).orElse("something else");
    }

    private static Advice general(Token sign, String values) {
        return new Advice(
                "operands.general",
                sign.span(),
                "`" + sign.text() + "` cannot be used on " + values + ".",
                values.contains("array") || values.contains("List<")
                        ? "Pick out one item first, with `[i]` for an array or `.get(i)` for a list."
                        : "Arithmetic needs a number on each side, and `==` two values of one type.");
    }
}
