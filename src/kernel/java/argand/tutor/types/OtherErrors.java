package argand.tutor.types;

import argand.tutor.advice.Advice;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.TypeNames;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import argand.tutor.syntax.Brackets;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;

/** The other rules of Java that beginners break, by the start of the compiler's diagnostic code. */
public final class OtherErrors {
    private record Entry(String codes, Function<CompileError, List<Advice>> advice) {}

    // In the sentences, {0} and so on are the diagnostic's arguments.
    private static final List<Entry> ENTRIES = List.of(
            new Entry("missing.ret.stmt", OtherErrors::missingReturn),
            new Entry("var.might.not.have.been.initialized", OtherErrors::uninitialised),
            new Entry("already.defined", OtherErrors::declaredTwice),
            new Entry("invalid.meth.decl.ret.type.req", OtherErrors::noReturnType),
            new Entry("does.not.override.abstract", OtherErrors::unimplemented),
            new Entry("array.req.but.found", OtherErrors::notAnArray),
            new Entry("type.found.req", OtherErrors::primitiveArgument),
            new Entry("int.number.too.large", OtherErrors::tooLarge),
            new Entry("override.weaker.access", OtherErrors::notPublic),
            new Entry("ref.ambiguous", OtherErrors::ambiguous),
            new Entry("unreachable.stmt", OtherErrors::unreachable),
            entry(
                    "rules.lambda-sometimes-returns",
                    "lambda.body.neither",
                    "This lambda returns a value in some cases, but can also end without one.",
                    "Add a `return` before its last `}`."),
            entry(
                    "rules.no-body",
                    "missing.meth.body",
                    "This method has a heading but no body.",
                    "Put `{ … }` after the heading, with no `;` between them."),
            entry(
                    "rules.not-a-statement",
                    "not.stmt",
                    "This works something out, but then does nothing with it.",
                    "Store the value with `=`, or `return` it. If it is a method, call it with `()`."),
            entry(
                    "rules.not-a-variable",
                    "unexpected.type",
                    "Only a variable can stand on the left of `=`, or beside `++`.",
                    "Put the variable on the left and its new value on the right. To compare, write `==`."),
            entry(
                    "rules.final",
                    "cant.assign.val.to",
                    "This is `final`, so it cannot be given another value.",
                    "Use a new variable; or, if it is yours, delete the word `final`. An array's length never changes."),
            entry(
                    "rules.lambda-changing-variable",
                    "cant.ref.non.effectively.final local.var.accessed",
                    "A lambda cannot use `{0}`, because `{0}` changes.",
                    "On the line just before the lambda, make a copy, as in `var now = {0};`, and use `now` in the lambda. (To add something up, use a loop.)"),
            entry(
                    "rules.checked-exception",
                    "unreported.exception",
                    "This can fail with `{0}`, and Java wants to know what should happen then.",
                    "Add `throws {0}` after the `)` of your method's heading, or put `try { … } catch ({0} e) { … }` around it."),
            entry(
                    "rules.break-outside-loop",
                    "break.outside cont.outside",
                    "This is not inside a loop, so there is nothing to leave.",
                    "Move it between the loop's `{ }`, and check that no `;` follows the loop's heading. To leave a method, use `return`."),
            new Entry("illegal.esc.char illegal.unicode.esc", OtherErrors::backslash),
            entry(
                    "rules.braces-for-non-array",
                    "illegal.initializer.for.type",
                    "Curly brackets can fill only an array, and `{0}` is not one.",
                    "Put `[]` after the type; or use `List.of(…)` for a list, and `Complex.of(…)` for a number."),
            entry(
                    "rules.var-without-value",
                    "cant.infer.local.var.type",
                    "`var` takes its type from the value, and there is none here that it can use.",
                    "Write the type in full, such as `int` or `double[]`, in place of `var`."),
            entry(
                    "rules.var-misplaced",
                    "restricted.type.not.allowed",
                    "`var` can be used only for one variable with a value.",
                    "Write the type in full, such as `int` or `double`."),
            entry(
                    "rules.for-each-over-value",
                    "foreach.not.applicable",
                    "This loop needs an array or a list, but was given `{0}`.",
                    "To count, write `for (int i = 0; i < n; i++)`. For the letters of text add `.toCharArray()`, and for an orbit `.points()`."),
            entry(
                    "rules.void-as-value",
                    "illegal.ref.to.void void.not.allowed",
                    "`void` means \"no value\", and a value is needed here.",
                    "Call a `void` method on a line of its own, or make it return something."),
            entry(
                    "rules.overrides-nothing",
                    "method.does.not.override",
                    "`@Override` says that this replaces an inherited method, but none has this name and these parameters.",
                    "Check its spelling, capitals and parameter types."),
            entry(
                    "rules.override-type",
                    "override.incompatible.ret",
                    "This method returns another type than the one that it replaces.",
                    "Make it return `{2}`."),
            entry(
                    "rules.case-twice",
                    "duplicate.case.label",
                    "This `switch` has the same `case` twice.",
                    "Change or delete one of them."),
            entry(
                    "rules.try-alone",
                    "try.without.catch",
                    "A `try` needs a `catch` after it.",
                    "Add `catch (Exception e) { … }` right after its `}`."),
            entry(
                    "rules.catch-alone",
                    "catch.without.try finally.without.try",
                    "This has no `try` straight before it.",
                    "Put it right after the `}` of a `try { … }`."),
            entry(
                    "rules.case-outside",
                    "orphaned",
                    "A `case` belongs inside a `switch`.",
                    "Move it between the `{ }` of the `switch`."),
            new Entry("variable.not.allowed", OtherErrors::bodyWithoutBraces),
            entry(
                    "rules.interface-static",
                    "illegal.static.intf.meth.call",
                    "This method belongs to the interface itself, and not to a value of it.",
                    "Put the interface's name before the dot."),
            entry(
                    "rules.array-dimension",
                    "array.dimension.missing",
                    "A new array needs a size.",
                    "Put it in the square brackets, as in `new int[10]`."),
            entry(
                    "rules.number-malformed",
                    "malformed.fp.lit",
                    "This is not a number that Java can read.",
                    "Write it like `0.5` or `1e-3`."),
            entry(
                    "rules.text-block-open",
                    "illegal.text.block.open",
                    "Three quotes begin a text block, and must end their line.",
                    "For text on one line, use one `\"` at each end."),
            entry(
                    "rules.not-public",
                    "not.def.public report.access",
                    "That is private to the class that has it.",
                    "Press Tab after the dot to see what you can use."),
            entry(
                    "rules.extends-final",
                    "cant.inherit.from.final",
                    "`{0}` cannot be extended.",
                    "Keep one in a field of your class instead."),
            entry(
                    "rules.sealed",
                    "non.sealed.sealed.or.final sealed.class.must.have cant.inherit.from.sealed",
                    "In a notebook, a sealed type must name its kinds, and each must be `final`, `non-sealed` or a record.",
                    "Add `permits` and their names to it, and declare them all in one cell."),
            entry(
                    "rules.implements-class",
                    "intf.expected.here",
                    "`implements` is for interfaces, and this is a class.",
                    "Write `extends`."),
            entry(
                    "rules.extends-interface",
                    "no.intf.expected",
                    "`extends` is for classes, and this is an interface.",
                    "Write `implements`."),
            entry(
                    "rules.this-call",
                    "call.must.be.first call.must.only.appear",
                    "Only a constructor can call `this(…)` or `super(…)`.",
                    "Make it a constructor's first line."),
            entry(
                    "rules.object-method",
                    "jdk.eval.error.object.method",
                    "Every Java object has a method of this name already, so it cannot stand outside a class.",
                    "Choose another name."),
            entry(
                    "rules.ends-early",
                    "premature.eof",
                    "The cell ends in the middle of a statement.",
                    "Finish this line, or delete it."));

