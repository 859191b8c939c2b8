package argand.exercise;

import argand.internal.progress.Layout;
import argand.internal.trace.Line;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a trace shows of a wrong answer. It says only what was seen.
 *
 * @param name a known mistake that the values prove, or empty
 * @param lines the lines of the learner's that the words are about; words that end with a colon introduce them
 */
record Finding(String name, String words, List<Line> lines) {
    static final Finding NONE = of("", Stream.empty());

    static Finding of(String words, Stream<Line> lines) {
        return new Finding(
                "",
                words,
                lines.filter(line -> !line.equals(Line.NONE))
                        .distinct()
                        .sorted(Comparator.comparingInt(Line::number))
                        .toList());
    }

    Finding named(String mistake) {
        return new Finding(mistake, words, lines);
    }

    String text() {
        return lines.isEmpty()
                ? words
                : Layout.paragraphs(
                        words
                                + (words.endsWith(":")
                                        ? ""
                                        : lines.size() == 1 ? " Look at this line:" : " Look at these lines:"),
                        Layout.verbatim(lines.stream().map(line -> line.number() + " | " + line.text())));
    }
}
