package argand.launch.install;

import static argand.launch.install.NotebookJson.isCode;
import static argand.launch.install.NotebookJson.metadata;
import static argand.launch.install.NotebookJson.source;

import argand.internal.notebook.SavedCell;
import argand.internal.progress.CheckLine;
import argand.internal.progress.Outputs;
import argand.internal.progress.Question;
import com.google.gson.JsonObject;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A cell of a learner's notebook, and how much of it they wrote. */
final class OwnCell {
    final JsonObject json;
    /** The id of the course's cell that it began as. */
    final String origin;
    /** Whether it was handed out, as against added or copied by the learner. */
    final boolean wasGiven;

    private final Optional<String> start;
    private final boolean isAsGiven;

    OwnCell(JsonObject json, Set<String> courseIds) {
        this.json = json;
        String id = NotebookJson.id(json);
        String text = comparable(source(json));
        origin = Stamps.originOf(json);
        start = Stamps.startOf(json);
        wasGiven =
                start.isPresent() ? id.isEmpty() || id.equals(origin) : ReleasedCells.has(id) || courseIds.contains(id);
        isAsGiven = text.isEmpty()
                || start.map(first -> comparable(first).equals(text)).orElseGet(() -> ReleasedCells.has(id, text));
        if (start.isEmpty()) {
            NotebookJson.renumber(json);
        }
    }

    /** Whether they have typed in it. */
    boolean isWritten() {
        return wasGiven ? !isAsGiven : !source(json).isBlank();
    }

    boolean holdsWork() {
        return isWritten()
                || metadata(json).has(SavedCell.ANSWERS)
                || Stamps.beforeReset(json).isPresent();
    }

    boolean isSameAs(JsonObject given) {
        return isSameKindAs(given) && comparable(source(json)).equals(comparable(source(given)));
    }

    boolean isSameKindAs(JsonObject given) {
        return json.get("cell_type").equals(given.get("cell_type"));
    }

    /** Whether it can stand for the course's cell of its id. It cannot if the author has put another exercise there. */
    boolean canStandFor(JsonObject given) {
        if (!isWritten()) {
            return true;
        }
        List<String> asked = checksIn(source(given));
        List<String> own = checksIn(source(json));
        return isSameKindAs(given)
                && (answers(given)
                        || start.map(first -> checksIn(first).equals(asked)).orElse(own.isEmpty()));
    }

    /** If the author has only renamed the variable that holds this exercise's {@code Problem}, an answer follows. */
    void followRenaming(JsonObject given) {
        List<String> asked = checksIn(source(given));
        List<String> before = start.map(OwnCell::checksIn).orElse(List.of());
        if (isWritten()
                && asked.size() == 1
                && before.size() == 1
                && asked.get(0).endsWith(".check")) {
            UnaryOperator<String> renamed = code -> code.replaceAll("\\b" + Pattern.quote(before.get(0)), asked.get(0));
            if (start.map(renamed).map(Outputs::bare).equals(Optional.of(Outputs.bare(source(given))))) {
                NotebookJson.reword(json, renamed.apply(source(json)));
            }
        }
    }

    boolean answers(JsonObject exercise) {
        return isCode(json)
                && isCode(exercise)
                && !Collections.disjoint(checksIn(source(json)), checksIn(source(exercise)));
    }

    /** What it becomes in a new edition: itself if they wrote it or it is up to date, and otherwise the course's cell. */
    JsonObject renewedAs(JsonObject given) {
        if (!isWritten() && !isSameAs(given)) {
            JsonObject fresh = given.deepCopy();
            if (metadata(json).has(SavedCell.ANSWERS) && Question.takeSameAnswers(source(json), source(given))) {
                metadata(fresh).add(SavedCell.ANSWERS, metadata(json).remove(SavedCell.ANSWERS));
            }
            return fresh;
        }
        json.add("id", given.get("id"));
        if (Stamps.copy(given, json)) {
            Stream.of("tags", "slideshow").forEach(key -> {
                metadata(json).remove(key);
                Optional.ofNullable(metadata(given).get(key))
                        .ifPresent(value -> metadata(json).add(key, value));
            });
        }
        return json;
    }

    /** All that they wrote in it, as Markdown, which Run All passes over. It is empty if they wrote nothing. */
    String asText() {
        String text = !isWritten() ? "" : isCode(json) ? fenced("java", source(json)) : source(json) + "\n\n";
        if (isWritten() && isCode(json)) {
            text += NotebookJson.plainOutputs(json).stream()
                    .filter(Outputs::isVerdict)
                    .findFirst()
                    .map(verdict -> fenced("text", verdict))
                    .orElse("");
        }
        if (metadata(json).get(SavedCell.ANSWERS) instanceof JsonObject both) {
            text += isWritten()
                    ? ""
                    : Question.partsOf(source(json))
                            .map(parts -> parts.asked() + "\n\n")
                            .orElse("");
            for (String which : List.of("first", "last")) {
                if (both.get(which) instanceof JsonObject one && one.has("answer")) {
                    text += "Your " + which + " answer was:\n\n" + fenced("text", NotebookJson.text(one.get("answer")));
                }
            }
        }
        return (text
                        + Stamps.beforeReset(json)
                                .map(before -> fenced("java", before))
                                .orElse(""))
                .strip();
    }

    private static List<String> checksIn(String code) {
        return CheckLine.in(CheckLine.masked(code)).stream()
                .map(CheckLine::name)
                .toList();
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
