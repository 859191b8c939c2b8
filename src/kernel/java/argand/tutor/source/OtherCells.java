package argand.tutor.source;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The other cells of the learner's notebook. A kernel is sent only the cell that runs, so they are read from the notebook as it
 * was last saved.
 */
public final class OtherCells {
    /** Where a cell lies, seen from the one that is running. */
    public enum Side {
        ABOVE,
        BELOW,
        /** The running cell has not been saved yet. */
        UNKNOWN,
        /** It was run, and stopped at an error. */
        FAILED
    }

    /** The cell that would make a name known, and the line of it that does. */
    public record Origin(Side side, Cell cell, String line) {}

    /** A method or class that its cell no longer declares, and that cell's newest text unless it has been deleted. */
    public record Gone(Piece piece, Optional<Cell> cellNow) {}

    private final Supplier<List<List<Cell>>> lessons;
    private final Path folder;
    private final String notebookPath;
    private final Set<String> idsRun = new HashSet<>();
    private final Set<String> textsRun = new HashSet<>();
    private final Set<String> textsFailed = new HashSet<>();
    private final Deque<Cell> failures = new ArrayDeque<>();
    private final Deque<Gone> gone = new ArrayDeque<>();
    private Set<String> deleted = Set.of();

    /** The path is the one that Jupyter gave at the start, or empty. It goes out of date if the notebook is renamed. */
    public OtherCells(Path folder, String notebookPath, Supplier<List<List<Cell>>> lessons) {
        this.lessons = lessons;
        this.folder = folder;
        this.notebookPath = notebookPath;
    }

    public void running(Cell cell) {
        idsRun.add(cell.id());
        textsRun.add(cell.text().strip());
    }

    public void deleted(Collection<String> ids) {
        deleted = Set.copyOf(ids);
        failures.removeIf(cell -> ids.contains(cell.id()));
    }

    public void declared(Piece piece) {
        gone.removeIf(old -> old.piece.declaresSameAs(piece));
    }

    public void went(Gone declaration) {
        gone.push(declaration);
    }

    /** The last to go comes first. It takes a {@link Piece#handle}. */
    public List<Gone> gone(String handle) {
        return gone.stream().filter(old -> old.piece.handle().equals(handle)).toList();
    }

    public void finished(Cell cell, boolean failed) {
        // With no ids, there is no telling when a cell has been mended, so only the last is kept. Its text is known
        // longer.
        failures.removeIf(old -> old.isSameCellAs(cell) || old.id().isEmpty());
        textsFailed.remove(cell.text().strip());
        if (failed) {
            failures.push(cell);
            textsFailed.add(cell.text().strip());
        }
    }

    public boolean hasFailed(Cell cell) {
        return failures.contains(cell);
    }

    /** The code cells of the notebook that is being run, or none if it cannot be found. */
    public List<Cell> cells() {
        List<Cell> named = SavedNotebooks.named(folder, notebookPath);
        return named.isEmpty()
                ? likeliest(SavedNotebooks.in(folder))
                        .or(() -> likeliest(lessons.get()).filter(this::hasRunMoreThanImports))
                        .orElse(List.of())
                : named;
    }

    /** The code cells of the lessons as they were shipped. */
    public List<Cell> lessonCells() {
        return lessons.get().stream().flatMap(List::stream).toList();
    }

    /** Whether a lesson has put a bug into just this code, for the learner to find. */
    public boolean isPuzzle(Cell cell) {
        return lessonCells().stream().filter(Cell::isPuzzle).map(Cell::text).anyMatch(cell.text()::equals);
    }

    public Optional<Origin> originOf(String name, Cell running) {
        Predicate<Cell> isRunning = cell -> cell.isSameCellAs(running)
                || cell.text().strip().equals(running.text().strip());
        List<Origin> origins = new ArrayList<>();
        BiConsumer<Cell, Side> search = (cell, side) -> Declaration.topLevel(cell, name)
                .forEach(token -> origins.add(new Origin(side, cell, cell.textOfLine(token.start()))));
        failures.stream().filter(isRunning.negate()).forEach(cell -> search.accept(cell, Side.FAILED));
        List<Cell> cells = cells();
        Side side = cells.stream().anyMatch(isRunning) ? Side.ABOVE : Side.UNKNOWN;
        for (Cell cell : cells) {
            if (isRunning.test(cell)) {
                side = Side.BELOW;
            } else if (!deleted.contains(cell.id())) {
                search.accept(cell, textsFailed.contains(cell.text().strip()) ? Side.FAILED : side);
            }
        }
        return origins.stream().findFirst();
    }

    /** Whether the notebook does without Argand's classes, and says {@code new} of one that is named like ours. */
    public boolean makesItsOwn(String className) {
        List<String> code = cells().stream().map(Cell::masked).toList();
        return code.stream().noneMatch(text -> text.contains("import argand.*"))
                && code.stream().anyMatch(text -> text.contains("import argand."))
                && code.stream().anyMatch(text -> text.contains("new " + className + "("));
    }

    private Optional<List<Cell>> likeliest(List<List<Cell>> notebooks) {
        return notebooks.stream().filter(cells -> timesRun(cells) > 0).max(Comparator.comparingLong(this::timesRun));
    }

    private long timesRun(List<Cell> cells) {
        return cells.stream().filter(this::wasRun).count();
    }

    private boolean hasRunMoreThanImports(List<Cell> cells) {
        return cells.stream().anyMatch(cell -> wasRun(cell) && !cell.text().startsWith("import "));
    }

    private boolean wasRun(Cell cell) {
        return (!cell.id().isEmpty() && idsRun.contains(cell.id()))
                || textsRun.contains(cell.text().strip());
    }
}
