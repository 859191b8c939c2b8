package argand.shell;

import argand.exercise.Verdict;
import argand.internal.work.NotStarted;
import argand.tutor.Cell;
import argand.tutor.Neighbours;
import argand.tutor.Piece;
import argand.tutor.Report;
import argand.tutor.Span;
import argand.tutor.Token;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.VarSnippet;
import org.jspecify.annotations.Nullable;

/**
 * Makes sure that a verdict is about the code in the cell. A check only gets a lambda, and would happily judge a method that an
 * earlier run left behind.
 */
final class Exercises {
    /** A check, such as {@code Lesson01.checkMirror(z -> mirror(z))}, without its spaces. */
    private static final Pattern CHECK = Pattern.compile(".*?(Lesson\\d\\d\\.check\\w+)\\(.*[)};]");

    /** An exercise as it was shipped. */
    private record Printed(Piece method, Piece check) {}

    private final Snippets snippets;
    private final Neighbours neighbours;

    Exercises(Snippets snippets, Neighbours neighbours) {
        this.snippets = snippets;
        this.neighbours = neighbours;
    }

    /** How the cell's method differs from what a check asks for, if that check would judge other code or cannot compile. */
    Optional<Verdict> mismatch(Piece check, List<Piece> cell, boolean checkIsRefused) {
        Optional<String> call = check.freeNames().stream()
                .filter(name -> name.endsWith("(") && !name.equals("display("))
                .findFirst();
        if (!isCheck(check) || call.isEmpty()) {
            return Optional.empty();
        }
        String called = call.get().replace("(", "");
        List<Piece> methods =
                cell.stream().filter(piece -> piece.kind() == Piece.Kind.METHOD).toList();
        List<Piece> namesakes =
                methods.stream().filter(method -> method.name().is(called)).toList();
        Optional<String> difference;
        if (namesakes.isEmpty()) {
            difference = otherName(called, check, cell, methods);
        } else if (namesakes.get(0).span().start() > check.span().start()) {
            difference = Optional.of(comesTooEarly(called));
        } else if (checkIsRefused || snippets.methodsNamed(called).size() > namesakes.size()) {
            difference = printed()
                    .filter(exercise -> nameOf(exercise.check).equals(nameOf(check)))
                    .findFirst()
                    .flatMap(exercise -> otherTypes(namesakes, exercise.method, checkIsRefused));
        } else {
            difference = Optional.empty();
        }
        return difference
                .or(() -> stale(check, cell))
                .map(message -> new Verdict(Verdict.Kind.WRONG, message, Optional.empty()));
    }

    /** A check sees only results. The code can show a forbidden call, or an edit that made no difference. */
    Verdict seeingTheCode(Verdict verdict, Piece check) {
        if (verdict.kind() == Verdict.Kind.RIGHT) {
            List<Piece> methods =
                    snippets.reachedFrom(check).stream().map(snippets::pieceOf).toList();
            return Shortcuts.takenBy(methods, nameOf(check)).orElse(verdict);
        }
        Cell cell = check.cell();
        boolean edited = !nameOf(check).isEmpty()
                && verdict.message().startsWith(NotStarted.UNCHANGED)
                && Neighbours.lessonCells().stream()
                        .noneMatch(shipped ->
                                shipped.text().strip().equals(cell.text().strip()));
        return edited ? new Verdict(Verdict.Kind.NEARLY, verdict.message(), verdict.figure()) : verdict;
    }

    /** For a cell that holds an exercise's method but has lost its check. */
    Optional<Report> reminder(List<Piece> pieces) {
        List<Piece> methods = pieces.stream()
                .filter(piece -> piece.kind() == Piece.Kind.METHOD)
                .toList();
        if (methods.isEmpty()
                || pieces.stream().anyMatch(this::isCheck)
                || !snippets.header().contains("argand.exercise")) {
            return Optional.empty();
        }
        Cell cell = methods.get(0).cell();
        return printed()
                .filter(exercise -> exercise.check.cell().isSameCellAs(cell)
                        || (methods.stream().anyMatch(method -> isAnswerTo(method, exercise.method))
                                && !isWorkedExample(cell)))
                .filter(exercise -> neighbours.cells().stream().noneMatch(other -> isCheckAlone(other, exercise)))
                .findFirst()
                .map(exercise -> Report.of(
                        "This cell has no check line, so your answer has not been checked.",
                        "Put this back as its last line: `"
                                + exercise.check.text().strip() + "`"));
    }

    boolean isCheck(Piece piece) {
        // A body after it means that a semicolon is missing.
        return piece.kind() != Piece.Kind.METHOD
                && piece.kind() != Piece.Kind.TYPE
                && (!nameOf(piece).isEmpty() || isTeachersCheck(piece))
                && piece.bodyStart().is("");
    }

