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
import argand.tutor.source.Span;
import argand.tutor.source.Spelling;
import argand.tutor.types.WrongArguments;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree.Kind;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Errors in what follows a dot or {@code new}: a member that is unknown, private, or used in the wrong way. */
public final class WrongMembers {
    private static final int MAX_LISTED = 22;
    private static final Pattern OWN_CLASS = Pattern.compile("\\$JShell\\$\\w+\\.(\\w+)");

    private WrongMembers() {}

    public static void advise(CompileError error, Offers offers) {
        Node node = error.node();
        Node receiver = node.receiver().orElse(null);
        boolean isOfNoObject = receiver != null && receiver.typeName().endsWith(Draft.CLASS);
        if (node.tree() instanceof NewClassTree creation
                && error.is("report.access", "cant.apply", "abstract.cant", "prob.found.req", "enum.cant")) {
            creation(error, node.child(creation.getIdentifier()), offers);
        } else if (error.is("non-static.cant.be.ref") || (error.isUnknownName() && isOfNoObject)) {
            notStatic(isOfNoObject ? node.startOfChain() : node, offers);
        } else if (receiver != null && node.is(Kind.METHOD_INVOCATION)) {
            if (error.is("unexpected.type") && node.isChanged()) {
                unchangeable(node.span(), receiver, node.name(), offers);
            }
        } else if (receiver != null && error.is("cant.deref")) {
            primitive(node, receiver, offers);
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
        if (oursHasIt
                && !isMixedUp
                && folder.equals("argand.")
                && !error.analysis().imports("argand")) {
            String problem = "Your own `" + name + "` has only what you gave it, and that does not include this `"
                    + error.node().name() + "`.";
            String repair = "Make one with `new " + name
                    + "(…)`, and read a field with no brackets. Or add what is missing to your class.";
            offers.problem(error.span(), problem).offer("names.own-class-lacks", repair);
        } else if (oursHasIt || isMixedUp) {
            String whose = folder.startsWith("argand") ? "Argand's." : "Java's.";
            String repair = "To get that one back, run `import " + folder + name
                    + ";`. To keep both, give yours another name first.";
            offers.problem(error.span(), "`" + name + "` now means your own class, which hides " + whose)
                    .offer("names.class-hidden", repair);
        }
    }

    private static void notFound(CompileError error, Node receiver, Offers offers) {
        Node node = error.node();
        String name = node.name();
        List<ExecutableElement> namesakes = VisibleNames.methods(VisibleNames.membersOf(receiver), name);
        boolean lacksBrackets = !namesakes.isEmpty() && !node.isCalled();
        if (receiver.typeName().endsWith("[]")) {
            array(node, receiver, offers);
        } else if ((lacksBrackets && node.isChanged()) || (receiver.isComplex() && name.startsWith("set"))) {
            unchangeable(node.nameSpan(), receiver, name, offers);
        } else if (lacksBrackets) {
            WrongBrackets.advise(node, namesakes.get(0), offers);
        } else if (error.is("report.access") && receiver.typeName().startsWith(Javac.PACKAGE)) {
            String repair = "Delete the word `private` before it, or give the class a method that returns it.";
            offers.problem(node.nameSpan(), "`" + name + "` is private, so only its own class can use it.")
                    .offer("members.private", repair);
        } else {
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
        List<Node> arguments = node.withArguments().arguments();
        if (node.isCalled() && VisibleNames.namesOf(members).contains(name)) {
            WrongBrackets.forVariable(node, offers);
        } else if (node.text().matches("Math\\.squared?") && arguments.size() == 1) {
            String x = arguments.get(0).operand();
            lacking.rewrite("members.math-square", node.parent(), x + " * " + x);
        }
        Spelling.nearest(name, VisibleNames.namesOf(members)).stream()
                .limit(5)
                .map(meant ->
                        node.isCalled() || VisibleNames.methods(members, meant).isEmpty() ? meant : meant + "()")
                .forEach(meant -> lacking.misspelling(name, meant).with(meant));
        Optional<Advice> near = offers.first();
        MisplacedMembers.advise(node, receiver, lacking);
        // A near name is worth saying even if its arguments are wrong too.
        near.filter(advice -> !offers.hasWords()).ifPresent(Advice::sure);
        lacking.offer("members.unknown", listed(members));
    }

    private static void unchangeable(Span mark, Node receiver, String name, Offers offers) {
        String problem = receiver.isComplex()
                ? "A `Complex` never changes, so its parts cannot be set."
                : "`" + name + "` is a method, so it cannot be given a value with `=`.";
        String value = receiver.isComplex() ? "Complex.of(…, …)" : "…";
        String repair = name.equals("get")
                ? "Use `" + receiver.text() + ".set(index, value)`."
                : "Make a new value, and store that: `" + receiver.text() + " = " + value + "`.";
        offers.problem(mark, problem).offer("members.unchangeable", repair);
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

    private static void array(Node node, Node array, Offers offers) {
        Node whole = node.withArguments();
        String a = array.text();
        String what = node.isCalled() ? "methods." : "`" + node.name() + "`.";
        Diagnosis lacking = offers.problem(node.nameSpan(), "An array has only `length`, and no " + what);
        boolean isLength =
                !Spelling.nearest(node.name() + "_", List.of("length")).isEmpty();
        if (isLength && whole.arguments().isEmpty()) {
            lacking.rewrite("members.on-array", whole, a + ".length").sure();
        } else if (node.name().equals("get")) {
            lacking.rewrite("members.on-array", whole, a + "[" + Node.joined(whole.arguments(), ", ") + "]");
        } else {
            lacking.rewrite("members.on-array", whole, asStatic("Arrays", whole, array));
        }
        String repair = "Use `" + a + "[i]` for an item. An array cannot grow; for that, use an `ArrayList`.";
        lacking.offer("members.array-method", repair);
    }

    private static void primitive(Node node, Node value, Offers offers) {
        String type = value.typeName();
        if (type.equals("void")) {
            offers.problem(node.nameSpan(), "`" + value.name() + "` returns nothing, so no dot can follow it.")
                    .offer("members.dot-after-void", "End the statement there, and begin another.");
            return;
        }
        Node whole = node.withArguments();
        String rest = Node.joined(whole.arguments(), ", ");
        String x = value.operand();
        String helper = VisibleNames.classesWith(
                        node, "java.lang.Math", "java.lang." + TypeNames.boxOf(type), "argand.Rgb")
                .map(VisibleNames::of)
                .findFirst()
                .orElse("Math");
        String java =
                switch (node.name()) {
                    case "equals" -> x + " == " + rest;
                    case "plus", "add" -> x + " + " + rest;
                    case "minus" -> x + " - " + rest;
                    case "times" -> x + " * " + rest;
                    case "dividedBy" -> x + " / " + rest;
                    case "squared" -> x + " * " + x;
                    case "re" -> x;
                    default -> asStatic(helper, whole, value);
                };
        String problem = "`" + value.text() + "` is " + TypeNames.a(type) + ", a plain value with no methods or parts.";
        Diagnosis plain = offers.problem(node.nameSpan(), problem);
        plain.rewrite("members.on-primitive", whole, java);
        plain.rewrite("members.on-primitive", value, "Complex.of(" + value.text() + ", 0)");
        plain.offer("members.primitive-has-none", "Use operators such as `+` and `==` on it, or a method of `Math`.");
    }

    /** Turns {@code x.pow(2)} into {@code Math.pow(x, 2)}. */
    private static String asStatic(String helper, Node call, Node receiver) {
        String rest = call.arguments().isEmpty() ? "" : ", " + Node.joined(call.arguments(), ", ");
        return helper + "." + call.name() + "(" + receiver.text() + rest + ")";
    }

    private static void notStatic(Node node, Offers offers) {
        String name = node.name();
        if (name.equals("this") || name.isEmpty()) {
            offers.problem(node.span(), "There is no `this` here, since this code does not belong to an object.")
                    .offer("members.no-this", "Use the variable's name alone.");
            return;
        }
        Diagnosis needsObject =
                offers.problem(node.span(), "`" + name + "` belongs to each object, and not to the class itself.");
        node.receiver().ifPresent(type -> {
            WrongArguments.onFirstArgument(node.withArguments(), type.typeName(), needsObject);
            objectsOf(type)
                    .forEach(object -> needsObject
                            .offer("members.use-an-object", "Use one, such as `" + object + "`.")
                            .replace(type, object));
        });
        String or = "Or, if the class is yours, declare `" + name + "` as `static`.";
        needsObject.offer("members.needs-object", "Put an object of that class before it, with a dot. " + or);
    }

    /** One of a class in each way that there is: in a variable, from a static method, and with {@code new}. */
    private static Stream<String> objectsOf(Node type) {
        Stream<String> variables = VisibleNames.at(type).stream()
                .filter(VariableElement.class::isInstance)
                .filter(variable -> TypeNames.fullName(variable.asType()).equals(type.typeName()))
                .map(VisibleNames::of);
        Stream<String> made = makers(type).stream()
                .filter(maker -> maker.getParameters().isEmpty())
                .map(maker -> type.text() + "." + TypeNames.heading(maker));
        return Stream.of(variables, made, Stream.of("new " + type.text() + "()"))
                .flatMap(objects -> objects.limit(1));
    }

    private static void creation(CompileError error, Node type, Offers offers) {
        String name = type.text().replaceAll("<.*", "");
        String problem = Spelling.capitalised(TypeNames.a(name)) + " is not made with `new " + name + "(…)`.";
        Diagnosis notNew = offers.problem(error.node().span().to(type.span()), problem);
        List<ExecutableElement> makers = makers(type);
        if (error.is("abstract.cant")) {
            String repair = "It only says what something can do. Use `new` with a class that extends or implements it.";
            Advice advice = notNew.offer("members.new-abstract", repair).orWords();
            if (name.matches("List|Set|Map|Queue|Deque|Collection")) {
                String usual = name.matches("List|Collection") ? "ArrayList" : "ArrayDeque";
                advice.replace(type, type.text().replace(name, name.matches("Set|Map") ? "Hash" + name : usual));
            }
        } else if (!makers.isEmpty() && VisibleNames.constructorsOf(type).isEmpty()) {
            for (String maker : new LinkedHashSet<>(VisibleNames.namesOf(makers))) {
                String full = name + "." + maker;
                notNew.guess("members.factory", "Write `" + full + "(…)`.").with(full);
            }
            String all = makers.stream()
                    .limit(4)
                    .map(maker -> "`" + name + "." + TypeNames.heading(maker) + "`")
                    .collect(Collectors.joining(" or "));
            notNew.offer("members.factories", "Use " + all + ".");
        }
    }

    /** The static methods that give an object of a class, with {@code of} first. */
    private static List<ExecutableElement> makers(Node type) {
        return type.element().stream()
                .flatMap(element -> ElementFilter.methodsIn(VisibleNames.visible(element)).stream())
                .filter(method -> method.getModifiers().contains(Modifier.STATIC))
                .filter(method -> MisplacedMembers.gives(method, VisibleNames.classAround(method)))
                .sorted(Comparator.comparing(method -> !VisibleNames.of(method).equals("of")))
                .toList();
    }
}
