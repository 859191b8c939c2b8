package argand.tutor.source;

import java.util.List;
import java.util.regex.MatchResult;

/** The characters of a cell from {@code start} up to, but not including, {@code end}. */
public record Span(int start, int end) {
    public static Span of(MatchResult match, int group) {
        return new Span(match.start(group), match.end(group));
    }

    /** From the first of some tokens to the last. */
    public static Span of(List<Token> tokens) {
        return tokens.get(0).span().to(tokens.get(tokens.size() - 1).span());
    }

    public static Span at(int position) {
        return new Span(position, position);
    }

    /** The gap from this one's end to the start of a later one. */
    public Span upTo(Span later) {
        return new Span(end, Math.max(end, later.start));
    }

    public Span to(Span last) {
        return new Span(start, last.end);
    }

    public boolean holds(int position) {
        return start <= position && position < end;
    }

    public boolean touches(Span other) {
        return start <= other.end && other.start <= end;
    }
}
