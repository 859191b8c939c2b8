package argand.tutor.types;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.Offers;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.names.OtherForms;
import argand.tutor.source.Token;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.UnaryTree;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** An operator between values that it does not suit, such as {@code z * z + c}. */
public final class WrongOperands {
    private static final Map<String, String> COMPLEX =
            Map.of("+", "plus", "-", "minus", "*", "times", "/", "dividedBy");

    private record Term(String java, boolean isComplex) {
        String complex() {
            return isComplex ? java : "Complex.of(" + java + ", 0)";
        }
    }

    private WrongOperands() {}

    public static void advise(CompileError error, Offers offers) {
        Node node = error.node();
        if (error.is("array.req.but.found") && node.tree() instanceof ArrayAccessTree access) {
            notAnArray(node, node.child(access.getExpression()), node.child(access.getIndex()), offers);
        } else if (error.is("operator.cant.be.applied", "incomparable.types")) {
            List<Node> operands = node.inwards()
                    .filter(inner -> inner.parent().tree() == node.tree())
                    .toList();
            operator(node, error.token(), operands, offers);
        }
    }

    private static void notAnArray(Node node, Node holder, Node index, Offers offers) {
        Diagnosis square = offers.problem(
                node.span(),
                "Square brackets are for arrays, and `" + holder.text() + "` is " + described(holder) + ".");
        // Python counts a negative index from the end.
        if (!index.text().startsWith("-")) {
            OtherForms.offer(node, holder, "get", List.of(index), square);
        }
        square.offer(
                "operands.not-an-array",
                "A list has `.get(i)` and `.set(i, value)`, for `i` from 0 to `size() - 1`. An array takes one index for each `[]` in its type.");
    }

    private static void operator(Node node, Token sign, List<Node> operands, Offers offers) {
        Node left = operands.get(0);
        Optional<Node> complex = operands.stream().filter(Node::isComplex).findFirst();
        if (complex.isPresent() && sign.text().matches("[-+*/]=?")) {
            arithmetic(node, sign, operands, offers);
        } else if (complex.isPresent() && sign.is("<", ">", "<=", ">=")) {
            String z = complex.get().operand();
            Advice sizes = offers.problem(
                            sign.span(), "Complex numbers have no order, so `" + sign.text() + "` cannot compare them.")
                    .offer("operands.complex-order", "Compare a size, `" + z + ".abs()`, or a part, `" + z + ".re()`.");
            // Against a plain number it is nearly always the size that is meant, as in the escape test.
            if (operands.stream()
                    .anyMatch(other -> other.isNumber() && !other.text().equals("0"))) {
                sizes.replace(complex.get(), z + ".abs()").sure();
            }
        } else if (left.tree() instanceof BinaryTree
                && left.typeName().equals("boolean")
                && sign.text().matches("[<>]=?|[=!]=")) {
            offers.problem(sign.span(), "Java compares only two things at a time.")
                    .offer("operands.chained-comparison", "Make two comparisons, and join them with `&&`.")
                    .insert(left.span().end(), " && " + left.right().text())
                    .orWords();
        } else {
            String values = operands.stream().map(WrongOperands::described).collect(Collectors.joining(" and "));
            String need =
                    switch (sign.text()) {
                        case "&&", "||", "!" ->
                            "It takes whole comparisons, as in `x == 1 || x == 2` or `!(x > 0)`. For the bits of numbers, use `&` or `|`.";
                        case "==", "!=" ->
                            "It needs two values of one type. Text and other objects are compared with `equals`.";
                        default ->
                            "It needs plain numbers. An object has methods instead, and brackets may be needed around what is to be worked out first.";
                    };
            offers.problem(sign.span(), "`" + sign.text() + "` cannot be used on " + values + ".")
                    .offer("operands.general", need);
        }
    }

    private static void arithmetic(Node node, Token sign, List<Node> operands, Offers offers) {
        String problem = "Java's `" + sign.text() + "` works on plain numbers, but not on a `Complex`.";
        String repair =
                "Use its methods: `plus`, `minus`, `times` and `dividedBy`. Or work with one of its parts, `re()` or `im()`.";
        Advice methods = offers.problem(sign.span(), problem).offer("operands.complex-arithmetic", repair);
        if (node.changed().isPresent()) {
            Term result = combine(term(operands.get(0)), sign.text().substring(0, 1), term(operands.get(1)));
            methods.replace(node, operands.get(0).text() + " = " + result.java).orWords();
            return;
        }
        Node whole = node;
        while (whole.user().is(Kind.UNARY_MINUS) || isArithmetic(whole.user())) {
            whole = whole.user();
        }
        methods.replace(whole, term(whole).java).sure();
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
        return new Term(left.complex() + "." + COMPLEX.get(sign) + "(" + right.java + ")", true);
    }

    private static String described(Node node) {
        return node.type().map(TypeNames::a).orElse("something else");
    }
}
