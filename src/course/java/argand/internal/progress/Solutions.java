package argand.internal.progress;

import argand.internal.notebook.NotebookJson;
import argand.internal.notebook.SavedCell;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The folds that hold the solutions of exercises. */
public final class Solutions {
    private static final Pattern FOLD = Pattern.compile(
            "(?is)<details[^>]*+>\\s*+<summary>(?:\\W|</?\\w+>)*?(?:(?:Model|My|Our|The|A|Full|Worked|Sample) )?Solution\\b.*?(?:</details>|\\z)");
    private static final Pattern JAVA_BLOCK = Pattern.compile("(?s)```(?:java)?\\s*\\n(.*?)```");

    private Solutions() {}

    public static boolean isIn(SavedCell cell) {
        return !cell.isCode() && FOLD.matcher(cell.source()).find();
    }

    /** The code of the solution that follows an exercise's cell. */
    public static Optional<String> after(NotebookJson notebook, SavedCell exercise) {
        return notebook.cells().stream()
                .dropWhile(cell -> !cell.equals(exercise))
                .skip(1)
                .takeWhile(cell -> !cell.isCode())
                .filter(Solutions::isIn)
                .flatMap(cell -> JAVA_BLOCK.matcher(cell.source()).results())
                .map(block -> block.group(1))
                .findFirst();
    }

    public static SavedCell foldOf(String code) {
        return SavedCell.markdown("<details><summary>Solution</summary>\n\n```java\n" + code + "\n```\n\n</details>");
    }

    public static void dropFrom(NotebookJson notebook) {
        List<SavedCell> holders =
                notebook.cells().stream().filter(Solutions::isIn).toList();
        holders.forEach(cell ->
                cell.setSource(FOLD.matcher(cell.source()).replaceAll("").strip()));
        notebook.removeCells(cell -> holders.contains(cell) && cell.source().isEmpty());
        notebook.cells().stream()
                .filter(cell -> cell.hasTag("shows-answer"))
                .forEach(cell -> cell.setOutputs(List.of()));
    }
}
