package argand.tutor.advice;

import argand.tutor.compiler.Node;
import argand.tutor.source.Cell;
import argand.tutor.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What a hint has to say. Code in the sentences stands between backticks.
 *
 * @param id the hint's name, which never changes, and by which its row in slips.tsv knows it
 * @param mark the place to point at
 * @param problem one plain sentence
 * @param repair how to mend it
 * @param edits the repair as changes to the cell, which the tutor tries on the compiler before it offers them
 * @param confidence how well the edits must do for the advice to be given
 */
public record Advice(String id, Span mark, String problem, String repair, List<Edit> edits, Confidence confidence) {
    enum Confidence {
        /** The whole piece must compile afterwards, since the edit changes what other lines mean. */
        FAR_REACHING,
        /** The line must compile afterwards. */
        GUESS,
        /** This error must go, though another may follow. */
        LIKELY,
        /** It is given whatever the compiler says. */
        SURE
    }

    public record Edit(Span span, String text) {}

    public Advice(String id, Span mark, String problem, String repair) {
        this(id, mark, problem, repair, List.of(), Confidence.LIKELY);
    }

    public Advice replace(Span span, String text) {
        List<Edit> all = new ArrayList<>(edits);
        all.add(new Edit(span, text));
        all.sort(Comparator.comparingInt(edit -> edit.span.start()));
        return new Advice(id, mark, problem, repair, all, confidence);
    }

    public Advice replace(Node node, String text) {
        return replace(node.span(), text);
    }

    /** Puts text in place of what is marked. */
    public Advice with(String text) {
        return replace(mark, text);
    }

    public Advice insert(int position, String text) {
        return replace(Span.at(position), text);
    }

    public Advice sure() {
        return new Advice(id, mark, problem, repair, edits, Confidence.SURE);
    }

    public Advice farReaching() {
        return new Advice(id, mark, problem, repair, edits, Confidence.FAR_REACHING);
    }

    public Advice guess() {
        return new Advice(id, mark, problem, repair, edits, Confidence.GUESS);
    }

    public Advice withoutEdits() {
        return new Advice(id, mark, problem, repair);
    }

    Cell appliedTo(Cell cell) {
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits) {
            text.append(cell.text(), copied, Math.max(copied, edit.span.start()))
                    .append(edit.text);
            copied = Math.max(copied, edit.span.end());
        }
        return new Cell(cell.id(), text.append(cell.text().substring(copied)).toString());
    }

    /** Where a position is after the edits. One inside an edit moves to the start of the new text. */
    int moved(int position) {
        int shift = 0;
        for (Edit edit : edits) {
            if (edit.span.end() <= position) {
                shift += edit.text.length() - (edit.span.end() - edit.span.start());
            } else if (edit.span.start() <= position) {
                return edit.span.start() + shift;
            }
        }
        return position + shift;
    }
}
