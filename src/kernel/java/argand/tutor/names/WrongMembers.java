package argand.tutor.names;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Diagnosis;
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
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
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

    private WrongMembers() {}

    public static List<Advice> advise(CompileError error) {
        Node node = error.node();
        if (node.tree() instanceof NewClassTree creation
                && error.is("report.access", "cant.apply", "abstract.cant", "prob.found.req", "enum.cant")) {
            return creation(error, node.child(creation.getIdentifier()));
        } else if (error.is("non-static.cant.be.ref") || (error.isUnknownName() && isOfNoObject(node))) {
            return notStatic(isOfNoObject(node) ? node.startOfChain() : node);
        } else if (node.receiver().isEmpty()) {
            return List.of();
        }
        Node receiver = node.receiver().get();
        if (node.is(Kind.METHOD_INVOCATION)) {
            return error.is("unexpected.type") && node.isChanged()
                    ? unchangeable(node.span(), receiver, node.name())
                    : List.of();
        } else if (error.is("cant.deref")) {
            return primitive(node, receiver);
        } else if (!error.is("cant.resolve", "report.access")) {
            return List.of();
        }
        return receiver.typeName().endsWith("[]") ? array(node, receiver) : unknown(error, receiver);
    }

    /** An error that comes of the learner's own {@code Complex} standing where ours was meant. */
    public static List<Advice> hiddenClass(CompileError error) {
        return Pattern.compile("\\$JShell\\$\\w+\\.(\\w+)")
                .matcher(error.message())
                .results()
                .flatMap(match -> Stream.of("argand.", "argand.plot.", "argand.live.", "java.lang.")
                        .map(folder -> folder + match.group(1)))
                .filter(ours -> error.message().contains(ours)
                        || (error.isUnknownName()
                                && VisibleNames.classesWith(error.node(), ours)
                                        .findAny()
                                        .isPresent()))
                .limit(1)
                .map(ours -> hidden(error, ours))
                .toList();
    }

    private static Advice hidden(CompileError error, String ours) {
        String name = TypeNames.simple(ours);
        if (!error.message().contains(ours)
                && ours.equals("argand." + name)
                && !error.analysis().imports("argand")) {
            return new Advice(
                    "names.own-class-lacks",
                    error.span(),
                    "Your own `" + name + "` has only what you gave it, and that does not include this `"
                            + error.node().name() + "`.",
                    "Make one with `new " + name
                            + "(…)`, and read a field with no brackets. Or add what is missing to your class.");
        }
        return new Advice(
                "names.class-hidden",
                error.span(),
                "`" + name + "` now means your own class, which hides "
                        + (ours.startsWith("argand") ? "Argand's." : "Java's."),
                "To get that one back, run `import " + ours + ";`. To keep both, give yours another name first.");
    }

    private static boolean isOfNoObject(Node member) {
        return member.receiver()
                .filter(self -> self.typeName().endsWith(Draft.CLASS))
                .isPresent();
    }

    private static List<Advice> unknown(CompileError error, Node receiver) {
        Node node = error.node();
        String name = node.name();
        Span mark = node.nameSpan();
        List<Element> members = VisibleNames.after(receiver);
        List<ExecutableElement> namesakes = VisibleNames.methods(VisibleNames.membersOf(receiver), name);
        if (!namesakes.isEmpty() && !node.isCalled()) {
            return node.isChanged()
                    ? unchangeable(mark, receiver, name)
                    : WrongBrackets.forMethod(node, namesakes.get(0));
        } else if (error.is("report.access") && receiver.typeName().startsWith(Javac.PACKAGE)) {
            return List.of(new Advice(
                    "members.private",
                    mark,
                    "`" + name + "` is private, so only its own class can use it.",
                    "Delete the word `private` before it, or give the class a method that returns it."));
        } else if (receiver.isComplex() && name.startsWith("set")) {
            return unchangeable(mark, receiver, name);
        }
        String type = receiver.type().map(TypeNames::simple).orElse("value").replaceAll("<.*>", "");
        String owner = VisibleNames.isClassName(receiver)
                ? "`" + receiver.text() + "`"
                : Spelling.capitalised(TypeNames.a(type));
        Diagnosis lacking = new Diagnosis(
                mark,
                owner + " has no " + (node.isCalled() ? "method" : "field or method") + " called `" + name + "`.");
        List<Advice> advice = new ArrayList<>();
        List<Node> arguments = node.withArguments().arguments();
        if (node.isCalled() && VisibleNames.namesOf(members).contains(name)) {
            advice.addAll(WrongBrackets.forVariable(node));
        } else if (node.text().matches("Math\\.squared?") && arguments.size() == 1) {
            String x = arguments.get(0).operand();
            advice.add(lacking.rewrite("members.math-square", node.parent(), x + " * " + x));
        }
        Spelling.nearest(name, VisibleNames.namesOf(members)).stream()
                .limit(5)
                .map(meant ->
                        node.isCalled() || VisibleNames.methods(members, meant).isEmpty() ? meant : meant + "()")
                .forEach(meant -> advice.add(lacking.misspelling(name, meant).with(meant)));
        List<Advice> detours = MisplacedMembers.advise(node, receiver, lacking);
        // A near name is worth saying even if its arguments are wrong too.
        boolean isNear = !advice.isEmpty()
                && detours.stream().noneMatch(detour -> detour.edits().isEmpty());
        advice.addAll(detours);
        advice.add(isNear ? advice.get(0).sure() : lacking.advice("members.unknown", listed(members)));
        return advice;
    }

    private static List<Advice> unchangeable(Span mark, Node receiver, String name) {
        String holder = receiver.text();
        Diagnosis fixed = new Diagnosis(
                mark,
                receiver.isComplex()
                        ? "A `Complex` never changes, so its parts cannot be set."
                        : "`" + name + "` is a method, so it cannot be given a value with `=`.");
        String anew = "Make a new value, and store that: `" + holder + " = "
                + (receiver.isComplex() ? "Complex.of(…, …)`." : "…`.");
        return List.of(fixed.advice(
                "members.unchangeable", name.equals("get") ? "Use `" + holder + ".set(index, value)`." : anew));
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

    private static List<Advice> array(Node node, Node array) {
        Node whole = node.withArguments();
        String a = array.text();
        Diagnosis lacking = new Diagnosis(
                node.nameSpan(),
                "An array has only `length`, and no " + (node.isCalled() ? "methods." : "`" + node.name() + "`."));
        boolean isLength =
                !Spelling.nearest(node.name() + "_", List.of("length")).isEmpty();
        if (isLength && whole.arguments().isEmpty()) {
            return List.of(
                    lacking.rewrite("members.on-array", whole, a + ".length").sure());
        }
        String java = node.name().equals("get")
                ? a + "[" + Node.joined(whole.arguments(), ", ") + "]"
                : asStatic("Arrays", whole, array);
        return List.of(
                lacking.rewrite("members.on-array", whole, java),
                lacking.advice(
                        "members.array-method",
                        "Use `" + a + "[i]` for an item. An array cannot grow; for that, use an `ArrayList`."));
    }

    private static List<Advice> primitive(Node node, Node value) {
        if (value.typeName().equals("void")) {
            return List.of(new Advice(
                    "members.dot-after-void",
                    node.nameSpan(),
                    "`" + value.name() + "` returns nothing, so no dot can follow it.",
                    "End the statement there, and begin another."));
        }
        Node whole = node.withArguments();
        String rest = Node.joined(whole.arguments(), ", ");
        String x = value.operand();
        String helper = VisibleNames.classesWith(
                        node, "java.lang.Math", "java.lang." + TypeNames.boxOf(value.typeName()), "argand.Rgb")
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
        Diagnosis plain = new Diagnosis(
                node.nameSpan(),
                "`" + value.text() + "` is " + TypeNames.a(value.typeName())
                        + ", a plain value with no methods or parts.");
        return List.of(
                plain.rewrite("members.on-primitive", whole, java),
                plain.rewrite("members.on-primitive", value, "Complex.of(" + value.text() + ", 0)"),
                plain.advice(
                        "members.primitive-has-none",
                        "Use operators such as `+` and `==` on it, or a method of `Math`."));
    }

    /** Turns {@code x.pow(2)} into {@code Math.pow(x, 2)}. */
    private static String asStatic(String helper, Node call, Node receiver) {
        String rest = call.arguments().isEmpty() ? "" : ", " + Node.joined(call.arguments(), ", ");
        return helper + "." + call.name() + "(" + receiver.text() + rest + ")";
    }

    private static List<Advice> notStatic(Node node) {
        String name = node.name();
        if (name.equals("this") || name.isEmpty()) {
            return List.of(new Advice(
                    "members.no-this",
                    node.span(),
                    "There is no `this` here, since this code does not belong to an object.",
                    "Use the variable's name alone."));
        }
        Diagnosis needsObject =
                new Diagnosis(node.span(), "`" + name + "` belongs to each object, and not to the class itself.");
        Advice words = needsObject.advice(
                "members.needs-object",
                "Put an object of that class before it, with a dot. Or, if the class is yours, declare `" + name
                        + "` as `static`.");
        if (node.receiver().isEmpty()) {
            return List.of(words);
        }
        Node type = node.receiver().get();
        List<Advice> advice =
                new ArrayList<>(WrongArguments.onFirstArgument(node.withArguments(), type.typeName(), needsObject));
        Stream<String> variables = VisibleNames.at(node).stream()
                .filter(VariableElement.class::isInstance)
                .filter(variable -> TypeNames.fullName(variable.asType()).equals(type.typeName()))
                .map(VisibleNames::of);
        Stream<String> made = makers(type).stream()
                .filter(maker -> maker.getParameters().isEmpty())
                .map(maker -> type.text() + "." + VisibleNames.of(maker) + "()");
        Stream.of(variables, made, Stream.of("new " + type.text() + "()"))
                .flatMap(objects -> objects.limit(1))
                .forEach(object -> advice.add(needsObject
                        .advice("members.use-an-object", "Use one, such as `" + object + "`.")
                        .replace(type, object)));
        advice.add(words);
        return advice;
    }

    private static List<Advice> creation(CompileError error, Node type) {
        String name = type.text().replaceAll("<.*", "");
        Diagnosis notNew = new Diagnosis(
                error.node().span().to(type.span()),
                Spelling.capitalised(TypeNames.a(name)) + " is not made with `new " + name + "(…)`.");
        if (error.is("abstract.cant")) {
            String kind =
                    name.matches("Set|Map") ? "Hash" + name : name.matches("Queue|Deque") ? "ArrayDeque" : "ArrayList";
            Advice words = notNew.advice(
                    "members.new-abstract",
                    "It only says what something can do. Use `new` with a class that extends or implements it.");
            return name.matches("List|Set|Map|Queue|Deque|Collection")
                    ? List.of(words.replace(type, type.text().replace(name, kind)), words)
                    : List.of(words);
        }
        List<ExecutableElement> makers = makers(type);
        if (makers.isEmpty() || !VisibleNames.constructorsOf(type).isEmpty()) {
            return List.of();
        }
        List<Advice> advice = new ArrayList<>();
        makers.stream()
                .map(maker -> name + "." + VisibleNames.of(maker))
                .distinct()
                .forEach(maker -> advice.add(notNew.advice("members.factory", "Write `" + maker + "(…)`.")
                        .with(maker)
                        .guess()));
        String all = makers.stream()
                .limit(4)
                .map(maker -> "`" + name + "." + VisibleNames.of(maker) + TypeNames.parameters(maker) + "`")
                .collect(Collectors.joining(" or "));
        advice.add(notNew.advice("members.factories", "Use " + all + "."));
        return advice;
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
