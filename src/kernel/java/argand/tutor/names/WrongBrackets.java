package argand.tutor.names;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Diagnosis;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.syntax.MissingValues;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** A known name used as another kind of thing: a method with no brackets, or a variable or class with them. */
final class WrongBrackets {
    private static final List<String> WAYS_TO_ASK = List.of("get", "apply", "test", "applyAsInt", "applyAsDouble");

    private WrongBrackets() {}

    static List<Advice> advise(Node name, List<Element> namesakes) {
        if (namesakes.isEmpty()) {
            return List.of();
        } else if (namesakes.get(0) instanceof TypeElement) {
            return forClass(name);
        } else if (namesakes.get(0) instanceof ExecutableElement method) {
            return forMethod(name, method);
        }
        return name.isCalled() ? forVariable(name) : List.of();
    }

    private static List<Advice> forClass(Node node) {
        String name = node.name();
        Diagnosis isClass = new Diagnosis(
                node.span(), "`" + name + "` is a class, and not a " + (node.isCalled() ? "method." : "value."));
        if (node.isChanged()) {
            return List.of(MissingValues.noName(node.span().end()).with(" mine").sure());
        } else if (!node.isCalled()) {
            return List.of(isClass.advice("names.class-as-value", "Put a value or a variable of that class here."));
        }
        return Stream.of(name + ".of", "new " + name)
                .map(maker -> isClass.advice("names.class-called", "Make one with `" + maker + "(…)`.")
                        .with(maker))
                .toList();
    }

    static List<Advice> forMethod(Node node, ExecutableElement method) {
        String parameters = String.join(", ", VisibleNames.namesOf(method.getParameters()));
        String call = node.text() + "(" + parameters + ")";
        String lambda = (method.getParameters().size() == 1 ? parameters : "(" + parameters + ")") + " -> " + call;
        Diagnosis bare = new Diagnosis(
                node.nameSpan(), "`" + node.name() + "` is a method, so it needs round brackets after it.");
        Advice called = bare.advice(
                "names.method-without-brackets", "Call it as `" + node.text() + TypeNames.parameters(method) + "`.");
        Advice passed = bare.advice("names.method-as-argument", "To pass it to another method, wrap it in a lambda.");
        return List.of(called.replace(node, call), passed.replace(node, lambda).guess(), called);
    }

    static List<Advice> forVariable(Node node) {
        String name = node.text();
        Node call = node.parent();
        String inside = Node.joined(call.arguments(), ", ");
        Diagnosis called = new Diagnosis(node.nameSpan(), "`" + node.name() + "` is a variable, and not a method.");
        return Stream.concat(
                        Stream.of(inside.isEmpty() ? name : name + " * (" + inside + ")", name + "[" + inside + "]"),
                        WAYS_TO_ASK.stream().map(method -> name + "." + method + "(" + inside + ")"))
                .map(java -> called.rewrite("names.variable-called", call, java))
                .toList();
    }
}
