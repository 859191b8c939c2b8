package argand.tutor.names;

import argand.tutor.advice.Advice;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.VisibleNames;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** A known name used as another kind of thing: a method with no brackets, or a variable or class with them. */
final class WrongBrackets {
    private static final List<String> WAYS_TO_ASK = List.of("get", "apply", "test", "applyAsInt", "applyAsDouble");

    private WrongBrackets() {}

    static List<Advice> advise(Node name, Element namesake) {
        if (namesake instanceof TypeElement) {
            return forClass(name);
        } else if (namesake instanceof ExecutableElement method) {
            return forMethod(name, method);
        }
        return name.isCalled() ? forVariable(name) : List.of();
    }

    private static List<Advice> forClass(Node node) {
        String name = node.name();
        if (node.parent()
                .changed()
                .filter(target -> target.tree().equals(node.tree()))
                .isPresent()) {
            return List.of(new Advice(
                            "names.variable-unnamed",
                            node.span(),
                            "`" + name + "` is a class, and the variable still needs a name.",
                            "Put one after it, as in `" + name + " mine = …`.")
                    .insert(node.span().end(), " mine")
                    .sure());
        }
        String problem = "`" + name + "` is a class, and not a " + (node.isCalled() ? "method." : "value.");
        return node.isCalled()
                ? List.of(
                        new Advice(
                                        "names.class-called-for-of",
                                        node.span(),
                                        problem,
                                        "Make one with `" + name + ".of(…)`.")
                                .with(name + ".of"),
                        new Advice(
                                        "names.class-called-for-new",
                                        node.span(),
                                        problem,
                                        "Make one with `new " + name + "(…)`.")
                                .with("new " + name))
                : List.of(new Advice(
                        "names.class-as-value", node.span(), problem, "Put a value or a variable of that class here."));
    }

    private static List<Advice> forMethod(Node node, ExecutableElement method) {
        String name = node.name();
        String parameters =
                method.getParameters().stream().map(VisibleNames::of).collect(Collectors.joining(", "));
        String lambda = (method.getParameters().size() == 1 ? parameters : "(" + parameters + ")") + " -> " + name + "("
                + parameters + ")";
        Advice call = new Advice(
                "names.method-without-brackets",
                node.span(),
                "`" + name + "` is a method, so it needs round brackets after it.",
                "Call it as `" + name + "(" + parameters + ")`.");
        return List.of(
                call.insert(node.span().end(), "(" + parameters + ")").guess(),
                new Advice(
                                "names.method-as-argument",
                                node.span(),
                                "A method's name alone cannot be passed to another method.",
                                "Wrap it in a lambda: `" + lambda + "`.")
                        .with(lambda)
                        .guess(),
                call);
    }

    private static List<Advice> forVariable(Node node) {
        String name = node.name();
        Node call = node.parent();
        String problem = "`" + name + "` is a variable, and not a method.";
        String inside =
                call.text().substring(call.text().indexOf('(') + 1, call.text().length() - 1);
        List<Advice> advice = new ArrayList<>(List.of(
                inside.isBlank()
                        ? new Advice("names.variable-with-brackets", node.span(), problem, "Leave out the `()`.")
                                .replace(call, name)
                        : new Advice(
                                        "names.variable-times-bracket",
                                        node.span(),
                                        problem,
                                        "To multiply, write the `*`.")
                                .insert(node.span().end(), " * "),
                new Advice("names.round-index", node.span(), problem, "An array's index goes in square brackets.")
                        .replace(call, name + "[" + inside + "]")));
        WAYS_TO_ASK.forEach(method -> advice.add(
                new Advice("names.variable-called", node.span(), problem, "Call its method `" + method + "`.")
                        .insert(node.span().end(), "." + method)));
        return advice;
    }
}
