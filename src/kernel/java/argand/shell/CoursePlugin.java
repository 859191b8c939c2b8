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

/** All that a course adds to the kernel. It is found as a service, and the defaults are a kernel with no course. */
public interface CoursePlugin {
    CoursePlugin INSTALLED = ServiceLoader.load(CoursePlugin.class, CoursePlugin.class.getClassLoader())
            .findFirst()
            .orElseGet(() -> new CoursePlugin() {});

    /** How a value shows under its cell. A figure goes beneath the words. */
    record Shown(String text, String html, Optional<Figure> figure) {}

    /** Watches the pieces of a cell, and may give a verdict in place of a piece's own value. */
    interface Examiner {
        default boolean isCheck(Piece piece) {
            return false;
        }

        /** A verdict to give without running the piece. {@code isRefused} says that it does not compile. */
        default Optional<Object> insteadOf(Piece piece, List<Piece> cell, boolean isRefused) {
            return Optional.empty();
        }

        /** The verdict on an answer that does not compile, for this reason. */
        default Object cannotRun(String answer, String reason) {
            return reason;
        }

        /** The value that a piece is to have, given the one that it had. */
        default @Nullable Object reviewed(@Nullable Object value, Piece piece) throws CellFailure {
            return value;
        }

        /** A note for the end of the cell. */
        default Optional<Report> reminder(List<Piece> cell) {
            return Optional.empty();
        }
    }

    default Examiner examiner(Snippets snippets, OtherCells otherCells) {
        return new Examiner() {};
    }

    /** Whether a value is a verdict, which is shown wherever in its cell it arises. */
    default boolean isVerdict(@Nullable Object value) {
        return false;
    }

    /** The classes that {@link #show} is for. */
    default List<Class<?>> shownTypes() {
        return List.of();
    }

    default Optional<Shown> show(Object value) {
        return Optional.empty();
    }

    /** Only our own kernel says this. */
    default void nowRunning(String code) {}

    /** The code cells of each lesson, as it was shipped. */
    default List<List<Cell>> lessons() {
        return List.of();
    }

    /** Hints for a compile error. */
    default void advise(CompileError error, Offers offers) {}

    /** Hints for an exception. */
    default List<Crashes.Cause> causes() {
        return List.of();
    }
}
