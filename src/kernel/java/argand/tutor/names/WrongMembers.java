package argand.tutor.names;

import argand.tutor.advice.Advice;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Draft;
import argand.tutor.compiler.Javac;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.source.Span;
import argand.tutor.source.Spelling;
import argand.tutor.types.WrongArguments;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Errors in what follows a dot or {@code new}: a member that is unknown, private, or used in the wrong way. */
public final class WrongMembers {
    private static final int MAX_LISTED = 22;

    private WrongMembers() {}

    public static List<Advice> advise(CompileError slip) {
        if (slip.isSyntax()) {
            return List.of();
        }
        Node node = slip.node();
        if (node.tree() instanceof NewClassTree creation
                && slip.is("report.access", "cant.apply", "abstract.cant", "prob.found.req", "enum.cant")) {
            return creation(slip, node, node.child(creation.getIdentifier()));
        }
        Optional<Node> receiver = node.is(Tree.Kind.MEMBER_SELECT) ? node.receiver() : Optional.empty();
        if (slip.is("unexpected.type")
                && node.is(Tree.Kind.METHOD_INVOCATION)
                && node.parent().changed().isPresent()) {
            return node.receiver().map(holder -> unchangeable(node.span(), holder, node.name())).stream()
                    .toList();
        } else if (slip.is("non-static.cant.be.ref")) {
            return notStatic(node);
        } else if (receiver.isEmpty()) {
            return List.of();
        } else if (receiver.get().text().equals("this")
                && receiver.get().typeName().endsWith(Draft.CLASS)) {
            return notStatic(receiver.get());
        } else if (slip.is("cant.deref")) {
            return primitive(node, receiver.get());
        }
        return slip.is("cant.resolve", "report.access") ? unknown(slip, node, receiver.get()) : List.of();
    }

    /** An error that comes of the learner's own {@code Complex} standing where ours was meant. */
    public static List<Advice> hiddenClass(CompileError slip) {
        return Pattern.compile("\\$JShell\\$\\w+\\.(\\w+)")
                .matcher(slip.message())
                .results()
                .map(match -> match.group(1))
                .flatMap(name -> Stream.of("argand.", "argand.plot.", "argand.live.", "java.lang.")
                        .flatMap(folder ->
                                Stream.ofNullable(slip.analysis().elements().getTypeElement(folder + name))))
                .filter(ours -> slip.message().contains(ours.toString())
                        || (slip.isUnknownName()
                                && ours.getEnclosedElements().stream()
                                        .anyMatch(member -> VisibleNames.of(member)
                                                .equals(slip.node().name()))))
                .limit(1)
                .map(ours -> !slip.message().contains(ours.toString())
                                && ours.toString().matches("argand\\.\\w+")
                                && !slip.analysis().imports("argand")
                        ? new Advice(
                                "names.own-class-lacks",
                                slip.span(),
                                "Your own `" + VisibleNames.of(ours)
                                        + "` has only what you gave it, and that does not include this `"
                                        + slip.node().name() + "`.",
                                "Make one with `new " + VisibleNames.of(ours)
                                        + "(…)`, and read a field with no brackets. Or add what is missing to your class.")
                        : new Advice(
                                "names.class-hidden",
                                slip.span(),
                                "`" + VisibleNames.of(ours) + "` now means your own class, which hides "
                                        + (VisibleNames.ownerOf(ours) == VisibleNames.Owner.ARGAND
                                                ? "Argand's."
                                                : "Java's."),
                                "To get that one back, run `import " + ours
                                        + ";`. To keep both, give yours another name first."))
                .toList();
    }

