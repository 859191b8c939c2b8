package argand.tutor.warnings;

import static argand.tutor.warnings.Warnings.when;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Diagnosis;
import argand.tutor.compiler.Analysis;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.source.Cell;
import argand.tutor.source.Piece;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import argand.tutor.syntax.Brackets;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.WhileLoopTree;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;

/** Warnings about a branch, a loop or a stream that compiles, but does not run as it seems to. */
public final class FlowWarnings {
    private static final Kind[] CONTROLS = {Kind.IF, Kind.FOR_LOOP, Kind.ENHANCED_FOR_LOOP, Kind.WHILE_LOOP};

    private FlowWarnings() {}

    static Optional<Advice> emptyBody(Node semicolon) {
        Node owner = semicolon.parent();
        if (!owner.is(CONTROLS)) {
            return Optional.empty();
        }
        Cell cell = owner.cell();
        Token first = cell.after(owner.span().start());
        Token next = cell.after(semicolon.span().end());
        boolean nothingFollows =
                next.is("") || (cell.beginsLine(next) && indentOf(cell, next) <= indentOf(cell, first));
        // A loop can do all its work in its heading.
        boolean works = owner.inwards()
                .anyMatch(inner ->
                        inner.is(Kind.METHOD_INVOCATION) || inner.changed().isPresent());
        String word = cell.before(semicolon.span().start()).is("else") ? "else" : first.text();
        String problem =
                "This `;` ends the `" + word + "` at once, so the code after it is not part of the `" + word + "`.";
        return when(
                owner.is(Kind.IF) || next.is("{") || !nothingFollows || !works,
                new Advice("warnings.empty-body", semicolon.span(), problem, "Delete the `;`.").with(""));
    }

    public static Optional<Advice> misleadingIndent(Node control) {
        Cell cell = control.cell();
        Token word = cell.after(control.span().start());
        Token last = cell.before(control.span().end());
        Token next = cell.after(control.span().end());
        boolean looksInside = last.is(";")
                && !next.is("", "}")
                && cell.beginsLine(next)
                && indentOf(cell, last) > indentOf(cell, word)
                && indentOf(cell, next) == indentOf(cell, last);
        if (!looksInside || !control.is(CONTROLS) || !control.parent().is(Kind.BLOCK)) {
            return Optional.empty();
        }
        return Optional.of(Brackets.aroundIndented(
                cell,
                cell.after(cell.lineAt(last.start()).start()),
                next.span().to(cell.before(cell.lineAt(next.start()).end()).span()),
                "This line is indented, but it is not part of the `" + word.text()
                        + "`: without `{ }`, that holds only one statement."));
    }

    private static int indentOf(Cell cell, Token token) {
        return cell.indentAt(token.start()).length();
    }

    static Optional<Advice> missingBreak(Node branch) {
        List<? extends StatementTree> body = ((CaseTree) branch.tree()).getStatements();
        Token next = branch.cell().after(branch.span().end());
        if (!branch.parent().is(Kind.SWITCH) || body == null || body.isEmpty() || next.is("}")) {
            return Optional.empty();
        }
        boolean meant = branch.cell().text(branch.span().upTo(next.span())).contains("fall");
        Diagnosis goesOn = new Diagnosis(
                Span.at(branch.span().end()), "With no `break` here, Java goes straight on into the next `case`.");
        return when(
                !meant && body.get(body.size() - 1) instanceof ExpressionStatementTree,
                goesOn.advice("warnings.missing-break", "Add `break;`.").with(" break;"));
    }

    static Optional<Advice> returnOutsideMethod(Node statement) {
        return when(
                statement.function().isEmpty(),
                new Advice(
                        "warnings.return-outside-method",
                        statement.span(),
                        "This `return` is not inside a method, so its value goes nowhere.",
                        "Put it inside your method's `{ }`. To show a value, put it alone on the cell's last line."));
    }

