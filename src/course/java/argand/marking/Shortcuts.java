package argand.marking;

import argand.exercise.Verdict;
import argand.internal.progress.RuledOut;
import argand.tutor.compiler.Analysis;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.Scope;
import argand.tutor.source.Piece;
import com.sun.source.tree.Tree;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Calls that an exercise rules out. They give the right results, so only the code can show them, and a check cannot see that. */
final class Shortcuts {
    /** {@code call} tests a method's name where it is called, or referred to with {@code ::}. */
    private record Forbidden(Predicate<Node> call, String message) {}

    private static final Forbidden NO_ROOT = new Forbidden(
            name -> isOfComplex(name, "abs", "sqrt")
                    || isOf(name, "Math", "sqrt", "hypot")
                    || (isOf(name, "Math", "pow") && name.parent().text().matches("(?s).*,\\s*0?\\.50*\\s*\\)")),
            "The results are right, but your code still takes a square root. Compare the square of the modulus instead.");
    private static final Forbidden BY_HAND = new Forbidden(
            Shortcuts::multiplies,
            "The results are right, but the library has done the multiplying. Work out the two parts yourself.");
    private static final Map<String, List<Forbidden>> BY_CHECK = Map.of(
            "Lesson01.checkProduct", List.of(BY_HAND),
            "Lesson01.checkLength",
                    List.of(
                            new Forbidden(
                                    name -> isOfComplex(name, "abs"),
                                    "The results are right, but abs() is the library's answer. Work it out from the two parts.")),
            "Lesson12.checkInBigBud", List.of(NO_ROOT));

    private static final Set<String> ASKING_FOR_A_LOOP = Set.of(
            "Lesson04.checkCount", "Lesson05.checkJuliaCount", "Lesson05.checkMandelbrotCount", "Lesson05.checkCount");

    private Shortcuts() {}

    static Optional<Verdict> takenBy(Scope scope, List<Piece> methods, Piece checkLine, String check) {
        List<Piece> written = methods.stream()
                .filter(piece -> piece.kind() != Piece.Kind.VARIABLE)
                .toList();
        if (ASKING_FOR_A_LOOP.contains(check) && !written.isEmpty()) {
            boolean isBorrowed =
                    written.stream().anyMatch(piece -> piece.mentions("countByRecursion") || piece.mentions("Fractal"));
            if (isBorrowed || written.stream().noneMatch(piece -> piece.mentions("while") || piece.mentions("for"))) {
                return Optional.of(new Verdict(
                        Verdict.Kind.NEARLY,
                        "The results are right, but "
                                + (isBorrowed ? "ready-made code has done the counting" : "your code has no loop")
                                + ". This exercise is to write the loop yourself, with while or for.",
                        Optional.empty()));
            }
        }
        List<Forbidden> forbiddenCalls = Stream.concat(
                        BY_CHECK.getOrDefault(check, List.of()).stream(),
                        RuledOut.BY_LAST_CHECK.getAndSet(List.of()).stream()
                                .map(call -> forbidding(call, written, checkLine)))
                .toList();
        if (forbiddenCalls.isEmpty()) {
            return Optional.empty();
        }
        List<Node> called = Stream.concat(
                        // A problem holds its own solution, which may call anything.
                        methods.stream()
                                .filter(piece -> piece.kind() != Piece.Kind.VARIABLE || !piece.mentions("Problem"))
                                .flatMap(piece -> new Analysis(scope, List.of(piece)).nodes().stream()),
                        new Analysis(scope, List.of(checkLine)).nodes().stream().filter(Shortcuts::isGivenToCheck))
                .filter(node -> node.isCalled() || node.is(Tree.Kind.MEMBER_REFERENCE))
                .toList();
        return forbiddenCalls.stream()
                .filter(forbidden -> called.stream().anyMatch(forbidden.call))
                .findFirst()
                .map(forbidden -> new Verdict(Verdict.Kind.NEARLY, forbidden.message, Optional.empty()));
    }

    private static boolean isGivenToCheck(Node node) {
        return node.outwards()
                .anyMatch(part -> part.parent().is(Tree.Kind.METHOD_INVOCATION)
                        && part.parent().name().startsWith("check")
                        && !part.isCalled());
    }

    /** The learner may write a method of the same name beside their answer, and call that. One in another cell may be the teacher's. */
    private static Forbidden forbidding(RuledOut call, List<Piece> written, Piece checkLine) {
        int dot = call.method().lastIndexOf('.');
        String method = call.method().substring(dot + 1);
        boolean hasOwn = written.stream()
                .anyMatch(piece -> piece.name().is(method)
                        && written.stream()
                                .anyMatch(answer -> answer.cell().equals(piece.cell())
                                        && checkLine.mentions(answer.name().text())));
        return new Forbidden(
                name -> isOf(name, call.method().substring(0, Math.max(0, dot)), method)
                        && !(hasOwn && name.is(Tree.Kind.IDENTIFIER)),
                call.message());
    }

    /** Scaling by a real number, or by i alone, is how a + bi is put together by hand. */
    private static boolean multiplies(Node name) {
        if (!isOfComplex(name, "times", "dividedBy")) {
            return isOfComplex(name, "squared", "pow", "exp");
        }
        return !name.isCalled()
                || Stream.concat(name.receiver().stream(), name.parent().arguments().stream())
                        .allMatch(factor -> factor.isComplex() && !isOnAnAxis(factor));
    }

    private static boolean isOnAnAxis(Node factor) {
        return factor.withoutParentheses()
                .text()
                .replaceAll("\\s", "")
                .matches("(Complex\\.)?(I|ONE)|Complex\\.of\\((0(\\.0)?,[^,]*|[^,]*,0(\\.0)?)\\)");
    }

    private static boolean isOfComplex(Node name, String... methods) {
        return isOf(name, Node.COMPLEX, methods);
    }

    private static boolean isOf(Node name, String typeEnding, String... methods) {
        return name.element()
                .filter(method ->
                        List.of(methods).contains(method.getSimpleName().toString()))
                .filter(method -> String.valueOf(method.getEnclosingElement()).endsWith(typeEnding))
                .isPresent();
    }
}
