package argand.tutor.syntax;

import argand.tutor.advice.Advice;
import argand.tutor.compiler.CompileError;
import argand.tutor.source.Cell;
import argand.tutor.source.Span;
import argand.tutor.source.Spelling;
import argand.tutor.source.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Any other syntax error: tries to add, drop or change one token near the place, and leaves it to the compiler to choose. */
public final class Typos {
    private static final Map<String, String> NAMES =
            Map.of(";", "semicolon", ",", "comma", ".", "dot", ":", "colon", "=", "equals sign", "+", "plus sign");

    /** The codes that say only where the parser got lost. */
    private static final String[] VAGUE = {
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
        "initializer.not.allowed"
    };

    /** Such as {@code int count(Complex c, int limit)}. */
    private static final Pattern HEADING =
            Pattern.compile("(?!return|new|else)([\\w<>\\[\\]]+ +)+\\w+\\(([\\w<>\\[\\]]+ +\\w+(, *)?)+\\)");

    private Typos() {}

    public static List<Advice> advise(CompileError slip) {
        if (!slip.isSyntax() || !slip.is(VAGUE)) {
            return List.of();
        }
        Cell cell = slip.cell();
        Token before = cell.before(slip.point());
        Token at = cell.after(slip.point());
        List<Token> near = Stream.of(at, before, cell.after(at.end()), cell.before(before.start()))
                .filter(token -> !token.is("") && slip.lines().holds(token.start()))
                .distinct()
                .toList();
        if (before.is(")")
                && before.depth() == 0
                && cell.endsLine(before)
                && !at.is("{")
                && HEADING.matcher(cell.codeOfLine(before.start())).matches()) {
            return List.of(new Advice(
                    "syntax.body-missing",
                    Span.at(before.end()),
                    "This is the heading of a method, but its body has no braces.",
                    "Put `{` after it, and `}` after the last line of the body."));
        }
        List<Advice> advice = new ArrayList<>(keywords(slip));
        Stream.concat(Stream.of(before), near.stream())
                .filter(token -> !token.is("", ";")
                        && (cell.endsLine(token) || cell.after(token.end()).is("}")))
                .distinct()
                .forEach(token -> advice.add(new Advice(
                                "syntax.semicolon-missing",
                                Span.at(token.end()),
                                "This statement has no semicolon at its end.",
                                "Add the `;` there.")
                        .insert(token.end(), ";")));
        if (slip.is("not.stmt")) {
            advice.add(new Advice(
                            "syntax.return-missing",
                            slip.span(),
                            "This works something out, but then does nothing with it.",
                            "To give it back as the answer, put `return` before it.")
                    .insert(slip.span().start(), "return ")
                    .guess());
        }
        Stream.of(
                        near.stream()
                                .filter(token -> token.is(";", ",", ":")
                                        || (token.is(".")
                                                && !cell.after(token.end()).is("(")))
                                .flatMap(token -> changes(token).stream()),
                        near.stream().limit(2).flatMap(token -> insertions(cell, token).stream()),
                        near.stream()
                                .limit(slip.is("not.stmt") ? 0 : 3)
                                .flatMap(token -> deletion(cell, token).stream()))
                .flatMap(guesses -> guesses)
                .map(Advice::guess)
                .forEach(advice::add);
        return advice;
    }

    private static List<Advice> keywords(CompileError slip) {
        return slip.cell().tokens(slip.lines()).stream()
                .filter(token ->
                        token.isName() && !slip.cell().before(token.start()).is("."))
                .flatMap(token -> Spelling.nearest(token.text(), Spelling.KEYWORDS).stream()
                        .limit(2)
                        .map(keyword -> new Advice(
                                        "syntax.keyword-misspelt",
                                        token.span(),
                                        "Java does not know the word `" + token.text() + "`.",
                                        Spelling.didYouMean(token.text(), keyword))
                                .with(keyword)))
                .toList();
    }

