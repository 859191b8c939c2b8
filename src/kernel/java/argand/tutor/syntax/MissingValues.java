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

    public static List<Advice> advise(CompileError slip) {
        if (!slip.isSyntax() || !slip.is("expected", "illegal.start", "premature.eof")) {
            return List.of();
        }
        Token before = slip.cell().before(slip.point());
        Token next = slip.cell().after(slip.point());
        Span gap = Span.at(before.end());
        if (before.is(".")) {
            return List.of(new Advice(
                    "syntax.nothing-after-dot",
                    before.span(),
                    "A name must follow this dot.",
                    "Put the cursor after it and press Tab to see what can come next."));
        } else if (before.is("new") && !next.beginsType()) {
            return List.of(new Advice(
                    "syntax.nothing-after-new",
                    before.span(),
                    "`new` must be followed by the name of a class.",
                    "Put it there, as in `new Pixel(1, 2)`."));
        } else if (next.is(".")) {
            return List.of(
                    new Advice(
                            "syntax.nothing-before-dot",
                            next.span(),
                            "There is nothing before this dot for it to belong to.",
                            "Put a variable or a class there. To go on from an earlier cell, keep that cell's value in a variable."));
        } else if (before.text().matches(NEEDS_A_VALUE_NEXT)
                && next.kind() == Token.Kind.SYMBOL
                && !next.is("(", "{")) {
            return List.of(new Advice(
                    "syntax.no-value",
                    gap,
                    "A value is missing after this `" + before.text() + "`.",
                    "Put a number, a variable or a call there."));
        }
        return List.of();
    }

    /** The parser takes a type with no name after it for a value, and then finds that it is no statement. */
    public static List<Advice> name(CompileError slip) {
        Token next = slip.cell().after(slip.is("not.stmt") ? slip.span().end() : slip.point());
        Token before = slip.cell().before(next.start());
        boolean isAfterType = slip.is("not.stmt")
                ? slip.cell().text(slip.span()).matches("[\\w.]+(<.*>)?(\\[])*")
                : before.beginsType() || before.is(",", ">", "]");
        return slip.isSyntax() && next.is("=") && isAfterType
                ? List.of(new Advice(
                        "syntax.no-name",
                        Span.at(before.end()),
                        "The variable has no name.",
                        "Put one before the `=`."))
                : List.of();
    }
}
