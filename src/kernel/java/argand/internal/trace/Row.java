package argand.internal.trace;

import argand.Complex;
import argand.internal.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * The variables at one moment: as a loop begins a turn or finds that it is over, or as the method returns.
 *
 * @param turn how many turns of that loop have gone before, or {@link #END}
 * @param loop the line on which that loop begins
 * @param values in the order in which they were first set. An object of the learner's has one for each field, such as {@code z.re}
 * @param setOn for each variable that was set since the row above, the lines that worked out its value
 */
public record Row(int turn, Line loop, Map<String, Object> values, Map<String, List<Line>> setOn) {
    public static final int END = -1;

    /** The variable that a column belongs to: {@code z} for {@code z.re}. */
    public static String variableOf(String column) {
        int dot = column.indexOf('.');
        return dot < 0 ? column : column.substring(0, dot);
    }

    public boolean isEnd() {
        return turn == END;
    }

    public List<Line> linesThatSet(String column) {
        return setOn.getOrDefault(variableOf(column), List.of());
    }

    /** A value as a table shows it, to four digits. */
    public static String text(Object value) {
        if (value instanceof Double number) {
            return Digits.rounded(number, 4);
        } else if (value instanceof Complex z) {
            return Digits.complex(text(z.re()), text(z.im()));
        }
        return value instanceof BigDecimal exact ? Digits.rounded(exact, 12) : value.toString();
    }
}
