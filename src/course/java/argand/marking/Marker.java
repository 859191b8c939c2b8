package argand.marking;

import argand.exercise.Verdict;
import argand.internal.progress.CheckLine;
import argand.internal.progress.Layout;
import argand.internal.progress.OwnProgram;
import argand.internal.progress.RuledOut;
import argand.internal.work.NotStarted;
import argand.shell.CellFailure;
import argand.shell.CoursePlugin;
import argand.shell.Page;
import argand.shell.Snippets;
import argand.tutor.advice.Report;
import argand.tutor.source.Cell;
import argand.tutor.source.OtherCells;
import argand.tutor.source.Piece;
import argand.tutor.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jshell.VarSnippet;
import org.jspecify.annotations.Nullable;

/**
 * Makes sure that a verdict is about the code on the page, and says what a check line needs when it cannot call the answer.
 */
final class Marker implements CoursePlugin.Examiner {
    /** An exercise as it was shipped. */
    private record Printed(Piece method, Piece check) {}

    private final Snippets snippets;
    private final OtherCells otherCells;
    private final ProgramInCells program;
    /** The methods whose own exercise was not right when it was last checked. */
    private final Set<String> notRight = new HashSet<>();

    Marker(Snippets snippets, OtherCells otherCells) {
        this.snippets = snippets;
        this.otherCells = otherCells;
        program = new ProgramInCells(snippets, otherCells, this::isCheck);
        OwnProgram.OFFERED.set(program);
    }

    @Override
    public Optional<Object> insteadOf(Piece check, List<Piece> cell, boolean checkIsRefused) {
        program.running(check);
        RuledOut.BY_LAST_CHECK.set(List.of());
        if (!isCheck(check)) {
            return Optional.empty();
        } else if (checkIsRefused && nameOf(check).startsWith("Lesson09.")) {
            return insteadOfStage(check, cell);
        }
        return (checkIsRefused ? missingAnswer(check, cell) : outOfDate(check)).map(Marker::wrong);
    }

    /** For a check line that does not compile, if that is for want of the method that the exercise asks for. */
    private Optional<String> missingAnswer(Piece check, List<Piece> cell) {
        return printed()
                .filter(exercise -> nameOf(exercise.check).equals(nameOf(check)))
                .map(Printed::method)
                .filter(asked -> check.freeNames().contains(asked.handle()))
                .filter(asked -> cell.subList(0, cell.indexOf(check)).stream()
                        .noneMatch(
                                own -> own.declaresSameAs(asked) && own.type().equals(asked.type())))
                .findFirst()
                .map(asked ->
                        "The check calls a method that this cell does not have. Above the check line, and outside any class or comment,"
                                + " your answer must begin exactly like this: " + asked.type() + " " + asked.handle()
                                + asked.parameters() + ")");
    }

    /** A variable outlives its line, and an edit that does not compile leaves the old code. Neither may be judged. */
    private Optional<String> outOfDate(Piece check) {
        return snippets.reachedFrom(check).stream()
                .filter(used -> snippets.page().shown(snippets.pieceOf(used)).isEmpty())
                .findFirst()
                .map(used -> noLongerShown("answer", snippets.pieceOf(used), snippets.page()));
    }

    static String noLongerShown(String user, Piece used, Page page) {
        String name = used.name().text();
        Optional<Cell> other = page.standIn(used).map(Piece::cell).filter(cell -> !cell.isSameCellAs(used.cell()));
        String start = "Your " + user + " uses " + name + ", but Java";
        return other.isPresent()
                ? start + "'s " + name
                        + " came from code that is no longer on the page. Run the cell that still declares it, which begins: "
                        + other.get().firstLine()
                : start + " has only an old " + name
                        + ", which is no longer on the page. If you deleted it, put it back."
                        + " If you changed it, make its cell run with no error, and keep it above the check.";
    }

