package argand.tutor.syntax;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.Offers;
import argand.tutor.compiler.CompileError;
import argand.tutor.source.Cell;
import argand.tutor.source.Span;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Mistakes that can be seen in the text, most of them habits from mathematics or another language. A habit is a sentence, and
 * patterns with what to write instead. It is offered only if it is on the line of an error, and its repair removes that error.
 */
public final class ForeignHabits {
    /** {@code $0} stands for what a pattern has found, and {@code $1} and so on for its groups. */
    private record Habit(String id, String problem, List<Swap> swaps) {}

    private record Swap(Pattern pattern, String replacement) {}

    private static final String NAME = "[\\p{L}_][\\p{L}\\w]*+";
    private static final String NUMBER = "(?<![\\p{L}\\w.])\\d[\\d_]*+(?:\\.\\d++)?";
    private static final String TYPE = "(?:int|long|double|float|boolean|char|[A-Z]\\w*+(?:<[^<>]*+>)?)(?:\\[])*+";
    private static final String INSIDE = "(?:[^()]++|\\([^()]*+\\))";
    private static final String FOR_PART = "((?:[^;,()]++|\\([^()]*+\\))*+)";
    private static final String REAL = "(-?" + NUMBER + ")\\s*+";
    private static final String IMAGINARY = "(" + NUMBER + ")\\s*+\\*?\\s*+[ij]\\b";
    private static final String NO_SUFFIX = "(?!(?:and|or|mod|then|x\\p{XDigit}{2,}|[eE]\\d*|[fFdDlL]|b[01_]+)\\b)";
    private static final String IN_CONDITION =
            "(?<=(?:\\b(?:if|while) ?\\(|\\breturn |&&|\\|\\||\\bboolean \\w{1,40} ?=|->)[^;={}\\n]{1,80})";

