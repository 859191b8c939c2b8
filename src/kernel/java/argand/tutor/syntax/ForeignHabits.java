package argand.tutor.syntax;

import argand.tutor.advice.Advice;
import argand.tutor.compiler.CompileError;
import argand.tutor.source.Cell;
import argand.tutor.source.Piece;
import argand.tutor.source.Span;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Mistakes that can be seen in the text, most of them habits from mathematics or another language. A habit is a pattern, what
 * to write instead, and two sentences. It is offered only if it is on the line of an error, and its repair removes that error.
 */
public final class ForeignHabits {
    /** {@code $1} and so on stand for the pattern's groups, in the replacement and in the sentences. */
    private record Habit(String id, Pattern pattern, String replacement, String problem, String repair) {}

    private static final String NAME = "[\\p{L}_][\\p{L}\\w]*+";
    private static final String NUMBER = "(?<![\\p{L}\\w.])\\d[\\d_]*+(?:\\.\\d++)?";
    private static final String TYPE = "(?:int|long|double|float|boolean|char|[A-Z]\\w*+(?:<[^<>]*+>)?)(?:\\[])*+";
    private static final String INSIDE = "(?:[^()]++|\\([^()]*+\\))";
    private static final String FOR_PART = "((?:[^;,()]++|\\([^()]*+\\))*+)";
    private static final String IMAGINARY = "(" + NUMBER + ")\\s*+\\*?\\s*+[ij]\\b";
    private static final String NO_I = "Java has no way to write a number with `i` in it.";
    private static final String TWO_PARTS = "Give `Complex.of` the real part and then the imaginary part.";
    private static final String COMPARES = "One `=` stores a value; it takes two to compare.";

    private static final Pattern PERCENTAGE = Pattern.compile("(" + NUMBER + ") ?%(?=\\s*+(?:[),;*/<>?:&|]|[=!]=|$))");