    private OtherErrors() {}

    public static List<Advice> advise(CompileError slip) {
        return ENTRIES.stream()
                .filter(entry -> slip.is(entry.codes.split(" ")))
                .flatMap(entry -> entry.advice.apply(slip).stream())
                .toList();
    }

    public static Advice lastResort(CompileError slip) {
        Token token = slip.token();
        return slip.isSyntax()
                ? new Advice(
                        "syntax.unexplained",
                        token.span(),
                        "Java could follow this line only as far as `" + token.text() + "`.",
                        "Look for something missing or left over just there: a value, a type, a bracket or a `;`.")
                : new Advice(
                        "rules.unexplained",
                        slip.span(),
                        "Java does not allow this here.",
                        "Its reason is below. Shift + Tab on a name shows how that name is used.");
    }

    private static Entry entry(String id, String codes, String problem, String repair) {
        return new Entry(
                codes, slip -> List.of(new Advice(id, markOf(slip), filled(problem, slip), filled(repair, slip))));
    }

    private static Span markOf(CompileError slip) {
        boolean wholeExpression = !slip.isSyntax()
                && slip.cell().lineAt(slip.point()).holds(slip.span().start())
                && !slip.node().is(Tree.Kind.METHOD, Tree.Kind.VARIABLE, Tree.Kind.CLASS);
        return wholeExpression || slip.is("not.stmt")
                ? slip.span()
                : slip.token().span();
    }