    private static List<Advice> unknown(CompileError slip, Node node, Node receiver) {
        String name = node.name();
        Span mark = node.nameSpan();
        String owner = VisibleNames.isClassName(receiver)
                ? "`" + receiver.text() + "`"
                : Spelling.capitalised(TypeNames.a(
                        receiver.type().map(TypeNames::simple).orElse("value").replaceAll("<.*>", "")));
        if (receiver.typeName().endsWith("[]")) {
            return array(node, receiver);
        }
        List<Element> members = VisibleNames.after(receiver);
        List<ExecutableElement> namesakes = VisibleNames.methods(VisibleNames.membersOf(receiver), name);
        boolean assigned = node.parent().tree() instanceof AssignmentTree assignment
                && assignment.getVariable().equals(node.tree());
        if (!namesakes.isEmpty() && !node.isCalled()) {
            if (assigned) {
                return List.of(unchangeable(mark, receiver, name));
            }
            Advice call = new Advice(
                    "members.brackets-missing",
                    mark,
                    "`" + name + "` is a method, so it needs round brackets after it.",
                    "Write `" + node.text() + TypeNames.parameters(namesakes.get(0)) + "`.");
            return List.of(call.insert(mark.end(), "()"), call);
        } else if (slip.is("report.access") && receiver.typeName().startsWith(Javac.PACKAGE)) {
            return List.of(new Advice(
                    "members.private",
                    mark,
                    "`" + name + "` is private, so only its own class can use it.",
                    "Delete the word `private` before it, or give the class a method that returns it."));
        }
        String problem =
                owner + " has no " + (node.isCalled() ? "method" : "field or method") + " called `" + name + "`.";
        List<Advice> advice = new ArrayList<>();
        if (node.isCalled()
                && members.stream().anyMatch(member -> VisibleNames.of(member).equals(name))) {
            advice.add(new Advice(
                            "members.field-called",
                            mark,
                            "`" + name + "` is a value, and not a method.",
                            "Leave out the `()`.")
                    .replace(node.parent(), node.text()));
        }
        if (receiver.isComplex() && name.startsWith("set")) {
            return List.of(unchangeable(mark, receiver, name));
        }
        for (String meant : Spelling.nearest(
                        name, members.stream().map(VisibleNames::of).toList())
                .stream()
                .limit(5)
                .toList()) {
            boolean needsBrackets =
                    !node.isCalled() && !VisibleNames.methods(members, meant).isEmpty();
            advice.add(new Advice(
                            "members.misspelt",
                            mark,
                            problem,
                            Spelling.didYouMean(name, meant + (needsBrackets ? "()" : "")))
                    .with(meant + (needsBrackets ? "()" : "")));
        }
        if (receiver.text().equals("Math")
                && name.matches("square|squared")
                && node.parent().arguments().size() == 1) {
            String x = node.parent().arguments().get(0).operand();
            advice.add(
                    0,
                    new Advice("members.math-square", mark, problem, "To square a number, multiply it by itself.")
                            .replace(node.parent(), x + " * " + x));
        }
        List<Advice> detours = MisplacedMembers.advise(node, receiver, problem);
        // A near name is worth saying even if its arguments are wrong too.
        Advice fallback = advice.isEmpty()
                        || detours.stream().anyMatch(detour -> detour.edits().isEmpty())
                ? new Advice("members.unknown", mark, problem, listed(members))
                : advice.get(0).sure();
        advice.addAll(detours);
        advice.add(fallback);
        return advice;
    }

    private static Advice unchangeable(Span mark, Node receiver, String name) {
        String holder = receiver.text();
        return receiver.isComplex()
                ? new Advice(
                        "members.complex-unchangeable",
                        mark,
                        "A `Complex` never changes, so its parts cannot be set.",
                        "Make a new one from both parts: `" + holder + " = Complex.of(…, …)`, with `" + holder
                                + ".re()` or `" + holder + ".im()` for a part that stays.")
                : new Advice(
                        "members.method-assigned",
                        mark,
                        "`" + name + "` is a method, so it cannot be given a value with `=`.",
                        name.equals("get")
                                ? "Use `" + holder + ".set(index, value)`."
                                : "Make a new value with what you want, and store that in `" + holder + "`.");
    }

    private static String listed(List<Element> members) {
        List<String> names = members.stream()
                .filter(member -> VisibleNames.ownerOf(member) != VisibleNames.Owner.OBJECT)
                .map(VisibleNames::of)
                .distinct()
                .sorted()
                .toList();
        return names.isEmpty() || names.size() > MAX_LISTED
                ? "Put the cursor after the dot and press Tab to see what it has."
                : "It has " + names.stream().map(each -> "`" + each + "`").collect(Collectors.joining(", ")) + ".";
    }

