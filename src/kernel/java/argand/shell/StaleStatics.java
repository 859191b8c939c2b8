package argand.shell;

import argand.tutor.advice.Report;
import argand.tutor.source.Piece;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jdk.jshell.DeclarationSnippet;

/** Java sets a class's static fields once. This says so when something that the class uses is edited afterwards. */
final class StaleStatics {
    /** The wrapper in which a class had set its fields, and the name that was edited afterwards. */
    private record Edit(String wrapper, String name) {}

    private final Snippets snippets;
    private final Map<DeclarationSnippet, Edit> edited = new LinkedHashMap<>();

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
                .filter(type -> snippets.engine.hasSetStatics(snippets.classOf(type)))
                .forEach(type -> snippets.reachedFrom(snippets.pieceOf(type), true).stream()
                        .filter(used -> piece.declares(Snippets.nameOf(used)))
                        .filter(used ->
                                isGoing || !snippets.pieceOf(used).compact().equals(piece.compact()))
                        .forEach(used -> edited.put(type, new Edit(snippets.classOf(type), Snippets.nameOf(used)))));
    }

    /** A class that has been made anew meanwhile needs no note. */
    List<Report> takeNotes() {
        List<Report> notes = new ArrayList<>();
        edited.forEach((type, edit) -> {
            if (snippets.isDefined(type) && snippets.classOf(type).equals(edit.wrapper)) {
                notes.add(Report.of(
                        "The static fields of `" + type.name() + "` were set before `" + edit.name
                                + "` changed, and keep their values.",
                        "If they depend on it, run the cell of `" + type.name() + "` again."));
            }
        });
        edited.clear();
        return notes;
    }
}
