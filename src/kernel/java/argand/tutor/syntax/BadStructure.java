package argand.tutor.syntax;

import argand.tutor.advice.Advice;
import argand.tutor.compiler.CompileError;
import argand.tutor.source.Cell;
import argand.tutor.source.Piece;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Syntax errors that no one small edit mends: something in the wrong place, a bad name, or another language. */
public final class BadStructure {
    /** The pattern's first group is the place to mark, and {@code %s} in the problem. */
    private record Sign(String id, String pattern, String problem, String repair) {}

    private static final String TYPE = "\\b(?:int|long|double|float|boolean|char|void|var|[A-Z]\\w*+)(?:\\[])*+";

    private static final List<Sign> SIGNS = List.of(
            foreign("^\\s*+(def|function|func|fun|fn)\\s++\\w++\\s*+\\(", "double twice(double x) { return 2 * x; }"),
            foreign("^\\s*+(for\\b.*\\bin\\s++range)\\b", "for (int i = 0; i < 10; i++) { … }"),
            foreign("^\\s*+(?:if|elif|else|while|for)\\b[^?]*(:)\\s*+$", "if (x > 0) { … }"),
            foreign("^\\s*+(from\\s++\\w++\\s++import|import\\s++\\w++\\s++as|!?pip\\b)", "import argand.*;"),
            foreign(
                    "\\w(\\[[^\\[\\]?]*:[^\\[\\]]*])",
                    "list.subList(from, to)` or `Arrays.copyOfRange(array, from, to)"),
            foreign("\\b(cout\\s*+<<)", "System.out.println(…)"),
            foreign("\\b(lambda)\\s++\\w++.*:", "x -> x * x"),
            foreign("\\[[^\\[\\]]*\\s(for)\\s++\\w++\\s++in\\b", "for (int k : all) { squares.add(k * k); }"),
            foreign("\\b(f)\"", "\"n is \" + n"),
            new Sign(
                    "syntax.double-assignment",
                    "^\\s*+(?:double |int )?\\(?(\\w++\\s*+,\\s*+\\w++)\\)?\\s*+=[^=].*,",
                    "Java cannot set two variables in one statement, as Python does.",
                    "Work out the first new value into a spare variable, then set the second, and then copy the spare one into the first."),
            new Sign(
                    "syntax.sentence",
                    "^\\s*+((?!import|public|static|private)\\p{L}[\\p{L},]*+(?: \\p{L}[\\p{L},]*+){3,}+)[.?!:]?\\s*+$",
                    "This looks like a sentence, and Java reads it as code.",
                    "Begin the line with `//` to make it a comment, or change the cell's type from Code to Markdown."),
            new Sign(
                    "syntax.parameter-without-type",
                    TYPE + "\\s++[a-z]\\w*+\\s*+\\((?:[^()]*,)?\\s*+([a-z]\\w*+)\\s*+(?:,[^()]*+)?\\)\\s*+(?:\\{|$)",
                    "Each parameter needs both a type and a name, and `%s` stands alone.",
                    "Put its type before it, even if the one before has the same type."));

    private static final Pattern DECLARED_NAME =
            Pattern.compile("(?<!\\.)" + TYPE + "\\s++(\\d*+\\p{L}[\\w-]*+(?: \\w++(?=\\s*+[=;(]))?)\\s*+[=;,)(:]");
    private static final Pattern METHOD_HEADING =
            Pattern.compile(TYPE + "\\s++(\\w++)\\s*+\\([^()]*+\\)\\s*+(?:throws [\\w, ]++)?(?:\\{|$)");

    private BadStructure() {}

    public static List<Advice> advise(CompileError error) {
        return floorDivision(error)
                .or(() -> methodInMethod(error))
                .or(() -> badName(error))
                .or(() -> statementInClass(error))
                .or(() -> orphan(error))
                .stream()
                .toList();
    }

    /** Another language needs more than the repair of its first habit. */
    public static List<Advice> foreign(CompileError error) {
        return SIGNS.stream()
                .flatMap(sign -> error.find(Pattern.compile(sign.pattern))
                        .map(match -> new Advice(
                                sign.id, Span.of(match, 1), sign.problem.replace("%s", match.group(1)), sign.repair)))
                .toList();
    }