    private static List<Advice> changes(Token token) {
        return Stream.of(";", ",", ".", ":")
                .filter(symbol -> !token.is(symbol))
                .map(symbol -> new Advice(
                                "syntax.wrong-mark",
                                token.span(),
                                "There is a " + NAMES.get(token.text()) + " here, where Java needs a "
                                        + NAMES.get(symbol) + ".",
                                "Put `" + symbol + "` in its place.")
                        .with(symbol))
                .toList();
    }

    private static List<Advice> insertions(Cell cell, Token token) {
        Token next = cell.after(token.end());
        List<Advice> advice = new ArrayList<>();
        if (token.isName() || token.is(">")) {
            advice.add(new Advice(
                            "syntax.empty-brackets-missing",
                            token.span(),
                            "Round brackets must follow here, even with nothing in them.",
                            "Add `()`.")
                    .insert(token.end(), "()"));
        }
        if (next.is("") || next.is(";", ",", ".", "+", "-") || next.closes() || token.opens()) {
            return advice;
        }
        Span gap = next.start() > token.end() && !cell.endsLine(token)
                ? token.span().upTo(next.span())
                : Span.at(token.end());
        boolean joinsText = token.text().startsWith("\"") || next.text().startsWith("\"");
        String between = " between `" + shortened(token) + "` and `" + shortened(next) + "`.";
        if (joinsText) {
            advice.add(
                    0,
                    new Advice(
                                    "syntax.plus-missing",
                                    gap,
                                    "Nothing joins `" + shortened(token) + "` to `" + shortened(next) + "`.",
                                    "Text is joined with `+`.")
                            .with(" + "));
        }
        // As in algebra's (b - a)t.
        List<String> symbols = token.is(")")
                ? List.of(", ", " * ", ".", ":", " = ", " -> ", " && ", "; ")
                : List.of(", ", " = ", ".", ":", " * ", " -> ", " && ", "; ");
        for (String symbol : symbols) {
            String repair = symbol.equals(" * ") || symbol.equals(" && ")
                    ? "Add the operator that you meant, such as `"
                    : "Add `";
            String missing = NAMES.containsKey(symbol.strip()) && !symbol.equals(" = ")
                    ? "A " + NAMES.get(symbol.strip())
                    : "Something";
            advice.add(new Advice(
                            "syntax.something-missing",
                            gap,
                            missing + " is missing" + between,
                            repair + symbol.strip() + "` there.")
                    .with(symbol));
        }
        return advice;
    }

    private static List<Advice> deletion(Cell cell, Token token) {
        if (token.opens() || token.closes()) {
            return List.of();
        }
        Token next = cell.after(token.end());
        if (token.is(";") && next.is(".")) {
            return List.of(new Advice(
                            "syntax.semicolon-in-chain",
                            token.span(),
                            "This `;` ends the statement, but the next line continues it.",
                            "Delete it.")
                    .with(""));
        }
        boolean dangles = token.text().matches("[-+*/%<>=,.]|[<>=!]=|&&|\\|\\|") && (next.closes() || next.is(";", ""));
        Advice advice = dangles
                ? new Advice(
                        "syntax.dangling-operator",
                        token.span(),
                        "Something should follow this `" + token.text() + "`.",
                        "Add what is missing, or delete the `" + token.text() + "`.")
                : new Advice(
                        "syntax.unexpected",
                        token.span(),
                        "Java did not expect `" + shortened(token) + "` here.",
                        "Delete it.");
        boolean spaced = cell.text().startsWith(" ", token.start() - 1) && !cell.beginsLine(token);
        return List.of(advice.replace(
                new Span(token.start() - (spaced && (dangles || next.start() > token.end()) ? 1 : 0), token.end()),
                ""));
    }

    private static String shortened(Token token) {
        return token.text().length() > 24 ? token.text().substring(0, 20) + "…" : token.text();
    }
}