    private static String filled(String template, CompileError slip) {
        return template.replace("{0}", slip.argument(0)).replace("{2}", slip.argument(2));
    }

    private static List<Advice> missingReturn(CompileError slip) {
        return slip.node()
                .outwards()
                .filter(outer -> outer.is(Tree.Kind.METHOD))
                .limit(1)
                .flatMap(method -> {
                    MethodTree tree = (MethodTree) method.tree();
                    boolean returnsSometimes = method.inwards().anyMatch(inner -> inner.is(Tree.Kind.RETURN));
                    if (String.valueOf(tree.getReturnType()).equals("Record")) {
                        return Stream.of(new Advice(
                                        "rules.record-capital",
                                        method.child(tree.getReturnType()).span(),
                                        "With a capital, `Record` is not the keyword.",
                                        "Write `record`.")
                                .with("record"));
                    }
                    Advice words = new Advice(
                            "rules.return-missing",
                            slip.token().span(),
                            "`" + tree.getName() + "` must return " + TypeNames.a(tree.getReturnType())
                                    + ", but it can reach this `}` without a `return`.",
                            returnsSometimes
                                    ? "Add a `return` just before it, for when no `if` or loop above has returned. (Or make a last `else if` a plain `else`.)"
                                    : "Add `return` and the answer just before it. If there is no answer, declare the method `void`.");
                    return Stream.concat(
                            WrongLambdas.missingReturn(method.child(tree.getBody()), words.problem()).stream(),
                            Stream.of(words));
                })
                .toList();
    }

    private static List<Advice> uninitialised(CompileError slip) {
        String name = slip.token().text();
        if (slip.node()
                .outwards()
                .anyMatch(node -> node.tree() instanceof VariableTree
                        && node.element().equals(slip.node().element()))) {
            return List.of(new Advice(
                    "rules.made-from-itself",
                    slip.span(),
                    "This line makes a new variable `" + name + "`, so it has no value to use yet.",
                    "To change a `" + name + "` that you already have, take away the type before its name."));
        }
        Advice words = new Advice(
                "rules.no-value-yet",
                slip.span(),
                "`" + name + "` may have no value yet when Java gets here.",
                "Give it a first value where it is declared.");
        List<Advice> advice = new ArrayList<>();
        slip.analysis().nodes().stream()
                .filter(node -> node.tree() instanceof VariableTree
                        && node.element().equals(slip.node().element()))
                .flatMap(node -> slip.cell().tokens(node.span()).stream().filter(token -> token.is(name)))
                .forEach(token -> Stream.of("0", "false", "\"\"", "Complex.ZERO")
                        .forEach(value -> advice.add(words.insert(token.end(), " = " + value))));
        advice.add(words);
        return advice;
    }