    private static final List<Habit> HABITS = List.of(
            habit(
                    "syntax.percentage",
                    "In Java, `%` gives a remainder, and does not mean per cent.",
                    swap("(" + NUMBER + ") ?%(?=\\s*+(?:[),;*/<>?:&|]|[=!]=|$))", "($1 / 100.0)")),
            habit(
                    "syntax.comma-in-number",
                    "A number in Java has no commas or spaces in it, and its decimal mark is a point.",
                    swap("(?<=[=(] ?)([1-9]\\d{0,2})[, ](\\d{3})(?:[, ](\\d{3}))?\\b", "$1$2$3"),
                    swap("(?<![\\w.])(\\d++),(\\d++)", "$1.$2")),
            habit(
                    "syntax.hex-without-0x",
                    "Java takes this for a colour in hexadecimal only if it begins with `0x`.",
                    swap("(?<![\\w.])(?=\\d*+[A-F])(?!\\d++[EFD]\\d*+\\b)([0-9A-F]{6})\\b", "0x$1")),
            // Mathematics
            habit(
                    "syntax.imaginary",
                    "Java has no numbers with `i` in them: `Complex.of` takes the real part, and then the imaginary part.",
                    swap(
                            "(?:new\\s++)?Complex(?:\\.of)?\\(" + REAL + "(?:\\+|(-)|,)\\s*+(-?)" + IMAGINARY + "\\)",
                            "Complex.of($1, $2$3$4)"),
                    swap(REAL + "(?:\\+|(-))\\s*+" + IMAGINARY, "Complex.of($1, $2$3)"),
                    swap(REAL + "(?:\\+|(-))\\s*+i\\b", "Complex.of($1, $2\\1)"),
                    swap("(-?)" + IMAGINARY, "Complex.of(0, $1$2)"),
                    swap("(?<=Complex\\.of\\(.{1,80}[\\w)])\\s?\\*?\\s?(?<![\\p{L}_])i(?=\\))", "")),
            habit(
                    "syntax.pair",
                    "Two numbers with a comma between them are not one value in Java.",
                    swap("(?<=[=(,]\\s?|return )\\(([^(),]++,[^(),]++)\\)(?!\\s*+->)", "Complex.of($1)"),
                    swap("(?<=\\breturn )([^(),;]++,[^(),;]++)(?=;)", "Complex.of($1)")),
            habit(
                    "syntax.side-by-side",
                    "Java does not multiply things just because they stand side by side.",
                    swap("(" + NUMBER + ")" + NO_SUFFIX + "(" + NAME + "|\\()", "$1 * $2"),
                    swap("\\)\\s?\\(", ") * (")),
            habit(
                    "syntax.bars",
                    "Java does not use bars for a size or a distance.",
                    swap("(?<!\\|)\\|(" + NAME + ")\\|(?!\\|)", "$1.abs()"),
                    swap("(?<!\\|)\\|([^|\\n]++)\\|(?!\\|)", "Math.abs($1)")),

            // Signs and small words
            habit(
                    "syntax.foreign-sign",
                    "That is not how Java says it.",
                    swap("(?<=[\\w)]) x (?=[\\w(])", " * "),
                    swap("(?<=[\\w)]) mod ", " % "),
                    swap("=<", "<="),
                    swap("=>", ">="),
                    swap("=>|- +>", "->"),
                    swap("(?<![=!<>])=!|(?<=[\\w)] ?)<>(?! ?\\()|!==|=/=", "!="),
                    swap("===", "=="),
                    swap("(?<=\\bfor ?\\(\\w{1,20} \\w{1,40}) in ", " : "),
                    swap("\\b(int|double)\\(", "($1) ("),
                    swap("\\bconsole\\.log\\b", "System.out.println"),
                    swap("\\bRecord(?= \\w++ ?\\()", "record"),
                    swap("(?<![=!<>])([<>=!+*/-]) +=(?!=)", "$1="),
                    swap("(?<=\\s)(and|AND)(?=\\s)", "&&"),
                    swap("(?<=\\s)(or|OR)(?=\\s)", "||"),
                    swap("\\b(not|NOT)\\b ?", "!"),
                    swap("\\b(elif|elseif|elsif)\\b", "else if"),
                    swap("(?<=\\)) ?\\b(then|do)\\b", ""),
                    swap("\\b(?:let|const|val|auto|dim)\\s++(?=" + NAME + "\\s*+=)", "var ")),
            habit(
                    "syntax.store-or-compare",
                    "One `=` stores a value; it takes two to compare.",
                    swap(IN_CONDITION + "(?<![=!<>+*/%&|^-])=(?!=)", "=="),
                    swap("(?<=\\b(?:int|double|long|boolean|String|Complex|var) \\w{1,40} ?)(==|:=|<-)", "="),
                    swap("(?m)(?<=^\\s{0,40}\\w{1,40} ?)(==|:=)(?=[^;\\n]*+;)", "=")),

            // Conditions and loops
            habit(
                    "syntax.else-with-condition",
                    "`else` takes no condition: it stands for all the other cases.",
                    swap("\\belse(?=\\s*+\\()", "else if"),
                    swap("\\belse\\s*+\\(" + INSIDE + "++\\)", "else")),
            habit(
                    "syntax.condition-bare",
                    "The whole condition of `$1` must be inside round brackets.",
                    swap("\\b(if|while|switch|for)\\s*+[{\\[]([^{}\\n]++)[}\\]]", "$1 ($2)"),
                    swap("\\b(if|while|switch|for)\\s++([^{\\n]+?)\\s*+(?:then\\s*+)?\\{", "$1 ($2) {"),
                    swap(
                            "\\b(if|while)\\s*+([^{\\n]+?)(?=\\s*+\\n|\\s++(?:return|break|continue|System)\\b)",
                            "$1 ($2)")),
            habit(
                    "syntax.for-parts",
                    "A loop that counts is a `for`, with three parts and two semicolons: `for (start; condition; step)`.",
                    swap(
                            "\\bfor\\s*+\\(" + FOR_PART + "[,;:]" + FOR_PART + "[,;]" + FOR_PART + ";?\\s*+\\)",
                            "for ($1;$2;$3)"),
                    swap("\\bwhile(?=\\s*+\\([^;\\n]*+;[^;\\n]*+;)", "for")),

            // Methods, variables and arrays
            habit(
                    "syntax.types-in-call",
                    "Types are written where a method is declared, and not where it is called.",
                    swap("(?<=[(,]\\s?)" + TYPE + "\\s++(?=[\\w.\"-]++\\s*+[,)])", "")),
            habit(
                    "syntax.values-in-brackets",
                    "An array's values go in curly brackets, and a list's in `List.of`.",
                    swap("(?<==\\s?)[\\[(]([^\\[\\]()\\n]*+)[\\])]", "{$1}"),
                    swap("(?<==\\s?)[\\[{]([^\\[\\]{}\\n]*+)[\\]}]", "List.of($1)")),
            habit(
                    "syntax.single-quotes",
                    "Single quotes hold exactly one character, and text goes in double ones.",
                    swap("'([^'\\\\\\n]{2,}+|)'", "\"$1\"")));

