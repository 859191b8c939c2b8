package argand.tutor.source;

/** The characters of a cell from {@code start} up to, but not including, {@code end}. */
public record Span(int start, int end) {
    public static Span at(int position) {
        return new Span(position, position);
    }

    /** The gap from this one's end to the start of a later one. */
    public Span upTo(Span later) {
        int from = end;
        return new Span(from, Math.max(from, later.start));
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
