package argand.tutor.types;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.Offers;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.source.Span;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;

/** A method or constructor that is given the wrong arguments. */
public final class WrongArguments {
    private static final int MAX_FORMS = 3;

    /** Methods that do the same for other types. */
    private static final Map<String, List<String>> SIBLINGS = Map.of(
            "map", List.of("mapToObj", "mapToDouble"),
            "not", List.of("negate"),
            "paint", List.of("ofSet", "ofPixels"),
            "ofSet", List.of("paint"),
            "ofPixels", List.of("paint"),
            "of", List.of("ofPixels", "ofSet", "paint", "parse"));

    /** For calls that no conversion would mend as it was meant, by a pattern for the call with its arguments' types. */
    private static final Map<String, String> OWN_WORDS = Map.of(
            "Rgb\\.of\\(.*(double|float).*",
            "Its parts run from 0 to 255. For parts from 0 to 1, use `Rgb.ofFractions`. If yours do run to 255, round each, with `(int) Math.round(…)`.",
            "new (java\\.awt\\.)?Color\\(.*double.*",
            "For parts from 0 to 1, make each a `float`, as in `0.5f` or `(float) t`. If yours run to 255, round each, with `(int) Math.round(…)`.",
            "Live\\.slider\\(.*double.*",
            "It counts in whole numbers. For decimals, use `Live.of(controls -> …)`, and inside it `controls.slider(\"x\", -1.0, 0.5, 0.0)`; or slide from -100 to 50, and divide by `100.0`.",
            "(.*\\.)?Chart\\.\\w+\\((\\w+\\[]|\\w*List<).*",
            "A chart is drawn from a table. Make one from a list of records, as with `Tables.of(List.of(new Row(1, 2), new Row(2, 4)))` for `record Row(double x, double y) {}`, and name its columns: `\"x\", \"y\"`.");

    private final Node call;
    private final String name;
    private final List<Node> arguments;

    /** Those with the nearest number of parameters come first. */
    private final List<ExecutableElement> forms;

    private WrongArguments(Node call) {
        this.call = call;
        List<ExecutableElement> all;
        if (call.tree() instanceof NewClassTree creation) {
            Node type = call.child(creation.getIdentifier());
            name = "new " + type.text();
            arguments = call.children(creation.getArguments());
            all = VisibleNames.constructorsOf(type);
        } else {
            name = call.receiver()
                            .filter(VisibleNames::isClassName)
                            .map(type -> type.text() + ".")
                            .orElse("")
                    + call.name();
            arguments = call.arguments();
            all = VisibleNames.methods(
                    call.receiver().map(VisibleNames::membersOf).orElseGet(() -> VisibleNames.at(call)), call.name());
        }
        forms = all.stream()
                .sorted(Comparator.comparingInt(
                        form -> Math.abs(form.getParameters().size() - arguments.size())))
                .toList();
    }

    public static void advise(CompileError error, Offers offers) {
        boolean isOneArgument = error.is("prob.found.req") && !error.reason().is("missing.ret.val");
        Node call = isOneArgument ? error.node().parent() : error.node().withArguments();
        if ((isOneArgument || error.is("cant.apply")) && call.is(Kind.METHOD_INVOCATION, Kind.NEW_CLASS)) {
            new WrongArguments(call).advise(Optional.of(error.node()).filter(node -> isOneArgument), offers);
        }
    }

    /** Turns {@code Math.abs(z)} into {@code z.abs()}, if the first argument has this type. */
    public static Optional<Advice> onFirstArgument(Node call, String type, Diagnosis wrong) {
        List<Node> arguments = call.arguments();
        if (arguments.isEmpty() || !arguments.get(0).typeName().equals(type)) {
            return Optional.empty();
        }
        String rest = Node.joined(arguments.subList(1, arguments.size()), ", ");
        String java = arguments.get(0).operand() + "." + call.name() + "(" + rest + ")";
        return Optional.of(wrong.rewrite("arguments.on-first", call, java));
    }

    /** For values that are wrong for a call, but right for a method like it. */
    static void siblings(Node call, Diagnosis wrong) {
        for (String other : SIBLINGS.getOrDefault(call.name(), List.of())) {
            String repair = "The method for that is `" + other + "`.";
            wrong.guess("arguments.sibling-method", repair).replace(call.nameSpan(), other);
        }
    }

