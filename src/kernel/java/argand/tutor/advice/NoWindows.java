package argand.tutor.advice;

import argand.tutor.source.Span;
import java.awt.Frame;
import java.awt.Window;
import java.util.stream.Stream;
import javax.swing.JFrame;

/** The one message for a learner whose program needs a screen, and the signs that it does. */
public final class NoWindows {
    public static final String NONE = "This code needs a screen, and there are no windows here.";
    public static final String AS_A_FILE =
            "To run it with its window, save the whole program as a file such as `Name.java`, with the class that has `main` first."
                    + " Then type `java Name.java` in a terminal in that folder, on a computer with a screen, a JDK and any library that it uses.";
    public static final String INSTEAD = AS_A_FILE
            + " In a notebook, draw with `Picture.ofPixels(200, 200, (x, y) -> Rgb.of(x, y, 0))` as a cell's last line.";

    /** What AWT throws when it has no screen, and what Java throws when it meets our stand-in for a frame. */
    private static final String SIGNS = "(?s)java\\.awt\\.(HeadlessException|AWTException: headless).*"
            + "|.*(ClassCastException|NoSuchMethodError|VerifyError): .*(sun\\.\\w+\\.Headless|argand.shell.PaintedFrame).*"
            + "|.*(must have a valid peer|must be showing on the screen|NoSuchFieldError: .*rootPane).*";

    private NoWindows() {}

    /** Takes a class's name, with or without its package. */
    public static boolean needsOne(String name) {
        return name.matches(
                "(.*\\.)?(J(OptionPane|Dialog|Window|Applet)|Applet|StdDraw)|javafx\\..*|java\\.awt\\.(Window|Dialog)");
    }

    public static boolean explains(Throwable thrown) {
        String text = thrown.getClass().getName() + ": " + thrown.getMessage();
        return text.matches(SIGNS) || (thrown instanceof IncompatibleClassChangeError && namesAFramesMethod(text));
    }

    public static void advise(Span mark, Offers offers) {
        offers.problem(mark, NONE).offer("names.no-windows", INSTEAD);
    }

    /** For a class that extends a frame, the error names that class, and not our stand-in. */
    private static boolean namesAFramesMethod(String error) {
        return error.contains("REPL.")
                && Stream.of(JFrame.class, Frame.class, Window.class)
                        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                        .anyMatch(method -> error.contains("." + method.getName() + "("));
    }
}