    /** Lesson 9 starts from empty cells, and its learners may choose their own names, and change the check line to fit. */
    private Optional<Object> insteadOfStage(Piece check, List<Piece> cell) {
        if (cell.size() == 1) {
            return Optional.of(
                    verdict(Verdict.Kind.NOT_STARTED, "Write your code above the last line, and run the cell again."));
        }
        Set<String> declared = snippets.declarations().map(Snippets::nameOf).collect(Collectors.toSet());
        return check.freeNames().stream()
                .map(name -> name.replace("(", ""))
                .filter(name -> !declared.contains(name) && !name.equals("Lesson09") && isInShippedCheck(name, check))
                .findFirst()
                .map(name -> wrong("The last line uses " + name
                        + ", and nothing that you have run declares that name. Any name will do:"
                        + " change the last line so that it calls your code, or else use " + name + "."));
    }

    private boolean isInShippedCheck(String name, Piece check) {
        return otherCells.lessonCells().stream()
                .filter(cell -> cell.text().contains(nameOf(check) + "("))
                .anyMatch(cell -> cell.tokens().stream().anyMatch(token -> token.is(name)));
    }

    @Override
    public Object cannotRun(String answer, String reason) {
        return wrong("Your " + answer + " cannot run yet. " + reason + " The note below shows where, and what to do.");
    }

    @Override
    public @Nullable Object reviewed(@Nullable Object value, Piece piece) throws CellFailure {
        Object seen =
                value instanceof Verdict verdict ? withEarlierFaults(seeingTheCode(verdict, piece), piece) : value;
        enforceIfRequired(seen, piece);
        return seen;
    }

    /** Exercises build on each other, and a verdict on this one would blame its code for an earlier one's fault. */
    private Verdict withEarlierFaults(Verdict verdict, Piece check) {
        if (!isCheck(check)) {
            return verdict;
        }
        List<String> own = new ArrayList<>();
        List<String> earlier = new ArrayList<>();
        snippets.reachedFrom(check).stream()
                .map(snippets::pieceOf)
                .filter(used -> used.kind() == Piece.Kind.METHOD)
                .forEach(used -> (used.cell().equals(check.cell()) ? own : earlier)
                        .add(used.name().text()));
        if (verdict.kind() == Verdict.Kind.RIGHT) {
            own.forEach(notRight::remove);
            return verdict;
        }
        notRight.addAll(own);
        earlier.retainAll(notRight);
        if (earlier.isEmpty() || isAsShipped(check.cell())) {
            return verdict;
        }
        String words = "Your answer uses " + earlier.get(0)
                + ", which has not passed its own check. Go back and finish that, or copy its solution in. Then run this cell again.";
        return verdict.kind() == Verdict.Kind.NOT_STARTED
                ? wrong(words)
                : new Verdict(verdict.kind(), Layout.paragraphs(words, verdict.message()), verdict.figure());
    }

    /** A check sees only results. The code can show a forbidden call, an edit that made no difference, or an input that is ignored. */
    private Verdict seeingTheCode(Verdict verdict, Piece check) {
        if (verdict.kind() == Verdict.Kind.RIGHT) {
            return Shortcuts.takenBy(check, snippets)
                    .map(words -> verdict(Verdict.Kind.NEARLY, words))
                    .orElse(verdict);
        }
        boolean edited = !nameOf(check).isEmpty()
                && verdict.message().startsWith(NotStarted.UNCHANGED)
                && !isAsShipped(check.cell());
        String unused = verdict.kind() == Verdict.Kind.WRONG
                        && isCheck(check)
                        && verdict.message().contains(", your code gave ")
                ? unusedParameter(check).orElse("")
                : "";
        return edited || !unused.isEmpty()
                ? new Verdict(Verdict.Kind.NEARLY, unused + verdict.message(), verdict.figure())
                : verdict;
    }

    private Optional<String> unusedParameter(Piece check) {
        return snippets.reachedFrom(check).stream()
                .map(snippets::pieceOf)
                .filter(own -> own.kind() == Piece.Kind.METHOD && own.cell().equals(check.cell()))
                .flatMap(own -> own.heading().stream()
                        .filter(name -> name.isName() && own.cell().after(name).is(",", ")"))
                        .filter(name -> own.tokens().stream()
                                        .filter(token -> token.is(name.text()))
                                        .count()
                                == 1)
                        .map(name -> "Your " + own.name().text() + " never uses its parameter " + name.text() + ". "))
                .findFirst();
    }

