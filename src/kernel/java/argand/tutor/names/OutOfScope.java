package argand.tutor.names;

import argand.tutor.advice.Advice;
import argand.tutor.advice.Report;
import argand.tutor.compiler.Analysis;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.compiler.Scope;
import argand.tutor.source.Cell;
import argand.tutor.source.Declaration;
import argand.tutor.source.OtherCells;
import argand.tutor.source.OtherCells.Side;
import argand.tutor.source.Piece;
import argand.tutor.warnings.FlowWarnings;
import java.util.List;
import java.util.Optional;

/** A name that is declared, but where this code cannot see it: in a block that has ended, further down, or in another cell. */
final class OutOfScope {
    private OutOfScope() {}

    static Optional<Advice> inThisCell(Node use) {
        Cell cell = use.cell();
        int here = use.span().start();
        return Declaration.in(cell).stream()
                .filter(found -> found.name().is(use.name()) && found.isMethod() == use.isCalled())
                .filter(found -> found.name().start() != here && !isAssignedInFor(use))
                .filter(found -> found.isTopLevel()
                        || cell.openerAround(found.name().start()).start() < here)
                .findFirst()
                .map(found -> unseen(use, found));
    }

    static boolean isAssignedInFor(Node use) {
        return use.outwards()
                .anyMatch(outer -> outer.text().matches("(?s)for\\s*\\(\\s*\\Q" + use.name() + "\\E\\s*=.*"));
    }

    static Advice inAnotherCell(Node use, OtherCells.Origin origin) {
        String line = origin.cell().text(origin.cell().lineAt(origin.name().start()));
        String which = "the cell with `" + Report.shortened(line.strip(), 60) + "`";
        if (origin.side() == Side.FAILED) {
            return new Advice(
                    "names.cell-failed",
                    use.span(),
                    "`" + use.name() + "` does not exist yet, because the cell that makes it stopped at an error.",
                    "Fix " + which + " and run it, then run this one again.");
        }
        boolean isBelow = origin.side() == Side.BELOW;
        String where = isBelow ? "a cell further down" : origin.side() == Side.ABOVE ? "a cell above" : "another cell";
        String or = isBelow
                ? ", or move this code below it."
                : ". Run ▸ Run All Above Selected Cell runs every cell up to this one.";
        return new Advice(
                "names.cell-not-run",
                use.span(),
                "`" + use.name() + "` is made in " + where + ", which has not been run yet.",
                "Run " + which + " first" + or);
    }

    private static Advice unseen(Node use, Declaration found) {
        String name = "`" + use.name() + "`";
        int position = found.name().start();
        int line = use.cell().lineNumberAt(position);
        if (position > use.span().start()) {
            String problem = name + " is used here, before line " + line + " has made it.";
            return new Advice(
                    "names.used-before-declared", use.span(), problem, "Move its declaration up, above this line.");
        } else if (found.isMethod() && found.isTopLevel()) {
            return notMade(use, position, "The method " + name + " of line " + line + " could not be made");
        } else if (found.isMethod()) {
            return new Advice(
                    "names.method-in-class",
                    use.span(),
                    "The method " + name + " of line " + line + " is inside a class.",
                    "Put the name of that class, or of an object of it, and a dot before " + name + ".");
        }
        Advice outOfBlock = new Advice(
                "names.out-of-block",
                use.span(),
                name + " was declared on line " + line
                        + ", but it exists only inside that loop, method or `{ }` block.",
                "Declare " + name
                        + " before the block begins, and inside it only set it, with no type in front. Or move this code inside.");
        return use.analysis().nodes().stream()
                .filter(loop -> loop.span().holds(position))
                .flatMap(loop -> FlowWarnings.misleadingIndent(loop).stream())
                .findFirst()
                .orElse(outOfBlock);
    }

    /** JShell holds a method back, with no error, while its heading has a type that a later cell might declare. */
    private static Advice notMade(Node use, int position, String problem) {
        Scope scope = use.analysis().scope();
        List<Piece> own = scope.split(use.cell()).stream()
                .filter(piece -> piece.span().holds(position))
                .toList();
        for (CompileError error : new Analysis(scope, own).errors()) {
            if (error.is("cant.resolve")) {
                return new Advice(
                        "names.method-not-made",
                        error.node().nameSpan(),
                        problem + ", since Java does not know `" + error.node().name() + "`.",
                        "Check its spelling. If that is right, it needs an import, or a cell above that declares it.");
            }
        }
        return new Advice(
                "names.method-not-made", use.span(), problem + ".", "Run it in a cell of its own, to see why.");
    }
}
