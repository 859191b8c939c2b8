package argand.tutor.names;

import argand.tutor.advice.Advice;
import argand.tutor.advice.NoWindows;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.VisibleNames;
import argand.tutor.source.OtherCells;
import argand.tutor.source.Piece;
import argand.tutor.source.Span;
import argand.tutor.source.Spelling;
import com.sun.source.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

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
        Elements elements = node.analysis().elements();
        String name = node.name();
        if (node.isCalled()
                && name.matches("assert(Not)?(Equals|Null|Same)|assert(True|False|ArrayEquals|Throws|All)")) {
            return Optional.of(new Advice(
                    "names.assertion-not-imported",
                    node.span(),
                    "`" + name + "` belongs to JUnit, and has not been imported yet.",
                    "Run the line `import static org.junit.jupiter.api.Assertions.*;` first."));
        } else if (node.isCalled() || !Character.isUpperCase(name.charAt(0))) {
            return Optional.empty();
        }
        if (name.equals("Color") && node.parent().isCalled()) {
            folders = Stream.of("java.awt");
        } else if (name.equals("Color")
                && node.parent().is(Tree.Kind.MEMBER_SELECT, Tree.Kind.NEW_CLASS)
                && !node.analysis().cell().masked().contains("Graphics")) {
            return Optional.of(
                    new Advice(
                            "names.awt-color",
                            node.span(),
                            "Java does not know `Color` here: Argand's colours are plain `int` numbers.",
                            "Write `Rgb.BLACK`, `Rgb.WHITE`, or red, green and blue from 0 to 255, as in `Rgb.of(255, 0, 0)`."));
        }
        return folders.filter(folder -> isPublic(elements.getTypeElement(folder + "." + name)))
                .findFirst()
                .map(folder -> {
                    if (folder.equals("argand") && otherCells.makesItsOwn(name)) {
                        return new Advice(
                                "names.own-class-not-run",
                                node.span(),
                                "Java does not know `" + name
                                        + "` yet. This notebook uses a class of your own by that name.",
                                "Write and run its cell first. After a restart, choose Run ▸ Run All Above Selected Cell.");
                    }
                    String line = "import " + folder + "." + (LIKELY.contains(folder) ? "*" : name) + ";";
                    String problem = "`" + name + "` has not been imported yet.";
                    return new Advice(
                            "names.import-missing",
                            node.span(),
                            problem,
                            otherCells.importsElsewhere(folder)
                                    ? "Run the cell above that has `" + line
                                            + "` first. After a restart, choose Run ▸ Run All Above Selected Cell."
                                    : "Put `" + line + "` at the top of this cell, and run it again.");
                });
    }

    /** For an import that the compiler refuses. */
    static List<Advice> advise(CompileError slip) {
        Piece piece = slip.analysis().pieces().get(0);
        String written = piece.compact().replaceAll("^import(static)?|;$", "");
        int dot = written.lastIndexOf('.');
        String folder = written.substring(0, Math.max(0, dot));
        String name = written.substring(dot + 1);
        Span mark = new Span(piece.tokens().get(1).start(), piece.name().end());
        if (NoWindows.needsOne(written)) {
            return List.of(NoWindows.advice(mark));
        }
        PackageElement found = slip.analysis().elements().getPackageElement(folder);
        Stream<String> meant = found == null || found.getEnclosedElements().isEmpty()
                ? Spelling.nearest(folder, packages().toList()).stream().map(near -> near + "." + name)
                : Spelling.nearest(
                                name,
                                found.getEnclosedElements().stream()
                                        .map(VisibleNames::of)
                                        .toList())
                        .stream()
                        .map(near -> folder + "." + near);
        Stream<String> moved = packages()
                .filter(other -> isPublic(slip.analysis().elements().getTypeElement(other + "." + name)))
                .map(other -> other + "." + name);
        String problem = "There is no `" + written + "` to import.";
        return Stream.concat(
                        Stream.concat(moved.limit(1), meant.limit(3))
                                .map(near -> new Advice(
                                                "names.import-misspelt",
                                                mark,
                                                problem,
                                                Spelling.didYouMean(written, near))
                                        .with(near)),
                        Stream.of(
                                new Advice(
                                        "names.import-unknown",
                                        mark,
                                        problem,
                                        "Check its spelling. Only the JDK, Argand, JUnit 5's assertions and the core of tablesaw come with the kernel; `%maven` adds another library.")))
                .toList();
    }

    private static boolean isPublic(@Nullable TypeElement type) {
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