    private void advise(Optional<Node> culprit, Offers offers) {
        if (forms.isEmpty()) {
            return;
        } else if (name.startsWith("Math.") && arguments.stream().limit(1).anyMatch(Node::isComplex)) {
            mathOfComplex(offers);
            return;
        }
        String given = arguments.stream().map(WrongArguments::typeOf).collect(Collectors.joining(", ", "(", ")"));
        String taken = forms.stream()
                .map(form -> form.getParameters().isEmpty() ? "nothing" : "`" + TypeNames.parameters(form) + "`")
                .distinct()
                .limit(MAX_FORMS)
                .collect(Collectors.joining(" or "));
        Diagnosis wrong = offers.problem(
                culprit.map(Node::span).orElseGet(this::inBrackets),
                "`" + name + "` takes " + taken + ", but it was given "
                        + (arguments.isEmpty() ? "nothing." : "`" + given + "`."));
        boolean isLearners = forms.stream().anyMatch(VisibleNames::isLearners);
        for (Map.Entry<String, String> own : OWN_WORDS.entrySet()) {
            if (!isLearners && (name + given).matches(own.getKey())) {
                wrong.offer("arguments.own-words", own.getValue());
                return;
            }
        }
        call.receiver()
                .filter(VisibleNames::isClassName)
                .ifPresent(type -> onFirstArgument(call, type.typeName(), wrong));
        if (name.startsWith("print") && arguments.size() > 1) {
            String joined = Node.joined(arguments, arguments.get(0).isString() ? " + " : " + \" \" + ");
            wrong.offer("arguments.print-commas", "It takes only one value: join the parts with `+`, not with commas.")
                    .replace(inBrackets(), "(" + joined + ")");
        }
        if (arguments.size() == 2 && !typeOf(arguments.get(0)).equals(typeOf(arguments.get(1)))) {
            wrong.offer("arguments.swapped", "Swap the two.")
                    .replace(arguments.get(0), arguments.get(1).text())
                    .replace(arguments.get(1), arguments.get(0).text());
        }
        if (isLearners && call.is(Kind.METHOD_INVOCATION) && call.receiver().isEmpty()) {
            wrong.guess("arguments.own-hides-math", "That is your own method. For Java's, write `Math." + name + "`.")
                    .replace(call.nameSpan(), "Math." + name);
        }
        arguments.forEach(argument -> WrongLambdas.asArgument(argument, wrong));
        siblings(call, wrong);
        partsAndWholes(wrong);
        forms.stream().filter(this::takesThisMany).forEach(form -> convert(form, wrong));
        culprit.ifPresent(argument -> WrongLambdas.missingArrow(argument, offers));
        wrong.offer("arguments.wrong", inWords());
    }

    private void mathOfComplex(Offers offers) {
        String z = arguments.get(0).operand();
        Diagnosis complex =
                offers.problem(call.span(), "`" + name + "` works on plain numbers, but `" + z + "` is a `Complex`.");
        onFirstArgument(call, Node.COMPLEX, complex)
                .filter(own -> name.matches("Math\\.(abs|pow)"))
                .ifPresent(Advice::sure);
        complex.offer("arguments.math-complex", "Give it `" + z + ".re()`, `" + z + ".im()` or `" + z + ".abs()`.");
    }

    /** Two numbers where a {@code Complex} belongs, and the other way round. */
    private void partsAndWholes(Diagnosis wrong) {
        for (int i = 0; i < arguments.size(); i++) {
            Node first = arguments.get(i);
            boolean beginsPair = first.isNumber()
                    && i + 1 < arguments.size()
                    && arguments.get(i + 1).isNumber();
            if (beginsPair && anyFormHas("Complex", i)) {
                wrong.offer(
                                "arguments.two-parts-for-complex",
                                "Make one `Complex` of the two parts, with `Complex.of`.")
                        .insert(first.span().start(), "Complex.of(")
                        .insert(arguments.get(i + 1).span().end(), ")");
            } else if (first.isComplex() && !call.name().equals("polar") && anyFormHas("double", i + 1)) {
                wrong.offer("arguments.complex-for-two-parts", "Give the number's two parts.")
                        .replace(first, first.operand() + ".re(), " + first.operand() + ".im()");
            }
        }
    }

    /** Each way to convert the first wrong argument, with the others converted too, since the compiler would next refuse those. */
    private void convert(ExecutableElement form, Diagnosis wrong) {
        List<Conversions> all = IntStream.range(0, arguments.size())
                // Which part of a complex number a method should get, if any, cannot be guessed.
                .filter(i -> !fits(form, i) && !arguments.get(i).isComplex())
                .mapToObj(i ->
                        new Conversions(arguments.get(i), typeOf(arguments.get(i)), TypeNames.simple(typeAt(form, i))))
                .filter(Conversions::exist)
                .toList();
        for (Advice advice : all.isEmpty() ? List.<Advice>of() : all.get(0).offer(wrong)) {
            for (Conversions other : all.subList(1, all.size())) {
                other.exact().stream().limit(1).forEach(java -> advice.replace(other.value(), java));
            }
        }
    }

    /** A lambda is taken to fit anything. */
    private boolean fits(ExecutableElement form, int index) {
        Node argument = arguments.get(index);
        return argument.is(Kind.LAMBDA_EXPRESSION)
                || argument.type().stream()
                        .allMatch(given -> call.analysis().types().isAssignable(given, typeAt(form, index)));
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
        if (!sameCount.isEmpty()) {
            boolean othersFit = sameCount.stream()
                    .allMatch(form -> IntStream.range(0, arguments.size()).allMatch(i -> fits(form, i)));
            return IntStream.range(0, arguments.size())
                    .mapToObj(i -> WrongLambdas.wanted(arguments.get(i), typeAt(sameCount.get(0), i), othersFit))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .orElse("Give it values of those types, in that order.");
        }
        int count = forms.get(0).getParameters().size();
        if (count == 0) {
            String or =
                    " Or give the class a constructor with those parameters: it has the class's name, and no `void`.";
            return "Leave its brackets empty." + (call.is(Kind.NEW_CLASS) ? or : "");
        }
        return "Put " + count + (count == 1 ? " value" : " values, with commas between them,") + " in its brackets.";
    }

    private boolean anyFormHas(String type, int index) {
        return forms.stream()
                .anyMatch(form -> index < form.getParameters().size()
                        && TypeNames.simple(typeAt(form, index)).equals(type));
    }

    private Span inBrackets() {
        return call.cell().openerAround(call.span().end() - 1).span().to(call.span());
    }

    private static String typeOf(Node argument) {
        return argument.tree() instanceof LambdaExpressionTree lambda
                ? WrongLambdas.described(lambda.getParameters().size())
                : argument.type().map(TypeNames::simple).orElse("?").replace("<nulltype>", "null");
    }
}
