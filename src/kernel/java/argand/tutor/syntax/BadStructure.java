package argand.tutor.syntax;

import argand.tutor.advice.Advice;
import argand.tutor.compiler.CompileError;
import argand.tutor.source.Cell;
import argand.tutor.source.Piece;
import argand.tutor.source.Span;
import argand.tutor.source.Spelling;
import argand.tutor.source.Token;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Syntax errors that no one small edit mends: something in the wrong place, a bad name, or another language. */
public final class BadStructure {
    /** The pattern's first group is the place to mark, and {@code %s} in the sentences. */
    private record Sign(String id, Pattern pattern, String problem, String repair) {}

    private static final String TYPE = "\\b(?:int|long|double|float|boolean|char|void|var|[A-Z]\\w*+)(?:\\[])*+";
    private static final String RENAME = "Choose another name, such as `";

    private static final List<Sign> SIGNS = List.of(
            sign(
                    "syntax.def",
                    "^\\s*+(def|function|func|fun|fn)\\s++\\w++\\s*+\\(",
                    "Java has no word `%s`: a method begins with the type that it returns.",
                    "Write it like `double twice(double x) { return 2 * x; }`, with a type for each parameter."),
            sign(
                    "syntax.for-in-range",
                    "^\\s*+(for\\b.*\\bin\\s++range)\\b",
                    "That is Python's way to count.",
                    "In Java it is `for (int i = 0; i < 10; i++) { … }`."),
            sign(
                    "syntax.colon-block",
                    "^\\s*+(?:if|elif|else|while|for)\\b[^?]*(:)\\s*+$",
                    "A colon and indentation make a block in Python, but not in Java.",
                    "Put the condition in round brackets and the block in curly ones: `if (x > 0) { … }`."),
            sign(
                    "syntax.python-import",
                    "^\\s*+(from\\s++\\w++\\s++import|import\\s++\\w++\\s++as|!?pip\\b)",
                    "That is Python, and this notebook runs Java.",
                    "Java's imports look like `import argand.*;`. For mathematics, `Math` needs none."),
            sign(
                    "syntax.double-assignment",
                    "^\\s*+(?:double |int )?\\(?(\\w++\\s*+,\\s*+\\w++)\\)?\\s*+=[^=].*,",
                    "Java cannot set two variables in one statement, as Python does.",
                    "Work out the first new value into a spare variable, then set the second, and then copy the spare one into the first."),
            sign(
                    "syntax.slice",
                    "\\w(\\[[^\\[\\]?]*:[^\\[\\]]*])",
                    "Java has no slices.",
                    "Use `text.substring(from, to)`, `list.subList(from, to)` or `Arrays.copyOfRange(array, from, to)`."),
            sign(
                    "syntax.cout",
                    "\\b(cout\\s*+<<)",
                    "That is how C++ prints.",
                    "In Java it is `System.out.println(…)`."),
            sign(
                    "syntax.python-lambda",
                    "\\b(lambda)\\s++\\w++.*:",
                    "That is Python's way to write a lambda.",
                    "In Java it is `x -> x * x`."),
            sign(
                    "syntax.comprehension",
                    "\\[[^\\[\\]]*\\s(for)\\s++\\w++\\s++in\\b",
                    "Java has no list comprehensions.",
                    "Make an `ArrayList`, and `add` to it in a `for` loop."),
            sign(
                    "syntax.f-string",
                    "\\b(f)\"",
                    "Java has no f-strings.",
                    "Join the parts with `+`, as in `\"n is \" + n`."),
            sign(
                    "syntax.sentence",
                    "^\\s*+((?!import|public|static|private)\\p{L}[\\p{L},]*+(?: \\p{L}[\\p{L},]*+){3,}+)[.?!:]?\\s*+$",
                    "This looks like a sentence, and Java reads it as code.",
                    "Begin the line with `//` to make it a comment, or change the cell's type from Code to Markdown."),
            sign(
                    "syntax.name-with-digit",
                    TYPE + "\\s++(\\d\\w*\\p{L}\\w*+)\\s*+[=;(,]",
                    "A name cannot begin with a digit.",
                    "Begin `%s` with a letter."),
            sign(
                    "syntax.name-with-hyphen",
                    TYPE + "\\s++(\\w++-\\w++)\\s*+[=;(]",
                    "A name cannot have a `-` in it: Java reads that as minus.",
                    "Join the words of `%s` together, as in `maxSteps`."),
            sign(
                    "syntax.parameter-without-type",
                    TYPE + "\\s++[a-z]\\w*+\\s*+\\((?:[^()]*,)?\\s*+([a-z]\\w*+)\\s*+(?:,[^()]*+)?\\)\\s*+(?:\\{|$)",
                    "Each parameter needs both a type and a name, and `%s` stands alone.",
                    "Put its type before it, even if the one before has the same type."),
            sign(
                    "syntax.array-without-size",
                    "\\bnew\\s++\\w++(\\[])\\s*+;",
                    "A new array needs a size.",
                    "Put it in the square brackets, as in `new int[10]`."));

