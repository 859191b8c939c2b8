package argand.tutor.types;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.Offers;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.UnaryTree;
import java.util.Map;
import java.util.Optional;

/** An operator between values that it does not suit, such as {@code z * z + c}. */
public final class WrongOperands {
    private static final Map<String, String> COMPLEX =
            Map.of("+", "plus", "-", "minus", "*", "times", "/", "dividedBy");
    private static final Map<String, String> BIG = Map.of("+", "add", "-", "subtract", "*", "multiply", "/", "divide");

    private record Term(String java, boolean isComplex) {
        String complex() {
            return isComplex ? java : "Complex.of(" + java + ", 0)";
        }
    }

    private WrongOperands() {}

    public static void advise(CompileError error, Offers offers) {
        Node node = error.node();
        if (error.is("array.req.but.found") && node.tree() instanceof ArrayAccessTree access) {
            Node index = node.child(access.getIndex());
            notAnArray(node, node.child(access.getExpression()), index.text(), offers);
        } else if (error.is("operator.cant.be.applied", "incomparable.types")) {
            operator(error, node, error.token(), offers);
        }
    }

    private static void operator(CompileError error, Node node, Token sign, Offers offers) {
        Node variable = node.changed().orElse(node);
        if (node.tree() instanceof BinaryTree) {
            binary(node, sign, node.left(), node.right(), offers);
        } else if (node.tree() instanceof UnaryTree unary) {
            unary(node, sign, node.child(unary.getExpression()), offers);
        } else if (node.tree() instanceof CompoundAssignmentTree update && variable.isComplex()) {
            Term result =
                    combine(term(variable), sign.text().substring(0, 1), term(node.child(update.getExpression())));
            notForComplex(sign, offers)
                    .replace(node, variable.text() + " = " + result.java)
                    .orWords();
        } else {
            inWords(unsuited(sign, TypeNames.a(error.argument(1)) + " and " + TypeNames.a(error.argument(2)), offers));
        }
    }

    private static void notAnArray(Node node, Node holder, String written, Offers offers) {
        String name = holder.text();
        // Python counts a negative index from the end.
        String index = written.matches("-\\d+")
                ? name + (holder.isString() ? ".length() - " : ".size() - ") + written.substring(1)
                : written;
        Diagnosis square = offers.problem(
                node.span(), "Square brackets are for arrays, and `" + name + "` is " + described(holder) + ".");
        String words = holder.typeName().contains("List")
                ? "Use `.get(i)` to read an item, and `.set(i, value)` to change one."
                : holder.is(Kind.ARRAY_ACCESS)
                        ? "This array is one long row, so it takes one index, such as `[y * columns + x]`."
                        : "Leave them out, or declare it as an array, with `[]` after its type.";
        square.rewrite(
                "operands.index-by-method", node, name + (holder.isString() ? ".charAt(" : ".get(") + index + ")");
        square.offer("operands.not-an-array", words);
    }

    private static void unary(Node node, Token sign, Node value, Offers offers) {
        Diagnosis unsuited = unsuited(sign, described(value), offers);
        if (value.isComplex() && sign.is("-")) {
            arithmetic(node, sign, offers);
        } else if (!sign.is("!")) {
            inWords(unsuited);
        } else if (value.typeName().endsWith("Predicate")) {
            unsuited.rewrite("operands.rewritten", node, value.operand() + ".negate()")
                    .sure();
        } else {
            unsuited.offer("operands.not", "It turns true into false, so put a whole comparison after it, in brackets.")
                    .insert(sign.end(), "(")
                    .insert(node.parent().span().end(), ")")
                    .orWords();
        }
    }

    private static void binary(Node node, Token sign, Node left, Node right, Offers offers) {
        boolean hasComplex = left.isComplex() || right.isComplex();
        boolean followsComparison =
                left.tree() instanceof BinaryTree && left.typeName().equals("boolean");
        if (hasComplex && COMPLEX.containsKey(sign.text())) {
            arithmetic(node, sign, offers);
        } else if (hasComplex && sign.is("<", ">", "<=", ">=")) {
            complexOrder(sign, left, right, offers);
        } else if (followsComparison && sign.is("<", ">", "<=", ">=", "==", "!=")) {
            offers.problem(sign.span(), "Java compares only two things at a time.")
                    .offer("operands.chained-comparison", "Make two comparisons, and join them with `&&`.")
                    .insert(left.span().end(), " && " + left.right().text())
                    .orWords();
        } else {
            mismatch(node, sign, left, right, unsuited(sign, described(left) + " and " + described(right), offers));
        }
    }

    private static void mismatch(Node node, Token sign, Node left, Node right, Diagnosis unsuited) {
        if (sign.is("&&", "||") && !left.typeName().endsWith("Predicate")) {
            String repair = "Make each side a whole comparison, as in `x > 0 " + sign.text() + " y > 0`.";
            Advice whole = unsuited.offer("operands.not-conditions", repair).orWords();
            if (left.tree() instanceof BinaryTree) {
                whole.insert(
                        right.span().start(),
                        left.left().text() + " " + left.sign().text() + " ");
            }
            String single = sign.text().substring(1);
            unsuited.offer("operands.bits", "To work on the bits of numbers, use a single `" + single + "`.")
                    .with(single);
        } else if (sign.is("&", "|") && right.tree() instanceof BinaryTree) {
            withBrackets(unsuited, left, right.left());
        } else if (left.is(Kind.PLUS) && left.isString()) {
            withBrackets(unsuited, left.right(), right);
        }
        otherWay(sign.text(), left, right).ifPresent(java -> unsuited.rewrite("operands.rewritten", node, java));
        if (left.isString() || right.isString()) {
            Node text = left.isString() ? left : right;
            String repair = "Turn the text into a number first, with `Integer.parseInt` or `Double.parseDouble`.";
            unsuited.offer("operands.text-as-number", repair).replace(text, "Integer.parseInt(" + text.text() + ")");
        }
        inWords(unsuited);
    }

