package argand.tutor.warnings;

import static argand.tutor.warnings.Warnings.when;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Diagnosis;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree.Kind;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.VariableElement;

/** Warnings about an expression that compiles, but does not have the value that it seems to. */
final class ValueWarnings {
    private static final String HAS_EQUALS =
            "java\\.lang\\.(String|Integer|Long|Double)|java\\.math\\.Big.*|argand\\.(Complex|View|Pixel)";
    private static final String TAKES_FRACTIONS =
            "(?s)(Complex\\.of|Rgb\\.(gray|ofFractions)|Math\\.(pow|sqrt|ceil|round))\\(.*";
    private static final Pattern NAME_IN_BRACES = Pattern.compile("(?<![\\w^_}])\\$?\\{(\\p{L}\\w*)}");

    private ValueWarnings() {}

    static Optional<Advice> identityForEquality(Node test) {
        Node left = test.left();
        Node right = test.right();
        Token sign = test.sign();
        if (right.text().equals("Double.NaN")) {
            String repair = "Ask `Double.isNaN(" + left.text() + ")`.";
            return Optional.of(
                    new Advice("warnings.nan", sign.span(), "NaN is not equal to anything, even itself.", repair));
        }
        String same = left.isString() ? "the same letters." : "the same value.";
        String problem =
                "`" + sign.text() + "` asks whether these are the very same object, and not whether they have " + same;
        String java = (sign.is("!=") ? "!" : "") + left.operand() + ".equals(" + right.text() + ")";
        return when(
                left.typeName().equals(right.typeName()) && left.typeName().matches(HAS_EQUALS),
                new Advice("warnings.identity", sign.span(), problem, "Use `equals`.").replace(test, java));
    }

    /** {@code if (done = false)}, {@code n =+ 1} and {@code v = v}. */
    static Optional<Advice> assignment(Node node) {
        Node variable = node.changed().orElseThrow();
        Node value = node.child(((AssignmentTree) node.tree()).getExpression());
        Span sign = node.sign().span();
        String rest = node.cell()
                .text(new Span(
                        variable.span().end(),
                        Math.max(variable.span().end(), node.span().end())));
        if (node.user().is(Kind.IF, Kind.WHILE_LOOP, Kind.DO_WHILE_LOOP) && !value.is(Kind.METHOD_INVOCATION)) {
            Diagnosis stores = new Diagnosis(sign, "One `=` changes `" + variable.text() + "`; it does not compare.");
            return Optional.of(stores.advice("warnings.assignment-as-condition", "Write `==`.")
                    .with("=="));
        } else if (rest.matches("(?s) ?=\\+[^+].*| =- .*")) {
            String operator = value.text().substring(0, 1);
            Diagnosis forgets = new Diagnosis(
                    new Span(sign.start(), sign.end() + 1),
                    "`=" + operator + "` only stores the value on its right, and forgets the old one.");
            return Optional.of(
                    forgets.advice("warnings.sign-after-equals", "To change the old value, write `" + operator + "=`.")
                            .with(operator + "="));
        }
        return when(
                variable.is(Kind.IDENTIFIER) && variable.text().equals(value.text()),
                new Advice(
                        "warnings.self-assignment",
                        node.span(),
                        "This stores `" + variable.text() + "` in itself, which changes nothing.",
                        "For the object's own field, write `this." + node.text() + "`."));
    }

    static Optional<Advice> singleAndOr(Node node) {
        Token sign = node.sign();
        String both = sign.text().repeat(2);
        String problem = "A single `" + sign.text()
                + "` always works out both sides, even when the left one already gives the answer.";
        Advice advice =
                new Advice("warnings.single-and", sign.span(), problem, "Between conditions, write `" + both + "`.");
        return when(node.typeName().equals("boolean"), advice.with(both));
    }