    private static List<Advice> array(Node node, Node array) {
        Node whole = node.isCalled() ? node.parent() : node;
        String problem =
                "An array has only `length`, and no " + (node.isCalled() ? "methods" : "`" + node.name() + "`") + ".";
        List<Node> arguments = whole.arguments();
        Advice other = new Advice(
                "members.array-method",
                node.nameSpan(),
                problem,
                "Use `" + array.text() + "[i]` for an item. An array cannot grow; for that, use an `ArrayList`.");
        if (arguments.isEmpty()
                && !Spelling.nearest(node.name() + "_", List.of("length")).isEmpty()) {
            return List.of(new Advice(
                            "members.array-length",
                            node.nameSpan(),
                            problem,
                            "Write `" + array.text() + ".length`, with no brackets.")
                    .replace(whole, array.text() + ".length")
                    .sure());
        } else if (arguments.size() == 1 && node.name().equals("get")) {
            return List.of(
                    other.replace(whole, array.text() + "[" + arguments.get(0).text() + "]"), other);
        }
        return List.of(
                new Advice("members.arrays-helper", node.nameSpan(), problem, "The class `Arrays` can do that.")
                        .replace(
                                whole,
                                "Arrays." + node.name() + "(" + array.text()
                                        + arguments.stream()
                                                .map(argument -> ", " + argument.text())
                                                .collect(Collectors.joining())
                                        + ")"),
                other);
    }

    private static List<Advice> primitive(Node node, Node value) {
        Node whole = node.isCalled() ? node.parent() : node;
        String rest = whole.arguments().stream().map(Node::text).collect(Collectors.joining(", "));
        if (value.typeName().equals("void")) {
            return List.of(new Advice(
                    "members.dot-after-void",
                    node.nameSpan(),
                    "`" + value.name() + "` returns nothing, so no dot can follow it.",
                    "End the statement there, and begin another."));
        }
        String problem = "`" + value.text() + "` is " + TypeNames.a(value.typeName())
                + ", a plain value with no methods or parts.";
        String x = value.operand();
        String java =
                switch (node.name()) {
                    case "equals" -> x + " == " + rest;
                    case "plus", "add" -> x + " + " + rest;
                    case "minus" -> x + " - " + rest;
                    case "times" -> x + " * " + rest;
                    case "dividedBy" -> x + " / " + rest;
                    case "squared" -> x + " * " + x;
                    case "toString" -> "String.valueOf(" + value.text() + ")";
                    case "re" -> x;
                    default ->
                        helperOf(node, value) + "." + node.name() + "(" + value.text()
                                + (rest.isEmpty() ? "" : ", " + rest) + ")";
                };
        return List.of(
                new Advice("members.on-primitive", node.nameSpan(), problem, "Write `" + java + "`.")
                        .replace(whole, java),
                new Advice(
                                "members.real-as-complex",
                                node.nameSpan(),
                                problem,
                                "For a `Complex`, write `Complex.of(" + value.text() + ", 0)`.")
                        .replace(value, "Complex.of(" + value.text() + ", 0)"),
                new Advice(
                        "members.primitive-has-none",
                        node.nameSpan(),
                        problem,
                        "Use operators such as `+` and `==` on it, or a method of `Math`."));
    }

    /** The class that has a static method for what was asked of a primitive value. */
    private static String helperOf(Node node, Node value) {
        return Stream.of("java.lang.Math", "java.lang." + TypeNames.boxOf(value.typeName()), "argand.Rgb")
                .map(node.analysis().elements()::getTypeElement)
                .filter(type -> type != null
                        && type.getEnclosedElements().stream()
                                .anyMatch(member -> VisibleNames.of(member).equals(node.name())))
                .map(VisibleNames::of)
                .findFirst()
                .orElse("Math");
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
        Optional<Node> type = node.receiver();
        if (type.isEmpty()) {
            return List.of(new Advice(
                    "members.instance-from-static",
                    node.span(),
                    "`" + name + "` belongs to an object, but it is used from a `static` method, which has none.",
                    "Put `static` before the declaration of `" + name
                            + "`, or make an object with `new` and use that."));
        }
        String problem =
                "`" + name + "` belongs to each `" + type.get().text() + "` object, and not to the class itself.";
        List<Advice> advice = new ArrayList<>();
        List<Node> arguments = node.isCalled() ? node.parent().arguments() : List.of();
        if (!arguments.isEmpty()
                && arguments.get(0).typeName().equals(type.get().typeName())) {
            advice.add(WrongArguments.onFirstArgument(node.parent(), problem));
        }
        VisibleNames.at(node).stream()
                .filter(element -> element.getKind() != ElementKind.METHOD && !(element instanceof TypeElement))
                .filter(element ->
                        TypeNames.fullName(element.asType()).equals(type.get().typeName()))
                .limit(1)
                .forEach(variable -> advice.add(new Advice(
                                "members.call-on-variable",
                                node.span(),
                                problem,
                                "Call it on one of them, such as `" + VisibleNames.of(variable) + "`.")
                        .replace(type.get(), VisibleNames.of(variable))));
        makers(type.get()).stream()
                .filter(maker -> maker.getParameters().isEmpty())
                .limit(1)
                .map(maker -> type.get().text() + "." + VisibleNames.of(maker) + "()")
                .forEach(made -> advice.add(new Advice(
                                "members.make-one-first",
                                node.span(),
                                problem,
                                "Make one first, as with `" + made + "`.")
                        .replace(type.get(), made)));
        boolean own = type.get().typeName().startsWith(Javac.PACKAGE);
        Advice words = new Advice(
                "members.needs-object",
                node.span(),
                problem,
                own
                        ? "Make an object with `new " + type.get().text() + "(…)` and call it on that, or declare `"
                                + name + "` as `static`."
                        : "Put a variable that holds one before the dot, in place of `"
                                + type.get().text() + "`.");
        advice.add(words.replace(type.get(), "new " + type.get().text() + "()"));
        advice.add(words);
        return advice;
    }