    /** {@code journey(2).toList()}, with no {@code limit} on a stream that has no end. */
    static Optional<Advice> endlessStream(Node call) {
        List<Node> chain = call.chain().stream()
                .filter(link -> link.is(Kind.METHOD_INVOCATION))
                .toList();
        if (!call.name().matches("toList|toArray|collect|count|sum") || chain.size() < 2) {
            return Optional.empty();
        }
        Node source = chain.get(chain.size() - 1);
        List<Piece> own = source.receiver().isEmpty() ? call.analysis().scope().methodsNamed(source.name()) : List.of();
        List<Node> inside = own.size() == 1 && own.get(0).type().contains("Stream")
                ? new Analysis(call.analysis().scope(), own).nodes()
                : List.of(source);
        boolean ends = Stream.concat(chain.stream(), inside.stream())
                .anyMatch(link -> link.name().matches("limit|takeWhile"));
        Diagnosis endless =
                new Diagnosis(call.nameSpan(), "This stream has no end, so `" + call.name() + "` can never finish.");
        return when(
                !ends && inside.stream().anyMatch(FlowWarnings::isEndless),
                endless.advice("warnings.endless-stream", "Say how many you want, as with `.limit(100)`.")
                        .with("limit(100)." + call.name()));
    }

    private static boolean isEndless(Node source) {
        return source.text().matches("(?s)[\\w.]*Stream\\..*")
                && ((source.name().equals("iterate") && source.arguments().size() == 2)
                        || source.name().equals("generate"));
    }

    /** A loop whose counter never moves, or moves the wrong way. */
    static Optional<Advice> stuckCounter(Node loop) {
        Tree condition = loop.tree() instanceof ForLoopTree heading
                ? heading.getCondition()
                : ((WhileLoopTree) loop.tree()).getCondition();
        if (condition == null || loop.contains(Kind.EMPTY_STATEMENT)) {
            return Optional.empty();
        }
        return parts(loop.child(condition).withoutParentheses())
                .filter(part -> part.text().matches("\\p{L}\\w*\\s*[<>]=?\\s*[\\w.]+"))
                .flatMap(part -> stuck(part, loop, loop.child(condition).span().start()).stream())
                .findFirst();
    }

    private static Stream<Node> parts(Node condition) {
        return condition.is(Kind.CONDITIONAL_AND)
                ? Stream.concat(parts(condition.left()), parts(condition.right()))
                : Stream.of(condition);
    }

    /** What the loop does each time begins at {@code from}. */
    private static Optional<Advice> stuck(Node comparison, Node loop, int from) {
        String counter = comparison.left().text();
        List<String> sides = List.of(counter, comparison.right().text());
        List<Node> changes = loop.inwards()
                .filter(inner -> inner.span().start() >= from && inner.isChanged() && sides.contains(inner.text()))
                .map(Node::parent)
                .toList();
        boolean rises = comparison.sign().is("<", "<=");
        String step = counter + (rises ? "++" : "--");
        boolean isWholeOfFor = comparison.parent().is(Kind.FOR_LOOP);
        if (!changes.isEmpty()) {
            Node change = changes.get(0);
            boolean retreats = changes.size() == 1
                    && change.is(rises ? Kind.POSTFIX_DECREMENT : Kind.POSTFIX_INCREMENT)
                    && change.text().startsWith(counter);
            Diagnosis away = new Diagnosis(
                    change.span(),
                    "This moves `" + counter + "` away from the end of the loop, `" + comparison.text() + "`.");
            return when(
                    retreats && isWholeOfFor && !loop.contains(Kind.BREAK, Kind.RETURN),
                    away.rewrite("warnings.wrong-direction", change, step));
        }
        // A guard on a parameter is meant to stay.
        boolean isGuard = comparison.parent().is(Kind.CONDITIONAL_AND)
                && comparison.left().element().map(Element::getKind).equals(Optional.of(ElementKind.PARAMETER));
        // A method that the loop calls may change a variable of the notebook's.
        boolean mayChange = comparison.inwards().anyMatch(side -> side.is(Kind.IDENTIFIER) && !side.isLocal())
                && loop.inwards()
                        .anyMatch(inner -> inner.isCalled()
                                && inner.element()
                                        .filter(VisibleNames::isLearners)
                                        .isPresent());
        boolean isOwnCounter =
                isWholeOfFor && loop.cell().tokens(loop.span()).get(3).is(counter);
        String repair = isWholeOfFor
                ? "Use the same variable in all three parts of the `for`."
                : comparison.inwards().anyMatch(side -> side.typeName().equals("double"))
                        ? "Work it out again in each iteration."
                        : "Change it in each iteration, as with `" + step + "`.";
        String problem = "Nothing in this loop changes `" + counter + "`, so this can never end the loop.";
        return when(
                !isGuard && (isOwnCounter || !mayChange),
                new Advice("warnings.stuck-counter", comparison.span(), problem, repair));
    }
}