    static Optional<Advice> wholeNumberDivision(Node node) {
        Node top = node.left();
        Node bottom = node.right();
        boolean literal = top.text().matches("\\d{1,9}") && bottom.text().matches("[1-9]\\d{0,8}");
        int quotient = literal ? Integer.parseInt(top.text()) / Integer.parseInt(bottom.text()) : -1;
        boolean isExact = literal && Integer.parseInt(top.text()) % Integer.parseInt(bottom.text()) == 0;
        boolean vanishes = quotient == 0 && !node.parent().is(Kind.EXPRESSION_STATEMENT, Kind.ASSIGNMENT);
        if (isExact || !node.typeName().matches("int|long") || !(vanishes || becomesDouble(node, literal))) {
            return Optional.empty();
        }
        Diagnosis whole = new Diagnosis(
                node.span(),
                "Both sides of this `/` are whole numbers, so Java throws the fraction away"
                        + (literal ? ": it is " + quotient + "." : "."));
        if (node.user().is(Kind.TYPE_CAST)) {
            String repair = "Leave these brackets out, so that `(double)` comes before the division.";
            return Optional.of(
                    whole.advice("warnings.cast-after-division", repair).replace(node.parent(), node.text()));
        }
        Advice advice = whole.advice("warnings.whole-division", "To keep it, make one side a `double`.");
        return Stream.of(bottom, top)
                .filter(side -> side.text().matches("\\d+"))
                .map(number -> advice.insert(number.span().end(), ".0"))
                .findFirst()
                .or(() -> Optional.of(advice.insert(top.span().start(), "(double) ")));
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
    static Optional<Advice> precedence(Node sum) {
        Node outer = sum.parent();
        if (outer.is(Kind.LEFT_SHIFT, Kind.RIGHT_SHIFT)
                && sum.is(Kind.PLUS)
                && outer.right().tree() == sum.tree()
                && sum.text().matches("(?s)(8|16|24)\\b.*")) {
            return Optional.of(new Advice(
                    "warnings.shift-last",
                    sum.span(),
                    "Java does `+` before it shifts, so all of this counts as the number of places.",
                    "Put brackets around each shift, or join the parts with `|` in place of `+`."));
        } else if (!sum.right().is(Kind.REMAINDER) || sum.left().is(Kind.REMAINDER)) {
            return Optional.empty();
        }
        String problem = "Java does `%` before `+` and `-`, so only this part has its remainder taken.";
        return when(
                outer.is(Kind.EQUAL_TO, Kind.NOT_EQUAL_TO)
                        && outer.right().text().matches("[01]"),
                new Advice("warnings.remainder-first", sum.right().span(), problem, "Put brackets around the sum.")
                        .insert(sum.span().start(), "(")
                        .insert(sum.right().left().span().end(), ")"));
    }

    /** {@code n = n++}, {@code return n++} and {@code again(n--)} all use the value from before the step. */
    static Optional<Advice> lateStep(Node step) {
        Node variable = step.changed().orElseThrow();
        String name = variable.text();
        Node user = step.parent();
        boolean stored =
                user.is(Kind.ASSIGNMENT) && user.changed().orElseThrow().text().equals(name);
        boolean recurses = user.outwards()
                .anyMatch(outer -> outer.is(Kind.METHOD) && outer.declaredName().equals(user.name()));
        boolean leaves = user.is(Kind.RETURN, Kind.METHOD_INVOCATION) && (user.isInside(Kind.RETURN) || recurses);
        Diagnosis late = new Diagnosis(
                step.span(),
                "`" + step.text() + "` gives the old value of `" + name + "`, and changes it only afterwards.");
        String java = name + (step.is(Kind.POSTFIX_INCREMENT) ? " + 1" : " - 1");
        return when(stored || (leaves && variable.isLocal()), late.rewrite("warnings.late-step", step, java));
    }

    /** {@code Rgb.ofFractions(255, 128, 0)}, whose parts would all be taken for 1. */
    static Optional<Advice> colorScale(Node call) {
        String problem = "`Rgb." + call.name() + "` takes fractions from 0 to 1, and counts anything larger as 1.";
        String repair =
                "Divide each part by its largest value, such as `255.0`; or use `Rgb.of`, which takes whole numbers from 0 to 255.";
        return call.arguments().stream()
                .filter(part ->
                        call.name().matches("ofFractions|gray") && call.text().startsWith("Rgb." + call.name()))
                .filter(part -> part.text().matches("[2-9]|[1-9]\\d+")
                        || (part.is(Kind.IDENTIFIER) && part.typeName().equals("int")))
                .findFirst()
                .map(part -> new Advice("warnings.color-scale", part.span(), problem, repair));
    }

    static Optional<Advice> octal(Node number) {
        if (!number.text().matches("0+[1-7][0-7]+")) {
            return Optional.empty();
        }
        String problem = "A 0 at the front makes Java read this in base 8, as " + number.tree() + ".";
        return Optional.of(new Advice(
                "warnings.octal", number.span(), problem, "Leave the 0 out. For a colour, begin with `0x`."));
    }

    /** {@code "z is {z}"}, where z is a variable. */
    static Optional<Advice> bracesInText(Node text) {
        boolean isShown = text.parent().name().matches("print|println|caption|alt")
                && !text.text().startsWith("\"\"\"");
        return NAME_IN_BRACES
                .matcher(text.cell().text())
                .region(text.span().start(), text.span().end())
                .results()
                .filter(match -> isShown
                        && VisibleNames.named(VisibleNames.at(text), match.group(1)).stream()
                                .anyMatch(VariableElement.class::isInstance))
                .findFirst()
                .map(match -> new Advice(
                        "warnings.braces-in-text",
                        Span.of(match, 0),
                        "Java does not fill in braces in text, so this shows as it stands.",
                        "End the text, and join `" + match.group(1) + "` to it with `+`."));
    }
}
