package argand.tutor.warnings;

import argand.tutor.advice.Offers;
import argand.tutor.compiler.Analysis;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.source.Token;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree.Kind;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;

/** Warnings about work that compiles and then goes to waste: a result that nothing keeps, or a method that nothing calls. */
final class LostResults {
    /** The classes whose methods do nothing but give a result. */
    private static final String PURE =
            "java\\.lang\\.(String|Math|Integer|Double|Character)|java\\.math\\.Big.*|argand\\.(plot\\.|live\\.)?(?!Controls|Film)\\w+";

    private LostResults() {}

    static void ignored(Node call, Offers offers) {
        Node statement = call.parent();
        boolean shown = Analysis.isTopLevel(statement)
                && call.cell().after(statement.span().end()).is("");
        if (!statement.is(Kind.EXPRESSION_STATEMENT)
                || shown
                || call.name().matches("print.*|save.*|add|put|display|parse.*")
                || call.typeName().equals("void")
                || !(call.element().orElse(null) instanceof ExecutableElement method)
                || !isPure(method, call)
                || isTimed(call)) {
            return;
        }
        String lost = "returns " + TypeNames.a(method.getReturnType()) + ", which is thrown away here.";
        for (Node given : Stream.concat(
                        Stream.of(call.startOfChain()),
                        call.arguments().stream().limit(1))
                .toList()) {
            if (given.is(Kind.IDENTIFIER)
                    && !VisibleNames.isClassName(given)
                    && given.typeName().equals(call.typeName())) {
                offers.problem(call.span(), "`" + call.name() + "` does not change `" + given.text() + "`: it " + lost)
                        .offer("warnings.new-value-lost", "Keep the result.")
                        .insert(call.span().start(), given.text() + " = ");
            }
        }
        TypeMirror figure =
                call.analysis().elements().getTypeElement("argand.Figure").asType();
        String repair = call.analysis().types().isAssignable(method.getReturnType(), figure)
                ? "Only a cell's last value shows itself. To show this one, put `display(…)` around it."
                : "Store it in a variable, print it or `return` it.";
        offers.problem(call.span(), "`" + call.name() + "` " + lost).offer("warnings.result-lost", repair);
    }

    /** A method that the learner expects something else to call: {@code main}, a test, or one meant for a constructor. */
    static void uncalled(Node method, Offers offers) {
        String name = method.declaredName();
        Node type = method.declaredType().orElse(null);
        List<Token> mains = method.cell().tokens().stream()
                .filter(token -> token.is("main"))
                .toList();
        if (type != null && name.equals(method.parent().declaredName())) {
            String problem = "With a type before it, `" + name + "` is an ordinary method, and `new` does not call it.";
            String repair = "A constructor has no type: delete `" + type.text() + "`.";
            offers.problem(type.span(), problem).offer("warnings.constructor-with-type", repair);
        } else if (name.equals("main")
                && mains.size() == 1
                && method.analysis().errors().isEmpty()) {
            String repair = "To run it, add the line `" + callOf(method)
                    + "` at the end of the cell. (Here, statements need no class or `main` around them.)";
            offers.problem(mains.get(0).span(), "A notebook does not start `main` by itself, so nothing has run yet.")
                    .offer("warnings.main", repair);
        } else if (isUncalledTest(method)) {
            // A test that is silent because nothing ran it looks just like one that has passed.
            List<String> calls = method.analysis().nodes().stream()
                    .filter(LostResults::isUncalledTest)
                    .map(LostResults::callOf)
                    .toList();
            String problem = "A notebook does not run a `@Test` method by itself, so "
                    + (calls.size() == 1 ? "this test has" : calls.size() + " tests here have") + " not been run.";
            String repair = "Call each one at the end of the cell: `" + String.join(" ", calls) + "`";
            offers.problem(method.cell().after(method.span().start()).span(), problem)
                    .offer("warnings.test-not-run", repair);
        }
    }

    private static boolean isUncalledTest(Node node) {
        return node.tree() instanceof MethodTree method
                && method.getModifiers().getAnnotations().stream()
                        .anyMatch(mark -> mark.getAnnotationType().toString().matches("(.*\\.)?(Repeated)?Test"))
                && node.analysis().nodes().stream()
                        .noneMatch(other -> other.isCalled() && method.getName().contentEquals(other.name()));
    }

    private static String callOf(Node node) {
        MethodTree method = (MethodTree) node.tree();
        String type = node.parent().declaredName();
        String owner = method.getModifiers().getFlags().contains(Modifier.STATIC) ? type + "." : "new " + type + "().";
        boolean takesWords =
                node.declaredName().equals("main") && !method.getParameters().isEmpty();
        return (Analysis.isTopLevel(node) ? "" : owner) + method.getName() + (takesWords ? "(new String[0]);" : "();");
    }

    /** A benchmark runs code only to see how long it takes. */
    private static boolean isTimed(Node call) {
        return call.isInside(Kind.TRY)
                || call.cell().tokens().stream().anyMatch(token -> token.is("nanoTime", "currentTimeMillis"));
    }

    private static boolean isPure(ExecutableElement method, Node call) {
        if (!VisibleNames.isLearners(method)) {
            return VisibleNames.classAround(method).matches(PURE)
                    && call.arguments().stream().noneMatch(argument -> argument.contains(Kind.EXPRESSION_STATEMENT));
        }
        return call.declaration()
                .or(call::earlierMethod)
                .filter(found ->
                        found.contains(Kind.BLOCK) && found.inwards().noneMatch(inner -> hasEffect(inner, method)))
                .isPresent();
    }

    private static boolean hasEffect(Node node, ExecutableElement within) {
        if (node.is(Kind.METHOD_INVOCATION)) {
            boolean isPure =
                    node.element().map(VisibleNames::classAround).orElse("").matches(PURE);
            return !node.name().equals(VisibleNames.of(within))
                    && (!isPure || node.name().startsWith("save"));
        }
        return node.is(Kind.THROW)
                || node.changed().filter(target -> !target.isLocal()).isPresent();
    }
}
