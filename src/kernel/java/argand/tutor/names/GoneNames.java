package argand.tutor.names;

import argand.tutor.advice.Advice;
import argand.tutor.compiler.CompileError;
import argand.tutor.compiler.Node;
import argand.tutor.source.Cell;
import argand.tutor.source.OtherCells;
import argand.tutor.source.OtherCells.Gone;
import argand.tutor.source.Piece;
import java.util.List;
import java.util.Optional;

/** A use of a method or class that its cell no longer declares. */
public final class GoneNames {
    private static final int LONGEST_QUOTATION = 60;

    private final OtherCells otherCells;

    public GoneNames(OtherCells otherCells) {
        this.otherCells = otherCells;
    }

    /** If another cell now has the name, the learner is better sent there. */
    public List<Advice> advise(CompileError slip) {
        if (!slip.isUnknownName()) {
            return List.of();
        }
        Node node = slip.node();
        while (slip.is("doesnt.exist") && node.receiver().isPresent()) {
            node = node.receiver().get();
        }
        Node use = node;
        Optional<Cell> other = otherCells.originOf(use.name(), slip.cell()).map(OtherCells.Origin::cell);
        return otherCells.gone(use.name() + (use.isCalled() ? "(" : "")).stream()
                .filter(gone -> use.receiver().isEmpty()
                        && other.filter(cell -> !cell.isSameCellAs(gone.piece().cell()))
                                .isEmpty())
                .limit(1)
                .map(gone -> new Advice(
                        "names.gone",
                        use.span(),
                        story(gone, slip.cell()),
                        gone.cellNow().isEmpty()
                                ? "Write it again, or change this code to do without it. If you have brought the cell back, run it."
                                : "Put it back and run that cell, or change this code to do without it."))
                .toList();
    }

    /** For a name that no cell has, though the lesson gave one that did. */
    static Optional<Advice> fromSpoiltCell(Node use, OtherCells otherCells) {
        return otherCells
                .spoiltOriginOf(use.name(), use.analysis().cell())
                .map(
                        given -> new Advice(
                                "names.cell-spoilt",
                                use.span(),
                                "The lesson makes `" + use.name() + "` in a cell that began " + startOf(given)
                                        + ". In your saved notebook, that cell is changed or missing.",
                                "If it is there, press Reset this cell beneath it, and run it. If not, close Argand and start it again, and it comes back."));
    }

    /** For a call that fits no method, a sentence on a form of it that has gone, and that took as many values. */
    public String otherForm(CompileError slip) {
        if (!slip.is("cant.apply")) {
            return "";
        }
        Node call = slip.node().isCalled() ? slip.node().parent() : slip.node();
        return otherCells.gone(call.name() + "(").stream()
                .filter(gone -> call.receiver().isEmpty()
                        && gone.piece().erasedParameters().size()
                                == call.arguments().size())
                .findFirst()
                .map(gone -> story(gone, slip.cell()))
                .orElse("");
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
        String line = cell.firstLine();
        return "`" + (line.length() > LONGEST_QUOTATION ? line.substring(0, LONGEST_QUOTATION - 1) + "…" : line) + "`";
    }
}
