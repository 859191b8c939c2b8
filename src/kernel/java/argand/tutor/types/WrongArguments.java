package argand.tutor.types;

import argand.tutor.advice.Advice;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.source.Span;
import argand.tutor.source.Spelling;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** A method or constructor that is given the wrong arguments. */
public final class WrongArguments {
    private static final int MAX_FORMS = 3;

    private static final Map<String, List<String>> SIBLINGS = Map.of(
            "map",
            List.of("mapToObj", "mapToDouble"),
            "paint",
            List.of("ofSet", "ofPixels"),
            "ofSet",
            List.of("paint"),
            "ofPixels",
            List.of("paint"),
            "of",
            List.of("ofPixels", "ofSet", "paint", "parse"));

    private final Node call;
    private final String name;
    private final List<Node> arguments;
    private final List<ExecutableElement> forms;

    private WrongArguments(Node call) {
        this.call = call;
        if (call.tree() instanceof NewClassTree creation) {
            Node type = call.child(creation.getIdentifier());
            name = "new " + type.text();
            arguments = call.children(creation.getArguments());
            forms = type.element().stream()
                    .flatMap(element -> ElementFilter.constructorsIn(element.getEnclosedElements()).stream())
                    .filter(form -> !form.getModifiers().contains(Modifier.PRIVATE))
                    .toList();
        } else {
            name = call.name();
            arguments = call.arguments();
            forms = VisibleNames.methods(
                    call.receiver().map(VisibleNames::membersOf).orElseGet(() -> VisibleNames.at(call)), name);
        }
    }

    public static List<Advice> advise(CompileError slip) {
        if (slip.isSyntax()) {
            return List.of();
        }
        Node node = slip.node();
        Optional<Node> call = Optional.empty();
        if (slip.is("cant.apply")) {
            call = Optional.of(node.isCalled() ? node.parent() : node);
        } else if (slip.is("prob.found.req") && node.parent().is(Tree.Kind.METHOD_INVOCATION, Tree.Kind.NEW_CLASS)) {
            call = Optional.of(node.parent()).filter(outer -> !slip.reason().is("missing.ret.val"));
        }
        return call.filter(
                        found -> found.tree() instanceof MethodInvocationTree || found.tree() instanceof NewClassTree)
                .map(WrongArguments::new)
                .filter(found -> !found.forms.isEmpty())
                .map(found -> found.advise(node))
                .orElse(List.of());
    }

    /** Turns {@code Math.abs(z)} into {@code z.abs()}. */
    public static Advice onFirstArgument(Node call, String problem) {
        List<Node> arguments = call.arguments();
        String java = arguments.get(0).operand() + "." + call.name() + "("
                + joined(arguments.subList(1, arguments.size()), ", ") + ")";
        return new Advice("arguments.on-first", call.span(), problem, "Write `" + java + "`.").with(java);
    }

    public static String complexPower(String z) {
        return "Write `" + z + ".squared()` for its square, and `" + z + ".pow(3)` for its cube.";
    }

