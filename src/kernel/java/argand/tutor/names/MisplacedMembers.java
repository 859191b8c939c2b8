package argand.tutor.names;

import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.Report;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.compiler.VisibleNames;
import java.util.List;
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
                toOwner(receiver, member, lacking);
            }
        }
    }

    private static void toOwner(Node receiver, Element member, Diagnosis lacking) {
        String owner = VisibleNames.classAround(member);
        String whose = "`" + VisibleNames.of(member) + "` is a method of `" + TypeNames.simple(owner) + "`. ";
        // Failing a value of that class, a call further back may have a sibling that gives one, as "draw" has "render".
        Stream<String> values = receiver.chain().stream()
                .flatMap(link -> Stream.concat(Stream.of(link), link.arguments().stream()))
                .filter(value -> value.typeName().equals(owner) && !VisibleNames.isClassName(value))
                .map(value -> "Move it straight after `" + Report.shortened(value.text(), 30) + "`.");
        Stream<String> sources = receiver.chain().stream()
                .flatMap(link -> ElementFilter.methodsIn(VisibleNames.after(link)).stream())
                .filter(method -> gives(method, owner))
                .map(method -> "You get one from `" + TypeNames.heading(method) + "`.");
        lacking.offer(
                "names.method-of-other-class",
                whose + Stream.concat(values, sources).findFirst().orElse("Call it on one."));
    }

    static boolean gives(ExecutableElement method, String type) {
        return TypeNames.fullName(method.getReturnType()).equals(type);
    }
}
