package argand.tutor.names;

import argand.tutor.advice.Offers;
import argand.tutor.advice.Report;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.source.Cell;
import argand.tutor.source.OtherCells;
import argand.tutor.source.OtherCells.Gone;
import argand.tutor.source.Piece;
import java.util.Optional;

/** A use of a method or class that its cell no longer declares. */
public final class GoneNames {
    private final OtherCells otherCells;

    public GoneNames(OtherCells otherCells) {
        this.otherCells = otherCells;
    }

    /** If another cell now has the name, the learner is better sent there. */
    public void advise(CompileError error, Offers offers) {
        if (!error.isUnknownName() || error.unknownName().receiver().isPresent()) {
            return;
        }
        Node use = error.unknownName();
        Optional<Cell> other = otherCells.originOf(use.name(), error.cell()).map(OtherCells.Origin::cell);
        for (Gone gone : otherCells.gone(use.name() + (use.isCalled() ? "(" : ""))) {
            if (other.stream().allMatch(gone.piece().cell()::isSameCellAs)) {
                String repair = gone.cellNow().isEmpty()
                        ? "Write it again, or change this code to do without it. If you have brought the cell back, run it."
                        : "Put it back and run that cell, or change this code to do without it.";
                offers.problem(use.span(), story(gone, error.cell())).offer("names.gone", repair);
            }
        }
    }

    private static String story(Gone gone, Cell running) {
        Piece piece = gone.piece();
        String what = piece.name().text() + (piece.kind() == Piece.Kind.METHOD ? "(" + piece.parameters() + ")" : "");
        return "`" + what + "` has gone. It was in "
                + gone.cellNow()
                        .map(now -> now.isSameCellAs(running)
                                ? "this cell, before you changed it."
                                : "the cell that now begins " + startOf(now) + ", before you changed that cell.")
                        .orElse("a cell that you deleted or emptied, which began " + startOf(piece.cell()) + ".");
    }

    private static String startOf(Cell cell) {
        return "`" + Report.shortened(cell.firstLine(), 60) + "`";
    }
}
