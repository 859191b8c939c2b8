package argand.shell;

import argand.exercise.Verdict;
import argand.internal.work.Failures;
import argand.internal.work.Halt;
import argand.internal.work.TypedFractal;
import argand.tutor.Cell;
import argand.tutor.Crashes;
import argand.tutor.Cursor;
import argand.tutor.Neighbours;
import argand.tutor.Piece;
import argand.tutor.Report;
import argand.tutor.Span;
import argand.tutor.Tutor;
import java.io.Flushable;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Diag;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import org.jspecify.annotations.Nullable;

/** Runs cells, one piece after another, and has the tutor explain whatever goes wrong. */
public final class Evaluator {
    private final Snippets snippets;
    private final Runner runner;
    private final Neighbours neighbours;
    private final Tutor tutor;
    private final Keeper keeper;
    private final Namesakes namesakes;
    private final Exercises exercises;
    private final Consumer<Object> show;
    private final List<Report> closingNotes = new ArrayList<>();

    /** {@code show} puts a {@link Report} or a {@link Verdict} under the running cell. A timeout of zero is none. */
    public Evaluator(List<String> compilerOptions, Duration timeout, Neighbours neighbours, Consumer<Object> show) {
        this.neighbours = neighbours;
        this.show = show;
        snippets = new Snippets(compilerOptions);
        runner = new Runner(timeout);
        tutor = new Tutor(snippets, neighbours);
        keeper = new Keeper(snippets);
        namesakes = new Namesakes(snippets, keeper, show::accept);
        exercises = new Exercises(snippets, neighbours);
        Failures.learnFrom(snippets.traces());
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> {
            if (!(thrown instanceof Halt.Halted)) {
                System.err.println("In the thread " + thread.getName() + ": " + Failures.describe(thrown));
            }
        });
    }

    public JShell shell() {
        return snippets.shell();
    }

    public Cursor cursor(String code, int position) {
        return new Cursor(snippets, new Cell("", code), position);
    }

    /** Does all the work of a cell, which the stop button can end from now on. */
    public <T> T asCell(Cell cell, Callable<T> work) throws Exception {
        runner.beginCell();
        neighbours.running(cell);
        boolean failed = true;
        try {
            T result = work.call();
            failed = false;
            return result;
        } finally {
            neighbours.finished(cell, failed);
            runner.endCell();
        }
    }

    /** The reason is a sentence to show, or empty for the stop button. It may be called from any thread. */
    public void stop(String reason) {
        runner.stop(reason);
    }

    /** Runs a start-up script, which gets no warnings. */
    public void prepare(String code) throws Mistake {
        for (Piece piece : snippets.split(new Cell("", code))) {
            run(piece, List.of());
        }
    }

    /** Returns the value of the cell's last piece, if it has one that is worth showing. */
    public @Nullable Object run(Cell cell) throws Mistake {
        Optional<Report> spoilt = tutor.proofread(cell);
        if (spoilt.isPresent()) {
            throw new Mistake(spoilt.get());
        }
        List<Piece> pieces = snippets.split(cell);
        List<DeclarationSnippet> unfinishedBefore = unfinished();
        List<Report> warnings = tutor.warnings(pieces);
        // A warning may explain a loop that never ends, so it cannot wait; but an exercise's verdict comes first.
        boolean isExercise = pieces.stream().anyMatch(exercises::isCheck);
        warnings.forEach(isExercise ? closingNotes::add : show::accept);
        Object value = null;
        try {
            for (Piece piece : pieces) {
                if (value instanceof Verdict) {
                    show.accept(value);
                }
                runner.checkStop();
                Optional<Verdict> mismatch =
                        exercises.mismatch(piece, pieces, false).or(() -> unfinishedAnswer(piece, unfinishedBefore));
                value = mismatch.isPresent() ? mismatch.get() : run(piece, pieces);
                if (value instanceof Verdict verdict) {
                    value = exercises.seeingTheCode(verdict, piece);
                }
                exercises.enforceIfRequired(value, piece);
            }
        } catch (Exited exited) {
            show.accept(Report.of(
                    "`System.exit` has ended this cell. It did not end the kernel, so your variables are still here."));
            value = null;
        } finally {
            closingNotes.addAll(keeper.takeNotes());
        }
        unfinished().stream()
                .filter(snippet -> !unfinishedBefore.contains(snippet))
                .limit(1)
                .forEach(snippet -> closingNotes.add(explainUnfinished(snippet, cell)));
        exercises.reminder(pieces).ifPresent(closingNotes::add);

        return value;
    }

    /** The notes that belong below the cell's result or error. */
    public List<Report> takeClosingNotes() {
        List<Report> notes = List.copyOf(closingNotes);
        closingNotes.clear();
        return notes;
    }

    /** Runs other work that may call the learner's code, such as drawing a result. */
    public @Nullable Object call(Cell cell, Callable<@Nullable Object> work) throws Mistake {
        return valueOf(runner.run(work), new Piece(cell, new Span(0, cell.text().length())));
    }

    private @Nullable Object run(Piece piece, List<Piece> cell) throws Mistake {
        Optional<Report> wouldLose =
                keeper.usesOldSelf(piece).or(() -> replaces(piece) ? tutor.vet(piece) : Optional.empty());
        if (wouldLose.isPresent()) {
            throw new Mistake(wouldLose.get());
        }
        List<Snippet> fresh = namesakes.compile(piece);
        List<Method> work = snippets.engine().takeWork();
        Optional<Report> refusal = refused(fresh, piece, cell)
                .map(snippet -> tutor.explain(snippets.pieceOf(snippet), refusalOf(snippet)));
        // JShell would keep such a variable waiting for its class, and declare it at some later time, with no value.
        fresh.stream()
                .filter(snippet -> snippet.kind() == Snippet.Kind.VAR && isWaiting(snippet))
                .forEach(snippets::drop);
        keeper.declared(fresh);
        boolean failed = true;
        try {
            if (refusal.isPresent()) {
                return exercises.mismatch(piece, cell, true).orElseThrow(() -> new Mistake(refusal.get()));
            }
            Object value = null;
            TypedFractal.set(ExplorerCall.firstArgument(piece));
            for (Method code : work) {
                value = valueOf(runner.run(() -> code.invoke(null)), piece);
                keeper.gave(code, value);
            }
            failed = false;
            return !fresh.isEmpty() && isShown(fresh.get(0), piece, value) ? value : null;
        } finally {
            TypedFractal.set(Optional.empty());
            keeper.finished(piece, failed);
        }
    }

    /** A sealed type and its kinds compile only together, so one of them cannot be tried alone. */
    private boolean replaces(Piece piece) {
        boolean isSealed = piece.kind() == Piece.Kind.TYPE
                && piece.cell().tokens().stream().anyMatch(token -> token.is("permits"));
        return piece.kind() != Piece.Kind.IMPORT
                && !isSealed
                && snippets.declarations()
                        .anyMatch(old -> piece.name().is(old.name())
                                || (piece.kind() == Piece.Kind.VARIABLE && piece.declaresAlso(old.name())));
    }

    /** A class or method may name a class that comes later in the cell, as in any Java file, so it may wait until the last. */
    private Optional<Snippet> refused(List<Snippet> fresh, Piece piece, List<Piece> cell) {
        boolean classesFollow = cell.stream()
                .anyMatch(later -> later.kind() == Piece.Kind.TYPE
                        && later.span().start() > piece.span().start());
        Stream<? extends Snippet> earlier = classesFollow || piece.kind() != Piece.Kind.TYPE
                ? Stream.empty()
                : snippets.declarations()
                        .filter(snippet -> snippet.kind() != Snippet.Kind.VAR
                                && snippets.pieceOf(snippet).cell().equals(piece.cell()));
        return Stream.<Snippet>concat(earlier, fresh.stream())
                .filter(snippet ->
                        !snippets.isDefined(snippet) && shell().status(snippet) != Snippet.Status.OVERWRITTEN)
                .filter(snippet -> !(classesFollow && snippet.kind() != Snippet.Kind.VAR && isWaiting(snippet)))
                .findFirst();
    }

    private boolean isWaiting(Snippet snippet) {
        return shell().status(snippet) == Snippet.Status.RECOVERABLE_NOT_DEFINED;
    }

    /** {@code System.out.printf} returns its stream and {@code display} an id, which nobody wants to see. */
    private static boolean isShown(Snippet snippet, Piece piece, @Nullable Object value) {
        return Set.of(
                                Snippet.SubKind.VAR_VALUE_SUBKIND,
                                Snippet.SubKind.OTHER_EXPRESSION_SUBKIND,
                                Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND)
                        .contains(snippet.subKind())
                && !(value instanceof Flushable
                        && piece.mentions("(")
                        && !piece.tokens().get(0).is("new"))
                && !(piece.tokens().get(0).is("display") && value instanceof String id && id.matches("[0-9a-f-]{36}"));
    }

    private @Nullable Object valueOf(Runner.Outcome outcome, Piece piece) throws Mistake {
        Throwable thrown = outcome.thrown();
        if (thrown == null) {
            return outcome.value();
        }
        for (Throwable cause : Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .toList()) {
            if (cause instanceof Mistake inner) {
                throw inner;
            } else if (cause instanceof Hooks.Exit) {
                throw new Exited();
            } else if (cause instanceof OutOfMemoryError) {
                throw outOfMemory(cause, piece);
            }
            Optional<DeclarationSnippet> unfinished = Traces.unfinished(shell(), cause);
            if (unfinished.isPresent()) {
                throw new Mistake(explainUnfinished(unfinished.get(), piece.cell()));
            }
        }
        throw new Mistake(Crashes.explain(thrown, snippets.traces().placesOf(thrown), piece.cell()));
    }

    private Mistake outOfMemory(Throwable thrown, Piece piece) {
        Set<String> used = snippets.reachedFrom(piece).stream()
                .map(DeclarationSnippet::name)
                .collect(Collectors.toSet());
        List<String> emptied = Memory.makeRoom(keeper.fields(used), used);
        List<Crashes.Place> places = new ArrayList<>(snippets.traces().placesOf(thrown));
        // Java has only a few stack traces to spare for this error.
        places.add(new Crashes.Place(piece.cell(), piece.tokens().get(0).start(), ""));
        return new Mistake(Memory.explain(Crashes.at(places), emptied));
    }

    /** A check would only find that the method fails, and could not say why. */
    private Optional<Verdict> unfinishedAnswer(Piece piece, List<DeclarationSnippet> explainedBefore) {
        Set<DeclarationSnippet> used = exercises.isCheck(piece) ? snippets.reachedFrom(piece) : Set.of();
        return unfinished().stream().filter(used::contains).findFirst().map(snippet -> {
            Report report = explainUnfinished(snippet, piece.cell());
            if (explainedBefore.contains(snippet)) {
                closingNotes.add(report);
            }
            return new Verdict(
                    Verdict.Kind.WRONG,
                    "Your " + snippet.name() + " cannot run yet. " + report.headline()
                            + " The note below shows where, and what to do.",
                    Optional.empty());
        });
    }

    /** The methods and classes that JShell has accepted, but that will fail when they are used. */
    private List<DeclarationSnippet> unfinished() {
        return snippets.declarations()
                .filter(snippet ->
                        snippet.kind() != Snippet.Kind.VAR && shell().status(snippet) != Snippet.Status.VALID)
                .toList();
    }

    private Report explainUnfinished(DeclarationSnippet snippet, Cell running) {
        Piece piece = snippets.pieceOf(snippet);
        return tutor.explain(piece, refusalOf(snippet))
                .after(
                        piece.cell().equals(running)
                                ? ""
                                : "`" + snippet.name() + "`, from an earlier cell, cannot run as it stands:");
    }

    private Tutor.Refusal refusalOf(Snippet snippet) {
        return shell().diagnostics(snippet)
                .filter(Diag::isError)
                .findFirst()
                .map(error -> new Tutor.Refusal(
                        error.getCode(),
                        new Span((int) error.getStartPosition(), (int) error.getEndPosition()),
                        error.getMessage(Locale.ROOT)))
                .orElseGet(() -> new Tutor.Refusal(
                        "",
                        new Span(0, snippet.source().length()),
                        snippet instanceof DeclarationSnippet declaration
                                ? Traces.unknownNames(shell(), declaration)
                                        .collect(Collectors.joining(", ", "cannot find ", ""))
                                : ""));
    }

    /** The learner's code has called {@code System.exit}. */
    private static final class Exited extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
