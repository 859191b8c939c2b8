package argand.tutor.syntax;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.Report;
import argand.tutor.compiler.CompileError;
import argand.tutor.source.Cell;
import argand.tutor.source.Span;
import argand.tutor.source.Spelling;
import argand.tutor.source.Token;
import java.util.ArrayList;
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

    public static List<Advice> advise(CompileError error) {
        if (!isVague(error)) {
            return List.of();
        }
        Cell cell = error.cell();
        Token before = cell.before(error.point());
        Token at = cell.after(error.point());
        boolean endsLine = before.is(")") && before.depth() == 0 && cell.endsLine(before);
        if (endsLine
                && !at.is("{")
                && HEADING.matcher(cell.codeOfLine(before.start())).matches()) {
            return List.of(new Advice(
                    "syntax.body-missing",
                    Span.at(before.end()),
                    "This is the heading of a method, but its body has no braces.",
                    "Put `{` after it, and `}` after the last line of the body."));
        }
        List<Token> near = Stream.of(at, before, cell.after(at), cell.before(before))
                .filter(token -> !token.is("") && error.lines().holds(token.start()))
                .distinct()
                .toList();
        List<Advice> advice = keywords(error);
        Stream.concat(Stream.of(before), near.stream())
                .filter(token -> !token.is("", ";")
                        && (cell.endsLine(token) || cell.after(token).is("}")))
                .distinct()
                .map(token -> new Diagnosis(Span.at(token.end()), "This statement has no semicolon at its end."))
                .forEach(gap -> advice.add(gap.advice("syntax.semicolon-missing", "Add the `;` there.")
                        .with(";")));

        List<Advice> guesses = new ArrayList<>();
        if (error.is("not.stmt")) {
            Diagnosis unused = new Diagnosis(error.span(), "This works something out, but then does nothing with it.");
            guesses.add(unused.advice("syntax.return-missing", "To give it back as the answer, put `return` before it.")
                    .insert(error.span().start(), "return "));
        }
        near.stream()
                .filter(token -> token.is(";", ",", ":")
                        || (token.is(".") && !cell.after(token).is("(")))
                .forEach(token -> guesses.addAll(changes(token)));
        near.stream().limit(2).forEach(token -> guesses.addAll(insertions(cell, token)));
        near.stream()
                .limit(error.is("not.stmt") ? 0 : 3)
                .filter(token -> !token.opens() && !token.closes())
                .forEach(token -> guesses.add(deletion(cell, token)));
        guesses.forEach(guess -> advice.add(guess.guess()));
        return advice;
    }

    private static List<Advice> keywords(CompileError error) {
        List<Advice> advice = new ArrayList<>();
        for (Token word : error.cell().tokens(error.lines())) {
            if (word.isName() && !error.cell().before(word).is(".")) {
                Diagnosis unknown = new Diagnosis(word.span(), "Java does not know the word `" + word.text() + "`.");
                Spelling.nearest(word.text(), Spelling.KEYWORDS).stream()
                        .limit(2)
                        .forEach(keyword -> advice.add(
                                unknown.misspelling(word.text(), keyword).with(keyword)));
            }
        }
        return advice;
    }

    private static List<Advice> changes(Token token) {
        Diagnosis wrong = new Diagnosis(token.span(), "Java needs another mark here than `" + token.text() + "`.");
        return Stream.of(";", ",", ".", ":")
                .filter(mark -> !token.is(mark))
                .map(mark -> wrong.advice("syntax.wrong-mark", "Put `" + mark + "` in its place.")
                        .with(mark))
                .toList();
    }

    private static List<Advice> insertions(Cell cell, Token token) {
        Token next = cell.after(token);
        List<Advice> advice = new ArrayList<>();
        if (token.isName() || token.is(">")) {
            Diagnosis bare = new Diagnosis(token.span(), "Round brackets must follow here, even with nothing in them.");
            advice.add(bare.advice("syntax.empty-brackets-missing", "Add `()`.").insert(token.end(), "()"));
        }
        if (next.is("", ";", ",", ".", "+", "-") || next.closes() || token.opens()) {
            return advice;
        }
        Diagnosis gap = new Diagnosis(
                cell.endsLine(token) ? Span.at(token.end()) : token.span().upTo(next.span()),
                "Something is missing between `" + shortened(token) + "` and `" + shortened(next) + "`.");
        if (token.text().startsWith("\"") || next.text().startsWith("\"")) {
            advice.add(
                    0,
                    gap.advice("syntax.plus-missing", "Text is joined with `+`.")
                            .with(" + "));
        }
        // As in algebra's (b - a)t.
        List<String> symbols = token.is(")")
                ? List.of(", ", " * ", ".", ":", " = ", " -> ", " && ", "; ")
                : List.of(", ", " = ", ".", ":", " * ", " -> ", " && ", "; ");
        for (String symbol : symbols) {
            String add = symbol.matches(" (\\*|&&) ") ? "Add the operator that you meant, such as `" : "Add `";
            advice.add(gap.advice("syntax.something-missing", add + symbol.strip() + "` there.")
                    .with(symbol));
        }
        return advice;
    }

    private static Advice deletion(Cell cell, Token token) {
        Token next = cell.after(token);
        boolean dangles = token.text().matches("[-+*/%<>=,.]|[<>=!]=|&&|\\|\\|") && (next.closes() || next.is(";", ""));
        String quoted = "`" + shortened(token) + "`";
        Advice advice = dangles
                ? new Advice(
                        "syntax.dangling-operator",
                        token.span(),
                        "Something should follow this " + quoted + ".",
                        "Add what is missing, or delete the " + quoted + ".")
                : new Advice(
                        "syntax.unexpected", token.span(), "Java did not expect " + quoted + " here.", "Delete it.");
        boolean spaced = cell.text().startsWith(" ", token.start() - 1) && !cell.beginsLine(token);
        int space = spaced && (dangles || next.start() > token.end()) ? 1 : 0;
        return advice.replace(new Span(token.start() - space, token.end()), "");
    }

    private static String shortened(Token token) {
        return Report.shortened(token.text(), 24);
    }
}
