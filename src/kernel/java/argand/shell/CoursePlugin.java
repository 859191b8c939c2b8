package argand.shell;

import argand.Figure;
import argand.tutor.advice.Offers;
import argand.tutor.advice.Report;
import argand.tutor.compiler.CompileError;
import argand.tutor.runtime.Crashes;
import argand.tutor.source.Cell;
import argand.tutor.source.OtherCells;
import argand.tutor.source.Piece;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** All that the course adds to the kernel. It is found as a service, since the kernel is compiled without it. */
public interface CoursePlugin {
    CoursePlugin INSTALLED = ServiceLoader.load(CoursePlugin.class, CoursePlugin.class.getClassLoader())
            .findFirst()
            .orElseThrow();

    /** How a value shows under its cell. A figure goes beneath the words. */
    record Shown(String text, String html, Optional<Figure> figure) {}

    /** Watches the pieces of a cell, and may give a verdict in place of a piece's own value. */
    interface Examiner {
        boolean isCheck(Piece piece);

        /** A verdict to give without running the piece. {@code isRefused} says that it does not compile. */
        Optional<Object> insteadOf(Piece piece, List<Piece> cell, boolean isRefused);

        /** The verdict on an answer that does not compile, for this reason. */
        Object cannotRun(String answer, String reason);

        /** The value that a piece is to have, given the one that it had. */
        @Nullable
        Object reviewed(@Nullable Object value, Piece piece) throws CellFailure;

        /** A note for the end of the cell. */
        Optional<Report> reminder(List<Piece> cell);
    }

    Examiner examiner(Snippets snippets, OtherCells otherCells);

    /** Whether a value is a verdict, which is shown wherever in its cell it arises. */
    boolean isVerdict(@Nullable Object value);

    /** The classes that {@link #show} is for. */
    List<Class<?>> shownTypes();

    Optional<Shown> show(Object value);

    /** Only our own kernel says this. */
    void nowRunning(String code);

    /** The code cells of each lesson, as it was shipped. */
    List<List<Cell>> lessons();

    /** Hints for a compile error. */
    void advise(CompileError error, Offers offers);

    /** Hints for an exception. */
    List<Crashes.Cause> causes();
}