    private static List<Advice> creation(CompileError slip, Node node, Node type) {
        String name = type.text().replaceAll("<.*", "");
        Span mark = new Span(node.span().start(), type.span().end());
        if (slip.is("abstract.cant")) {
            String made =
                    name.matches("Set|Map") ? "Hash" + name : name.matches("Queue|Deque") ? "ArrayDeque" : "ArrayList";
            String problem = "`" + name + "` only says what something can do, so `new` cannot make one.";
            return Stream.of(
                            new Advice(
                                            "members.new-interface",
                                            mark,
                                            problem,
                                            "Make " + TypeNames.a(made) + ", which is one kind of `" + name + "`.")
                                    .replace(type, type.text().replace(name, made)),
                            new Advice(
                                    "members.new-abstract",
                                    mark,
                                    problem,
                                    "Use `new` with a class that extends or implements it."))
                    .skip(name.matches("List|Set|Map|Queue|Deque|Collection") ? 0 : 1)
                    .toList();
        }
        boolean closed = type.element().stream()
                .flatMap(element -> element.getEnclosedElements().stream())
                .noneMatch(member -> member.getKind() == ElementKind.CONSTRUCTOR
                        && !member.getModifiers().contains(Modifier.PRIVATE));
        List<ExecutableElement> makers = makers(type);
        if (!closed || makers.isEmpty()) {
            return List.of();
        }
        String problem = Spelling.capitalised(TypeNames.a(name)) + " is not made with `new`.";
        List<Advice> advice = new ArrayList<>(
                name.equals("Picture") && node.tree() instanceof NewClassTree made
                        ? WrongArguments.blankPicture(node, node.children(made.getArguments()), problem)
                        : List.of());
        makers.stream()
                .map(VisibleNames::of)
                .distinct()
                .forEach(maker -> advice.add(
                        new Advice("members.factory", mark, problem, "Write `" + name + "." + maker + "(…)`.")
                                .with(name + "." + maker)
                                .guess()));
        advice.add(new Advice(
                "members.factories",
                mark,
                problem,
                "Use "
                        + makers.stream()
                                .limit(4)
                                .map(maker ->
                                        "`" + name + "." + VisibleNames.of(maker) + TypeNames.parameters(maker) + "`")
                                .collect(Collectors.joining(" or "))
                        + "."));
        return advice;
    }

    /** The static methods that give an object of a class, with {@code of} first. */
    private static List<ExecutableElement> makers(Node type) {
        return type.element().stream()
                .flatMap(element -> element.getEnclosedElements().stream())
                .filter(member -> member.getKind() == ElementKind.METHOD
                        && member.getModifiers().containsAll(List.of(Modifier.PUBLIC, Modifier.STATIC)))
                .map(ExecutableElement.class::cast)
                .filter(method -> TypeNames.fullName(method.getReturnType()).equals(VisibleNames.classAround(method)))
                .sorted(Comparator.comparing(method -> !VisibleNames.of(method).equals("of")))
                .toList();
    }
}