    /** No verdict of the kernel's own may pass a test cell, where nbgrader gives full marks unless there is an error. */
    void enforceIfRequired(@Nullable Object value, Piece check) throws Mistake {
        if (isCheck(check) && check.mentions("requireRight")) {
            Verdict verdict = value instanceof Verdict given
                    ? given
                    : seeingTheCode(new Verdict(Verdict.Kind.RIGHT, "", Optional.empty()), check);
            if (verdict.kind() != Verdict.Kind.RIGHT) {
                throw new Mistake(Report.of(verdict.toString()));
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

    private Optional<String> otherName(String called, Piece check, List<Piece> cell, List<Piece> methods) {
        Set<String> reached = snippets.reachedFrom(check).stream()
                .map(DeclarationSnippet::name)
                .collect(Collectors.toSet());
        for (Piece piece : cell) {
            if (piece.kind() == Piece.Kind.TYPE
                    && piece.mentions(called)
                    && !reached.contains(piece.name().text())) {
                return Optional.of("Your method " + called + " is inside the class "
                        + piece.name().text() + ", where the check cannot see it. Delete the class around it.");
            } else if (piece.kind() == Piece.Kind.VARIABLE && piece.name().is(called)) {
                return Optional.of(
                        "Your " + called
                                + " is a variable, but the check calls a method. Write it with a heading and a body, as the exercise had it.");
            }
        }
        if (methods.isEmpty()
                || methods.stream()
                        .anyMatch(method -> reached.contains(method.name().text()))) {
            boolean commentedOut =
                    check.cell().text().split("\\b" + called + "\\s*\\(", -1).length > 2 && cell.size() == 1;
            return Optional.of("Your method " + called + " is inside a comment, so there is nothing to check.")
                    .filter(message -> commentedOut);
        }
        String written =
                methods.stream().map(method -> method.name().text()).distinct().collect(Collectors.joining(" and "));
        return Optional.of("This cell has " + written + ", but the check calls " + called + ". Name your method "
                + called + ", exactly, and run the cell again.");
    }

    private static Optional<String> otherTypes(List<Piece> written, Piece asked, boolean checkIsRefused) {
        Optional<Piece> fitting = written.stream()
                .filter(method -> method.parameterTypes().equals(asked.parameterTypes()))
                .findFirst();
        Piece method = fitting.orElse(written.get(0));
        String name = method.name().text();
        String repair = ". Begin it with " + asked.type() + " " + name + "(" + asked.parameters() + ").";
        if (fitting.isEmpty()) {
            return Optional.of("Your " + name + " takes (" + method.parameterTypes() + "), but the exercise asks for ("
                    + asked.parameterTypes() + ")" + repair);
        }
        return Optional.of("Your " + name + " returns " + method.type() + ", but the exercise asks for " + asked.type()
                        + repair)
                .filter(message -> checkIsRefused && !method.type().equals(asked.type()));
    }

    /** Something that the answer needs, and that only an earlier run has declared as it stands in this cell. */
    private Optional<String> stale(Piece check, List<Piece> cell) {
        for (DeclarationSnippet used : snippets.reachedFrom(check)) {
            Piece old = snippets.pieceOf(used);
            if (cell.stream()
                            .anyMatch(
                                    piece -> piece.span().start() > check.span().start()
                                            && piece.handle().equals(old.handle()))
                    && !old.cell().equals(check.cell())) {
                return Optional.of(comesTooEarly(used.name()));
            } else if (old.cell().isSameCellAs(check.cell()) && !old.cell().equals(check.cell())) {
                return Optional.of("Your answer needs " + used.name()
                        + ", which is no longer in this cell. Put it back, so that the check judges what you see.");
            }
        }
        return Optional.empty();
    }

    private static String comesTooEarly(String name) {
        return "The check comes before your " + name + ", so it cannot see it. Move the check to the cell's last line.";
    }

    private static boolean isAnswerTo(Piece method, Piece asked) {
        return method.name().is(asked.name().text())
                && method.parameterTypes().split(",", -1).length
                        == asked.parameterTypes().split(",", -1).length
                && (method.parameterTypes().equals(asked.parameterTypes())
                        || asked.name().text().matches(".*[A-Z].*"));
    }

    /** A lesson may teach a method that another lesson asks for. */
    private static boolean isWorkedExample(Cell cell) {
        return Neighbours.lessonCells().stream()
                .anyMatch(
                        shipped -> shipped.isSameCellAs(cell) || shipped.text().equals(cell.text()));
    }

    private static boolean isCheckAlone(Cell cell, Printed exercise) {
        return cell.text().strip().startsWith(nameOf(exercise.check));
    }

    private static String nameOf(Piece check) {
        Matcher line = CHECK.matcher(check.compact());
        return line.matches() ? line.group(1) : "";
    }

    private static Stream<Printed> printed() {
        return Neighbours.lessonCells().stream()
                .flatMap(cell -> cell.tokens().stream()
                        .filter(token ->
                                token.depth() == 0 && token.text().matches("Lesson\\d\\d") && token.start() > 0)
                        .map(Token::start)
                        .map(start -> new Printed(
                                new Piece(cell, new Span(0, start)),
                                new Piece(cell, new Span(start, cell.text().length()))))
                        .filter(exercise -> exercise.method.kind() == Piece.Kind.METHOD));
    }
}
