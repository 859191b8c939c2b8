package argand.shell;

import argand.Figure;
import argand.internal.check.Heap;
import argand.internal.trace.Recorder;
import argand.internal.work.Failures;
import argand.internal.work.Halt;
import argand.internal.work.TypedFractal;
import argand.tutor.Tutor;
import argand.tutor.advice.Report;
import argand.tutor.cursor.Cursor;
import argand.tutor.runtime.Crashes;
import argand.tutor.source.Cell;
import argand.tutor.source.OtherCells;
import argand.tutor.source.Piece;
import argand.tutor.source.Span;
import argand.tutor.source.Token;
import java.io.Flushable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Diag;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import org.jspecify.annotations.Nullable;

/** Runs cells, one piece after another, and has the tutor explain whatever goes wrong. */
public final class Evaluator {
    private static final CoursePlugin COURSE = CoursePlugin.INSTALLED;

    private final Snippets snippets;
    private final Runner runner;
    private final OtherCells otherCells;
    private final Tutor tutor;
    private final Keeper keeper;
    private final StaleStatics staleStatics;
    private final Overloads overloads;
    private final Namesakes namesakes;
    private final Ownership ownership;
    private final CoursePlugin.Examiner examiner;
    private final Consumer<Object> show;
    private final List<Piece> postponed = new ArrayList<>();
    private final List<Report> closingNotes = new ArrayList<>();

