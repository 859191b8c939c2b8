package argand.tutor.names;

import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.NoWindows;
import argand.tutor.advice.Offers;
import argand.tutor.compiler.Analysis;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.source.OtherCells;
import argand.tutor.source.Piece;
import argand.tutor.source.Span;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** The import that a class needs, and imports that are misspelt. */
final class MissingImports {
    /** Searched first, since several packages may have a class of one name. */
    private static final List<String> LIKELY = List.of(
            "argand",
            "argand.plot",
            "argand.live",
            "argand.exercise",
            "tech.tablesaw.api",
            "java.util",
            "java.util.function",
            "java.util.stream",
            "java.awt",
            "org.junit.jupiter.api");

    private MissingImports() {}

    static void ofEveryday(Node node, OtherCells otherCells, Offers offers) {
        needed(node, LIKELY.stream(), otherCells, offers);
    }

    /** The JDK has a class of almost any name, so a misspelling is the likelier cause: {@code Array} is usually {@code Arrays}. */
    static void ofAny(Node node, OtherCells otherCells, Offers offers) {
        needed(node, packages(), otherCells, offers);
    }

    private static void needed(Node node, Stream<String> folders, OtherCells otherCells, Offers offers) {
        String name = node.name();
        Diagnosis missing = offers.problem(node.span(), "`" + name + "` has not been imported yet.");

        if (node.isCalled()) {
            if (name.matches("assert(Not)?(Equals|Null|Same)|assert(True|False|ArrayEquals|Throws|All)")) {
                String line = "import static org.junit.jupiter.api.Assertions.*;";
                missing.offer("names.assertion-not-imported", "Run the line `" + line + "` first.");
            }
        } else if (Character.isUpperCase(name.charAt(0))) {
            folders.filter(folder -> exists(node.analysis(), folder + "." + name))
                    .findFirst()
                    .ifPresent(folder -> from(folder, name, missing, otherCells));
        }
    }

    private static void from(String folder, String name, Diagnosis missing, OtherCells otherCells) {
        String restart = " After a restart, choose Run ▸ Run All Above Selected Cell.";
        String line =
                "import " + folder + "." + (LIKELY.contains(folder) && !folder.equals("java.awt") ? "*" : name) + ";";
        if (folder.equals("argand") && otherCells.makesItsOwn(name)) {
            String own = "Java does not know `" + name + "` yet. This notebook uses a class of your own by that name.";
            missing.rather(own).offer("names.own-class-not-run", "Write and run its cell first." + restart);
        } else {
            missing.offer(
                    "names.import-missing",
                    "Put `" + line + "` at the top of this cell, or run the cell above that has it." + restart);
        }
    }

    /** For an import that the compiler refuses. */
    static void advise(CompileError error, Offers offers) {
        Piece piece = error.piece();
        String written = piece.compact().replaceAll("^import(static)?|;$", "");
        Span mark = piece.tokens().get(1).span().to(piece.name().span());
        if (NoWindows.needsOne(written)) {
            NoWindows.advise(mark, offers);
            return;
        }

        String bundled =
                "Only the JDK, Argand, JUnit 5's assertions and the core of tablesaw come with the kernel; `%maven` adds another library.";
        offers.problem(mark, "There is no `" + written + "` to import.")
                .offer("names.import-unknown", "Check its spelling and capitals. " + bundled);
    }

    private static boolean exists(Analysis analysis, String className) {
        TypeElement type = analysis.elements().getTypeElement(className);
        return type != null && type.getModifiers().contains(Modifier.PUBLIC);
    }

    private static Stream<String> packages() {
        return Stream.concat(
                LIKELY.stream(),
                ModuleLayer.boot().modules().stream()
                        .filter(module -> module.getName().matches("java\\.(base|desktop)|jdk\\.incubator\\.vector"))
                        .flatMap(module -> module.getPackages().stream().filter(module::isExported))
                        .sorted());
    }
}