    private List<Advice> advise(Node at) {
        Optional<Node> receiver = call.receiver();
        if (receiver.filter(type -> type.text().equals("Math")).isPresent()
                && !arguments.isEmpty()
                && arguments.get(0).isComplex()) {
            return mathOfComplex();
        }
        Span mark = at.equals(call) || at.isCalled() ? inBrackets() : at.span();
        String owner = receiver.filter(VisibleNames::isClassName)
                .map(type -> type.text() + ".")
                .orElse("");
        String problem = "`" + owner + name + "` takes "
                + forms.stream()
                        .sorted(Comparator.comparingInt(
                                form -> Math.abs(form.getParameters().size() - arguments.size())))
                        .map(form ->
                                form.getParameters().isEmpty() ? "nothing" : "`" + TypeNames.parameters(form) + "`")
                        .distinct()
                        .limit(MAX_FORMS)
                        .collect(Collectors.joining(" or "))
                + ", but it was given "
                + (arguments.isEmpty()
                        ? "nothing"
                        : "`(" + arguments.stream().map(WrongArguments::typeOf).collect(Collectors.joining(", "))
                                + ")`")
                + ".";
        List<Advice> advice = new ArrayList<>();
        if ((owner + name).matches("Rgb\\.of|new (java\\.awt\\.)?Color")
                && forms.stream().anyMatch(form -> VisibleNames.ownerOf(form) != VisibleNames.Owner.LEARNER)
                && arguments.size() == 3
                && arguments.stream().allMatch(Node::isNumber)
                && arguments.stream().anyMatch(WrongArguments::isDecimal)) {
            advice.add(colorOfDecimals(mark, problem));
        }
        if (receiver.filter(VisibleNames::isClassName).isPresent()
                && !arguments.isEmpty()
                && arguments.get(0).typeName().equals(receiver.get().typeName())) {
            advice.add(onFirstArgument(
                    call,
                    "`" + name + "` belongs to each `" + receiver.get().text()
                            + "` object, and not to the class itself."));
        }
        if (name.startsWith("print") && arguments.size() > 1) {
            advice.add(new Advice(
                            "arguments.print-commas",
                            mark,
                            "`" + name + "` takes only one value.",
                            "Join the parts with `+`, not with commas.")
                    .replace(
                            inBrackets(),
                            "(" + joined(arguments, arguments.get(0).isString() ? " + " : " + \" \" + ") + ")"));
        }
        if (arguments.size() == 2 && !typeOf(arguments.get(0)).equals(typeOf(arguments.get(1)))) {
            advice.add(new Advice("arguments.swapped", mark, problem, "Swap the two.")
                    .replace(arguments.get(0), arguments.get(1).text())
                    .replace(arguments.get(1), arguments.get(0).text()));
        }
        if (receiver.isEmpty()
                && forms.stream().anyMatch(form -> VisibleNames.ownerOf(form) == VisibleNames.Owner.LEARNER)) {
            advice.add(new Advice(
                            "arguments.own-hides-math",
                            call.nameSpan(),
                            "Here `" + name + "` means your own method, which does not take these values.",
                            "For Java's, write `Math." + name + "`.")
                    .replace(call.nameSpan(), "Math." + name)
                    .guess());
        }
        if ((owner + name).equals("Live.slider")
                && arguments.stream().anyMatch(end -> end.typeName().equals("double"))) {
            return List.of(
                    new Advice(
                            "arguments.slider-decimals",
                            mark,
                            "`Live.slider` counts in whole numbers.",
                            "For decimals, use `Live.of(controls -> …)`, and inside it `controls.slider(\"x\", -1.0, 0.5, 0.0)`; or slide from -100 to 50, and divide by `100.0`."));
        }
        if (owner.matches("(.*\\.)?Chart\\.")
                && !arguments.isEmpty()
                && arguments.get(0).typeName().matches(".*(\\[]|List)")) {
            return List.of(
                    new Advice(
                            "arguments.chart-needs-table",
                            mark,
                            problem,
                            "A chart is drawn from a table. Make one from a list of records, as with `Tables.of(List.of(new Row(1, 2), new Row(2, 4)))` for `record Row(double x, double y) {}`, and name its columns: `\"x\", \"y\"`."));
        }
        if (owner.equals("Picture.")) {
            advice.addAll(blankPicture(call, arguments, problem));
        }
        for (Node argument : arguments) {
            if (argument.tree() instanceof LambdaExpressionTree lambda) {
                advice.addAll(WrongLambdas.secondParameter(argument, problem));
                advice.addAll(WrongLambdas.missingReturn(
                        argument.child(lambda.getBody()),
                        "A lambda with `{ }` must give its result back with `return`."));
            }
        }
        advice.addAll(siblings(mark, problem));
        for (int i = 0; i + 1 < arguments.size(); i++) {
            if (arguments.get(i).isNumber() && arguments.get(i + 1).isNumber() && anyFormHas("Complex", i)) {
                advice.add(new Advice(
                                "arguments.two-parts-for-complex",
                                mark,
                                problem,
                                "Make one `Complex` of the two parts, with `Complex.of`.")
                        .insert(arguments.get(i).span().start(), "Complex.of(")
                        .insert(arguments.get(i + 1).span().end(), ")"));
            }
        }
        for (Node argument : arguments) {
            if (argument.isComplex()
                    && !name.equals("polar")
                    && anyFormHas("double", arguments.indexOf(argument) + 1)) {
                advice.add(new Advice("arguments.complex-for-two-parts", mark, problem, "Give the number's two parts.")
                        .replace(argument, argument.operand() + ".re(), " + argument.operand() + ".im()"));
            }
        }
        forms.stream().filter(this::takesThisMany).forEach(form -> advice.addAll(converted(form, problem)));
        advice.addAll(at.equals(call) || at.isCalled() ? List.of() : WrongLambdas.missingArrow(at));
        advice.add(new Advice("arguments.wrong", mark, problem, inWords()));
        return advice;
    }

    /** For a lambda that gives the wrong type to this call, but the right one to a method like it. */
    static List<Advice> siblingsFor(Node lambda, String problem) {
        return lambda.parent().is(Tree.Kind.METHOD_INVOCATION)
                ? new WrongArguments(lambda.parent()).siblings(lambda.parent().nameSpan(), problem)
                : List.of();
    }

