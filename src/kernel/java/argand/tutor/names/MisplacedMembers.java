package argand.tutor.names;

import argand.tutor.advice.Advice;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.source.Cell;
import argand.tutor.source.Span;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** A real member, asked of the wrong thing: {@code draw(view).antialias(2)}, where it is the view that has it. */
final class MisplacedMembers {
    private static final int MAX_OWNERS = 3;

    private MisplacedMembers() {}

    /** The node is the selection of a member that its receiver lacks. */
    static List<Advice> advise(Node node, Node receiver, String problem) {
        String name = node.name().replace("colour", "color").replace("centre", "center");
        List<Element> members = Stream.of("argand", "argand.plot", "argand.live")
                .flatMap(folder -> node.analysis().elements().getPackageElement(folder).getEnclosedElements().stream())
                .filter(type -> type.getModifiers().contains(Modifier.PUBLIC))
                .<Element>flatMap(type -> type.getEnclosedElements().stream()
                        .filter(member -> VisibleNames.of(member).equals(name)
                                && member.getModifiers().contains(Modifier.PUBLIC))
                        .limit(1))
                .toList();
        boolean isOurs = receiver.typeName().startsWith("argand.") && members.size() <= MAX_OWNERS;
        List<Advice> advice = new ArrayList<>();
        for (Element member : isOurs ? members : List.<Element>of()) {
            String owner = TypeNames.simple(VisibleNames.classAround(member));
            if (member.getModifiers().contains(Modifier.STATIC)) {
                Advice moved = new Advice(
                        "names.static-of-other-class",
                        node.nameSpan(),
                        problem,
                        "It belongs to the class `" + owner + "`: write `" + owner + "." + name + "`.");
                advice.addAll(List.of(moved.replace(node, owner + "." + name).guess(), moved));
            } else {
                advice.addAll(toOwner(
                        node,
                        receiver,
                        member,
                        new Advice(
                                "names.method-of-other-class",
                                node.nameSpan(),
                                problem,
                                "`" + name + "` is a method of `" + owner + "`.")));
            }
        }
        // One more step may lead to it, as "stream()" leads from a list to "map".
        methodsOf(receiver)
                .filter(step -> step.getParameters().isEmpty() && has(step, name))
                .limit(MAX_OWNERS)
                .forEach(step -> advice.add(new Advice(
                                "names.step-missing",
                                node.nameSpan(),
                                problem,
                                "Put `." + VisibleNames.of(step) + "()` before it.")
                        .insert(receiver.span().end(), "." + VisibleNames.of(step) + "()")
                        .guess()));
        return advice;
    }

    private static List<Advice> toOwner(Node node, Node receiver, Element member, Advice start) {
        String owner = VisibleNames.classAround(member);
        String name = VisibleNames.of(member);
        Cell cell = node.analysis().cell();
        Node last = node.isCalled() ? node.parent() : node;
        // The calls that follow may be meant for the same owner.
        while (last.parent().is(Tree.Kind.MEMBER_SELECT)
                && last.parent().isCalled()
                && alsoHas(member, last.parent().name())) {
            last = last.parent().parent();
        }
        Span call = new Span(receiver.span().end(), last.span().end());
        String text = "." + name + cell.text(new Span(node.span().end(), call.end()));
        List<Advice> advice = new ArrayList<>();
        Stream.iterate(Optional.of(receiver), Optional::isPresent, link -> link.flatMap(Node::receiver))
                .flatMap(Optional::stream)
                .flatMap(link -> Stream.concat(Stream.of(link), link.arguments().stream()))
                .filter(value -> value.typeName().equals(owner) && !VisibleNames.isClassName(value))
                .limit(2)
                .forEach(value ->
                        advice.add(start.and("Move it, so that it comes straight after `" + shortened(value) + "`.")
                                .insert(value.span().end(), text)
                                .replace(call, "")
                                .guess()));
        receiver.receiver().stream()
                .flatMap(MisplacedMembers::methodsOf)
                .filter(other -> gives(other, owner)
                        && other.getParameters().size() == receiver.arguments().size())
                .forEach(other -> advice.add(start.and("To get one, use `" + VisibleNames.of(other) + "` in place of `"
                                + receiver.name() + "`.")
                        .replace(receiver.nameSpan(), VisibleNames.of(other))
                        .replace(node.nameSpan(), name)
                        .guess()));
        advice.add(methodsOf(receiver)
                .filter(step -> gives(step, owner))
                .findFirst()
                .map(step -> start.and("To get one, put `." + VisibleNames.of(step)
                        + TypeNames.parameters(step).replaceAll("\\w+ (?=\\w+[,)])", "") + "` before it."))
                .orElse(start.and("Move it so that it comes straight after " + TypeNames.a(owner) + ".")));
        return advice;
    }

    private static Stream<ExecutableElement> methodsOf(Node value) {
        return VisibleNames.after(value).stream()
                .filter(ExecutableElement.class::isInstance)
                .map(ExecutableElement.class::cast);
    }

    private static boolean alsoHas(Element member, String name) {
        return member instanceof ExecutableElement method
                && gives(method, VisibleNames.classAround(member))
                && has(method, name)
                && !name.matches("caption|alt|save");
    }

    private static boolean gives(ExecutableElement method, String type) {
        return TypeNames.fullName(method.getReturnType()).equals(type);
    }

    private static boolean has(ExecutableElement step, String name) {
        return VisibleNames.ownerOf(step) != VisibleNames.Owner.OBJECT
                && VisibleNames.classOf(step.getReturnType())
                        .map(TypeElement::getEnclosedElements)
                        .orElse(List.of())
                        .stream()
                        .anyMatch(member -> VisibleNames.of(member).equals(name));
    }

    private static String shortened(Node value) {
        return value.text().length() <= 30 ? value.text() : value.name() + "(…)";
    }
}
