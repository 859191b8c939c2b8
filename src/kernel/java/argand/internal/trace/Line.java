package argand.internal.trace;

/** A line of a cell. Its text is without comments. */
public record Line(int number, String text) {
    /** For a value that came from outside the method. */
    public static final Line NONE = new Line(0, "");

    /** Bytecode can hold only simple constants, so a probe passes the form that {@link #packed} gives. */
    static Line unpacked(String packed) {
        int space = packed.indexOf(' ');
        return new Line(Integer.parseInt(packed, 0, space, 10), packed.substring(space + 1));
    }

    public String packed() {
        return number + " " + text;
    }
}
