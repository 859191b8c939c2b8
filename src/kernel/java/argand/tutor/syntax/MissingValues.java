package argand.tutor.syntax;

import argand.tutor.advice.Advice;
import argand.tutor.compiler.CompileError;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import java.util.List;

/** A value or a name that was left out. Only the learner knows what belongs there, so these offer no edit. */
public final class MissingValues {
    private static final String NEEDS_A_VALUE_NEXT = "[-+*/%<>=!?:,(\\[&|]|[<>=!+*/-]=|&&|\\|\\||->|return";

    private MissingValues() {}

    public static List<Advice> advise(CompileError error) {
        Token before = error.cell().before(error.point());
        Token next = error.cell().after(error.point());
        if (!error.is("expected", "illegal.start", "premature.eof")) {
            return List.of();
        } else if (before.is(".") || (before.is("new") && !next.beginsType())) {
            return List.of(new Advice(
                    "syntax.name-must-follow",
                    before.span(),
                    "A name must follow this " + (before.is(".") ? "dot." : "`new`."),
                    "Put the cursor after it and press Tab to see what can come next."));
        } else if (next.is(".")) {
            String problem = "There is nothing before this dot for it to belong to.";
            String repair =
                    "Put a variable or a class there. To go on from an earlier cell, keep that cell's value in a variable.";
            return List.of(new Advice("syntax.nothing-before-dot", next.span(), problem, repair));
        } else if (before.text().matches(NEEDS_A_VALUE_NEXT)
                && next.kind() == Token.Kind.SYMBOL
                && !next.is("(", "{")) {
            return List.of(new Advice(
                    "syntax.no-value",
                    Span.at(before.end()),
                    "A value is missing after this `" + before.text() + "`.",
                    "Put a number, a variable or a call there."));
        }
        return List.of();
    }

    /** The parser takes a type with no name after it for a value, and then finds that it is no statement. */
    public static List<Advice> name(CompileError error) {
        Token next = error.cell().after(error.is("not.stmt") ? error.span().end() : error.point());
        Token before = error.cell().before(next);
        boolean isAfterType = error.is("not.stmt")
                ? error.cell().text(error.span()).matches("[\\w.]+(<.*>)?(\\[])*")
                : before.beginsType() || before.is(",", ">", "]");
        return next.is("=") && isAfterType ? List.of(noName(before.end())) : List.of();
    }

    public static Advice noName(int afterType) {
        return new Advice("syntax.no-name", Span.at(afterType), "The variable has no name.", "Put one before the `=`.");
    }
}
