package argand.tutor.advice;

import argand.tutor.compiler.Node;
import argand.tutor.source.Cell;
import argand.tutor.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One repair that a hint offers, in words and perhaps as edits to the cell. Code in the words stands between backticks. */
public final class Advice {
    /** How well the edits must do on the compiler for the advice to be given. */
    enum Confidence {
        /** The line must compile afterwards. */
        GUESS,
        /** This error must go, though another may follow. */
        LIKELY,
        /** It is given whatever the compiler says. */
        SURE
    }

    record Edit(Span span, String text) {}

    /** The hint's name, by which its rows in slips.tsv know it. */
    final String id;

    final String repair;
    final List<Edit> edits = new ArrayList<>();
    Confidence confidence = Confidence.LIKELY;

    private final Diagnosis diagnosis;
    private boolean wordsSuffice;

    Advice(String id, Diagnosis diagnosis, String repair) {
        this.id = id;
        this.diagnosis = diagnosis;
        this.repair = repair;
    }

    public Diagnosis diagnosis() {
        return diagnosis;
    }

    public Advice replace(Span span, String text) {
        edits.add(new Edit(span, text));
        edits.sort(Comparator.comparingInt(edit -> edit.span.start()));
        return this;
    }

    public Advice replace(Node node, String text) {
        return replace(node.span(), text);
    }

    /** Puts text in place of what is marked. */
    public Advice with(String text) {
        return replace(diagnosis.mark(), text);
    }

    public Advice insert(int position, String text) {
        return replace(Span.at(position), text);
    }

    public Advice sure() {
        confidence = Confidence.SURE;
        return this;
    }

    public Advice guess() {
        confidence = Confidence.GUESS;
        return this;
    }

    /** Its words are worth saying even if its edits fail. */
    public Advice orWords() {
        wordsSuffice = true;
        return this;
    }

    boolean standsInWords() {
        return wordsSuffice || edits.isEmpty();
    }

    public Cell appliedTo(Cell cell) {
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
