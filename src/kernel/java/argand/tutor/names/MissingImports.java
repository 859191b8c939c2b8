package argand.tutor.names;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Diagnosis;
import argand.tutor.advice.NoWindows;
import argand.tutor.compiler.Analysis;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.source.OtherCells;
import argand.tutor.source.Piece;
import argand.tutor.source.Spelling;
import com.sun.source.tree.Tree.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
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
            "java.nio.file",
            "java.time",
            "java.text",
            "org.junit.jupiter.api");

    private MissingImports() {}

    static Optional<Advice> ofEveryday(Node node, OtherCells otherCells) {
        return needed(node, LIKELY.stream(), otherCells);
    }

    /** The JDK has a class of almost any name, so a misspelling is the likelier cause: {@code Array} is usually {@code Arrays}. */
    static Optional<Advice> ofAny(Node node, OtherCells otherCells) {
        return needed(node, packages(), otherCells);
    }

    private static Optional<Advice> needed(Node node, Stream<String> folders, OtherCells otherCells) {
        String name = node.name();
        Diagnosis missing = new Diagnosis(node.span(), "`" + name + "` has not been imported yet.");
        boolean isColor = name.equals("Color");
        if (node.isCalled()
                && name.matches("assert(Not)?(Equals|Null|Same)|assert(True|False|ArrayEquals|Throws|All)")) {
            String line = "import static org.junit.jupiter.api.Assertions.*;";
            return Optional.of(missing.advice("names.assertion-not-imported", "Run the line `" + line + "` first."));
        } else if (node.isCalled() || !Character.isUpperCase(name.charAt(0))) {
            return Optional.empty();
        } else if (isColor && node.parent().isCalled()) {
            return Optional.of(from("java.awt", name, missing, otherCells));
        } else if (isColor
                && node.parent().is(Kind.MEMBER_SELECT, Kind.NEW_CLASS)
                && !node.cell().masked().contains("Graphics")) {
            String problem = "Java does not know `Color` here: Argand's colours are plain `int` numbers.";
            String repair =
                    "Write `Rgb.BLACK`, `Rgb.WHITE`, or red, green and blue from 0 to 255, as in `Rgb.of(255, 0, 0)`.";
            return Optional.of(new Advice("names.awt-color", node.span(), problem, repair));
        }
        return folders.filter(folder -> exists(node.analysis(), folder + "." + name))
                .findFirst()
                .map(folder -> from(folder, name, missing, otherCells));
    }

    private static Advice from(String folder, String name, Diagnosis missing, OtherCells otherCells) {
        String restart = " After a restart, choose Run ▸ Run All Above Selected Cell.";
        if (folder.equals("argand") && otherCells.makesItsOwn(name)) {
            return new Advice(
                    "names.own-class-not-run",
                    missing.mark(),
                    "Java does not know `" + name + "` yet. This notebook uses a class of your own by that name.",
                    "Write and run its cell first." + restart);
        }
        String line = "import " + folder + "." + (LIKELY.contains(folder) ? "*" : name) + ";";
        return missing.advice(
                "names.import-missing",
                otherCells.importsElsewhere(folder)
                        ? "Run the cell above that has `" + line + "` first." + restart
                        : "Put `" + line + "` at the top of this cell, and run it again.");
    }

    /** For an import that the compiler refuses. */
    static List<Advice> advise(CompileError error) {
        Piece piece = error.piece();
        String written = piece.compact().replaceAll("^import(static)?|;$", "");
        int dot = written.lastIndexOf('.');
        String folder = written.substring(0, Math.max(0, dot));
        String name = written.substring(dot + 1);
        Diagnosis absent = new Diagnosis(
                piece.tokens().get(1).span().to(piece.name().span()), "There is no `" + written + "` to import.");
        if (NoWindows.needsOne(written)) {
            return List.of(NoWindows.advice(absent.mark()));
        }
        PackageElement found = error.analysis().elements().getPackageElement(folder);
        List<String> classes = found == null ? List.of() : VisibleNames.namesOf(found.getEnclosedElements());
        Stream<String> meant = classes.isEmpty()
                ? Spelling.nearest(folder, packages().toList()).stream().map(near -> near + "." + name)
                : Spelling.nearest(name, classes).stream().map(near -> folder + "." + near);
        Stream<String> moved =
                packages().map(other -> other + "." + name).filter(full -> exists(error.analysis(), full));
        List<Advice> advice = new ArrayList<>();
        Stream.concat(moved.limit(1), meant.limit(3))
                .forEach(near -> advice.add(absent.misspelling(written, near).with(near)));
        String bundled =
                "Only the JDK, Argand, JUnit 5's assertions and the core of tablesaw come with the kernel; `%maven` adds another library.";
        advice.add(absent.advice("names.import-unknown", "Check its spelling. " + bundled));
        return advice;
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