    /** For a picture that is asked for by its size alone. */
    public static List<Advice> blankPicture(Node call, List<Node> size, String problem) {
        return size.size() == 2
                        && size.stream().allMatch(side -> side.typeName().equals("int"))
                ? List.of(new Advice(
                                "arguments.blank-picture",
                                call.span(),
                                problem,
                                "A picture is made with all its colours. Give `Picture.ofPixels` the size, and a rule for each pixel.")
                        .with("Picture.ofPixels(" + joined(size, ", ") + ", (x, y) -> Rgb.BLACK)"))
                : List.of();
    }

    /** Only a number that is written out shows which scale the learner has in mind. */
    private Advice colorOfDecimals(Span mark, String problem) {
        boolean isRgb = name.equals("of");
        Advice bothWays = new Advice(
                        "arguments.rgb-fractions",
                        mark,
                        problem,
                        "Its parts run from 0 to 255. For parts from 0 to 1, "
                                + (isRgb
                                        ? "use `Rgb.ofFractions`."
                                        : "make each a `float`, as in `0.5f` or `(float) t`."))
                .and("If yours do run to 255, round each, with `(int) Math.round(…)`.");
        boolean areFractions = arguments.stream().anyMatch(part -> part.text().matches("0?\\.\\d*[1-9]\\d*"))
                && arguments.stream()
                        .allMatch(part ->
                                part.isLiteral() ? part.text().matches("0?\\.\\d+|[01](\\.0*)?") : isDecimal(part));
        return isRgb && areFractions ? bothWays.replace(call.nameSpan(), "ofFractions") : bothWays;
    }

    private static boolean isDecimal(Node value) {
        return value.typeName().matches("double|float");
    }

    private List<Advice> mathOfComplex() {
        String z = arguments.get(0).operand();
        String problem = "`Math." + name + "` works on plain numbers, but `"
                + arguments.get(0).text() + "` is a `Complex`.";
        if (name.equals("pow")) {
            Advice power = new Advice("arguments.math-pow-complex", call.span(), problem, complexPower(z));
            return arguments.get(arguments.size() - 1).text().equals("2")
                    ? List.of(power.with(z + ".squared()").sure())
                    : List.of(
                            power.with(z + ".pow("
                                    + arguments.get(arguments.size() - 1).text() + ")"),
                            power);
        }
        Advice own = onFirstArgument(call, problem);
        return List.of(
                name.equals("abs") ? own.sure() : own,
                new Advice(
                        "arguments.math-complex",
                        call.span(),
                        problem,
                        "Give it `" + z + ".re()`, `" + z + ".im()` or `" + z + ".abs()`."));
    }

    /** Methods that do the same for other types. */
    private List<Advice> siblings(Span mark, String problem) {
        List<Advice> advice = new ArrayList<>();
        for (String other : SIBLINGS.getOrDefault(name, List.of())) {
            advice.add(new Advice("arguments.sibling-method", mark, problem, "The method for that is `" + other + "`.")
                    .replace(call.nameSpan(), other)
                    .guess());
        }
        List<String> members = call.receiver().map(VisibleNames::after).orElse(List.of()).stream()
                .map(VisibleNames::of)
                .toList();
        Spelling.nearest(name, members).stream()
                .filter(meant -> !members.contains(name))
                .limit(1)
                .forEach(meant -> advice.add(new Advice(
                                "arguments.near-name",
                                call.nameSpan(),
                                "`" + name + "` cannot be asked of this value.",
                                Spelling.didYouMean(name, meant))
                        .with(meant)
                        .guess()));
        call.receiver()
                .filter(type -> type.text().equals("IntStream"))
                .ifPresent(type -> List.of("DoubleStream", "Stream")
                        .forEach(other -> advice.add(new Advice(
                                        "arguments.int-stream",
                                        mark,
                                        problem,
                                        "An `IntStream` holds only whole numbers: use `" + other + "`.")
                                .replace(type, other)
                                .guess())));
        return advice;
    }

    /** Each way to convert the first wrong argument, with the others converted too, since the compiler would next refuse those. */
    private List<Advice> converted(ExecutableElement form, String problem) {
        List<List<Advice>> ways = IntStream.range(0, arguments.size())
                .mapToObj(i -> arguments
                        .get(i)
                        .type()
                        .filter(given -> !call.analysis().types().isAssignable(given, typeAt(form, i)))
                        // Which part of a complex number a method should get, if any, cannot be guessed.
                        .filter(given -> !arguments.get(i).isComplex())
                        .map(given -> WrongTypes.ways(
                                arguments.get(i), TypeNames.simple(given), TypeNames.simple(typeAt(form, i)), problem))
                        .orElse(List.of()))
                .filter(some -> !some.isEmpty())
                .toList();
        return ways.stream()
                .limit(1)
                .flatMap(List::stream)
                .map(first -> ways.stream()
                        .skip(first.edits().isEmpty() ? ways.size() : 1)
                        .flatMap(other -> other.get(0).edits().stream())
                        .reduce(first, (all, edit) -> all.replace(edit.span(), edit.text()), (a, b) -> b))
                .toList();
    }

