package argand.tutor.types;

import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.Offers;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.names.OtherForms;
import argand.tutor.source.Span;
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

    /** For calls that no conversion would mend as it was meant, by a pattern for the call with its arguments' types. */
    private static final Map<String, String> OWN_WORDS = Map.of(
            "Rgb\\.of\\(.*(double|float).*",
            "Its parts run from 0 to 255. For parts from 0 to 1, use `Rgb.ofFractions`. If yours do run to 255, round each, with `(int) Math.round(…)`.",
            "new (java\\.awt\\.)?Color\\(.*double.*",
            "For parts from 0 to 1, make each a `float`, as in `0.5f` or `(float) t`. If yours run to 255, round each, with `(int) Math.round(…)`.",
            "print(ln)?\\(.*, .*",
            "It takes only one value: join the parts with `+`, not with commas.");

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

    private void advise(Optional<Node> culprit, Offers offers) {
        if (forms.isEmpty()) {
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
        if (call.receiver().filter(VisibleNames::isClassName).isPresent()) {
            OtherForms.offer(call, wrong);
        }
        forms.stream().filter(this::takesThisMany).forEach(form -> convert(form, wrong));
        wrong.offer("arguments.wrong", inWords());
    }

    /** Each way to convert the first wrong argument. */
    private void convert(ExecutableElement form, Diagnosis wrong) {
        IntStream.range(0, arguments.size())
                .filter(i -> !fits(form, i))
                .limit(1)
                .mapToObj(i ->
                        new Conversions(arguments.get(i), typeOf(arguments.get(i)), TypeNames.simple(typeAt(form, i))))
                .forEach(ways -> ways.offer(wrong));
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
        if (forms.stream().anyMatch(this::takesThisMany)) {
            return "Give it values of those types, in that order. Shift + Tab on its name says what each is for.";
        }
        int count = forms.get(0).getParameters().size();
        if (count == 0) {
            String or =
                    " Or give the class a constructor with those parameters: it has the class's name, and no `void`.";
            return "Leave its brackets empty." + (call.is(Kind.NEW_CLASS) ? or : "");
        }
        return "Put " + count + (count == 1 ? " value" : " values, with commas between them,") + " in its brackets."
                + (forms.get(0).toString().contains(Node.COMPLEX) ? " `Complex.of` makes one value of two parts." : "");
    }

    private Span inBrackets() {
        return call.cell().openerAround(call.span().end() - 1).span().to(call.span());
    }

    private static String typeOf(Node argument) {
        return argument.is(Kind.LAMBDA_EXPRESSION)
                ? "a lambda"
                : argument.type().map(TypeNames::simple).orElse("?").replace("<nulltype>", "null");
    }
}
