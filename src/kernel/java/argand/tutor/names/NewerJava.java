package argand.tutor.names;

import argand.tutor.advice.Offers;
import argand.tutor.compiler.CompileError;
import argand.tutor.source.Cell;
import argand.tutor.source.Span;
import java.util.List;
import java.util.regex.Pattern;

/** Code that is right for a newer Java than the one that runs the kernel. */
public final class NewerJava {
    /** {@code sign} is sought on the line of the error, where it must touch the place that the compiler marks. */
    private record Feature(int since, String sign, String instead) {}

    private static final int RUNNING = Runtime.version().feature();

    private static final List<Feature> FEATURES = List.of(
            new Feature(25, "\\bIO\\.print(ln)?\\b", "Write `System.out` in place of `IO`."),
            new Feature(25, "\\bIO\\.readln\\b", "Use `new Scanner(System.in).nextLine()`."),
            new Feature(
                    21, "(?<=\\.)get(First|Last)\\b", "Use an index: the first is 0, and the last is `size() - 1`."),
            new Feature(21, "\\bMath\\.clamp\\b", "Use `Math.max(least, Math.min(most, x))`."),
            new Feature(
                    21, "\\bcase\\s+(?:null\\b|[A-Z]\\w*+(?:\\s+\\w+|\\s*\\([^)]*\\)))", "Use `if` and `instanceof`."));

    private NewerJava() {}

    public static boolean isClassTooNew(CompileError error) {
        return error.is("cant.access") && error.reason().is("wrong.version");
    }

    public static void advise(CompileError error, Offers offers) {
        if (isClassTooNew(error)) {
            String problem = "This class was compiled by a newer Java than this one, which is Java " + RUNNING + ".";
            offers.problem(error.span(), problem)
                    .offer(
                            "newer-java.class-file",
                            "Compile it again with `javac --release " + RUNNING
                                    + "`, or start Argand with the newer Java.");
        } else if (error.isSyntax() || error.isUnknownName() || error.is("preview", "feature")) {
            for (Feature feature : FEATURES) {
                error.find(Pattern.compile(feature.sign))
                        .map(match -> Span.of(match, 0))
                        .filter(mark -> RUNNING < feature.since && mark.touches(error.span()))
                        .forEach(mark -> needs(feature.since, error.cell(), mark, feature.instead, offers));
            }
        }
    }

    private static void needs(int version, Cell cell, Span mark, String instead, Offers offers) {
        String problem =
                "`" + cell.text(mark) + "` needs Java " + version + " or newer, and this is Java " + RUNNING + ".";
        offers.problem(mark, problem).offer("newer-java.feature", instead);
    }
}
