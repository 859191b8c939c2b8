package argand.tutor.types;

import argand.tutor.advice.Offers;
import argand.tutor.advice.Report;
import argand.tutor.compiler.CompileError;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import argand.tutor.syntax.Typos;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;

/** The rules of Java that beginners break, by the compiler's diagnostic code. One whose own message is plain needs no entry. */
public final class BrokenRules {
    /** {@code codes} are the starts of codes, and the first is its id. {@code {0}} in the sentences is the diagnostic's first argument. */
    private record Rule(String codes, String problem, String repair) {}

    private static final List<Rule> RULES = List.of(
            new Rule(
                    "lambda.body.neither",
                    "This lambda returns a value in some cases, but can also end without one.",
                    "Add a `return` before its last `}`."),
            new Rule(
                    "missing.meth.body",
                    "This method has a heading but no body.",
                    "Put `{ … }` after the heading, with no `;` between them."),
            new Rule(
                    "not.stmt",
                    "This works something out, but then does nothing with it.",
                    "Store the value with `=`, or `return` it. If it is a method, call it with `()`."),
            new Rule(
                    "unexpected.type",
                    "Only a variable can stand on the left of `=`, or beside `++`.",
                    "Put the variable on the left and its new value on the right. To compare, write `==`."),
            new Rule(
                    "cant.assign.val.to",
                    "This is `final`, so it cannot be given another value.",
                    "Use a new variable; or, if it is yours, delete the word `final`. An array's length never changes."),
            new Rule(
                    "cant.ref.non.effectively.final local.var.accessed",
                    "A lambda cannot use `{0}`, because `{0}` changes.",
                    "On the line just before the lambda, make a copy, as in `var now = {0};`, and use `now` in the lambda. (To add something up, use a loop.)"),
            new Rule(
                    "unreported.exception",
                    "This can fail with `{0}`, and Java wants to know what should happen then.",
                    "Add `throws {0}` after the `)` of your method's heading, or put `try { … } catch ({0} e) { … }` around it."),
            new Rule(
                    "break.outside cont.outside",
                    "This is not inside a loop, so there is nothing to leave.",
                    "Move it between the loop's `{ }`, and check that no `;` follows the loop's heading. To leave a method, use `return`."),
            new Rule(
                    "illegal.initializer.for.type",
                    "Curly brackets can fill only an array, and `{0}` is not one.",
                    "Put `[]` after the type; or use `List.of(…)` for a list, and `Complex.of(…)` for a number."),
            new Rule(
                    "cant.infer.local.var.type restricted.type.not.allowed",
                    "`var` is only for one variable, with a value from which it can take its type.",
                    "Write the type in full, such as `int` or `double[]`, in place of `var`."),
            new Rule(
                    "foreach.not.applicable",
                    "This loop needs an array or a list, but was given `{0}`.",
                    "To count, write `for (int i = 0; i < n; i++)`. For the letters of text add `.toCharArray()`, and for an orbit `.points()`."),
            new Rule(
                    "illegal.ref.to.void void.not.allowed",
                    "`void` means \"no value\", and a value is needed here.",
                    "Call a `void` method on a line of its own, or make it return something."),
            new Rule(
                    "method.does.not.override",
                    "`@Override` says that this replaces an inherited method, but none has this name and these parameters.",
                    "Check its spelling, capitals and parameter types."),
            new Rule("orphaned", "A `case` belongs inside a `switch`.", "Move it between the `{ }` of the `switch`."),
            new Rule(
                    "illegal.static.intf.meth.call",
                    "This method belongs to the interface itself, and not to a value of it.",
                    "Put the interface's name before the dot."),
            new Rule(
                    "array.dimension.missing",
                    "A new array needs a size.",
                    "Put it in the square brackets, as in `new int[10]`."),
            new Rule(
                    "illegal.text.block.open",
                    "Three quotes begin a text block, and must end their line.",
                    "For text on one line, use one `\"` at each end."),
            new Rule(
                    "non.sealed.sealed.or.final sealed.class.must.have cant.inherit.from.sealed",
                    "In a notebook, a sealed type must name its kinds, and each must be `final`, `non-sealed` or a record.",
                    "Add `permits` and their names to it, and declare them all in one cell."),
            new Rule(
                    "intf.expected.here no.intf.expected",
                    "A class `extends` a class, and `implements` an interface.",
                    "Use the other word."),
            new Rule(
                    "call.must.be.first call.must.only.appear",
                    "Only a constructor can call `this(…)` or `super(…)`.",
                    "Make it a constructor's first line."),
            new Rule(
                    "jdk.eval.error.object.method",
                    "Every Java object has a method of this name already, so it cannot stand outside a class.",
                    "Choose another name."),
            new Rule("premature.eof", "The cell ends in the middle of a statement.", "Finish this line, or delete it."),
            new Rule(
                    "ref.ambiguous",
                    "More than one form of this method fits, and Java cannot choose.",
                    "Give the values exact types, such as `2.0` or `(int) x`."),
            new Rule(
                    "unreachable.stmt",
                    "This can never run: what comes before it always returns, breaks or loops for ever.",
                    "Move it above that `return` or `break`, or delete it."));

