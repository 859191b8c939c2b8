package argand.tutor.names;

import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.Offers;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.compiler.VisibleNames;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** A known name used as another kind of thing: a method with no brackets, or a variable or class with them. */
final class WrongBrackets {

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
        Diagnosis isClass =
                offers.problem(node.span(), "`" + node.name() + "` is a class, and not a method or a value.");
        for (String maker : node.isCalled() ? List.of(node.name() + ".of", "new " + node.name()) : List.<String>of()) {
            isClass.offer("names.class-called", "Make one with `" + maker + "(…)`.")
                    .with(maker);
        }
        isClass.offer("names.class-as-value", "Put a value here. To declare a variable, put a name after it.");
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
        Node call = node.parent();
        Diagnosis called = offers.problem(node.nameSpan(), "`" + node.name() + "` is a variable, and not a method.");
        String inside = Node.joined(call.arguments(), ", ");
        for (String form :
                inside.isEmpty() ? List.of("") : List.of(" * (%s)", "[%s]", ".get(%s)", ".apply(%s)", ".test(%s)")) {
            called.rewrite("names.variable-called", call, node.text() + form.replace("%s", inside));
        }
    }
}
