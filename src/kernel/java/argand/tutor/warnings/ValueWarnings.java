package argand.tutor.warnings;

import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.Offers;
import argand.tutor.compiler.Node;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree.Kind;
import java.util.Optional;

/** Warnings about an expression that compiles, but does not have the value that it seems to. */
final class ValueWarnings {
    private static final String HAS_EQUALS =
            "java\\.lang\\.(String|Integer|Long|Double)|java\\.math\\.Big.*|argand\\.(Complex|View|Pixel)";
    private static final String TAKES_FRACTIONS =
            "(?s)(Complex\\.of|Rgb\\.(gray|ofFractions)|Math\\.(pow|sqrt|ceil|round))\\(.*";

    private ValueWarnings() {}

    static void identityForEquality(Node test, Offers offers) {
        Node left = test.left();
        Node right = test.right();
        Token sign = test.sign();
        if (left.typeName().equals(right.typeName()) && left.typeName().matches(HAS_EQUALS)) {
            String problem = "`" + sign.text() + "` asks whether these are the very same object, and not whether they"
                    + (left.isString() ? " have the same letters." : " have the same value.");
            offers.problem(sign.span(), problem)
                    .offer("warnings.identity", "Use `equals`.")
                    .replace(test, (sign.is("!=") ? "!" : "") + left.operand() + ".equals(" + right.text() + ")");
        }
    }

    /** {@code if (done = false)}, {@code n =+ 1} and {@code v = v}. */
    static void assignment(Node node, Offers offers) {
        Node variable = node.changed().orElseThrow();
        Node value = node.child(((AssignmentTree) node.tree()).getExpression());
        Span sign = node.sign().span();
        String rest = node.cell().text(variable.span().upTo(Span.at(node.span().end())));
        if (node.user().is(Kind.IF, Kind.WHILE_LOOP, Kind.DO_WHILE_LOOP) && !value.is(Kind.METHOD_INVOCATION)) {
            offers.problem(sign, "One `=` changes `" + variable.text() + "`; it does not compare.")
                    .offer("warnings.assignment-as-condition", "Write `==`.")
                    .with("==");
        } else if (rest.matches("(?s) ?=\\+[^+].*| =- .*")) {
            String operator = value.text().substring(0, 1);
            String problem = "`=" + operator + "` only stores the value on its right, and forgets the old one.";
            offers.problem(new Span(sign.start(), sign.end() + 1), problem)
                    .offer("warnings.sign-after-equals", "To change the old value, write `" + operator + "=`.")
                    .with(operator + "=");
        } else if (variable.is(Kind.IDENTIFIER) && variable.text().equals(value.text())) {
            String repair = node.outwards().anyMatch(outer -> outer.is(Kind.CLASS, Kind.ENUM) && outer.isWritten())
                    ? "For the object's own field, write `this." + node.text() + "`."
                    : "Put the new value on the right of the `=`, or delete this.";
            offers.problem(node.span(), "This stores `" + variable.text() + "` in itself, which changes nothing.")
                    .offer("warnings.self-assignment", repair);
        }
    }

    static void singleAndOr(Node node, Offers offers) {
        if (node.typeName().equals("boolean")) {
            String sign = node.sign().text();
            String why = "` always works out both sides, even when the left one already gives the answer.";
            offers.problem(node.sign().span(), "A single `" + sign + why)
                    .offer("warnings.single-and", "Between conditions, write `" + sign + sign + "`.")
                    .with(sign + sign);
        }
    }

    static void wholeNumberDivision(Node node, Offers offers) {
        Node top = node.left();
        Node bottom = node.right();
        boolean literal = top.text().matches("\\d{1,9}") && bottom.text().matches("[1-9]\\d{0,8}");
        int quotient = literal ? Integer.parseInt(top.text()) / Integer.parseInt(bottom.text()) : -1;
        boolean isExact = literal && Integer.parseInt(top.text()) % Integer.parseInt(bottom.text()) == 0;
        boolean vanishes = quotient == 0 && !node.parent().is(Kind.EXPRESSION_STATEMENT, Kind.ASSIGNMENT);
        if (isExact || !node.typeName().matches("int|long") || !(vanishes || becomesDouble(node, literal))) {
            return;
        }
        String problem = "Both sides of this `/` are whole numbers, so Java throws the fraction away";
        Diagnosis whole = offers.problem(node.span(), problem + (literal ? ": it is " + quotient + "." : "."));
        if (node.user().is(Kind.TYPE_CAST)) {
            String repair = "Leave these brackets out, so that `(double)` comes before the division.";
            whole.offer("warnings.cast-after-division", repair).replace(node.parent(), node.text());
            return;
        }
        Node side = bottom.text().matches("\\d+") ? bottom : top;
        whole.offer("warnings.whole-division", "To keep it, make one side a `double`.")
                .replace(side, side.text().matches("\\d+") ? side.text() + ".0" : "(double) " + side.text());
    }

    /** Whether the quotient itself is kept as a double. One that is only a part of a sum may well be meant to be whole. */
    private static boolean becomesDouble(Node quotient, boolean literal) {
        Node user = quotient.user();
        if (user.is(Kind.RETURN)) {
            return user.function().flatMap(Node::declaredType).map(Node::text).equals(Optional.of("double"));
        } else if (user.is(Kind.METHOD_INVOCATION)) {
            return user.text().matches(TAKES_FRACTIONS) || user.name().equals("at");
        }
        boolean keeps = user.is(Kind.VARIABLE, Kind.ASSIGNMENT, Kind.TYPE_CAST, Kind.PLUS_ASSIGNMENT);
        return (keeps || (literal && user.tree() instanceof BinaryTree))
                && user.typeName().equals("double");
    }

    /** {@code red << 16 + green}. */
    static void shiftedBySum(Node sum, Offers offers) {
        Node outer = sum.parent();
        boolean isShiftedBy =
                outer.is(Kind.LEFT_SHIFT, Kind.RIGHT_SHIFT) && outer.right().tree() == sum.tree();
        if (isShiftedBy && sum.text().matches("(?s)(8|16|24)\\b.*")) {
            String problem = "Java does `+` before it shifts, so all of this counts as the number of places.";
            String repair = "Put brackets around each shift, or join the parts with `|` in place of `+`.";
            offers.problem(sum.span(), problem).offer("warnings.shift-last", repair);
        }
    }
}