    private static List<Advice> declaredTwice(CompileError slip) {
        Token name = slip.token();
        Node node = slip.node();
        String problem = "There is already a " + (node.is(Tree.Kind.METHOD) ? "method" : "variable") + " called `"
                + name.text() + "` here.";
        Advice rename = new Advice("rules.declared-twice", name.span(), problem, "Give one of them another name.");
        if (node.tree() instanceof VariableTree variable
                && variable.getInitializer() != null
                && node.parent().is(Tree.Kind.BLOCK)) {
            return List.of(
                    new Advice(
                                    "rules.declared-again",
                                    name.span(),
                                    problem,
                                    "To change its value, leave out the type. For a second variable, choose another name.")
                            .replace(new Span(node.span().start(), name.start()), ""),
                    rename);
        }
        return List.of(rename);
    }

    private static List<Advice> noReturnType(CompileError slip) {
        Token name = slip.token();
        String problem = "The method `" + name.text() + "` needs a type before its name, to say what it returns.";
        String constructor = name.depth() > 0 ? " If it is a constructor, spell it exactly like the class." : "";
        return Stream.concat(
                        Stream.of("void", "int", "double", "boolean", "Complex", "String")
                                .filter(type -> constructor.isEmpty())
                                .map(type -> new Advice(
                                                "rules.return-type-missing",
                                                name.span(),
                                                problem,
                                                "Put `" + type + "` before it.")
                                        .insert(name.start(), type + " ")),
                        Stream.of(new Advice(
                                "rules.return-type-or-constructor",
                                name.span(),
                                problem,
                                "Put the type there, or `void` if it returns nothing." + constructor)))
                .toList();
    }

    private static List<Advice> unimplemented(CompileError slip) {
        return slip.arguments().stream()
                .filter(ExecutableElement.class::isInstance)
                .map(ExecutableElement.class::cast)
                .map(method -> new Advice(
                        "rules.unimplemented",
                        slip.cell().after(slip.token().end()).span(),
                        "`" + slip.argument(0) + "` promises to be " + TypeNames.a(slip.argument(2))
                                + ", but it has no method `" + VisibleNames.of(method) + "` with the right parameters.",
                        "Add `public " + TypeNames.simple(method.getReturnType()) + " " + VisibleNames.of(method)
                                + TypeNames.parameters(method) + " { … }` to it."))
                .toList();
    }

    private static List<Advice> notAnArray(CompileError slip) {
        Node node = slip.node();
        if (!(node.tree() instanceof ArrayAccessTree access)) {
            return List.of();
        }
        String holder = node.child(access.getExpression()).text();
        String written = node.child(access.getIndex()).text();
        String last = slip.argument(0).equals("String") ? ".length() - " : ".size() - ";
        // Python counts a negative index from the end.
        String index = written.matches("-\\d+") ? holder + last + written.substring(1) : written;
        String problem =
                "Square brackets are for arrays, and `" + holder + "` is " + TypeNames.a(slip.argument(0)) + ".";
        return Stream.concat(
                        Stream.of("get", "charAt")
                                .map(method -> holder + "." + method + "(" + index + ")")
                                .map(java -> new Advice(
                                                "rules.square-brackets-on-list",
                                                node.span(),
                                                problem,
                                                "Write `" + java + "`.")
                                        .with(java)),
                        Stream.of(
                                new Advice(
                                        "rules.not-an-array",
                                        node.span(),
                                        problem,
                                        slip.argument(0).contains("List")
                                                ? "Use `.get(i)` to read an item, and `.set(i, value)` to change one."
                                                : node.child(access.getExpression())
                                                                .is(Tree.Kind.ARRAY_ACCESS)
                                                        ? "This array is one long row, so it takes one index, such as `[y * columns + x]`."
                                                        : "Leave them out, or declare it as an array, with `[]` after its type.")))
                .toList();
    }