    private static final List<Habit> HABITS = List.of(
            habit(
                    "syntax.hex-without-0x",
                    "(?<![\\w.])(?=\\d*+[A-F])(?!\\d++[EFD]\\d*+\\b)([0-9A-F]{6})\\b",
                    "0x$1",
                    "Java takes this for a colour in hexadecimal only if it begins with `0x`.",
                    "Write `0x$1`."),
            habit(
                    "syntax.leading-zero",
                    "(?<![\\w.])0++(\\d*[89]\\d*+)(?![\\w.])",
                    "$1",
                    "A 0 at the front makes Java read a number in base 8.",
                    "Leave the 0 out."),
            // Mathematics
            habit(
                    "syntax.i-in-complex-of",
                    "(?:new\\s++)?Complex(?:\\.of)?\\((-?" + NUMBER + ")\\s*+(?:\\+|(-)|,)\\s*+(-?)" + IMAGINARY
                            + "\\)",
                    "Complex.of($1, $2$3$4)",
                    NO_I,
                    TWO_PARTS),
            habit(
                    "syntax.i-sum",
                    "(-?" + NUMBER + ")\\s*+(?:\\+|(-))\\s*+" + IMAGINARY,
                    "Complex.of($1, $2$3)",
                    NO_I,
                    TWO_PARTS),
            habit(
                    "syntax.i-alone-in-sum",
                    "(-?" + NUMBER + ")\\s*+(?:\\+|(-))\\s*+i\\b",
                    "Complex.of($1, $2\\1)",
                    NO_I,
                    TWO_PARTS),
            habit("syntax.i-multiple", "(-?)" + IMAGINARY, "Complex.of(0, $1$2)", NO_I, TWO_PARTS),
            habit(
                    "syntax.pair",
                    "(?<=[=(,]\\s?|return )\\(([^(),]++,[^(),]++)\\)(?!\\s*+->)",
                    "Complex.of($1)",
                    "A pair in brackets is not a complex number in Java.",
                    "Write `Complex.of($1)`."),
            habit(
                    "syntax.number-beside-name",
                    "(" + NUMBER + ") ?(?!(?:and|or|mod|then|x\\p{XDigit}{2,}|[eE]\\d*|[fFdDlL]|b[01_]+)\\b)(" + NAME
                            + "|\\()",
                    "$1 * $2",
                    "Java does not multiply things just because they stand side by side.",
                    "Write the `*`."),
            habit(
                    "syntax.i-after-part",
                    "(?<=Complex\\.of\\(.{1,80}[\\w)])\\s?\\*?\\s?(?<![\\p{L}_])i(?=\\))",
                    "",
                    NO_I,
                    "Leave it out: the second value of `Complex.of` is already the imaginary part."),
            habit(
                    "syntax.brackets-side-by-side",
                    "\\)\\s?\\(",
                    ") * (",
                    "Java does not multiply things just because they stand side by side.",
                    "Write the `*`."),
            habit(
                    "syntax.bars-complex",
                    "(?<!\\|)\\|(" + NAME + ")\\|(?!\\|)",
                    "$1.abs()",
                    "Java does not use bars for the size of a number.",
                    "Write `$1.abs()`."),
            habit(
                    "syntax.bars-difference",
                    "(?<!\\|)\\|(" + NAME + ") ?- ?(" + NAME + ")\\|(?!\\|)",
                    "$1.minus($2).abs()",
                    "Java does not use bars for a distance.",
                    "Write `$1.minus($2).abs()`."),
            habit(
                    "syntax.bars-sum",
                    "(?<!\\|)\\|(" + NAME + ") ?\\+ ?(" + NAME + ")\\|(?!\\|)",
                    "$1.plus($2).abs()",
                    "Java does not use bars for the size of a sum.",
                    "Write `$1.plus($2).abs()`."),
            habit(
                    "syntax.bars-real",
                    "(?<!\\|)\\|([^|\\n]++)\\|(?!\\|)",
                    "Math.abs($1)",
                    "Java does not use bars for the size of a number.",
                    "Write `Math.abs($1)`."),
            habit(
                    "syntax.grouped-millions",
                    "(" + NUMBER + ")[, ](\\d{3})[, ](\\d{3})\\b",
                    "$1_$2_$3",
                    "A number in Java has no commas or spaces in it.",
                    "Leave them out, or use `_`."),
            habit(
                    "syntax.grouped-thousands",
                    "(?<==\\s?-?)([1-9]\\d{0,2})[, ](000)\\b",
                    "$1_$2",
                    "A number in Java has no commas or spaces in it.",
                    "Leave them out, or use `_`."),
            habit(
                    "syntax.decimal-comma",
                    "(?<=[=<>*/+-]\\s?)(\\d++),(\\d++)",
                    "$1.$2",
                    "Java writes decimals with a point, not a comma.",
                    "Write `$1.$2`."),
            habit(
                    "syntax.x-for-times",
                    "(?<=[\\w)]) x (?=[\\w(])",
                    " * ",
                    "`x` is a letter to Java, not a times sign.",
                    "Multiply with `*`."),
            habit("syntax.mod", "(?<=[\\w)]) mod ", " % ", "Java has no word `mod`.", "The remainder is written `%`."),
            // Comparing
            habit(
                    "syntax.less-equal-reversed",
                    "=<",
                    "<=",
                    "\"Less than or equal\" has its signs the other way round.",
                    "Write `<=`, in the order that you say it."),
            habit(
                    "syntax.greater-equal-reversed",
                    "=>",
                    ">=",
                    "\"Greater than or equal\" has its signs the other way round.",
                    "Write `>=`, in the order that you say it."),
            habit("syntax.fat-arrow", "=>", "->", "The arrow of a lambda is thin in Java.", "Write `->`."),
            habit(
                    "syntax.not-equal",
                    "(?<![=!<>])=!|(?<=[\\w)] ?)<>(?! ?\\()|!==|=/=",
                    "!=",
                    "That is not how Java says \"not equal\".",
                    "Write `!=`."),
            habit(
                    "syntax.two-results",
                    "(?<=\\breturn )\\(?([^(),;]++,[^(),;]++)\\)?(?=;)",
                    "Complex.of($1)",
                    "A method can return only one value.",
                    "Make one of the two: `Complex.of($1)`."),
            habit("syntax.triple-equals", "===", "==", "Java compares with two `=` signs, not three.", "Write `==`."),
            habit(
                    "syntax.space-in-operator",
                    "(?<![=!<>])([<>=!+*/-]) +=(?!=)",
                    "$1=",
                    "`$1=` is one symbol, and cannot have a space in it.",
                    "Write `$1=`."),
            habit(
                    "syntax.space-in-arrow",
                    "- +>",
                    "->",
                    "`->` is one symbol, and cannot have a space in it.",
                    "Write `->`."),
            habit(
                    "syntax.assign-for-compare",
                    "(?<=(?:\\b(?:if|while) ?\\(|\\breturn |&&|\\|\\||\\bboolean \\w{1,40} ?=|->)[^;={}\\n]{1,80})(?<![=!<>+*/%&|^-])=(?!=)",
                    "==",
                    COMPARES,
                    "Write `==`."),
            habit(
                    "syntax.compare-in-declaration",
                    "(?<=\\b(?:int|double|long|boolean|String|Complex|var) \\w{1,40} ?)(==|:=|<-)",
                    "=",
                    "A variable is given its value with one `=`.",
                    "Write `=` in place of `$1`."),
            habit(
                    "syntax.compare-for-assign",
                    "(?m)(?<=^\\s{0,40}\\w{1,40} ?)(==|:=)(?=[^;\\n]*+;)",
                    "=",
                    "`$1` does not store a value in Java.",
                    "Write one `=`."),
            habit(
                    "syntax.half-comparison",
                    "(" + NAME + "(?:\\.\\w++\\(\\))?)(\\s*+(?:[<>]|[=!]=)[^&|;]+?(?:&&|\\|\\|)\\s*+)([<>]=?|[=!]=)",
                    "$1$2$1 $3",
                    "Each side of `&&` or `||` must be a whole comparison.",
                    "Write `$1` on both sides."),
            habit("syntax.and", "(?<=\\s)(and|AND)(?=\\s)", "&&", "Java does not know the word `$1`.", "Write `&&`."),
            habit("syntax.or", "(?<=\\s)(or|OR)(?=\\s)", "||", "Java does not know the word `$1`.", "Write `||`."),
            habit("syntax.not", "\\b(not|NOT)\\b ?", "!", "Java does not know the word `$1`.", "Write `!`."),
            // Conditions and loops
            habit(
                    "syntax.python-choice",
                    "(?<=(?:=|->|\\breturn) )((?:(?!->| = )[^;\\n])+?) if (.+?) else ",
                    "$2 ? $1 : ",
                    "\"a if test else b\" is Python's way to choose.",
                    "In Java the test comes first: `test ? a : b`."),
            habit(
                    "syntax.elif",
                    "\\b(elif|elseif|elsif)\\b",
                    "else if",
                    "Java does not know the word `$1`.",
                    "Write `else if`."),
            habit(
                    "syntax.else-with-condition",
                    "\\belse\\s*+\\(",
                    "else if (",
                    "`else` takes no condition: it stands for all the other cases.",
                    "Write `else if`, or delete the condition."),
            habit(
                    "syntax.else-with-condition",
                    "\\belse\\s*+\\(" + INSIDE + "++\\)",
                    "else",
                    "`else` takes no condition: it stands for all the other cases.",
                    "Delete the condition."),
            habit(
                    "syntax.condition-in-braces",
                    "\\b(if|while|switch|for)\\s*+[{\\[]([^{}\\n]++)[}\\]]",
                    "$1 ($2)",
                    "The condition of `$1` goes in round brackets.",
                    "Write `$1 ($2)`. Curly ones are for what it does."),
            habit(
                    "syntax.condition-bare",
                    "\\b(if|while|switch|for)\\s++([^{\\n]+?)\\s*+(?:then\\s*+)?\\{",
                    "$1 ($2) {",
                    "The whole condition of `$1` must be inside round brackets.",
                    "Write `$1 ($2)`."),
            habit(
                    "syntax.condition-bare-statement",
                    "\\b(if|while)\\s*+([^{\\n]+?)(?=\\s*+\\n|\\s++(?:return|break|continue|System)\\b)",
                    "$1 ($2)",
                    "The whole condition of `$1` must be inside round brackets.",
                    "Write `$1 ($2)`."),
            habit(
                    "syntax.then",
                    "\\)\\s*+(then|do)\\b",
                    ")",
                    "Java does not put `$1` after a condition.",
                    "Delete it."),
            habit(
                    "syntax.for-separators",
                    "\\bfor\\s*+\\(" + FOR_PART + "[,;:]" + FOR_PART + "[,;]" + FOR_PART + ";?\\s*+\\)",
                    "for ($1;$2;$3)",
                    "The three parts of a `for` are divided by exactly two semicolons.",
                    "Write `for (start; condition; step)`."),
            habit(
                    "syntax.for-two-parts",
                    "\\bfor\\s*+\\((\\w++ (\\w++)\\s*+=[^;\\n]++);([^;()\\n]*+(?:\\(\\))?)\\)",
                    "for ($1;$3; $2++)",
                    "A `for` has three parts, and this has only two.",
                    "Add the step, such as `; $2++`."),
            habit(
                    "syntax.for-in",
                    "\\b(?:for|foreach)\\s*+\\((?:" + TYPE + " |var )?(" + NAME + ")\\s++(?:in|of)\\s",
                    "for (var $1 : ",
                    "Java's loop over a collection has a type and a colon.",
                    "Write `for (var $1 : …)`."),
            habit(
                    "syntax.for-each-without-type",
                    "\\bfor\\s*+\\((" + NAME + ")\\s*+:",
                    "for (var $1 :",
                    "The loop's variable `$1` needs a type.",
                    "Put one before it, or `var`."),
            habit(
                    "syntax.while-for-for",
                    "\\bwhile(\\s*+\\([^;\\n]*+;[^;\\n]*+;)",
                    "for$1",
                    "A loop with three parts in its brackets is a `for`; `while` takes only a condition.",
                    "Write `for`."),
            // Methods, variables and arrays
            habit(
                    "syntax.semicolon-after-heading",
                    "(?<=[\\w\\]>] (?!if\\b|for\\b|while\\b)\\w{1,40} ?\\([^()\\n]{0,200}\\)(?: throws \\w{1,40})?\\s{0,3});(?=\\s*+\\{)",
                    "",
                    "A `;` after a method's heading cuts it off from its body.",
                    "Delete the `;`."),
            habit(
                    "syntax.types-in-call",
                    "(?<=[(,]\\s?)" + TYPE + "\\s++(?=[\\w.\"-]++\\s*+[,)])",
                    "",
                    "Types are written where a method is declared, and not where it is called.",
                    "Give just the values."),
            habit(
                    "syntax.let",
                    "\\b(?:let|const|val|auto|dim)\\s++(?=" + NAME + "\\s*+=)",
                    "var ",
                    "A variable in Java begins with its type.",
                    "Write a type such as `int`, or `var`."),
            habit(
                    "syntax.cast-as-call",
                    "\\b(int|double|long)\\s*+\\((" + INSIDE + "++)\\)",
                    "($1) ($2)",
                    "To change a number's type, the type goes in the brackets.",
                    "Write `($1) ($2)`."),
            habit(
                    "syntax.array-in-square-brackets",
                    "(?<==\\s?)[\\[(]([^\\[\\]()\\n]*+)[\\])]",
                    "{$1}",
                    "An array's values go in curly brackets.",
                    "Write `{$1}`."),
            habit(
                    "syntax.list-in-brackets",
                    "(?<==\\s?)[\\[{]([^\\[\\]{}\\n]*+)[\\]}]",
                    "List.of($1)",
                    "A list is not made with brackets alone.",
                    "Write `List.of($1)`."),
            habit(
                    "syntax.size-in-type",
                    "\\b(\\w++)(?:\\[(\\w++)] (\\w++)| (\\w++)\\[(\\w++)]);",
                    "$1[] $3$4 = new $1[$2$5];",
                    "An array's size is given when it is made, not in its type.",
                    "Write `new $1[$2$5]`."),
            habit(
                    "syntax.size-in-round-brackets",
                    "\\bnew (" + TYPE + ")\\(([^()]++)\\)",
                    "new $1[$2]",
                    "An array's size goes in square brackets.",
                    "Write `new $1[$2]`."),
            habit(
                    "syntax.comma-index",
                    "(?<=\\w\\[[^\\[\\],\\n]{1,40}), ?(?=[^\\[\\]\\n]++])",
                    "][",
                    "Each index of an array has its own square brackets.",
                    "Write `[row][column]`."),
            habit(
                    "syntax.size-and-values",
                    "\\b(new \\w++\\[)\\d++(]\\s*+\\{)",
                    "$1$2",
                    "An array is given a size or its values, but not both.",
                    "Leave the size out."),
            habit(
                    "syntax.new-missing",
                    "(?<==\\s?)([A-Z]\\w*+<[^<>]*+>\\()",
                    "new $1",
                    "An object is made with `new`.",
                    "Put `new` before the name of the class."),
            habit(
                    "syntax.single-quotes",
                    "'([^'\\\\\\n]{2,}+|)'",
                    "\"$1\"",
                    "Single quotes hold exactly one character.",
                    "Put text in double quotes: `\"$1\"`."),
            habit(
                    "syntax.print-without-brackets",
                    "\\b(print(?:ln)?) ++([^;(\\n][^;\\n]*+)",
                    "$1($2)",
                    "What is given to a method goes in round brackets.",
                    "Write `$1($2)`."),
            habit(
                    "syntax.package",
                    "\\bpackage\\s++[\\w.]++\\s*+;?",
                    "",
                    "A notebook has no packages.",
                    "Delete this line."),
            habit(
                    "syntax.import-package",
                    "\\b(import\\s++[a-z][\\w.]*+)(?<!\\.)\\s*+;?(?=\\s|$)",
                    "$1.*;",
                    "An import names a class, or ends in `.*` for all of a package.",
                    "Write `$1.*;`."));

