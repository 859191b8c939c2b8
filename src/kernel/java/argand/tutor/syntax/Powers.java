package argand.tutor.syntax;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Offers;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.source.Cell;
import argand.tutor.source.Span;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Powers written as in mathematics or Python: {@code x^2}, {@code x**2} and {@code x²}. */
public final class Powers {
    private static final String GROUP = "\\((?:[^()]++|\\([^()]*+\\))*+\\)";
    private static final String OPERAND = "(?:[\\p{L}\\w.]++(?:" + GROUP + ")?|" + GROUP + ")++";

    /** Its groups are the base, the sign, and the exponent unless the sign is a raised digit. */
    private static final Pattern POWER = Pattern.compile(
            "(?<![\\p{L}\\w.])(" + OPERAND + ")\\s*+([²³]|\\^|\\*\\*)(?:(?<=[²³])|\\s*+(-?" + OPERAND + "))");

    private Powers() {}

    public static void advise(CompileError error, Offers offers) {
        List<MatchResult> powers = error.find(POWER).toList();
        if (!powers.isEmpty() && error.is("operator.cant.be.applied")) {
            boolean complex = error.analysis().nodeAt(Span.of(powers.get(0), 1)).isComplex();
            rewrite(error.cell(), powers, complex, "", offers).sure();
        } else if (!powers.isEmpty()
                && error.isSyntax()
                && powers.get(0).group(2).equals("**")) {
            onLine(error.cell(), error.point(), offers);
        }
    }

    /** With no types to go by, the powers are tried both as real and as complex. */
    static void onLine(Cell cell, int position, Offers offers) {
        List<MatchResult> powers = cell.find(POWER, cell.lineAt(position)).toList();
        if (!powers.isEmpty()) {
            rewrite(cell, powers, false, "", offers).orWords();
            rewrite(cell, powers, true, "", offers);
        }
    }

    /** For whole numbers {@code ^} compiles, as "exclusive or". */
    public static void exclusiveOr(Node node, Offers offers) {
        List<MatchResult> powers = node.cell()
                .find(POWER, node.span())
                .filter(power ->
                        power.group(3).matches("[2-9]") || power.group(1).matches("2|10"))
                .toList();
        if (!powers.isEmpty()) {
            rewrite(node.cell(), powers, false, ": it mixes the bits of two numbers, so `3 ^ 2` is 1", offers);
        }
    }

    private static Advice rewrite(Cell cell, List<MatchResult> powers, boolean complex, String why, Offers offers) {
        MatchResult first = powers.get(0);
        String problem = "In Java, `" + first.group(2) + "` does not mean \"to the power of\"" + why + ".";
        Advice advice = offers.problem(Span.of(first, 2), problem)
                .offer("syntax.power", "Write `" + javaFor(cell, first, complex) + "`.");
        powers.forEach(power -> advice.replace(Span.of(power, 0), javaFor(cell, power, complex)));
        return advice;
    }

    private static String javaFor(Cell cell, MatchResult power, boolean complex) {
        // The match itself has its quotations masked.
        String base = cell.text(Span.of(power, 1));
        String exponent = power.group(3) != null
                ? cell.text(Span.of(power, 3))
                : power.group(2).equals("²") ? "2" : "3";
        if (!exponent.equals("2")) {
            return complex ? base + ".pow(" + exponent + ")" : "Math.pow(" + base + ", " + exponent + ")";
        } else if (complex) {
            return base + ".squared()";
        }
        String product = base + " * " + base;
        return cell.before(power.start()).is("/", "%") ? "(" + product + ")" : product;
    }
}
