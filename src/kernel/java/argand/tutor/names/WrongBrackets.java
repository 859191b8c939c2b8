package argand.tutor.names;

import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.Offers;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.syntax.MissingValues;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** A known name used as another kind of thing: a method with no brackets, or a variable or class with them. */
final class WrongBrackets {
    private static final List<String> WAYS_TO_ASK = List.of("get", "apply", "test", "applyAsInt", "applyAsDouble");

    private WrongBrackets() {}

    static void advise(Node name, Element namesake, Offers offers) {
        if (namesake instanceof TypeElement) {
            forClass(name, offers);
        } else if (namesake instanceof ExecutableElement method) {
            forMethod(name, method, offers);
        } else if (name.isCalled()) {
            forVariable(name, offers);
        }
    }

    private static void forClass(Node node, Offers offers) {
        String name = node.name();
        Diagnosis isClass = offers.problem(
                node.span(), "`" + name + "` is a class, and not a " + (node.isCalled() ? "method." : "value."));
        if (node.isChanged()) {
            MissingValues.noName(node.span().end(), offers).with(" mine").sure();
        } else if (!node.isCalled()) {
            isClass.offer("names.class-as-value", "Put a value or a variable of that class here.");
        } else {
            for (String maker : List.of(name + ".of", "new " + name)) {
                isClass.offer("names.class-called", "Make one with `" + maker + "(…)`.")
                        .with(maker);
            }
        }
    }

    private static void forMethod(Node node, ExecutableElement method, Offers offers) {
        String parameters = String.join(", ", VisibleNames.namesOf(method.getParameters()));
        String call = node.text() + "(" + parameters + ")";
        String lambda = (method.getParameters().size() == 1 ? parameters : "(" + parameters + ")") + " -> " + call;
        Diagnosis bare = offers.problem(
                node.nameSpan(), "`" + node.name() + "` is a method, so it needs round brackets after it.");
        String repair = "Call it as `" + node.text() + TypeNames.parameters(method) + "`.";
        bare.offer("names.method-without-brackets", repair).replace(node, call).orWords();
        String wrap = "To pass it to another method, wrap it in a lambda.";
        bare.guess("names.method-as-argument", wrap).replace(node, lambda);
    }

    static void forVariable(Node node, Offers offers) {
        String name = node.text();
        Node call = node.parent();
        String inside = Node.joined(call.arguments(), ", ");
        Diagnosis called = offers.problem(node.nameSpan(), "`" + node.name() + "` is a variable, and not a method.");
        called.rewrite("names.variable-called", call, inside.isEmpty() ? name : name + " * (" + inside + ")");
        called.rewrite("names.variable-called", call, name + "[" + inside + "]");
        WAYS_TO_ASK.forEach(
                way -> called.rewrite("names.variable-called", call, name + "." + way + "(" + inside + ")"));
    }
}