    private ForeignHabits() {}

    public static List<Advice> advise(CompileError slip) {
        // Most habits break the syntax. The rest would also "mend" many an error that has a better explanation.
        boolean fits = slip.isSyntax()
                || slip.is("unexpected.type", "missing.meth.body", "operator.cant.be.applied", "illegal.initializer")
                || (slip.is("prob.found.req") && slip.reason().argument(1).equals("boolean"))
                || (slip.isUnknownName() && slip.node().name().matches("[ij]|[0-9A-F]{6}|let|val|auto|not|elif|elseif"))
                || slip.analysis().pieces().get(0).kind() == Piece.Kind.IMPORT;
        if (!fits) {
            return List.of();
        }
        String masked = slip.cell().masked();
        return HABITS.stream()
                .filter(habit -> slip.isSyntax() || !slip.is("operator") || !habit.problem.equals(NO_I))
                .flatMap(habit -> advise(habit, slip, masked).stream())
                .toList();
    }

    public static List<Advice> percentage(CompileError slip) {
        return PERCENTAGE
                .matcher(slip.cell().masked())
                .results()
                .filter(match -> slip.isSyntax() && slip.lines().touches(spanOf(match)))
                .map(match -> {
                    String share = new BigDecimal(match.group(1).replace("_", ""))
                            .movePointLeft(2)
                            .stripTrailingZeros()
                            .toPlainString();
                    String java = share.contains(".") ? share : share + ".0";
                    return new Advice(
                                    "syntax.percentage",
                                    spanOf(match),
                                    "In Java, `%` gives a remainder, and does not mean per cent.",
                                    "Write `" + match.group() + "` as `" + java + "`.")
                            .with(java);
                })
                .toList();
    }