    /** {@code show} puts a {@link Report} or a verdict under the running cell. A timeout of zero is none. */
    public Evaluator(List<String> compilerOptions, Duration timeout, OtherCells otherCells, Consumer<Object> show) {
        this.otherCells = otherCells;
        this.show = show;
        snippets = new Snippets(compilerOptions);
        runner = new Runner(timeout);
        tutor = new Tutor(snippets, otherCells, COURSE::advise);
        keeper = new Keeper(snippets);
        staleStatics = new StaleStatics(snippets);
        overloads = new Overloads(snippets);
        namesakes = new Namesakes(snippets, overloads, show::accept);
        ownership = new Ownership(snippets, otherCells, staleStatics, this::compilesNow);
        examiner = COURSE.examiner(snippets, otherCells);
        Heap.freeMemoryWith(() -> {
            keeper.releaseUnusedResults();
            Reserve.release();
            Reserve.dropSoftReferences();
        });
        Failures.learnFrom(snippets.stackTraces);
        if (Agent.isStarted()) {
            Recorder.probeWith(new ProbedClasses(snippets));
        }
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> {
            if (!(thrown instanceof Halt.Halted)) {
                System.err.println("In the thread " + thread.getName() + ": " + Failures.describe(thrown));
            }
        });
    }

    public JShell shell() {
        return snippets.shell;
    }

    public Cursor cursor(String code, int position) {
        return new Cursor(snippets, new Cell("", code), position);
    }

    /** The cells that the front end says have been deleted. What they declared goes when the next cell runs. */
    public void deleted(List<String> ids) {
        snippets.page().deleted(ids);
        otherCells.deleted(ids);
    }

    /** Does all the work of a cell, which the stop button can end from now on. */
    public <T> T asCell(Cell cell, Callable<T> work) throws Exception {
        runner.beginCell();
        otherCells.running(cell);
        boolean failed = true;
        try {
            T result = work.call();
            failed = false;
            return result;
        } finally {
            otherCells.finished(cell, failed);
            snippets.forgetReplacedCode();
            ProgramOutput.forgetFrames();
            runner.endCell();
        }
    }

    /** The reason is a sentence to show, or empty for the stop button. It may be called from any thread. */
    public void stop(String reason) {
        runner.stop(reason);
    }

    /** For a stop that came while the cell was waiting its turn. */
    public void stopBeforeRunning() throws CellFailure {
        runner.stop("");
        runner.checkStop();
    }

    /** Runs a start-up script, which gets no warnings. */
    public void prepare(String code) throws CellFailure {
        for (Piece piece : snippets.split(new Cell("", code))) {
            run(piece, List.of());
        }
    }

    /** Returns the value of the cell's last piece, if it has one that is worth showing. */
    public @Nullable Object run(Cell cell) throws CellFailure {
        Optional<Report> spoilt = tutor.proofread(cell);
        if (spoilt.isPresent()) {
            snippets.page().running(cell, List.of());
            throw new CellFailure(spoilt.get());
        }
        List<Piece> pieces = snippets.split(cell);
        List<Piece> unfinishedBefore =
                unfinished().stream().map(snippets::pieceOf).toList();
        snippets.page().running(cell, pieces);
        postponed.removeIf(old -> snippets.page().shown(old).isEmpty());
        Tutor.Preview preview = tutor.preview(pieces);
        if (preview.unreadable().isPresent()) {
            throw new CellFailure(preview.unreadable().get());
        }
        // What a cell no longer declares must go before its statements run, unless it is about to fail.
        dropGone(cell, pieces, preview.isKnownToCompile());
        // A warning may explain a loop that never ends, so it cannot wait; but an exercise's verdict comes first.
        boolean isExercise = pieces.stream().anyMatch(examiner::isCheck);
        preview.warnings().stream()
                // An exercise's check runs its main.
                .filter(warning -> !(isExercise && warning.hints().contains("warnings.main")))
                .forEach(isExercise ? closingNotes::add : show::accept);
        Object value = null;
        try {
            for (Piece piece : pieces) {
                if (value != null && COURSE.isVerdict(value)) {
                    show.accept(value);
                }
                runner.checkStop();
                if (piece.kind() != Piece.Kind.METHOD) {
                    settle();
                }
                Optional<Object> verdict =
                        examiner.insteadOf(piece, pieces, false).or(() -> unfinishedAnswer(piece, unfinishedBefore));
                value = examiner.reviewed(verdict.isPresent() ? verdict.get() : run(piece, pieces), piece);
            }
            dropGone(cell, pieces, true);
        } catch (Hooks.Exit exit) {
            show.accept(Report.of(
                    "`System.exit` has ended this cell. It did not end the kernel, so your variables are still here."));
            value = null;
        } finally {
            settle();
            closingNotes.addAll(keeper.takeNotes());
            closingNotes.addAll(staleStatics.takeNotes());
        }
        showWhatAProgramMade(cell, value);
        unfinished().stream()
                .filter(snippet -> !unfinishedBefore.contains(snippets.pieceOf(snippet)))
                .limit(1)
                .forEach(snippet -> closingNotes.add(explainUnfinished(snippet, cell)));
        postponed.stream()
                .filter(piece -> piece.cell().equals(cell))
                .limit(1)
                .forEach(piece -> closingNotes.add(explainCrash(piece)));
        examiner.reminder(pieces).ifPresent(closingNotes::add);

        return value;
    }

    private void dropGone(Cell cell, List<Piece> pieces, boolean compiles) {
        ownership.dropGone(cell, pieces, compiles);
        settle();
    }

    private void settle() {
        overloads.settle();
        keeper.declared(List.of());
    }

    /** A program from elsewhere shows its picture in a window, or saves it, and does not return it. */
    private void showWhatAProgramMade(Cell cell, @Nullable Object value) throws CellFailure {
        if (ProgramOutput.mayHaveFrames()
                && call(cell, () -> ProgramOutput.takeFrames(value)) instanceof List<?> pictures) {
            pictures.forEach(show);
        }
        ProgramOutput.takeNote()
                .filter(note -> !(value instanceof Figure) && !COURSE.isVerdict(value))
                .ifPresent(closingNotes::add);
    }

    /** The notes that belong below the cell's result or error. */
    public List<Report> takeClosingNotes() {
        List<Report> notes = List.copyOf(closingNotes);
        closingNotes.clear();
        return notes;
    }

    /** Runs other work that may call the learner's code, such as drawing a result. */
    public @Nullable Object call(Cell cell, Callable<@Nullable Object> work) throws CellFailure {
        return valueOf(work, new Piece(cell, new Span(0, cell.text().length())));
    }

    private @Nullable Object run(Piece piece, List<Piece> cell) throws CellFailure {
        Optional<Report> wouldLose =
                keeper.usesOldSelf(piece).or(() -> replaces(piece) ? tutor.vet(piece) : Optional.empty());
        if (wouldLose.isPresent()) {
            throw new CellFailure(wouldLose.get());
        }
        staleStatics.aboutToChange(piece, false);
        postponed.removeIf(piece::declaresSameAs);
        List<Snippet> fresh;
        try {
            fresh = namesakes.compile(piece, cell.subList(cell.indexOf(piece) + 1, cell.size()));
        } catch (InternalError compilerFailed) {
            return postpone(piece);
        }
        if (piece.kind() == Piece.Kind.TYPE) {
            postponed.removeIf(this::compilesNow);
        }
        List<String> work = snippets.engine.takeWork();
        Optional<Report> refusal =
                refused(fresh).map(snippet -> tutor.explain(snippets.pieceOf(snippet), refusalOf(snippet)));
        // JShell would keep such a variable waiting for its class, and declare it at some later time, with no value.
        fresh.stream()
                .filter(snippet -> snippet.kind() == Snippet.Kind.VAR && isWaiting(snippet))
                .forEach(snippets::drop);
        keeper.forgetOldResults(fresh);
        keeper.declared(fresh);
        if (refusal.isEmpty()) {
            otherCells.declared(piece);
        }
        boolean failed = true;
        try {
            if (refusal.isPresent()) {
                return examiner.insteadOf(piece, cell, true).orElseThrow(() -> new CellFailure(refusal.get()));
            }
            Object value = null;
            TypedFractal.set(ExplorerCall.firstArgument(piece));
            for (String wrapper : work) {
                value = valueOf(() -> snippets.engine.run(wrapper), piece);
                keeper.gave(wrapper, value);
            }
            failed = false;
            return !fresh.isEmpty() && isShown(fresh.get(0), piece, value) ? value : null;
        } finally {
            TypedFractal.set(Optional.empty());
            keeper.finished(piece, failed);
        }
    }

    /** JDK 17's compiler fails on some code with an unknown type, such as a switch that gives one. */
    private @Nullable Object postpone(Piece piece) throws CellFailure {
        if (piece.kind() != Piece.Kind.METHOD && piece.kind() != Piece.Kind.TYPE) {
            throw new CellFailure(explainCrash(piece));
        }
        postponed.add(piece);
        return null;
    }

    private Report explainCrash(Piece piece) {
        return tutor.explain(piece, new Tutor.Refusal("", Span.at(0), "the compiler failed on this code"));
    }

    private boolean compilesNow(Piece piece) {
        try {
            return namesakes.compile(piece, List.of()).stream().allMatch(snippets::isDefined);
        } catch (InternalError | CellFailure notYet) {
            return false;
        }
    }

    /** A sealed type and its kinds compile only together, so one of them cannot be tried alone. */
    private boolean replaces(Piece piece) {
        boolean isSealed = piece.kind() == Piece.Kind.TYPE
                && piece.cell().tokens().stream().anyMatch(token -> token.is("permits", "sealed"));
        return piece.kind() != Piece.Kind.IMPORT
                && !isSealed
                && snippets.declarations().map(Snippets::nameOf).anyMatch(piece::declares);
    }

    /** A class or method may name one that comes later, as in any Java file. It waits, with a note if its cell ends first. */
    private Optional<Snippet> refused(List<Snippet> fresh) {
        return fresh.stream()
                .filter(snippet ->
                        !snippets.isDefined(snippet) && shell().status(snippet) != Snippet.Status.OVERWRITTEN)
                .filter(snippet -> snippet.kind() == Snippet.Kind.VAR || !isWaiting(snippet))
                .findFirst();
    }

    private boolean isWaiting(Snippet snippet) {
        return shell().status(snippet) == Snippet.Status.RECOVERABLE_NOT_DEFINED;
    }

    /** {@code System.out.printf} returns its stream and {@code display} an id, which nobody wants to see. */
    private static boolean isShown(Snippet snippet, Piece piece, @Nullable Object value) {
        boolean isValue = snippet.kind() == Snippet.Kind.EXPRESSION
                ? snippet.subKind() != Snippet.SubKind.ASSIGNMENT_SUBKIND
                : snippet.subKind() == Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND;
        Token first = piece.tokens().get(0);
        return isValue
                && !(value instanceof Flushable && piece.mentions("(") && !first.is("new"))
                && !(first.is("display") && value instanceof String id && id.matches("[0-9a-f-]{36}"));
    }

    private @Nullable Object valueOf(Callable<@Nullable Object> code, Piece piece) throws CellFailure {
        Runner.Outcome outcome = runner.run(code);
        Throwable thrown = outcome.thrown();
        if (thrown == null) {
            return outcome.value();
        }
        for (Throwable cause : Crashes.withCauses(thrown)) {
            if (cause instanceof CellFailure inner) {
                throw inner;
            } else if (cause instanceof Hooks.Exit exit) {
                throw exit;
            } else if (cause instanceof OutOfMemoryError) {
                throw outOfMemory(cause, piece);
            }
            Optional<DeclarationSnippet> unfinished = StackTraces.unfinished(shell(), cause);
            if (unfinished.isPresent()) {
                throw new CellFailure(explainUnfinished(unfinished.get(), piece.cell()));
            }
        }
        StackTraces traces = snippets.stackTraces;
        throw new CellFailure(traces.crashes.explain(thrown, traces.placesOf(thrown), piece.cell()));
    }

    private CellFailure outOfMemory(Throwable thrown, Piece piece) {
        keeper.releaseUnusedResults();
        List<Crashes.Place> places = new ArrayList<>(snippets.stackTraces.placesOf(thrown));
        // Java has only a few stack traces to spare for this error.
        places.add(new Crashes.Place(piece.cell(), piece.codeSpan().start(), ""));
        return new CellFailure(Memory.explain(Crashes.at(places)));
    }

    /** A check would only find that the method fails, and could not say why. */
    private Optional<Object> unfinishedAnswer(Piece piece, List<Piece> explainedBefore) {
        Set<DeclarationSnippet> used = examiner.isCheck(piece) ? snippets.reachedFrom(piece) : Set.of();
        return unfinished().stream().filter(used::contains).findFirst().map(snippet -> {
            Report report = explainUnfinished(snippet, piece.cell());
            if (explainedBefore.contains(snippets.pieceOf(snippet))) {
                closingNotes.add(report);
            }
            return examiner.cannotRun(Snippets.nameOf(snippet), report.headline());
        });
    }

    /** The methods and classes that JShell has accepted, but that will fail when they are used. */
    private List<DeclarationSnippet> unfinished() {
        return snippets.declarations()
                .filter(snippet -> snippet.kind() != Snippet.Kind.VAR && !snippets.isValid(snippet))
                .toList();
    }

    private Report explainUnfinished(DeclarationSnippet snippet, Cell running) {
        Piece piece = snippets.pieceOf(snippet);
        Report report = tutor.explain(piece, refusalOf(snippet));
        String whose = "`" + Snippets.nameOf(snippet) + "`, from an earlier cell, cannot run as it stands:";
        return piece.cell().equals(running) ? report : report.after(whose);
    }

    private Tutor.Refusal refusalOf(Snippet snippet) {
        Diag error =
                shell().diagnostics(snippet).filter(Diag::isError).findFirst().orElse(null);
        if (error != null) {
            int padding = Snippets.paddingOf(snippet);
            Span span = new Span((int) error.getStartPosition() - padding, (int) error.getEndPosition() - padding);
            return new Tutor.Refusal(error.getCode(), span, error.getMessage(Locale.ROOT));
        }
        String message = snippet instanceof DeclarationSnippet declaration
                ? "cannot find " + StackTraces.unknownNames(shell(), declaration)
                : "";
        return new Tutor.Refusal("", new Span(0, snippet.source().length()), message);
    }
}
