package argand.tutor.names;

import argand.tutor.advice.Offers;
import argand.tutor.advice.Report;
import argand.tutor.compiler.Node;
import argand.tutor.source.Cell;
import argand.tutor.source.Declaration;
import argand.tutor.source.OtherCells;
import argand.tutor.source.OtherCells.Side;

/** A name that is declared, but where this code cannot see it: in a block that has ended, further down, or in another cell. */
final class OutOfScope {
    private OutOfScope() {}

    static void inThisCell(Node use, Offers offers) {
        Cell cell = use.cell();
        int here = use.span().start();
        Declaration.in(cell).stream()
                .filter(found -> found.name().is(use.name()) && found.isMethod() == use.isCalled())
                .filter(found -> found.name().start() != here && !isAssignedInFor(use))
                .filter(found -> found.isTopLevel()
                        || cell.openerAround(found.name().start()).start() < here)
                .findFirst()
                .ifPresent(found -> unseen(use, found, offers));
    }

    static boolean isAssignedInFor(Node use) {
        return use.outwards()
                .anyMatch(outer -> outer.text().matches("(?s)for\\s*\\(\\s*\\Q" + use.name() + "\\E\\s*=.*"));
    }

    static void inAnotherCell(Node use, OtherCells.Origin origin, Offers offers) {
        String name = "`" + use.name() + "`";
        String which = "the cell with `" + Report.shortened(origin.line(), 60) + "`";
        if (origin.side() == Side.FAILED) {
            offers.problem(
                            use.span(),
                            name + " does not exist yet, because the cell that makes it stopped at an error.")
                    .offer("names.cell-failed", "Fix " + which + " and run it, then run this one again.");
            return;
        }
        boolean isBelow = origin.side() == Side.BELOW;
        String where = isBelow ? "a cell further down" : origin.side() == Side.ABOVE ? "a cell above" : "another cell";
        String or = isBelow
                ? ", or move this code below it."
                : ". Run ▸ Run All Above Selected Cell runs every cell up to this one.";
        offers.problem(use.span(), name + " is made in " + where + ", which has not been run yet.")
                .offer("names.cell-not-run", "Run " + which + " first" + or);
    }

    private static void unseen(Node use, Declaration found, Offers offers) {
        String name = "`" + use.name() + "`";
        int position = found.name().start();
        String line = "line " + use.cell().lineNumberAt(position);
        if (position > use.span().start()) {
            offers.problem(use.span(), name + " is used here, before " + line + " has made it.")
                    .offer("names.used-before-declared", "Move its declaration up, above this line.");
        } else if (found.isMethod() && found.isTopLevel()) {
            // JShell holds a method back, with no error, while its heading has a type that a later cell might declare.
            offers.problem(use.span(), "The method " + name + " of " + line + " could not be made.")
                    .offer(
                            "names.method-not-made",
                            "Check the spelling of each type in its heading, and that it has been imported or declared.");
        } else {

            String problem = name + " was declared on " + line
                    + ", but it exists only inside that class, method, loop or `{ }` block.";
            String repair = "Declare " + name
                    + " before the block begins, and inside it only set it, with no type in front. Or move this code inside: indenting it is not enough.";
            offers.problem(use.span(), problem).offer("names.out-of-block", repair);
        }
    }
}
