package argand.tutor.syntax;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Offers;
import argand.tutor.compiler.CompileError;
import argand.tutor.source.Span;
import argand.tutor.source.Token;

/** A value or a name that was left out. Only the learner knows what belongs there, so these offer no edit. */
public final class MissingValues {
    private static final String NEEDS_A_VALUE_NEXT = "[-+*/%<>=!?:,(\\[&|]|[<>=!+*/-]=|&&|\\|\\||->|return";

    private MissingValues() {}

    public static void advise(CompileError error, Offers offers) {
        Token before = error.cell().before(error.point());
        Token next = error.cell().after(error.point());
        if (!error.is("expected", "illegal.start", "premature.eof")) {
            return;
        }
        if (before.is(".") || (before.is("new") && !next.beginsType())) {
            offers.problem(before.span(), "A name must follow this " + (before.is(".") ? "dot." : "`new`."))
                    .offer(
                            "syntax.name-must-follow",
                            "Put the cursor after it and press Tab to see what can come next.");
        } else if (next.is(".")) {
            String repair =
                    "Put a variable or a class there. To go on from an earlier cell, keep that cell's value in a variable.";
            offers.problem(next.span(), "There is nothing before this dot for it to belong to.")
                    .offer("syntax.nothing-before-dot", repair);
        } else if (before.text().matches(NEEDS_A_VALUE_NEXT)
                && next.kind() == Token.Kind.SYMBOL
                && !next.is("(", "{")) {
            offers.problem(Span.at(before.end()), "A value is missing after this `" + before.text() + "`.")
                    .offer("syntax.no-value", "Put a number, a variable or a call there.");
        }
    }

    /** The parser takes a type with no name after it for a value, and then finds that it is no statement. */
    public static void name(CompileError error, Offers offers) {
        Token next = error.cell().after(error.is("not.stmt") ? error.span().end() : error.point());
        Token before = error.cell().before(next);
        boolean isAfterType = error.is("not.stmt")
                ? error.cell().text(error.span()).matches("[\\w.]+(<.*>)?(\\[])*")
                : before.beginsType() || before.is(",", ">", "]");
        if (next.is("=") && isAfterType) {
            noName(before.end(), offers);
        }
    }

    public static Advice noName(int afterType, Offers offers) {
        return offers.problem(Span.at(afterType), "The variable has no name.")
                .offer("syntax.no-name", "Put one before the `=`.");
    }
}
