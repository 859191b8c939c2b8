package argand.tutor.types;

import argand.tutor.advice.Offers;
import argand.tutor.compiler.CompileError;
import argand.tutor.source.Piece;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import argand.tutor.syntax.Typos;
import java.util.List;

/** The rules of Java that beginners break, by the compiler's diagnostic code. One whose own message is plain needs no entry. */
public final class BrokenRules {
    /** {@code codes} are the starts of codes, and the first is its id. {@code {0}} in the sentences is the diagnostic's first argument. */
    private record Rule(String codes, String problem, String repair) {}

    private static final List<Rule> RULES = List.of(
            new Rule(
                    "missing.ret lambda.body.neither",
                    "This code must give back a value, but it can reach its `}` without a `return`.",
                    "End it with `return` and the answer, for when no `if` or loop above has returned. Printing a value does not give it back."),
            new Rule(
                    "unexpected.ret.val",
                    "This returns a value, from code that is meant to return nothing.",
                    "Change the method's `void` to the type of the value, or leave the value out."),
            new Rule(
                    "invalid.meth.decl",
                    "A method needs a type before its name, to say what it returns.",
                    "Put the type there, or `void` if it returns nothing. If it is a constructor, spell it exactly like the class."),
            new Rule(
                    "var.might.not.have.been.initialized",
                    "`{0}` may have no value yet when Java gets here.",
                    "Give it a first value where it is declared. To change one that you already have, take away the type before its name."),
            new Rule(
                    "already.defined",
                    "That name is already in use here.",
                    "To change a variable's value, leave out the type. For a second one, choose another name."),
            new Rule(
                    "variable.not.allowed",
                    "Without `{ }`, an `if` or a loop holds only one statement, however the lines are indented.",
                    "Put `{ }` around all that belongs to it."),
            new Rule(
                    "non-static.cant.be.ref",
                    "This belongs to each object of its class, and there is no object here.",
                    "Put one before it, with a dot. Or, if the class is yours, declare it `static`."),
            new Rule(
                    "type.found.req",
                    "Between `<` and `>` there must be a class, and `{0}` is not one.",
                    "Write `Integer` for `int`, and `Double` for `double`."),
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
                    "cant.ref.non.effectively.final local.var.accessed",
                    "A lambda cannot use `{0}`, because `{0}` changes.",
                    "On the line just before the lambda, make a copy, as in `var now = {0};`, and use `now` in the lambda. (To add something up, use a loop.)"),
            new Rule(
                    "unreported.exception",
                    "This can fail with `{0}`, and Java wants to know what should happen then.",
                    "Add `throws {0}` after the `)` of your method's heading, or put `try { … } catch ({0} e) { … }` around it."),
            new Rule(
                    "illegal.ref.to.void void.not.allowed cant.deref",
                    "`void` means \"no value\", and a value is needed here.",
                    "Call a `void` method on a line of its own, or make it return something."),
            new Rule(
                    "non.sealed.sealed.or.final sealed.class.must.have cant.inherit.from.sealed",
                    "In a notebook, a sealed type must name its kinds, and each must be `final`, `non-sealed` or a record.",
                    "Add `permits` and their names to it, and declare them all in one cell."),
            new Rule(
                    "ref.ambiguous",
                    "`{0}` could mean either of two things, which Java names below.",
                    "If they are classes, say which you mean by running an import of that one alone, as in `import java.util.List;`."),
            new Rule(
                    "premature.eof", "The cell ends in the middle of a statement.", "Finish this line, or delete it."));

    private BrokenRules() {}

    public static void advise(CompileError error, Offers offers) {
        for (Rule rule : RULES) {
            String[] codes = rule.codes.split(" ", -1);
            if (error.is(codes) || error.reason().is(codes)) {
                offers.problem(markOf(error), rule.problem.replace("{0}", error.argument(0)))
                        .offer(codes[0], rule.repair.replace("{0}", error.argument(0)));
            }
        }
    }

    public static void lastResort(CompileError error, Offers offers) {
        Token token = error.token();
        if (error.isSyntax() && Typos.isVague(error)) {
            String repair = "Look for something missing or left over just there: a value, a type, a bracket or a `;`."
                    + (error.piece().kind() == Piece.Kind.TYPE
                            ? " In a class, a statement belongs inside a method."
                            : "");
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
}
