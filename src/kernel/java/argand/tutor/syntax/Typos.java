package argand.tutor.syntax;

import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.Offers;
import argand.tutor.advice.Report;
import argand.tutor.compiler.CompileError;
import argand.tutor.source.Cell;
import argand.tutor.source.Span;
import argand.tutor.source.Spelling;
import argand.tutor.source.Token;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Any other syntax error: tries to add, drop or change one token near the place, and leaves it to the compiler to choose. */
public final class Typos {
    /** Such as {@code int count(Complex c, int limit)}. */
    private static final Pattern HEADING =
            Pattern.compile("(?!return|new|else)([\\w<>\\[\\]]+ +)+\\w+\\(([\\w<>\\[\\]]+ +\\w+(, *)?)+\\)");

    private Typos() {}

    /** Whether its code says only where the parser got lost. */
    public static boolean isVague(CompileError error) {
        return error.is(
                "expected",
                "illegal.start",
                "not.stmt",
                "premature.eof",
                "invalid.meth.decl",
                "class.method.or.field",
                "statement.not.expected",
                "dot.expected",
                "illegal.dot",
                "wrong.receiver",
                "this.as.identifier",
                "initializer.not.allowed");
    }

    public static void advise(CompileError error, Offers offers) {
        if (!isVague(error)) {
            return;
        }
        Cell cell = error.cell();
        Token before = cell.before(error.point());
        Token at = cell.after(error.point());
        boolean endsLine = before.is(")") && before.depth() == 0 && cell.endsLine(before);
        if (endsLine
                && !at.is("{")
                && HEADING.matcher(cell.codeOfLine(before.start())).matches()) {
            offers.problem(Span.at(before.end()), "This is the heading of a method, but its body has no braces.")
                    .offer("syntax.body-missing", "Put `{` after it, and `}` after the last line of the body.");
            return;
        }
        List<Token> near = Stream.of(at, before, cell.after(at), cell.before(before))
                .filter(token -> !token.is("") && error.lines().holds(token.start()))
                .distinct()
                .toList();
        keywords(error, offers);
        Stream.concat(Stream.of(before), near.stream())
                .filter(token -> !token.is("", ";")
                        && (cell.endsLine(token) || cell.after(token).is("}")))
                .distinct()
                .map(token -> offers.problem(Span.at(token.end()), "This statement has no semicolon at its end."))
                .forEach(gap -> gap.offer("syntax.semicolon-missing", "Add the `;` there.")
                        .with(";"));
        if (error.is("not.stmt")) {
            offers.problem(error.span(), "This works something out, but then does nothing with it.")
                    .guess("syntax.return-missing", "To give it back as the answer, put `return` before it.")
                    .insert(error.span().start(), "return ");
        }
        near.stream()
                .filter(token -> token.is(";", ",", ":")
                        || (token.is(".") && !cell.after(token).is("(")))
                .forEach(token -> changes(token, offers));
        near.stream().limit(2).forEach(token -> insertions(cell, token, offers));
        near.stream().limit(error.is("not.stmt") ? 0 : 3).forEach(token -> deletion(cell, token, offers));
    }

    private static void keywords(CompileError error, Offers offers) {
        for (Token word : error.cell().tokens(error.lines())) {
            if (word.isName() && !error.cell().before(word).is(".")) {
                Diagnosis unknown = offers.problem(word.span(), "Java does not know the word `" + word.text() + "`.");
                Spelling.nearest(word.text(), Spelling.KEYWORDS).stream()
                        .limit(2)
                        .forEach(near -> unknown.misspelling(word.text(), near).with(near));
            }
        }
    }

    private static void changes(Token token, Offers offers) {
        Diagnosis wrong = offers.problem(token.span(), "Java needs another mark here than `" + token.text() + "`.");
        for (String mark : List.of(";", ",", ".", ":")) {
            if (!token.is(mark)) {
                wrong.guess("syntax.wrong-mark", "Put `" + mark + "` in its place.")
                        .with(mark);
            }
        }
    }

    private static void insertions(Cell cell, Token token, Offers offers) {
        Token next = cell.after(token);
        boolean hasGap = !next.is("", ";", ",", ".", "+", "-") && !next.closes() && !token.opens();
        Diagnosis gap = offers.problem(
                cell.endsLine(token) ? Span.at(token.end()) : token.span().upTo(next.span()),
                "Something is missing between `" + shortened(token) + "` and `" + shortened(next) + "`.");
        if (hasGap && (token.text().startsWith("\"") || next.text().startsWith("\""))) {
            gap.guess("syntax.plus-missing", "Text is joined with `+`.").with(" + ");
        }
        List<String> symbols = List.of(", ", " = ", " * ", ".", ":", " -> ", " && ", "; ");
        for (String symbol : hasGap ? symbols : List.<String>of()) {
            String add = symbol.matches(" (\\*|&&) ") ? "Add the operator that you meant, such as `" : "Add `";
            gap.guess("syntax.something-missing", add + symbol.strip() + "` there.")
                    .with(symbol);
        }
    }

    private static void deletion(Cell cell, Token token, Offers offers) {
        Token next = cell.after(token);
        // An operator that lacks its value is not to be deleted, since only the learner knows what belongs there.
        if (token.text().matches("[-+*/%<>=,.(]|[<>=!+*/-]=|&&|\\|\\||->")
                && (next.is(";", ",", "") || (next.closes() && !token.opens()))) {
            offers.problem(token.span(), "Something must follow this `" + token.text() + "`.")
                    .offer("syntax.no-value", "Add what is missing, or delete it.");
        } else if (!token.opens() && !token.closes() && token.kind() != Token.Kind.NUMBER) {
            offers.problem(token.span(), "Java did not expect `" + shortened(token) + "` here.")
                    .guess("syntax.unexpected", "Delete it.")
                    .with("");
        }
    }

    private static String shortened(Token token) {
        return Report.shortened(token.text(), 24);
    }
}