    private static final Pattern KEYWORD_AS_NAME = Pattern.compile(TYPE + "\\s++([a-z]++)\\s*+[=;,)(:]");
    private static final Pattern NAME_WITH_SPACE =
            Pattern.compile("^\\s*+" + TYPE + "\\s++([a-z]\\w*+ ++(\\w)(\\w*+))\\s*+[=;(]");
    private static final Pattern METHOD_HEADING =
            Pattern.compile(TYPE + "\\s++(\\w++)\\s*+\\([^()]*+\\)\\s*+(?:throws [\\w, ]++)?(?:\\{|$)");

    private static final Pattern FLOOR_DIVISION = Pattern.compile(" ?(//) ?[\\w(].*;");

    private BadStructure() {}

    public static List<Advice> advise(CompileError slip) {
        if (!slip.isSyntax()) {
            return List.of();
        }
        return Stream.of(
                        keywordAsName(slip),
                        floorDivision(slip),
                        methodInMethod(slip),
                        nameWithSpace(slip),
                        statementInClass(slip),
                        orphan(slip))
                .flatMap(Optional::stream)
                .limit(1)
                .toList();
    }

    /** Another language needs more than the repair of its first habit. */
    public static List<Advice> foreign(CompileError slip) {
        return slip.isSyntax() ? sign(slip).stream().toList() : List.of();
    }

    private static Optional<Advice> sign(CompileError slip) {
        return SIGNS.stream()
                .flatMap(sign -> find(sign.pattern, slip).stream()
                        .map(match -> new Advice(
                                sign.id,
                                group(match, 1),
                                sign.problem.replace("%s", match.group(1)),
                                sign.repair.replace("%s", match.group(1)))))
                .findFirst();
    }

    private static Optional<Advice> keywordAsName(CompileError slip) {
        Matcher match = onLine(KEYWORD_AS_NAME, slip);
        while (match.find()) {
            String word = match.group(1);
            if (SourceVersion.isKeyword(word)) {
                return Optional.of(new Advice(
                        "syntax.keyword-as-name",
                        group(match, 1),
                        "`" + word
                                + "` is a keyword, one of the words that Java keeps for itself, so it cannot be a name.",
                        RENAME + "my" + Spelling.capitalised(word) + "`."));
            }
        }
        return Optional.empty();
    }

    private static Optional<Advice> floorDivision(CompileError slip) {
        Token last = slip.cell().before(slip.point());
        Matcher match = FLOOR_DIVISION
                .matcher(slip.cell().text())
                .region(last.end(), slip.cell().lineAt(last.end()).end());
        return match.lookingAt()
                ? Optional.of(new Advice(
                                "syntax.floor-division",
                                group(match, 1),
                                "In Java, `//` begins a comment, so the rest of this line is not read.",
                                "Divide with one `/`: between whole numbers, it drops the fraction.")
                        .with("/"))
                : Optional.empty();
    }

    private static Optional<Advice> nameWithSpace(CompileError slip) {
        return find(NAME_WITH_SPACE, slip).map(match -> {
            String joined =
                    match.group(1).replaceAll(" .*", "") + Spelling.capitalised(match.group(2) + match.group(3));
            return new Advice(
                            "syntax.name-with-space",
                            group(match, 1),
                            "A name cannot have a space in it.",
                            "Write `" + joined + "`; or if you meant two names, put a comma between them.")
                    .with(joined);
        });
    }

