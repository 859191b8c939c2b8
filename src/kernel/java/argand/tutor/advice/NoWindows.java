package argand.tutor.advice;

import argand.tutor.source.Span;

/** What to tell a learner whose program needs a screen. A frame or a panel does not, since the kernel paints those. */
public final class NoWindows {
    public static final String NONE = "There are no windows here: a notebook shows its pictures under the cell.";
    public static final String INSTEAD =
            "A `JFrame`, or a `JPanel` on a cell's last line, shows as a still picture. Or draw with"
                    + " `Picture.ofPixels(200, 200, (x, y) -> Rgb.of(x, y, 0))` as a cell's last line,"
                    + " and use `Live.pointer` or `Live.slider` for the mouse. For words, use `System.out.println`.";

    private NoWindows() {}

    /** Takes a class's name, with or without its package. */
    public static boolean needsOne(String name) {
        return name.matches(
                "(.*\\.)?(J(OptionPane|Dialog|Window|Applet)|Applet|StdDraw)|javafx\\..*|java\\.awt\\.(Window|Dialog)");
    }

    public static Advice advice(Span mark) {
        return new Advice("names.no-windows", mark, NONE, INSTEAD);
    }
}
