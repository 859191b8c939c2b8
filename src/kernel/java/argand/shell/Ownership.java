package argand.shell;

import argand.tutor.source.Cell;
import argand.tutor.source.OtherCells;
import argand.tutor.source.Piece;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Snippet;

/** A cell owns the methods and classes that it declares: they go when it is deleted, or runs without them. Variables are data, and stay. */
final class Ownership {
    private final Snippets snippets;
    private final OtherCells otherCells;
    private final StaleStatics staleStatics;
    private final Predicate<Piece> declare;

    /** {@code declare} compiles a piece of another cell, and says whether it could. */
    Ownership(Snippets snippets, OtherCells otherCells, StaleStatics staleStatics, Predicate<Piece> declare) {
        this.snippets = snippets;
        this.otherCells = otherCells;
        this.staleStatics = staleStatics;
        this.declare = declare;
    }

    /** Drops what deleted cells had, and what the running cell had if it now compiles. What it is about to declare is left to it. */
    void dropGone(Cell running, List<Piece> pieces, boolean compiles) {
        ownedBy(cell -> !cell.id().isEmpty() && snippets.page().newest(cell).isEmpty(), pieces)
                .forEach(this::drop);
        if (compiles) {
            ownedBy(running::isSameCellAs, pieces).forEach(this::drop);
        }
    }

    private List<DeclarationSnippet> ownedBy(Predicate<Cell> owner, List<Piece> except) {
        return snippets.declarations()
                .filter(snippet -> snippet.kind() != Snippet.Kind.VAR
                        && owner.test(snippets.pieceOf(snippet).cell())
                        && except.stream().noneMatch(snippets.pieceOf(snippet)::declaresSameAs))
                .toList();
    }

    private void drop(DeclarationSnippet snippet) {
        if (!snippets.isActive(snippet)) {
            return;
        }
        Piece piece = snippets.pieceOf(snippet);
        staleStatics.aboutToChange(piece, true);
        Optional<Piece> standIn = snippets.page().standIn(piece);
        if (standIn.filter(declare).isEmpty()) {
            snippets.drop(snippet);
            otherCells.went(new OtherCells.Gone(
                    piece,
                    snippets.page()
                            .newest(piece.cell())
                            .filter(now -> !now.text().isBlank())));
        }
    }
}
