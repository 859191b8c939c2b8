package argand.shell;

import argand.tutor.source.Cell;
import argand.tutor.source.Piece;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The newest text of each cell that has been run and not deleted. A request with no cell id is a new cell. */
public final class Page {
    /** In the order in which they were first run. */
    private final List<Run> runs = new ArrayList<>();

    private record Run(Cell cell, List<Piece> pieces, long number) {}

    private List<String> lastDeleted = List.of();
    private long count;

    /**
     * JupyterLab repeats its list until a reply comes, even if an undo has brought a cell back, and Run All has run it. So only
     * what is new in the list counts.
     */
    void deleted(Collection<String> ids) {
        runs.removeIf(run -> ids.contains(run.cell.id()) && !lastDeleted.contains(run.cell.id()));
        lastDeleted = List.copyOf(ids);
    }

    void running(Cell cell, List<Piece> pieces) {
        Run run = new Run(cell, pieces, count++);
        runOf(cell).ifPresentOrElse(old -> runs.set(runs.indexOf(old), run), () -> runs.add(run));
    }

    /** A cell with no id is never edited, so it goes once later ones have declared all that it did. */
    void forgetReplaced(Predicate<Piece> isCurrent) {
        runs.removeIf(run -> run.cell.id().isEmpty()
                && run.pieces.stream().anyMatch(Piece::isDeclaration)
                && run.pieces.stream().noneMatch(isCurrent));
    }

    /** The pieces of each cell. */
    public List<List<Piece>> cells() {
        return runs.stream().map(Run::pieces).toList();
    }

    /** Whether the newest run of one cell came before that of another. */
    public boolean ranBefore(Cell cell, Cell other) {
        return runOf(cell)
                .flatMap(run -> runOf(other).filter(later -> run.number < later.number))
                .isPresent();
    }

    /** The newest run of a cell, unless it has been deleted. */
    Optional<Cell> newest(Cell cell) {
        return runOf(cell).map(Run::cell);
    }

    /** The piece with the same code in its cell's newest text. There is none if it has since been changed or deleted. */
    public Optional<Piece> shown(Piece piece) {
        return piece.cell().id().isEmpty()
                ? Optional.of(piece)
                : runOf(piece.cell()).stream()
                        .flatMap(run -> run.pieces.stream())
                        .filter(now -> now.compact().equals(piece.compact()))
                        .reduce((earlier, later) -> later);
    }

    /** Another cell's declaration of the same thing, which this one had replaced. */
    public Optional<Piece> standIn(Piece gone) {
        return runs.stream()
                .filter(run -> !run.cell.id().isEmpty())
                .flatMap(run -> run.pieces.stream())
                .filter(gone::declaresSameAs)
                .reduce((earlier, later) -> later);
    }

    private Optional<Run> runOf(Cell cell) {
        return runs.stream().filter(run -> run.cell.isSameCellAs(cell)).findFirst();
    }
}
