package argand.tutor.names;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.Report;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.source.Span;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.util.ElementFilter;

/** A real member, asked of the wrong thing: {@code draw(view).antialias(2)}, where it is the view that has it. */
final class MisplacedMembers {
    private static final int MAX_OWNERS = 3;

    private MisplacedMembers() {}

    /** The node is the selection of a member that its receiver lacks. */
    static void advise(Node node, Node receiver, Diagnosis lacking) {
        String name = node.name().replace("colour", "color").replace("centre", "center");
        List<Element> members = Stream.of("argand", "argand.plot", "argand.live")
                .flatMap(folder ->
                        VisibleNames.visible(node.analysis().elements().getPackageElement(folder)).stream())
                .flatMap(type -> VisibleNames.named(VisibleNames.visible(type), name).stream()
                        .limit(1))
                .toList();
        boolean isOurs = receiver.typeName().startsWith("argand.") && members.size() <= MAX_OWNERS;
        for (Element member : isOurs ? members : List.<Element>of()) {
            if (member.getModifiers().contains(Modifier.STATIC)) {
                String full = TypeNames.simple(VisibleNames.classAround(member)) + "." + name;
                String repair = "It belongs to another class: write `" + full + "`.";
                lacking.guess("names.static-of-other-class", repair)
                        .replace(node, full)
                        .orWords();
            } else {
                toOwner(node, receiver, member, lacking);
            }
        }
        // One more step may lead to it, as "stream()" leads from a list to "map".
        methodsOf(receiver)
                .filter(step -> step.getParameters().isEmpty() && leadsTo(step, name))
                .limit(MAX_OWNERS)
                .map(step -> "." + VisibleNames.of(step) + "()")
                .forEach(step -> lacking.guess("names.step-missing", "Put `" + step + "` before it.")
                        .insert(receiver.span().end(), step));
    }

    private static void toOwner(Node node, Node receiver, Element member, Diagnosis lacking) {
        String owner = VisibleNames.classAround(member);
        String name = VisibleNames.of(member);
        String whose = "`" + name + "` is a method of `" + TypeNames.simple(owner) + "`. ";
        Function<String, Advice> offer = how -> lacking.offer("names.method-of-other-class", whose + how);
        Node last = node.withArguments();
        // The calls that follow may be meant for the same owner.
        while (last.parent().isCalled() && alsoHas(member, last.parent().name())) {
            last = last.parent().parent();
        }
        Span calls = new Span(receiver.span().end(), last.span().end());
        String text = "." + name + node.cell().text(new Span(node.span().end(), calls.end()));
        receiver.chain().stream()
                .flatMap(link -> Stream.concat(Stream.of(link), link.arguments().stream()))
                .filter(value -> value.typeName().equals(owner) && !VisibleNames.isClassName(value))
                .limit(2)
                .forEach(value -> offer.apply("Move it straight after `" + Report.shortened(value.text(), 30) + "`.")
                        .insert(value.span().end(), text)
                        .replace(calls, "")
                        .guess());
        int count = receiver.arguments().size();
        receiver.receiver().stream()
                .flatMap(MisplacedMembers::methodsOf)
                .filter(other -> gives(other, owner) && other.getParameters().size() == count)
                .map(VisibleNames::of)
                .forEach(other -> offer.apply("To get one, use `" + other + "` in place of `" + receiver.name() + "`.")
                        .replace(receiver.nameSpan(), other)
                        .with(name)
                        .guess());
        var unused = offer.apply(methodsOf(receiver)
                .filter(step -> gives(step, owner))
                .findFirst()
                .map(step -> "To get one, put `." + TypeNames.heading(step) + "` before it.")
                .orElse("Move it straight after " + TypeNames.a(owner) + "."));
    }

    private static Stream<ExecutableElement> methodsOf(Node value) {
        return ElementFilter.methodsIn(VisibleNames.after(value)).stream();
    }

    private static boolean alsoHas(Element member, String name) {
        return member instanceof ExecutableElement method
                && gives(method, VisibleNames.classAround(member))
                && leadsTo(method, name)
                && !name.matches("caption|alt|save");
    }

    static boolean gives(ExecutableElement method, String type) {
        return TypeNames.fullName(method.getReturnType()).equals(type);
    }

    private static boolean leadsTo(ExecutableElement step, String name) {
        return VisibleNames.ownerOf(step) != VisibleNames.Owner.OBJECT
                && VisibleNames.classOf(step.getReturnType()).stream()
                        .anyMatch(type ->
                                VisibleNames.namesOf(type.getEnclosedElements()).contains(name));
    }
}
