package argand.launch.install;

import argand.internal.notebook.SavedCell;
import argand.internal.progress.CheckLine;
import argand.internal.progress.Outputs;
import argand.internal.progress.Question;
import argand.internal.progress.Renumbering;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A cell of a learner's notebook, and how much of it they wrote. */
final class OwnCell {
    final SavedCell saved;
    /** The id of the course's cell that it began as. */
    final String origin;
    /** Whether it was handed out, as against added or copied by the learner. */
    final boolean wasGiven;

    private final Optional<String> start;
    private final boolean isAsGiven;

    OwnCell(SavedCell saved, Set<String> courseIds) {
        this.saved = saved;
        String id = saved.id();
        String text = comparable(saved.source());
        origin = Stamps.originOf(saved);
        start = Stamps.startOf(saved);
        wasGiven =
                start.isPresent() ? id.isEmpty() || id.equals(origin) : ReleasedCells.has(id) || courseIds.contains(id);
        isAsGiven = text.isEmpty()
                || start.map(first -> comparable(first).equals(text)).orElseGet(() -> ReleasedCells.has(id, text));
        if (start.isEmpty()) {
            Renumbering.apply(saved);
        }
    }

    /** Whether they have typed in it. */
    boolean isWritten() {
        return wasGiven ? !isAsGiven : !saved.source().isBlank();
    }

    boolean holdsWork() {
        return isWritten()
                || saved.metadata().has(SavedCell.ANSWERS)
                || Stamps.beforeReset(saved).isPresent();
    }

    boolean isSameAs(SavedCell given) {
        return isSameKindAs(given) && comparable(saved.source()).equals(comparable(given.source()));
    }

    boolean isSameKindAs(SavedCell given) {
        return saved.type().equals(given.type());
    }

    /** Whether it can stand for the course's cell of its id. It cannot if the author has put another exercise there. */
    boolean canStandFor(SavedCell given) {
        if (!isWritten()) {
            return true;
        }
        List<String> asked = CheckLine.namesIn(given.source());
        List<String> own = CheckLine.namesIn(saved.source());
        return isSameKindAs(given)
                && (answers(given)
                        || start.map(first -> CheckLine.namesIn(first).equals(asked))
                                .orElse(own.isEmpty()));
    }

    boolean answers(SavedCell exercise) {
        return saved.isCode()
                && exercise.isCode()
                && !Collections.disjoint(CheckLine.namesIn(saved.source()), CheckLine.namesIn(exercise.source()));
    }

    /** What it becomes in a new edition: itself if they wrote it or it is up to date, and otherwise the course's cell. */
    SavedCell renewedAs(SavedCell given) {
        if (!isWritten() && !isSameAs(given)) {
            SavedCell fresh = given.copy();
            if (saved.metadata().has(SavedCell.ANSWERS) && Question.takeSameAnswers(saved.source(), given.source())) {
                fresh.metadata().add(SavedCell.ANSWERS, saved.metadata().remove(SavedCell.ANSWERS));
            }
            return fresh;
        }
        saved.withId(given.id());
        if (Stamps.copy(given.metadata(), saved.metadata())) {
            Stream.of("tags", "slideshow").forEach(key -> {
                saved.metadata().remove(key);
                Optional.ofNullable(given.metadata().get(key))
                        .ifPresent(value -> saved.metadata().add(key, value));
            });
        }
        return saved;
    }

    /** All that they wrote in it, as Markdown, which Run All passes over. It is empty if they wrote nothing. */
    String asText() {
        StringBuilder text = new StringBuilder();
        if (isWritten()) {
            text.append(saved.isCode() ? fenced("java", saved.source()) : saved.source() + "\n\n");
            Outputs.verdicts(saved).stream().limit(1).forEach(verdict -> text.append(fenced("text", verdict)));
        } else if (saved.metadata().has(SavedCell.ANSWERS)) {
            Question.partsOf(saved.source()).ifPresent(parts -> text.append(parts.asked() + "\n\n"));
        }
        for (String which : List.of("first", "last")) {
            SavedCell.textAt(saved.metadata(), SavedCell.ANSWERS, which, "answer")
                    .ifPresent(answer -> text.append("Your " + which + " answer was:\n\n" + fenced("text", answer)));
        }
        Stamps.beforeReset(saved).ifPresent(before -> text.append(fenced("java", before)));
        return text.toString().strip();
    }

    private static String comparable(String text) {
        return text.replace("\r\n", "\n").strip();
    }

    private static String fenced(String language, String text) {
        String fence = "```";
        while (text.contains(fence)) {
            fence += "`";
        }
        return fence + language + "\n" + text + "\n" + fence + "\n\n";
    }
}