    /** How Java says the same of these types, which is usually with a method. */
    private static Optional<String> otherWay(String sign, Node left, Node right) {
        String not = sign.equals("!=") ? "!" : "";
        Node text = left.isString() ? left : right;
        Node other = left.isString() ? right : left;
        if ((left.isComplex() && right.isNumber()) || (left.isNumber() && right.isComplex())) {
            return Optional.of(not + term(left).complex() + ".equals("
                            + term(right).complex() + ")")
                    .filter(java -> sign.endsWith("="));
        } else if (left.typeName().startsWith("java.math.Big") && BIG.containsKey(sign)) {
            String operand = right.isNumber()
                    ? TypeNames.simple(left.typeName()) + ".valueOf(" + right.text() + ")"
                    : right.text();
            return Optional.of(left.operand() + "." + BIG.get(sign) + "(" + operand + ")");
        } else if (left.typeName().endsWith("Predicate") && sign.matches("[&|+]+")) {
            return Optional.of(left.operand() + (sign.startsWith("&") ? ".and(" : ".or(") + right.text() + ")");
        } else if (!text.isString()) {
            return Optional.empty();
        } else if (other.typeName().equals("char") && text.text().matches("\".\"")) {
            return Optional.of(
                    text.parent().text().replace(text.text(), text.text().replace('"', '\'')));
        } else if (other.isString() && sign.matches("[<>]=?")) {
            return Optional.of(left.operand() + ".compareTo(" + right.text() + ") " + sign + " 0");
        } else if (other.is(Kind.CHAR_LITERAL)) {
            return Optional.of(not + text.operand() + ".equals(" + other.text().replace('\'', '"') + ")");
        }
        return Optional.of(text.operand() + ".repeat(" + other.text() + ")")
                .filter(java -> sign.equals("*") && !text.text().matches("\"\\d+\""));
    }

    private static void withBrackets(Diagnosis unsuited, Node first, Node last) {
        Span part = first.span().to(last.span());
        String text = first.cell().text(part);
        unsuited.offer("operands.precedence", "To have `" + text + "` worked out first, put brackets around it.")
                .replace(part, "(" + text + ")");
    }

    private static void complexOrder(Token sign, Node left, Node right, Offers offers) {
        Node complex = left.isComplex() ? left : right;
        Node other = left.isComplex() ? right : left;
        String z = complex.operand();
        String problem = "Complex numbers have no order, so `" + sign.text() + "` cannot compare them.";
        Advice sizes = offers.problem(sign.span(), problem)
                .offer("operands.complex-order", "Compare a size, `" + z + ".abs()`, or a part, `" + z + ".re()`.");
        // Against a plain number it is nearly always the size that is meant, as in the escape test.
        if (!other.isComplex() && !other.text().equals("0")) {
            sizes.replace(complex, z + ".abs()").sure();
        }
    }

    private static void arithmetic(Node node, Token sign, Offers offers) {
        Node whole = node;
        while (whole.user().is(Kind.UNARY_MINUS) || isArithmetic(whole.user())) {
            whole = whole.user();
        }
        notForComplex(sign, offers).replace(whole, term(whole).java).sure();
    }

    private static Advice notForComplex(Token sign, Offers offers) {
        String problem = "Java's `" + sign.text() + "` works on plain numbers, but not on a `Complex`.";
        String repair =
                "Use its methods: `plus`, `minus`, `times` and `dividedBy`. Or work with one of its parts, `re()` or `im()`.";
        return offers.problem(sign.span(), problem).offer("operands.complex-arithmetic", repair);
    }

    /** One of + − × ÷, unless it joins text. */
    private static boolean isArithmetic(Node node) {
        return node.is(Kind.PLUS, Kind.MINUS, Kind.MULTIPLY, Kind.DIVIDE)
                && !node.left().isString()
                && !node.right().isString();
    }

    private static Term term(Node written) {
        Node node = written.withoutParentheses();
        if (isArithmetic(node)) {
            Term left = term(node.left());
            Term right = term(node.right());
            if (left.isComplex || right.isComplex) {
                return combine(left, node.sign().text(), right);
            }
        } else if (node.is(Kind.UNARY_MINUS) && node.tree() instanceof UnaryTree unary) {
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

    private static String described(Node node) {
        return node.type().map(TypeNames::a).orElse("something else");
    }

    private static Diagnosis unsuited(Token sign, String values, Offers offers) {
        return offers.problem(sign.span(), "`" + sign.text() + "` cannot be used on " + values + ".");
    }

    private static void inWords(Diagnosis unsuited) {
        unsuited.offer(
                "operands.general",
                unsuited.problem().matches(".*(array|List<).*")
                        ? "Pick out one item first, with `[i]` for an array or `.get(i)` for a list."
                        : "Arithmetic needs a number on each side, and `==` two values of one type.");
    }
}