    private BrokenRules() {}

    public static void advise(CompileError error, Offers offers) {
        if (error.is("int.number.too.large")) {
            tooLarge(error, offers);
        } else if (error.is("illegal.esc.char", "illegal.unicode.esc")) {
            backslash(error, offers);
        } else if (error.is("ref.ambiguous") && error.arguments().size() >= 6) {
            twoImports(error, offers);
        }
        for (Rule rule : RULES) {
            String[] codes = rule.codes.split(" ", -1);
            if (error.is(codes)) {
                offers.problem(markOf(error), rule.problem.replace("{0}", error.argument(0)))
                        .offer(codes[0], rule.repair.replace("{0}", error.argument(0)));
            }
        }
    }

    public static void lastResort(CompileError error, Offers offers) {
        Token token = error.token();
        if (error.isSyntax() && Typos.isVague(error)) {
            String repair = "Look for something missing or left over just there: a value, a type, a bracket or a `;`.";
            offers.problem(token.span(), "Java could follow this line only as far as `" + token.text() + "`.")
                    .offer("syntax.unexplained", repair);
        }
        offers.problem(markOf(error), "Java does not allow this here.")
                .offer("rules.unexplained", "Its reason is below. Shift + Tab on a name shows how that name is used.");
    }

    private static Span markOf(CompileError error) {
        boolean wholeExpression = !error.isSyntax()
                && error.cell().lineAt(error.point()).holds(error.span().start())
                && error.node().declaredName().isEmpty();
        return wholeExpression || error.is("not.stmt")
                ? error.span()
                : error.token().span();
    }

    private static void tooLarge(CompileError error, Offers offers) {
        Token number = error.cell().after(error.cell().before(error.point()));
        offers.problem(number.span(), "This is too large for an `int`, which ends at 2,147,483,647.")
                .guess("rules.too-large", "Use a smaller number. Where a `long` will do, put an `L` after it.")
                .insert(number.end(), "L")
                .orWords();
    }

    private static void backslash(CompileError error, Offers offers) {
        int at = error.cell().text().lastIndexOf('\\', error.point());
        Token text = error.cell().after(error.cell().before(at));
        offers.problem(new Span(at, at + 1), "In text, a backslash begins a code such as `\\n`, and this is not one.")
                .offer("rules.escape", "For each real backslash, write two: `\\\\`. In a file's path, `/` works too.")
                .replace(text.span(), text.text().replaceAll("\\\\+", "\\\\\\\\"))
                .sure();
    }

    private static void twoImports(CompileError error, Offers offers) {
        List<String> both = Stream.of(2, 5)
                .map(i -> error.arguments().get(i).toString())
                .sorted(Comparator.comparing(name -> !name.matches("(argand|java\\.util)\\..*")))
                .toList();
        if (!(error.arguments().get(2) instanceof ExecutableElement)) {
            String problem = "Two imports each have a `" + error.argument(0) + "`: " + Report.listed(both) + ".";
            String repair = "Say which you mean, by running `import " + both.get(0) + ";`.";
            offers.problem(error.span(), problem).offer("rules.ambiguous-import", repair);
        }
    }
}
