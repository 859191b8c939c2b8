package argand.tutor.names;

import argand.tutor.advice.Advice;
import argand.tutor.compiler.CompileError;
import argand.tutor.source.Span;
import java.util.List;
import java.util.regex.Pattern;

/** Code that is right for a newer Java than the one that runs the kernel. */
public final class NewerJava {
    /** {@code sign} is sought on the line of the error, where it must touch the place that the compiler marks. */
    private record Feature(String id, int since, Pattern sign, String instead) {
        Feature(String id, int since, String sign, String instead) {
            this(id, since, Pattern.compile(sign), instead);
        }
    }

    private static final int RUNNING = Runtime.version().feature();

    private static final List<Feature> FEATURES = List.of(
            new Feature("newer-java.io-print", 25, "\\bIO\\.print(ln)?\\b", "Write `System.out` in place of `IO`."),
            new Feature("newer-java.io-read", 25, "\\bIO\\.readln\\b", "Use `new Scanner(System.in).nextLine()`."),
            new Feature(
                    "newer-java.import-module",
                    25,
                    "\\bimport\\s+module\\s+[\\w.]+",
                    "Import each package, as in `import java.util.*;`."),
            new Feature("newer-java.underscore", 22, "(?<![\\w$])_(?![\\w$])", "Give it a name, such as `unused`."),
            new Feature("newer-java.clamp", 21, "\\bMath\\.clamp\\b", "Use `Math.max(least, Math.min(most, x))`."),
            new Feature(
                    "newer-java.record-pattern",
                    21,
                    "\\binstanceof\\s+\\w+\\s*\\([^)]*\\)",
                    "Give the record a name, as in `instanceof Pixel p`, and ask it for its parts."),
            new Feature(
                    "newer-java.switch-pattern",
                    21,
                    "\\bcase\\s+(?:null\\b|[A-Z]\\w*+(?:\\s+\\w+|\\s*\\([^)]*\\)))",
                    "Use `if` and `instanceof`."));

    private NewerJava() {}

    public static List<Advice> advise(CompileError slip) {
        if (slip.is("cant.access") && slip.reason().is("wrong.version")) {
            return List.of(new Advice(
                    "newer-java.class-file",
                    slip.span(),
                    "This class was compiled by a newer Java than this one, which is Java " + RUNNING + ".",
                    "Compile it again with `javac --release " + RUNNING + "`, or start Argand with the newer Java."));
        }
        if (RUNNING < 21
                && slip.isUnknownName()
                && slip.node().name().matches("(get|add|remove)(First|Last)|reversed")
                && slip.node()
                        .receiver()
                        .filter(list -> list.typeName().matches("java\\.util\\.(Array)?List"))
                        .isPresent()) {
            return List.of(
                    new Advice(
                            "newer-java.list-ends",
                            slip.node().nameSpan(),
                            needs(slip.node().name(), 21),
                            "Use an index: the first is 0, and the last is `size() - 1`. To reverse a list, use `Collections.reverse`."));
        }
        Span line = slip.cell().lineAt(slip.point());
        return FEATURES.stream()
                .filter(feature -> RUNNING < feature.since)
                .flatMap(feature -> feature.sign
                        .matcher(slip.cell().masked())
                        .region(line.start(), line.end())
                        .results()
                        .map(match -> new Span(match.start(), match.end()))
                        .filter(mark -> mark.touches(slip.span())
                                && (slip.isSyntax() || slip.isUnknownName() || slip.is("preview", "feature")))
                        .map(mark -> new Advice(
                                feature.id, mark, needs(slip.cell().text(mark), feature.since), feature.instead)))
                .limit(1)
                .toList();
    }

    private static String needs(String code, int version) {
        return "`" + code + "` needs Java " + version + " or newer, and this is Java " + RUNNING + ".";
    }
}
