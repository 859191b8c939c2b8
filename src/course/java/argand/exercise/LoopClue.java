package argand.exercise;

import argand.internal.progress.Layout;
import argand.internal.trace.Line;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a trace shows of a wrong answer. It says only what was seen.
 *
 * @param name a known mistake that the values prove, or empty
 * @param lines the lines of the learner's that the words are about; words that end with a colon introduce them
 */
record LoopClue(String name, String words, List<Line> lines) {
    static final LoopClue NONE = of("");

    @SafeVarargs
    static LoopClue of(String words, Stream<Line>... groups) {
        Set<Line> lines = new LinkedHashSet<>();
        for (Stream<Line> group : groups) {
            group.forEach(lines::add);
        }
        lines.remove(Line.NONE);
        return new LoopClue(
                "",
                words,
                lines.stream().sorted(Comparator.comparingInt(Line::number)).toList());
    }

    LoopClue named(String mistake) {
        return new LoopClue(mistake, words, lines);
    }

    String text() {
        String look = lines.size() == 1 ? " Look at this line:" : " Look at these lines:";
        return Layout.paragraphs(
                lines.isEmpty() || words.endsWith(":") ? words : words + look,
                Layout.verbatim(lines.stream().map(line -> line.number() + " | " + line.text())));
    }
}
