package argand.tutor.syntax;

import argand.tutor.advice.Offers;
import argand.tutor.compiler.CompileError;
import argand.tutor.source.Cell;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import java.util.List;
import java.util.regex.MatchResult;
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
            foreign("\\w(\\[[^\\[\\]?]*:[^\\[\\]]*])", "list.subList(from, to)"),
            foreign("\\b(f)\"", "\"n is \" + n"),
            foreign("[=>] [^;]*\\w (if) [^;(]* else ", "test ? a : b"),
            foreign("\\b(lambda)\\s++\\w++.*:", "x -> x * x"),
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

    public static void advise(CompileError error, Offers offers) {
        floorDivision(error, offers);
        methodInMethod(error, offers);
        badName(error, offers);

        if (offers.isEmpty() && error.token().is("else")) {
            String repair =
                    "Check that no `;` follows the condition of the `if`. Put `{ }` around all that it should do, and `else` right after the `}`.";
            offers.problem(error.token().span(), "This `else` has no `if` straight before it.")
                    .offer("syntax.else-without-if", repair);
        }
    }

    /** Another language needs more than the repair of its first habit. */
    public static void foreign(CompileError error, Offers offers) {
        for (Sign sign : SIGNS) {
            error.find(Pattern.compile(sign.pattern))
                    .map(match -> offers.problem(Span.of(match, 1), sign.problem.replace("%s", match.group(1))))
                    .forEach(found -> found.offer(sign.id, sign.repair));
        }
    }

    private static Sign foreign(String pattern, String java) {
        return new Sign(
                "syntax.other-language",
                pattern,
                "That is another language's way, such as Python's.",
                "In Java it looks like `" + java + "`.");
    }

    private static void badName(CompileError error, Offers offers) {
        String rule = "a name is one word, begins with a letter, and is not a keyword of Java's.";
        String repair = "Choose one like `maxSteps`. If you meant two names, put a comma between them.";
        error.find(DECLARED_NAME)
                .filter(match -> !SourceVersion.isName(match.group(1)))
                .map(match -> offers.problem(Span.of(match, 1), "`" + match.group(1) + "` cannot be a name: " + rule))
                .forEach(bad -> bad.offer("syntax.bad-name", repair));
    }

    private static void floorDivision(CompileError error, Offers offers) {
        int end = error.cell().before(error.point()).end();
        String rest = error.cell().text(new Span(end, error.cell().lineAt(end).end()));
        if (rest.matches(" ?// ?[\\w(].*;.*")) {
            Span slashes = new Span(end + rest.indexOf("//"), end + rest.indexOf("//") + 2);
            String repair = "Divide with one `/`: between whole numbers, it drops the fraction.";
            offers.problem(slashes, "In Java, `//` begins a comment, so the rest of this line is not read.")
                    .offer("syntax.floor-division", repair)
                    .with("/");
        }
    }

    private static void methodInMethod(CompileError error, Offers offers) {
        Cell cell = error.cell();
        for (MatchResult heading : error.find(METHOD_HEADING).toList()) {
            int start = heading.start();
            if (!cell.before(start).is("new") && cell.openerAround(start).is("{") && !isInClassBody(cell, start)) {
                String repair = "Move `" + heading.group(1) + "` out, above or below the one that it is in.";
                offers.problem(Span.of(heading, 1), "A method cannot be declared inside another method or a block.")
                        .offer("syntax.method-in-method", repair);
            }
        }
    }

    private static boolean isInClassBody(Cell cell, int position) {
        Token brace = cell.openerAround(position);
        return brace.is("{")
                && cell.tokensBack(brace.start())
                        .takeWhile(token -> !token.is(";", "{", "}"))
                        .anyMatch(token -> token.is("class", "interface", "record", "enum", "new"));
    }
}
