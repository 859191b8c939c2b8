package argand.marking;

import argand.internal.progress.RuledOut;
import argand.shell.Snippets;
import argand.tutor.compiler.Analysis;
import argand.tutor.compiler.Node;
import argand.tutor.source.Piece;
import com.sun.source.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks in an answer's code for what its check has ruled out. That gives the right results, so the check itself cannot see it. */
final class Shortcuts {
    private Shortcuts() {}

    /** The message for the first one that was taken. */
    static Optional<String> takenBy(Piece check, Snippets snippets) {
        List<RuledOut> ruledOut = RuledOut.BY_LAST_CHECK.getAndSet(List.of());
        if (ruledOut.isEmpty()) {
            return Optional.empty();
        }
        RuledOut.Code code = codeOf(check, snippets);
        return ruledOut.stream()
                .filter(way -> way.isIn().test(code))
                .map(RuledOut::message)
                .findFirst();
    }

    private static RuledOut.Code codeOf(Piece check, Snippets snippets) {
        List<Piece> used = snippets.reachedFrom(check).stream()
                .map(snippets::pieceOf)
                // A problem holds its own solution, which may call anything.
                .filter(piece -> piece.kind() != Piece.Kind.VARIABLE || !piece.mentions("Problem"))
                .toList();
        List<RuledOut.Call> calls = Stream.concat(
                        used.stream().flatMap(piece -> new Analysis(snippets, List.of(piece)).nodes().stream()),
                        new Analysis(snippets, List.of(check)).nodes().stream().filter(Shortcuts::isGivenToCheck))
                .filter(name -> name.isCalled() || name.is(Tree.Kind.MEMBER_REFERENCE))
                .filter(name -> !(name.is(Tree.Kind.IDENTIFIER) && isBesideAnswer(name.name(), used, check)))
                .flatMap(name -> callAt(name).stream())
                .toList();
        boolean hasLoop = Stream.concat(
                        Stream.of(check),
                        snippets.reachedFrom(check, true).stream().map(snippets::pieceOf))
                .anyMatch(piece -> piece.mentions("while") || piece.mentions("for"));
        return new RuledOut.Code(calls, hasLoop);
    }

    private static boolean isGivenToCheck(Node node) {
        return node.outwards()
                .anyMatch(part -> part.parent().is(Tree.Kind.METHOD_INVOCATION)
                        && part.parent().name().startsWith("check")
                        && !part.isCalled());
    }

    /** The learner may write a method of a forbidden name beside their answer, and call that. One in another cell may be the teacher's. */
    private static boolean isBesideAnswer(String method, List<Piece> used, Piece check) {
        return used.stream()
                .filter(answer -> answer.kind() != Piece.Kind.VARIABLE
                        && check.mentions(answer.name().text()))
                .anyMatch(answer -> used.stream()
                        .anyMatch(own -> own.name().is(method) && own.cell().equals(answer.cell())));
    }

    private static Optional<RuledOut.Call> callAt(Node name) {
        List<RuledOut.Operand> operands = Stream.concat(name.receiver().stream(), name.parent().arguments().stream())
                .filter(operand -> name.isCalled())
                .map(operand -> new RuledOut.Operand(
                        operand.withoutParentheses().text().replaceAll("\\s", ""), operand.isComplex()))
                .toList();
        return name.element()
                .map(method -> new RuledOut.Call(
                        String.valueOf(method.getEnclosingElement()),
                        method.getSimpleName().toString(),
                        operands));
    }
}