    private ForeignHabits() {}

    public static void advise(CompileError error, Offers offers) {
        // Most habits break the syntax. The rest would also "mend" many an error that has a better explanation.
        boolean fits = error.isSyntax()
                || error.is("unexpected.type", "missing.ret.stmt", "operator.cant.be.applied", "illegal.initializer")
                || (error.is("prob.found.req") && error.reason().argument(1).equals("boolean"))
                || (error.isUnknownName()
                        && error.node().name().matches("[ij]|[0-9A-F]{6}|console|let|val|auto|not|elif|elseif"));
        HABITS.stream()
                .filter(habit -> fits && !(error.is("operator") && habit.id.equals("syntax.imaginary")))
                .forEach(habit -> habit.swaps.forEach(swap -> advise(habit, swap, error, offers)));
    }

    private static void advise(Habit habit, Swap swap, CompileError error, Offers offers) {
        Cell cell = error.cell();
        List<MatchResult> found = cell.find(
                        swap.pattern, new Span(0, cell.text().length()))
                .filter(match -> error.lines().touches(Span.of(match, 0)))
                .filter(match -> !fill(swap.replacement, match, cell).equals(fill("$0", match, cell)))
                .toList();
        if (found.isEmpty()) {
            return;
        }
        MatchResult nearest = found.stream()
                .filter(match -> match.end() >= error.point())
                .findFirst()
                .orElse(found.get(0));
        String java = fill(swap.replacement, nearest, cell);
        String written = fill("$0", nearest, cell).strip();
        String repair =
                java.isEmpty() ? "Delete `" + written + "`." : "Change `" + written + "` to `" + java.strip() + "`.";
        Diagnosis foreign = offers.problem(Span.of(nearest, 0), fill(habit.problem, nearest, cell));
        Advice all = foreign.offer(habit.id, repair);
        found.forEach(match -> all.replace(Span.of(match, 0), fill(swap.replacement, match, cell)));
        // Where the parser has stopped at one of these words, it is a slip whatever else is wrong with the line.
        if (java.matches("&&|\\|\\|")
                && error.isSyntax()
                && cell.after(error.point()).start() == nearest.start()) {
            all.sure();
        }
        if (found.size() > 1) {
            foreign.offer(habit.id, repair).with(java);
        }
    }

    /** A backslash keeps a digit from being read as part of a group's number. */
    private static String fill(String template, MatchResult match, Cell cell) {
        return Pattern.compile("\\$(\\d)\\\\?").matcher(template).replaceAll(reference -> {
            int group = Integer.parseInt(reference.group(1));
            return match.start(group) < 0 ? "" : Matcher.quoteReplacement(cell.text(Span.of(match, group)));
        });
    }

    private static Habit habit(String id, String problem, Swap... swaps) {
        return new Habit(id, problem, List.of(swaps));
    }

    private static Swap swap(String pattern, String replacement) {
        return new Swap(Pattern.compile(pattern), replacement);
    }
}