    private static Optional<Advice> methodInMethod(CompileError slip) {
        return find(METHOD_HEADING, slip)
                .filter(match -> !slip.cell().before(match.start()).is("new"))
                .filter(match ->
                        slip.cell().openerAround(match.start()).is("{") && !isInClassBody(slip.cell(), match.start()))
                .map(match -> new Advice(
                        "syntax.method-in-method",
                        group(match, 1),
                        "A method cannot be declared inside another method or a block.",
                        "Move `" + match.group(1) + "` out, above or below the one that it is in."));
    }

    private static Optional<Advice> statementInClass(CompileError slip) {
        Cell cell = slip.cell();
        Token previous = cell.before(slip.point());
        while (!previous.is("", ";", "{", "}")) {
            previous = cell.before(previous.start());
        }
        Span line = new Span(previous.end(), cell.lineAt(slip.point()).end());
        List<Token> tokens = cell.tokens(line);
        if (tokens.isEmpty() || !isInClassBody(cell, line.start())) {
            return Optional.empty();
        }
        Piece piece = new Piece(cell, line);
        return piece.kind() != Piece.Kind.STATEMENT
                        || (tokens.size() > 1
                                && tokens.get(1).is("(")
                                && !piece.last().is(";")
                                && tokens.get(0).isName())
                ? Optional.empty()
                : Optional.of(new Advice(
                        "syntax.statement-in-class",
                        tokens.get(0).span().to(piece.last().span()),
                        "Directly inside a class there can be only fields and methods, and this is a statement.",
                        "Move it into a method, or out of the class: a notebook needs no class around it."));
    }

    /** An {@code else} that has lost its {@code if}. */
    private static Optional<Advice> orphan(CompileError slip) {
        Cell cell = slip.cell();
        Token word = slip.token();
        if (!word.is("else")) {
            return Optional.empty();
        }
        Optional<Token> cutOff = cell.tokens(new Span(0, word.start())).stream()
                .filter(token -> token.is(";") && token.depth() == word.depth())
                .filter(token -> cell.before(token.start()).is("}")
                        ? cell.after(token.end()).equals(word)
                        : endsCondition(cell, token))
                .reduce((first, second) -> second);
        return Optional.of(
                cutOff.map(semicolon -> new Advice(
                                        "syntax.semicolon-before-else",
                                        semicolon.span(),
                                        "This `;` ends the `if`, so the `else` after it belongs to nothing.",
                                        "Delete the `;`.")
                                .with("")
                                .sure())
                        .orElseGet(
                                () -> new Advice(
                                        "syntax.else-without-if",
                                        word.span(),
                                        "This `else` has no `if` straight before it.",
                                        "Without `{ }`, an `if` holds only one statement. Put `{ }` around all that the `if` should do, and `else` right after the `}`.")));
    }

    private static boolean endsCondition(Cell cell, Token semicolon) {
        Token close = cell.before(semicolon.start());
        return close.is(")")
                && cell.before(cell.openerAround(close.start()).start()).is("if");
    }

    private static boolean isInClassBody(Cell cell, int position) {
        Token brace = cell.openerAround(position);
        for (Token token = cell.before(brace.start());
                brace.is("{") && !token.is("", ";", "{", "}");
                token = cell.before(token.start())) {
            if (token.is("class", "interface", "record", "enum", "new")) {
                return true;
            }
        }
        return false;
    }

    private static Optional<Matcher> find(Pattern pattern, CompileError slip) {
        return Optional.of(onLine(pattern, slip)).filter(Matcher::find);
    }

    private static Matcher onLine(Pattern pattern, CompileError slip) {
        Span line = slip.cell().lineAt(slip.point());
        return pattern.matcher(slip.cell().masked()).region(line.start(), line.end());
    }

    private static Span group(Matcher match, int group) {
        return new Span(match.start(group), match.end(group));
    }

    private static Sign sign(String id, String pattern, String problem, String repair) {
        return new Sign(id, Pattern.compile(pattern), problem, repair);
    }
}