    /** Whether all the arguments but the lambdas suit a form. */
    private boolean othersFit(ExecutableElement form) {
        return IntStream.range(0, arguments.size())
                .allMatch(i -> arguments.get(i).is(Tree.Kind.LAMBDA_EXPRESSION)
                        || arguments
                                .get(i)
                                .type()
                                .filter(given -> call.analysis().types().isAssignable(given, typeAt(form, i)))
                                .isPresent());
    }

    private boolean takesThisMany(ExecutableElement form) {
        int count = form.getParameters().size();
        return count == arguments.size() || (form.isVarArgs() && arguments.size() >= count - 1);
    }

    private static TypeMirror typeAt(ExecutableElement form, int index) {
        int last = form.getParameters().size() - 1;
        TypeMirror type = form.getParameters().get(Math.min(index, last)).asType();
        return form.isVarArgs() && index >= last ? ((ArrayType) type).getComponentType() : type;
    }

    private String inWords() {
        List<ExecutableElement> sameCount =
                forms.stream().filter(this::takesThisMany).toList();
        for (int i = 0; i < arguments.size() && !sameCount.isEmpty(); i++) {
            Optional<ExecutableElement> function = VisibleNames.classOf(typeAt(sameCount.get(0), i))
                    .filter(type -> call.analysis().elements().isFunctionalInterface(type))
                    .flatMap(type -> ElementFilter.methodsIn(
                                    call.analysis().elements().getAllMembers(type))
                            .stream()
                            .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
                            .findFirst());
            int wanted = function.map(method -> method.getParameters().size()).orElse(-1);
            int given = arguments.get(i).tree() instanceof LambdaExpressionTree lambda
                    ? lambda.getParameters().size()
                    : -1;
            if (given >= 0 && wanted == given && sameCount.stream().allMatch(this::othersFit)) {
                String result = TypeNames.simple(((ExecutableType) call.analysis()
                                .types()
                                .asMemberOf((DeclaredType) typeAt(sameCount.get(0), i), function.orElseThrow()))
                        .getReturnType());
                return "Make the lambda return "
                        + (result.equals("Figure") ? "a picture, as from `.draw(view)`" : TypeNames.a(result)) + ".";
            } else if (wanted == 0 && given != 0) {
                return "Give it a lambda with no parameters, like `() -> …`.";
            } else if (wanted > 0 && wanted != given) {
                String names = String.join(", ", List.of("a", "b", "c", "d").subList(0, Math.min(4, wanted)));
                return "Give it a lambda with " + wanted
                        + (wanted == 1
                                ? " parameter, like `z -> …`."
                                        + (typeAt(sameCount.get(0), i)
                                                        .toString()
                                                        .contains(Node.COMPLEX)
                                                ? " The point's parts are `z.re()` and `z.im()`."
                                                : "")
                                : " parameters, like `(" + names + ") -> …`.");
            }
        }
        if (!sameCount.isEmpty()) {
            return "Give it values of those types, in that order.";
        }
        ExecutableElement nearest = forms.stream()
                .min(Comparator.comparingInt(
                        form -> Math.abs(form.getParameters().size() - arguments.size())))
                .orElseThrow();
        int count = nearest.getParameters().size();
        if (count == 0) {
            return "Leave its brackets empty."
                    + (call.is(Tree.Kind.NEW_CLASS)
                            ? " Or give the class a constructor with those parameters: it has the class's name, and no `void`."
                            : "");
        }
        return count > arguments.size()
                ? "Put " + count + (count == 1 ? " value" : " values, with commas between them,") + " in its brackets."
                : "Give it only " + count + (count == 1 ? " value." : " values.");
    }

    private boolean anyFormHas(String type, int index) {
        return forms.stream()
                .anyMatch(form -> index < form.getParameters().size()
                        && TypeNames.simple(form.getParameters().get(index).asType())
                                .equals(type));
    }

    private Span inBrackets() {
        return new Span(
                call.analysis().cell().openerAround(call.span().end() - 1).start(),
                call.span().end());
    }

    private static String typeOf(Node argument) {
        return argument.tree() instanceof LambdaExpressionTree lambda
                ? "a lambda with " + lambda.getParameters().size()
                        + (lambda.getParameters().size() == 1 ? " parameter" : " parameters")
                : argument.type().map(TypeNames::simple).orElse("?").replace("<nulltype>", "null");
    }

    private static String joined(List<Node> nodes, String separator) {
        return nodes.stream().map(Node::text).collect(Collectors.joining(separator));
    }
}