    private static Sign foreign(String pattern, String java) {
        return new Sign(
                "syntax.other-language",
                pattern,
                "That is another language's way, such as Python's.",
                "In Java it looks like `" + java + "`.");
    }

    private static Optional<Advice> badName(CompileError error) {
        return error.find(DECLARED_NAME)
                .filter(match -> !SourceVersion.isName(match.group(1)))
                .findFirst()
                .map(match -> new Advice(
                        "syntax.bad-name",
                        Span.of(match, 1),
                        "`" + match.group(1)
                                + "` cannot be a name: a name is one word, begins with a letter, and is not a keyword of Java's.",
                        "Choose one like `maxSteps`. If you meant two names, put a comma between them."));
    }

    private static Optional<Advice> floorDivision(CompileError error) {
        int end = error.cell().before(error.point()).end();
        String rest = error.cell().text(new Span(end, error.cell().lineAt(end).end()));
        int start = end + rest.indexOf("//");
        Advice advice = new Advice(
                "syntax.floor-division",
                new Span(start, start + 2),
                "In Java, `//` begins a comment, so the rest of this line is not read.",
                "Divide with one `/`: between whole numbers, it drops the fraction.");
        return rest.matches(" ?// ?[\\w(].*;.*") ? Optional.of(advice.with("/")) : Optional.empty();
    }

    private static Optional<Advice> methodInMethod(CompileError error) {
        Cell cell = error.cell();
        return error.find(METHOD_HEADING)
                .filter(match -> !cell.before(match.start()).is("new"))
                .filter(match -> cell.openerAround(match.start()).is("{") && !isInClassBody(cell, match.start()))
                .findFirst()
                .map(match -> new Advice(
                        "syntax.method-in-method",
                        Span.of(match, 1),
                        "A method cannot be declared inside another method or a block.",
                        "Move `" + match.group(1) + "` out, above or below the one that it is in."));
    }

    private static Optional<Advice> statementInClass(CompileError error) {
        Cell cell = error.cell();
        int start = cell.tokensBack(error.point())
                .filter(token -> token.is(";", "{", "}"))
                .findFirst()
                .map(Token::end)
                .orElse(0);
        Piece piece = new Piece(cell, new Span(start, cell.lineAt(error.point()).end()));
        Token first = cell.after(start);
        boolean mayBeConstructor =
                first.isName() && cell.after(first).is("(") && !piece.last().is(";");
        if (piece.tokens().isEmpty()
                || piece.kind() != Piece.Kind.STATEMENT
                || mayBeConstructor
                || !isInClassBody(cell, start)) {
            return Optional.empty();
        }
        return Optional.of(new Advice(
                "syntax.statement-in-class",
                first.span().to(piece.last().span()),
                "Directly inside a class there can be only fields and methods, and this is a statement.",
                "Move it into a method, or out of the class: a notebook needs no class around it."));
    }

    /** An {@code else} that has lost its {@code if}. */
    private static Optional<Advice> orphan(CompileError error) {
        Cell cell = error.cell();
        Token word = error.token();
        if (!word.is("else")) {
            return Optional.empty();
        }
        for (Token token : cell.tokensBack(word.start()).toList()) {
            boolean endsIf =
                    cell.before(token).is("}") ? cell.after(token).equals(word) : followsCondition(cell, token);
            if (token.is(";") && token.depth() == word.depth() && endsIf) {
                String problem = "This `;` ends the `if`, so the `else` after it belongs to nothing.";
                Advice advice = new Advice("syntax.semicolon-before-else", token.span(), problem, "Delete the `;`.");
                return Optional.of(advice.with("").sure());
            }
        }
        return Optional.of(
                new Advice(
                        "syntax.else-without-if",
                        word.span(),
                        "This `else` has no `if` straight before it.",
                        "Without `{ }`, an `if` holds only one statement. Put `{ }` around all that the `if` should do, and `else` right after the `}`."));
    }

    private static boolean followsCondition(Cell cell, Token token) {
        Token close = cell.before(token);
        return close.is(")") && cell.before(cell.openerAround(close.start())).is("if");
    }

    private static boolean isInClassBody(Cell cell, int position) {
        Token brace = cell.openerAround(position);
        return brace.is("{")
                && cell.tokensBack(brace.start())
                        .takeWhile(token -> !token.is(";", "{", "}"))
                        .anyMatch(token -> token.is("class", "interface", "record", "enum", "new"));
    }
}
