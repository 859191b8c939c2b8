package argand.shell;

import argand.tutor.advice.Report;
import argand.tutor.source.Piece;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jdk.jshell.DeclarationSnippet;

/** Java sets a class's static fields once. This says so when something that the class uses is edited afterwards. */
final class StaleStatics {
    private final Snippets snippets;
    /** For each class as it was declared, the name that was edited after it had set its fields. */
    private final Map<DeclarationSnippet, String> edited = new LinkedHashMap<>();

    private final Map<DeclarationSnippet, String> wrappers = new HashMap<>();

    StaleStatics(Snippets snippets) {
        this.snippets = snippets;
    }

    /** Before a piece is compiled, or what it declared is dropped. */
    void aboutToChange(Piece piece, boolean isGoing) {
        if (piece.kind() == Piece.Kind.IMPORT || piece.name().is("")) {
            return;
        }
        snippets.types()
                .filter(type -> snippets.isDefined(type) && !piece.name().is(type.name()))
                .filter(type -> snippets.engine().hasSetStatics(snippets.classOf(type)))
                .forEach(type -> snippets.reachedFrom(snippets.pieceOf(type), true).stream()
                        .filter(used -> piece.name().is(Snippets.nameOf(used)) || piece.declaresAlso(used.name()))
                        .filter(used ->
                                isGoing || !snippets.pieceOf(used).compact().equals(piece.compact()))
                        .forEach(used -> {
                            edited.put(type, Snippets.nameOf(used));
                            wrappers.put(type, snippets.classOf(type));
                        }));
    }

    /** A class that has been made anew meanwhile needs no note. */
    List<Report> takeNotes() {
        List<Report> notes = edited.entrySet().stream()
                .filter(stale -> snippets.isDefined(stale.getKey())
                        && snippets.classOf(stale.getKey()).equals(wrappers.get(stale.getKey())))
                .map(stale -> Report.of(
                        "The static fields of `" + stale.getKey().name() + "` were set before `" + stale.getValue()
                                + "` changed, and keep their values.",
                        "If they depend on it, run the cell of `"
                                + stale.getKey().name() + "` again."))
                .toList();
        edited.clear();
        wrappers.clear();
        return notes;
    }
}
