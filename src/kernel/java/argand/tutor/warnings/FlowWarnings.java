package argand.tutor.warnings;

import argand.tutor.advice.Offers;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.source.Cell;
import argand.tutor.source.Token;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.WhileLoopTree;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;

/** Warnings about a branch or a loop that compiles, but does not run as it seems to. */
public final class FlowWarnings {
    private static final Kind[] CONTROLS = {Kind.IF, Kind.FOR_LOOP, Kind.ENHANCED_FOR_LOOP, Kind.WHILE_LOOP};

    private FlowWarnings() {}

    static void emptyBody(Node semicolon, Offers offers) {
        Node owner = semicolon.parent();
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
        if (owner.is(CONTROLS) && (owner.is(Kind.IF) || next.is("{") || !nothingFollows || !works)) {
            String problem =
                    "This `;` ends the `" + word + "` at once, so the code after it is not part of the `" + word + "`.";
            offers.problem(semicolon.span(), problem)
                    .offer("warnings.empty-body", "Delete the `;`.")
                    .with("");
        }
    }

    static void misleadingIndent(Node control, Offers offers) {
        Cell cell = control.cell();
        Token word = cell.after(control.span().start());
        Token last = cell.before(control.span().end());
        Token next = cell.after(control.span().end());
        boolean looksInside = last.is(";")
                && !next.is("", "}")
                && cell.beginsLine(next)
                && indentOf(cell, last) > indentOf(cell, word)
                && indentOf(cell, next) == indentOf(cell, last);
        if (looksInside && control.is(CONTROLS) && control.parent().is(Kind.BLOCK)) {
            String problem = "This line is indented, but it is not part of the `" + word.text()
                    + "`: without `{ }`, that holds only one statement.";
            offers.problem(cell.codeSpanAt(next.start()), problem)
                    .offer("warnings.braces-needed", "Put `{ }` around all that belongs to it.");
        }
    }

    private static int indentOf(Cell cell, Token token) {
        return cell.indentAt(token.start()).length();
    }

    static void returnOutsideMethod(Node statement, Offers offers) {
        if (statement.function().isEmpty()) {
            String repair = "Put it inside your method's `{ }`. To show a value, put it alone on the cell's last line.";
            offers.problem(statement.span(), "This `return` is not inside a method, so its value goes nowhere.")
                    .offer("warnings.return-outside-method", repair);
        }
    }

    /** A loop whose counter never moves. */
    static void stuckCounter(Node loop, Offers offers) {
        Tree condition = loop.tree() instanceof ForLoopTree heading
                ? heading.getCondition()
                : loop.tree() instanceof WhileLoopTree heading ? heading.getCondition() : null;
        if (condition != null && !loop.contains(Kind.EMPTY_STATEMENT)) {
            parts(loop.child(condition).withoutParentheses())
                    .filter(part -> part.text().matches("\\p{L}\\w*\\s*[<>]=?\\s*[\\w.]+"))
                    .forEach(part ->
                            stuck(part, loop, loop.child(condition).span().start(), offers));
        }
    }

    private static Stream<Node> parts(Node condition) {
        return condition.is(Kind.CONDITIONAL_AND)
                ? Stream.concat(parts(condition.left()), parts(condition.right()))
                : Stream.of(condition);
    }

    /** What the loop does each time begins at {@code from}. */
    private static void stuck(Node comparison, Node loop, int from, Offers offers) {
        String counter = comparison.left().text();
        List<String> sides = List.of(counter, comparison.right().text());
        boolean changes = loop.inwards()
                .anyMatch(inner -> inner.span().start() >= from && inner.isChanged() && sides.contains(inner.text()));
        boolean isWholeOfFor = comparison.parent().is(Kind.FOR_LOOP);
        // A guard on a parameter is meant to stay.
        boolean isGuard = comparison.parent().is(Kind.CONDITIONAL_AND)
                && comparison.left().element().map(Element::getKind).equals(Optional.of(ElementKind.PARAMETER));
        // A method that the loop calls may change a variable of the notebook's.
        boolean mayChange = comparison.inwards().anyMatch(side -> side.is(Kind.IDENTIFIER) && !side.isLocal())
                && loop.inwards()
                        .filter(Node::isCalled)
                        .flatMap(called -> called.element().stream())
                        .anyMatch(VisibleNames::isLearners);
        boolean isOwnCounter =
                isWholeOfFor && loop.cell().tokens(loop.span()).get(3).is(counter);
        String repair = isWholeOfFor
                ? "Use the same variable in all three parts of the `for`."
                : "Give it a new value in each iteration.";
        if (!changes && !isGuard && (isOwnCounter || !mayChange)) {
            String problem = "Nothing in this loop changes `" + counter + "`, so this can never end the loop.";
            offers.problem(comparison.span(), problem).offer("warnings.stuck-counter", repair);
        }
    }
}
