package argand.tutor.syntax;

import argand.tutor.advice.Advice;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.source.Cell;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import argand.tutor.types.WrongArguments;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Powers written as in mathematics or Python: {@code x^2}, {@code x**2} and {@code x²}. */
public final class Powers {
    private static final String GROUP = "\\((?:[^()]++|\\([^()]*+\\))*+\\)";
    private static final String OPERAND = "(?:[\\p{L}\\w.]++(?:" + GROUP + ")?|" + GROUP + ")++";
    private static final Pattern POWER =
            Pattern.compile("(?<![\\p{L}\\w.])(" + OPERAND + ")\\s*+(?:(\\^|\\*\\*)\\s*+(-?" + OPERAND + ")|([²³]))");

    private Powers() {}

    public static List<Advice> advise(CompileError slip) {
        boolean fits = slip.isSyntax() || slip.is("operator.cant.be.applied");
        List<MatchResult> powers = fits ? powersIn(slip.cell(), slip.cell().lineAt(slip.point())) : List.of();
        if (powers.isEmpty() || (slip.isSyntax() && !"**".equals(powers.get(0).group(2)))) {
            return List.of();
        }
        MatchResult first = powers.get(0);
        Span mark = new Span(first.start(2), first.end(2));
        String problem = first.group(2).equals("^")
                ? "In Java, `^` does not mean \"to the power of\"."
                : "Java has no `**` for powers.";
        if (slip.isSyntax()) {
            return eitherWay(slip.cell(), powers, mark, problem);
        }
        boolean complex =
                slip.analysis().nodeAt(new Span(first.start(1), first.end(1))).isComplex();
        return List.of(rewritten(slip.cell(), powers, mark, problem, complex).sure());
    }

    static List<Advice> superscripts(Cell cell, Token sign) {
        List<MatchResult> powers = powersIn(cell, cell.lineAt(sign.start()));
        String problem = "Java has no raised digits such as `" + sign.text() + "`.";
        return powers.isEmpty()
                ? List.of(new Advice("syntax.raised-digit-alone", sign.span(), problem, "Multiply, as in `x * x`."))
                : eitherWay(cell, powers, sign.span(), problem);
    }

    /** For whole numbers {@code ^} compiles, as "exclusive or". */
    public static List<Advice> exclusiveOr(Node node) {
        Cell cell = node.analysis().cell();
        List<MatchResult> powers = powersIn(cell, node.span()).stream()
                .filter(power -> "^".equals(power.group(2)))
                .filter(power ->
                        power.group(3).matches("[2-9]") || power.group(1).matches("2|10"))
                .toList();
        return powers.stream()
                .limit(1)
                .map(first -> rewritten(
                        cell,
                        powers,
                        new Span(first.start(2), first.end(2)),
                        "In Java, `^` does not mean \"to the power of\": it mixes the bits of two numbers, so `3 ^ 2` is 1.",
                        false))
                .toList();
    }

    private static List<Advice> eitherWay(Cell cell, List<MatchResult> powers, Span mark, String problem) {
        List<Advice> advice = new ArrayList<>();
        List.of(false, true).forEach(complex -> advice.add(rewritten(cell, powers, mark, problem, complex)));
        advice.add(advice.get(0).withoutEdits());
        return advice;
    }

    private static List<MatchResult> powersIn(Cell cell, Span span) {
        return POWER.matcher(cell.masked())
                .region(span.start(), span.end())
                .results()
                .toList();
    }

    private static Advice rewritten(Cell cell, List<MatchResult> powers, Span mark, String problem, boolean complex) {
        String base = written(cell, powers.get(0), 1);
        String exponent = exponentOf(cell, powers.get(0));
        String repair = complex
                ? WrongArguments.complexPower(base)
                : exponent.equals("2")
                        ? "Write `" + base + " * " + base + "`, or `Math.pow(" + base + ", 2)`."
                        : "Write `Math.pow(" + base + ", " + exponent + ")`, which gives a `double`.";
        Advice advice = new Advice("syntax.power", mark, problem, repair);
        for (MatchResult power : powers) {
            boolean divides = cell.before(power.start()).is("/", "%");
            advice = advice.replace(new Span(power.start(), power.end()), javaFor(cell, power, complex, divides));
        }
        return advice;
    }

    private static String javaFor(Cell cell, MatchResult power, boolean complex, boolean divides) {
        String base = written(cell, power, 1);
        String exponent = exponentOf(cell, power);
        if (complex) {
            return base + (exponent.equals("2") ? ".squared()" : ".pow(" + exponent + ")");
        }
        String product = base + " * " + base;
        return exponent.equals("2")
                ? (divides ? "(" + product + ")" : product)
                : "Math.pow(" + base + ", " + exponent + ")";
    }

    private static String exponentOf(Cell cell, MatchResult power) {
        return power.group(3) != null ? written(cell, power, 3) : power.group(4).equals("²") ? "2" : "3";
    }

    /** The match itself has its quotations masked. */
    private static String written(Cell cell, MatchResult power, int group) {
        return cell.text(new Span(power.start(group), power.end(group)));
    }
}