    private static List<Advice> primitiveArgument(CompileError slip) {
        String type = slip.cell().text(slip.span());
        if (!Token.PRIMITIVES.contains(type)) {
            return List.of();
        }
        String box = TypeNames.boxOf(type);
        return List.of(new Advice(
                        "rules.primitive-in-angles",
                        slip.span(),
                        "Between `<` and `>` there must be a class, and `" + type + "` is not one.",
                        "Write `" + box + "`.")
                .with(box)
                .sure());
    }

    private static List<Advice> tooLarge(CompileError slip) {
        Token number = slip.cell().after(slip.cell().before(slip.point()).end());
        Advice advice = new Advice(
                "rules.too-large",
                number.span(),
                "This is too large for an `int`, which ends at 2,147,483,647.",
                "Use a smaller number. Where a `long` will do, put an `L` after it.");
        return List.of(advice.insert(number.end(), "L").guess(), advice);
    }

    private static List<Advice> bodyWithoutBraces(CompileError slip) {
        Token first = slip.token();
        while (!slip.cell().before(first.start()).is(")", "else", "do", "")) {
            first = slip.cell().before(first.start());
        }
        Advice advice = Brackets.aroundIndented(
                slip.cell(),
                first,
                first.span().to(slip.token().span()),
                "Without `{ }`, an `if` or a loop holds only one statement, however the lines are indented.");
        return List.of(advice.sure());
    }

    private static List<Advice> backslash(CompileError slip) {
        int at = slip.cell().text().lastIndexOf('\\', slip.point());
        Span text = slip.cell().after(slip.cell().before(at).end()).span();
        Advice advice = new Advice(
                "rules.escape",
                new Span(at, at + 1),
                "In text, a backslash begins a code such as `\\n`, and this is not one.",
                "For each real backslash, write two: `\\\\`. In a file's path, `/` works too.");
        return List.of(advice.replace(text, slip.cell().text(text).replaceAll("\\\\+", "\\\\\\\\"))
                .sure());
    }

    private static List<Advice> notPublic(CompileError slip) {
        Advice advice = new Advice(
                "rules.override-not-public",
                slip.token().span(),
                "`" + slip.token().text() + "` replaces a public method, so it must be public too.",
                "Put `public` before it.");
        return slip.node().tree() instanceof MethodTree method
                ? List.of(
                        advice.insert(
                                slip.node().child(method.getReturnType()).span().start(), "public "),
                        advice)
                : List.of(advice);
    }

    private static List<Advice> ambiguous(CompileError slip) {
        String name = slip.argument(0);
        if (slip.arguments().size() < 6 || slip.arguments().get(2) instanceof ExecutableElement) {
            return List.of(new Advice(
                    "rules.ambiguous-call",
                    slip.span(),
                    "More than one form of this method fits, and Java cannot choose.",
                    "Give the values exact types, such as `2.0` or `(int) x`."));
        }
        List<String> both = Stream.of(2, 5)
                .map(i -> slip.arguments().get(i).toString())
                .sorted((a, b) ->
                        Boolean.compare(b.matches("(argand|java\\.util)\\..*"), a.matches("(argand|java\\.util)\\..*")))
                .toList();
        return List.of(new Advice(
                "rules.ambiguous-import",
                slip.span(),
                "Two imports each have a `" + name + "`: `" + both.get(0) + "` and `" + both.get(1) + "`.",
                "Say which you mean, by running `import " + both.get(0) + ";`."));
    }

    private static List<Advice> unreachable(CompileError slip) {
        return List.of(new Advice(
                "rules.unreachable",
                slip.node().span(),
                "This can never run: what comes before it always returns, breaks or loops for ever.",
                "Move it above that `return` or `break`, or delete it."));
    }
}
