package argand.tutor.source;

import argand.internal.notebook.NotebookFiles;
import argand.internal.notebook.NotebookJson;
import argand.internal.notebook.SavedCell;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** The code cells of notebook files. A file that cannot be read has none. */
public final class SavedNotebooks {
    /** This bounds the wait for an error message in a crowded folder. */
    private static final int MAX_FILES = 40;

    private SavedNotebooks() {}

    /** Jupyter's path is absolute, or else counts from the server's root, which a kernel does not know. */
    static List<Cell> named(Path folder, String path) {
        try {
            Path given = Path.of(path);
            return read(given.isAbsolute() ? given : folder.resolve(String.valueOf(given.getFileName())));
        } catch (InvalidPathException e) {
            return List.of();
        }
    }

    static List<List<Cell>> in(Path folder) {
        return NotebookFiles.in(folder).stream()
                .limit(MAX_FILES)
                .map(SavedNotebooks::read)
                .toList();
    }

    private static List<Cell> read(Path file) {
        return code(NotebookFiles.skim(file).map(NotebookJson::cells).orElse(List.of()));
    }

    public static List<Cell> code(List<SavedCell> cells) {
        return cells.stream()
                .filter(SavedCell::isCode)
                .map(saved -> new Cell(saved.id(), saved.source(), saved.tags().contains("deliberate-bug")))
                .toList();
    }
}
