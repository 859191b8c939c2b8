package argand.exercise;

import argand.internal.progress.Layout;
import argand.internal.trace.Line;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a trace shows of a wrong answer. It says only what was seen.
 *
 * @param lines the lines of the learner's that the words are about; words that end with a colon introduce them
 */
record LoopClue(String words, List<Line> lines) {
    static final LoopClue NONE = new LoopClue("");

    LoopClue(String words) {
        this(words, List.of());
    }

    LoopClue at(Line... more) {
        return at(List.of(more));
    }

    LoopClue at(List<Line> more) {
        Stream<Line> all = Stream.concat(lines.stream(), more.stream()).filter(line -> !line.equals(Line.NONE));
        return new LoopClue(
                words,
                all.distinct().sorted(Comparator.comparingInt(Line::number)).toList());
    }

    String text() {
        String look = lines.size() == 1 ? " Look at this line:" : " Look at these lines:";
        return Layout.paragraphs(
                lines.isEmpty() || words.endsWith(":") ? words : words + look,
                Layout.verbatim(lines.stream().map(line -> line.number() + " | " + line.text())));
    }
}
