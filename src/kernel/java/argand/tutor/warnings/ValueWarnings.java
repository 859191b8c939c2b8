package argand.tutor.warnings;

import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.Offers;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree.Kind;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.VariableElement;

/** Warnings about an expression that compiles, but does not have the value that it seems to. */
final class ValueWarnings {
    private static final String HAS_EQUALS =
            "java\\.lang\\.(String|Integer|Long|Double)|java\\.math\\.Big.*|argand\\.(Complex|View|Pixel)";
    private static final String TAKES_FRACTIONS =
            "(?s)(Complex\\.of|Rgb\\.(gray|ofFractions)|Math\\.(pow|sqrt|ceil|round))\\(.*";
    private static final Pattern NAME_IN_BRACES = Pattern.compile("(?<![\\w^_}])\\$?\\{(\\p{L}\\w*)}");

    private ValueWarnings() {}

    static void identityForEquality(Node test, Offers offers) {
        Node left = test.left();
        Node right = test.right();
        Token sign = test.sign();
        if (right.text().equals("Double.NaN")) {
            offers.problem(sign.span(), "NaN is not equal to anything, even itself.")
                    .offer("warnings.nan", "Ask `Double.isNaN(" + left.text() + ")`.");
        } else if (left.typeName().equals(right.typeName()) && left.typeName().matches(HAS_EQUALS)) {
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

    /** {@code a + b % 2 == 0} and {@code red << 16 + green}. */
    static void precedence(Node sum, Offers offers) {
        Node outer = sum.parent();
        boolean isShiftedBy =
                outer.is(Kind.LEFT_SHIFT, Kind.RIGHT_SHIFT) && outer.right().tree() == sum.tree();
        boolean isParity = outer.is(Kind.EQUAL_TO, Kind.NOT_EQUAL_TO)
                && outer.right().text().matches("[01]");
        if (isShiftedBy && sum.is(Kind.PLUS) && sum.text().matches("(?s)(8|16|24)\\b.*")) {
            String problem = "Java does `+` before it shifts, so all of this counts as the number of places.";
            String repair = "Put brackets around each shift, or join the parts with `|` in place of `+`.";
            offers.problem(sum.span(), problem).offer("warnings.shift-last", repair);
        } else if (isParity && sum.right().is(Kind.REMAINDER) && !sum.left().is(Kind.REMAINDER)) {
            String problem = "Java does `%` before `+` and `-`, so only this part has its remainder taken.";
            offers.problem(sum.right().span(), problem)
                    .offer("warnings.remainder-first", "Put brackets around the sum.")
                    .insert(sum.span().start(), "(")
                    .insert(sum.right().left().span().end(), ")");
        }
    }

    /** {@code n = n++}, {@code return n++} and {@code again(n--)} all use the value from before the step. */
    static void lateStep(Node step, Offers offers) {
        Node variable = step.changed().orElseThrow();
        String name = variable.text();
        Node user = step.parent();
        boolean stored =
                user.is(Kind.ASSIGNMENT) && user.changed().orElseThrow().text().equals(name);
        boolean recurses = user.outwards()
                .anyMatch(outer -> outer.is(Kind.METHOD) && outer.declaredName().equals(user.name()));
        boolean leaves = user.is(Kind.RETURN, Kind.METHOD_INVOCATION) && (user.isInside(Kind.RETURN) || recurses);
        if (stored || (leaves && variable.isLocal())) {
            String problem =
                    "`" + step.text() + "` gives the old value of `" + name + "`, and changes it only afterwards.";
            String java = name + (step.is(Kind.POSTFIX_INCREMENT) ? " + 1" : " - 1");
            offers.problem(step.span(), problem).rewrite("warnings.late-step", step, java);
        }
    }

    /** {@code Rgb.ofFractions(255, 128, 0)}, whose parts would all be taken for 1. */
    static void colorScale(Node call, Offers offers) {
        String problem = "`Rgb." + call.name() + "` takes fractions from 0 to 1, and counts anything larger as 1.";
        String repair =
                "Divide each part by its largest value, such as `255.0`; or use `Rgb.of`, which takes whole numbers from 0 to 255.";
        boolean takesFractions =
                call.name().matches("ofFractions|gray") && call.text().startsWith("Rgb." + call.name());
        call.arguments().stream()
                .filter(part -> takesFractions)
                .filter(part -> part.text().matches("[2-9]|[1-9]\\d+")
                        || (part.is(Kind.IDENTIFIER) && part.typeName().equals("int")))
                .forEach(part -> offers.problem(part.span(), problem).offer("warnings.color-scale", repair));
    }

    static void octal(Node number, Offers offers) {
        if (number.text().matches("0+[1-7][0-7]+")) {
            offers.problem(number.span(), "A 0 at the front makes Java read this in base 8, as " + number.tree() + ".")
                    .offer("warnings.octal", "Leave the 0 out. For a colour, begin with `0x`.");
        }
    }

    /** {@code "z is {z}"}, where z is a variable. */
    static void bracesInText(Node text, Offers offers) {
        boolean isShown = text.parent().name().matches("print|println|caption|alt")
                && !text.text().startsWith("\"\"\"");
        Matcher braces = NAME_IN_BRACES.matcher(text.cell().text());
        braces.region(text.span().start(), text.span().end());
        while (isShown && braces.find()) {
            String name = braces.group(1);
            if (VisibleNames.named(VisibleNames.at(text), name).stream().anyMatch(VariableElement.class::isInstance)) {
                offers.problem(Span.of(braces, 0), "Java does not fill in braces in text, so this shows as it stands.")
                        .offer("warnings.braces-in-text", "End the text, and join `" + name + "` to it with `+`.");
            }
        }
    }
}
