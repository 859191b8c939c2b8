package argand.tutor.warnings;

import argand.tutor.advice.Advice;
import argand.tutor.compiler.Analysis;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.source.Piece;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree.Kind;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** Warnings about work that compiles and then goes to waste: a result that nothing keeps, or a method that nothing calls. */
final class LostResults {
    /** The classes whose methods do nothing but give a result. */
    private static final String PURE =
            "java\\.lang\\.(String|Math|Integer|Double|Character)|java\\.math\\.Big.*|argand\\.(plot\\.|live\\.)?(?!Controls|Film)\\w+";

    private LostResults() {}

    static Optional<Advice> ignored(Node statement) {
        if (!(statement.tree() instanceof ExpressionStatementTree expression)
                || !statement.child(expression.getExpression()).is(Kind.METHOD_INVOCATION)) {
            return Optional.empty();
        }
        Node call = statement.child(expression.getExpression());
        boolean topLevel = Analysis.isTopLevel(statement);
        boolean shown = topLevel
                && statement.analysis().cell().after(statement.span().end()).is("");
        if (shown || call.name().matches("print.*|save.*|add|put|display|parse.*")) {
            return Optional.empty();
        }
        Optional<ExecutableElement> method =
                call.element().filter(ExecutableElement.class::isInstance).map(ExecutableElement.class::cast);
        if (method.isEmpty()
                || method.get().getReturnType().getKind() == TypeKind.VOID
                || !isPure(method.get(), call)
                || isTimed(statement)) {
            return Optional.empty();
        }
        Optional<Node> variable = startOfChain(call)
                .filter(receiver -> receiver.is(Kind.IDENTIFIER)
                        && !VisibleNames.isClassName(receiver)
                        && receiver.typeName().equals(call.typeName()));
        if (variable.isPresent()) {
            String name = variable.get().text();
            return Optional.of(new Advice(
                            "warnings.new-value-lost",
                            call.span(),
                            "`" + call.name() + "` does not change `" + name + "`: it returns a new " + "`"
                                    + TypeNames.simple(call.typeName()) + "`, which is thrown away here.",
                            "Keep the result.")
                    .insert(call.span().start(), name + " = "));
        }
        Optional<Node> updated = call.arguments().stream()
                .limit(1)
                .filter(first -> first.is(Kind.IDENTIFIER) && first.typeName().equals(call.typeName()))
                .findFirst();
        if (updated.isPresent()) {
            return Optional.of(new Advice(
                            "warnings.result-lost",
                            call.span(),
                            "`" + call.name() + "` does not change `"
                                    + updated.get().text() + "`: it returns its result, which is thrown away here.",
                            "Keep the result.")
                    .insert(call.span().start(), updated.get().text() + " = "));
        }
        TypeElement figure = call.analysis().elements().getTypeElement("argand.Figure");
        if (call.type()
                .filter(type -> call.analysis().types().isAssignable(type, figure.asType()))
                .isPresent()) {
            return Optional.of(new Advice(
                    "warnings.picture-not-shown",
                    call.span(),
                    "This picture is made but never shown: only a cell's last value shows itself.",
                    "To show it here, put `display(…)` around it."));
        }
        return Optional.of(new Advice(
                "warnings.own-result-lost",
                call.span(),
                "`" + call.name() + "` returns " + TypeNames.a(method.get().getReturnType())
                        + ", which is thrown away here.",
                "Store it in a variable, print it or `return` it."));
    }

    /** The z of {@code z.times(z).plus(c)}. */
    private static Optional<Node> startOfChain(Node call) {
        return call.receiver()
                .flatMap(receiver ->
                        receiver.is(Kind.METHOD_INVOCATION) ? startOfChain(receiver) : Optional.of(receiver));
    }

    /** A benchmark runs code only to see how long it takes. */
    private static boolean isTimed(Node statement) {
        return statement.analysis().cell().tokens().stream()
                        .anyMatch(token -> token.is("nanoTime", "currentTimeMillis"))
                || statement.outwards().anyMatch(outer -> outer.is(Kind.TRY));
    }

    private static boolean isPure(ExecutableElement method, Node call) {
        if (VisibleNames.ownerOf(method) != VisibleNames.Owner.LEARNER) {
            return VisibleNames.classAround(method).matches(PURE)
                    && call.arguments().stream()
                            .noneMatch(argument ->
                                    argument.inwards().anyMatch(inner -> inner.is(Kind.EXPRESSION_STATEMENT)));
        }
        Analysis here = call.analysis();
        List<Piece> earlier = here.scope().methodsNamed(call.name());
        Optional<Node> declaration = here.nodes().stream()
                .filter(node -> node.is(Kind.METHOD)
                        && node.element().filter(method::equals).isPresent())
                .findFirst()
                .or(() -> earlier.size() == 1 && call.receiver().isEmpty()
                        ? new Analysis(here.scope(), earlier)
                                .nodes().stream()
                                        .filter(node -> node.is(Kind.METHOD))
                                        .findFirst()
                        : Optional.empty());
        return declaration
                .filter(found -> ((MethodTree) found.tree()).getBody() != null
                        && found.inwards().noneMatch(inner -> hasEffect(inner, method)))
                .isPresent();
    }

    private static boolean hasEffect(Node node, ExecutableElement within) {
        if (node.is(Kind.METHOD_INVOCATION)) {
            return !node.name().equals(VisibleNames.of(within))
                    && node.element()
                            .filter(called -> VisibleNames.classAround(called).matches(PURE)
                                    && !node.name().startsWith("save"))
                            .isEmpty();
        }
        return node.is(Kind.THROW)
                || node.changed().filter(target -> !target.isLocal()).isPresent();
    }
}