    private static List<Advice> advise(Habit habit, CompileError slip, String masked) {
        Cell cell = slip.cell();
        Span lines = slip.lines();
        List<MatchResult> found = habit.pattern
                .matcher(masked)
                .results()
                .filter(match -> lines.touches(spanOf(match)))
                .filter(match -> !fill(habit.replacement, match, cell).equals(cell.text(spanOf(match))))
                .toList();
        if (found.isEmpty()) {
            return List.of();
        }
        MatchResult nearest = found.stream()
                .filter(match -> match.end() >= slip.point())
                .findFirst()
                .orElse(found.get(0));
        Advice words = new Advice(
                habit.id, spanOf(nearest), fill(habit.problem, nearest, cell), fill(habit.repair, nearest, cell));
        Advice all = words;
        for (MatchResult match : found) {
            all = all.replace(spanOf(match), fill(habit.replacement, match, cell));
        }
        // Where the parser has stopped at one of these words, it is a slip whatever else is wrong with the line.
        if (habit.id.matches("syntax\\.(and|or)")
                && slip.isSyntax()
                && cell.after(slip.point()).start() == nearest.start()) {
            all = all.sure();
        }
        return found.size() == 1 ? List.of(all) : List.of(all, words.with(fill(habit.replacement, nearest, cell)));
    }

    /** A backslash keeps a digit from being read as part of a group's number. */
    private static String fill(String template, MatchResult match, Cell cell) {
        return Pattern.compile("\\$(\\d)\\\\?").matcher(template).replaceAll(reference -> {
            int group = Integer.parseInt(reference.group(1));
            return match.start(group) < 0
                    ? ""
                    : Matcher.quoteReplacement(cell.text(new Span(match.start(group), match.end(group))));
        });
    }

    private static Span spanOf(MatchResult match) {
        return new Span(match.start(), match.end());
    }

    private static Habit habit(String id, String pattern, String replacement, String problem, String repair) {
        return new Habit(id, Pattern.compile(pattern), replacement, problem, repair);
    }
}