    private static Verdict verdict(Verdict.Kind kind, String message) {
        return new Verdict(kind, message, Optional.empty());
    }

    private static Verdict wrong(String message) {
        return verdict(Verdict.Kind.WRONG, message);
    }

    private boolean isAsShipped(Cell cell) {
        return otherCells.lessonCells().stream()
                .anyMatch(shipped -> shipped.text().strip().equals(cell.text().strip()));
    }

    /** For a cell that holds an exercise's method but has lost its check. */
    @Override
    public Optional<Report> reminder(List<Piece> pieces) {
        if (pieces.stream().noneMatch(piece -> piece.kind() == Piece.Kind.METHOD)
                || pieces.stream().anyMatch(this::isCheck)
                || !snippets.header().contains("argand.exercise")) {
            return Optional.empty();
        }
        Cell cell = pieces.get(0).cell();
        return printed()
                .filter(exercise -> exercise.check.cell().isSameCellAs(cell))
                .filter(exercise -> otherCells.cells().stream().noneMatch(other -> isCheckAlone(other, exercise)))
                .findFirst()
                .map(exercise -> Report.of(
                        "This cell has no check line, so your answer has not been checked.",
                        "Put this back as its last line: `"
                                + exercise.check.text().strip() + "`"));
    }

    @Override
    public boolean isCheck(Piece piece) {
        // A body after it means that a semicolon is missing.
        return piece.kind() != Piece.Kind.METHOD
                && piece.kind() != Piece.Kind.TYPE
                && (!nameOf(piece).isEmpty() || isTeachersCheck(piece))
                && piece.bodyStart().is("");
    }

    /** No verdict of the kernel's own may pass a test cell, where nbgrader gives full marks unless there is an error. */
    private void enforceIfRequired(@Nullable Object value, Piece check) throws CellFailure {
        if (isCheck(check) && check.mentions("requireRight")) {
            Verdict verdict =
                    value instanceof Verdict given ? given : seeingTheCode(verdict(Verdict.Kind.RIGHT, ""), check);
            if (verdict.kind() != Verdict.Kind.RIGHT) {
                throw new CellFailure(Report.of(verdict.toString()));
            }
        }
    }

    /** Such as {@code cubing.check(z -> cube(z))}, where cubing is a {@code Problem}. */
    private boolean isTeachersCheck(Piece piece) {
        return piece.mentions("check")
                && snippets.declarations()
                        .anyMatch(snippet -> snippet instanceof VarSnippet variable
                                && variable.typeName().matches("(argand\\.exercise\\.)?Problem<.*")
                                && piece.compact().startsWith(variable.name() + ".check("));
    }

    private static boolean isCheckAlone(Cell cell, Printed exercise) {
        return cell.text().strip().startsWith(nameOf(exercise.check));
    }

    private static String nameOf(Piece check) {
        String code = check.cell()
                .masked()
                .substring(check.span().start(), check.span().end());
        return CheckLine.in(code).stream()
                .filter(call -> call.isOfALesson() && check.last().is(")", "}", ";"))
                .map(CheckLine::name)
                .findFirst()
                .orElse("");
    }

    private Stream<Printed> printed() {
        return otherCells.lessonCells().stream()
                .flatMap(cell -> CheckLine.in(cell.masked()).stream()
                        .filter(call -> call.isOfALesson()
                                && call.start() > 0
                                && cell.after(call.start()).depth() == 0)
                        .map(CheckLine::start)
                        .map(start -> new Printed(
                                new Piece(cell, new Span(0, start)),
                                new Piece(cell, new Span(start, cell.text().length()))))
                        .filter(exercise -> exercise.method.kind() == Piece.Kind.METHOD));
    }
}
