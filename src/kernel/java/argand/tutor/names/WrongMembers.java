package argand.tutor.names;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.Offers;
import argand.tutor.advice.Report;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Draft;
import argand.tutor.compiler.Javac;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.source.Spelling;
import com.sun.source.tree.NewClassTree;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.util.ElementFilter;

/** Errors in what follows a dot or {@code new}: a member that is unknown, private, or used in the wrong way. */
public final class WrongMembers {
    private static final int MAX_LISTED = 22;
    private static final Pattern OWN_CLASS = Pattern.compile("\\$JShell\\$\\w+\\.(\\w+)");

    private WrongMembers() {}

    public static void advise(CompileError error, Offers offers) {
        Node node = error.node();
        Node receiver = node.receiver()
                .filter(value -> !value.typeName().endsWith(Draft.CLASS))
                .orElse(null);
        if (node.tree() instanceof NewClassTree creation
                && error.is("report.access", "cant.apply", "prob.found.req", "enum.cant")) {
            creation(error, node.child(creation.getIdentifier()), offers);
        } else if (receiver != null && error.is("non-static.cant.be.ref")) {
            Diagnosis noObject = offers.problem(
                    node.span(), "`" + node.name() + "` belongs to each object, and not to the class itself.");
            OtherForms.offer(node.withArguments(), noObject);
        } else if (receiver != null
                && receiver.isComplex()
                && (node.isChanged() || node.name().startsWith("set"))) {
            offers.problem(node.nameSpan(), "A `Complex` never changes, so its parts cannot be set.")
                    .offer(
                            "members.unchangeable",
                            "Make a new value, and store that: `" + receiver.text() + " = Complex.of(…, …)`.");
        } else if (receiver != null
                && ((error.is("cant.deref") && !receiver.typeName().equals("void"))
                        || (error.is("cant.resolve") && receiver.typeName().endsWith("[]")))) {
            plain(node, receiver, offers);
        } else if (receiver != null && error.is("cant.resolve", "report.access")) {
            notFound(error, receiver, offers);
        }
    }

    /** An error that comes of the learner's own {@code Complex} standing where ours was meant. */
    public static void hiddenClass(CompileError error, Offers offers) {
        for (MatchResult own : OWN_CLASS.matcher(error.message()).results().toList()) {
            for (String folder : List.of("argand.", "argand.plot.", "argand.live.", "java.lang.")) {
                hidden(error, folder, own.group(1), offers);
            }
        }
    }

    private static void hidden(CompileError error, String folder, String name, Offers offers) {
        boolean isMixedUp = error.message().contains(folder + name);
        boolean oursHasIt = error.isUnknownName()
                && VisibleNames.classesWith(error.node(), folder + name)
                        .findAny()
                        .isPresent();
        // A notebook that does without our classes has lost nothing by hiding one.
        if (isMixedUp
                || (oursHasIt && (!folder.equals("argand.") || error.analysis().imports("argand")))) {
            String whose = folder.startsWith("argand") ? "Argand's." : "Java's.";
            String repair = "To get that one back, run `import " + folder + name
                    + ";`. To keep both, give yours another name first.";
            offers.problem(error.span(), "`" + name + "` now means your own class, which hides " + whose)
                    .offer("names.class-hidden", repair);
        }
    }

    private static void notFound(CompileError error, Node receiver, Offers offers) {
        Node node = error.node();
        List<ExecutableElement> namesakes = VisibleNames.methods(VisibleNames.membersOf(receiver), node.name());
        if (!namesakes.isEmpty() && !node.isCalled()) {
            WrongBrackets.advise(node, namesakes.get(0), offers);
        } else if (error.is("cant.resolve") || !receiver.typeName().startsWith(Javac.PACKAGE)) {
            unknown(node, receiver, offers);
        }
    }

    private static void unknown(Node node, Node receiver, Offers offers) {
        String name = node.name();
        List<Element> members = VisibleNames.after(receiver);
        String type = receiver.type().map(TypeNames::simple).orElse("value").replaceAll("<.*>", "");
        String owner = VisibleNames.isClassName(receiver)
                ? "`" + receiver.text() + "`"
                : Spelling.capitalised(TypeNames.a(type));
        String what = node.isCalled() ? "method" : "field or method";
        Diagnosis lacking = offers.problem(node.nameSpan(), owner + " has no " + what + " called `" + name + "`.");
        if (node.isCalled() && VisibleNames.namesOf(members).contains(name)) {
            WrongBrackets.forVariable(node, offers);
        }
        Spelling.nearest(name, VisibleNames.namesOf(members)).stream()
                .limit(5)
                .map(meant ->
                        node.isCalled() || VisibleNames.methods(members, meant).isEmpty() ? meant : meant + "()")
                .forEach(meant -> lacking.misspelling(name, meant).with(meant));
        // A near name is worth saying even if its arguments are wrong too.
        offers.first().ifPresent(Advice::sure);
        lacking.offer("members.unknown", listed(members));
    }

    private static String listed(List<Element> members) {
        Set<String> names = members.stream()
                .filter(member -> VisibleNames.ownerOf(member) != VisibleNames.Owner.OBJECT)
                .map(VisibleNames::of)
                .collect(Collectors.toCollection(TreeSet::new));
        return names.isEmpty() || names.size() > MAX_LISTED
                ? "Put the cursor after the dot and press Tab to see what it has."
                : "It has " + Report.listed(names) + ".";
    }

    /** An array or a primitive value. */
    private static void plain(Node node, Node value, Offers offers) {
        Node whole = node.withArguments();
        boolean isArray = value.typeName().endsWith("[]");
        String problem = "`" + value.text() + "` is " + TypeNames.a(value.typeName()) + ", which has no methods.";
        Diagnosis plain = offers.problem(node.nameSpan(), problem);
        OtherForms.offer(whole, value, node.name(), whole.arguments(), plain);
        plain.offer(
                "members.has-none",
                isArray
                        ? "It has only `length`, and `[i]` for an item. It cannot grow; for that, use an `ArrayList`."
                        : "For a number, use operators such as `+` and `*`, or a method of `Math`.");
    }

    private static void creation(CompileError error, Node type, Offers offers) {
        String name = type.text().replaceAll("<.*", "");
        String problem = Spelling.capitalised(TypeNames.a(name)) + " is not made with `new " + name + "(…)`.";
        Diagnosis notNew = offers.problem(error.node().span().to(type.span()), problem);
        List<ExecutableElement> makers = VisibleNames.constructorsOf(type).isEmpty() ? makers(type) : List.of();
        for (String maker : new LinkedHashSet<>(VisibleNames.namesOf(makers))) {
            notNew.guess("members.factory", "Write `" + name + "." + maker + "(…)`.")
                    .with(name + "." + maker);
        }
        if (!makers.isEmpty()) {
            notNew.offer("members.factories", "Type `" + name + ".` and press Tab to see the ways to make one.");
        }
    }

    /** The static methods that give an object of a class, with {@code of} first. */
    private static List<ExecutableElement> makers(Node type) {
        return type.element().stream()
                .flatMap(element -> ElementFilter.methodsIn(VisibleNames.visible(element)).stream())
                .filter(method -> method.getModifiers().contains(Modifier.STATIC))
                .filter(method -> TypeNames.fullName(method.getReturnType()).equals(VisibleNames.classAround(method)))
                .sorted(Comparator.comparing(method -> !VisibleNames.of(method).equals("of")))
                .toList();
    }
}
